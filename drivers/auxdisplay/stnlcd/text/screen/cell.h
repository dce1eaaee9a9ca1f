/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The contents of one character cell.
 */
#ifndef STNLCD_TEXT_CELL_H
#define STNLCD_TEXT_CELL_H

#include <linux/types.h>

/**
 * DOC: Cells and dots
 *
 * A cell holds a Unicode code point. As on the Linux console, U+F000 plus a code
 * stands for that code of the chip's font, and the first eight codes are the user's
 * glyphs. Cells are converted to chip codes only when a frame is drawn, so a glyph can
 * be defined after its use, and only visible characters take glyph slots (CGRAM).
 * If the display can show styles, they are stored in the bits above the code point.
 *
 * The dots of a glyph are one u64, with the top row in the lowest byte and the
 * leftmost dot of a row in bit 4.
 */
#define STNLCD_MAX_COLUMNS	64
#define STNLCD_MAX_ROWS		32
#define STNLCD_USER_GLYPHS	8

#define STNLCD_UNDERLINED	0x40000000U
#define STNLCD_REVERSED		0x80000000U
#define STNLCD_STYLES		(STNLCD_UNDERLINED | STNLCD_REVERSED)

#define STNLCD_CODE_CELL(code)	(0xf000 + (code))

/* Some chips repeat their glyph slots through all the codes below this one. */
#define STNLCD_FIRST_ROM_CODE	0x10

#define STNLCD_DOT_ROWS		8
#define STNLCD_ALL_DOTS		0x1f1f1f1f1f1f1f1fULL
#define STNLCD_ROW(row, dots)	((u64)(dots) << (8 * (row)))

static inline bool stnlcd_is_code(u32 cell)
{
	return cell >= STNLCD_CODE_CELL(0) && cell <= STNLCD_CODE_CELL(0xff);
}

static inline u8 stnlcd_code_of(u32 cell)
{
	return cell - STNLCD_CODE_CELL(0);
}

/* On an HD44780, codes 8 to 15 are aliases of the eight user glyphs. */
static inline u32 stnlcd_code_cell(u8 code)
{
	return STNLCD_CODE_CELL(code < STNLCD_FIRST_ROM_CODE ? code % STNLCD_USER_GLYPHS : code);
}

/* The raw encoding stores a space as a ROM code, so a blank has two forms. */
static inline bool stnlcd_is_blank(u32 cell)
{
	return cell == ' ' || cell == STNLCD_CODE_CELL(' ');
}

static inline bool stnlcd_is_user_glyph(u32 cell)
{
	return stnlcd_is_code(cell) && stnlcd_code_of(cell) < STNLCD_USER_GLYPHS;
}

#endif /* STNLCD_TEXT_CELL_H */
