/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * These functions draw on the framebuffer's memory in black and white, and read it
 * as dots. They only work on memory, so they are safe in any context.
 */
#ifndef STNLCD_CANVAS_H
#define STNLCD_CANVAS_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

#define STNLCD_MAX_DEPTH	32
#define STNLCD_HALF_GREY	128	/* the least luminance that drives a dot */

/**
 * struct stnlcd_canvas - the picture, as programs see it
 * @pixels: its rows, top first, with no padding beyond a whole byte
 * @width: in pixels
 * @height: in pixels
 * @depth: 32 (XRGB8888), 16 (RGB565), 8 (grey) or 1 (bit 0 is leftmost)
 */
struct stnlcd_canvas {
	u8 *pixels;
	u32 width;
	u32 height;
	u32 depth;
};

/* Any part of an area may lie outside the canvas, and drawing clips that part. */
struct stnlcd_area {
	u32 x;
	u32 y;
	u32 width;
	u32 height;
};

/* Return the number of bytes from one row to the next. */
static inline u32 stnlcd_canvas_pitch(const struct stnlcd_canvas *canvas)
{
	return DIV_ROUND_UP(canvas->width * canvas->depth, BITS_PER_BYTE);
}

static inline u32 stnlcd_canvas_size(const struct stnlcd_canvas *canvas)
{
	return stnlcd_canvas_pitch(canvas) * canvas->height;
}

/* These are ITU-R BT.601's weights. They add up to 256, so a grey keeps its value. */
#define STNLCD_RED_WEIGHT	77
#define STNLCD_GREEN_WEIGHT	150
#define STNLCD_BLUE_WEIGHT	29

static inline u8 stnlcd_luminance(u8 red, u8 green, u8 blue)
{
	return (STNLCD_RED_WEIGHT * red + STNLCD_GREEN_WEIGHT * green +
		STNLCD_BLUE_WEIGHT * blue) >> 8;
}

void stnlcd_canvas_fill(const struct stnlcd_canvas *canvas, struct stnlcd_area area, bool white);
void stnlcd_canvas_blit(const struct stnlcd_canvas *canvas, struct stnlcd_area area,
			const u8 *bitmap, bool set_white, bool clear_white);
void stnlcd_canvas_copy(const struct stnlcd_canvas *canvas, struct stnlcd_area area,
			u32 from_x, u32 from_y);
void stnlcd_canvas_thresholds(u32 y, bool dither, u8 *thresholds);
void stnlcd_canvas_read_row(const struct stnlcd_canvas *canvas, u32 y, const u8 *thresholds,
			    u8 *dots);

#endif /* STNLCD_CANVAS_H */
