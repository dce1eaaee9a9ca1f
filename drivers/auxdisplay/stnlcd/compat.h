/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences between kernels, from 6.12 on.
 */
#ifndef STNLCD_COMPAT_H
#define STNLCD_COMPAT_H

#include <linux/compiler_types.h>
#include <linux/gpio/consumer.h>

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

#endif /* STNLCD_COMPAT_H */
