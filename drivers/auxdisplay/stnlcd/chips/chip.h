/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface between the core and the code for each chip. Only the latter knows any opcodes.
 */
#ifndef STNLCD_CHIP_H
#define STNLCD_CHIP_H

#include <linux/bitmap.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../bus/bus.h"

/**
 * DOC: Terms
 *
 * The *glass* is the physical LCD that is wired to the chip. The chip's *segment* (SEG) outputs
 * drive its columns of dots, and the *common* (COM) outputs drive its rows, one row at a time.
 * A *duty* of 1/N means that N commons are scanned in each frame. The *bias* is the step between
 * the drive's voltage levels, as a fraction of the whole drive voltage. The *electronic volume*
 * is the register that trims that voltage, and so sets the contrast. A *standby band* is a strip
 * of rows that stays on in standby, at a lower voltage, while the other rows are not scanned.
 *
 * A text chip has a character code for each *cell* in its DDRAM, and user-defined glyphs in the
 * *slots* of its CGRAM. A graphic chip's RAM is divided into *pages* of eight rows, with a byte
 * for each column. Data goes to the address in the chip's *address counter*, which then advances.
 * To *seek* is to set that counter with a command.
 */

/**
 * DOC: Chip RAM
 *
 * The rest of the driver sees all that a chip can show (cells, glyphs, dots and icons) as one
 * flat array of bytes. The chip's code lays its RAMs out in that array, and says where the address
 * counter goes after each byte. One planner then serves every chip and every kind of RAM.
 */
#define STNLCD_NO_ADDRESS	U16_MAX

#define STNLCD_GLYPH_ROWS	8	/* bytes, top first; bit 4 is the leftmost dot */
#define STNLCD_GLYPH_BITS	GENMASK(4, 0)
#define STNLCD_PAGE_LINES	8	/* dots in a byte of a page; bit 0 is the top */
#define STNLCD_RAM_LINES	64	/* lines of dots in a graphic chip's RAM */
#define STNLCD_MAX_STRIDE	132	/* bytes from one page to the next */
#define STNLCD_MAX_LINES	4	/* lines of cells in a text chip's RAM */

#define STNLCD_MAX_ICONS	256
#define STNLCD_MAX_REGISTERS	8

/**
 * struct stnlcd_glass - the size of the glass, and how the picture is mapped to it
 * @width: the width in cells or dots, before rotation
 * @height: the height in cells or dots, before rotation
 * @first_column: the RAM column that holds the glass's first column
 * @stride: the distance in bytes from one page of RAM to the next (graphic chips)
 * @first_line: how many lines the chip scans before the glass's first row
 * @fold_column: if not 0, the glass is two halves side by side that share their segments. The
 *	right half starts at this column, and is stored @height lines below the left half.
 * @no_wrap: the scan is not known to wrap round, so it must not pass the last line of RAM
 * @transpose: the picture's x axis runs down the glass
 * @flip_x: the columns are reversed, after any transposition
 * @flip_y: the rows are reversed, after any transposition
 *
 * The configure op clears each flip that the chip does in hardware. Software does what remains of
 * @transpose, @flip_x and @flip_y. For a text chip, nothing may remain.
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
 * @columns: the cells in a line, visible or not; a wider glass continues in the next line
 * @lines: the number of lines in RAM, visible or not
 * @cgram_address: the address of the first glyph slot
 * @slots: the number of glyph slots; character code N shows slot N
 * @first_rom_code: the first code that shows a ROM character; all lower codes show slots
 * @space: the ROM's blank code, which the text front end may change in probe
 * @has_line_shift: the chip supports &stnlcd_view.start_line, which wraps round after @lines
 * @has_double_height: the chip supports &stnlcd_view.double_height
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

/* Two rows of a text display can be joined to show one line at double height. */
enum stnlcd_double_height {
	STNLCD_DOUBLE_HEIGHT_NONE,
	STNLCD_DOUBLE_HEIGHT_TOP,	/* the first and second rows */
	STNLCD_DOUBLE_HEIGHT_BOTTOM,	/* the second and third rows */
};

/**
 * struct stnlcd_view - how the chip shows its RAM
 * @visible: the display is on
 * @start_line: the RAM line that is scanned first
 * @invert: a dot is black where its bit is clear (graphic chips)
 * @all_on: every dot is black, whatever the RAM holds (graphic chips)
 * @double_height: which rows show a line at double height (text chips)
 * @cursor: underline the cell at @cursor_address (text chips)
 * @blink: blink the cell at @cursor_address (text chips)
 * @cursor_address: the RAM address of the cursor's cell (text chips)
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
 * @use_offset: use @offset instead of the offset in the chip's one-time programmable memory (OTP)
 * @offset: a correction to @level, in half steps
 */
struct stnlcd_contrast {
	u8 level;
	bool use_offset;
	s8 offset;
};

/* Each icon has a bit that turns it on, and a bit that makes the chip blink it by itself. */
struct stnlcd_icons {
	DECLARE_BITMAP(lit, STNLCD_MAX_ICONS);
	DECLARE_BITMAP(blinking, STNLCD_MAX_ICONS);
};

/**
 * struct stnlcd_ctrl - one chip, as it is wired
 * @dev: the bus device
 * @chip: its type
 * @bus: the bus that it is connected to
 * @priv: the private data of the chip's code, &stnlcd_chip.priv_size bytes, initially zero
 * @glass: the size and orientation of the glass
 * @text: the RAM layout, for a text chip
 * @frame_us: how long the chip takes to scan the glass once
 * @max_contrast: the darkest safe setting, or 0 if contrast cannot be set
 * @default_contrast: the initial contrast, unless the device tree gives one
 * @num_icons: how many icons there are
 * @first_blinking_icon: the first icon that the chip can blink by itself
 * @num_blinking_icons: how many consecutive icons it can blink
 * @has_band: the device tree describes a standby band
 * @in_band: the ops must set the chip up for that band; changes only while the chip sleeps
 * @counter: the chip's address counter, or %STNLCD_NO_ADDRESS if it is unknown
 * @reg_cache_valid: a bit for each entry of @reg_cache that the chip is known to hold
 * @reg_cache: the value last sent to each register that changes at run time
 *
 * The fields from @priv to @has_band are constant once probe has set them.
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
	u16 num_icons;
	u16 first_blinking_icon;
	u16 num_blinking_icons;
	bool has_band;
	bool in_band;
	u16 counter;
	unsigned long reg_cache_valid;
	u8 reg_cache[STNLCD_MAX_REGISTERS];
};

/**
 * struct stnlcd_chip_ops - the operations that differ from chip to chip
 * @configure: read and check the device tree, and fill in the &stnlcd_ctrl.
 *	Sends nothing. Returns 0, or an errno after logging the property's name.
 * @resync: make the chip take the next byte as the start of a command,
 *	whatever it was waiting for, with no visible change (optional)
 * @sleep: from any state, blank the display and draw the least current; RAM may be lost
 * @start: set every register that @set_view does not, and bring up the LCD supply. If @cold,
 *	the chip comes from sleep or standby. If not, it is believed to be running, and the call
 *	must have no visible effect on a chip that is already set up correctly.
 * @standby: after @start, show only the icons if the chip can (optional; defaults to @sleep)
 * @power_off: after @start, prepare for the loss of VDD (optional; defaults to @sleep)
 * @set_contrast: set the contrast, if it has changed (optional)
 * @set_view: send what has changed in the view. If a cursor is shown, the counter is at its cell.
 * @ram_bits: return the mask of bits that RAM stores at an address, or 0 where there is no RAM
 * @advance: return the counter after a write to an address, or %STNLCD_NO_ADDRESS if unknown
 * @seek: move the counter from &stnlcd_ctrl.counter to an address
 * @seek_bytes: return how many bytes such a seek sends (optional; defaults to one)
 * @write: send data to the address in the counter (optional; defaults to stnlcd_bus_data())
 * @draw_icons: put the icons into an image of the RAM, so that they look right
 *	in the given view (optional)
 * @icon_slots: return the mask of glyph slots that @draw_icons uses for these icons (optional)
 * @arm_otp: make the chip store the contrast offset in its OTP when the programming voltages are
 *	applied. It stays armed until its next reset. (optional)
 *
 * The ops that send may sleep. They queue their bytes on the bus, which keeps
 * the first error for the caller. @ram_bits, @advance, @seek_bytes, @draw_icons
 * and @icon_slots send nothing.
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
 * @name: the chip's name, as its datasheet writes it
 * @graphic: it shows dots rather than characters
 * @properties: the device-tree properties that it takes, beyond those of all
 *	text or all graphic chips; ends in NULL
 * @priv_size: the size of &stnlcd_ctrl.priv
 * @ram_size: the size of its RAM as a flat array, in which addresses 0 and 1 must be RAM
 * @dummy_read: the first read after a seek returns no valid data
 * @has_status: a read with RS low returns a status byte
 * @otp_status: the status bit that says that the OTP is programmed
 * @power_on_us: how long it ignores the bus after VDD rises
 * @settle_us: the wait between &stnlcd_chip_ops.start and turning the display on
 * @discharge_us: the wait between the power-off sequence and switching VDD off
 * @band_change_us: how long it must sleep before it enters or leaves its standby band
 * @wiring: the buses that it supports, and their timings
 * @ops: its operations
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

/* The limits of stnlcd_contrast.offset */
#define STNLCD_OFFSET_MIN	(-16)
#define STNLCD_OFFSET_MAX	15

extern const struct stnlcd_chip stnlcd_ks0066;
extern const struct stnlcd_chip stnlcd_s4544a;
extern const struct stnlcd_chip stnlcd_s6a0072;
extern const struct stnlcd_chip stnlcd_s6a0090;
extern const struct stnlcd_chip stnlcd_s6a0093;
extern const struct stnlcd_chip stnlcd_s6b0756;
extern const struct stnlcd_chip stnlcd_st7565r;

/*
 * Move a horizontal flip from software to the chip, and return true if there is one. The chip
 * reverses all @columns of its segments, so a narrow glass then shows the other end of the RAM.
 */
static inline bool stnlcd_offload_flip_x(struct stnlcd_glass *glass, u32 columns)
{
	if (!glass->flip_x)
		return false;

	glass->flip_x = false;
	glass->first_column = columns - glass->first_column - glass->width;

	return true;
}

static inline void stnlcd_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	if (ctrl->counter != address)
		ctrl->chip->ops.seek(ctrl, address);
	ctrl->counter = address;
}

/*
 * Record a register's new value, and return true if the caller must send it. Each chip numbers
 * its own registers, and @reg must be below STNLCD_MAX_REGISTERS.
 */
static inline bool stnlcd_update_reg_cache(struct stnlcd_ctrl *ctrl, unsigned int reg, u8 value)
{
	if (__test_and_set_bit(reg, &ctrl->reg_cache_valid) && ctrl->reg_cache[reg] == value)
		return false;

	ctrl->reg_cache[reg] = value;

	return true;
}

/* Send a one-byte command that sets register @reg, unless the cache shows that it is in force. */
static inline void stnlcd_set_register(struct stnlcd_ctrl *ctrl, unsigned int reg, u8 command)
{
	if (stnlcd_update_reg_cache(ctrl, reg, command))
		stnlcd_bus_command(ctrl->bus, command);
}

#endif /* STNLCD_CHIP_H */
