// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drivers that were written for real glass work on the KS0066 model: mainline's
 * hd44780, on GPIO lines and through mainline's gpio-pcf857x, both unchanged.
 */
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define FULL_GLASS \
	"Twenty cells in row1\nand the second row 2\nthird goes on from 1\nfourth: on from no.2"

/* The usual backpack's pins. */
#define PIN_RS		0x01
#define PIN_RW		0x02
#define PIN_E		0x04
#define PIN_LIGHT	0x08
#define PINS_DATA	0xf0

static void start_mainline(struct panel *p)
{
	if (system("modprobe hd44780"))
		die("cannot load hd44780");
	p->driver = "hd44780";
	panel_bind(p);
}

static void print_with_mainline(const char *text)
{
	file_write("/dev/lcd", text);
}

PANEL_FIXTURE(mainline);
PANEL_VARIANT(four_bits, ks0066, 6800_4, mainline)
PANEL_VARIANT(eight_bits, ks0066, 6800_8, mainline)
PANEL_VARIANT(usual, ks0066, i2c, mainline)
PANEL_VARIANT(lcm1602, ks0066, i2c, mainline)
PANEL_VARIANT(mjkdz, ks0066, i2c, mainline)

TEST_F(mainline, fills_a_20x4_glass)
{
	struct panel *p = self->panel;

	start_mainline(p);

	/* It takes the data lines low before E, which a backpack holds in a read at first. */
	if (!strcmp(variant->wiring, "i2c")) {
		ASSERT_EQ(4, sim_violations(p, "contention"));
		ASSERT_EQ(4, sim_violations(p, NULL));
		sim_clear_violations(p);
	}

	print_with_mainline("\f" FULL_GLASS);
	EXPECT_TEXT(p, FULL_GLASS);
	print_with_mainline("\fagain\e[L+");
	EXPECT_TEXT(p, "again");
	EXPECT_EQ(1, sim_state(p, "backlight"));
	print_with_mainline("\e[L-");
	/* With CONFIG_CHARLCD_BL_FLASH, the light stays on for 4 s after the probe. */
	EXPECT_TRUE(WAIT_FOR(4000 + SOON_MS, !sim_state(p, "backlight")));
}

PANEL_FIXTURE(chip);

TEST_F(chip, shows_the_characters_of_its_mask)
{
	struct panel *p = panel_open("four_bits");

	start_mainline(p);
	print_with_mainline("\f\\\xe1\xb1");
	EXPECT_TEXT(p, "\u00a5\u00e4\uff71");
	panel_close(p);

	p = panel_open("european");
	start_mainline(p);
	print_with_mainline("\f\\\xe1\xb1");
	EXPECT_TEXT(p, "\\\u00e1\u00b1");
}

TEST_F(chip, as_a_slow_clone_outlasts_mainlines_waits)
{
	struct panel *p = panel_open("slow_clone");

	start_mainline(p);
	print_with_mainline("\f" FULL_GLASS);
	EXPECT_STRNE(FULL_GLASS, panel_text(p));
	EXPECT_TRUE(sim_caught(p, "busy"));
	panel_unbind(p);
	sim_clear_violations(p);
}

TEST_F(chip, has_its_default_glass_or_the_modules)
{
	struct panel *p = panel_open("bare");

	EXPECT_TRUE(p->glass.columns == 16 && p->glass.rows == 2);
	p = panel_open("plain");
	EXPECT_TRUE(p->glass.width == 128 && p->glass.height == 64);
	p = panel_open("dogm132");
	EXPECT_TRUE(p->glass.width == 132 && p->glass.height == 32);
	EXPECT_EQ(33, sim_register(p, "duty"));
}

/* Return: a descriptor for all of the expander's pins, which stay high. */
static int take_pins(struct panel *p)
{
	const char *chip = file_find(format("/sys/bus/platform/devices/%s-sim/i2c-*/*/gpiochip*",
					    p->name));
	struct gpio_v2_line_attribute high = { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 0xff };
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4, 5, 6, 7 },
		.num_lines = 8,
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT,
			.num_attrs = 1,
			.attrs = { { high, 0xff } },
		},
	};
	int fd = open(format("/dev/%s", chip), O_RDWR);

	if (fd < 0 || ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
		die("cannot take the expander's pins: %m");
	close(fd);
	return request.fd;
}

static int set_pins(int fd, uint8_t mask, uint8_t levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = mask };

	return ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ? -errno : 0;
}

static int get_pins(int fd)
{
	struct gpio_v2_line_values values = { .mask = 0xff };

	return ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ? -errno : values.bits;
}

PANEL_FIXTURE(backpack);

TEST_F(backpack, powers_up_high_and_is_only_read_by_its_probe)
{
	struct panel *p = panel_open("usual");

	EXPECT_EQ(2, sim_counter(p, "i2c_reads"));
	EXPECT_EQ(0, sim_counter(p, "i2c_writes"));
	EXPECT_EQ(1, sim_state(p, "backlight"));
	EXPECT_EQ(0, sim_state(panel_open("lcm1602"), "backlight"));
}

TEST_F(backpack, lets_the_chip_take_a_high_pin_low)
{
	struct panel *p = panel_open("bare");
	int fd = take_pins(p);

	/* With E down first nothing is broken. The status then has an address below 10. */
	set_pins(fd, PIN_E, 0);
	EXPECT_EQ(0xff & ~PIN_E, get_pins(fd));
	sim_disturb(p, "self-reset", 0);
	set_pins(fd, PIN_RS, 0);
	set_pins(fd, PIN_E, PIN_E);
	EXPECT_EQ(PIN_RW | PIN_E | PIN_LIGHT, get_pins(fd));
	set_pins(fd, PIN_E, 0);
	EXPECT_EQ(PINS_DATA | PIN_RW | PIN_LIGHT, get_pins(fd));
	close(fd);
}

TEST_F(backpack, takes_twenty_clocks_for_a_write)
{
	static const struct { const char *name; int ns; } buses[] = {
		{ "usual", 200000 }, { "mjkdz", 50000 },
	};

	for (int i = 0; i < ARRAY_SIZE(buses); i++) {
		struct panel *p = panel_open(buses[i].name);
		int fd = take_pins(p);
		uint64_t began;

		sim_clear_counters(p);
		began = now_ns();
		set_pins(fd, 0xff, 0xff);
		EXPECT_LE(buses[i].ns, now_ns() - began);
		EXPECT_EQ(1, sim_counter(p, "i2c_transfers"));
		EXPECT_EQ(buses[i].ns, sim_counter(p, "i2c_wire_ns"));
		close(fd);
	}
}

TEST_F(backpack, fails_before_or_after_its_byte)
{
	struct panel *p = panel_open("usual");
	int fd = take_pins(p);

	sim_fail_once(p, "i2c", 1, 0);
	set_pins(fd, PIN_LIGHT, 0);
	EXPECT_EQ(1, sim_counter(p, "faults"));
	EXPECT_EQ(1, sim_state(p, "backlight"));

	/* gpio-pcf857x keeps the level that failed, and sends it with the next. */
	set_pins(fd, PIN_E, 0);
	EXPECT_EQ(0, sim_state(p, "backlight"));

	sim_fail_from(p, "i2c", 1, 1);
	set_pins(fd, PIN_LIGHT, PIN_LIGHT);
	EXPECT_EQ(1, sim_state(p, "backlight"));
	EXPECT_EQ(-EIO, get_pins(fd));
	close(fd);
}

TEST_HARNESS_MAIN
