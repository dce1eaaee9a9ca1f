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

/* These timings are for a VDD of 2.4 V to 3.6 V, on both the 6800 and the 8080 bus. */
const struct stnlcd_parallel_timing stnlcd_s6a009x_parallel = {
	.cycle_ns = 650,	/* tC */
	.active_ns = 450,	/* tWH of E, tWL of /WR */
	.read_ns = 450,		/* tWH of E, tWL of /RD */
	.idle_ns = 150,		/* tWL of E, tWH of /WR and /RD */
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

/*
 * Read the properties that both chips take. The caller has filled in the text layout. The chip
 * takes @line_clocks to scan one line of dots, and scans @icon_lines besides those of the text.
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

	/* No command reverses the segments, so the board must do that with a pin. */
	priv->seg_reversed = stnlcd_offload_flip_x(glass, ctrl->text.columns);
	priv->com_reversed = glass->flip_y;
	glass->flip_y = false;

	if (priv->supply_mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR) {
		ctrl->max_contrast = max_contrast;
		ctrl->default_contrast = (max_contrast + 1) / 2;
	}

	return 0;
}

/* The electronic volume is written like RAM, at @address. A volume of 0 is the darkest. */
void stnlcd_s6a009x_set_volume(struct stnlcd_ctrl *ctrl, unsigned int reg, u16 address,
			       const struct stnlcd_contrast *contrast)
{
	u8 volume = ctrl->max_contrast - contrast->level;

	if (!stnlcd_update_reg_cache(ctrl, reg, volume))
		return;

	stnlcd_seek(ctrl, address);
	stnlcd_bus_data(ctrl->bus, &volume, 1);

	/* The next address is a test register, which a stray strobe must not write to. */
	stnlcd_seek(ctrl, ctrl->text.line_address[0]);
}

/*
 * Reverse the order of @count icons. An icon's number names an output pin, and reversed outputs
 * take their data from the other end of the RAM.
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

/* Pack @count icons into a byte. The first is the leftmost dot, and goes in the highest bit. */
u8 stnlcd_s6a009x_icon_byte(const unsigned long *icons, unsigned int first, unsigned int count)
{
	u8 dots = 0;

	while (count--)
		dots = dots << 1 | test_bit(first++, icons);

	return dots;
}
