// SPDX-License-Identifier: GPL-2.0-only
/*
 * A KS0066 on an I2C backpack that the driver drives directly: the boards, the adapters,
 * messages that fail, a module that is plugged in late, and binding without a device tree.
 */
#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/text.h"

#define MS	1000000

/* Change every cell of the display, and check that it shows them. */
static bool repaints(struct panel *p, char first)
{
	unsigned int columns = p->glass.columns, cells = columns * p->glass.rows;
	char text[LCDM_MAX_ROWS * (LCDM_MAX_COLUMNS + 1)], *end = text;

	for (unsigned int i = 0; i < cells; i++)
		end += sprintf(end, i && !(i % columns) ? "\n%c" : "%c", first + i % 26);
	panel_print(p, format("\e[H%s", text));
	return text_arrives(p, text, 0);
}

static void plug(struct panel *p, const char *where)
{
	file_write(sim_file(p, "plug"), where);
}

PANEL_FIXTURE(board);
NAMED_VARIANT(board, usual);
NAMED_VARIANT(board, lcm1602);
NAMED_VARIANT(board, mjkdz);
NAMED_VARIANT(board, fast);
NAMED_VARIANT(board, fastest);
NAMED_VARIANT(board, slow);
NAMED_VARIANT(board, slow_chip);
NAMED_VARIANT(board, unknown_100k);
NAMED_VARIANT(board, unknown_400k);
NAMED_VARIANT(board, short_messages);
NAMED_VARIANT(board, smbus);
NAMED_VARIANT(board, smbus_bytes);
NAMED_VARIANT(board, readable);
NAMED_VARIANT(board, readable_mjkdz);
NAMED_VARIANT(board, readable_smbus);
NAMED_VARIANT(board, muxed);

TEST_F(board, starts_from_pins_that_are_all_high_and_again_from_its_own)
{
	struct panel *p = self->panel;

	for (int boot = 0; boot < 2; boot++) {
		panel_bind(p);
		EXPECT_TRUE(repaints(p, 'A'));
		EXPECT_TRUE(panel_works(p, boot));
		EXPECT_EQ(1, sim_state(p, "backlight"));
		panel_unbind(p);
		EXPECT_STREQ("off", panel_state(p));
		EXPECT_EQ(0, sim_state(p, "backlight"));
	}
	EXPECT_EQ(2, log_count("on an I2C backpack is /dev/lcd"));

	/* Other devices get their turn in about 10 ms. The start and the stop are extra. */
	EXPECT_GE(10.1 * MS, sim_counter(p, "i2c_longest_ns"));
}

TEST_F(board, keeps_its_backlight_as_it_was_switched)
{
	struct panel *p = text_start(self->panel);

	sim_clear_counters(p);
	panel_print(p, "\e[L-");
	EXPECT_TRUE(repaints(p, 'a'));
	EXPECT_EQ(0, sim_state(p, "backlight"));
	panel_print(p, "\e[L+");
	EXPECT_TRUE(repaints(p, 'A'));
	EXPECT_EQ(1, sim_state(p, "backlight"));
	EXPECT_EQ(2, sim_counter(p, "backlight_changes"));

	panel_apply(p, "state", "sleep");
	EXPECT_EQ(0, sim_state(p, "backlight"));
	panel_apply(p, "state", "on");
	EXPECT_EQ(1, sim_state(p, "backlight"));
}

PANEL_FIXTURE(wire);

/* The slowest chip needs 78 us after a character, which is four bytes at 400 kHz. */
TEST_F(wire, carries_a_run_in_one_message_with_only_the_padding_that_it_needs)
{
	static const struct { const char *name; int bytes_per_character; } buses[] = {
		{ "usual", 4 }, { "fast", 7 }, { "fastest", 12 }, { "muxed", 12 },
		{ "unknown_100k", 7 },
	};

	for (int i = 0; i < ARRAY_SIZE(buses); i++) {
		struct panel *p = text_start(panel_open(buses[i].name));

		/* The address counter and RS then stay where the run needs them. */
		panel_print(p, ">");
		sim_clear_counters(p);
		panel_print(p, "0123456789");
		EXPECT_TEXT(p, ">0123456789");
		EXPECT_EQ(10 * buses[i].bytes_per_character, sim_counter(p, "i2c_writes"));
		EXPECT_EQ(1, sim_counter(p, "i2c_reads"));
		EXPECT_EQ(2, sim_counter(p, "i2c_transfers"));
		panel_close(p);
	}
}

TEST_F(wire, is_idle_while_nothing_changes)
{
	struct panel *p = panel_start("usual");

	sim_clear_counters(p);
	panel_sync(p);
	sleep_ms(1000);
	EXPECT_EQ(0, sim_counter(p, "i2c_transfers"));
}

TEST_F(wire, reads_the_ram_and_the_status_back)
{
	static const char *const names[] = { "readable", "readable_mjkdz", "readable_smbus" };

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = text_start(panel_open(names[i]));
		char verify[128];

		snprintf(verify, sizeof(verify), "/sys/kernel/debug/stnlcd/%s/verify", p->device);
		panel_print(p, "Café");
		EXPECT_STREQ(format("%02llx", sim_register(p, "address")),
			     file_read(format("/sys/kernel/debug/stnlcd/%s/status", p->device)));
		EXPECT_STREQ("0 bytes differ", file_read(verify));
		sim_disturb(p, "corrupt-ram", 1);
		EXPECT_NE(NULL, strstr(file_read(verify), ", shadow "));
		panel_print(p, "\e[LI");
		EXPECT_STREQ("0 bytes differ", file_read(verify));
		panel_close(p);
	}
}

TEST_F(wire, comes_back_after_a_suspend)
{
	struct panel *p = text_start(panel_open("fast"));

	panel_print(p, "still here");
	suspend_and_resume();
	EXPECT_TEXT_SOON(p, "still here");
	EXPECT_EQ(1, sim_state(p, "backlight"));
}

PANEL_FIXTURE(message);

static struct scenes scenes;

/*
 * The pins do not tell a host whether the chip has half of a byte. If that byte is data, or
 * a read, then the first nibble of the instruction that gets the chip back in step has to
 * differ from it in RS or R/W. Return: whether that is all that the chip has to complain of.
 */
static bool only_a_byte_was_cut(struct panel *p)
{
	bool cut = sim_violations(p, NULL) == 1 &&
		   strstr(file_read(sim_file(p, "violations")), "between the nibbles of a byte");

	if (cut)
		sim_clear_violations(p);
	return cut;
}

/* Return: at how many places the recovery had to cut a byte in half. */
static unsigned int fail_after_each_byte(struct __test_metadata *_metadata, struct panel *p,
					 unsigned int nth, unsigned int bytes)
{
	unsigned int cuts = 0;

	for (unsigned int sent = 0; sent <= bytes; sent++) {
		sim_fail_once(p, "i2c", nth, sent);
		scenes_change(&scenes);
		EXPECT_EQ(-EIO, scenes_try_sync(&scenes));
		EXPECT_EQ(0, scenes_try_sync(&scenes));
		cuts += only_a_byte_was_cut(p);
		ASSERT_TRUE(scenes_right(&scenes) && !sim_violations(p, NULL))
			note("after %u bytes of transfer %u", sent, nth);
		ASSERT_EQ(1, sim_state(p, "backlight"));
	}
	return cuts;
}

/* An update reads the pins, and then sends an address, some data and another address. */
TEST_F(message, may_stop_after_any_byte)
{
	struct panel *p = panel_start("mjkdz");

	scenes_open(&scenes, p);
	EXPECT_EQ(0, fail_after_each_byte(_metadata, p, 1, 1));
	EXPECT_EQ(0, fail_after_each_byte(_metadata, p, 2, 8));

	/* This covers two characters. Each has two places at which half of it has been sent. */
	EXPECT_EQ(4, fail_after_each_byte(_metadata, p, 3, 15));
	EXPECT_EQ(0, fail_after_each_byte(_metadata, p, 4, 8));
}

TEST_F(message, may_fail_in_the_recovery_too)
{
	struct panel *p = panel_start("mjkdz");

	scenes_open(&scenes, p);
	for (unsigned int nth = 1; nth <= 14; nth++) {
		for (unsigned int sent = 0; sent <= 2; sent++) {
			sim_fail_from(p, "i2c", 2, 2);
			scenes_change(&scenes);
			EXPECT_NE(0, scenes_try_sync(&scenes));
			sim_fail_once(p, "i2c", nth, sent);
			ASSERT_TRUE(WAIT_FOR(SOON_MS, !scenes_try_sync(&scenes)));
			ASSERT_TRUE(scenes_right(&scenes) && !sim_violations(p, NULL))
				note("after %u bytes of transfer %u", sent, nth);
		}
	}
}

/* Reading two bytes of RAM takes an address, and then a write and a read for each nibble. */
TEST_F(message, may_fail_in_a_read)
{
	struct panel *p = panel_start("readable_mjkdz");
	char verify[128];

	snprintf(verify, sizeof(verify), "/sys/kernel/debug/stnlcd/%s/verify", p->device);
	scenes_open(&scenes, p);
	for (unsigned int nth = 2; nth <= 7; nth++) {
		for (unsigned int sent = 0; sent <= 2; sent++) {
			sim_fail_once(p, "i2c", nth, sent);
			EXPECT_EQ(-EIO, file_try_read(verify));
			EXPECT_EQ(0, scenes_try_sync(&scenes));
			only_a_byte_was_cut(p);
			ASSERT_TRUE(scenes_right(&scenes) && !sim_violations(p, NULL))
				note("after %u bytes of transfer %u", sent, nth);
		}
	}
}

TEST_F(message, for_the_backlight_is_sent_again_if_it_fails)
{
	struct panel *p = panel_start("lcm1602");

	sim_fail_once(p, "i2c", 2, 0);
	file_write(p->node, "\e[L-");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, !sim_state(p, "backlight")));
	EXPECT_EQ(1, sim_counter(p, "faults"));
}

PANEL_FIXTURE(module);

TEST_F(module, that_does_not_answer_is_named_once_in_the_log)
{
	struct panel *p = panel_open("elsewhere");

	panel_bind(p);
	EXPECT_EQ(-ENXIO, panel_try_sync(p));
	sleep_ms(2000);
	EXPECT_EQ(1, log_count("nothing answers at address 0x27"));
	EXPECT_EQ(1, log_count("the usual ones are 0x27 and 0x3f"));
	EXPECT_EQ(0, sim_counter(p, "i2c_writes"));
}

/* The chip gets its power just before the driver tries again, which is the worst moment. */
TEST_F(module, that_is_plugged_in_later_lights_up)
{
	struct panel *p = panel_open("unplugged");

	panel_bind(p);
	EXPECT_EQ(-ENXIO, panel_try_write(p, "\flate", 5));
	plug(p, "in");
	panel_sync(p);
	EXPECT_TEXT(p, "late");

	plug(p, "out");
	EXPECT_NE(0, panel_try_write(p, "r", 1));
	plug(p, "in");
	EXPECT_TEXT_SOON(p, "later");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_state(p, "backlight")));
}

TEST_F(module, that_lost_its_power_while_idle_is_restarted_by_the_next_write)
{
	struct panel *p = panel_open("unplugged");

	plug(p, "in");
	text_start(p);
	panel_print(p, "one");
	plug(p, "out");
	plug(p, "in");
	file_write(p->node, " two");
	EXPECT_TEXT_SOON(p, "one two");
	EXPECT_EQ(1, log_count("the backpack has been without power"));
}

TEST_F(module, with_read_back_must_be_there_at_probe)
{
	struct panel *p = panel_open("unplugged_readable");

	EXPECT_EQ(-ENXIO, panel_try_bind(p));
	EXPECT_EQ(1, log_count("nothing answers at address 0x27"));

	/* The expander alone is not enough. */
	p = panel_open("readable");
	sim_disturb(p, "absent", 0);
	EXPECT_EQ(-ENXIO, panel_try_bind(p));
	EXPECT_EQ(2, log_count("read-back: no chip answers"));
}

PANEL_FIXTURE(new_device);

static void add_device(struct panel *p, const char *name)
{
	const char *adapter = file_find(format("/sys/bus/platform/devices/%s-sim/i2c-*", p->name));

	file_write(format("/sys/bus/i2c/devices/%s/new_device", adapter), format("%s 0x27", name));
	panel_find_device(p);
}

TEST_F(new_device, gives_a_display_of_the_size_in_its_name)
{
	static const struct { const char *panel, *name; } devices[] = {
		{ "bare_16x2", "ks0066" },
		{ "bare_20x4", "ks0066-20x4" },
		{ "bare_40x2", "ks0066-40x2" },
	};

	for (int i = 0; i < ARRAY_SIZE(devices); i++) {
		struct panel *p = panel_open(devices[i].panel);

		add_device(p, devices[i].name);
		panel_bind(p);
		EXPECT_STREQ("/dev/lcd", p->node);
		EXPECT_FALSE(panel_has_attr(p, "of_node"));
		EXPECT_EQ(p->glass.columns, panel_attr_long(p, "columns"));
		EXPECT_EQ(p->glass.rows, panel_attr_long(p, "rows"));
		EXPECT_TRUE(repaints(p, 'A'));
		EXPECT_EQ(1, sim_state(p, "backlight"));
		panel_close(p);
	}
}

TEST_F(new_device, refuses_the_name_of_another_chip)
{
	struct panel *p = panel_open("bare_16x2");

	add_device(p, "s6a0093");
	EXPECT_EQ(-ENODEV, panel_try_bind(p));
	EXPECT_EQ(1, log_count("the name must be ks0066"));
}

PANEL_FIXTURE(bad_node);

TEST_F(bad_node, fails_probe_with_a_line_that_names_the_property)
{
	static const struct { const char *panel, *line; } nodes[] = {
		{ "other_chip", "compatible: must be samsung,ks0066" },
		{ "with_gpio", "rs-gpios: must be absent on I2C" },
		{ "with_reset", "reset-gpios: must be absent" },
		{ "pin_twice", "samsung,backpack-pins: must be each of 0 to 7 once" },
		{ "pin_too_high", "samsung,backpack-pins: must be each of 0 to 7 once" },
		{ "pins_too_few", "samsung,backpack-pins: must be each of 0 to 7 once" },
		{ "flag_with_value", "samsung,backlight-active-low: must have no value" },
		{ "pins_on_gpio", "samsung,backpack-pins: must be absent except on an I2C" },
		{ "flag_on_spi", "samsung,backlight-active-low: must be absent except on an I2C" },
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct panel *p = panel_open(nodes[i].panel);

		log_mark();
		EXPECT_EQ(-EINVAL, panel_try_bind(p));
		EXPECT_EQ(1, log_count(nodes[i].line))
			note("%s:\n%s", p->name, log_text());
		EXPECT_EQ(0, sim_counter(p, "i2c_transfers"));
		panel_close(p);
	}
}

TEST_HARNESS_MAIN
