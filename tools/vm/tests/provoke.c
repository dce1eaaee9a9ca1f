// SPDX-License-Identifier: GPL-2.0-only
/*
 * Commits the fault whose name is written to its parameter, to show that the
 * guest's kernel reports it and that the report fails a run. Never load it on
 * a real machine.
 */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/workqueue.h>

/* The compiler must not see these values, or it removes the faults. */
static int *pointer;
static int number = 40;

static void warn(void)
{
	WARN_ON(READ_ONCE(number));
}

static void oops(void)
{
	WRITE_ONCE(pointer, NULL);
	WRITE_ONCE(number, *READ_ONCE(pointer));
}

static void use_after_free(void)
{
	WRITE_ONCE(pointer, kzalloc(sizeof(*pointer), GFP_KERNEL));
	kfree(pointer);
	WRITE_ONCE(number, *READ_ONCE(pointer));
}

static void wide_shift(void)
{
	WRITE_ONCE(number, 1 << READ_ONCE(number));
}

static void nest(struct mutex *outer, struct mutex *inner)
{
	guard(mutex)(outer);
	guard(mutex)(inner);
}

static void lock_inversion(void)
{
	static DEFINE_MUTEX(one); /* guards nothing */
	static DEFINE_MUTEX(other); /* guards nothing */

	nest(&one, &other);
	nest(&other, &one);
}

static void atomic_sleep(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

static void free_live_work(void)
{
	struct delayed_work *work = kzalloc(sizeof(*work), GFP_KERNEL);

	if (!work)
		return;
	INIT_DELAYED_WORK(work, NULL);
	queue_delayed_work(system_long_wq, work, 3600 * HZ);
	kfree(work);
}

/* Many objects, because a stale copy of a pointer may hide any one of them. */
static void leak(void)
{
	for (int i = 0; i < 8; i++)
		WRITE_ONCE(pointer, kzalloc(200, GFP_KERNEL));
}

static const struct {
	const char *name;
	void (*commit)(void);
} faults[] = {
	{ "warn", warn },
	{ "oops", oops },
	{ "use-after-free", use_after_free },
	{ "wide-shift", wide_shift },
	{ "lock-inversion", lock_inversion },
	{ "atomic-sleep", atomic_sleep },
	{ "free-live-work", free_live_work },
	{ "leak", leak },
};

static int fault_set(const char *name, const struct kernel_param *param)
{
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		if (sysfs_streq(name, faults[i].name)) {
			faults[i].commit();
			return 0;
		}
	}
	return -EINVAL;
}

static const struct kernel_param_ops fault_ops = { .set = fault_set };
module_param_cb(fault, &fault_ops, NULL, 0200);

MODULE_DESCRIPTION("Faults on demand, for testing the test guest");
MODULE_LICENSE("GPL");
