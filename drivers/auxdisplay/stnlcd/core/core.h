/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core, as the text and graphic front ends see it.
 */
#ifndef STNLCD_CORE_H
#define STNLCD_CORE_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../chips/chip.h"
#include "pattern.h"

struct attribute_group;
struct backlight_device;
struct regulator;
struct stnlcd;

/**
 * DOC: Wanted state and shadow
 *
 * Writers never touch the bus. They change what is wanted, in memory, and call
 * stnlcd_mark_dirty(). A flush then has the front end draw an image of the chip's
 * RAM, compares it with a shadow of what the chip holds, and sends the cheapest
 * difference. Probe, resume, a refresh and recovery from an error all invalidate
 * the shadow, so that the flush sends everything.
 */

/**
 * enum stnlcd_state - a power state, from the most awake to the least
 * @STNLCD_ON: the display shows the picture
 * @STNLCD_OFF: the display is blank, but its supply runs
 * @STNLCD_STANDBY: only icons or a band of the picture show, where the chip can do that
 * @STNLCD_SLEEP: the display is blank, and the chip's clock is stopped
 */
enum stnlcd_state {
	STNLCD_ON,
	STNLCD_OFF,
	STNLCD_STANDBY,
	STNLCD_SLEEP,
};

/**
 * struct stnlcd_frame - what a front end draws
 * @ram: an image of the chip's RAM. It starts as zeroes and keeps what the last
 *	flush drew. A text front end draws every cell of every line, and every
 *	glyph slot that it uses.
 * @view: how to show the RAM. It too is kept, and the core may still blank the display.
 * @free_slots: the mask of glyph slots that text may use; icons have the rest
 * @pattern: what to draw instead of the picture
 * @rom_page: for the ROM pattern, which screenful of codes to show
 * @clears: a count of how often a text front end's screen has been cleared
 */
struct stnlcd_frame {
	u8 *ram;
	struct stnlcd_view view;
	u8 free_slots;
	enum stnlcd_pattern pattern;
	u8 rom_page;
	unsigned int clears;
};

/**
 * struct stnlcd_frontend_ops - the core's calls to a front end
 * @draw: bring the frame up to date. Called in process context, one call at a
 *	time, on each flush while the panel is on. It may take the front end's own
 *	locks, so do not hold those across stnlcd_sync().
 * @release: free the front end, when the last reference to the panel is dropped
 */
struct stnlcd_frontend_ops {
	void (*draw)(struct stnlcd *lcd, struct stnlcd_frame *frame);
	void (*release)(struct stnlcd *lcd);
};

/**
 * enum stnlcd_resend - what the next flush sends besides the changes, from least to most
 * @STNLCD_RESEND_NONE: nothing
 * @STNLCD_RESEND_ALL: everything, with no visible change if the chip already has it
 * @STNLCD_RESEND_AFTER_RESET: everything, after resetting the chip
 */
enum stnlcd_resend {
	STNLCD_RESEND_NONE,
	STNLCD_RESEND_ALL,
	STNLCD_RESEND_AFTER_RESET,
};

/**
 * struct stnlcd_settings - what is wanted, apart from the picture
 * @state: the power state that was set through sysfs
 * @blank: the power state that the front end has set; the less awake of the two applies
 * @contrast: the contrast level, and its calibration offset
 * @icons: which icons are on, and which blink
 * @invert: a graphic chip swaps black and clear dots
 * @pattern: the test pattern that replaces the picture
 * @rom_page: for the ROM pattern, which screenful of codes to show
 * @backlight: the backlight is on while the panel is
 * @flash: the backlight is on for a few seconds, even if @backlight is not set
 * @backlight_dirty: switch the backlight even if it seems right, as others may switch it too
 * @refresh_ms: how often everything is sent again, or 0
 * @resend: what the next flush must redo
 */
struct stnlcd_settings {
	enum stnlcd_state state;
	enum stnlcd_state blank;
	struct stnlcd_contrast contrast;
	struct stnlcd_icons icons;
	bool invert;
	enum stnlcd_pattern pattern;
	u8 rom_page;
	bool backlight;
	bool flash;
	bool backlight_dirty;
	unsigned int refresh_ms;
	enum stnlcd_resend resend;
};

/**
 * enum stnlcd_power - where the chip is in its power sequences
 * @STNLCD_POWER_DOWN: VDD may be off
 * @STNLCD_POWER_UNKNOWN: VDD is on, and the chip may be in any state
 * @STNLCD_POWER_ASLEEP: after &stnlcd_chip_ops.sleep
 * @STNLCD_POWER_STANDBY: after &stnlcd_chip_ops.standby
 * @STNLCD_POWER_STARTED: after &stnlcd_chip_ops.start
 */
enum stnlcd_power {
	STNLCD_POWER_DOWN,
	STNLCD_POWER_UNKNOWN,
	STNLCD_POWER_ASLEEP,
	STNLCD_POWER_STANDBY,
	STNLCD_POWER_STARTED,
};

/**
 * struct stnlcd - one panel; the bus device's driver data
 * @ctrl: the controller chip. A front end may read its glass and layout while it holds
 *	a reference, the costs of its bus while drawing, and its device until unbind.
 * @label: the device tree's label, or else the chip's name; valid until unbind
 * @shows_text: the panel has the text front end, even if its chip is a graphic one
 * @frontend: the front end's own data
 * @frontend_ops: the front end's callbacks
 */
struct stnlcd {
	struct stnlcd_ctrl ctrl;
	const char *label;
	bool shows_text;
	void *frontend;
	const struct stnlcd_frontend_ops *frontend_ops;

	/* private: to core/ */
	struct kref ref;
	bool retain_at_shutdown;
	struct regulator *vdd;
	struct backlight_device *backlight;
	struct gpio_desc *backlight_gpio;
	struct delayed_work flush_work;
	struct delayed_work refresh_work;
	struct delayed_work flash_work;

	/* This guards @wanted. It is taken from any context, and never while drawing. */
	spinlock_t lock;
	struct stnlcd_settings wanted;

	/*
	 * This guards the bus, the changing part of @ctrl and all the fields below.
	 * @unbound and @next_flush_at are also read without it.
	 */
	struct mutex io_lock;
	struct stnlcd_frame frame;
	u8 *shadow;
	bool shadow_valid;
	unsigned int clears_seen;
	u64 cells_sent_at;
	enum stnlcd_power power;
	bool backlight_lit;
	bool backlight_valid;
	bool suspended;
	bool otp_armed;
	bool unbound;
	bool error_logged;
	struct ratelimit_state error_ratelimit;
	unsigned int retry_ms;
	unsigned long next_flush_at;

	/* This holds the chip's private data, the frame's RAM and the shadow. */
	u8 memory[] __aligned(sizeof(u64));
};

/* core/device.c */
void stnlcd_attach(struct stnlcd *lcd, const struct stnlcd_frontend_ops *ops, void *frontend);
int devm_stnlcd_start(struct stnlcd *lcd);
void stnlcd_log_ready(const struct stnlcd *lcd, u32 width, u32 height, const char *node);
void stnlcd_get(struct stnlcd *lcd);
void stnlcd_put(struct stnlcd *lcd);

/*
 * After an unbind, file operations should fail with -ENODEV. Every call in this header
 * stays safe then, and has no effect.
 */
static inline bool stnlcd_is_unbound(const struct stnlcd *lcd)
{
	return READ_ONCE(lcd->unbound);
}

/* core/schedule.c */
void stnlcd_mark_dirty(struct stnlcd *lcd);
void stnlcd_flush_now(struct stnlcd *lcd);
int stnlcd_sync(struct stnlcd *lcd);

/* core/settings.c */
void stnlcd_reinit(struct stnlcd *lcd);
void stnlcd_set_blank(struct stnlcd *lcd, enum stnlcd_state blank);
void stnlcd_set_backlight(struct stnlcd *lcd, bool on);
void stnlcd_flash_backlight(struct stnlcd *lcd);

#endif /* STNLCD_CORE_H */
