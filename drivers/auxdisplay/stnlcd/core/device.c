// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's life: probe, suspend, unbind and the last close.
 *
 * Everything that belongs to the hardware is device-managed, and goes at
 * unbind. Only struct stnlcd and the front end outlive that, for open files.
 * They hold no reference to the device, whose node may go with an overlay.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "internal.h"

static void stnlcd_release(struct kref *ref)
{
	struct stnlcd *lcd = container_of(ref, struct stnlcd, ref);

	if (lcd->frontend_ops)
		lcd->frontend_ops->release(lcd);
	mutex_destroy(&lcd->io_lock);
	kfree(lcd);
}

/* A reference keeps the panel's memory, but not its hardware, past an unbind. */
void stnlcd_get(struct stnlcd *lcd)
{
	kref_get(&lcd->ref);
}

void stnlcd_put(struct stnlcd *lcd)
{
	kref_put(&lcd->ref, stnlcd_release);
}

/* Wait for the work items that are running, and ignore requests to queue them again. */
static void stnlcd_disable_works(struct stnlcd *lcd)
{
	disable_delayed_work_sync(&lcd->flush_work);
	disable_delayed_work_sync(&lcd->refresh_work);
	disable_delayed_work_sync(&lcd->flash_work);
}

static void stnlcd_put_action(void *lcd)
{
	stnlcd_put(lcd);
}

/* Allocate a panel as the driver data of @dev, and get its VDD supply. */
struct stnlcd *devm_stnlcd_alloc(struct device *dev, const struct stnlcd_chip *chip)
{
	struct stnlcd *lcd;
	int ret;

	lcd = kzalloc(struct_size(lcd, memory, chip->priv_size + 2 * chip->ram_size), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->ctrl.priv = lcd->memory;
	lcd->frame.ram = lcd->memory + chip->priv_size;
	lcd->shadow = lcd->frame.ram + chip->ram_size;
	lcd->ctrl.dev = dev;
	lcd->ctrl.chip = chip;
	kref_init(&lcd->ref);
	mutex_init(&lcd->io_lock);
	stnlcd_init_schedule(lcd);
	stnlcd_init_settings(lcd);
	stnlcd_disable_works(lcd);

	ret = devm_add_action_or_reset(dev, stnlcd_put_action, lcd);
	if (ret)
		return ERR_PTR(ret);

	/* devm_regulator_get() would return a dummy for a phandle that leads nowhere. */
	if (IS_ENABLED(CONFIG_REGULATOR) && device_property_present(dev, "vdd-supply")) {
		lcd->vdd = devm_regulator_get_optional(dev, "vdd");
		if (IS_ERR(lcd->vdd))
			return dev_err_cast_probe(dev, lcd->vdd,
						  "vdd-supply: cannot get the regulator\n");
	}

	dev_set_drvdata(dev, lcd);

	return lcd;
}

/* Set a panel up from the device tree. This sends nothing to the chip. */
int stnlcd_configure(struct stnlcd *lcd, struct stnlcd_bus *bus)
{
	int ret;

	lcd->ctrl.bus = bus;
	stnlcd_power_lower_lines(lcd);

	ret = stnlcd_read_properties(lcd);
	if (ret)
		return ret;

	ret = devm_stnlcd_backlight_get(lcd);
	if (ret)
		return ret;

	return devm_stnlcd_leds_register(lcd);
}

/* Give a panel its front end. From now on @ops frees @frontend, even if probe fails. */
void stnlcd_attach(struct stnlcd *lcd, const struct stnlcd_frontend_ops *ops, void *frontend)
{
	lcd->frontend_ops = ops;
	lcd->frontend = frontend;
}

static void stnlcd_stop(void *data)
{
	struct stnlcd *lcd = data;

	stnlcd_disable_works(lcd);

	guard(mutex)(&lcd->io_lock);
	WRITE_ONCE(lcd->unbound, true);
	stnlcd_power_down(lcd);
}

/**
 * devm_stnlcd_start() - switch the display on, and keep it up to date until unbind
 * @lcd: a panel whose front end is ready to draw
 *
 * A bus error does not fail the probe. It is retried, as it would be later.
 *
 * Return: 0, -ENXIO if reading is allowed and no chip answers, or -ENOMEM.
 */
int devm_stnlcd_start(struct stnlcd *lcd)
{
	struct device *dev = lcd->ctrl.dev;
	int ret;

	enable_delayed_work(&lcd->flush_work);
	enable_delayed_work(&lcd->refresh_work);
	enable_delayed_work(&lcd->flash_work);
	ret = devm_add_action_or_reset(dev, stnlcd_stop, lcd);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->io_lock) {
		ret = stnlcd_flush(lcd);

		/* A busy flag that nothing drives may read as set for ever. */
		if (lcd->ctrl.bus->readable && (ret == -ENXIO || ret == -ETIMEDOUT)) {
			/* Keep the power-down that follows from retrying, or logging more. */
			lcd->error_logged = true;
			WRITE_ONCE(lcd->unbound, true);
			return dev_err_probe(dev, -ENXIO,
					     "read-back: no chip answers; check the wiring and the supply\n");
		}

		stnlcd_retry_on_error(lcd, ret);
	}

	stnlcd_set_refresh(lcd, lcd->wanted.refresh_ms);

	return devm_stnlcd_debugfs_add(lcd);
}

/* This line lets a user tell a blank display from an overlay that was never applied. */
void stnlcd_log_ready(const struct stnlcd *lcd, u32 width, u32 height, const char *node)
{
	const struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	dev_info(ctrl->dev, "%s with %ux%u %s on %s is /dev/%s\n", ctrl->chip->name, width, height,
		 lcd->shows_text ? "characters" : "pixels", ctrl->bus->name, node);
}

/* The chip may lose VDD during a suspend, whether or not this driver can switch it. */
static int stnlcd_suspend(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->io_lock);
	lcd->suspended = true;
	stnlcd_power_down(lcd);

	return 0;
}

/* A failing bus is retried, as in probe. */
static int stnlcd_resume(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->io_lock);
	lcd->suspended = false;
	stnlcd_retry_on_error(lcd, stnlcd_flush(lcd));

	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(stnlcd_pm_ops, stnlcd_suspend, stnlcd_resume);

void stnlcd_shutdown(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	if (!lcd->retain_at_shutdown) {
		stnlcd_suspend(dev);
		return;
	}

	/* The last write may not be flushed yet. No retry will follow, so try twice. */
	guard(mutex)(&lcd->io_lock);
	if (stnlcd_flush(lcd))
		stnlcd_flush(lcd);
	lcd->suspended = true;
}
