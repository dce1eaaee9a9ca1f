/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's instructions, which the S6A0072 and the KS0066 share.
 */
#ifndef STNLCD_HD44780_H
#define STNLCD_HD44780_H

#include <linux/math.h>

#include "chip.h"

#define HD44780_FUNCTION_TWO_RANGES	BIT(3)

/* Each half of this asks for 8 bits, and so does the whole. */
#define HD44780_8BIT_TWICE		0x33

/*
 * Execution times hold at the typical clock, and scale with it. The oscillator's
 * least is 190 kHz, but with its resistor for 5 V it runs a fifth slower at 3 V.
 */
#define HD44780_FOSC_MIN_3V_HZ		150000
#define HD44780_FOSC_TYP_HZ		270000
#define HD44780_FOSC_MAX_HZ		350000

/* Hitachi's waits, at any clock, where the power-on reset has not worked. */
#define HD44780_POWER_ON_US		40000
#define HD44780_FIRST_FUNCTION_US	4100

/**
 * struct stnlcd_hd44780 - such a chip's &stnlcd_ctrl.priv
 * @slowest_hz: the least that its clock may be
 * @fastest_hz: and the most
 * @home_us: how long "return home" takes at the typical clock
 * @after_busy_us: how long it needs after its busy flag clears, likewise
 * @range_cells: half of its cells. The flat array has both halves, and then the glyphs.
 * @function: its "function set", of which the chip's own code gives the low bits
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
