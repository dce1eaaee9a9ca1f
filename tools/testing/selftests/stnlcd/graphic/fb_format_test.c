// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer's pixel formats, and how grey and colour become dots.
 */
#include "lib/controls.h"
#include "lib/fb.h"
#include "lib/harness.h"

PANEL_FIXTURE(pixels);
PANEL_VARIANT(s6b0756, s6b0756, spi, pixels)
PANEL_VARIANT(s4544a, s4544a, 6800_8, pixels)

PANEL_FIXTURE(tree);

/* Fill the framebuffer, at 8 bits a pixel or more, with a colour for each column. */
static void draw_columns(struct panel *p, const uint32_t *xrgb)
{
	struct fb_var_screeninfo var = fb_var(p);
	unsigned int bytes = var.bits_per_pixel / 8;
	uint8_t pixels[FB_MAX_BYTES];

	for (unsigned int i = 0; i < var.xres * var.yres; i++) {
		uint32_t c = xrgb[i % var.xres];

		if (bytes == 2)
			c = (c >> 8 & 0xf800) | (c >> 5 & 0x07e0) | (c >> 3 & 0x001f);
		memcpy(&pixels[i * bytes], &c, bytes);
	}
	panel_write(p, pixels, var.xres * var.yres * bytes);
}

static void draw_ramp(struct panel *p)
{
	uint32_t colours[256];

	for (unsigned int x = 0; x < p->glass.width; x++)
		colours[x] = x * 256 / p->glass.width * 0x010101;
	draw_columns(p, colours);
}

static void draw_grey(struct panel *p, uint8_t grey)
{
	uint32_t colours[256];

	for (unsigned int x = 0; x < p->glass.width; x++)
		colours[x] = grey * 0x010101;
	draw_columns(p, colours);
}

static unsigned int count_dark(struct panel *p)
{
	const struct lcdm_glass *glass = panel_glass(p);
	unsigned int dark = 0;

	for (unsigned int i = 0; i < glass->width * glass->height; i++)
		dark += glass->dots[i];
	return dark;
}

static char *describe(const struct fb_var_screeninfo *var)
{
	return format("%ux%u of %ux%u at %u,%u; %u bits, grey %u, %u/%u %u/%u %u/%u %u/%u",
		      var->xres, var->yres, var->xres_virtual, var->yres_virtual, var->xoffset,
		      var->yoffset, var->bits_per_pixel, var->grayscale, var->red.length,
		      var->red.offset, var->green.length, var->green.offset, var->blue.length,
		      var->blue.offset, var->transp.length, var->transp.offset);
}

static char *description_at(struct panel *p, unsigned int depth)
{
	static const char *const fields[] = {
		[1] = "grey 0, 1/0 1/0 1/0",
		[8] = "grey 1, 8/0 8/0 8/0",
		[16] = "grey 0, 5/11 6/5 5/0",
		[32] = "grey 0, 8/16 8/8 8/0",
	};
	unsigned int width = p->glass.width, height = p->glass.height;

	return format("%ux%u of %ux%u at 0,0; %u bits, %s 0/0", width, height, width, height,
		      depth, fields[depth]);
}

TEST_F(pixels, starts_blank_as_xrgb8888)
{
	struct panel *p = self->panel;
	struct fb_var_screeninfo var;
	struct picture pic;

	panel_bind(p);
	var = fb_var(p);
	EXPECT_STREQ(description_at(p, 32), describe(&var));
	picture_blank(&pic, p);
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(pixels, each_depth_shows_a_picture_and_reads_it_back)
{
	uint32_t written[LCDM_MAX_DOTS], back[LCDM_MAX_DOTS + 1];
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		struct fb_var_screeninfo var;
		size_t size;

		fb_set_depth(p, depth);
		var = fb_var(p);
		EXPECT_STREQ(description_at(p, depth), describe(&var));
		EXPECT_EQ(var.xres * depth / 8, fb_fix(p).line_length);
		EXPECT_EQ(depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR, fb_fix(p).visual);

		picture_random(&pic, p, depth);
		size = fb_encode(&pic, depth, written);
		panel_write(p, written, size);
		EXPECT_PICTURE(p, &pic);
		EXPECT_EQ(size, file_read_bytes(p->node, back, sizeof(back)));
		EXPECT_EQ(0, memcmp(written, back, size));
	}
}

TEST_F(pixels, bit_0_is_the_leftmost_pixel)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	fb_set_depth(p, 1);
	panel_write(p, "\x01\x80", 2);
	picture_blank(&pic, p);
	pic.dots[0] = 1;
	pic.dots[15] = 1;
	EXPECT_PICTURE(p, &pic);
}

TEST_F(pixels, only_a_new_depth_clears_the_picture)
{
	struct panel *p = self->panel;
	struct fb_var_screeninfo var;
	struct picture pic;

	panel_bind(p);
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);

	var = fb_var(p);
	var.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	var.bits_per_pixel = 8;
	var.activate = FB_ACTIVATE_TEST;
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	EXPECT_EQ(32, fb_var(p).bits_per_pixel);
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);

	fb_set_depth(p, 8);
	picture_blank(&pic, p);
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(pixels, a_small_request_is_rounded_up)
{
	static const unsigned int depths[][2] = {
		{ 0, 1 }, { 2, 8 }, { 4, 8 }, { 12, 16 }, { 15, 16 }, { 24, 32 },
	};
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (unsigned int i = 0; i < ARRAY_SIZE(depths); i++) {
		struct fb_var_screeninfo var = {
			.xres = 8, .yres = 8, .xoffset = 3, .yoffset = 5, .grayscale = 7,
			.bits_per_pixel = depths[i][0], .transp = { 24, 8 }, .pixclock = 1,
		};

		ASSERT_EQ(0, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
		EXPECT_STREQ(description_at(p, depths[i][1]), describe(&var));
		picture_random(&pic, p, i);
		fb_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_F(pixels, a_large_request_is_refused_and_changes_nothing)
{
	struct panel *p = self->panel;
	struct fb_var_screeninfo var;
	uint32_t *const fields[] = {
		&var.xres, &var.yres, &var.xres_virtual, &var.yres_virtual, &var.bits_per_pixel,
	};
	struct picture pic;

	panel_bind(p);
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);

	for (unsigned int i = 0; i < ARRAY_SIZE(fields); i++) {
		var = fb_var(p);
		*fields[i] += fields[i] == &var.yres_virtual ? var.yres + 1 : 1;
		EXPECT_EQ(-EINVAL, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
		*fields[i] = UINT32_MAX;
		EXPECT_EQ(-EINVAL, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	}

	var = fb_var(p);
	EXPECT_STREQ(description_at(p, 32), describe(&var));
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOPAN_DISPLAY, &var));
	var.yoffset = 1;
	EXPECT_EQ(-EINVAL, fb_try_ioctl(p, FBIOPAN_DISPLAY, &var));
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(pixels, a_test_of_a_large_size_gets_the_real_one)
{
	struct panel *p = self->panel;
	struct fb_var_screeninfo var;

	panel_bind(p);
	var = (struct fb_var_screeninfo) { 640, 480, 640, 480, .bits_per_pixel = 16 };
	EXPECT_EQ(-EINVAL, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	var.activate = FB_ACTIVATE_TEST;
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	EXPECT_STREQ(description_at(p, 16), describe(&var));

	var = fb_var(p);
	EXPECT_STREQ(description_at(p, 32), describe(&var));
}

TEST_F(pixels, a_grey_ramp_comes_out_half_dark)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	picture_blank(&pic, p);
	picture_fill(&pic, pic.width / 2, 0, pic.width / 2, pic.height, true);
	for (unsigned int depth = 32; depth >= 8; depth /= 2) {
		fb_set_depth(p, depth);
		draw_ramp(p);
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_F(pixels, colours_go_by_their_luminance)
{
	/* Dark dots come from the even ones. The top byte is not a colour. */
	uint32_t colours[256] = {
		0x00ff00, 0xff0000, 0xffff00, 0x0000ff, 0x00ffff, 0xff00ff, 0x808080, 0x7f7f7f,
		0xff8000, 0x0080ff, 0xffffff, 0xff000000,
	};
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	picture_blank(&pic, p);
	for (unsigned int x = 0; x < 12; x += 2)
		picture_fill(&pic, x, 0, 1, pic.height, true);
	for (unsigned int depth = 32; depth >= 16; depth /= 2) {
		fb_set_depth(p, depth);
		draw_columns(p, colours);
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_F(pixels, a_colour_map_does_not_change_what_pixels_mean)
{
	uint16_t black[256] = {};
	struct fb_cmap map = { .len = 256, .red = black, .green = black, .blue = black };
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	fb_set_depth(p, 8);
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOPUTCMAP, &map));
	EXPECT_EQ(0, fb_try_ioctl(p, FBIOGETCMAP, &map));
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(pixels, dither_darkens_a_share_of_the_dots)
{
	struct panel *p = self->panel;
	unsigned int dots = p->glass.width * p->glass.height;

	panel_bind(p);
	EXPECT_STREQ("0", panel_attr(p, "dither"));
	draw_grey(p, 64);
	EXPECT_EQ(0, count_dark(p));

	panel_apply(p, "dither", "1");
	EXPECT_STREQ("1", panel_attr(p, "dither"));
	EXPECT_EQ(dots / 4, count_dark(p));
	for (unsigned int grey = 0; grey < 256; grey += 32) {
		draw_grey(p, grey);
		EXPECT_EQ(dots * grey / 256, count_dark(p));
	}
	draw_grey(p, 255);
	EXPECT_EQ(dots, count_dark(p));
}

TEST_F(pixels, dither_leaves_unchanged_areas_unchanged)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	panel_apply(p, "dither", "1");
	draw_ramp(p);
	picture_blank(&pic, p);
	memcpy(pic.dots, panel_glass(p)->dots, sizeof(pic.dots));
	ASSERT_EQ(0, pic.dots[0]);

	sim_clear_counters(p);
	panel_write(p, "\xff\xff\xff", 3);
	pic.dots[0] = 1;
	EXPECT_PICTURE(p, &pic);
	EXPECT_EQ(1, sim_counter(p, "data"));
}

TEST_F(pixels, invert_does_not_send_the_picture_again)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	EXPECT_STREQ("0", panel_attr(p, "invert"));
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);

	for (int invert = 1; invert >= 0; invert--) {
		sim_clear_counters(p);
		panel_apply(p, "invert", format("%d", invert));
		EXPECT_EQ(invert, panel_attr_long(p, "invert"));
		picture_invert(&pic);
		EXPECT_PICTURE(p, &pic);
		/* An S6B0756 reverses its row of icons too, which is sent to make up for that. */
		EXPECT_GE(pic.width, sim_counter(p, "data"));
	}
}

TEST_F(pixels, a_test_pattern_hides_the_picture_and_keeps_it)
{
	struct panel *p = self->panel;
	struct picture pattern, pic;

	panel_bind(p);
	EXPECT_STREQ("off", panel_attr(p, "test_pattern"));
	picture_blank(&pattern, p);

	panel_apply(p, "test_pattern", "all");
	picture_invert(&pattern);
	EXPECT_PICTURE(p, &pattern);

	panel_apply(p, "test_pattern", "checkerboard");
	for (unsigned int i = 0; i < pattern.width * pattern.height; i++)
		pattern.dots[i] = (i % pattern.width + i / pattern.width) % 2 == 0;
	EXPECT_PICTURE(p, &pattern);

	panel_apply(p, "test_pattern", "border");
	EXPECT_STREQ("border", panel_attr(p, "test_pattern"));
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);
	picture_border(&pattern);
	EXPECT_PICTURE(p, &pattern);

	panel_apply(p, "test_pattern", "off");
	EXPECT_PICTURE(p, &pic);
}

TEST_F(pixels, a_bad_attribute_value_changes_nothing)
{
	static const char *const attributes[] = { "invert", "dither", "test_pattern" };
	static const char *const values[] = { "", "2", "10", "-1", "yes", "1 1", "al", "borders" };
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);

	for (unsigned int i = 0; i < ARRAY_SIZE(attributes); i++) {
		const char *before = panel_attr(p, attributes[i]);

		for (unsigned int j = 0; j < ARRAY_SIZE(values); j++)
			EXPECT_EQ(-EINVAL, panel_try_set(p, attributes[i], values[j]));
		EXPECT_STREQ(before, panel_attr(p, attributes[i]));
	}
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(tree, a_text_panel_has_no_graphic_attributes)
{
	struct panel *p = panel_start("text");

	EXPECT_FALSE(panel_has_attr(p, "invert"));
	EXPECT_FALSE(panel_has_attr(p, "dither"));
}

TEST_F(tree, chooses_the_depth_at_boot)
{
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		struct panel *p = panel_start(format("boots_%u", depth));
		struct picture pic;

		EXPECT_EQ(depth, fb_var(p).bits_per_pixel);
		picture_random(&pic, p, depth);
		fb_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);

		fb_set_depth(p, 32);
		picture_random(&pic, p, 0);
		fb_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_F(tree, names_and_measures_the_framebuffer)
{
	struct panel *labelled = panel_start("s6b0756");
	struct panel *plain = panel_start("s4544a");
	struct panel *upright = panel_start("upright");

	EXPECT_STREQ("front panel", panel_attr(labelled, "graphics/fb0/name"));
	EXPECT_STREQ("S-4544A", panel_attr(plain, "graphics/fb1/name"));
	EXPECT_EQ(48, fb_var(labelled).width);
	EXPECT_EQ(32, fb_var(labelled).height);
	EXPECT_EQ(32, fb_var(upright).width);
	EXPECT_EQ(48, fb_var(upright).height);
	EXPECT_EQ(0, fb_var(plain).width);
}

TEST_F(tree, a_bad_property_fails_probe_by_name)
{
	static const char *const cases[][2] = {
		{ "bad_depth", "bits-per-pixel" },
		{ "bad_width", "width-mm" },
		{ "bad_height", "height-mm" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-EINVAL, panel_try_bind(panel_open(cases[i][0])));
		EXPECT_EQ(1, log_count(cases[i][1]));
	}
}

TEST_HARNESS_MAIN
