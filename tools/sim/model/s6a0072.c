// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0072: 16 characters, with a busy flag and a reset of its own.
 *
 * Inferred: open DB0-DB3 read as ones, as the inputs have pull-ups. A single 00 in
 * 4-bit mode counts as a test instruction.
 */
#include "hd44780.h"

enum {
	R_TWO_LINES = R_FUNCTION_BIT,	/* M1 */
	R_ZEROS = R_HD44780_PRIVATE,	/* 00 instructions in a row, in 4-bit mode */
	R_TEST_MODE,
};

#define CELLS		16
#define LINE_CELLS	8
#define CGRAM_BASE	0x40

/* Execution times at 270 kHz. */
#define NOP_US		37
#define SHORT_US	39
#define DATA_US		43
#define LONG_US		631
#define RESET_US	629

/*
 * The HD44780 needs 75 kOhm at 3 V for the rate that 91 kOhm gives at 5 V. With
 * one fixed resistor, 190 kHz would fall to 156, which is rounded down here.
 */
#define SLOWEST_5V_KHZ	190
#define SLOWEST_3V_KHZ	150

static const struct lcdm_reg regs[LCDM_NR_REGISTERS] = {
	[R_DISPLAY] = { "display", 1 },
	[R_COM_REVERSE] = { "m0", 1 },
	[R_8BIT] = { "dl", 1, 1 },
	[R_ADDRESS] = { "address", CELLS - 1 },
	[R_CURSOR] = { "cursor", 1 },
	[R_BLINK] = { "blink", 1 },
	[R_CGRAM] = { .reset = 1 },
	[R_TWO_RANGES] = { "a", 1 },
	[R_TWO_LINES] = { "m1", 1 },
	[R_INCREMENT] = { "increment", 1, 1 },
	[R_ENTRY_SHIFT] = { "entry_shift", 1 },
	[R_SHIFT] = { "shift", CELLS - 1 },
	[R_IN_CGRAM] = { "in_cgram", 1 },
	[R_TEST_MODE] = { "test_mode" },
};

static bool fits(const struct lcdm_config *cfg)
{
	return cfg->height <= 2 && lcdm_text_fits(cfg, CELLS / cfg->height);
}

static u32 clock_khz(const struct lcdm *m)
{
	if (lcdm_other(m, LCDM_R_SLOW_OSCILLATOR) && !m->cfg.external_clock && m->cfg.vdd_mv < 4500)
		return m->cfg.osc_khz * SLOWEST_3V_KHZ / SLOWEST_5V_KHZ;
	return m->cfg.osc_khz;
}

static bool zero(struct lcdm *m, u8 zeros)
{
	lcdm_hd44780_set_busy(m, NOP_US);
	if (m->r[R_8BIT])
		return false;

	lcdm_reject(m, LCDM_V_TEST, 0);
	m->r[R_ZEROS] = 1;
	m->r[R_TEST_MODE] |= zeros;
	return true;
}

static void set_function(struct lcdm *m, u8 byte)
{
	m->r[R_8BIT] = byte >> 4 & 1;
	m->r[R_TWO_RANGES] = byte >> 3 & 1;
	m->r[R_TWO_LINES] = byte >> 1 & 1;
	m->r[R_COM_REVERSE] = byte & 1;
	if (m->r[R_8BIT])
		m->r[R_TEST_MODE] = 0;
	if (m->cold_steps && lcdm_other(m, LCDM_R_SLOW_START))
		m->busy_ns = --m->cold_steps ? FIRST_SET_NS : SECOND_SET_NS;
}

static bool command(struct lcdm *m, u8 byte)
{
	u8 zeros = m->r[R_ZEROS];

	m->r[R_ZEROS] = 0;
	lcdm_hd44780_set_busy(m, SHORT_US);

	switch (byte) {
	case 0x00:
		return zero(m, zeros);
	case 0x20 ... 0x3f:
		set_function(m, byte);
		return true;
	default:
		return lcdm_hd44780_command(m, byte);
	}
}

static bool write(struct lcdm *m, u8 byte)
{
	if (lcdm_hd44780_counter_index(m) < 0)
		lcdm_violate(m, LCDM_V_ADDRESS, "data %02X goes to %02X, where A = %u has no RAM",
			     byte, m->r[R_ADDRESS], m->r[R_TWO_RANGES]);

	m->r[R_ZEROS] = 0;
	lcdm_hd44780_set_busy(m, DATA_US);
	return lcdm_hd44780_write(m, byte);
}

static u8 peek(const struct lcdm *m, bool rs)
{
	bool busy = m->in_reset || m->now - m->busy_from < m->busy_ns;

	return rs ? m->holder : m->r[R_ADDRESS] | (busy ? BUSY_FLAG : 0);
}

static void read(struct lcdm *m, bool rs)
{
	if (rs)
		lcdm_hd44780_set_busy(m, DATA_US);
	lcdm_hd44780_read(m, rs);
}

static enum lcdm_state state(const struct lcdm *m)
{
	return m->r[R_DISPLAY] && !m->r[R_TEST_MODE] ? LCDM_STATE_ON : LCDM_STATE_OFF;
}

/* Two lines shift each within itself, and one line as a ring of 16. */
static unsigned int cell_index(const struct lcdm *m, unsigned int line, unsigned int column)
{
	column += m->r[R_SHIFT];
	if (m->r[R_TWO_LINES])
		column %= LINE_CELLS;
	return (line * LINE_CELLS + column) % CELLS;
}

/* Blank and not junk, since the nibbles that set the bus width pass through these modes. */
static bool shows_line(const struct lcdm *m, unsigned int line)
{
	bool two_lines = m->r[R_TWO_LINES];
	bool two_rows = m->cfg.height == 2;

	if (!line)
		return true;
	if (lcdm_other(m, LCDM_R_M1_FITS_GLASS) && two_lines != two_rows)
		return false;
	return !lcdm_other(m, LCDM_R_TWO_LINES_NEED_A) || !two_lines || m->r[R_TWO_RANGES];
}

static const struct lcdm_text_def text = {
	.columns = LINE_CELLS,
	.cgram_base = CGRAM_BASE,
	.cgram_slots = 4,
	.cgram_codes = 16,
	.blinks_solid = true,
	.cell_index = cell_index,
	.shows_line = shows_line,
	.cursor_index = lcdm_hd44780_counter_index,
};

static const struct lcdm_hd44780_def hd44780 = {
	.ranges_bit = "A",
	.cgram_mask = 0x1f,
	.home_us = LONG_US,
	.reset_us = RESET_US,
	.clock_khz = clock_khz,
};

const struct lcdm_chip_def lcdm_s6a0072 = {
	.buses = BIT(LCDM_BUS_6800_8) | BIT(LCDM_BUS_6800_4),
	.pins = BIT(LCDM_RW) | BIT(LCDM_RESET),
	.glass = { .width = 16, .height = 1, .nominal_mv = 5000 },
	.max_drive_mv = 11000,
	.t6800 = LCDM_HD44780_PARALLEL,
	.reset_pulse_ns = 1200 * LCDM_US,
	.slow = { .vdd_wait_ns = COLD_NS },
	.regs = regs,
	.text = &text,
	.hd44780 = &hd44780,
	.fits = fits,
	.reset = lcdm_hd44780_reset,
	.power_on = lcdm_reset,
	.legalise = lcdm_hd44780_legalise,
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
