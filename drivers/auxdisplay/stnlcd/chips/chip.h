/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the core knows of a chip. Opcodes stay behind struct stnlcd_chip_ops.
 */
#ifndef STNLCD_CHIP_H
#define STNLCD_CHIP_H

#include <linux/bitmap.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../bus/bus.h"

/**
 * DOC: Chip RAM
 *
 * All that a chip can show (cells, glyphs, dots and icons) is one flat array
 * of bytes to the rest of the driver. The chip's code lays its RAMs out in that
 * array, and says where the address counter goes after each byte. One planner
 * then serves every chip and every kind of RAM.
 */
#define STNLCD_NO_ADDRESS	U16_MAX

#define STNLCD_GLYPH_ROWS	8	/* bytes, top first; bit 4 is the leftmost dot */
#define STNLCD_GLYPH_BITS	GENMASK(4, 0)
#define STNLCD_PAGE_LINES	8	/* dots in a byte of a page; bit 0 is the top */
#define STNLCD_RAM_LINES	64	/* of a graphic chip */
#define STNLCD_MAX_STRIDE	132	/* from one of its pages to the next */
#define STNLCD_MAX_LINES	4	/* of a text chip */

#define STNLCD_MAX_ICONS	256
#define STNLCD_MAX_REGISTERS	8

/**
 * struct stnlcd_glass - the panel's size and how the picture lies on it
 * @width: in cells or dots, before rotation
 * @height: likewise
 * @first_column: the RAM column that holds the glass's first column
 * @stride: graphic: from one page of RAM to the next
 * @first_line: how many lines the chip scans before the glass's first
 * @fold_column: if not 0, columns from this one on restart at @first_column, @height lines on
 * @no_wrap: the scan must not pass the last line of RAM
 * @transpose: the picture's x runs down the glass
 * @flip_x: after that, columns are reversed
 * @flip_y: after that, rows are reversed
 *
 * A chip that mirrors in hardware clears the flips, so the last three are what
 * is left for software. Only graphic panels have any left.
 */
struct stnlcd_glass {
	u32 width;
	u32 height;
	u32 first_column;
	u32 stride;
	u32 first_line;
	u32 fold_column;
	bool no_wrap;
	bool transpose;
	bool flip_x;
	bool flip_y;
};

/**
 * struct stnlcd_text_layout - where a text chip keeps its characters
 * @line_address: the address of each line
 * @columns: cells in a line, seen or not; a wider glass goes on in the next line
 * @lines: lines of RAM, seen or not
 * @cgram_address: the address of the first glyph slot
 * @slots: how many there are; code N shows slot N
 * @first_rom_code: all the codes below this one show slots
 * @space: the ROM's blank code, which the text front end may change in probe
 * @has_line_shift: &stnlcd_view.start_line works, and wraps round after @lines
 * @has_double_height: &stnlcd_view.double_height works
 */
struct stnlcd_text_layout {
	u8 line_address[STNLCD_MAX_LINES];
	u8 columns;
	u8 lines;
	u8 cgram_address;
	u8 slots;
	u8 first_rom_code;
	u8 space;
	bool has_line_shift;
	bool has_double_height;
};

/**
 * enum stnlcd_double_height - which two rows of the glass show one line at double height
 * @STNLCD_DOUBLE_HEIGHT_NONE: none
 * @STNLCD_DOUBLE_HEIGHT_TOP: the first and second
 * @STNLCD_DOUBLE_HEIGHT_BOTTOM: the second and third
 */
enum stnlcd_double_height {
	STNLCD_DOUBLE_HEIGHT_NONE,
	STNLCD_DOUBLE_HEIGHT_TOP,
	STNLCD_DOUBLE_HEIGHT_BOTTOM,
};

/**
 * struct stnlcd_view - how the chip shows its RAM
 * @visible: the display is on
 * @start_line: the RAM line that is scanned first
 * @invert: graphic: clear bits are the dark ones
 * @all_on: graphic: every dot is dark, whatever the RAM holds
 * @double_height: text: double height
 * @cursor: text: underline the cell at @cursor_address
 * @blink: text: blink that cell
 * @cursor_address: text: a cell's address in RAM
 */
struct stnlcd_view {
	bool visible;
	u8 start_line;
	bool invert;
	bool all_on;
	enum stnlcd_double_height double_height;
	bool cursor;
	bool blink;
	u16 cursor_address;
};

/**
 * struct stnlcd_contrast - the voltage across the glass
 * @level: 0 to &stnlcd_ctrl.max_contrast; higher is darker
 * @use_offset: @offset applies instead of the one in the OTP
 * @offset: a correction to @level, in half steps
 */
struct stnlcd_contrast {
	u8 level;
	bool use_offset;
	s8 offset;
};

/**
 * struct stnlcd_icons - the state of the icons
 * @lit: those that are on
 * @blinking: those that the chip blinks by itself
 */
struct stnlcd_icons {
	DECLARE_BITMAP(lit, STNLCD_MAX_ICONS);
	DECLARE_BITMAP(blinking, STNLCD_MAX_ICONS);
};

/**
 * struct stnlcd_ctrl - one chip, as it is wired
 * @dev: the bus device
 * @chip: its type
 * @bus: its connection
 * @priv: the chip's own settings, &stnlcd_chip.priv_size bytes
 * @glass: the panel
 * @text: the RAM layout, for a text chip
 * @frame_us: how long the chip takes to scan the glass once
 * @max_contrast: the darkest safe setting, or 0 if contrast cannot be set
 * @default_contrast: where it starts unless the device tree says otherwise
 * @icons: how many icons there are
 * @first_blinking_icon: the first that the chip can blink
 * @blinking_icons: how many in a row it can
 * @has_band: in standby a band of the picture stays lit, by partial display
 * @in_band: the ops are to set the chip up for that band. It changes only in sleep.
 * @counter: the chip's address counter, or %STNLCD_NO_ADDRESS
 * @reg_cache_valid: which of @reg_cache are known
 * @reg_cache: the value last sent to each register that changes at run time
 *
 * The fields from @priv to @has_band are constant once probe has set
 * them.
 */
struct stnlcd_ctrl {
	struct device *dev;
	const struct stnlcd_chip *chip;
	struct stnlcd_bus *bus;
	void *priv;
	struct stnlcd_glass glass;
	struct stnlcd_text_layout text;
	u32 frame_us;
	u8 max_contrast;
	u8 default_contrast;
	u16 icons;
	u16 first_blinking_icon;
	u16 blinking_icons;
	bool has_band;
	bool in_band;
	u16 counter;
	unsigned long reg_cache_valid;
	u8 reg_cache[STNLCD_MAX_REGISTERS];
};

/**
 * struct stnlcd_chip_ops - a chip's datasheet, as code
 * @configure: read and check the device tree, and fill in the &stnlcd_ctrl.
 *	Sends nothing. Returns 0, or an errno after logging the property's name.
 * @resync: make the chip take the next byte as the start of a command,
 *	whatever it was waiting for, with no visible change (optional)
 * @sleep: from any state, go dark and draw the least current; RAM may be lost
 * @start: set every register that @set_view does not, and bring up the LCD supply.
 *	If @cold, the supply is known to be off. If not, it is believed to be on,
 *	and nothing may change on a chip that is already right.
 * @standby: after @start, show the icons alone if the chip can (optional;
 *	@sleep serves otherwise)
 * @power_off: after @start, prepare for the loss of VDD (optional; @sleep
 *	serves otherwise)
 * @set_contrast: set the contrast, if it differs (optional)
 * @set_view: set the view, as far as it differs; the counter is at the cursor
 * @ram_bits: the bits that RAM keeps at an address; 0 where there is no RAM
 * @advance: where the counter goes after a write, or %STNLCD_NO_ADDRESS
 * @seek: move the counter from &stnlcd_ctrl.counter to an address
 * @seek_bytes: what that takes (optional; one byte otherwise)
 * @write: send data for the address in the counter (optional; plain data
 *	otherwise)
 * @draw_icons: put the icons into an image of the RAM, so that they look right
 *	in the given view (optional)
 * @icon_slots: the mask of glyph slots that @draw_icons takes for that (optional)
 * @arm_otp: make the chip store the offset when the programming voltages come,
 *	until its next reset (optional)
 *
 * The ops that send may sleep. They queue their bytes on the bus, which keeps
 * the first error for the caller. @ram_bits, @advance, @seek_bytes, @draw_icons
 * and @icon_slots only compute.
 */
struct stnlcd_chip_ops {
	int (*configure)(struct stnlcd_ctrl *ctrl);

	void (*resync)(struct stnlcd_ctrl *ctrl);
	void (*sleep)(struct stnlcd_ctrl *ctrl);
	void (*start)(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast, bool cold);
	void (*standby)(struct stnlcd_ctrl *ctrl);
	void (*power_off)(struct stnlcd_ctrl *ctrl);

	void (*set_contrast)(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast);
	void (*set_view)(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view);

	u8 (*ram_bits)(const struct stnlcd_ctrl *ctrl, u16 address);
	u16 (*advance)(const struct stnlcd_ctrl *ctrl, u16 address);
	void (*seek)(struct stnlcd_ctrl *ctrl, u16 address);
	unsigned int (*seek_bytes)(const struct stnlcd_ctrl *ctrl, u16 from, u16 to);
	void (*write)(struct stnlcd_ctrl *ctrl, const u8 *data, size_t len);

	void (*draw_icons)(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			   const struct stnlcd_view *view, u8 *ram);
	u8 (*icon_slots)(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons);

	void (*arm_otp)(struct stnlcd_ctrl *ctrl);
};

/**
 * struct stnlcd_chip - one type of chip
 * @name: as its datasheet writes it
 * @graphic: it shows dots rather than characters
 * @properties: the device-tree properties that it takes, beyond those of all
 *	text or all graphic chips; ends in NULL
 * @priv_size: the size of &stnlcd_ctrl.priv
 * @ram_size: the size of its RAM as a flat array; addresses 0 and 1 are RAM
 * @dummy_read: the first read after a seek returns nothing
 * @has_status: a read with RS low returns a status byte
 * @otp_status: the status bit that says that the OTP is programmed
 * @power_on_us: how long it is deaf after VDD rises
 * @settle_us: from the end of &stnlcd_chip_ops.start until the display may go on
 * @discharge_us: from the end of the power-off sequence until VDD may go
 * @band_change_us: how long it sleeps on the way to or from its standby band
 * @wiring: its buses
 * @ops: its code
 */
struct stnlcd_chip {
	const char *name;
	bool graphic;
	const char * const *properties;
	size_t priv_size;
	u16 ram_size;
	bool dummy_read;
	bool has_status;
	u8 otp_status;
	u32 power_on_us;
	u32 settle_us;
	u32 discharge_us;
	u32 band_change_us;
	struct stnlcd_wiring wiring;
	struct stnlcd_chip_ops ops;
};

#define STNLCD_OFFSET_MIN	(-16)
#define STNLCD_OFFSET_MAX	15

extern const struct stnlcd_chip stnlcd_ks0066;
extern const struct stnlcd_chip stnlcd_s4544a;
extern const struct stnlcd_chip stnlcd_s6a0072;
extern const struct stnlcd_chip stnlcd_s6a0090;
extern const struct stnlcd_chip stnlcd_s6a0093;
extern const struct stnlcd_chip stnlcd_s6b0756;
extern const struct stnlcd_chip stnlcd_st7565r;

/**
 * stnlcd_offload_flip_x() - have the chip do a horizontal flip in place of software
 * @glass: the panel
 * @columns: how many the chip has
 *
 * The chip reverses all of its segments, so a narrow glass then shows columns
 * from the other end of the RAM.
 *
 * Return: true if the segments are to be reversed.
 */
static inline bool stnlcd_offload_flip_x(struct stnlcd_glass *glass, u32 columns)
{
	if (!glass->flip_x)
		return false;

	glass->flip_x = false;
	glass->first_column = columns - glass->first_column - glass->width;

	return true;
}

/**
 * stnlcd_seek() - put the address counter somewhere, unless it is there
 * @ctrl: the chip
 * @address: where
 */
static inline void stnlcd_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	if (ctrl->counter != address)
		ctrl->chip->ops.seek(ctrl, address);
	ctrl->counter = address;
}

/**
 * stnlcd_update_reg_cache() - note a register's new value
 * @ctrl: the chip
 * @reg: a number below %STNLCD_MAX_REGISTERS, of the chip's own choosing
 * @value: what it should hold
 *
 * Return: true if the caller must send it.
 */
static inline bool stnlcd_update_reg_cache(struct stnlcd_ctrl *ctrl, unsigned int reg, u8 value)
{
	if (__test_and_set_bit(reg, &ctrl->reg_cache_valid) && ctrl->reg_cache[reg] == value)
		return false;

	ctrl->reg_cache[reg] = value;

	return true;
}

/**
 * stnlcd_set_register() - send a one-byte instruction, unless it is in force
 * @ctrl: the chip
 * @reg: as for stnlcd_update_reg_cache()
 * @command: the instruction
 */
static inline void stnlcd_set_register(struct stnlcd_ctrl *ctrl, unsigned int reg, u8 command)
{
	if (stnlcd_update_reg_cache(ctrl, reg, command))
		stnlcd_bus_command(ctrl->bus, command);
}

#endif /* STNLCD_CHIP_H */
