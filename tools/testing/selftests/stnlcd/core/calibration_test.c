// SPDX-License-Identifier: GPL-2.0-only
/*
 * The S6B0756's offset volume and its OTP, in a driver that is built to write it.
 */
#include "lib/controls.h"
#include "lib/harness.h"

PANEL_FIXTURE(offset);

TEST_F(offset, is_darker_at_every_step_and_replaces_the_otp_until_given_back)
{
	struct panel *p = panel_start("programmed");
	unsigned int otp_mv = panel_glass(p)->drive_mv;
	unsigned int last_mv = 0;

	EXPECT_STREQ("otp", panel_attr(p, "offset_volume"));
	for (long offset = -16; offset <= 15; offset++) {
		panel_apply_long(p, "offset_volume", offset);
		EXPECT_EQ(offset, panel_attr_long(p, "offset_volume"));
		EXPECT_EQ(offset, sim_register(p, "offset"));
		EXPECT_GT(panel_glass(p)->drive_mv, last_mv);
		last_mv = p->glass.drive_mv;
		EXPECT_EQ(offset == 6, last_mv == otp_mv);
	}

	suspend_and_resume();
	panel_sync(p);
	EXPECT_EQ(last_mv, panel_glass(p)->drive_mv);

	panel_apply(p, "offset_volume", "otp");
	EXPECT_EQ(otp_mv, panel_glass(p)->drive_mv);
}

PANEL_FIXTURE(otp);

static void apply_programming_voltages(struct panel *p)
{
	sim_disturb(p, "otp-voltage-on", 0);
	sleep_ms(110);
	sim_disturb(p, "otp-voltage-off", 0);
}

TEST_F(otp, says_whether_it_is_programmed)
{
	struct panel *p = panel_start("programmed");

	EXPECT_EQ(0, panel_attr_long(panel_start("blank"), "otp_programmed"));
	EXPECT_EQ(1, panel_attr_long(p, "otp_programmed"));
	panel_apply(p, "state", "sleep");
	EXPECT_EQ(1, panel_attr_long(p, "otp_programmed"));
}

TEST_F(otp, write_is_documented_and_offered_only_with_a_reset_line)
{
	EXPECT_TRUE(panel_has_attr(panel_start("blank_spi"), "otp_write"));
	EXPECT_FALSE(panel_has_attr(panel_start("no_reset"), "otp_write"));
	EXPECT_FALSE(panel_has_attr(panel_start("other_chip"), "otp_write"));
	EXPECT_NE(NULL, strstr(file_read("/ABI"), "/otp_write\n"));
}

TEST_F(otp, write_needs_a_confirmation_that_repeats_the_offset)
{
	static const char * const wrong[] = {
		"", "1", "yes", "done", "burn", "burn -3", "burn 3 permanently",
		"burn 0 permanently", "burn -3 permanently!",
	};
	struct panel *p = panel_start("blank");

	EXPECT_EQ(-EINVAL, panel_try_set(p, "otp_write", "burn 0 permanently"));
	panel_apply(p, "offset_volume", "-3");
	sim_clear_counters(p);
	for (int i = 0; i < ARRAY_SIZE(wrong); i++) {
		EXPECT_EQ(-EINVAL, panel_try_set(p, "otp_write", wrong[i]))
			TH_LOG("'%s'", wrong[i]);
	}

	apply_programming_voltages(p);
	EXPECT_EQ(0, sim_counter(p, "bytes"));
	EXPECT_EQ(0, sim_register(p, "otp_programmed"));
}

TEST_F(otp, write_stores_the_offset_and_keeps_off_the_bus_until_done)
{
	static const struct { const char *name; long offset; } cases[] = {
		{ "blank", -16 },
		{ "blank_spi", 15 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *burn = strdupa(format("burn %ld permanently", cases[i].offset));
		struct panel *p = panel_start(cases[i].name);
		unsigned int calibrated_mv;

		panel_apply_long(p, "offset_volume", cases[i].offset);
		calibrated_mv = panel_glass(p)->drive_mv;
		panel_set(p, "otp_write", burn);
		EXPECT_EQ(1, sim_register(p, "otp_armed"));

		sim_clear_counters(p);
		EXPECT_EQ(-EBUSY, panel_try_set(p, "otp_write", burn));
		if (panel_has_attr(p, "otp_programmed"))
			EXPECT_EQ(-EBUSY, file_try_read(format("%s/otp_programmed", p->sysfs)));
		panel_print(p, "meanwhile");
		panel_set(p, "refresh_ms", "50");
		panel_apply(p, "offset_volume", "otp");
		apply_programming_voltages(p);
		panel_set(p, "refresh_ms", "0");
		EXPECT_EQ(0, sim_counter(p, "bytes") + sim_counter(p, "resets"));

		panel_apply(p, "otp_write", "done");
		EXPECT_EQ(cases[i].offset, sim_register(p, "otp_offset"));
		EXPECT_EQ(1, sim_register(p, "otp_mode"));
		EXPECT_TEXT(p, "meanwhile");
		EXPECT_EQ(calibrated_mv, p->glass.drive_mv);
		if (panel_has_attr(p, "otp_programmed"))
			EXPECT_EQ(1, panel_attr_long(p, "otp_programmed"));
	}
}

TEST_F(otp, write_is_refused_by_a_chip_that_is_programmed)
{
	struct panel *p = panel_start("programmed");

	panel_apply(p, "offset_volume", "2");
	EXPECT_EQ(-EROFS, panel_try_set(p, "otp_write", "burn 2 permanently"));
	EXPECT_EQ(0, sim_register(p, "otp_armed"));
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_F(otp, write_is_called_off_by_done_a_suspend_or_an_unbind)
{
	struct panel *p = panel_start("blank_spi");

	panel_apply(p, "offset_volume", "4");
	for (int way = 0; way < 3; way++) {
		panel_set(p, "otp_write", "burn 4 permanently");
		ASSERT_EQ(1, sim_register(p, "otp_armed"));

		if (way == 0) {
			panel_set(p, "otp_write", "done");
		} else if (way == 1) {
			suspend_and_resume();
		} else {
			panel_unbind(p);
			EXPECT_EQ(0, sim_register(p, "otp_armed"));
			panel_bind(p);
		}

		/* The voltages must be harmless as soon as the call returns. */
		EXPECT_EQ(0, sim_register(p, "otp_armed"));
		apply_programming_voltages(p);
		EXPECT_EQ(0, sim_register(p, "otp_programmed"));
		EXPECT_TRUE(panel_works(p, way));
	}
}

TEST_HARNESS_MAIN
