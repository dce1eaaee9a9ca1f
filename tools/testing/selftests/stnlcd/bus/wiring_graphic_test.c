// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures and the console reach the glass on every wiring of the graphic chips.
 */
#include <linux/kd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "lib/harness.h"

/* KDFONTOP gives each glyph 32 lines, of one byte in a font up to 8 dots wide. */
#define FONT_GLYPHS	256
#define FONT_PITCH	32
#define FONT_WIDTH	8

PANEL_FIXTURE(graphic);
GRAPHIC_WIRINGS(PANEL_VARIANT, /* bare */, graphic)
GRAPHIC_WIRINGS(PANEL_VARIANT, _full, graphic)

/* The model records a violation if a lit glass ever shows RAM that was not written. */
TEST_F(graphic, lights_without_junk_and_powers_down_at_unbind)
{
	struct panel *p = self->panel;
	struct picture blank;

	picture_blank(&blank, p);
	panel_bind(p);
	EXPECT_PICTURE_SOON(p, &blank);
	EXPECT_STREQ("", panel_icons(p));
	EXPECT_EQ(0, sim_violations(p, "junk"));

	panel_unbind(p);
	EXPECT_STREQ("sleep", panel_state(p));
}

TEST_F(graphic, shows_what_is_written_and_what_is_mapped)
{
	struct panel *p = self->panel;
	size_t size = p->glass.width * p->glass.height * sizeof(uint32_t);
	struct picture pic;
	uint32_t *pixels;
	int fd;

	panel_bind(p);
	picture_random(&pic, p, 1);
	panel_draw(p, &pic);
	EXPECT_PICTURE(p, &pic);

	fd = panel_fd(p, O_RDWR);
	pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	ASSERT_NE(MAP_FAILED, pixels);
	picture_random(&pic, p, 2);
	picture_to_xrgb(&pic, pixels);
	EXPECT_PICTURE_SOON(p, &pic);

	/* A page that has been flushed must be watched again. */
	pic.dots[pic.width * pic.height - 1] ^= 1;
	picture_to_xrgb(&pic, pixels);
	ASSERT_EQ(0, fsync(fd));
	EXPECT_PICTURE(p, &pic);

	munmap(pixels, size);
	close(fd);
}

static void typeset(struct picture *pic, const struct console_font_op *font, unsigned int row,
		    const char *text)
{
	for (unsigned int x = 0; x < strlen(text) * font->width; x++) {
		const uint8_t *glyph = font->data + text[x / font->width] * FONT_PITCH;

		for (unsigned int y = 0; y < font->height; y++)
			pic->dots[(row * font->height + y) * pic->width + x] =
				glyph[y] >> (FONT_WIDTH - 1 - x % font->width) & 1;
	}
}

TEST_F(graphic, shows_the_console)
{
	static const char output[] = "\033c\033[?25lHello,\r\nfbcon!";
	static uint8_t glyphs[FONT_GLYPHS * FONT_PITCH];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET,
		.width = FONT_WIDTH,
		.height = FONT_PITCH,
		.charcount = FONT_GLYPHS,
		.data = glyphs,
	};
	struct panel *p = self->panel;
	struct picture pic;
	int tty;

	console_show(true);
	panel_bind(p);
	tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	ASSERT_LE(0, tty);
	ASSERT_EQ(strlen(output), write(tty, output, strlen(output)));
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	close(tty);

	picture_blank(&pic, p);
	typeset(&pic, &font, 0, "Hello,");
	typeset(&pic, &font, 1, "fbcon!");
	ASSERT_NE(NULL, memchr(pic.dots, 1, sizeof(pic.dots)));
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_HARNESS_MAIN
