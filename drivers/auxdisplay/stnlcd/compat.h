/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences between kernels, from 6.12 on.
 */
#ifndef STNLCD_COMPAT_H
#define STNLCD_COMPAT_H

#include <linux/backlight.h>
#include <linux/compiler_types.h>
#include <linux/gpio/consumer.h>
#include <linux/version.h>

/*
 * gpiod_set_value_cansleep() returns an error from 6.15 on, and in the stable
 * kernels that took that change. So its type decides, not the version.
 */
static inline int stnlcd_gpio_set(struct gpio_desc *line, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(line, value), int),
				     gpiod_set_value_cansleep(line, value),
				     (gpiod_set_value_cansleep(line, value), 0));
}

/*
 * From 6.16, a backlight device keeps only a count of the displays that are on. A
 * framebuffer that is older than the device subtracts itself without having been added, so
 * the panel adds itself too, to keep the light on. Older kernels track each display.
 */
static inline void stnlcd_backlight_count(struct backlight_device *backlight, struct device *dev,
					  bool on)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 16, 0)
	backlight_notify_blank(backlight, dev, on, !on);
#endif
}

#endif /* STNLCD_COMPAT_H */
