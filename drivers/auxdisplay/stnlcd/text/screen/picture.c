// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the cells that are in view: the text after shifts, or a test pattern.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "picture.h"

#define ROM_CODES	256

enum pattern_glyph {
	GLYPH_FULL,
	GLYPH_EVEN_DOTS,
	GLYPH_ODD_DOTS,
	GLYPH_OUTLINE,
};

static const u64 pattern_glyphs[] = {
	[GLYPH_FULL]		= STNLCD_ALL_DOTS,
	[GLYPH_EVEN_DOTS]	= 0x0a150a150a150a15ULL,
	[GLYPH_ODD_DOTS]	= 0x150a150a150a150aULL,
	[GLYPH_OUTLINE]		= 0x1f1111111111111fULL,
};

/* @marquee has an entry for each row, and must be up to date. */
void stnlcd_picture_of_text(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			    const struct stnlcd_marquee *marquee)
{
	u32 *cell = picture->cells;

	*picture = (struct stnlcd_picture){
		.columns = screen->columns,
		.rows = screen->rows,
		.double_height_row = screen->double_height_row,
		.visible = screen->visible,
		.scrolls = screen->overflow == STNLCD_WRAP || screen->has_scrolled,
	};
	memcpy(picture->glyphs, screen->glyphs, sizeof(picture->glyphs));

	for (int y = 0; y < screen->rows; y++) {
		const struct stnlcd_marquee *row = &marquee[y];
		int period = row->period ?: screen->columns;
		int offset = row->period ? row->offset : 0;

		for (int x = 0; x < screen->columns; x++) {
			int source = (x + screen->shift + offset) % period;

			*cell++ = stnlcd_screen_cell(screen, source, y);

			/* A cursor that is past the end of its row shows on the last cell. */
			if (y == screen->y && source == min(screen->x, period - 1)) {
				picture->cursor_x = x;
				picture->cursor_y = y;
				picture->underline = screen->underline;
				picture->blink = screen->blink;
			}
		}
	}
}

static u32 pattern_cell(const struct stnlcd_picture *picture, enum stnlcd_pattern pattern,
			unsigned int page, int x, int y)
{
	unsigned int code;

	switch (pattern) {
	case STNLCD_PATTERN_OFF:
		break;
	case STNLCD_PATTERN_ALL:
		return STNLCD_CODE_CELL(GLYPH_FULL);
	case STNLCD_PATTERN_CHECKERBOARD:
		return STNLCD_CODE_CELL(x % 2 ? GLYPH_ODD_DOTS : GLYPH_EVEN_DOTS);
	case STNLCD_PATTERN_BORDER:
		if (!x || !y || x == picture->columns - 1 || y == picture->rows - 1)
			return STNLCD_CODE_CELL(GLYPH_OUTLINE);
		break;
	case STNLCD_PATTERN_ROM:
		code = (page * picture->rows + y) * picture->columns + x;
		if (code >= STNLCD_FIRST_ROM_CODE && code < ROM_CODES)
			return STNLCD_CODE_CELL(code);
		break;
	}
	return ' ';
}

/* A test pattern fills the display, and ignores the modes that writers have set. */
void stnlcd_picture_of_pattern(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			       enum stnlcd_pattern pattern, unsigned int page)
{
	u32 *cell = picture->cells;

	*picture = (struct stnlcd_picture){
		.columns = screen->columns,
		.rows = screen->display_rows,
		.double_height_row = STNLCD_NO_ROW,
		.visible = true,
	};
	memcpy(picture->glyphs, pattern_glyphs, sizeof(pattern_glyphs));

	for (int y = 0; y < picture->rows; y++)
		for (int x = 0; x < picture->columns; x++)
			*cell++ = pattern_cell(picture, pattern, page, x, y);
}
