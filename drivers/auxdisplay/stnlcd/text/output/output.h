/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Converting a picture of cells to the contents of a chip's RAM.
 */
#ifndef STNLCD_TEXT_OUTPUT_H
#define STNLCD_TEXT_OUTPUT_H

#include "../../core/core.h"
#include "../screen/picture.h"
#include "rom.h"

/**
 * struct stnlcd_output - the first member of each output's state, so kfree() frees it all
 * @draw: draw a picture into a frame
 * @rom: the characters that the chip's ROM has
 * @columns: the width of the display in cells
 * @rows: the height of the display in cells
 * @slots: how many of the user's glyphs the display can show at once
 * @styles: the bits of %STNLCD_STYLES that it can show
 * @hardware_blink: the chip blinks the cursor by itself, so no timer is needed
 */
struct stnlcd_output {
	void (*draw)(struct stnlcd_output *output, const struct stnlcd_ctrl *ctrl,
		     const struct stnlcd_picture *picture, struct stnlcd_frame *frame);
	struct stnlcd_rom rom;
	int columns;
	int rows;
	int slots;
	u32 styles;
	bool hardware_blink;
};

struct stnlcd_output *stnlcd_chars_output(struct stnlcd_ctrl *ctrl);
struct stnlcd_output *stnlcd_pixels_output(const struct stnlcd_ctrl *ctrl);

#endif /* STNLCD_TEXT_OUTPUT_H */
