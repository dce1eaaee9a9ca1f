// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plays the writes to a BCM2835's GPIO registers into the model of a chip.
 *
 * Usage: replay CHIP BUS PIN=GPIO...
 *
 * A line of input is "MICROSECONDS OFFSET VALUE" in decimal, or "show", which
 * prints the glass. The violations are printed at the end, and fail the run.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../sim/model/model.h"

#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28

#define FSEL_PINS	10
#define FSEL_BITS	3
#define FSEL_MASK	7
#define FSEL_OUTPUT	1
#define HEADER_GPIOS	28
/* Until they are configured, GPIO 0-8 are pulled up and the rest down. */
#define PULLED_UP	0x1ffU

#define TICK_NS		1000

/* A bit for each GPIO. An input keeps its level for when it becomes an output. */
struct bank {
	u32 outputs;
	u32 levels;
};

static unsigned int look_up(const char *name, const char *const *names, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (!strcmp(name, names[i]))
			return i;

	errx(2, "there is no %s", name);
}

static void write_register(struct bank *bank, u32 offset, u32 value)
{
	if (offset == GPSET0)
		bank->levels |= value;
	if (offset == GPCLR0)
		bank->levels &= ~value;
	if (offset > GPFSEL2)
		return;

	for (unsigned int i = 0; i < FSEL_PINS; i++) {
		u32 gpio = BIT((offset - GPFSEL0) / sizeof(u32) * FSEL_PINS + i);

		bank->outputs &= ~gpio;
		if ((value >> i * FSEL_BITS & FSEL_MASK) == FSEL_OUTPUT)
			bank->outputs |= gpio;
	}
}

/* Return: the mask of those pins whose GPIO, in @wires, is one of @gpios. */
static u32 pins_of(const u32 *wires, u32 gpios)
{
	u32 pins = 0;

	for (unsigned int pin = 0; pin < LCDM_NR_PINS; pin++)
		if (wires[pin] & gpios)
			pins |= BIT(pin);

	return pins;
}

static void show(const struct lcdm *model)
{
	static struct lcdm_glass glass;
	unsigned int x, y;

	lcdm_render(model, &glass);
	printf("%s%s\n", lcdm_state_names[glass.state],
	       glass.mirrored_x || glass.mirrored_y ? " mirrored" : "");
	if (glass.state != LCDM_STATE_ON)
		return;

	for (y = 0; y < (glass.rows ?: glass.height); y++) {
		for (x = 0; x < (glass.columns ?: glass.width); x++)
			if (glass.rows)
				putchar(glass.cells[y][x].unicode ?: '?');
			else
				putchar(glass.dots[y * glass.width + x] ? '#' : '.');
		putchar('\n');
	}
}

static void play(struct lcdm *model, const u32 *wires)
{
	struct bank bank = { };
	unsigned long long us;
	u32 offset, value;
	char line[80];

	while (fgets(line, sizeof(line), stdin)) {
		if (!strcmp(line, "show\n")) {
			show(model);
			continue;
		}
		if (sscanf(line, "%llu %u %u", &us, &offset, &value) != 3)
			errx(2, "cannot read the line %s", line);

		write_register(&bank, offset, value);
		lcdm_set_pins(model, us * TICK_NS, pins_of(wires, ~0U),
			      pins_of(wires, bank.outputs), pins_of(wires, bank.levels));
	}
}

int main(int argc, char **argv)
{
	struct lcdm *model = calloc(1, lcdm_size());
	const struct lcdm_violations *violations;
	u32 wires[LCDM_NR_PINS] = { };
	struct lcdm_config config;
	const char *problem;
	unsigned int gpio;
	char pin[16];

	if (!model)
		err(2, "cannot make a model");
	if (argc < 4)
		errx(2, "usage: replay CHIP BUS PIN=GPIO...");

	for (int i = 3; i < argc; i++) {
		if (sscanf(argv[i], "%15[^=]=%u", pin, &gpio) != 2 || gpio >= HEADER_GPIOS)
			errx(2, "%s is not a pin and a GPIO of the header", argv[i]);
		wires[look_up(pin, lcdm_pin_names, LCDM_NR_PINS)] = BIT(gpio);
	}

	lcdm_default_config(&config, look_up(argv[1], lcdm_chip_names, LCDM_NR_CHIPS),
			    look_up(argv[2], lcdm_bus_names, LCDM_NR_BUSES));
	config.wired = pins_of(wires, ~0U);
	config.pulled_up = pins_of(wires, PULLED_UP);
	config.pulled_down = pins_of(wires, ~PULLED_UP);
	config.tick_ns = TICK_NS;
	config.vdd_mv = 3300;
	problem = lcdm_init(model, &config);
	if (problem)
		errx(2, "%s", problem);

	play(model, wires);

	violations = lcdm_get_violations(model);
	for (unsigned int i = 0; i < violations->count && i < LCDM_KEPT_VIOLATIONS; i++)
		printf("violation: %s\n", violations->first[i].message);

	return !!violations->count;
}
