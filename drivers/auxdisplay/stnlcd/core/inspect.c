// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading the status and the RAM of a chip that has read-back, and their files in debugfs.
 */
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "internal.h"

static struct dentry *stnlcd_debugfs_root;

/* Returns the status byte, or an errno. The chip must have one, and be readable. */
int stnlcd_read_status(struct stnlcd *lcd)
{
	u8 status;
	int ret;

	lockdep_assert_held(&lcd->io_lock);

	if (lcd->power == STNLCD_POWER_DOWN || lcd->power == STNLCD_POWER_UNKNOWN)
		return -EBUSY;

	stnlcd_bus_read(lcd->ctrl.bus, false, 0, &status, 1);
	ret = stnlcd_commit(lcd);
	if (ret) {
		stnlcd_retry_on_error(lcd, ret);
		return ret;
	}

	return status;
}

static int stnlcd_verify_show(struct seq_file *file, void *unused)
{
	struct stnlcd *lcd = file->private;
	unsigned int wrong;
	int ret;

	guard(mutex)(&lcd->io_lock);

	if (!lcd->shadow_valid || lcd->power == STNLCD_POWER_UNKNOWN)
		return -EBUSY;

	wrong = stnlcd_ram_verify(lcd, file);
	ret = stnlcd_commit(lcd);
	if (ret) {
		stnlcd_retry_on_error(lcd, ret);
		return ret;
	}

	seq_printf(file, "%u bytes differ\n", wrong);

	/* Reading has moved the cursor. */
	stnlcd_flush_now(lcd);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stnlcd_verify);

static int stnlcd_status_show(struct seq_file *file, void *unused)
{
	struct stnlcd *lcd = file->private;
	int status;

	guard(mutex)(&lcd->io_lock);

	status = stnlcd_read_status(lcd);
	if (status < 0)
		return status;

	seq_printf(file, "%02x\n", status);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stnlcd_status);

static void stnlcd_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

/* Only a panel with read-back has anything to show, so the others get no directory. */
int devm_stnlcd_debugfs_add(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	struct dentry *dir;

	if (!ctrl->bus->readable)
		return 0;

	dir = debugfs_create_dir(dev_name(ctrl->dev), stnlcd_debugfs_root);
	debugfs_create_file("verify", 0400, dir, lcd, &stnlcd_verify_fops);
	if (ctrl->chip->has_status)
		debugfs_create_file("status", 0400, dir, lcd, &stnlcd_status_fops);

	return devm_add_action_or_reset(ctrl->dev, stnlcd_debugfs_remove, dir);
}

void __init stnlcd_debugfs_init(void)
{
	stnlcd_debugfs_root = debugfs_create_dir("stnlcd", NULL);
}

void stnlcd_debugfs_exit(void)
{
	debugfs_remove(stnlcd_debugfs_root);
}
