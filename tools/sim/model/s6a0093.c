// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0093: 16 characters by 2 or 3 out of four lines of RAM, and 80 icons.
 *
 * Inferred: the supply may switch all at once, or in steps: on with 1 ms between them,
 * and off with 50 ms after the regulator and 1 ms after the follower. With the COM
 * direction bit set, double height follows the scan and not the pins.
 */
#include "chip.h"

enum {
	R_LINE_SHIFT = R_PRIVATE,
	R_IN_ICONRAM,
};

#define COLUMNS		16
#define RAM_LINES	4
#define CGRAM_BASE	0x40
#define ICON_BASE	0x80	/* where the model keeps ICONRAM */

/* ICONRAM addresses past the icons. */
#define VOLUME		0x10
#define TEST		0x11

#define VREF_MV		2000

static int show_lines(const struct lcdm *m)
{
	return m->r[R_THREE_LINES] ? 3 : 2;
}

static int show_bias(const struct lcdm *m)
{
	return m->r[R_BIAS] ? 4 : 5;
}

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	[R_DISPLAY] = { "display", 1 },
	[R_POWER] = { "power", 7 },
	[R_OSCILLATOR] = { "oscillator", 1 },
	[R_POWER_SAVE] = { "power_save", 1 },
	[R_VOLUME] = { "volume", 31 },
	[R_BIAS] = { "bias", 1, .show = show_bias, .unlisted = true },
	[R_COM_REVERSE] = { "com_reverse", 1 },
	[R_ADDRESS] = { "address", 0x7f },
	[R_CURSOR] = { "cursor", 1 },
	[R_BLINK] = { "blink", 1 },
	[R_THREE_LINES] = { "lines", 1, .show = show_lines },
	[R_CGRAM] = { "cgram", 1 },
	[R_DOUBLE_HEIGHT] = { "double_height", 3, .unlisted = true },
	[R_LINE_SHIFT] = { "line_shift", RAM_LINES - 1, .unlisted = true },
	[R_IN_ICONRAM] = { "in_iconram", 1 },
};

static bool fits(const struct lcdm_config *cfg)
{
	return lcdm_text_fits(cfg, COLUMNS);
}

static void legalise(struct lcdm *m)
{
	if (m->r[R_IN_ICONRAM])
		m->r[R_ADDRESS] %= VOLUME + 1;
	if (m->cfg.external_clock)
		m->r[R_OSCILLATOR] = 0;
}

static bool set_address(struct lcdm *m, bool in_iconram, u8 address)
{
	m->r[R_IN_ICONRAM] = in_iconram;
	m->r[R_ADDRESS] = address;
	return false;
}

static bool command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x00:
		return false;
	case 0x02 ... 0x03:
		return set_address(m, false, 0);
	case 0x08 ... 0x0b:
		m->r[R_DOUBLE_HEIGHT] = byte & 3;
		return true;
	case 0x0c ... 0x0f:
		m->r[R_OSCILLATOR] = byte >> 1 & 1;
		m->r[R_POWER_SAVE] = byte & 1;
		if (m->r[R_OSCILLATOR] && m->cfg.external_clock)
			lcdm_violate(m, LCDM_V_SUPPLY,
				     "the oscillator runs against an external clock");
		return true;
	case 0x10 ... 0x17:
		m->r[R_THREE_LINES] = byte >> 2 & 1;
		m->r[R_COM_REVERSE] = byte >> 1 & 1;
		m->r[R_CGRAM] = byte & 1;
		return true;
	case 0x18 ... 0x1b:
		m->r[R_LINE_SHIFT] = byte & 3;
		return true;
	case 0x1c ... 0x1f:
		m->r[R_BIAS] = byte & 1;
		return false;
	case 0x20 ... 0x27:
		lcdm_set_power(m, byte & 7);
		return true;
	case 0x28 ... 0x2f:
		m->r[R_CURSOR] = byte >> 2 & 1;
		m->r[R_BLINK] = byte >> 1 & 1;
		lcdm_set_display(m, byte & 1);
		return true;
	case 0x30 ... 0x3f:
		return lcdm_reject(m, LCDM_V_TEST, byte);
	case 0x40 ... 0x5f:
		return set_address(m, true, byte & 0x1f);
	case 0x80 ... 0xff:
		return set_address(m, false, byte & 0x7f);
	default:
		return lcdm_reject(m, LCDM_V_UNDEFINED, byte);
	}
}

/* Return: the RAM index that the address counter points to, or -1 at a register. */
static int counter_index(const struct lcdm *m)
{
	if (!m->r[R_IN_ICONRAM])
		return m->r[R_ADDRESS];
	return m->r[R_ADDRESS] < VOLUME ? ICON_BASE + m->r[R_ADDRESS] : -1;
}

static void step_counter(struct lcdm *m)
{
	m->r[R_ADDRESS] = (m->r[R_ADDRESS] + 1) & (m->r[R_IN_ICONRAM] ? 0x0f : 0x7f);
}

static bool write(struct lcdm *m, u8 byte)
{
	int index = counter_index(m);

	if (index >= 0) {
		step_counter(m);
		return lcdm_text_store(m, index, byte);
	}

	if (m->r[R_ADDRESS] == VOLUME)
		m->r[R_VOLUME] = byte & 0x1f;
	else if (m->r[R_ADDRESS] == TEST)
		lcdm_violate(m, LCDM_V_TEST, "data %02X goes to the test register", byte);
	else
		lcdm_violate(m, LCDM_V_ADDRESS, "data %02X goes to the reserved address %02X",
			     byte, m->r[R_ADDRESS]);
	return true;
}

static u8 peek(const struct lcdm *m, bool rs)
{
	return m->holder;
}

/* The output register is filled after the read, which is why the first is a dummy. */
static void read(struct lcdm *m, bool rs)
{
	int index = counter_index(m);

	if (index < 0) {
		m->holder = m->r[R_ADDRESS] == VOLUME ? m->r[R_VOLUME] : 0;
		return;
	}
	m->holder = m->ram[index] & (index < CGRAM_BASE ? 0xff : 0x1f);
	step_counter(m);
}

static enum lcdm_state state(const struct lcdm *m)
{
	if (m->r[R_POWER_SAVE] && !m->r[R_OSCILLATOR])
		return LCDM_STATE_SLEEP;
	return m->r[R_DISPLAY] && lcdm_text_supplied(m) ? LCDM_STATE_ON : LCDM_STATE_OFF;
}

static u32 drive_mv(const struct lcdm *m)
{
	return VREF_MV * (150 - m->r[R_VOLUME]) * m->cfg.divider_x100 / (150 * 100);
}

static unsigned int cell_index(const struct lcdm *m, unsigned int line, unsigned int column)
{
	return (line + m->r[R_LINE_SHIFT]) % RAM_LINES * COLUMNS + column;
}

static bool shows_icons(const struct lcdm *m)
{
	return m->state == LCDM_STATE_ON && !m->cfg.no_icons;
}

static u32 junk(const struct lcdm *m)
{
	bool in_icons = shows_icons(m) && lcdm_any_junk(m, ICON_BASE, COLUMNS);

	return lcdm_text_junk(m) | (in_icons ? LCDM_JUNK_ICONS : 0);
}

static void render(const struct lcdm *m, struct lcdm_glass *glass)
{
	int blinking = m->r[R_CURSOR] && m->r[R_BLINK] ? counter_index(m) : -1;
	unsigned int i, bit;
	int index;

	lcdm_text_render(m, glass);
	glass->nr_icons = m->cfg.no_icons ? 0 : COLUMNS * LCDM_CELL_WIDTH;
	if (!shows_icons(m))
		return;

	for (i = 0; i < glass->nr_icons; i++) {
		bit = m->cfg.seg_strap ? glass->nr_icons - 1 - i : i;
		index = ICON_BASE + bit / LCDM_CELL_WIDTH;
		if (m->ram[index] & 0x10 >> bit % LCDM_CELL_WIDTH)
			glass->icons[i] = LCDM_ON;
		if (index == blinking)
			glass->icons[i] |= LCDM_BLINKS;
	}
}

static const struct lcdm_text_def text = {
	.columns = COLUMNS,
	.cgram_base = CGRAM_BASE,
	.cgram_slots = 8,
	.cgram_codes = 8,
	.cell_index = cell_index,
	.cursor_index = counter_index,
};

const struct lcdm_chip_def lcdm_s6a0093 = {
	.buses = LCDM_S6A009X_BUSES,
	.pins = BIT(LCDM_CS) | BIT(LCDM_RESET) | BIT(LCDM_RW) | BIT(LCDM_RD),
	.glass = { .width = COLUMNS, .height = 2, .nominal_mv = 5400, .divider_x100 = 300 },
	.max_drive_mv = 6000,
	.settle_ns = 20 * LCDM_MS,
	.t6800 = LCDM_S6A009X_PARALLEL,
	.t8080 = LCDM_S6A009X_PARALLEL,
	.serial = LCDM_S6A009X_SERIAL,
	.low_nibble_first = true,
	.no_status = true,
	.reset_pulse_ns = 10 * LCDM_US,
	.reset_wait_ns = 10 * LCDM_US,
	.slow = { .vdd_wait_ns = LCDM_MS },
	.regs = regs,
	.text = &text,
	.fits = fits,
	.legalise = legalise,
	.command = command,
	.write = write,
	.peek = peek,
	.read = read,
	.supplied = lcdm_text_supplied,
	.may_lose_vdd = lcdm_is_switched_off,
	.state = state,
	.drive_mv = drive_mv,
	.junk = junk,
	.render = render,
};
