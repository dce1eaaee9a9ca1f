// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO chip, whose lines are the pins of the model. Its properties:
 *
 * gpio-controller	Without this, the chip is not registered. An I2C adapter whose
 *			children come and go needs that, as gpiolib takes a GPIO chip's
 *			departing child for a hog, and the I2C core then keeps its device.
 * prompt-writes	Without this, a write stays on its way until the next access to
 *			the lines or to debugfs, as a Pi 4's can. Lines that sleep or have
 *			access-ns post nothing.
 * access-ns		The time that each access takes.
 * can-sleep		It sleeps meanwhile, as on an I2C expander.
 * instant-lines	See sim_gpio_time(). It shortens the times in the counters, so
 *			it is not for a benchmark, and has no effect with access-ns.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "compat.h"
#include "sim.h"

static_assert(SIM_DB0 == LCDM_DB0 && SIM_DB4 == LCDM_DB4 && SIM_RS == LCDM_RS &&
	      SIM_E == LCDM_E && SIM_RW == LCDM_RW && SIM_WR == LCDM_WR && SIM_RD == LCDM_RD &&
	      SIM_CS == LCDM_CS && SIM_RESET == LCDM_RESET && SIM_VDD == LCDM_VDD &&
	      SIM_SCK == LCDM_SCK && SIM_SI == LCDM_SI && SIM_SO == LCDM_SO &&
	      SIM_BACKLIGHT == LCDM_NR_PINS);

#define SIM_PINS	GENMASK(LCDM_NR_PINS - 1, 0)
#define SIM_BUS_PINS	(SIM_PINS & ~BIT(SIM_VDD))
#define SIM_DATA_PINS	(GENMASK(LCDM_DB7, LCDM_DB0) | BIT(SIM_SO))

/* A pause of this length is beyond any bus timing, and more than gpiolib takes. */
#define SIM_CATCH_UP_NS	(5 * NSEC_PER_USEC)

/* Change the lines in @mask at one instant: drive those in @driven, and release the rest. */
void sim_drive(struct sim *sim, u64 now, u32 mask, u32 driven, u32 levels)
{
	u32 edges = (sim->levels ^ (levels & driven)) & mask;

	lockdep_assert_held(&sim->lock);

	sim->outputs = (sim->outputs & ~mask) | (driven & mask);
	sim->levels ^= edges;
	sim->counters.rs_changes += !!(edges & BIT(SIM_RS));
	sim->counters.backlight_changes += !!(edges & BIT(SIM_BACKLIGHT));
	if (mask & SIM_PINS)
		lcdm_set_pins(sim->model, now, mask & SIM_PINS, driven & mask & SIM_PINS, levels);
}

/* Let the write that is on its way reach the pins. */
void sim_land_write(struct sim *sim, u64 now)
{
	struct sim_write write = sim->on_its_way;

	sim->on_its_way.mask = 0;
	if (write.mask)
		sim_drive(sim, now, write.mask, write.driven, write.levels);
}

/* Bring the pins and the chip up to the present, for whoever looks at them or disturbs them. */
void sim_catch_up(struct sim *sim)
{
	u64 now = ktime_get_ns();

	sim_land_write(sim, now);

	/* The present may be past edges that a slow host has yet to hand to the model. */
	if (!(sim->levels & BIT(SIM_VDD)) && lcdm_get_config(sim->model)->wired & BIT(SIM_VDD))
		lcdm_advance(sim->model, sim->wire_at ?: now);
}

/* As on an expander, the pins change or are sampled at the end of an access. */
static void sim_gpio_access(struct sim *sim)
{
	sim_check_context(sim, "a GPIO is used");

	if (sim->gpio.can_sleep) {
		unsigned int us = DIV_ROUND_UP(sim->access_ns, NSEC_PER_USEC);

		might_sleep();
		if (us)
			usleep_range(us, us + 1);
	} else if (sim->access_ns) {
		u64 end = ktime_get_ns() + sim->access_ns;

		/* ndelay() may round up to whole microseconds. */
		while (ktime_get_ns() < end)
			barrier();
	}
}

/*
 * Running the model takes about as long as a strobe must last, which would hide
 * a missing delay. So the chip does not see the time spent on an instant line.
 * Its clock catches up in each pause, which keeps long waits at their length.
 *
 * Return: the chip's time for an access that began at @entered.
 */
static u64 sim_gpio_time(struct sim *sim, u64 entered)
{
	if (!sim->instant)
		return ktime_get_ns();

	if (entered - sim->left_at > SIM_CATCH_UP_NS)
		sim->lag_ns = 0;

	return entered - sim->lag_ns;
}

static u64 sim_gpio_enter(struct sim *sim)
{
	u64 entered = sim->instant ? ktime_get_ns() : 0;

	sim_gpio_access(sim);

	return entered;
}

static void sim_gpio_leave(struct sim *sim, u64 entered)
{
	if (!sim->instant)
		return;

	sim->left_at = ktime_get_ns();
	sim->lag_ns += sim->left_at - entered;
}

enum sim_gpio_change {
	SIM_GPIO_TO_INPUT,
	SIM_GPIO_TO_OUTPUT,
	SIM_GPIO_LEVEL,
};

/* Count a write to the lines in @mask. Return: whether it is to fail. */
static bool sim_gpio_write_fails(struct sim *sim, u32 mask)
{
	if (mask & SIM_BUS_PINS) {
		sim->counters.gpio_writes++;
		if (sim_access_fails(sim, SIM_TARGET_GPIO))
			return true;
	}

	return mask & BIT(SIM_BACKLIGHT) && sim_access_fails(sim, SIM_TARGET_BACKLIGHT);
}

static int sim_gpio_write(struct gpio_chip *gc, enum sim_gpio_change change, u32 mask, u32 levels)
{
	struct sim *sim = gpiochip_get_data(gc);
	u64 entered = sim_gpio_enter(sim);
	unsigned long flags;
	bool fails;
	u64 now;

	spin_lock_irqsave(&sim->lock, flags);
	now = sim_gpio_time(sim, entered);
	sim_land_write(sim, now);
	fails = sim_gpio_write_fails(sim, mask);
	if (change == SIM_GPIO_LEVEL)
		mask &= sim->outputs;
	if (!fails) {
		sim->asleep &= ~mask;
		sim->on_its_way = (struct sim_write) {
			.mask = mask,
			.driven = change == SIM_GPIO_TO_INPUT ? 0 : mask,
			.levels = levels,
		};
	}
	if (!sim->posted)
		sim_land_write(sim, now);
	sim_gpio_leave(sim, entered);
	spin_unlock_irqrestore(&sim->lock, flags);

	return fails ? -EIO : 0;
}

static u32 sim_gpio_read(struct gpio_chip *gc, u32 mask)
{
	struct sim *sim = gpiochip_get_data(gc);
	u64 entered = sim_gpio_enter(sim);
	unsigned long flags;
	u32 inputs, levels;
	u64 now;

	spin_lock_irqsave(&sim->lock, flags);
	now = sim_gpio_time(sim, entered);
	sim_land_write(sim, now);
	levels = sim->levels;
	inputs = mask & SIM_PINS & ~sim->outputs & ~sim->asleep;
	if (inputs & SIM_DATA_PINS)
		sim->counters.gpio_reads++;
	else if (mask & SIM_BUS_PINS)
		sim->counters.gpio_read_backs++;
	if (inputs)
		levels |= lcdm_get_pins(sim->model, now, inputs);
	sim_gpio_leave(sim, entered);
	spin_unlock_irqrestore(&sim->lock, flags);

	return levels & mask;
}

/* A Pi 5's pin has no direction, and its input buffer is off, until it is given one. */
static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);
	const struct sim_write *write = &sim->on_its_way;
	unsigned long flags;
	u32 outputs, asleep;

	spin_lock_irqsave(&sim->lock, flags);
	outputs = (sim->outputs & ~write->mask) | (write->driven & write->mask);
	asleep = sim->asleep;
	spin_unlock_irqrestore(&sim->lock, flags);

	if (asleep & BIT(line))
		return -EINVAL;

	return outputs & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* Mainline's drivers for a Pi's pins make a line an input again, and so does a reboot. */
static void sim_gpio_free(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);
	unsigned long flags;
	u64 now;

	spin_lock_irqsave(&sim->lock, flags);
	now = ktime_get_ns();
	sim_land_write(sim, now);
	if (sim->pulled)
		sim_drive(sim, now, BIT(line), 0, 0);
	spin_unlock_irqrestore(&sim->lock, flags);
}

static int sim_gpio_direction_input(struct gpio_chip *gc, unsigned int line)
{
	return sim_gpio_write(gc, SIM_GPIO_TO_INPUT, BIT(line), 0);
}

static int sim_gpio_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	return sim_gpio_write(gc, SIM_GPIO_TO_OUTPUT, BIT(line), value ? BIT(line) : 0);
}

static SIM_GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	int ret = sim_gpio_write(gc, SIM_GPIO_LEVEL, BIT(line), value ? BIT(line) : 0);

	return SIM_GPIO_SET_RESULT(ret);
}

static SIM_GPIO_SET_TYPE sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					       unsigned long *bits)
{
	int ret = sim_gpio_write(gc, SIM_GPIO_LEVEL, *mask & GENMASK(SIM_NR_LINES - 1, 0), *bits);

	return SIM_GPIO_SET_RESULT(ret);
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!sim_gpio_read(gc, BIT(line));
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	u32 lines = *mask & GENMASK(SIM_NR_LINES - 1, 0);

	*bits = (*bits & ~(unsigned long)lines) | sim_gpio_read(gc, lines);

	return 0;
}

int sim_add_gpio(struct sim *sim)
{
	const struct lcdm_config *cfg = lcdm_get_config(sim->model);
	bool can_sleep = device_property_read_bool(sim->dev, "can-sleep");

	device_property_read_u32(sim->dev, "access-ns", &sim->access_ns);
	sim->instant = !sim->access_ns && device_property_read_bool(sim->dev, "instant-lines");
	sim->posted = !sim->access_ns && !can_sleep &&
		      !device_property_read_bool(sim->dev, "prompt-writes");
	sim->pulled = cfg->pulled_up || cfg->pulled_down;
	sim->asleep = sim->pulled ? SIM_BUS_PINS : 0;

	sim->gpio = (struct gpio_chip) {
		.label = sim->label,
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_NR_LINES,
		.can_sleep = can_sleep,
		.free = sim_gpio_free,
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.SIM_GPIO_SET = sim_gpio_set,
		.SIM_GPIO_SET_MULTIPLE = sim_gpio_set_multiple,
	};

	if (!device_property_read_bool(sim->dev, "gpio-controller"))
		return 0;

	return devm_gpiochip_add_data(sim->dev, &sim->gpio, sim);
}
