// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the KS0066 and the S6A0072 both take from the HD44780: the busy time, the address
 * counter, and every instruction except 00 and function set.
 */
#include "hd44780.h"

#define SECOND_RANGE	0x40
#define SPACE		0x20
#define RATED_KHZ	270

static u32 clock_khz(const struct lcdm *m)
{
	return m->def->hd44780->clock_khz ? m->def->hd44780->clock_khz(m) : m->cfg.osc_khz;
}

/* Converts a time that the datasheet gives for 270 kHz to this chip's oscillator. */
u32 lcdm_hd44780_scaled_ns(const struct lcdm *m, u32 rated_us)
{
	return rated_us * LCDM_US * RATED_KHZ / clock_khz(m);
}

void lcdm_hd44780_set_busy(struct lcdm *m, u32 rated_us)
{
	m->busy_from = m->now;
	m->busy_ns = lcdm_hd44780_scaled_ns(m, rated_us);
	m->r[R_POLLED] = 0;
}

/* After the busy flag falls, half an oscillator cycle must pass before E does. */
bool lcdm_hd44780_ready(struct lcdm *m)
{
	if (m->r[R_POLLED])
		return lcdm_require(m, LCDM_V_BUSY, "the wait for execution and half a clock",
				    m->busy_from, m->busy_ns + LCDM_MS / 2 / clock_khz(m));
	return lcdm_require(m, LCDM_V_BUSY, "the wait for execution", m->busy_from, m->busy_ns);
}

/* DDRAM holds two lines of characters. */
static unsigned int ddram_size(const struct lcdm *m)
{
	return 2 * m->def->text->columns;
}

static unsigned int cgram_size(const struct lcdm *m)
{
	return m->def->text->cgram_slots * LCDM_CELL_HEIGHT;
}

/* The address counter has only as many bits as the selected RAM needs. */
static void set_counter(struct lcdm *m, unsigned int address)
{
	m->r[R_ADDRESS] = address & (m->r[R_IN_CGRAM] ? cgram_size(m) - 1 : 0x7f);
}

/* Return: the RAM index that the address counter points to, or -1 if there is none. */
int lcdm_hd44780_counter_index(const struct lcdm *m)
{
	const struct lcdm_text_def *text = m->def->text;
	unsigned int address = m->r[R_ADDRESS];

	if (m->r[R_IN_CGRAM])
		return text->cgram_base + address % cgram_size(m);
	if (!m->r[R_TWO_RANGES])
		return address < ddram_size(m) ? (int)address : -1;
	if (address % SECOND_RANGE >= text->columns)
		return -1;
	return address / SECOND_RANGE * text->columns + address % SECOND_RANGE;
}

static void point_at_cell(struct lcdm *m, unsigned int cell)
{
	unsigned int columns = m->def->text->columns;

	if (m->r[R_TWO_RANGES])
		cell = cell / columns * SECOND_RANGE + cell % columns;
	m->r[R_ADDRESS] = cell;
}

/* Return: the cell after or before @cell, where the first follows the last. */
static unsigned int next_cell(const struct lcdm *m, unsigned int cell, bool up)
{
	return (cell + (up ? 1 : ddram_size(m) - 1)) % ddram_size(m);
}

static void step_counter(struct lcdm *m, bool up)
{
	int index = lcdm_hd44780_counter_index(m);

	if (m->r[R_IN_CGRAM] || index < 0)
		set_counter(m, m->r[R_ADDRESS] + (up ? 1 : -1));
	else
		point_at_cell(m, next_cell(m, index, up));
}

static void shift_display(struct lcdm *m, bool left)
{
	m->r[R_SHIFT] = next_cell(m, m->r[R_SHIFT], left);
}

/* Loads the data register, as an address set, a cursor move and a read do. */
static void fetch(struct lcdm *m)
{
	int index = lcdm_hd44780_counter_index(m);

	if (index >= 0)
		m->holder = m->ram[index] & (m->r[R_IN_CGRAM] ? m->def->hd44780->cgram_mask : 0xff);
}

static void clear_cells(struct lcdm *m)
{
	unsigned int i;

	for (i = 0; i < ddram_size(m); i++)
		lcdm_store(m, i, SPACE);
}

static void home(struct lcdm *m)
{
	m->r[R_ADDRESS] = 0;
	m->r[R_IN_CGRAM] = 0;
	m->r[R_SHIFT] = 0;
	lcdm_hd44780_set_busy(m, m->def->hd44780->home_us);
}

static void set_address(struct lcdm *m, u8 byte)
{
	m->r[R_IN_CGRAM] = !(byte & 0x80);
	set_counter(m, byte);
	if (lcdm_hd44780_counter_index(m) < 0 && lcdm_other(m, LCDM_R_STRICT_ADDRESS))
		lcdm_violate(m, LCDM_V_ADDRESS, "%02X sets an address where %s = %u has no RAM",
			     byte, m->def->hd44780->ranges_bit, m->r[R_TWO_RANGES]);
	fetch(m);
}

/* The caller has set the usual busy time, and executes 00 and function set itself. */
bool lcdm_hd44780_command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0x01:
		m->stats.blanks += m->state == LCDM_STATE_ON;
		clear_cells(m);
		m->r[R_INCREMENT] = 1;
		home(m);
		return true;
	case 0x02 ... 0x03:
		home(m);
		return true;
	case 0x04 ... 0x07:
		m->r[R_INCREMENT] = byte >> 1 & 1;
		m->r[R_ENTRY_SHIFT] = byte & 1;
		return false;
	case 0x08 ... 0x0f:
		lcdm_set_display(m, byte & 4);
		m->r[R_CURSOR] = byte >> 1 & 1;
		m->r[R_BLINK] = byte & 1;
		return true;
	case 0x10 ... 0x17:
		step_counter(m, byte & 4);
		if (!m->r[R_IN_CGRAM])
			fetch(m);
		return false;
	case 0x18 ... 0x1f:
		shift_display(m, !(byte & 4));
		return true;
	default:
		set_address(m, byte);
		return false;
	}
}

/* The caller sets the busy time, and reports a write to an address that has no RAM. */
bool lcdm_hd44780_write(struct lcdm *m, u8 byte)
{
	bool shifts = m->r[R_ENTRY_SHIFT] && !m->r[R_IN_CGRAM];
	int index = lcdm_hd44780_counter_index(m);

	m->holder = byte;
	step_counter(m, m->r[R_INCREMENT]);
	if (shifts)
		shift_display(m, m->r[R_INCREMENT]);
	return (index >= 0 && lcdm_text_store(m, index, byte)) || shifts;
}

/* The caller sets the busy time of a data read. */
void lcdm_hd44780_read(struct lcdm *m, bool rs)
{
	if (rs) {
		step_counter(m, m->r[R_INCREMENT]);
		fetch(m);
	} else {
		m->r[R_POLLED] = 1;
	}
}

void lcdm_hd44780_reset(struct lcdm *m)
{
	clear_cells(m);
	lcdm_hd44780_set_busy(m, m->def->hd44780->reset_us);
}

/* The random address is the number of a cell. This turns it into an address with RAM. */
void lcdm_hd44780_legalise(struct lcdm *m)
{
	if (m->r[R_IN_CGRAM])
		set_counter(m, m->r[R_ADDRESS]);
	else
		point_at_cell(m, m->r[R_ADDRESS]);
}

/* The drive voltage comes from the board, and no instruction switches it. */
bool lcdm_hd44780_supplied(const struct lcdm *m)
{
	return true;
}
