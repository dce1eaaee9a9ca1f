// SPDX-License-Identifier: GPL-2.0-only
/*
 * Beyond charlcd: reading, wrap, marquee, double height and the test patterns.
 */
#include "lib/harness.h"
#include "lib/text.h"

#define LONG_TEXT	"abcdefghijklmnopqrstuvwxyz"
#define STEP_MS		300
#define REST_MS		1500
#define MARQUEE_CELLS	128

static struct panel *start_with(struct panel *p, const char *overflow)
{
	panel_set(text_start(p), "overflow", overflow);
	return p;
}

/* Return: whether the first row comes to start with @text before @steps have passed. */
static bool row_starts_with(struct panel *p, const char *text, unsigned int steps)
{
	return WAIT_FOR(REST_MS + 2 * steps * STEP_MS, !strncmp(panel_text(p), text, strlen(text)));
}

PANEL_FIXTURE(modes);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, modes)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, modes)
PANEL_VARIANT(s6a0093, s6a0093, spi, modes)
PANEL_VARIANT(drawn, s6b0756, spi, modes)

TEST_F(modes, attributes_give_the_size_and_refuse_bad_values)
{
	static const char *const bad[] = { "", "1", "WRAP", "wrap x", "rom", "rom -1", "rom 99" };
	struct panel *p = text_start(self->panel);

	EXPECT_EQ(p->glass.columns, panel_attr_long(p, "columns"));
	EXPECT_EQ(2, panel_attr_long(p, "rows"));
	EXPECT_EQ(has_eight_slots(variant->chip) ? 8 : 4, panel_attr_long(p, "glyph_slots"));
	EXPECT_EQ(!strcmp(variant->chip, "s6a0093"), panel_has_attr(p, "double_height"));

	for (int i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(-EINVAL, panel_try_set(p, "overflow", bad[i]));
		EXPECT_EQ(-EINVAL, panel_try_set(p, "test_pattern", bad[i]));
	}
	EXPECT_STREQ("clip", panel_attr(p, "overflow"));
	EXPECT_STREQ("off", panel_attr(p, "test_pattern"));
	EXPECT_SHOWS(p, LONG_TEXT, full_row(p, LONG_TEXT));
}

TEST_F(modes, wrap_goes_on_in_the_next_row_and_keeps_the_last_line)
{
	struct panel *p = start_with(self->panel, "wrap");
	int columns = p->glass.columns;
	char *row = strdupa(full_row(p, LONG_TEXT));

	EXPECT_SHOWS(p, "1\n2\n3\n", "2\n3");
	EXPECT_SHOWS(p, "1\n2\n3\r\n4", "3\n4");
	EXPECT_SHOWS(p, "1\n2\n\n3", "\n3");
	EXPECT_SHOWS(p, "1\n2\n\e[K\e[32m\r", "1\n2");
	EXPECT_SHOWS(p, "1\n2\n\e[A3\n", "1\n3");

	panel_print(p, format("\f%s\nx\n", row));
	EXPECT_READS(p, format("%s\nx", row));
	panel_print(p, format("%s+", row));
	EXPECT_READS(p, format("%s\n+", row));
	panel_print(p, format("\f\n%*se\u0301", columns - 1, ""));
	EXPECT_READS(p, format("\n%*sé", columns - 1, ""));
}

TEST_F(modes, marquee_moves_the_long_row_round_and_leaves_the_other)
{
	struct panel *p = start_with(self->panel, "marquee");
	char *text = format("%.*s+", p->glass.columns, LONG_TEXT);

	panel_print(p, format("%s\nfits%20s", text, ""));
	EXPECT_READS(p, format("%s\nfits", full_row(p, text)));
	EXPECT_EQ(0, strncmp(file_read(p->node), text, strlen(text)));
	EXPECT_TRUE(text_is_read(p, format("%s\nfits", text + 1), SOON_MS));
	EXPECT_TRUE(row_starts_with(p, "+   abcd", p->glass.columns));
	EXPECT_TRUE(row_starts_with(p, "abcd", 4));
}

/* A graphic chip has no unknown codes, and a framebuffer's patterns. */
PANEL_FIXTURE(rom);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, rom)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, rom)
PANEL_VARIANT(s6a0093, s6a0093, spi, rom)

TEST_F(rom, reading_gives_utf8_that_can_be_written_back)
{
	struct panel *p = text_start(self->panel);
	int columns = p->glass.columns;
	char *screen;

	panel_print(p, "\e[LG11f;é€😀\n\1\xdf!");
	screen = format("%s\n", file_read(p->node));
	EXPECT_STREQ(format("é€😀%*s\n\uf001\uf0df!%*s\n", columns - 3, "", columns - 3, ""),
		     screen);

	panel_print(p, format("\f%s", screen));
	EXPECT_ROWS(p, 0, 1, "1f00000000000000");
	EXPECT_STREQ("df 21", cell_codes(p, columns + 3) + 3 * (columns + 1));
}

TEST_F(rom, patterns_cover_the_text_and_give_it_back)
{
	struct panel *p = text_start(self->panel);
	struct picture pic;

	panel_print(p, "é\e[LC\e[LF\e[Ld");
	picture_blank(&pic, p);

	panel_set(p, "test_pattern", "all");
	memset(pic.dots, 1, sizeof(pic.dots));
	EXPECT_PICTURE_SOON(p, &pic);

	panel_set(p, "test_pattern", "checkerboard");
	for (int i = 0; i < pic.width * pic.height; i++)
		pic.dots[i] = (i % pic.width + i / pic.width) % 2 == 0;
	EXPECT_PICTURE_SOON(p, &pic);

	panel_set(p, "test_pattern", "border");
	for (int i = 0; i < pic.width * pic.height; i++)
		pic.dots[i] = i % LCDM_CELL_WIDTH % 4 == 0 ||
			      i / pic.width % LCDM_CELL_HEIGHT % 7 == 0;
	EXPECT_PICTURE_SOON(p, &pic);

	panel_print(p, "x\e[LD\e[Lf");
	EXPECT_PICTURE(p, &pic);
	EXPECT_STREQ("border", panel_attr(p, "test_pattern"));
	panel_set(p, "test_pattern", "off");
	EXPECT_TRUE(text_is_read(p, "éx", SOON_MS));
}

TEST_F(rom, the_rom_pattern_pages_through_every_code)
{
	struct panel *p = text_start(self->panel);
	unsigned int columns = p->glass.columns, code = 0, page;

	for (page = 0; code < 0x100; page++) {
		panel_set(p, "test_pattern", format("rom %u", page));
		EXPECT_STREQ(format("rom %u", page), panel_attr(p, "test_pattern"));
		panel_sync(p);
		panel_glass(p);

		for (unsigned int i = 0; i < 2 * columns; i++, code++) {
			const struct lcdm_cell *cell = &p->glass.cells[i / columns][i % columns];

			ASSERT_EQ(LCDM_CELL_ROM, cell->kind);
			ASSERT_EQ(code >= 0x10 && code < 0x100 ? code : ' ', cell->code);
		}
	}
	EXPECT_EQ(-EINVAL, panel_try_set(p, "test_pattern", format("rom %u", page)));
}

PANEL_FIXTURE(glass);

TEST_F(glass, of_one_row_shows_the_last_line_of_a_log)
{
	struct panel *p = start_with(panel_open("one_row"), "wrap");

	EXPECT_SHOWS(p, "first\nsecond\n", "second");
	EXPECT_SHOWS(p, LONG_TEXT "\n", "qrstuvwxyz");
}

TEST_F(glass, that_is_narrow_and_offset_wraps_at_its_own_edge)
{
	struct panel *p = start_with(panel_open("narrow"), "wrap");

	EXPECT_EQ(5, panel_attr_long(p, "columns"));
	EXPECT_SHOWS(p, "abcdefghijkl\e[LC", "fghij\nkl");
	EXPECT_STREQ("line 2,1", panel_cursor(p));
}

TEST_F(glass, with_line_shift_scrolls_for_the_price_of_one_row)
{
	struct panel *p = start_with(panel_open("three_rows"), "wrap");
	char rows[3][LCDM_MAX_COLUMNS + 1] = { };

	for (int line = 0; line < 12; line++) {
		memset(rows[line % 3], 'a' + line, p->glass.columns);
		sim_clear_counters(p);
		panel_print(p, format("%s\n", rows[line % 3]));
		if (line < 3)
			continue;

		EXPECT_READS(p, format("%s\n%s\n%s", rows[(line + 1) % 3], rows[(line + 2) % 3],
				       rows[line % 3]));
		EXPECT_EQ(16, sim_counter(p, "data"));
		EXPECT_GE(2, sim_counter(p, "commands"));
	}

	/* The lines stay shifted, and all else must allow for that. */
	panel_set(p, "overflow", "clip");
	EXPECT_SHOWS(p, "a\nb\nc\e[LC", "a\nb\nc");
	EXPECT_STREQ("line 1,2", panel_cursor(p));
	panel_print(p, "\e[LF");
	EXPECT_READS(p, "a\na\nb");
}

TEST_F(glass, of_three_rows_doubles_either_pair)
{
	struct panel *p = panel_start("three_rows");

	panel_print(p, "a\nb\nc");
	panel_set(p, "double_height", "top");
	EXPECT_TEXT_SOON(p, "a\na\nb");
	EXPECT_EQ(LCDM_PART_BOTTOM, p->glass.cells[1][0].part);
	EXPECT_EQ(2, panel_attr_long(p, "rows"));

	/* The small row is in both lines of RAM that it may come from, but the cursor is in one. */
	panel_print(p, "\e[Lx1y1;\e[LC");
	EXPECT_STREQ(sim_state(p, "readings") & BIT(LCDM_R_PACKED_ROWS) ? "none" : "line 1,2",
		     panel_cursor(p));

	panel_set(p, "double_height", "bottom");
	panel_print(p, "\e[LF\nx");
	EXPECT_TEXT(p, "x\nb\nb");
	EXPECT_EQ(LCDM_PART_TOP, p->glass.cells[1][0].part);
	EXPECT_STREQ("bottom", panel_attr(p, "double_height"));

	panel_print(p, "\e[Lf");
	EXPECT_TEXT(p, "x\nb\nc");
	EXPECT_STREQ("off", panel_attr(p, "double_height"));

	panel_set(p, "overflow", "wrap");
	EXPECT_SHOWS(p, "\e[LF1\n2\n3\n4\n", "3\n3\n4");
}

TEST_F(glass, of_two_rows_has_no_bottom_pair)
{
	struct panel *p = panel_start("s6a0093");

	panel_print(p, "a\nb");
	EXPECT_EQ(-EINVAL, panel_try_set(p, "double_height", "bottom"));
	EXPECT_EQ(-EINVAL, panel_try_set(p, "double_height", "on"));
	panel_sync(p);
	EXPECT_TEXT(p, "a\nb");
}

TEST_F(glass, of_three_rows_has_a_border_round_a_blank_middle)
{
	struct panel *p = panel_start("signals");

	panel_set(p, "test_pattern", "border");
	EXPECT_TRUE(text_is_read(p, "~~~~~~~~~~~~\n~          ~\n~~~~~~~~~~~~", SOON_MS));
	EXPECT_ROWS(p, 0, 1, "1f1111111111111f");
}

TEST_F(glass, with_a_signal_icon_lends_it_a_slot)
{
	struct panel *p = panel_start("signals");

	EXPECT_SHOWS(p, "àáâã", "àáâã");
	panel_set(p, "icons", "133");
	EXPECT_TRUE(text_is_read(p, "àáâa", SOON_MS));
	panel_sync(p);
	EXPECT_STREQ("133", panel_icons(p));
	panel_set(p, "icons", "");
	EXPECT_TRUE(text_is_read(p, "àáâã", SOON_MS));
}

TEST_F(glass, that_is_graphic_has_no_text_attributes)
{
	struct panel *p = panel_start("graphic");

	EXPECT_FALSE(panel_has_attr(p, "columns"));
	EXPECT_FALSE(panel_has_attr(p, "encoding"));
	EXPECT_FALSE(panel_has_attr(p, "overflow"));
}

PANEL_FIXTURE(marquee);

TEST_F(marquee, keeps_its_stated_length_until_the_mode_is_left)
{
	struct panel *p = start_with(panel_open("one_row"), "marquee");

	panel_print(p, format("%-*s!dropped", MARQUEE_CELLS - 1, "long"));
	EXPECT_STREQ(format("%-*s!", MARQUEE_CELLS - 1, "long"), file_read(p->node));
	EXPECT_TRUE(row_starts_with(p, "ng", 2));

	panel_set(p, "overflow", "clip");
	panel_set(p, "overflow", "marquee");
	EXPECT_STREQ(full_row(p, "long"), file_read(p->node));
	EXPECT_TEXT_SOON(p, "long");
}

TEST_F(marquee, starts_again_for_a_new_text_but_not_for_a_clock)
{
	struct panel *p = start_with(panel_open("one_row"), "marquee");

	panel_print(p, "12:00 " LONG_TEXT);
	ASSERT_TRUE(row_starts_with(p, ":00", 2));
	panel_print(p, "\f12:01 " LONG_TEXT);
	EXPECT_NE('1', panel_text(p)[0]);
	panel_print(p, "\fSOMETHING QUITE DIFFERENT");
	EXPECT_TEXT(p, "SOMETHING QUITE");
}

TEST_F(marquee, reaches_its_end_though_it_is_cleared_and_written_again)
{
	struct panel *p = start_with(panel_open("one_row"), "marquee");
	bool seen = false;

	for (int second = 0; second < 8 && !seen; second++) {
		panel_print(p, "\f");
		panel_print(p, LONG_TEXT);
		seen = WAIT_FOR(1000, strchr(panel_text(p), 'z'));
	}
	EXPECT_TRUE(seen);
}

TEST_F(marquee, has_a_speed)
{
	static const char *const bad[] = { "", "0", "19", "10001", "-300", "fast" };
	struct panel *p = start_with(panel_open("one_row"), "marquee");

	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, panel_try_set(p, "marquee_ms", bad[i]));
	EXPECT_EQ(STEP_MS, panel_attr_long(p, "marquee_ms"));

	panel_set(p, "marquee_ms", "10000");
	panel_print(p, LONG_TEXT);
	EXPECT_FALSE(row_starts_with(p, "b", 2));
	panel_set(p, "marquee_ms", "50");
	EXPECT_TRUE(row_starts_with(p, "k", 0));
}

TEST_F(marquee, gives_slots_to_what_is_in_view)
{
	struct panel *p = start_with(panel_open("one_row"), "marquee");

	EXPECT_SHOWS(p, "àáâã-----------èéêë", "àáâã-----------e");
	EXPECT_TRUE(text_is_read(p, "-----------èéêë", 2 * SOON_MS));
}

TEST_F(marquee, runs_no_timer_while_nothing_moves)
{
	struct panel *p = start_with(panel_open("s6a0093"), "marquee");

	panel_print(p, LONG_TEXT);
	EXPECT_LT(0, text_timer_starts());

	panel_print(p, "\e[Ld");
	EXPECT_EQ(0, text_timer_starts());
	panel_print(p, "\e[LD");
	panel_set(p, "state", "off");
	EXPECT_EQ(0, text_timer_starts());
	panel_set(p, "state", "sleep");
	EXPECT_EQ(0, text_timer_starts());
	panel_set(p, "state", "on");
	EXPECT_LT(0, text_timer_starts());

	panel_print(p, "\fshort");
	sim_clear_counters(p);
	EXPECT_EQ(0, text_timer_starts());
	EXPECT_EQ(0, sim_counter(p, "bytes"));
	EXPECT_TEXT(p, "short");
}

TEST_HARNESS_MAIN
