// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0090: 12x2 or 12x3 characters and three kinds of icon. Write-only.
 *
 * The power sequences are inferred from the S6A0093's. The supply switches in
 * one step, since the datasheet's table lists no intermediate states.
 */
#include <linux/bitfield.h>
#include <linux/bitmap.h>

#include "s6a009x.h"

/* Instructions 02 to 0F are tests. */
#define S6A0090_VOLUME_32_STEPS		0x00
#define S6A0090_VOLUME_64_STEPS		0x01
#define S6A0090_DISPLAY			0x30
#define S6A0090_DISPLAY_CURSOR		BIT(3)
#define S6A0090_DISPLAY_BLINK		BIT(2)
#define S6A0090_DISPLAY_ON		BIT(0)
#define S6A0090_POWER_SAVE		0x40
#define S6A0090_POWER_SAVE_OSCILLATOR	BIT(1)
#define S6A0090_POWER_SAVE_ON		BIT(0)
#define S6A0090_FUNCTION		0x60
#define S6A0090_FUNCTION_3_LINES	BIT(2)
#define S6A0090_FUNCTION_COM_REVERSED	BIT(1)
#define S6A0090_FUNCTION_CGRAM		BIT(0)
#define S6A0090_ADDRESS			0x80

static const struct stnlcd_supply s6a0090_supply = {
	.off = 0x50,
	.regulator = BIT(2),
	.follower = BIT(1),
	.converter = BIT(0),
};

/* The flat array is the chip's own address space. Address 0x29 is a test register. */
#define S6A0090_CGRAM			0x00
#define S6A0090_STATIC_LIT		0x20
#define S6A0090_STATIC_BLINK		0x21
#define S6A0090_VOLUME			0x28
#define S6A0090_DDRAM			0x30
#define S6A0090_ICONRAM			0x60
#define S6A0090_RAM_SIZE		0x80

/* Each line of DDRAM and ICONRAM has a 13th byte, for the signal segments. */
#define S6A0090_STRIDE			16
#define S6A0090_COLUMNS			12
#define S6A0090_LINES			3
#define S6A0090_ICON_LINES		2
#define S6A0090_SLOTS			4
#define S6A0090_LINE_CLOCKS		13
#define S6A0090_MAX_VOLUME		63
#define S6A0090_SETTLE_US		100000	/* inferred from code for a similar chip */

/* The number of the first icon of each kind */
#define S6A0090_SEGMENT_ICONS		0
#define S6A0090_EDGE_ICONS		120	/* the signal segments of the icon lines */
#define S6A0090_STATIC_ICONS		128
#define S6A0090_SIGNAL_ICONS		133	/* the signal segments of the text rows */
#define S6A0090_ICONS_PER_LINE		(S6A0090_COLUMNS * S6A009X_ICONS_PER_BYTE)
#define S6A0090_SIGNALS_PER_LINE	4
#define S6A0090_SIGNALS_PER_ROW		(S6A0090_SIGNALS_PER_LINE * STNLCD_GLYPH_ROWS)

enum { S6A0090_REG_VOLUME, S6A0090_REG_DISPLAY };

static int s6a0090_configure(struct stnlcd_ctrl *ctrl)
{
	int ret;

	ctrl->text = (struct stnlcd_text_layout) {
		.columns = S6A0090_COLUMNS,
		.lines = S6A0090_LINES,
		.cgram_address = S6A0090_CGRAM,
		.slots = S6A0090_SLOTS,
		.first_rom_code = S6A0090_SLOTS,
		.space = ' ',
	};
	for (unsigned int line = 0; line < S6A0090_LINES; line++)
		ctrl->text.line_address[line] = S6A0090_DDRAM + line * S6A0090_STRIDE;

	ret = stnlcd_s6a009x_configure(ctrl, S6A0090_LINE_CLOCKS, S6A0090_ICON_LINES,
				       S6A0090_MAX_VOLUME);
	if (ret)
		return ret;

	ctrl->num_icons = S6A0090_SIGNAL_ICONS + ctrl->glass.height * S6A0090_SIGNALS_PER_ROW;
	ctrl->first_blinking_icon = S6A0090_STATIC_ICONS;
	ctrl->num_blinking_icons = S6A009X_ICONS_PER_BYTE;

	return 0;
}

static void s6a0090_save_power(struct stnlcd_ctrl *ctrl, u8 oscillator)
{
	stnlcd_bus_command(ctrl->bus, S6A0090_DISPLAY);
	stnlcd_bus_command(ctrl->bus, S6A0090_POWER_SAVE | S6A0090_POWER_SAVE_ON | oscillator);
	stnlcd_bus_command(ctrl->bus, s6a0090_supply.off);
}

/*
 * Clear the static icons, which would show as soon as the clock runs again, even with the
 * display off. Then leave the counter in DDRAM, where a stray strobe does no harm.
 */
static void s6a0090_sleep(struct stnlcd_ctrl *ctrl)
{
	static const u8 all_off[] = { 0, 0 };

	stnlcd_bus_command(ctrl->bus, S6A0090_ADDRESS | S6A0090_STATIC_LIT);
	stnlcd_bus_data(ctrl->bus, all_off, sizeof(all_off));
	stnlcd_bus_command(ctrl->bus, S6A0090_ADDRESS | S6A0090_DDRAM);
	s6a0090_save_power(ctrl, 0);
}

/*
 * The static icons need only VDD and the clock. Even with an external clock, the oscillator bit
 * must be set, or the chip sleeps instead.
 */
static void s6a0090_standby(struct stnlcd_ctrl *ctrl)
{
	s6a0090_save_power(ctrl, S6A0090_POWER_SAVE_OSCILLATOR);
}

static void s6a0090_power_off(struct stnlcd_ctrl *ctrl)
{
	s6a0090_sleep(ctrl);
	stnlcd_bus_wait(ctrl->bus, S6A009X_DISCHARGE_US);
}

static void s6a0090_set_contrast(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast)
{
	stnlcd_s6a009x_set_volume(ctrl, S6A0090_REG_VOLUME, S6A0090_VOLUME, contrast);
}

static void s6a0090_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold)
{
	const struct s6a009x *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	stnlcd_bus_command(bus, S6A0090_VOLUME_64_STEPS);
	stnlcd_bus_command(bus, S6A0090_FUNCTION | S6A0090_FUNCTION_CGRAM |
			   (ctrl->glass.height == 3 ? S6A0090_FUNCTION_3_LINES : 0) |
			   (priv->com_reversed ? S6A0090_FUNCTION_COM_REVERSED : 0));
	s6a0090_set_contrast(ctrl, contrast);

	/* The converter needs the oscillator, even with an external clock. */
	stnlcd_bus_command(bus, S6A0090_POWER_SAVE | S6A0090_POWER_SAVE_OSCILLATOR);
	stnlcd_bus_command(bus, stnlcd_supply_command(&s6a0090_supply, priv->supply_mode));
}

/* The chip blinks only while its cursor is on. */
static void s6a0090_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	stnlcd_set_register(ctrl, S6A0090_REG_DISPLAY, S6A0090_DISPLAY |
			    (view->visible ? S6A0090_DISPLAY_ON : 0) |
			    (view->cursor || view->blink ? S6A0090_DISPLAY_CURSOR : 0) |
			    (view->blink ? S6A0090_DISPLAY_BLINK : 0));
}

static u8 s6a0090_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address)
{
	if (address <= S6A0090_STATIC_BLINK)
		return STNLCD_GLYPH_BITS;

	if (address < S6A0090_DDRAM || address % S6A0090_STRIDE > S6A0090_COLUMNS)
		return 0;

	return address < S6A0090_ICONRAM ? 0xff : STNLCD_GLYPH_BITS;
}

static u16 s6a0090_advance(const struct stnlcd_ctrl *ctrl, u16 address)
{
	return address + 1;
}

static void s6a0090_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	stnlcd_bus_command(ctrl->bus, S6A0090_ADDRESS | address);
}

/* An icon's number names an output pin. Reorder the icons to match their places in RAM. */
static struct stnlcd_icons s6a0090_icons_in_ram(const struct stnlcd_ctrl *ctrl,
						const struct stnlcd_icons *outputs)
{
	const struct s6a009x *priv = ctrl->priv;
	struct stnlcd_icons icons = *outputs;
	unsigned int i;

	if (priv->seg_reversed) {
		for (i = S6A0090_SEGMENT_ICONS; i < S6A0090_EDGE_ICONS; i += S6A0090_ICONS_PER_LINE)
			stnlcd_s6a009x_reverse_icons(icons.lit, i, S6A0090_ICONS_PER_LINE);
		for (; i < S6A0090_STATIC_ICONS; i += S6A0090_SIGNALS_PER_LINE)
			stnlcd_s6a009x_reverse_icons(icons.lit, i, S6A0090_SIGNALS_PER_LINE);
	}

	/* This reverses the lines, but also the four segments within each line. */
	if (priv->com_reversed)
		stnlcd_s6a009x_reverse_icons(icons.lit, S6A0090_SIGNAL_ICONS,
					     ctrl->num_icons - S6A0090_SIGNAL_ICONS);
	if (priv->com_reversed != priv->seg_reversed)
		for (i = S6A0090_SIGNAL_ICONS; i < ctrl->num_icons; i += S6A0090_SIGNALS_PER_LINE)
			stnlcd_s6a009x_reverse_icons(icons.lit, i, S6A0090_SIGNALS_PER_LINE);

	return icons;
}

/* The four signal segments are stored like the five dots of a cell, without the middle dot. */
static u8 s6a0090_signal_dots(const struct stnlcd_icons *icons, unsigned int first)
{
	return FIELD_PREP(GENMASK(4, 3), stnlcd_s6a009x_icon_byte(icons->lit, first, 2)) |
	       FIELD_PREP(GENMASK(1, 0), stnlcd_s6a009x_icon_byte(icons->lit, first + 2, 2));
}

/*
 * A row's signal segments show a character, so to light any pattern they need
 * a glyph slot. Return that slot, or -1 if they are all off and need none.
 */
static int s6a0090_signal_slot(const struct stnlcd_icons *icons, unsigned int row)
{
	unsigned int first = S6A0090_SIGNAL_ICONS + row * S6A0090_SIGNALS_PER_ROW;
	unsigned int end = first + S6A0090_SIGNALS_PER_ROW;

	return find_next_bit(icons->lit, end, first) < end ? S6A0090_SLOTS - 1 - row : -1;
}

static u8 s6a0090_icon_slots(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *outputs)
{
	struct stnlcd_icons icons = s6a0090_icons_in_ram(ctrl, outputs);
	unsigned int row;
	u8 slots = 0;

	for (row = 0; row < S6A0090_LINES; row++) {
		int slot = s6a0090_signal_slot(&icons, row);

		if (slot >= 0)
			slots |= BIT(slot);
	}

	return slots;
}

static void s6a0090_draw_signals(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
				 unsigned int row, u8 *ram)
{
	unsigned int icon = S6A0090_SIGNAL_ICONS + row * S6A0090_SIGNALS_PER_ROW;
	u8 *cell = &ram[S6A0090_DDRAM + row * S6A0090_STRIDE + S6A0090_COLUMNS];
	int slot = s6a0090_signal_slot(icons, row);
	unsigned int y;
	u8 *glyph;

	if (slot < 0) {
		*cell = ctrl->text.space;
		return;
	}

	*cell = slot;
	glyph = &ram[S6A0090_CGRAM + slot * STNLCD_GLYPH_ROWS];
	for (y = 0; y < STNLCD_GLYPH_ROWS; y++, icon += S6A0090_SIGNALS_PER_LINE)
		glyph[y] = s6a0090_signal_dots(icons, icon);
}

static void s6a0090_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *outputs,
			       const struct stnlcd_view *view, u8 *ram)
{
	struct stnlcd_icons icons = s6a0090_icons_in_ram(ctrl, outputs);
	unsigned int icon = S6A0090_SEGMENT_ICONS;
	unsigned int line, x;

	for (line = 0; line < S6A0090_ICON_LINES; line++) {
		u8 *bytes = &ram[S6A0090_ICONRAM + line * S6A0090_STRIDE];

		for (x = 0; x < S6A0090_COLUMNS; x++, icon += S6A009X_ICONS_PER_BYTE)
			bytes[x] = stnlcd_s6a009x_icon_byte(icons.lit, icon,
							    S6A009X_ICONS_PER_BYTE);
		bytes[x] = s6a0090_signal_dots(&icons, S6A0090_EDGE_ICONS +
					       line * S6A0090_SIGNALS_PER_LINE);
	}

	ram[S6A0090_STATIC_LIT] = stnlcd_s6a009x_icon_byte(icons.lit, S6A0090_STATIC_ICONS,
							   S6A009X_ICONS_PER_BYTE);
	ram[S6A0090_STATIC_BLINK] = stnlcd_s6a009x_icon_byte(icons.blinking, S6A0090_STATIC_ICONS,
							     S6A009X_ICONS_PER_BYTE);

	for (line = 0; line < S6A0090_LINES; line++)
		s6a0090_draw_signals(ctrl, &icons, line, ram);
}

static const char * const s6a0090_properties[] = {
	"default-contrast", "external-clock-hz", "flip-vertical", "supply-mode", NULL
};

const struct stnlcd_chip stnlcd_s6a0090 = {
	.name = "S6A0090",
	.properties = s6a0090_properties,
	.priv_size = sizeof(struct s6a009x),
	.ram_size = S6A0090_RAM_SIZE,
	.power_on_us = S6A009X_POWER_ON_US,
	.settle_us = S6A0090_SETTLE_US,
	.wiring = {
		.m6800 = &stnlcd_s6a009x_parallel,
		.i8080 = &stnlcd_s6a009x_parallel,
		.serial = &stnlcd_s6a009x_serial,
		.flags = STNLCD_WIRE_4BIT | STNLCD_WIRE_RESET | STNLCD_WIRE_RESET_EDGE,
		.safe_byte = S6A0090_VOLUME_32_STEPS,
		.safe_byte_undo = S6A0090_VOLUME_64_STEPS,
		.reset_us = 20000,	/* tRW; inferred, as is tR */
		.after_reset_us = 1000,
	},
	.ops = {
		.configure = s6a0090_configure,
		.sleep = s6a0090_sleep,
		.start = s6a0090_start,
		.standby = s6a0090_standby,
		.power_off = s6a0090_power_off,
		.set_contrast = s6a0090_set_contrast,
		.set_view = s6a0090_set_view,
		.ram_bits = s6a0090_ram_bits,
		.advance = s6a0090_advance,
		.seek = s6a0090_seek,
		.draw_icons = s6a0090_draw_icons,
		.icon_slots = s6a0090_icon_slots,
	},
};
