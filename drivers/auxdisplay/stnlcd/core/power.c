// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moving the chip between the states of enum stnlcd_power.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "internal.h"

static void stnlcd_invalidate_shadow(struct stnlcd *lcd)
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
	stnlcd_invalidate_shadow(lcd);
}

void stnlcd_power_sleep(struct stnlcd *lcd)
{
	lcd->ctrl.chip->ops.sleep(&lcd->ctrl);
	lcd->power = STNLCD_POWER_ASLEEP;
	stnlcd_invalidate_shadow(lcd);
}

/* Put a chip that has VDD to sleep, assuming nothing about its state or the bus's. */
void stnlcd_power_force_sleep(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	stnlcd_bus_recover(ctrl->bus);
	stnlcd_bus_reset(ctrl->bus);
	stnlcd_resync(lcd);
	stnlcd_power_sleep(lcd);
}

/*
 * Make sure that the chip has VDD and takes commands, and reset or resynchronise it if
 * @resend asks for that. Returns 0 or the regulator's error.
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

/* Set every register, and bring up the LCD supply. */
void stnlcd_power_start(struct stnlcd *lcd, const struct stnlcd_contrast *contrast)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	stnlcd_invalidate_shadow(lcd);
	ctrl->chip->ops.start(ctrl, contrast, lcd->power != STNLCD_POWER_STARTED);
	ctrl->counter = STNLCD_NO_ADDRESS;
	lcd->power = STNLCD_POWER_STARTED;
}

/*
 * Take the lines low if VDD is off, since a high input would feed the chip through its
 * protection diode. The panel must not hold its regulator. If another user keeps the
 * regulator on, the lines stay at their idle levels.
 */
void stnlcd_power_lower_lines(struct stnlcd *lcd)
{
	if (!lcd->vdd || regulator_is_enabled(lcd->vdd))
		return;

	/* An error is ignored here, as the next start finishes whatever was begun. */
	stnlcd_bus_lower_lines(lcd->ctrl.bus);
	stnlcd_bus_commit(lcd->ctrl.bus);
}

/*
 * Go through the chip's power-off sequence, and release VDD. A bus error must not stop a
 * suspend or an unbind, so it is only logged.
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
	stnlcd_bus_set_backlight(ctrl->bus, false);

	/* Try once more, so that one error does not leave the glass under voltage. */
	ret = stnlcd_bus_commit(ctrl->bus);
	if (ret) {
		stnlcd_power_force_sleep(lcd);
		stnlcd_bus_set_backlight(ctrl->bus, false);
		ret = stnlcd_bus_commit(ctrl->bus);
	}

	if (ctrl->chip->discharge_us)
		fsleep(ctrl->chip->discharge_us);

	/* The datasheets require reset to be held while VDD rises again. */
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
	stnlcd_invalidate_shadow(lcd);
}
