// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking glyphs up in the font, and putting accents on letters.
 */
#include "font.h"
#include "tables.h"

#define ACCENT_DOTS	(STNLCD_ROW(0, 0xff) | STNLCD_ROW(1, 0xff))

/* No character above this one is composed of a letter and a combining mark. */
#define LAST_COMPOSED	0x30fe

static const struct stnlcd_font_band *bands_for(u32 ch)
{
	if (stnlcd_is_symbol(ch))
		return stnlcd_font_symbols;
	return stnlcd_is_kana(ch) ? stnlcd_font_kana : stnlcd_font_letters;
}

static u64 find_in_bands(u32 ch)
{
	for (const struct stnlcd_font_band *band = bands_for(ch); band->characters; band++) {
		int i = stnlcd_font_index(band->characters, ch);
		u64 dots = 0;

		if (i < 0)
			continue;

		for (int row = 0; row < STNLCD_DOT_ROWS; row++)
			dots |= STNLCD_ROW(row, band->rows[row][i]);
		return dots;
	}
	return 0;
}

/* Return: the accent of @ch, with its plain letter in @base, or NULL. */
static const struct stnlcd_font_accent *find_accent(u32 ch, u32 *base)
{
	for (const struct stnlcd_font_accent *a = stnlcd_font_accents; a->plain; a++) {
		int i = stnlcd_font_index(a->accented, ch);

		if (i >= 0) {
			*base = a->plain[i];
			return a;
		}
	}
	return NULL;
}

/* Drop rows 2 and 4 to make room for an accent. A capital keeps its ends and its middle bar. */
static u64 shorten_capital(u64 dots)
{
	return (dots & ACCENT_DOTS) << 16 | (dots & STNLCD_ROW(3, 0xff)) << 8 |
	       (dots & ~0ULL << 40);
}

/* A kana needs six rows to be legible, so it drops only row 4 and uses the descender row. */
static u64 lower_kana(u64 dots)
{
	return (dots & ~(~0ULL << 32)) << 16 | (dots & ~0ULL << 40) << 8;
}

static u64 add_accent(const struct stnlcd_font_accent *accent, u32 base)
{
	u64 dots = 0;

	/* A kana's glyph is stored under a look-alike, and a Greek or Cyrillic one may be. */
	for (; base; base = stnlcd_look_alike(base)) {
		dots = find_in_bands(base);
		if (dots)
			break;
	}

	if (accent->below)
		return dots | STNLCD_ROW(STNLCD_DOT_ROWS - 1, accent->below);

	if (base == 'i' || base == 'j')
		dots &= ~ACCENT_DOTS;
	else if (stnlcd_is_kana(base))
		dots = lower_kana(dots);
	else if (dots & ACCENT_DOTS)
		dots = shorten_capital(dots);
	return dots | STNLCD_ROW(0, accent->above[0]) | STNLCD_ROW(1, accent->above[1]);
}

/* Return: the glyph of @ch, or 0 if it has none that differs from its look-alike's. */
u64 stnlcd_font_dots(u32 ch)
{
	const struct stnlcd_font_accent *accent;
	u64 dots;
	u32 base;

	dots = find_in_bands(ch);
	if (dots || ch > LAST_COMPOSED)
		return dots;

	accent = find_accent(ch, &base);
	return accent ? add_accent(accent, base) : 0;
}

/* Return: @ch without its last combining mark, or 0 if the font cannot decompose it. */
u32 stnlcd_font_base(u32 ch)
{
	u32 base;

	if (ch > LAST_COMPOSED)
		return 0;
	if (find_accent(ch, &base))
		return base;

	for (const struct stnlcd_font_composites *c = stnlcd_font_composites; c->plain; c++) {
		int i = stnlcd_font_index(c->marked, ch);

		if (i >= 0)
			return c->plain[i];
	}
	return 0;
}

/* Return: @ch with the combining @mark on it, or @ch if there is no such letter. */
u32 stnlcd_font_compose(u32 ch, u32 mark)
{
	for (const struct stnlcd_font_accent *a = stnlcd_font_accents; a->plain; a++) {
		int i = a->mark == mark ? stnlcd_font_index(a->plain, ch) : -1;

		if (i >= 0)
			return a->accented[i];
	}

	for (const struct stnlcd_font_composites *c = stnlcd_font_composites; c->plain; c++) {
		int i = c->mark == mark ? stnlcd_font_index(c->plain, ch) : -1;

		if (i >= 0)
			return c->marked[i];
	}
	return ch;
}
