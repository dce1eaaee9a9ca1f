// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's files in debugfs, and the requests that they take.
 */
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define SIM_MAX_REQUEST	64

static int sim_clear_counters(struct sim *sim, const char *request)
{
	if (!sysfs_streq(request, "clear"))
		return -EINVAL;

	sim->counters = (struct sim_counters) { };
	lcdm_clear_stats(sim->model);

	return 0;
}

static int sim_clear_violations(struct sim *sim, const char *request)
{
	if (!sysfs_streq(request, "clear"))
		return -EINVAL;

	memset(sim->breaches, 0, sizeof(sim->breaches));
	lcdm_clear_violations(sim->model);

	return 0;
}

/* @request is "<disturbance> [<seed>]". */
static int sim_disturb(struct sim *sim, const char *request)
{
	char name[32];
	u32 seed = 0;
	int what;

	if (sscanf(request, "%31s %u", name, &seed) < 1)
		return -EINVAL;

	what = match_string(lcdm_disturbance_names, LCDM_NR_DISTURBANCES, name);
	if (what < 0)
		return what;

	/* The present may be past edges that a slow host has yet to hand to the model. */
	if (!lcdm_disturb(sim->model, sim->wire_at ?: ktime_get_ns(), what, seed))
		return -EOPNOTSUPP;

	return 0;
}

/* Each function runs under the lock, except a store that sleeps. */
static const struct sim_file_type {
	const char *name;
	void (*show)(struct seq_file *s, struct sim *sim);
	int (*store)(struct sim *sim, const char *request);
	bool store_sleeps;
} sim_file_types[] = {
	{ "glass", sim_show_glass },
	{ "dots", sim_show_dots },
	{ "icons", sim_show_icons },
	{ "text", sim_show_text },
	{ "cells", sim_show_cells },
	{ "state", sim_show_state },
	{ "registers", sim_show_registers },
	{ "bytes", sim_show_bytes },
	{ "counters", sim_show_counters, sim_clear_counters },
	{ "violations", sim_show_violations, sim_clear_violations },
	{ "disturb", NULL, sim_disturb },
	{ "fail", NULL, sim_plan_fault },
	{ "plug", NULL, sim_i2c_plug },
	{ "provoke", NULL, sim_provoke, true },
};

struct sim_file {
	struct sim *sim;
	const struct sim_file_type *type;
};

static int sim_file_show(struct seq_file *s, void *unused)
{
	const struct sim_file *file = s->private;
	struct sim *sim = file->sim;
	unsigned long flags;

	if (!file->type->show)
		return -EINVAL;

	spin_lock_irqsave(&sim->lock, flags);
	sim_catch_up(sim);
	file->type->show(s, sim);
	spin_unlock_irqrestore(&sim->lock, flags);

	return 0;
}

/* With room for the whole glass from the start, it is rendered only once. */
static int sim_file_open(struct inode *inode, struct file *filp)
{
	return single_open_size(filp, sim_file_show, inode->i_private, SZ_16K);
}

static int sim_file_store(const struct sim_file *file, const char *request)
{
	struct sim *sim = file->sim;
	unsigned long flags;
	int ret;

	if (file->type->store_sleeps)
		return file->type->store(sim, request);

	spin_lock_irqsave(&sim->lock, flags);
	sim_catch_up(sim);
	ret = file->type->store(sim, request);
	spin_unlock_irqrestore(&sim->lock, flags);

	return ret;
}

static ssize_t sim_file_write(struct file *filp, const char __user *buf, size_t count, loff_t *pos)
{
	const struct sim_file *file = file_inode(filp)->i_private;

	if (!file->type->store || count > SIM_MAX_REQUEST)
		return -EINVAL;

	char *request __free(kfree) = memdup_user_nul(buf, count);
	if (IS_ERR(request))
		return PTR_ERR(request);

	return sim_file_store(file, request) ?: count;
}

static const struct file_operations sim_file_ops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void sim_remove_debugfs(void *dir)
{
	debugfs_remove(dir);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	struct sim_file *files;
	struct dentry *dir;
	unsigned int i;

	files = devm_kcalloc(sim->dev, ARRAY_SIZE(sim_file_types), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	dir = debugfs_create_dir(sim->label, root);
	for (i = 0; i < ARRAY_SIZE(sim_file_types); i++) {
		const struct sim_file_type *type = &sim_file_types[i];

		files[i] = (struct sim_file) { sim, type };
		debugfs_create_file(type->name, (type->show ? 0400 : 0) | (type->store ? 0200 : 0),
				    dir, &files[i], &sim_file_ops);
	}

	return devm_add_action_or_reset(sim->dev, sim_remove_debugfs, dir);
}
