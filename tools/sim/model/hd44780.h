/* SPDX-License-Identifier: GPL-2.0-only */
/* How the KS0066 and the S6A0072 use the code of their family, in hd44780.c. */
#ifndef LCDM_HD44780_H
#define LCDM_HD44780_H

#include "chip.h"

enum {
	R_TWO_RANGES = R_PRIVATE,	/* N or A: DDRAM's second half starts at address 40. */
	R_FUNCTION_BIT,			/* F or M1: only the chip's own file uses it. */
	R_INCREMENT,
	R_ENTRY_SHIFT,
	R_SHIFT,
	R_IN_CGRAM,
	R_POLLED,			/* The host has read the busy flag. */
	R_HD44780_PRIVATE,		/* The chip's own registers start here. */
};

#define BUSY_FLAG	0x80

/* The HD44780's waits after VDD reaches 2.7 V, and after the first two function sets. */
#define COLD_NS		(40 * LCDM_MS)
#define FIRST_SET_NS	(4100 * LCDM_US)
#define SECOND_SET_NS	(100 * LCDM_US)

#define LCDM_HD44780_PARALLEL {							\
	.cycle = 1000, .write_pulse = 450, .read_pulse = 450, .pause = 450,	\
	.address_setup = 60, .address_hold = 20,				\
	.data_setup = 195, .data_hold = 10, .access = 360, .release = 5,	\
}

/**
 * struct lcdm_hd44780_def - where the chips of the family differ
 * @ranges_bit: the datasheet's name for %R_TWO_RANGES, which violations quote
 * @cgram_mask: the bits of a CGRAM byte that can be read back
 * @home_us: execution time of clear display and return home, at 270 kHz
 * @reset_us: execution time of a reset, at 270 kHz
 * @clock_khz: optional; the oscillator's rate, where it is not the configured one
 *
 * The sizes of DDRAM and CGRAM follow from the chip's &struct lcdm_text_def.
 */
struct lcdm_hd44780_def {
	const char *ranges_bit;
	u8 cgram_mask;
	u16 home_us;
	u16 reset_us;
	u32 (*clock_khz)(const struct lcdm *m);
};

u32 lcdm_hd44780_scaled_ns(const struct lcdm *m, u32 rated_us);
void lcdm_hd44780_set_busy(struct lcdm *m, u32 rated_us);
bool lcdm_hd44780_ready(struct lcdm *m);
int lcdm_hd44780_counter_index(const struct lcdm *m);
bool lcdm_hd44780_command(struct lcdm *m, u8 byte);
bool lcdm_hd44780_write(struct lcdm *m, u8 byte);
void lcdm_hd44780_read(struct lcdm *m, bool rs);
void lcdm_hd44780_reset(struct lcdm *m);
void lcdm_hd44780_legalise(struct lcdm *m);
bool lcdm_hd44780_supplied(const struct lcdm *m);

#endif
