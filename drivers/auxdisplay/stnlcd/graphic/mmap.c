// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mapping the canvas into user space, and turning stores to it into damage.
 *
 * A store to a clean page faults, and makes the page dirty. One LCD frame later its
 * rows are marked as damaged, and it is unmapped so that the next store faults again.
 *
 * fbdev's deferred I/O does the same, but for only one device node. Each node has
 * its own address space, and a container may create a second node. Deferred I/O
 * remembers the one that was last opened (before 6.15, last faulted on), and takes no
 * reference. It misses stores through the other node, and may use a deleted one.
 *
 * Here a dirty page is writable through just one address space, which
 * &stnlcd_graphic.writers names. The page's lock guards that entry. Every close
 * collects the dirty pages, so no entry outlives its node.
 */

#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/pagemap.h>

#include "panel.h"

static struct page *canvas_page(struct stnlcd_graphic *graphic, pgoff_t index)
{
	return vmalloc_to_page(graphic->canvas.pixels + index * PAGE_SIZE);
}

/* The caller holds the page lock. A @writer of NULL marks the page as clean. */
static void set_writer(struct stnlcd_graphic *graphic, pgoff_t index, struct address_space *writer)
{
	struct address_space *old = graphic->writers[index];

	if (old && old != writer)
		unmap_mapping_pages(old, index, 1, false);
	graphic->writers[index] = writer;
}

static vm_fault_t stnlcd_vm_fault(struct vm_fault *vmf)
{
	struct stnlcd_graphic *graphic = vmf->vma->vm_private_data;

	if (vmf->pgoff >= READ_ONCE(graphic->nr_mappable))
		return VM_FAULT_SIGBUS;

	vmf->page = canvas_page(graphic, vmf->pgoff);
	get_page(vmf->page);
	return 0;
}

static vm_fault_t stnlcd_vm_page_mkwrite(struct vm_fault *vmf)
{
	struct stnlcd_graphic *graphic = vmf->vma->vm_private_data;
	unsigned long delay = max(graphic->lcd->ctrl.frame_us / jiffies_to_usecs(1), 1U);

	/* The page stays locked until it is writable, so it cannot be collected too early. */
	lock_page(vmf->page);
	WRITE_ONCE(graphic->mmap_written, true);
	set_writer(graphic, vmf->pgoff, vmf->vma->vm_file->f_mapping);
	schedule_delayed_work(&graphic->collect_work, delay);
	return VM_FAULT_LOCKED;
}

static const struct vm_operations_struct stnlcd_vm_ops = {
	.fault = stnlcd_vm_fault,
	.page_mkwrite = stnlcd_vm_page_mkwrite,
};

int stnlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct stnlcd_graphic *graphic = info->par;

	WRITE_ONCE(graphic->map_size, vma->vm_end - vma->vm_start);
	vm_flags_set(vma, VM_DONTEXPAND | VM_DONTDUMP);
	vma->vm_ops = &stnlcd_vm_ops;
	vma->vm_private_data = graphic;
	return 0;
}

/* Turn all dirty pages into damage. This may sleep, but it does not wait for the bus. */
void stnlcd_collect_pages(struct stnlcd_graphic *graphic)
{
	for (pgoff_t index = 0; index < READ_ONCE(graphic->nr_mappable); index++) {
		struct page *page = canvas_page(graphic, index);

		lock_page(page);
		if (graphic->writers[index]) {
			set_writer(graphic, index, NULL);
			stnlcd_graphic_damage_bytes(graphic, index * PAGE_SIZE, PAGE_SIZE);
		}
		unlock_page(page);
	}
}

void stnlcd_collect_work(struct work_struct *work)
{
	struct stnlcd_graphic *graphic =
		container_of(to_delayed_work(work), struct stnlcd_graphic, collect_work);

	stnlcd_collect_pages(graphic);

	/* The work was already delayed by one LCD frame, so the flush need not wait again. */
	if (atomic_read(&graphic->damage))
		stnlcd_flush_now(graphic->lcd);
}

/* Wait until the display shows all that has been drawn. Errors are those of stnlcd_sync(). */
int stnlcd_fb_wait(struct stnlcd_graphic *graphic)
{
	stnlcd_collect_pages(graphic);

	/* A page that the kernel has pinned, as for O_DIRECT, can change without a fault. */
	if (READ_ONCE(graphic->mmap_written))
		stnlcd_graphic_damage_all(graphic);

	return stnlcd_sync(graphic->lcd);
}
