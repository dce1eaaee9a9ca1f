// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up an I2C backpack: its pins, and what its adapter allows.
 */
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../property.h"
#include "i2c.h"

#define STNLCD_I2C_QUEUE	64

/* A byte is eight bits and the acknowledge. */
#define STNLCD_I2C_BYTE_CLOCKS	9

/* Other devices on the bus wait for at most one message, which is kept this short. */
#define STNLCD_I2C_MESSAGE_MS	10

/* This holds a run of 40 characters at 400 kHz. A longer buffer would gain nothing. */
#define STNLCD_I2C_MAX_LEN	320U

static int stnlcd_i2c_check(struct i2c_client *client, const struct stnlcd_wiring *wiring)
{
	static const char * const lines[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "wr-gpios", "rd-gpios",
		"cs-gpios", "dc-gpios", NULL
	};
	struct device *dev = &client->dev;

	if (!(wiring->flags & STNLCD_WIRE_BACKPACK))
		return dev_err_probe(dev, -EINVAL,
				     "compatible: must be samsung,ks0066 under an I2C controller\n");

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive single bytes\n");

	return stnlcd_check_all_absent(dev, lines,
				       "must be absent on I2C, where samsung,backpack-pins has the lines");
}

static int stnlcd_i2c_read_pins(struct stnlcd_i2c *i2c)
{
	const char *name = "samsung,backpack-pins";
	struct device *dev = i2c->bus.dev;
	unsigned int line, used = 0;
	bool active_low;
	int ret;

	ret = stnlcd_read_flag(dev, "read-back", &i2c->bus.readable) ?:
	      stnlcd_read_flag(dev, "samsung,backlight-active-low", &active_low);
	if (ret)
		return ret;
	i2c->inverted = active_low ? BIT(STNLCD_I2C_BACKLIGHT) : 0;

	/* The usual board has the lines in the order of the property. */
	for (line = 0; line < STNLCD_I2C_LINES; line++)
		i2c->pins[line] = line;
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) == STNLCD_I2C_LINES &&
	    !device_property_read_u32_array(dev, name, i2c->pins, STNLCD_I2C_LINES))
		for (line = 0; line < STNLCD_I2C_LINES && i2c->pins[line] < BITS_PER_BYTE; line++)
			used |= BIT(i2c->pins[line]);
	if (used != U8_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "%s: must be each of 0 to 7 once, for RS, R/W, E, the backlight and DB4-7\n",
				     name);

	return 0;
}

/* Returns 0 if the clock is unknown. A mux only passes on the clock of the adapter above it. */
static u32 stnlcd_i2c_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

static size_t stnlcd_i2c_max_len(struct i2c_adapter *adapter, u32 hz)
{
	u32 bytes = hz / (MSEC_PER_SEC / STNLCD_I2C_MESSAGE_MS) / STNLCD_I2C_BYTE_CLOCKS;
	u32 len = clamp(bytes, 2U, STNLCD_I2C_MAX_LEN) - 1;	/* one is the address */

	if (adapter->quirks)
		len = min_not_zero(len, (u32)adapter->quirks->max_write_len);
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return len;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min(len, 1U + I2C_SMBUS_BLOCK_MAX);

	return 1;
}

/* @power_on_us is how long the chip ignores its pins after it gets power. */
struct stnlcd_bus *devm_stnlcd_i2c_bus(struct i2c_client *client,
				       const struct stnlcd_wiring *wiring, u32 power_on_us)
{
	u32 hz = stnlcd_i2c_clock_hz(client->adapter);
	struct stnlcd_i2c *i2c;
	size_t max_len;
	int ret;

	ret = stnlcd_i2c_check(client, wiring);
	if (ret)
		return ERR_PTR(ret);

	/* If the clock is unknown, the length suits a slow bus and the padding a fast one. */
	max_len = stnlcd_i2c_max_len(client->adapter, hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	i2c = devm_kzalloc(&client->dev, struct_size(i2c, message, max_len), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->max_len = max_len;
	hz = clamp(hz ?: I2C_MAX_FAST_MODE_FREQ, 1000U, (u32)I2C_MAX_ULTRA_FAST_MODE_FREQ);
	i2c->wire_ns = STNLCD_I2C_BYTE_CLOCKS * (NSEC_PER_SEC / hz);
	i2c->power_on_us = power_on_us;
	i2c->client = client;
	i2c->bus.dev = &client->dev;
	i2c->bus.name = "an I2C backpack";
	i2c->bus.ops = &stnlcd_i2c_ops;
	i2c->bus.wiring = wiring;
	i2c->bus.four_bit = true;
	i2c->bus.pads = true;

	ret = stnlcd_i2c_read_pins(i2c);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_bus_init(&i2c->bus, STNLCD_I2C_QUEUE);
	if (ret)
		return ERR_PTR(ret);

	return &i2c->bus;
}
