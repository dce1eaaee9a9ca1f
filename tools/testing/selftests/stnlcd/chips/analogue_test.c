// SPDX-License-Identifier: GPL-2.0-only
/*
 * The contrast, the limit on the S6B0756's VOUT, and the analogue properties.
 */
#include <endian.h>

#include "lib/controls.h"
#include "lib/harness.h"

#define MAX_VOUT_MV	12000
#define MIN_OFFSET	(-16)
#define MAX_OFFSET	15

/* The model's "power" register */
#define CONVERTER	4
#define REGULATOR	2
#define FOLLOWER	1

FIXTURE(contrast) {};
FIXTURE_VARIANT(contrast) { const char *name; long max; long start; long volume; };
FIXTURE_SETUP(contrast) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(contrast) { panels_teardown(_metadata); }

NAMED_VARIANT(contrast, s6a0090, 63, 32, 31);
NAMED_VARIANT(contrast, s6a0093, 31, 16, 15);
NAMED_VARIANT(contrast, s6b0756, 63, 32, 32);
NAMED_VARIANT(contrast, s4544a, 15, 8, 8);
NAMED_VARIANT(contrast, s6a0090_darkest, 63, 63, 0);
NAMED_VARIANT(contrast, s6a0093_lightest, 31, 0, 31);
NAMED_VARIANT(contrast, s6b0756_dark, 63, 50, 50);
NAMED_VARIANT(contrast, s4544a_light, 15, 3, 3);

TEST_F(contrast, starts_as_the_tree_says_and_is_darker_at_every_step)
{
	struct panel *p = panel_start(variant->name);
	unsigned int last_mv = 0;

	EXPECT_EQ(variant->max, panel_attr_long(p, "max_contrast"));
	EXPECT_EQ(variant->start, panel_attr_long(p, "contrast"));
	EXPECT_EQ(variant->volume, sim_register(p, "volume"));

	sim_clear_counters(p);
	for (long step = 0; step <= variant->max; step++) {
		panel_apply_long(p, "contrast", step);
		ASSERT_GT(panel_glass(p)->drive_mv, last_mv)
			TH_LOG("at step %ld", step);
		last_mv = p->glass.drive_mv;
	}
	EXPECT_EQ(variant->max, panel_attr_long(p, "contrast"));
	EXPECT_EQ(0, sim_counter(p, "blanks"));
	EXPECT_TRUE(panel_works(p, 1));
}

FIXTURE(vout) {};
FIXTURE_VARIANT(vout) { const char *name; long ratio_x10; long max_contrast; };
FIXTURE_SETUP(vout) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(vout) { panels_teardown(_metadata); }

NAMED_VARIANT(vout, ratio_23, 23, 63);
NAMED_VARIANT(vout, ratio_30, 30, 63);
NAMED_VARIANT(vout, ratio_37, 37, 63);
NAMED_VARIANT(vout, ratio_44, 44, 63);
NAMED_VARIANT(vout, ratio_51, 51, 63);
NAMED_VARIANT(vout, ratio_58, 58, 52);
NAMED_VARIANT(vout, ratio_65, 65, 30);
NAMED_VARIANT(vout, ratio_72, 72, 12);

/*
 * The model records an over-voltage after any byte, so the teardown judges each
 * step and all that lies between two. Files stay open, for the many steps.
 */
static void sweep_contrast(struct panel *p, long max)
{
	int attr = open(format("%s/contrast", p->sysfs), O_WRONLY);
	int node = panel_fd(p, O_RDONLY);

	for (long step = 0; step <= max; step++)
		if (dprintf(attr, "%ld", step) < 0 || fsync(node))
			die("%s: cannot set the contrast to %ld: %m", p->name, step);
	close(node);
	close(attr);
}

TEST_F(vout, stays_within_12_v_at_every_contrast_and_offset)
{
	struct panel *p = panel_start(variant->name);
	long max = variant->max_contrast;

	EXPECT_EQ(variant->ratio_x10, sim_register(p, "ratio_x10"));
	EXPECT_EQ(max, panel_attr_long(p, "max_contrast"));
	EXPECT_EQ(-EINVAL, panel_try_set(p, "contrast", format("%ld", max + 1)));

	sweep_contrast(p, max);
	EXPECT_EQ(1, sim_register(p, "otp_mode"));
	EXPECT_LE(sim_register(p, "vout_mv"), MAX_VOUT_MV);

	for (long offset = MIN_OFFSET; offset <= MAX_OFFSET; offset++) {
		panel_apply_long(p, "offset_volume", offset);
		sweep_contrast(p, max);
	}
	EXPECT_EQ(max, sim_register(p, "volume"));
	EXPECT_EQ(MAX_OFFSET, sim_register(p, "offset"));
	EXPECT_LE(sim_register(p, "vout_mv"), MAX_VOUT_MV);

	/* A step is a hundredth of the ratio, and none is given away. */
	if (max < 63)
		EXPECT_GT(sim_register(p, "vout_mv") + variant->ratio_x10, MAX_VOUT_MV);

	panel_apply(p, "state", "sleep");
	panel_apply(p, "state", "on");
	EXPECT_EQ(max, sim_register(p, "volume"));
}

/* Return: whether noise has left the regulator running, with @reg above @least. */
static bool corrupt_above(struct panel *p, uint32_t seed, const char *reg, long least)
{
	sim_disturb(p, "corrupt-registers", seed);

	return sim_register(p, reg) > least && sim_register(p, "power") & REGULATOR &&
	       !sim_register(p, "power_save");
}

TEST_F(vout, stays_within_12_v_while_a_refresh_corrects_the_registers)
{
	static const struct { const char *reg; long least; } noises[] = {
		{ "ratio_x10", 65 },
		{ "volume", 55 },
	};
	struct panel *p = panel_start(variant->name);
	uint32_t seed = 0;

	panel_apply_long(p, "contrast", variant->max_contrast);
	for (int i = 0; i < ARRAY_SIZE(noises); i++) {
		while (!corrupt_above(p, ++seed, noises[i].reg, noises[i].least))
			;
		sim_clear_counters(p);
		panel_set(p, "refresh_ms", "100");
		ASSERT_TRUE(WAIT_FOR(SOON_MS, sim_counter(p, "data")));
		panel_apply(p, "refresh_ms", "0");

		EXPECT_EQ(variant->ratio_x10, sim_register(p, "ratio_x10"));
		EXPECT_EQ(variant->max_contrast, sim_register(p, "volume"));
		EXPECT_EQ(0, sim_violations(p, "overvoltage"))
			note("%s", file_read(sim_file(p, "violations")));

		/* Noise may have put the supply's other steps out of order. */
		sim_clear_violations(p);
	}
}

PANEL_FIXTURE(analogue);

static long tree_number(struct panel *p, const char *property)
{
	uint32_t cell;

	file_read_bytes(format("%s/of_node/%s", p->sysfs, property), &cell, sizeof(cell));
	return be32toh(cell);
}

/* Return: a decimal string, or the divisor of one such as "1/5", times @scale. */
static long tree_decimal(struct panel *p, const char *property, double scale)
{
	const char *text = panel_attr(p, format("of_node/%s", property));
	double value = atof(strchr(text, '/') ? strchr(text, '/') + 1 : text) * scale;

	return value + (value < 0 ? -0.5 : 0.5);
}

TEST_F(analogue, has_defaults_that_light_the_glass)
{
	static const struct { const char *panel, *reg; long value; } defaults[] = {
		{ "s6a0072", "m0", 0 },
		{ "s6a0090", "volume_steps", 64 },
		{ "s6a0090", "com_reverse", 0 },
		{ "s6a0090", "oscillator", 1 },
		{ "s6a0093", "bias", 5 },
		{ "s6a0093", "com_reverse", 0 },
		{ "s6a0093", "oscillator", 1 },
		{ "s6b0756", "boost", 3 },
		{ "s6b0756", "ratio_x10", 44 },
		{ "s6b0756", "bias", 9 },
		{ "s6b0756", "frame_hz", 75 },
		{ "s6b0756", "n_line", 0 },
		{ "s6b0756", "otp_mode", 1 },
		{ "s4544a", "bias_x100", 675 },
		{ "s4544a", "boost_divider", 2 },
		{ "s4544a", "tempco_ppm", -1300 },
	};
	struct panel *p = NULL;

	for (int i = 0; i < ARRAY_SIZE(defaults); i++) {
		if (!p || strcmp(p->name, defaults[i].panel)) {
			p = panel_open(defaults[i].panel);
			sim_disturb(p, "warm-on", i);
			panel_bind(p);
			EXPECT_TRUE(panel_works(p, i));
		}
		EXPECT_EQ(defaults[i].value, sim_register(p, defaults[i].reg))
			TH_LOG("%s of the %s", defaults[i].reg, p->name);
	}
}

TEST_F(analogue, sends_each_value_of_the_s6b0756)
{
	for (int lines = 3; lines <= 33; lines++) {
		struct panel *p = panel_start(format("mix_%d", lines));

		EXPECT_EQ(lines, sim_register(p, "n_line"));
		EXPECT_EQ(tree_number(p, "samsung,frame-frequency-hz"),
			  sim_register(p, "frame_hz"));
		EXPECT_EQ(tree_number(p, "samsung,boost-factor"), sim_register(p, "boost"));
		EXPECT_EQ(tree_decimal(p, "lcd-bias", 1), sim_register(p, "bias"));
		EXPECT_EQ(tree_decimal(p, "samsung,regulator-ratio", 10),
			  sim_register(p, "ratio_x10"));

		panel_apply(p, "contrast", panel_attr(p, "max_contrast"));
		EXPECT_EQ(LCDM_STATE_ON, panel_glass(p)->state);
		EXPECT_LE(sim_register(p, "vout_mv"), MAX_VOUT_MV);
		panel_close(p);
	}
	EXPECT_EQ(0, log_count("inversion-lines"));
}

TEST_F(analogue, warns_of_an_inversion_that_leaves_dc_on_the_glass)
{
	panel_start("odd_inversion");
	EXPECT_EQ(0, log_count("samsung,inversion-lines: "));

	EXPECT_EQ(4, sim_register(panel_start("even_inversion"), "n_line"));
	EXPECT_EQ(1, log_count("samsung,inversion-lines: "));
}

TEST_F(analogue, sends_each_bias_of_the_s6a0093)
{
	EXPECT_EQ(4, sim_register(panel_start("s6a0093_bias_4"), "bias"));
	EXPECT_EQ(5, sim_register(panel_start("s6a0093_bias_5"), "bias"));
}

TEST_F(analogue, sends_each_value_of_the_s4544a)
{
	for (int divider = 2; divider <= 16; divider *= 2) {
		struct panel *p = panel_start(format("s4544a_divider_%d", divider));

		panel_apply(p, "state", "standby");
		EXPECT_EQ(divider, sim_register(p, "boost_divider"));
		panel_apply(p, "state", "on");
		EXPECT_EQ(divider, sim_register(p, "boost_divider"));
		EXPECT_EQ(tree_decimal(p, "lcd-bias", 100), sim_register(p, "bias_x100"));
		EXPECT_EQ(tree_decimal(p, "sii,temperature-coefficient", 10000),
			  sim_register(p, "tempco_ppm"));
	}
}

TEST_F(analogue, sets_the_s4544a_booster_before_it_fills_the_ram)
{
	struct panel *p = panel_open("s4544a_divider_16");
	char *bytes;

	trace_begin("stnlcd:*");
	panel_bind(p);
	bytes = trace_bytes(p, trace_end());
	ASSERT_NE(NULL, strstr(bytes, " D00"));
	*strstr(bytes, " D00") = '\0';
	EXPECT_TRUE(strstr(bytes, "C3") || strstr(bytes, "C7"))
		note("%s", bytes);
}

/* The S6A0090's converter needs its oscillator, and the S6A0093's pin table forbids it. */
TEST_F(analogue, sets_the_oscillator_as_each_chip_wants_with_an_external_clock)
{
	static const char * const names[] = { "s6a0090_clocked", "s6a0093_clocked" };

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = panel_start(names[i]);

		panel_apply(p, "state", "standby");
		panel_apply(p, "state", "on");
		EXPECT_TRUE(panel_works(p, i));
		EXPECT_EQ(!i, sim_register(p, "oscillator"));
	}
	EXPECT_TRUE(panel_works(panel_start("s4544a_clocked"), 1));
}

TEST_F(analogue, keeps_static_icons_in_standby_with_an_external_clock)
{
	struct panel *p = panel_start("s6a0090_clocked");

	panel_set(p, "icons", "130");
	panel_apply(p, "state", "standby");
	EXPECT_STREQ("standby", panel_state(p));
	EXPECT_STREQ("130", panel_icons(p));
}

TEST_F(analogue, times_the_s6a0072_by_its_external_clock)
{
	struct panel *p;

	EXPECT_TRUE(panel_works(panel_start("s6a0072_clocked"), 1));

	/* In real time, the guest may be too slow to outrun even a slower chip. */
	if (strcmp(getenv("STNLCD_ICOUNT"), "1"))
		return;

	p = panel_start("s6a0072_slower_than_said");
	panel_unbind(p);
	EXPECT_TRUE(sim_caught(p, "busy"));
}

FIXTURE(supply) {};
FIXTURE_VARIANT(supply) { const char *name; long power; bool has_contrast; };
FIXTURE_SETUP(supply) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(supply) { panels_teardown(_metadata); }

NAMED_VARIANT(supply, s6a0090_internal, CONVERTER | REGULATOR | FOLLOWER, true);
NAMED_VARIANT(supply, s6a0090_converter, REGULATOR | FOLLOWER, true);
NAMED_VARIANT(supply, s6a0090_regulator, FOLLOWER, false);
NAMED_VARIANT(supply, s6a0090_external, 0, false);
NAMED_VARIANT(supply, s6a0093_internal, CONVERTER | REGULATOR | FOLLOWER, true);
NAMED_VARIANT(supply, s6a0093_converter, REGULATOR | FOLLOWER, true);
NAMED_VARIANT(supply, s6a0093_regulator, FOLLOWER, false);
NAMED_VARIANT(supply, s6a0093_external, 0, false);
NAMED_VARIANT(supply, s6b0756_internal, CONVERTER | REGULATOR | FOLLOWER, true);
NAMED_VARIANT(supply, s6b0756_converter, REGULATOR | FOLLOWER, false);
NAMED_VARIANT(supply, s6b0756_regulator, FOLLOWER, false);
NAMED_VARIANT(supply, s6b0756_external, 0, false);

/* Pins choose the S-4544A's circuits, and one bit switches them. */
NAMED_VARIANT(supply, s4544a_internal, 1, true);
NAMED_VARIANT(supply, s4544a_converter, 1, true);
NAMED_VARIANT(supply, s4544a_regulator, 1, false);
NAMED_VARIANT(supply, s4544a_external, 0, false);

TEST_F(supply, runs_only_the_internal_circuits)
{
	struct panel *p = panel_start(variant->name);

	EXPECT_EQ(variant->power, sim_register(p, "power"));
	EXPECT_EQ(variant->has_contrast, panel_has_attr(p, "contrast"));
	EXPECT_EQ(variant->has_contrast, panel_has_attr(p, "max_contrast"));

	panel_apply(p, "state", "sleep");
	EXPECT_EQ(0, sim_register(p, "power"));
	panel_apply(p, "state", "on");
	EXPECT_EQ(variant->power, sim_register(p, "power"));
	EXPECT_TRUE(panel_works(p, 1));
}

FIXTURE(direction) {};
FIXTURE_VARIANT(direction) { const char *name; const char *reg; };
FIXTURE_SETUP(direction) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(direction) { panels_teardown(_metadata); }

NAMED_VARIANT(direction, s6a0072_pattern_b, "m0");
NAMED_VARIANT(direction, s6a0072_8x2_pattern_b, "m0");
NAMED_VARIANT(direction, s6a0090_flipped, "com_reverse");
NAMED_VARIANT(direction, s6a0090_turned, "com_reverse");
NAMED_VARIANT(direction, s6a0093_flipped, "com_reverse");
NAMED_VARIANT(direction, s6a0093_turned, "com_reverse");

TEST_F(direction, makes_text_upright_on_a_glass_that_is_wired_the_other_way)
{
	struct panel *p = panel_start(variant->name);

	EXPECT_EQ(1, sim_register(p, variant->reg));
	EXPECT_TRUE(panel_works(p, 0x1234abcd));
}

PANEL_FIXTURE(turned);
NAMED_VARIANT(turned, s6a0090_narrow);
NAMED_VARIANT(turned, s6a0093_narrow);
NAMED_VARIANT(turned, s6a0093_narrow_offset);

TEST_F(turned, glass_shows_every_cell_though_it_is_narrower_than_the_chip)
{
	struct panel *p = self->panel;

	panel_bind(p);
	panel_print(p, "\fHello World\nsecond row.");
	EXPECT_TEXT(p, "Hello World\nsecond row.");
}

TEST_HARNESS_MAIN
