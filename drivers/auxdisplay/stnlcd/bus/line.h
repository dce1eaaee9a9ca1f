/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One GPIO line of a bus. A line that the board lacks is NULL, and calls on it do nothing.
 */
#ifndef STNLCD_LINE_H
#define STNLCD_LINE_H

#include <linux/gpio/consumer.h>

int stnlcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **line);
int stnlcd_line_take_over(struct device *dev, const char *name, struct gpio_desc **line,
			  bool *active);
void stnlcd_line_flush(struct gpio_desc *line);
int stnlcd_line_set(struct gpio_desc *line, bool active);

#endif /* STNLCD_LINE_H */
