// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer's second page, and flipping to it.
 */
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/controls.h"
#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/traffic.h"

PANEL_FIXTURE(mounted);
NAMED_VARIANT(mounted, upright);
NAMED_VARIANT(mounted, turned_90);
NAMED_VARIANT(mounted, turned_180);
NAMED_VARIANT(mounted, turned_270);

PANEL_FIXTURE(pages);

static void set_pages(struct panel *p, unsigned int pages)
{
	struct fb_var_screeninfo var = fb_var(p);

	var.yres_virtual = pages * var.yres;
	if (fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var) || var.yres_virtual != pages * var.yres)
		die("%s refuses to have %u pages", p->name, pages);
}

static int try_pan(struct panel *p, unsigned int yoffset)
{
	struct fb_var_screeninfo var = { .yoffset = yoffset };

	return fb_try_ioctl(p, FBIOPAN_DISPLAY, &var);
}

/* Make a picture of the framebuffer's size, which a rotation swaps. */
static void random_page(struct picture *pic, struct panel *p, uint64_t seed)
{
	picture_random(pic, p, seed);
	pic->width = fb_var(p).xres;
	pic->height = fb_var(p).yres;
}

static long bytes_readable(struct panel *p)
{
	static uint8_t back[2 * FB_MAX_BYTES + 1];

	return file_read_bytes(p->node, back, sizeof(back));
}

TEST_F(mounted, flips_between_two_pictures_at_each_depth)
{
	struct panel *p = self->panel;
	struct picture pic[2], glass[2];
	uint32_t pixels[LCDM_MAX_DOTS];

	panel_bind(p);
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		int fd = panel_fd(p, O_RDWR);
		size_t size;
		uint8_t *map;

		/* With one page, fb_geometry has checked what the glass makes of a picture. */
		fb_set_depth(p, depth);
		for (int i = 0; i < 2; i++) {
			random_page(&pic[i], p, 2 * depth + i);
			fb_draw(p, &pic[i]);
			picture_of_glass(&glass[i], p);
		}
		ASSERT_FALSE(panel_shows(p, &glass[0]));

		set_pages(p, 2);
		sim_clear_counters(p);
		size = fb_encode(&pic[0], depth, pixels);
		ASSERT_EQ(size, pwrite(fd, pixels, size, size));
		panel_sync(p);
		EXPECT_EQ(0, sim_counter(p, "bytes"));
		ASSERT_EQ(0, try_pan(p, pic[0].height));
		EXPECT_PICTURE_SOON(p, &glass[0]);

		/* Now the first page is hidden, and a store to the second shows. */
		map = fb_map(fd);
		panel_sync(p);
		sim_clear_counters(p);
		fb_encode(&pic[0], depth, map);
		panel_sync(p);
		EXPECT_EQ(0, sim_counter(p, "bytes"));
		fb_encode(&pic[1], depth, map + size);
		EXPECT_PICTURE_SOON(p, &glass[1]);

		munmap(map, fb_fix(p).smem_len);
		close(fd);
		set_pages(p, 1);
		EXPECT_EQ(0, fb_var(p).yoffset);
		EXPECT_PICTURE_SOON(p, &glass[0]);
	}
}

static void store_in_the_second_page(struct panel *p)
{
	size_t size = 2 * p->glass.width * p->glass.height * sizeof(uint32_t);
	uint8_t *map = mmap(NULL, size, PROT_WRITE, MAP_SHARED, panel_fd(p, O_RDWR), 0);

	if (map == MAP_FAILED)
		die("cannot map the framebuffer: %m");
	map[size - 1] = 0;
}

TEST_F(pages, the_second_is_not_there_until_a_program_asks)
{
	struct panel *p = panel_start("upright");
	const long size = 96 * 64 * 4;
	int fd = panel_fd(p, O_RDWR), status;

	waitpid(job_start(store_in_the_second_page, p), &status, 0);
	EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGBUS);

	for (unsigned int round = 0; round < 3; round++) {
		unsigned int pages = 1 + round % 2;

		if (round)
			set_pages(p, pages);
		EXPECT_EQ(pages * 64, fb_var(p).yres_virtual);
		EXPECT_EQ(pages * size, fb_fix(p).smem_len);
		EXPECT_EQ(pages * size, bytes_readable(p));
		EXPECT_EQ(1, pwrite(fd, "\0\0", 2, pages * size - 1));
		EXPECT_EQ(pages == 2 ? 0 : -EINVAL, try_pan(p, 64));
		EXPECT_EQ(-EINVAL, try_pan(p, 65));
	}

	/* A program that still has the second page mapped is not killed for it. */
	EXPECT_TRUE(job_succeeds(job_start(store_in_the_second_page, p)));
}

TEST_F(pages, a_flip_sends_only_the_difference)
{
	struct panel *p = panel_start("upright");
	int fd = panel_fd(p, O_RDWR);
	struct picture pic;
	uint8_t *map;
	size_t size;

	set_pages(p, 2);
	map = fb_map(fd);
	picture_random(&pic, p, 1);
	size = fb_encode(&pic, 32, map);
	pic.dots[1000] ^= 1;
	fb_encode(&pic, 32, map + size);
	panel_sync(p);

	sim_clear_counters(p);
	ASSERT_EQ(0, try_pan(p, 64));
	ASSERT_EQ(0, ioctl(fd, FBIO_WAITFORVSYNC, NULL));
	EXPECT_PICTURE(p, &pic);
	EXPECT_EQ(1, sim_counter(p, "data"));

	/* The hidden page wakes nothing either. */
	sleep_ms(100);
	wakeups_begin();
	ASSERT_EQ(4, pwrite(fd, "\xff\xff\xff\xff", 4, 0));
	sleep_ms(100);
	EXPECT_EQ(0, wakeups_end());
}

TEST_F(pages, any_row_can_be_the_first)
{
	struct panel *p = panel_start("upright");
	struct fb_var_screeninfo var = fb_var(p);
	struct picture pic;

	picture_random(&pic, p, 1);
	fb_draw(p, &pic);
	var.yres_virtual = 65;
	var.yoffset = 13;
	ASSERT_EQ(0, fb_try_ioctl(p, FBIOPUT_VSCREENINFO, &var));
	EXPECT_EQ(128, var.yres_virtual);
	picture_scroll(&pic, 13);
	EXPECT_PICTURE_SOON(p, &pic);

	ASSERT_EQ(4, pwrite(panel_fd(p, O_RDWR), "\xff\xff\xff\xff", 4, (13 + 63) * 96 * 4));
	pic.dots[63 * 96] = 1;
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(pages, a_new_depth_clears_both)
{
	struct panel *p = panel_start("upright");
	struct picture pic;

	fb_set_depth(p, 16);
	set_pages(p, 2);
	memset(fb_map(panel_fd(p, O_RDWR)), 0xff, fb_fix(p).smem_len);
	fb_set_depth(p, 32);
	ASSERT_EQ(0, try_pan(p, 64));
	panel_sync(p);
	picture_blank(&pic, p);
	EXPECT_PICTURE(p, &pic);
}

/* The hidden page is all white for a while in each round, and the shown one never. */
TEST_F(pages, a_half_drawn_one_never_shows)
{
	struct panel *p = panel_start("upright");
	const size_t size = 96 * 64 * 4;
	uint8_t *map;

	set_pages(p, 2);
	map = fb_map(panel_fd(p, O_RDWR));
	sim_clear_counters(p);
	for (unsigned int round = 1; round < 40; round++) {
		memset(map + round % 2 * size, 0xff, size);
		sleep_ms(round);
		memset(map + round % 2 * size, 0, size);
		ASSERT_EQ(0, try_pan(p, round % 2 * 64));
	}
	panel_sync(p);
	EXPECT_EQ(0, sim_counter(p, "data"));
}

TEST_F(pages, the_console_takes_the_glass_back)
{
	struct panel *p = console_start("upright");
	struct picture pic;

	console_print("console");
	set_pages(p, 2);
	ASSERT_EQ(0, try_pan(p, 64));
	picture_blank(&pic, p);
	EXPECT_PICTURE_SOON(p, &pic);

	ASSERT_EQ(0, system("chvt 2 && chvt 1"));
	EXPECT_TRUE(console_shows(p, "console"));
}

TEST_HARNESS_MAIN
