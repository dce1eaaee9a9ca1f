// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0066, Hitachi HD44780 and their clones: up to 40x2 or 20x4 characters.
 */
#include <linux/device.h>

#include "../property.h"
#include "hd44780.h"

#define KS0066_RANGE_CELLS	40
#define KS0066_SLOTS		8
#define KS0066_RAM_SIZE		(2 * KS0066_RANGE_CELLS + KS0066_SLOTS * STNLCD_GLYPH_ROWS)
#define KS0066_MAX_BUFFER	64	/* the limit in the hit,hd44780 binding */

#define KS0066_FOSC_MIN_HZ	50000
#define KS0066_HOME_US		1530
#define KS0066_AFTER_BUSY_US	6	/* Hitachi's tADD */
#define KS0066_FRAME_US		11850

/* In RAM, the third row continues the first and the fourth row continues the second. */
static int ks0066_configure_four_rows(struct stnlcd_ctrl *ctrl)
{
	u32 width = ctrl->glass.width, second_half = width;
	int ret;

	if (width > KS0066_RANGE_CELLS / 2)
		return dev_err_probe(ctrl->dev, -EINVAL,
				     "display-width-chars: must be 1 to 20 with more than two rows; a 40x4 has two chips, and is not supported\n");

	ret = stnlcd_read_range(ctrl->dev, "internal-buffer-width", width,
				KS0066_RANGE_CELLS - width, &second_half);
	ctrl->text.line_address[2] = second_half;
	ctrl->text.line_address[3] = second_half + KS0066_RANGE_CELLS;

	return ret;
}

static int ks0066_configure_glass(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct device *dev = ctrl->dev;
	u32 unused;
	bool split;
	int ret;

	/* A backpack without a device tree may have its size from its name already. */
	glass->width = glass->width ?: 16;
	glass->height = glass->height ?: 2;
	ret = stnlcd_read_range(dev, "display-height-chars", 1, STNLCD_MAX_LINES, &glass->height) ?:
	      stnlcd_read_range(dev, "display-width-chars", 1, KS0066_RANGE_CELLS, &glass->width) ?:
	      stnlcd_read_range(dev, "column-offset", 0, 0, &glass->first_column) ?:
	      stnlcd_read_flag(dev, "samsung,split-row", &split);
	if (ret)
		return ret;

	if (split && (glass->height != 1 || glass->width % 2))
		return dev_err_probe(dev, -EINVAL,
				     "samsung,split-row: must be absent unless the glass is one row of even width\n");

	ctrl->text = (struct stnlcd_text_layout) {
		.line_address = { 0, KS0066_RANGE_CELLS },
		.columns = split ? glass->width / 2 : glass->width,
		.lines = split ? 2 : glass->height,
		.slots = KS0066_SLOTS,
	};

	if (glass->height > 2)
		return ks0066_configure_four_rows(ctrl);

	/* Mainline's driver keeps text beyond the last column. This one only checks the value. */
	return stnlcd_read_range(dev, "internal-buffer-width", 1, KS0066_MAX_BUFFER, &unused);
}

static int ks0066_configure(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_hd44780 *priv = ctrl->priv;
	int ret;

	priv->slowest_hz = HD44780_FOSC_MIN_3V_HZ;
	priv->fastest_hz = HD44780_FOSC_MAX_HZ;
	priv->home_us = KS0066_HOME_US;
	priv->after_busy_us = KS0066_AFTER_BUSY_US;
	priv->range_cells = KS0066_RANGE_CELLS;
	ret = ks0066_configure_glass(ctrl);
	if (ret)
		return ret;

	ret = stnlcd_read_range(ctrl->dev, "samsung,slowest-clock-hz", KS0066_FOSC_MIN_HZ,
				HD44780_FOSC_TYP_HZ, &priv->slowest_hz);
	if (ret)
		return ret;

	if (ctrl->text.lines > 1)
		priv->function = HD44780_FUNCTION_TWO_RANGES;
	ctrl->frame_us = KS0066_FRAME_US;

	return stnlcd_hd44780_configure(ctrl);
}

static const char * const ks0066_properties[] = {
	"character-rom", "internal-buffer-width", "retain-state-shutdown",
	"samsung,slowest-clock-hz", "samsung,split-row", NULL
};

const struct stnlcd_chip stnlcd_ks0066 = {
	.name = "KS0066",
	.properties = ks0066_properties,
	.priv_size = sizeof(struct stnlcd_hd44780),
	.ram_size = KS0066_RAM_SIZE,
	.has_status = true,
	.power_on_us = HD44780_POWER_ON_US,
	.wiring = {
		.m6800 = &stnlcd_hd44780_6800,
		.flags = STNLCD_WIRE_4BIT | STNLCD_WIRE_PARALLEL_READ | STNLCD_WIRE_BACKPACK,
		.safe_byte = HD44780_8BIT_TWICE,
		.first_byte_us = HD44780_FIRST_FUNCTION_US,
	},
	.ops = {
		.configure = ks0066_configure,
		.resync = stnlcd_hd44780_resync,
		.sleep = stnlcd_hd44780_sleep,
		.start = stnlcd_hd44780_start,
		.set_view = stnlcd_hd44780_set_view,
		.ram_bits = stnlcd_hd44780_ram_bits,
		.advance = stnlcd_hd44780_advance,
		.seek = stnlcd_hd44780_seek,
	},
};
