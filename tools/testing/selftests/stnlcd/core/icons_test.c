// SPDX-License-Identifier: GPL-2.0-only
/*
 * Icons, through the icons attribute and as LEDs.
 */
#include "lib/controls.h"
#include "lib/harness.h"

#define EXPECT_ICONS(p, list)	EXPECT_STREQ(list, panel_icons(p))
#define ICONS_ARRIVE(p, list)	WAIT_FOR(SOON_MS, !strcmp(list, panel_icons(p)))

FIXTURE(icons) {};
FIXTURE_VARIANT(icons) { const char *name; unsigned int count; };
FIXTURE_SETUP(icons) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(icons) { panels_teardown(_metadata); }

NAMED_VARIANT(icons, s6a0090, 197);
NAMED_VARIANT(icons, s6a0090_3_rows, 229);
NAMED_VARIANT(icons, s6a0090_other_rom, 197);
NAMED_VARIANT(icons, s6a0090_turned, 197);
NAMED_VARIANT(icons, s6a0090_flipped, 229);
NAMED_VARIANT(icons, s6a0090_mirrored, 197);
NAMED_VARIANT(icons, s6a0093, 80);
NAMED_VARIANT(icons, s6a0093_turned, 80);
NAMED_VARIANT(icons, s6a0093_narrow, 80);
NAMED_VARIANT(icons, s6b0756, 96);
NAMED_VARIANT(icons, s6b0756_mirrored, 96);
NAMED_VARIANT(icons, s6b0756_narrow, 40);
NAMED_VARIANT(icons, s6b0756_narrow_mirrored, 40);
NAMED_VARIANT(icons, s4544a, 128);
NAMED_VARIANT(icons, s4544a_narrow_mirrored, 50);
NAMED_VARIANT(icons, s4544a_folded, 128);
NAMED_VARIANT(icons, st7565r_mirrored, 132);

TEST_F(icons, each_lights_alone_and_leaves_the_picture)
{
	struct panel *p = panel_start(variant->name);
	const char *all;
	struct picture before;

	ASSERT_EQ(variant->count, p->glass.nr_icons);
	EXPECT_ICONS(p, "");
	picture_of_glass(&before, p);

	for (unsigned int icon = 0; icon < variant->count; icon++) {
		panel_apply_long(p, "icons", icon);
		ASSERT_STREQ(format("%u", icon), panel_icons(p));
	}

	all = format("0-%u", variant->count - 1);
	panel_apply(p, "icons", all);
	EXPECT_ICONS(p, all);
	EXPECT_STREQ(all, panel_attr(p, "icons"));
	EXPECT_PICTURE(p, &before);

	EXPECT_EQ(-EINVAL, panel_try_set(p, "icons", format("%u", variant->count)));
	panel_apply(p, "icons", "");
	EXPECT_ICONS(p, "");
}

TEST_F(icons, outlast_a_new_picture_an_inversion_and_a_sleep)
{
	struct panel *p = panel_start(variant->name);

	panel_apply(p, "icons", "0,5-7,39");
	EXPECT_STREQ("0,5-7,39", panel_attr(p, "icons"));
	panel_write(p, "\f\n\n\n\n\xff\xff\xff\xff", 9);
	EXPECT_ICONS(p, "0,5-7,39");

	if (!p->glass.columns) {
		panel_apply(p, "invert", "1");
		EXPECT_EQ(1, sim_register(p, "reverse"));
		EXPECT_ICONS(p, "0,5-7,39");
		panel_apply(p, "icons", "0,5-7,38");
		EXPECT_ICONS(p, "0,5-7,38");
		panel_apply(p, "icons", "0,5-7,39");
	}

	panel_apply(p, "state", "sleep");
	EXPECT_ICONS(p, "");
	panel_apply(p, "state", "on");
	EXPECT_ICONS(p, "0,5-7,39");
}

PANEL_FIXTURE(text);

static void expect_cursor(struct __test_metadata *_metadata, struct panel *p,
			  unsigned int column, unsigned int row)
{
	const struct lcdm_glass *glass = panel_glass(p);

	EXPECT_EQ(LCDM_CURSOR_LINE | LCDM_CURSOR_BLINK, glass->cursor);
	EXPECT_EQ(column, glass->cursor_column);
	EXPECT_EQ(row, glass->cursor_row);
}

TEST_F(text, keeps_its_cursor_while_icons_and_contrast_change)
{
	static const char * const names[] = { "s6a0090_leds", "s6a0093_leds" };

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = panel_start(names[i]);

		panel_print(p, "\fab\ncde\033[LC\033[LB");
		panel_apply(p, "icons", "0,79");
		expect_cursor(_metadata, p, 3, 1);

		file_write("/sys/class/leds/one/brightness", "1");
		EXPECT_TRUE(ICONS_ARRIVE(p, "0,7,79"));
		panel_sync(p);
		expect_cursor(_metadata, p, 3, 1);

		panel_apply(p, "contrast", "3");
		expect_cursor(_metadata, p, 3, 1);
		EXPECT_STREQ("", panel_blinking_icons(p));

		panel_print(p, "f");
		EXPECT_TEXT(p, "ab\ncdef");
		panel_close(p);
	}
}

/* The cell after a row of the S6A0090 is the signal icons'. */
TEST_F(text, lights_no_icon_with_a_cursor_after_a_full_row)
{
	struct panel *p = panel_start("s6a0090");

	panel_print(p, "\f\033[LC\033[LB0123456789ab");
	EXPECT_ICONS(p, "");
	panel_print(p, "cdef");
	EXPECT_ICONS(p, "");
}

static unsigned int cells_from_cgram(struct panel *p)
{
	const struct lcdm_glass *glass = panel_glass(p);
	unsigned int count = 0;

	for (unsigned int x = 0; x < glass->columns; x++)
		count += glass->cells[0][x].kind == LCDM_CELL_CGRAM;
	return count;
}

TEST_F(text, lends_a_glyph_slot_to_each_row_of_signal_icons)
{
	static const char * const signals[] = { "133", "133,170", "133,170,228" };
	struct panel *p = panel_start("s6a0090_3_rows");
	struct lcdm_cell cells[4];
	struct picture before;

	panel_print(p, "\féèêë");
	ASSERT_EQ(4, cells_from_cgram(p));
	memcpy(cells, p->glass.cells[0], sizeof(cells));
	picture_of_glass(&before, p);

	for (int rows = 1; rows <= ARRAY_SIZE(signals); rows++) {
		panel_apply(p, "icons", signals[rows - 1]);
		EXPECT_ICONS(p, signals[rows - 1]);
		EXPECT_EQ(4 - rows, cells_from_cgram(p));

		/* Each letter has its own shape or its look-alike, and never an icon's. */
		for (int x = 0; x < ARRAY_SIZE(cells); x++) {
			const struct lcdm_cell *cell = &p->glass.cells[0][x];

			EXPECT_TRUE(cell->unicode == 'e' ||
				    !memcmp(cell->bitmap, cells[x].bitmap, sizeof(cell->bitmap)));
		}
	}

	panel_print(p, "\fÄÖÜñ");
	EXPECT_ICONS(p, "133,170,228");
	panel_print(p, "\féèêë");

	/* Text is not drawn in standby, and must notice that its slots were used. */
	panel_apply(p, "icons", "");
	EXPECT_PICTURE(p, &before);
	panel_apply(p, "state", "standby");
	panel_apply(p, "icons", "133-228");
	panel_apply(p, "icons", "");
	panel_apply(p, "state", "on");
	EXPECT_PICTURE(p, &before);
}

static void led_set(const char *led, const char *attr, const char *value)
{
	file_write(format("/sys/class/leds/%s/%s", led, attr), value);
}

static char *led_get(const char *led, const char *attr)
{
	return file_read(format("/sys/class/leds/%s/%s", led, attr));
}

static void load_timer_trigger(void)
{
	if (system("modprobe ledtrig-timer"))
		die("cannot load the timer trigger");
}

/* Return: whether the lit icons change from one list to the other and back, twice. */
static bool icons_alternate(struct panel *p, const char *one, const char *other)
{
	for (int i = 0; i < 2; i++)
		if (!ICONS_ARRIVE(p, one) || !ICONS_ARRIVE(p, other))
			return false;
	return true;
}

PANEL_FIXTURE(led);

NAMED_VARIANT(led, s6a0090_leds);
NAMED_VARIANT(led, s6a0093_leds);
NAMED_VARIANT(led, s6b0756_leds);
NAMED_VARIANT(led, s4544a_leds);

TEST_F(led, switches_its_own_icons_and_no_others)
{
	struct panel *p = self->panel;

	panel_bind(p);
	EXPECT_STREQ("1", led_get("one", "max_brightness"));
	panel_apply(p, "icons", "30");

	led_set("group", "brightness", "1");
	EXPECT_TRUE(ICONS_ARRIVE(p, "1-3,20,30"));
	led_set("one", "brightness", "255");
	EXPECT_TRUE(ICONS_ARRIVE(p, "1-3,7,20,30"));
	led_set("group", "brightness", "0");
	EXPECT_TRUE(ICONS_ARRIVE(p, "7,30"));
	EXPECT_STREQ("7,30", panel_attr(p, "icons"));

	panel_apply(p, "icons", "2");
	EXPECT_STREQ("0", led_get("one", "brightness"));
	EXPECT_STREQ("1", led_get("group", "brightness"));

	panel_unbind(p);
	EXPECT_FALSE(file_exists("/sys/class/leds/one"));
}

TEST_F(led, follows_the_timer_trigger)
{
	struct panel *p = self->panel;

	panel_bind(p);
	load_timer_trigger();
	led_set("group", "trigger", "timer");
	led_set("group", "delay_on", "100");
	led_set("group", "delay_off", "100");
	EXPECT_TRUE(icons_alternate(p, "1-3,20", ""));

	led_set("group", "trigger", "none");
	EXPECT_TRUE(ICONS_ARRIVE(p, ""));
	EXPECT_FALSE(WAIT_FOR(300, *panel_icons(p)));
}

PANEL_FIXTURE(node);

TEST_F(node, with_a_default_trigger_beats_with_no_program_running)
{
	struct panel *p = panel_start("heartbeat");

	panel_print(p, "\falive");
	EXPECT_TRUE(icons_alternate(p, "9", ""));
	EXPECT_TEXT(p, "alive");
}

TEST_F(node, without_a_label_is_named_after_the_panel)
{
	struct panel *p = panel_start("named");

	EXPECT_ICONS(p, "0");
	EXPECT_STREQ("1", led_get("named:led-0", "brightness"));
	led_set("named::disk", "brightness", "1");
	EXPECT_TRUE(ICONS_ARRIVE(p, "0-1"));
}

PANEL_FIXTURE(static_icons);

TEST_F(static_icons, blink_in_hardware_through_sysfs)
{
	struct panel *p = panel_start("s6a0090");

	for (int icon = 128; icon <= 132; icon++) {
		panel_apply_long(p, "blinking_icons", icon);
		EXPECT_STREQ(format("%d", icon), panel_blinking_icons(p));
		EXPECT_EQ(icon, panel_attr_long(p, "blinking_icons"));
	}

	/* A lit icon and a dark one blink in turn. */
	panel_set(p, "icons", "128");
	panel_apply(p, "blinking_icons", "128-129");
	EXPECT_EQ(LCDM_ON | LCDM_BLINKS, panel_glass(p)->icons[128]);
	EXPECT_EQ(LCDM_BLINKS, p->glass.icons[129]);

	panel_print(p, "\033[Ld");
	EXPECT_ICONS(p, "");
	panel_print(p, "\033[LD");
	EXPECT_STREQ("128-129", panel_blinking_icons(p));
}

TEST_F(static_icons, blink_in_hardware_for_the_timer_trigger)
{
	struct panel *p = panel_start("statics");

	load_timer_trigger();
	led_set("static", "trigger", "timer");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, !strcmp("128,131", panel_blinking_icons(p))));

	panel_apply(p, "state", "standby");
	sim_clear_counters(p);
	sleep_ms(1200);
	EXPECT_EQ(0, sim_counter(p, "bytes"));
	EXPECT_STREQ("128,131", panel_blinking_icons(p));

	led_set("static", "trigger", "none");
	EXPECT_TRUE(ICONS_ARRIVE(p, ""));
}

TEST_F(static_icons, blink_in_software_at_another_rate_or_with_other_icons)
{
	struct panel *p = panel_start("statics");

	load_timer_trigger();
	led_set("static", "trigger", "timer");
	led_set("static", "delay_on", "100");
	EXPECT_TRUE(icons_alternate(p, "", "128,131"));
	EXPECT_STREQ("", panel_blinking_icons(p));
	led_set("static", "trigger", "none");

	led_set("mixed", "trigger", "timer");
	EXPECT_TRUE(icons_alternate(p, "", "5,129"));
	EXPECT_STREQ("", panel_blinking_icons(p));
}

TEST_HARNESS_MAIN
