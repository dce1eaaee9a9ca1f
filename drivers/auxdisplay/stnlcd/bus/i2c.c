// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C backpack: a PCF8574 expander whose eight pins are a 4-bit 6800 bus and the
 * switch of the backlight.
 *
 * The expander has no registers. Each byte of a message sets all of its pins, so one
 * message can carry many strobes. A byte takes longer than any set-up or hold time of the
 * chip. Where the chip needs more time than that to execute, a byte is repeated.
 *
 * A pin that is set high is only pulled up, so the chip can drive it in a read.
 */
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/i2c.h>

#include "i2c.h"

#define LINE_RS		BIT(STNLCD_I2C_RS)
#define LINE_RW		BIT(STNLCD_I2C_RW)
#define LINE_E		BIT(STNLCD_I2C_E)
#define LINE_BACKLIGHT	BIT(STNLCD_I2C_BACKLIGHT)
#define LINES_DATA	GENMASK(STNLCD_I2C_LINES - 1, STNLCD_I2C_DB4)
#define LINES_CONTROL	(LINE_RS | LINE_RW | LINE_E)

static struct stnlcd_i2c *to_stnlcd_i2c(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_i2c, bus);
}

/*
 * Send the message so far. An SMBus adapter takes its first byte for a command. Its own
 * block write would also send a count, which would reach the pins, so it is never used.
 */
static void stnlcd_i2c_send(struct stnlcd_i2c *i2c)
{
	struct i2c_client *client = i2c->client;
	size_t len = i2c->len;
	int ret;

	i2c->len = 0;
	if (!len || i2c->error)
		return;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, i2c->message, len);
		if (ret >= 0)
			ret = ret == len ? 0 : -EIO;
	} else if (len == 1) {
		ret = i2c_smbus_write_byte(client, i2c->message[0]);
	} else {
		ret = i2c_smbus_write_i2c_block_data(client, i2c->message[0], len - 1,
						     i2c->message + 1);
	}
	i2c->error = ret;
}

/* Every operation ends with this, which returns its first error. */
static int stnlcd_i2c_finish(struct stnlcd_i2c *i2c)
{
	int ret;

	stnlcd_i2c_send(i2c);
	ret = i2c->error;
	i2c->error = 0;

	return ret;
}

/* Add a byte that makes @lines active. The backlight keeps the state that it should have. */
static void stnlcd_i2c_put(struct stnlcd_i2c *i2c, u8 lines)
{
	u8 byte = 0;

	i2c->lines = (lines & ~LINE_BACKLIGHT) | (i2c->backlight ? LINE_BACKLIGHT : 0);
	for (unsigned int line = 0; line < STNLCD_I2C_LINES; line++)
		if ((i2c->lines ^ i2c->inverted) & BIT(line))
			byte |= BIT(i2c->pins[line]);

	i2c->message[i2c->len++] = byte;
	if (i2c->len == i2c->max_len)
		stnlcd_i2c_send(i2c);
}

/* Send the message so far, and return the lines whose pins are high, or 0 after an error. */
static u8 stnlcd_i2c_get(struct stnlcd_i2c *i2c)
{
	u8 lines = 0;
	int byte;

	stnlcd_i2c_send(i2c);
	if (i2c->error)
		return 0;

	byte = i2c_smbus_read_byte(i2c->client);
	if (byte < 0) {
		i2c->error = byte;
		return 0;
	}

	for (unsigned int line = 0; line < STNLCD_I2C_LINES; line++)
		if (byte & BIT(i2c->pins[line]))
			lines |= BIT(line);

	return lines;
}

/* After power-up every pin is high. The driver itself always leaves E low. */
static bool stnlcd_i2c_just_powered(u8 lines)
{
	return (lines & LINES_CONTROL) == LINES_CONTROL;
}

/*
 * Set RS and R/W, a byte ahead of the strobe that they apply to.
 *
 * A module that was unplugged and plugged in between two updates would take every write
 * and show nothing. So an update first reads the pins, and an error restarts the chip.
 */
static void stnlcd_i2c_begin(struct stnlcd_i2c *i2c, u8 control)
{
	if (!i2c->checked && stnlcd_i2c_just_powered(stnlcd_i2c_get(i2c))) {
		dev_warn_ratelimited(i2c->bus.dev, "the backpack has been without power\n");
		i2c->error = -EIO;
	}
	i2c->checked = true;

	if ((i2c->lines & LINES_CONTROL) != control)
		stnlcd_i2c_put(i2c, control | LINES_DATA);
}

/* The data is set as E rises, and stays as E falls. */
static void stnlcd_i2c_write_cycle(struct stnlcd_i2c *i2c, u8 nibble)
{
	u8 lines = (i2c->lines & LINES_CONTROL) | nibble << STNLCD_I2C_DB4;

	stnlcd_i2c_put(i2c, lines | LINE_E);
	stnlcd_i2c_put(i2c, lines);
}

static u8 stnlcd_i2c_read_cycle(struct stnlcd_i2c *i2c)
{
	u8 idle = i2c->lines;
	u8 lines;

	stnlcd_i2c_put(i2c, idle | LINE_E);
	lines = stnlcd_i2c_get(i2c);
	stnlcd_i2c_put(i2c, idle);

	return lines >> STNLCD_I2C_DB4;
}

/* Let the chip execute a byte. The next strobe starts one byte after this padding ends. */
static void stnlcd_i2c_pad(struct stnlcd_i2c *i2c, bool rs)
{
	const struct stnlcd_exec_time *time = &i2c->bus.exec_time;
	u32 busy_ns = (rs ? time->data_us : time->command_us) * NSEC_PER_USEC;

	for (u32 ns = i2c->wire_ns; ns < busy_ns; ns += i2c->wire_ns)
		stnlcd_i2c_put(i2c, i2c->lines);
}

static int stnlcd_i2c_write(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_i2c *i2c = to_stnlcd_i2c(bus);

	stnlcd_i2c_begin(i2c, rs ? LINE_RS : 0);
	for (size_t i = 0; i < len; i++) {
		stnlcd_i2c_write_cycle(i2c, buf[i] >> 4);
		stnlcd_i2c_write_cycle(i2c, buf[i] & 0x0f);
		stnlcd_i2c_pad(i2c, rs);
	}

	return stnlcd_i2c_finish(i2c);
}

static int stnlcd_i2c_read(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_i2c *i2c = to_stnlcd_i2c(bus);

	stnlcd_i2c_begin(i2c, (rs ? LINE_RS : 0) | LINE_RW);
	for (size_t i = 0; i < len; i++) {
		buf[i] = stnlcd_i2c_read_cycle(i2c) << 4;
		buf[i] |= stnlcd_i2c_read_cycle(i2c);
		stnlcd_i2c_pad(i2c, rs);
	}

	return stnlcd_i2c_finish(i2c);
}

static int stnlcd_i2c_write_nibble(struct stnlcd_bus *bus, u8 nibble)
{
	struct stnlcd_i2c *i2c = to_stnlcd_i2c(bus);

	stnlcd_i2c_begin(i2c, 0);
	stnlcd_i2c_write_cycle(i2c, nibble);

	return stnlcd_i2c_finish(i2c);
}

static int stnlcd_i2c_set_backlight(struct stnlcd_bus *bus, bool on)
{
	struct stnlcd_i2c *i2c = to_stnlcd_i2c(bus);

	i2c->backlight = on;
	if (on != !!(i2c->lines & LINE_BACKLIGHT)) {
		stnlcd_i2c_begin(i2c, i2c->lines & LINES_CONTROL);
		stnlcd_i2c_put(i2c, i2c->lines);
	}

	return stnlcd_i2c_finish(i2c);
}

/*
 * A message that fails may have stopped after any byte, so read where the pins are, and
 * take E low while the others stay. The pins cannot tell whether the chip then has half of
 * a byte. The chip's resync op, which always follows, covers both cases.
 */
static int stnlcd_i2c_recover(struct stnlcd_bus *bus)
{
	struct stnlcd_i2c *i2c = to_stnlcd_i2c(bus);
	u8 lines = stnlcd_i2c_get(i2c);
	int ret = stnlcd_i2c_finish(i2c);

	if (ret) {
		if (!i2c->silence_logged)
			dev_err(bus->dev,
				"nothing answers at address 0x%02x (%pe); the usual ones are 0x27 and 0x3f\n",
				i2c->client->addr, ERR_PTR(ret));
		i2c->silence_logged = true;

		/* Adapters differ in their error for an address that is not acknowledged. */
		return -ENXIO;
	}

	/* After power-up, the expander answers sooner than the chip is ready. */
	if (stnlcd_i2c_just_powered(lines))
		fsleep(i2c->power_on_us);
	i2c->checked = true;

	/* In a read, the levels of the data lines are the chip's, and must not be driven. */
	if (lines & LINE_RW)
		lines |= LINES_DATA;
	stnlcd_i2c_put(i2c, lines & ~LINE_E);

	return stnlcd_i2c_finish(i2c);
}

static void stnlcd_i2c_release(struct stnlcd_bus *bus)
{
	to_stnlcd_i2c(bus)->checked = false;
}

const struct stnlcd_bus_ops stnlcd_i2c_ops = {
	.write = stnlcd_i2c_write,
	.read = stnlcd_i2c_read,
	.write_nibble = stnlcd_i2c_write_nibble,
	.set_backlight = stnlcd_i2c_set_backlight,
	.recover = stnlcd_i2c_recover,
	.release = stnlcd_i2c_release,
};
