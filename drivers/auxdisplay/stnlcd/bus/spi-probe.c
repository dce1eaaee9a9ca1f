// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up a serial bus from the device tree.
 */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../property.h"
#include "line.h"
#include "spi.h"

/* With an RS line, a message holds at most a page. In 3-pin mode it holds a whole frame. */
#define STNLCD_SPI_QUEUE	128
#define STNLCD_SPI_QUEUE_3PIN	1024

/* In 3-pin mode, a data byte shares its message with the two-byte command before it. */
#define STNLCD_SPI_MIN_MESSAGE	3
/* A byte that is read shares its message with the dummy read before it. */
#define STNLCD_SPI_MIN_READ	2

/* This rough cost of starting a message only steers the planner. */
#define STNLCD_SPI_MESSAGE_NS	8000

static int stnlcd_spi_check_reading(struct stnlcd_bus *bus, struct spi_device *spi)
{
	struct device *dev = bus->dev;
	int ret;

	if (!(bus->wiring->flags & STNLCD_WIRE_SERIAL_READ)) {
		const char *why = "must be absent, as this chip cannot be read over SPI";

		return stnlcd_check_absent(dev, "read-back", why) ?:
		       stnlcd_check_absent(dev, "rw-gpios", why);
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
		"data-gpios", "rs-gpios", "enable-gpios", "wr-gpios", "rd-gpios", "cs-gpios", NULL
	};
	struct device *dev = bus->dev;
	int ret;

	if (!bus->wiring->serial)
		return dev_err_probe(dev, -EINVAL,
				     "compatible: this chip has no SPI; it needs a node with data-gpios outside the controller\n");

	ret = stnlcd_check_all_absent(dev, parallel,
				      "must be absent on SPI, where only dc-gpios carries RS");
	if (ret)
		return ret;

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

static bool stnlcd_spi_line_is_on_bus(const struct spi_device *spi, struct gpio_desc *line)
{
	struct device *dev = line ? gpio_device_to_device(gpiod_to_gpio_device(line)) : NULL;

	while (dev && dev != &spi->controller->dev)
		dev = dev->parent;

	return dev;
}

/* A node that cannot have mode 3 gets only a warning, since mode 0 can write the chips too. */
static int stnlcd_spi_choose_mode(struct stnlcd_spi *serial)
{
	struct spi_device *spi = serial->spi;
	struct device *dev = &spi->dev;
	bool cpol = device_property_present(dev, "spi-cpol");
	bool cpha = device_property_present(dev, "spi-cpha");
	const char *needs = NULL;

	serial->mode = SPI_MODE_0;
	if (!cpol && !cpha)
		return 0;

	/* A line on an expander on this same SPI bus could not move under the bus lock. */
	if (cpol != cpha)
		needs = "both";
	else if ((spi->controller->mode_bits & SPI_MODE_3) != SPI_MODE_3)
		needs = "a controller that has it";
	else if (stnlcd_spi_line_is_on_bus(spi, serial->dc) ||
		 stnlcd_spi_line_is_on_bus(spi, serial->rw))
		needs = "lines that are not behind the same controller";
	if (needs) {
		dev_warn(dev, "spi-cpol, spi-cpha: using mode 0, as mode 3 needs %s\n", needs);
		return 0;
	}

	serial->mode = SPI_MODE_3;
	serial->bus.inserts_zeros = !spi_is_bpw_supported(spi, STNLCD_SPI_SHORT_WORD);
	serial->scratch = devm_kzalloc(dev, 1, GFP_KERNEL);

	return serial->scratch ? 0 : -ENOMEM;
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

	ret = stnlcd_spi_set_mode(spi, to_stnlcd_spi(bus)->mode);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot set up the SPI controller\n");

	bus->byte_ns = BITS_PER_BYTE * (NSEC_PER_SEC / max(spi->max_speed_hz, 1000U));
	/* In 3-pin mode, a change to commands and back costs the two bytes that announce data. */
	bus->rs_change_ns = bus->three_pin ? bus->byte_ns : STNLCD_SPI_MESSAGE_NS;

	return 0;
}

/* @vdd_uv is the chip's supply voltage. It is not positive if that is unknown. */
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
	ret = stnlcd_bus_init(bus, min(queue_size, spi_max_message_size(spi)));
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_line_get(dev, "dc", GPIOD_OUT_LOW, &serial->dc);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_line_get(dev, "rw", GPIOD_OUT_LOW, &serial->rw);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_spi_choose_mode(serial);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_spi_setup(bus, spi, vdd_uv);
	if (ret)
		return ERR_PTR(ret);

	return bus;
}
