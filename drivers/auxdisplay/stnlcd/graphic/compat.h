/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences in fbdev between the kernels that the driver builds for.
 */
#ifndef STNLCD_GRAPHIC_COMPAT_H
#define STNLCD_GRAPHIC_COMPAT_H

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/version.h>

/*
 * Before 6.15, deferred I/O ties each page that is faulted in to the device
 * node, but unties only those that were written. The page allocator refuses the
 * others back.
 */
static inline void stnlcd_fb_untie_pages(const u8 *pixels, size_t size)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
	for (size_t offset = 0; offset < size; offset += PAGE_SIZE)
		vmalloc_to_page(pixels + offset)->mapping = NULL;
#endif
}

/* From 6.16, fbdev takes a new framebuffer to be blanked, and says so in sysfs. */
static inline void stnlcd_fb_mark_unblanked(struct fb_info *info)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 16, 0)
	info->blank = FB_BLANK_UNBLANK;
#endif
}

#endif /* STNLCD_GRAPHIC_COMPAT_H */
