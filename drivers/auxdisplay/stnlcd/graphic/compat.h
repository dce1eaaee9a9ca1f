/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences in fbdev between the kernels that the driver builds for.
 */
#ifndef STNLCD_GRAPHIC_COMPAT_H
#define STNLCD_GRAPHIC_COMPAT_H

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/rmap.h>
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

/*
 * From 6.15, deferred I/O write-protects a page without waiting for the fault
 * that holds its lock. If that fault ends later, the page stays writable and no
 * store to it is ever seen again. So wait, and protect it once more.
 */
static inline void stnlcd_fb_protect_page(struct address_space *mapping,
					  const struct fb_deferred_io_pageref *pageref)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 15, 0) && defined(CONFIG_MMU)
	lock_page(pageref->page);
	mapping_wrprotect_range(mapping, pageref->offset >> PAGE_SHIFT,
				page_to_pfn(pageref->page), 1);
	unlock_page(pageref->page);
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
