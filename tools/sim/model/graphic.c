// SPDX-License-Identifier: GPL-2.0-only
/* What the graphic chips share: some instructions, the paged RAM, and how it is displayed. */
#include "chip.h"

#define RAM_LINES	64
#define HALF_COMS	16

/* Either half of the column address: 0x for the low four bits, 1x for the rest. */
void lcdm_graphic_set_column(struct lcdm *m, u8 byte)
{
	u8 high_bits = m->def->graphic->columns > 128 ? 0x0f : 0x07;
	u8 old = lcdm_other(m, LCDM_R_COLUMN_LATCH) ? m->written_column : m->r[R_COLUMN];

	if (byte & 0x10)
		m->r[R_COLUMN] = (old & 0x0f) | (byte & high_bits) << 4;
	else
		m->r[R_COLUMN] = (old & 0xf0) | byte;
	m->written_column = m->r[R_COLUMN];
}

static void set_page(struct lcdm *m, u8 byte)
{
	u8 page = byte & 0x0f;

	if (page > LCDM_ICON_PAGE)
		lcdm_violate(m, LCDM_V_ADDRESS, "page %u is past the last, %u",
			     page, LCDM_ICON_PAGE);
	else
		m->r[R_PAGE] = page;
}

void lcdm_graphic_modify_read(struct lcdm *m)
{
	m->r[R_MODIFY_READ] = 1;
	m->r[R_SAVED_COLUMN] = m->r[R_COLUMN];
}

/* What the reset instruction of every chip does. */
void lcdm_graphic_rewind(struct lcdm *m)
{
	m->r[R_PAGE] = 0;
	m->r[R_COLUMN] = 0;
	m->written_column = 0;
	m->r[R_START_LINE] = 0;
	m->r[R_MODIFY_READ] = 0;
}

/* The instructions that every graphic chip has. A chip passes on all that are not its own. */
bool lcdm_graphic_command(struct lcdm *m, u8 byte)
{
	switch (byte) {
	case 0xa0 ... 0xa1:
		m->r[R_ADC] = byte & 1;
		return true;
	case 0xa4 ... 0xa5:
		m->r[R_ALL_ON] = byte & 1;
		return true;
	case 0xa6 ... 0xa7:
		m->r[R_REVERSE] = byte & 1;
		return false;
	case 0xae ... 0xaf:
		lcdm_set_display(m, byte & 1);
		return true;
	case 0xb0 ... 0xbf:
		set_page(m, byte);
		return false;
	case 0xe0:
		lcdm_graphic_modify_read(m);
		return false;
	case 0xee:
		m->r[R_COLUMN] = m->r[R_SAVED_COLUMN];
		m->r[R_MODIFY_READ] = 0;
		return false;
	default:
		return lcdm_reject(m, LCDM_V_UNDEFINED, byte);
	}
}

static unsigned int ram_index(const struct lcdm *m)
{
	return m->r[R_PAGE] * LCDM_PAGE_SIZE + m->r[R_COLUMN];
}

static void next_column(struct lcdm *m)
{
	const struct lcdm_graphic_def *graphic = m->def->graphic;

	if (m->r[R_COLUMN] + 1 < graphic->columns)
		m->r[R_COLUMN]++;
	else if (graphic->column_wraps)
		m->r[R_COLUMN] = 0;
}

bool lcdm_graphic_write(struct lcdm *m, u8 byte)
{
	m->holder = byte;
	lcdm_store(m, ram_index(m), byte);
	next_column(m);
	return false;
}

/* A read gives the bus holder and then refills it, which is why the first is a dummy. */
void lcdm_graphic_read(struct lcdm *m, bool rs)
{
	if (!rs)
		return;
	m->holder = m->ram[ram_index(m)] & (m->r[R_PAGE] == LCDM_ICON_PAGE ? 0x01 : 0xff);
	if (!m->r[R_MODIFY_READ])
		next_column(m);
}

/* On the S-4544A and ST7565R, display off with all points on is power save, in either order. */
int lcdm_graphic_power_save(const struct lcdm *m)
{
	return !m->r[R_DISPLAY] && m->r[R_ALL_ON];
}

bool lcdm_graphic_may_lose_vdd(const struct lcdm *m)
{
	if (lcdm_register_value(m, R_POWER_SAVE) && !lcdm_other(m, LCDM_R_FULL_POWER_OFF))
		return true;
	return lcdm_is_switched_off(m);
}

/* The SEG line of glass column @x. On a 256x16 glass it counts on through the second half. */
static unsigned int seg_of(const struct lcdm *m, unsigned int x)
{
	return m->cfg.seg_offset + (m->cfg.seg_reversed ? m->cfg.width - 1 - x : x);
}

static unsigned int column_of(const struct lcdm *m, unsigned int x)
{
	unsigned int columns = m->def->graphic->columns;
	unsigned int seg = seg_of(m, x) % columns;

	return m->r[R_ADC] ? columns - 1 - seg : seg;
}

/*
 * Return: the RAM line that the dot at (@x, @y) shows, or -1 if it is not driven.
 * A scan that does not wrap gives lines that the RAM does not have.
 */
static int line_of(const struct lcdm *m, unsigned int x, unsigned int y)
{
	const struct lcdm_graphic_def *graphic = m->def->graphic;
	unsigned int com = m->cfg.com_offset + (m->cfg.com_reversed ? m->cfg.height - 1 - y : y);
	int scan;

	if (m->cfg.com_alternate)
		com = com / 2 + com % 2 * HALF_COMS;
	if (seg_of(m, x) >= graphic->columns)
		com += HALF_COMS;
	scan = graphic->scan_line(m, com);
	if (scan < 0)
		return -1;

	scan += m->r[R_START_LINE];
	return graphic->lines_wrap || !lcdm_other(m, LCDM_R_NO_LINE_WRAP) ? scan % RAM_LINES : scan;
}

/* The glass's columns that have a SEG line to themselves. */
static unsigned int own_columns(const struct lcdm *m)
{
	return m->cfg.width < m->def->graphic->columns ? m->cfg.width : m->def->graphic->columns;
}

static bool page_shows_junk(const struct lcdm *m, unsigned int page)
{
	unsigned int left = column_of(m, 0);
	unsigned int right = column_of(m, own_columns(m) - 1);

	return lcdm_any_junk(m, page * LCDM_PAGE_SIZE + (left < right ? left : right),
			     own_columns(m));
}

static bool shows_icons(const struct lcdm *m)
{
	return m->powered && !m->cfg.no_icons && m->def->graphic->shows_icons(m);
}

u32 lcdm_graphic_junk(const struct lcdm *m)
{
	unsigned int x, y, page, pages = 0;
	u32 junk = 0;
	int line;

	if (m->r[R_ALL_ON])
		return 0;
	if (shows_icons(m) && page_shows_junk(m, LCDM_ICON_PAGE))
		junk = LCDM_JUNK_ICONS;
	if (m->state != LCDM_STATE_ON)
		return junk;

	for (page = 0; page < LCDM_ICON_PAGE; page++)
		if (page_shows_junk(m, page))
			pages |= BIT(page);

	for (x = 0; x < m->cfg.width; x += m->def->graphic->columns) {
		for (y = 0; y < m->cfg.height; y++) {
			line = line_of(m, x, y);
			if (line >= RAM_LINES || (line >= 0 && pages & BIT(line / 8)))
				return junk | LCDM_JUNK_DOTS;
		}
	}
	return junk;
}

static u8 dot(const struct lcdm *m, unsigned int x, unsigned int line, bool reversed)
{
	bool bit = m->ram[line / 8 * LCDM_PAGE_SIZE + column_of(m, x)] & BIT(line % 8);

	return m->r[R_ALL_ON] || bit != reversed ? LCDM_ON : 0;
}

static u8 junk_dot(const struct lcdm *m, unsigned int x, unsigned int line)
{
	return m->r[R_ALL_ON] || (x + line) % 3 == 0 ? LCDM_ON : 0;
}

void lcdm_graphic_render(const struct lcdm *m, struct lcdm_glass *glass)
{
	bool reversed = m->r[R_REVERSE];
	unsigned int x, y;
	int line;

	glass->width = m->cfg.width;
	glass->height = m->cfg.height;
	glass->nr_icons = m->cfg.no_icons ? 0 : own_columns(m);

	if (shows_icons(m))
		for (x = 0; x < glass->nr_icons; x++)
			glass->icons[x] = dot(m, x, RAM_LINES,
					      reversed && m->def->graphic->reverses_icons);
	if (m->state != LCDM_STATE_ON)
		return;

	for (y = 0; y < glass->height; y++) {
		for (x = 0; x < glass->width; x++) {
			line = line_of(m, x, y);
			if (line >= RAM_LINES)
				glass->dots[y * glass->width + x] = junk_dot(m, x, line);
			else if (line >= 0)
				glass->dots[y * glass->width + x] = dot(m, x, line, reversed);
		}
	}
}
