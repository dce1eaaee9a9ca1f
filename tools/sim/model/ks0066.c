// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0066U and Hitachi HD44780U: 80 characters, by the stricter of the two sheets.
 *
 * The busy flag may not be read before the third function set. In one-line mode, the
 * second line is blank, which counts as a blank frame if it lasts for one. F then pairs
 * the eight slots into four, and a cell shows a glyph's top eight lines, without a cursor.
 *
 * Inferred: open DB0-DB3 read as ones. 00 is undefined. CGRAM keeps all eight bits. In
 * one-line mode, 28-4F are the RAM that two-line mode has at 40-67.
 */
#include "hd44780.h"

enum {
	R_TWO_LINES = R_TWO_RANGES,	/* N */
	R_TALL_FONT = R_FUNCTION_BIT,	/* F */
	R_LOCK = R_HD44780_PRIVATE,	/* function sets to come before N and F are taken */
	R_STALE,			/* the status may still show R_OLD_ADDRESS */
	R_OLD_ADDRESS,
};

#define CELLS		80
#define LINE_CELLS	40
#define CGRAM_BASE	0x80
#define START_SETS	3

/* Execution times at 270 kHz. They are Samsung's, but for Hitachi's early flag. */
#define SHORT_US	39
#define DATA_US		43
#define EARLY_FLAG_US	37
#define LONG_US		1530
#define FRAME_US	11850

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	[R_DISPLAY] = { "display", 1 },
	[R_8BIT] = { "dl", 1, 1 },
	[R_ADDRESS] = { "address", CELLS - 1 },
	[R_CURSOR] = { "cursor", 1 },
	[R_BLINK] = { "blink", 1 },
	[R_CGRAM] = { .reset = 1 },
	[R_TWO_LINES] = { "n", 1 },
	[R_TALL_FONT] = { "f", 1 },
	[R_INCREMENT] = { "increment", 1, 1 },
	[R_ENTRY_SHIFT] = { "entry_shift", 1 },
	[R_SHIFT] = { "shift", CELLS - 1 },
	[R_IN_CGRAM] = { "in_cgram", 1 },
};

static bool fits(const struct lcdm_config *cfg)
{
	if (cfg->seg_offset || cfg->com_offset || cfg->height > 4)
		return false;
	if (cfg->split_row && (cfg->height > 1 || cfg->width % 2))
		return false;
	return cfg->width <= (cfg->height > 2 ? LINE_CELLS / 2 : LINE_CELLS);
}

/* Finding the nibbles passes through one-line mode, which shows only if it lasts a frame. */
static void set_lines(struct lcdm *m, bool two)
{
	bool shows = m->state == LCDM_STATE_ON && (m->cfg.height > 1 || m->cfg.split_row);

	if (two) {
		if (shows && m->flow.one_line_at &&
		    lcdm_passed(m, m->flow.one_line_at, lcdm_hd44780_scaled_ns(m, FRAME_US)))
			m->stats.blanks++;
		m->flow.one_line_at = 0;
	} else if (shows && m->r[R_TWO_LINES] && !m->muted) {
		m->flow.one_line_at = m->now;
	}
	m->r[R_TWO_LINES] = two;
}

static void set_function(struct lcdm *m, u8 byte, u8 lock)
{
	bool wide = byte & 0x10;
	u32 wait = 0;

	m->r[R_LOCK] = lock && wide == m->r[R_8BIT] ? lock - 1 : 0;
	m->r[R_8BIT] = wide;
	if (!m->r[R_LOCK] || !lcdm_other(m, LCDM_R_LOCKED_FUNCTION)) {
		set_lines(m, byte & 8);
		m->r[R_TALL_FONT] = byte >> 2 & 1;
	}

	/* The host has to pass through these modes before it can turn the display off. */
	if (m->supply.display_unknown)
		m->junk_shown |= lcdm_text_junk(m);

	if (m->flow.function_sets == START_SETS)
		wait = FIRST_SET_NS;
	else if (m->flow.function_sets == START_SETS - 1)
		wait = SECOND_SET_NS;
	if (m->flow.function_sets)
		m->flow.function_sets--;
	if (wait > m->busy_ns)
		m->busy_ns = wait;
}

static bool command(struct lcdm *m, u8 byte)
{
	u8 lock = m->r[R_LOCK];

	m->r[R_LOCK] = START_SETS;
	m->r[R_STALE] = 0;
	lcdm_hd44780_set_busy(m, SHORT_US);

	switch (byte) {
	case 0x00:
		return lcdm_reject(m, LCDM_V_UNDEFINED, byte);
	case 0x20 ... 0x3f:
		set_function(m, byte, lock);
		return true;
	default:
		return lcdm_hd44780_command(m, byte);
	}
}

/* A data read and a data write both begin with this, before the address counter moves. */
static void begin_access(struct lcdm *m)
{
	bool late = lcdm_other(m, LCDM_R_LATE_COUNTER);

	if (lcdm_hd44780_counter_index(m) < 0)
		lcdm_violate(m, LCDM_V_ADDRESS, "address %02X is used, where N = %u has no RAM",
			     m->r[R_ADDRESS], m->r[R_TWO_LINES]);

	lcdm_hd44780_set_busy(m, late ? EARLY_FLAG_US : DATA_US);
	m->r[R_STALE] = late;
	m->r[R_OLD_ADDRESS] = m->r[R_ADDRESS];
	m->r[R_LOCK] = START_SETS;
}

static bool write(struct lcdm *m, u8 byte)
{
	begin_access(m);
	return lcdm_hd44780_write(m, byte);
}

static u8 peek(const struct lcdm *m, bool rs)
{
	u64 passed = m->now - m->busy_from;
	bool stale = m->r[R_STALE] && passed < lcdm_hd44780_scaled_ns(m, DATA_US);

	if (rs)
		return m->holder;
	return m->r[stale ? R_OLD_ADDRESS : R_ADDRESS] | (passed < m->busy_ns ? BUSY_FLAG : 0);
}

static void read(struct lcdm *m, bool rs)
{
	if (rs)
		begin_access(m);
	else if (m->flow.function_sets && !m->parallel.parked)
		lcdm_violate(m, LCDM_V_PROTOCOL,
			     "the busy flag is polled before the third function set");
	lcdm_hd44780_read(m, rs);
}

static void power_on(struct lcdm *m)
{
	if (lcdm_other(m, LCDM_R_FAILED_RESET)) {
		lcdm_random_registers(m);
		m->r[R_DISPLAY] = 0;
		m->r[R_8BIT] = 1;
	} else {
		lcdm_reset(m);
	}
	m->flow.function_sets = START_SETS;
}

static void legalise(struct lcdm *m)
{
	m->r[R_LOCK] = START_SETS;
	lcdm_hd44780_legalise(m);
}

static enum lcdm_state state(const struct lcdm *m)
{
	return m->r[R_DISPLAY] ? LCDM_STATE_ON : LCDM_STATE_OFF;
}

/* Rows three and four go on from the ends of rows one and two. */
static void fold(const struct lcdm *m, unsigned int *line, unsigned int *column)
{
	unsigned int width = m->cfg.width;

	if (m->cfg.split_row) {
		*line = *column / (width / 2);
		*column %= width / 2;
	} else {
		*column += *line / 2 * width;
		*line %= 2;
	}
}

static bool tall_font(const struct lcdm *m)
{
	return m->r[R_TALL_FONT] && !m->r[R_TWO_LINES];
}

/* Two lines shift each within itself, and one line as a ring of 80. */
static unsigned int cell_index(const struct lcdm *m, unsigned int line, unsigned int column)
{
	column += m->r[R_SHIFT];
	return m->r[R_TWO_LINES] ? line * LINE_CELLS + column % LINE_CELLS : column % CELLS;
}

static bool shows_line(const struct lcdm *m, unsigned int line)
{
	return line <= m->r[R_TWO_LINES];
}

static const struct lcdm_text_def text = {
	.columns = LINE_CELLS,
	.cgram_base = CGRAM_BASE,
	.cgram_slots = 8,
	.cgram_codes = 16,
	.blinks_solid = true,
	.fold = fold,
	.tall_font = tall_font,
	.cell_index = cell_index,
	.shows_line = shows_line,
	.cursor_index = lcdm_hd44780_counter_index,
};

static const struct lcdm_hd44780_def hd44780 = {
	.ranges_bit = "N",
	.cgram_mask = 0xff,
	.home_us = LONG_US,
	.reset_us = LONG_US,
};

const struct lcdm_chip_def lcdm_ks0066 = {
	.buses = BIT(LCDM_BUS_6800_8) | BIT(LCDM_BUS_6800_4),
	.pins = BIT(LCDM_RW),
	.glass = { .width = 16, .height = 2, .nominal_mv = 4500 },
	.max_drive_mv = 11000,
	.slowest_khz = 50,
	.rom = LCDM_ROM_A00,
	.t6800 = LCDM_HD44780_PARALLEL,
	.vdd_wait_ns = COLD_NS,
	.regs = regs,
	.text = &text,
	.hd44780 = &hd44780,
	.fits = fits,
	.reset = lcdm_hd44780_reset,
	.power_on = power_on,
	.legalise = legalise,
	.ready = lcdm_hd44780_ready,
	.command = command,
	.write = write,
	.peek = peek,
	.read = read,
	.supplied = lcdm_hd44780_supplied,
	.state = state,
	.junk = lcdm_text_junk,
	.render = lcdm_text_render,
};
