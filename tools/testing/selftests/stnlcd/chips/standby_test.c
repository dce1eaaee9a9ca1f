// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a board can ask of standby: the S6B0756's band, and the S-4544A's slower booster.
 */
#include "lib/controls.h"
#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/traffic.h"

#define BAND_ROWS	16
#define MAX_VOUT_MV	12000

/* The band starts at row 5 of the picture, and at @glass_row of the glass. */
FIXTURE(band) { };
FIXTURE_VARIANT(band) { const char *name; unsigned int glass_row; };
FIXTURE_SETUP(band) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(band) { panels_teardown(_metadata); }

NAMED_VARIANT(band, upright, 5);
NAMED_VARIANT(band, turned, 64 - 5 - BAND_ROWS);
NAMED_VARIANT(band, sideways, 5);
NAMED_VARIANT(band, small, 33 - 5 - BAND_ROWS);

static void keep_band(struct picture *pic, unsigned int first)
{
	picture_fill(pic, 0, 0, pic->width, first, false);
	picture_fill(pic, 0, first + BAND_ROWS, pic->width, pic->height - first - BAND_ROWS, false);
}

static char *voltages(struct panel *p)
{
	return format("duty %lld, bias %lld, boost %lld, ratio %lld, volume %lld",
		      sim_register(p, "duty"), sim_register(p, "bias"), sim_register(p, "boost"),
		      sim_register(p, "ratio_x10"), sim_register(p, "volume"));
}

TEST_F(band, stays_lit_and_up_to_date_with_its_own_voltages)
{
	struct panel *p = panel_start(variant->name);
	struct picture pic[2], glass[2], band;
	const char *whole;

	/* The second picture is the first scrolled, so that the start line moves. */
	picture_random(&pic[0], p, 1);
	pic[0].width = fb_var(p).xres;
	pic[0].height = fb_var(p).yres;
	pic[1] = pic[0];
	picture_scroll(&pic[1], 8);
	for (int i = 1; i >= 0; i--) {
		fb_draw(p, &pic[i]);
		picture_of_glass(&glass[i], p);
	}
	panel_apply(p, "icons", "3");
	whole = voltages(p);

	panel_apply(p, "state", "standby");
	EXPECT_STREQ("duty 17, bias 5, boost 2, ratio 30, volume 10", voltages(p));
	EXPECT_STREQ("3", panel_icons(p));
	EXPECT_EQ(0, sim_state(p, "backlight"));
	sim_clear_counters(p);
	for (int i = 0; i < 2; i++) {
		fb_draw(p, &pic[i]);
		band = glass[i];
		keep_band(&band, variant->glass_row);
		EXPECT_PICTURE(p, &band);
	}
	EXPECT_EQ(0, sim_counter(p, "blanks"));

	panel_apply(p, "state", "on");
	EXPECT_STREQ(whole, voltages(p));
	EXPECT_PICTURE(p, &glass[1]);
	EXPECT_EQ(1, sim_state(p, "backlight"));
}

PANEL_FIXTURE(standby);

static struct panel *start_in_band(struct picture *band)
{
	struct panel *p = panel_start("upright");

	picture_random(band, p, 1);
	fb_draw(p, band);
	keep_band(band, 5);
	panel_apply(p, "state", "standby");
	return p;
}

TEST_F(standby, band_outlasts_a_refresh_a_blank_a_sleep_and_a_suspend)
{
	struct picture band;
	struct panel *p = start_in_band(&band);

	sim_clear_counters(p);
	panel_set(p, "refresh_ms", "10");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_counter(p, "data")));
	panel_apply(p, "refresh_ms", "0");
	EXPECT_EQ(0, sim_counter(p, "blanks"));
	EXPECT_PICTURE(p, &band);

	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_VSYNC_SUSPEND; level++) {
		fb_blank(p, level);
		panel_sync(p);
		EXPECT_STREQ(level == FB_BLANK_NORMAL ? "off" : "sleep", panel_state(p));
		fb_blank(p, FB_BLANK_UNBLANK);
		EXPECT_PICTURE_SOON(p, &band);
	}

	/* The model requires the discharge on this way too. */
	panel_apply(p, "state", "on");
	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "standby");
	EXPECT_PICTURE(p, &band);

	suspend_and_resume();
	EXPECT_PICTURE_SOON(p, &band);
}

TEST_F(standby, band_arrives_whichever_message_of_the_change_fails)
{
	struct picture band;
	struct panel *p = start_in_band(&band);

	for (int nth = 1; nth <= 4; nth++) {
		panel_apply(p, "state", "on");
		sim_fail_once(p, "spi", nth, 2);
		panel_set(p, "state", "standby");
		panel_try_sync(p);
		panel_sync(p);
		EXPECT_PICTURE(p, &band);
	}
}

/* The model checks the voltage after every byte. The second volume is the band's. */
TEST_F(standby, band_keeps_within_12_volts_in_both_directions)
{
	static const struct { const char *name; int volumes[2]; } cases[] = {
		{ "high_whole", { 12, 63 } }, { "high_band", { 63, 12 } },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = panel_start(cases[i].name);

		panel_apply(p, "offset_volume", "15");
		for (int change = 1; change <= 4; change++) {
			int volume = cases[i].volumes[change % 2];

			panel_apply(p, "state", change % 2 ? "standby" : "on");
			EXPECT_EQ(volume, sim_register(p, "volume"));
			EXPECT_GE(MAX_VOUT_MV, sim_register(p, "vout_mv"));
		}
		EXPECT_EQ(0, sim_violations(p, "overvoltage"));
	}
}

TEST_F(standby, slows_the_booster_of_an_s4544a_if_the_board_says_so)
{
	struct panel *p = panel_start("divided");

	panel_set(p, "icons", "3");
	panel_apply(p, "state", "standby");
	EXPECT_EQ(16, sim_register(p, "boost_divider"));
	EXPECT_STREQ("3", panel_icons(p));

	sim_clear_counters(p);
	panel_set(p, "refresh_ms", "10");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_counter(p, "data")));
	panel_apply(p, "refresh_ms", "0");
	EXPECT_EQ(16, sim_register(p, "boost_divider"));

	panel_apply(p, "state", "on");
	EXPECT_EQ(4, sim_register(p, "boost_divider"));

	p = panel_start("undivided");
	panel_apply(p, "state", "standby");
	EXPECT_EQ(4, sim_register(p, "boost_divider"));
}

TEST_HARNESS_MAIN
