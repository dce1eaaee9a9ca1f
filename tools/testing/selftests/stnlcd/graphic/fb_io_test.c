// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes, mappings, fsync and blanking, and what is left of them after an unbind.
 */
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/fb.h"
#include "lib/harness.h"

#define WHITE 0x00ffffff

PANEL_FIXTURE(io);
PANEL_VARIANT(s6b0756, s6b0756, spi, io)
PANEL_VARIANT(s4544a, s4544a, spi, io)

PANEL_FIXTURE(fb);

static bool exits_cleanly(pid_t child)
{
	int status;

	return waitpid(child, &status, 0) == child && !status;
}

/* Draw from a process that exits at once, without a sync, an unmap or a close. */
static bool draw_and_exit(struct panel *p, const struct picture *pic, bool mapped)
{
	uint32_t pixels[LCDM_MAX_DOTS];
	size_t size = picture_to_xrgb(pic, pixels);
	pid_t child = fork();
	int fd;

	if (child)
		return exits_cleanly(child);

	fd = panel_fd(p, O_RDWR);
	if (!mapped)
		_exit(write(fd, pixels, size) != size);
	memcpy(fb_map(fd), pixels, size);
	_exit(0);
}

TEST_F(fb, the_pages_are_as_large_as_the_kernel_should_make_them)
{
	EXPECT_EQ(strcmp(getenv("STNLCD_KERNEL"), "16k") ? 4096 : 16384, getpagesize());
}

TEST_F(io, a_write_across_rows_changes_only_its_own_pixels)
{
	static const uint32_t pixels[] = { WHITE, WHITE };
	struct panel *p = self->panel;
	struct picture pic;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_WRONLY);
	picture_blank(&pic, p);
	for (unsigned int y = 1; y < pic.height; y += 7) {
		unsigned int at = y * pic.width - 1;

		ASSERT_EQ(sizeof(pixels), pwrite(fd, pixels, sizeof(pixels), at * sizeof(*pixels)));
		ASSERT_EQ(0, fsync(fd));
		memset(&pic.dots[at], 1, ARRAY_SIZE(pixels));
		ASSERT_PICTURE(p, &pic);
	}
}

TEST_F(io, a_write_stops_at_the_end_of_the_picture)
{
	static uint8_t white[2 * FB_MAX_BYTES];
	struct panel *p = self->panel;
	struct picture pic;

	memset(white, 0xff, sizeof(white));
	panel_bind(p);
	picture_blank(&pic, p);
	picture_invert(&pic);

	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		int fd = panel_fd(p, O_WRONLY);

		fb_set_depth(p, depth);
		EXPECT_EQ(pic.width * pic.height * depth / 8, write(fd, white, sizeof(white)));
		EXPECT_EQ(-1, write(fd, white, 1));
		EXPECT_EQ(ENOSPC, errno);
		EXPECT_EQ(-1, pwrite(fd, white, 1, INT32_MAX));
		EXPECT_EQ(EFBIG, errno);
		EXPECT_EQ(0, fsync(fd));
		EXPECT_PICTURE(p, &pic);
		close(fd);
	}
}

TEST_F(io, the_glass_follows_the_memory_after_a_write_that_faults)
{
	uint32_t pixels[LCDM_MAX_DOTS];
	struct panel *p = self->panel;
	struct picture pic;
	void *nothing;
	size_t size;

	panel_bind(p);
	picture_random(&pic, p, 1);
	fb_draw(p, &pic);

	size = fb_fix(p).smem_len;
	nothing = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	EXPECT_EQ(-EFAULT, panel_try_write(p, nothing, size));

	ASSERT_EQ(size, file_read_bytes(p->node, pixels, size));
	for (unsigned int i = 0; i < size / sizeof(*pixels); i++)
		pic.dots[i] = !!pixels[i];
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(io, changes_arrive_without_a_sync_or_a_close)
{
	uint32_t pixels[LCDM_MAX_DOTS];
	struct panel *p = self->panel;
	struct picture pic;
	uint32_t *map;
	size_t size;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_RDWR);
	picture_random(&pic, p, 1);
	size = picture_to_xrgb(&pic, pixels);
	ASSERT_EQ(size, write(fd, pixels, size));
	EXPECT_PICTURE_SOON(p, &pic);

	map = fb_map(fd);
	for (unsigned int seed = 2; seed < 5; seed++) {
		picture_random(&pic, p, seed);
		picture_to_xrgb(&pic, map);
		EXPECT_PICTURE_SOON(p, &pic);
	}
}

TEST_F(io, the_first_and_last_pixels_of_each_page_arrive)
{
	unsigned int page = getpagesize() / sizeof(uint32_t);
	struct panel *p = self->panel;
	struct picture pic;
	uint32_t *map;

	panel_bind(p);
	map = fb_map(panel_fd(p, O_RDWR));
	picture_blank(&pic, p);
	for (unsigned int i = 0, dots = pic.width * pic.height; i < dots; i++) {
		if (i % page && (i + 1) % page && i + 1 < dots)
			continue;
		map[i] = WHITE;
		pic.dots[i] = 1;
		ASSERT_EQ(0, msync(map, dots * sizeof(*map), MS_SYNC));
		ASSERT_PICTURE(p, &pic);
	}
}

TEST_F(io, a_mapping_outlives_changes_of_depth)
{
	struct panel *p = self->panel;
	struct picture pic;
	void *map;
	int fd;

	panel_bind(p);
	fb_set_depth(p, 1);
	fd = panel_fd(p, O_RDWR);
	map = fb_map(fd);
	for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
		fb_set_depth(p, depth);
		memset(map, 0x55, fb_fix(p).smem_len);
		picture_random(&pic, p, depth);
		fb_encode(&pic, depth, map);
		EXPECT_EQ(0, fsync(fd));
		EXPECT_PICTURE(p, &pic);
	}
}

TEST_F(io, stores_during_a_flush_are_not_lost)
{
	struct panel *p = self->panel;
	struct picture pic;
	uint64_t seed = 1;
	uint32_t *map;

	panel_bind(p);
	map = fb_map(panel_fd(p, O_RDWR));
	picture_blank(&pic, p);
	for (unsigned int burst = 0; burst < 200; burst++) {
		for (unsigned int i = 0; i < 50; i++) {
			unsigned int at = random_below(&seed, pic.width * pic.height);

			pic.dots[at] ^= 1;
			map[at] ^= WHITE;
		}
		usleep(random_below(&seed, 3000));
	}
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(io, a_program_that_draws_and_exits_keeps_its_frame)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (unsigned int i = 0; i < 4; i++) {
		/* From here on, the program's close is not the last. */
		if (i == 2)
			panel_fd(p, O_RDONLY);
		picture_random(&pic, p, i);
		ASSERT_TRUE(draw_and_exit(p, &pic, i % 2));
		EXPECT_PICTURE_SOON(p, &pic);
	}
}

TEST_F(io, a_thousand_cycles_of_open_write_close_do_not_each_wait)
{
	struct panel *p = self->panel;
	uint8_t pixels[LCDM_MAX_DOTS / 8];
	struct picture pic;
	size_t size;

	panel_bind(p);
	fb_set_depth(p, 1);
	panel_sync(p);
	sim_clear_counters(p);

	picture_random(&pic, p, 1);
	size = fb_encode(&pic, 1, pixels);
	for (unsigned int i = 0; i < 1000; i++) {
		int fd = panel_fd(p, O_WRONLY);

		for (size_t j = 0; j < size; j++)
			pixels[j] ^= 0xff;
		ASSERT_EQ(size, write(fd, pixels, size));
		close(fd);
	}
	EXPECT_PICTURE_SOON(p, &pic);

	/* Each cycle that waited would have sent a whole frame. A slow host sends more. */
	EXPECT_GT(atoi(getenv("STNLCD_ICOUNT")) ? 10 : 500, sim_counter(p, "data") / size);
}

static int try_wait(int fd)
{
	uint32_t output = 0;

	return ioctl(fd, FBIO_WAITFORVSYNC, &output) ? -errno : 0;
}

TEST_F(io, waiting_for_vsync_waits_for_the_glass_and_reports_a_bus_error)
{
	struct panel *p = self->panel;
	struct picture pic;
	void *map;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_RDWR);
	map = fb_map(fd);
	picture_random(&pic, p, 1);
	picture_to_xrgb(&pic, map);
	EXPECT_EQ(0, try_wait(fd));
	EXPECT_PICTURE(p, &pic);

	sim_fail_from(p, "spi", 1, 0);
	picture_random(&pic, p, 2);
	picture_to_xrgb(&pic, map);
	EXPECT_EQ(-EIO, try_wait(fd));

	sim_repair(p);
	EXPECT_EQ(0, try_wait(fd));
	EXPECT_PICTURE(p, &pic);

	panel_unbind(p);
	EXPECT_EQ(-ENODEV, try_wait(fd));
}

TEST_F(io, fsync_reports_a_bus_error_on_any_descriptor)
{
	uint32_t pixels[LCDM_MAX_DOTS];
	struct panel *p = self->panel;
	struct picture pic;
	void *map;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_RDWR);
	map = fb_map(fd);
	ASSERT_EQ(0, fsync(fd));

	sim_fail_from(p, "spi", 1, 0);
	picture_random(&pic, p, 1);
	EXPECT_EQ(-EIO, panel_try_write(p, pixels, picture_to_xrgb(&pic, pixels)));
	EXPECT_EQ(-EIO, panel_try_sync(p));
	picture_random(&pic, p, 2);
	EXPECT_EQ(-1, msync(map, picture_to_xrgb(&pic, map), MS_SYNC));
	EXPECT_EQ(EIO, errno);

	sim_repair(p);
	EXPECT_EQ(0, fsync(fd));
	EXPECT_PICTURE(p, &pic);
}

TEST_F(io, blanking_darkens_the_glass_and_keeps_what_is_drawn)
{
	struct panel *p = self->panel;
	struct picture pic;

	panel_bind(p);
	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		fb_blank(p, level);
		picture_random(&pic, p, level);
		fb_draw(p, &pic);
		EXPECT_STREQ(level == FB_BLANK_NORMAL ? "off" : "sleep", panel_state(p));

		fb_blank(p, FB_BLANK_UNBLANK);
		EXPECT_PICTURE_SOON(p, &pic);
	}

	EXPECT_EQ(-EINVAL, fb_try_ioctl(p, FBIOBLANK, (void *)(FB_BLANK_POWERDOWN + 1L)));
	EXPECT_EQ(-EINVAL, panel_try_set(p, "graphics/fb0/blank", "4294967295"));
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(fb, a_new_mapping_is_zero_to_the_end_of_its_last_page)
{
	struct panel *p = panel_open("small");

	/* Later rounds are likely to get the memory that earlier ones soiled. */
	for (unsigned int round = 0; round < 4; round++) {
		size_t size, zeroes = 0;
		uint8_t *map;
		int fd;

		panel_bind(p);
		size = (fb_fix(p).smem_len + getpagesize() - 1) & -getpagesize();
		fd = panel_fd(p, O_RDWR);
		map = fb_map(fd);
		while (zeroes < size && !map[zeroes])
			zeroes++;
		EXPECT_EQ(size, zeroes);

		memset(map, 0xff, size);
		munmap(map, size);
		close(fd);
		panel_unbind(p);
	}
}

/* The kernel reports a page that is freed while still tied to the device node. */
TEST_F(fb, pages_that_were_only_read_are_freed_cleanly)
{
	struct panel *p = panel_start("s6b0756");
	int fd = panel_fd(p, O_RDWR);
	uint32_t *map = fb_map(fd);

	EXPECT_EQ(0, map[0]);
	munmap(map, fb_fix(p).smem_len);
	close(fd);
	panel_unbind(p);
	EXPECT_EQ(0, log_count("Bad page"));
}

TEST_F(io, files_and_mappings_outlive_an_unbind_and_reach_nothing)
{
	struct panel *p = self->panel;
	struct fb_var_screeninfo var;
	struct picture pic;
	size_t size;
	void *map;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_RDWR);
	map = fb_map(fd);
	picture_random(&pic, p, 1);
	size = picture_to_xrgb(&pic, map);
	panel_unbind(p);
	EXPECT_STREQ("sleep", panel_state(p));

	/* The old descriptor must not reach the new framebuffer of the same number. */
	panel_bind(p);
	fb_draw(p, &pic);
	memset(map, 0xff, size);
	EXPECT_EQ(ENODEV, fsync(fd) ? errno : 0);
	EXPECT_EQ(ENODEV, write(fd, "", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(fd, &var, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, ioctl(fd, FBIOGET_VSCREENINFO, &var) ? errno : 0);
	EXPECT_EQ(ENODEV, mmap(NULL, size, PROT_READ, MAP_SHARED, fd, 0) == MAP_FAILED ? errno : 0);

	close(fd);
	sleep_ms(50);
	memset(map, 0x80, size);
	munmap(map, size);
	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(fb, closed_files_leave_the_module_free_to_unload)
{
	const char *before = file_read("/sys/module/stnlcd/refcnt");
	struct panel *p = panel_start("s6b0756");
	int fd = panel_fd(p, O_RDWR);
	int copy = dup(fd);

	panel_sync(p);
	panel_unbind(p);
	close(fd);
	EXPECT_STRNE(before, file_read("/sys/module/stnlcd/refcnt"));
	close(copy);
	EXPECT_STREQ(before, file_read("/sys/module/stnlcd/refcnt"));
}

TEST_F(io, changes_of_depth_race_with_writers_and_flushes)
{
	static uint8_t white[FB_MAX_BYTES];
	struct panel *p = self->panel;
	struct picture pic;
	pid_t writer;

	memset(white, 0xff, sizeof(white));
	panel_bind(p);
	writer = fork();
	if (!writer) {
		size_t size = fb_fix(p).smem_len;
		int fd = panel_fd(p, O_RDWR);
		void *map = fb_map(fd);

		for (unsigned int i = 0; i < 40; i++) {
			memset(map, i * 37, size);
			if (pwrite(fd, white, size / 2, 0) <= 0 || fsync(fd))
				_exit(1);
		}
		_exit(0);
	}

	for (unsigned int i = 0; i < 40; i++) {
		for (unsigned int depth = 32; depth; depth = fb_next_depth(depth)) {
			fb_set_depth(p, depth);
			sleep_ms(1);
		}
	}
	ASSERT_TRUE(exits_cleanly(writer));

	fb_set_depth(p, 16);
	picture_blank(&pic, p);
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_HARNESS_MAIN
