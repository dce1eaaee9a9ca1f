/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The buses: how bytes reach a chip, whichever chip it is.
 */
#ifndef STNLCD_BUS_H
#define STNLCD_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;
struct i2c_client;
struct spi_device;
struct stnlcd_bus;

/**
 * DOC: Buses
 *
 * Every chip takes two kinds of byte, commands and data, and tells them apart
 * by its register select pin, RS.
 *
 * A parallel bus puts a byte on eight lines, or its two halves on four, and
 * pulses a strobe. In the 6800 style one strobe (E) serves both directions and
 * R/W picks one. In the 8080 style each direction has its own (/WR and /RD).
 *
 * A serial bus is SPI, with RS on a GPIO. RS cannot change within a message,
 * so each change costs one. In 3-pin mode there is no RS, and the chip's own
 * code announces data with a command.
 *
 * An I2C backpack is a 4-bit 6800 bus on the pins of an expander. It is so slow
 * that the bytes on the wire serve as the waits between a chip's instructions.
 *
 * Writes are queued, so that consecutive bytes of one kind are sent together. The
 * first error is kept, and turns every later call into a no-op until
 * stnlcd_bus_commit() reports it. A chip's sequence therefore needs no error
 * handling of its own, and never runs on past a byte that was lost.
 *
 * All calls may sleep, and the caller serialises them.
 */

/* These flags say what a chip's buses can do, beyond what its timings imply. */
#define STNLCD_WIRE_4BIT		BIT(0)
#define STNLCD_WIRE_3PIN		BIT(1)
#define STNLCD_WIRE_LSB_FIRST		BIT(2)
#define STNLCD_WIRE_PARALLEL_READ	BIT(3)
#define STNLCD_WIRE_SERIAL_READ		BIT(4)
#define STNLCD_WIRE_READ_LOW_FIRST	BIT(5)
#define STNLCD_WIRE_RESET		BIT(6)
#define STNLCD_WIRE_RESET_EDGE		BIT(7)	/* either edge resets; no level holds it */
#define STNLCD_WIRE_BACKPACK		BIT(8)

/**
 * struct stnlcd_parallel_timing - the shortest times of a parallel cycle
 * @cycle_ns: from one strobe to the next
 * @active_ns: the strobe of a write
 * @read_ns: the strobe of a read
 * @idle_ns: between two strobes
 * @setup_ns: RS, R/W and chip select before the strobe starts
 * @data_setup_ns: data before the strobe ends
 * @hold_ns: any line after the strobe ends
 * @access_ns: the longest that the chip takes to drive the data lines
 * @release_ns: the longest that it takes to let go of them
 */
struct stnlcd_parallel_timing {
	u16 cycle_ns;
	u16 active_ns;
	u16 read_ns;
	u16 idle_ns;
	u16 setup_ns;
	u16 data_setup_ns;
	u16 hold_ns;
	u16 access_ns;
	u16 release_ns;
};

/**
 * struct stnlcd_serial_timing - the limits of a serial bus
 * @max_hz: the fastest clock
 * @low_vdd_uv: the supply voltage below which @low_vdd_max_hz applies, or 0
 * @low_vdd_max_hz: the fastest clock on such a supply
 * @setup_ns: chip select and RS before the first clock
 * @hold_ns: chip select and RS after the last clock
 */
struct stnlcd_serial_timing {
	u32 max_hz;
	u32 low_vdd_uv;
	u32 low_vdd_max_hz;
	u16 setup_ns;
	u16 hold_ns;
};

/**
 * struct stnlcd_wiring - the buses that a chip has
 * @m6800: timings of the 6800 bus, which every chip has
 * @i8080: timings of the 8080 bus, or NULL
 * @serial: timings of the serial bus, or NULL
 * @flags: STNLCD_WIRE_* bits
 * @safe_byte: a byte that does no harm as a command or as data, whole or in halves.
 *	It fills a bus cycle that the driver has to complete but did not ask for.
 * @safe_byte_undo: on SPI, where that byte is 00, a command that undoes it; or 0
 * @first_byte_us: the longest that the chip takes to execute @safe_byte
 * @reset_us: the shortest reset pulse
 * @after_reset_us: how long the chip ignores the bus after a reset, or 0
 */
struct stnlcd_wiring {
	const struct stnlcd_parallel_timing *m6800;
	const struct stnlcd_parallel_timing *i8080;
	const struct stnlcd_serial_timing *serial;
	unsigned int flags;
	u8 safe_byte;
	u8 safe_byte_undo;
	u32 first_byte_us;
	u32 reset_us;
	u32 after_reset_us;
};

/**
 * struct stnlcd_exec_time - for a chip that needs time to execute each byte
 * @command_us: the wait after a command
 * @data_us: the wait after a data byte
 * @busy_flag: if not 0, the status bit that is polled until clear after a wait
 * @after_busy_us: the wait after that bit clears
 */
struct stnlcd_exec_time {
	u16 command_us;
	u16 data_us;
	u8 busy_flag;
	u8 after_busy_us;
};

/**
 * struct stnlcd_bus_ops - what moves the pins; each returns 0 or an errno
 * @write: send bytes of one kind from a buffer that is safe for DMA, and
 *	which it may overwrite
 * @read: receive bytes of one kind into such a buffer
 * @write_nibble: send half a command (4-bit buses only)
 * @set_backlight: switch a backlight that is on the bus's own pins (optional)
 * @recover: finish the byte that an error interrupted, or that the lines' levels
 *	at rest began (optional)
 * @flush_posted: wait until the writes that are posted to the lines' controller are done
 *	(optional)
 * @release: let other devices use the bus until the next byte (optional; cannot fail)
 * @lower_lines: drive no line high until @recover is called (optional)
 */
struct stnlcd_bus_ops {
	int (*write)(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len);
	int (*read)(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len);
	int (*write_nibble)(struct stnlcd_bus *bus, u8 nibble);
	int (*set_backlight)(struct stnlcd_bus *bus, bool on);
	int (*recover)(struct stnlcd_bus *bus);
	int (*flush_posted)(struct stnlcd_bus *bus);
	void (*release)(struct stnlcd_bus *bus);
	int (*lower_lines)(struct stnlcd_bus *bus);
};

/**
 * struct stnlcd_bus - one chip's connection
 * @dev: the SPI, I2C or platform device
 * @name: the kind of bus, for the log
 * @ops: the bus's own code
 * @wiring: the chip's limits
 * @reset: the reset line, or NULL
 * @four_bit: bytes travel as two nibbles
 * @three_pin: there is no RS line
 * @readable: the device tree allows reading from the chip
 * @pads: the ops keep to @exec_time themselves, by padding, and never poll a busy flag
 * @inserts_zeros: the bus may send the command 00 of its own accord, before the first
 *	byte after a wait or a commit
 * @byte_ns: roughly how long one byte takes
 * @rs_change_ns: roughly how long one change of RS takes
 * @exec_time: execution times, set by the chip's code; all 0 if it has none
 * @ready_at: when the chip will have executed the last byte
 * @queue: bytes not sent yet
 * @queue_size: the most bytes that can be sent in one piece
 * @queued: how many bytes are waiting
 * @queued_rs: they are data rather than commands
 * @error: the first error since the last commit
 * @missed_wait_us: the wait after a command that was skipped because of an error
 */
struct stnlcd_bus {
	struct device *dev;
	const char *name;
	const struct stnlcd_bus_ops *ops;
	const struct stnlcd_wiring *wiring;
	struct gpio_desc *reset;
	bool four_bit;
	bool three_pin;
	bool readable;
	bool pads;
	bool inserts_zeros;
	u32 byte_ns;
	u32 rs_change_ns;
	struct stnlcd_exec_time exec_time;
	ktime_t ready_at;
	u8 *queue;
	size_t queue_size;
	size_t queued;
	bool queued_rs;
	int error;
	unsigned int missed_wait_us;
};

struct stnlcd_bus *devm_stnlcd_gpio_bus(struct device *dev, const struct stnlcd_wiring *wiring);
struct stnlcd_bus *devm_stnlcd_spi_bus(struct spi_device *spi, const struct stnlcd_wiring *wiring,
				       int vdd_uv);
struct stnlcd_bus *devm_stnlcd_i2c_bus(struct i2c_client *client,
				       const struct stnlcd_wiring *wiring, u32 power_on_us);
int stnlcd_bus_init(struct stnlcd_bus *bus, size_t queue_size);

void stnlcd_bus_command(struct stnlcd_bus *bus, u8 command);
void stnlcd_bus_command2(struct stnlcd_bus *bus, u8 command, u8 argument);
void stnlcd_bus_nibble(struct stnlcd_bus *bus, u8 nibble);
void stnlcd_bus_data(struct stnlcd_bus *bus, const u8 *data, size_t len);
size_t stnlcd_bus_reserve(struct stnlcd_bus *bus, size_t len);
void stnlcd_bus_read(struct stnlcd_bus *bus, bool rs, size_t skip, u8 *buf, size_t len);
void stnlcd_bus_wait(struct stnlcd_bus *bus, unsigned int us);
void stnlcd_bus_set_backlight(struct stnlcd_bus *bus, bool on);
void stnlcd_bus_recover(struct stnlcd_bus *bus);
void stnlcd_bus_hold_reset(struct stnlcd_bus *bus);
void stnlcd_bus_reset(struct stnlcd_bus *bus);
void stnlcd_bus_lower_lines(struct stnlcd_bus *bus);
void stnlcd_bus_power_on(struct stnlcd_bus *bus, unsigned int us);
int stnlcd_bus_commit(struct stnlcd_bus *bus);

#endif /* STNLCD_BUS_H */
