// SPDX-License-Identifier: GPL-2.0-only
/*
 * From bytes to cells: the decoder, the parser and the screen.
 */
#include <kunit/test.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/input/charlcd.h"

#define CODE(code)	STNLCD_CODE_CELL(code)
#define BYTES(literal)	{ literal, sizeof(literal) - 1 }
#define MAX_CELLS	5

struct decode_case {
	const char *name;
	enum stnlcd_encoding encoding;
	struct {
		const char *bytes;
		size_t len;
	};
	u32 cells[MAX_CELLS];
};

static const struct decode_case decode_cases[] = {
	{ "ends of two bytes", STNLCD_AUTO, BYTES("\xc2\x80\xdf\xbf"), { 0x80, 0x7ff } },
	{ "ends of three", STNLCD_AUTO, BYTES("\xe0\xa0\x80\xef\xbf\xbf"), { 0x800, 0xffff } },
	{ "ends of four", STNLCD_AUTO, BYTES("\xf0\x90\x80\x80\xf4\x8f\xbf\xbf"),
	  { 0x10000, 0x10ffff } },
	{ "beside surrogates", STNLCD_AUTO, BYTES("\xed\x9f\xbf\xee\x80\x80"), { 0xd7ff, 0xe000 } },
	{ "overlong two", STNLCD_AUTO, BYTES("\xc1\xbf"), { CODE(0xc1), CODE(0xbf) } },
	{ "overlong three", STNLCD_AUTO, BYTES("\xe0\x9f\xbf"),
	  { CODE(0xe0), CODE(0x9f), CODE(0xbf) } },
	{ "overlong four", STNLCD_AUTO, BYTES("\xf0\x8f\xbf\xbf"),
	  { CODE(0xf0), CODE(0x8f), CODE(0xbf), CODE(0xbf) } },
	{ "surrogate", STNLCD_AUTO, BYTES("\xed\xa0\x80"), { CODE(0xed), CODE(0xa0), CODE(0x80) } },
	{ "too high", STNLCD_AUTO, BYTES("\xf4\x90\xf5\x80"),
	  { CODE(0xf4), CODE(0x90), CODE(0xf5), CODE(0x80) } },
	{ "cut by text", STNLCD_AUTO, BYTES("\xf0\x9f\x98x"),
	  { CODE(0xf0), CODE(0x9f), CODE(0x98), 'x' } },
	{ "cut by a character", STNLCD_AUTO, BYTES("\xdf\xc3\xa9"), { CODE(0xdf), 0xe9 } },
	{ "cut by the end", STNLCD_AUTO, BYTES("\xe2\x82"), { CODE(0xe2), CODE(0x82) } },
	{ "UTF-16 pair", STNLCD_AUTO, BYTES("\xff\xfex\0\x3d\xd8\x00\xde"),
	  { 0xfeff, 'x', 0x1f600 } },
	{ "UTF-16 lone halves", STNLCD_AUTO, BYTES("\xfe\xff\xd8\x3d\0x\xde\x00"),
	  { 0xfeff, 0xfffd, 'x', 0xfffd } },
	{ "bar graph", STNLCD_AUTO, BYTES("\xff\xfe\xfe "),
	  { CODE(0xff), CODE(0xfe), CODE(0xfe), ' ' } },
	{ "raw", STNLCD_RAW, BYTES("\xc3\xa9"), { CODE(0xc3), CODE(0xa9) } },
	{ "raw has no BOM", STNLCD_RAW, BYTES("\xff\xfex\0"), { CODE(0xff), CODE(0xfe), 'x' } },
	{ "latin1", STNLCD_LATIN1, BYTES("\xc3\xa9x\x80\x9f"),
	  { 0xc3, 0xa9, 'x', 0x20ac, 0x178 } },
	{ "latin1 after a UTF-8 BOM", STNLCD_LATIN1, BYTES("\xef\xbb\xbf\xc3\xa9"),
	  { 0xfeff, 0xe9 } },
	{ "latin1 after a UTF-16 BOM", STNLCD_LATIN1, BYTES("\xff\xfe\xac\x20"),
	  { 0xfeff, 0x20ac } },
	{ "text", STNLCD_TEXT, BYTES("\xe9\xc3\xa9\x80\xe2\x82"),
	  { 0xe9, 0xe9, 0x20ac, 0xe2, 0x201a } },
};

KUNIT_ARRAY_PARAM_DESC(decode, decode_cases, name);

static void bytes_decode_as(struct kunit *test)
{
	const struct decode_case *c = test->param_value;
	u32 cells[MAX_CELLS + STNLCD_MAX_DECODED] = { };
	struct stnlcd_decoder decoder = { };
	unsigned int count = 0;

	stnlcd_decode_begin(&decoder, c->encoding, c->bytes, c->len, cells);
	for (size_t i = 0; i < c->len; i++) {
		count += stnlcd_decode(&decoder, c->bytes[i], cells + count);
		KUNIT_ASSERT_LE(test, count, MAX_CELLS);
	}
	stnlcd_decode_end(&decoder, cells + count);
	KUNIT_EXPECT_MEMEQ(test, cells, c->cells, sizeof(c->cells));
}

static void a_change_of_encoding_releases_pending_bytes(struct kunit *test)
{
	struct stnlcd_decoder decoder = { };
	u32 cells[STNLCD_MAX_DECODED];

	KUNIT_EXPECT_EQ(test, stnlcd_decode(&decoder, 0xc3, cells), 0);
	KUNIT_EXPECT_EQ(test, stnlcd_decode_begin(&decoder, STNLCD_LATIN1, "\xa9", 1, cells), 1);
	KUNIT_EXPECT_EQ(test, stnlcd_decode(&decoder, 0xa9, cells + 1), 1);
	KUNIT_EXPECT_EQ(test, cells[0], CODE(0xc3));
	KUNIT_EXPECT_EQ(test, cells[1], 0xa9);
}

struct parse_case {
	const char *name;
	const char *sequence;
	enum stnlcd_token token;
	u8 args[2];
};

static const struct parse_case parse_cases[] = {
	{ "two numbers", "\033[12;034H", STNLCD_TOKEN_CSI, { 12, 34 } },
	{ "a missing number", "\033[;7H", STNLCD_TOKEN_CSI, { 0, 7 } },
	{ "a huge number", "\033[4294967297C", STNLCD_TOKEN_CSI, { 255 } },
	{ "many numbers", "\033[1;2;3;4;5;6;7;8;9m", STNLCD_TOKEN_CSI, { 1, 2 } },
	{ "a mode", "\033[?25l", STNLCD_TOKEN_PRIVATE, { 25 } },
	{ "a late question mark", "\033[2?J", STNLCD_TOKEN_NONE, { 2 } },
	{ "an intermediate", "\033[2 J", STNLCD_TOKEN_NONE, { 2 } },
	{ "a number after an intermediate", "\033[ 2", STNLCD_TOKEN_BROKEN },
	{ "inserting lines", "\033[1L", STNLCD_TOKEN_CSI, { 1 } },
	{ "a code", "\033[Lk", STNLCD_TOKEN_LCD },
	{ "an unknown code", "\033[Lz", STNLCD_TOKEN_BROKEN },
	{ "a place", "\033[Lx12y34x56;", STNLCD_TOKEN_GOTO, { 56, 34 } },
	{ "an axis without a number", "\033[Lxy12;", STNLCD_TOKEN_NONE, { 0, 12 } },
	{ "the last glyph", "\033[LG71f;", STNLCD_TOKEN_GLYPH, { 7 } },
	{ "a glyph too many", "\033[LG81f;", STNLCD_TOKEN_NONE, { 8 } },
	{ "a glyph too long", "\033[LG000000000000000001234", STNLCD_TOKEN_BROKEN },
	{ "a title", "\033]2;text\a", STNLCD_TOKEN_NONE },
	{ "a title cut short", "\033]2;text\r", STNLCD_TOKEN_BROKEN },
	{ "a character set", "\033)B", STNLCD_TOKEN_CHARSET, { 1 } },
	{ "a third character set", "\033*B", STNLCD_TOKEN_NONE },
	{ "a reset", "\033c", STNLCD_TOKEN_ESC },
};

KUNIT_ARRAY_PARAM_DESC(parse, parse_cases, name);

static void a_sequence_ends_at_its_last_character(struct kunit *test)
{
	const struct parse_case *c = test->param_value;
	struct stnlcd_parser parser = { };
	const char *ch;

	for (ch = c->sequence; ch[1]; ch++) {
		KUNIT_ASSERT_EQ(test, stnlcd_parse(&parser, *ch), STNLCD_TOKEN_NONE);
		KUNIT_ASSERT_FALSE(test, stnlcd_parser_idle(&parser));
	}
	KUNIT_EXPECT_EQ(test, stnlcd_parse(&parser, *ch), c->token);
	KUNIT_EXPECT_MEMEQ(test, parser.args, c->args, sizeof(c->args));
	KUNIT_EXPECT_EQ(test, stnlcd_parse(&parser, 'x'), STNLCD_TOKEN_TEXT);
}

struct edit_case {
	const char *name;
	enum stnlcd_overflow overflow;
	const char *bytes;
	const char *rows;
};

/* These cases run on a screen of three rows and four columns. */
static const struct edit_case edit_cases[] = {
	{ "clipping", STNLCD_CLIP, "abcdef\ngh", "abcd|gh  |    |" },
	{ "the last row to the first", STNLCD_CLIP, "aa\nb\nc\nd\n", "d   |b   |c   |" },
	{ "CR LF blanks the rest", STNLCD_CLIP, "abcd\rx\r\n", "x   |    |    |" },
	{ "a move after CR", STNLCD_CLIP, "abcd\r\033[Lr\n", "a   |    |    |" },
	{ "past the bottom", STNLCD_CLIP, "\033[Ly9;a\b\033[K\033[P\033[@\nb", "b   |    |    |" },
	{ "inserting too much", STNLCD_CLIP, "abcd\033[2G\033[99@", "a   |    |    |" },
	{ "deleting too much", STNLCD_CLIP, "abcd\033[2G\033[99P", "a   |    |    |" },
	{ "erasing past the end", STNLCD_CLIP, "abcd\033[K\033[9X\033[P", "abcd|    |    |" },
	{ "a full screen", STNLCD_WRAP, "abcdefghijkl\n", "abcd|efgh|ijkl|" },
	{ "one more", STNLCD_WRAP, "abcdefghijklm", "efgh|ijkl|m   |" },
	{ "empty lines", STNLCD_WRAP, "a\nb\nc\n\nd", "c   |    |d   |" },
	{ "blanks past a full row", STNLCD_WRAP, "a\nb\ncccc \t\n", "a   |b   |cccc|" },
	{ "blanks that fill a row", STNLCD_WRAP, "\nold\033[Habcd    ", "abcd|    |    |" },
	{ "padding before CR LF", STNLCD_WRAP, "abcd     \r\ne", "abcd|e   |    |" },
	{ "a step after blanks", STNLCD_WRAP, "a\nb\ncccc  \033[Llx", "b   |cccc| x  |" },
	{ "text after those", STNLCD_WRAP, "abcd  e", "abcd|  e |    |" },
	{ "a repeat", STNLCD_WRAP, "\033[2b10\033[4b", "1000|00  |    |" },
	{ "a saved scroll", STNLCD_WRAP, "a\nb\nc\n\033[s\033[Hx\033[ud", "b   |c   |d   |" },
	{ "a long row", STNLCD_MARQUEE, "abcdef\t\t\ngh", "abcdef|gh  |    |" },
	{ "a long row cut", STNLCD_MARQUEE, "abcdefgh\rxxxxx\n", "xxxxx|    |    |" },
	{ "double height", STNLCD_CLIP, "\033[LFa\nb\nc", "c   |b   |" },
	{ "double height over the cursor", STNLCD_CLIP,
	  "\n\nc\033[LFd\033[Lf", "    |    |c   |" },
};

KUNIT_ARRAY_PARAM_DESC(edit, edit_cases, name);

KUNIT_DEFINE_ACTION_WRAPPER(free_screen, kfree, const void *);

static struct stnlcd_screen *new_screen(struct kunit *test)
{
	struct stnlcd_screen *screen = stnlcd_screen_alloc(4, 3, true);

	KUNIT_ASSERT_NOT_NULL(test, screen);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_screen, screen), 0);
	return screen;
}

static unsigned int write_string(struct stnlcd_screen *screen, const char *bytes)
{
	struct stnlcd_charlcd writer = { };

	stnlcd_charlcd_write(&writer, screen, bytes, strlen(bytes));
	return writer.requests;
}

static void writing_leaves_the_rows(struct kunit *test)
{
	char rows[3 * (STNLCD_MARQUEE_CELLS + 1) + 1] = "", *end = rows;
	struct stnlcd_screen *screen = new_screen(test);
	const struct edit_case *c = test->param_value;

	stnlcd_screen_set_overflow(screen, c->overflow);
	write_string(screen, c->bytes);

	for (int y = 0; y < screen->rows; y++) {
		for (int x = 0; x < stnlcd_screen_length(screen, y); x++)
			*end++ = stnlcd_screen_cell(screen, x, y);
		*end++ = '|';
	}
	KUNIT_EXPECT_STREQ(test, &rows[0], c->rows);
}

static void the_last_backlight_code_wins(struct kunit *test)
{
	struct stnlcd_screen *screen = new_screen(test);

	KUNIT_EXPECT_EQ(test, write_string(screen, "\033[L-\033[L+"), STNLCD_REQ_LIGHT_ON);
	KUNIT_EXPECT_EQ(test, write_string(screen, "\033[L+\033[L*\033[L-\033[LI"),
			STNLCD_REQ_LIGHT_OFF | STNLCD_REQ_FLASH | STNLCD_REQ_REINIT);
	KUNIT_EXPECT_EQ(test, write_string(screen, "\033c"), 0);
}

static struct kunit_case input_cases[] = {
	KUNIT_CASE_PARAM(bytes_decode_as, decode_gen_params),
	KUNIT_CASE(a_change_of_encoding_releases_pending_bytes),
	KUNIT_CASE_PARAM(a_sequence_ends_at_its_last_character, parse_gen_params),
	KUNIT_CASE_PARAM(writing_leaves_the_rows, edit_gen_params),
	KUNIT_CASE(the_last_backlight_code_wins),
	{ }
};

static struct kunit_suite input_suite = {
	.name = "stnlcd-text-input",
	.test_cases = input_cases,
};

kunit_test_suite(input_suite);
