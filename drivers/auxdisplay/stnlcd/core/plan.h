/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Planning an update: which runs of RAM to send. This code does no I/O.
 */
#ifndef STNLCD_PLAN_H
#define STNLCD_PLAN_H

#include <linux/types.h>

struct stnlcd_ctrl;

/**
 * struct stnlcd_plan - an update to plan
 * @ctrl: the chip whose RAM it is
 * @wanted: an image of what the RAM should hold
 * @shadow: an image of what it holds now
 * @restart_bytes: the cost of interrupting data with commands, beyond their bytes
 */
struct stnlcd_plan {
	const struct stnlcd_ctrl *ctrl;
	const u8 *wanted;
	const u8 *shadow;
	unsigned int restart_bytes;
};

/**
 * struct stnlcd_run - bytes that are sent after one seek
 * @start: the address of the first
 * @end: the address after the last
 */
struct stnlcd_run {
	u16 start;
	u16 end;
};

bool stnlcd_plan_next(const struct stnlcd_plan *plan, u16 counter, struct stnlcd_run *run);

#endif /* STNLCD_PLAN_H */
