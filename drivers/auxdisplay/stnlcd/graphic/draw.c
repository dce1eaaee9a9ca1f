// SPDX-License-Identifier: GPL-2.0-only
/*
 * The way from damage on the canvas to a frame.
 */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/printk.h>

#include "panel.h"

/* &stnlcd_graphic.damage has a bit for each band. */
static_assert(STNLCD_MAX_SIDE / STNLCD_BAND_ROWS <= BITS_PER_TYPE(atomic_t));

/* The rows count from the first that the glass shows. */
static void damage_shown(struct stnlcd_graphic *graphic, u32 first, u32 last)
{
	/* Fully ordered, so the flush that takes these bits sees what was drawn. */
	atomic_fetch_or(GENMASK(last / STNLCD_BAND_ROWS, first / STNLCD_BAND_ROWS),
			&graphic->damage);
	stnlcd_mark_dirty(graphic->lcd);
}

/**
 * stnlcd_graphic_damage_all() - have the whole picture shown again
 * @graphic: the panel
 *
 * Context: any.
 */
void stnlcd_graphic_damage_all(struct stnlcd_graphic *graphic)
{
	damage_shown(graphic, 0, graphic->canvas.height - 1);
}

/**
 * stnlcd_graphic_damage() - have rows of the canvas shown again
 * @graphic: the panel
 * @y: the first row
 * @rows: how many; any that the glass does not show are ignored
 *
 * Context: any.
 */
void stnlcd_graphic_damage(struct stnlcd_graphic *graphic, u32 y, u32 rows)
{
	u32 yoffset, first, end;

	/* Pairs with the damage of a flip: if this misses the flip, its flush sees the rows. */
	smp_mb();
	yoffset = READ_ONCE(graphic->yoffset);

	first = max(y, yoffset);
	end = umin((u64)y + rows, yoffset + graphic->canvas.height);
	if (first < end)
		damage_shown(graphic, first - yoffset, end - 1 - yoffset);
}

/**
 * stnlcd_graphic_damage_bytes() - have the rows that hold some bytes shown again
 * @graphic: the panel
 * @offset: the first byte
 * @len: how many; any beyond the canvas are ignored
 */
void stnlcd_graphic_damage_bytes(struct stnlcd_graphic *graphic, size_t offset, size_t len)
{
	struct stnlcd_canvas canvas = stnlcd_graphic_canvas(graphic);
	size_t size = STNLCD_MAX_PICTURES * stnlcd_canvas_size(&canvas);
	u32 pitch = stnlcd_canvas_pitch(&canvas);

	if (offset >= size || !len)
		return;
	len = min(len, size - offset);

	stnlcd_graphic_damage(graphic, offset / pitch, DIV_ROUND_UP(offset % pitch + len, pitch));
}

/**
 * stnlcd_graphic_flip() - show the canvas from another row on
 * @graphic: the panel
 * @yoffset: that row
 *
 * Once this returns, no flush reads the rows that it hides, and a program may draw there.
 *
 * Context: may sleep if @yoffset is new, but does not wait for the bus.
 * Return: 0, or -EBUSY during an oops, when fbcon calls from any context.
 */
int stnlcd_graphic_flip(struct stnlcd_graphic *graphic, u32 yoffset)
{
	if (yoffset == READ_ONCE(graphic->yoffset))
		return 0;
	if (oops_in_progress)
		return -EBUSY;

	scoped_guard(mutex, &graphic->flip_lock) {
		WRITE_ONCE(graphic->yoffset, yoffset);
		stnlcd_graphic_damage_all(graphic);
	}
	stnlcd_flush_now(graphic->lcd);
	return 0;
}

/* Returns false if the depth changed meanwhile, so that the dots may be junk. */
static bool convert_bands(struct stnlcd_graphic *graphic, u32 bands)
{
	struct stnlcd_canvas canvas = stnlcd_graphic_canvas(graphic);
	bool dither = READ_ONCE(graphic->dither);
	struct stnlcd_band band = { };
	u8 thresholds[BITS_PER_BYTE];

	/* Pairs with the first barrier of a change of depth: no older pixel is read. */
	smp_rmb();

	canvas.pixels += graphic->yoffset * stnlcd_canvas_pitch(&canvas);
	for (u32 y = 0; y < canvas.height; y += STNLCD_BAND_ROWS) {
		if (!(bands & BIT(y / STNLCD_BAND_ROWS)))
			continue;

		for (u32 row = 0; row < STNLCD_BAND_ROWS && y + row < canvas.height; row++) {
			stnlcd_canvas_thresholds(row, dither, thresholds);
			stnlcd_canvas_read_row(&canvas, y + row, thresholds, band.rows[row]);
		}
		stnlcd_dots_put_band(&graphic->dots, &graphic->lcd->ctrl.glass, y, &band);
	}

	/* Pairs with the second: if a newer pixel was read, so is the newer depth. */
	smp_rmb();

	return canvas.depth == READ_ONCE(graphic->canvas.depth);
}

void stnlcd_graphic_draw(struct stnlcd *lcd, struct stnlcd_frame *frame)
{
	struct stnlcd_graphic *graphic = lcd->frontend;
	u32 bands;

	/* The damage is taken under the lock, or a flip could show a part of each page. */
	guard(mutex)(&graphic->flip_lock);
	bands = atomic_xchg(&graphic->damage, 0);

	if (frame->pattern != graphic->pattern)
		bands = U32_MAX;
	graphic->pattern = frame->pattern;
	frame->view.visible = true;

	if (!bands)
		return;

	if (stnlcd_dots_put_pattern(&graphic->dots, &lcd->ctrl.glass, frame) ||
	    convert_bands(graphic, bands))
		stnlcd_dots_show(&graphic->dots, &lcd->ctrl, frame);
	else
		stnlcd_graphic_damage_all(graphic);
}
