// SPDX-License-Identifier: GPL-2.0-only
/*
 * When flushes happen: a frame after a change, after an error with back-off,
 * and on the timers of the refresh and the backlight's flash. Nothing runs
 * while nothing changes.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>

#include "internal.h"

/* The last of these, plus a start, is how long a bus that returns stays dark. */
#define STNLCD_FIRST_RETRY_MS	10U
#define STNLCD_LAST_RETRY_MS	500U

#define STNLCD_FLASH_MS		4000

static struct workqueue_struct *stnlcd_workqueue;

static unsigned long stnlcd_frame_jiffies(const struct stnlcd *lcd)
{
	return usecs_to_jiffies(lcd->ctrl.frame_us);
}

/**
 * stnlcd_changed() - have the glass follow within a frame
 * @lcd: the panel
 *
 * The delay gathers a clear and the redraw after it into one update. A flush
 * that is pending keeps its time, so a steady writer cannot put it off, and the
 * console cannot shorten a back-off by showing the error.
 *
 * Context: Any. Takes none of the driver's locks.
 */
void stnlcd_changed(struct stnlcd *lcd)
{
	queue_delayed_work(stnlcd_workqueue, &lcd->flush_work, stnlcd_frame_jiffies(lcd));
}

/**
 * stnlcd_hurry() - have the glass follow now, without waiting for it
 * @lcd: the panel
 *
 * This still leaves a frame between flushes, and respects a back-off.
 *
 * Context: Any. Takes none of the driver's locks.
 */
void stnlcd_hurry(struct stnlcd *lcd)
{
	unsigned long delay = READ_ONCE(lcd->not_before) - jiffies;

	/* A time in the past, however long ago, gives a huge difference. */
	if (delay > msecs_to_jiffies(STNLCD_LAST_RETRY_MS))
		delay = 0;

	mod_delayed_work(stnlcd_workqueue, &lcd->flush_work, delay);
}

/**
 * stnlcd_flushed() - note how a sequence on the bus went, and retry a failure
 * @lcd: the panel
 * @error: 0 or an errno
 */
void stnlcd_flushed(struct stnlcd *lcd, int error)
{
	unsigned long delay;

	lockdep_assert_held(&lcd->io_lock);

	if (!error) {
		lcd->reported = false;
		lcd->retry_ms = 0;
		return;
	}

	/* One line for each outage, however long it lasts. */
	if (!lcd->reported && __ratelimit(&lcd->reports)) {
		dev_err(lcd->ctrl.dev, "cannot update the panel (%pe); retrying\n", ERR_PTR(error));
		lcd->reported = true;
	}

	lcd->retry_ms = clamp(2 * lcd->retry_ms, STNLCD_FIRST_RETRY_MS, STNLCD_LAST_RETRY_MS);
	delay = msecs_to_jiffies(lcd->retry_ms);
	WRITE_ONCE(lcd->not_before, jiffies + delay);
	mod_delayed_work(stnlcd_workqueue, &lcd->flush_work, delay);
}

/**
 * stnlcd_sync() - flush now, and wait for the glass
 * @lcd: the panel
 *
 * Context: Process. Calls &stnlcd_front_ops.draw.
 * Return: 0, the bus's error, -ENODEV after an unbind, or -EINTR.
 */
int stnlcd_sync(struct stnlcd *lcd)
{
	int ret = -ENODEV;

	if (mutex_lock_killable(&lcd->io_lock))
		return -EINTR;

	if (!lcd->gone) {
		/* This flush covers every change so far. */
		WRITE_ONCE(lcd->not_before, jiffies + stnlcd_frame_jiffies(lcd));
		cancel_delayed_work(&lcd->flush_work);

		ret = stnlcd_flush(lcd);
		stnlcd_flushed(lcd, ret);
	}
	mutex_unlock(&lcd->io_lock);

	return ret;
}

static void stnlcd_flush_work(struct work_struct *work)
{
	stnlcd_sync(container_of(to_delayed_work(work), struct stnlcd, flush_work));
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

/**
 * stnlcd_set_refresh() - have everything sent again at intervals
 * @lcd: the panel
 * @ms: the interval, or 0 for never
 */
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

	stnlcd_raise_doubt(lcd, STNLCD_REFRESH);

	scoped_guard(spinlock_irqsave, &lcd->lock)
		stnlcd_arm_refresh(lcd);
}

/**
 * stnlcd_flash_backlight() - light the backlight for a few seconds
 * @lcd: the panel
 *
 * Context: Any.
 */
void stnlcd_flash_backlight(struct stnlcd *lcd)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->wanted.flash = true;
		mod_delayed_work(stnlcd_workqueue, &lcd->flash_work,
				 msecs_to_jiffies(STNLCD_FLASH_MS));
	}
	stnlcd_changed(lcd);
}

static void stnlcd_flash_work(struct work_struct *work)
{
	struct stnlcd *lcd = container_of(to_delayed_work(work), struct stnlcd, flash_work);

	/* Another flash may have started while this waited for the lock. */
	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->wanted.flash = delayed_work_pending(&lcd->flash_work);
	stnlcd_hurry(lcd);
}

/**
 * stnlcd_init_works() - set up a panel's works, disabled
 * @lcd: the panel
 */
void stnlcd_init_works(struct stnlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->flush_work, stnlcd_flush_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, stnlcd_refresh_work);
	INIT_DELAYED_WORK(&lcd->flash_work, stnlcd_flash_work);
	lcd->not_before = jiffies;
	ratelimit_state_init(&lcd->reports, DEFAULT_RATELIMIT_INTERVAL, 1);
	ratelimit_set_flags(&lcd->reports, RATELIMIT_MSG_ON_RELEASE);
	stnlcd_disable_works(lcd);
}

/**
 * stnlcd_enable_works() - let changes lead to flushes
 * @lcd: the panel
 */
void stnlcd_enable_works(struct stnlcd *lcd)
{
	enable_delayed_work(&lcd->flush_work);
	enable_delayed_work(&lcd->refresh_work);
	enable_delayed_work(&lcd->flash_work);
}

/**
 * stnlcd_disable_works() - wait for the works, and ignore requests for more
 * @lcd: the panel
 */
void stnlcd_disable_works(struct stnlcd *lcd)
{
	disable_delayed_work_sync(&lcd->flush_work);
	disable_delayed_work_sync(&lcd->refresh_work);
	disable_delayed_work_sync(&lcd->flash_work);
}

/**
 * stnlcd_schedule_init() - make the workqueue that all panels share
 *
 * It is unbound, so one panel's slow bus does not hold up another's.
 *
 * Return: 0 or -ENOMEM.
 */
int __init stnlcd_schedule_init(void)
{
	stnlcd_workqueue = alloc_workqueue("stnlcd", WQ_UNBOUND, 0);

	return stnlcd_workqueue ? 0 : -ENOMEM;
}

/**
 * stnlcd_schedule_exit() - undo stnlcd_schedule_init()
 */
void stnlcd_schedule_exit(void)
{
	destroy_workqueue(stnlcd_workqueue);
}
