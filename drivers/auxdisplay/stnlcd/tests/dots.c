// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests of where dots go in the chip's RAM, and of the choice of start line.
 */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/prandom.h>

#include "../dots/dots.h"

#define STRIDE		STNLCD_MAX_STRIDE
#define SEEK_COST	3
#define RAM_SIZE	(STNLCD_RAM_LINES / STNLCD_PAGE_LINES * STRIDE)

static const struct stnlcd_glass full = { .width = 132, .height = 64, .stride = STRIDE };
static const struct stnlcd_glass half = { .width = 128, .height = 32, .stride = STRIDE };

static const struct stnlcd_glass folded = {
	.width = 256, .height = 16, .stride = STRIDE, .fold_column = 128,
};

static const struct stnlcd_glass inset = {
	.width = 21, .height = 13, .stride = STRIDE, .first_column = 9, .first_line = 5,
};

struct fixture {
	struct stnlcd_dots dots;
	struct rnd_state random;
	u8 ram[RAM_SIZE];
	u8 before[RAM_SIZE];
	u8 picture[STNLCD_RAM_LINES][STNLCD_MAX_SIDE];
};

static int init_fixture(struct kunit *test)
{
	struct fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);

	if (!fixture)
		return -ENOMEM;
	prandom_seed_state(&fixture->random, 1);
	test->priv = fixture;
	return 0;
}

static void fill_with_noise(struct fixture *fixture, u32 y, u32 rows)
{
	prandom_bytes_state(&fixture->random, fixture->picture[y], rows * STNLCD_MAX_SIDE);
}

/* Move the picture up, and leave noise in the rows that come into view. */
static void scroll_up(struct fixture *fixture, const struct stnlcd_glass *glass, u32 rows)
{
	memmove(fixture->picture, fixture->picture[rows],
		(glass->height - rows) * STNLCD_MAX_SIDE);
	fill_with_noise(fixture, glass->height - rows, rows);
}

/* Return the dot that the chip shows at (@x, @y) of the display. */
static bool scan(const struct fixture *fixture, const struct stnlcd_glass *glass, u32 x, u32 y)
{
	u32 line = fixture->dots.start_line + glass->first_line + y;

	if (glass->fold_column && x >= glass->fold_column) {
		x -= glass->fold_column;
		line += glass->height;
	}
	line %= STNLCD_RAM_LINES;

	return fixture->ram[line / 8 * STRIDE + glass->first_column + x] & BIT(line % 8);
}

/* Flush the picture, check the display, and return how many bytes of RAM changed. */
static u32 flush(struct kunit *test, const struct stnlcd_glass *glass)
{
	struct fixture *fixture = test->priv;
	u32 changed = 0, wrong = 0;

	memcpy(fixture->before, fixture->ram, RAM_SIZE);
	for (u32 y = 0; y < glass->height; y += STNLCD_BAND_ROWS) {
		struct stnlcd_band band = { };

		for (u32 row = 0; row < STNLCD_BAND_ROWS; row++)
			for (u32 x = 0; x < STNLCD_MAX_SIDE; x++)
				if (fixture->picture[y + row][x] >> 7)
					stnlcd_band_set(&band, x, row);
		stnlcd_dots_put_band(&fixture->dots, glass, y, &band);
	}
	stnlcd_dots_scroll(&fixture->dots, glass, SEEK_COST);
	stnlcd_dots_place(&fixture->dots, glass, fixture->ram);

	for (u32 y = 0; y < glass->height; y++)
		for (u32 x = 0; x < glass->width; x++)
			wrong += scan(fixture, glass, x, y) != fixture->picture[y][x] >> 7;
	KUNIT_ASSERT_EQ(test, wrong, 0);

	for (u32 i = 0; i < RAM_SIZE; i++)
		changed += fixture->ram[i] != fixture->before[i];
	return changed;
}

static void each_orientation_puts_a_pixel_on_its_dot(struct kunit *test)
{
	/* These say where pixel (2, 1) lands on a display of 21x13, in each orientation. */
	static const u8 columns[] = { 2, 2, 18, 18, 1, 1, 19, 19 };
	static const u8 lines[] = { 1, 11, 1, 11, 2, 10, 2, 10 };
	struct stnlcd_dots *dots = &((struct fixture *)test->priv)->dots;
	struct stnlcd_glass glass = inset;
	struct stnlcd_band band = { .rows[1][0] = BIT(2) };

	for (u32 i = 0; i < ARRAY_SIZE(columns); i++) {
		glass.transpose = i & 4;
		glass.flip_x = i & 2;
		glass.flip_y = i & 1;

		stnlcd_dots_put_band(dots, &glass, 0, &band);
		KUNIT_EXPECT_EQ(test, dots->wanted[columns[i]],
				BIT_ULL(glass.first_line + lines[i]));
		dots->wanted[columns[i]] = 0;
		KUNIT_EXPECT_NULL(test, memchr_inv(dots, 0, sizeof(*dots)));
	}
}

static void a_scroll_of_any_height_moves_the_start_line(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fill_with_noise(fixture, 0, full.height);
	flush(test, &full);
	for (u32 rows = 1; rows <= 40; rows++) {
		u32 start_line = fixture->dots.start_line;

		scroll_up(fixture, &full, rows);
		KUNIT_EXPECT_LE(test, flush(test, &full),
				full.width * DIV_ROUND_UP(start_line % 8 + rows, 8));
		KUNIT_EXPECT_EQ(test, fixture->dots.start_line,
				(start_line + rows) % STNLCD_RAM_LINES);
	}
}

static void hidden_lines_bring_back_what_scrolled_away(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fill_with_noise(fixture, 0, half.height);
	flush(test, &half);
	memcpy(fixture->picture[half.height], fixture->picture, half.height * STNLCD_MAX_SIDE);
	scroll_up(fixture, &half, 11);
	flush(test, &half);

	memcpy(fixture->picture, fixture->picture[half.height], half.height * STNLCD_MAX_SIDE);
	KUNIT_EXPECT_EQ(test, flush(test, &half), 0);
	KUNIT_EXPECT_EQ(test, fixture->dots.start_line, 0);
}

static void new_noise_leaves_the_start_line_alone(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	for (u32 i = 0; i < 20; i++) {
		fill_with_noise(fixture, 0, full.height);
		flush(test, &full);
		KUNIT_ASSERT_EQ(test, fixture->dots.start_line, 0);
	}
}

/* Hiding the cursor's line would be a few bytes cheaper than erasing it. */
static void a_blinking_cursor_leaves_the_start_line_alone(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	for (u32 i = 0; i < 4; i++) {
		memset(fixture->picture[7], i % 2 ? 0 : U8_MAX, 8);
		KUNIT_EXPECT_EQ(test, flush(test, &half), 8);
		KUNIT_EXPECT_EQ(test, fixture->dots.start_line, 0);
	}
}

static void columns_off_the_glass_keep_what_they_hold(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	for (u32 i = 0; i < RAM_SIZE; i++)
		if (!in_range(i % STRIDE, inset.first_column, inset.width))
			fixture->ram[i] = 0x5a;

	fill_with_noise(fixture, 0, inset.height);
	for (u32 i = 0; i < 20; i++) {
		scroll_up(fixture, &inset, 5);
		flush(test, &inset);
	}

	for (u32 i = 0; i < RAM_SIZE; i++)
		if (!in_range(i % STRIDE, inset.first_column, inset.width))
			KUNIT_ASSERT_EQ(test, fixture->ram[i], 0x5a);
}

static void any_updates_leave_each_glass_right(struct kunit *test)
{
	static const struct stnlcd_glass *const glasses[] = { &full, &half, &folded, &inset };
	struct fixture *fixture = test->priv;

	for (u32 i = 0; i < ARRAY_SIZE(glasses); i++) {
		const struct stnlcd_glass *glass = glasses[i];

		memset(&fixture->dots, 0, sizeof(fixture->dots));
		memset(fixture->ram, 0, RAM_SIZE);
		for (u32 step = 0; step < 60; step++) {
			u32 rows = prandom_u32_state(&fixture->random) % glass->height;

			if (step % 3 == 0)
				fill_with_noise(fixture, rows, 1);
			else if (step % 7 == 0)
				memset(fixture->picture, 0, rows * STNLCD_MAX_SIDE);
			else
				scroll_up(fixture, glass, rows);
			flush(test, glass);
			KUNIT_ASSERT_EQ(test, flush(test, glass), 0);
		}
	}
}

static struct kunit_case dots_cases[] = {
	KUNIT_CASE(each_orientation_puts_a_pixel_on_its_dot),
	KUNIT_CASE(a_scroll_of_any_height_moves_the_start_line),
	KUNIT_CASE(hidden_lines_bring_back_what_scrolled_away),
	KUNIT_CASE(new_noise_leaves_the_start_line_alone),
	KUNIT_CASE(a_blinking_cursor_leaves_the_start_line_alone),
	KUNIT_CASE(columns_off_the_glass_keep_what_they_hold),
	KUNIT_CASE_SLOW(any_updates_leave_each_glass_right),
	{ }
};

static struct kunit_suite dots_suite = {
	.name = "stnlcd_dots",
	.init = init_fixture,
	.test_cases = dots_cases,
};

kunit_test_suite(dots_suite);
