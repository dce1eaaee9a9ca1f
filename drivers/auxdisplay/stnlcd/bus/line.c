// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking a GPIO line without a stray edge, and moving it at a known time.
 */
#include <linux/device.h>
#include <linux/property.h>

#include "../compat.h"
#include "line.h"

#define STNLCD_PROPERTY_LEN	32

/**
 * stnlcd_line_get() - request a line, if the device tree has it
 * @dev: the device
 * @name: the property, without "-gpios"
 * @flags: as for gpiod_get()
 * @line: set to the line, or to NULL if the property is absent
 *
 * Unlike gpiod_get_optional(), this refuses a property that is empty.
 *
 * Return: 0 or an errno.
 */
int stnlcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **line)
{
	char property[STNLCD_PROPERTY_LEN];

	*line = NULL;
	snprintf(property, sizeof(property), "%s-gpios", name);
	if (!device_property_present(dev, property))
		return 0;

	if (gpiod_count(dev, name) != 1)
		return dev_err_probe(dev, -EINVAL, "%s: must be one line\n", property);

	*line = devm_gpiod_get(dev, name, flags);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s: cannot get the line\n", property);

	return 0;
}

/**
 * stnlcd_line_adopt() - request a line, and drive it to the level that it has
 * @dev: the device
 * @name: the property, without "-gpios"
 * @line: set to the line, or to NULL if the property is absent
 * @active: set to that level; a line that cannot be read is made inactive
 *
 * Return: 0 or an errno.
 */
int stnlcd_line_adopt(struct device *dev, const char *name, struct gpio_desc **line, bool *active)
{
	int ret;

	*active = false;
	ret = stnlcd_line_get(dev, name, GPIOD_ASIS, line);
	if (ret || !*line)
		return ret;

	/*
	 * A pin that is not a GPIO yet may have its input buffer off, as a Pi 5's has.
	 * An expander has no such pins, and it may be unable to report a direction.
	 * Linux 7.3 then warns at the question.
	 */
	if (!gpiod_cansleep(*line) && gpiod_get_direction(*line) == -EINVAL)
		ret = gpiod_direction_input(*line);
	if (!ret) {
		*active = gpiod_get_value_cansleep(*line) > 0;
		ret = gpiod_direction_output(*line, *active);
	}
	if (ret)
		return dev_err_probe(dev, ret, "%s-gpios: cannot drive the line\n", name);

	return 0;
}

/**
 * stnlcd_line_flush() - wait until all writes to a line's controller reach the pins
 * @line: any line of that controller
 *
 * A write to a register is posted, and on a Pi 4 it can stay on its way until
 * the next access. A controller that sleeps is behind a bus, and posts nothing.
 */
void stnlcd_line_flush(struct gpio_desc *line)
{
	if (line && !gpiod_cansleep(line))
		gpiod_get_value(line);
}

/**
 * stnlcd_line_set() - move a line, so that a delay can count from its edge
 * @line: the line
 * @active: its new level
 *
 * Return: 0 or an errno.
 */
int stnlcd_line_set(struct gpio_desc *line, bool active)
{
	int ret = stnlcd_gpio_set(line, active);

	stnlcd_line_flush(line);

	return ret;
}
