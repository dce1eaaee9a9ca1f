// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests of drawing on the framebuffer's memory, and of reading it as dots.
 */

#include <kunit/test.h>
#include <linux/unaligned.h>

#include "../graphic/canvas.h"

/* Neither is a multiple of 8, so that rows end within a byte at 1 bpp. */
#define WIDTH	11
#define HEIGHT	3

static const u32 depths[] = { 1, 8, 16, 32 };

static void describe_depth(const u32 *depth, char *text)
{
	snprintf(text, KUNIT_PARAM_DESC_SIZE, "%u bpp", *depth);
}

KUNIT_ARRAY_PARAM(depth, depths, describe_depth);

/* The memory is just large enough, so that KASAN sees any overrun. */
static struct stnlcd_canvas black_canvas(struct kunit *test)
{
	struct stnlcd_canvas canvas = { NULL, WIDTH, HEIGHT, *(const u32 *)test->param_value };

	canvas.pixels = kunit_kzalloc(test, stnlcd_canvas_size(&canvas), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, canvas.pixels);
	return canvas;
}

/* Return the greatest threshold at which a pixel drives its dot. */
static u8 grey_at(const struct stnlcd_canvas *canvas, u32 x, u32 y)
{
	u8 thresholds[BITS_PER_BYTE], dots[BITS_TO_BYTES(WIDTH)];
	u8 grey = U8_MAX;

	for (; grey; grey--) {
		memset(thresholds, grey, sizeof(thresholds));
		stnlcd_canvas_read_row(canvas, y, thresholds, dots);
		if (dots[x / BITS_PER_BYTE] & BIT(x % BITS_PER_BYTE))
			break;
	}
	return grey;
}

static void expect_rows(struct kunit *test, const struct stnlcd_canvas *canvas, const char *rows)
{
	char text[HEIGHT * (WIDTH + 1)];
	char *end = text;

	for (u32 y = 0; y < HEIGHT; y++) {
		for (u32 x = 0; x < WIDTH; x++) {
			u8 grey = grey_at(canvas, x, y);

			*end++ = grey == U8_MAX ? '#' : grey ? '?' : '.';
		}
		*end++ = y + 1 < HEIGHT ? ' ' : '\0';
	}
	KUNIT_EXPECT_STREQ(test, &text[0], rows);
}

static void a_fill_covers_just_its_area(struct kunit *test)
{
	struct stnlcd_canvas canvas = black_canvas(test);

	stnlcd_canvas_fill(&canvas, (struct stnlcd_area){ 1, 0, 9, 2 }, true);
	stnlcd_canvas_fill(&canvas, (struct stnlcd_area){ 7, 1, 2, 1 }, false);
	expect_rows(test, &canvas, ".#########. .######..#. ...........");
}

static void a_bitmap_is_drawn_from_bit_7_in_either_colour(struct kunit *test)
{
	static const u8 bitmap[] = { 0xc1, 0xbf, 0x20, 0x7f };
	struct stnlcd_canvas canvas = black_canvas(test);
	struct stnlcd_area area = { 1, 1, 10, 2 };

	stnlcd_canvas_blit(&canvas, area, bitmap, true, false);
	expect_rows(test, &canvas, "........... .##.....##. ...#......#");
	stnlcd_canvas_blit(&canvas, area, bitmap, false, true);
	expect_rows(test, &canvas, "........... ...#####..# .##.######.");
}

static void a_copy_may_overlap_its_source(struct kunit *test)
{
	static const u8 bitmap[] = { 0xd0, 0x60 };
	struct stnlcd_canvas canvas = black_canvas(test);

	stnlcd_canvas_blit(&canvas, (struct stnlcd_area){ 0, 0, 4, 2 }, bitmap, true, false);
	stnlcd_canvas_copy(&canvas, (struct stnlcd_area){ 1, 0, 4, 2 }, 0, 0);
	expect_rows(test, &canvas, "###.#...... ..##....... ...........");
	stnlcd_canvas_copy(&canvas, (struct stnlcd_area){ 0, 1, 5, 2 }, 0, 0);
	expect_rows(test, &canvas, "###.#...... ###.#...... ..##.......");
	stnlcd_canvas_copy(&canvas, (struct stnlcd_area){ 0, 0, 5, 2 }, 2, 1);
	expect_rows(test, &canvas, "#.#........ ##......... ..##.......");
}

static void drawing_stops_at_the_edges(struct kunit *test)
{
	static const u8 bitmap[] = { 0x80, 0xff, 0x40, 0xff, 0xff, 0xff };
	struct stnlcd_canvas canvas = black_canvas(test);

	stnlcd_canvas_fill(&canvas, (struct stnlcd_area){ U32_MAX, 0, 2, 2 }, true);
	stnlcd_canvas_fill(&canvas, (struct stnlcd_area){ 0, HEIGHT, 2, U32_MAX }, true);
	expect_rows(test, &canvas, "........... ........... ...........");

	stnlcd_canvas_blit(&canvas, (struct stnlcd_area){ 9, 1, 16, 3 }, bitmap, true, false);
	expect_rows(test, &canvas, "........... .........#. ..........#");
	stnlcd_canvas_copy(&canvas, (struct stnlcd_area){ 0, 0, U32_MAX, U32_MAX }, 9, 1);
	expect_rows(test, &canvas, "#.......... .#.......#. ..........#");
	stnlcd_canvas_fill(&canvas, (struct stnlcd_area){ 8, 2, U32_MAX, U32_MAX }, true);
	expect_rows(test, &canvas, "#.......... .#.......#. ........###");
}

static u8 grey_of(void *pixel, u32 depth)
{
	return grey_at(&(struct stnlcd_canvas){ pixel, 1, 1, depth }, 0, 0);
}

static void a_grey_keeps_its_value(struct kunit *test)
{
	for (u32 grey = 0; grey <= U8_MAX; grey++) {
		KUNIT_EXPECT_EQ(test, grey_of(&(u32){ 0xa5000000 | grey * 0x010101 }, 32), grey);
		KUNIT_EXPECT_EQ(test, grey_of(&(u8){ grey }, 8), grey);
	}
	KUNIT_EXPECT_EQ(test, grey_of(&(u16){ 0x8410 }, 16), 130);
	KUNIT_EXPECT_EQ(test, grey_of(&(u16){ 0x7bef }, 16), 124);
}

static void the_primaries_have_their_own_weights(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, grey_of(&(u32){ 0xff0000 }, 32), 76);
	KUNIT_EXPECT_EQ(test, grey_of(&(u32){ 0x00ff00 }, 32), 149);
	KUNIT_EXPECT_EQ(test, grey_of(&(u32){ 0x0000ff }, 32), 28);
	KUNIT_EXPECT_EQ(test, grey_of(&(u16){ 0xf800 }, 16), 76);
	KUNIT_EXPECT_EQ(test, grey_of(&(u16){ 0x07e0 }, 16), 149);
	KUNIT_EXPECT_EQ(test, grey_of(&(u16){ 0x001f }, 16), 28);
}

static void dither_adds_a_dot_every_four_levels_and_moves_none(struct kunit *test)
{
	u8 pixels[8], thresholds[8], dots[8];
	struct stnlcd_canvas canvas = { pixels, 8, 1, 8 };
	u64 all, last = 0;

	for (u32 grey = 0; grey <= U8_MAX; grey++, last = all) {
		memset(pixels, grey, sizeof(pixels));
		for (u32 y = 0; y < 8; y++) {
			stnlcd_canvas_thresholds(y, true, thresholds);
			stnlcd_canvas_read_row(&canvas, 0, thresholds, &dots[y]);
		}
		all = get_unaligned_le64(dots);

		KUNIT_ASSERT_EQ(test, hweight64(all), DIV_ROUND_CLOSEST(grey, 4));
		KUNIT_ASSERT_EQ(test, last & ~all, 0);
		if (grey == STNLCD_HALF_GREY)
			KUNIT_EXPECT_EQ(test, all, 0xaa55aa55aa55aa55ULL);
	}
}

static struct kunit_case canvas_cases[] = {
	KUNIT_CASE_PARAM(a_fill_covers_just_its_area, depth_gen_params),
	KUNIT_CASE_PARAM(a_bitmap_is_drawn_from_bit_7_in_either_colour, depth_gen_params),
	KUNIT_CASE_PARAM(a_copy_may_overlap_its_source, depth_gen_params),
	KUNIT_CASE_PARAM(drawing_stops_at_the_edges, depth_gen_params),
	KUNIT_CASE(a_grey_keeps_its_value),
	KUNIT_CASE(the_primaries_have_their_own_weights),
	KUNIT_CASE(dither_adds_a_dot_every_four_levels_and_moves_none),
	{ }
};

static struct kunit_suite canvas_suite = {
	.name = "stnlcd_canvas",
	.test_cases = canvas_cases,
};

kunit_test_suite(canvas_suite);
