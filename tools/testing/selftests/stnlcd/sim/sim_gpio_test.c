// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's GPIO chip, with user space as the host of an S6A0072.
 */
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "../../../../sim/lines.h"
#include "lib/harness.h"

/* A request's bits are those of the lines, since it takes all from DB0 to R/W in order. */
#define NR_LINES	(SIM_RW + 1)
#define ALL_LINES	(BIT(NR_LINES) - 1)
#define DATA_LINES	0xff
#define RS		BIT(SIM_RS)
#define E		BIT(SIM_E)
#define RW		BIT(SIM_RW)

#define CLEAR		0x01
#define ENTRY_INCREMENT	0x06
#define DISPLAY_ON	0x0c
#define FUNCTION_8_BITS	0x30

FIXTURE(gpio) { struct panel *panel; int lines; };

static int request_lines(struct panel *p)
{
	struct gpio_v2_line_request request = {
		.num_lines = NR_LINES,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	char *name = file_find(format("/sys/bus/platform/devices/%s-sim/gpiochip*", p->name));
	int chip = open(format("/dev/%s", name ?: ""), O_RDWR);

	for (unsigned int line = 0; line < NR_LINES; line++)
		request.offsets[line] = line;
	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		die("cannot get the lines of %s: %m", p->name);
	close(chip);
	return request.fd;
}

static int try_set(int lines, uint64_t levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = ALL_LINES };

	return ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ? -errno : 0;
}

static void set(int lines, uint64_t levels)
{
	if (try_set(lines, levels))
		die("cannot drive the lines: %m");
}

/* Longer than any time in the datasheet. */
static void set_slowly(int lines, uint64_t levels)
{
	set(lines, levels);
	sleep_ms(1);
}

static void strobe(int lines, uint64_t levels)
{
	set_slowly(lines, levels);
	set_slowly(lines, levels | E);
	set_slowly(lines, levels);
}

static void release_data(int lines)
{
	struct gpio_v2_line_config config = {
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS,
		.attrs[0].attr.flags = GPIO_V2_LINE_FLAG_INPUT,
		.attrs[0].mask = DATA_LINES,
	};

	if (ioctl(lines, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
		die("cannot release the data lines: %m");
}

/* Each test starts with "Hi" on the glass, and no violation. */
FIXTURE_SETUP(gpio)
{
	static const uint64_t bytes[] = {
		FUNCTION_8_BITS, ENTRY_INCREMENT, CLEAR, DISPLAY_ON, RS | 'H', RS | 'i',
	};

	panels_setup(_metadata);
	self->panel = panel_open("plain");
	self->lines = request_lines(self->panel);
	for (unsigned int i = 0; i < ARRAY_SIZE(bytes); i++)
		strobe(self->lines, bytes[i]);
	ASSERT_EQ(0, sim_violations(self->panel, NULL));
}

FIXTURE_TEARDOWN(gpio)
{
	close(self->lines);
	panels_teardown(_metadata);
}

TEST_F(gpio, good_timing_shows_in_every_file)
{
	struct panel *p = self->panel;

	EXPECT_TEXT(p, "Hi");
	EXPECT_STREQ("30 06 01 0C D48 D69", sim_bytes(p));
	EXPECT_EQ(4, sim_counter(p, "commands"));
	EXPECT_EQ(2, sim_counter(p, "data"));
	EXPECT_EQ(1, sim_counter(p, "rs_changes"));
	EXPECT_EQ(NR_LINES + 6 * 3, sim_counter(p, "gpio_writes"));
	EXPECT_EQ(0, strncmp("0 0 rom 48 11", file_read(sim_file(p, "cells")), 13));
	EXPECT_EQ(0, strncmp("#...#", file_read(sim_file(p, "dots")), 5));

	sim_clear_counters(p);
	EXPECT_EQ(0, sim_counter(p, "gpio_writes"));
	EXPECT_STREQ("", sim_bytes(p));
}

TEST_F(gpio, released_lines_read_what_the_chip_drives)
{
	struct gpio_v2_line_values values = { .mask = DATA_LINES };
	struct gpio_v2_line_values control = { .bits = RW, .mask = RW | E };

	release_data(self->lines);
	ASSERT_EQ(0, ioctl(self->lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &control));
	sleep_ms(1);
	control.bits |= E;
	ASSERT_EQ(0, ioctl(self->lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &control));
	sleep_ms(1);
	ASSERT_EQ(0, ioctl(self->lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));

	/* The status is the address counter, which is past "Hi". */
	EXPECT_EQ(2, values.bits);
	EXPECT_EQ(1, sim_counter(self->panel, "gpio_reads"));
}

TEST_F(gpio, rs_that_changes_with_the_strobe_breaks_setup)
{
	set_slowly(self->lines, DISPLAY_ON | RS);
	set_slowly(self->lines, DISPLAY_ON | E);
	set_slowly(self->lines, DISPLAY_ON);
	EXPECT_TRUE(sim_caught(self->panel, "setup"));
}

TEST_F(gpio, data_that_changes_as_the_strobe_ends_breaks_hold)
{
	set_slowly(self->lines, RS | 'a' | E);
	set_slowly(self->lines, RS | 'b');
	EXPECT_TRUE(sim_caught(self->panel, "hold"));
}

/* In real time the host may be held up for longer than a clear, so it insists. */
TEST_F(gpio, a_byte_that_does_not_wait_finds_the_chip_busy)
{
	set_slowly(self->lines, CLEAR);
	for (unsigned int i = 0; i < 100; i++) {
		set(self->lines, CLEAR | E);
		set(self->lines, CLEAR);
	}
	EXPECT_TRUE(sim_caught(self->panel, "busy"));
}

TEST_F(gpio, reading_while_driving_is_contention)
{
	strobe(self->lines, RW);
	EXPECT_TRUE(sim_caught(self->panel, "contention"));
}

TEST_F(gpio, atomic_context_is_caught)
{
	file_write(sim_file(self->panel, "provoke"), "atomic");
	EXPECT_TRUE(sim_caught(self->panel, "atomic"));
}

TEST_F(gpio, a_violation_fails_the_teardown)
{
	strobe(self->lines, RW);
	close(self->lines);
	self->lines = -1;
	note("The violation below is meant.");
	EXPECT_FALSE(panels_end());
}

TEST_F(gpio, a_failed_write_changes_no_pin)
{
	struct panel *p = self->panel;

	sim_fail_once(p, "gpio", 2, 0);
	EXPECT_EQ(0, try_set(self->lines, 0x11));
	EXPECT_EQ(-EIO, try_set(self->lines, 0x22));
	EXPECT_EQ(0x11, sim_state(p, "levels"));
	EXPECT_EQ(0, try_set(self->lines, 0x33));

	sim_fail_from(p, "gpio", 1, 0);
	EXPECT_EQ(-EIO, try_set(self->lines, 0x44));
	EXPECT_EQ(-EIO, try_set(self->lines, 0x55));
	EXPECT_EQ(0x33, sim_state(p, "levels"));
	EXPECT_EQ(3, sim_counter(p, "faults"));

	sim_repair(p);
	strobe(self->lines, RS | '!');
	EXPECT_TEXT(p, "Hi!");
}

TEST_F(gpio, a_disturbance_reaches_the_model)
{
	sim_disturb(self->panel, "self-reset", 0);
	EXPECT_TEXT(self->panel, "(off)");
	EXPECT_EQ(-EOPNOTSUPP, sim_try_disturb(self->panel, "modify-read", 0));
}

TEST_F(gpio, bad_requests_are_refused)
{
	static const char *const requests[][2] = {
		{ "disturb", "earthquake" }, { "disturb", " " }, { "fail", "gpio once 0" },
		{ "fail", "gpio twice 1" }, { "fail", "i2c once 1" }, { "fail", "gpio" },
		{ "counters", "0" }, { "violations", "0" }, { "provoke", "setup" },
		{ "text", "clear" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(requests); i++)
		EXPECT_EQ(-EINVAL,
			  file_try_write(sim_file(self->panel, requests[i][0]), requests[i][1]));
	EXPECT_TEXT(self->panel, "Hi");
}

PANEL_FIXTURE(board);

TEST_F(board, each_access_to_an_expander_takes_its_time)
{
	int lines = request_lines(panel_open("expander"));
	uint64_t start = now_ns();

	set(lines, 1);
	set(lines, 2);
	EXPECT_LE(2 * 200000, now_ns() - start);
	close(lines);
}

static uint64_t get(int lines)
{
	struct gpio_v2_line_values values = { .mask = ALL_LINES };

	if (ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		die("cannot read the lines: %m");
	return values.bits;
}

/* Return: how long after the write that ends a strobe the chip takes the byte. */
static long long strobe_ends_after(struct panel *p, int lines, bool read_back)
{
	uint64_t written;

	set_slowly(lines, DISPLAY_ON);
	set_slowly(lines, DISPLAY_ON | E);
	get(lines);
	sleep_ms(1);
	written = now_ns();
	set(lines, DISPLAY_ON);
	if (read_back)
		get(lines);
	sleep_ms(500);
	return sim_counter(p, "last_ns") - written;
}

TEST_F(board, a_write_stays_on_its_way_until_the_next_access)
{
	struct panel *p = panel_open("posted");
	int lines = request_lines(p);

	EXPECT_LE(500000000, strobe_ends_after(p, lines, false));
	EXPECT_GT(500000000, strobe_ends_after(p, lines, true));
	close(lines);
}

TEST_F(board, a_pulled_line_is_let_go_when_it_is_freed)
{
	struct panel *p = panel_open("pulled");
	int lines = request_lines(p);

	EXPECT_EQ(ALL_LINES, sim_state(p, "outputs"));
	close(lines);
	EXPECT_EQ(0, sim_state(p, "outputs"));
}

TEST_F(board, the_regulator_and_the_backlight_work_their_lines)
{
	struct panel *p = panel_open("switched");

	EXPECT_STREQ("unpowered", panel_state(p));
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(1, sim_state(p, "backlight"));
	panel_unbind(p);
	EXPECT_STREQ("unpowered", panel_state(p));
	EXPECT_EQ(0, sim_state(p, "backlight"));
}

TEST_F(board, a_simulator_can_come_late)
{
	struct panel *p = panel_open("plain");

	panel_withdraw(p, "sim");
	EXPECT_EQ(-EAGAIN, panel_try_bind(p));
	panel_provide(p, "sim");
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_HARNESS_MAIN
