// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seiko S-4544A: 128 x 32 dots out of 64 lines of RAM, with no reset pin.
 *
 * Inferred: at power-on the display is on and the supply off; the warm disturbances
 * give the other cases. The halves of a 256x16 glass have their SEG lines in one order.
 */
#include "chip.h"

enum {
	R_DUTY_33 = R_PRIVATE,
	R_ALTERNATE,
	R_ICON_ONLY,
	R_BOOST_DIVIDER,
	R_TEMPCO,
};

#define COLUMNS		128
#define COMS		32
#define HALF_COMS	16
#define BIAS_DONT_CARE	3

/* Rb x IREF / 15, for a board with Rb = 720 kOhm. */
#define FINE_STEP_MV	120

static int show_bias_x100(const struct lcdm *m)
{
	static const u16 biases[] = { 675, 500, 400 };

	return biases[m->r[R_BIAS]];
}

static int show_duty(const struct lcdm *m)
{
	return m->r[R_DUTY_33] ? 33 : 17;
}

static int show_boost_divider(const struct lcdm *m)
{
	return 2 << m->r[R_BOOST_DIVIDER];
}

static int show_tempco_ppm(const struct lcdm *m)
{
	return m->r[R_TEMPCO] ? 100 : -1300;
}

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	LCDM_GRAPHIC_REGS,
	[R_DISPLAY] = { "display", 1 },
	[R_POWER] = { "power", 1 },
	[R_POWER_SAVE] = { "power_save", .show = lcdm_graphic_power_save },
	[R_VOLUME] = { "volume", 15 },
	[R_BIAS] = { "bias_x100", 2, 0, show_bias_x100 },
	[R_COLUMN] = { "column", COLUMNS - 1 },
	[R_SAVED_COLUMN] = { .max = COLUMNS - 1 },
	[R_DUTY_33] = { "duty", 1, 1, show_duty },
	[R_ALTERNATE] = { "alternate", 1 },
	[R_ICON_ONLY] = { "icon_only", 1 },
	[R_BOOST_DIVIDER] = { "boost_divider", 3, 0, show_boost_divider },
	[R_TEMPCO] = { "tempco_ppm", 1, 0, show_tempco_ppm },
};

static bool fits(const struct lcdm_config *cfg)
{
	if (cfg->width == 2 * COLUMNS)
		return !cfg->seg_offset && !cfg->com_alternate &&
		       cfg->com_offset + cfg->height <= HALF_COMS;
	return cfg->seg_offset + cfg->width <= COLUMNS && cfg->com_offset + cfg->height <= COMS;
}

/* Three registers have defaults. The display is on, as "display off" must come first. */
static void power_on(struct lcdm *m)
{
	lcdm_random_registers(m);
	m->r[R_DUTY_33] = 1;
	m->r[R_BIAS] = 0;
	m->r[R_VOLUME] = 0;
	m->r[R_POWER] = 0;
	m->r[R_DISPLAY] = 1;
}

static bool command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x17:
		if (!m->r[R_MODIFY_READ]) {
			/* Outside read-modify-write, EE undoes the last column address. */
			m->r[R_SAVED_COLUMN] = m->r[R_COLUMN];
			lcdm_graphic_set_column(m, byte);
		}
		return false;
	case 0x24 ... 0x25:
		m->r[R_POWER] = byte & 1;
		if (!m->r[R_POWER] && lcdm_other(m, LCDM_R_BIAS_FORGOTTEN))
			m->r[R_BIAS] = 0;
		return true;
	case 0x28 ... 0x2b:
		/* The command is invalid while the supply circuit is off. */
		if (m->r[R_POWER] && (byte & 3) != BIAS_DONT_CARE)
			m->r[R_BIAS] = byte & 3;
		return false;
	case 0x40 ... 0x7f:
		m->r[R_START_LINE] = byte & 0x3f;
		return true;
	case 0x80 ... 0x8f:
		m->r[R_VOLUME] = byte & 0x0f;
		return true;
	case 0xa8 ... 0xab:
		m->r[R_DUTY_33] = byte & 1;
		m->r[R_ALTERNATE] = byte >> 1 & 1;
		return true;
	case 0xc0 ... 0xc7:
		m->r[R_ICON_ONLY] = byte >> 2 & 1;
		m->r[R_BOOST_DIVIDER] = byte & 3;
		return true;
	case 0xe2:
		lcdm_graphic_rewind(m);
		return true;
	case 0xe4 ... 0xe7:
		m->r[R_TEMPCO] = byte & 1;
		return true;
	default:
		return lcdm_graphic_command(m, byte);
	}
}

/* Every command ends within its cycle, so BUSY and RESET never show. */
static u8 peek(const struct lcdm *m, bool rs)
{
	if (rs)
		return m->holder;
	return !m->r[R_ADC] << 6 | !m->r[R_DISPLAY] << 5 | lcdm_graphic_power_save(m) << 3 |
	       m->r[R_ICON_ONLY] << 2 | m->r[R_REVERSE] << 1 | m->r[R_ALL_ON];
}

/* FNC1 and FNC2 choose the circuits, so one bit serves every kind of supply. */
static bool supplied(const struct lcdm *m)
{
	return m->r[R_POWER] || m->cfg.supply == LCDM_SUPPLY_EXT_ALL;
}

static bool shows_icons(const struct lcdm *m)
{
	return m->r[R_DISPLAY] && supplied(m);
}

static enum lcdm_state state(const struct lcdm *m)
{
	if (!shows_icons(m))
		return lcdm_graphic_power_save(m) ? LCDM_STATE_SLEEP : LCDM_STATE_OFF;
	return m->r[R_ICON_ONLY] ? LCDM_STATE_STANDBY : LCDM_STATE_ON;
}

static u32 drive_mv(const struct lcdm *m)
{
	u32 vref_mv = m->r[R_TEMPCO] ? 2200 : 1600;

	return vref_mv * m->cfg.divider_x100 / 100 + m->r[R_VOLUME] * FINE_STEP_MV;
}

static int scan_line(const struct lcdm *m, unsigned int com)
{
	if (!m->r[R_DUTY_33])
		return com % HALF_COMS;
	return m->r[R_ALTERNATE] ? com % HALF_COMS * 2 + com / HALF_COMS : com;
}

static const struct lcdm_graphic_def graphic = {
	.columns = COLUMNS,
	.scan_line = scan_line,
	.shows_icons = shows_icons,
};

const struct lcdm_chip_def lcdm_s4544a = {
	.buses = BIT(LCDM_BUS_6800_8) | BIT(LCDM_BUS_8080_8) | BIT(LCDM_BUS_SERIAL),
	.pins = BIT(LCDM_CS) | BIT(LCDM_RW) | BIT(LCDM_RD) | BIT(LCDM_SO),
	.glass = { .width = COLUMNS, .height = COMS, .nominal_mv = 6500, .divider_x100 = 350 },
	.max_drive_mv = 11000,
	.t6800 = {
		.cycle = 1000, .write_pulse = 160, .read_pulse = 200,
		.address_setup = 40, .address_hold = 40, .data_setup = 160, .data_hold = 40,
		.access = 180, .release = 120,
	},
	.t8080 = {
		.cycle = 1000, .write_pulse = 200, .read_pulse = 200,
		.address_setup = 40, .address_hold = 40, .data_setup = 160, .data_hold = 40,
		.access = 180, .release = 120,
	},
	.serial = {
		.cycle = 1000, .pulse = 400, .select_setup = 100, .select_hold = 800,
		.address_setup = 240, .address_hold = 400, .data_setup = 240, .data_hold = 100,
		.access = 180,
	},
	.lsb_first = true,
	.vdd_wait_ns = 10 * LCDM_US,
	.regs = regs,
	.graphic = &graphic,
	.fits = fits,
	.power_on = power_on,
	.command = command,
	.write = lcdm_graphic_write,
	.peek = peek,
	.read = lcdm_graphic_read,
	.supplied = supplied,
	.may_lose_vdd = lcdm_graphic_may_lose_vdd,
	.state = state,
	.drive_mv = drive_mv,
	.junk = lcdm_graphic_junk,
	.render = lcdm_graphic_render,
};
