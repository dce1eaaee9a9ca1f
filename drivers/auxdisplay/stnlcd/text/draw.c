// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing a frame, and the timer for the marquee and the blinking cursor. The timer runs
 * only while a row moves, or a cursor blinks on a chip that cannot blink it by itself.
 */
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/jiffies.h>

#include "panel.h"

/* An HD44780 shows each phase of its blinking cursor for about this long. */
#define BLINK_MS	400

void stnlcd_text_step_due(struct timer_list *timer)
{
	struct stnlcd_text *text = container_of(timer, struct stnlcd_text, timer);

	stnlcd_mark_dirty(text->lcd);
}

/* Only drawing a frame arms the timer, so it stops by itself when the core stops drawing. */
static void move_marquee(struct stnlcd_text *text)
{
	unsigned long interval = msecs_to_jiffies(text->marquee_ms);
	bool visible = text->screen->visible;
	bool step = visible && jiffies - text->stepped_at >= interval;

	if (!stnlcd_marquee_update(text->marquee, text->screen, step) || !visible) {
		timer_delete(&text->timer);
		return;
	}

	if (step)
		text->stepped_at = jiffies;
	mod_timer(&text->timer, text->stepped_at + interval);
}

static void blink_cursor(struct stnlcd_text *text)
{
	unsigned long interval = msecs_to_jiffies(BLINK_MS);
	unsigned long phase = jiffies / interval;

	if (!text->picture->blink || !text->picture->visible)
		return;

	text->picture->blink = phase % 2;
	timer_reduce(&text->timer, (phase + 1) * interval);
}

void stnlcd_text_draw(struct stnlcd *lcd, struct stnlcd_frame *frame)
{
	struct stnlcd_text *text = lcd->frontend;

	scoped_guard(mutex, &text->lock) {
		frame->clears = text->screen->clears;
		if (frame->pattern == STNLCD_PATTERN_OFF) {
			move_marquee(text);
			stnlcd_picture_of_text(text->picture, text->screen, text->marquee);
			if (!text->output->hardware_blink)
				blink_cursor(text);
		} else {
			stnlcd_picture_of_pattern(text->picture, text->screen, frame->pattern,
						  frame->rom_page);
		}
	}
	text->output->draw(text->output, &lcd->ctrl, text->picture, frame);
}
