// SPDX-License-Identifier: GPL-2.0-only
/* The order in which the drive voltage comes and goes, its waits, and its limit. */
#include "chip.h"

/* The S6A0093's recommended sequences, which the S6A0090 is inferred to share. */
#define STEP_NS			LCDM_MS
#define REGULATOR_OFF_NS	(50 * LCDM_MS)

#define DUTY_DISCHARGE_NS	(100 * LCDM_MS)

/* The circuits that must run on this board. */
u8 lcdm_full_power(const struct lcdm *m)
{
	return (LCDM_CONVERTER | LCDM_REGULATOR | LCDM_FOLLOWER) >> m->cfg.supply;
}

bool lcdm_has_full_power(const struct lcdm *m)
{
	u8 full = lcdm_full_power(m);

	return (m->r[R_POWER] & full) == full;
}

/* In every table but the S6A0093's, a circuit runs only if all those after it do. */
bool lcdm_power_is_allowed(const struct lcdm *m, u8 power)
{
	return m->cfg.chip == LCDM_S6A0093 || !lcdm_other(m, LCDM_R_SUPPLY_TABLE) ||
	       !(power & (power + 1));
}

/* Converter, then regulator, then follower, leaving out what is external. */
static bool is_step_up(u8 full, u8 old, u8 power)
{
	u8 next = LCDM_CONVERTER;

	while (next && (old & next || !(full & next)))
		next >>= 1;
	return power == (old | next) && !(old & (next - 1));
}

static void check_step(struct lcdm *m, u8 old, u8 power)
{
	u8 full = lcdm_full_power(m);
	u8 without_regulator = full & ~LCDM_REGULATOR;
	bool timed = m->def->text;

	/* The init and sleep flows switch everything at once. */
	if ((!old && power == full) || (old == full && !power))
		return;

	if (timed && !power)
		m->supply.down_at = m->now;

	if (is_step_up(full, old, power)) {
		if (old && timed)
			lcdm_require(m, LCDM_V_POWER_WAIT, "the wait between supply circuits",
				     m->supply.step_at, STEP_NS);
	} else if (!timed && !(power & ~old)) {
		/* The graphic chips have no order for switching off. */
	} else if (old == without_regulator && !(power & ~LCDM_CONVERTER)) {
		lcdm_require(m, LCDM_V_POWER_WAIT, "the wait after the regulator stops",
			     m->supply.step_at, REGULATOR_OFF_NS);
	} else if (!power) {
		lcdm_require(m, LCDM_V_POWER_WAIT, "the wait before the converter stops",
			     m->supply.step_at, STEP_NS);
	} else if (old != full || power != without_regulator) {
		lcdm_violate(m, LCDM_V_POWER_ORDER, "VC VR VF go from %u %u %u to %u %u %u",
			     old >> 2, old >> 1 & 1, old & 1,
			     power >> 2, power >> 1 & 1, power & 1);
	} else if (lcdm_other(m, LCDM_R_POWER_OFF_WAITS)) {
		lcdm_require(m, LCDM_V_POWER_WAIT, "the wait from display off to regulator off",
			     m->supply.dark_at, STEP_NS);
	}
}

void lcdm_set_power(struct lcdm *m, u8 power)
{
	u8 full = lcdm_full_power(m);
	u8 old = m->r[R_POWER];

	if (power & ~full)
		lcdm_violate(m, LCDM_V_SUPPLY, "the %s runs against an external supply",
			     power & ~full & LCDM_CONVERTER ? "converter" :
			     power & ~full & LCDM_REGULATOR ? "regulator" : "follower");
	else if (!lcdm_power_is_allowed(m, power))
		lcdm_violate(m, LCDM_V_POWER_ORDER, "VC VR VF = %u %u %u is not in the table",
			     power >> 2, power >> 1 & 1, power & 1);
	else if (power != old && !m->supply.power_unknown)
		check_step(m, old, power);

	if (power != old)
		m->supply.step_at = m->now;
	if (!power || power == full)
		m->supply.power_unknown = false;
	m->r[R_POWER] = power;
}

void lcdm_set_display(struct lcdm *m, bool on)
{
	if (m->r[R_DISPLAY] && !on && !m->supply.display_unknown)
		m->supply.dark_at = m->now;
	m->r[R_DISPLAY] = on;
	m->supply.display_unknown = false;
}

bool lcdm_is_switched_off(const struct lcdm *m)
{
	return !m->r[R_DISPLAY] && !m->r[R_POWER];
}

void lcdm_check_power_off(struct lcdm *m)
{
	if (!m->supply.touched || !m->def->may_lose_vdd)
		return;

	if (!m->def->may_lose_vdd(m))
		lcdm_violate(m, LCDM_V_POWER_OFF,
			     "VDD goes with the display %s and the power control at %u",
			     m->r[R_DISPLAY] ? "on" : "off", m->r[R_POWER]);
	else if (lcdm_other(m, LCDM_R_POWER_OFF_WAITS))
		lcdm_require(m, LCDM_V_POWER_WAIT, "the wait from supply off to VDD off",
			     m->def->discharge_ns ? m->supply.stopped_at : m->supply.down_at,
			     m->def->discharge_ns ?: STEP_NS);
}

u32 lcdm_drive_mv(const struct lcdm *m)
{
	if (!m->supply.up || m->state == LCDM_STATE_SLEEP)
		return 0;
	if (m->cfg.supply >= LCDM_SUPPLY_EXT_V0 || !m->def->drive_mv)
		return m->cfg.external_mv;
	return m->def->drive_mv(m);
}

static void check_voltage(struct lcdm *m)
{
	u32 mv = m->powered && m->def->demand_mv ? m->def->demand_mv(m) : lcdm_drive_mv(m);
	bool too_high = mv > m->def->max_drive_mv;

	if (too_high && !m->supply.too_high)
		lcdm_violate(m, LCDM_V_OVERVOLTAGE,
			     "the drive voltage is set to %u mV, and the limit is %u mV",
			     mv, m->def->max_drive_mv);
	m->supply.too_high = too_high;
}

static void track_discharge(struct lcdm *m)
{
	bool driving = lcdm_drive_mv(m);

	if (m->supply.driving && !driving)
		m->supply.stopped_at = m->now;
	m->supply.driving = driving;
}

/*
 * Fewer rows need less voltage. So the duty changes without one, and before a lower duty
 * the glass has time to discharge. Both are inferred from the S6B0741's sequence.
 */
void lcdm_check_duty(struct lcdm *m, u8 duty)
{
	u8 old = m->flow.duty;

	m->flow.duty = duty;
	if (!old || duty == old)
		return;

	if (m->supply.driving)
		lcdm_violate(m, LCDM_V_POWER_ORDER, "the duty goes from %u to %u under voltage",
			     old, duty);
	else if (duty < old)
		lcdm_require(m, LCDM_V_POWER_WAIT, "the discharge before a lower duty",
			     m->supply.stopped_at, DUTY_DISCHARGE_NS);
}

/* The display goes on after the supply has settled, and off before the supply does. */
void lcdm_check_supply(struct lcdm *m, enum lcdm_state before)
{
	bool was_up = m->supply.up;

	m->supply.up = m->powered && m->def->supplied(m);
	if (m->supply.up && !was_up)
		m->supply.up_at = m->now;
	check_voltage(m);
	track_discharge(m);

	if (m->cfg.supply == LCDM_SUPPLY_EXT_ALL || before == m->state)
		return;

	if (before == LCDM_STATE_ON && !m->supply.up && m->r[R_DISPLAY])
		lcdm_violate(m, LCDM_V_POWER_ORDER, "the supply stops while the display is on");

	if (m->state != LCDM_STATE_ON || m->supply.display_unknown)
		return;
	if (!was_up)
		lcdm_violate(m, LCDM_V_POWER_ORDER, "the supply starts while the display is on");
	else
		lcdm_require(m, LCDM_V_POWER_WAIT, "the wait from supply on to display on",
			     m->supply.up_at, m->settle_ns);
}
