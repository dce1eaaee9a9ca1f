/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The graphic front end's interface to driver.c, and between its own files.
 */
#ifndef STNLCD_GRAPHIC_PANEL_H
#define STNLCD_GRAPHIC_PANEL_H

#include <linux/atomic.h>
#include <linux/fb.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../core/core.h"
#include "../dots/dots.h"
#include "canvas.h"

/**
 * DOC: The graphic front end
 *
 * write(), a mapping and fbcon all change one block of memory, the canvas, and
 * mark the rows that they touch as damaged. A flush turns the damaged rows into
 * dots, picks the start line at which they are cheapest to send, and hands the
 * core an image of the chip's RAM.
 *
 * Drawing takes no lock, because fbcon draws from printk() and from panic(). A
 * writer marks its damage after it has drawn, and a flush clears the damage before
 * it reads, so rows that a flush sees half drawn are read again by the next. The
 * canvas has room for two pictures at the greatest depth, so a change of format
 * moves no memory, and no mapping or drawing can overrun it.
 *
 * The second picture, fbdev's second page, lies below the first. Programs see it
 * only once one has asked for it. The display starts at row &stnlcd_graphic.yoffset.
 */

#define STNLCD_MAX_PICTURES	2
#define STNLCD_CONSOLE_COLOURS	16

/**
 * struct stnlcd_graphic - a graphic panel, which &stnlcd.frontend and &fb_info.par point to
 * @lcd: the core's part of the panel
 * @canvas: the first picture. Its depth changes under the console lock; elsewhere,
 *	work on a copy from stnlcd_graphic_canvas().
 * @flip_lock: held while a flush reads the canvas, and to change @yoffset
 * @yoffset: the first row that the display shows
 * @damage: a bit for each band of visible rows that the next flush must read again
 * @dither: the value of the sysfs attribute "dither"
 * @blank: how deeply the panel is blanked; guarded by the console lock
 * @bright_colours: a bit for each console colour that is at least half grey
 * @dots: the picture as the chip sees it; only a flush uses it
 * @pattern: the test pattern that @dots was last drawn for; only a flush uses it
 * @pixmap: the buffer in which fbcon assembles text, sized for fbcon's largest glyph
 * @collect_work: turns dirty pages into damage, one LCD frame after a store to a mapping
 * @mmap_written: a mapping has been written to at some time
 * @map_size: the size of the latest mapping, or 0 if a file has been closed since
 * @nr_mappable: how many pages of memory programs may map; it never shrinks
 * @nr_pages: how many pages of memory the canvas has
 * @writers: for each page, the address space through which it was dirtied, or NULL
 */
struct stnlcd_graphic {
	struct stnlcd *lcd;
	struct stnlcd_canvas canvas;
	struct mutex flip_lock; /* guards yoffset */
	u32 yoffset;
	atomic_t damage;
	bool dither;
	enum stnlcd_state blank;
	unsigned long bright_colours;
	struct stnlcd_dots dots;
	enum stnlcd_pattern pattern;
	u8 pixmap[FB_MAX_BLIT_WIDTH * FB_MAX_BLIT_HEIGHT / BITS_PER_BYTE];
	struct delayed_work collect_work;
	bool mmap_written;
	size_t map_size;
	unsigned int nr_mappable;
	unsigned int nr_pages;
	struct address_space *writers[] __counted_by(nr_pages);
};

/* Return a copy of the canvas, whose depth cannot change while the caller uses it. */
static inline struct stnlcd_canvas stnlcd_graphic_canvas(const struct stnlcd_graphic *graphic)
{
	return (struct stnlcd_canvas) {
		.pixels = graphic->canvas.pixels,
		.width = graphic->canvas.width,
		.height = graphic->canvas.height,
		.depth = READ_ONCE(graphic->canvas.depth),
	};
}

/* probe.c and sysfs.c */
int stnlcd_graphic_probe(struct stnlcd *lcd);
extern const struct attribute_group stnlcd_graphic_group;

/* draw.c */
void stnlcd_graphic_draw(struct stnlcd *lcd, struct stnlcd_frame *frame);
int stnlcd_graphic_flip(struct stnlcd_graphic *graphic, u32 yoffset);
void stnlcd_graphic_damage_all(struct stnlcd_graphic *graphic);
void stnlcd_graphic_damage(struct stnlcd_graphic *graphic, u32 y, u32 rows);
void stnlcd_graphic_damage_bytes(struct stnlcd_graphic *graphic, size_t offset, size_t len);

/* fbdev.c */
int devm_stnlcd_fb_register(struct stnlcd_graphic *graphic, u32 width_mm, u32 height_mm);

/* mmap.c */
int stnlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma);
void stnlcd_collect_pages(struct stnlcd_graphic *graphic);
void stnlcd_collect_work(struct work_struct *work);
int stnlcd_fb_wait(struct stnlcd_graphic *graphic);

/* console.c */
int stnlcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			unsigned int blue, unsigned int transp, struct fb_info *info);
void stnlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void stnlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *copy);
void stnlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* fsync.c */
int stnlcd_fb_open(struct fb_info *info, int user);

#endif /* STNLCD_GRAPHIC_PANEL_H */
