/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The LCD supply that most of the chips have: a converter raises VDD, a
 * regulator sets the contrast, and a follower makes the bias levels. A board
 * may replace them with its own, from the converter on.
 */
#ifndef STNLCD_SUPPLY_H
#define STNLCD_SUPPLY_H

#include <linux/types.h>

struct device;

/**
 * enum stnlcd_supply_mode - how much of the supply is outside the chip
 * @STNLCD_SUPPLY_INTERNAL: nothing
 * @STNLCD_SUPPLY_EXTERNAL_CONVERTER: the converter
 * @STNLCD_SUPPLY_EXTERNAL_REGULATOR: that and the regulator
 * @STNLCD_SUPPLY_EXTERNAL: all three circuits
 */
enum stnlcd_supply_mode {
	STNLCD_SUPPLY_INTERNAL,
	STNLCD_SUPPLY_EXTERNAL_CONVERTER,
	STNLCD_SUPPLY_EXTERNAL_REGULATOR,
	STNLCD_SUPPLY_EXTERNAL,
};

/**
 * struct stnlcd_supply - a chip's power control instruction
 * @off: its opcode, which alone switches all three circuits off
 * @converter: the converter's bit
 * @regulator: the regulator's
 * @follower: the follower's
 */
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
