// SPDX-License-Identifier: GPL-2.0-only
/*
 * A flush: one pass that makes the chip show what is wanted.
 */
#include <linux/cleanup.h>
#include <linux/minmax.h>

#include "internal.h"

/* End a sequence on the bus. If this returns an error, the chip may be in any state. */
int stnlcd_commit(struct stnlcd *lcd)
{
	int ret = stnlcd_bus_commit(lcd->ctrl.bus);

	if (ret)
		lcd->power = STNLCD_POWER_UNKNOWN;

	/* The bus may insert the command 00, which moves a graphic chip's column address. */
	if (lcd->ctrl.bus->inserts_zeros && lcd->ctrl.chip->graphic)
		lcd->ctrl.counter = STNLCD_NO_ADDRESS;

	return ret;
}

/* Give up on a chip that reads back wrongly. If the bus has failed, report that instead. */
static int stnlcd_abort(struct stnlcd *lcd, int error)
{
	int ret = stnlcd_bus_commit(lcd->ctrl.bus);

	lcd->power = STNLCD_POWER_UNKNOWN;

	return ret ? ret : error;
}

/*
 * On a chip whose bus width is set by a pin, no command can get the two halves of a byte
 * back in step. One extra strobe can, so send it if the RAM does not read back.
 */
static bool stnlcd_find_chip(struct stnlcd *lcd, const struct stnlcd_contrast *contrast)
{
	if (stnlcd_ram_reads_back(lcd))
		return true;

	if (!lcd->ctrl.bus->four_bit || lcd->ctrl.chip->ops.resync)
		return false;

	stnlcd_bus_nibble(lcd->ctrl.bus, 0);
	stnlcd_power_force_sleep(lcd);
	stnlcd_power_start(lcd, contrast);

	return stnlcd_ram_reads_back(lcd);
}

static void stnlcd_draw(struct stnlcd *lcd, enum stnlcd_state state, struct stnlcd_settings *wanted)
{
	struct stnlcd_icons *icons = &wanted->icons;
	struct stnlcd_frame *frame = &lcd->frame;
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	const struct stnlcd_chip_ops *ops = &ctrl->chip->ops;

	frame->free_slots = BIT(ctrl->text.slots) - 1;
	if (ops->icon_slots)
		frame->free_slots &= ~ops->icon_slots(ctrl, icons);

	if (state == STNLCD_ON) {
		frame->view.invert = wanted->invert;
		frame->pattern = wanted->pattern;
		frame->rom_page = wanted->rom_page;
		lcd->frontend_ops->draw(lcd, frame);
	}

	/* "Display off" does not switch off the icons that can blink, so clear them. */
	if (state == STNLCD_OFF || (state == STNLCD_ON && !frame->view.visible)) {
		bitmap_clear(icons->lit, ctrl->first_blinking_icon, ctrl->num_blinking_icons);
		bitmap_zero(icons->blinking, STNLCD_MAX_ICONS);
	}

	if (ops->draw_icons)
		ops->draw_icons(ctrl, icons, &frame->view, frame->ram);
}

static void stnlcd_set_view(struct stnlcd *lcd, bool visible, bool started)
{
	struct stnlcd_view view = lcd->frame.view;
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;

	view.visible &= visible;

	/* The chips draw the cursor wherever the last write left their counter. */
	if (view.visible && (view.cursor || view.blink))
		stnlcd_seek(ctrl, view.cursor_address);

	/* The wait comes after the seek, so that a refresh does not show a misplaced cursor. */
	if (started && ctrl->chip->settle_us)
		stnlcd_bus_wait(ctrl->bus, ctrl->chip->settle_us);

	ctrl->chip->ops.set_view(ctrl, &view);
}

/*
 * For the chip, the standby band is an ordinary display with fewer rows. Those must not get
 * the voltage that suits more rows, so the change is made in sleep, once the glass has
 * discharged.
 */
static int stnlcd_choose_band(struct stnlcd *lcd, bool band)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	int ret;

	if (band == ctrl->in_band)
		return 0;

	if (lcd->power != STNLCD_POWER_ASLEEP)
		stnlcd_power_sleep(lcd);
	stnlcd_bus_wait(ctrl->bus, ctrl->chip->band_change_us);

	ret = stnlcd_commit(lcd);
	if (!ret)
		ctrl->in_band = band;

	return ret;
}

static int stnlcd_flush_chip(struct stnlcd *lcd, enum stnlcd_state state, bool band,
			     struct stnlcd_settings *wanted)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	const struct stnlcd_chip_ops *ops = &ctrl->chip->ops;
	bool refresh = wanted->resend == STNLCD_RESEND_ALL;
	bool was_asleep, starts;
	int ret;

	ret = stnlcd_power_prepare(lcd, wanted->resend);
	if (ret)
		return ret;

	if (state == STNLCD_SLEEP || (state == STNLCD_STANDBY && !ops->standby)) {
		if (lcd->power != STNLCD_POWER_ASLEEP)
			stnlcd_power_sleep(lcd);
		return stnlcd_commit(lcd);
	}

	ret = stnlcd_choose_band(lcd, band);
	if (ret)
		return ret;

	was_asleep = lcd->power == STNLCD_POWER_ASLEEP;
	starts = was_asleep || refresh ||
		 (lcd->power == STNLCD_POWER_STANDBY && state != STNLCD_STANDBY);
	if (starts)
		stnlcd_power_start(lcd, &wanted->contrast);
	else if (ops->set_contrast)
		ops->set_contrast(ctrl, &wanted->contrast);

	if (was_asleep && ctrl->bus->readable && !stnlcd_find_chip(lcd, &wanted->contrast))
		return stnlcd_abort(lcd, -ENXIO);

	stnlcd_draw(lcd, state, wanted);
	stnlcd_ram_update(lcd);

	/* This catches what a refresh cannot cure, such as nibbles out of step. */
	if (refresh && ctrl->bus->readable && stnlcd_ram_verify(lcd, NULL))
		return stnlcd_abort(lcd, -EIO);

	if (state != STNLCD_STANDBY) {
		stnlcd_set_view(lcd, state == STNLCD_ON, starts);
	} else if (lcd->power != STNLCD_POWER_STANDBY) {
		ops->standby(ctrl);
		lcd->power = STNLCD_POWER_STANDBY;
	}

	return stnlcd_commit(lcd);
}

/**
 * stnlcd_flush() - bring the chip and the backlight into the wanted state
 * @lcd: a panel whose &stnlcd.io_lock is held
 *
 * While the system is suspended or the OTP is being written, changes wait.
 *
 * Return: 0, the bus's error, or else the backlight's, for stnlcd_retry_on_error().
 */
int stnlcd_flush(struct stnlcd *lcd)
{
	struct stnlcd_settings wanted;
	enum stnlcd_state state;
	int ret, light_ret;
	bool band, lit;

	lockdep_assert_held(&lcd->io_lock);

	if (lcd->suspended || lcd->otp_armed)
		return 0;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		wanted = lcd->wanted;
		lcd->wanted.resend = STNLCD_RESEND_NONE;
		lcd->wanted.backlight_dirty = false;
	}

	band = wanted.state == STNLCD_STANDBY && lcd->ctrl.has_band;
	state = band ? wanted.blank : max(wanted.state, wanted.blank);
	ret = stnlcd_flush_chip(lcd, state, band, &wanted);

	lit = state == STNLCD_ON && !band && (wanted.backlight || wanted.flash);
	if (!ret) {
		stnlcd_bus_set_backlight(lcd->ctrl.bus, lit);
		ret = stnlcd_commit(lcd);
	}
	if (wanted.backlight_dirty)
		lcd->backlight_valid = false;
	light_ret = stnlcd_backlight_apply(lcd, lit);

	return ret ? ret : light_ret;
}
