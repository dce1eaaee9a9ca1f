// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device: pixel formats, panning, write(), blanking and registration.
 */

#include <linux/console.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/pfn.h>
#include <linux/string.h>

#include "panel.h"

/* Each colour is given as an offset and a length, in bits. */
struct stnlcd_format {
	u32 depth;
	u32 grayscale;
	struct fb_bitfield red;
	struct fb_bitfield green;
	struct fb_bitfield blue;
};

static const struct stnlcd_format stnlcd_formats[] = {
	{  1, 0, {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, 1, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, 0, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, 0, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

/* Fill in the first format that has at least @depth bits per pixel. */
static int set_format(struct fb_var_screeninfo *var, u32 depth)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(stnlcd_formats); i++) {
		const struct stnlcd_format *format = &stnlcd_formats[i];

		if (format->depth < depth)
			continue;

		var->bits_per_pixel = format->depth;
		var->grayscale = format->grayscale;
		var->red = format->red;
		var->green = format->green;
		var->blue = format->blue;
		return 0;
	}

	return -EINVAL;
}

/* Describe the canvas at its present depth, with as many pictures as @info has. */
static void set_layout(struct fb_info *info, struct stnlcd_graphic *graphic)
{
	const struct stnlcd_canvas *canvas = &graphic->canvas;
	u32 rows = info->var.yres_virtual;

	info->fix.visual = canvas->depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = stnlcd_canvas_pitch(canvas);
	info->fix.smem_len = canvas->width * rows * STNLCD_MAX_DEPTH / BITS_PER_BYTE;
	info->screen_size = info->fix.line_length * rows;

	/* Mappings of the second picture must stay valid when fbcon goes back to one. */
	WRITE_ONCE(graphic->nr_mappable, umax(graphic->nr_mappable, PFN_UP(info->fix.smem_len)));
}

/*
 * SDL 1.2 maps the memory before it asks for a second page, and would then draw past the
 * end of its mapping. If the request is refused, it falls back to one page. It is
 * recognised by the lengths of the colour fields, which it leaves at zero.
 */
static bool would_overrun(const struct fb_var_screeninfo *asked, const struct fb_info *info,
			  const struct fb_var_screeninfo *var)
{
	const struct stnlcd_graphic *graphic = info->par;
	size_t map_size = READ_ONCE(graphic->map_size);

	return !asked->red.length && !asked->green.length && !asked->blue.length &&
	       var->yres_virtual > var->yres && map_size &&
	       map_size < var->xres * var->yres_virtual * var->bits_per_pixel / BITS_PER_BYTE;
}

/*
 * fbdev's rule is to round up what is too small, and to refuse what is too large. With
 * FB_ACTIVATE_TEST, a size that is too large is answered with the panel's size instead,
 * because that is how SDL 1.2 finds the size.
 */
static int stnlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	bool is_test = (var->activate & FB_ACTIVATE_MASK) == FB_ACTIVATE_TEST;
	const struct fb_var_screeninfo asked = *var;
	u32 height = info->var.yres;

	if (!is_test && (max(asked.xres, asked.xres_virtual) > info->var.xres ||
			 asked.yres > height || asked.yres_virtual > STNLCD_MAX_PICTURES * height))
		return -EINVAL;

	*var = info->var;
	var->activate = asked.activate;
	var->vmode &= ~FB_VMODE_YWRAP;
	var->yres_virtual = height;
	if (asked.yres_virtual > max(asked.yres, height))
		var->yres_virtual *= STNLCD_MAX_PICTURES;
	var->yoffset = min(asked.yoffset, var->yres_virtual - height);

	if (set_format(var, asked.bits_per_pixel) || would_overrun(&asked, info, var))
		return -EINVAL;

	return 0;
}

static void change_depth(struct stnlcd_graphic *graphic, u32 depth)
{
	/* The old pixels mean nothing at the new depth, but zero is black at every depth. */
	memset(graphic->canvas.pixels, 0, graphic->nr_mappable * PAGE_SIZE);
	/* A flush that sees the new depth must see no old pixel. */
	smp_wmb();
	WRITE_ONCE(graphic->canvas.depth, depth);
	/* A flush that sees a new pixel must see the new depth. */
	smp_wmb();

	stnlcd_graphic_damage_all(graphic);
}

/* fb_set_var() pans to the new offset after this returns. */
static int stnlcd_fb_set_par(struct fb_info *info)
{
	struct stnlcd_graphic *graphic = info->par;

	if (graphic->canvas.depth != info->var.bits_per_pixel)
		change_depth(graphic, info->var.bits_per_pixel);

	set_layout(info, graphic);
	return 0;
}

/* fb_pan_display() has already checked the offset. */
static int stnlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return stnlcd_graphic_flip(info->par, var->yoffset);
}

static int stnlcd_fb_blank(int level, struct fb_info *info)
{
	struct stnlcd_graphic *graphic = info->par;

	if (level < FB_BLANK_UNBLANK)
		return -EINVAL;

	/* fbcon follows a deeper blank with FB_BLANK_NORMAL, which must not wake the chip. */
	if (level == FB_BLANK_UNBLANK)
		graphic->blank = STNLCD_ON;
	else if (level != FB_BLANK_NORMAL)
		graphic->blank = STNLCD_SLEEP;
	else if (graphic->blank == STNLCD_ON)
		graphic->blank = STNLCD_OFF;

	stnlcd_set_blank(graphic->lcd, graphic->blank);
	return 0;
}

static ssize_t stnlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	size_t offset = *ppos;
	ssize_t ret;

	ret = fb_sys_write(info, buf, count, ppos);

	/* copy_from_user() zeroes what it cannot copy, so even a failed write is damage. */
	stnlcd_graphic_damage_bytes(info->par, offset, count);
	return ret;
}

/* FBIO_WAITFORVSYNC's argument selects an output. There is only one, so it is ignored. */
static int stnlcd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	return cmd == FBIO_WAITFORVSYNC ? stnlcd_fb_wait(info->par) : -ENOTTY;
}

static int stnlcd_fb_release(struct fb_info *info, int user)
{
	struct stnlcd_graphic *graphic = info->par;

	if (!user)
		return 0;

	WRITE_ONCE(graphic->map_size, 0);
	stnlcd_collect_pages(graphic);
	if (atomic_read(&graphic->damage))
		stnlcd_flush_now(graphic->lcd);
	return 0;
}

static void free_info(struct fb_info *info)
{
	fb_dealloc_cmap(&info->cmap);
	framebuffer_release(info);
}

/* fbdev calls this once the device is unregistered and its last file and mapping are gone. */
static void stnlcd_fb_destroy(struct fb_info *info)
{
	struct stnlcd_graphic *graphic = info->par;

	cancel_delayed_work_sync(&graphic->collect_work);
	free_info(info);
	stnlcd_put(graphic->lcd);
}

static const struct fb_ops stnlcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = PTR_IF(IS_ENABLED(CONFIG_STNLCD_FB_FSYNC), stnlcd_fb_open),
	.fb_release = stnlcd_fb_release,
	.fb_read = fb_sys_read,
	.fb_write = stnlcd_fb_write,
	.fb_mmap = stnlcd_fb_mmap,
	.fb_ioctl = stnlcd_fb_ioctl,
	.fb_compat_ioctl = stnlcd_fb_ioctl,
	.fb_check_var = stnlcd_fb_check_var,
	.fb_set_par = stnlcd_fb_set_par,
	.fb_pan_display = stnlcd_fb_pan_display,
	.fb_blank = stnlcd_fb_blank,
	.fb_setcolreg = stnlcd_fb_setcolreg,
	.fb_fillrect = stnlcd_fb_fillrect,
	.fb_copyarea = stnlcd_fb_copyarea,
	.fb_imageblit = stnlcd_fb_imageblit,
	.fb_destroy = stnlcd_fb_destroy,
};

static void init_info(struct fb_info *info, struct stnlcd_graphic *graphic)
{
	const struct stnlcd_canvas *canvas = &graphic->canvas;

	info->par = graphic;
	info->fbops = &stnlcd_fb_ops;
	info->flags = FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->screen_buffer = (char *)canvas->pixels;
	/* The core restores the picture after a suspend. */
	info->skip_vt_switch = true;

	strscpy(info->fix.id, graphic->lcd->label);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;

	info->var.xres = canvas->width;
	info->var.yres = canvas->height;
	info->var.xres_virtual = canvas->width;
	info->var.yres_virtual = canvas->height;
	set_format(&info->var, canvas->depth);
	set_layout(info, graphic);

	/* Without this smaller buffer, fbdev would allocate one of 8 KiB. */
	info->pixmap.addr = graphic->pixmap;
	info->pixmap.size = sizeof(graphic->pixmap);
	info->pixmap.buf_align = 1;
	info->pixmap.scan_align = 1;
	info->pixmap.flags = FB_PIXMAP_SYSTEM;
}

/*
 * The backlight core treats a new framebuffer as blanked, and turns a backlight off when
 * its count of unblanked framebuffers falls to zero. It must therefore count this one.
 */
static void announce_unblanked(struct stnlcd_graphic *graphic, struct fb_info *info)
{
	console_lock();
	lock_fb_info(info);
	if (graphic->blank == STNLCD_ON)
		fb_blank(info, FB_BLANK_UNBLANK);
	unlock_fb_info(info);
	console_unlock();
}

static void stnlcd_fb_unregister(void *info)
{
	unregister_framebuffer(info);
}

/* The framebuffer stays registered until unbind. A size of 0 mm means that it is unknown. */
int devm_stnlcd_fb_register(struct stnlcd_graphic *graphic, u32 width_mm, u32 height_mm)
{
	struct device *dev = graphic->lcd->ctrl.dev;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(0, dev);
	if (!info)
		return -ENOMEM;

	init_info(info, graphic);
	info->var.width = width_mm;
	info->var.height = height_mm;

	ret = fb_alloc_cmap(&info->cmap, STNLCD_CONSOLE_COLOURS, 0);
	if (!ret)
		ret = fb_set_cmap(&info->cmap, info);
	if (ret) {
		free_info(info);
		return ret;
	}

	stnlcd_get(graphic->lcd);
	ret = register_framebuffer(info);
	/*
	 * register_framebuffer() succeeds even if it cannot create the device node. It can
	 * also fail after registering, if fbcon fails, and the reference count shows that.
	 */
	if (!ret && !info->dev)
		ret = -ENOMEM;
	if (ret) {
		if (refcount_read(&info->count))
			unregister_framebuffer(info);
		else
			stnlcd_fb_destroy(info);
		return dev_err_probe(dev, ret, "cannot register the framebuffer\n");
	}

	announce_unblanked(graphic, info);

	ret = devm_add_action_or_reset(dev, stnlcd_fb_unregister, info);
	if (ret)
		return ret;

	stnlcd_log_ready(graphic->lcd, info->var.xres, info->var.yres, dev_name(info->dev));
	return 0;
}
