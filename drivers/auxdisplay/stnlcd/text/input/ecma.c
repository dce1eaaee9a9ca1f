// SPDX-License-Identifier: GPL-2.0-only
/*
 * The control sequences that both protocols take from ECMA-48.
 */
#include "stream.h"

/*
 * If the sequence is a cursor movement, apply it to @x and @y and return true. The result
 * may be outside the screen, so the caller must clamp it.
 */
bool stnlcd_ecma_move(u8 final, const u8 *args, int *x, int *y)
{
	int n = args[0] ?: 1;

	switch (final) {
	case 'A':
	case 'B':
	case 'e':
		*y += final == 'A' ? -n : n;
		return true;
	case 'C':
	case 'D':
	case 'a':
		*x += final == 'D' ? -n : n;
		return true;
	case 'E':
	case 'F':
		*x = 0;
		*y += final == 'F' ? -n : n;
		return true;
	case 'G':
	case '`':
		*x = n - 1;
		return true;
	case 'H':
	case 'f':
		*x = args[1] - 1;
		fallthrough;
	case 'd':
		*y = n - 1;
		return true;
	}
	return false;
}

/* @part is 0 to erase from the cursor on, 1 to erase up to the cursor, and 2 to erase all. */
static void erase_in_row(struct stnlcd_screen *screen, u8 part)
{
	if (part <= 2)
		stnlcd_screen_erase(screen, screen->y, part == 0 ? screen->x : 0,
				    part == 1 ? screen->x + 1 : screen->width);
}

static void erase_in_screen(struct stnlcd_screen *screen, u8 part)
{
	/* The "clear" command usually goes home and erases from there. */
	if (part == 2 || (part == 0 && screen->x == 0 && screen->y == 0))
		screen->clears++;

	erase_in_row(screen, part);
	for (int y = 0; y < screen->rows && part <= 2; y++)
		if (y != screen->y && part != (y < screen->y ? 0 : 1))
			stnlcd_screen_erase(screen, y, 0, screen->width);
}

/* Erase, insert or delete cells at the cursor. Other sequences are ignored. */
void stnlcd_ecma_edit(struct stnlcd_screen *screen, u8 final, const u8 *args)
{
	int n = args[0] ?: 1;

	switch (final) {
	case 'J':
		erase_in_screen(screen, args[0]);
		break;
	case 'K':
		erase_in_row(screen, args[0]);
		break;
	case 'X':
		stnlcd_screen_erase(screen, screen->y, screen->x, screen->x + n);
		break;
	case '@':
		stnlcd_screen_insert_cells(screen, n);
		break;
	case 'P':
		stnlcd_screen_insert_cells(screen, -n);
		break;
	}
}

/* Show the underline cursor, or hide both. */
void stnlcd_ecma_show_cursor(struct stnlcd_screen *screen, bool show)
{
	screen->underline = show;
	screen->blink &= show;
}
