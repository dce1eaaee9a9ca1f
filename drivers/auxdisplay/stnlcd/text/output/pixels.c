// SPDX-License-Identifier: GPL-2.0-only
/*
 * The output for graphic chips, which draws each cell as a tile of 6x8 dots, times a scale.
 *
 * Upright and at scale 1, a changed character costs at most 10 bytes on the bus, and a
 * scrolled line on 96x64 dots at most 110.
 */
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "../../dots/dots.h"
#include "../../property.h"
#include "../font/font.h"
#include "output.h"

#define MAX_SCALE	4
#define LAST_ROW	(STNLCD_DOT_ROWS - 1)

/* This keeps each band of the picture within one row of cells, at any scale. */
static_assert(STNLCD_BAND_ROWS == STNLCD_DOT_ROWS);
static_assert(STNLCD_MAX_SIDE / STNLCD_TILE_COLUMNS <= STNLCD_MAX_COLUMNS);
static_assert(STNLCD_MAX_SIDE / STNLCD_DOT_ROWS <= STNLCD_MAX_ROWS);

/* Each dot of the font is drawn as a square of @scale by @scale dots. */
struct stnlcd_pixels {
	struct stnlcd_output output;
	u32 scale;
	struct stnlcd_dots dots;
};

/* A glyph is five dots wide, and is aligned to the left of its tile. */
static u64 tile_of_glyph(u64 glyph)
{
	return glyph << 1;
}

static u64 tile_of_character(const struct stnlcd_rom *rom, const struct stnlcd_picture *picture,
			     u32 cell)
{
	u32 ch = stnlcd_rom_character(rom, cell);

	if (stnlcd_is_user_glyph(cell))
		return tile_of_glyph(picture->glyphs[stnlcd_code_of(cell)]);
	if (stnlcd_is_code(ch))
		return 0;

	for (; ch != ' '; ch = stnlcd_look_alike(ch) ?: stnlcd_font_base(ch) ?: '?') {
		u64 tile = stnlcd_font_tile(ch) ?: tile_of_glyph(stnlcd_font_dots(ch));

		if (tile)
			return tile;
	}
	return 0;
}

static u64 tile_at(const struct stnlcd_rom *rom, const struct stnlcd_picture *picture, int x, int y)
{
	u32 cell = picture->cells[y * picture->columns + x];
	u64 tile = tile_of_character(rom, picture, cell & ~STNLCD_STYLES);
	bool has_cursor = x == picture->cursor_x && y == picture->cursor_y;
	bool underlined = cell & STNLCD_UNDERLINED;

	if (underlined)
		tile |= STNLCD_ROW(LAST_ROW, STNLCD_TILE_ROW);
	if (has_cursor && picture->underline)
		tile |= tile_of_glyph(STNLCD_ALL_DOTS & STNLCD_ROW(LAST_ROW - underlined, U8_MAX));
	if (has_cursor && picture->blink)
		tile |= tile_of_glyph(STNLCD_ALL_DOTS);

	return cell & STNLCD_REVERSED ? ~tile : tile;
}

/* Draw the part of a cell that is in the band at picture row @y. */
static void draw_tile(struct stnlcd_band *band, u32 y, u32 column, u64 tile, u32 scale)
{
	u32 width = STNLCD_TILE_COLUMNS * scale;

	for (u32 row = 0; tile && row < STNLCD_BAND_ROWS; row++) {
		u8 dots = tile >> BITS_PER_BYTE * ((y + row) / scale % STNLCD_DOT_ROWS);

		for (u32 x = 0; x < width; x++)
			if (dots & BIT(STNLCD_TILE_COLUMNS - 1 - x / scale))
				stnlcd_band_set(band, column * width + x, row);
	}
}

static void draw_cells(struct stnlcd_pixels *pixels, const struct stnlcd_glass *glass,
		       const struct stnlcd_picture *picture)
{
	for (u32 y = 0; y < stnlcd_picture_height(glass); y += STNLCD_BAND_ROWS) {
		int row = y / (STNLCD_DOT_ROWS * pixels->scale);
		struct stnlcd_band band = { };

		for (int x = 0; row < picture->rows && x < picture->columns; x++)
			draw_tile(&band, y, x, tile_at(&pixels->output.rom, picture, x, row),
				  pixels->scale);
		stnlcd_dots_put_band(&pixels->dots, glass, y, &band);
	}
}

static void draw_pixels(struct stnlcd_output *output, const struct stnlcd_ctrl *ctrl,
			const struct stnlcd_picture *picture, struct stnlcd_frame *frame)
{
	struct stnlcd_pixels *pixels = container_of(output, struct stnlcd_pixels, output);

	if (!stnlcd_dots_put_pattern(&pixels->dots, &ctrl->glass, frame) && !frame->view.all_on)
		draw_cells(pixels, &ctrl->glass, picture);
	stnlcd_dots_show(&pixels->dots, ctrl, frame);
	frame->view.visible = picture->visible;
}

struct stnlcd_output *stnlcd_pixels_output(const struct stnlcd_ctrl *ctrl)
{
	u32 columns = stnlcd_picture_width(&ctrl->glass) / STNLCD_TILE_COLUMNS;
	u32 rows = stnlcd_picture_height(&ctrl->glass) / STNLCD_DOT_ROWS;
	struct stnlcd_pixels *pixels;
	u32 scale = 1;
	int ret;

	if (!columns || !rows)
		return dev_err_ptr_probe(ctrl->dev, -EINVAL,
					 "text-mode: must be absent unless the picture has at least 6x8 dots\n");

	ret = stnlcd_read_range(ctrl->dev, "text-scale", 1, min3(columns, rows, MAX_SCALE), &scale);
	if (ret)
		return ERR_PTR(ret);

	pixels = kzalloc(sizeof(*pixels), GFP_KERNEL);
	if (!pixels)
		return ERR_PTR(-ENOMEM);

	pixels->scale = scale;
	pixels->output = (struct stnlcd_output) {
		.draw = draw_pixels,
		.rom = stnlcd_a00_rom,
		.columns = columns / scale,
		.rows = rows / scale,
		.slots = STNLCD_USER_GLYPHS,
		.styles = STNLCD_STYLES,
	};
	return &pixels->output;
}
