/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Two things to show on any panel, and how the glass looks with each when all
 * is well. A test of recovery goes from one to the other, and compares.
 */
#ifndef LIB_SCENE_H
#define LIB_SCENE_H

#include "picture.h"

/**
 * struct scenes - a panel that shows one of the two
 * @panel: a bound panel of a usual size
 * @fd: its node, open for writing
 * @wanted: which of the two was written last
 * @glass: the look of each
 * @pixels: each as XRGB8888, for a graphic panel
 */
struct scenes {
	struct panel *panel;
	int fd;
	bool wanted;
	struct lcdm_glass glass[2];
	uint32_t pixels[2][LCDM_MAX_DOTS];
};

/* Set the contrast and some icons, then show and check both scenes. */
void scenes_open(struct scenes *s, struct panel *p);

/* Write the other scene, which differs in a few places. This does not wait for the glass. */
void scenes_change(struct scenes *s);

/* Return: what fsync() does, as 0 or a negative errno. */
int scenes_try_sync(struct scenes *s);

/* Return: whether two looks at a glass agree in state, voltage, dots and icons. */
bool glass_same(const struct lcdm_glass *a, const struct lcdm_glass *b);

/* Return: whether the glass shows the wanted scene. */
bool scenes_right(struct scenes *s);

#endif
