/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the S6A0090 and the S6A0093 share. Their opcodes all differ, but their
 * bus timings, supply and choice of two or three lines do not.
 */
#ifndef STNLCD_S6A009X_H
#define STNLCD_S6A009X_H

#include "chip.h"
#include "supply.h"

#define S6A009X_DISCHARGE_US	50000	/* for the glass to discharge, regulator off */
#define S6A009X_POWER_ON_US	1000	/* for VDD to be stable; inferred */
#define S6A009X_ICONS_PER_BYTE	5

struct s6a009x {
	enum stnlcd_supply_mode supply_mode;
	bool external_clock;
	bool seg_reversed;	/* the segments are driven from last to first */
	bool com_reversed;	/* the rows are scanned from the bottom up */
	unsigned int bias;	/* the bias code; S6A0093 only */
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
