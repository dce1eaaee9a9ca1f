// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is special about text on a graphic panel. The text suites cover the rest.
 */
#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/terminal.h"

#define CELL_WIDTH	6
#define CELL_HEIGHT	8
#define BLINK_MS	400

/* Return: a row of dots, from the left edge through @cells cells. */
static char *dot_row(struct panel *p, unsigned int y, unsigned int cells)
{
	const struct lcdm_glass *glass = panel_glass(p);
	char *row = format("%*s", cells * CELL_WIDTH, "");

	for (unsigned int x = 0; row[x]; x++)
		row[x] = glass->dots[y * glass->width + x] ? '#' : '.';
	return row;
}

static char *dot_column(struct panel *p, unsigned int x, unsigned int cells)
{
	const struct lcdm_glass *glass = panel_glass(p);
	char *column = format("%*s", cells * CELL_HEIGHT, "");

	for (unsigned int y = 0; column[y]; y++)
		column[y] = glass->dots[y * glass->width + x] ? '#' : '.';
	return column;
}

PANEL_FIXTURE(text_mode);
NAMED_VARIANT(text_mode, s6b0756);
NAMED_VARIANT(text_mode, s4544a);

TEST_F(text_mode, is_a_text_panel_with_a_graphic_chips_controls)
{
	struct panel *p = text_start(self->panel);

	EXPECT_STREQ("/dev/lcd", p->node);
	EXPECT_STREQ("/dev/ttyLCD0", terminal_node(p));
	EXPECT_FALSE(panel_has_attr(p, "graphics"));
	EXPECT_FALSE(panel_has_attr(p, "dither"));
	EXPECT_FALSE(panel_has_attr(p, "double_height"));
	EXPECT_EQ(8, panel_attr_long(p, "glyph_slots"));

	EXPECT_SHOWS(p, "L", "L");
	EXPECT_STREQ("#####.......", dot_row(p, 6, 2));
	panel_set(p, "invert", "1");
	panel_set(p, "icons", "3,70");
	panel_set(p, "contrast", "9");
	panel_sync(p);
	EXPECT_STREQ(".....#######", dot_row(p, 6, 2));
	EXPECT_STREQ("3,70", panel_icons(p));

	panel_set(p, "invert", "0");
	panel_set(p, "state", "sleep");
	EXPECT_TEXT_SOON(p, "(sleep)");
	panel_set(p, "state", "on");
	EXPECT_TEXT_SOON(p, "L");
}

TEST_F(text_mode, has_a_framebuffers_test_patterns)
{
	struct panel *p = text_start(self->panel);
	struct picture pic;

	panel_print(p, "kept\e[Ld");
	picture_blank(&pic, p);
	picture_border(&pic);
	for (int y = 2; y < 4; y++)
		memset(pic.dots + y * pic.width + 2, 1, 4);
	panel_set(p, "test_pattern", "border");
	EXPECT_PICTURE_SOON(p, &pic);

	memset(pic.dots, 1, sizeof(pic.dots));
	panel_set(p, "test_pattern", "all");
	EXPECT_PICTURE_SOON(p, &pic);

	EXPECT_EQ(-EINVAL, panel_try_set(p, "test_pattern", "rom 0"));
	panel_set(p, "test_pattern", "off");
	panel_print(p, "\e[LD");
	EXPECT_READS(p, "kept");
}

TEST_F(text_mode, shows_any_number_of_characters_beside_all_eight_glyphs)
{
	struct panel *p = text_start(self->panel);

	for (int n = 0; n < 8; n++)
		panel_print(p, format("\e[LG%d1%d;", n, n));
	EXPECT_SHOWS(p, "àáâãäåèéêëìíîïñò\nБДЖЗИЙЛЦЧШ\n"
		     "アイウエ日\n\0\1\2\3\4\5\6\7",
		     "àáâãäåèéêëìíîïñò\nБДЖЗИЙЛЦЧШ\n"
		     "アイウエ?\n⓪①②③④⑤⑥⑦");
	EXPECT_ROWS(p, 7, 3, "1700000000000000");
}

TEST_F(text_mode, shows_the_codes_of_an_hd44780)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "°█ 1\xdf!\xff\xfe\xe1ä\x10.", "°█ 1°!█ ää .");
	EXPECT_ROWS(p, 4, 0, "0c12120c00000000");
	EXPECT_ROWS(p, 6, 0, "1f1f1f1f1f1f1f1f");
}

TEST_F(text_mode, joins_lines_and_blocks_across_cells)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "┌─┬┐\n│ ││\n└─┴┘");
	EXPECT_STREQ("..###################...", dot_row(p, 3, 4));
	EXPECT_STREQ("...#################....", dot_column(p, 2, 3));

	panel_print(p, "\f╔═╗\n║ ║\n╚═╝");
	EXPECT_STREQ(".###############..", dot_row(p, 2, 3));
	EXPECT_STREQ(".#.............#..", dot_row(p, 3, 3));
	EXPECT_STREQ(".#.###########.#..", dot_row(p, 4, 3));
	EXPECT_STREQ("..#.###############.#...", dot_column(p, 3, 3));

	panel_print(p, "\f▐█▀▌▄▏\n ██");
	EXPECT_STREQ("...##################.........#.....", dot_row(p, 0, 6));
	EXPECT_STREQ("...#########......###...#######.....", dot_row(p, 7, 6));
	EXPECT_STREQ("################", dot_column(p, 11, 2));

	panel_print(p, "\f▒▒━━");
	EXPECT_STREQ("#.#.#.#.#.#.############", dot_row(p, 4, 4));
}

TEST_F(text_mode, shows_the_terminals_reverse_and_underline)
{
	struct panel *p = text_start(self->panel);

	terminal_print(p, "\e[7mL \e[27;4mL \e[0;38;5;7;48;2;4;4;7mL\e[4;7me\u0301\e[mL");
	EXPECT_STREQ(".############...........#.....###.###.....", dot_row(p, 0, 7));
	EXPECT_STREQ("########################..................", dot_row(p, 7, 7));
	EXPECT_EQ(0, strncmp(file_read(p->node), "L L LéL ", strlen("L L LéL ")));

	/* The other node has no styles. */
	terminal_print(p, "\e[7m");
	EXPECT_SHOWS(p, "\e[7mplain", "plain");
}

TEST_F(text_mode, draws_both_cursors_and_runs_a_timer_only_for_the_one)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "L\e[LC");
	EXPECT_STREQ("......#####.", dot_row(p, 7, 2));
	EXPECT_EQ(0, text_timer_starts());

	panel_print(p, "\e[Lc\e[LB\e[H");
	for (int i = 0; i < 2; i++) {
		EXPECT_TRUE(WAIT_FOR(2 * BLINK_MS, !strcmp(dot_row(p, 0, 1), "#####.")));
		EXPECT_TRUE(WAIT_FOR(2 * BLINK_MS, !strcmp(panel_text(p), "L")));
	}
	EXPECT_LT(0, text_timer_starts());

	panel_print(p, "\e[Ld");
	EXPECT_EQ(0, text_timer_starts());
	panel_print(p, "\e[LD\e[Lb");
	EXPECT_EQ(0, text_timer_starts());
	EXPECT_TEXT(p, "L");
}

TEST_F(text_mode, sends_at_most_10_bytes_for_a_character)
{
	struct panel *p = text_start(self->panel);
	uint64_t seed = 1;

	for (int i = 0; i < 200; i++) {
		sim_clear_counters(p);
		panel_print(p, format("\e[Lx%uy%u;%s", random_below(&seed, p->glass.columns),
				      random_below(&seed, p->glass.rows),
				      i % 10 ? format("%c", '!' + random_below(&seed, 94)) :
					       "█"));
		ASSERT_GE(10, sim_counter(p, "bytes"));
	}
}

PANEL_FIXTURE(panel);

TEST_F(panel, of_96x64_scrolls_a_line_for_at_most_110_bytes)
{
	struct panel *p = text_start(panel_open("s6b0756"));
	char screen[8][17] = { }, text[sizeof(screen) + 1];
	uint64_t seed = 1;

	panel_set(p, "overflow", "wrap");
	for (int line = 0; line < 40; line++) {
		char *end = text;

		memmove(screen[0], screen[1], sizeof(screen) - sizeof(screen[0]));
		for (int x = 0; x < 16; x++)
			screen[7][x] = 'A' + random_below(&seed, 26);
		sim_clear_counters(p);
		(line < 20 ? terminal_print : panel_print)(p, format("\n%s", screen[7]));
		EXPECT_GE(110, sim_counter(p, "bytes"));

		for (int y = 0; y < 8; y++)
			end += sprintf(end, "%s\n", screen[y]);
		if (line >= 7)
			ASSERT_TRUE(text_is_read(p, text, 0));
	}
}

TEST_F(panel, that_wants_a_framebuffer_is_told_what_it_lacks)
{
	EXPECT_EQ(-ENODEV, panel_try_bind(panel_open("framebuffer")));
	EXPECT_EQ(1, log_count("text-mode: must be present"));
}

FIXTURE(layout) { };
FIXTURE_VARIANT(layout) { const char *name; unsigned int columns, rows, scale, degrees; };
FIXTURE_SETUP(layout) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(layout) { panels_teardown(_metadata); }

NAMED_VARIANT(layout, s6b0756, 16, 8, 1, 0);
NAMED_VARIANT(layout, s4544a, 21, 4, 1, 0);
NAMED_VARIANT(layout, double_size, 8, 4, 2, 0);
NAMED_VARIANT(layout, triple_size, 5, 2, 3, 0);
NAMED_VARIANT(layout, largest, 5, 1, 4, 0);
NAMED_VARIANT(layout, turned_90, 10, 12, 1, 90);
NAMED_VARIANT(layout, turned_180, 21, 4, 1, 180);
NAMED_VARIANT(layout, turned_270, 2, 8, 2, 270);
NAMED_VARIANT(layout, inset, 8, 4, 1, 0);
NAMED_VARIANT(layout, wide, 42, 2, 1, 0);
NAMED_VARIANT(layout, tall, 2, 32, 1, 90);

/* Whether the picture has a dot at a place, when each cell has a glyph of random rows. */
static bool has_dot(const FIXTURE_VARIANT(layout) * layout, uint8_t glyphs[][CELL_HEIGHT],
		    unsigned int x, unsigned int y)
{
	unsigned int column = x / layout->scale / CELL_WIDTH, row = y / layout->scale / CELL_HEIGHT;
	uint8_t dots = glyphs[(column + 3 * row) % 8][y / layout->scale % CELL_HEIGHT];

	return column < layout->columns && row < layout->rows &&
	       dots << 1 & 0x20 >> x / layout->scale % CELL_WIDTH;
}

TEST_F(layout, puts_each_cell_on_its_dots)
{
	struct panel *p = text_start(panel_open(variant->name));
	unsigned int right = p->glass.width - 1, bottom = p->glass.height - 1;
	char bytes[1024], *end = bytes;
	uint8_t glyphs[8][CELL_HEIGHT];
	struct picture pic;
	uint64_t seed = 1;

	ASSERT_EQ(variant->columns, panel_attr_long(p, "columns"));
	ASSERT_EQ(variant->rows, panel_attr_long(p, "rows"));

	for (int n = 0; n < 8; n++) {
		end += sprintf(end, "\e[LG%d", n);
		for (int y = 0; y < CELL_HEIGHT; y++) {
			glyphs[n][y] = random_below(&seed, 32);
			end += sprintf(end, "%02x", glyphs[n][y]);
		}
		*end++ = ';';
	}
	for (unsigned int row = 0; row < variant->rows; row++, *end++ = '\n')
		for (unsigned int column = 0; column < variant->columns; column++)
			*end++ = (column + 3 * row) % 8;
	panel_write(p, bytes, end - bytes);

	picture_blank(&pic, p);
	for (unsigned int y = 0; y <= bottom; y++) {
		for (unsigned int x = 0; x <= right; x++) {
			const unsigned int across[] = { x, y, right - x, bottom - y };
			const unsigned int down[] = { y, right - x, bottom - y, x };

			pic.dots[y * pic.width + x] = has_dot(variant, glyphs,
							      across[variant->degrees / 90],
							      down[variant->degrees / 90]);
		}
	}
	EXPECT_PICTURE(p, &pic);
}

TEST_HARNESS_MAIN
