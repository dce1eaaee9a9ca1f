// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing on the framebuffer's memory, and reading it as dots.
 *
 * The kernel's sys_*() helpers are not suitable. They do not clip, which
 * matters because a display can be smaller than a console's font, and at 1 bpp
 * their bit order follows the CPU's.
 */

#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "canvas.h"

#define XRGB_WHITE	0x00ffffff	/* It stays white when truncated to any depth. */

static u8 *row_of(const struct stnlcd_canvas *canvas, u32 y)
{
	return canvas->pixels + y * stnlcd_canvas_pitch(canvas);
}

static __always_inline u32 get_pixel(const u8 *row, u32 depth, u32 x)
{
	switch (depth) {
	case 32:
		return ((const u32 *)row)[x];
	case 16:
		return ((const u16 *)row)[x];
	case 8:
		return row[x];
	default:
		return (row[x / 8] >> (x % 8)) & 1;
	}
}

static __always_inline void put_pixel(u8 *row, u32 depth, u32 x, u32 value)
{
	switch (depth) {
	case 32:
		((u32 *)row)[x] = value;
		break;
	case 16:
		((u16 *)row)[x] = value;
		break;
	case 8:
		row[x] = value;
		break;
	default:
		row[x / 8] = (row[x / 8] & ~(1 << (x % 8))) | (value & 1) << (x % 8);
	}
}

/* Shrink an area to what fits on the canvas with its corner at (x, y). */
static void clip(const struct stnlcd_canvas *canvas, struct stnlcd_area *area, u32 x, u32 y)
{
	area->width = min(area->width, canvas->width - min(x, canvas->width));
	area->height = min(area->height, canvas->height - min(y, canvas->height));
}

void stnlcd_canvas_fill(const struct stnlcd_canvas *canvas, struct stnlcd_area area, bool white)
{
	u32 colour = white ? XRGB_WHITE : 0;

	clip(canvas, &area, area.x, area.y);

	for (u32 y = 0; y < area.height; y++) {
		u8 *row = row_of(canvas, area.y + y);

		if (canvas->depth == 32)
			memset32((u32 *)row + area.x, colour, area.width);
		else
			for (u32 x = 0; x < area.width; x++)
				put_pixel(row, canvas->depth, area.x + x, colour);
	}
}

/*
 * Draw the whole bytes of a bitmap's row at 32 bpp, and return how many pixels that was.
 * A console spends most of its drawing time here, so the pixels come from a table.
 */
static u32 blit_bytes(u32 *pixels, const u8 *bitmap, u32 width, u8 and_mask, u8 xor_mask)
{
	enum { B, W = XRGB_WHITE };
	static const u32 nibbles[16][4] = {
		{ B, B, B, B }, { B, B, B, W }, { B, B, W, B }, { B, B, W, W },
		{ B, W, B, B }, { B, W, B, W }, { B, W, W, B }, { B, W, W, W },
		{ W, B, B, B }, { W, B, B, W }, { W, B, W, B }, { W, B, W, W },
		{ W, W, B, B }, { W, W, B, W }, { W, W, W, B }, { W, W, W, W },
	};

	for (u32 i = 0; i < width / BITS_PER_BYTE; i++, pixels += BITS_PER_BYTE) {
		u8 white = (bitmap[i] & and_mask) ^ xor_mask;

		memcpy(pixels, nibbles[white >> 4], sizeof(*nibbles));
		memcpy(pixels + 4, nibbles[white & 0xf], sizeof(*nibbles));
	}

	return round_down(width, BITS_PER_BYTE);
}

/*
 * Draw a bitmap of the size of @area. As in a font, its rows are whole bytes and bit 7 is
 * leftmost. @set_white and @clear_white give the colours of its set and clear bits.
 */
void stnlcd_canvas_blit(const struct stnlcd_canvas *canvas, struct stnlcd_area area,
			const u8 *bitmap, bool set_white, bool clear_white)
{
	u32 pitch = DIV_ROUND_UP(area.width, BITS_PER_BYTE);
	u32 depth = canvas->depth, row_pitch = stnlcd_canvas_pitch(canvas);
	u8 and_mask = set_white != clear_white ? U8_MAX : 0;
	u8 xor_mask = clear_white ? U8_MAX : 0;

	clip(canvas, &area, area.x, area.y);

	for (u32 y = 0; y < area.height; y++, bitmap += pitch) {
		u8 *row = canvas->pixels + (area.y + y) * row_pitch;
		u32 x = 0;

		if (depth == 32)
			x = blit_bytes((u32 *)row + area.x, bitmap, area.width, and_mask, xor_mask);

		for (; x < area.width; x++) {
			bool white = ((bitmap[x / 8] & and_mask) ^ xor_mask) & (0x80 >> (x % 8));

			put_pixel(row, depth, area.x + x, white ? XRGB_WHITE : 0);
		}
	}
}

/* Copy the rectangle at (@from_x, @from_y) to @area. The two may overlap. */
void stnlcd_canvas_copy(const struct stnlcd_canvas *canvas, struct stnlcd_area area,
			u32 from_x, u32 from_y)
{
	clip(canvas, &area, area.x, area.y);
	clip(canvas, &area, from_x, from_y);

	for (u32 i = 0; i < area.height; i++) {
		u32 y = area.y > from_y ? area.height - 1 - i : i;
		const u8 *from = row_of(canvas, from_y + y);
		u8 *to = row_of(canvas, area.y + y);

		for (u32 j = 0; j < area.width; j++) {
			u32 x = area.x > from_x ? area.width - 1 - j : j;

			put_pixel(to, canvas->depth, area.x + x,
				  get_pixel(from, canvas->depth, from_x + x));
		}
	}
}

/* Widen a field to 8 bits, so that its greatest value becomes 255. */
static __always_inline u8 widen(u32 pixel, u32 offset, u32 length)
{
	u32 field = (pixel >> offset) & (BIT(length) - 1);

	return field << (8 - length) | field >> (2 * length - 8);
}

static __always_inline u32 grey_of(u32 pixel, u32 depth)
{
	switch (depth) {
	case 32:
		/* One multiplication weights red and blue, and sums them in its upper half. */
		return ((pixel & 0xff00ff) * (STNLCD_BLUE_WEIGHT << 16 | STNLCD_RED_WEIGHT) +
			(pixel & 0x00ff00) * (STNLCD_GREEN_WEIGHT << 8)) >> 24;
	case 16:
		return stnlcd_luminance(widen(pixel, 11, 5), widen(pixel, 5, 6),
					widen(pixel, 0, 5));
	case 8:
		return pixel;
	default:
		return pixel ? U8_MAX : 0;
	}
}

/*
 * Find the least luminance that drives each dot of row @y. The eight @thresholds repeat
 * along the row.
 *
 * Dithering uses a Bayer matrix, spread over 2 to 254 so that black and white stay solid.
 * A dot depends only on its own pixel and position, so a change never spreads to others.
 */
void stnlcd_canvas_thresholds(u32 y, bool dither, u8 *thresholds)
{
	memset(thresholds, STNLCD_HALF_GREY, BITS_PER_BYTE);

	for (u32 x = 0; dither && x < BITS_PER_BYTE; x++) {
		u32 rank = 0;

		for (u32 bit = 0; bit < ilog2(BITS_PER_BYTE); bit++)
			rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
		thresholds[x] = 4 * rank + 2;
	}
}

static __always_inline u32 drives_dot(const u8 *row, u32 depth, u32 x, u32 threshold)
{
	return grey_of(get_pixel(row, depth, x), depth) >= threshold;
}

static __always_inline void read_row(const u8 *row, u32 depth, u32 width, const u8 *thresholds,
				     u8 *dots)
{
	u8 copy[BITS_PER_BYTE];

	/* Stores to @dots cannot alias a local copy, so it can stay in registers. */
	memcpy(copy, thresholds, sizeof(copy));

	for (; width >= BITS_PER_BYTE; width -= BITS_PER_BYTE, row += depth) {
		u32 byte = 0;

#pragma GCC unroll 8
		for (int x = BITS_PER_BYTE - 1; x >= 0; x--)
			byte += byte + drives_dot(row, depth, x, copy[x]);
		*dots++ = byte;
	}

	if (width)
		*dots = 0;
	for (u32 x = 0; x < width; x++)
		*dots |= drives_dot(row, depth, x, thresholds[x]) << x;
}

/* Set a bit in @dots for each pixel of row @y that reaches its threshold. Bit 0 is leftmost. */
void stnlcd_canvas_read_row(const struct stnlcd_canvas *canvas, u32 y, const u8 *thresholds,
			    u8 *dots)
{
	const u8 *row = row_of(canvas, y);

	/* The depth is a constant in each call, so each gets its own optimised loop. */
	switch (canvas->depth) {
	case 32:
		return read_row(row, 32, canvas->width, thresholds, dots);
	case 16:
		return read_row(row, 16, canvas->width, thresholds, dots);
	case 8:
		return read_row(row, 8, canvas->width, thresholds, dots);
	default:
		return read_row(row, 1, canvas->width, thresholds, dots);
	}
}
