// SPDX-License-Identifier: GPL-2.0-only
/*
 * Requesting a GPIO line without moving it, and moving it at a known time.
 */
#include <linux/device.h>
#include <linux/property.h>

#include "../compat.h"
#include "line.h"

#define STNLCD_PROPERTY_LEN	32

/*
 * Request the line "@name-gpios", or set @line to NULL if the device tree lacks it. Unlike
 * gpiod_get_optional(), this refuses a property that is empty.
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

/*
 * Request a line as stnlcd_line_get() does, and drive it to the level that it already has.
 * @active is set to that level. A line that cannot be read is made inactive.
 */
int stnlcd_line_take_over(struct device *dev, const char *name, struct gpio_desc **line,
			  bool *active)
{
	int ret;

	*active = false;
	ret = stnlcd_line_get(dev, name, GPIOD_ASIS, line);
	if (ret || !*line)
		return ret;

	/*
	 * A pin that is not set up as a GPIO yet may have its input buffer off, as a Pi 5's
	 * has. An expander has no such pins, and is not asked: it may be unable to report a
	 * direction, and Linux 7.3 then logs a warning.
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

/*
 * Wait until all writes to a line's controller have reached the pins.
 *
 * A write to a register is posted, and on a Pi 4 it can stay pending until the next access.
 * A controller that sleeps is behind a bus such as I2C, and posts nothing.
 */
void stnlcd_line_flush(struct gpio_desc *line)
{
	if (line && !gpiod_cansleep(line))
		gpiod_get_value(line);
}

/* Set a line and flush the write, so that a delay after this call counts from the edge. */
int stnlcd_line_set(struct gpio_desc *line, bool active)
{
	int ret = stnlcd_gpio_set(line, active);

	stnlcd_line_flush(line);

	return ret;
}
