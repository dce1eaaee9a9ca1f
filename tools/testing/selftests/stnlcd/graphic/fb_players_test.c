// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's mplayer and SDL 1.2, which set a mode of their own.
 */
#include "lib/fb.h"
#include "lib/harness.h"

#define OUTPUT "/tmp/output"
#define FILM "/tmp/film"
#define FILM_FORMAT "-demuxer rawvideo -rawvideo w=%u:h=%u:y8:fps=5"
#define MPLAYER "/usr/bin/mplayer -vo fbdev:%s %s " FILM_FORMAT " " FILM " >" OUTPUT " 2>&1"

PANEL_FIXTURE(client);
PANEL_VARIANT(s6b0756, s6b0756, spi, client)
PANEL_VARIANT(s4544a, s4544a, 6800_8, client)

/* Each pixel is black or white, which the conversion from video's range leaves so. */
TEST_F(client, mplayer_plays_with_one_page_or_two)
{
	static const char *const options[] = { "", "-double", "-nodouble" };
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (unsigned int i = 0; i < ARRAY_SIZE(options); i++) {
		FILE *film = fopen(FILM, "w"), *player;

		picture_random(&pic, p, i);
		for (unsigned int at = 0; at < 10 * pic.width * pic.height; at++)
			fputc(pic.dots[at % (pic.width * pic.height)] ? 255 : 0, film);
		fclose(film);

		player = popen(format(MPLAYER, p->node, options[i], pic.width, pic.height), "w");
		EXPECT_TRUE(picture_arrives(p, &pic, 30000))
			note("%s", file_read(OUTPUT));
		EXPECT_EQ(0, pclose(player));
		EXPECT_EQ(pic.height, fb_var(p).yres_virtual);
	}
}

/* It draws on both pages if there are two, and prints a number when it is done. */
#define SDL_PROGRAM \
	"import ctypes as c, sys, time\n" \
	"sdl = c.CDLL(\"libSDL-1.2.so.0\")\n" \
	"sdl.SDL_SetVideoMode.restype = c.POINTER(c.c_uint32)\n" \
	"sdl.SDL_GetError.restype = c.c_char_p\n" \
	"assert not sdl.SDL_Init(0x20), sdl.SDL_GetError()\n" \
	"screen = sdl.SDL_SetVideoMode(*map(int, sys.argv[1:]))\n" \
	"assert screen, sdl.SDL_GetError()\n" \
	"sdl.SDL_ShowCursor(0)\n" \
	"for x in 10, 20, 30:\n" \
	"    sdl.SDL_FillRect(screen, None, 0)\n" \
	"    sdl.SDL_FillRect(screen, (c.c_int16 * 4)(x, 5, 20, 9), -1)\n" \
	"    sdl.SDL_Flip(screen)\n" \
	"print(screen[0], flush=True)\n" \
	"time.sleep(3)\n" \
	"sdl.SDL_Quit()\n"
#define SDL_ENVIRONMENT	"SDL_VIDEODRIVER=fbcon SDL_NOMOUSE=1 SDL_FBDEV=%s"
#define SDL_HWSURFACE	0x00000001
#define SDL_DOUBLEBUF	0x40000000

TEST_F(client, sdl_1_2_finds_the_mode_and_draws)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	picture_blank(&pic, p);
	/* SDL takes a console of its own, and the kernel never leaves one that is stopped. */
	console_show(true);
	picture_fill(&pic, 30, 5, 20, 9, true);
	ASSERT_EQ(0, system(format("/usr/bin/fbset -fb %s >/etc/fb.modes", p->node)));

	for (unsigned int i = 0; i < 4; i++) {
		unsigned int depth = i & 1 ? 16 : 32;
		unsigned int flags = i & 2 ? SDL_HWSURFACE | SDL_DOUBLEBUF : 0;
		FILE *program;

		program = popen(format(SDL_ENVIRONMENT " /usr/bin/python3 -c '%s' %u %u %u %u",
				       p->node, SDL_PROGRAM, pic.width, pic.height, depth, flags),
				"r");
		ASSERT_EQ(1, fscanf(program, "%u", &flags));
		EXPECT_PICTURE_SOON(p, &pic);
		EXPECT_EQ(depth, fb_var(p).bits_per_pixel);
		/* It has mapped one page of depth 32, which holds two of depth 16. */
		EXPECT_EQ(i == 3 ? 2 * pic.height : pic.height, fb_var(p).yres_virtual);
		EXPECT_EQ(0, pclose(program));
	}
}

TEST_HARNESS_MAIN
