// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parallel buses on GPIO lines: 6800 or 8080, four or eight bits wide.
 *
 * The device tree's flags carry each line's polarity, so here both styles
 * have a strobe that is 1 while it is active.
 */
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../compat.h"
#include "bus.h"

#define STNLCD_GPIO_QUEUE	128

/* The datasheets measure between settled levels, and allow edges this slow. */
#define STNLCD_EDGE_NS		25

/**
 * struct stnlcd_gpio - a parallel bus
 * @bus: the common part
 * @data: DB0-7, or DB4-7
 * @rs: register select
 * @cs: chip select, or NULL
 * @rw: R/W of a 6800 bus, or NULL
 * @write_strobe: E or /WR
 * @read_strobe: E, /RD or NULL
 * @setup_ns: from the control lines to a strobe
 * @write_ns: the strobe of a write
 * @write_gap_ns: the pause after it
 * @read_ns: the strobe of a read
 * @read_gap_ns: the pause after it
 * @driven: the value on the data lines, or -1 if that is not certain
 * @turned: some data lines may be inputs, and R/W may be high
 * @held: the strobe that an error left active, or NULL
 * @half_done: on four lines, a byte has had only its first strobe
 * @second: the nibble that a write has left to send then
 */
struct stnlcd_gpio {
	struct stnlcd_bus bus;
	struct gpio_descs *data;
	struct gpio_desc *rs;
	struct gpio_desc *cs;
	struct gpio_desc *rw;
	struct gpio_desc *write_strobe;
	struct gpio_desc *read_strobe;
	unsigned int setup_ns;
	unsigned int write_ns;
	unsigned int write_gap_ns;
	unsigned int read_ns;
	unsigned int read_gap_ns;
	int driven;
	bool turned;
	struct gpio_desc *held;
	bool half_done;
	u8 second;
};

static struct stnlcd_gpio *to_stnlcd_gpio(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_gpio, bus);
}

static int stnlcd_gpio_strobe_on(struct stnlcd_gpio *gpio, struct gpio_desc *strobe,
				 unsigned int ns)
{
	int ret;

	ret = stnlcd_gpio_set(strobe, 1);
	if (ret)
		return ret;

	gpio->held = strobe;
	ndelay(ns);

	return 0;
}

static int stnlcd_gpio_strobe_off(struct stnlcd_gpio *gpio, unsigned int ns)
{
	int ret;

	ret = stnlcd_gpio_set(gpio->held, 0);
	if (ret)
		return ret;

	gpio->held = NULL;
	gpio->half_done = gpio->bus.four_bit && !gpio->half_done;
	ndelay(ns);

	return 0;
}

static int stnlcd_gpio_put(struct stnlcd_gpio *gpio, unsigned long value)
{
	struct gpio_descs *data = gpio->data;
	int ret;

	if (gpio->driven != value) {
		ret = gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &value);
		gpio->driven = ret ? -1 : value;
		if (ret)
			return ret;
	}

	return stnlcd_gpio_strobe_on(gpio, gpio->write_strobe, gpio->write_ns) ?:
	       stnlcd_gpio_strobe_off(gpio, gpio->write_gap_ns);
}

/* Returns the value of the data lines, or an errno. */
static int stnlcd_gpio_get(struct stnlcd_gpio *gpio)
{
	struct gpio_descs *data = gpio->data;
	unsigned long value = 0;
	int ret;

	ret = stnlcd_gpio_strobe_on(gpio, gpio->read_strobe, gpio->read_ns) ?:
	      gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &value) ?:
	      stnlcd_gpio_strobe_off(gpio, gpio->read_gap_ns);

	return ret ?: value;
}

/* The host lets go of the data lines before the chip may drive them. */
static int stnlcd_gpio_turn_in(struct stnlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	gpio->turned = true;
	gpio->driven = -1;

	for (i = 0; i < gpio->data->ndescs; i++) {
		ret = gpiod_direction_input(gpio->data->desc[i]);
		if (ret)
			return ret;
	}

	return stnlcd_gpio_set(gpio->rw, 1);
}

/* The gap after a read has given the chip time to let go in its turn. */
static int stnlcd_gpio_turn_out(struct stnlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	ret = stnlcd_gpio_set(gpio->rw, 0);
	if (ret)
		return ret;

	for (i = 0; i < gpio->data->ndescs; i++) {
		ret = gpiod_direction_output(gpio->data->desc[i], 0);
		if (ret)
			return ret;
	}

	gpio->turned = false;
	gpio->driven = 0;

	return 0;
}

static int stnlcd_gpio_select(struct stnlcd_gpio *gpio, bool rs)
{
	int ret;

	ret = stnlcd_gpio_set(gpio->rs, rs) ?: stnlcd_gpio_set(gpio->cs, 1);
	ndelay(gpio->setup_ns);

	return ret;
}

/* An idle chip is not selected, so noise on the strobe passes it by. */
static int stnlcd_gpio_deselect(struct stnlcd_gpio *gpio)
{
	int ret;

	ret = stnlcd_gpio_set(gpio->cs, 0);
	if (ret)
		return ret;

	return gpio->turned ? stnlcd_gpio_turn_out(gpio) : 0;
}

static int stnlcd_gpio_write_byte(struct stnlcd_gpio *gpio, u8 byte)
{
	if (!gpio->bus.four_bit)
		return stnlcd_gpio_put(gpio, byte);

	gpio->second = byte & 0x0f;

	return stnlcd_gpio_put(gpio, byte >> 4) ?: stnlcd_gpio_put(gpio, gpio->second);
}

static int stnlcd_gpio_read_byte(struct stnlcd_gpio *gpio, u8 *byte)
{
	int first, second;

	first = stnlcd_gpio_get(gpio);
	if (first < 0)
		return first;

	if (!gpio->bus.four_bit) {
		*byte = first;
		return 0;
	}

	second = stnlcd_gpio_get(gpio);
	if (second < 0)
		return second;

	if (gpio->bus.wiring->flags & STNLCD_WIRE_READ_LOW_FIRST)
		swap(first, second);
	*byte = first << 4 | second;

	return 0;
}

/*
 * After an error these touch no further line, which leaves the bus as
 * stnlcd_gpio_recover() needs it.
 */
static int stnlcd_gpio_write(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_select(gpio, rs);
	while (!ret && len--)
		ret = stnlcd_gpio_write_byte(gpio, *buf++);

	return ret ?: stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_read(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_turn_in(gpio) ?: stnlcd_gpio_select(gpio, rs);
	while (!ret && len--)
		ret = stnlcd_gpio_read_byte(gpio, buf++);

	return ret ?: stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_write_nibble(struct stnlcd_bus *bus, u8 nibble)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_select(gpio, false);
	if (ret)
		return ret;

	/* This strobe counts as a byte's last: nothing is owed after it. */
	gpio->half_done = true;
	ret = stnlcd_gpio_put(gpio, nibble);
	if (!gpio->held)
		gpio->half_done = false;

	return ret ?: stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_recover(struct stnlcd_bus *bus)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	if (gpio->held) {
		ret = stnlcd_gpio_strobe_off(gpio, max(gpio->write_gap_ns, gpio->read_gap_ns));
		if (ret)
			return ret;
	}

	if (gpio->half_done) {
		ret = gpio->turned ? stnlcd_gpio_get(gpio) : stnlcd_gpio_put(gpio, gpio->second);
		if (ret < 0)
			return ret;
	}

	return stnlcd_gpio_deselect(gpio);
}

static const struct stnlcd_bus_ops stnlcd_gpio_ops = {
	.write = stnlcd_gpio_write,
	.read = stnlcd_gpio_read,
	.write_nibble = stnlcd_gpio_write_nibble,
	.recover = stnlcd_gpio_recover,
};

static unsigned int stnlcd_gpio_gap(const struct stnlcd_parallel_timing *t, unsigned int strobe_ns)
{
	unsigned int gap_ns = max(t->idle_ns, t->hold_ns) + STNLCD_EDGE_NS;

	return max(strobe_ns + gap_ns, (unsigned int)t->cycle_ns) - strobe_ns;
}

/* Data is set just before the strobe starts, so the strobe covers its set-up. */
static void stnlcd_gpio_set_timing(struct stnlcd_gpio *gpio, const struct stnlcd_parallel_timing *t)
{
	gpio->setup_ns = t->setup_ns + STNLCD_EDGE_NS;
	gpio->write_ns = max(t->active_ns, t->data_setup_ns) + STNLCD_EDGE_NS;
	gpio->write_gap_ns = stnlcd_gpio_gap(t, gpio->write_ns);
	gpio->read_ns = max(t->read_ns, t->access_ns) + STNLCD_EDGE_NS;
	gpio->read_gap_ns = max_t(unsigned int, stnlcd_gpio_gap(t, gpio->read_ns),
				  t->release_ns + STNLCD_EDGE_NS);

	gpio->bus.byte_ns = t->cycle_ns * (gpio->bus.four_bit ? 2 : 1);
	gpio->bus.turn_ns = gpio->setup_ns;
}

static int stnlcd_gpio_check_strobes(struct stnlcd_bus *bus, bool m6800)
{
	struct device *dev = bus->dev;

	if (m6800)
		return stnlcd_bus_refuse(dev, "wr-gpios",
					 "must be absent with enable-gpios; use one strobe") ?:
		       stnlcd_bus_refuse(dev, "rd-gpios",
					 "must be absent with enable-gpios; a 6800 bus has rw-gpios");

	if (!bus->wiring->i8080 && device_property_present(dev, "wr-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "wr-gpios: this chip has only a 6800 bus; use enable-gpios\n");

	if (!device_property_present(dev, "wr-gpios"))
		return dev_err_probe(dev, -EINVAL, "enable-gpios: is required%s\n",
				     bus->wiring->i8080 ? ", or wr-gpios for an 8080 bus" : "");

	return stnlcd_bus_refuse(dev, "rw-gpios",
				 "must be absent with wr-gpios; an 8080 bus has rd-gpios");
}

static int stnlcd_gpio_check(struct stnlcd_bus *bus, bool m6800)
{
	const char *read_line = m6800 ? "rw-gpios" : "rd-gpios";
	bool narrow_ok = bus->wiring->flags & STNLCD_WIRE_4BIT;
	struct device *dev = bus->dev;
	int lines, ret;

	ret = stnlcd_gpio_check_strobes(bus, m6800);
	if (ret)
		return ret;

	lines = gpiod_count(dev, "data");
	bus->four_bit = narrow_ok && lines == 4;
	if (lines != 8 && !bus->four_bit)
		return dev_err_probe(dev, -EINVAL, "data-gpios: must be %s8 lines (DB0-7)\n",
				     narrow_ok ? "4 lines (DB4-7) or " : "");

	if (!device_property_present(dev, "rs-gpios"))
		return dev_err_probe(dev, -EINVAL, "rs-gpios: is required on a parallel bus\n");

	ret = stnlcd_bus_flag(dev, "read-back", &bus->readable);
	if (ret)
		return ret;

	if (bus->readable && !(bus->wiring->flags & STNLCD_WIRE_PARALLEL_READ))
		return dev_err_probe(dev, -EINVAL,
				     "read-back: must be absent, as this chip cannot be read\n");

	if (bus->readable && !device_property_present(dev, read_line))
		return dev_err_probe(dev, -EINVAL, "read-back: needs %s\n", read_line);

	return stnlcd_bus_refuse(dev, "dc-gpios",
				 "must be absent on a parallel bus, which has rs-gpios");
}

/*
 * A reboot may have interrupted a read. Ending the strobes first makes sure
 * that the chip has let go of the data lines before the host takes them.
 */
static int stnlcd_gpio_request(struct stnlcd_gpio *gpio, bool m6800)
{
	struct device *dev = gpio->bus.dev;
	int ret;

	ret = stnlcd_bus_line(dev, "cs", &gpio->cs) ?:
	      stnlcd_bus_line(dev, m6800 ? "enable" : "wr", &gpio->write_strobe) ?:
	      stnlcd_bus_line(dev, "rd", &gpio->read_strobe) ?:
	      stnlcd_bus_line(dev, "rw", &gpio->rw) ?:
	      stnlcd_bus_line(dev, "rs", &gpio->rs);
	if (ret)
		return ret;

	if (m6800)
		gpio->read_strobe = gpio->write_strobe;

	ndelay(gpio->read_gap_ns);

	gpio->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data),
				     "data-gpios: cannot get the lines\n");

	return 0;
}

/**
 * devm_stnlcd_gpio_bus() - set up the parallel bus that a device describes
 * @dev: the device
 * @wiring: what its chip can be wired to
 *
 * Return: the bus, or an ERR_PTR().
 */
struct stnlcd_bus *devm_stnlcd_gpio_bus(struct device *dev, const struct stnlcd_wiring *wiring)
{
	bool m6800 = device_property_present(dev, "enable-gpios");
	struct stnlcd_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.dev = dev;
	gpio->bus.ops = &stnlcd_gpio_ops;
	gpio->bus.wiring = wiring;

	ret = stnlcd_gpio_check(&gpio->bus, m6800);
	if (ret)
		return ERR_PTR(ret);

	stnlcd_gpio_set_timing(gpio, m6800 ? wiring->m6800 : wiring->i8080);

	ret = stnlcd_bus_init(&gpio->bus, STNLCD_GPIO_QUEUE) ?: stnlcd_gpio_request(gpio, m6800);

	return ret ? ERR_PTR(ret) : &gpio->bus;
}
