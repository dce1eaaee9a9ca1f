/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tables of the 5x8 font, laid out so that the source shows the glyphs.
 *
 * Capitals stand on rows 0-6 and small letters on rows 2-6, like those of the
 * ROM beside them. Row 7 is for descenders. The kernel is built with 16-bit
 * wide characters, so a wide string is a list of code points.
 */
#ifndef STNLCD_TEXT_FONT_TABLES_H
#define STNLCD_TEXT_FONT_TABLES_H

#include "../screen/cell.h"

#define STNLCD_BAND_GLYPHS	10
#define STNLCD_ACCENT_ROWS	2

/* Each row of five dots, named for how it looks. */
enum {
	_____, ____O, ___O_, ___OO, __O__, __O_O, __OO_, __OOO,
	_O___, _O__O, _O_O_, _O_OO, _OO__, _OO_O, _OOO_, _OOOO,
	O____, O___O, O__O_, O__OO, O_O__, O_O_O, O_OO_, O_OOO,
	OO___, OO__O, OO_O_, OO_OO, OOO__, OOO_O, OOOO_, OOOOO,
};

/**
 * struct stnlcd_font_band - some glyphs, side by side
 * @characters: the code point of each glyph; NULL ends a table
 * @rows: the dots of the glyphs, indexed by row and then by glyph
 */
struct stnlcd_font_band {
	const u16 *characters;
	u8 rows[STNLCD_DOT_ROWS][STNLCD_BAND_GLYPHS];
};

/**
 * struct stnlcd_font_accent - a combining mark that the font can draw on a letter
 * @mark: its combining code point
 * @above: its dots in the top rows
 * @below: its dots in the bottom row
 * @plain: the letters that take it; NULL ends the table
 * @accented: the same letters with it
 */
struct stnlcd_font_accent {
	u16 mark;
	u8 above[STNLCD_ACCENT_ROWS];
	u8 below;
	const u16 *plain;
	const u16 *accented;
};

/*
 * Each letter of @plain composes with the combining @mark into the same index of @marked,
 * but the font does not draw the mark on it. A NULL @plain ends the table.
 */
struct stnlcd_font_composites {
	u16 mark;
	const u16 *plain;
	const u16 *marked;
};

/* Return: where @ch is in @string, or -1. */
static inline int stnlcd_font_index(const u16 *string, u32 ch)
{
	for (int i = 0; string[i]; i++)
		if (string[i] == ch)
			return i;
	return -1;
}

/* Punctuation, currencies, arrows, lines and the like have their own tables. */
static inline bool stnlcd_is_symbol(u32 ch)
{
	return ch >= 0x2000 && ch <= 0x2fff;
}

/* The kana and their punctuation, both full-width and half-width, also have their own tables. */
static inline bool stnlcd_is_kana(u32 ch)
{
	return (ch >= 0x3001 && ch <= 0x30ff) || (ch >= 0xff61 && ch <= 0xff9f);
}

extern const struct stnlcd_font_band stnlcd_font_letters[];
extern const struct stnlcd_font_band stnlcd_font_kana[];
extern const struct stnlcd_font_band stnlcd_font_symbols[];
extern const struct stnlcd_font_accent stnlcd_font_accents[];
extern const struct stnlcd_font_composites stnlcd_font_composites[];

#endif /* STNLCD_TEXT_FONT_TABLES_H */
