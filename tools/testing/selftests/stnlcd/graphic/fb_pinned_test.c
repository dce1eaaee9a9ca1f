// SPDX-License-Identifier: GPL-2.0-only
/*
 * A store that the kernel makes through a pinned page of a mapping, as an O_DIRECT
 * read does. It causes no fault, so the driver is not told of it.
 *
 * process_vm_writev() pins its destination before it reads its source. Here the
 * source is a page that userfaultfd holds back, until the driver has collected the
 * destination.
 */
#include <linux/userfaultfd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/uio.h>

#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/stress.h"

static struct uffdio_copy late_page;
static int faults;

static void *hold_page_back(size_t size)
{
	void *page = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct uffdio_api api = { .api = UFFD_API };
	struct uffdio_register area = {
		.range = { (uintptr_t)page, size },
		.mode = UFFDIO_REGISTER_MODE_MISSING,
	};

	faults = syscall(SYS_userfaultfd, 0);
	if (ioctl(faults, UFFDIO_API, &api) || ioctl(faults, UFFDIO_REGISTER, &area))
		die("cannot set userfaultfd up: %m");
	return page;
}

static void collect_and_give_page(struct panel *p)
{
	struct uffd_msg fault;

	if (read(faults, &fault, sizeof(fault)) < 0)
		die("no fault comes: %m");
	panel_sync(p);
	if (ioctl(faults, UFFDIO_COPY, &late_page))
		die("cannot give the page: %m");
}

PANEL_FIXTURE(pinned);

TEST_F(pinned, page_is_shown_by_fsync_and_by_waiting_for_vsync)
{
	struct panel *p = panel_start("s6b0756");
	int fd = panel_fd(p, O_RDWR);
	size_t size = getpagesize();
	struct iovec to = { fb_map(fd), size };

	for (unsigned int round = 0; round < 2; round++) {
		static uint32_t pixels[LCDM_MAX_DOTS];
		struct iovec from = { hold_page_back(size), size };
		size_t dots = size / sizeof(*pixels);
		struct picture pic;
		pid_t giver;

		picture_random(&pic, p, round);
		memset(pic.dots + dots, 0, pic.width * pic.height - dots);
		picture_to_xrgb(&pic, pixels);
		late_page = (struct uffdio_copy){
			.dst = (uintptr_t)from.iov_base, .src = (uintptr_t)pixels, .len = size,
		};

		giver = job_start(collect_and_give_page, p);
		ASSERT_EQ(size, process_vm_writev(getpid(), &from, 1, &to, 1, 0));
		ASSERT_TRUE(job_succeeds(giver));

		/* The store has come too late to be seen in the usual way. */
		sleep_ms(100);
		ASSERT_FALSE(panel_shows(p, &pic));

		ASSERT_EQ(0, round ? ioctl(fd, FBIO_WAITFORVSYNC, &round) : fsync(fd));
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_HARNESS_MAIN
