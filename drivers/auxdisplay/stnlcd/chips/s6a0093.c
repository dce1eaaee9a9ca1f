// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6A0093: 16x2 or 16x3 characters and 80 icons.
 */
#include <linux/array_size.h>

#include "../property.h"
#include "s6a009x.h"

/* Instructions 30 to 3F are tests. */
#define S6A0093_NO_OPERATION		0x00
#define S6A0093_DOUBLE_HEIGHT		0x08
#define S6A0093_DOUBLE_HEIGHT_TOP	BIT(0)
#define S6A0093_DOUBLE_HEIGHT_BOTTOM	BIT(1)
#define S6A0093_POWER_SAVE		0x0c
#define S6A0093_POWER_SAVE_OSCILLATOR	BIT(1)
#define S6A0093_POWER_SAVE_ON		BIT(0)
#define S6A0093_FUNCTION		0x10
#define S6A0093_FUNCTION_3_LINES	BIT(2)
#define S6A0093_FUNCTION_COM_REVERSED	BIT(1)
#define S6A0093_FUNCTION_CGRAM		BIT(0)
#define S6A0093_LINE_SHIFT		0x18
#define S6A0093_BIAS			0x1c
#define S6A0093_DISPLAY			0x28
#define S6A0093_DISPLAY_CURSOR		BIT(2)
#define S6A0093_DISPLAY_BLINK		BIT(1)
#define S6A0093_DISPLAY_ON		BIT(0)
#define S6A0093_ICONRAM_ADDRESS		0x40
#define S6A0093_RAM_ADDRESS		0x80

static const struct stnlcd_supply s6a0093_supply = {
	.off = 0x20,
	.converter = BIT(2),
	.regulator = BIT(1),
	.follower = BIT(0),
};

/* The index of each bias is its code. */
static const char * const s6a0093_biases[] = { "1/5", "1/4" };

/* In the flat array, ICONRAM follows DDRAM and CGRAM. ICONRAM address 0x11 is a test register. */
#define S6A0093_DDRAM			0x00
#define S6A0093_CGRAM			0x40
#define S6A0093_ICONRAM			0x80
#define S6A0093_RAM_SIZE		0x90
#define S6A0093_VOLUME			0x90

#define S6A0093_COLUMNS			16
#define S6A0093_LINES			4
#define S6A0093_ICON_LINES		1
#define S6A0093_SLOTS			8
#define S6A0093_LINE_CLOCKS		16
#define S6A0093_MAX_VOLUME		31
#define S6A0093_SUPPLY_STEP_US		1000
#define S6A0093_SETTLE_US		20000

enum { S6A0093_REG_VOLUME, S6A0093_REG_SHIFT, S6A0093_REG_HEIGHT, S6A0093_REG_DISPLAY };

static int s6a0093_configure(struct stnlcd_ctrl *ctrl)
{
	struct s6a009x *priv = ctrl->priv;
	int ret;

	ctrl->text = (struct stnlcd_text_layout) {
		.columns = S6A0093_COLUMNS,
		.lines = S6A0093_LINES,
		.cgram_address = S6A0093_CGRAM,
		.slots = S6A0093_SLOTS,
		.first_rom_code = S6A0093_SLOTS,
		.space = ' ',
		.has_line_shift = true,
		.has_double_height = true,
	};
	for (unsigned int line = 0; line < S6A0093_LINES; line++)
		ctrl->text.line_address[line] = S6A0093_DDRAM + line * S6A0093_COLUMNS;
	ctrl->num_icons = S6A0093_COLUMNS * S6A009X_ICONS_PER_BYTE;

	ret = stnlcd_s6a009x_configure(ctrl, S6A0093_LINE_CLOCKS, S6A0093_ICON_LINES,
				       S6A0093_MAX_VOLUME);
	if (ret)
		return ret;

	return stnlcd_check_supply(ctrl->dev, "lcd-bias", priv->supply_mode,
				   STNLCD_SUPPLY_EXTERNAL_REGULATOR) ?:
	       stnlcd_read_choice(ctrl->dev, "lcd-bias", s6a0093_biases,
				  ARRAY_SIZE(s6a0093_biases), &priv->bias);
}

static void s6a0093_sleep(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, S6A0093_DISPLAY);
	stnlcd_bus_command(ctrl->bus, S6A0093_POWER_SAVE | S6A0093_POWER_SAVE_ON);
	stnlcd_bus_command(ctrl->bus, s6a0093_supply.off);
}

static void s6a0093_supply_step(struct stnlcd_bus *bus, u8 command, unsigned int wait_us)
{
	stnlcd_bus_command(bus, command);
	stnlcd_bus_wait(bus, wait_us);
}

/* The regulator stops first and the converter last, so the glass keeps no charge. */
static void s6a0093_power_off(struct stnlcd_ctrl *ctrl)
{
	const struct stnlcd_supply *supply = &s6a0093_supply;
	const struct s6a009x *priv = ctrl->priv;
	u8 on = stnlcd_supply_command(supply, priv->supply_mode);
	struct stnlcd_bus *bus = ctrl->bus;

	s6a0093_supply_step(bus, S6A0093_DISPLAY, S6A0093_SUPPLY_STEP_US);
	if (on & supply->regulator)
		s6a0093_supply_step(bus, on & ~supply->regulator, S6A009X_DISCHARGE_US);
	if (on & supply->converter)
		s6a0093_supply_step(bus, supply->off | supply->converter, S6A0093_SUPPLY_STEP_US);
	s6a0093_supply_step(bus, supply->off, S6A0093_SUPPLY_STEP_US);
	stnlcd_bus_command(bus, S6A0093_POWER_SAVE | S6A0093_POWER_SAVE_ON);
}

/* The steps would interrupt a running supply. The datasheet also allows a single command. */
static void s6a0093_supply_up(struct stnlcd_ctrl *ctrl, bool in_steps)
{
	const struct stnlcd_supply *supply = &s6a0093_supply;
	const struct s6a009x *priv = ctrl->priv;
	u8 on = stnlcd_supply_command(supply, priv->supply_mode);
	struct stnlcd_bus *bus = ctrl->bus;

	if (in_steps && (on & supply->converter))
		s6a0093_supply_step(bus, supply->off | supply->converter, S6A0093_SUPPLY_STEP_US);
	if (in_steps && (on & supply->regulator))
		s6a0093_supply_step(bus, on & ~supply->follower, S6A0093_SUPPLY_STEP_US);
	stnlcd_bus_command(bus, on);
}

static void s6a0093_set_contrast(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast)
{
	stnlcd_s6a009x_set_volume(ctrl, S6A0093_REG_VOLUME, S6A0093_VOLUME, contrast);
}

static void s6a0093_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold)
{
	const struct s6a009x *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;

	stnlcd_bus_command(bus, S6A0093_FUNCTION | S6A0093_FUNCTION_CGRAM |
			   (ctrl->glass.height == 3 ? S6A0093_FUNCTION_3_LINES : 0) |
			   (priv->com_reversed ? S6A0093_FUNCTION_COM_REVERSED : 0));
	stnlcd_bus_command(bus, S6A0093_BIAS | priv->bias);
	s6a0093_set_contrast(ctrl, contrast);

	stnlcd_bus_command(bus, S6A0093_POWER_SAVE |
			   (priv->external_clock ? 0 : S6A0093_POWER_SAVE_OSCILLATOR));
	s6a0093_supply_up(ctrl, cold);
}

static void s6a0093_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	bool top = view->double_height == STNLCD_DOUBLE_HEIGHT_TOP;
	bool bottom = view->double_height == STNLCD_DOUBLE_HEIGHT_BOTTOM;

	stnlcd_set_register(ctrl, S6A0093_REG_SHIFT,
			    S6A0093_LINE_SHIFT | view->start_line % S6A0093_LINES);
	stnlcd_set_register(ctrl, S6A0093_REG_HEIGHT, S6A0093_DOUBLE_HEIGHT |
			    (top ? S6A0093_DOUBLE_HEIGHT_TOP : 0) |
			    (bottom ? S6A0093_DOUBLE_HEIGHT_BOTTOM : 0));

	/* The chip blinks only while its cursor is on. */
	stnlcd_set_register(ctrl, S6A0093_REG_DISPLAY, S6A0093_DISPLAY |
			    (view->visible ? S6A0093_DISPLAY_ON : 0) |
			    (view->cursor || view->blink ? S6A0093_DISPLAY_CURSOR : 0) |
			    (view->blink ? S6A0093_DISPLAY_BLINK : 0));
}

static u8 s6a0093_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address)
{
	return address < S6A0093_CGRAM ? 0xff : STNLCD_GLYPH_BITS;
}

static u16 s6a0093_advance(const struct stnlcd_ctrl *ctrl, u16 address)
{
	if (address == S6A0093_ICONRAM - 1)
		return S6A0093_DDRAM;

	return address == S6A0093_RAM_SIZE - 1 ? S6A0093_ICONRAM : address + 1;
}

static void s6a0093_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	if (address < S6A0093_ICONRAM)
		stnlcd_bus_command(ctrl->bus, S6A0093_RAM_ADDRESS | address);
	else
		stnlcd_bus_command(ctrl->bus,
				   S6A0093_ICONRAM_ADDRESS | (address - S6A0093_ICONRAM));
}

static void s6a0093_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			       const struct stnlcd_view *view, u8 *ram)
{
	const struct s6a009x *priv = ctrl->priv;
	struct stnlcd_icons in_ram = *icons;
	unsigned int x;

	if (priv->seg_reversed)
		stnlcd_s6a009x_reverse_icons(in_ram.lit, 0, ctrl->num_icons);

	for (x = 0; x < S6A0093_COLUMNS; x++)
		ram[S6A0093_ICONRAM + x] = stnlcd_s6a009x_icon_byte(in_ram.lit,
								    x * S6A009X_ICONS_PER_BYTE,
								    S6A009X_ICONS_PER_BYTE);
}

static const char * const s6a0093_properties[] = {
	"default-contrast", "external-clock-hz", "flip-vertical", "lcd-bias", "supply-mode", NULL
};

const struct stnlcd_chip stnlcd_s6a0093 = {
	.name = "S6A0093",
	.properties = s6a0093_properties,
	.priv_size = sizeof(struct s6a009x),
	.ram_size = S6A0093_RAM_SIZE,
	.dummy_read = true,
	.power_on_us = S6A009X_POWER_ON_US,
	.settle_us = S6A0093_SETTLE_US,
	.wiring = {
		.m6800 = &stnlcd_s6a009x_parallel,
		.i8080 = &stnlcd_s6a009x_parallel,
		.serial = &stnlcd_s6a009x_serial,
		.flags = STNLCD_WIRE_4BIT | STNLCD_WIRE_PARALLEL_READ |
			 STNLCD_WIRE_READ_LOW_FIRST | STNLCD_WIRE_RESET,
		.safe_byte = S6A0093_NO_OPERATION,
		.reset_us = 10,		/* tRW */
		.after_reset_us = 10,
	},
	.ops = {
		.configure = s6a0093_configure,
		.sleep = s6a0093_sleep,
		.start = s6a0093_start,
		.power_off = s6a0093_power_off,
		.set_contrast = s6a0093_set_contrast,
		.set_view = s6a0093_set_view,
		.ram_bits = s6a0093_ram_bits,
		.advance = s6a0093_advance,
		.seek = s6a0093_seek,
		.draw_icons = s6a0093_draw_icons,
	},
};
