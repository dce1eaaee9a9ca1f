// SPDX-License-Identifier: GPL-2.0-only
/*
 * Planning an update.
 *
 * Between two bytes that differ, the choice is to send the bytes in between
 * again or to seek past them. The counter ends up in the same place either way,
 * so taking the cheaper at each gap gives the cheapest ascending update.
 */
#include "../chips/chip.h"
#include "plan.h"

/* Return the first address from @address on that differs, or else the size of the RAM. */
static u16 stnlcd_plan_find(const struct stnlcd_plan *plan, u16 address)
{
	for (; address < plan->ctrl->chip->ram_size; address++) {
		u8 wrong = plan->wanted[address] ^ plan->shadow[address];

		if (wrong && (wrong & plan->ctrl->chip->ops.ram_bits(plan->ctrl, address)))
			break;
	}

	return address;
}

/*
 * Return true if sending the bytes from @from to @to again is possible, and costs no more
 * than a seek plus @extra_bytes.
 */
static bool stnlcd_plan_resends_gap(const struct stnlcd_plan *plan, u16 from, u16 to,
				    unsigned int extra_bytes)
{
	const struct stnlcd_chip_ops *ops = &plan->ctrl->chip->ops;
	unsigned int seek_bytes;

	if (from == to)
		return true;

	seek_bytes = ops->seek_bytes ? ops->seek_bytes(plan->ctrl, from, to) : 1;
	if (from > to || to - from > seek_bytes + extra_bytes)
		return false;

	for (; from < to; from++)
		if (!ops->ram_bits(plan->ctrl, from) || ops->advance(plan->ctrl, from) != from + 1)
			return false;

	return true;
}

/**
 * stnlcd_plan_next() - find the next run to send
 * @plan: the update
 * @counter: the chip's address counter, or %STNLCD_NO_ADDRESS
 * @run: the previous run, or zeroes at first; replaced by the next
 *
 * Return: false if there is none.
 */
bool stnlcd_plan_next(const struct stnlcd_plan *plan, u16 counter, struct stnlcd_run *run)
{
	const struct stnlcd_chip *chip = plan->ctrl->chip;
	u16 next = stnlcd_plan_find(plan, run->end);

	if (next == chip->ram_size)
		return false;

	run->start = stnlcd_plan_resends_gap(plan, counter, next, 0) ? counter : next;

	do {
		counter = chip->ops.advance(plan->ctrl, next);
		run->end = next + 1;
		next = stnlcd_plan_find(plan, run->end);
	} while (next < chip->ram_size && counter == run->end &&
		 stnlcd_plan_resends_gap(plan, counter, next, plan->restart_bytes));

	return true;
}
