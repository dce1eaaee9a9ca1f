// SPDX-License-Identifier: GPL-2.0-only
/* Checks a configuration, and builds a model from it. */
#include "chip.h"

#define ALL_DATA	0xffU
#define HIGH_DATA	0xf0U

static const struct lcdm_chip_def *const chips[LCDM_NR_CHIPS] = {
	[LCDM_S6A0072] = &lcdm_s6a0072,
	[LCDM_S6A0090] = &lcdm_s6a0090,
	[LCDM_S6A0093] = &lcdm_s6a0093,
	[LCDM_S6B0756] = &lcdm_s6b0756,
	[LCDM_S4544A] = &lcdm_s4544a,
	[LCDM_KS0066] = &lcdm_ks0066,
	[LCDM_ST7565R] = &lcdm_st7565r,
};

static const u32 needed_pins[LCDM_NR_BUSES] = {
	[LCDM_BUS_6800_8] = ALL_DATA | BIT(LCDM_RS) | BIT(LCDM_E),
	[LCDM_BUS_6800_4] = HIGH_DATA | BIT(LCDM_RS) | BIT(LCDM_E),
	[LCDM_BUS_8080_8] = ALL_DATA | BIT(LCDM_RS) | BIT(LCDM_WR),
	[LCDM_BUS_8080_4] = HIGH_DATA | BIT(LCDM_RS) | BIT(LCDM_WR),
	[LCDM_BUS_SERIAL] = BIT(LCDM_SCK) | BIT(LCDM_SI) | BIT(LCDM_RS),
	[LCDM_BUS_SERIAL_3PIN] = BIT(LCDM_SCK) | BIT(LCDM_SI),
};

size_t lcdm_size(void)
{
	return sizeof(struct lcdm);
}

void lcdm_default_config(struct lcdm_config *cfg, enum lcdm_chip chip, enum lcdm_bus bus)
{
	memset(cfg, 0, sizeof(*cfg));
	cfg->chip = chip;
	cfg->bus = bus;
	if (chip >= LCDM_NR_CHIPS || bus >= LCDM_NR_BUSES)
		return;

	cfg->wired = needed_pins[bus];
	cfg->seed = 1;
	cfg->width = chips[chip]->glass.width;
	cfg->height = chips[chip]->glass.height;
	cfg->rom = chips[chip]->rom;
	cfg->vdd_mv = 3300;
	cfg->nominal_mv = chips[chip]->glass.nominal_mv;
	cfg->external_mv = cfg->nominal_mv;
	cfg->divider_x100 = chips[chip]->glass.divider_x100;
	cfg->osc_khz = 190;
}

/* The pins that this chip has on this bus. The others of @cfg->wired lead nowhere. */
static u32 live_pins(const struct lcdm_config *cfg)
{
	u32 needed = needed_pins[cfg->bus];
	u32 optional = BIT(LCDM_CS) | BIT(LCDM_RESET);

	if (needed & BIT(LCDM_E))
		optional |= BIT(LCDM_RW);
	else if (needed & BIT(LCDM_WR))
		optional |= BIT(LCDM_RD);
	else if (chips[cfg->chip]->pins & BIT(LCDM_SO))
		optional |= BIT(LCDM_RW) | BIT(LCDM_SO);

	return needed | BIT(LCDM_VDD) | (optional & chips[cfg->chip]->pins);
}

static const char *check_config(const struct lcdm_config *cfg)
{
	if (cfg->chip >= LCDM_NR_CHIPS)
		return "there is no such chip";
	if (cfg->bus >= LCDM_NR_BUSES || !(chips[cfg->chip]->buses & BIT(cfg->bus)))
		return "the chip does not have this bus";
	if (needed_pins[cfg->bus] & ~cfg->wired)
		return "a pin that the bus needs is not wired";
	if (cfg->pulled_up & cfg->pulled_down)
		return "a pin is pulled both up and down";
	if (!cfg->width || !cfg->height ||
	    (cfg->width | cfg->height | cfg->seg_offset | cfg->com_offset) > 511 ||
	    !chips[cfg->chip]->fits(cfg))
		return "the chip cannot drive a glass of this size at these offsets";
	if (cfg->rom >= LCDM_NR_ROMS)
		return "there is no such ROM mask";
	if (cfg->supply > LCDM_SUPPLY_EXT_ALL)
		return "there is no such supply";
	if (cfg->vdd_mv < 1800 || cfg->vdd_mv > 5500)
		return "VDD must be from 1800 to 5500 mV";
	if (!cfg->nominal_mv || cfg->nominal_mv > 20000 || cfg->external_mv > 20000)
		return "a drive voltage must be from 1 to 20000 mV";
	if (cfg->divider_x100 > 1000)
		return "the divider's ratio must be 10 or less";
	if (cfg->osc_khz < (chips[cfg->chip]->slowest_khz ?: 190) || cfg->osc_khz > 350)
		return "the oscillator must run at 190 to 350 kHz, or from 50 on a KS0066";
	if (cfg->otp_offset < -16 || cfg->otp_offset > 15)
		return "the OTP offset must be from -16 to 15";
	return NULL;
}

static void strap_pins(struct lcdm *m)
{
	const struct lcdm_chip_def *def = m->def;
	u32 wired = m->cfg.wired;
	bool is_6800 = wired & BIT(LCDM_E);

	/* The S6A0072 and KS0066 pull open DB0-DB3 up, and no other chip looks at them. */
	m->resting = BIT(LCDM_WR) | BIT(LCDM_RD) | (ALL_DATA & ~wired);
	m->resting |= wired & BIT(LCDM_CS);
	m->resting |= ~wired & BIT(LCDM_VDD);
	if (!(def->reset_by_edge && is_6800))
		m->reset_idle = BIT(LCDM_RESET);
	m->resting |= m->reset_idle;

	m->pulled = (m->cfg.pulled_up | m->cfg.pulled_down) & wired & ~BIT(LCDM_VDD);
	m->resting = (m->resting & ~m->pulled) | (m->cfg.pulled_up & m->pulled);
	m->levels = m->resting;
	m->in_reset = lcdm_reset_is_held(m);
	if (!lcdm_is_serial(m))
		lcdm_parallel_park(m);

	m->parallel.data_pins = wired & ALL_DATA;
	m->parallel.timing = is_6800 ? &def->t6800 : &def->t8080;
	m->serial.timing = &def->serial;
	if (m->cfg.vdd_mv < 2700 && def->serial_below_2v7.cycle)
		m->serial.timing = &def->serial_below_2v7;
}

static u32 wait_for(const struct lcdm *m, enum lcdm_reading reading, u32 usual, u32 slow)
{
	return slow && lcdm_other(m, reading) ? slow : usual;
}

static void choose_waits(struct lcdm *m)
{
	const struct lcdm_chip_def *def = m->def;

	m->reset_pulse_ns = wait_for(m, LCDM_R_SLOW_RESET, def->reset_pulse_ns, def->slow.reset_ns);
	m->reset_wait_ns = wait_for(m, LCDM_R_SLOW_RESET, def->reset_wait_ns,
				    def->slow.reset_wait_ns ?: def->slow.reset_ns);
	m->vdd_wait_ns = wait_for(m, LCDM_R_SLOW_START, def->vdd_wait_ns, def->slow.vdd_wait_ns);
	m->settle_ns = wait_for(m, LCDM_R_SLOW_SUPPLY, def->settle_ns, def->slow.settle_ns);
}

const char *lcdm_init(struct lcdm *m, const struct lcdm_config *cfg)
{
	const char *error = check_config(cfg);

	if (error)
		return error;

	memset(m, 0, sizeof(*m));
	m->cfg = *cfg;
	m->cfg.wired &= live_pins(cfg);
	m->def = chips[cfg->chip];
	m->random = cfg->seed;
	m->otp.programmed = cfg->otp_programmed;
	m->otp.offset = cfg->otp_programmed ? cfg->otp_offset : 0;
	strap_pins(m);
	choose_waits(m);

	/* A VDD that the host cannot switch came up long ago. */
	if (m->levels & BIT(LCDM_VDD))
		lcdm_power_on(m);
	m->now = LCDM_EPOCH;
	return NULL;
}

const struct lcdm_config *lcdm_get_config(const struct lcdm *m)
{
	return &m->cfg;
}
