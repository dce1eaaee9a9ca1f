// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each shape of glass, in each rotation and with each mirroring.
 */
#include "lib/fb.h"
#include "lib/harness.h"

/* The S-4544A's glasses start with a. Those of odd sizes have offsets too. */
FIXTURE(geometry) {};
FIXTURE_VARIANT(geometry) { const char *glass; };
FIXTURE_VARIANT_ADD(geometry, s6b0756_96x64) { "b96x64" };
FIXTURE_VARIANT_ADD(geometry, s6b0756_96x16) { "b96x16" };
FIXTURE_VARIANT_ADD(geometry, s6b0756_50x33_with_offsets) { "b50x33" };
FIXTURE_VARIANT_ADD(geometry, s4544a_128x32) { "a128x32" };
FIXTURE_VARIANT_ADD(geometry, s4544a_128x16) { "a128x16" };
FIXTURE_VARIANT_ADD(geometry, s4544a_256x16) { "a256x16" };
FIXTURE_VARIANT_ADD(geometry, s4544a_101x21_with_offsets) { "a101x21" };
FIXTURE_VARIANT_ADD(geometry, s4544a_alternate_commons) { "alternate" };
FIXTURE_VARIANT_ADD(geometry, st7565r_132x64) { "t132x64" };
FIXTURE_VARIANT_ADD(geometry, st7565r_101x57_with_offsets) { "t101x57" };
FIXTURE_VARIANT_ADD(geometry, st7565r_128x64_from_row_32) { "t128x64" };
FIXTURE_VARIANT_ADD(geometry, st7565r_120x64_from_row_21) { "t120x64" };
FIXTURE_VARIANT_ADD(geometry, st7565r_128x32) { "t128x32" };

FIXTURE_SETUP(geometry)
{
	panels_setup(_metadata);
}

FIXTURE_TEARDOWN(geometry)
{
	panels_teardown(_metadata);
}

struct mounting {
	unsigned int degrees;
	const char *mirror;
};

/* Return: the index in the picture of the pixel that a dot of the glass shows. */
static unsigned int pixel_at(const struct picture *pic, const struct mounting *mounting,
			     unsigned int x, unsigned int y)
{
	unsigned int right = pic->width - 1, bottom = pic->height - 1;
	/* At 90 degrees, the top of the picture is at the glass's right edge. */
	const unsigned int columns[] = { x, y, right - x, right - y };
	const unsigned int rows[] = { y, bottom - x, bottom - y, x };
	unsigned int across = columns[mounting->degrees / 90];
	unsigned int down = rows[mounting->degrees / 90];

	if (strchr(mounting->mirror, 'h'))
		across = right - across;
	if (strchr(mounting->mirror, 'v'))
		down = bottom - down;
	return down * pic->width + across;
}

/* Draw the picture that should make the glass show @glass. */
static void draw_for(struct panel *p, const struct mounting *mounting, struct picture *pic,
		     const struct picture *glass)
{
	for (unsigned int y = 0, i = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			pic->dots[pixel_at(pic, mounting, x, y)] = glass->dots[i++];
	fb_draw(p, pic);
}

static void scroll(struct panel *p, const struct mounting *mounting, struct picture *pic,
		   struct picture *glass)
{
	unsigned int gone = (glass->height > 32 ? 8 : 3) * glass->width;

	memmove(glass->dots, glass->dots + gone, glass->height * glass->width - gone);
	sim_clear_counters(p);
	draw_for(p, mounting, pic, glass);
}

static void check_mounting(struct __test_metadata *_metadata, struct panel *p,
			   const struct mounting *mounting)
{
	struct fb_var_screeninfo var = fb_var(p);
	struct picture pic = { .width = var.xres, .height = var.yres };
	struct picture glass;
	long long whole;

	picture_blank(&glass, p);
	ASSERT_EQ(mounting->degrees % 180 ? glass.height : glass.width, pic.width);
	ASSERT_EQ(mounting->degrees % 180 ? glass.width : glass.height, pic.height);

	picture_border(&pic);
	for (unsigned int y = 0, i = 0; y < glass.height; y++)
		for (unsigned int x = 0; x < glass.width; x++)
			glass.dots[i++] = pic.dots[pixel_at(&pic, mounting, x, y)];
	fb_draw(p, &pic);
	ASSERT_PICTURE(p, &glass);

	/* At this depth, the odd sizes have rows that end within a byte. */
	fb_set_depth(p, 1);
	panel_sync(p);
	picture_random(&glass, p, 1);
	draw_for(p, mounting, &pic, &glass);
	ASSERT_PICTURE(p, &glass);

	/* A scroll along the glass's columns moves the start line, whichever way they run. */
	whole = glass.width * ((glass.height + 7) / 8);
	scroll(p, mounting, &pic, &glass);
	ASSERT_PICTURE(p, &glass);
	/* An S-4544A that has come to the end of its RAM starts again, but only once. */
	if (p->name[0] == 'a' && sim_counter(p, "data") >= whole) {
		scroll(p, mounting, &pic, &glass);
		ASSERT_PICTURE(p, &glass);
	}
	if (glass.width < 256)
		EXPECT_GT(whole * 3 / 4, sim_counter(p, "data"));
}

TEST_F(geometry, a_border_noise_and_a_scroll_land_on_their_dots)
{
	static const char *const mirrors[] = { "n", "h", "v", "hv" };

	for (unsigned int i = 0; i < 4 * ARRAY_SIZE(mirrors); i++) {
		struct mounting mounting = { i / 4 * 90, mirrors[i % 4] };
		struct panel *p = panel_start(format("%s_%u_%s", variant->glass, mounting.degrees,
						     mounting.mirror));

		check_mounting(_metadata, p, &mounting);
		panel_close(p);
	}
}

TEST_HARNESS_MAIN
