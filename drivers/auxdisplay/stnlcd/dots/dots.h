/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Both front ends use these functions to turn rows of dots into an image of a
 * graphic chip's RAM. They only work on memory, and never use the bus.
 */
#ifndef STNLCD_DOTS_H
#define STNLCD_DOTS_H

#include <linux/types.h>

#include "../core/core.h"

#define STNLCD_MAX_SIDE		256	/* dots, in either direction */
#define STNLCD_BAND_ROWS	8

/* A band is eight rows of the picture, as a viewer sees it. Bit 0 of a byte is leftmost. */
struct stnlcd_band {
	u8 rows[STNLCD_BAND_ROWS][STNLCD_MAX_SIDE / BITS_PER_BYTE];
};

static inline void stnlcd_band_set(struct stnlcd_band *band, u32 x, u32 row)
{
	band->rows[row][x / BITS_PER_BYTE] |= BIT(x % BITS_PER_BYTE);
}

static inline u32 stnlcd_picture_width(const struct stnlcd_glass *glass)
{
	return glass->transpose ? glass->height : glass->width;
}

static inline u32 stnlcd_picture_height(const struct stnlcd_glass *glass)
{
	return glass->transpose ? glass->width : glass->height;
}

/**
 * struct stnlcd_dots - the picture as the chip sees it, with one word for each column
 * @wanted: bit N is the dot on the Nth line that the chip scans
 * @in_ram: bit N is line N of the RAM, as stnlcd_dots_place() last left it
 * @start_line: the RAM line that is scanned first
 *
 * Both arrays start at the display's first column. The scan wraps round after 64
 * lines, so the display is up to date when @in_ram equals @wanted rotated left by
 * @start_line. Lines that the display does not show may hold anything.
 */
struct stnlcd_dots {
	u64 wanted[STNLCD_MAX_STRIDE];
	u64 in_ram[STNLCD_MAX_STRIDE];
	u8 start_line;
};

/* dots.c */
void stnlcd_dots_put_band(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u32 y,
			  const struct stnlcd_band *band);
bool stnlcd_dots_put_pattern(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			     struct stnlcd_frame *frame);

/* scroll.c */
void stnlcd_dots_scroll(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			unsigned int seek_cost);
void stnlcd_dots_place(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u8 *ram);
void stnlcd_dots_show(struct stnlcd_dots *dots, const struct stnlcd_ctrl *ctrl,
		      struct stnlcd_frame *frame);

#endif /* STNLCD_DOTS_H */
