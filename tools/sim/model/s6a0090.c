// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0090: 12 characters by 2 or 3, write-only, with three kinds of icon.
 *
 * Inferred: the cursor also shows in the 13th cell, on the signal icons. The static
 * icons show whenever the clock runs, except in sleep. The COM direction bit reverses
 * the signal icons with the text, and nothing moves the static ones.
 */
#include "chip.h"

enum {
	R_FINE_VOLUME = R_PRIVATE,	/* EV */
	R_STATIC_ICONS,
	R_STATIC_BLINK,
};

/* The address map, which is also the layout of the model's RAM. */
#define STATIC_ON	0x20
#define STATIC_BLINK	0x21
#define VOLUME		0x28
#define TEST		0x29
#define DDRAM		0x30
#define ICONRAM		0x60
#define ROW_PITCH	0x10
#define COLUMNS		12	/* and one more byte, for the signal segments */

/* The numbering of the icons. */
#define ROW_ICONS	(COLUMNS * LCDM_CELL_WIDTH)
#define FIRST_EDGE	120
#define FIRST_STATIC	128
#define FIRST_SIGNAL	133
#define SIGNAL_SEGMENTS	4
#define SIGNALS_PER_ROW	(SIGNAL_SEGMENTS * LCDM_CELL_HEIGHT)

#define VREF_MV		2000

static int show_lines(const struct lcdm *m)
{
	return 2 + m->r[R_THREE_LINES];
}

static int show_steps(const struct lcdm *m)
{
	return 32 << m->r[R_FINE_VOLUME];
}

static int show_volume(const struct lcdm *m)
{
	return m->r[R_VOLUME] % show_steps(m);
}

static int show_static_icons(const struct lcdm *m)
{
	return m->ram[STATIC_ON] & 0x1f;
}

static int show_static_blink(const struct lcdm *m)
{
	return m->ram[STATIC_BLINK] & 0x1f;
}

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	[R_DISPLAY] = { "display", 1 },
	[R_POWER] = { "power", 7 },
	[R_OSCILLATOR] = { "oscillator", 1 },
	[R_POWER_SAVE] = { "power_save", 1 },
	[R_VOLUME] = { "volume", 63, .show = show_volume },
	[R_COM_REVERSE] = { "com_reverse", 1 },
	[R_ADDRESS] = { "address", 0x7f, DDRAM },
	[R_CURSOR] = { "cursor", 1 },
	[R_BLINK] = { "blink", 1 },
	[R_THREE_LINES] = { "lines", 1, .show = show_lines },
	[R_CGRAM] = { "cgram", 1 },
	[R_FINE_VOLUME] = { "volume_steps", 1, .show = show_steps },
	[R_STATIC_ICONS] = { "static_icons", .show = show_static_icons },
	[R_STATIC_BLINK] = { "static_blink", .show = show_static_blink },
};

static bool fits(const struct lcdm_config *cfg)
{
	return lcdm_text_fits(cfg, COLUMNS);
}

static void reset(struct lcdm *m)
{
	lcdm_store(m, STATIC_ON, 0);
	lcdm_store(m, STATIC_BLINK, 0);
}

static bool command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x01:
		m->r[R_FINE_VOLUME] = byte;
		return true;
	case 0x02 ... 0x0f:
		return lcdm_reject(m, LCDM_V_TEST, byte);
	case 0x10 ... 0x1f:
		m->r[R_ADDRESS] = DDRAM;
		return false;
	case 0x30 ... 0x3f:
		m->r[R_CURSOR] = byte >> 3 & 1;
		m->r[R_BLINK] = byte >> 2 & 1;
		lcdm_set_display(m, byte & 1);
		return true;
	case 0x40 ... 0x4f:
		m->r[R_OSCILLATOR] = byte >> 1 & 1;
		m->r[R_POWER_SAVE] = byte & 1;
		return true;
	case 0x50 ... 0x57:
		/* The bits are VR VF VC. */
		lcdm_set_power(m, (byte & 1) << 2 | (byte & 6) >> 1);
		return true;
	case 0x60 ... 0x67:
		m->r[R_THREE_LINES] = byte >> 2 & 1;
		m->r[R_COM_REVERSE] = byte >> 1 & 1;
		m->r[R_CGRAM] = byte & 1;
		return true;
	case 0x80 ... 0xff:
		m->r[R_ADDRESS] = byte & 0x7f;
		return false;
	default:
		return lcdm_reject(m, LCDM_V_UNDEFINED, byte);
	}
}

static bool write(struct lcdm *m, u8 byte)
{
	u8 address = m->r[R_ADDRESS];

	m->r[R_ADDRESS] = (address + 1) & 0x7f;
	if (address <= STATIC_BLINK || (address >= DDRAM && address % ROW_PITCH <= COLUMNS))
		return lcdm_text_store(m, address, byte);

	if (address == VOLUME)
		m->r[R_VOLUME] = byte & 0x3f;
	else if (address == TEST)
		lcdm_violate(m, LCDM_V_TEST, "data %02X goes to the test register", byte);
	else
		lcdm_violate(m, LCDM_V_ADDRESS, "data %02X goes to the unused address %02X",
			     byte, address);
	return true;
}

/* Whether an external clock leaves the converter and the static icons without theirs. */
static bool lacks_oscillator(const struct lcdm *m)
{
	return lcdm_other(m, LCDM_R_CONVERTER_NEEDS_OS) && !m->r[R_OSCILLATOR];
}

static bool supplied(const struct lcdm *m)
{
	if (m->cfg.supply == LCDM_SUPPLY_INTERNAL && lacks_oscillator(m))
		return false;
	return lcdm_text_supplied(m);
}

static enum lcdm_state state(const struct lcdm *m)
{
	if (m->r[R_POWER_SAVE])
		return m->r[R_OSCILLATOR] ? LCDM_STATE_STANDBY : LCDM_STATE_SLEEP;
	return m->r[R_DISPLAY] && supplied(m) ? LCDM_STATE_ON : LCDM_STATE_OFF;
}

static u32 drive_mv(const struct lcdm *m)
{
	u32 parts = 150 << m->r[R_FINE_VOLUME];

	return VREF_MV * (parts - show_volume(m)) * m->cfg.divider_x100 / (parts * 100);
}

static unsigned int cell_index(const struct lcdm *m, unsigned int line, unsigned int column)
{
	return DDRAM + line * ROW_PITCH + column;
}

static int cursor_index(const struct lcdm *m)
{
	return m->r[R_ADDRESS];
}

/* The static icons run from VDD, and need nothing but the clock. */
static bool shows_static_icons(const struct lcdm *m)
{
	return m->state > LCDM_STATE_SLEEP && lcdm_has_clock(m) && !lacks_oscillator(m);
}

static unsigned int signal_rows(const struct lcdm *m)
{
	unsigned int lines = show_lines(m);

	return lines < m->cfg.height ? lines : m->cfg.height;
}

/* What output @i of @count shows, where they may be scanned from the last. */
static unsigned int scanned(unsigned int i, unsigned int count, bool reversed)
{
	return reversed ? count - 1 - i : i;
}

/* RAM index of the character that the signal segments show on COM row @row. */
static unsigned int signal_index(const struct lcdm *m, unsigned int row)
{
	return cell_index(m, scanned(row, show_lines(m), m->r[R_COM_REVERSE]), COLUMNS);
}

static u32 junk(const struct lcdm *m)
{
	u32 parts = lcdm_text_junk(m);
	unsigned int row;

	if (m->cfg.no_icons)
		return parts;
	if (shows_static_icons(m) && lcdm_any_junk(m, STATIC_ON, 2))
		parts |= LCDM_JUNK_STATIC;
	if (m->state != LCDM_STATE_ON)
		return parts;

	for (row = 0; row < 2; row++)
		if (lcdm_any_junk(m, ICONRAM + row * ROW_PITCH, COLUMNS + 1))
			parts |= LCDM_JUNK_ICONS;
	for (row = 0; row < signal_rows(m); row++)
		if (lcdm_text_cell_is_junk(m, signal_index(m, row)))
			parts |= LCDM_JUNK_ICONS;
	return parts;
}

static u8 icon_bit(const struct lcdm *m, unsigned int address, unsigned int x)
{
	return m->ram[address] >> (LCDM_CELL_WIDTH - 1 - x) & LCDM_ON;
}

/*
 * SEGS1, 2, 4 and 5 show the dots of a cell but for the middle one. They are
 * the two ends of the chain that BID reverses.
 */
static unsigned int signal_dot(const struct lcdm *m, unsigned int segment)
{
	return scanned(segment + (segment >= 2), LCDM_CELL_WIDTH, m->cfg.seg_strap);
}

/* COMS1 and COMS2 keep their order in either direction of the scan. */
static void render_icon_row(const struct lcdm *m, unsigned int row, u8 *icons)
{
	unsigned int base = ICONRAM + row * ROW_PITCH;
	unsigned int i, bit;

	for (i = 0; i < ROW_ICONS; i++) {
		bit = scanned(i, ROW_ICONS, m->cfg.seg_strap);
		icons[row * ROW_ICONS + i] =
			icon_bit(m, base + bit / LCDM_CELL_WIDTH, bit % LCDM_CELL_WIDTH);
	}
	for (i = 0; i < SIGNAL_SEGMENTS; i++)
		icons[FIRST_EDGE + row * SIGNAL_SEGMENTS + i] =
			icon_bit(m, base + COLUMNS, signal_dot(m, i));
}

static void render_signals(const struct lcdm *m, unsigned int row, u8 *icons)
{
	unsigned int index = signal_index(m, row);
	struct lcdm_cell cell;
	unsigned int i, y;

	lcdm_text_cell(m, index, &cell);
	for (i = 0; i < SIGNALS_PER_ROW; i++) {
		y = scanned(i / SIGNAL_SEGMENTS, LCDM_CELL_HEIGHT, m->r[R_COM_REVERSE]);
		icons[FIRST_SIGNAL + row * SIGNALS_PER_ROW + i] =
			lcdm_text_dot(m, index, &cell, signal_dot(m, i % SIGNAL_SEGMENTS), y);
	}
}

static void render(const struct lcdm *m, struct lcdm_glass *glass)
{
	unsigned int i;

	lcdm_text_render(m, glass);
	if (m->cfg.no_icons)
		return;

	glass->nr_icons = FIRST_SIGNAL + m->cfg.height * SIGNALS_PER_ROW;
	if (shows_static_icons(m))
		for (i = 0; i < LCDM_CELL_WIDTH; i++)
			glass->icons[FIRST_STATIC + i] = icon_bit(m, STATIC_ON, i) |
				(icon_bit(m, STATIC_BLINK, i) ? LCDM_BLINKS : 0);
	if (m->state != LCDM_STATE_ON)
		return;

	for (i = 0; i < 2; i++)
		render_icon_row(m, i, glass->icons);
	for (i = 0; i < signal_rows(m); i++)
		render_signals(m, i, glass->icons);
}

static const struct lcdm_text_def text = {
	.columns = COLUMNS,
	.cgram_slots = 4,
	.cgram_codes = 4,
	.cell_index = cell_index,
	.cursor_index = cursor_index,
};

const struct lcdm_chip_def lcdm_s6a0090 = {
	.buses = LCDM_S6A009X_BUSES,
	.pins = BIT(LCDM_CS) | BIT(LCDM_RESET),
	.glass = { .width = COLUMNS, .height = 2, .nominal_mv = 5400, .divider_x100 = 300 },
	.max_drive_mv = 11000,
	.t6800 = LCDM_S6A009X_PARALLEL,
	.t8080 = LCDM_S6A009X_PARALLEL,
	.serial = LCDM_S6A009X_SERIAL,
	.reset_by_edge = true,
	/* These three are inferred from the S6A0093. */
	.settle_ns = 20 * LCDM_MS,
	.reset_pulse_ns = 10 * LCDM_US,
	.reset_wait_ns = 10 * LCDM_US,
	.slow = { .reset_ns = LCDM_MS, .vdd_wait_ns = LCDM_MS, .settle_ns = 100 * LCDM_MS },
	.regs = regs,
	.text = &text,
	.fits = fits,
	.reset = reset,
	.command = command,
	.write = write,
	.supplied = supplied,
	.may_lose_vdd = lcdm_is_switched_off,
	.state = state,
	.drive_mv = drive_mv,
	.junk = junk,
	.render = render,
};
