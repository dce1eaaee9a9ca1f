// SPDX-License-Identifier: GPL-2.0-only
/*
 * The marquee, which scrolls rows that are wider than the display sideways.
 */
#include "marquee.h"

/*
 * Record the first cells of the row, and return true if most of them have changed. That
 * tells a new text, which must be shown from its start, from a small update such as a
 * ticking clock, which must not stop the row from reaching its end.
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

	/* A row that fits keeps its prefix and offset, in case the same long text comes back. */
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

/* Update each of @rows from @screen, and advance them if @step. Return: true if any scrolls. */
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
