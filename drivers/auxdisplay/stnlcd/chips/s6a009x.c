// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the S6A0090 and the S6A0093 share.
 */
#include <linux/bitops.h>
#include <linux/time64.h>

#include "../property.h"
#include "s6a009x.h"

#define S6A009X_FRAME_MIN_HZ	70
#define S6A009X_FRAME_TYP_HZ	100
#define S6A009X_FRAME_MAX_HZ	130

/* VDD from 2.4 V to 3.6 V. The 6800 and the 8080 bus have the same times. */
const struct stnlcd_parallel_timing stnlcd_s6a009x_parallel = {
	.cycle_ns = 650,	/* tC */
	.active_ns = 450,	/* tWH of E, tWL of /WR */
	.read_ns = 450,		/* tWH of E, tWL of /RD */
	.idle_ns = 150,		/* the other of the two */
	.setup_ns = 60,		/* tSU1 */
	.data_setup_ns = 100,	/* tSU2 */
	.hold_ns = 50,		/* tH2 */
	.access_ns = 100,	/* tD */
	.release_ns = 50,	/* tDH */
};

const struct stnlcd_serial_timing stnlcd_s6a009x_serial = {
	.max_hz = 1000000,	/* tC */
	.setup_ns = 150,	/* tSU1 */
	.hold_ns = 700,		/* tH1 */
};

/**
 * stnlcd_s6a009x_configure() - read the properties that both chips take
 * @ctrl: with its text layout filled in
 * @line_clocks: the clocks that one line of dots takes to scan
 * @icon_lines: the lines that are scanned besides the characters'
 * @max_contrast: the largest value of the electronic volume
 *
 * Return: 0 or -EINVAL.
 */
int stnlcd_s6a009x_configure(struct stnlcd_ctrl *ctrl, unsigned int line_clocks,
			     unsigned int icon_lines, u8 max_contrast)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct s6a009x *priv = ctrl->priv;
	struct device *dev = ctrl->dev;
	u32 frame_clocks, clock_hz = 0;
	int ret;

	glass->height = 2;
	ret = stnlcd_read_range(dev, "display-height-chars", 2, 3, &glass->height) ?:
	      stnlcd_read_span(dev, "display-width-chars", "column-offset", 1,
			       ctrl->text.columns, &glass->width, &glass->first_column) ?:
	      stnlcd_read_supply_mode(dev, &priv->supply_mode);
	if (ret)
		return ret;

	frame_clocks = line_clocks * (glass->height * STNLCD_GLYPH_ROWS + icon_lines);
	ret = stnlcd_read_range(dev, "external-clock-hz", frame_clocks * S6A009X_FRAME_MIN_HZ,
				frame_clocks * S6A009X_FRAME_MAX_HZ, &clock_hz);
	if (ret)
		return ret;

	priv->external_clock = clock_hz;
	ctrl->frame_us = USEC_PER_SEC / (clock_hz / frame_clocks ?: S6A009X_FRAME_TYP_HZ);

	/* The board has to reverse the segments, with a pin. */
	priv->seg_reversed = stnlcd_offload_flip_x(glass, ctrl->text.columns);
	priv->com_reversed = glass->flip_y;
	glass->flip_y = false;

	if (priv->supply_mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR) {
		ctrl->max_contrast = max_contrast;
		ctrl->default_contrast = (max_contrast + 1) / 2;
	}

	return 0;
}

/**
 * stnlcd_s6a009x_set_volume() - set the electronic volume, in which 0 is darkest
 * @ctrl: the chip
 * @reg: the chip's number for that register
 * @address: its address
 * @contrast: the contrast
 */
void stnlcd_s6a009x_set_volume(struct stnlcd_ctrl *ctrl, unsigned int reg, u16 address,
			       const struct stnlcd_contrast *contrast)
{
	u8 volume = ctrl->max_contrast - contrast->level;

	if (!stnlcd_update_reg_cache(ctrl, reg, volume))
		return;

	stnlcd_seek(ctrl, address);
	stnlcd_bus_data(ctrl->bus, &volume, 1);

	/* The test register is next door. Do not leave a stray strobe so near it. */
	stnlcd_seek(ctrl, ctrl->text.line_address[0]);
}

/**
 * stnlcd_s6a009x_reverse_icons() - turn a run of icons end for end
 * @icons: a bitmap
 * @first: the run's first
 * @count: its length
 *
 * An icon's number names an output. Reversed outputs take their RAM from the
 * other end.
 */
void stnlcd_s6a009x_reverse_icons(unsigned long *icons, unsigned int first, unsigned int count)
{
	unsigned int last;

	for (last = first + count - 1; first < last; first++, last--) {
		bool lit = test_bit(first, icons);

		__assign_bit(first, icons, test_bit(last, icons));
		__assign_bit(last, icons, lit);
	}
}

/**
 * stnlcd_s6a009x_icon_byte() - gather icons as a line of dots
 * @icons: a bitmap
 * @first: the leftmost, which goes to the highest bit
 * @count: how many
 *
 * Return: the dots.
 */
u8 stnlcd_s6a009x_icon_byte(const unsigned long *icons, unsigned int first, unsigned int count)
{
	u8 dots = 0;

	while (count--)
		dots = dots << 1 | test_bit(first++, icons);

	return dots;
}
