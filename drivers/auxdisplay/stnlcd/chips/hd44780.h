/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's instructions, which the S6A0072 and the KS0066 share.
 */
#ifndef STNLCD_HD44780_H
#define STNLCD_HD44780_H

#include <linux/math.h>

#include "chip.h"

/* The datasheet's two-line mode splits DDRAM into two address ranges, at 0x00 and 0x40. */
#define HD44780_FUNCTION_TWO_RANGES	BIT(3)

/* This byte selects the 8-bit bus, and so does each of its nibbles alone. */
#define HD44780_8BIT_TWICE		0x33

/*
 * Execution times are given for the typical clock, and scale with its period. The oscillator's
 * minimum is 190 kHz, but with a resistor chosen for 5 V it runs a fifth slower at 3 V.
 */
#define HD44780_FOSC_MIN_3V_HZ		150000
#define HD44780_FOSC_TYP_HZ		270000
#define HD44780_FOSC_MAX_HZ		350000

/* Hitachi requires these waits, at any clock, in case the power-on reset has not worked. */
#define HD44780_POWER_ON_US		40000
#define HD44780_FIRST_FUNCTION_US	4100

/**
 * struct stnlcd_hd44780 - the private data of an HD44780 or a similar chip
 * @slowest_hz: the lowest frequency that its clock may have
 * @fastest_hz: the highest frequency that its clock may have
 * @home_us: how long "return home" takes at the typical clock
 * @after_busy_us: how long it needs after its busy flag clears, at the typical clock
 * @range_cells: the cells in one address range. The flat array has two ranges, then the glyphs.
 * @function: its "function set" instruction, whose low bits the chip's configure op sets
 */
struct stnlcd_hd44780 {
	u32 slowest_hz;
	u32 fastest_hz;
	u32 home_us;
	u8 after_busy_us;
	u8 range_cells;
	u8 function;
};

static inline unsigned int stnlcd_hd44780_time_us(unsigned int typical_us, u32 hz)
{
	return DIV_ROUND_UP(typical_us * (HD44780_FOSC_TYP_HZ / 1000), hz / 1000);
}

extern const struct stnlcd_parallel_timing stnlcd_hd44780_6800;

int stnlcd_hd44780_configure(struct stnlcd_ctrl *ctrl);
void stnlcd_hd44780_resync(struct stnlcd_ctrl *ctrl);
void stnlcd_hd44780_sleep(struct stnlcd_ctrl *ctrl);
void stnlcd_hd44780_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold);
void stnlcd_hd44780_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view);
u8 stnlcd_hd44780_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address);
u16 stnlcd_hd44780_advance(const struct stnlcd_ctrl *ctrl, u16 address);
void stnlcd_hd44780_seek(struct stnlcd_ctrl *ctrl, u16 address);

#endif /* STNLCD_HD44780_H */
