/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the glass is to show at one moment, whichever chip drives it.
 */
#ifndef STNLCD_TEXT_PICTURE_H
#define STNLCD_TEXT_PICTURE_H

#include "../../core/pattern.h"
#include "marquee.h"

/**
 * struct stnlcd_picture - the cells that are in view
 * @glyphs: the dots of the user's glyphs
 * @columns: cells in a row
 * @rows: rows of text
 * @double_height_row: the one that has double height, or %STNLCD_NO_ROW
 * @cursor_x: the cursor's cell, if @underline or @blink is set
 * @cursor_y: likewise
 * @underline: that cell is underlined
 * @blink: it blinks
 * @visible: the display is on
 * @scrolls: the text is of the kind that scrolls
 * @cells: row after row, without gaps; there is room for the whole glass
 */
struct stnlcd_picture {
	u64 glyphs[STNLCD_USER_GLYPHS];
	int columns;
	int rows;
	int double_height_row;
	int cursor_x;
	int cursor_y;
	bool underline;
	bool blink;
	bool visible;
	bool scrolls;
	u32 cells[];
};

void stnlcd_picture_of_text(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			    const struct stnlcd_marquee *marquee);
void stnlcd_picture_of_pattern(struct stnlcd_picture *picture, const struct stnlcd_screen *screen,
			       enum stnlcd_pattern pattern, unsigned int page);

#endif /* STNLCD_TEXT_PICTURE_H */
