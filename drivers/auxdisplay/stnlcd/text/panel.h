/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state of a text panel, and the interfaces between the files of its front end.
 */
#ifndef STNLCD_TEXT_PANEL_H
#define STNLCD_TEXT_PANEL_H

#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/timer.h>

#include "../core/core.h"
#include "input/decode.h"
#include "output/output.h"

/**
 * DOC: The text front end
 *
 * input/ decodes a write and applies it to the cells in screen/, without using the
 * bus. When the core asks for a frame, screen/ picks the visible cells, and output/
 * converts them to the contents of the chip's RAM. input/ and output/ do not depend
 * on each other. Both use font/.
 */

/**
 * struct stnlcd_text - the text front end of one panel
 * @lcd: the panel, which owns this structure
 * @output: the output for a text chip or a graphic chip
 * @misc: the device node
 * @name: its name
 * @number: the number in that name
 * @tty: the terminal with the same number, or NULL
 * @lock: guards the fields from @screen to @has_exclusive_writer. It is never held while
 *	the bus or user memory is accessed.
 * @screen: what has been written
 * @encoding: how writes are decoded
 * @marquee_ms: the interval between the steps of the marquee
 * @shows_banner: @screen still holds the kernel's release, as written by probe
 * @has_exclusive_writer: the device is open for writing without O_APPEND
 * @marquee: the scroll position of each row. Only the draw op uses the fields from here on.
 * @timer: requests a frame for the next marquee step or cursor blink
 * @stepped_at: the time of the last marquee step, in jiffies
 * @picture: the cells that are in view
 */
struct stnlcd_text {
	struct stnlcd *lcd;
	struct stnlcd_output *output;
	struct miscdevice misc;
	char name[sizeof("lcd2147483647")];
	int number;
	struct stnlcd_tty *tty;

	struct mutex lock;	/* guards the five fields below */
	struct stnlcd_screen *screen;
	enum stnlcd_encoding encoding;
	unsigned int marquee_ms;
	bool shows_banner;
	bool has_exclusive_writer;

	struct stnlcd_marquee *marquee;
	struct timer_list timer;
	unsigned long stepped_at;
	struct stnlcd_picture *picture;
};

/* Call with the lock held, before the first change to the screen. */
static inline void stnlcd_text_end_banner(struct stnlcd_text *text)
{
	if (!text->shows_banner)
		return;

	text->shows_banner = false;
	text->screen->last = 0;
	stnlcd_screen_clear(text->screen);
	stnlcd_mark_dirty(text->lcd);
}

/* draw.c */
void stnlcd_text_draw(struct stnlcd *lcd, struct stnlcd_frame *frame);
void stnlcd_text_step_due(struct timer_list *timer);

/* probe.c */
int stnlcd_text_probe(struct stnlcd *lcd);

/* sysfs.c */
extern const struct attribute_group stnlcd_text_group;
int stnlcd_text_read_defaults(struct stnlcd_text *text);

/* file.c */
extern const struct file_operations stnlcd_text_fops;

/* tty.c */
#if IS_ENABLED(CONFIG_STNLCD_TTY)
int stnlcd_tty_init(void);
void stnlcd_tty_exit(void);
int devm_stnlcd_tty_register(struct stnlcd_text *text);
void stnlcd_tty_update_size(struct stnlcd_text *text);
#else
static inline int stnlcd_tty_init(void) { return 0; }
static inline void stnlcd_tty_exit(void) { }
static inline int devm_stnlcd_tty_register(struct stnlcd_text *text) { return 0; }
static inline void stnlcd_tty_update_size(struct stnlcd_text *text) { }
#endif

#endif /* STNLCD_TEXT_PANEL_H */
