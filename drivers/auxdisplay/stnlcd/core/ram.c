// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping the chip's RAM and its shadow equal, and checking that they are.
 */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "internal.h"
#include "plan.h"

/* If the cells were last all sent this long ago, a clear sends them all again. */
#define STNLCD_CELLS_RESEND_S	30

static void stnlcd_ram_write(struct stnlcd_ctrl *ctrl, u16 address, const u8 *data, size_t len)
{
	const struct stnlcd_chip_ops *ops = &ctrl->chip->ops;

	stnlcd_seek(ctrl, address);
	if (ops->write)
		ops->write(ctrl, data, len);
	else
		stnlcd_bus_data(ctrl->bus, data, len);
	ctrl->counter = ops->advance(ctrl, address + len - 1);
}

/*
 * A read is valid only after a seek, and a dummy read moves the address counter too. The
 * end of chip select may undo a dummy read, so each message begins with its own.
 */
static void stnlcd_ram_read(struct stnlcd_ctrl *ctrl, u16 address, u8 *data, size_t len)
{
	size_t dummy = ctrl->chip->dummy_read;
	size_t most = ctrl->bus->queue_size - dummy;
	size_t done;

	for (done = 0; done < len; done += most) {
		ctrl->counter = STNLCD_NO_ADDRESS;
		stnlcd_seek(ctrl, address + done);
		stnlcd_bus_read(ctrl->bus, true, dummy, data + done, min(len - done, most));
	}
	ctrl->counter = STNLCD_NO_ADDRESS;
}

/* Make a part of the shadow differ from the frame in every bit, so that it is sent. */
static void stnlcd_ram_invalidate(struct stnlcd *lcd, unsigned int start, unsigned int len)
{
	for (unsigned int i = start; i < start + len; i++)
		lcd->shadow[i] = ~lcd->frame.ram[i];
}

/*
 * Without a valid shadow, all of the RAM is sent.
 *
 * Noise can put junk in the chip's RAM, and the shadow does not record it. With charlcd a
 * clear wipes the junk. So here a clear sends every cell again, unless that was done
 * recently.
 */
static void stnlcd_ram_choose_resend(struct stnlcd *lcd)
{
	const struct stnlcd_text_layout *layout = &lcd->ctrl.text;
	bool cleared = lcd->frame.clears != lcd->clears_seen;
	u64 now = get_jiffies_64();

	lcd->clears_seen = lcd->frame.clears;
	if (lcd->shadow_valid &&
	    (!cleared || now - lcd->cells_sent_at < STNLCD_CELLS_RESEND_S * HZ))
		return;

	if (!lcd->shadow_valid || lcd->ctrl.chip->graphic)
		stnlcd_ram_invalidate(lcd, 0, lcd->ctrl.chip->ram_size);
	for (unsigned int line = 0; line < layout->lines; line++)
		stnlcd_ram_invalidate(lcd, layout->line_address[line], layout->columns);

	/* Junk that was written has also moved the address counter. */
	if (lcd->shadow_valid)
		lcd->ctrl.counter = STNLCD_NO_ADDRESS;
	lcd->cells_sent_at = now;
}

/* Send what differs between the frame and the shadow. */
void stnlcd_ram_update(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	const struct stnlcd_plan plan = {
		.ctrl = ctrl,
		.wanted = lcd->frame.ram,
		.shadow = lcd->shadow,
		.restart_bytes = 2 * ctrl->bus->rs_change_ns / ctrl->bus->byte_ns,
	};
	struct stnlcd_run run = { };

	stnlcd_ram_choose_resend(lcd);

	while (stnlcd_plan_next(&plan, ctrl->counter, &run))
		stnlcd_ram_write(ctrl, run.start, plan.wanted + run.start, run.end - run.start);

	memcpy(lcd->shadow, plan.wanted, ctrl->chip->ram_size);
	lcd->shadow_valid = true;
}

/*
 * Find out whether a chip is there, by writing to its RAM and reading that back. Floating
 * lines may keep one value for a while, so this writes two. The display must be off and the
 * shadow invalid.
 */
bool stnlcd_ram_reads_back(struct stnlcd *lcd)
{
	static const u8 pattern[] = { 0x5a, 0xa3 };
	u8 found[sizeof(pattern)];

	stnlcd_ram_write(&lcd->ctrl, 0, pattern, sizeof(pattern));
	stnlcd_ram_read(&lcd->ctrl, 0, found, sizeof(found));

	return !memcmp(pattern, found, sizeof(pattern));
}

/**
 * stnlcd_ram_verify() - compare the chip's RAM with the shadow
 * @lcd: a readable panel with a valid shadow
 * @report: gets a line for each byte that differs; may be NULL
 *
 * Return: how many bytes differ, which means nothing if the bus has failed.
 */
unsigned int stnlcd_ram_verify(struct stnlcd *lcd, struct seq_file *report)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	const struct stnlcd_chip *chip = ctrl->chip;
	unsigned int start, len, i, wrong = 0;
	u8 found[STNLCD_MAX_STRIDE];

	for (start = 0; start < chip->ram_size; start += len) {
		len = 1;
		if (!chip->ops.ram_bits(ctrl, start))
			continue;

		while (len < sizeof(found) &&
		       chip->ops.advance(ctrl, start + len - 1) == start + len)
			len++;
		stnlcd_ram_read(ctrl, start, found, len);

		for (i = 0; i < len; i++) {
			u8 bits = chip->ops.ram_bits(ctrl, start + i);
			u8 expected = lcd->shadow[start + i] & bits;

			if ((found[i] & bits) == expected)
				continue;

			wrong++;
			if (report)
				seq_printf(report, "%03x: chip %02x, shadow %02x\n", start + i,
					   found[i] & bits, expected);
		}
	}

	return wrong;
}
