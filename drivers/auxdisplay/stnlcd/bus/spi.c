// SPDX-License-Identifier: GPL-2.0-only
/*
 * Serial buses on an SPI controller, which need only shift 8 bits, MSB first.
 */
#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../property.h"
#include "bus.h"
#include "line.h"

/* With RS a message is at most a page. In 3-pin mode it is a whole frame. */
#define STNLCD_SPI_QUEUE	128
#define STNLCD_SPI_QUEUE_3PIN	1024

/* A data byte in 3-pin mode shares its message with two bytes of announcement. */
#define STNLCD_SPI_MIN_MESSAGE	3
/* A byte that is read shares its message with a dummy. */
#define STNLCD_SPI_MIN_READ	2

/* A rough cost of starting a message, which only steers the planner. */
#define STNLCD_SPI_MESSAGE_NS	8000

/**
 * struct stnlcd_spi - a serial bus
 * @bus: the common part
 * @spi: the device
 * @dc: register select, or NULL in 3-pin mode
 * @rw: high for a read, or NULL
 */
struct stnlcd_spi {
	struct stnlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *dc;
	struct gpio_desc *rw;
};

static struct stnlcd_spi *to_stnlcd_spi(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_spi, bus);
}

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

static int stnlcd_spi_write(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);
	int ret;

	stnlcd_spi_order_bits(bus, buf, len);
	ret = stnlcd_spi_select(serial, false, rs);

	return ret ? ret : spi_write(serial->spi, buf, len);
}

/*
 * The chips sample on the rising edge, so modes 0 and 3 both write. Mode 0 is
 * the one that every controller has, and its clock never rises on the way to
 * its idle level. A chip drives each bit, the first too, from a falling edge:
 * only mode 3 reads.
 */
static int stnlcd_spi_set_mode(struct spi_device *spi, u32 mode)
{
	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | mode;

	return spi_setup(spi);
}

static int stnlcd_spi_read_locked(struct stnlcd_spi *serial, bool rs, u8 *buf, size_t len)
{
	struct spi_transfer transfer = { .rx_buf = buf, .len = len };
	struct spi_message message;
	int ret;

	ret = stnlcd_spi_select(serial, true, rs);
	if (ret)
		return ret;

	spi_message_init_with_transfers(&message, &transfer, 1);

	return spi_sync_locked(serial->spi, &message);
}

/*
 * Some controllers, such as the Pi 5's, raise the clock to its idle level only
 * after chip select, and the chip counts that as a bit. So a status read, which
 * changes nothing, goes first and is thrown away. The lock keeps another device
 * from lowering the clock again in between.
 */
static int stnlcd_spi_read(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);
	struct spi_device *spi = serial->spi;
	int ret, restored;

	ret = stnlcd_spi_set_mode(spi, SPI_MODE_3);
	if (!ret) {
		spi_bus_lock(spi->controller);
		ret = stnlcd_spi_read_locked(serial, false, buf, 1);
		if (!ret)
			ret = stnlcd_spi_read_locked(serial, rs, buf, len);
		spi_bus_unlock(spi->controller);
	}
	restored = stnlcd_spi_set_mode(spi, SPI_MODE_0);

	stnlcd_spi_order_bits(bus, buf, len);

	return ret ? ret : restored;
}

/* In 3-pin mode the only line is chip select, which an empty message moves. */
static int stnlcd_spi_touch(struct stnlcd_bus *bus)
{
	struct stnlcd_spi *serial = to_stnlcd_spi(bus);

	stnlcd_line_flush(serial->dc);

	return bus->three_pin ? spi_write(serial->spi, NULL, 0) : 0;
}

/* Chip select, the clock and the data belong to the controller. */
static int stnlcd_spi_park(struct stnlcd_bus *bus)
{
	return stnlcd_spi_select(to_stnlcd_spi(bus), false, false);
}

static const struct stnlcd_bus_ops stnlcd_spi_ops = {
	.write = stnlcd_spi_write,
	.read = stnlcd_spi_read,
	.touch = stnlcd_spi_touch,
	.park = stnlcd_spi_park,
};

static int stnlcd_spi_check_reading(struct stnlcd_bus *bus, struct spi_device *spi)
{
	struct device *dev = bus->dev;
	int ret;

	if (!(bus->wiring->flags & STNLCD_WIRE_SERIAL_READ)) {
		const char *why = "must be absent, as this chip cannot be read over SPI";

		return stnlcd_refuse(dev, "read-back", why) ?:
		       stnlcd_refuse(dev, "rw-gpios", why);
	}

	ret = stnlcd_read_flag(dev, "read-back", &bus->readable);
	if (ret || !bus->readable)
		return ret;

	if (!device_property_present(dev, "rw-gpios"))
		return dev_err_probe(dev, -EINVAL, "read-back: needs rw-gpios\n");

	if ((spi->controller->mode_bits & SPI_MODE_3) != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL,
				     "read-back: needs a controller that has SPI mode 3\n");

	if (spi_max_message_size(spi) < STNLCD_SPI_MIN_READ)
		return dev_err_probe(dev, -EINVAL,
				     "read-back: needs a controller whose messages hold two bytes\n");

	return 0;
}

static int stnlcd_spi_check(struct stnlcd_bus *bus, struct spi_device *spi)
{
	static const char * const parallel[] = {
		"data-gpios", "rs-gpios", "enable-gpios", "wr-gpios", "rd-gpios", "cs-gpios",
	};
	struct device *dev = bus->dev;
	unsigned int i;
	int ret;

	if (!bus->wiring->serial)
		return dev_err_probe(dev, -EINVAL,
				     "compatible: this chip has no SPI; it needs a node with data-gpios outside the controller\n");

	for (i = 0; i < ARRAY_SIZE(parallel); i++) {
		ret = stnlcd_refuse(dev, parallel[i],
				    "must be absent on SPI, where only dc-gpios carries RS");
		if (ret)
			return ret;
	}

	bus->three_pin = !device_property_present(dev, "dc-gpios");
	if (bus->three_pin && !(bus->wiring->flags & STNLCD_WIRE_3PIN))
		return dev_err_probe(dev, -EINVAL,
				     "dc-gpios: is required, as this chip has no 3-pin mode\n");

	if (bus->three_pin && spi_max_message_size(spi) < STNLCD_SPI_MIN_MESSAGE)
		return dev_err_probe(dev, -EINVAL,
				     "dc-gpios: is required, as the controller's messages are too short for 3-pin mode\n");

	return stnlcd_spi_check_reading(bus, spi);
}

/* The device tree may ask for a longer delay than the chip does. */
static void stnlcd_spi_delay_at_least(struct spi_delay *delay, u16 ns)
{
	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay) { .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int stnlcd_spi_setup(struct stnlcd_bus *bus, struct spi_device *spi, int vdd_uv)
{
	const struct stnlcd_serial_timing *t = bus->wiring->serial;
	u32 max_hz = vdd_uv > 0 && vdd_uv < t->low_vdd_uv ? t->low_vdd_max_hz : t->max_hz;
	int ret;

	spi->mode &= ~SPI_LSB_FIRST;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	stnlcd_spi_delay_at_least(&spi->cs_setup, t->setup_ns);
	stnlcd_spi_delay_at_least(&spi->cs_hold, t->hold_ns);

	ret = stnlcd_spi_set_mode(spi, SPI_MODE_0);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot set up the SPI controller\n");

	bus->byte_ns = BITS_PER_BYTE * (NSEC_PER_SEC / max(spi->max_speed_hz, 1000U));
	/* In 3-pin mode, two turns cost the two bytes that announce data. */
	bus->turn_ns = bus->three_pin ? bus->byte_ns : STNLCD_SPI_MESSAGE_NS;

	return 0;
}

/**
 * devm_stnlcd_spi_bus() - set up the serial bus that a device describes
 * @spi: the device
 * @wiring: what its chip can be wired to
 * @vdd_uv: the chip's supply voltage; not positive if that is unknown
 *
 * Return: the bus, or an ERR_PTR().
 */
struct stnlcd_bus *devm_stnlcd_spi_bus(struct spi_device *spi, const struct stnlcd_wiring *wiring,
				       int vdd_uv)
{
	struct device *dev = &spi->dev;
	struct stnlcd_spi *serial;
	struct stnlcd_bus *bus;
	size_t queue_size;
	int ret;

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	serial->spi = spi;
	bus = &serial->bus;
	bus->dev = dev;
	bus->ops = &stnlcd_spi_ops;
	bus->wiring = wiring;

	ret = stnlcd_spi_check(bus, spi);
	if (ret)
		return ERR_PTR(ret);

	bus->name = bus->three_pin ? "3-pin SPI" : "SPI";

	/* The SPI core splits a message into transfers that the controller takes. */
	queue_size = bus->three_pin ? STNLCD_SPI_QUEUE_3PIN : STNLCD_SPI_QUEUE;
	ret = stnlcd_bus_init(bus, min(queue_size, spi_max_message_size(spi))) ?:
	      stnlcd_line_get(dev, "dc", GPIOD_OUT_LOW, &serial->dc) ?:
	      stnlcd_line_get(dev, "rw", GPIOD_OUT_LOW, &serial->rw) ?:
	      stnlcd_spi_setup(bus, spi, vdd_uv);

	return ret ? ERR_PTR(ret) : bus;
}
