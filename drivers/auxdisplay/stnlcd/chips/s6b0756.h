/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An S6B0756's settings, as s6b0756-probe.c reads them and s6b0756.c sends them.
 */
#ifndef STNLCD_S6B0756_H
#define STNLCD_S6B0756_H

#include "chip.h"
#include "supply.h"

#define S6B0756_SEGMENTS		96
#define S6B0756_STRIDE			128	/* all that a column address can be */
#define S6B0756_MIN_INVERSION		3
#define S6B0756_MAX_VOLUME		63
#define S6B0756_MAX_RATIO		7

/**
 * struct s6b0756_scan - some rows of the picture, and the voltages that suit their duty
 * @first_row: the first row
 * @rows: how many
 * @boost: the converter's step-up, 0 for two times
 * @bias: its code
 * @ratio: the regulator's code
 */
struct s6b0756_scan {
	u32 first_row;
	u32 rows;
	unsigned int boost;
	unsigned int bias;
	unsigned int ratio;
};

/**
 * struct s6b0756 - &stnlcd_ctrl.priv
 * @supply_mode: which stages of the LCD supply the board replaces
 * @seg_reversed: the segments are reversed
 * @com_reversed: the commons are reversed
 * @first_com: the common of the picture's first row
 * @inversion_lines: after how many lines the drive inverts, or 0 for once a frame
 * @frame_code: the code of the frame frequency
 * @whole: the whole glass
 * @band: the band that stays lit in standby, if there is one
 * @band_volume: its contrast, or more than %S6B0756_MAX_VOLUME for that of the whole
 */
struct s6b0756 {
	enum stnlcd_supply_mode supply_mode;
	bool seg_reversed;
	bool com_reversed;
	u32 first_com;
	u32 inversion_lines;
	unsigned int frame_code;
	struct s6b0756_scan whole;
	struct s6b0756_scan band;
	u32 band_volume;
};

u8 stnlcd_s6b0756_max_volume(unsigned int ratio);
int stnlcd_s6b0756_configure(struct stnlcd_ctrl *ctrl);

#endif /* STNLCD_S6B0756_H */
