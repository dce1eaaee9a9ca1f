// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files on /dev/lcd as people save them: blank lines, padding, encodings and marks.
 */
#include "lib/harness.h"
#include "lib/text.h"

FIXTURE(blank_lines) { struct panel *panel; };
FIXTURE_VARIANT(blank_lines) { const char *name, *overflow, *panel; };
FIXTURE_TEARDOWN(blank_lines) { panels_teardown(_metadata); }

FIXTURE_SETUP(blank_lines)
{
	panels_setup(_metadata);
	self->panel = text_start(panel_open(variant->panel));
	panel_set(self->panel, "overflow", variant->overflow);
}

NAMED_VARIANT(blank_lines, clip, "clip", "s6a0093");
NAMED_VARIANT(blank_lines, wrap, "wrap", "s6a0093");
NAMED_VARIANT(blank_lines, marquee, "marquee", "s6a0093");
NAMED_VARIANT(blank_lines, drawn, "wrap", "drawn");

TEST_F(blank_lines, at_the_end_spare_what_the_write_has_shown)
{
	struct panel *p = self->panel;

	EXPECT_SHOWS(p, "Hello\nWorld\n\n", "Hello\nWorld");
	EXPECT_SHOWS(p, "Hello\nWorld\n\n\n\n\n", "Hello\nWorld");
	EXPECT_SHOWS(p, "Hello\r\nWorld\r\n  \r\n\t\r\n \x1a", "Hello\nWorld");
	EXPECT_SHOWS(p, "Hello\n\n\n\n", "Hello");
	EXPECT_SHOWS(p, "\xff\xfeH\0\r\0\n\0W\0\r\0\n\0 \0\r\0\n\0\r\0\n\0", "H\nW");
	EXPECT_SHOWS(p, "\xfe\xff\0H\0\n\0W\0\n\0\n\0\n", "H\nW");
}

TEST_F(blank_lines, spare_it_however_long_they_or_the_text_are)
{
	static const unsigned int starts[] = { 0, 4082, 4084, 4090, 9000 };
	struct panel *p = self->panel;
	static char bytes[20000];

	for (int i = 0; i < ARRAY_SIZE(starts); i++) {
		memset(bytes, '\n', sizeof(bytes));
		memset(bytes, '\f', starts[i] + 1);
		memcpy(bytes + starts[i] + 1, "Hello\nWorld", strlen("Hello\nWorld"));
		EXPECT_TRUE(bytes_show(p, bytes, sizeof(bytes), "Hello\nWorld"));
	}
}

TEST_F(blank_lines, still_blank_what_an_earlier_write_left)
{
	struct panel *p = self->panel;

	EXPECT_SHOWS(p, "old\nolder\e[H", "old\nolder");
	panel_print(p, "\n");
	EXPECT_READS(p, "\nolder");
	panel_print(p, "\e[Hnew\n\n\n");
	EXPECT_READS(p, "new");
}

TEST_F(blank_lines, spare_nothing_from_before_the_cursor_was_placed)
{
	static const char *const homes[] = {
		"\e[H", "\e[1;1H", "\e[f", "\e[Lx0y0;", "\e[Ly0;", "\e[9A", "\e[9F", "\e[d", "\e8",
	};
	struct panel *p = text_start(panel_open("three_rows"));

	panel_set(p, "overflow", variant->overflow);
	for (int i = 0; i < ARRAY_SIZE(homes); i++) {
		panel_print(p, format("\e[HAlarm\nDoor open\nnow\n%sOK\n\n\n", homes[i]));
		EXPECT_READS(p, "OK");
	}
	EXPECT_SHOWS(p, "\e[Ha\nb\nc\e[HOK\r\n   \r\n   \r\n\r\n", "OK");

	/* Sequences that do not place the cursor are part of many files. */
	EXPECT_SHOWS(p, "a\e[K\n\e[1mb\e[m\nc\e[s\n\n\n", "a\nb\nc");
}

TEST_F(blank_lines, after_a_full_row_and_padding_spare_it)
{
	EXPECT_SHOWS(self->panel, "first\n0123456789abcdef\x20\n", "first\n0123456789abcdef");
	EXPECT_SHOWS(self->panel, "0123456789abcdef   \r\nlast\r\n", "0123456789abcdef\nlast");
}

FIXTURE(marks) { struct panel *panel; };
FIXTURE_VARIANT(marks) { const char *encoding; };
FIXTURE_TEARDOWN(marks) { panels_teardown(_metadata); }

FIXTURE_SETUP(marks)
{
	panels_setup(_metadata);
	self->panel = text_start(panel_open("s6a0093"));
	panel_set(self->panel, "encoding", variant->encoding);
}

NAMED_VARIANT(marks, auto);
NAMED_VARIANT(marks, latin1);
NAMED_VARIANT(marks, text);

TEST_F(marks, decide_the_encoding)
{
	struct panel *p = self->panel;

	EXPECT_SHOWS(p, "\xef\xbb\xbfMüll €5", "Müll €5");
	EXPECT_SHOWS(p, "\xff\xfeM\0\xfc\0\xac\x20", "Mü€");
	EXPECT_SHOWS(p, "\xfe\xff\0M\0\xfc\x20\xac", "Mü€");
	EXPECT_SHOWS(p, "\xff\xfe\xe5\x65\x2c\x67\x9e\x8a.\0", "???.");
	EXPECT_SHOWS(p, "\xff\xfe\x16\x04\x38\x04\x37\x04", "Жиз");

	WRITE_LITERAL(p, "\f");
	WRITE_LITERAL(p, "\377\376\306\060\271\060\310\060");
	EXPECT_EQ(0, strncmp("テスト ", file_read(p->node), strlen("テスト ")));
}

TEST_F(marks, count_at_the_start_of_any_write)
{
	struct panel *p = self->panel;
	int fd = panel_fd(p, O_WRONLY);

	put(fd, "\f");
	ASSERT_EQ(6, write(fd, "\377\376h\0i\0", 6));
	ASSERT_EQ(2, write(fd, "!\0", 2));
	ASSERT_EQ(4, write(fd, "\376\377\0a", 4));
	put(fd, "\xef\xbb\xbfé");
	EXPECT_TRUE(text_is_read(p, "hi!aé", SOON_MS));

	/* As a loop round "printf '\f'; cat file" does */
	ASSERT_EQ(4, write(fd, "\377\376b\0", 4));
	put(fd, "\f");
	ASSERT_EQ(4, write(fd, "\377\376c\0", 4));
	EXPECT_TEXT_SOON(p, "c");
	put(fd, "\e[Hd");
	EXPECT_TEXT_SOON(p, "d");
	close(fd);
}

PANEL_FIXTURE(file);

TEST_F(file, in_text_is_utf8_or_windows_1252_and_never_a_rom_code)
{
	struct panel *p = text_start(panel_open("s6a0093"));

	panel_set(p, "encoding", "text");
	EXPECT_STREQ("text", panel_attr(p, "encoding"));
	EXPECT_SHOWS(p, "Caf\351 21\260C", "Café 21°C");
	EXPECT_SHOWS(p, "Café \200 \337\377\020\177\351", "Café € ßÿé");
	EXPECT_SHOWS(p, "\e[LG1000a1f1f0e040000;\1", "♥");
}

TEST_F(file, that_ends_in_spaces_leaves_the_cursor_after_them)
{
	struct panel *p = text_start(panel_open("s6a0093"));

	EXPECT_SHOWS(p, "Hello\nWorld\n\t\n  ", "Hello\nWorld");
	panel_print(p, "x");
	EXPECT_READS(p, "Hexlo\nWorld");
}

TEST_F(file, that_is_a_bar_graph_has_no_mark)
{
	struct panel *p = text_start(panel_open("s6a0093"));

	WRITE_LITERAL(p, "\xff\xfe");
	WRITE_LITERAL(p, "\xff\xfe 5%");
	WRITE_LITERAL(p, "\xfe\xff\xff\xfe");
	EXPECT_STREQ("ff fe ff fe 20 35 25 fe ff ff fe", cell_codes(p, 11));

	WRITE_LITERAL(p, "\f");
	WRITE_LITERAL(p, "\xff\xfe\xfe\xfe\0\0\e[Lx6;ok");
	EXPECT_STREQ("ff fe fe fe 20 20 6f 6b", cell_codes(p, 8));

	/* Beside the user's glyphs, which are blank */
	WRITE_LITERAL(p, "\f");
	WRITE_LITERAL(p, "\xff\xfe\xfe 21C\0");
	WRITE_LITERAL(p, "\xff\xfe\2\1");
	EXPECT_STREQ("ff fe fe 20 32 31 43 20 ff fe 20 20", cell_codes(p, 12));
}

/* Read as UTF-16, the space and the glyph are the letter U+0120. */
#define GAUGE		"\xff\xfe \1"
#define LETTERS		"\xff\xfe\x16\x04\x38\x04"

TEST_F(file, has_no_mark_in_its_middle_that_only_letters_support)
{
	static const char *const starts[] = { "\e[H", "\e[Lx0y0;", "\f\e[H", "\fx\r", "\e[3J" };
	struct panel *p = text_start(panel_open("three_rows"));

	for (int i = 0; i < ARRAY_SIZE(starts); i++) {
		int fd;

		panel_print(p, "\f");
		fd = panel_fd(p, O_WRONLY);
		put(fd, starts[i]);
		put(fd, GAUGE);
		put(fd, " Battery");
		close(fd);
		panel_sync(p);
		EXPECT_STREQ("ff fe 20 20 20 42 61 74 74 65 72 79", cell_codes(p, 12));
	}
}

TEST_F(file, has_such_a_mark_straight_after_a_clear)
{
	static const char *const clears[] = { "\f", "\e[2J", "\ec", "\e[H\e[J", "\e[H\e[2J\e[3J" };
	struct panel *p = text_start(panel_open("three_rows"));
	int fd = panel_fd(p, O_WRONLY);

	/* From the second round on, the clear follows text in UTF-16. */
	for (int i = 0; i < 2 * ARRAY_SIZE(clears); i++) {
		put(fd, i < ARRAY_SIZE(clears) ? "\e[Hold" : "");
		put(fd, i < ARRAY_SIZE(clears) ? clears[i] : i % 2 ? "\f" : "\e[2J");
		put(fd, LETTERS);
		panel_sync(p);
		EXPECT_READS(p, "Жи");
	}
	close(fd);
}

/* These are the rows of the manual's table of differences that name "raw" as the cure. */
TEST_F(file, that_is_a_gauge_but_passes_for_utf16_needs_raw)
{
	struct panel *p = text_start(panel_open("three_rows"));

	for (int raw = 0; raw < 2; raw++) {
		int fd = panel_fd(p, O_WRONLY);

		panel_set(p, "encoding", raw ? "raw" : "auto");
		put(fd, "\f");
		put(fd, GAUGE);
		panel_sync(p);
		EXPECT_STREQ(raw ? "ff fe" : "-- 20", cell_codes(p, 2));

		put(fd, "\e[2Jx");
		ASSERT_EQ(4, write(fd, "\xff\xfe \0", 4));
		panel_sync(p);
		EXPECT_STREQ(raw ? "78 ff fe" : "78 20 20", cell_codes(p, 3));
		close(fd);
	}
}

TEST_F(file, in_raw_has_no_mark)
{
	struct panel *p = text_start(panel_open("s6a0093"));

	panel_set(p, "encoding", "raw");
	WRITE_LITERAL(p, "\xff\xfeh\0");
	WRITE_LITERAL(p, "\xef\xbb\xbf");
	EXPECT_STREQ("ff fe 68 20 ef bb bf", cell_codes(p, 7));
}

TEST_F(file, of_one_full_row_and_a_space_stays_in_view)
{
	struct panel *p = text_start(panel_open("one_row"));

	panel_set(p, "overflow", "wrap");
	EXPECT_SHOWS(p, "0123456789abcdef\x20\n", "0123456789abcdef");
	EXPECT_SHOWS(p, "0123456789abcdef g\n", " g");
}

TEST_HARNESS_MAIN
