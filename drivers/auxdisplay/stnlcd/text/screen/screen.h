/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What has been written to a text panel: its cells, cursor and modes.
 */
#ifndef STNLCD_TEXT_SCREEN_H
#define STNLCD_TEXT_SCREEN_H

#include "cell.h"

#define STNLCD_MARQUEE_CELLS	128
#define STNLCD_MAX_PREVIEW	3
#define STNLCD_NO_ROW	(-1)
#define STNLCD_NO_COLUMN		(-1)

/**
 * enum stnlcd_overflow - what happens to text past the last column
 * @STNLCD_CLIP: it is dropped
 * @STNLCD_WRAP: it continues in the next row, and the rows scroll
 * @STNLCD_MARQUEE: the row holds up to %STNLCD_MARQUEE_CELLS, and scrolls sideways
 */
enum stnlcd_overflow {
	STNLCD_CLIP,
	STNLCD_WRAP,
	STNLCD_MARQUEE,
};

/**
 * struct stnlcd_screen - the text that writers want shown
 * @glyphs: the dots of the user's glyphs
 * @preview: the bytes of an incomplete character, shown at the cursor until the next write
 * @nr_preview: the number of cells in @preview
 * @overflow: what happens past the last column
 * @columns: the width of the display
 * @display_rows: the height of the display
 * @width: how many cells a row can hold
 * @rows: the number of usable rows, which is one fewer with double height
 * @double_height_row: the row that has double height, or %STNLCD_NO_ROW
 * @has_double_height: the chip has double height
 * @styles: the bits of %STNLCD_STYLES that the display can show
 * @x: the cursor's column, which equals @width when it is past the end of the row
 * @y: the cursor's row, which equals @rows when it is below the last one. There, more
 *	text scrolls the screen in wrap mode, and is dropped in the other modes.
 * @saved_x: the saved cursor column
 * @saved_y: the saved cursor row
 * @x_before_cr: @x before a carriage return, until the next character or move resets it to 0
 * @padded_rows: how many rows the cursor has wrapped down through blanks alone. A newline
 *	treats those blanks as padding, and continues from the row that was full.
 * @pending_blanks: blanks past the end of the last row, which scroll only if text follows
 * @last: the last character that was written, or 0
 * @last_x: its column, or %STNLCD_NO_COLUMN if it was dropped or the cursor has moved since
 * @last_y: its row
 * @protected_rows: a bit for each row in which the current write has put text since it
 *	last moved the cursor or cleared the screen. Its trailing blank lines spare these
 *	rows.
 * @clears: counts how often the whole screen has been cleared
 * @region_top: the first row of the terminal's scroll region
 * @region_end: the row after the last row of that region
 * @pending_scrolls: how many rows the region must scroll up before any cell is edited
 * @has_scrolled: the terminal has scrolled the region since the screen was cleared
 * @shift: how far the rows are rotated to the left, less than @columns
 * @visible: the display is on
 * @underline: the underline cursor is on
 * @blink: the blinking block cursor is on
 * @cells: @display_rows rows, each of which is blank from column @width on
 */
struct stnlcd_screen {
	u64 glyphs[STNLCD_USER_GLYPHS];
	u32 preview[STNLCD_MAX_PREVIEW];
	unsigned int nr_preview;
	enum stnlcd_overflow overflow;
	int columns;
	int display_rows;
	int width;
	int rows;
	int double_height_row;
	bool has_double_height;
	u32 styles;
	int x;
	int y;
	int saved_x;
	int saved_y;
	int x_before_cr;
	int padded_rows;
	int pending_blanks;
	u32 last;
	int last_x;
	int last_y;
	u32 protected_rows;
	unsigned int clears;
	int region_top;
	int region_end;
	int pending_scrolls;
	bool has_scrolled;
	int shift;
	bool visible;
	bool underline;
	bool blink;
	u32 cells[][STNLCD_MARQUEE_CELLS];
};

struct stnlcd_screen *stnlcd_screen_alloc(int columns, int rows, bool has_double_height);
void stnlcd_screen_set_overflow(struct stnlcd_screen *screen, enum stnlcd_overflow overflow);
bool stnlcd_screen_set_double_height(struct stnlcd_screen *screen, int row);

void stnlcd_screen_move(struct stnlcd_screen *screen, int x, int y);
void stnlcd_screen_put(struct stnlcd_screen *screen, u32 cell);
void stnlcd_screen_flush_blanks(struct stnlcd_screen *screen);
void stnlcd_screen_store(struct stnlcd_screen *screen, u32 cell);
void stnlcd_screen_replace_last(struct stnlcd_screen *screen, u32 cell);
void stnlcd_screen_backspace(struct stnlcd_screen *screen);
void stnlcd_screen_carriage_return(struct stnlcd_screen *screen);
void stnlcd_screen_newline(struct stnlcd_screen *screen);
void stnlcd_screen_erase(struct stnlcd_screen *screen, int y, int from, int to);
void stnlcd_screen_insert_cells(struct stnlcd_screen *screen, int by);
void stnlcd_screen_clear(struct stnlcd_screen *screen);
void stnlcd_screen_reset(struct stnlcd_screen *screen);

void stnlcd_screen_set_region(struct stnlcd_screen *screen, int top, int end);
void stnlcd_screen_scroll(struct stnlcd_screen *screen, int top, int by);
void stnlcd_screen_scroll_later(struct stnlcd_screen *screen);

bool stnlcd_screen_row_is_pending(const struct stnlcd_screen *screen);
bool stnlcd_screen_row_is_protected(const struct stnlcd_screen *screen);
u32 stnlcd_screen_cell(const struct stnlcd_screen *screen, int x, int y);
int stnlcd_screen_length(const struct stnlcd_screen *screen, int y);

#endif /* STNLCD_TEXT_SCREEN_H */
