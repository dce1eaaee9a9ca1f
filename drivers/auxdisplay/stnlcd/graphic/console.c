// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing for fbcon, which calls from any context, panic() included.
 *
 * If foreground and background were each rounded to black or white, text such as
 * blue on black or yellow on white would vanish. So only the background is
 * rounded, and text of any other colour is drawn as its opposite. An erased area
 * then also matches the background of the text around it. The result is pure
 * black and white, which dithering leaves alone.
 */

#include <linux/bitops.h>

#include "panel.h"

int stnlcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct stnlcd_graphic *graphic = info->par;

	if (index >= STNLCD_CONSOLE_COLOURS)
		return -EINVAL;

	assign_bit(index, &graphic->bright_colours,
		   stnlcd_luminance(red >> 8, green >> 8, blue >> 8) >= STNLCD_HALF_GREY);
	return 0;
}

static bool is_bright(const struct stnlcd_graphic *graphic, u32 colour)
{
	/* At 1 bpp a colour is the pixel itself, not an index. */
	if (graphic->canvas.depth == 1)
		return colour;

	return test_bit(colour % STNLCD_CONSOLE_COLOURS, &graphic->bright_colours);
}

void stnlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct stnlcd_area area = { rect->dx, rect->dy, rect->width, rect->height };
	struct stnlcd_graphic *graphic = info->par;

	stnlcd_canvas_fill(&graphic->canvas, area, is_bright(graphic, rect->color));
	stnlcd_graphic_damage(graphic, area.y, area.height);
}

void stnlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *copy)
{
	struct stnlcd_area area = { copy->dx, copy->dy, copy->width, copy->height };
	struct stnlcd_graphic *graphic = info->par;

	stnlcd_canvas_copy(&graphic->canvas, area, copy->sx, copy->sy);
	stnlcd_graphic_damage(graphic, area.y, area.height);
}

void stnlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct stnlcd_area area = { image->dx, image->dy, image->width, image->height };
	struct stnlcd_graphic *graphic = info->par;
	bool background, foreground;

	/* Only the boot logo has a greater depth, and it fits on none of these panels. */
	if (image->depth != 1)
		return;

	background = is_bright(graphic, image->bg_color);
	foreground = image->fg_color == image->bg_color ? background : !background;

	stnlcd_canvas_blit(&graphic->canvas, area, (const u8 *)image->data, foreground, background);
	stnlcd_graphic_damage(graphic, area.y, area.height);
}
