// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs attributes that text and graphic panels share.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

static const char * const stnlcd_states[] = {
	[STNLCD_ON] = "on",
	[STNLCD_OFF] = "off",
	[STNLCD_STANDBY] = "standby",
	[STNLCD_SLEEP] = "sleep",
};

/* The ROM pattern is not in this list, because it takes a page number. */
static const char * const stnlcd_patterns[] = {
	[STNLCD_PATTERN_OFF] = "off",
	[STNLCD_PATTERN_ALL] = "all",
	[STNLCD_PATTERN_CHECKERBOARD] = "checkerboard",
	[STNLCD_PATTERN_BORDER] = "border",
};

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%u\n", wanted.contrast.level);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	u8 contrast;

	if (kstrtou8(buf, 10, &contrast) || contrast > lcd->ctrl.max_contrast)
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.contrast.level = contrast;
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->ctrl.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%s\n", stnlcd_states[wanted.state]);
}

static ssize_t state_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	int state = sysfs_match_string(stnlcd_states, buf);

	if (state < 0)
		return state;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.state = state;
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(state);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%u\n", wanted.refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms > STNLCD_MAX_REFRESH_MS)
		return -EINVAL;

	stnlcd_set_refresh(dev_get_drvdata(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%d\n", wanted.invert);
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	bool invert = sysfs_streq(buf, "1");

	if (!invert && !sysfs_streq(buf, "0"))
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.invert = invert;
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(invert);

static ssize_t test_pattern_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	if (wanted.pattern == STNLCD_PATTERN_ROM)
		return sysfs_emit(buf, "rom %u\n", wanted.rom_page);

	return sysfs_emit(buf, "%s\n", stnlcd_patterns[wanted.pattern]);
}

static ssize_t test_pattern_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	const struct stnlcd_glass *glass = &lcd->ctrl.glass;
	size_t rom = lcd->ctrl.chip->graphic ? 0 : str_has_prefix(buf, "rom ");
	int pattern = rom ? STNLCD_PATTERN_ROM : sysfs_match_string(stnlcd_patterns, buf);
	u8 page = 0;

	if (pattern < 0)
		return pattern;
	if (rom && (kstrtou8(buf + rom, 10, &page) || page * glass->width * glass->height > U8_MAX))
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.pattern = pattern;
		lcd->wanted.rom_page = page;
	}
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(test_pattern);

/* Replace @icons by the list in @buf, whose numbers must be from @first to @end - 1. */
static ssize_t stnlcd_store_icons(struct stnlcd *lcd, unsigned long *icons, unsigned int first,
				  unsigned int end, const char *buf, size_t count)
{
	DECLARE_BITMAP(list, STNLCD_MAX_ICONS) = { };

	/* bitmap_parselist() would ignore everything after the first line. */
	if (*skip_spaces(strchrnul(buf, '\n')) || bitmap_parselist(buf, list, end) ||
	    find_first_bit(list, end) < first)
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		bitmap_copy(icons, list, STNLCD_MAX_ICONS);
	stnlcd_flush_now(lcd);

	return count;
}

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct stnlcd_settings wanted = stnlcd_get_settings(lcd);

	return sysfs_emit(buf, "%*pbl\n", lcd->ctrl.num_icons, wanted.icons.lit);
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return stnlcd_store_icons(lcd, lcd->wanted.icons.lit, 0, lcd->ctrl.num_icons, buf, count);
}
static DEVICE_ATTR_RW(icons);

static ssize_t blinking_icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct stnlcd_settings wanted = stnlcd_get_settings(lcd);

	return sysfs_emit(buf, "%*pbl\n", lcd->ctrl.num_icons, wanted.icons.blinking);
}

static ssize_t blinking_icons_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	unsigned int first = lcd->ctrl.first_blinking_icon;

	return stnlcd_store_icons(lcd, lcd->wanted.icons.blinking, first,
				  first + lcd->ctrl.num_blinking_icons, buf, count);
}
static DEVICE_ATTR_RW(blinking_icons);

static struct attribute *stnlcd_settings_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_state.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_invert.attr,
	&dev_attr_test_pattern.attr,
	&dev_attr_icons.attr,
	&dev_attr_blinking_icons.attr,
	NULL
};

static umode_t stnlcd_settings_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	bool present = true;

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		present = lcd->ctrl.max_contrast;
	else if (attr == &dev_attr_invert.attr)
		present = lcd->ctrl.chip->graphic;
	else if (attr == &dev_attr_icons.attr)
		present = lcd->ctrl.num_icons;
	else if (attr == &dev_attr_blinking_icons.attr)
		present = lcd->ctrl.num_blinking_icons;

	return present ? attr->mode : 0;
}

const struct attribute_group stnlcd_settings_group = {
	.attrs = stnlcd_settings_attrs,
	.is_visible = stnlcd_settings_visible,
};
