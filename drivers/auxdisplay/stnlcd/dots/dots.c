// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rotating and mirroring the picture into the chip's columns, and drawing test patterns.
 */

#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/swab.h>
#include <linux/unaligned.h>

#include "dots.h"

/* Swap the bits in @mask with those that are @distance places above them. */
static u64 swap_bits(u64 bits, u64 mask, u32 distance)
{
	u64 differ = (bits ^ bits >> distance) & mask;

	return bits ^ differ ^ differ << distance;
}

/* Return the 8x8 square of a band that starts at column @x, with one byte for each row. */
static u64 square_at(const struct stnlcd_band *band, u32 x)
{
	u64 square = 0;

#pragma GCC unroll 8
	for (u32 row = 0; row < STNLCD_BAND_ROWS; row++)
		square |= (u64)band->rows[row][x / BITS_PER_BYTE] << BITS_PER_BYTE * row;

	return square;
}

/* Swap the two off-diagonal quarters of an 8x8 square, then repeat that in each quarter. */
static u64 transpose(u64 square)
{
	square = swap_bits(square, 0x00000000f0f0f0f0ULL, 28);
	square = swap_bits(square, 0x0000cccc0000ccccULL, 14);

	return swap_bits(square, 0x00aa00aa00aa00aaULL, 7);
}

/* Copy the @mask bits of @lines into a column of the display, starting at its line @first. */
static __always_inline void put_column(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
				       u32 column, u32 first, u64 lines, u64 mask)
{
	first += glass->first_line;
	if (glass->flip_x)
		column = glass->width - 1 - column;
	if (glass->fold_column && column >= glass->fold_column) {
		column -= glass->fold_column;
		first += glass->height;
	}

	dots->wanted[column] ^= (dots->wanted[column] ^ lines << first) & mask << first;
}

static void put_rows_as_columns(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u32 y,
				const struct stnlcd_band *band)
{
	for (u32 row = 0; row < STNLCD_BAND_ROWS && y + row < glass->width; row++) {
		u64 lines = get_unaligned_le64(band->rows[row]);

		if (glass->flip_y)
			lines = ((u64)bitrev32(lines) << 32 | bitrev32(lines >> 32)) >>
				(BITS_PER_TYPE(lines) - glass->height);
		put_column(dots, glass, y + row, 0, lines, GENMASK_ULL(glass->height - 1, 0));
	}
}

/* @glass is passed by value so that no store can alias it, and it can stay in registers. */
static void put_rows_as_lines(struct stnlcd_dots *dots, struct stnlcd_glass glass, u32 y,
			      const struct stnlcd_band *band)
{
	u32 rows = umin(glass.height - y, STNLCD_BAND_ROWS);
	u32 first = glass.flip_y ? glass.height - y - rows : y;

	for (u32 x = 0; x < glass.width;) {
		u32 end = min(x + BITS_PER_BYTE, glass.width);
		u64 square = square_at(band, x);

		if (glass.flip_y)
			square = swab64(square) >> BITS_PER_BYTE * (STNLCD_BAND_ROWS - rows);
		for (square = transpose(square); x < end; x++, square >>= BITS_PER_BYTE)
			put_column(dots, &glass, x, first, square, BIT(rows) - 1);
	}
}

/* Put a band into the wanted dots at row @y. Any part outside the picture is ignored. */
void stnlcd_dots_put_band(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u32 y,
			  const struct stnlcd_band *band)
{
	if (glass->transpose)
		put_rows_as_columns(dots, glass, y, band);
	else
		put_rows_as_lines(dots, *glass, y, band);
}

static bool pattern_has_dot(enum stnlcd_pattern pattern, u32 width, u32 height, u32 x, u32 y)
{
	if (pattern == STNLCD_PATTERN_CHECKERBOARD)
		return (x + y) % 2 == 0;

	/* The mark is wider than it is tall, so no two orientations look alike. */
	return x == 0 || x == width - 1 || y == 0 || y == height - 1 ||
	       (in_range(x, 2, 4) && in_range(y, 2, 2));
}

/*
 * Draw the frame's test pattern, and return true if it has replaced the picture in
 * @dots. The chip can turn all dots on by itself, so that pattern only changes the view.
 */
bool stnlcd_dots_put_pattern(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			     struct stnlcd_frame *frame)
{
	u32 width = stnlcd_picture_width(glass), height = stnlcd_picture_height(glass);

	frame->view.all_on = frame->pattern == STNLCD_PATTERN_ALL;
	if (frame->pattern == STNLCD_PATTERN_OFF || frame->view.all_on)
		return false;

	for (u32 y = 0; y < height; y += STNLCD_BAND_ROWS) {
		struct stnlcd_band band = { };

		for (u32 row = 0; row < STNLCD_BAND_ROWS; row++)
			for (u32 x = 0; x < width; x++)
				if (pattern_has_dot(frame->pattern, width, height, x, y + row))
					stnlcd_band_set(&band, x, row);
		stnlcd_dots_put_band(dots, glass, y, &band);
	}
	return true;
}
