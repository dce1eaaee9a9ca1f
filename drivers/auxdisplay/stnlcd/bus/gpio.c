// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parallel buses on GPIO lines: 6800 or 8080, four or eight bits wide.
 *
 * The device tree's flags carry each line's polarity, so here both styles
 * have a strobe that is 1 while it is active.
 */
#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/minmax.h>

#include "gpio.h"
#include "line.h"

static struct stnlcd_gpio *to_stnlcd_gpio(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_gpio, bus);
}

static int stnlcd_gpio_strobe_on(struct stnlcd_gpio *gpio, struct gpio_desc *strobe,
				 unsigned int ns)
{
	int ret;

	ret = stnlcd_line_set(strobe, 1);
	gpio->active_strobe = strobe;
	gpio->strobe_failed = ret;
	ndelay(ns);

	return ret;
}

static int stnlcd_gpio_strobe_off(struct stnlcd_gpio *gpio, unsigned int ns)
{
	int ret;

	ret = stnlcd_line_set(gpio->active_strobe, 0);
	if (ret)
		return ret;

	gpio->active_strobe = NULL;
	gpio->mid_byte = gpio->bus.four_bit && !gpio->mid_byte;
	ndelay(ns);

	return 0;
}

/* Flush the data lines on other controllers. The next edge of a strobe flushes the rest. */
static void stnlcd_gpio_flush_data(struct stnlcd_gpio *gpio)
{
	unsigned int i;

	for_each_set_bit(i, &gpio->data_elsewhere, BITS_PER_BYTE)
		stnlcd_line_flush(gpio->data->desc[i]);
}

static int stnlcd_gpio_set_data(struct stnlcd_gpio *gpio, unsigned long value)
{
	struct gpio_descs *data = gpio->data;
	int ret;

	if (gpio->data_level == value)
		return 0;

	ret = gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &value);
	gpio->data_level = ret ? -1 : value;
	stnlcd_gpio_flush_data(gpio);

	return ret;
}

/* The data need only be valid before the strobe ends, so it can change as the strobe starts. */
static int stnlcd_gpio_begin_write(struct stnlcd_gpio *gpio, u8 value)
{
	unsigned long levels = value | BIT(gpio->data->ndescs);
	int ret;

	gpio->strobe_value = value;
	if (gpio->data_level == value)
		return stnlcd_gpio_strobe_on(gpio, gpio->write_strobe, gpio->write_ns);

	ret = gpiod_set_array_value_cansleep(gpio->data->ndescs + 1, gpio->write_lines, NULL,
					     &levels);
	gpio->data_level = ret ? -1 : value;
	gpio->active_strobe = gpio->write_strobe;
	gpio->strobe_failed = ret;
	stnlcd_gpio_flush_data(gpio);
	stnlcd_line_flush(gpio->write_strobe);
	ndelay(gpio->write_ns);

	return ret;
}

static int stnlcd_gpio_write_cycle(struct stnlcd_gpio *gpio, u8 value)
{
	int ret;

	ret = stnlcd_gpio_begin_write(gpio, value);
	if (ret)
		return ret;

	return stnlcd_gpio_strobe_off(gpio, gpio->write_gap_ns);
}

/* Returns the value of the data lines, or an errno. */
static int stnlcd_gpio_read_cycle(struct stnlcd_gpio *gpio)
{
	struct gpio_descs *data = gpio->data;
	unsigned long value = 0;
	int ret;

	ret = stnlcd_gpio_strobe_on(gpio, gpio->read_strobe, gpio->read_ns);
	if (!ret)
		ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &value);
	if (!ret)
		ret = stnlcd_gpio_strobe_off(gpio, gpio->read_gap_ns);

	return ret ? ret : value;
}

/* The host lets go of the data lines before the chip may drive them. */
static int stnlcd_gpio_data_input(struct stnlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	gpio->data_is_input = true;
	gpio->data_level = -1;

	for (i = 0; i < gpio->data->ndescs; i++) {
		ret = gpiod_direction_input(gpio->data->desc[i]);
		if (ret)
			return ret;
	}
	stnlcd_gpio_flush_data(gpio);

	return stnlcd_line_set(gpio->rw, 1);
}

/* The pause after a read strobe has given the chip time to release the data lines. */
static int stnlcd_gpio_data_output(struct stnlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	ret = stnlcd_line_set(gpio->rw, 0);
	if (ret)
		return ret;

	for (i = 0; i < gpio->data->ndescs; i++) {
		ret = gpiod_direction_output(gpio->data->desc[i], 0);
		if (ret)
			return ret;
	}
	stnlcd_gpio_flush_data(gpio);

	gpio->data_is_input = false;
	gpio->data_level = 0;

	return 0;
}

static int stnlcd_gpio_select(struct stnlcd_gpio *gpio, bool rs)
{
	int ret = 0;

	if (gpio->rs_level != rs)
		ret = stnlcd_line_set(gpio->rs, rs);
	gpio->rs_level = ret ? -1 : rs;
	if (!ret)
		ret = stnlcd_line_set(gpio->cs, 1);
	ndelay(gpio->setup_ns);

	return ret;
}

/* An idle chip is deselected, so that it ignores noise on the strobe. */
static int stnlcd_gpio_deselect(struct stnlcd_gpio *gpio)
{
	int ret;

	ret = stnlcd_line_set(gpio->cs, 0);
	if (ret)
		return ret;

	return gpio->data_is_input ? stnlcd_gpio_data_output(gpio) : 0;
}

static int stnlcd_gpio_write_byte(struct stnlcd_gpio *gpio, u8 byte)
{
	int ret;

	if (!gpio->bus.four_bit)
		return stnlcd_gpio_write_cycle(gpio, byte);

	gpio->pending_nibble = byte & 0x0f;
	ret = stnlcd_gpio_write_cycle(gpio, byte >> 4);

	return ret ? ret : stnlcd_gpio_write_cycle(gpio, gpio->pending_nibble);
}

static int stnlcd_gpio_read_byte(struct stnlcd_gpio *gpio, u8 *byte)
{
	int first, second;

	first = stnlcd_gpio_read_cycle(gpio);
	if (first < 0)
		return first;

	if (!gpio->bus.four_bit) {
		*byte = first;
		return 0;
	}

	second = stnlcd_gpio_read_cycle(gpio);
	if (second < 0)
		return second;

	if (gpio->bus.wiring->flags & STNLCD_WIRE_READ_LOW_FIRST)
		swap(first, second);
	*byte = first << 4 | second;

	return 0;
}

/* A write or a read moves no line after an error, so that recovery can finish the byte. */
static int stnlcd_gpio_write(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_select(gpio, rs);
	while (!ret && len--)
		ret = stnlcd_gpio_write_byte(gpio, *buf++);

	return ret ? ret : stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_read(struct stnlcd_bus *bus, bool rs, u8 *buf, size_t len)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_data_input(gpio);
	if (!ret)
		ret = stnlcd_gpio_select(gpio, rs);
	while (!ret && len--)
		ret = stnlcd_gpio_read_byte(gpio, buf++);

	return ret ? ret : stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_write_nibble(struct stnlcd_bus *bus, u8 nibble)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	ret = stnlcd_gpio_select(gpio, false);
	if (ret)
		return ret;

	/* A lone nibble has no second half, so recovery must not send one. */
	gpio->mid_byte = true;
	ret = stnlcd_gpio_write_cycle(gpio, nibble);

	return ret ? ret : stnlcd_gpio_deselect(gpio);
}

/*
 * On four lines, the chip takes the end of a stray cycle for the first half of a byte.
 * Recovery must send the second half, unless a reset follows. The end of the strobe inverts
 * mid_byte, so it is set here to the opposite of what it should become.
 */
static void stnlcd_gpio_take_over_stray(struct stnlcd_gpio *gpio, struct gpio_desc *strobe)
{
	gpio->active_strobe = strobe;
	gpio->mid_byte = gpio->bus.reset;
	gpio->stray_read = false;
	gpio->stray_write = false;
}

/* Make a stray write carry the chip's safe byte. RS must not change during the cycle. */
static int stnlcd_gpio_make_stray_safe(struct stnlcd_gpio *gpio)
{
	u8 byte = gpio->bus.wiring->safe_byte;
	int ret;

	if (gpio->stray_read) {
		ret = stnlcd_line_set(gpio->read_strobe, 0);
		if (ret)
			return ret;
		ndelay(gpio->read_gap_ns);
	}

	ret = gpio->data_is_input ? stnlcd_gpio_data_output(gpio) : 0;
	if (ret)
		return ret;

	ret = stnlcd_gpio_set_data(gpio, gpio->bus.four_bit ? byte >> 4 : byte);
	if (ret)
		return ret;

	stnlcd_line_flush(gpio->write_strobe);
	ndelay(gpio->write_ns);
	gpio->pending_nibble = byte & 0x0f;
	stnlcd_gpio_take_over_stray(gpio, gpio->write_strobe);

	return 0;
}

static int stnlcd_gpio_recover(struct stnlcd_bus *bus)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	if (gpio->stray_write) {
		ret = stnlcd_gpio_make_stray_safe(gpio);
		if (ret)
			return ret;
	} else if (gpio->stray_read) {
		stnlcd_gpio_take_over_stray(gpio, gpio->read_strobe);
	}

	/*
	 * A GPIO expander may have acted on the failed transfer, or may apply it with the
	 * next.
	 */
	if (gpio->strobe_failed) {
		if (gpio->data_is_input)
			ret = stnlcd_gpio_strobe_on(gpio, gpio->read_strobe, gpio->read_ns);
		else
			ret = stnlcd_gpio_begin_write(gpio, gpio->strobe_value);
		if (ret)
			return ret;
	}

	if (gpio->active_strobe) {
		ret = stnlcd_gpio_strobe_off(gpio, max(gpio->write_gap_ns, gpio->read_gap_ns));
		if (ret)
			return ret;
	}

	if (gpio->mid_byte) {
		/* A chip that is set to eight lines has taken the first nibble for a byte. */
		fsleep(bus->wiring->first_byte_us);
		if (gpio->data_is_input)
			ret = stnlcd_gpio_read_cycle(gpio);
		else
			ret = stnlcd_gpio_write_cycle(gpio, gpio->pending_nibble);
		if (ret < 0)
			return ret;
	}

	return stnlcd_gpio_deselect(gpio);
}

static int stnlcd_gpio_flush_posted(struct stnlcd_bus *bus)
{
	stnlcd_line_flush(to_stnlcd_gpio(bus)->rs);

	return 0;
}

/* /WR and /RD are active when low, so the chip gets its VDD back in a stray cycle. */
static int stnlcd_gpio_lower_8080(struct stnlcd_gpio *gpio)
{
	int ret;

	ret = gpio->read_strobe ? stnlcd_gpio_data_input(gpio) : stnlcd_gpio_data_output(gpio);
	if (ret)
		return ret;

	ret = stnlcd_line_set(gpio->write_strobe, 1);
	if (ret)
		return ret;
	gpio->stray_write = true;

	ret = stnlcd_line_set(gpio->read_strobe, 1);
	gpio->stray_read |= !ret && gpio->read_strobe;

	return ret;
}

static int stnlcd_gpio_lower_6800(struct stnlcd_gpio *gpio)
{
	int ret;

	ret = stnlcd_line_set(gpio->write_strobe, 0);
	if (ret)
		return ret;
	gpio->stray_read = false;
	gpio->stray_write = false;

	return stnlcd_gpio_data_output(gpio);
}

static int stnlcd_gpio_lower_lines(struct stnlcd_bus *bus)
{
	struct stnlcd_gpio *gpio = to_stnlcd_gpio(bus);
	int ret;

	/* Without VDD, the chip forgets a byte that an error interrupted. */
	gpio->mid_byte = false;
	gpio->strobe_failed = false;

	ret = stnlcd_gpio_select(gpio, false);
	if (ret)
		return ret;

	if (gpio->read_strobe == gpio->write_strobe)
		ret = stnlcd_gpio_lower_6800(gpio);
	else
		ret = stnlcd_gpio_lower_8080(gpio);
	if (ret)
		return ret;
	gpio->active_strobe = NULL;

	/* No edge follows that would flush the last data line. */
	return stnlcd_gpio_flush_posted(bus);
}

const struct stnlcd_bus_ops stnlcd_gpio_ops = {
	.write = stnlcd_gpio_write,
	.read = stnlcd_gpio_read,
	.write_nibble = stnlcd_gpio_write_nibble,
	.recover = stnlcd_gpio_recover,
	.flush_posted = stnlcd_gpio_flush_posted,
	.lower_lines = stnlcd_gpio_lower_lines,
};
