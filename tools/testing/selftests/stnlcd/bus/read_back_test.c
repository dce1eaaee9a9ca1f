// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading from the chips, and tracing. The models record a line that the host
 * and the chip drive at once, so every test here also shows that none is.
 */
#include "lib/controls.h"
#include "lib/harness.h"

static char *debug_file(struct panel *p, const char *file)
{
	return format("/sys/kernel/debug/stnlcd/%s/%s", p->device, file);
}

static char *verify(struct panel *p)
{
	return file_read(debug_file(p, "verify"));
}

static long status(struct panel *p)
{
	return strtol(file_read(debug_file(p, "status")), NULL, 16);
}

PANEL_FIXTURE(readable);

NAMED_VARIANT(readable, s6a0072_6800_4);
NAMED_VARIANT(readable, s6a0072_6800_8);
NAMED_VARIANT(readable, s6a0093_6800_4);
NAMED_VARIANT(readable, s6a0093_6800_8);
NAMED_VARIANT(readable, s6a0093_8080_4);
NAMED_VARIANT(readable, s6a0093_8080_8);
NAMED_VARIANT(readable, s6b0756_6800_8);
NAMED_VARIANT(readable, s6b0756_8080_8);
NAMED_VARIANT(readable, s4544a_6800_8);
NAMED_VARIANT(readable, s4544a_8080_8);
NAMED_VARIANT(readable, s4544a_spi);
NAMED_VARIANT(readable, s4544a_spi_gpio);
NAMED_VARIANT(readable, s4544a_spi_shared);
NAMED_VARIANT(readable, ks0066_6800_4);
NAMED_VARIANT(readable, ks0066_6800_8);
NAMED_VARIANT(readable, st7565r_6800_8);
NAMED_VARIANT(readable, st7565r_8080_8);

static bool is_chip(const struct panel *p, const char *chip)
{
	return !strncmp(p->name, chip, strlen(chip));
}

/* In the driver's addresses: cells, glyphs and icons, or nine pages. */
static unsigned int ram_bytes(const struct panel *p)
{
	if (p->glass.columns)
		return is_chip(p, "s6a0072") ? 16 + 32 : 64 + 64 + 16;
	return 9 * (is_chip(p, "st7565r") ? 132 : p->glass.width);
}

TEST_F(readable, verifies_all_of_the_ram_and_finds_it_corrupted)
{
	struct panel *p = self->panel;
	unsigned int wrong = 0;
	struct picture shown;
	char *report, *line;

	panel_bind(p);
	ASSERT_TRUE(panel_works(p, 1));
	if (p->glass.columns)
		panel_print(p, "é\033[LC");
	if (panel_has_attr(p, "icons"))
		panel_apply(p, "icons", "0,9-12,79");
	picture_of_glass(&shown, p);

	/* The picture includes the cursor, which a read moves. */
	sim_clear_counters(p);
	EXPECT_STREQ("0 bytes differ", verify(p));
	EXPECT_GE(sim_counter(p, "reads"), ram_bytes(p));
	EXPECT_EQ(0, sim_counter(p, "data"));
	EXPECT_PICTURE_SOON(p, &shown);

	sim_disturb(p, "corrupt-ram", 5);
	for (report = verify(p); (line = strsep(&report, "\n")) && report; wrong++) {
		unsigned int address, chip, shadow;
		int fields = sscanf(line, "%x: chip %x, shadow %x", &address, &chip, &shadow);

		ASSERT_EQ(3, fields);
		ASSERT_LT(address, 9 * 132);
		ASSERT_NE(chip, shadow);
	}
	EXPECT_STREQ(format("%u bytes differ", wrong), line);

	/* Random bytes match by chance, and those of an icon page half of the time. */
	EXPECT_GT(wrong, ram_bytes(p) * 3 / 4);
	EXPECT_LE(wrong, ram_bytes(p));

	panel_apply(p, "state", "sleep");
	EXPECT_EQ(-EBUSY, file_try_read(debug_file(p, "verify")));
	panel_apply(p, "state", "on");
	EXPECT_PICTURE(p, &shown);
}

TEST_F(readable, gives_its_status_if_it_has_one)
{
	struct panel *p = self->panel;

	panel_bind(p);
	if (is_hd44780(p->name)) {
		/* The address counter */
		panel_print(p, "\fhello\033[LC");
		EXPECT_EQ(5, status(p));
	} else if (is_chip(p, "s6a0093")) {
		EXPECT_FALSE(file_exists(debug_file(p, "status")));
	} else if (is_chip(p, "s6b0756")) {
		EXPECT_EQ(0x00, status(p));
		panel_apply(p, "state", "off");
		EXPECT_EQ(0x40, status(p));
	} else if (is_chip(p, "st7565r")) {
		/* Bit 6 is the direction of the segments, in a sense that is not sure. */
		EXPECT_EQ(0x00, status(p) & ~0x40);
		panel_apply(p, "state", "off");
		EXPECT_EQ(0x20, status(p) & ~0x40);
	} else {
		EXPECT_EQ(0x40, status(p));
		panel_apply(p, "state", "sleep");
		EXPECT_EQ(0x69, status(p));
		panel_apply(p, "state", "standby");
		EXPECT_EQ(0x44, status(p));
	}

	panel_unbind(p);
	EXPECT_FALSE(file_exists(debug_file(p, "")));
}

TEST_F(readable, says_when_no_chip_answers)
{
	struct panel *panels[] = { self->panel, panel_open(format("%s_high", variant->name)) };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		struct panel *p = panels[i];

		sim_disturb(p, "absent", 0);
		log_mark();
		EXPECT_EQ(-ENXIO, panel_try_bind(p));
		EXPECT_EQ(1, log_count("read-back: no chip answers"));
		EXPECT_EQ(1, log_count(p->device) - log_count("probe with driver") -
			     log_count("rejects match"))
			note("%s", log_text());
	}

	sim_disturb(self->panel, "present", 0);
	panel_bind(self->panel);
	EXPECT_EQ(LCDM_STATE_ON, panel_glass(self->panel)->state);
}

PANEL_FIXTURE(unasked);

NAMED_VARIANT(unasked, s6a0072_rw);
NAMED_VARIANT(unasked, s6a0093_rw);
NAMED_VARIANT(unasked, s6b0756_rd);
NAMED_VARIANT(unasked, s4544a_rw);

TEST_F(unasked, the_bus_never_turns_round)
{
	struct panel *p = self->panel;
	char *trace;

	trace_begin("gpio:gpio_direction");
	panel_bind(p);
	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	panel_set(p, "refresh_ms", "50");
	sleep_ms(120);
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_FALSE(file_exists(debug_file(p, "")));
	EXPECT_FALSE(panel_has_attr(p, "otp_programmed"));
	panel_unbind(p);
	trace = trace_end();

	EXPECT_NE(NULL, strstr(trace, " out "));
	EXPECT_EQ(NULL, strstr(trace, " in "));
	EXPECT_EQ(0, sim_counter(p, "reads"));
	EXPECT_EQ(0, sim_counter(p, "gpio_reads"));
}

PANEL_FIXTURE(busy_flag);

/* Return: how often the flag is read while all 16 cells change. */
static long polls_of_a_repaint(struct panel *p)
{
	panel_print(p, "\f################");
	sim_clear_counters(p);
	panel_print(p, "\f0123456789abcdef");
	if (strcmp("0123456789abcdef", panel_text(p)))
		die("%s shows '%s'", p->name, panel_text(p));
	return sim_counter(p, "reads");
}

/* The model drops and records a byte that comes while it is busy. */
TEST_F(busy_flag, paces_the_fastest_and_the_slowest_chip)
{
	EXPECT_GE(polls_of_a_repaint(panel_start("s6a0072_fast")), 16);
	EXPECT_GE(polls_of_a_repaint(panel_start("s6a0072_6800_4")), 16);
	EXPECT_GE(polls_of_a_repaint(panel_start("s6a0072_6800_8")), 16);
}

TEST_F(busy_flag, that_sticks_times_out_until_the_chip_returns)
{
	struct panel *p = panel_start("s6a0072_6800_4_high");

	log_mark();
	sim_disturb(p, "absent", 0);
	EXPECT_EQ(-ETIMEDOUT, panel_try_write(p, "\fback", 5));
	EXPECT_EQ(-ETIMEDOUT, panel_try_sync(p));
	EXPECT_EQ(1, log_count(p->device));

	sim_disturb(p, "present", 0);
	EXPECT_TEXT_SOON(p, "back");

	/* The chip may have come back in the middle of a retry. */
	panel_sync(p);
	sim_clear_violations(p);
}

PANEL_FIXTURE(trace);

TEST_F(trace, shows_each_byte_that_the_chip_takes)
{
	struct panel *p = panel_open("s6a0093_rw");
	char *trace;

	trace_begin("stnlcd:*");
	panel_bind(p);
	panel_print(p, "\fhi");
	trace = trace_end();
	ASSERT_LT(sim_counter(p, "bytes"), LCDM_KEPT_BYTES);
	EXPECT_STREQ(sim_bytes(p), trace_bytes(p, trace));
}

TEST_F(trace, has_an_event_for_each_instruction_and_each_run_of_data)
{
	struct panel *text = panel_start("s6a0072_rw");
	struct panel *graphic = panel_start("s6b0756_8080_8");

	panel_print(text, "\f0123456789");
	trace_begin("stnlcd:*");
	panel_print(text, "\f01abc56789");
	panel_apply(graphic, "contrast", "17");
	panel_apply(graphic, "state", "off");
	status(graphic);
	EXPECT_STREQ("stnlcd_command: s6a0072_rw: 82\n"
		     "stnlcd_data: s6a0072_rw: 61 62 63\n"
		     "stnlcd_command: s6b0756_8080_8: 81 11\n"
		     "stnlcd_command: s6b0756_8080_8: ae\n"
		     "stnlcd_read: s6b0756_8080_8: 40", trace_end());
}

TEST_F(trace, shows_the_nibbles_that_put_a_4_bit_bus_in_step)
{
	struct panel *p = panel_open("s6a0072_rw");

	trace_begin("stnlcd:stnlcd_nibble");
	panel_bind(p);
	EXPECT_STREQ("stnlcd_nibble: s6a0072_rw: 03\n"
		     "stnlcd_nibble: s6a0072_rw: 03\n"
		     "stnlcd_nibble: s6a0072_rw: 03\n"
		     "stnlcd_nibble: s6a0072_rw: 02", trace_end());
}

TEST_HARNESS_MAIN
