// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file operations of /dev/lcd.
 */
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "input/charlcd.h"
#include "panel.h"

/* A write of up to this size is atomic for other writers, for readers and on the display. */
#define ATOMIC_WRITE_BYTES	SZ_4K

/**
 * struct text_file - one open file
 * @text: the panel, to which the file holds a reference
 * @writer: the file's protocol state, guarded by the panel's lock
 * @exclusive: the file is open for writing without O_APPEND, so other such opens fail
 */
struct text_file {
	struct stnlcd_text *text;
	struct stnlcd_charlcd writer;
	bool exclusive;
};

static struct text_file *to_text_file(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

/* The kernel's own encoder would make the module depend on NLS. */
static void seq_put_utf8(struct seq_file *seq, u32 ch)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int tail = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	seq_putc(seq, lead[tail] | ch >> 6 * tail);
	while (tail--)
		seq_putc(seq, 0x80 | (ch >> 6 * tail & 0x3f));
}

static int text_show(struct seq_file *seq, void *unused)
{
	struct text_file *tf = seq->private;
	struct stnlcd_text *text = tf->text;
	const struct stnlcd_screen *screen = text->screen;

	guard(mutex)(&text->lock);

	for (int y = 0; y < screen->rows; y++) {
		int length = stnlcd_screen_length(screen, y);

		for (int x = 0; x < length; x++) {
			u32 cell = stnlcd_screen_cell(screen, x, y) & ~STNLCD_STYLES;

			seq_put_utf8(seq, stnlcd_rom_character(&text->output->rom, cell));
		}
		seq_putc(seq, '\n');
	}
	return 0;
}

static ssize_t text_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (stnlcd_is_unbound(to_text_file(iocb->ki_filp)->text->lcd))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

/* Libraries seek to the end before they append, and tolerate no error but ESPIPE. */
static loff_t text_llseek(struct file *file, loff_t offset, int whence)
{
	if (!(file->f_mode & FMODE_READ) || whence == SEEK_END)
		return -ESPIPE;

	return seq_lseek(file, offset, whence);
}

static void act_on_requests(struct stnlcd *lcd, unsigned int requests)
{
	if (requests & (STNLCD_REQ_LIGHT_ON | STNLCD_REQ_LIGHT_OFF))
		stnlcd_set_backlight(lcd, requests & STNLCD_REQ_LIGHT_ON);
	if (requests & STNLCD_REQ_FLASH)
		stnlcd_flash_backlight(lcd);
	if (requests & STNLCD_REQ_REINIT)
		stnlcd_reinit(lcd);
}

/*
 * Blank lines are treated specially at the end of a write. So a chunk other than the last
 * leaves its trailing blank lines to the next chunk, unless it contains nothing else.
 *
 * Return: the number of bytes consumed.
 */
static size_t write_chunk(struct text_file *tf, const u8 *bytes, size_t len, bool first, bool last)
{
	struct stnlcd_charlcd *writer = &tf->writer;
	struct stnlcd_text *text = tf->text;
	size_t blanks;

	guard(mutex)(&text->lock);

	if (first)
		stnlcd_charlcd_begin(writer, text->screen, text->encoding, bytes, len);

	blanks = stnlcd_decode_blank_lines(&writer->stream.decoder, bytes, len, !first);
	if (blanks && !last)
		len = blanks;
	stnlcd_charlcd_write(writer, text->screen, bytes, blanks);
	stnlcd_charlcd_write_blanks(writer, text->screen, bytes + blanks, len - blanks);

	act_on_requests(text->lcd, writer->requests);
	writer->requests = 0;
	return len;
}

static ssize_t text_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE_BYTES);
	struct text_file *tf = to_text_file(iocb->ki_filp);
	struct stnlcd *lcd = tf->text->lcd;
	ssize_t done = 0;

	if (stnlcd_is_unbound(lcd))
		return -ENODEV;
	if (!size)
		return 0;

	u8 *chunk __free(kfree) = kmalloc(size, GFP_KERNEL);
	if (!chunk)
		return -ENOMEM;

	for (;;) {
		size_t len = copy_from_iter(chunk, size, from);
		size_t taken;

		if (!len)
			return done ? done : -EFAULT;

		taken = write_chunk(tf, chunk, len, !done, !iov_iter_count(from));
		iov_iter_revert(from, len - taken);
		stnlcd_tty_update_size(tf->text);
		stnlcd_mark_dirty(lcd);
		done += taken;

		if (!iov_iter_count(from) || signal_pending(current) || stnlcd_is_unbound(lcd))
			return done;
		cond_resched();
	}
}

static int text_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return stnlcd_sync(to_text_file(file)->text->lcd);
}

static int begin_writing(struct text_file *tf)
{
	struct stnlcd_text *text = tf->text;

	guard(mutex)(&text->lock);

	if (tf->exclusive) {
		if (text->has_exclusive_writer)
			return -EBUSY;
		text->has_exclusive_writer = true;
	}

	stnlcd_text_end_banner(text);
	return 0;
}

static void end_writing(struct text_file *tf)
{
	struct stnlcd_text *text = tf->text;

	guard(mutex)(&text->lock);

	if (tf->exclusive)
		text->has_exclusive_writer = false;
	if (stnlcd_charlcd_end(&tf->writer, text->screen))
		stnlcd_mark_dirty(text->lcd);
	stnlcd_flush_now(text->lcd);
}

/* misc_open() holds its lock during this call, so the panel cannot be unregistered and freed. */
static int text_open(struct inode *inode, struct file *file)
{
	struct stnlcd_text *text = container_of(file->private_data, struct stnlcd_text, misc);
	struct text_file *tf __free(kfree) = kzalloc(sizeof(*tf), GFP_KERNEL);
	int ret;

	if (!tf)
		return -ENOMEM;

	tf->text = text;
	file->private_data = NULL;
	ret = single_open(file, text_show, tf);
	if (ret)
		return ret;

	if (file->f_mode & FMODE_WRITE) {
		tf->exclusive = !(file->f_flags & O_APPEND);
		ret = begin_writing(tf);
		if (ret) {
			single_release(inode, file);
			return ret;
		}
	}

	stnlcd_get(text->lcd);
	tf = NULL;	/* The file owns it now. */
	return 0;
}

static int text_release(struct inode *inode, struct file *file)
{
	struct text_file *tf = to_text_file(file);

	if (file->f_mode & FMODE_WRITE)
		end_writing(tf);
	stnlcd_put(tf->text->lcd);
	kfree(tf);
	return single_release(inode, file);
}

const struct file_operations stnlcd_text_fops = {
	.owner		= THIS_MODULE,
	.open		= text_open,
	.release	= text_release,
	.read_iter	= text_read_iter,
	.write_iter	= text_write_iter,
	.llseek		= text_llseek,
	.fsync		= text_fsync,
};
