// SPDX-License-Identifier: GPL-2.0-only
/*
 * The movement of rows that are longer than the glass.
 */
#include "marquee.h"

/*
 * A new text must be read from its start, but a row that holds a clock is
 * rewritten all the time and must still get to its end. Most of the first
 * cells change in the one case, and few in the other.
 */
static bool update_prefix(struct stnlcd_marquee *row, const struct stnlcd_screen *screen, int y)
{
	int changed = 0;

	for (int x = 0; x < screen->columns; x++) {
		u8 low_byte = screen->cells[y][x];

		changed += row->prefix[x] != low_byte;
		row->prefix[x] = low_byte;
	}
	return changed > screen->columns / 2;
}

static void update_row(struct stnlcd_marquee *row, const struct stnlcd_screen *screen, int y,
		       bool step)
{
	int length = stnlcd_screen_length(screen, y);

	/* A row that fits remembers the last long text, and its place, in case it comes back. */
	row->period = length > screen->columns ? length + STNLCD_MARQUEE_GAP : 0;
	if (!row->period)
		return;

	if (step && row->pause)
		row->pause--;
	else if (step)
		row->offset++;

	if (update_prefix(row, screen, y) || (step && row->offset >= row->period)) {
		row->offset = 0;
		row->pause = STNLCD_MARQUEE_PAUSE;
	}
}

/**
 * stnlcd_marquee_update() - follow changes of the screen, and of time
 * @rows: the position of each
 * @screen: the text
 * @step: it is time for the rows to move
 *
 * Return: true if any row needs further steps.
 */
bool stnlcd_marquee_update(struct stnlcd_marquee *rows, const struct stnlcd_screen *screen,
			   bool step)
{
	bool moving = false;

	for (int y = 0; y < screen->rows; y++) {
		update_row(&rows[y], screen, y, step);
		if (rows[y].period)
			moving = true;
	}
	return moving;
}
