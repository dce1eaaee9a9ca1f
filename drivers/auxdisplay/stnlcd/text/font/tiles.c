// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters that fill a cell of 6x8 dots to its edges, and so join their neighbours.
 */
#include "font.h"
#include "tables.h"

/* The dots from column @x0 and row @y0 up to, but not including, @x1 and @y1. */
static u64 area(int x0, int y0, int x1, int y1)
{
	u64 dots = 0;

	for (int y = y0; y < y1; y++)
		dots |= STNLCD_ROW(y, (STNLCD_TILE_ROW >> x0) & ~(STNLCD_TILE_ROW >> x1));
	return dots;
}

enum arm { LEFT, UP, RIGHT, DOWN, NR_ARMS };
enum weight { LIGHT = 'l', HEAVY = 'h', DOUBLE = 'd' };

#define FIRST_BOX	0x2500
#define BOXES_PER_LINE	16

/* The weight of each box-drawing character's arms. Dashes and arcs are too fine to show. */
static const char arms[][NR_ARMS][BOXES_PER_LINE + 1] = {
	/* ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏ */
	{ "lh..lh..lh......", "..lh..lh..lh....", "lh..lh..lh..lhlh", "..lh..lh..lhllhh" },
	/* ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟ */
	{ "lhlh....lhlh....", "....llhhllhhllhl", "....lhlh....lhll", "llhh........lllh" },
	/* ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯ */
	{ "....lhlllhhhlhlh", "hhlhllhlhhlh....", "lhhh........llhh", "hlhhlllhhlhhllll" },
	/* ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿ */
	{ "lhlhlhlhlhlhlhlh", "....llllhhhhllll", "llhhllhhllhhllhh", "hhhh........llll" },
	/* ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏ */
	{ "lllhlhlhhhlhlh..", "hlhhhllhlhhh..lh", "llllhlhhhlhhlh..", "lhhllhhlhhhh..lh" },
	/* ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟ */
	{ "d....dld...dld..", ".d......lddlddld", "d.dld...dld...dl", ".dlddldd......ld" },
	/* ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯ */
	{ ".dlddlddlddld.ll", "dldd...lddldd..l", "d...dlddlddldl..", "dlddldd...lddll." },
	/* ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿ */
	{ "....l...h...l.h.", "l....l...h...l.h", "l.....l...h.h.l.", ".......l...h.h.l" },
};

/* Draw the arms of @ch that have @weight, from the cell's edges to the given centre area. */
static u64 draw_arms(u32 ch, enum weight weight, int x0, int y0, int x1, int y1)
{
	u64 dots = 0;

	for (enum arm arm = LEFT; arm < NR_ARMS; arm++)
		if (arms[(ch - FIRST_BOX) / BOXES_PER_LINE][arm][ch % BOXES_PER_LINE] == weight)
			dots |= area(arm == LEFT ? 0 : x0, arm == UP ? 0 : y0,
				     arm == RIGHT ? STNLCD_TILE_COLUMNS : x1,
				     arm == DOWN ? STNLCD_DOT_ROWS : y1);
	return dots;
}

/* A double line is a wide one without its middle. */
static u64 box_drawing(u32 ch)
{
	return (draw_arms(ch, DOUBLE, 1, 2, 4, 5) & ~draw_arms(ch, DOUBLE, 2, 3, 3, 4)) |
	       draw_arms(ch, HEAVY, 2, 3, 4, 5) | draw_arms(ch, LIGHT, 2, 3, 3, 4);
}

static u64 quadrants(u32 ch)
{
	static const u16 * const filled[2][2] = {
		{ L"▀▘▙▚▛▜", L"▀▐▛▜▝▞▟" },
		{ L"▖▙▛▞▟", L"▐▗▙▚▜▟" },
	};
	u64 dots = 0;

	for (int y = 0; y < 2; y++)
		for (int x = 0; x < 2; x++)
			if (stnlcd_font_index(filled[y][x], ch) >= 0)
				dots |= area(3 * x, 4 * y, 3 * x + 3, 4 * y + 4);
	return dots;
}

/* Return: the 6x8 dots of a line or block character, with bit 5 leftmost, or 0 for any other. */
u64 stnlcd_font_tile(u32 ch)
{
	static const u8 sixths[] = { 5, 5, 4, 3, 2, 2, 1 };
	static const u8 scan_lines[] = { 0, 1, 5, 7 };

	switch (ch) {
	case 0x23ba ... 0x23bd:	/* ⎺ to ⎽ */
		return STNLCD_ROW(scan_lines[ch - 0x23ba], STNLCD_TILE_ROW);
	case FIRST_BOX ... 0x257f:
		return box_drawing(ch);
	case 0x2581 ... 0x2588:	/* ▁ to █ */
		return area(0, 0x2588 - ch, STNLCD_TILE_COLUMNS, STNLCD_DOT_ROWS);
	case 0x2589 ... 0x258f:	/* ▉ to ▏ */
		return area(0, 0, sixths[ch - 0x2589], STNLCD_DOT_ROWS);
	case 0x2591:		/* ░ */
		return 0x002a002a002a002aULL;
	case 0x2592:		/* ▒ */
		return 0x152a152a152a152aULL;
	case 0x2593:		/* ▓ */
		return 0x153f153f153f153fULL;
	case 0x2594:		/* ▔ */
		return area(0, 0, STNLCD_TILE_COLUMNS, 1);
	case 0x2595:		/* ▕ */
		return area(STNLCD_TILE_COLUMNS - 1, 0, STNLCD_TILE_COLUMNS, STNLCD_DOT_ROWS);
	case 0x2580:
	case 0x2590:
	case 0x2596 ... 0x259f:
		return quadrants(ch);
	}
	return 0;
}
