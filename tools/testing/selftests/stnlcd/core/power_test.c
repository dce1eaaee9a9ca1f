// SPDX-License-Identifier: GPL-2.0-only
/*
 * The state attribute, blanking, system sleep, unbinding and the backlight.
 * The models judge the order of each sequence, and its waits.
 */
#include "lib/controls.h"
#include "lib/fb.h"
#include "lib/harness.h"

#define EXPECT_STATE(p, state)		EXPECT_STREQ(state, panel_state(p))
#define EXPECT_BACKLIGHT(p, lit)	EXPECT_EQ(lit, sim_state(p, "backlight"))

enum { ON, OFF, STANDBY, SLEEP, NR_STATES };

static const char * const states[NR_STATES] = { "on", "off", "standby", "sleep" };

/**
 * struct chip - how a chip takes the power states
 * @states: what its model is in, for each of states[]
 * @icons: some to light, or NULL
 * @standby_icons: those of them that show in standby
 * @power_off: the bytes of its power-off sequence
 */
struct chip {
	const char *states[NR_STATES];
	const char *icons;
	const char *standby_icons;
	const char *power_off;
};

static const struct chip chip_s6a0072 = {
	{ "on", "off", "off", "off" }, NULL, "", "08"
};

static const struct chip chip_s6a0090 = {
	{ "on", "off", "standby", "sleep" }, "3,129,140", "129", "A0 D00 D00 B0 30 41 50"
};

static const struct chip chip_s6a0093 = {
	{ "on", "off", "sleep", "sleep" }, "3,79", "", "28 25 24 20 0D"
};

static const struct chip chip_s6b0756 = {
	{ "on", "off", "standby", "sleep" }, "3,95", "", "AE A9 28"
};

static const struct chip chip_s4544a = {
	{ "on", "off", "standby", "sleep" }, "3,127", "3,127", "AE 24 A5"
};

static const struct chip chip_st7565r = {
	{ "on", "off", "sleep", "sleep" }, "3,127", "", "AC 00 AE A5 28"
};

/* Put up a picture and icons, and a contrast that is not the default. */
static void decorate(struct panel *p, const struct chip *chip, struct picture *shown)
{
	if (chip->icons) {
		panel_set(p, "icons", chip->icons);
		panel_set(p, "contrast", "5");
	}
	if (!panel_works(p, 7))
		die("%s does not work", p->name);
	if (p->glass.columns)
		panel_print(p, "é\033[LC");

	picture_of_glass(shown, p);
}

static void expect_state(struct __test_metadata *_metadata, struct panel *p,
			 const struct chip *chip, int state, const struct picture *shown)
{
	const char *icons = state == STANDBY ? chip->standby_icons : state == ON ? chip->icons : "";

	EXPECT_STATE(p, chip->states[state]);
	EXPECT_STREQ(icons ?: "", panel_icons(p));
	EXPECT_BACKLIGHT(p, state == ON);
	if (state == ON)
		EXPECT_PICTURE(p, shown);
}

FIXTURE(state) {};
FIXTURE_VARIANT(state) { const char *name; const struct chip *chip; };
FIXTURE_SETUP(state) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(state) { panels_teardown(_metadata); }

NAMED_VARIANT(state, s6a0072, &chip_s6a0072);
NAMED_VARIANT(state, s6a0090, &chip_s6a0090);
NAMED_VARIANT(state, s6a0093, &chip_s6a0093);
NAMED_VARIANT(state, s6b0756, &chip_s6b0756);
NAMED_VARIANT(state, s4544a, &chip_s4544a);
NAMED_VARIANT(state, st7565r, &chip_st7565r);

TEST_F(state, goes_from_each_state_to_each_other)
{
	/* Every ordered pair of states is in this, as two neighbours. */
	static const char tour[] = "01020311213223300";
	struct panel *p = panel_start(variant->name);
	struct picture shown;
	unsigned int drive_mv;

	EXPECT_STREQ("on", panel_attr(p, "state"));
	decorate(p, variant->chip, &shown);
	drive_mv = p->glass.drive_mv;

	for (const char *stop = tour; *stop; stop++) {
		int state = *stop - '0';

		panel_apply(p, "state", states[state]);
		EXPECT_STREQ(states[state], panel_attr(p, "state"));
		expect_state(_metadata, p, variant->chip, state, &shown);
		if (state <= OFF)
			EXPECT_EQ(drive_mv, panel_glass(p)->drive_mv);
		if (state == SLEEP && variant->chip->icons)
			EXPECT_EQ(0, sim_register(p, "power"));
		ASSERT_EQ(0, sim_violations(p, NULL))
			TH_LOG("at stop %td", stop - tour);
	}
}

TEST_F(state, shows_on_waking_what_was_written_meanwhile)
{
	const struct chip *chip = variant->chip;
	struct panel *p = panel_start(variant->name);
	struct picture pic;

	for (int state = OFF; state <= SLEEP; state++) {
		unsigned int drive_mv;

		panel_apply(p, "state", states[state]);
		sim_clear_counters(p);

		picture_random(&pic, p, state);
		if (p->glass.columns)
			panel_print(p, format("\f%s", states[state]));
		else
			panel_draw(p, &pic);
		if (chip->icons) {
			panel_apply_long(p, "icons", state);
			panel_apply_long(p, "contrast", state);
		}
		EXPECT_STATE(p, chip->states[state]);
		if (state == SLEEP)
			EXPECT_EQ(0, sim_counter(p, "bytes"));

		panel_apply(p, "state", "on");
		EXPECT_TRUE(p->glass.columns ? text_arrives(p, states[state], 0) :
					       picture_arrives(p, &pic, 0));
		if (!chip->icons)
			continue;

		EXPECT_STREQ(format("%d", state), panel_icons(p));
		drive_mv = p->glass.drive_mv;
		panel_apply_long(p, "contrast", state + 1);
		panel_apply_long(p, "contrast", state);
		EXPECT_EQ(drive_mv, panel_glass(p)->drive_mv);
	}
}

/* A board may cut VDD without a regulator to say so. Nothing is sent to a sleeping chip. */
TEST_F(state, resumes_a_chip_that_lost_its_supply_unasked)
{
	struct panel *p = panel_start(variant->name);
	struct picture shown;

	decorate(p, variant->chip, &shown);
	panel_apply(p, "state", "sleep");
	sim_disturb(p, "power-cycle", 3);
	suspend_and_resume();
	panel_apply(p, "state", "on");
	expect_state(_metadata, p, variant->chip, ON, &shown);
}

FIXTURE(power) {};
FIXTURE_VARIANT(power) { const char *name; const struct chip *chip; bool vdd; };
FIXTURE_SETUP(power) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(power) { panels_teardown(_metadata); }

NAMED_VARIANT(power, s6a0072, &chip_s6a0072, false);
NAMED_VARIANT(power, s6a0090, &chip_s6a0090, false);
NAMED_VARIANT(power, s6a0093, &chip_s6a0093, false);
NAMED_VARIANT(power, s6b0756, &chip_s6b0756, false);
NAMED_VARIANT(power, s4544a, &chip_s4544a, false);
NAMED_VARIANT(power, s6a0072_vdd, &chip_s6a0072, true);
NAMED_VARIANT(power, s6a0090_vdd, &chip_s6a0090, true);
NAMED_VARIANT(power, s6a0093_vdd, &chip_s6a0093, true);
NAMED_VARIANT(power, s6b0756_vdd, &chip_s6b0756, true);
NAMED_VARIANT(power, s4544a_vdd, &chip_s4544a, true);
NAMED_VARIANT(power, ks0066_vdd, &chip_s6a0072, true);
NAMED_VARIANT(power, st7565r_vdd, &chip_st7565r, true);

TEST_F(power, powers_down_for_system_sleep_and_is_lit_when_resume_returns)
{
	struct panel *p = panel_start(variant->name);
	const char *sequence = variant->chip->power_off;
	struct picture shown;
	unsigned int drive_mv;
	char *trace;

	decorate(p, variant->chip, &shown);
	drive_mv = p->glass.drive_mv;
	sim_clear_counters(p);

	trace_begin("stnlcd:* regulator:regulator_disable_complete");
	suspend_and_resume();
	EXPECT_TRUE(sim_state(p, "backlight") && panel_shows(p, &shown));
	trace = trace_end();

	EXPECT_EQ(0, strncmp(sequence, trace_bytes(p, trace), strlen(sequence)))
		note("%s", trace);
	EXPECT_EQ(variant->vdd, !!strstr(trace, format("name=%s", p->name)));
	EXPECT_LE(2, sim_counter(p, "backlight_changes"));

	panel_sync(p);
	expect_state(_metadata, p, variant->chip, ON, &shown);
	EXPECT_EQ(drive_mv, p->glass.drive_mv);
}

TEST_F(power, keeps_its_state_through_system_sleep)
{
	struct panel *p = panel_start(variant->name);
	struct picture shown;

	decorate(p, variant->chip, &shown);
	for (int state = OFF; state <= SLEEP; state++) {
		panel_apply(p, "state", states[state]);
		suspend_and_resume();
		panel_sync(p);
		expect_state(_metadata, p, variant->chip, state, &shown);
	}
	panel_apply(p, "state", "on");
	expect_state(_metadata, p, variant->chip, ON, &shown);
}

TEST_F(power, powers_down_when_unbound_from_any_state)
{
	const struct chip *chip = variant->chip;
	struct panel *p = panel_start(variant->name);

	for (int state = ON; state <= SLEEP; state++) {
		if (chip->icons)
			panel_set(p, "icons", chip->icons);
		panel_apply(p, "state", states[state]);
		sim_clear_counters(p);
		panel_unbind(p);

		if (state <= OFF)
			EXPECT_STREQ(chip->power_off, sim_bytes(p));
		EXPECT_STATE(p, variant->vdd ? "unpowered" : chip->states[SLEEP]);
		EXPECT_STREQ("", panel_icons(p));
		EXPECT_BACKLIGHT(p, false);

		panel_bind(p);
		EXPECT_STATE(p, "on");
	}
}

PANEL_FIXTURE(standby);

TEST_F(standby, lets_the_icons_change)
{
	struct panel *text = panel_start("s6a0090");
	struct panel *graphic = panel_start("s4544a");

	panel_apply(text, "state", "standby");
	panel_apply(text, "icons", "0,128,132");
	EXPECT_STREQ("128,132", panel_icons(text));
	EXPECT_EQ(0, sim_register(text, "power"));

	panel_apply(graphic, "state", "standby");
	panel_apply(graphic, "icons", "0,100");
	EXPECT_STREQ("0,100", panel_icons(graphic));
	EXPECT_STATE(graphic, "standby");
}

/* "All lit" is half of the S-4544A's power save. */
TEST_F(standby, and_off_are_not_power_save_under_the_test_pattern)
{
	struct panel *p = panel_start("s4544a");

	panel_apply(p, "test_pattern", "all");
	for (int state = OFF; state <= SLEEP; state++) {
		panel_apply(p, "state", states[state]);
		EXPECT_STATE(p, states[state]);
		EXPECT_STREQ("", panel_icons(p));
		panel_apply(p, "state", "on");
		EXPECT_EQ(LCDM_ON, panel_glass(p)->dots[0]);
	}
}

static void set_blank(struct panel *p, int level)
{
	fb_blank(p, level);
	panel_sync(p);
}

FIXTURE(blank) {};
FIXTURE_VARIANT(blank) { const char *name; const struct chip *chip; };
FIXTURE_SETUP(blank) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(blank) { panels_teardown(_metadata); }

NAMED_VARIANT(blank, s6b0756, &chip_s6b0756);
NAMED_VARIANT(blank, s4544a, &chip_s4544a);

TEST_F(blank, darkens_the_glass_and_the_backlight_at_each_level)
{
	struct panel *p = panel_start(variant->name);
	struct picture shown;

	decorate(p, variant->chip, &shown);
	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		set_blank(p, level);
		expect_state(_metadata, p, variant->chip, level == FB_BLANK_NORMAL ? OFF : SLEEP,
			     &shown);
		picture_random(&shown, p, level);
		panel_draw(p, &shown);

		set_blank(p, FB_BLANK_UNBLANK);
		expect_state(_metadata, p, variant->chip, ON, &shown);
	}
}

TEST_F(blank, yields_to_a_sleepier_state_and_leaves_the_attribute)
{
	struct panel *p = panel_start(variant->name);
	struct picture shown;

	decorate(p, variant->chip, &shown);
	set_blank(p, FB_BLANK_POWERDOWN);
	EXPECT_STREQ("on", panel_attr(p, "state"));

	panel_apply(p, "state", "standby");
	expect_state(_metadata, p, variant->chip, SLEEP, &shown);
	set_blank(p, FB_BLANK_UNBLANK);
	expect_state(_metadata, p, variant->chip, STANDBY, &shown);
}

PANEL_FIXTURE(backlight);

NAMED_VARIANT(backlight, s6a0090);
NAMED_VARIANT(backlight, s6a0093);

TEST_F(backlight, follows_the_escapes_while_the_panel_is_on)
{
	struct panel *p = self->panel;

	panel_bind(p);
	EXPECT_BACKLIGHT(p, true);
	panel_print(p, "\fdark\033[L-");
	EXPECT_BACKLIGHT(p, false);
	EXPECT_TEXT(p, "dark");

	sim_clear_counters(p);
	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	suspend_and_resume();
	panel_apply(p, "state", "off");
	panel_print(p, "\033[L+");
	EXPECT_EQ(0, sim_counter(p, "backlight_changes"));

	panel_apply(p, "state", "on");
	EXPECT_BACKLIGHT(p, true);

	/* As in charlcd, "display off" leaves it alone. */
	panel_print(p, "\033[Ld");
	EXPECT_BACKLIGHT(p, true);
}

TEST_F(backlight, flashes_for_four_seconds_and_is_then_as_it_was_set)
{
	struct panel *p = self->panel;
	uint64_t start;

	panel_bind(p);
	panel_print(p, "\033[L-");
	start = now_ns();
	panel_print(p, "\033[L*");
	EXPECT_BACKLIGHT(p, true);

	sleep_ms(3800);
	EXPECT_TRUE(WAIT_FOR(SOON_MS, !sim_state(p, "backlight")));
	EXPECT_GE(now_ns() - start, 3990000000ULL);

	panel_print(p, "\033[L*\033[L+");
	sim_clear_counters(p);
	sleep_ms(4200);
	EXPECT_BACKLIGHT(p, true);
	EXPECT_EQ(0, sim_counter(p, "backlight_changes"));
}

TEST_HARNESS_MAIN
