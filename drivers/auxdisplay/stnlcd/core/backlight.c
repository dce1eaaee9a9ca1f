// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight: a class device or a plain line.
 *
 * The driver switches it itself, because newer kernels do not pass a
 * framebuffer's blanking on to a backlight class that is a module.
 */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../bus/line.h"
#include "../compat.h"
#include "../property.h"
#include "internal.h"

int devm_stnlcd_backlight_get(struct stnlcd *lcd)
{
	struct device *dev = lcd->ctrl.dev;
	int ret;

	if (!device_property_present(dev, "backlight"))
		return stnlcd_line_get(dev, "backlight", GPIOD_OUT_LOW, &lcd->backlight_gpio);

	ret = stnlcd_check_absent(dev, "backlight-gpios", "must be absent with backlight");
	if (ret)
		return ret;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)) {
		dev_warn(dev, "backlight: ignored, as this kernel has no backlight class\n");
		return 0;
	}

	lcd->backlight = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight) ?: -EINVAL,
				     "backlight: must be the phandle of a backlight device\n");

	return 0;
}

/* Switch the backlight, if there is one, unless it is known to be in that state. */
int stnlcd_backlight_apply(struct stnlcd *lcd, bool lit)
{
	int ret;

	lockdep_assert_held(&lcd->io_lock);

	if (lcd->backlight_valid && lcd->backlight_lit == lit)
		return 0;

	if (lcd->backlight && lcd->backlight_lit != lit)
		stnlcd_backlight_count(lcd->backlight, lcd->ctrl.dev, lit);

	if (lcd->backlight)
		ret = lit ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight);
	else
		ret = stnlcd_gpio_set(lcd->backlight_gpio, lit);

	lcd->backlight_lit = lit;
	lcd->backlight_valid = !ret;

	return ret;
}
