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

/* A byte takes 2 ms here, and the start-up flow allows 5 ms. */
TEST_F(chip, starts_in_time_on_a_slow_bus)
{
	struct panel *p = panel_start("slow");

	EXPECT_GE(4000, sim_state(p, "spi_hz"));
	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(0, sim_violations(p, "power-wait"));
}

/* The model takes the first 2F. A chip that ignores it in power save needs the second. */
TEST_F(chip, sets_the_supply_on_both_sides_of_a_wake)
{
	struct panel *p = panel_start("plain");
	char *bytes;

	panel_apply(p, "state", "sleep");
	trace_begin("stnlcd:stnlcd_command");
	panel_apply(p, "state", "on");
	bytes = trace_bytes(p, trace_end());
	EXPECT_NE(NULL, strstr(bytes, "25 81 20 2F A4 AD 00 2F"))
		note("%s", bytes);
}

TEST_F(chip, shows_text)
{
	struct panel *p = panel_start("text");

	EXPECT_EQ(21, panel_attr_long(p, "columns"));
	EXPECT_SHOWS(p, "21 columns of text, é\n\n\n\n\n\n\nand 8 rows",
		     "21 columns of text, é\n\n\n\n\n\n\nand 8 rows");
}

TEST_HARNESS_MAIN
