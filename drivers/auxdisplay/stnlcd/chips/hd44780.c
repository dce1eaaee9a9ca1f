// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780's instructions, which the S6A0072 and the KS0066 share.
 */
#include <linux/device.h>
#include <linux/minmax.h>

#include "hd44780.h"

/* Instruction 00 is never sent: two in a row on a 4-bit bus put an S6A0072 into test mode. */
#define HD44780_HOME			0x02
#define HD44780_ENTRY_MODE		0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)
#define HD44780_DISPLAY			0x08
#define HD44780_DISPLAY_ON		BIT(2)
#define HD44780_DISPLAY_CURSOR		BIT(1)
#define HD44780_DISPLAY_BLINK		BIT(0)
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_CGRAM_ADDRESS		0x40
#define HD44780_DDRAM_ADDRESS		0x80
#define HD44780_DDRAM_SECOND_RANGE	0x40

#define HD44780_STATUS_BUSY		BIT(7)
#define HD44780_FIRST_ROM_CODE		0x10	/* lower codes repeat the glyph slots */

/* These are Samsung's times at the typical clock, which are longer than Hitachi's. */
#define HD44780_COMMAND_US		39
#define HD44780_DATA_US			43

#define HD44780_FUNCTION_US		100

enum { HD44780_REG_DISPLAY };

static unsigned int hd44780_longest_us(const struct stnlcd_ctrl *ctrl, unsigned int typical_us)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;

	return stnlcd_hd44780_time_us(typical_us, priv->slowest_hz);
}

static void hd44780_wait(struct stnlcd_ctrl *ctrl, unsigned int typical_us)
{
	stnlcd_bus_wait(ctrl->bus, hd44780_longest_us(ctrl, typical_us));
}

/* A chip's configure op calls this last, once it has filled in the private data. */
int stnlcd_hd44780_configure(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_hd44780 *priv = ctrl->priv;

	if (ctrl->glass.flip_x || ctrl->glass.flip_y)
		return dev_err_probe(ctrl->dev, -EINVAL, "rotation: must be 0\n");

	priv->function |= HD44780_FUNCTION | (ctrl->bus->four_bit ? 0 : HD44780_FUNCTION_8BIT);
	ctrl->text.cgram_address = 2 * priv->range_cells;
	ctrl->text.first_rom_code = HD44780_FIRST_ROM_CODE;
	ctrl->text.space = ' ';
	ctrl->bus->byte_ns = hd44780_longest_us(ctrl, HD44780_DATA_US) * NSEC_PER_USEC;
	ctrl->bus->rs_change_ns = 0;

	return 0;
}

/*
 * If the busy flag can be read, wait only as long as the fastest chip needs, and then poll.
 * On an I2C backpack one poll would take longer than the slowest chip does.
 */
static void hd44780_set_exec_time(struct stnlcd_ctrl *ctrl)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;
	struct stnlcd_bus *bus = ctrl->bus;
	bool polls = bus->readable && !bus->pads;
	u32 hz = polls ? priv->fastest_hz : priv->slowest_hz;

	bus->exec_time = (struct stnlcd_exec_time) {
		.command_us = stnlcd_hd44780_time_us(HD44780_COMMAND_US, hz),
		.data_us = stnlcd_hd44780_time_us(HD44780_DATA_US, hz),
		.busy_flag = polls ? HD44780_STATUS_BUSY : 0,
		.after_busy_us = hd44780_longest_us(ctrl, priv->after_busy_us),
	};
}

/* Send one strobe, which a chip in 8-bit mode takes as a whole "function set". */
static void hd44780_strobe_function(struct stnlcd_ctrl *ctrl, u8 function, unsigned int wait_us)
{
	if (ctrl->bus->four_bit)
		stnlcd_bus_nibble(ctrl->bus, function >> 4);
	else
		stnlcd_bus_command(ctrl->bus, function);
	stnlcd_bus_wait(ctrl->bus, wait_us);
}

/*
 * The chip may be in 4-bit or 8-bit mode, and halfway through a byte. Three requests for 8-bit
 * mode cover every case. The first may complete a "return home", so it gets a longer wait. The
 * busy flag is not valid until the mode is known.
 */
void stnlcd_hd44780_resync(struct stnlcd_ctrl *ctrl)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;
	unsigned int us = umax(HD44780_FUNCTION_US, hd44780_longest_us(ctrl, HD44780_COMMAND_US));
	unsigned int home_us = hd44780_longest_us(ctrl, priv->home_us);
	u8 function_8bit = priv->function | HD44780_FUNCTION_8BIT;

	ctrl->bus->exec_time = (struct stnlcd_exec_time) { };
	stnlcd_bus_wait(ctrl->bus, home_us);

	hd44780_strobe_function(ctrl, function_8bit, umax(HD44780_FIRST_FUNCTION_US, home_us));
	hd44780_strobe_function(ctrl, function_8bit, us);
	hd44780_strobe_function(ctrl, function_8bit, us);
	if (ctrl->bus->four_bit)
		hd44780_strobe_function(ctrl, priv->function, us);

	stnlcd_bus_command(ctrl->bus, priv->function);
	hd44780_wait(ctrl, HD44780_COMMAND_US);
	hd44780_set_exec_time(ctrl);
}

/* The chip has no power save mode. The wait lets it finish before VDD is switched off. */
void stnlcd_hd44780_sleep(struct stnlcd_ctrl *ctrl)
{
	stnlcd_bus_command(ctrl->bus, HD44780_DISPLAY);
	hd44780_wait(ctrl, HD44780_COMMAND_US);
}

void stnlcd_hd44780_start(struct stnlcd_ctrl *ctrl, const struct stnlcd_contrast *contrast,
			  bool cold)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;

	stnlcd_bus_command(ctrl->bus, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);

	/* This undoes a display shift, and unlike "clear" it blanks nothing. */
	stnlcd_bus_command(ctrl->bus, HD44780_HOME);
	hd44780_wait(ctrl, priv->home_us);
}

void stnlcd_hd44780_set_view(struct stnlcd_ctrl *ctrl, const struct stnlcd_view *view)
{
	stnlcd_set_register(ctrl, HD44780_REG_DISPLAY, HD44780_DISPLAY |
			    (view->visible ? HD44780_DISPLAY_ON : 0) |
			    (view->cursor ? HD44780_DISPLAY_CURSOR : 0) |
			    (view->blink ? HD44780_DISPLAY_BLINK : 0));
}

u8 stnlcd_hd44780_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address)
{
	return address < ctrl->text.cgram_address ? 0xff : STNLCD_GLYPH_BITS;
}

/* Not every datasheet says where the counter goes at the end of an address range or a RAM. */
u16 stnlcd_hd44780_advance(const struct stnlcd_ctrl *ctrl, u16 address)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;

	address++;
	if (address == priv->range_cells || address == ctrl->text.cgram_address ||
	    address == ctrl->chip->ram_size)
		return STNLCD_NO_ADDRESS;

	return address;
}

void stnlcd_hd44780_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	const struct stnlcd_hd44780 *priv = ctrl->priv;
	u8 command = HD44780_DDRAM_ADDRESS | address;

	if (address >= ctrl->text.cgram_address)
		command = HD44780_CGRAM_ADDRESS | (address - ctrl->text.cgram_address);
	else if (address >= priv->range_cells && (priv->function & HD44780_FUNCTION_TWO_RANGES))
		command += HD44780_DDRAM_SECOND_RANGE - priv->range_cells;

	stnlcd_bus_command(ctrl->bus, command);
}

/* These timings are for a VDD of 2.7 V to 4.5 V. */
const struct stnlcd_parallel_timing stnlcd_hd44780_6800 = {
	.cycle_ns = 1000,	/* tC */
	.active_ns = 450,	/* tW */
	.read_ns = 450,		/* tW */
	.idle_ns = 450,		/* tW */
	.setup_ns = 60,		/* tSU1 */
	.data_setup_ns = 195,	/* tSU2 */
	.hold_ns = 20,		/* tH1 */
	.access_ns = 360,	/* tD */
};
