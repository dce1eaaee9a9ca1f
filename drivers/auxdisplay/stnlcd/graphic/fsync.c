// SPDX-License-Identifier: GPL-2.0-only
/*
 * An fsync() for /dev/fbN that waits for the display and reports bus errors. It is
 * only for builds outside the kernel's tree: see CONFIG_STNLCD_FB_FSYNC.
 *
 * &fb_ops has no hook for fsync(), so each file that is opened on a panel gets a copy
 * of fbdev's file operations with this fsync() in it. &fb_ops.fb_open is not passed
 * the file, so it creates a dummy file, the token, and drops it at once. The kernel
 * defers the token's release until the task returns from open(), when the new file
 * can be found in the descriptor table. A file that never enters that table, such
 * as an io_uring direct descriptor, keeps fbdev's fsync().
 */

#include <linux/anon_inodes.h>
#include <linux/fdtable.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "panel.h"

/* This lock guards the one-time setup of the two variables below. */
static DEFINE_SPINLOCK(fops_lock);

/* fbdev does not export its file operations, so they are taken from the first file. */
static const struct file_operations *fbdev_fops;

/* This is a complete copy, so it has every operation that the running kernel's fbdev has. */
static struct file_operations stnlcd_file_fops;

static int stnlcd_file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct fb_info *info = file->private_data;

	return stnlcd_fb_wait(info->par);
}

/* Make the copy on the first call. Return true if it is a copy of @fops. */
static bool copy_fops(const struct file_operations *fops)
{
	spin_lock(&fops_lock);
	if (!fbdev_fops) {
		fbdev_fops = fops;
		stnlcd_file_fops = *fops;
		stnlcd_file_fops.owner = THIS_MODULE;
		stnlcd_file_fops.fsync = stnlcd_file_fsync;
	}
	spin_unlock(&fops_lock);

	return fops == fbdev_fops;
}

/*
 * iterate_fd() holds the lock of the descriptor table, so the file stays open. A thread
 * that is already using the file works with either set of operations.
 */
static int install_fops(const void *unused, struct file *file, unsigned int fd)
{
	const struct file_operations *fops = READ_ONCE(file->f_op);
	const struct fb_info *info = file->private_data;

	if (fops->fsync != fb_deferred_io_fsync || info->fbops->fb_open != stnlcd_fb_open ||
	    !copy_fops(fops))
		return 0;

	/*
	 * After a fork, two tasks can race to change one file, and only one may move the module
	 * reference. Release ordering makes the copy visible before the pointer to it.
	 */
	if (cmpxchg_release(&file->f_op, fops, &stnlcd_file_fops) == fops) {
		__module_get(THIS_MODULE);
		fops_put(fops);
	}
	return 0;
}

static int stnlcd_token_release(struct inode *inode, struct file *token)
{
	return iterate_fd(current->files, 0, install_fops, NULL);
}

static const struct file_operations stnlcd_token_fops = {
	.owner = THIS_MODULE,
	.release = stnlcd_token_release,
};

int stnlcd_fb_open(struct fb_info *info, int user)
{
	struct file *token;

	if (!user)
		return 0;

	token = anon_inode_getfile("[stnlcd]", &stnlcd_token_fops, NULL, O_RDONLY);
	if (IS_ERR(token))
		return PTR_ERR(token);

	fput(token);
	return 0;
}
