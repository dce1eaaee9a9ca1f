/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A snapshot of what the display should show, independent of the chip.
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
 * @double_height_row: the row that has double height, or %STNLCD_NO_ROW
 * @cursor_x: the cursor's column, if @underline or @blink is set
 * @cursor_y: the cursor's row, under the same condition
 * @underline: the underline cursor is on
 * @blink: the blinking cursor is on
 * @visible: the display is on
 * @scrolls: the text is likely to scroll, so changing the start line may save bytes
 * @cells: the rows, packed without gaps; there is room for the whole display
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
