// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part of the device-tree binding that does not depend on a chip's datasheet.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../property.h"
#include "internal.h"

static const char * const stnlcd_text_chip_properties[] = {
	"character-map", "display-height-chars", "display-width-chars", NULL
};

static const char * const stnlcd_graphic_chip_properties[] = {
	"bits-per-pixel", "default-dither", "default-invert", "display-height-pixels",
	"display-width-pixels", "flip-horizontal", "row-offset", "text-mode", "text-scale", NULL
};

static const char * const stnlcd_text_properties[] = {
	"default-encoding", "default-overflow", "text-scale", NULL
};

static const char * const stnlcd_framebuffer_properties[] = {
	"bits-per-pixel", "default-dither", NULL
};

/* Refuse any of @names that @chip does not list as its own. */
static int stnlcd_check_supported(struct device *dev, const struct stnlcd_chip *chip,
				  const char * const *names)
{
	for (; *names; names++)
		if (device_property_present(dev, *names) &&
		    match_string(chip->properties, -1, *names) < 0)
			return dev_err_probe(dev, -EINVAL,
					     "%s: must be absent, as the %s has no such setting\n",
					     *names, chip->name);

	return 0;
}

/* Another chip's setting would silently do nothing, so it is reported as a mistake. */
static int stnlcd_check_names(struct device *dev, const struct stnlcd_chip *chip)
{
	const struct of_device_id *id;
	int ret;

	ret = stnlcd_check_supported(dev, chip, chip->graphic ? stnlcd_text_chip_properties :
							       stnlcd_graphic_chip_properties);

	for (id = dev->driver->of_match_table; !ret && id->data; id++) {
		const struct stnlcd_chip *other = id->data;

		ret = stnlcd_check_supported(dev, chip, other->properties);
	}

	return ret;
}

static int stnlcd_choose_front_end(struct stnlcd *lcd)
{
	struct device *dev = lcd->ctrl.dev;
	const char * const *unused;
	bool text_mode;
	int ret;

	ret = stnlcd_read_flag(dev, "text-mode", &text_mode);
	if (ret)
		return ret;

	lcd->shows_text = text_mode || !lcd->ctrl.chip->graphic;
	unused = lcd->shows_text ? stnlcd_framebuffer_properties : stnlcd_text_properties;
	ret = stnlcd_check_all_absent(dev, unused, text_mode ? "must be absent with text-mode" :
							       "must be absent without text-mode");

	if (!ret && !lcd->shows_text && !IS_ENABLED(CONFIG_STNLCD_GRAPHIC))
		return dev_err_probe(dev, -ENODEV,
				     "text-mode: must be present, as a framebuffer needs fbdev and CONFIG_STNLCD_GRAPHIC\n");

	return ret;
}

/*
 * The rotation is how far the glass is turned counter-clockwise in its mount.
 * The flips are along the picture's axes, as the viewer sees them.
 */
static int stnlcd_read_orientation(struct stnlcd_ctrl *ctrl)
{
	static const u32 any[] = { 0, 90, 180, 270 };
	static const u32 upright[] = { 0, 180 };
	const u32 *angles = ctrl->chip->graphic ? any : upright;
	unsigned int count = ctrl->chip->graphic ? ARRAY_SIZE(any) : ARRAY_SIZE(upright);
	struct stnlcd_glass *glass = &ctrl->glass;
	unsigned int index = 0;
	bool across, down;
	u32 angle;
	int ret;

	ret = stnlcd_read_one_of(ctrl->dev, "rotation", angles, count, &index) ?:
	      stnlcd_read_flag(ctrl->dev, "flip-horizontal", &across) ?:
	      stnlcd_read_flag(ctrl->dev, "flip-vertical", &down);
	if (ret)
		return ret;

	angle = angles[index];
	glass->transpose = angle == 90 || angle == 270;
	if (glass->transpose)
		swap(across, down);
	glass->flip_x = (angle == 90 || angle == 180) != across;
	glass->flip_y = (angle == 180 || angle == 270) != down;

	return 0;
}

static int stnlcd_read_contrast(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	u32 contrast = ctrl->default_contrast;
	int ret;

	if (ctrl->max_contrast)
		ret = stnlcd_read_range(ctrl->dev, "default-contrast", 0, ctrl->max_contrast,
					&contrast);
	else
		ret = stnlcd_check_absent(ctrl->dev, "default-contrast",
					  "must be absent with this supply-mode, in which the board sets the contrast");
	lcd->wanted.contrast.level = contrast;

	return ret;
}

static int stnlcd_read_label(struct stnlcd *lcd)
{
	struct device *dev = lcd->ctrl.dev;

	lcd->label = lcd->ctrl.chip->name;
	if (device_property_present(dev, "label") &&
	    (device_property_read_string(dev, "label", &lcd->label) || !*lcd->label))
		return dev_err_probe(dev, -EINVAL, "label: must be a string that is not empty\n");

	return 0;
}

/* Returns 0, or an errno after logging a line that names the bad property. */
int stnlcd_read_properties(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	int ret;

	ret = stnlcd_check_names(ctrl->dev, ctrl->chip) ?:
	      stnlcd_choose_front_end(lcd) ?:
	      stnlcd_read_label(lcd) ?:
	      stnlcd_read_orientation(ctrl);
	if (ret)
		return ret;

	/* The chip takes over the flips that it can do, and sets the range of the contrast. */
	ret = ctrl->chip->ops.configure(ctrl);
	if (ret)
		return ret;

	return stnlcd_read_contrast(lcd) ?:
	       stnlcd_read_flag(ctrl->dev, "default-invert", &lcd->wanted.invert) ?:
	       stnlcd_read_flag(ctrl->dev, "retain-state-shutdown", &lcd->retain_at_shutdown) ?:
	       stnlcd_read_range(ctrl->dev, "default-refresh-ms", 0, STNLCD_MAX_REFRESH_MS,
				 &lcd->wanted.refresh_ms);
}
