// SPDX-License-Identifier: GPL-2.0-only
/*
 * Icons as LED class devices, one for each child node.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "internal.h"

/* The chip blinks at 1 to 2 Hz, depending on its oscillator. */
#define STNLCD_BLINK_MIN_MS	250
#define STNLCD_BLINK_MAX_MS	500

struct stnlcd_led {
	struct led_classdev cdev;
	struct stnlcd *lcd;
	DECLARE_BITMAP(icons, STNLCD_MAX_ICONS);
};

static struct stnlcd_led *to_stnlcd_led(struct led_classdev *cdev)
{
	return container_of(cdev, struct stnlcd_led, cdev);
}

static void stnlcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct stnlcd_led *led = to_stnlcd_led(cdev);
	struct stnlcd_icons *icons = &led->lcd->wanted.icons;

	scoped_guard(spinlock_irqsave, &led->lcd->lock) {
		if (brightness) {
			bitmap_or(icons->lit, icons->lit, led->icons, STNLCD_MAX_ICONS);
		} else {
			bitmap_andnot(icons->lit, icons->lit, led->icons, STNLCD_MAX_ICONS);
			bitmap_andnot(icons->blinking, icons->blinking, led->icons,
				      STNLCD_MAX_ICONS);
		}
	}
	stnlcd_mark_dirty(led->lcd);
}

/* The "icons" attribute in sysfs can change the same icons, so nothing is cached. */
static enum led_brightness stnlcd_led_get(struct led_classdev *cdev)
{
	struct stnlcd_led *led = to_stnlcd_led(cdev);
	struct stnlcd_settings wanted = stnlcd_get_settings(led->lcd);

	return bitmap_intersects(wanted.icons.lit, led->icons, STNLCD_MAX_ICONS) ? LED_ON : LED_OFF;
}

/* The LED core blinks in software at any rate that this refuses. */
static int stnlcd_led_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct stnlcd_led *led = to_stnlcd_led(cdev);
	struct stnlcd_icons *icons = &led->lcd->wanted.icons;
	bool possible;

	if (!*on_ms && !*off_ms) {
		*on_ms = STNLCD_BLINK_MAX_MS;
		*off_ms = STNLCD_BLINK_MAX_MS;
	}
	possible = *on_ms == *off_ms && *on_ms >= STNLCD_BLINK_MIN_MS &&
		   *on_ms <= STNLCD_BLINK_MAX_MS;

	scoped_guard(spinlock_irqsave, &led->lcd->lock) {
		if (possible) {
			bitmap_or(icons->lit, icons->lit, led->icons, STNLCD_MAX_ICONS);
			bitmap_or(icons->blinking, icons->blinking, led->icons, STNLCD_MAX_ICONS);
		} else {
			bitmap_andnot(icons->blinking, icons->blinking, led->icons,
				      STNLCD_MAX_ICONS);
		}
	}
	stnlcd_mark_dirty(led->lcd);

	return possible ? 0 : -EINVAL;
}

static bool stnlcd_led_can_blink(const struct stnlcd_led *led)
{
	const struct stnlcd_ctrl *ctrl = &led->lcd->ctrl;

	return find_first_bit(led->icons, STNLCD_MAX_ICONS) >= ctrl->first_blinking_icon &&
	       find_last_bit(led->icons, STNLCD_MAX_ICONS) <
	       ctrl->first_blinking_icon + ctrl->num_blinking_icons;
}

static int stnlcd_led_read_icons(struct stnlcd_led *led, struct fwnode_handle *node,
				 unsigned long *taken)
{
	const struct stnlcd_ctrl *ctrl = &led->lcd->ctrl;
	int count = fwnode_property_count_u32(node, "led-sources");
	int i;

	if (!ctrl->num_icons)
		return dev_err_probe(ctrl->dev, -EINVAL,
				     "led-sources: %pfwP must be absent, as the %s has no icons\n",
				     node, ctrl->chip->name);

	if (count <= 0 || count > ctrl->num_icons)
		return dev_err_probe(ctrl->dev, -EINVAL,
				     "led-sources: %pfwP must list 1 to %u icons\n",
				     node, ctrl->num_icons);

	u32 *numbers __free(kfree) = kcalloc(count, sizeof(*numbers), GFP_KERNEL);

	if (!numbers)
		return -ENOMEM;

	fwnode_property_read_u32_array(node, "led-sources", numbers, count);
	for (i = 0; i < count; i++) {
		if (numbers[i] >= ctrl->num_icons || __test_and_set_bit(numbers[i], taken))
			return dev_err_probe(ctrl->dev, -EINVAL,
					     "led-sources: %pfwP has icon %u; each must be 0 to %u, and listed only once\n",
					     node, numbers[i], ctrl->num_icons - 1);
		__set_bit(numbers[i], led->icons);
	}

	return 0;
}

static int stnlcd_led_register(struct stnlcd *lcd, struct fwnode_handle *node, unsigned long *taken)
{
	struct led_init_data init = { .fwnode = node };
	struct device *dev = lcd->ctrl.dev;
	struct stnlcd_led *led;
	int ret;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	ret = stnlcd_led_read_icons(led, node, taken);
	if (ret)
		return ret;

	led->cdev.max_brightness = LED_ON;
	led->cdev.brightness_set = stnlcd_led_set;
	led->cdev.brightness_get = stnlcd_led_get;
	if (stnlcd_led_can_blink(led))
		led->cdev.blink_set = stnlcd_led_blink;

	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		stnlcd_led_set(&led->cdev, LED_ON);

	/* Without a label, the name needs the device's, as another panel may have the same icon. */
	if (!fwnode_property_present(node, "label")) {
		init.devicename = dev_name(dev);
		init.devname_mandatory = true;
		init.default_label = fwnode_get_name(node);
	}

	ret = devm_led_classdev_register_ext(dev, &led->cdev, &init);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the LED\n", node);

	return 0;
}

int devm_stnlcd_leds_register(struct stnlcd *lcd)
{
	DECLARE_BITMAP(taken, STNLCD_MAX_ICONS) = { };
	int ret;

	device_for_each_child_node_scoped(lcd->ctrl.dev, node) {
		ret = stnlcd_led_register(lcd, node, taken);
		if (ret)
			return ret;
	}

	return 0;
}
