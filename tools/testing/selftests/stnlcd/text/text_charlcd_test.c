// SPDX-License-Identifier: GPL-2.0-only
/*
 * charlcd's protocol: each code on each chip.
 */
#include <sys/utsname.h>

#include "lib/harness.h"
#include "lib/text.h"

#define ALPHABET	"abcdefghijklmnopqrstuvwxyz"
#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"
#define NO_DOTS		"0000000000000000"

PANEL_FIXTURE(codes);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, codes)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, codes)
PANEL_VARIANT(s6a0093, s6a0093, spi, codes)
PANEL_VARIANT(drawn, s6b0756, spi, codes)

TEST_F(codes, release_shows_until_the_first_open_for_writing)
{
	struct panel *p = self->panel;
	struct utsname names;

	ASSERT_EQ(0, uname(&names));
	panel_bind(p);
	EXPECT_READS(p, full_row(p, format("Linux-%s", names.release)));

	file_read(p->node);
	panel_sync(p);
	EXPECT_READS(p, full_row(p, format("Linux-%s", names.release)));

	close(panel_fd(p, O_WRONLY));
	EXPECT_TEXT_SOON(p, "");
}

TEST_F(codes, content_and_cursor_stay_after_close)
{
	struct panel *p = text_start(self->panel);

	file_write(p->node, "one");
	file_write(p->node, " two");
	EXPECT_TEXT_SOON(p, "one two");
}

TEST_F(codes, control_characters_edit_the_rows)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "one\ntwo", "one\ntwo");
	EXPECT_SHOWS(p, "one\ntwo\n3", "3ne\ntwo");
	EXPECT_SHOWS(p, "one\ntwo\n3\n", "3\ntwo");
	EXPECT_SHOWS(p, "one\ntwo\n\nT", "\nTwo");
	EXPECT_SHOWS(p, "hello\rJ", "Jello");
	EXPECT_SHOWS(p, "hello\rJ\n", "J");
	EXPECT_SHOWS(p, "a\tb", "a b");
	EXPECT_SHOWS(p, "abc\b\bx", "ax");
	EXPECT_SHOWS(p, "abc\r\b", " bc");
	EXPECT_SHOWS(p, "one\ntwo\fx", "x");
	EXPECT_SHOWS(p, "one\ntwo\e[2Jx", "x");
	EXPECT_SHOWS(p, "one\ntwo\e[Hx", "xne\ntwo");
}

TEST_F(codes, a_row_ends_at_the_last_column)
{
	struct panel *p = text_start(self->panel);
	char *row = full_row(p, ALPHABET);

	EXPECT_SHOWS(p, ALPHABET, row);
	panel_print(p, format("\f%s\nnext", row));
	EXPECT_READS(p, format("%s\nnext", row));

	panel_print(p, "\f\e[LC" ALPHABET);
	EXPECT_STREQ(format("line %u,0", p->glass.columns - 1), panel_cursor(p));
	panel_print(p, "\b!");
	row[p->glass.columns - 1] = '!';
	EXPECT_READS(p, row);
}

TEST_F(codes, the_cursor_moves_by_steps_and_to_places)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "abc\e[Ll\e[Llx", "axc");
	EXPECT_SHOWS(p, "\e[Ll\e[Lr\e[Lrx", "  x");
	EXPECT_SHOWS(p, "\e[Lx2y1;a\e[Ly0;b\e[Lx0;c", "c  b\n  a");
	EXPECT_SHOWS(p, "\e[Ly1x5x003;a", "\n   a");
	EXPECT_SHOWS(p, "a\e[Lx;b\e[Lxy1;c\e[Lx1yy1;d", "abcd");
	EXPECT_SHOWS(p, "a\e[Lx99999999999999999999;b\nc", "a\nc");
	EXPECT_SHOWS(p, "a\e[Ly2;b\e[Lx0;c\e[Ly0;d", "d");
	EXPECT_SHOWS(p, "hello\nthere\e[Lx2y0;\e[Lkx", "hex\nthere");
}

TEST_F(codes, backlight_switches_and_flashes)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "\e[L+\e[L-");
	EXPECT_EQ(0, sim_state(p, "backlight"));
	panel_print(p, "\e[L-\e[L+");
	EXPECT_EQ(1, sim_state(p, "backlight"));
	panel_print(p, "\e[L-\e[L*");
	EXPECT_EQ(1, sim_state(p, "backlight"));
	sleep_ms(4000);
	EXPECT_TRUE(WAIT_FOR(SOON_MS, !sim_state(p, "backlight")));
	EXPECT_TEXT(p, "");
}

TEST_F(codes, display_shift_rotates_each_row)
{
	struct panel *p = text_start(self->panel);
	int columns = p->glass.columns;

	EXPECT_SHOWS(p, "ab\ncd\e[LR\e[LR\e[LC", "  ab\n  cd");
	EXPECT_STREQ("line 4,1", panel_cursor(p));
	EXPECT_SHOWS(p, "ab\ncd\e[LL", format("%-*sa\n%-*sc", columns - 1, "b", columns - 1, "d"));
	EXPECT_SHOWS(p, "\e[LRab\e[Hc", " cb");
	EXPECT_SHOWS(p, "\e[LR\fab", "ab");
}

TEST_F(codes, line_and_font_codes_are_accepted)
{
	struct panel *p = text_start(self->panel);
	bool has_double_height = !strcmp(variant->chip, "s6a0093");

	EXPECT_SHOWS(p, "a\e[Lnb\nc\e[LNd", "ab\ncd");
	EXPECT_SHOWS(p, "a\nb\e[LF", has_double_height ? "a\na" : "a\nb");
	EXPECT_EQ(has_double_height ? LCDM_PART_TOP : LCDM_PART_WHOLE, p->glass.cells[0][0].part);
	panel_print(p, "\e[Lf");
	EXPECT_TEXT(p, "a\nb");
}

TEST_F(codes, each_of_eight_glyphs_shows_whenever_it_is_defined)
{
	struct panel *p = text_start(self->panel);

	for (char n = 0; n < 8; n++) {
		panel_write(p, (char []){ '\f', n }, 2);
		EXPECT_ROWS(p, 0, 0, NO_DOTS);
		panel_print(p, format("\e[LG%d" HEART ";", n));
		EXPECT_ROWS(p, 0, 0, HEART);
		panel_print(p, format("\e[LG%d1%d0e0e0e1f000400;", n, n));
		EXPECT_ROWS(p, 0, 0, format("1%d0e0e0e1f000400", n));
	}

	WRITE_LITERAL(p, "\f\7\0\4\3");
	EXPECT_ROWS(p, 0, 0, "170e0e0e1f000400");
	EXPECT_ROWS(p, 1, 0, "100e0e0e1f000400");
	EXPECT_ROWS(p, 2, 0, "140e0e0e1f000400");
	EXPECT_ROWS(p, 3, 0, "130e0e0e1f000400");
}

TEST_F(codes, glyph_definitions_may_be_short_long_or_void)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "\e[LG1" HEART ";\e[LG1FF1;\1", "♥");
	EXPECT_ROWS(p, 0, 0, "1f0a1f1f0e040000");
	EXPECT_SHOWS(p, "\e[LG1" BELL "1f;\1", "♪");
	EXPECT_ROWS(p, 0, 0, BELL);
	EXPECT_SHOWS(p, "\e[LG9" HEART ";\e[LG;\1", "♪");
	EXPECT_ROWS(p, 0, 0, BELL);
}

TEST_F(codes, glyphs_beyond_the_slots_show_as_the_closest)
{
	/* Four pairs, each of two glyphs that differ in one dot. */
	static const char *const glyphs[] = {
		"1f1f000000000000", "1f1e000000000000", "00001f1f00000000", "00001f1e00000000",
		"000000001f1f0000", "000000001f1e0000", "0000000000001f1f", "0000000000001f1e",
	};
	struct panel *p = text_start(self->panel);
	bool eight_slots = has_eight_slots(variant->chip);

	for (int n = 0; n < 8; n++)
		panel_print(p, format("\e[LG%d%s;", n, glyphs[n]));

	/* The second of each pair is used more, so it is the one to keep. */
	WRITE_LITERAL(p, "\0\1\2\3\4\5\6\7\n\1\3\5\7");
	for (int n = 0; n < 8; n++)
		EXPECT_ROWS(p, n, 0, glyphs[eight_slots ? n : n | 1]);
}

/* Only a text chip blinks by itself. */
PANEL_FIXTURE(blinking);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, blinking)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, blinking)
PANEL_VARIANT(s6a0093, s6a0093, spi, blinking)

TEST_F(blinking, display_and_cursors_switch_on_and_off)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "a\nbc");
	EXPECT_STREQ("none", panel_cursor(p));
	panel_print(p, "\e[LC");
	EXPECT_STREQ("line 2,1", panel_cursor(p));
	panel_print(p, "\e[LB\e[H");
	EXPECT_STREQ("line+blink 0,0", panel_cursor(p));
	panel_print(p, "\e[Lc");
	/* The other chips cannot blink without their underline. */
	EXPECT_STREQ(strcmp(variant->chip, "s6a0072") ? "line+blink 0,0" : "blink 0,0",
		     panel_cursor(p));
	panel_print(p, "\e[Lb");
	EXPECT_STREQ("none", panel_cursor(p));

	panel_print(p, "\e[Ldx");
	EXPECT_TEXT(p, "(off)");
	panel_print(p, "\e[LD");
	EXPECT_TEXT(p, "x\nbc");
}

TEST_F(blinking, reinitialising_starts_afresh_and_keeps_glyphs)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "old\ntext\e[LR\e[LG0" HEART ";");
	sim_disturb(p, "corrupt-ram", 1);
	WRITE_LITERAL(p, "\e[Ld\e[LInew\0");
	EXPECT_READS(p, "new♥");
	EXPECT_ROWS(p, 3, 0, HEART);
	EXPECT_STREQ("line+blink 4,0", panel_cursor(p));
	EXPECT_EQ(1, sim_state(p, "backlight"));
}

TEST_HARNESS_MAIN
