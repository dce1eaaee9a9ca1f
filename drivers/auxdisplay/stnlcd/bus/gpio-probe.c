// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up a parallel bus: its device tree, its timing and its lines.
 */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../property.h"
#include "gpio.h"
#include "line.h"

#define STNLCD_GPIO_QUEUE	128

/* The datasheets measure between settled levels, and allow edges this slow. */
#define STNLCD_EDGE_NS		25

static unsigned int stnlcd_gpio_gap(const struct stnlcd_parallel_timing *t, unsigned int strobe_ns)
{
	unsigned int gap_ns = max(t->idle_ns, t->hold_ns) + STNLCD_EDGE_NS;

	return max(strobe_ns + gap_ns, (unsigned int)t->cycle_ns) - strobe_ns;
}

/* The data is set as the strobe starts, so the strobe must last for its set-up time. */
static void stnlcd_gpio_set_timing(struct stnlcd_gpio *gpio, const struct stnlcd_parallel_timing *t)
{
	gpio->setup_ns = t->setup_ns + STNLCD_EDGE_NS;
	gpio->write_ns = max(t->active_ns, t->data_setup_ns) + STNLCD_EDGE_NS;
	gpio->write_gap_ns = stnlcd_gpio_gap(t, gpio->write_ns);
	gpio->read_ns = max(t->read_ns, t->access_ns) + STNLCD_EDGE_NS;
	gpio->read_gap_ns = max_t(unsigned int, stnlcd_gpio_gap(t, gpio->read_ns),
				  t->release_ns + STNLCD_EDGE_NS);

	gpio->bus.byte_ns = t->cycle_ns * (gpio->bus.four_bit ? 2 : 1);
	gpio->bus.rs_change_ns = gpio->setup_ns;
}

static int stnlcd_gpio_check_strobes(struct stnlcd_bus *bus, bool m6800)
{
	struct device *dev = bus->dev;

	if (m6800)
		return stnlcd_check_absent(dev, "wr-gpios",
				     "must be absent with enable-gpios; use one strobe") ?:
		       stnlcd_check_absent(dev, "rd-gpios",
					   "must be absent with enable-gpios; a 6800 bus has rw-gpios");

	if (!bus->wiring->i8080 && device_property_present(dev, "wr-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "wr-gpios: this chip has only a 6800 bus; use enable-gpios\n");

	if (!device_property_present(dev, "wr-gpios"))
		return dev_err_probe(dev, -EINVAL, "enable-gpios: is required%s\n",
				     bus->wiring->i8080 ? ", or wr-gpios for an 8080 bus" : "");

	return stnlcd_check_absent(dev, "rw-gpios",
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

	ret = stnlcd_read_flag(dev, "read-back", &bus->readable);
	if (ret)
		return ret;

	if (bus->readable && !(bus->wiring->flags & STNLCD_WIRE_PARALLEL_READ))
		return dev_err_probe(dev, -EINVAL,
				     "read-back: must be absent, as this chip cannot be read\n");

	if (bus->readable && !device_property_present(dev, read_line))
		return dev_err_probe(dev, -EINVAL, "read-back: needs %s\n", read_line);

	return stnlcd_check_absent(dev, "dc-gpios",
			     "must be absent on a parallel bus, which has rs-gpios");
}

/*
 * A pull resistor or a reboot may have left a strobe active. To make it inactive would
 * complete a cycle, so every line keeps its level until the chip has VDD and the data lines
 * carry a safe byte.
 */
static int stnlcd_gpio_request_controls(struct stnlcd_gpio *gpio, bool m6800)
{
	struct device *dev = gpio->bus.dev;
	bool cs, strobe, rd, rw, rs;
	const struct {
		const char *name;
		struct gpio_desc **line;
		bool *active;
	} lines[] = {
		{ "cs", &gpio->cs, &cs },
		{ m6800 ? "enable" : "wr", &gpio->write_strobe, &strobe },
		{ "rd", &gpio->read_strobe, &rd },
		{ "rw", &gpio->rw, &rw },
		{ "rs", &gpio->rs, &rs },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		ret = stnlcd_line_take_over(dev, lines[i].name, lines[i].line, lines[i].active);
		if (ret)
			return ret;
	}

	if (m6800)
		gpio->read_strobe = gpio->write_strobe;
	gpio->data_is_input = rw;
	gpio->rs_level = rs;

	if (cs || !gpio->cs) {
		gpio->stray_read = rd || (strobe && rw);
		gpio->stray_write = strobe && !rw;
		return 0;
	}

	/* A chip that is not selected ignores its strobes. */
	ret = stnlcd_line_set(gpio->write_strobe, false);
	if (!ret)
		ret = stnlcd_line_set(gpio->read_strobe, false);

	return ret ? dev_err_probe(dev, ret, "cannot end the strobes\n") : 0;
}

/* During a stray read the chip drives the data lines, so they must not become outputs. */
static int stnlcd_gpio_request_data(struct stnlcd_gpio *gpio)
{
	struct gpio_device *controller = gpiod_to_gpio_device(gpio->write_strobe);
	struct device *dev = gpio->bus.dev;
	unsigned int i;

	gpio->data_is_input |= gpio->stray_read;
	gpio->data = devm_gpiod_get_array(dev, "data",
					  gpio->data_is_input ? GPIOD_ASIS : GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data),
				     "data-gpios: cannot get the lines\n");

	for (i = 0; i < gpio->data->ndescs; i++) {
		gpio->write_lines[i] = gpio->data->desc[i];
		__assign_bit(i, &gpio->data_elsewhere,
			     gpiod_to_gpio_device(gpio->data->desc[i]) != controller);
	}
	gpio->write_lines[i] = gpio->write_strobe;

	return 0;
}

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

	if (gpio->bus.four_bit)
		gpio->bus.name = m6800 ? "a 4-bit 6800 bus" : "a 4-bit 8080 bus";
	else
		gpio->bus.name = m6800 ? "an 8-bit 6800 bus" : "an 8-bit 8080 bus";

	stnlcd_gpio_set_timing(gpio, m6800 ? wiring->m6800 : wiring->i8080);

	ret = stnlcd_bus_init(&gpio->bus, STNLCD_GPIO_QUEUE);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_gpio_request_controls(gpio, m6800);
	if (ret)
		return ERR_PTR(ret);

	ret = stnlcd_gpio_request_data(gpio);
	if (ret)
		return ERR_PTR(ret);

	return &gpio->bus;
}
