/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A graphic panel as a framebuffer at any depth, and as a console.
 */
#ifndef LIB_FB_H
#define LIB_FB_H

#include <linux/fb.h>

#include "picture.h"

/* The most memory that a framebuffer has. */
#define FB_MAX_BYTES (LCDM_MAX_DOTS * sizeof(uint32_t))

/* Return: the depth after this one, in the order 32, 16, 8, 1; then 0. */
static inline unsigned int fb_next_depth(unsigned int depth)
{
	return depth > 8 ? depth / 2 : depth / 8;
}

int fb_try_ioctl(struct panel *p, unsigned long request, void *arg);
struct fb_var_screeninfo fb_var(struct panel *p);
struct fb_fix_screeninfo fb_fix(struct panel *p);
void fb_set_depth(struct panel *p, unsigned int depth);
void fb_blank(struct panel *p, int level);

/* Return: a shared, writable mapping of all the framebuffer's memory. */
void *fb_map(int fd);

/* Store a picture at a depth, in white on black. Return: its size in bytes. */
size_t fb_encode(const struct picture *pic, unsigned int depth, void *pixels);

/* Write a picture at the framebuffer's present depth, and wait for the glass. */
void fb_draw(struct panel *p, const struct picture *pic);

void picture_fill(struct picture *pic, unsigned int x, unsigned int y, unsigned int width,
		  unsigned int height, bool dark);
void picture_invert(struct picture *pic);

/* Keep the size, and draw the outermost dots with a mark near the top left corner. */
void picture_border(struct picture *pic);

/* Keep the size, and draw ASCII text in the console's font. Rows end in a newline. */
void picture_text(struct picture *pic, const char *text);

/* Bind a panel with a clear console and no cursor. It has the console if it is fb0. */
void console_bind(struct panel *p);
struct panel *console_start(const char *name);

/* Write to the first console. */
void console_print(const char *text);

/* Return: the console's rows, each with a newline. */
char *console_text(void);

/* Return: whether the glass comes to show this text alone, once it is synced. */
bool console_shows(struct panel *p, const char *text);

#endif
