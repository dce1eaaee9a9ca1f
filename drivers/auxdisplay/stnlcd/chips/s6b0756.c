// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6B0756: up to 96x64 dots and a row of icons.
 *
 * The order of the start and power save sequences is inferred from the S6B0741.
 */
#include <linux/minmax.h>

#include "paged.h"
#include "s6b0756.h"

/* Instructions F0 to FF are tests. Those marked (2) take a second byte. */
#define S6B0756_COLUMN_LOW		0x00
#define S6B0756_RATIO			0x20
#define S6B0756_START_LINE		0x40	/* (2) */
#define S6B0756_FIRST_COM		0x44	/* (2) */
#define S6B0756_DUTY			0x48	/* (2) */
#define S6B0756_INVERSION		0x4c	/* (2) */
#define S6B0756_BIAS			0x50
#define S6B0756_STEP_UP			0x64
#define S6B0756_VOLUME			0x81	/* (2) */
#define S6B0756_ADC			0xa0
#define S6B0756_ICONS_ON		0xa3
#define S6B0756_ALL_ON			0xa4
#define S6B0756_REVERSE			0xa6
#define S6B0756_STANDBY			0xa8
#define S6B0756_SLEEP			0xa9
#define S6B0756_OSCILLATOR_ON		0xab
#define S6B0756_DISPLAY			0xae
#define S6B0756_SHL			0xc0
#define S6B0756_SHL_REVERSED		BIT(3)
#define S6B0756_FRAME_FREQUENCY		0xd8
#define S6B0756_WAKE			0xe1
#define S6B0756_RESET			0xe2
#define S6B0756_INVERSION_OFF		0xe4
#define S6B0756_DATA_LENGTH		0xe8	/* (2) */
#define S6B0756_OFFSET			0xea	/* (2) */
#define S6B0756_OFFSET_MASK		GENMASK(4, 0)
#define S6B0756_OTP_MODE		0xec
#define S6B0756_OTP_MODE_ON		BIT(0)
#define S6B0756_END_MODIFY_READ		0xee
#define S6B0756_OTP_WRITE		0xef

#define S6B0756_STATUS_OPRT		BIT(4)

static const struct stnlcd_supply s6b0756_supply = {
	.off = 0x28,
	.converter = BIT(2),
	.regulator = BIT(1),
	.follower = BIT(0),
};

#define S6B0756_RESET_US		2	/* tR is 1 us */
#define S6B0756_SETTLE_US		30000

/* The codes for boost factors of 2, 3 and 4 */
static const u8 s6b0756_boost_codes[] = { 3, 0, 1 };

enum {
	S6B0756_REG_RATIO,
	S6B0756_REG_VOLUME,
	S6B0756_REG_OFFSET,
	S6B0756_REG_OTP_MODE,
	S6B0756_REG_START_LINE,
	S6B0756_REG_REVERSE,
	S6B0756_REG_ALL_ON,
	S6B0756_REG_DISPLAY,
};

static const struct s6b0756_scan *s6b0756_scan(const struct stnlcd_ctrl *ctrl)
{
	const struct s6b0756 *priv = ctrl->priv;

	return ctrl->in_band ? &priv->band : &priv->whole;
}

/*
 * The chip may be waiting for a command's second byte. Zero is harmless as any such byte,
 * whereas a NOP could be taken for a volume. As a command, zero only sets the column. In 3-pin
 * mode the chip may be in a run of data, which ends when the wait releases chip select.
 */
static void s6b0756_resync(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, S6B0756_COLUMN_LOW);
	stnlcd_bus_wait(ctrl->bus, 1);
	stnlcd_bus_command(ctrl->bus, S6B0756_END_MODIFY_READ);
}

static void s6b0756_save_power(struct stnlcd_ctrl *ctrl, u8 mode)
{
	stnlcd_bus_command(ctrl->bus, S6B0756_DISPLAY);
	stnlcd_bus_command(ctrl->bus, mode);
	stnlcd_bus_command(ctrl->bus, s6b0756_supply.off);
}

static void s6b0756_sleep(struct stnlcd_ctrl *ctrl)
{
	s6b0756_save_power(ctrl, S6B0756_SLEEP);
}

/* The chip's standby mode shows no icons. A board with a standby band does not use it. */
static void s6b0756_standby(struct stnlcd_ctrl *ctrl)
{
	s6b0756_save_power(ctrl, S6B0756_STANDBY);
}

static void s6b0756_set_register2(struct stnlcd_ctrl *ctrl, unsigned int reg, u8 command, u8 value)
{
	if (stnlcd_update_reg_cache(ctrl, reg, value))
		stnlcd_bus_command2(ctrl->bus, command, value);
}

static void s6b0756_set_contrast(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast)
{
	const struct s6b0756 *priv = ctrl->priv;
	unsigned int ratio = s6b0756_scan(ctrl)->ratio;
	u8 max_volume = stnlcd_s6b0756_max_volume(ratio);
	u8 volume = min(contrast->level, max_volume);

	if (ctrl->in_band && priv->band_volume <= max_volume)
		volume = priv->band_volume;

	/*
	 * Whenever the cached ratio is unknown, so is the volume. If the new ratio is too high
	 * for some volumes, first send a volume that is safe with every ratio.
	 */
	if (stnlcd_update_reg_cache(ctrl, S6B0756_REG_RATIO, ratio)) {
		u8 safe = min(volume, stnlcd_s6b0756_max_volume(S6B0756_MAX_RATIO));

		if (max_volume < S6B0756_MAX_VOLUME)
			s6b0756_set_register2(ctrl, S6B0756_REG_VOLUME, S6B0756_VOLUME, safe);
		stnlcd_bus_command(ctrl->bus, S6B0756_RATIO | ratio);
	}
	s6b0756_set_register2(ctrl, S6B0756_REG_VOLUME, S6B0756_VOLUME, volume);

	stnlcd_set_register(ctrl, S6B0756_REG_OTP_MODE,
			    S6B0756_OTP_MODE | (contrast->use_offset ? 0 : S6B0756_OTP_MODE_ON));
	if (contrast->use_offset)
		s6b0756_set_register2(ctrl, S6B0756_REG_OFFSET, S6B0756_OFFSET,
				      contrast->offset & S6B0756_OFFSET_MASK);
}

static void s6b0756_start_scan(struct stnlcd_ctrl *ctrl)
{
	const struct s6b0756_scan *scan = s6b0756_scan(ctrl);
	const struct s6b0756 *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	/* The duty includes the icon row once the icons are enabled. */
	stnlcd_bus_command(bus, S6B0756_ICONS_ON);
	stnlcd_bus_command2(bus, S6B0756_DUTY, scan->rows + 1);
	stnlcd_bus_command(bus, S6B0756_ADC | priv->seg_reversed);
	stnlcd_bus_command(bus, S6B0756_SHL | (priv->com_reversed ? S6B0756_SHL_REVERSED : 0));
	stnlcd_bus_command2(bus, S6B0756_FIRST_COM, priv->first_com + scan->first_row);
	stnlcd_bus_command(bus, S6B0756_FRAME_FREQUENCY | priv->frame_code);

	if (priv->inversion_lines)
		stnlcd_bus_command2(bus, S6B0756_INVERSION,
				    priv->inversion_lines - S6B0756_MIN_INVERSION + 1);
	else
		stnlcd_bus_command(bus, S6B0756_INVERSION_OFF);
}

static void s6b0756_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold)
{
	const struct s6b0756_scan *scan = s6b0756_scan(ctrl);
	const struct s6b0756 *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	if (cold) {
		stnlcd_bus_command(bus, S6B0756_RESET);
		stnlcd_bus_wait(bus, S6B0756_RESET_US);
	}

	s6b0756_start_scan(ctrl);
	stnlcd_bus_command(bus, S6B0756_OSCILLATOR_ON);
	stnlcd_bus_command(bus, S6B0756_STEP_UP | s6b0756_boost_codes[scan->boost]);
	s6b0756_set_contrast(ctrl, contrast);
	stnlcd_bus_command(bus, S6B0756_BIAS | scan->bias);

	stnlcd_bus_command(bus, S6B0756_WAKE);

	/* Start all stages at once: unregulated, VOUT would rise to the boost factor times VCI. */
	stnlcd_bus_command(bus, stnlcd_supply_command(&s6b0756_supply, priv->supply_mode));
}

static void s6b0756_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	u8 line = (view->start_line + s6b0756_scan(ctrl)->first_row) % STNLCD_RAM_LINES;

	s6b0756_set_register2(ctrl, S6B0756_REG_START_LINE, S6B0756_START_LINE, line);
	stnlcd_set_register(ctrl, S6B0756_REG_REVERSE, S6B0756_REVERSE | view->invert);
	stnlcd_set_register(ctrl, S6B0756_REG_ALL_ON, S6B0756_ALL_ON | view->all_on);
	stnlcd_set_register(ctrl, S6B0756_REG_DISPLAY, S6B0756_DISPLAY | view->visible);
}

static u8 s6b0756_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address)
{
	if (address % S6B0756_STRIDE >= S6B0756_SEGMENTS)
		return 0;

	return stnlcd_paged_ram_bits(ctrl, address);
}

/* The column wraps round within its page. */
static u16 s6b0756_advance(const struct stnlcd_ctrl *ctrl, u16 address)
{
	address++;

	return address % S6B0756_STRIDE == S6B0756_SEGMENTS ? address - S6B0756_SEGMENTS : address;
}

/* In 3-pin mode there is no RS, so a command under the same chip select announces the data. */
static void s6b0756_write(struct stnlcd_ctrl *ctrl, const u8 *data, size_t len)
{
	struct stnlcd_bus *bus = ctrl->bus;

	while (len) {
		size_t n = len;

		if (bus->three_pin) {
			n = stnlcd_bus_reserve(bus, len + 2) - 2;
			stnlcd_bus_command2(bus, S6B0756_DATA_LENGTH, n - 1);
		}
		stnlcd_bus_data(bus, data, n);
		data += n;
		len -= n;
	}
}

/* Reverse mode acts on the segment drivers, and so on the icons too (inferred). */
static void s6b0756_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			       const struct stnlcd_view *view, u8 *ram)
{
	const struct s6b0756 *priv = ctrl->priv;

	stnlcd_paged_draw_icons(ctrl, icons, priv->seg_reversed, view->invert, ram);
}

static void s6b0756_arm_otp(struct stnlcd_ctrl *ctrl)
{
	s6b0756_sleep(ctrl);
	stnlcd_bus_command(ctrl->bus, S6B0756_OTP_WRITE);
}

static const struct stnlcd_parallel_timing s6b0756_6800 = {
	.cycle_ns = 500,	/* tCY68 */
	.active_ns = 120,	/* tEWHW */
	.read_ns = 240,		/* tEWHR */
	.idle_ns = 120,		/* tEWLW, tEWLR */
	.data_setup_ns = 30,	/* tDS68 */
	.hold_ns = 5,		/* tDH68 */
	.access_ns = 60,	/* tACC68 */
	.release_ns = 50,	/* tOD68 */
};

static const struct stnlcd_parallel_timing s6b0756_8080 = {
	.cycle_ns = 500,	/* tCY80 */
	.active_ns = 120,	/* tPWLW */
	.read_ns = 240,		/* tPWLR */
	.idle_ns = 120,		/* tPWHW, tPWHR */
	.data_setup_ns = 80,	/* tDS80 */
	.hold_ns = 30,		/* tDH80 */
	.access_ns = 280,	/* tACC80 */
	.release_ns = 200,	/* tOD80 */
};

static const struct stnlcd_serial_timing s6b0756_serial = {
	.max_hz = 16600000,	/* tSHW + tSLW */
	.low_vdd_uv = 2700000,
	.low_vdd_max_hz = 8300000,
	.setup_ns = 60,		/* tCSS, tASS */
	.hold_ns = 60,		/* tCHS, tAHS */
};

static const char * const s6b0756_properties[] = {
	"default-contrast", "flip-vertical", "lcd-bias", "supply-mode", "samsung,boost-factor",
	"samsung,frame-frequency-hz", "samsung,inversion-lines", "samsung,regulator-ratio",
	"samsung,standby-bias", "samsung,standby-boost-factor", "samsung,standby-contrast",
	"samsung,standby-first-row", "samsung,standby-height", "samsung,standby-regulator-ratio",
	NULL
};

const struct stnlcd_chip stnlcd_s6b0756 = {
	.name = "S6B0756",
	.graphic = true,
	.properties = s6b0756_properties,
	.priv_size = sizeof(struct s6b0756),
	.ram_size = STNLCD_PAGED_RAM_SIZE(S6B0756_STRIDE),
	.dummy_read = true,
	.has_status = true,
	.otp_status = S6B0756_STATUS_OPRT,
	.power_on_us = 1000,	/* for VDD to be stable; inferred */
	.settle_us = S6B0756_SETTLE_US,
	.band_change_us = 100000,	/* for VOUT to discharge; inferred */
	.wiring = {
		.m6800 = &s6b0756_6800,
		.i8080 = &s6b0756_8080,
		.serial = &s6b0756_serial,
		.flags = STNLCD_WIRE_3PIN | STNLCD_WIRE_PARALLEL_READ | STNLCD_WIRE_RESET,
		.safe_byte = S6B0756_COLUMN_LOW,
		.reset_us = 2,		/* tRW is 1 us */
		.after_reset_us = S6B0756_RESET_US,
	},
	.ops = {
		.configure = stnlcd_s6b0756_configure,
		.resync = s6b0756_resync,
		.sleep = s6b0756_sleep,
		.start = s6b0756_start,
		.standby = s6b0756_standby,
		.set_contrast = s6b0756_set_contrast,
		.set_view = s6b0756_set_view,
		.ram_bits = s6b0756_ram_bits,
		.advance = s6b0756_advance,
		.seek = stnlcd_paged_seek,
		.seek_bytes = stnlcd_paged_seek_bytes,
		.write = s6b0756_write,
		.draw_icons = s6b0756_draw_icons,
		.arm_otp = s6b0756_arm_otp,
	},
};
