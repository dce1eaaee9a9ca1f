/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The marquee, which scrolls rows that are wider than the display sideways.
 */
#ifndef STNLCD_TEXT_MARQUEE_H
#define STNLCD_TEXT_MARQUEE_H

#include "screen.h"

#define STNLCD_MARQUEE_PAUSE	4	/* extra steps for which a row waits at its start */
#define STNLCD_MARQUEE_GAP	3	/* blanks between the end of the text and its repeat */

/**
 * struct stnlcd_marquee - the scroll position of one row, initially all zeroes
 * @period: the number of cells after which the text repeats, or 0 if the row fits
 * @offset: the index of the cell in the first column, if @period is not 0
 * @pause: the number of steps left before the row starts to move
 * @prefix: the low byte of each of the first cells, used to detect a new text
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
