// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tracking damage to the canvas, and converting the damaged rows for a flush.
 */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/printk.h>

#include "panel.h"

/* &stnlcd_graphic.damage has a bit for each band. */
static_assert(STNLCD_MAX_SIDE / STNLCD_BAND_ROWS <= BITS_PER_TYPE(atomic_t));

/* @first and @last count from the display's top row. This is safe in any context. */
static void damage_shown(struct stnlcd_graphic *graphic, u32 first, u32 last)
{
	/* This is fully ordered, so the flush that takes these bits sees what was drawn. */
	atomic_fetch_or(GENMASK(last / STNLCD_BAND_ROWS, first / STNLCD_BAND_ROWS),
			&graphic->damage);
	stnlcd_mark_dirty(graphic->lcd);
}

void stnlcd_graphic_damage_all(struct stnlcd_graphic *graphic)
{
	damage_shown(graphic, 0, graphic->canvas.height - 1);
}

/* Mark rows of the canvas as damaged, from any context. Hidden rows are ignored. */
void stnlcd_graphic_damage(struct stnlcd_graphic *graphic, u32 y, u32 rows)
{
	u32 yoffset, first, end;

	/*
	 * This pairs with the atomic operation in stnlcd_graphic_flip()'s damage. If the
	 * old offset is read here, the flush that follows the flip sees what was drawn.
	 */
	smp_mb();
	yoffset = READ_ONCE(graphic->yoffset);

	first = max(y, yoffset);
	end = umin((u64)y + rows, yoffset + graphic->canvas.height);
	if (first < end)
		damage_shown(graphic, first - yoffset, end - 1 - yoffset);
}

/* Mark the rows that hold a range of bytes as damaged. The range may run past the canvas. */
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
 * stnlcd_graphic_flip() - pan the display to another row of the canvas
 * @graphic: the panel
 * @yoffset: the row to show first
 *
 * Once this returns, no flush reads the rows that it hides, so a program may draw there.
 *
 * Context: may sleep if @yoffset is new, but does not wait for the bus.
 * Return: 0, or -EBUSY during an oops, when fbcon may call from any context.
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

/* Convert rows to dots. Return false if the depth changed meanwhile, making them invalid. */
static bool convert_bands(struct stnlcd_graphic *graphic, u32 bands)
{
	struct stnlcd_canvas canvas = stnlcd_graphic_canvas(graphic);
	bool dither = READ_ONCE(graphic->dither);
	struct stnlcd_band band = { };
	u8 thresholds[BITS_PER_BYTE];

	/* This pairs with the first barrier in change_depth(), so no older pixel is read. */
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

	/* This pairs with the second barrier there: a newer pixel implies the newer depth. */
	smp_rmb();

	return canvas.depth == READ_ONCE(graphic->canvas.depth);
}

void stnlcd_graphic_draw(struct stnlcd *lcd, struct stnlcd_frame *frame)
{
	struct stnlcd_graphic *graphic = lcd->frontend;
	u32 bands;

	/* The damage is read under the lock, or a flip could show a part of each page. */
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
