// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up a framebuffer panel.
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/pfn.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "../property.h"
#include "panel.h"

#define MAX_SIDE_MM	1000

static void stnlcd_graphic_release(struct stnlcd *lcd)
{
	struct stnlcd_graphic *graphic = lcd->frontend;

	vfree(graphic->canvas.pixels);
	mutex_destroy(&graphic->flip_lock);
	kfree(graphic);
}

static const struct stnlcd_frontend_ops stnlcd_graphic_ops = {
	.draw = stnlcd_graphic_draw,
	.release = stnlcd_graphic_release,
};

/* Start a graphic panel, whose chip is already configured, and register its framebuffer. */
int stnlcd_graphic_probe(struct stnlcd *lcd)
{
	static const u32 depths[] = { 1, 8, 16, STNLCD_MAX_DEPTH };
	const struct stnlcd_glass *glass = &lcd->ctrl.glass;
	struct stnlcd_canvas canvas = {
		.width = glass->width,
		.height = glass->height,
		.depth = STNLCD_MAX_DEPTH,
	};
	unsigned int depth = ARRAY_SIZE(depths) - 1;
	struct device *dev = lcd->ctrl.dev;
	struct stnlcd_graphic *graphic;
	u32 width_mm = 0, height_mm = 0;
	unsigned int nr_pages;
	bool dither;
	int ret;

	ret = stnlcd_read_one_of(dev, "bits-per-pixel", depths, ARRAY_SIZE(depths), &depth) ?:
	      stnlcd_read_range(dev, "width-mm", 1, MAX_SIDE_MM, &width_mm) ?:
	      stnlcd_read_range(dev, "height-mm", 1, MAX_SIDE_MM, &height_mm) ?:
	      stnlcd_read_flag(dev, "default-dither", &dither);
	if (ret)
		return ret;

	if (glass->transpose) {
		swap(canvas.width, canvas.height);
		swap(width_mm, height_mm);
	}

	nr_pages = PFN_UP(STNLCD_MAX_PICTURES * stnlcd_canvas_size(&canvas));
	graphic = kzalloc(struct_size(graphic, writers, nr_pages), GFP_KERNEL);
	if (!graphic)
		return -ENOMEM;

	graphic->nr_pages = nr_pages;
	graphic->dither = dither;
	mutex_init(&graphic->flip_lock);
	INIT_DELAYED_WORK(&graphic->collect_work, stnlcd_collect_work);

	canvas.pixels = vzalloc(nr_pages * PAGE_SIZE);
	canvas.depth = depths[depth];
	graphic->canvas = canvas;
	graphic->lcd = lcd;
	/* From here on stnlcd_graphic_release() frees everything, even if probe fails. */
	stnlcd_attach(lcd, &stnlcd_graphic_ops, graphic);
	if (!canvas.pixels)
		return -ENOMEM;

	ret = devm_stnlcd_start(lcd);
	if (ret)
		return ret;

	return devm_stnlcd_fb_register(graphic, width_mm, height_mm);
}
