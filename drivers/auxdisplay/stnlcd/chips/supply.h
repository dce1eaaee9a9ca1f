/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The LCD supply that most of the chips have: a converter raises VDD, a
 * regulator sets the contrast, and a follower makes the bias levels. A board
 * may replace the first stage, the first two or all three with its own.
 */
#ifndef STNLCD_SUPPLY_H
#define STNLCD_SUPPLY_H

#include <linux/types.h>

struct device;

/* Each mode leaves one more stage to the board than the mode before it. */
enum stnlcd_supply_mode {
	STNLCD_SUPPLY_INTERNAL,
	STNLCD_SUPPLY_EXTERNAL_CONVERTER,
	STNLCD_SUPPLY_EXTERNAL_REGULATOR,
	STNLCD_SUPPLY_EXTERNAL,
};

/* A chip's power control command: @off is the opcode, and each other field is a stage's on bit. */
struct stnlcd_supply {
	u8 off;
	u8 converter;
	u8 regulator;
	u8 follower;
};

int stnlcd_read_supply_mode(struct device *dev, enum stnlcd_supply_mode *mode);
int stnlcd_check_supply(struct device *dev, const char *property, enum stnlcd_supply_mode mode,
			enum stnlcd_supply_mode last);
u8 stnlcd_supply_command(const struct stnlcd_supply *supply, enum stnlcd_supply_mode mode);

#endif /* STNLCD_SUPPLY_H */
