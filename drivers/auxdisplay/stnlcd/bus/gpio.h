/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A parallel bus, as gpio-probe.c sets it up for gpio.c.
 */
#ifndef STNLCD_GPIO_H
#define STNLCD_GPIO_H

#include "bus.h"

struct gpio_descs;

/**
 * struct stnlcd_gpio - a parallel bus
 * @bus: the common part
 * @data: DB0-7, or DB4-7
 * @write_lines: the data lines and then @write_strobe, to move them in one access
 * @rs: register select
 * @cs: chip select, or NULL
 * @rw: R/W of a 6800 bus, or NULL
 * @write_strobe: E or /WR
 * @read_strobe: E, /RD or NULL
 * @data_elsewhere: mask of the data lines that are not on @write_strobe's controller
 * @setup_ns: the time from the control lines to a strobe
 * @write_ns: the length of a write strobe
 * @write_gap_ns: the pause after a write strobe
 * @read_ns: the length of a read strobe
 * @read_gap_ns: the pause after a read strobe
 * @data_level: the value on the data lines, or -1 if that is not certain
 * @rs_level: the level of @rs, or -1 if that is not certain
 * @data_is_input: the bus is set for a read: data lines may be inputs, and R/W high
 * @active_strobe: the strobe that is active, or NULL
 * @strobe_failed: the call that makes @active_strobe active has failed
 * @strobe_value: the data of the latest write strobe
 * @mid_byte: on four lines, the chip has had the first half of a byte and not the second
 * @pending_nibble: that second half, if the byte is being written
 * @stray_read: the lines rest in a read cycle that the driver did not begin
 * @stray_write: the same for a write cycle; an 8080 bus can rest in both
 *
 * The fields from @data_is_input on record how far a transfer has got, so that recovery
 * can finish it. Recovery goes through the rows that apply from the top down, and reads
 * rather than writes if @data_is_input is set.
 *
 * ============== ==================================== ================================
 * State          How it comes about                   What recovery does
 * ============== ==================================== ================================
 * stray_write    A pull resistor, a reboot or the     Puts the chip's safe byte on the
 *                low lines of VDD off began a write.  lines; the strobe is now active.
 * stray_read     One of the same began a read.        Takes that strobe as active.
 * strobe_failed  The strobe may be active or not.     Makes it active again.
 * active_strobe  An error came during the strobe.     Ends the strobe.
 * mid_byte       An error came between two halves.    Sends the second half.
 * ============== ==================================== ================================
 */
struct stnlcd_gpio {
	struct stnlcd_bus bus;
	struct gpio_descs *data;
	struct gpio_desc *write_lines[BITS_PER_BYTE + 1];
	struct gpio_desc *rs;
	struct gpio_desc *cs;
	struct gpio_desc *rw;
	struct gpio_desc *write_strobe;
	struct gpio_desc *read_strobe;
	unsigned long data_elsewhere;
	unsigned int setup_ns;
	unsigned int write_ns;
	unsigned int write_gap_ns;
	unsigned int read_ns;
	unsigned int read_gap_ns;
	int data_level;
	int rs_level;
	bool data_is_input;
	struct gpio_desc *active_strobe;
	bool strobe_failed;
	u8 strobe_value;
	bool mid_byte;
	u8 pending_nibble;
	bool stray_read;
	bool stray_write;
};

extern const struct stnlcd_bus_ops stnlcd_gpio_ops;

#endif /* STNLCD_GPIO_H */
