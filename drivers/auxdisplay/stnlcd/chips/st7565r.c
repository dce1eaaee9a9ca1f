// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7565R: up to 132x64 dots, and a row of icons.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../property.h"
#include "paged.h"
#include "supply.h"

#define ST7565R_COLUMN_LOW	0x00
#define ST7565R_RATIO		0x20
#define ST7565R_START_LINE	0x40
#define ST7565R_VOLUME		0x81
#define ST7565R_ADC		0xa0
#define ST7565R_BIAS		0xa2
#define ST7565R_ALL_ON		0xa4
#define ST7565R_REVERSE		0xa6
#define ST7565R_DISPLAY		0xae
#define ST7565R_COMMONS		0xc0
#define ST7565R_COMMONS_REVERSED BIT(3)
#define ST7565R_NOP		0xe3
#define ST7565R_END		0xee
#define ST7565R_BOOSTER		0xf8

/*
 * In version 1.7 of the datasheet, these commands enter and leave sleep, each with the operand
 * 00. In version 1.5, either sequence turns the static indicator off, and the 00 after the
 * first command is a column address.
 */
#define ST7565R_SLEEP_MODE	0xac
#define ST7565R_NORMAL_MODE	0xad

#define ST7565R_SEGMENTS	132
#define ST7565R_DEFAULT_WIDTH	128
#define ST7565R_ROWS		64
#define ST7565R_ROWS_AT_1_55	54
#define ST7565R_ROWS_AT_1_33	32
#define ST7565R_MAX_VOLUME	63
#define ST7565R_DEFAULT_VOLUME	32
#define ST7565R_DEFAULT_RATIO	5	/* 5.5 */
#define ST7565R_FRAME_US	13000

/* The datasheet asks for only 2 us each, but similar chips sold under this name need longer. */
#define ST7565R_RESET_US	1000
#define ST7565R_READY_US	5000	/* for a UC1701, after power-on or a reset */

/* V0 = ratio * VREG * (volume + 99) / 162 */
#define ST7565R_VREG_MV		2100
#define ST7565R_MAX_V0_MV	12000
#define ST7565R_VOLUME_BASE	99
#define ST7565R_VOLUME_STEPS	162

static const char * const st7565r_ratios[] = {
	"3.0", "3.5", "4.0", "4.5", "5.0", "5.5", "6.0", "6.5"
};

/* The code for each boost factor. Factors 2 to 4 share code 0, and the capacitors select one. */
static const u8 st7565r_boosters[] = { [5] = 1, [6] = 3 };

static const struct stnlcd_supply st7565r_supply = {
	.off = 0x28,
	.converter = BIT(2),
	.regulator = BIT(1),
	.follower = BIT(0),
};

enum {
	ST7565R_REG_VOLUME,
	ST7565R_REG_START_LINE,
	ST7565R_REG_REVERSE,
	ST7565R_REG_ALL_ON,
	ST7565R_REG_DISPLAY,
};

struct st7565r {
	enum stnlcd_supply_mode supply_mode;
	unsigned int ratio;
	u32 boost;
	bool second_bias;	/* use the second of the duty's two biases */
	bool mirrored;		/* the picture is flipped horizontally */
	bool seg_reversed;
	bool com_reversed;
	bool no_sleep_commands;
	u8 start_line;
};

static u8 st7565r_max_volume(unsigned int ratio)
{
	u32 full_scale_mv = (6 + ratio) * ST7565R_VREG_MV / 2;

	return umin(ST7565R_MAX_V0_MV * ST7565R_VOLUME_STEPS / full_scale_mv - ST7565R_VOLUME_BASE,
		    ST7565R_MAX_VOLUME);
}

/* A glass that uses all 64 commons may start at any of them, and wraps round to COM0. */
static int st7565r_read_rows(struct stnlcd_ctrl *ctrl, u32 *wrapped_offset)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct device *dev = ctrl->dev;
	int ret;

	ret = stnlcd_read_range(dev, "display-height-pixels", 1, ST7565R_ROWS, &glass->height);
	if (ret)
		return ret;

	if (glass->height == ST7565R_ROWS)
		return stnlcd_read_range(dev, "row-offset", 0, ST7565R_ROWS - 1, wrapped_offset);

	return stnlcd_read_span(dev, "display-height-pixels", "row-offset", 1, ST7565R_ROWS,
				&glass->height, &glass->first_line);
}

static int st7565r_configure_glass(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct st7565r *priv = ctrl->priv;
	bool reverse_segments, reverse_commons;
	struct device *dev = ctrl->dev;
	u32 wrapped_offset = 0;
	int ret;

	ret = stnlcd_read_span(dev, "display-width-pixels", "column-offset", 1, ST7565R_SEGMENTS,
			       &glass->width, &glass->first_column) ?:
	      st7565r_read_rows(ctrl, &wrapped_offset) ?:
	      stnlcd_read_flag(dev, "sitronix,reverse-segments", &reverse_segments) ?:
	      stnlcd_read_flag(dev, "sitronix,reverse-commons", &reverse_commons);
	if (ret)
		return ret;

	if (!device_property_present(dev, "display-width-pixels"))
		glass->width = umin(glass->width, ST7565R_DEFAULT_WIDTH);
	glass->stride = ST7565R_SEGMENTS;
	ctrl->num_icons = glass->width;

	priv->mirrored = glass->flip_x;
	glass->flip_x ^= reverse_segments;
	glass->flip_y ^= reverse_commons;
	priv->seg_reversed = stnlcd_offload_flip_x(glass, ST7565R_SEGMENTS);

	/*
	 * The chip reverses only the commons that it scans, and pins set that duty. Only a
	 * glass that needs the highest duty reveals the setting, so software flips any other.
	 */
	if (glass->flip_y && glass->first_line + glass->height > ST7565R_ROWS_AT_1_55) {
		priv->com_reversed = true;
		glass->flip_y = false;
		glass->first_line = ST7565R_ROWS - glass->first_line - glass->height;
	}

	/* This start line puts line 0 of the RAM on the picture's first row. */
	priv->start_line = priv->com_reversed ? wrapped_offset : ST7565R_ROWS - wrapped_offset;

	return 0;
}

/* Each duty offers two biases: 1/9 or 1/7, 1/8 or 1/6, and at 1/33 duty 1/6 or 1/5. */
static int st7565r_configure_bias(struct stnlcd_ctrl *ctrl)
{
	static const char * const biases[] = { "1/9", "1/8", "1/6", "1/7", "1/5" };
	bool low_duty = ctrl->glass.first_line + ctrl->glass.height <= ST7565R_ROWS_AT_1_33;
	struct st7565r *priv = ctrl->priv;
	unsigned int bias = 0;
	int ret;

	ret = stnlcd_read_choice(ctrl->dev, "lcd-bias", biases, ARRAY_SIZE(biases), &bias);
	priv->second_bias = bias >= (low_duty ? 3 : 2);

	return ret;
}

static int st7565r_configure_supply(struct stnlcd_ctrl *ctrl)
{
	struct st7565r *priv = ctrl->priv;
	struct device *dev = ctrl->dev;
	int ret;

	priv->ratio = ST7565R_DEFAULT_RATIO;
	ret = stnlcd_read_supply_mode(dev, &priv->supply_mode);
	if (ret)
		return ret;

	ret = stnlcd_check_supply(dev, "sitronix,boost-factor", priv->supply_mode,
				  STNLCD_SUPPLY_INTERNAL) ?:
	      stnlcd_check_supply(dev, "sitronix,regulator-ratio", priv->supply_mode,
				  STNLCD_SUPPLY_EXTERNAL_CONVERTER) ?:
	      stnlcd_check_supply(dev, "lcd-bias", priv->supply_mode,
				  STNLCD_SUPPLY_EXTERNAL_REGULATOR) ?:
	      stnlcd_read_range(dev, "sitronix,boost-factor", 2, ARRAY_SIZE(st7565r_boosters) - 1,
				&priv->boost) ?:
	      stnlcd_read_choice(dev, "sitronix,regulator-ratio", st7565r_ratios,
				 ARRAY_SIZE(st7565r_ratios), &priv->ratio);
	if (ret)
		return ret;

	if (priv->supply_mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR)
		ctrl->max_contrast = st7565r_max_volume(priv->ratio);
	ctrl->default_contrast = ST7565R_DEFAULT_VOLUME;

	return 0;
}

static int st7565r_configure(struct stnlcd_ctrl *ctrl)
{
	struct st7565r *priv = ctrl->priv;
	int ret;

	ctrl->frame_us = ST7565R_FRAME_US;

	ret = st7565r_configure_glass(ctrl);
	if (ret)
		return ret;

	ret = st7565r_configure_supply(ctrl);
	if (ret)
		return ret;

	ret = st7565r_configure_bias(ctrl);
	if (ret)
		return ret;

	return stnlcd_read_flag(ctrl->dev, "sitronix,no-sleep-commands", &priv->no_sleep_commands);
}

/*
 * The chip may be waiting for an operand. Zero is harmless as any operand, whereas a NOP would
 * set the booster to six times VDD. The NOP that follows ends test mode.
 */
static void st7565r_resync(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, ST7565R_COLUMN_LOW);
	stnlcd_bus_command(ctrl->bus, ST7565R_NOP);
	stnlcd_bus_command(ctrl->bus, ST7565R_END);
}

static void st7565r_set_mode(struct stnlcd_ctrl *ctrl, u8 mode)
{
	const struct st7565r *priv = ctrl->priv;

	if (!priv->no_sleep_commands)
		stnlcd_bus_command2(ctrl->bus, mode, 0);
}

/* The chip enters power save when "display off" and "all points on" are both set. */
static void st7565r_sleep(struct stnlcd_ctrl *ctrl)
{
	st7565r_set_mode(ctrl, ST7565R_SLEEP_MODE);
	stnlcd_bus_command(ctrl->bus, ST7565R_DISPLAY);
	stnlcd_bus_command(ctrl->bus, ST7565R_ALL_ON | true);
	stnlcd_bus_command(ctrl->bus, st7565r_supply.off);
}

static void st7565r_set_volume(struct stnlcd_ctrl *ctrl, u8 volume)
{
	if (stnlcd_update_reg_cache(ctrl, ST7565R_REG_VOLUME, volume))
		stnlcd_bus_command2(ctrl->bus, ST7565R_VOLUME, volume);
}

static void st7565r_set_contrast(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast)
{
	st7565r_set_volume(ctrl, contrast->level);
}

/* The old ratio and volume are unknown, and V0 must stay within its limit between the writes. */
static void st7565r_start_regulator(struct stnlcd_ctrl *ctrl,
				    const struct stnlcd_contrast *contrast)
{
	u8 safe = st7565r_max_volume(ARRAY_SIZE(st7565r_ratios) - 1);
	const struct st7565r *priv = ctrl->priv;

	if (st7565r_max_volume(priv->ratio) < ST7565R_MAX_VOLUME)
		st7565r_set_volume(ctrl, min(contrast->level, safe));
	stnlcd_bus_command(ctrl->bus, ST7565R_RATIO | priv->ratio);
	st7565r_set_contrast(ctrl, contrast);
}

static void st7565r_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold)
{
	const struct st7565r *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	stnlcd_bus_command(bus, ST7565R_BIAS | priv->second_bias);
	stnlcd_bus_command(bus, ST7565R_ADC | priv->seg_reversed);
	stnlcd_bus_command(bus, ST7565R_COMMONS |
			   (priv->com_reversed ? ST7565R_COMMONS_REVERSED : 0));

	/* An SPLC501C takes this for a test instruction, and the NOP ends its test mode. */
	stnlcd_bus_command2(bus, ST7565R_BOOSTER, st7565r_boosters[priv->boost]);
	stnlcd_bus_command(bus, ST7565R_NOP);
	st7565r_start_regulator(ctrl, contrast);

	if (cold)
		stnlcd_set_register(ctrl, ST7565R_REG_ALL_ON, ST7565R_ALL_ON);
	st7565r_set_mode(ctrl, ST7565R_NORMAL_MODE);
	stnlcd_bus_command(bus, stnlcd_supply_command(&st7565r_supply, priv->supply_mode));
}

static void st7565r_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	const struct st7565r *priv = ctrl->priv;

	stnlcd_set_register(ctrl, ST7565R_REG_START_LINE, ST7565R_START_LINE |
			    (priv->start_line + view->start_line) % STNLCD_RAM_LINES);
	stnlcd_set_register(ctrl, ST7565R_REG_REVERSE, ST7565R_REVERSE | view->invert);

	/* Set "all points on" only while the display is on, or the chip enters power save. */
	if (!view->visible || !view->all_on)
		stnlcd_set_register(ctrl, ST7565R_REG_ALL_ON, ST7565R_ALL_ON);
	stnlcd_set_register(ctrl, ST7565R_REG_DISPLAY, ST7565R_DISPLAY | view->visible);
	if (view->visible && view->all_on)
		stnlcd_set_register(ctrl, ST7565R_REG_ALL_ON, ST7565R_ALL_ON | true);
}

/* Reverse mode acts on the segment drivers, and so on the icons too (inferred). */
static void st7565r_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			       const struct stnlcd_view *view, u8 *ram)
{
	const struct st7565r *priv = ctrl->priv;

	stnlcd_paged_draw_icons(ctrl, icons, priv->mirrored, view->invert, ram);
}

/*
 * These timings are for a 2.7 V supply. The datasheet's table gives tEWLW and tEWLR as E's low
 * time, but its note defines them as the strobe's width, so both phases of E get that time.
 */
static const struct stnlcd_parallel_timing st7565r_6800 = {
	.cycle_ns = 400,	/* tCYC6 */
	.active_ns = 220,	/* tEWLW */
	.read_ns = 220,		/* tEWLR */
	.idle_ns = 220,		/* tEWLW, tEWLR */
	.data_setup_ns = 40,	/* tDS6 */
	.access_ns = 140,	/* tACC6 */
	.release_ns = 100,	/* tOH6 */
};

static const struct stnlcd_parallel_timing st7565r_8080 = {
	.cycle_ns = 400,	/* tCYC8 */
	.active_ns = 220,	/* tCCLW */
	.read_ns = 220,		/* tCCLR */
	.idle_ns = 180,		/* tCCHW, tCCHR */
	.data_setup_ns = 40,	/* tDS8 */
	.access_ns = 140,	/* tACC8 */
	.release_ns = 100,	/* tOH8 */
};

static const struct stnlcd_serial_timing st7565r_serial = {
	.max_hz = 10000000,	/* tSCYC */
	.setup_ns = 30,		/* tCSS, tSAS */
	.hold_ns = 60,		/* tCSH */
};

static const char * const st7565r_properties[] = {
	"default-contrast", "flip-vertical", "lcd-bias", "supply-mode", "sitronix,boost-factor",
	"sitronix,no-sleep-commands", "sitronix,regulator-ratio", "sitronix,reverse-commons",
	"sitronix,reverse-segments", NULL
};

const struct stnlcd_chip stnlcd_st7565r = {
	.name = "ST7565R",
	.graphic = true,
	.properties = st7565r_properties,
	.priv_size = sizeof(struct st7565r),
	.ram_size = STNLCD_PAGED_RAM_SIZE(ST7565R_SEGMENTS),
	.dummy_read = true,
	.has_status = true,
	.power_on_us = ST7565R_READY_US,
	.discharge_us = 100000,	/* the longest tH in the datasheet's graph */
	.wiring = {
		.m6800 = &st7565r_6800,
		.i8080 = &st7565r_8080,
		.serial = &st7565r_serial,
		.flags = STNLCD_WIRE_PARALLEL_READ | STNLCD_WIRE_RESET,
		.safe_byte = ST7565R_COLUMN_LOW,
		.reset_us = ST7565R_RESET_US,
		.after_reset_us = ST7565R_READY_US,
	},
	.ops = {
		.configure = st7565r_configure,
		.resync = st7565r_resync,
		.sleep = st7565r_sleep,
		.start = st7565r_start,
		.set_contrast = st7565r_set_contrast,
		.set_view = st7565r_set_view,
		.ram_bits = stnlcd_paged_ram_bits,
		.advance = stnlcd_paged_advance,
		.seek = stnlcd_paged_seek,
		.seek_bytes = stnlcd_paged_seek_bytes,
		.draw_icons = st7565r_draw_icons,
	},
};
