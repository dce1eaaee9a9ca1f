// SPDX-License-Identifier: GPL-2.0-only
/* Passes whole bytes to a chip, and keeps the record of what came of them. */
#include "chip.h"

/* A counter through an integer hash, so that neighbouring seeds are unrelated. */
u32 lcdm_random(struct lcdm *m, u32 below)
{
	u32 x = m->random += 0x9e3779b9;

	x = (x ^ x >> 16) * 0x85ebca6b;
	x = (x ^ x >> 13) * 0xc2b2ae35;
	return (x ^ x >> 16) % below;
}

/* Junk is one violation when it appears, however long it then stays. */
static void check_junk(struct lcdm *m)
{
	u32 shown = m->powered ? m->def->junk(m) : 0;
	u32 fresh = shown & ~m->junk_shown;

	m->junk_shown = shown;
	if (fresh)
		lcdm_violate(m, LCDM_V_JUNK, "RAM that was never written shows in:%s%s%s",
			     fresh & LCDM_JUNK_DOTS ? " dots" : "",
			     fresh & LCDM_JUNK_ICONS ? " icons" : "",
			     fresh & LCDM_JUNK_STATIC ? " static-icons" : "");
}

/* Works out what follows from a change to the registers. */
void lcdm_settle(struct lcdm *m)
{
	enum lcdm_state before = m->state;

	m->state = m->powered ? m->def->state(m) : LCDM_STATE_UNPOWERED;
	if (before == LCDM_STATE_ON && m->state != LCDM_STATE_ON)
		m->stats.blanks++;
	lcdm_check_supply(m, before);
	check_junk(m);
}

/* Whether the chip acts on a write or a data read that ends now. */
bool lcdm_accepts(struct lcdm *m)
{
	const struct lcdm_chip_def *def = m->def;

	if (m->in_reset) {
		lcdm_violate(m, LCDM_V_RESET, "the bus is used while the reset pin is %s",
			     m->levels & BIT(LCDM_RESET) ? "high" : "low");
		return false;
	}
	return lcdm_require(m, LCDM_V_RESET, "the wait after a reset", m->reset_at,
			    m->reset_wait_ns) &&
	       lcdm_require(m, LCDM_V_POWER_WAIT, "the wait after VDD rises", m->powered_at,
			    m->vdd_wait_ns) &&
	       (!def->ready || def->ready(m));
}

void lcdm_execute(struct lcdm *m, bool rs, u8 byte)
{
	if (rs && m->pending) {
		lcdm_violate(m, LCDM_V_PROTOCOL, "data %02X comes before the operand of %02X",
			     byte, m->pending);
		m->pending = 0;
	}

	if (!rs) {
		if (m->def->command(m, byte))
			lcdm_settle(m);
	} else if (m->def->write(m, byte) || m->junk_shown) {
		lcdm_settle(m);
	}
}

static void log_byte(struct lcdm *m, bool read, bool rs, u8 byte)
{
	struct lcdm_byte *entry = &m->stats.log[m->stats.logged++ % LCDM_KEPT_BYTES];

	entry->time = m->now - LCDM_EPOCH;
	entry->value = byte;
	entry->rs = rs;
	entry->read = read;
}

void lcdm_write_byte(struct lcdm *m, bool rs, u8 byte)
{
	struct lcdm_stats *stats = &m->stats;

	if (m->run) {
		m->run--;
		rs = true;
	}

	stats->last_ns = m->now - LCDM_EPOCH;
	if (!stats->commands && !stats->data)
		stats->first_ns = stats->last_ns;
	if (rs)
		stats->data++;
	else
		stats->commands++;
	log_byte(m, false, rs, byte);

	m->supply.touched = true;
	m->muted = m->excused;
	lcdm_execute(m, rs, byte);
	m->muted = false;
	if (!m->pending && !m->run)
		m->excused = false;
}

void lcdm_read_byte(struct lcdm *m, bool rs)
{
	m->stats.reads++;
	log_byte(m, true, rs, m->def->peek(m, rs));
	m->def->read(m, rs);
	if (!m->pending)
		m->excused = false;
}

void lcdm_render(const struct lcdm *m, struct lcdm_glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->state = m->state;
	glass->drive_mv = lcdm_drive_mv(m);
	glass->darkness = glass->drive_mv * 1000 / m->cfg.nominal_mv;
	m->def->render(m, glass);
}

static int show_state(const struct lcdm *m)
{
	return m->state;
}

static int show_drive_mv(const struct lcdm *m)
{
	return lcdm_drive_mv(m);
}

static int show_half_nibble(const struct lcdm *m)
{
	return m->parallel.half;
}

const char *lcdm_register(const struct lcdm *m, unsigned int index, int *value)
{
	static const struct lcdm_reg common[] = {
		{ "state", .show = show_state },
		{ "drive_mv", .show = show_drive_mv },
		{ "half_nibble", .show = show_half_nibble },
	};
	const struct lcdm_reg *reg;
	unsigned int i;

	if (index < ARRAY_SIZE(common)) {
		*value = common[index].show(m);
		return common[index].name;
	}

	index -= ARRAY_SIZE(common);
	for (i = 0; i < LCDM_NR_REGISTERS; i++) {
		reg = &m->def->regs[i];
		if (reg->name && !index--) {
			*value = lcdm_register_value(m, i);
			return reg->name;
		}
	}
	return NULL;
}

const struct lcdm_stats *lcdm_get_stats(const struct lcdm *m)
{
	return &m->stats;
}

void lcdm_clear_stats(struct lcdm *m)
{
	memset(&m->stats, 0, sizeof(m->stats));
}
