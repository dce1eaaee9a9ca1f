// SPDX-License-Identifier: GPL-2.0-only
/*
 * From cells to codes: the font, look-alikes, the glyph slots and the marquee.
 */
#include <kunit/test.h>
#include <linux/slab.h>

#include "../text/font/font.h"
#include "../text/font/tables.h"
#include "../text/input/unicode.h"
#include "../text/output/slots.h"

#define SOFT_HYPHEN	0x00ad

/* Every character that the tables name is below this. */
#define TABLES_END	0x10000

/* Return: the codes for one row of @text, in which slots 0, 1, ... appear as A, B, ... */
static const char *assign(struct kunit *test, struct stnlcd_slots *slots, u8 usable,
			  const u16 *text, const u64 *glyphs)
{
	char *codes = kunit_kzalloc(test, STNLCD_MAX_COLUMNS + 1, GFP_KERNEL);
	DEFINE_RAW_FLEX(struct stnlcd_picture, picture, cells, STNLCD_MAX_COLUMNS);

	KUNIT_ASSERT_NOT_NULL(test, codes);
	picture->rows = 1;
	while (*text)
		picture->cells[picture->columns++] = *text++;
	if (glyphs)
		memcpy(picture->glyphs, glyphs, sizeof(picture->glyphs));

	stnlcd_assign_codes(slots, usable, &stnlcd_ascii_rom, picture, codes);
	for (int i = 0; i < picture->columns; i++)
		if (codes[i] < STNLCD_MAX_SLOTS)
			codes[i] += 'A';
	return codes;
}

static void the_promised_characters_never_fall_to_a_question_mark(struct kunit *test)
{
	/* Latin, Greek without its unassigned places, Cyrillic, arrows, blocks and kana */
	static const u16 ranges[][2] = {
		{ 0x0040, 0x007e }, { 0x00a0, 0x017f }, { 0x0384, 0x038a }, { 0x038c, 0x038c },
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x045f }, { 0x0490, 0x0491 },
		{ 0x2190, 0x2199 }, { 0x2580, 0x259f }, { 0x3041, 0x3096 }, { 0x30a0, 0x30fe },
		{ 0xff61, 0xff9f },
	};
	struct stnlcd_slots slots = { };

	for (int i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (u16 ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			const u16 text[] = { ch, 0 };

			if (ch != SOFT_HYPHEN)
				KUNIT_EXPECT_STRNEQ_MSG(test, assign(test, &slots, 1, text, NULL),
							"?", "U+%04X", ch);
		}
	}
}

static void look_alikes_come_to_an_end(struct kunit *test)
{
	for (u32 first = 0; first < TABLES_END; first++) {
		u32 ch = first;

		for (int i = 0; ch && i < 8; i++)
			ch = stnlcd_look_alike(ch) ?: stnlcd_font_base(ch);
		KUNIT_EXPECT_EQ_MSG(test, ch, 0, "U+%04X", first);
	}
}

static void each_accented_letter_composes_and_shows_its_accent(struct kunit *test)
{
	for (const struct stnlcd_font_accent *a = stnlcd_font_accents; a->plain; a++) {
		int i;

		KUNIT_EXPECT_TRUE(test, stnlcd_zero_width(a->mark));
		for (i = 0; a->plain[i] && a->accented[i]; i++) {
			u64 dots = stnlcd_font_dots(a->accented[i]);

			KUNIT_EXPECT_EQ(test, stnlcd_font_compose(a->plain[i], a->mark),
					a->accented[i]);
			KUNIT_EXPECT_NE_MSG(test, dots, stnlcd_font_dots(a->plain[i]), "U+%04X",
					    a->accented[i]);

			/* Every letter has dots in this row, and no accent has. */
			KUNIT_EXPECT_TRUE_MSG(test, dots & STNLCD_ROW(5, 0x1f), "U+%04X",
					      a->accented[i]);
		}
		KUNIT_EXPECT_EQ(test, a->plain[i], a->accented[i]);
	}
}

static void a_capital_shrinks_under_its_accent(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, stnlcd_font_dots('E'), 0x001f10101e10101fULL);
	KUNIT_EXPECT_EQ(test, stnlcd_font_dots(0x00c9), 0x001f101e101f0402ULL);
}

static void a_kana_moves_down_under_its_voicing_mark(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, stnlcd_font_dots(0xff76), 0x00130909091f0808ULL);
	KUNIT_EXPECT_EQ(test, stnlcd_font_dots(0x30ac), 0x1309091f08080005ULL);
}

static void a_loaded_glyph_keeps_its_slot(struct kunit *test)
{
	struct stnlcd_slots slots = { };

	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x0f, L"àéîé", NULL), "ABCB");
	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x0f, L"üî", NULL), "DC");
	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x0f, L"ñàüî", NULL), "BADC");
}

static void only_usable_slots_are_used(struct kunit *test)
{
	struct stnlcd_slots slots = { };

	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x0f, L"àéîü", NULL), "ABCD");
	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x09, L"àéîü", NULL), "ADiu");
	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x00, L"àж♥", NULL), "a*?");
}

static void a_poor_look_alike_is_avoided_first(struct kunit *test)
{
	struct stnlcd_slots slots = { };

	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x01, L"éж", NULL), "eA");
	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x01, L"「ーか", NULL), "[-A");
}

static void equal_and_blank_user_glyphs_cost_no_slot(struct kunit *test)
{
	static const u64 glyphs[STNLCD_USER_GLYPHS] = { 0x1f, 0x1f, 0, 0x01 };
	static const u16 text[] = L"é\xf000\xf001\xf002\xf003ü";
	struct stnlcd_slots slots = { };

	KUNIT_EXPECT_STREQ(test, assign(test, &slots, 0x07, text, glyphs), "CAA Bu");
}

static void a_ramp_of_eight_keeps_its_shape_in_four_slots(struct kunit *test)
{
	struct stnlcd_slots slots = { };
	u64 glyphs[STNLCD_USER_GLYPHS];
	const char *codes;

	for (int i = 0; i < STNLCD_USER_GLYPHS; i++)
		glyphs[i] = STNLCD_ALL_DOTS << 8 * (STNLCD_DOT_ROWS - 1 - i);
	codes = assign(test, &slots, 0x0f, L"\xf000\xf001\xf002\xf003\xf004\xf005\xf006\xf007",
		       glyphs);

	/* No bar differs from its glyph by more than one row of five dots. */
	for (int i = 0; i < STNLCD_USER_GLYPHS; i++) {
		KUNIT_ASSERT_TRUE(test, codes[i] >= 'A' && codes[i] <= 'D');
		KUNIT_EXPECT_LE(test, hweight64(slots.dots[codes[i] - 'A'] ^ glyphs[i]), 5);
	}
}

static void a_marquee_rests_moves_and_comes_round(struct kunit *test)
{
	struct stnlcd_screen *screen = stnlcd_screen_alloc(2, 1, false);
	DEFINE_RAW_FLEX(struct stnlcd_picture, picture, cells, 2);
	struct stnlcd_marquee marquee = { };
	char first[21] = "";

	KUNIT_ASSERT_NOT_NULL(test, screen);
	stnlcd_screen_set_overflow(screen, STNLCD_MARQUEE);
	stnlcd_screen_put(screen, 'a');
	stnlcd_screen_put(screen, 'b');
	KUNIT_EXPECT_FALSE(test, stnlcd_marquee_update(&marquee, screen, true));
	stnlcd_screen_put(screen, 'c');

	for (int i = 0; i < sizeof(first) - 1; i++) {
		KUNIT_EXPECT_TRUE(test, stnlcd_marquee_update(&marquee, screen, true));
		KUNIT_EXPECT_TRUE(test, stnlcd_marquee_update(&marquee, screen, false));
		stnlcd_picture_of_text(picture, screen, &marquee);
		first[i] = picture->cells[0];
	}
	KUNIT_EXPECT_STREQ(test, &first[0], "aaaaabc   aaaaabc   ");
	kfree(screen);
}

static struct kunit_case output_cases[] = {
	KUNIT_CASE(the_promised_characters_never_fall_to_a_question_mark),
	KUNIT_CASE(look_alikes_come_to_an_end),
	KUNIT_CASE(each_accented_letter_composes_and_shows_its_accent),
	KUNIT_CASE(a_capital_shrinks_under_its_accent),
	KUNIT_CASE(a_kana_moves_down_under_its_voicing_mark),
	KUNIT_CASE(a_loaded_glyph_keeps_its_slot),
	KUNIT_CASE(only_usable_slots_are_used),
	KUNIT_CASE(a_poor_look_alike_is_avoided_first),
	KUNIT_CASE(equal_and_blank_user_glyphs_cost_no_slot),
	KUNIT_CASE(a_ramp_of_eight_keeps_its_shape_in_four_slots),
	KUNIT_CASE(a_marquee_rests_moves_and_comes_round),
	{ }
};

static struct kunit_suite output_suite = {
	.name = "stnlcd-text-output",
	.test_cases = output_cases,
};

kunit_test_suite(output_suite);
