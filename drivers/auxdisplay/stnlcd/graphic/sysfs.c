// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes of a graphic panel. Each is a choice among a few words.
 */

#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "front.h"
#include "graphic.h"

/**
 * struct stnlcd_graphic_attribute - a choice
 * @dev_attr: its file
 * @words: what may be chosen, ending in NULL
 * @offset: of the byte in &struct stnlcd_graphic that holds the word's index
 */
struct stnlcd_graphic_attribute {
	struct device_attribute dev_attr;
	const char * const *words;
	size_t offset;
};

#define to_choice(attr)	container_of(attr, struct stnlcd_graphic_attribute, dev_attr)

static ssize_t choice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct stnlcd_graphic_attribute *choice = to_choice(attr);
	struct stnlcd *lcd = dev_get_drvdata(dev);
	const u8 *value = lcd->front + choice->offset;

	return sysfs_emit(buf, "%s\n", choice->words[READ_ONCE(*value)]);
}

static ssize_t choice_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	const struct stnlcd_graphic_attribute *choice = to_choice(attr);
	int index = __sysfs_match_string(choice->words, -1, buf);
	struct stnlcd *lcd = dev_get_drvdata(dev);
	u8 *value = lcd->front + choice->offset;

	if (index < 0)
		return index;

	WRITE_ONCE(*value, index);
	stnlcd_graphic_damage(lcd->front, 0, STNLCD_MAX_SIDE);
	stnlcd_hurry(lcd);

	return count;
}

static const char * const switch_words[] = { "0", "1", NULL };

static const char * const pattern_words[] = {
	[STNLCD_PATTERN_OFF] = "off",
	[STNLCD_PATTERN_ALL] = "all",
	[STNLCD_PATTERN_CHECKERBOARD] = "checkerboard",
	[STNLCD_PATTERN_BORDER] = "border",
	NULL
};

static struct stnlcd_graphic_attribute invert_choice = {
	.dev_attr = __ATTR(invert, 0644, choice_show, choice_store),
	.words = switch_words,
	.offset = offsetof(struct stnlcd_graphic, invert),
};

static struct stnlcd_graphic_attribute dither_choice = {
	.dev_attr = __ATTR(dither, 0644, choice_show, choice_store),
	.words = switch_words,
	.offset = offsetof(struct stnlcd_graphic, dither),
};

static struct stnlcd_graphic_attribute test_pattern_choice = {
	.dev_attr = __ATTR(test_pattern, 0644, choice_show, choice_store),
	.words = pattern_words,
	.offset = offsetof(struct stnlcd_graphic, test_pattern),
};

static struct attribute *stnlcd_graphic_attrs[] = {
	&invert_choice.dev_attr.attr,
	&dither_choice.dev_attr.attr,
	&test_pattern_choice.dev_attr.attr,
	NULL
};

static umode_t stnlcd_graphic_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return lcd->ctrl.chip->graphic ? attr->mode : 0;
}

const struct attribute_group stnlcd_graphic_group = {
	.attrs = stnlcd_graphic_attrs,
	.is_visible = stnlcd_graphic_is_visible,
};
