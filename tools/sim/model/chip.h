/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of a model share: its state, and the calls between them. */
#ifndef LCDM_CHIP_H
#define LCDM_CHIP_H

#include "def.h"

/* Added to the caller's times, so that a stamp of zero lies long in the past. */
#define LCDM_EPOCH	BIT_ULL(40)

enum lcdm_cycle {
	LCDM_IDLE,
	LCDM_WRITING,
	LCDM_READING,
	LCDM_CLASHING,	/* /WR and /RD are both low */
};

struct lcdm {
	struct lcdm_config cfg;
	const struct lcdm_chip_def *def;
	u64 now;
	u32 random;
	bool muted;		/* what happens now is not the host's doing */

	/* The pins, and when each group of them last changed. */
	u32 levels;
	u32 driven;
	u32 resting;		/* the levels of released pins */
	u32 pulled;		/* the pins on which that level is real */
	u32 reset_idle;		/* the inactive level of the reset pin */
	u64 address_at;
	u64 data_at;
	u64 select_at;
	u64 reset_at;

	bool absent;
	bool powered;
	bool in_reset;
	u64 powered_at;
	u8 cold_steps;		/* slow function sets to come since the host gave VDD */

	/* The chip's times, as this configuration reads them. */
	u32 reset_pulse_ns;
	u32 reset_wait_ns;
	u32 vdd_wait_ns;
	u32 settle_ns;

	struct {
		u32 pins;	/* driven high without VDD */
		u32 reported;
		u64 since[LCDM_NR_PINS];
	} backfeed;

	struct {
		const struct lcdm_parallel_timing *timing;
		u32 data_pins;
		enum lcdm_cycle cycle;
		enum lcdm_cycle last;
		u64 began_at;
		u64 ended_at;
		u64 released_at;	/* when the chip let go of the data lines */
		bool parked;	/* a pull opened this cycle, or it was open without VDD */
		bool deliberate;	/* the host opened it, on an idle bus */
		bool raised;	/* by raising E */
		bool deaf;	/* the next write strobe is lost */
		bool half;	/* one nibble has passed */
		bool half_rs;
		bool half_read;
		u8 nibble;
	} parallel;

	struct {
		const struct lcdm_serial_timing *timing;
		u64 rose_at;
		u64 fell_at;
		u64 byte_at;
		u8 bits;
		u8 shift;
		bool so_driven;
		bool so;
	} serial;

	u8 r[LCDM_NR_REGISTERS];
	u8 holder;		/* the latch between RAM and the bus */
	u8 written_column;	/* the halves of the column address, as last written */
	u8 pending;		/* first byte of a two-byte instruction */
	bool awaits_length;	/* and that instruction opens a data run */
	u16 run;		/* data bytes to come on the 3-pin bus */
	bool excused;		/* a disturbance has left the present transfer open */
	u64 busy_from;
	u32 busy_ns;

	struct {
		bool up;
		bool touched;	/* the host has written since VDD or a disturbance */
		bool power_unknown;	/* the host cannot know R_POWER */
		bool display_unknown;	/* nor R_DISPLAY */
		bool too_high;
		u64 step_at;
		u64 up_at;
		u64 dark_at;	/* when the host turned the display off */
		u64 down_at;	/* when it took the last of the steps down */
		bool driving;	/* there is a drive voltage */
		u64 stopped_at;	/* when it last went */
	} supply;

	/* What the host owes to a start-up flow. A disturbance lets it off. */
	struct {
		u64 one_line_at;	/* when the host blanked the second line, or 0 */
		u8 duty;	/* the last that the host has set, or 0 */
		u8 function_sets;	/* still to come */
		u8 unset;	/* mask of the settings that must precede the supply */
		bool needs_reset;
		bool in_test;	/* F8 has begun a test mode, which a NOP must end */
	} flow;

	struct {
		bool programmed;
		bool armed;
		bool voltage;
		int offset;
		int wanted;
		u64 since;
	} otp;

	enum lcdm_state state;
	u32 junk_shown;
	u8 ram[LCDM_RAM_SIZE];
	u8 junk[LCDM_RAM_SIZE];	/* 1 where the host has not written since power-on */

	struct lcdm_stats stats;
	struct lcdm_violations violations;
};

extern const struct lcdm_chip_def lcdm_s6a0072, lcdm_s6a0090, lcdm_s6a0093;
extern const struct lcdm_chip_def lcdm_s6b0756, lcdm_s4544a, lcdm_ks0066, lcdm_st7565r;

/* violation.c, the lowest layer: each file calls only those listed before it */
__printf(3, 4)
void lcdm_violate(struct lcdm *m, enum lcdm_violation_kind kind, const char *format, ...);
void lcdm_too_soon(struct lcdm *m, enum lcdm_violation_kind kind, const char *what,
		   u32 passed, u32 limit);
bool lcdm_reject(struct lcdm *m, enum lcdm_violation_kind kind, u8 byte);
void lcdm_check_driven(struct lcdm *m, u32 driven, u32 pins);

/* backfeed.c */
void lcdm_track_backfeed(struct lcdm *m);

/* otp.c */
void lcdm_otp_arm(struct lcdm *m, int offset, const char *mistake);
void lcdm_otp_disarm(struct lcdm *m);
void lcdm_otp_voltage(struct lcdm *m, bool on);

/* supply.c */
u8 lcdm_full_power(const struct lcdm *m);
bool lcdm_has_full_power(const struct lcdm *m);
bool lcdm_power_is_allowed(const struct lcdm *m, u8 power);
void lcdm_set_power(struct lcdm *m, u8 power);
void lcdm_set_display(struct lcdm *m, bool on);
bool lcdm_is_switched_off(const struct lcdm *m);
void lcdm_check_power_off(struct lcdm *m);
void lcdm_check_supply(struct lcdm *m, enum lcdm_state before);
void lcdm_check_duty(struct lcdm *m, u8 duty);
u32 lcdm_drive_mv(const struct lcdm *m);

/* rom.c */
u16 lcdm_rom_character(enum lcdm_rom rom, u8 code);

/* font.c */
u16 lcdm_rom_glyph(enum lcdm_rom rom, u8 code, u8 *bitmap);

/* text.c */
bool lcdm_text_fits(const struct lcdm_config *cfg, unsigned int columns);
bool lcdm_text_supplied(const struct lcdm *m);
bool lcdm_text_store(struct lcdm *m, unsigned int index, u8 byte);
bool lcdm_text_cell_is_junk(const struct lcdm *m, unsigned int index);
void lcdm_text_cell(const struct lcdm *m, unsigned int index, struct lcdm_cell *cell);
u8 lcdm_text_dot(const struct lcdm *m, unsigned int index, const struct lcdm_cell *cell,
		 unsigned int x, unsigned int y);
u32 lcdm_text_junk(const struct lcdm *m);
void lcdm_text_render(const struct lcdm *m, struct lcdm_glass *glass);

/* graphic.c */
void lcdm_graphic_set_column(struct lcdm *m, u8 byte);
void lcdm_graphic_modify_read(struct lcdm *m);
void lcdm_graphic_rewind(struct lcdm *m);
bool lcdm_graphic_command(struct lcdm *m, u8 byte);
bool lcdm_graphic_write(struct lcdm *m, u8 byte);
void lcdm_graphic_read(struct lcdm *m, bool rs);
int lcdm_graphic_power_save(const struct lcdm *m);
bool lcdm_graphic_may_lose_vdd(const struct lcdm *m);
u32 lcdm_graphic_junk(const struct lcdm *m);
void lcdm_graphic_render(const struct lcdm *m, struct lcdm_glass *glass);

/* model.c */
u32 lcdm_random(struct lcdm *m, u32 below);
void lcdm_settle(struct lcdm *m);
bool lcdm_accepts(struct lcdm *m);
void lcdm_execute(struct lcdm *m, bool rs, u8 byte);
void lcdm_write_byte(struct lcdm *m, bool rs, u8 byte);
void lcdm_read_byte(struct lcdm *m, bool rs);

/* reset.c */
void lcdm_random_ram(struct lcdm *m);
void lcdm_random_registers(struct lcdm *m);
void lcdm_drop_transfer(struct lcdm *m);
void lcdm_reset(struct lcdm *m);
void lcdm_power_on(struct lcdm *m);
void lcdm_power_off(struct lcdm *m);

/* parallel.c */
void lcdm_parallel_park(struct lcdm *m);
void lcdm_parallel_vdd_arrives(struct lcdm *m);
bool lcdm_nibble_mode(const struct lcdm *m);
void lcdm_parallel_change(struct lcdm *m, u32 old_levels, u32 old_driven);
u32 lcdm_parallel_output(struct lcdm *m, u32 *levels);

/* serial.c */
void lcdm_serial_change(struct lcdm *m, u32 old_levels, u32 old_driven);
u32 lcdm_serial_output(struct lcdm *m, u32 *levels);

/* pins.c */
bool lcdm_reset_is_held(const struct lcdm *m);

static inline void lcdm_set_time(struct lcdm *m, u64 now)
{
	if (now + LCDM_EPOCH > m->now)
		m->now = now + LCDM_EPOCH;
}

/*
 * Whether @limit has passed since @since. Two stamps can be up to a tick closer
 * than the events were, unless they are one and the same.
 */
static inline bool lcdm_passed(const struct lcdm *m, u64 since, u32 limit)
{
	u64 passed = m->now - since;

	return passed >= limit || (passed && passed + m->cfg.tick_ns > limit);
}

/* As lcdm_passed(), and a violation if not. */
static inline bool lcdm_require(struct lcdm *m, enum lcdm_violation_kind kind, const char *what,
				u64 since, u32 limit)
{
	if (lcdm_passed(m, since, limit))
		return true;
	lcdm_too_soon(m, kind, what, m->now - since, limit);
	return false;
}

/* Whether the datasheet is read the other way at this point. */
static inline bool lcdm_other(const struct lcdm *m, enum lcdm_reading reading)
{
	return m->cfg.readings & BIT(reading);
}

static inline int lcdm_register_value(const struct lcdm *m, unsigned int index)
{
	return m->def->regs[index].show ? m->def->regs[index].show(m) : m->r[index];
}

static inline bool lcdm_is_serial(const struct lcdm *m)
{
	return m->cfg.bus >= LCDM_BUS_SERIAL;
}

/* The pins that have changed. Taking or releasing one that has no pull may move it. */
static inline u32 lcdm_changed(const struct lcdm *m, u32 old_levels, u32 old_driven)
{
	return (m->levels ^ old_levels) | ((m->driven ^ old_driven) & ~m->pulled);
}

static inline bool lcdm_has_clock(const struct lcdm *m)
{
	return m->r[R_OSCILLATOR] || m->cfg.external_clock;
}

static inline void lcdm_store(struct lcdm *m, unsigned int index, u8 byte)
{
	m->ram[index] = byte;
	m->junk[index] = 0;
}

static inline bool lcdm_any_junk(const struct lcdm *m, unsigned int index, unsigned int count)
{
	return memchr(m->junk + index, 1, count);
}

#endif
