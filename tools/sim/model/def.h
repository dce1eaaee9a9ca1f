/* SPDX-License-Identifier: GPL-2.0-only */
/* How a chip describes itself to the shared code: its registers, times and hooks. */
#ifndef LCDM_DEF_H
#define LCDM_DEF_H

#include "model.h"

#define LCDM_US		1000U
#define LCDM_MS		1000000U

#define LCDM_PAGE_SIZE	132
#define LCDM_ICON_PAGE	8
#define LCDM_RAM_SIZE	((LCDM_ICON_PAGE + 1) * LCDM_PAGE_SIZE)

/* Registers that shared code looks at. A chip lists those that it has. */
enum {
	R_DISPLAY,
	R_POWER,
	R_OSCILLATOR,
	R_POWER_SAVE,
	R_VOLUME,
	R_BIAS,
	R_COM_REVERSE,
	/* text */
	R_8BIT,
	R_ADDRESS,
	R_CURSOR,
	R_BLINK,
	R_THREE_LINES,
	R_CGRAM,
	R_DOUBLE_HEIGHT,
	/* graphic */
	R_PAGE,
	R_COLUMN,
	R_SAVED_COLUMN,
	R_MODIFY_READ,
	R_START_LINE,
	R_ADC,
	R_REVERSE,
	R_ALL_ON,
	/* the chip's own follow */
	R_PRIVATE,
	LCDM_NR_REGISTERS = R_PRIVATE + 16
};

/* R_POWER, whatever order the chip's instruction has. */
#define LCDM_FOLLOWER	1
#define LCDM_REGULATOR	2
#define LCDM_CONVERTER	4

/* Parts of the glass on which junk can show. */
#define LCDM_JUNK_DOTS		1
#define LCDM_JUNK_ICONS		2
#define LCDM_JUNK_STATIC	4

/**
 * struct lcdm_reg - a register, or a figure that follows from the registers
 * @name: for lcdm_register()
 * @max: the highest code
 * @reset: the code after a reset
 * @show: gives the value in real units, where that is not the code
 * @unlisted: the datasheet gives a default, but omits it from what a reset does
 */
struct lcdm_reg {
	const char *name;
	u8 max;
	u8 reset;
	int (*show)(const struct lcdm *m);
	bool unlisted;
};

/* Every graphic chip has these registers, with the same range and default. */
#define LCDM_GRAPHIC_REGS				\
	[R_PAGE] = { "page", LCDM_ICON_PAGE },		\
	[R_MODIFY_READ] = { "modify_read", 1 },		\
	[R_START_LINE] = { "start_line", 63 },		\
	[R_ADC] = { "adc", 1 },				\
	[R_REVERSE] = { "reverse", 1 },			\
	[R_ALL_ON] = { "all_on", 1 }

/* Minimum times in ns, but for the chip's own @access and @release. */
struct lcdm_parallel_timing {
	u16 cycle;
	u16 write_pulse;
	u16 read_pulse;
	u16 pause;
	u16 address_setup;
	u16 address_hold;
	u16 data_setup;
	u16 data_hold;
	u16 access;
	u16 release;
};

struct lcdm_serial_timing {
	u16 cycle;
	u16 pulse;
	u16 select_setup;
	u16 select_hold;
	u16 address_setup;
	u16 address_hold;
	u16 data_setup;
	u16 data_hold;
	u16 access;
};

/* The S6A0090 and the S6A0093 have the same figures for writing. */
#define LCDM_S6A009X_PARALLEL {							\
	.cycle = 650, .write_pulse = 450, .read_pulse = 450, .pause = 150,	\
	.address_setup = 60, .address_hold = 30,				\
	.data_setup = 100, .data_hold = 50, .access = 100, .release = 50,	\
}

#define LCDM_S6A009X_SERIAL {							\
	.cycle = 1000, .pulse = 300, .select_setup = 150, .select_hold = 700,	\
	.address_setup = 50, .address_hold = 300,				\
	.data_setup = 50, .data_hold = 50,					\
}

#define LCDM_S6A009X_BUSES	(BIT(LCDM_BUS_SERIAL_3PIN) - 1)

/**
 * struct lcdm_text_def - how a text chip finds its characters
 * @columns: cells that its SEG lines drive
 * @cgram_base: RAM index of the first glyph
 * @cgram_slots: how many glyphs it has
 * @cgram_codes: codes below this show a glyph
 * @blinks_solid: the cursor blinks to black, and also without the line
 * @fold: optional; from a row and column of the glass to a display line and column
 * @tall_font: optional; whether characters have 11 lines, of which a cell shows 8
 * @cell_index: RAM index of the character at a display line and column
 * @shows_line: optional; whether a display line is driven
 * @cursor_index: RAM index that the address counter points to, or -1
 */
struct lcdm_text_def {
	u8 columns;
	u8 cgram_base;
	u8 cgram_slots;
	u8 cgram_codes;
	bool blinks_solid;
	void (*fold)(const struct lcdm *m, unsigned int *line, unsigned int *column);
	bool (*tall_font)(const struct lcdm *m);
	unsigned int (*cell_index)(const struct lcdm *m, unsigned int line, unsigned int column);
	bool (*shows_line)(const struct lcdm *m, unsigned int line);
	int (*cursor_index)(const struct lcdm *m);
};

/**
 * struct lcdm_graphic_def - how a graphic chip scans its RAM
 * @columns: its SEG lines
 * @column_wraps: the counter goes from the last column to 0, and does not stop
 * @lines_wrap: the datasheet leaves no doubt that line 0 follows line 63
 * @reverses_icons: reverse display includes the icon row
 * @scan_line: place of a COM line in the scan, or -1 if it is not driven
 * @shows_icons: whether the icon row is driven
 */
struct lcdm_graphic_def {
	u8 columns;
	bool column_wraps;
	bool lines_wrap;
	bool reverses_icons;
	int (*scan_line)(const struct lcdm *m, unsigned int com);
	bool (*shows_icons)(const struct lcdm *m);
};

/**
 * struct lcdm_chip_def - one chip
 * @buses: mask of the buses that it has
 * @pins: mask of the optional pins that it has
 * @glass: its usual glass and voltages
 * @max_drive_mv: its operating limit
 * @settle_ns: from the supply's start to display on
 * @discharge_ns: from its end to the loss of VDD, in the other reading; or 0
 * @slowest_khz: the slowest oscillator that can be configured, if not 190 kHz
 * @rom: its usual font mask
 * @t6800: timing at 3 V
 * @t8080: likewise
 * @serial: likewise
 * @serial_below_2v7: the slower serial timing of a low VDD, if there is one
 * @lsb_first: on the serial bus
 * @low_nibble_first: in a read
 * @no_status: a status read is no operation
 * @reset_by_edge: both edges reset it, and the resting level chooses the bus
 * @reset_pulse_ns: shortest reset pulse
 * @reset_wait_ns: from reset to the first access
 * @vdd_wait_ns: from VDD to the first access
 * @slow: longer times for the other readings, or 0 where there is no doubt
 * @regs: indexed by R_*, %LCDM_NR_REGISTERS long
 * @text: for a text chip
 * @hd44780: for a text chip of the HD44780 family; see hd44780.h
 * @graphic: for a graphic chip
 * @fits: whether the chip can drive the glass in the configuration
 * @reset: optional; what a reset does besides restoring @regs
 * @power_on: optional; sets the registers when VDD arrives
 * @legalise: optional; makes random registers agree with each other
 * @disturb: optional; the disturbances that only this chip has
 * @ready: optional; whether the chip can take a strobe now
 * @command: executes an instruction; false if the glass cannot have changed
 * @write: stores a data byte; false if it cannot have revealed junk
 * @peek: the byte that a read gives
 * @read: what follows from that read
 * @supplied: whether the chip is told to make all of the drive voltage that it must
 * @may_lose_vdd: whether the power-off sequence is complete
 * @state: its power state
 * @drive_mv: the voltage that it makes when @supplied
 * @demand_mv: optional; the voltage that it is set to make, if that can be more
 * @junk: mask of the LCDM_JUNK_* parts that show junk
 * @render: draws the glass
 */
struct lcdm_chip_def {
	u32 buses;
	u32 pins;
	struct {
		u16 width;
		u16 height;
		u16 nominal_mv;
		u16 divider_x100;
	} glass;
	u32 max_drive_mv;
	u32 settle_ns;
	u32 discharge_ns;
	u32 slowest_khz;
	enum lcdm_rom rom;

	struct lcdm_parallel_timing t6800;
	struct lcdm_parallel_timing t8080;
	struct lcdm_serial_timing serial;
	struct lcdm_serial_timing serial_below_2v7;
	bool lsb_first;
	bool low_nibble_first;
	bool no_status;
	bool reset_by_edge;
	u32 reset_pulse_ns;
	u32 reset_wait_ns;
	u32 vdd_wait_ns;
	struct {
		u32 reset_ns;
		u32 reset_wait_ns;
		u32 vdd_wait_ns;
		u32 settle_ns;
	} slow;

	const struct lcdm_reg *regs;
	const struct lcdm_text_def *text;
	const struct lcdm_hd44780_def *hd44780;
	const struct lcdm_graphic_def *graphic;

	bool (*fits)(const struct lcdm_config *cfg);
	void (*reset)(struct lcdm *m);
	void (*power_on)(struct lcdm *m);
	void (*legalise)(struct lcdm *m);
	bool (*disturb)(struct lcdm *m, enum lcdm_disturbance what);
	bool (*ready)(struct lcdm *m);
	bool (*command)(struct lcdm *m, u8 byte);
	bool (*write)(struct lcdm *m, u8 byte);
	u8 (*peek)(const struct lcdm *m, bool rs);
	void (*read)(struct lcdm *m, bool rs);
	bool (*supplied)(const struct lcdm *m);
	bool (*may_lose_vdd)(const struct lcdm *m);
	enum lcdm_state (*state)(const struct lcdm *m);
	u32 (*drive_mv)(const struct lcdm *m);
	u32 (*demand_mv)(const struct lcdm *m);
	u32 (*junk)(const struct lcdm *m);
	void (*render)(const struct lcdm *m, struct lcdm_glass *glass);
};

#endif
