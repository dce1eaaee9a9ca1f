// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wanted settings can change from any context. Two timers change them too: one ends
 * a flash of the backlight, and one asks for the periodic refresh.
 */
#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "internal.h"

#define STNLCD_FLASH_MS		4000

/* Return a consistent copy of the wanted settings. */
struct stnlcd_settings stnlcd_get_settings(struct stnlcd *lcd)
{
	struct stnlcd_settings wanted;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		wanted = lcd->wanted;

	return wanted;
}

/* Reset the chip, and send everything again. */
void stnlcd_reinit(struct stnlcd *lcd)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.resend = STNLCD_RESEND_AFTER_RESET;
		lcd->wanted.backlight_dirty = true;
	}
	stnlcd_flush_now(lcd);
}

/* The front end blanks the display with this. It will be no more awake than @blank. */
void stnlcd_set_blank(struct stnlcd *lcd, enum stnlcd_state blank)
{
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.blank = blank;
	stnlcd_mark_dirty(lcd);
}

void stnlcd_set_backlight(struct stnlcd *lcd, bool on)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.backlight = on;
		lcd->wanted.backlight_dirty = true;
	}
	stnlcd_mark_dirty(lcd);
}

void stnlcd_flash_backlight(struct stnlcd *lcd)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.flash = true;
		lcd->wanted.backlight_dirty = true;
		mod_delayed_work(stnlcd_workqueue, &lcd->flash_work,
				 msecs_to_jiffies(STNLCD_FLASH_MS));
	}
	stnlcd_mark_dirty(lcd);
}

static void stnlcd_flash_work(struct work_struct *work)
{
	struct stnlcd *lcd = container_of(to_delayed_work(work), struct stnlcd, flash_work);

	/* Another flash may have started while this waited for the lock. */
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.flash = delayed_work_pending(&lcd->flash_work);
	stnlcd_flush_now(lcd);
}

static void stnlcd_arm_refresh(struct stnlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->wanted.refresh_ms)
		mod_delayed_work(stnlcd_workqueue, &lcd->refresh_work,
				 msecs_to_jiffies(lcd->wanted.refresh_ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

/* Send everything again every @ms milliseconds, or never if @ms is 0. */
void stnlcd_set_refresh(struct stnlcd *lcd, unsigned int ms)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.refresh_ms = ms;
		stnlcd_arm_refresh(lcd);
	}
}

static void stnlcd_refresh_work(struct work_struct *work)
{
	struct stnlcd *lcd = container_of(to_delayed_work(work), struct stnlcd, refresh_work);

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.resend = max(lcd->wanted.resend, STNLCD_RESEND_ALL);
		stnlcd_arm_refresh(lcd);
	}
	stnlcd_flush_now(lcd);
}

void stnlcd_init_settings(struct stnlcd *lcd)
{
	spin_lock_init(&lcd->lock);
	lcd->wanted.backlight = true;
	INIT_DELAYED_WORK(&lcd->refresh_work, stnlcd_refresh_work);
	INIT_DELAYED_WORK(&lcd->flash_work, stnlcd_flash_work);
}
