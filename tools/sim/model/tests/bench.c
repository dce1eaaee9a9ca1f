// SPDX-License-Identifier: GPL-2.0-only
/* A host that keeps every timing with room to spare, and views of the model. */
#include <stdlib.h>

#include "bench.h"

const struct wiring wirings[NR_WIRINGS] = {
	{ LCDM_S6A0072, LCDM_BUS_6800_8 }, { LCDM_S6A0072, LCDM_BUS_6800_4 },
	{ LCDM_S6A0090, LCDM_BUS_6800_8 }, { LCDM_S6A0090, LCDM_BUS_6800_4 },
	{ LCDM_S6A0090, LCDM_BUS_8080_8 }, { LCDM_S6A0090, LCDM_BUS_8080_4 },
	{ LCDM_S6A0090, LCDM_BUS_SERIAL },
	{ LCDM_S6A0093, LCDM_BUS_6800_8 }, { LCDM_S6A0093, LCDM_BUS_6800_4 },
	{ LCDM_S6A0093, LCDM_BUS_8080_8 }, { LCDM_S6A0093, LCDM_BUS_8080_4 },
	{ LCDM_S6A0093, LCDM_BUS_SERIAL },
	{ LCDM_S6B0756, LCDM_BUS_6800_8 }, { LCDM_S6B0756, LCDM_BUS_8080_8 },
	{ LCDM_S6B0756, LCDM_BUS_SERIAL }, { LCDM_S6B0756, LCDM_BUS_SERIAL_3PIN },
	{ LCDM_S4544A, LCDM_BUS_6800_8 }, { LCDM_S4544A, LCDM_BUS_8080_8 },
	{ LCDM_S4544A, LCDM_BUS_SERIAL },
	{ LCDM_KS0066, LCDM_BUS_6800_8 }, { LCDM_KS0066, LCDM_BUS_6800_4 },
	{ LCDM_ST7565R, LCDM_BUS_6800_8 }, { LCDM_ST7565R, LCDM_BUS_8080_8 },
	{ LCDM_ST7565R, LCDM_BUS_SERIAL },
};

struct lcdm *model;
struct lcdm_config config;
u64 now;

static bool is_6800(void)
{
	return config.bus == LCDM_BUS_6800_8 || config.bus == LCDM_BUS_6800_4;
}

static bool is_4bit(void)
{
	return config.bus == LCDM_BUS_6800_4 || config.bus == LCDM_BUS_8080_4;
}

bool is_serial(void)
{
	return config.bus >= LCDM_BUS_SERIAL;
}

bool has_busy_flag(void)
{
	return config.chip == LCDM_S6A0072 || config.chip == LCDM_KS0066;
}

void pass(u64 ns)
{
	now += ns;
}

void drive(u32 mask, u32 levels)
{
	lcdm_set_pins(model, now, mask, mask, levels);
}

void set_pin(enum lcdm_pin pin, bool level)
{
	drive(BIT(pin), level ? BIT(pin) : 0);
}

void release(u32 mask)
{
	lcdm_set_pins(model, now, mask, 0, 0);
}

static void set_and_wait(enum lcdm_pin pin, bool level)
{
	set_pin(pin, level);
	pass(AMPLE);
}

void configure(enum lcdm_chip chip, enum lcdm_bus bus)
{
	lcdm_default_config(&config, chip, bus);
	config.wired = BIT(LCDM_NR_PINS) - 1;
}

/* Leaves VDD off, the chip selected on a parallel bus, and a space on the data lines. */
void plug_in(void)
{
	const char *error;

	EXPECT_CLEAN();
	error = lcdm_init(model, &config);
	if (error) {
		printf("Bail out! %s\n", error);
		exit(EXIT_FAILURE);
	}

	now = 0;
	drive(BIT(LCDM_SO) - 1 - BIT(LCDM_RESET),
	      ' ' | BIT(LCDM_RS) | BIT(LCDM_WR) | BIT(LCDM_RD) | BIT(LCDM_SCK) |
	      (is_serial() ? BIT(LCDM_CS) : 0));
	pass(MS);
}

void reset_chip(void)
{
	bool resting = config.chip != LCDM_S6A0090 || !is_6800();

	set_pin(LCDM_RESET, !resting);
	pass(2 * MS);
	set_pin(LCDM_RESET, resting);
	pass(config.chip == LCDM_ST7565R ? 5 * MS : 2 * MS);
}

/* From any state, as far as the bus goes. */
static void synchronise(void)
{
	unsigned int i;

	if (config.chip == LCDM_S6B0756 || config.chip == LCDM_ST7565R)
		CMD(0xe3);
	if (!has_busy_flag())
		return;

	for (i = 0; i < (is_4bit() ? 4 : 3); i++) {
		put_strobe(false, i < 3 ? 0x30 : 0x20);
		pass(config.chip == LCDM_KS0066 ? 5 * MS : MS);
	}
	CMD(is_4bit() ? 0x20 : 0x30);
}

void boot(void)
{
	plug_in();
	set_pin(LCDM_VDD, true);
	pass(config.chip == LCDM_KS0066 ? 40 * MS : MS);
	reset_chip();
	synchronise();
	if (config.chip == LCDM_S4544A)
		CMD(0xae, 0xa4, 0xee, 0xe2);
	pass(MS);
}

void booted(enum lcdm_chip chip, enum lcdm_bus bus)
{
	configure(chip, bus);
	boot();
}

void clear_ram(void)
{
	unsigned int i;

	switch (config.chip) {
	case LCDM_S6A0072:
	case LCDM_KS0066:
		CMD(0x01);
		break;
	case LCDM_S6A0090:
		for (i = 0; i < 5; i++) {
			CMD(0xb0 + 0x10 * i);
			fill(i < 3 ? ' ' : 0, 13);
		}
		CMD(0x10);
		break;
	case LCDM_S6A0093:
		CMD(0x40);
		fill(0, 16);
		CMD(0x80);
		fill(' ', 64);
		CMD(0x02);
		break;
	default:
		for (i = 9; i--;) {
			CMD(0xb0 + i, 0x10, 0x00);
			fill(0, config.chip == LCDM_S6B0756 ? 96 : 128);
			if (config.chip == LCDM_ST7565R)
				fill(0, 4);
		}
		CMD(0x10, 0x00);
	}
}

void light(void)
{
	static const u8 display_on[LCDM_NR_CHIPS] = { 0x0c, 0x31, 0x29, 0xaf, 0xaf, 0x0c, 0xaf };
	u8 power = 7 >> config.supply;

	synchronise();
	switch (config.chip) {
	case LCDM_S6A0072:
		CMD(0x08, 0x06);
		break;
	case LCDM_S6A0090:
		CMD(0x30, 0x50, 0x61, 0xa0);
		DATA(0, 0);
		CMD(0x42, 0x50 | (power & 3) << 1 | power >> 2);
		break;
	case LCDM_S6A0093:
		CMD(0x28, 0x20, 0x11, 0x08, 0x18, config.external_clock ? 0x0c : 0x0e);
		CMD(0x20 | power);
		break;
	case LCDM_S6B0756:
		CMD(0xae, 0x28, 0xee, 0xa3, 0x48, 65, 0x44, 0, 0x40, 0, 0xa0, 0xc0, 0xa4, 0xa6);
		CMD(0xe1, 0xab, 0x64, 0x23, 0x81, 32, 0xed, 0x28 | power);
		break;
	case LCDM_KS0066:
		CMD((is_4bit() ? 0x20 : 0x30) | (config.height > 1 || config.split_row ? 8 : 0));
		CMD(0x08, 0x06);
		break;
	case LCDM_ST7565R:
		CMD(0xae, 0x28, 0xa4, 0xee, 0xa2, 0xa0, 0xc0, 0xa6, 0x40, 0xf8, 0, 0xe3);
		CMD(0x24, 0x81, 32, 0x28 | power);
		break;
	default:
		CMD(0xae, 0xa4, 0x25, 0x28, 0x88, 0xc0, 0xe4, 0xee, 0xa9, 0xa6, 0x40, 0xa0);
	}

	clear_ram();
	pass(30 * MS);
	CMD(display_on[config.chip]);
	lcdm_clear_stats(model);
}

void lit(enum lcdm_chip chip, enum lcdm_bus bus)
{
	booted(chip, bus);
	light();
}

void strobe(bool read, bool active)
{
	if (is_6800())
		set_pin(LCDM_E, active);
	else
		set_pin(read ? LCDM_RD : LCDM_WR, !active);
}

void put_strobe(bool rs, u8 lines)
{
	drive(DATA_PINS | BIT(LCDM_RS) | BIT(LCDM_RW), lines | rs << LCDM_RS);
	pass(AMPLE);
	strobe(false, true);
	pass(AMPLE);
	strobe(false, false);
	pass(AMPLE);
}

/* The first @count bits of @bits, in the chip's order. */
void clock_bits(u8 bits, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		set_pin(LCDM_SCK, false);
		set_and_wait(LCDM_SI, bits >> (config.chip == LCDM_S4544A ? i : 7 - i) & 1);
		set_and_wait(LCDM_SCK, true);
	}
}

void select_chip(bool selected)
{
	set_and_wait(LCDM_CS, !selected);
}

void transfer(bool rs, u8 byte)
{
	if (is_serial()) {
		drive(BIT(LCDM_RS) | BIT(LCDM_RW), rs << LCDM_RS);
		clock_bits(byte, 8);
		return;
	}

	put_strobe(rs, byte);
	if (is_4bit())
		put_strobe(rs, byte << 4);
}

void send(bool rs, const u8 *bytes, size_t count)
{
	if (is_serial())
		select_chip(true);
	if (rs && config.bus == LCDM_BUS_SERIAL_3PIN) {
		transfer(false, 0xe8);
		transfer(false, count - 1);
	}

	while (count--) {
		transfer(rs, *bytes++);
		if (has_busy_flag())
			pass(config.chip == LCDM_KS0066 ? 5 * MS : 2 * MS);
	}
	if (is_serial())
		select_chip(false);
}

void fill(u8 byte, size_t count)
{
	u8 bytes[256];

	memset(bytes, byte, count);
	send(true, bytes, count);
}

void print(const char *text)
{
	send(true, (const u8 *)text, strlen(text));
}

void turn_to_read(bool rs)
{
	release(DATA_PINS);
	drive(BIT(LCDM_RS) | BIT(LCDM_RW), rs << LCDM_RS | BIT(LCDM_RW));
	pass(AMPLE);
}

static u8 get_strobe(void)
{
	u8 lines;

	strobe(true, true);
	pass(AMPLE);
	lines = lcdm_get_pins(model, now, DATA_PINS);
	strobe(true, false);
	pass(AMPLE);
	return lines;
}

static u8 get_serial(void)
{
	unsigned int i;
	u8 byte = 0;

	select_chip(true);
	for (i = 0; i < 8; i++) {
		set_and_wait(LCDM_SCK, false);
		byte |= !!lcdm_get_pins(model, now, BIT(LCDM_SO)) << i;
		set_and_wait(LCDM_SCK, true);
	}
	select_chip(false);
	return byte;
}

u8 receive(bool rs)
{
	u8 byte, second;

	turn_to_read(rs);
	byte = is_serial() ? get_serial() : get_strobe();
	if (is_4bit()) {
		byte &= 0xf0;
		second = get_strobe() & 0xf0;
		byte = config.chip == LCDM_S6A0093 ? second | byte >> 4 : byte | second >> 4;
	}
	if (rs && has_busy_flag())
		pass(MS);
	return byte;
}

bool disturb(enum lcdm_disturbance what, u32 seed)
{
	return lcdm_disturb(model, now, what, seed);
}

const struct lcdm_glass *glass(void)
{
	static struct lcdm_glass picture;

	lcdm_render(model, &picture);
	return &picture;
}

const struct lcdm_stats *stats(void)
{
	return lcdm_get_stats(model);
}

int reg(const char *name)
{
	const char *found;
	unsigned int i;
	int value;

	for (i = 0; (found = lcdm_register(model, i, &value)); i++)
		if (!strcmp(found, name))
			return value;
	printf("Bail out! There is no register %s\n", name);
	exit(EXIT_FAILURE);
}

u8 dot(unsigned int x, unsigned int y)
{
	const struct lcdm_glass *g = glass();

	return g->dots[y * g->width + x];
}

unsigned int count_set(const u8 *flags, size_t count)
{
	unsigned int set = 0;

	while (count--)
		set += !!*flags++;
	return set;
}

unsigned int lit_dots(void)
{
	return count_set(glass()->dots, LCDM_MAX_DOTS);
}

unsigned int lit_icons(void)
{
	return count_set(glass()->icons, LCDM_MAX_ICONS);
}
