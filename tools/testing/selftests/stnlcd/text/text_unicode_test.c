// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ordinary text: encodings, characters that the ROM lacks, terminal output, and other masks.
 */
#include "lib/harness.h"
#include "lib/text.h"

#define DEGREE		"0c12120c00000000"
#define U_UMLAUT	"0a00111111110f00"
#define EURO		"07081e081e080700"
#define E_ACUTE		"02040e111f100e00"
#define KA		"08081f0909091300"
#define GA		"050008081f090913"

PANEL_FIXTURE(text);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, text)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, text)
PANEL_VARIANT(s6a0093, s6a0093, spi, text)
PANEL_VARIANT(drawn, s6b0756, spi, text)

TEST_F(text, utf8_takes_a_cell_a_character)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "21°C\nMüll €5", "21°C\nMüll €5");
	EXPECT_ROWS(p, 2, 0, DEGREE);
	EXPECT_ROWS(p, 1, 1, U_UMLAUT);
	EXPECT_ROWS(p, 5, 1, EURO);
}

TEST_F(text, characters_and_sequences_may_be_split_between_writes)
{
	struct panel *p = text_start(self->panel);
	int fd = panel_fd(p, O_WRONLY);

	for (const char *c = "°\e[1;31m€\e[Lx1y1;😀e\xcc\x81"; *c; c++) {
		ASSERT_EQ(1, write(fd, c, 1));
		ASSERT_EQ(0, fsync(fd));
	}
	close(fd);
	EXPECT_READS(p, "°€\n ?é");
}

TEST_F(text, the_font_draws_what_the_rom_lacks)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "\\~", "\\~");
	EXPECT_ROWS(p, 0, 0, "1008080402020100");
	EXPECT_SHOWS(p, "Łódź", "Łódź");
	EXPECT_SHOWS(p, "ΩπЖя", "ΩπЖя");
	EXPECT_SHOWS(p, "→▄♥✓", "→▄♥✓");
	EXPECT_ROWS(p, 1, 0, "000000001f1f1f1f");
}

TEST_F(text, twins_of_rom_characters_need_no_slot)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "СОРТ\nΚΑΤΩ", "COPT\nKATΩ");
	EXPECT_SHOWS(p, "“it’s”\n1\u00a0–\u20092Ａ", "\"it's\"\n1 - 2A");
}

TEST_F(text, composed_and_decomposed_accents_show_the_same)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "ệớǖ\ne\u0323\u0302o\u031b\u0301u\u0308\u0304", "eou\neou");
	EXPECT_SHOWS(p, "ΐё\nι\u0308\u0301е\u0308", "ΐё\nΐё");
}

TEST_F(text, invisible_and_combining_characters_take_no_cell)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "e\u0301éu\u0308q\u0301!", "ééüq!");
	EXPECT_SHOWS(p, "\u0301a\u200b\u00ad\u200e\u2060\302\233b", "ab");
	EXPECT_SHOWS(p, "a\u200db👩\u200d👩\u200d👧c👍🏽d", "ab?c?d");
	EXPECT_SHOWS(p, "🇩🇪🇫🇷1\ufe0f\u20e3❤\ufe0f!", "??1♥!");

	/* The letter that this accent belongs to is past the last column. */
	panel_print(p, format("\f%se\u0301", full_row(p, "eeeeeeeeeeeeeeee")));
	EXPECT_READS(p, full_row(p, "eeeeeeeeeeeeeeee"));
}

TEST_F(text, a_file_from_windows_shows_as_a_clean_one)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "hello\r\n", "hello");
	EXPECT_SHOWS(p, "one\ntwo\n1\r\n2\r\r\n", "1\n2");
	EXPECT_SHOWS(p, "\ufeffMüll\r\n€5\r\n\x1a", "Müll\n€5");
	EXPECT_SHOWS(p, "\xff\xfeM\0\xfc\0\r\0\n\0\xac\x20\x3d\xd8\x00\xde\r\0\n\0", "Mü\n€?");
	EXPECT_SHOWS(p, "\xfe\xff\0M\0\xfc\0\r\0\n\x20\xac\xd8\x3d\xde\x00\0\r\0\n", "Mü\n€?");
	EXPECT_ROWS(p, 1, 0, U_UMLAUT);
}

TEST_F(text, terminal_sequences_move_and_erase)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "old\nold\e[H\e[J\e[3Jnew", "new");
	EXPECT_SHOWS(p, "\e[2;4Ha\e[;2fb\e[2dc\e[6Gd", " b\n  ca d");
	EXPECT_SHOWS(p, "\e[3Ca\e[Bb\e[4Dc\e[9Ad\e[Ee\e[Ff", "f da\nec  b");
	EXPECT_SHOWS(p, "\e[99;99Hx", format("\n%*s", p->glass.columns, "x"));
	EXPECT_SHOWS(p, "a\e7\eEb\eMc\e8\eDd", "ac\nbd");
	EXPECT_SHOWS(p, "abcde\e[3G\e[K", "ab");
	EXPECT_SHOWS(p, "abcde\e[3G\e[1K", "   de");
	EXPECT_SHOWS(p, "abcde\e[3G\e[2Kx", "  x");
	EXPECT_SHOWS(p, "abc\ndef\e[1;2H\e[J", "a");
	EXPECT_SHOWS(p, "abc\ndef\e[2;2H\e[1J", "\n  f");
	EXPECT_SHOWS(p, "abcde\e[2G\e[2X", "a  de");
	EXPECT_SHOWS(p, "abcde\e[2G\e[2P", "ade");
	EXPECT_SHOWS(p, "abcde\e[2G\e[2@", "a  bcde");

	EXPECT_SHOWS(p, "a\e[?12;25h", "a");
	EXPECT_STREQ("line 1,0", panel_cursor(p));
	panel_print(p, "\e[LB\e[?25l");
	EXPECT_STREQ("none", panel_cursor(p));
}

TEST_F(text, other_sequences_are_ignored_whole)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "a\e[1;38;2;255;255;255;48;2;100;100;100mb\e[4:3mc\e[m\17d", "abcd");
	EXPECT_SHOWS(p, "a\e(Bb\e[2 qc\e[?1049hd\e[>2Je\e=f\e[2Lg\e[?2Jh", "abcdefgh");
	EXPECT_SHOWS(p, "a\e]0;Tïtle\ab\e]8;;file:///x\e\\c\ePq#0\e\\d", "abcd");
	EXPECT_SHOWS(p, "a\e]Rb\e]P1ff0000c", "abc");
	EXPECT_SHOWS(p, "ab\r\e[0m\nc", "ab\nc");
}

TEST_F(text, a_vt100s_padding_is_not_taken_for_glyphs)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "old\e[H\e[J\0\0\0a\0b", "a b");
	EXPECT_SHOWS(p, "\e[2J\0a\e[2;2H\0\e[LG01f;", "°a\n °");
	EXPECT_SHOWS(p, "\e[H\e[J\0", "°");
}

TEST_F(text, a_broken_sequence_swallows_nothing_after_it)
{
	struct panel *p = text_start(self->panel);

	EXPECT_SHOWS(p, "old\e\e[2Ja\e[1;\e[Lx3;b", "a  b");
	EXPECT_SHOWS(p, "a\e[12\nb\e[3é\e[1 2", "a\nbé2");
	EXPECT_SHOWS(p, "\e[Lzoo\e[Lx2go", "zoogo");
	EXPECT_SHOWS(p, "\e[LGoo\e[LG01fzz", "oozz");
	EXPECT_SHOWS(p, "\e[LG00000000000000000Bad day", "Bad day");
	EXPECT_SHOWS(p, "\e]0;title\nb\e]0;x\e[Hc", "c\nb");

	panel_print(p, "\fa\e[Lx");
	panel_print(p, "1;");
	EXPECT_TEXT(p, "a1;");
}

/* Only a text chip has a ROM, and slots that run out. */
PANEL_FIXTURE(rom);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, rom)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, rom)
PANEL_VARIANT(s6a0093, s6a0093, spi, rom)

TEST_F(rom, other_high_bytes_are_rom_codes)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "1\337C\xff\xe4\xb0x\x7f");
	EXPECT_STREQ("31 df 43 ff e4 b0 78 7f", cell_codes(p, 8));

	/* An overlong form, a surrogate, and the start of a character past U+10FFFF */
	panel_print(p, "\f\xc0\xaf\xed\xa0\x80\xf4\x90");
	EXPECT_STREQ("c0 af ed a0 80 f4 90 20", cell_codes(p, 8));

	panel_print(p, "\f");
	panel_print(p, "\xff\xfe\xfe\xfe 25%");
	EXPECT_STREQ("ff fe fe fe 20 32 35 25", cell_codes(p, 8));
}

TEST_F(rom, a_rom_code_that_ends_a_write_shows_at_once_and_stays)
{
	struct panel *p = text_start(self->panel);
	int fd = panel_fd(p, O_WRONLY);

	put(fd, "21\xdf");
	panel_sync(p);
	EXPECT_STREQ("32 31 df 20", cell_codes(p, 4));
	close(fd);
	panel_print(p, "C");
	EXPECT_STREQ("32 31 df 43", cell_codes(p, 4));
}

TEST_F(rom, raw_and_latin1_change_what_bytes_mean)
{
	struct panel *p = text_start(self->panel);

	EXPECT_STREQ("auto", panel_attr(p, "encoding"));
	panel_set(p, "encoding", "raw");
	panel_print(p, "é\\~\x1a\e[Lr!");
	EXPECT_STREQ("c3 a9 5c 7e 1a 20 21", cell_codes(p, 7));

	panel_set(p, "encoding", "latin1");
	EXPECT_EQ(-EINVAL, panel_try_set(p, "encoding", "utf16"));
	EXPECT_STREQ("latin1", panel_attr(p, "encoding"));
	EXPECT_SHOWS(p, "\xe9\xa0\xb0\x80\x81\x93", "é °€\"");
	EXPECT_ROWS(p, 0, 0, E_ACUTE);
	EXPECT_ROWS(p, 3, 0, EURO);
}

TEST_F(rom, without_a_slot_comes_a_look_alike_and_then_a_question_mark)
{
	struct panel *p = text_start(self->panel);
	bool eight = !strcmp(variant->chip, "s6a0093");

	EXPECT_SHOWS(p, "àáâãäåèé\nêëàñ",
		     eight ? "àáâãäåèé\neeàn" : "àáâãaaee\neeàn");
	EXPECT_SHOWS(p, "éДЖЛФЦЫЭ\nЮΣ",
		     eight ? "eДЖЛФЦЫЭ\nЮE" : "eДЖЛФUIE\nUE");
	EXPECT_SHOWS(p, "é♠♣♥♪♫☺☹\n☂☁",
		     eight ? "e♠♣♥♪♫☺☹\n☂?" : "e♠♣♥♪???\n??");
	EXPECT_SHOWS(p, "日本😀x\nViệt", "???x\nViet");
}

TEST_F(rom, russian_loses_no_letter_however_few_the_slots)
{
	struct panel *p = text_start(self->panel);
	bool eight = !strcmp(variant->chip, "s6a0093");

	/* The smallest glass has two rows of eight. */
	EXPECT_SHOWS(p, "Пожалуйс\nта ждите",
		     eight ? "Пoжaлyйc\nтa ждитe" : "Пoжaлyuc\nTa ждuTe");

	panel_print(p, "\e[LG101;\e[LG202;\e[LG303;\e[LG404;");
	EXPECT_SHOWS(p, "ждите\n\1\2\3\4",
		     eight ? "ждитe\n①②③④" : "*duTe\n①②③④");
}

TEST_F(rom, kana_of_every_kind_show_as_katakana)
{
	struct panel *p = text_start(self->panel);
	bool eight = !strcmp(variant->chip, "s6a0093");

	EXPECT_SHOWS(p, "カかｶ ｶﾞ\nガがカ\u3099か\u3099",
		     "カカカ カﾞ\nガガガガ");
	EXPECT_ROWS(p, 0, 0, KA);
	EXPECT_ROWS(p, 0, 1, GA);
	EXPECT_SHOWS(p, "こんにちは。", eight ? "コンニチハ。" : "コンニチH.");
}

TEST_F(rom, slots_go_to_the_users_glyphs_first_and_come_back)
{
	struct panel *p = text_start(self->panel);
	bool eight = !strcmp(variant->chip, "s6a0093");

	panel_print(p, "\e[LG101;\e[LG202;\e[LG303;");
	EXPECT_SHOWS(p, "àáâãäåè\n\1\2\3",
		     eight ? "àáâãäae\n①②③" : "àaaaaae\n①②③");
	panel_print(p, "\r\e[Lk");
	EXPECT_READS(p, eight ? "àáâãäåè" : "àáâãaae");
}

TEST_F(rom, a_glyph_that_stays_is_not_sent_again)
{
	struct panel *p = text_start(self->panel);

	panel_print(p, "é ü 1°");
	sim_clear_counters(p);
	panel_print(p, "\fe ü 1°");
	panel_print(p, "\fé ü 1°");
	EXPECT_EQ(2, sim_counter(p, "data"));
	EXPECT_ROWS(p, 0, 0, E_ACUTE);
}

PANEL_FIXTURE(mask);
PANEL_VARIANT(s6a0072_shifted, s6a0072, 6800_8, mask)
PANEL_VARIANT(s6a0090_shifted, s6a0090, spi, mask)
PANEL_VARIANT(s6a0093_shifted, s6a0093, 6800_4, mask)

TEST_F(mask, a_map_serves_a_rom_that_is_not_ascii)
{
	struct panel *p = self->panel;

	panel_bind(p);
	EXPECT_EQ(0, strncmp(panel_text(p), "Linux-", 6));

	EXPECT_SHOWS(p, "A z\tü日", "A z ü?");
	EXPECT_STREQ("45 24 7e 24 -- 43 24", cell_codes(p, 7));

	panel_set(p, "encoding", "raw");
	EXPECT_SHOWS(p, "\x45\x24\x46", "A B");
	EXPECT_EQ(0, strncmp(file_read(p->node), "A B  ", 5));
}

TEST_F(mask, signs_come_from_their_own_codes_or_else_from_the_font)
{
	struct panel *p = text_start(self->panel);
	bool has_low_codes = !strcmp(variant->chip, "s6a0090");

	panel_print(p, "#%[]_$@");
	EXPECT_STREQ(has_low_codes ? "27 29 a9 ce 15 06 04" : "27 29 a9 ce 15 -- --",
		     cell_codes(p, 7));

	panel_print(p, "\f\\^`|");
	EXPECT_STREQ("-- -- -- -- 24", cell_codes(p, 5));
	panel_print(p, "\f~{}");
	EXPECT_STREQ("-- -- -- 24", cell_codes(p, 4));
}

PANEL_FIXTURE(map);

TEST_F(map, may_start_at_the_first_code_after_the_glyphs)
{
	static const char *const chips[][2] = {
		{ "s6a0072", "10 11" }, { "s6a0090", "04 05" }, { "s6a0093", "08 09" },
	};

	for (int i = 0; i < ARRAY_SIZE(chips); i++) {
		struct panel *p = panel_start(format("%s_lowest", chips[i][0]));

		panel_print(p, "AB");
		EXPECT_STREQ(chips[i][1], cell_codes(p, 2));
	}
}

TEST_F(map, with_low_codes_leaves_the_user_all_eight_glyphs)
{
	struct panel *p = panel_start("s6a0090_shifted");

	panel_print(p, "\e[LG4" DEGREE ";@\4");
	EXPECT_STREQ("04 --", cell_codes(p, 2));
	EXPECT_ROWS(p, 1, 0, DEGREE);
	EXPECT_EQ(0, strncmp(file_read(p->node), "@\uf004 ", 5));
}

TEST_F(map, may_add_to_ascii_and_leave_some_out)
{
	struct panel *p = panel_start("capitals");

	panel_print(p, "1°Cabcde");
	EXPECT_STREQ("31 df 43 -- -- -- -- 45", cell_codes(p, 8));
}

TEST_F(map, that_is_bad_fails_probe_with_one_line)
{
	static const char *const faults[][2] = {
		{ "empty", "must be 1 to 64 ranges" },
		{ "ragged", "must be 1 to 64 ranges" },
		{ "too_long", "must be 1 to 64 ranges" },
		{ "no_count", "range 2 must" },
		{ "control", "range 1 must" },
		{ "s6a0072_slot", "range 1 must" },
		{ "s6a0090_slot", "range 1 must" },
		{ "s6a0093_slot", "range 1 must" },
		{ "past_ff", "range 1 must" },
		{ "overflow", "range 1 must" },
		{ "no_space", "must include the space" },
		{ "no_question", "must include the space" },
	};

	for (int i = 0; i < ARRAY_SIZE(faults); i++) {
		struct panel *p = panel_open(format("map_%s", faults[i][0]));

		log_mark();
		EXPECT_EQ(-EINVAL, panel_try_bind(p));
		EXPECT_EQ(1, log_count(format("character-map: %s", faults[i][1])))
			note("%s:\n%s", p->name, log_text());
		EXPECT_NE(LCDM_STATE_ON, panel_glass(p)->state);
		panel_close(p);
	}
}

TEST_HARNESS_MAIN
