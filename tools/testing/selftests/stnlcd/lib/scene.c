// SPDX-License-Identifier: GPL-2.0-only
/*
 * Showing the two scenes. They use each kind of RAM, and the cursor.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "scene.h"
#include "sim.h"

#define ICONS	"1,7-9,70"

static const char *const texts[] = { "Caf\u00e9 at 12", "M\u00fcll at 34" };
static const char *const shown[] = { "Caf" GLYPH " at 12", "M" GLYPH "ll at 34" };

/* The scenes differ in a patch that lies across two pages. */
static void make_picture(struct picture *pic, const struct panel *p, bool which)
{
	picture_random(pic, p, 1);
	for (unsigned int y = 6; y < 10; y++)
		for (unsigned int x = 14; x < 18; x++)
			pic->dots[y * pic->width + x] ^= which;
}

void scenes_change(struct scenes *s)
{
	const struct lcdm_glass *glass = &s->panel->glass;
	const char *text;
	ssize_t len, done;

	s->wanted = !s->wanted;
	if (glass->columns) {
		text = format("\e[H\e[LC\e[Lb%s", texts[s->wanted]);
		len = strlen(text);
		done = write(s->fd, text, len);
	} else {
		len = glass->width * glass->height * sizeof(s->pixels[0][0]);
		done = pwrite(s->fd, s->pixels[s->wanted], len, 0);
	}
	if (done != len)
		die("%s: cannot write: %m", s->panel->name);
}

int scenes_try_sync(struct scenes *s)
{
	return fsync(s->fd) ? -errno : 0;
}

static void learn_next(struct scenes *s)
{
	struct panel *p = s->panel;
	struct picture pic;

	if (!p->glass.columns) {
		make_picture(&pic, p, !s->wanted);
		picture_to_xrgb(&pic, s->pixels[!s->wanted]);
	}
	scenes_change(s);
	if (scenes_try_sync(s))
		die("%s: cannot fsync: %m", p->name);

	if (p->glass.columns ? strcmp(panel_text(p), shown[s->wanted]) : !panel_shows(p, &pic))
		die("%s is wrong before anything has happened to it", p->name);
	s->glass[s->wanted] = p->glass;
}

void scenes_open(struct scenes *s, struct panel *p)
{
	s->panel = p;
	s->fd = panel_fd(p, O_WRONLY);
	s->wanted = false;

	if (panel_has_attr(p, "contrast"))
		panel_set(p, "contrast", format("%ld", panel_attr_long(p, "contrast") + 1));
	if (panel_has_attr(p, "icons"))
		panel_set(p, "icons", ICONS);

	learn_next(s);
	learn_next(s);
}

bool glass_same(const struct lcdm_glass *a, const struct lcdm_glass *b)
{
	return a->state == b->state && a->drive_mv == b->drive_mv &&
	       !memcmp(a->dots, b->dots, a->width * a->height) &&
	       !memcmp(a->icons, b->icons, a->nr_icons);
}

bool scenes_right(struct scenes *s)
{
	return glass_same(panel_glass(s->panel), &s->glass[s->wanted]);
}
