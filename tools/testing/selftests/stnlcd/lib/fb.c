// SPDX-License-Identifier: GPL-2.0-only
/*
 * Using a framebuffer and its console as a program would.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fb.h"
#include "sim.h"

#define CONSOLE "/dev/tty1"

/* KD_FONT_OP_GET pads each glyph to this many rows. */
#define GLYPH_ROWS 32

static int try_ioctl(const char *path, unsigned long request, void *arg)
{
	int fd = open(path, O_RDWR | O_NOCTTY);
	int ret = fd < 0 || ioctl(fd, request, arg) ? -errno : 0;

	close(fd);
	return ret;
}

static void do_ioctl(const char *path, unsigned long request, void *arg)
{
	int ret = try_ioctl(path, request, arg);

	if (ret)
		die("%s: ioctl %#lx: %s", path, request, strerror(-ret));
}

int fb_try_ioctl(struct panel *p, unsigned long request, void *arg)
{
	return try_ioctl(p->node, request, arg);
}

struct fb_var_screeninfo fb_var(struct panel *p)
{
	struct fb_var_screeninfo var;

	do_ioctl(p->node, FBIOGET_VSCREENINFO, &var);
	return var;
}

struct fb_fix_screeninfo fb_fix(struct panel *p)
{
	struct fb_fix_screeninfo fix;

	do_ioctl(p->node, FBIOGET_FSCREENINFO, &fix);
	return fix;
}

void fb_set_depth(struct panel *p, unsigned int depth)
{
	struct fb_var_screeninfo var = fb_var(p);

	var.bits_per_pixel = depth;
	do_ioctl(p->node, FBIOPUT_VSCREENINFO, &var);
	if (var.bits_per_pixel != depth)
		die("%s has %u bits a pixel, not %u", p->name, var.bits_per_pixel, depth);
}

void fb_blank(struct panel *p, int level)
{
	do_ioctl(p->node, FBIOBLANK, (void *)(long)level);
}

void *fb_map(int fd)
{
	struct fb_fix_screeninfo fix;
	void *map = MAP_FAILED;

	if (!ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		map = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (map == MAP_FAILED)
		die("cannot map the framebuffer: %m");
	return map;
}

size_t fb_encode(const struct picture *pic, unsigned int depth, void *pixels)
{
	unsigned int pitch = (pic->width * depth + 7) / 8;
	const uint8_t *dot = pic->dots;
	uint8_t *row = pixels;

	if (depth == 32)
		return picture_to_xrgb(pic, pixels);

	memset(pixels, 0, pitch * pic->height);
	for (unsigned int y = 0; y < pic->height; y++, row += pitch) {
		for (unsigned int x = 0; x < pic->width; x++, dot++) {
			if (depth == 1)
				row[x / 8] |= *dot << x % 8;
			else if (*dot)
				memset(row + x * depth / 8, 0xff, depth / 8);
		}
	}
	return pitch * pic->height;
}

void fb_draw(struct panel *p, const struct picture *pic)
{
	uint32_t pixels[LCDM_MAX_DOTS];

	panel_write(p, pixels, fb_encode(pic, fb_var(p).bits_per_pixel, pixels));
}

void picture_fill(struct picture *pic, unsigned int x, unsigned int y, unsigned int width,
		  unsigned int height, bool dark)
{
	while (height--)
		memset(&pic->dots[y++ * pic->width + x], dark, width);
}

void picture_invert(struct picture *pic)
{
	for (unsigned int i = 0; i < pic->width * pic->height; i++)
		pic->dots[i] ^= 1;
}

void picture_border(struct picture *pic)
{
	picture_fill(pic, 0, 0, pic->width, pic->height, true);
	picture_fill(pic, 1, 1, pic->width - 2, pic->height - 2, false);
	picture_fill(pic, 2, 2, 4, 2, true);
}

void picture_text(struct picture *pic, const char *text)
{
	uint8_t glyphs[256][GLYPH_ROWS];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET,
		.width = 8,
		.height = GLYPH_ROWS,
		.charcount = 256,
		.data = glyphs[0],
	};
	unsigned int left = 0, top = 0;

	do_ioctl(CONSOLE, KDFONTOP, &font);
	picture_fill(pic, 0, 0, pic->width, pic->height, false);

	for (const char *c = text; *c; c++) {
		if (*c == '\n') {
			left = 0;
			top += font.height;
			continue;
		}
		if (left + font.width > pic->width || top + font.height > pic->height)
			die("'%s' does not fit on the glass", text);

		for (unsigned int y = 0; y < font.height; y++)
			for (unsigned int x = 0; x < font.width; x++)
				pic->dots[(top + y) * pic->width + left + x] =
					glyphs[(uint8_t)*c][y] >> (7 - x) & 1;
		left += font.width;
	}
}

void console_bind(struct panel *p)
{
	panel_bind(p);
	console_show(true);
	console_print("\033c\033[?25l");
	panel_sync(p);
}

struct panel *console_start(const char *name)
{
	struct panel *p = panel_open(name);

	console_bind(p);
	return p;
}

void console_print(const char *text)
{
	int fd = open(CONSOLE, O_WRONLY | O_NOCTTY);

	if (fd < 0 || write(fd, text, strlen(text)) != strlen(text))
		die("cannot write to " CONSOLE ": %m");
	close(fd);
}

char *console_text(void)
{
	const char *cells = file_read("/dev/vcs1");
	char text[LCDM_MAX_DOTS] = "";
	struct winsize size;
	char *end = text;

	do_ioctl(CONSOLE, TIOCGWINSZ, &size);
	for (unsigned int row = 0; row < size.ws_row; row++) {
		end = mempcpy(end, cells + row * size.ws_col, size.ws_col);
		*end++ = '\n';
	}
	return format("%s", text);
}

bool console_shows(struct panel *p, const char *text)
{
	struct picture pic;

	picture_blank(&pic, p);
	picture_text(&pic, text);
	panel_sync(p);
	if (panel_shows(p, &pic))
		return true;
	picture_note_difference(p, &pic);
	return false;
}
