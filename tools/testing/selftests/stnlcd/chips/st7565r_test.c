// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is special about the ST7565R: the modules that are on sale, and its voltage.
 */
#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/text.h"

#define MAX_V0_MV	12000

FIXTURE(module) { };
FIXTURE_VARIANT(module) { const char *name; int adc, com_reverse, ratio_x100, volume, column; };
FIXTURE_SETUP(module) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(module) { panels_teardown(_metadata); }

NAMED_VARIANT(module, plain, 0, 0, 550, 0x20, 0);
NAMED_VARIANT(module, dogm128, 1, 0, 650, 0x16, 0);
NAMED_VARIANT(module, dogm132, 1, 0, 450, 0x1f, 0);
NAMED_VARIANT(module, gmg12864, 0, 1, 650, 0x11, 0);
NAMED_VARIANT(module, c12832, 1, 0, 450, 0x0a, 4);
NAMED_VARIANT(module, dogs102, 1, 0, 650, 0x0e, 0);

TEST_F(module, gets_the_values_that_light_it_in_the_field)
{
	struct panel *p = panel_start(variant->name);
	struct picture pic;

	EXPECT_EQ(variant->adc, sim_register(p, "adc"));
	EXPECT_EQ(variant->com_reverse, sim_register(p, "com_reverse"));
	EXPECT_EQ(variant->ratio_x100, sim_register(p, "ratio_x100"));
	EXPECT_EQ(variant->volume, sim_register(p, "volume"));
	EXPECT_EQ(p->glass.height > 32 ? 900 : 600, sim_register(p, "bias_x100"));

	picture_blank(&pic, p);
	pic.dots[0] = 1;
	panel_draw(p, &pic);
	EXPECT_PICTURE(p, &pic);
	EXPECT_EQ(variant->column + 1, sim_register(p, "column"));

	panel_apply(p, "icons", "0,9");
	EXPECT_STREQ("0,9", panel_icons(p));
}

TEST_F(module, scrolls_in_hardware)
{
	struct panel *p = panel_start(variant->name);
	unsigned int width = p->glass.width;
	struct picture pic;

	picture_random(&pic, p, 1);
	panel_draw(p, &pic);
	for (int line = 0; line < 2; line++) {
		memmove(pic.dots, pic.dots + 8 * width, (pic.height - 8) * width);
		sim_clear_counters(p);
		panel_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);
		EXPECT_GE(width, sim_counter(p, "data"));
	}
}

PANEL_FIXTURE(chip);

TEST_F(chip, has_a_contrast_that_ends_at_the_operating_voltage)
{
	static const struct { const char *name; long most; } cases[] = {
		{ "low_ratio", 63 }, { "plain", 63 }, { "ratio_6", 55 }, { "dogm128", 43 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = panel_start(cases[i].name);

		EXPECT_EQ(cases[i].most, panel_attr_long(p, "max_contrast"));
		panel_apply_long(p, "contrast", cases[i].most);
		EXPECT_EQ(cases[i].most, sim_register(p, "volume"));
		EXPECT_GE(MAX_V0_MV, sim_register(p, "v0_mv"));
		EXPECT_EQ(-EINVAL, panel_try_set(p, "contrast", format("%ld", cases[i].most + 1)));

		/* Whatever noise has left in the two registers, no step passes the limit. */
		for (int seed = 0; seed < 8; seed++) {
			sim_disturb(p, "corrupt-registers", seed);
			panel_set(p, "refresh_ms", "10");
			EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_register(p, "volume") == cases[i].most));
			panel_apply(p, "refresh_ms", "0");
			EXPECT_EQ(0, sim_violations(p, "overvoltage"));
			sim_clear_violations(p);
		}
		panel_close(p);
	}
}

TEST_F(chip, takes_its_bias_booster_and_supply_from_the_board)
{
	struct panel *p = panel_start("five_times");

	EXPECT_EQ(5, sim_register(p, "boost"));
	EXPECT_EQ(600, sim_register(p, "bias_x100"));
	EXPECT_EQ(600, sim_register(panel_start("ratio_6"), "bias_x100"));
	EXPECT_EQ(700, sim_register(panel_start("low_ratio"), "bias_x100"));

	p = panel_start("external");
	EXPECT_EQ(1, sim_register(p, "power"));
	EXPECT_FALSE(panel_has_attr(p, "contrast"));
	EXPECT_TRUE(panel_works(p, 1));
}

/* These two simulators have the slow start of a UC1701, and the F8 of an SPLC501C. */
TEST_F(chip, waits_5_ms_after_a_reset_and_after_vdd)
{
	EXPECT_TRUE(panel_works(panel_start("uc1701"), 1));
	EXPECT_TRUE(panel_works(panel_start("uc1701_no_reset"), 1));
}

TEST_F(chip, follows_the_booster_command_with_a_nop)
{
	struct panel *p = panel_start("splc501c");

	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	sim_clear_counters(p);
	panel_set(p, "refresh_ms", "10");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_counter(p, "data")));
	panel_apply(p, "refresh_ms", "0");
	EXPECT_TRUE(panel_works(p, 1));
}

static char *sleep_and_wake(struct panel *p)
{
	trace_begin("stnlcd:stnlcd_command");
	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	return trace_bytes(p, trace_end());
}

TEST_F(chip, starts_its_supply_once_it_is_awake)
{
	char *bytes = sleep_and_wake(panel_start("plain"));

	EXPECT_NE(NULL, strstr(bytes, "AC 00 AE A5 28 A2 A0 C0 F8 00 E3 25 81 20 A4 AD 00 2F B0"))
		note("%s", bytes);
}

TEST_F(chip, can_do_without_the_commands_that_an_st7567_lacks)
{
	struct panel *p = panel_start("st7567");
	char *bytes = sleep_and_wake(p);

	EXPECT_TRUE(strstr(bytes, "AE A5 28") && !strstr(bytes, "AC") && !strstr(bytes, "AD"))
		note("%s", bytes);
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_F(chip, scrolls_text_on_a_glass_that_starts_at_row_32)
{
	struct panel *p = panel_start("lm6059_text");

	EXPECT_EQ(32, sim_register(p, "start_line"));
	EXPECT_SHOWS(p, "one\ntwo\nthree\nfour\nfive\nsix\nseven\neight",
		     "one\ntwo\nthree\nfour\nfive\nsix\nseven\neight");
	panel_set(p, "overflow", "wrap");
	panel_print(p, "\nnine");
	EXPECT_READS(p, "two\nthree\nfour\nfive\nsix\nseven\neight\nnine");
	EXPECT_EQ(40, sim_register(p, "start_line"));
}

TEST_F(chip, shows_text)
{
	struct panel *p = panel_start("text");

	EXPECT_EQ(21, panel_attr_long(p, "columns"));
	EXPECT_SHOWS(p, "21 columns of text, é\n\n\n\n\n\n\nand 8 rows",
		     "21 columns of text, é\n\n\n\n\n\n\nand 8 rows");
}

TEST_HARNESS_MAIN
