// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes of a text panel. See Documentation/ABI/testing/sysfs-driver-stnlcd-text.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../property.h"
#include "panel.h"

#define MIN_MARQUEE_MS		20
#define DEFAULT_MARQUEE_MS	300
#define MAX_MARQUEE_MS		10000

static const char * const encoding_names[] = {
	[STNLCD_AUTO]	= "auto",
	[STNLCD_RAW]	= "raw",
	[STNLCD_LATIN1]	= "latin1",
	[STNLCD_TEXT]	= "text",
};

static const char * const overflow_names[] = {
	[STNLCD_CLIP]		= "clip",
	[STNLCD_WRAP]		= "wrap",
	[STNLCD_MARQUEE]	= "marquee",
};

/* The index is the double-height row minus STNLCD_NO_ROW. */
static const char * const double_height_names[] = { "off", "top", "bottom" };

/* Set the attributes' initial values. This takes no lock, as the panel is not yet registered. */
int stnlcd_text_read_defaults(struct stnlcd_text *text)
{
	unsigned int encoding = STNLCD_AUTO, overflow = STNLCD_CLIP;
	struct device *dev = text->lcd->ctrl.dev;
	int ret;

	ret = stnlcd_read_choice(dev, "default-encoding", encoding_names,
				 ARRAY_SIZE(encoding_names), &encoding) ?:
	      stnlcd_read_choice(dev, "default-overflow", overflow_names,
				 ARRAY_SIZE(overflow_names), &overflow);

	text->encoding = encoding;
	text->marquee_ms = DEFAULT_MARQUEE_MS;
	stnlcd_screen_set_overflow(text->screen, overflow);
	return ret;
}

static struct stnlcd_text *to_text(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return lcd->frontend;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_text(dev)->screen->columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = to_text(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%d\n", text->screen->rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t glyph_slots_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_text(dev)->output->slots);
}
static DEVICE_ATTR_RO(glyph_slots);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = to_text(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%s\n", encoding_names[text->encoding]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int encoding = sysfs_match_string(encoding_names, buf);
	struct stnlcd_text *text = to_text(dev);

	if (encoding < 0)
		return encoding;

	guard(mutex)(&text->lock);
	text->encoding = encoding;
	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = to_text(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%s\n", overflow_names[text->screen->overflow]);
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int overflow = sysfs_match_string(overflow_names, buf);
	struct stnlcd_text *text = to_text(dev);

	if (overflow < 0)
		return overflow;

	scoped_guard(mutex, &text->lock)
		stnlcd_screen_set_overflow(text->screen, overflow);
	stnlcd_flush_now(text->lcd);
	return count;
}
static DEVICE_ATTR_RW(overflow);

static ssize_t marquee_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = to_text(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%u\n", text->marquee_ms);
}

static ssize_t marquee_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct stnlcd_text *text = to_text(dev);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms < MIN_MARQUEE_MS || ms > MAX_MARQUEE_MS)
		return -EINVAL;

	scoped_guard(mutex, &text->lock)
		text->marquee_ms = ms;
	stnlcd_flush_now(text->lcd);
	return count;
}
static DEVICE_ATTR_RW(marquee_ms);

static ssize_t double_height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = to_text(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%s\n",
			  double_height_names[text->screen->double_height_row - STNLCD_NO_ROW]);
}

static ssize_t double_height_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	int index = sysfs_match_string(double_height_names, buf);
	struct stnlcd_text *text = to_text(dev);

	if (index < 0)
		return index;

	scoped_guard(mutex, &text->lock)
		if (!stnlcd_screen_set_double_height(text->screen, STNLCD_NO_ROW + index))
			return -EINVAL;
	stnlcd_tty_update_size(text);
	stnlcd_flush_now(text->lcd);
	return count;
}
static DEVICE_ATTR_RW(double_height);

static struct attribute *text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_glyph_slots.attr,
	&dev_attr_encoding.attr,
	&dev_attr_overflow.attr,
	&dev_attr_marquee_ms.attr,
	&dev_attr_double_height.attr,
	NULL
};

static umode_t text_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (!lcd->shows_text)
		return 0;
	if (attr == &dev_attr_double_height.attr && !lcd->ctrl.text.has_double_height)
		return 0;
	return attr->mode;
}

const struct attribute_group stnlcd_text_group = {
	.attrs = text_attrs,
	.is_visible = text_attr_is_visible,
};
