// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6B0756: 96 x 64 dots and an icon row, with a calibration in OTP.
 *
 * Inferred: the reset instruction takes the pin's 1 us. Power save grounds the segments,
 * so it keeps no icons. The icon line takes no part in a scroll. With SHL set, scan
 * line i is on COM 63 - (COM0 + i).
 */
#include "chip.h"

enum {
	R_ROWS = R_PRIVATE,	/* the duty without the icon row */
	R_COM0,
	R_ICONS,
	R_ICONS_USED,
	R_BOOST,
	R_RATIO,
	R_OFFSET,
	R_FRAME,
	R_N_LINE,
	R_OTP_MODE,
	R_VOUT,
	R_OTP_PROGRAMMED,
	R_OTP_OFFSET,
	R_OTP_ARMED,
	R_PENDING,
	R_RUN,
};

/* R_POWER_SAVE */
enum { AWAKE, STANDBY, SLEEP };

/* The first bytes of the two-byte instructions. */
#define START_LINE	0x40
#define COM0		0x44
#define DUTY		0x48
#define N_LINE		0x4c
#define VOLUME		0x81
#define DATA_LENGTH	0xe8
#define OFFSET		0xea

#define COLUMNS		96
#define MAX_ROWS	64
#define MIN_ROWS	16
#define BOOST_UNUSED	2
#define RESET_VOLUME	32
#define VREF_MV		2100
#define MAX_VOUT_MV	12000

static int show_bias(const struct lcdm *m)
{
	return m->r[R_BIAS] < 5 ? 4 + m->r[R_BIAS] : 9;
}

static int show_duty(const struct lcdm *m)
{
	return m->r[R_ROWS] + m->r[R_ICONS];
}

static int show_boost(const struct lcdm *m)
{
	static const u8 factors[] = { 3, 4, 0, 2 };

	return factors[m->r[R_BOOST]];
}

static int show_ratio_x10(const struct lcdm *m)
{
	return 23 + 7 * m->r[R_RATIO];
}

static int show_offset(const struct lcdm *m)
{
	return (m->r[R_OFFSET] ^ 0x10) - 0x10;
}

static int show_frame_hz(const struct lcdm *m)
{
	static const u8 rates[] = { 69, 73, 75, 81, 85, 89, 93, 97 };

	return rates[m->r[R_FRAME]];
}

static int show_n_line(const struct lcdm *m)
{
	return m->r[R_N_LINE] ? m->r[R_N_LINE] + 2 : 0;
}

/* Equations 1 and 2, in half steps of the volume, which the offset saturates. */
static int show_vout_mv(const struct lcdm *m)
{
	int halves = 2 * m->r[R_VOLUME] + (m->r[R_OTP_MODE] ? m->otp.offset : show_offset(m));

	if (halves < 0)
		halves = 0;
	if (halves > 2 * 63)
		halves = 2 * 63;
	return show_ratio_x10(m) * VREF_MV * (2 * (210 - 63) + halves) / (10 * 2 * 210);
}

static int show_otp_programmed(const struct lcdm *m)
{
	return m->otp.programmed;
}

static int show_otp_offset(const struct lcdm *m)
{
	return m->otp.offset;
}

static int show_otp_armed(const struct lcdm *m)
{
	return m->otp.armed;
}

static int show_pending(const struct lcdm *m)
{
	return m->pending;
}

static int show_run(const struct lcdm *m)
{
	return m->run;
}

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	LCDM_GRAPHIC_REGS,
	[R_DISPLAY] = { "display", 1 },
	[R_POWER] = { "power", 7 },
	[R_OSCILLATOR] = { "oscillator", 1 },
	[R_POWER_SAVE] = { "power_save", SLEEP },
	[R_VOLUME] = { "volume", 63, RESET_VOLUME },
	[R_BIAS] = { "bias", 7, 5, show_bias },
	[R_COM_REVERSE] = { "com_reverse", 1 },
	[R_COLUMN] = { "column", COLUMNS - 1 },
	[R_SAVED_COLUMN] = { .max = COLUMNS - 1 },
	[R_ROWS] = { "duty", MAX_ROWS, MAX_ROWS, show_duty },
	[R_COM0] = { "com0", 63 },
	[R_ICONS] = { "icons", 1 },
	[R_BOOST] = { "boost", 3, 3, show_boost },
	[R_RATIO] = { "ratio_x10", 7, 0, show_ratio_x10 },
	[R_OFFSET] = { "offset", 31, 0, show_offset },
	[R_FRAME] = { "frame_hz", 7, 2, show_frame_hz },
	[R_N_LINE] = { "n_line", 31, 0, show_n_line },
	[R_OTP_MODE] = { "otp_mode", 1, 1 },
	[R_VOUT] = { "vout_mv", .show = show_vout_mv },
	[R_OTP_PROGRAMMED] = { "otp_programmed", .show = show_otp_programmed },
	[R_OTP_OFFSET] = { "otp_offset", .show = show_otp_offset },
	[R_OTP_ARMED] = { "otp_armed", .show = show_otp_armed },
	[R_PENDING] = { "pending", .show = show_pending },
	[R_RUN] = { "data_run", .show = show_run },
};

static bool fits(const struct lcdm_config *cfg)
{
	return cfg->seg_offset + cfg->width <= COLUMNS &&
	       cfg->com_offset + cfg->height <= MAX_ROWS && !cfg->com_alternate;
}

static void legalise(struct lcdm *m)
{
	if (m->r[R_ROWS] < MIN_ROWS)
		m->r[R_ROWS] = MAX_ROWS;
	if (m->r[R_BOOST] == BOOST_UNUSED)
		m->r[R_BOOST] = 0;
	while (show_vout_mv(m) > MAX_VOUT_MV)
		m->r[R_RATIO]--;
	m->r[R_ICONS_USED] = m->r[R_ICONS];
}

static const char *otp_mistake(const struct lcdm *m)
{
	if (m->r[R_OTP_MODE])
		return "while OTP mode is on";
	return m->r[R_POWER_SAVE] == SLEEP ? NULL : "outside sleep mode";
}

static void soft_reset(struct lcdm *m)
{
	m->stats.blanks += m->state == LCDM_STATE_ON;
	lcdm_graphic_rewind(m);
	m->r[R_RATIO] = 0;
	m->r[R_VOLUME] = RESET_VOLUME;
	if (!lcdm_other(m, LCDM_R_PARTIAL_RESET))
		m->r[R_COM_REVERSE] = 0;
	m->reset_at = m->now;
}

static void enable_icons(struct lcdm *m, bool on)
{
	int rows = show_duty(m) - on;

	if (lcdm_other(m, LCDM_R_ICONS_KEEP_DUTY) && rows >= MIN_ROWS && rows <= MAX_ROWS)
		m->r[R_ROWS] = rows;
	m->r[R_ICONS] = on;
	m->r[R_ICONS_USED] |= on;
}

/* A start line or a duty outside its range is no operation. */
static bool operand(struct lcdm *m, u8 byte)
{
	u8 first = m->pending;
	int rows = (byte & 0x7f) - m->r[R_ICONS];

	m->pending = 0;
	m->awaits_length = false;
	switch (first) {
	case START_LINE:
		if (!(byte & 0x40))
			m->r[R_START_LINE] = byte & 0x3f;
		return true;
	case COM0:
		m->r[R_COM0] = byte & 0x3f;
		return true;
	case DUTY:
		if (rows < MIN_ROWS || rows > MAX_ROWS)
			return false;
		if (!m->excused)
			lcdm_check_duty(m, byte & 0x7f);
		m->r[R_ROWS] = rows;
		return true;
	case N_LINE:
		m->r[R_N_LINE] = byte & 0x1f;
		return false;
	case VOLUME:
		m->r[R_VOLUME] = byte & 0x3f;
		return true;
	case OFFSET:
		m->r[R_OFFSET] = byte & 0x1f;
		return true;
	default:
		m->run = byte + 1;
		return false;
	}
}

static bool await_operand(struct lcdm *m, u8 first)
{
	m->pending = first;
	m->awaits_length = first == DATA_LENGTH;
	return false;
}

/* Executes the instructions that set the drive voltage and power state, and passes on the rest. */
static bool power_command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x20 ... 0x27:
		m->r[R_RATIO] = byte & 7;
		return true;
	case 0x28 ... 0x2f:
		lcdm_set_power(m, byte & 7);
		return true;
	case 0x50 ... 0x57:
		m->r[R_BIAS] = byte & 7;
		return false;
	case 0x64 ... 0x65:
	case 0x67:
		m->r[R_BOOST] = byte & 3;
		return true;
	case 0xa8 ... 0xa9:
		m->r[R_POWER_SAVE] = byte & 1 ? SLEEP : STANDBY;
		return true;
	case 0xab:
		m->r[R_OSCILLATOR] = 1;
		return true;
	case 0xe1:
		m->r[R_POWER_SAVE] = AWAKE;
		return true;
	case 0xec ... 0xed:
		m->r[R_OTP_MODE] = byte & 1;
		return true;
	case 0xef:
		lcdm_otp_arm(m, show_offset(m), otp_mistake(m));
		return false;
	default:
		return lcdm_graphic_command(m, byte);
	}
}

static bool command(struct lcdm *m, u8 byte)
{
	if (m->otp.armed)
		lcdm_violate(m, LCDM_V_OTP, "%02X follows EF, where only a reset may", byte);
	if (m->pending)
		return operand(m, byte);

	switch (byte) {
	case 0x00 ... 0x15:
		lcdm_graphic_set_column(m, byte);
		return false;
	case 0x16 ... 0x17:
		lcdm_violate(m, LCDM_V_ADDRESS, "%02X sets a column past the last, 95", byte);
		return false;
	case 0x40 ... 0x4f:
		return await_operand(m, byte & ~3);
	case VOLUME:
	case OFFSET:
		return await_operand(m, byte);
	case DATA_LENGTH:
		if (m->cfg.bus != LCDM_BUS_SERIAL_3PIN)
			return lcdm_reject(m, LCDM_V_UNDEFINED, byte);
		return await_operand(m, byte);
	case 0xa2 ... 0xa3:
		enable_icons(m, byte & 1);
		return true;
	case 0xc0 ... 0xcf:
		m->r[R_COM_REVERSE] = byte >> 3 & 1;
		return true;
	case 0xd8 ... 0xdf:
		m->r[R_FRAME] = byte & 7;
		return false;
	case 0xe2:
		soft_reset(m);
		return true;
	case 0xe3:
		return false;
	case 0xe4:
		m->r[R_N_LINE] = 0;
		return false;
	case 0xee:
		/* Outside modify-read, this chip leaves the column where it is. */
		return m->r[R_MODIFY_READ] && lcdm_graphic_command(m, byte);
	case 0xf0 ... 0xff:
		return lcdm_reject(m, LCDM_V_TEST, byte);
	default:
		return power_command(m, byte);
	}
}

/* The status is BUSY, display off, RES, OPRT and four zeros. */
static u8 peek(const struct lcdm *m, bool rs)
{
	bool resetting = m->in_reset || m->now - m->reset_at < m->reset_wait_ns;

	if (rs)
		return m->holder;
	return resetting << 7 | !m->r[R_DISPLAY] << 6 | resetting << 5 | m->otp.programmed << 4;
}

static bool disturb(struct lcdm *m, enum lcdm_disturbance what)
{
	static const u8 firsts[] = { START_LINE, COM0, DUTY, N_LINE, VOLUME, OFFSET, DATA_LENGTH };
	bool three_pin = m->cfg.bus == LCDM_BUS_SERIAL_3PIN;

	switch (what) {
	case LCDM_D_HALF_INSTRUCTION:
		m->run = 0;
		await_operand(m, firsts[lcdm_random(m, ARRAY_SIZE(firsts) - !three_pin)]);
		m->excused = true;
		return true;
	case LCDM_D_DATA_RUN:
		if (!three_pin)
			return false;
		await_operand(m, DATA_LENGTH);
		operand(m, lcdm_random(m, 256));
		m->excused = true;
		return true;
	case LCDM_D_OTP_VOLTAGE_ON:
	case LCDM_D_OTP_VOLTAGE_OFF:
		lcdm_otp_voltage(m, what == LCDM_D_OTP_VOLTAGE_ON);
		return true;
	default:
		return false;
	}
}

static bool supplied(const struct lcdm *m)
{
	if (lcdm_other(m, LCDM_R_SUPPLY_NEEDS_CLOCK) && (!m->r[R_OSCILLATOR] || m->r[R_POWER_SAVE]))
		return false;
	return lcdm_has_full_power(m);
}

static enum lcdm_state state(const struct lcdm *m)
{
	if (m->r[R_POWER_SAVE])
		return m->r[R_POWER_SAVE] == SLEEP ? LCDM_STATE_SLEEP : LCDM_STATE_STANDBY;
	if (m->r[R_DISPLAY] && m->r[R_OSCILLATOR] && supplied(m))
		return LCDM_STATE_ON;
	return LCDM_STATE_OFF;
}

/* The regulator has no effect on an external VOUT, and cannot exceed the converter. */
static u32 drive_mv(const struct lcdm *m)
{
	u32 boosted = show_boost(m) * m->cfg.vdd_mv;
	u32 vout = show_vout_mv(m);

	if (m->r[R_POWER_SAVE])
		return 0;
	if (m->cfg.supply != LCDM_SUPPLY_INTERNAL)
		return m->cfg.external_mv;
	return vout < boosted ? vout : boosted;
}

/* VCI may be up to 4.5 V, so the setting counts even where this board cannot reach it. */
static u32 demand_mv(const struct lcdm *m)
{
	if (m->cfg.supply != LCDM_SUPPLY_INTERNAL)
		return lcdm_drive_mv(m);
	if (m->r[R_POWER_SAVE])
		return 0;
	if (m->r[R_POWER] & LCDM_REGULATOR)
		return show_vout_mv(m);
	/* Converter and regulator share VOUT, so nothing holds it down. */
	if (m->r[R_POWER] & LCDM_CONVERTER && lcdm_other(m, LCDM_R_SUPPLY_TABLE))
		return show_boost(m) * m->cfg.vdd_mv;
	return 0;
}

static int scan_line(const struct lcdm *m, unsigned int com)
{
	int scan = ((m->r[R_COM_REVERSE] ? MAX_ROWS - 1 - com : com) - m->r[R_COM0]) % MAX_ROWS;

	return scan < m->r[R_ROWS] ? scan : -1;
}

/* Once COMS is used, only the RAM can turn an icon off. */
static bool shows_icons(const struct lcdm *m)
{
	return m->state == LCDM_STATE_ON && m->r[R_ICONS_USED];
}

static const struct lcdm_graphic_def graphic = {
	.columns = COLUMNS,
	.column_wraps = true,
	.lines_wrap = true,
	.reverses_icons = true,
	.scan_line = scan_line,
	.shows_icons = shows_icons,
};

const struct lcdm_chip_def lcdm_s6b0756 = {
	.buses = BIT(LCDM_BUS_6800_8) | BIT(LCDM_BUS_8080_8) | BIT(LCDM_BUS_SERIAL) |
		 BIT(LCDM_BUS_SERIAL_3PIN),
	.pins = BIT(LCDM_CS) | BIT(LCDM_RESET) | BIT(LCDM_RW) | BIT(LCDM_RD),
	.glass = { .width = COLUMNS, .height = MAX_ROWS, .nominal_mv = 7900 },
	.max_drive_mv = MAX_VOUT_MV,
	.settle_ns = 30 * LCDM_MS,	/* inferred from the S6B0741 */
	.t6800 = {
		.cycle = 500, .write_pulse = 120, .read_pulse = 240, .pause = 120,
		.data_setup = 30, .data_hold = 5, .access = 60, .release = 50,
	},
	.t8080 = {
		.cycle = 500, .write_pulse = 120, .read_pulse = 240, .pause = 120,
		.data_setup = 80, .data_hold = 30, .access = 280, .release = 200,
	},
	.serial = {
		.cycle = 59, .pulse = 30, .select_setup = 30, .select_hold = 30,
		.address_setup = 30, .address_hold = 30, .data_setup = 30, .data_hold = 30,
	},
	.serial_below_2v7 = {
		.cycle = 111, .pulse = 60, .select_setup = 60, .select_hold = 60,
		.address_setup = 60, .address_hold = 60, .data_setup = 60, .data_hold = 60,
	},
	.reset_pulse_ns = 1000,
	.reset_wait_ns = 1000,
	.slow = { .vdd_wait_ns = LCDM_MS },
	.regs = regs,
	.graphic = &graphic,
	.fits = fits,
	.reset = lcdm_otp_disarm,
	.legalise = legalise,
	.disturb = disturb,
	.command = command,
	.write = lcdm_graphic_write,
	.peek = peek,
	.read = lcdm_graphic_read,
	.supplied = supplied,
	.may_lose_vdd = lcdm_graphic_may_lose_vdd,
	.state = state,
	.drive_mv = drive_mv,
	.demand_mv = demand_mv,
	.junk = lcdm_graphic_junk,
	.render = lcdm_graphic_render,
};
