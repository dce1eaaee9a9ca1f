/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An S6B0756's settings, as s6b0756-probe.c reads them and s6b0756.c sends them.
 */
#ifndef STNLCD_S6B0756_H
#define STNLCD_S6B0756_H

#include "chip.h"
#include "supply.h"

#define S6B0756_SEGMENTS		96
#define S6B0756_STRIDE			128	/* the range of a column address */
#define S6B0756_MIN_INVERSION		3
#define S6B0756_MAX_VOLUME		63
#define S6B0756_MAX_RATIO		7

/* The rows of the picture that the chip scans, and the supply settings that suit their duty. */
struct s6b0756_scan {
	u32 first_row;
	u32 rows;
	unsigned int boost;	/* the converter's step-up factor, minus 2 */
	unsigned int bias;	/* the code of the bias */
	unsigned int ratio;	/* the code of the regulator's ratio */
};

struct s6b0756 {
	enum stnlcd_supply_mode supply_mode;
	bool seg_reversed;
	bool com_reversed;
	u32 first_com;			/* the common of the picture's first row */
	u32 inversion_lines;		/* lines per polarity change, or 0 for one per frame */
	unsigned int frame_code;	/* the code of the frame frequency */
	struct s6b0756_scan whole;	/* the whole display */
	struct s6b0756_scan band;	/* the standby band, if there is one */
	u32 band_volume;		/* the band's own contrast, or U32_MAX if it has none */
};

u8 stnlcd_s6b0756_max_volume(unsigned int ratio);
int stnlcd_s6b0756_configure(struct stnlcd_ctrl *ctrl);

#endif /* STNLCD_S6B0756_H */
