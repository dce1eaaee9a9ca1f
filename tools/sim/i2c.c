// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter with a backpack on it: a PCF8574 whose pins go to the model, from P0
 * on, as the node's expander-lines say.
 *
 * A high pin is only pulled up, so the chip may take it low, but a low one fights the
 * chip. All are high at first, which holds the chip in a data read, and gpio-pcf857x
 * only reads at its probe. So E has to fall before any other line does. Mainline's
 * hd44780 takes the data lines first, which is four violations.
 *
 * The other properties:
 *
 * clock-frequency	The clock of the bus, 100 kHz by default.
 * secret-clock-hz	The same, where a driver is not to know it.
 * expander-address	0x27 by default.
 * backlight-active-low	The backlight is on while its pin is low.
 * mux-address		The expander is behind channel 0 of a PCA9546 at this address.
 * max-write-len	The adapter refuses a longer message.
 * smbus-only		The adapter can only send and receive a byte and write an I2C block.
 * no-i2c-block		With smbus-only, it cannot write that block either.
 * vdd-wired		The backpack has no power until it is plugged in through debugfs.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define SIM_EXPANDER_PINS	8
#define SIM_EXPANDER_ADDRESS	0x27

/* Eight bits and the acknowledge. A start or a stop takes one more. */
#define SIM_I2C_BYTE_CLOCKS	9

/* A wait that is shorter than this is not worth a sleep. */
#define SIM_I2C_SPIN_NS		(30 * NSEC_PER_USEC)

/**
 * struct sim_i2c - the adapter and its expander; the adapter's lock guards it
 * @adapter: the bus
 * @sim: its panel
 * @clock_ns: the period of SCL
 * @wire_at: how far the transfer under way has come
 * @address: of the expander
 * @lines: the line that each of its pins goes to
 * @inverted: mask of the lines that are active while their pin is low
 * @quirks: the adapter's limits
 * @functionality: what the adapter can do
 * @mux_address: the address of the mux, or 0
 * @mux_channels: mask of the channels that the mux connects
 * @powered: the backpack has power; the panel's lock guards this and @latch
 * @latch: the byte last written
 */
struct sim_i2c {
	struct i2c_adapter adapter;
	struct sim *sim;
	u32 clock_ns;
	u64 wire_at;
	u32 address;
	u32 lines[SIM_EXPANDER_PINS];
	u32 inverted;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 mux_address;
	u8 mux_channels;
	bool powered;
	u8 latch;
};

/* Return: the lines that the pins in @pins go to. */
static u32 sim_i2c_lines(const struct sim_i2c *i2c, unsigned long pins)
{
	unsigned int pin;
	u32 lines = 0;

	for_each_set_bit(pin, &pins, SIM_EXPANDER_PINS)
		lines |= BIT(i2c->lines[pin]);

	return lines;
}

/* The chip sees the time on the wire, however late the sleep ends. */
static void sim_i2c_wait(const struct sim_i2c *i2c, unsigned int clocks)
{
	u64 until = i2c->wire_at + (u64)clocks * i2c->clock_ns;
	s64 left = until - ktime_get_ns();

	if (left > SIM_I2C_SPIN_NS) {
		unsigned long us = div_u64(left, NSEC_PER_USEC);

		usleep_range(us, us + 1);
	}
	while (ktime_get_ns() < until)
		cpu_relax();
}

static void sim_i2c_clock(struct sim_i2c *i2c, unsigned int clocks)
{
	sim_i2c_wait(i2c, clocks);
	i2c->wire_at += (u64)clocks * i2c->clock_ns;
}

/* All eight pins change together, at the byte's acknowledge. */
static void sim_i2c_write(struct sim_i2c *i2c, u8 byte)
{
	u32 lines = sim_i2c_lines(i2c, U8_MAX);
	struct sim *sim = i2c->sim;

	sim_i2c_clock(i2c, SIM_I2C_BYTE_CLOCKS);

	spin_lock_irq(&sim->lock);
	if (i2c->powered) {
		i2c->latch = byte;
		sim_drive(sim, i2c->wire_at, lines, lines,
			  sim_i2c_lines(i2c, byte) ^ i2c->inverted);
		sim->counters.i2c_writes++;
	}
	spin_unlock_irq(&sim->lock);
}

/* The pins are sampled before the byte. One is high unless either side takes it low. */
static u8 sim_i2c_read(struct sim_i2c *i2c)
{
	struct sim *sim = i2c->sim;
	unsigned int pin;
	u32 lines, low;
	u8 byte;

	spin_lock_irq(&sim->lock);
	byte = i2c->latch;
	lines = sim_i2c_lines(i2c, byte) & ~BIT(SIM_BACKLIGHT);
	low = lines & ~lcdm_get_pins(sim->model, i2c->wire_at, lines);
	sim->counters.i2c_reads++;
	spin_unlock_irq(&sim->lock);

	for (pin = 0; pin < SIM_EXPANDER_PINS; pin++)
		if (low & BIT(i2c->lines[pin]))
			byte &= ~BIT(pin);
	sim_i2c_clock(i2c, SIM_I2C_BYTE_CLOCKS);

	return byte;
}

static void sim_i2c_mux_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	for (unsigned int i = 0; i < msg->len; i++) {
		sim_i2c_clock(i2c, SIM_I2C_BYTE_CLOCKS);
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = i2c->mux_channels;
		else
			i2c->mux_channels = msg->buf[i];
	}
}

/* @allowed counts down the data bytes that pass before the transfer fails. */
static int sim_i2c_message(struct sim_i2c *i2c, struct i2c_msg *msg, u32 *allowed)
{
	unsigned int i;

	sim_i2c_clock(i2c, 1 + SIM_I2C_BYTE_CLOCKS);
	if (i2c->mux_address && msg->addr == i2c->mux_address) {
		sim_i2c_mux_message(i2c, msg);
		return 0;
	}

	/* This is a Pi's error for an address that is not acknowledged. */
	if (msg->addr != i2c->address || !READ_ONCE(i2c->powered) ||
	    (i2c->mux_address && !(i2c->mux_channels & BIT(0))))
		return -EREMOTEIO;

	/* One sleep for the whole message costs the emulator far less than a spin for each byte. */
	if (!(msg->flags & I2C_M_RD))
		sim_i2c_wait(i2c, min_t(u32, msg->len, *allowed) * SIM_I2C_BYTE_CLOCKS);

	for (i = 0; i < msg->len && *allowed; i++, --*allowed) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_i2c_read(i2c);
		else
			sim_i2c_write(i2c, msg->buf[i]);
	}

	return 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	struct sim *sim = i2c->sim;
	u64 began = ktime_get_ns();
	int i, ret = 0;
	u32 allowed;
	bool fails;

	sim_check_context(sim, "the I2C adapter is used");
	if (preempt_count() || irqs_disabled())
		return -EIO;

	spin_lock_irq(&sim->lock);
	sim_land_write(sim, began);
	sim->counters.i2c_transfers++;
	fails = sim_access_fails(sim, SIM_TARGET_I2C);
	allowed = fails ? sim->faults[SIM_TARGET_I2C].sent : U32_MAX;
	spin_unlock_irq(&sim->lock);

	i2c->wire_at = began;
	for (i = 0; i < count && !ret; i++)
		ret = sim_i2c_message(i2c, &msgs[i], &allowed);
	sim_i2c_clock(i2c, 1);

	spin_lock_irq(&sim->lock);
	sim->counters.i2c_wire_ns += i2c->wire_at - began;
	sim->counters.i2c_longest_ns = max(sim->counters.i2c_longest_ns, i2c->wire_at - began);
	spin_unlock_irq(&sim->lock);

	return fails ? -EIO : ret ?: count;
}

static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };
	int ret;

	if (size == I2C_SMBUS_BYTE && direction == I2C_SMBUS_READ) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && direction == I2C_SMBUS_WRITE &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) &&
		   data->block[0] && data->block[0] <= I2C_SMBUS_BLOCK_MAX) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	ret = sim_i2c_transfer(adapter, &msg, 1);

	return min(ret, 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return i2c->functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

/* Every pin starts high. The model has pulls that do the same, so the host is not blamed. */
static void sim_i2c_set_power(struct sim_i2c *i2c, bool on)
{
	u32 lines = sim_i2c_lines(i2c, U8_MAX);
	u64 now = ktime_get_ns();

	WRITE_ONCE(i2c->powered, on);
	i2c->latch = U8_MAX;
	sim_drive(i2c->sim, now, BIT(SIM_VDD), BIT(SIM_VDD), on ? BIT(SIM_VDD) : 0);
	sim_drive(i2c->sim, now, lines, on ? lines : 0, lines ^ i2c->inverted);
}

/* @request is "in" or "out". The expander and the chip get their power together. */
int sim_i2c_plug(struct sim *sim, const char *request)
{
	bool in = sysfs_streq(request, "in");

	if (!in && !sysfs_streq(request, "out"))
		return -EINVAL;
	if (!sim->i2c || !(lcdm_get_config(sim->model)->wired & BIT(SIM_VDD)))
		return -EOPNOTSUPP;

	if (in != sim->i2c->powered)
		sim_i2c_set_power(sim->i2c, in);

	return 0;
}

static void sim_i2c_read_limits(struct sim_i2c *i2c, struct device *dev)
{
	u32 len = 0;

	device_property_read_u32(dev, "max-write-len", &len);
	i2c->quirks.max_write_len = len;
	i2c->adapter.quirks = &i2c->quirks;

	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (!device_property_read_bool(dev, "smbus-only"))
		return;

	i2c->adapter.algo = &sim_smbus_algorithm;
	i2c->functionality = I2C_FUNC_SMBUS_BYTE;
	if (!device_property_read_bool(dev, "no-i2c-block"))
		i2c->functionality |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
}

static int sim_i2c_read_board(struct sim_i2c *i2c, struct device *dev)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	unsigned int pin;
	int ret;

	ret = device_property_read_u32_array(dev, "expander-lines", i2c->lines, SIM_EXPANDER_PINS);
	if (ret)
		return ret;

	for (pin = 0; pin < SIM_EXPANDER_PINS; pin++)
		if (i2c->lines[pin] > SIM_BACKLIGHT)
			return -EINVAL;

	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "secret-clock-hz", &hz);
	if (hz < 1000 || hz > I2C_MAX_FAST_MODE_PLUS_FREQ)
		return -EINVAL;

	i2c->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
	i2c->address = SIM_EXPANDER_ADDRESS;
	device_property_read_u32(dev, "expander-address", &i2c->address);
	device_property_read_u32(dev, "mux-address", &i2c->mux_address);
	if (device_property_read_bool(dev, "backlight-active-low"))
		i2c->inverted = BIT(SIM_BACKLIGHT);

	return 0;
}

int sim_add_i2c(struct sim *sim)
{
	struct device *dev = sim->dev;
	struct sim_i2c *i2c;
	bool plugged;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	ret = sim_i2c_read_board(i2c, dev);
	if (ret)
		return ret;

	i2c->sim = sim;
	sim->i2c = i2c;

	plugged = !device_property_read_bool(dev, "vdd-wired");
	spin_lock_irq(&sim->lock);
	sim_i2c_set_power(i2c, plugged);
	spin_unlock_irq(&sim->lock);

	sim_i2c_read_limits(i2c, dev);
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = dev;
	device_set_node(&i2c->adapter.dev, dev_fwnode(dev));
	strscpy(i2c->adapter.name, sim->label);
	i2c_set_adapdata(&i2c->adapter, i2c);

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
