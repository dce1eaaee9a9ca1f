/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the glass is to show at one moment, whichever chip drives it.
 */
#ifndef STNLCD_TEXT_PICTURE_H
#define STNLCD_TEXT_PICTURE_H

#include "marquee.h"

/**
 * enum stnlcd_pattern - what is shown instead of the text
 * @STNLCD_PATTERN_OFF: nothing
 * @STNLCD_PATTERN_ALL: every dot
 * @STNLCD_PATTERN_CHECKERBOARD: every other dot
 * @STNLCD_PATTERN_BORDER: the outline of each cell at the edge of the glass
 * @STNLCD_PATTERN_ROM: as many codes as the glass holds, in order
 */
enum stnlcd_pattern {
	STNLCD_PATTERN_OFF,
	STNLCD_PATTERN_ALL,
	STNLCD_PATTERN_CHECKERBOARD,
	STNLCD_PATTERN_BORDER,
	STNLCD_PATTERN_ROM,
};

/**
 * struct stnlcd_picture - the cells that are in view
 * @cells: row after row, without gaps
 * @glyphs: the dots of the user's glyphs
 * @columns: cells in a row
 * @rows: rows of text
 * @tall_row: the one that has double height, or %STNLCD_NO_TALL_ROW
 * @cursor_x: the cursor's cell, if @underline or @blink is set
 * @cursor_y: likewise
 * @underline: that cell is underlined
 * @blink: it blinks
 * @visible: the display is on
 */
struct stnlcd_picture {
	u32 cells[STNLCD_MAX_ROWS * STNLCD_MAX_COLUMNS];
	u64 glyphs[STNLCD_USER_GLYPHS];
	int columns;
	int rows;
	int tall_row;
	int cursor_x;
	int cursor_y;
	bool underline;
	bool blink;
	bool visible;
};

void stnlcd_picture_of_text(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			    const struct stnlcd_marquee *marquee);
void stnlcd_picture_of_pattern(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			       enum stnlcd_pattern pattern, unsigned int page);
unsigned int stnlcd_rom_pages(const struct stnlcd_screen *screen);

#endif /* STNLCD_TEXT_PICTURE_H */
