// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making, drawing and comparing pictures.
 */
#include <string.h>

#include "picture.h"
#include "sim.h"

#define XRGB_WHITE 0x00ffffff

void picture_blank(struct picture *pic, const struct panel *p)
{
	*pic = (struct picture){ .width = p->glass.width, .height = p->glass.height };
}

void picture_random(struct picture *pic, const struct panel *p, uint64_t seed)
{
	picture_blank(pic, p);
	for (unsigned int i = 0; i < pic->width * pic->height; i++)
		pic->dots[i] = random_below(&seed, 2);
}

size_t picture_to_xrgb(const struct picture *pic, uint32_t *pixels)
{
	unsigned int count = pic->width * pic->height;

	for (unsigned int i = 0; i < count; i++)
		pixels[i] = pic->dots[i] ? XRGB_WHITE : 0;
	return count * sizeof(*pixels);
}

void panel_draw(struct panel *p, const struct picture *pic)
{
	uint32_t pixels[LCDM_MAX_DOTS];

	panel_write(p, pixels, picture_to_xrgb(pic, pixels));
}

bool panel_shows(struct panel *p, const struct picture *pic)
{
	const struct lcdm_glass *glass = panel_glass(p);

	return glass->state == LCDM_STATE_ON &&
	       glass->width == pic->width && glass->height == pic->height &&
	       !memcmp(glass->dots, pic->dots, pic->width * pic->height);
}

void picture_note_difference(const struct panel *p, const struct picture *pic)
{
	const struct lcdm_glass *glass = &p->glass;
	char row[LCDM_MAX_DOTS];

	if (glass->state != LCDM_STATE_ON) {
		note("%s is not lit", p->name);
		return;
	}
	if (glass->width != pic->width || glass->height != pic->height) {
		note("%s is %ux%u, not %ux%u", p->name, glass->width, glass->height,
		     pic->width, pic->height);
		return;
	}

	note("%s shows this, where + is a dot too many and - is a missing one:", p->name);
	for (unsigned int y = 0, i = 0; y < pic->height; y++) {
		for (unsigned int x = 0; x < pic->width; x++, i++)
			row[x] = ".+-#"[!!glass->dots[i] + 2 * !!pic->dots[i]];
		note("%.*s", (int)pic->width, row);
	}
}

bool panel_works(struct panel *p, uint32_t seed)
{
	struct picture pic;
	char *text, *seen;

	if (!p->glass.columns) {
		picture_random(&pic, p, seed);
		panel_draw(p, &pic);
		if (panel_shows(p, &pic))
			return true;
		picture_note_difference(p, &pic);
		return false;
	}

	text = format("%08x%s", seed, p->glass.rows > 1 ? "\nworks" : "");
	panel_print(p, format("\f%s", text));
	seen = panel_text(p);
	if (!strcmp(seen, text))
		return true;
	note("%s shows '%s', not '%s'", p->name, seen, text);
	return false;
}
