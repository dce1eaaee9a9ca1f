// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0072: 16x1 or 8x2 characters, with the HD44780's instructions.
 */
#include <linux/device.h>

#include "../property.h"
#include "hd44780.h"

#define S6A0072_FUNCTION_8X2		BIT(1)
#define S6A0072_FUNCTION_PATTERN_B	BIT(0)

/* For both 16x1 and 8x2, the flat array has the 16 cells first and then the glyphs. */
#define S6A0072_CELLS			16
#define S6A0072_RANGE_CELLS		8
#define S6A0072_SLOTS			4
#define S6A0072_RAM_SIZE		(S6A0072_CELLS + S6A0072_SLOTS * STNLCD_GLYPH_ROWS)

#define S6A0072_FOSC_MIN_HZ		190000
#define S6A0072_HOME_US			631
#define S6A0072_AFTER_BUSY_US		2	/* half a clock period */
#define S6A0072_FRAME_US		9472

static int s6a0072_configure(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct stnlcd_hd44780 *priv = ctrl->priv;
	struct device *dev = ctrl->dev;
	u32 clock_hz = 0;
	bool pattern_b;
	int ret;

	glass->height = 1;
	ret = stnlcd_read_range(dev, "display-height-chars", 1, 2, &glass->height);
	if (ret)
		return ret;

	ret = stnlcd_read_span(dev, "display-width-chars", "column-offset", 1,
			       S6A0072_CELLS / glass->height, &glass->width,
			       &glass->first_column) ?:
	      stnlcd_read_range(dev, "external-clock-hz", S6A0072_FOSC_MIN_HZ,
				HD44780_FOSC_MAX_HZ, &clock_hz) ?:
	      stnlcd_read_flag(dev, "samsung,output-pattern-b", &pattern_b);
	if (ret)
		return ret;

	priv->slowest_hz = clock_hz ?: HD44780_FOSC_MIN_3V_HZ;
	priv->fastest_hz = clock_hz ?: HD44780_FOSC_MAX_HZ;
	priv->home_us = S6A0072_HOME_US;
	priv->after_busy_us = S6A0072_AFTER_BUSY_US;
	priv->range_cells = S6A0072_RANGE_CELLS;
	if (glass->height == 2)
		priv->function |= S6A0072_FUNCTION_8X2 | HD44780_FUNCTION_TWO_RANGES;
	if (pattern_b)
		priv->function |= S6A0072_FUNCTION_PATTERN_B;

	ctrl->text = (struct stnlcd_text_layout) {
		.line_address = { 0, S6A0072_RANGE_CELLS },
		.columns = S6A0072_CELLS / glass->height,
		.lines = glass->height,
		.slots = S6A0072_SLOTS,
	};
	ctrl->frame_us = stnlcd_hd44780_time_us(S6A0072_FRAME_US, clock_hz ?: HD44780_FOSC_TYP_HZ);

	return stnlcd_hd44780_configure(ctrl);
}

static const char * const s6a0072_properties[] = {
	"external-clock-hz", "retain-state-shutdown", "samsung,output-pattern-b", NULL
};

const struct stnlcd_chip stnlcd_s6a0072 = {
	.name = "S6A0072",
	.properties = s6a0072_properties,
	.priv_size = sizeof(struct stnlcd_hd44780),
	.ram_size = S6A0072_RAM_SIZE,
	.has_status = true,
	.power_on_us = HD44780_POWER_ON_US,
	.wiring = {
		.m6800 = &stnlcd_hd44780_6800,
		.flags = STNLCD_WIRE_4BIT | STNLCD_WIRE_PARALLEL_READ | STNLCD_WIRE_RESET,
		.safe_byte = HD44780_8BIT_TWICE,
		.first_byte_us = HD44780_FIRST_FUNCTION_US,
		.reset_us = 1200,
		.after_reset_us = 1140,	/* 629 us at the typical clock */
	},
	.ops = {
		.configure = s6a0072_configure,
		.resync = stnlcd_hd44780_resync,
		.sleep = stnlcd_hd44780_sleep,
		.start = stnlcd_hd44780_start,
		.set_view = stnlcd_hd44780_set_view,
		.ram_bits = stnlcd_hd44780_ram_bits,
		.advance = stnlcd_hd44780_advance,
		.seek = stnlcd_hd44780_seek,
	},
};
