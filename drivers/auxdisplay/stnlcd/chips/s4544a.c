// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seiko Instruments S-4544A: up to 128x32 dots, or 256x16, and a row of icons.
 *
 * The chip has no reset pin and its reset command restores little, so every
 * register is set here.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "../property.h"
#include "paged.h"
#include "supply.h"

#define S4544A_COLUMN_LOW		0x00
#define S4544A_SUPPLY			0x24
#define S4544A_BIAS			0x28
#define S4544A_START_LINE		0x40
#define S4544A_FINE_ADJUST		0x80
#define S4544A_ADC			0xa0
#define S4544A_ALL_LIT			0xa4
#define S4544A_REVERSE			0xa6
#define S4544A_DUTY			0xa8
#define S4544A_DUTY_ALTERNATE		BIT(1)
#define S4544A_DUTY_33			BIT(0)
#define S4544A_DISPLAY			0xae
#define S4544A_MODE			0xc0
#define S4544A_MODE_ICONS_ONLY		BIT(2)
#define S4544A_COEFFICIENT		0xe4
#define S4544A_END			0xee

#define S4544A_SEGMENTS			128
#define S4544A_COMMONS			32
#define S4544A_HALF_COMMONS		16
#define S4544A_FOLDED_WIDTH		(2 * S4544A_SEGMENTS)
#define S4544A_MAX_FINE_ADJUST		15
#define S4544A_DEFAULT_FINE_ADJUST	8
#define S4544A_FOSC_MIN_HZ		11000
#define S4544A_FOSC_TYP_HZ		18000
#define S4544A_FOSC_MAX_HZ		22000
#define S4544A_FRAME_CLOCKS		272	/* at 1/17 duty; 264 at 1/33 */

/* In these tables, the index of each value is its code. */
static const char * const s4544a_biases[] = { "1/6.75", "1/5", "1/4" };
static const char * const s4544a_coefficients[] = { "-0.13", "+0.01" };
static const u32 s4544a_dividers[] = { 2, 4, 8, 16 };

enum {
	S4544A_REG_FINE_ADJUST,
	S4544A_REG_MODE,
	S4544A_REG_START_LINE,
	S4544A_REG_REVERSE,
	S4544A_REG_ALL_LIT,
	S4544A_REG_DISPLAY,
};

/* The last four fields are indices into the tables above. */
struct s4544a {
	enum stnlcd_supply_mode supply_mode;
	bool seg_reversed;
	u8 duty;
	unsigned int bias;
	unsigned int coefficient;
	unsigned int divider;
	unsigned int standby_divider;
};

/*
 * A 256x16 glass is two halves on the same segments, with COM1-16 on the left
 * (inferred). Reversed segments would mirror each half in place, so both
 * flips are left to software.
 */
static int s4544a_configure_folded(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct s4544a *priv = ctrl->priv;
	struct device *dev = ctrl->dev;

	glass->height = S4544A_HALF_COMMONS;
	glass->fold_column = S4544A_SEGMENTS;
	priv->duty = S4544A_DUTY_33;
	ctrl->num_icons = S4544A_SEGMENTS;

	return stnlcd_read_range(dev, "display-height-pixels", S4544A_HALF_COMMONS,
				 S4544A_HALF_COMMONS, &glass->height) ?:
	       stnlcd_read_range(dev, "column-offset", 0, 0, &glass->first_column) ?:
	       stnlcd_read_range(dev, "row-offset", 0, 0, &glass->first_line) ?:
	       stnlcd_check_absent(dev, "sii,alternate-commons",
				   "must be absent on a 256x16 glass");
}

static int s4544a_configure_glass(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct s4544a *priv = ctrl->priv;
	struct device *dev = ctrl->dev;
	bool alternate;
	int ret;

	if (!device_property_read_u32(dev, "display-width-pixels", &glass->width)) {
		if (glass->width == S4544A_FOLDED_WIDTH)
			return s4544a_configure_folded(ctrl);

		if (!glass->width || glass->width > S4544A_SEGMENTS)
			return dev_err_probe(dev, -EINVAL,
					     "display-width-pixels: must be 1 to 128, or 256\n");
	}

	ret = stnlcd_read_span(dev, "display-width-pixels", "column-offset", 1, S4544A_SEGMENTS,
			       &glass->width, &glass->first_column) ?:
	      stnlcd_read_span(dev, "display-height-pixels", "row-offset", 1, S4544A_COMMONS,
			       &glass->height, &glass->first_line) ?:
	      stnlcd_read_flag(dev, "sii,alternate-commons", &alternate);
	if (ret)
		return ret;

	priv->seg_reversed = stnlcd_offload_flip_x(glass, S4544A_SEGMENTS);
	ctrl->num_icons = glass->width;

	/* At 1/17 duty, COM17-32 repeat COM1-16, so the glass may be wired to either half. */
	if (glass->first_line % S4544A_HALF_COMMONS + glass->height <= S4544A_HALF_COMMONS) {
		glass->first_line %= S4544A_HALF_COMMONS;
		return stnlcd_check_absent(dev, "sii,alternate-commons",
					   "must be absent on a glass of 16 rows or fewer");
	}

	priv->duty = S4544A_DUTY_33;
	if (alternate)
		priv->duty |= S4544A_DUTY_ALTERNATE;

	return 0;
}

/* Pins select which stages of the supply are internal, and one command switches all of those. */
static int s4544a_configure_supply(struct stnlcd_ctrl *ctrl)
{
	struct s4544a *priv = ctrl->priv;
	struct device *dev = ctrl->dev;
	int ret;

	ret = stnlcd_read_supply_mode(dev, &priv->supply_mode);
	if (ret)
		return ret;

	ret = stnlcd_check_supply(dev, "sii,booster-divider", priv->supply_mode,
				  STNLCD_SUPPLY_INTERNAL) ?:
	      stnlcd_check_supply(dev, "sii,temperature-coefficient", priv->supply_mode,
				  STNLCD_SUPPLY_EXTERNAL_CONVERTER) ?:
	      stnlcd_check_supply(dev, "lcd-bias", priv->supply_mode,
				  STNLCD_SUPPLY_EXTERNAL_REGULATOR) ?:
	      stnlcd_read_one_of(dev, "sii,booster-divider", s4544a_dividers,
				 ARRAY_SIZE(s4544a_dividers), &priv->divider) ?:
	      stnlcd_read_choice(dev, "sii,temperature-coefficient", s4544a_coefficients,
				 ARRAY_SIZE(s4544a_coefficients), &priv->coefficient) ?:
	      stnlcd_read_choice(dev, "lcd-bias", s4544a_biases, ARRAY_SIZE(s4544a_biases),
				 &priv->bias);
	if (ret)
		return ret;

	priv->standby_divider = priv->divider;
	ret = stnlcd_check_supply(dev, "sii,standby-booster-divider", priv->supply_mode,
				  STNLCD_SUPPLY_INTERNAL) ?:
	      stnlcd_read_one_of(dev, "sii,standby-booster-divider", s4544a_dividers,
				 ARRAY_SIZE(s4544a_dividers), &priv->standby_divider);
	if (ret)
		return ret;

	if (priv->supply_mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR) {
		ctrl->max_contrast = S4544A_MAX_FINE_ADJUST;
		ctrl->default_contrast = S4544A_DEFAULT_FINE_ADJUST;
	}

	return 0;
}

static int s4544a_configure(struct stnlcd_ctrl *ctrl)
{
	u32 clock_hz = S4544A_FOSC_TYP_HZ;
	int ret;

	ret = s4544a_configure_glass(ctrl);
	if (ret)
		return ret;

	ret = s4544a_configure_supply(ctrl);
	if (ret)
		return ret;

	ret = stnlcd_read_range(ctrl->dev, "external-clock-hz", S4544A_FOSC_MIN_HZ,
				S4544A_FOSC_MAX_HZ, &clock_hz);

	/* The datasheet does not say that line 0 follows line 63. */
	ctrl->glass.no_wrap = true;
	ctrl->glass.stride = S4544A_SEGMENTS;
	ctrl->frame_us = S4544A_FRAME_CLOCKS * USEC_PER_SEC / clock_hz;

	return ret;
}

/* End read-modify-write mode, which ignores column addresses. This may move the counter. */
static void s4544a_resync(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, S4544A_END);
}

/* The chip enters power save when "display off" and "all lit" are both set. */
static void s4544a_sleep(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, S4544A_DISPLAY);
	stnlcd_bus_command(ctrl->bus, S4544A_SUPPLY);
	stnlcd_bus_command(ctrl->bus, S4544A_ALL_LIT | true);
}

static void s4544a_set_contrast(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast)
{
	stnlcd_set_register(ctrl, S4544A_REG_FINE_ADJUST, S4544A_FINE_ADJUST | contrast->level);
}

static void s4544a_set_mode(struct stnlcd_ctrl *ctrl, bool icons_only)
{
	const struct s4544a *priv = ctrl->priv;

	stnlcd_set_register(ctrl, S4544A_REG_MODE, S4544A_MODE | priv->divider |
			    (icons_only ? S4544A_MODE_ICONS_ONLY : 0));
}

static void s4544a_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			 bool cold)
{
	const struct s4544a *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	if (cold)
		stnlcd_set_register(ctrl, S4544A_REG_ALL_LIT, S4544A_ALL_LIT);

	/* The chip ignores the bias command until the supply is on. */
	stnlcd_bus_command(bus, S4544A_SUPPLY | (priv->supply_mode != STNLCD_SUPPLY_EXTERNAL));
	stnlcd_bus_command(bus, S4544A_BIAS | priv->bias);
	s4544a_set_contrast(ctrl, contrast);

	/*
	 * One command sets both the booster's frequency and "icons only". Keep that mode on for
	 * now, so that the picture does not flash when the chip leaves standby.
	 */
	if (cold)
		s4544a_set_mode(ctrl, true);
	stnlcd_bus_command(bus, S4544A_COEFFICIENT | priv->coefficient);

	stnlcd_bus_command(bus, S4544A_DUTY | priv->duty);
	stnlcd_bus_command(bus, S4544A_ADC | priv->seg_reversed);
}

/* Set "all lit" only while the display is on, or the chip would enter power save. */
static void s4544a_set_display(struct stnlcd_ctrl *ctrl, bool on, bool all_lit)
{
	if (!on || !all_lit)
		stnlcd_set_register(ctrl, S4544A_REG_ALL_LIT, S4544A_ALL_LIT);
	stnlcd_set_register(ctrl, S4544A_REG_DISPLAY, S4544A_DISPLAY | on);
	if (on && all_lit)
		stnlcd_set_register(ctrl, S4544A_REG_ALL_LIT, S4544A_ALL_LIT | true);
}

static void s4544a_standby(struct stnlcd_ctrl *ctrl)
{
	const struct s4544a *priv = ctrl->priv;

	stnlcd_set_register(ctrl, S4544A_REG_MODE,
			    S4544A_MODE | S4544A_MODE_ICONS_ONLY | priv->standby_divider);
	s4544a_set_display(ctrl, true, false);
}

static void s4544a_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	stnlcd_set_register(ctrl, S4544A_REG_START_LINE,
			    S4544A_START_LINE | view->start_line % STNLCD_RAM_LINES);
	stnlcd_set_register(ctrl, S4544A_REG_REVERSE, S4544A_REVERSE | view->invert);

	/* If the display is to be blank, end "icons only" last, or the picture would flash. */
	if (view->visible)
		s4544a_set_mode(ctrl, false);
	s4544a_set_display(ctrl, view->visible, view->all_on);
	s4544a_set_mode(ctrl, false);
}

static void s4544a_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			      const struct stnlcd_view *view, u8 *ram)
{
	const struct s4544a *priv = ctrl->priv;

	stnlcd_paged_draw_icons(ctrl, icons, priv->seg_reversed, false, ram);
}

/* These timings are for a 3 V supply. */
static const struct stnlcd_parallel_timing s4544a_6800 = {
	.cycle_ns = 1000,	/* tCYC6 */
	.active_ns = 160,	/* tEW */
	.read_ns = 200,		/* tEW */
	.setup_ns = 40,		/* tAW6 */
	.data_setup_ns = 160,	/* tDS6 */
	.hold_ns = 40,		/* tAH6, tDH6 */
	.access_ns = 180,	/* tACC6 */
	.release_ns = 120,	/* tOH6 */
};

static const struct stnlcd_parallel_timing s4544a_8080 = {
	.cycle_ns = 1000,	/* tCYC8 */
	.active_ns = 200,	/* tCC8 */
	.read_ns = 200,		/* tCC8 */
	.setup_ns = 40,		/* tAW8 */
	.data_setup_ns = 160,	/* tDS8 */
	.hold_ns = 40,		/* tAH8, tDH8 */
	.access_ns = 180,	/* tACC8 */
	.release_ns = 120,	/* tOH8 */
};

static const struct stnlcd_serial_timing s4544a_serial = {
	.max_hz = 1000000,	/* tCYCS */
	.setup_ns = 240,	/* tASS */
	.hold_ns = 800,		/* tCHS */
};

static const char * const s4544a_properties[] = {
	"default-contrast", "external-clock-hz", "flip-vertical", "lcd-bias", "supply-mode",
	"sii,alternate-commons", "sii,booster-divider", "sii,standby-booster-divider",
	"sii,temperature-coefficient", NULL
};

const struct stnlcd_chip stnlcd_s4544a = {
	.name = "S-4544A",
	.graphic = true,
	.properties = s4544a_properties,
	.priv_size = sizeof(struct s4544a),
	.ram_size = STNLCD_PAGED_RAM_SIZE(S4544A_SEGMENTS),
	.dummy_read = true,
	.has_status = true,
	.power_on_us = 10,	/* tR */
	.wiring = {
		.m6800 = &s4544a_6800,
		.i8080 = &s4544a_8080,
		.serial = &s4544a_serial,
		.flags = STNLCD_WIRE_LSB_FIRST | STNLCD_WIRE_PARALLEL_READ |
			 STNLCD_WIRE_SERIAL_READ,
		.safe_byte = S4544A_COLUMN_LOW,
	},
	.ops = {
		.configure = s4544a_configure,
		.resync = s4544a_resync,
		.sleep = s4544a_sleep,
		.start = s4544a_start,
		.standby = s4544a_standby,
		.set_contrast = s4544a_set_contrast,
		.set_view = s4544a_set_view,
		.ram_bits = stnlcd_paged_ram_bits,
		.advance = stnlcd_paged_advance,
		.seek = stnlcd_paged_seek,
		.seek_bytes = stnlcd_paged_seek_bytes,
		.draw_icons = s4544a_draw_icons,
	},
};
