/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An I2C backpack, as i2c-probe.c sets it up for i2c.c.
 */
#ifndef STNLCD_I2C_H
#define STNLCD_I2C_H

#include "bus.h"

struct i2c_client;

/* The lines of a backpack, in the order of the property samsung,backpack-pins. */
enum stnlcd_i2c_line {
	STNLCD_I2C_RS,
	STNLCD_I2C_RW,
	STNLCD_I2C_E,
	STNLCD_I2C_BACKLIGHT,
	STNLCD_I2C_DB4,
	STNLCD_I2C_LINES = STNLCD_I2C_DB4 + 4
};

/**
 * struct stnlcd_i2c - an I2C backpack
 * @bus: the common part
 * @client: the expander
 * @pins: the expander's pin for each &enum stnlcd_i2c_line
 * @inverted: mask of the lines that are active while their pin is low
 * @wire_ns: the least time that a byte takes on the I2C bus
 * @power_on_us: how long the chip ignores its pins after it gets power
 * @lines: mask of the lines that are active once @message has been sent
 * @backlight: the backlight should be on
 * @checked: the expander has been read since the bus was last released
 * @silence_logged: the log has said that the expander does not answer
 * @error: the first error of the bus operation that is under way
 * @max_len: the most bytes that a message may have
 * @len: how many bytes @message has so far
 * @message: the bytes that are to be sent next
 */
struct stnlcd_i2c {
	struct stnlcd_bus bus;
	struct i2c_client *client;
	u32 pins[STNLCD_I2C_LINES];
	u8 inverted;
	u32 wire_ns;
	u32 power_on_us;
	u8 lines;
	bool backlight;
	bool checked;
	bool silence_logged;
	int error;
	size_t max_len;
	size_t len;
	u8 message[] __counted_by(max_len);
};

extern const struct stnlcd_bus_ops stnlcd_i2c_ops;

#endif /* STNLCD_I2C_H */
