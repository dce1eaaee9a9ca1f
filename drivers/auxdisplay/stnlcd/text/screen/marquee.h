/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The movement of rows that are longer than the glass.
 */
#ifndef STNLCD_TEXT_MARQUEE_H
#define STNLCD_TEXT_MARQUEE_H

#include "screen.h"

#define STNLCD_MARQUEE_PAUSE	4	/* extra steps for which the start of a row stands */
#define STNLCD_MARQUEE_GAP	3	/* blanks between its end and its start */

/**
 * struct stnlcd_marquee - how far one row has moved; it starts as zeroes
 * @period: the number of cells after which it repeats, or 0 if it fits
 * @offset: the cell that is in the first column, while it does not fit
 * @pause: the steps left before it moves
 * @prefix: the low byte of each of its first cells, by which a new text is known
 */
struct stnlcd_marquee {
	u8 period;
	u8 offset;
	u8 pause;
	u8 prefix[STNLCD_MAX_COLUMNS];
};

bool stnlcd_marquee_update(struct stnlcd_marquee *rows, const struct stnlcd_screen *screen,
			   bool step);

#endif /* STNLCD_TEXT_MARQUEE_H */
