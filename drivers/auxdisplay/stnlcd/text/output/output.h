/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The way from a picture of cells to a chip's RAM.
 */
#ifndef STNLCD_TEXT_OUTPUT_H
#define STNLCD_TEXT_OUTPUT_H

#include "../../core/core.h"
#include "../screen/picture.h"
#include "rom.h"

/**
 * struct stnlcd_output - the start of one kind of chip's state; kfree() frees it all
 * @draw: bring a frame up to date
 * @rom: what the codes of the chip's font stand for
 * @columns: the cells that the glass holds
 * @rows: likewise
 * @slots: how many of the user's glyphs it can show at once
 * @styles: those of %STNLCD_STYLES that it can show
 * @hardware_blink: the chip blinks the cursor, so the picture must not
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
