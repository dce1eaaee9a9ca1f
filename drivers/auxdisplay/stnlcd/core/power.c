// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moving the chip between the states of enum stnlcd_power.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "internal.h"

static void stnlcd_drop_shadow(struct stnlcd *lcd)
{
	lcd->ctrl.counter = STNLCD_NO_ADDRESS;
	lcd->ctrl.reg_cache_valid = 0;
	lcd->shadow_valid = false;
}

static void stnlcd_resync(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	if (ctrl->chip->ops.resync)
		ctrl->chip->ops.resync(ctrl);
	stnlcd_drop_shadow(lcd);
}

void stnlcd_power_sleep(struct stnlcd *lcd)
{
	lcd->ctrl.chip->ops.sleep(&lcd->ctrl);
	lcd->power = STNLCD_POWER_ASLEEP;
	stnlcd_drop_shadow(lcd);
}

/**
 * stnlcd_power_force_sleep() - put the chip to sleep, from any state at all
 * @lcd: the panel, which has VDD
 */
void stnlcd_power_force_sleep(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	stnlcd_bus_recover(ctrl->bus);
	stnlcd_bus_reset(ctrl->bus);
	stnlcd_resync(lcd);
	stnlcd_power_sleep(lcd);
}

/**
 * stnlcd_power_prepare() - get to a chip that has VDD and takes commands
 * @lcd: the panel
 * @resend: what must be redone even if it has
 *
 * Return: 0, or the regulator's error.
 */
int stnlcd_power_prepare(struct stnlcd *lcd, enum stnlcd_resend resend)
{
	if (lcd->power == STNLCD_POWER_DOWN) {
		int ret = lcd->vdd ? regulator_enable(lcd->vdd) : 0;

		if (ret)
			return ret;

		lcd->power = STNLCD_POWER_UNKNOWN;
		stnlcd_bus_power_on(lcd->ctrl.bus, lcd->ctrl.chip->power_on_us);
	}

	if (lcd->power == STNLCD_POWER_UNKNOWN || resend == STNLCD_RESEND_AFTER_RESET ||
	    (resend == STNLCD_RESEND_ALL && lcd->power == STNLCD_POWER_ASLEEP)) {
		stnlcd_power_force_sleep(lcd);
	} else if (resend == STNLCD_RESEND_ALL) {
		stnlcd_resync(lcd);

		/* Enter standby again: noise may have woken the chip. */
		if (lcd->power == STNLCD_POWER_STANDBY)
			lcd->ctrl.chip->ops.standby(&lcd->ctrl);
	}

	return 0;
}

/**
 * stnlcd_power_start() - set every register, and bring up the LCD supply
 * @lcd: the panel
 * @contrast: the contrast
 */
void stnlcd_power_start(struct stnlcd *lcd, const struct stnlcd_contrast *contrast)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	stnlcd_drop_shadow(lcd);
	ctrl->chip->ops.start(ctrl, contrast, lcd->power != STNLCD_POWER_STARTED);
	ctrl->counter = STNLCD_NO_ADDRESS;
	lcd->power = STNLCD_POWER_STARTED;
}

/**
 * stnlcd_power_lower_lines() - take the lines low if VDD is off
 * @lcd: the panel, which does not hold its regulator
 *
 * A high input would feed the chip through its protection diode. Where the
 * regulator stays on for someone else, the lines stay idle.
 */
void stnlcd_power_lower_lines(struct stnlcd *lcd)
{
	if (!lcd->vdd || regulator_is_enabled(lcd->vdd))
		return;

	/* A line may fail now, and the next start finishes whatever was begun. */
	stnlcd_bus_lower_lines(lcd->ctrl.bus);
	stnlcd_bus_commit(lcd->ctrl.bus);
}

/**
 * stnlcd_power_down() - go through the power-off sequence, and give up VDD
 * @lcd: the panel
 *
 * A bus that fails must not stop a suspend or an unbind, so this only logs it.
 */
void stnlcd_power_down(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	int ret, vdd_ret = 0;

	lockdep_assert_held(&lcd->io_lock);

	stnlcd_backlight_apply(lcd, false);
	lcd->otp_armed = false;

	if (lcd->power == STNLCD_POWER_DOWN)
		return;

	if (lcd->power == STNLCD_POWER_UNKNOWN)
		stnlcd_power_force_sleep(lcd);
	else if (lcd->power == STNLCD_POWER_STARTED && ctrl->chip->ops.power_off)
		ctrl->chip->ops.power_off(ctrl);
	else if (lcd->power != STNLCD_POWER_ASLEEP)
		stnlcd_power_sleep(lcd);

	/* Try once more, so that one error does not leave the glass under voltage. */
	ret = stnlcd_bus_commit(ctrl->bus);
	if (ret) {
		stnlcd_power_force_sleep(lcd);
		ret = stnlcd_bus_commit(ctrl->bus);
	}

	if (ctrl->chip->discharge_us)
		fsleep(ctrl->chip->discharge_us);

	/* The datasheets want reset held while VDD rises again. */
	if (lcd->vdd) {
		stnlcd_bus_hold_reset(ctrl->bus);
		stnlcd_bus_commit(ctrl->bus);
		vdd_ret = regulator_disable(lcd->vdd);
		stnlcd_power_lower_lines(lcd);
	}

	if (!ret)
		ret = vdd_ret;
	if (ret && !lcd->error_logged)
		dev_warn(ctrl->dev, "cannot power the panel down: %pe\n", ERR_PTR(ret));

	lcd->power = STNLCD_POWER_DOWN;
	stnlcd_drop_shadow(lcd);
}
