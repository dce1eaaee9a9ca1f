// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7565R: 132 x 64 dots and a row of icons, by versions 1.7 and 1.5 of its sheet.
 *
 * The sheet calls its start-up flow a reference, and the flow's 5 ms a target. The DOGM128
 * sequences of Electronic Assembly and u8g2 light the glass with another order, and working
 * drivers wait up to 100 ms. So only the other reading checks the order, and none the time.
 *
 * Inferred: a reset gives the ratio 5.0, and its instruction takes the pin's 2 us. Test
 * mode darkens the glass until a NOP or a reset. The static indicator is not drawn.
 */
#include "chip.h"

enum {
	R_RATIO = R_PRIVATE,
	R_BOOST,
	R_AD,		/* AD came after the last AC */
	R_INDICATOR,
	R_TEST_MODE,
	R_DUTY,
	R_V0,
};

#define COLUMNS		132
#define ROWS		64
#define VREG_MV		2100
#define MAX_V0_MV	12000
#define MAX_VOUT_MV	13500
#define RESET_NS	2000
#define UC1701_READY_NS	(5 * LCDM_MS)
#define NOP		0xe3

/* The first bytes of the instructions that take an operand. */
#define SET_VOLUME	0x81
#define MODE_AC		0xac
#define MODE_AD		0xad
#define SET_BOOST	0xf8

/* The settings that the start-up flow puts before the supply. */
#define UNSET_RATIO	1
#define UNSET_VOLUME	2

/* What the SEL pins can choose, with the bias that A2 and A3 then give. */
static const struct strap {
	u8 duty;
	u8 bias[2];
} straps[] = {
	{ 33, { 6, 5 } }, { 49, { 8, 6 } }, { 53, { 8, 6 } }, { 55, { 8, 6 } }, { 65, { 9, 7 } },
};

static const struct strap *strap_of(const struct lcdm_config *cfg)
{
	/* A glass that has all the commons may start at any of them. */
	unsigned int i, coms = cfg->height == ROWS ? ROWS : cfg->com_offset + cfg->height;

	for (i = 0; i < ARRAY_SIZE(straps); i++)
		if (straps[i].duty > coms && (!cfg->duty || cfg->duty == straps[i].duty))
			return &straps[i];
	return NULL;
}

static int show_duty(const struct lcdm *m)
{
	return strap_of(&m->cfg)->duty;
}

static int show_bias_x100(const struct lcdm *m)
{
	return strap_of(&m->cfg)->bias[m->r[R_BIAS]] * 100;
}

static int show_ratio_x100(const struct lcdm *m)
{
	return 300 + 50 * m->r[R_RATIO];
}

/* The lowest code gives 2, 3 or 4, as the capacitors are wired. This board has 4. */
static int show_boost(const struct lcdm *m)
{
	return 4 + m->r[R_BOOST];
}

static int show_v0_mv(const struct lcdm *m)
{
	return show_ratio_x100(m) * VREG_MV / 100 * (99 + m->r[R_VOLUME]) / 162;
}

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	LCDM_GRAPHIC_REGS,
	[R_DISPLAY] = { "display", 1 },
	[R_POWER] = { "power", 7 },
	[R_POWER_SAVE] = { "power_save", .show = lcdm_graphic_power_save },
	[R_VOLUME] = { "volume", 63, 32 },
	[R_BIAS] = { "bias_x100", 1, 0, show_bias_x100 },
	[R_COM_REVERSE] = { "com_reverse", 1 },
	[R_COLUMN] = { "column", COLUMNS - 1 },
	[R_SAVED_COLUMN] = { .max = COLUMNS - 1 },
	[R_RATIO] = { "ratio_x100", 7, 4, show_ratio_x100 },
	[R_BOOST] = { "boost", 2, 0, show_boost, .unlisted = true },
	[R_AD] = { "ad", 1 },
	[R_INDICATOR] = { "indicator", 3 },
	[R_TEST_MODE] = { "test_mode" },
	[R_DUTY] = { "duty", .show = show_duty },
	[R_V0] = { "v0_mv", .show = show_v0_mv },
};

static bool fits(const struct lcdm_config *cfg)
{
	return cfg->seg_offset + cfg->width <= COLUMNS && cfg->com_offset < ROWS && strap_of(cfg);
}

static void check_booster(struct lcdm *m)
{
	u32 mv = show_boost(m) * m->cfg.vdd_mv;

	if (m->r[R_POWER] & LCDM_CONVERTER && mv > MAX_VOUT_MV)
		lcdm_violate(m, LCDM_V_OVERVOLTAGE,
			     "the booster is set to %u mV, and the limit is %u mV",
			     mv, MAX_VOUT_MV);
}

static void set_power(struct lcdm *m, u8 power)
{
	u8 started = power & ~m->r[R_POWER];

	if (started & LCDM_REGULATOR && m->flow.unset && lcdm_other(m, LCDM_R_FLOW_IS_RULE))
		lcdm_violate(m, LCDM_V_POWER_ORDER, "the regulator starts before the %s is set",
			     m->flow.unset & UNSET_RATIO ? "ratio" : "volume");
	lcdm_set_power(m, power);
	if (started & LCDM_CONVERTER)
		check_booster(m);
}

/* The display, ADC, bias and supply stay as they are. */
static void reset_instruction(struct lcdm *m)
{
	lcdm_graphic_rewind(m);
	m->r[R_COM_REVERSE] = 0;
	m->r[R_RATIO] = regs[R_RATIO].reset;
	m->r[R_VOLUME] = regs[R_VOLUME].reset;
	m->r[R_AD] = 0;
	m->r[R_TEST_MODE] = 0;
	m->flow.unset = UNSET_RATIO | UNSET_VOLUME;
	m->busy_from = m->now;
}

static bool ready(struct lcdm *m)
{
	return lcdm_require(m, LCDM_V_RESET, "the wait after the reset instruction", m->busy_from,
			    RESET_NS);
}

static void take_operand(struct lcdm *m, u8 first, u8 byte)
{
	u8 code = byte & 3;

	if (first == SET_VOLUME) {
		m->r[R_VOLUME] = byte & 0x3f;
		m->flow.unset &= ~UNSET_VOLUME;
	} else if (first == SET_BOOST && code != 2) {
		m->r[R_BOOST] = code == 3 ? 2 : code;
		check_booster(m);
	} else if (first == MODE_AD && lcdm_other(m, LCDM_R_STATIC_INDICATOR)) {
		m->r[R_INDICATOR] = code;
	} else if (code) {
		lcdm_violate(m, LCDM_V_UNDEFINED, "%02X is no operand of %02X", byte, first);
	}
}

static bool instruction(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x18:
		lcdm_graphic_set_column(m, byte);
		return false;
	case 0x19 ... 0x1f:
		lcdm_violate(m, LCDM_V_ADDRESS, "%02X sets a column past the last", byte);
		lcdm_graphic_set_column(m, byte);
		return false;
	case 0x20 ... 0x27:
		m->r[R_RATIO] = byte & 7;
		m->flow.unset &= ~UNSET_RATIO;
		return true;
	case 0x28 ... 0x2f:
		set_power(m, byte & 7);
		return true;
	case 0x40 ... 0x7f:
		m->r[R_START_LINE] = byte & 0x3f;
		return true;
	case SET_BOOST:
	case SET_VOLUME:
		m->flow.in_test = byte == SET_BOOST && lcdm_other(m, LCDM_R_BOOST_IS_TEST);
		m->pending = byte;
		return false;
	case 0xa2 ... 0xa3:
		m->r[R_BIAS] = byte & 1;
		return false;
	case MODE_AC:
	case MODE_AD:
		/* In version 1.5, AC stands alone. */
		m->r[R_AD] = byte == MODE_AD;
		if (m->r[R_AD] || !lcdm_other(m, LCDM_R_STATIC_INDICATOR))
			m->pending = byte;
		return true;
	case 0xc0 ... 0xcf:
		m->r[R_COM_REVERSE] = byte >> 3 & 1;
		return true;
	case 0xe2:
		reset_instruction(m);
		return true;
	case NOP:
		m->r[R_TEST_MODE] = 0;
		return true;
	case 0xf0 ... 0xf7:
	case 0xf9 ... 0xff:
		lcdm_reject(m, LCDM_V_TEST, byte);
		m->r[R_TEST_MODE] = 1;
		return true;
	default:
		return lcdm_graphic_command(m, byte);
	}
}

/* The operand passes, and so does a zero that stands in for one. Only a NOP may follow. */
static void check_test_ends(struct lcdm *m, bool rs, u8 byte)
{
	if (!m->flow.in_test || (!rs && (m->pending || !byte)))
		return;

	m->flow.in_test = false;
	if (rs || byte != NOP) {
		lcdm_violate(m, LCDM_V_TEST, "%02X comes in the test mode that F8 began", byte);
		m->r[R_TEST_MODE] = 1;
	}
}

static bool command(struct lcdm *m, u8 byte)
{
	u8 first = m->pending;

	if (m->flow.needs_reset)
		lcdm_violate(m, LCDM_V_RESET, "%02X comes before the first pulse on the reset pin",
			     byte);
	m->flow.needs_reset = false;
	check_test_ends(m, false, byte);
	m->pending = 0;
	if (!first)
		return instruction(m, byte);

	take_operand(m, first, byte);
	return true;
}

/* The counter stops at the last column, but the two halves of an address can pass it. */
static bool has_column(struct lcdm *m)
{
	if (m->r[R_COLUMN] < COLUMNS)
		return true;
	lcdm_violate(m, LCDM_V_ADDRESS, "column %u is used, and the last is %u", m->r[R_COLUMN],
		     COLUMNS - 1);
	return false;
}

static bool write(struct lcdm *m, u8 byte)
{
	check_test_ends(m, true, byte);
	return has_column(m) && lcdm_graphic_write(m, byte);
}

static void read(struct lcdm *m, bool rs)
{
	if (rs && has_column(m))
		lcdm_graphic_read(m, rs);
}

static u8 peek(const struct lcdm *m, bool rs)
{
	bool resetting = m->in_reset || m->now - m->reset_at < m->reset_wait_ns ||
			 m->now - m->busy_from < RESET_NS;
	bool adc = m->r[R_ADC] != lcdm_other(m, LCDM_R_INVERTED_ADC_STATUS);

	if (rs)
		return m->holder;
	return resetting << 7 | adc << 6 | !m->r[R_DISPLAY] << 5 | resetting << 4;
}

static void reset(struct lcdm *m)
{
	m->flow.needs_reset = false;
	m->flow.unset = UNSET_RATIO | UNSET_VOLUME;
	m->flow.in_test = false;
}

/* Only the pin gives a known state. Where the host does not have it, the board is trusted. */
static void power_on(struct lcdm *m)
{
	lcdm_random_registers(m);
	m->r[R_DISPLAY] = 0;
	m->r[R_POWER] = 0;
	m->r[R_ALL_ON] = 0;
	m->flow.unset = UNSET_RATIO | UNSET_VOLUME;
	m->flow.needs_reset = m->cfg.wired & BIT(LCDM_RESET);
}

static void legalise(struct lcdm *m)
{
	while (show_v0_mv(m) > MAX_V0_MV)
		m->r[R_VOLUME]--;
	if (!lcdm_other(m, LCDM_R_STATIC_INDICATOR))
		m->r[R_INDICATOR] = 0;
}

static bool disturb(struct lcdm *m, enum lcdm_disturbance what)
{
	static const u8 firsts[] = { SET_VOLUME, SET_BOOST, MODE_AD };

	if (what != LCDM_D_HALF_INSTRUCTION)
		return false;
	m->pending = firsts[lcdm_random(m, ARRAY_SIZE(firsts))];
	m->excused = true;
	return true;
}

static enum lcdm_state state(const struct lcdm *m)
{
	bool indicates = m->r[R_AD] && lcdm_other(m, LCDM_R_STATIC_INDICATOR);

	if (lcdm_graphic_power_save(m))
		return indicates ? LCDM_STATE_STANDBY : LCDM_STATE_SLEEP;
	if (m->r[R_DISPLAY] && lcdm_has_full_power(m) && !m->r[R_TEST_MODE])
		return LCDM_STATE_ON;
	return LCDM_STATE_OFF;
}

/* The regulator cannot exceed the booster. */
static u32 drive_mv(const struct lcdm *m)
{
	u32 boosted = show_boost(m) * m->cfg.vdd_mv;
	u32 v0 = show_v0_mv(m);

	if (lcdm_graphic_power_save(m))
		return 0;
	return m->cfg.supply == LCDM_SUPPLY_INTERNAL && boosted < v0 ? boosted : v0;
}

/* The setting counts even where this board's booster cannot reach it. */
static u32 demand_mv(const struct lcdm *m)
{
	if (m->cfg.supply >= LCDM_SUPPLY_EXT_V0)
		return lcdm_drive_mv(m);
	return m->r[R_POWER] & LCDM_REGULATOR && !lcdm_graphic_power_save(m) ? show_v0_mv(m) : 0;
}

static int scan_line(const struct lcdm *m, unsigned int com)
{
	com %= ROWS;
	return m->r[R_COM_REVERSE] ? show_duty(m) - 2 - com : com;
}

static bool shows_icons(const struct lcdm *m)
{
	return m->state == LCDM_STATE_ON;
}

static const struct lcdm_graphic_def graphic = {
	.columns = COLUMNS,
	.lines_wrap = true,
	.reverses_icons = true,
	.scan_line = scan_line,
	.shows_icons = shows_icons,
};

/* The times are those at 2.7 V, since the faster ones need all of 3.3 V. */
const struct lcdm_chip_def lcdm_st7565r = {
	.buses = BIT(LCDM_BUS_6800_8) | BIT(LCDM_BUS_8080_8) | BIT(LCDM_BUS_SERIAL),
	.pins = BIT(LCDM_CS) | BIT(LCDM_RESET) | BIT(LCDM_RW) | BIT(LCDM_RD),
	.glass = { .width = 128, .height = 64, .nominal_mv = 9000 },
	.max_drive_mv = MAX_V0_MV,
	.discharge_ns = 100 * LCDM_MS,
	/* The table asks 220 ns of E low, and its note asks it of the strobe. */
	.t6800 = {
		.cycle = 400, .write_pulse = 220, .read_pulse = 220, .pause = 220,
		.data_setup = 40, .access = 140, .release = 100,
	},
	.t8080 = {
		.cycle = 400, .write_pulse = 220, .read_pulse = 220, .pause = 180,
		.data_setup = 40, .access = 140, .release = 100,
	},
	.serial = {
		.cycle = 100, .pulse = 50, .select_setup = 30, .select_hold = 60,
		.address_setup = 30, .address_hold = 20, .data_setup = 30, .data_hold = 20,
	},
	.reset_pulse_ns = RESET_NS,
	.reset_wait_ns = RESET_NS,
	.slow = {
		.reset_ns = LCDM_MS, .reset_wait_ns = UC1701_READY_NS,
		.vdd_wait_ns = UC1701_READY_NS,
	},
	.regs = regs,
	.graphic = &graphic,
	.fits = fits,
	.reset = reset,
	.power_on = power_on,
	.legalise = legalise,
	.disturb = disturb,
	.ready = ready,
	.command = command,
	.write = write,
	.peek = peek,
	.read = read,
	.supplied = lcdm_has_full_power,
	.may_lose_vdd = lcdm_graphic_may_lose_vdd,
	.state = state,
	.drive_mv = drive_mv,
	.demand_mv = demand_mv,
	.junk = lcdm_graphic_junk,
	.render = lcdm_graphic_render,
};
