// SPDX-License-Identifier: GPL-2.0-only
/*
 * A flush happens one frame after a change. After an error it is retried, with a delay
 * that doubles each time. Nothing runs while nothing changes.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>

#include "internal.h"

/* When a failing bus works again, the next try comes within the longest of these delays. */
#define STNLCD_FIRST_RETRY_MS	10U
#define STNLCD_LAST_RETRY_MS	500U

/* All panels share this. It is unbound, so one slow bus does not hold up the other panels. */
struct workqueue_struct *stnlcd_workqueue;

static unsigned long stnlcd_frame_jiffies(const struct stnlcd *lcd)
{
	return usecs_to_jiffies(lcd->ctrl.frame_us);
}

/**
 * stnlcd_mark_dirty() - schedule a flush for one LCD frame from now
 * @lcd: the panel
 *
 * The delay gathers a clear and the redraw after it into one update. A flush
 * that is pending keeps its time. A steady writer therefore cannot put it off, and a
 * console that shows the driver's error message cannot shorten the delay before a retry.
 *
 * Context: Any. Takes none of the driver's locks.
 */
void stnlcd_mark_dirty(struct stnlcd *lcd)
{
	queue_delayed_work(stnlcd_workqueue, &lcd->flush_work, stnlcd_frame_jiffies(lcd));
}

/**
 * stnlcd_flush_now() - schedule a flush at once, without waiting for it
 * @lcd: the panel
 *
 * This still leaves a frame between flushes, and keeps the delay before a retry.
 *
 * Context: Any. Takes none of the driver's locks.
 */
void stnlcd_flush_now(struct stnlcd *lcd)
{
	unsigned long delay = READ_ONCE(lcd->next_flush_at) - jiffies;

	/* A time in the past, however long ago, gives a huge difference. */
	if (delay > msecs_to_jiffies(STNLCD_LAST_RETRY_MS))
		delay = 0;

	mod_delayed_work(stnlcd_workqueue, &lcd->flush_work, delay);
}

/* Call this with the result of each sequence on the bus. It schedules a flush after an error. */
void stnlcd_retry_on_error(struct stnlcd *lcd, int error)
{
	unsigned long delay;

	lockdep_assert_held(&lcd->io_lock);

	if (!error) {
		lcd->error_logged = false;
		lcd->retry_ms = 0;
		return;
	}

	/* Log one line for each outage, however long it lasts. */
	if (!lcd->error_logged && __ratelimit(&lcd->error_ratelimit)) {
		dev_err(lcd->ctrl.dev, "cannot update the panel (%pe); retrying\n", ERR_PTR(error));
		lcd->error_logged = true;
	}

	lcd->retry_ms = clamp(2 * lcd->retry_ms, STNLCD_FIRST_RETRY_MS, STNLCD_LAST_RETRY_MS);
	delay = msecs_to_jiffies(lcd->retry_ms);
	WRITE_ONCE(lcd->next_flush_at, jiffies + delay);
	mod_delayed_work(stnlcd_workqueue, &lcd->flush_work, delay);
}

/**
 * stnlcd_sync() - flush now, and wait until the chip has it all
 * @lcd: the panel
 *
 * Context: Process. Calls &stnlcd_frontend_ops.draw.
 * Return: 0, the bus's error, -ENODEV after an unbind, or -EINTR.
 */
int stnlcd_sync(struct stnlcd *lcd)
{
	int ret = -ENODEV;

	if (mutex_lock_killable(&lcd->io_lock))
		return -EINTR;

	if (!lcd->unbound) {
		/* This flush covers every change so far. */
		WRITE_ONCE(lcd->next_flush_at, jiffies + stnlcd_frame_jiffies(lcd));
		cancel_delayed_work(&lcd->flush_work);

		ret = stnlcd_flush(lcd);
		stnlcd_retry_on_error(lcd, ret);
	}
	mutex_unlock(&lcd->io_lock);

	return ret;
}

static void stnlcd_flush_work(struct work_struct *work)
{
	stnlcd_sync(container_of(to_delayed_work(work), struct stnlcd, flush_work));
}

void stnlcd_init_schedule(struct stnlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->flush_work, stnlcd_flush_work);
	lcd->next_flush_at = jiffies;
	ratelimit_state_init(&lcd->error_ratelimit, DEFAULT_RATELIMIT_INTERVAL, 1);
	ratelimit_set_flags(&lcd->error_ratelimit, RATELIMIT_MSG_ON_RELEASE);
}
