/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pictures to draw on a graphic panel and to compare with a glass.
 */
#ifndef LIB_PICTURE_H
#define LIB_PICTURE_H

#include "panel.h"

/* A dot is dots[y * width + x]: 1 where the glass is driven, otherwise 0. */
struct picture {
	unsigned int width;
	unsigned int height;
	uint8_t dots[LCDM_MAX_DOTS];
};

/* Make a picture of the size of the panel's glass. */
void picture_blank(struct picture *pic, const struct panel *p);
void picture_random(struct picture *pic, const struct panel *p, uint64_t seed);

/* Store a picture as XRGB8888, in white on black. Return: its size in bytes. */
size_t picture_to_xrgb(const struct picture *pic, uint32_t *pixels);

/* Write a picture to a framebuffer of 32 bits a pixel, and wait for the glass. */
void panel_draw(struct panel *p, const struct picture *pic);

/* Return: whether the glass is lit, and shows exactly this picture. */
bool panel_shows(struct panel *p, const struct picture *pic);

/* Print the glass that was last seen, with its differences from the picture. */
void picture_note_difference(const struct panel *p, const struct picture *pic);

/*
 * Put something that depends on @seed on a text or a graphic panel of a usual
 * size. Return: whether the glass shows it; if not, the glass is printed.
 */
bool panel_works(struct panel *p, uint32_t seed);

#endif
