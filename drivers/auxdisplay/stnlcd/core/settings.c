// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changing the wanted settings. All of this may be called from any context.
 */
#include <linux/cleanup.h>
#include <linux/minmax.h>

#include "internal.h"

/**
 * stnlcd_get_settings() - take a consistent copy of what is wanted
 * @lcd: the panel
 * @settings: the copy
 */
void stnlcd_get_settings(struct stnlcd *lcd, struct stnlcd_settings *settings)
{
	unsigned long flags;

	spin_lock_irqsave(&lcd->lock, flags);
	*settings = lcd->wanted;
	spin_unlock_irqrestore(&lcd->lock, flags);
}

/**
 * stnlcd_raise_doubt() - have the next flush redo more than what changed
 * @lcd: the panel
 * @doubt: at least this much
 */
void stnlcd_raise_doubt(struct stnlcd *lcd, enum stnlcd_doubt doubt)
{
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.doubt = max(lcd->wanted.doubt, doubt);
	stnlcd_hurry(lcd);
}

/**
 * stnlcd_reinit() - reset the chip, and send everything again
 * @lcd: the panel
 */
void stnlcd_reinit(struct stnlcd *lcd)
{
	stnlcd_raise_doubt(lcd, STNLCD_REINIT);
}

/**
 * stnlcd_set_blank() - blank or unblank the panel for the front end
 * @lcd: the panel
 * @blank: the most that may be awake
 */
void stnlcd_set_blank(struct stnlcd *lcd, enum stnlcd_state blank)
{
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.blank = blank;
	stnlcd_changed(lcd);
}

/**
 * stnlcd_set_backlight() - switch the backlight, if there is one
 * @lcd: the panel
 * @on: whether it is lit while the panel is on
 */
void stnlcd_set_backlight(struct stnlcd *lcd, bool on)
{
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.backlight = on;
	stnlcd_changed(lcd);
}
