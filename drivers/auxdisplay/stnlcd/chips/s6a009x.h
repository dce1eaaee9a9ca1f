/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the S6A0090 and the S6A0093 share. Their opcodes all differ, but their
 * bus timings, supply and choice of two or three lines do not.
 */
#ifndef STNLCD_S6A009X_H
#define STNLCD_S6A009X_H

#include "chip.h"
#include "supply.h"

#define S6A009X_DISCHARGE_US	50000	/* from the regulator's stop to a discharged glass */
#define S6A009X_POWER_ON_US	1000	/* for VDD to be stable; inferred */
#define S6A009X_ICONS_PER_BYTE	5

/**
 * struct s6a009x - the settings of either chip
 * @supply_mode: which supply circuits are internal
 * @external_clock: the board supplies the display's clock
 * @seg_reversed: the segments are driven from the last
 * @com_reversed: the rows are scanned from the bottom
 * @bias: the index of the chosen bias, on the chip that has a choice
 */
struct s6a009x {
	enum stnlcd_supply_mode supply_mode;
	bool external_clock;
	bool seg_reversed;
	bool com_reversed;
	unsigned int bias;
};

extern const struct stnlcd_parallel_timing stnlcd_s6a009x_parallel;
extern const struct stnlcd_serial_timing stnlcd_s6a009x_serial;

int stnlcd_s6a009x_configure(struct stnlcd_ctrl *ctrl, unsigned int line_clocks,
			     unsigned int icon_lines, u8 max_contrast);
void stnlcd_s6a009x_set_volume(struct stnlcd_ctrl *ctrl, unsigned int reg, u16 address,
			       const struct stnlcd_contrast *contrast);
void stnlcd_s6a009x_reverse_icons(unsigned long *icons, unsigned int first, unsigned int count);
u8 stnlcd_s6a009x_icon_byte(const unsigned long *icons, unsigned int first, unsigned int count);

#endif /* STNLCD_S6A009X_H */
