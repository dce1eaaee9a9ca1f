// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's own framebuffer programs. They are named in full, since busybox has
 * lesser ones of the same names.
 */
#include "lib/fb.h"
#include "lib/harness.h"

#define PICTURE "/tmp/picture.pgm"
#define OUTPUT "/tmp/output"
#define RECIPE "/tmp/recipe.py"

PANEL_FIXTURE(client);
PANEL_VARIANT(s6b0756, s6b0756, spi, client)
PANEL_VARIANT(s4544a, s4544a, 6800_8, client)

PANEL_FIXTURE(console);
PANEL_FIXTURE(recipe);

/* Run a command that must succeed, and leave what it printed in OUTPUT. */
static void run(const char *command)
{
	if (system(format("(%s) >" OUTPUT " 2>/tmp/errors", command)))
		die("'%s' failed:\n%s", command, file_read("/tmp/errors"));
}

/* The dots are greys either side of a half, so a client's own scaling would show. */
static void save(const struct picture *pic)
{
	FILE *file = fopen(PICTURE, "w");

	if (!file)
		die("cannot write " PICTURE ": %m");
	fprintf(file, "P5 %u %u 255\n", pic->width, pic->height);
	for (unsigned int i = 0; i < pic->width * pic->height; i++)
		fputc(pic->dots[i] ? 160 : 96, file);
	fclose(file);
}

/* Read OUTPUT as a PBM or a PPM, in which white is a dot. */
static void load(struct picture *pic)
{
	FILE *file = fopen(OUTPUT, "r");
	unsigned int kind;
	int byte = 0;

	if (!file || fscanf(file, "P%u %u %u", &kind, &pic->width, &pic->height) != 3 ||
	    pic->width * pic->height > LCDM_MAX_DOTS || (kind == 6 && fscanf(file, "%*u")))
		die(OUTPUT " is not a picture");
	fgetc(file);

	for (unsigned int i = 0; i < pic->width * pic->height; i++) {
		if (kind == 6) {
			pic->dots[i] = fgetc(file) + fgetc(file) + fgetc(file) > 3 * 127;
		} else {
			byte = i % 8 ? byte << 1 : fgetc(file);
			pic->dots[i] = !(byte & 0x80);
		}
	}
	fclose(file);
}

TEST_F(client, fbset_changes_the_depth_but_not_the_size)
{
	struct panel *p = self->panel;
	unsigned int width = p->glass.width, height = p->glass.height;
	struct picture pic;

	panel_bind(p);
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		run(format("/usr/bin/fbset -fb %s -depth %u", p->node, depth));
		run(format("/usr/bin/fbset -fb %s -i", p->node));
		EXPECT_NE(NULL, strstr(file_read(OUTPUT), format("geometry %u %u %u %u %u\n", width,
								 height, width, height, depth)));
		picture_random(&pic, p, depth);
		fb_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);
	}

	run(format("! /usr/bin/fbset -fb %s -g 640 480 640 480 32", p->node));
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(client, fbcat_captures_the_glass_at_each_depth)
{
	struct panel *p = self->panel;
	struct picture pic, captured;

	panel_bind(p);
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		fb_set_depth(p, depth);
		picture_random(&pic, p, depth);
		fb_draw(p, &pic);
		run(format("/usr/bin/fbcat %s", p->node));
		load(&captured);
		EXPECT_PICTURE(p, &captured);
	}
}

TEST_F(client, fbi_shows_a_png)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	picture_random(&pic, p, 1);
	save(&pic);
	run("/usr/bin/python3 -c 'from PIL import Image\n"
	    "Image.open(\"" PICTURE "\").save(\"/tmp/picture.png\")'");

	console_show(true);
	run(format("/usr/bin/fbi -d %s -T 1 -noverbose -once -t 2 /tmp/picture.png", p->node));
	EXPECT_TRUE(picture_arrives(p, &pic, 30000));

	/* It has put itself in the background, and gives the console back as it ends. */
	run("while pidof fbi; do sleep 0.2; done");
	console_print("\033c\033[?25lafter");
	EXPECT_TRUE(console_shows(p, "after"));
}

TEST_F(client, luma_draws_at_32_and_16_bits)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (unsigned int depth = 32; depth >= 16; depth /= 2) {
		fb_set_depth(p, depth);
		picture_random(&pic, p, depth);
		save(&pic);
		run(format("/usr/bin/python3 -c 'from PIL import Image\n"
			   "from luma.core.device import linux_framebuffer\n"
			   "device = linux_framebuffer(\"%s\")\n"
			   "device.persist = True\n"
			   "device.display(Image.open(\"" PICTURE "\").convert(\"RGB\"))'",
			   p->node));
		EXPECT_PICTURE_SOON(p, &pic);
	}
}

/*
 * Write RECIPE: the first program under a heading of the manual, and then @ending,
 * which prints what it has drawn. Return: the panel that it draws on.
 */
static struct panel *recipe_start(const char *heading, const char *ending)
{
	struct panel *p = panel_start("s6b0756");
	static char page[65536];
	FILE *file = fopen(RECIPE, "w");
	char *at;

	file_read_bytes("/framebuffer.rst", page, sizeof(page) - 1);
	at = strstr(page, format("\n%s\n---", heading));
	at = at ? strstr(at, "::\n\n") : NULL;
	if (!file || !at)
		die("the manual has no program under '%s'", heading);

	for (at += strlen("::\n\n"); at && (*at == ' ' || *at == '\n');) {
		char *line = strsep(&at, "\n");

		fprintf(file, "%s\n", *line ? line + strlen("    ") : "");
	}
	fprintf(file, "import sys\n%s\n", ending);
	fclose(file);

	run(format("mkdir -p /dev/stnlcd && ln -sf %s /dev/stnlcd/status", p->node));
	return p;
}

/* Return: whether the glass shows the picture in OUTPUT, and that has both kinds of dot. */
static bool recipe_has_drawn(struct panel *p)
{
	struct picture pic;

	load(&pic);
	return memchr(pic.dots, 0, pic.width * pic.height) &&
	       memchr(pic.dots, 1, pic.width * pic.height) && picture_arrives(p, &pic, SOON_MS);
}

#define PRINT_IMAGE "image.save(sys.stdout.buffer, 'PPM')"

TEST_F(recipe, pygame)
{
	struct panel *p = recipe_start("pygame 2 and SDL2",
				       "sys.stdout.buffer.write(b'P6 96 64 255 ' +\n"
				       "pygame.image.tostring(surface, 'RGB'))");

	run("PYGAME_HIDE_SUPPORT_PROMPT=1 /usr/bin/python3 " RECIPE);
	EXPECT_TRUE(recipe_has_drawn(p));
}

TEST_F(recipe, pillow_at_depth_1)
{
	struct panel *p = recipe_start("Pillow at depth 1", PRINT_IMAGE);

	fb_set_depth(p, 1);
	run("/usr/bin/python3 " RECIPE);
	EXPECT_TRUE(recipe_has_drawn(p));
}

TEST_F(recipe, drawing_off_screen_does_not_flicker)
{
	struct panel *p = recipe_start("Without flicker", PRINT_IMAGE);
	FILE *running = popen("/usr/bin/python3 " RECIPE " >" OUTPUT, "r");
	const u8 *bar = &p->glass.dots[30 * p->glass.width];
	unsigned int longest = 0, steps = 0;
	uint64_t end = now_ns() + 30 * 1000000000ULL;

	/* The bar only grows, so a glass on which it is shorter has shown a cleared picture. */
	while (longest < p->glass.width && now_ns() < end) {
		unsigned int length = 0;

		panel_glass(p);
		while (length < p->glass.width && bar[length])
			length++;
		ASSERT_LE(longest, length);
		steps += length > longest;
		longest = length;
		sleep_ms(2);
	}
	ASSERT_EQ(0, pclose(running));
	EXPECT_LE(10, steps);
	EXPECT_TRUE(recipe_has_drawn(p));
}

TEST_F(console, setfont_loads_the_small_fonts)
{
	static const char *const fonts[][2] = { { "4x6", "10 24" }, { "5x8", "8 19" } };
	struct panel *p = console_start("s6b0756");

	for (unsigned int i = 0; i < ARRAY_SIZE(fonts); i++) {
		run(format("/usr/bin/setfont -C /dev/tty1 stnlcd-%s", fonts[i][0]));
		run("stty -F /dev/tty1 size");
		EXPECT_STREQ(fonts[i][1], file_read(OUTPUT));

		for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
			fb_set_depth(p, depth);
			console_print("\033c\033[?25l");
			for (unsigned int line = 0; line < 12; line++) {
				console_print(format("\n%u: the lazy dog", line));
				ASSERT_TRUE(console_shows(p, console_text()));
			}
		}
	}
}

TEST_F(console, the_small_fonts_show_unicode)
{
	static const char *const rows[] = {
		".#...#......####",
		"#.#..#......####",
		".#...#......####",
		"....####.#######",
		".....#...#..####",
		".....#...#..####",
	};
	struct panel *p = console_start("s6b0756");
	struct picture pic;

	run("/usr/bin/setfont -C /dev/tty1 stnlcd-4x6");
	console_print("°┼╭█");
	picture_blank(&pic, p);
	for (unsigned int y = 0; y < ARRAY_SIZE(rows); y++)
		for (unsigned int x = 0; rows[y][x]; x++)
			pic.dots[y * pic.width + x] = rows[y][x] == '#';
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(console, con2fbmap_moves_it_to_a_panel_found_by_name)
{
	struct panel *second;

	console_start("s6b0756");
	second = panel_start("s4544a");
	run("n=$(awk '$2 == \"S-4544A\" { print $1 }' /proc/fb) && /usr/bin/con2fbmap 1 $n");
	console_print("moved");
	EXPECT_TRUE(console_shows(second, "moved"));
}

TEST_HARNESS_MAIN
