// SPDX-License-Identifier: GPL-2.0-only
/*
 * Serial buses on an SPI controller, which need only shift 8 bits, MSB first.
 */
#include <linux/bitrev.h>
#include <linux/spi/spi.h>

#include "line.h"
#include "spi.h"

static void stnlcd_spi_order_bits(const struct stnlcd_bus *bus, u8 *buf, size_t len)
{
	size_t i;

	if (bus->wiring->flags & STNLCD_WIRE_LSB_FIRST)
		for (i = 0; i < len; i++)
			buf[i] = bitrev8(buf[i]);
}

/* The SPI core's chip select delays cover the set-up and hold of these lines. */
static int stnlcd_spi_select(struct stnlcd_spi *serial, bool read, bool rs)
{
	int ret = stnlcd_line_set(serial->rw, read);

	return ret ? ret : stnlcd_line_set(serial->dc, rs);
}

int stnlcd_spi_set_mode(struct spi_device *spi, u32 mode)
{
	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | mode;

	return spi_setup(spi);
}

static void stnlcd_spi_lock(struct stnlcd_spi *serial)
{
	spi_bus_lock(serial->spi->controller);
	serial->locked = true;
}

static void stnlcd_spi_release(struct stnlcd_bus *bus)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);

	if (serial->locked)
		spi_bus_unlock(serial->spi->controller);
	serial->locked = false;
}

/* Send one message. It is a read if @transfer has a receive buffer. */
static int stnlcd_spi_message(struct stnlcd_spi *serial, bool rs, struct spi_transfer transfer)
{
	struct spi_message message;
	int ret;

	ret = stnlcd_spi_select(serial, transfer.rx_buf, rs);
	if (ret)
		return ret;

	spi_message_init_with_transfers(&message, &transfer, 1);

	if (serial->locked)
		return spi_sync_locked(serial->spi, &message);

	return spi_sync(serial->spi, &message);
}

static int stnlcd_spi_command_word(struct stnlcd_spi *serial, u8 word, u8 bits)
{
	*serial->scratch = word;

	return stnlcd_spi_message(serial, false, (struct spi_transfer) {
		.tx_buf = serial->scratch, .len = 1, .bits_per_word = bits,
	});
}

/*
 * The chips sample on the rising edge, so they can be written in mode 0 or mode 3.
 * Mode 0 is the default, because every controller has it and its clock never rises on
 * the way to its idle level.
 *
 * In mode 3 some controllers, such as the Pi 5's, raise the clock only after chip
 * select. The chip counts that as a bit, and a shifted byte can be a test
 * instruction. So a message that does no harm either way goes first, and the bus
 * lock then keeps other devices from lowering the clock again.
 *
 * That message is half a byte, which the chip drops when chip select ends. A
 * controller that shifts only whole bytes sends 00 instead, and sends it in mode 0
 * first, so that the data line is low and the stray bit is a zero too.
 */
static int stnlcd_spi_raise_clock(struct stnlcd_spi *serial)
{
	u8 undo = serial->bus.wiring->safe_byte_undo;
	int ret, restored;

	if (serial->mode != SPI_MODE_3 || serial->locked)
		return 0;

	stnlcd_spi_lock(serial);
	if (!serial->bus.inserts_zeros)
		return stnlcd_spi_command_word(serial, 0, STNLCD_SPI_SHORT_WORD);

	ret = stnlcd_spi_set_mode(serial->spi, SPI_MODE_0);
	if (!ret)
		ret = stnlcd_spi_command_word(serial, 0, BITS_PER_BYTE);
	restored = stnlcd_spi_set_mode(serial->spi, SPI_MODE_3);
	if (ret || restored)
		return ret ? ret : restored;

	ret = stnlcd_spi_command_word(serial, 0, BITS_PER_BYTE);
	if (ret || !undo)
		return ret;

	return stnlcd_spi_command_word(serial, undo, BITS_PER_BYTE);
}

static int stnlcd_spi_write(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);
	struct spi_transfer transfer = { .tx_buf = buf, .len = len };
	int ret;

	stnlcd_spi_order_bits(bus, buf, len);

	ret = stnlcd_spi_raise_clock(serial);
	if (ret)
		return ret;

	return stnlcd_spi_message(serial, rs, transfer);
}

/*
 * A chip drives each bit from a falling edge of the clock, the first bit too, so only mode
 * 3 can read. Coming from mode 0, a status read raises the clock first. It changes nothing
 * in the chip, and its result is thrown away.
 */
static int stnlcd_spi_read_from_mode_0(struct stnlcd_spi *serial, bool rs,
				       struct spi_transfer transfer)
{
	struct spi_transfer status = { .rx_buf = transfer.rx_buf, .len = 1 };
	int ret, restored;

	ret = stnlcd_spi_set_mode(serial->spi, SPI_MODE_3);
	if (!ret) {
		stnlcd_spi_lock(serial);
		ret = stnlcd_spi_message(serial, false, status);
		if (!ret)
			ret = stnlcd_spi_message(serial, rs, transfer);
		stnlcd_spi_release(&serial->bus);
	}
	restored = stnlcd_spi_set_mode(serial->spi, SPI_MODE_0);

	return ret ? ret : restored;
}

static int stnlcd_spi_read(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);
	struct spi_transfer transfer = { .rx_buf = buf, .len = len };
	int ret;

	if (serial->mode == SPI_MODE_3) {
		ret = stnlcd_spi_raise_clock(serial);
		if (!ret)
			ret = stnlcd_spi_message(serial, rs, transfer);
	} else {
		ret = stnlcd_spi_read_from_mode_0(serial, rs, transfer);
	}

	stnlcd_spi_order_bits(bus, buf, len);

	return ret;
}

/* In 3-pin mode the only line is chip select, which an empty message moves. */
static int stnlcd_spi_flush_posted(struct stnlcd_bus *bus)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);

	stnlcd_line_flush(serial->dc);

	return bus->three_pin ? spi_write(serial->spi, NULL, 0) : 0;
}

/* The controller owns chip select, the clock and the data, so only DC and R/W go low. */
static int stnlcd_spi_lower_lines(struct stnlcd_bus *bus)
{
	return stnlcd_spi_select(to_stnlcd_spi(bus), false, false);
}

const struct stnlcd_bus_ops stnlcd_spi_ops = {
	.write = stnlcd_spi_write,
	.read = stnlcd_spi_read,
	.flush_posted = stnlcd_spi_flush_posted,
	.release = stnlcd_spi_release,
	.lower_lines = stnlcd_spi_lower_lines,
};
