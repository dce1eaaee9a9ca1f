// SPDX-License-Identifier: GPL-2.0-only
/*
 * Calibrating the contrast, on chips that store an offset in one-time programmable memory
 * (OTP).
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

#define STNLCD_OTP_CONFIRMATION	"burn %d permanently"

static ssize_t offset_volume_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_settings wanted = stnlcd_get_settings(dev_get_drvdata(dev));

	if (!wanted.contrast.use_offset)
		return sysfs_emit(buf, "otp\n");

	return sysfs_emit(buf, "%d\n", wanted.contrast.offset);
}

static ssize_t offset_volume_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	bool use_offset = !sysfs_streq(buf, "otp");
	s8 offset = 0;

	if (use_offset && (kstrtos8(buf, 10, &offset) || offset < STNLCD_OFFSET_MIN ||
			   offset > STNLCD_OFFSET_MAX))
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.contrast.use_offset = use_offset;
		lcd->wanted.contrast.offset = offset;
	}
	stnlcd_flush_now(lcd);

	return count;
}
static DEVICE_ATTR_RW(offset_volume);

/* Returns 1, 0 or an errno. */
static int stnlcd_otp_programmed(struct stnlcd *lcd)
{
	int status = stnlcd_read_status(lcd);

	return status < 0 ? status : !!(status & lcd->ctrl.chip->otp_status);
}

static ssize_t otp_programmed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	int ret;

	guard(mutex)(&lcd->io_lock);
	ret = stnlcd_otp_programmed(lcd);

	return ret < 0 ? ret : sysfs_emit(buf, "%d\n", ret);
}
static DEVICE_ATTR_RO(otp_programmed);

static int stnlcd_otp_arm(struct stnlcd *lcd, const struct stnlcd_contrast *contrast)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	int ret;

	if (lcd->suspended || lcd->otp_armed)
		return -EBUSY;

	/* The datasheet's sequence starts from a reset, so that nothing stale is stored. */
	ret = stnlcd_power_prepare(lcd, STNLCD_RESEND_AFTER_RESET);
	if (!ret)
		ret = stnlcd_commit(lcd);
	if (ret)
		return ret;

	ret = ctrl->bus->readable ? stnlcd_otp_programmed(lcd) : 0;
	if (ret)
		return ret < 0 ? ret : -EROFS;

	stnlcd_power_start(lcd, contrast);
	ctrl->chip->ops.arm_otp(ctrl);
	ret = stnlcd_commit(lcd);

	/* Only a reset disarms the chip. Until then, flushes must not use the bus. */
	lcd->power = STNLCD_POWER_UNKNOWN;
	lcd->otp_armed = !ret;

	return ret;
}

static ssize_t otp_write_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	char confirmation[sizeof(STNLCD_OTP_CONFIRMATION) + 2];
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct stnlcd_settings wanted = stnlcd_get_settings(lcd);
	int flushed, ret = 0;

	snprintf(confirmation, sizeof(confirmation), STNLCD_OTP_CONFIRMATION,
		 wanted.contrast.offset);

	scoped_guard(mutex, &lcd->io_lock) {
		if (lcd->otp_armed && sysfs_streq(buf, "done"))
			lcd->otp_armed = false;
		else if (wanted.contrast.use_offset && sysfs_streq(buf, confirmation))
			ret = stnlcd_otp_arm(lcd, &wanted.contrast);
		else
			return -EINVAL;
	}

	/* After "done" or an error, the chip is reset before this write returns. */
	flushed = stnlcd_sync(lcd);
	if (!ret)
		ret = flushed;

	return ret ? ret : count;
}
static DEVICE_ATTR_WO(otp_write);

static struct attribute *stnlcd_calibration_attrs[] = {
	&dev_attr_offset_volume.attr,
	&dev_attr_otp_programmed.attr,
	IS_ENABLED(CONFIG_STNLCD_OTP_WRITE) ? &dev_attr_otp_write.attr : NULL,
	NULL
};

static umode_t stnlcd_calibration_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	const struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	bool present = ctrl->max_contrast;

	if (attr == &dev_attr_otp_programmed.attr)
		present = ctrl->bus->readable;
	else if (attr == &dev_attr_otp_write.attr)
		present = ctrl->max_contrast && ctrl->bus->reset;

	return present && ctrl->chip->ops.arm_otp ? attr->mode : 0;
}

const struct attribute_group stnlcd_calibration_group = {
	.attrs = stnlcd_calibration_attrs,
	.is_visible = stnlcd_calibration_visible,
};
