/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Which characters a chip's font mask has, and at which codes.
 */
#ifndef STNLCD_TEXT_ROM_H
#define STNLCD_TEXT_ROM_H

#include "../screen/cell.h"

#define STNLCD_NOT_IN_ROM	(-1)

/* @count code points from @first map to the ROM codes from @code, as in "character-map". */
struct stnlcd_rom_range {
	u32 first;
	u32 code;
	u32 count;
};

/* A font mask always has the space and the question mark. The first matching range wins. */
struct stnlcd_rom {
	const struct stnlcd_rom_range *ranges;
	unsigned int nr_ranges;
};

extern const struct stnlcd_rom stnlcd_ascii_rom;
extern const struct stnlcd_rom stnlcd_a00_rom;
extern const struct stnlcd_rom stnlcd_a02_rom;

bool stnlcd_rom_range_valid(const struct stnlcd_rom_range *range, u8 first_code);
int stnlcd_rom_code(const struct stnlcd_rom *rom, u32 ch);
u32 stnlcd_rom_character(const struct stnlcd_rom *rom, u32 cell);

#endif /* STNLCD_TEXT_ROM_H */
