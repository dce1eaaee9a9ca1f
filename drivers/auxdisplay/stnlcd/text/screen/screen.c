// SPDX-License-Identifier: GPL-2.0-only
/*
 * Editing operations on the screen. Positions out of range are clamped or ignored.
 */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

static void blank_cells(u32 *cells, int from, int to)
{
	for (int x = from; x < to; x++)
		cells[x] = ' ';
}

/* Move rows @top to @end - 1 up by @by, or down if @by is negative. */
static void move_rows(struct stnlcd_screen *screen, int top, int end, int by)
{
	for (int i = 0; i < end - top; i++) {
		int y = by > 0 ? top + i : end - 1 - i;

		if (y + by >= top && y + by < end)
			memcpy(screen->cells[y], screen->cells[y + by],
			       screen->width * sizeof(u32));
		else
			blank_cells(screen->cells[y], 0, screen->width);
	}
}

/* Call this before editing cells, as the cursor already assumes that the rows have moved. */
static void flush_scrolls(struct stnlcd_screen *screen)
{
	if (screen->pending_scrolls)
		move_rows(screen, screen->region_top, screen->region_end, screen->pending_scrolls);
	screen->pending_scrolls = 0;
}

/* Return: a blank screen, which the caller frees with kfree(), or NULL. */
struct stnlcd_screen *stnlcd_screen_alloc(int columns, int rows, bool has_double_height)
{
	struct stnlcd_screen *screen = kzalloc(struct_size(screen, cells, rows), GFP_KERNEL);

	if (!screen)
		return NULL;

	screen->columns = columns;
	screen->display_rows = rows;
	screen->has_double_height = has_double_height;
	stnlcd_screen_set_overflow(screen, STNLCD_CLIP);
	stnlcd_screen_reset(screen);
	return screen;
}

void stnlcd_screen_set_overflow(struct stnlcd_screen *screen, enum stnlcd_overflow overflow)
{
	screen->overflow = overflow;
	screen->width = overflow == STNLCD_MARQUEE ? STNLCD_MARQUEE_CELLS : screen->columns;

	for (int y = 0; y < screen->display_rows; y++)
		blank_cells(screen->cells[y], screen->width, STNLCD_MARQUEE_CELLS);
	screen->padded_rows = 0;
	screen->pending_blanks = 0;
	if (screen->x > screen->width)
		stnlcd_screen_move(screen, screen->width, screen->y);
}

/*
 * Give double height to @row, or to no row if it is %STNLCD_NO_ROW. The rows below it
 * move down, and the last one is hidden but keeps its text. Return: false if the display
 * cannot show that.
 */
bool stnlcd_screen_set_double_height(struct stnlcd_screen *screen, int row)
{
	bool enable = row != STNLCD_NO_ROW;

	if (enable && (!screen->has_double_height || row + 1 >= screen->display_rows))
		return false;

	if (screen->rows != screen->display_rows - enable)
		stnlcd_screen_set_region(screen, 0, screen->display_rows - enable);
	screen->double_height_row = row;
	screen->rows = screen->display_rows - enable;
	stnlcd_screen_move(screen, screen->x, screen->y);
	return true;
}

void stnlcd_screen_move(struct stnlcd_screen *screen, int x, int y)
{
	screen->x = clamp(x, 0, screen->width);
	screen->y = clamp(y, 0, screen->rows);
	screen->x_before_cr = 0;
	screen->padded_rows = 0;
	screen->pending_blanks = 0;
	screen->last_x = STNLCD_NO_COLUMN;
}

/* Blank the cells of row @y from @from up to, but not including, @to. */
void stnlcd_screen_erase(struct stnlcd_screen *screen, int y, int from, int to)
{
	flush_scrolls(screen);
	if (y < screen->rows)
		blank_cells(screen->cells[y], from, min(to, screen->width));
}

/* Bring a cursor that is below the last row onto a new, blank last row. */
static void scroll_to_cursor(struct stnlcd_screen *screen)
{
	if (screen->y < screen->rows)
		return;

	flush_scrolls(screen);
	move_rows(screen, 0, screen->rows, 1);
	screen->protected_rows >>= 1;
	screen->y = screen->rows - 1;
}

/* Write one cell and step past it, unless the cursor is outside the screen. */
void stnlcd_screen_store(struct stnlcd_screen *screen, u32 cell)
{
	flush_scrolls(screen);
	screen->x_before_cr = 0;
	screen->last = cell;
	screen->last_x = STNLCD_NO_COLUMN;
	if (screen->x == screen->width || screen->y == screen->rows)
		return;

	if (!stnlcd_is_blank(cell)) {
		screen->protected_rows |= BIT(screen->y);
		screen->padded_rows = 0;
	}
	screen->last_x = screen->x++;
	screen->last_y = screen->y;
	screen->cells[screen->y][screen->last_x] = cell;
}

static void wrap_and_store(struct stnlcd_screen *screen, u32 cell)
{
	if (screen->x == screen->width)
		stnlcd_screen_move(screen, 0, screen->y + 1);
	scroll_to_cursor(screen);
	stnlcd_screen_store(screen, cell);
}

/* Write out the pending blanks, which wraps the cursor and scrolls the screen. */
void stnlcd_screen_flush_blanks(struct stnlcd_screen *screen)
{
	for (int n = screen->pending_blanks; n; n--)
		wrap_and_store(screen, ' ');
}

static void put_blank_after_full_row(struct stnlcd_screen *screen, u32 cell)
{
	int padded_rows = screen->padded_rows;

	if (screen->y + 1 < screen->rows) {
		wrap_and_store(screen, cell);
		screen->padded_rows = padded_rows + 1;
		return;
	}

	/* Beyond a whole screen of blanks, only the column matters. */
	if (++screen->pending_blanks > screen->width * (screen->rows + 1))
		screen->pending_blanks -= screen->width;
	screen->last = cell;
	screen->last_x = STNLCD_NO_COLUMN;
}

/* Write one cell, and wrap first if the overflow mode asks for it. */
void stnlcd_screen_put(struct stnlcd_screen *screen, u32 cell)
{
	if (screen->overflow != STNLCD_WRAP) {
		stnlcd_screen_store(screen, cell);
	} else if (screen->x == screen->width && stnlcd_is_blank(cell)) {
		put_blank_after_full_row(screen, cell);
	} else {
		stnlcd_screen_flush_blanks(screen);
		wrap_and_store(screen, cell);
	}
}

/* Replace the last character that was written, if the cursor has not moved since. */
void stnlcd_screen_replace_last(struct stnlcd_screen *screen, u32 cell)
{
	if (screen->last_x == STNLCD_NO_COLUMN)
		return;

	screen->last = cell;
	screen->cells[screen->last_y][screen->last_x] &= STNLCD_STYLES;
	screen->cells[screen->last_y][screen->last_x] |= cell;
}

void stnlcd_screen_backspace(struct stnlcd_screen *screen)
{
	if (screen->pending_blanks) {
		screen->pending_blanks--;
		return;
	}

	stnlcd_screen_move(screen, screen->x - 1, screen->y);
	stnlcd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
}

void stnlcd_screen_carriage_return(struct stnlcd_screen *screen)
{
	int x_before_cr = max(screen->x, screen->x_before_cr);
	int padded_rows = screen->padded_rows;

	stnlcd_screen_move(screen, 0, screen->y);
	screen->x_before_cr = x_before_cr;
	screen->padded_rows = padded_rows;
}

/* Blank the rest of the row and go to the next. CR LF blanks the same cells as LF alone. */
void stnlcd_screen_newline(struct stnlcd_screen *screen)
{
	bool wrap = screen->overflow == STNLCD_WRAP;

	if (screen->padded_rows)
		stnlcd_screen_move(screen, screen->width, screen->y - screen->padded_rows);
	if (wrap)
		scroll_to_cursor(screen);
	stnlcd_screen_erase(screen, screen->y, max(screen->x, screen->x_before_cr), screen->width);
	stnlcd_screen_move(screen, 0, wrap || screen->y + 1 < screen->rows ? screen->y + 1 : 0);
}

/* Insert @by blank cells at the cursor, or delete cells there if @by is negative. */
void stnlcd_screen_insert_cells(struct stnlcd_screen *screen, int by)
{
	int room = screen->width - screen->x;
	int gap = min(max(by, -by), room);
	u32 *tail;

	if (screen->y == screen->rows)
		return;

	flush_scrolls(screen);
	tail = screen->cells[screen->y] + screen->x;
	if (by > 0) {
		memmove(tail + gap, tail, (room - gap) * sizeof(*tail));
		blank_cells(tail, 0, gap);
	} else {
		memmove(tail, tail + gap, (room - gap) * sizeof(*tail));
		blank_cells(tail, room - gap, room);
	}
}

void stnlcd_screen_clear(struct stnlcd_screen *screen)
{
	for (int y = 0; y < screen->display_rows; y++)
		blank_cells(screen->cells[y], 0, screen->width);
	screen->shift = 0;
	screen->pending_scrolls = 0;
	screen->has_scrolled = false;
	screen->protected_rows = 0;
	screen->clears++;
	stnlcd_screen_move(screen, 0, 0);
}

/* Undo all that escape sequences can set, except for the user's glyphs. */
void stnlcd_screen_reset(struct stnlcd_screen *screen)
{
	stnlcd_screen_set_double_height(screen, STNLCD_NO_ROW);
	stnlcd_screen_clear(screen);
	screen->saved_x = 0;
	screen->saved_y = 0;
	screen->visible = true;
	screen->underline = false;
	screen->blink = false;
}

/* Limit the terminal's scrolling to rows @top to @end - 1. */
void stnlcd_screen_set_region(struct stnlcd_screen *screen, int top, int end)
{
	flush_scrolls(screen);
	screen->region_top = top;
	screen->region_end = end;
}

/* Move the rows from @top to the region's end up by @by, or down if that is negative. */
void stnlcd_screen_scroll(struct stnlcd_screen *screen, int top, int by)
{
	flush_scrolls(screen);
	move_rows(screen, top, screen->region_end, by);
}

/* Scroll the region up by one row, but defer that until a cell is edited. */
void stnlcd_screen_scroll_later(struct stnlcd_screen *screen)
{
	screen->has_scrolled = true;
	screen->pending_scrolls = min(screen->pending_scrolls + 1,
				      screen->region_end - screen->region_top);
}

/* Return: true if the cursor is in a blank row that a pending scroll has yet to bring in. */
bool stnlcd_screen_row_is_pending(const struct stnlcd_screen *screen)
{
	return screen->y < screen->region_end &&
	       screen->y >= screen->region_end - screen->pending_scrolls;
}

/* Return: true if a blank line at the cursor would erase or scroll away a protected row. */
bool stnlcd_screen_row_is_protected(const struct stnlcd_screen *screen)
{
	if (screen->y < screen->rows)
		return screen->protected_rows & BIT(screen->y);
	return screen->overflow == STNLCD_WRAP && screen->protected_rows & BIT(0);
}

/* Return: the cell to show at @x, @y, which may be a preview, or a blank past the row's end. */
u32 stnlcd_screen_cell(const struct stnlcd_screen *screen, int x, int y)
{
	if (x >= screen->width)
		return ' ';
	if (y == screen->y && x >= screen->x && x < screen->x + (int)screen->nr_preview)
		return screen->preview[x - screen->x];
	return screen->cells[y][x];
}

/* Return: the length of row @y without trailing blanks, but at least the width of the display. */
int stnlcd_screen_length(const struct stnlcd_screen *screen, int y)
{
	int length = screen->width;

	while (length > screen->columns && stnlcd_screen_cell(screen, length - 1, y) == ' ')
		length--;
	return length;
}
