/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin-level models of seven STN LCD controllers, and of the glass behind them.
 *
 * A model never sleeps, allocates or locks: the caller serialises the calls on
 * one model. Times are nanoseconds from any origin. A time earlier than the one
 * before it is taken as equal to it.
 */
#ifndef LCDM_MODEL_H
#define LCDM_MODEL_H

#include "port.h"
#include "readings.h"

enum lcdm_chip {
	LCDM_S6A0072,
	LCDM_S6A0090,
	LCDM_S6A0093,
	LCDM_S6B0756,
	LCDM_S4544A,
	LCDM_KS0066,
	LCDM_ST7565R,
	LCDM_NR_CHIPS
};

/* The interface that the mode pins select. */
enum lcdm_bus {
	LCDM_BUS_6800_8,
	LCDM_BUS_6800_4,
	LCDM_BUS_8080_8,
	LCDM_BUS_8080_4,
	LCDM_BUS_SERIAL,
	LCDM_BUS_SERIAL_3PIN,
	LCDM_NR_BUSES
};

/*
 * Pins, by function. A mask of pins has BIT(pin) for each, and levels are
 * electrical. A wired pin starts released. A released input rests at the level
 * of its pull. Without one, or unwired, it rests at the level given here.
 * Latching a released input is a violation either way.
 */
enum lcdm_pin {
	LCDM_DB0,	/* DB0-DB7 are 0-7; a 4-bit bus has DB4-DB7 */
	LCDM_DB4 = 4,
	LCDM_DB7 = 7,
	LCDM_RS,	/* low */
	LCDM_E,		/* 6800; low */
	LCDM_RW,	/* 6800, and the S-4544A's serial bus; low */
	LCDM_WR,	/* 8080; high */
	LCDM_RD,	/* 8080; high */
	LCDM_CS,	/* low if unwired, high if released */
	LCDM_RESET,	/* high, but low for an S6A0090 on a 6800 bus */
	LCDM_VDD,	/* high if unwired, low if released */
	LCDM_SCK,
	LCDM_SI,
	LCDM_SO,	/* the S-4544A's serial output */
	LCDM_NR_PINS
};

/* What the board supplies from outside the chip. */
enum lcdm_supply {
	LCDM_SUPPLY_INTERNAL,	/* nothing: converter, regulator and follower run */
	LCDM_SUPPLY_EXT_VOUT,	/* the boosted voltage: regulator and follower run */
	LCDM_SUPPLY_EXT_V0,	/* the drive voltage: the follower runs */
	LCDM_SUPPLY_EXT_ALL,	/* every bias level */
};

enum lcdm_rom {
	LCDM_ROM_ASCII,		/* yen at 5C, arrows at 7E and 7F */
	LCDM_ROM_SHIFTED,	/* GSM 03.38, four codes higher: "@" 04, space 24, "A" 45 */
	LCDM_ROM_A00,		/* the HD44780U's Japanese mask */
	LCDM_ROM_A02,		/* and its European one */
	LCDM_NR_ROMS
};

/**
 * struct lcdm_config - a chip, its straps, and the glass that is bonded to it
 * @chip: the controller
 * @bus: its interface
 * @wired: mask of the pins that reach the host
 * @pull_up: a data or SO line that nobody drives or pulls reads high, not low
 * @pulled_up: mask of the wired pins that rest high while released; never VDD
 * @pulled_down: likewise, low
 * @weak_highs: the host only ever pulls a line up, so the chip may drive it low
 * @tick_ns: resolution of the time stamps, forgiven in each timing check
 * @seed: chooses the junk in RAM and in the registers at power-on
 * @readings: mask of the &enum lcdm_reading points that are read the other way
 * @width: of the glass, in cells (text) or dots (graphic)
 * @height: likewise, without the icon row
 * @seg_offset: cells or SEG lines before the first that the glass uses
 * @com_offset: COM lines before the first that a graphic glass uses
 * @seg_reversed: the glass's left edge is on its highest SEG line
 * @com_reversed: the glass's top edge is on its highest COM line
 * @com_alternate: an S-4544A's rows are on COM1, COM17, COM2, COM18...
 * @split_row: the right half of a KS0066's only row is on its second line
 * @duty: an ST7565R's strap: 33, 49, 53, 55 or 65; 0 for the least that the glass needs
 * @pattern_b: an S6A0072's glass is laid out for M0 = 1
 * @seg_strap: BID (S6A0090) or DIRS (S6A0093) is high
 * @no_icons: the glass has no icons
 * @rom: the font mask
 * @supply: what comes from outside
 * @external_clock: the display clock does not need the oscillator; its rate is not modelled
 * @vdd_mv: logic supply, which also feeds the voltage converter
 * @external_mv: the drive voltage, where the board makes it
 * @nominal_mv: the drive voltage at which the glass looks best
 * @divider_x100: 1 + Rb/Ra in hundredths, where those resistors are on the board
 * @osc_khz: the oscillator of an S6A0072 or a KS0066, which sets its execution times;
 *	190 by default
 * @otp_programmed: the S6B0756's OTP is already written
 * @otp_offset: what it holds then, -16 to 15
 */
struct lcdm_config {
	enum lcdm_chip chip;
	enum lcdm_bus bus;
	u32 wired;
	bool pull_up;
	u32 pulled_up;
	u32 pulled_down;
	bool weak_highs;
	u32 tick_ns;
	u32 seed;
	u32 readings;

	u32 width;
	u32 height;
	u32 seg_offset;
	u32 com_offset;
	bool seg_reversed;
	bool com_reversed;
	bool com_alternate;
	bool split_row;
	u32 duty;
	bool pattern_b;
	bool seg_strap;
	bool no_icons;
	enum lcdm_rom rom;

	enum lcdm_supply supply;
	bool external_clock;
	u32 vdd_mv;
	u32 external_mv;
	u32 nominal_mv;
	u32 divider_x100;
	u32 osc_khz;
	bool otp_programmed;
	s32 otp_offset;
};

struct lcdm;

/* Bytes of memory that a model needs. */
size_t lcdm_size(void);

/* The chip's usual glass and supply, with only the pins wired that @bus needs. */
void lcdm_default_config(struct lcdm_config *cfg, enum lcdm_chip chip, enum lcdm_bus bus);

/* Return: NULL, or a sentence that says what is wrong with @cfg. */
const char *lcdm_init(struct lcdm *m, const struct lcdm_config *cfg);
const struct lcdm_config *lcdm_get_config(const struct lcdm *m);

/*
 * Change the pins in @mask at one instant. Those also in @driven go to their
 * bit of @levels, and the host releases the others.
 */
void lcdm_set_pins(struct lcdm *m, u64 now, u32 mask, u32 driven, u32 levels);

/* Sample the pins in @mask, whoever drives them. */
u32 lcdm_get_pins(struct lcdm *m, u64 now, u32 mask);

/* Record the violations that time alone brings. Call it before reading them. */
void lcdm_advance(struct lcdm *m, u64 now);

/* The glass */

#define LCDM_MAX_DOTS		(132 * 64)
#define LCDM_MAX_ICONS		229
#define LCDM_MAX_COLUMNS	40
#define LCDM_MAX_ROWS		8
#define LCDM_CELL_WIDTH		5
#define LCDM_CELL_HEIGHT	8

/* A dot or an icon. One that blinks is the opposite for half of the time. */
#define LCDM_ON			BIT(0)
#define LCDM_BLINKS		BIT(1)

/* The cursor. */
#define LCDM_CURSOR_LINE	BIT(0)
#define LCDM_CURSOR_BLINK	BIT(1)

enum lcdm_state {
	LCDM_STATE_UNPOWERED,	/* no VDD, or no chip */
	LCDM_STATE_SLEEP,
	LCDM_STATE_STANDBY,
	LCDM_STATE_OFF,		/* awake, but without display, clock or drive voltage */
	LCDM_STATE_ON,
};

enum lcdm_cell_kind {
	LCDM_CELL_BLANK,	/* not driven */
	LCDM_CELL_ROM,
	LCDM_CELL_CGRAM,
};

enum lcdm_cell_part {
	LCDM_PART_WHOLE,
	LCDM_PART_TOP,		/* of a double-height character */
	LCDM_PART_BOTTOM,
};

/**
 * struct lcdm_cell - one character place on a text glass
 * @kind: an &enum lcdm_cell_kind
 * @part: an &enum lcdm_cell_part
 * @code: the ROM code, or the CGRAM slot
 * @bitmap: the whole glyph without the cursor, top line first, bit 4 leftmost
 * @unicode: the character that the ROM shows for @code, or 0 if it is not known
 */
struct lcdm_cell {
	u8 kind;
	u8 part;
	u8 code;
	u8 bitmap[LCDM_CELL_HEIGHT];
	u16 unicode;
};

/**
 * struct lcdm_glass - what a person sees; too large for a kernel stack
 * @state: only %LCDM_STATE_ON shows dots
 * @drive_mv: the drive voltage, or 0 without one
 * @darkness: @drive_mv in thousandths of the glass's nominal voltage
 * @width: in dots; the cells of a text glass have no gaps between them here
 * @height: in dots
 * @dots: @dots[y * @width + x], with the cursor drawn
 * @nr_icons: how many of @icons the glass has
 * @icons: numbered as on the chip's page in Documentation/chips
 * @columns: in cells; 0 on a graphic glass
 * @rows: in cells
 * @cells: by their place on the glass
 * @mirrored_x: the characters appear mirrored left to right
 * @mirrored_y: the characters appear mirrored top to bottom
 * @cursor: LCDM_CURSOR_* bits, or 0 if no cell shows a cursor
 * @cursor_column: its cell
 * @cursor_row: its cell; the upper one of a double-height character
 */
struct lcdm_glass {
	enum lcdm_state state;
	u32 drive_mv;
	u32 darkness;
	u32 width;
	u32 height;
	u8 dots[LCDM_MAX_DOTS];
	u32 nr_icons;
	u8 icons[LCDM_MAX_ICONS];

	u32 columns;
	u32 rows;
	struct lcdm_cell cells[LCDM_MAX_ROWS][LCDM_MAX_COLUMNS];
	bool mirrored_x;
	bool mirrored_y;
	u32 cursor;
	u32 cursor_column;
	u32 cursor_row;
};

void lcdm_render(const struct lcdm *m, struct lcdm_glass *glass);

/* Return: the name of register @index, counted from 0, or NULL after the last. */
const char *lcdm_register(const struct lcdm *m, unsigned int index, int *value);

/* Traffic and violations */

/**
 * enum lcdm_violation_kind - a rule of the datasheet
 * @LCDM_V_SETUP: RS, R/W, chip select or data changes too soon before its edge. On a
 *	serial bus, chip select's is the first clock edge of either direction.
 * @LCDM_V_HOLD: one of them changes too soon after it, or during a strobe
 * @LCDM_V_PULSE: a strobe or clock is high or low for too short a time
 * @LCDM_V_CYCLE: strobes or clocks follow each other too fast
 * @LCDM_V_RESET: the reset pulse is short, the bus is used during or just after it, or
 *	an ST7565R's pin is wired and never pulsed
 * @LCDM_V_BUSY: an S6A0072 or KS0066 is still executing; the byte or nibble is lost
 * @LCDM_V_EARLY_READ: read data is sampled before its access time
 * @LCDM_V_FLOATING: an input is latched while nothing drives it
 * @LCDM_V_CONTENTION: the host drives a line that the chip may drive or has yet to
 *	release, or takes /WR and /RD low together
 * @LCDM_V_UNPOWERED: the chip is strobed without VDD
 * @LCDM_V_UNDEFINED: an instruction is not in the table
 * @LCDM_V_TEST: a test instruction is sent, or a test register written
 * @LCDM_V_ADDRESS: data goes where there is no RAM, or a page or column that does not
 *	exist is set
 * @LCDM_V_PROTOCOL: a byte's nibbles, a two-byte instruction or a 3-pin data run are
 *	broken off, or a KS0066's busy flag is read too early
 * @LCDM_V_POWER_ORDER: the supply circuits switch out of order, or under a lit display
 * @LCDM_V_POWER_WAIT: a wait in a power sequence is short
 * @LCDM_V_POWER_OFF: VDD goes before the power-off sequence is complete
 * @LCDM_V_SUPPLY: an internal supply or oscillator runs against an external one
 * @LCDM_V_OVERVOLTAGE: the drive voltage, or an ST7565R's booster, is set above the
 *	operating limit, even between two instructions
 * @LCDM_V_OTP: the S6B0756's calibration flow is not followed
 * @LCDM_V_JUNK: RAM that was not written since power-on appears on the glass
 * @LCDM_V_BACKFEED: the host drives an input high for over 100 ms without VDD. An SPI
 *	controller's chip select, clock and data are exempt.
 * @LCDM_NR_VIOLATION_KINDS: how many there are
 */
enum lcdm_violation_kind {
	LCDM_V_SETUP,
	LCDM_V_HOLD,
	LCDM_V_PULSE,
	LCDM_V_CYCLE,
	LCDM_V_RESET,
	LCDM_V_BUSY,
	LCDM_V_EARLY_READ,
	LCDM_V_FLOATING,
	LCDM_V_CONTENTION,
	LCDM_V_UNPOWERED,
	LCDM_V_UNDEFINED,
	LCDM_V_TEST,
	LCDM_V_ADDRESS,
	LCDM_V_PROTOCOL,
	LCDM_V_POWER_ORDER,
	LCDM_V_POWER_WAIT,
	LCDM_V_POWER_OFF,
	LCDM_V_SUPPLY,
	LCDM_V_OVERVOLTAGE,
	LCDM_V_OTP,
	LCDM_V_JUNK,
	LCDM_V_BACKFEED,
	LCDM_NR_VIOLATION_KINDS
};

#define LCDM_KEPT_VIOLATIONS	16
#define LCDM_KEPT_BYTES		256

struct lcdm_violation {
	u64 time;
	enum lcdm_violation_kind kind;
	char message[116];
};

/**
 * struct lcdm_violations - the rules that the host has broken
 * @count: all of them
 * @by_kind: the same, for each kind
 * @first: the earliest of them
 */
struct lcdm_violations {
	u32 count;
	u32 by_kind[LCDM_NR_VIOLATION_KINDS];
	struct lcdm_violation first[LCDM_KEPT_VIOLATIONS];
};

struct lcdm_byte {
	u64 time;
	u8 value;
	bool rs;
	bool read;
};

/**
 * struct lcdm_stats - whole bytes, as the chip decodes them
 * @commands: instruction bytes, with their operands
 * @data: data bytes written
 * @reads: status and data bytes read
 * @first_ns: when the first byte was written
 * @last_ns: when the last byte was written
 * @blanks: how often a lit glass went dark, or was cleared or reset
 * @resets: pulses on the reset pin
 * @logged: bytes entered in @log; byte n is at n % %LCDM_KEPT_BYTES
 * @log: the latest bytes, written or read
 */
struct lcdm_stats {
	u32 commands;
	u32 data;
	u32 reads;
	u64 first_ns;
	u64 last_ns;
	u32 blanks;
	u32 resets;
	u32 logged;
	struct lcdm_byte log[LCDM_KEPT_BYTES];
};

const struct lcdm_violations *lcdm_get_violations(const struct lcdm *m);
void lcdm_clear_violations(struct lcdm *m);
const struct lcdm_stats *lcdm_get_stats(const struct lcdm *m);
void lcdm_clear_stats(struct lcdm *m);

/* Disturbances */

/*
 * What a disturbance itself shows or executes is no violation, nor is the byte
 * that completes a half which it leaves. Later bytes are judged as the chip
 * reads them, so noise can cause violations until the host has recovered.
 */
enum lcdm_disturbance {
	/* Any legal registers and junk in RAM; in any state, or in the one named. */
	LCDM_D_WARM,
	LCDM_D_WARM_ON,
	LCDM_D_WARM_ASLEEP,
	/* These four add to the present state, where the chip and bus allow it. */
	LCDM_D_HALF_NIBBLE,
	LCDM_D_HALF_INSTRUCTION,
	LCDM_D_DATA_RUN,
	LCDM_D_MODIFY_READ,
	LCDM_D_STRAY_STROBE,	/* one write strobe or serial clock, with random data */
	LCDM_D_CORRUPT_RAM,
	LCDM_D_CORRUPT_REGISTERS,
	LCDM_D_SELF_RESET,
	LCDM_D_POWER_CYCLE,
	LCDM_D_LOST_NIBBLE,	/* in 4-bit mode, the chip misses the next write strobe */
	LCDM_D_ABSENT,
	LCDM_D_PRESENT,		/* plugs the chip in again, freshly powered */
	LCDM_D_OTP_VOLTAGE_ON,
	LCDM_D_OTP_VOLTAGE_OFF,
	LCDM_NR_DISTURBANCES
};

/*
 * %LCDM_D_WARM may also leave half an instruction, a data run or modify-read,
 * but never half a nibble, from which two of the chips need their reset pin.
 *
 * Return: false if this chip, on this bus, cannot be disturbed in that way now.
 */
bool lcdm_disturb(struct lcdm *m, u64 now, enum lcdm_disturbance what, u32 seed);

/* Lower-case names such as "s6a0072", "6800-4", "db7", "power-wait", "warm-on". */
extern const char *const lcdm_chip_names[LCDM_NR_CHIPS];
extern const char *const lcdm_bus_names[LCDM_NR_BUSES];
extern const char *const lcdm_pin_names[LCDM_NR_PINS];
extern const char *const lcdm_reading_names[LCDM_NR_READINGS];
extern const char *const lcdm_state_names[LCDM_STATE_ON + 1];
extern const char *const lcdm_violation_names[LCDM_NR_VIOLATION_KINDS];
extern const char *const lcdm_disturbance_names[LCDM_NR_DISTURBANCES];

#endif
