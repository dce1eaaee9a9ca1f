// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a text chip's RAM, through its scan directions, to the cells of the glass.
 *
 * DIRS and BID reverse all the segments, for text and icons alike, so a narrow glass then
 * shows the last columns of RAM. The COM direction bit does not move the icon commons.
 */
#include "chip.h"

#define GLYPH_BITS	0x1f
#define MAX_LINES	3

struct place {
	unsigned int index;
	enum lcdm_cell_part part;
};

bool lcdm_text_fits(const struct lcdm_config *cfg, unsigned int columns)
{
	return cfg->seg_offset + cfg->width <= columns && cfg->height <= MAX_LINES &&
	       !cfg->com_offset;
}

/* The converter needs the clock, and power save stops the outputs. */
bool lcdm_text_supplied(const struct lcdm *m)
{
	return lcdm_has_full_power(m) && lcdm_has_clock(m) && !m->r[R_POWER_SAVE];
}

/* Return: whether the byte, as a character, could call up a glyph that is junk. */
bool lcdm_text_store(struct lcdm *m, unsigned int index, u8 byte)
{
	lcdm_store(m, index, byte);
	return byte < m->def->text->cgram_codes;
}

/* The S6A0072's M0 turns the picture round, unless the glass is laid out for it. */
static bool is_turned(const struct lcdm *m)
{
	return m->cfg.chip == LCDM_S6A0072 && m->r[R_COM_REVERSE] != m->cfg.pattern_b;
}

static bool flips_seg(const struct lcdm *m)
{
	return m->cfg.chip == LCDM_S6A0072 ? is_turned(m) : m->cfg.seg_strap;
}

static bool flips_com(const struct lcdm *m)
{
	return m->cfg.chip == LCDM_S6A0072 ? is_turned(m) : m->r[R_COM_REVERSE];
}

/* Return: whether the chip drives the cell at (@x, @y) of the glass. */
static bool find_place(const struct lcdm *m, unsigned int x, unsigned int y, struct place *place)
{
	const struct lcdm_text_def *text = m->def->text;
	const struct lcdm_config *cfg = &m->cfg;
	unsigned int column = cfg->seg_offset + (cfg->seg_reversed ? cfg->width - 1 - x : x);
	unsigned int line = cfg->com_reversed ? cfg->height - 1 - y : y;
	unsigned int lines = 2 + m->r[R_THREE_LINES];
	unsigned int tall = m->r[R_DOUBLE_HEIGHT];

	if (text->fold)
		text->fold(m, &line, &column);

	/* The right half of a 16x1 glass is on the COM lines of the second row. */
	line += column / text->columns;
	column %= text->columns;
	if (line >= lines)
		return false;
	if (flips_seg(m))
		column = text->columns - 1 - column;
	if (flips_com(m))
		line = lines - 1 - line;
	if (text->shows_line && !text->shows_line(m, line))
		return false;

	/* Double height 1 or 2 draws the line before that one over both. */
	place->part = LCDM_PART_WHOLE;
	if (tall && tall < lines && (line == tall - 1 || line == tall)) {
		place->part = line == tall ? LCDM_PART_BOTTOM : LCDM_PART_TOP;
		line = tall - 1;
	} else if (tall && line > tall && lcdm_other(m, LCDM_R_PACKED_ROWS)) {
		line--;
	}
	place->index = text->cell_index(m, line, column);
	return true;
}

static bool has_tall_font(const struct lcdm *m)
{
	return m->def->text->tall_font && m->def->text->tall_font(m);
}

/* Return: the CGRAM slot that the character at @index shows, or -1. */
static int slot_of(const struct lcdm *m, unsigned int index)
{
	const struct lcdm_text_def *text = m->def->text;

	if (!m->r[R_CGRAM] || m->ram[index] >= text->cgram_codes)
		return -1;

	/* A tall glyph takes two slots, and starts in the even one. */
	return m->ram[index] % text->cgram_slots & ~(int)has_tall_font(m);
}

static unsigned int glyph_index(const struct lcdm *m, unsigned int slot)
{
	return m->def->text->cgram_base + slot * LCDM_CELL_HEIGHT;
}

bool lcdm_text_cell_is_junk(const struct lcdm *m, unsigned int index)
{
	int slot = slot_of(m, index);

	return m->junk[index] ||
	       (slot >= 0 && lcdm_any_junk(m, glyph_index(m, slot), LCDM_CELL_HEIGHT));
}

u32 lcdm_text_junk(const struct lcdm *m)
{
	struct place place;
	unsigned int x, y;

	if (m->state != LCDM_STATE_ON)
		return 0;
	for (y = 0; y < m->cfg.height; y++)
		for (x = 0; x < m->cfg.width; x++)
			if (find_place(m, x, y, &place) && lcdm_text_cell_is_junk(m, place.index))
				return LCDM_JUNK_DOTS;
	return 0;
}

void lcdm_text_cell(const struct lcdm *m, unsigned int index, struct lcdm_cell *cell)
{
	int slot = slot_of(m, index);
	unsigned int y;

	memset(cell, 0, sizeof(*cell));
	if (slot < 0) {
		cell->kind = LCDM_CELL_ROM;
		cell->code = m->ram[index];
		cell->unicode = lcdm_rom_glyph(m->cfg.rom, cell->code, cell->bitmap);
		return;
	}

	cell->kind = LCDM_CELL_CGRAM;
	cell->code = slot;
	for (y = 0; y < LCDM_CELL_HEIGHT; y++)
		cell->bitmap[y] = m->ram[glyph_index(m, slot) + y] & GLYPH_BITS;
}

static u32 cursor_at(const struct lcdm *m, unsigned int index)
{
	const struct lcdm_text_def *text = m->def->text;
	bool blinks = m->r[R_BLINK] && (m->r[R_CURSOR] || text->blinks_solid);
	bool line = m->r[R_CURSOR] && !has_tall_font(m);

	if (text->cursor_index(m) != (int)index)
		return 0;
	return (line ? LCDM_CURSOR_LINE : 0) | (blinks ? LCDM_CURSOR_BLINK : 0);
}

/* One dot of @cell, which holds the character at @index, with the cursor over it. */
u8 lcdm_text_dot(const struct lcdm *m, unsigned int index, const struct lcdm_cell *cell,
		 unsigned int x, unsigned int y)
{
	u32 cursor = cursor_at(m, index);
	bool on = cell->bitmap[y] & BIT(LCDM_CELL_WIDTH - 1 - x) ||
		  (cursor & LCDM_CURSOR_LINE && y == LCDM_CELL_HEIGHT - 1);
	bool blinks = cursor & LCDM_CURSOR_BLINK && !(on && m->def->text->blinks_solid);

	return (on ? LCDM_ON : 0) | (blinks ? LCDM_BLINKS : 0);
}

static void draw_cell(const struct lcdm *m, struct lcdm_glass *glass, unsigned int column,
		      unsigned int row, const struct place *place)
{
	u8 *dots = glass->dots + row * LCDM_CELL_HEIGHT * glass->width + column * LCDM_CELL_WIDTH;
	struct lcdm_cell *cell = &glass->cells[row][column];
	u32 cursor = cursor_at(m, place->index);
	unsigned int x, y, line;

	lcdm_text_cell(m, place->index, cell);
	cell->part = place->part;
	if (cursor && !glass->cursor) {
		glass->cursor = cursor;
		glass->cursor_column = column;
		glass->cursor_row = row;
	}

	for (y = 0; y < LCDM_CELL_HEIGHT; y++, dots += glass->width) {
		line = glass->mirrored_y ? LCDM_CELL_HEIGHT - 1 - y : y;
		if (place->part == LCDM_PART_BOTTOM)
			line += LCDM_CELL_HEIGHT;
		if (place->part != LCDM_PART_WHOLE)
			line /= 2;
		for (x = 0; x < LCDM_CELL_WIDTH; x++)
			dots[glass->mirrored_x ? LCDM_CELL_WIDTH - 1 - x : x] =
				lcdm_text_dot(m, place->index, cell, x, line);
	}
}

void lcdm_text_render(const struct lcdm *m, struct lcdm_glass *glass)
{
	struct place place;
	unsigned int x, y;

	glass->columns = m->cfg.width;
	glass->rows = m->cfg.height;
	glass->width = glass->columns * LCDM_CELL_WIDTH;
	glass->height = glass->rows * LCDM_CELL_HEIGHT;
	if (m->state != LCDM_STATE_ON)
		return;

	glass->mirrored_x = flips_seg(m) != m->cfg.seg_reversed;
	glass->mirrored_y = flips_com(m) != m->cfg.com_reversed;
	for (y = 0; y < glass->rows; y++)
		for (x = 0; x < glass->columns; x++)
			if (find_place(m, x, y, &place))
				draw_cell(m, glass, x, y, &place);
}
