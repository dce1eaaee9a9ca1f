// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applying a device-tree overlay from user space, for which mainline has no file.
 */
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_MAX_OVERLAY	SZ_64K

/* Guards sim_overlay_id, which is 0 while no overlay is applied. */
static DEFINE_MUTEX(sim_overlay_lock);
static int sim_overlay_id;

int sim_remove_overlay(void)
{
	guard(mutex)(&sim_overlay_lock);

	return sim_overlay_id ? of_overlay_remove(&sim_overlay_id) : 0;
}

static int sim_apply_overlay(const void *blob, size_t size)
{
	guard(mutex)(&sim_overlay_lock);

	if (sim_overlay_id)
		return -EBUSY;

	return of_overlay_fdt_apply(blob, size, &sim_overlay_id, NULL);
}

/* Takes a whole blob, which replaces the last one, or "none". */
static ssize_t sim_overlay_write(struct file *filp, const char __user *buf, size_t count,
				 loff_t *pos)
{
	int ret;

	if (count > SIM_MAX_OVERLAY)
		return -EFBIG;

	char *blob __free(kfree) = memdup_user_nul(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = sim_remove_overlay();
	if (!ret && !sysfs_streq(blob, "none"))
		ret = sim_apply_overlay(blob, count);

	return ret ?: count;
}

static const struct file_operations sim_overlay_ops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
};

void sim_add_overlay_file(struct dentry *root)
{
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		debugfs_create_file("overlay", 0200, root, NULL, &sim_overlay_ops);
}
