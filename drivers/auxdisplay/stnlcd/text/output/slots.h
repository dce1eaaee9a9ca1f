/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Converting cells to chip codes. Characters that the ROM lacks share a few glyph slots.
 */
#ifndef STNLCD_TEXT_SLOTS_H
#define STNLCD_TEXT_SLOTS_H

#include "../screen/picture.h"
#include "rom.h"

#define STNLCD_MAX_SLOTS	8

/**
 * struct stnlcd_slots - a chip's glyph slots (CGRAM), initially all zeroes
 * @dots: the glyph in each slot; code N shows slot N
 * @next: where the search for a slot to reuse starts
 */
struct stnlcd_slots {
	u64 dots[STNLCD_MAX_SLOTS];
	u8 next;
};

void stnlcd_assign_codes(struct stnlcd_slots *slots, u8 usable, const struct stnlcd_rom *rom,
			 const struct stnlcd_picture *picture, u8 *codes);

#endif /* STNLCD_TEXT_SLOTS_H */
