// SPDX-License-Identifier: GPL-2.0-only
/*
 * The "dither" attribute, which only a panel with a framebuffer has.
 */

#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct stnlcd_graphic *graphic = lcd->frontend;

	return sysfs_emit(buf, "%d\n", READ_ONCE(graphic->dither));
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct stnlcd_graphic *graphic = lcd->frontend;
	bool dither = sysfs_streq(buf, "1");

	if (!dither && !sysfs_streq(buf, "0"))
		return -EINVAL;

	WRITE_ONCE(graphic->dither, dither);
	stnlcd_graphic_damage_all(graphic);
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(dither);

static struct attribute *stnlcd_graphic_attrs[] = {
	&dev_attr_dither.attr,
	NULL
};

static umode_t stnlcd_graphic_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return lcd->shows_text ? 0 : attr->mode;
}

const struct attribute_group stnlcd_graphic_group = {
	.attrs = stnlcd_graphic_attrs,
	.is_visible = stnlcd_graphic_is_visible,
};
