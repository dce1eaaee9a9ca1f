// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbcon on a panel, in the kernel's own 8x8 font.
 */
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "lib/fb.h"
#include "lib/harness.h"

#define CELL 8
#define CLEAR "\033[0m\033[H\033[2J"

FIXTURE(console) { struct panel *panel; };
FIXTURE_VARIANT(console) { const char *name; unsigned int depth; };
FIXTURE_VARIANT_ADD(console, s6b0756_32) { "s6b0756", 32 };
FIXTURE_VARIANT_ADD(console, s6b0756_8) { "s6b0756", 8 };
FIXTURE_VARIANT_ADD(console, s4544a_16) { "s4544a", 16 };
FIXTURE_VARIANT_ADD(console, s4544a_1) { "s4544a", 1 };
FIXTURE_VARIANT_ADD(console, odd_1) { "odd", 1 };

FIXTURE_SETUP(console)
{
	panels_setup(_metadata);
	self->panel = console_start(variant->name);
	fb_set_depth(self->panel, variant->depth);
	console_print(CLEAR);
}

FIXTURE_TEARDOWN(console)
{
	panels_teardown(_metadata);
}

PANEL_FIXTURE(fbcon);

/* Return: how many dots of a cell differ between the glass, as last seen, and a picture. */
static unsigned int cell_difference(const struct panel *p, const struct picture *pic,
				    unsigned int column, unsigned int row)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < CELL * CELL; i++) {
		unsigned int at = (row * CELL + i / CELL) * pic->width + column * CELL + i % CELL;

		count += p->glass.dots[at] != pic->dots[at];
	}
	return count;
}

static void map_console(struct panel *p)
{
	struct fb_con2fbmap map = {
		.console = 1,
		.framebuffer = atoi(p->node + strlen("/dev/fb")),
	};

	if (fb_try_ioctl(p, FBIOPUT_CON2FBMAP, &map))
		die("cannot put the console on %s", p->node);
}

TEST_F(console, text_is_exact_on_the_glass_and_in_memory)
{
	uint32_t expected[LCDM_MAX_DOTS], pixels[LCDM_MAX_DOTS];
	struct panel *p = self->panel;
	struct picture pic;
	size_t size;

	console_print("Hello,\nglass!");
	picture_blank(&pic, p);
	picture_text(&pic, "Hello,\nglass!");
	EXPECT_PICTURE_SOON(p, &pic);

	size = fb_encode(&pic, variant->depth, expected);
	EXPECT_EQ(size, file_read_bytes(p->node, pixels, sizeof(pixels)));
	EXPECT_EQ(0, memcmp(expected, pixels, size));
}

TEST_F(console, text_is_readable_in_every_pair_of_colours_that_differ)
{
	/* Bold and blink give the bright colours. At 1 bpp they are shapes instead. */
	unsigned int colours = variant->depth == 1 ? 8 : 16;
	struct panel *p = self->panel;
	struct picture pic;

	picture_blank(&pic, p);
	picture_text(&pic, "RRRR\nRRRR\nRRRR\nRRRR");
	for (unsigned int bg = 0; bg < colours; bg++) {
		const char *text = "";

		for (unsigned int fg = 0; fg < colours; fg++)
			text = format("%s\033[%u;%uH\033[0;%s%s3%u;4%umR", text, fg / 4 + 1,
				      fg % 4 + 1, fg < 8 ? "" : "1;", bg < 8 ? "" : "5;", fg % 8,
				      bg % 8);
		console_print(text);
		panel_sync(p);
		panel_glass(p);

		/* A cell is the glyph or its exact opposite. */
		for (unsigned int fg = 0; fg < colours; fg++) {
			if (fg != bg && cell_difference(p, &pic, fg % 4, fg / 4) % (CELL * CELL))
				die("colour %u on %u is not readable", fg, bg);
		}
	}
}

TEST_F(console, blue_names_and_red_errors_look_like_other_text)
{
	console_print("\033[34mbin\n\033[31merror");
	EXPECT_TRUE(console_shows(self->panel, "bin\nerror"));
}

TEST_F(console, reverse_video_is_the_opposite)
{
	struct panel *p = self->panel;
	struct picture pic;

	console_print("\033[7ma\033[0mb");
	picture_blank(&pic, p);
	picture_text(&pic, "ab");
	panel_sync(p);
	panel_glass(p);
	EXPECT_EQ(CELL * CELL, cell_difference(p, &pic, 0, 0));
	EXPECT_EQ(0, cell_difference(p, &pic, 1, 0));
}

TEST_F(console, an_erased_area_matches_a_space_on_the_same_background)
{
	struct panel *p = self->panel;
	struct picture blank;

	picture_blank(&blank, p);
	for (unsigned int bg = 0; bg < 8; bg++) {
		unsigned int dark = variant->depth > 1 && bg == 7 ? CELL * CELL : 0;

		/* A scroll erases with a rectangle, unlike ESC[K, which draws spaces. */
		console_print(format("\033[3%u;4%um\033[99;1H\n ", bg ^ 1, bg));
		panel_sync(p);
		panel_glass(p);
		EXPECT_EQ(dark, cell_difference(p, &blank, 0, blank.height / CELL - 1));
		EXPECT_EQ(dark, cell_difference(p, &blank, 1, blank.height / CELL - 1));
	}
}

TEST_F(console, the_cursor_blinks_in_any_colour_and_leaves_nothing)
{
	struct panel *p = self->panel;
	struct picture plain, underlined;

	picture_blank(&plain, p);
	picture_text(&plain, "a");
	underlined = plain;
	picture_fill(&underlined, CELL, CELL - 1, CELL, 1, true);

	console_print("\033[34ma \b\033[?25h");
	EXPECT_PICTURE_SOON(p, &underlined);
	EXPECT_PICTURE_SOON(p, &plain);
	EXPECT_PICTURE_SOON(p, &underlined);
	console_print("\033[?25l");
	EXPECT_TRUE(console_shows(p, "a"));
}

TEST_F(console, a_scroll_sends_only_the_new_line)
{
	struct panel *p = self->panel;
	unsigned int columns = p->glass.width / CELL;
	bool wraps = strcmp(p->name, "s4544a");
	uint64_t seed = 1;

	/* Enough lines to take the start line all the way round. */
	for (unsigned int line = 0; line < 16; line++) {
		long long top = sim_register(p, "start_line");
		char text[32] = "\n";

		for (unsigned int i = 1; i <= columns; i++)
			text[i] = 'A' + random_below(&seed, 26);
		sim_clear_counters(p);
		console_print(text);
		ASSERT_TRUE(console_shows(p, console_text()));

		/* In real time a flush can catch fbcon half way. A margin lies in a second page. */
		if (!atoi(getenv("STNLCD_ICOUNT")))
			continue;

		/* An S-4544A starts again from the first line when its RAM runs out. */
		if (!wraps && top + CELL + p->glass.height > 64) {
			EXPECT_EQ(0, sim_register(p, "start_line"));
			continue;
		}
		EXPECT_GE(p->glass.width * (p->glass.height % CELL ? 2 : 1),
			  sim_counter(p, "data"));
	}
}

TEST_F(fbcon, text_survives_changes_of_depth)
{
	struct panel *p = console_start("s6b0756");

	console_print("kept");
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		fb_set_depth(p, depth);
		EXPECT_TRUE(console_shows(p, "kept"));
	}
	fb_set_depth(p, 32);
	EXPECT_TRUE(console_shows(p, "kept"));
}

TEST_F(fbcon, dither_leaves_text_alone)
{
	struct panel *p = console_start("s6b0756");

	panel_set(p, "dither", "1");
	console_print("grey \033[32;44mgreen");
	EXPECT_TRUE(console_shows(p, "grey green"));
}

TEST_F(fbcon, text_in_the_colour_of_its_background_stays_hidden)
{
	struct panel *p = console_start("s6b0756");

	console_print("a\033[30;40msecret");
	EXPECT_TRUE(console_shows(p, "a"));
}

TEST_F(fbcon, the_console_moves_to_a_panel_that_is_not_fb0_and_back)
{
	struct panel *first = console_start("s6b0756");
	struct panel *second = panel_start("s4544a");

	ASSERT_STREQ("/dev/fb1", second->node);
	console_print("one");
	map_console(second);
	console_print(CLEAR "two");
	EXPECT_TRUE(console_shows(second, "two"));
	EXPECT_TRUE(console_shows(first, "one"));

	panel_unbind(second);
	console_print(CLEAR "three");
	EXPECT_TRUE(console_shows(first, "three"));
}

TEST_F(fbcon, a_font_larger_than_the_glass_is_cut_off)
{
	static uint8_t solid[256 * 32 * 4];
	struct console_font_op font = {
		.op = KD_FONT_OP_SET, .width = 32, .height = 32, .charcount = 256, .data = solid,
	};
	struct panel *sliver;
	struct picture pic;

	console_start("s6b0756");
	memset(solid, 0xff, sizeof(solid));
	ASSERT_EQ(0, ioctl(open("/dev/tty1", O_RDWR | O_NOCTTY), KDFONTOP, &font));

	/* fbcon checks a font against a framebuffer when it is set, but not on a move. */
	sliver = panel_start("sliver");
	map_console(sliver);
	console_print("\033[47m\033[2Jtoo\nlarge\n\033[?25h");
	sleep_ms(500);

	console_show(false);
	picture_random(&pic, sliver, 1);
	fb_draw(sliver, &pic);
	EXPECT_PICTURE(sliver, &pic);
}

TEST_F(fbcon, a_hidden_cursor_stays_off_a_picture)
{
	struct panel *p = console_start("s6b0756");
	struct picture pic;

	picture_random(&pic, p, 1);
	fb_draw(p, &pic);
	sim_clear_counters(p);
	sleep_ms(1000);
	EXPECT_PICTURE(p, &pic);
	EXPECT_STREQ("", sim_bytes(p));
}

TEST_F(fbcon, the_console_does_not_lighten_a_deep_blank)
{
	struct panel *p = console_start("s6b0756");

	console_print("back");
	fb_blank(p, FB_BLANK_POWERDOWN);
	panel_sync(p);
	EXPECT_STREQ("sleep", panel_state(p));
	fb_blank(p, FB_BLANK_UNBLANK);
	EXPECT_TRUE(console_shows(p, "back"));
}

TEST_F(fbcon, a_panel_can_go_and_return_while_it_is_the_console)
{
	struct panel *p = console_start("s6b0756");

	for (unsigned int i = 0; i < 3; i++) {
		console_print("\033[?25hgoing");
		panel_unbind(p);
		EXPECT_STREQ("sleep", panel_state(p));
		console_print("gone");

		panel_bind(p);
		console_print(CLEAR "\033[?25lback");
		EXPECT_TRUE(console_shows(p, "back"));
	}
}

TEST_HARNESS_MAIN
