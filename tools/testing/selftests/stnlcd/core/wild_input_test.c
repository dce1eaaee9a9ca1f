// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever a program does, the chip's rules hold and the panel works
 * afterwards. Nor does a program get at anything that is not its own.
 */
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/terminal.h"

#define TEST_SECONDS	600
#define MEGABYTE	(1024 * 1024)

static uint64_t seed = 1;

PANEL_FIXTURE(text);
NAMED_VARIANT(text, s6a0072);
NAMED_VARIANT(text, s6a0090);
NAMED_VARIANT(text, s6a0093);
NAMED_VARIANT(text, drawn);
NAMED_VARIANT(text, ks0066);

/* Plain random bytes hardly ever make an escape, so every other chunk has help. */
static void fill(char *chunk, size_t len, bool escapes)
{
	static const char alphabet[] = "DdCcBb+-*FfNnlrLRkxyG0123456789;;HJ\n\r\b\t\xc3\xa9";

	for (size_t i = 0; i < len; i++) {
		uint32_t random = random_next(&seed);

		chunk[i] = random;
		if (!escapes || !(random & 0x300))
			continue;

		chunk[i] = alphabet[(random >> 16) % (sizeof(alphabet) - 1)];
		if (!(random & 0x1c00) && i + 3 < len) {
			memcpy(chunk + i, "\e[L", 3);
			i += 2;
		}
	}
}

TEST_F_TIMEOUT(text, survives_a_megabyte_of_random_bytes, TEST_SECONDS)
{
	static const char *const encodings[] = { "auto", "raw", "latin1", "text" };
	static const char *const overflows[] = { "clip", "wrap", "marquee" };
	struct panel *p = self->panel;
	char chunk[16384];
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_WRONLY);
	for (size_t done = 0, len, i = 0; done < MEGABYTE; done += len, i++) {
		len = 1 + random_below(&seed, sizeof(chunk));
		fill(chunk, len, i % 2);
		panel_set(p, "encoding", ONE_OF(&seed, encodings));
		panel_set(p, "overflow", ONE_OF(&seed, overflows));
		ASSERT_EQ(len, write(fd, chunk, len));
		ASSERT_EQ(0, fsync(fd));
		terminal_write(p, chunk, len / 8);
	}

	EXPECT_EQ(EFAULT, write(fd, (void *)seed, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENOTTY, ioctl(fd, FBIOBLANK, 1) ? errno : 0);
	close(fd);

	panel_set(p, "overflow", "clip");
	panel_tidy(p);
	EXPECT_TRUE(panel_works(p, 1));
}

PANEL_FIXTURE(graphic);
NAMED_VARIANT(graphic, s6b0756);
NAMED_VARIANT(graphic, s4544a);

static uint32_t wild_number(void)
{
	static const uint32_t edges[] = {
		0, 1, 2, 7, 8, 15, 16, 17, 24, 32, 33, 64, 96, 255, 256, 65536,
		INT_MAX, INT_MIN, -1,
	};

	return random_below(&seed, 4) ? ONE_OF(&seed, edges) : random_next(&seed);
}

/* A valid request with a few wild fields gets further than one that is all wild. */
static int wild_mode(int fd, unsigned long request)
{
	union {
		struct fb_var_screeninfo var;
		uint32_t fields[sizeof(struct fb_var_screeninfo) / sizeof(uint32_t)];
	} mode;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &mode.var))
		die("cannot get the mode: %m");
	for (int i = random_below(&seed, 6); i >= 0; i--)
		ONE_OF(&seed, mode.fields) = wild_number();
	if (random_below(&seed, 2))
		mode.var.bits_per_pixel = wild_number();

	return ioctl(fd, request, &mode.var);
}

/* Return: what the call did, which may be to succeed. */
static long wild_call(int fd)
{
	static uint16_t junk[4096];
	struct fb_cmap cmap = { .red = junk, .green = junk + 1, .blue = junk + 2 };

	cmap.start = wild_number();
	cmap.len = wild_number() % 512;
	ONE_OF(&seed, junk) = random_next(&seed);

	switch (random_below(&seed, 8)) {
	case 0:
	case 1:
		return wild_mode(fd, FBIOPUT_VSCREENINFO);
	case 2:
		return wild_mode(fd, FBIOPAN_DISPLAY);
	case 3:
		return ioctl(fd, FBIOBLANK, (long)(int)wild_number());
	case 4:
		return ioctl(fd, random_below(&seed, 2) ? FBIOPUTCMAP : FBIOGETCMAP, &cmap);
	case 5:
		return ioctl(fd, FBIOGET_VSCREENINFO + random_below(&seed, 0x30),
			     (long)wild_number());
	case 6:
		return pwrite(fd, junk, wild_number() % sizeof(junk), wild_number());
	default:
		return pread(fd, junk, wild_number() % sizeof(junk), wild_number());
	}
}

TEST_F_TIMEOUT(graphic, survives_wild_calls, TEST_SECONDS)
{
	struct panel *p = self->panel;
	unsigned int refused = 0, calls = 400;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_RDWR);
	for (unsigned int i = 0; i < calls; i++) {
		refused += wild_call(fd) < 0;
		if (i % 20 == 0)
			ASSERT_EQ(0, fsync(fd));
	}
	close(fd);
	EXPECT_LT(calls / 10, refused);
	EXPECT_LT(calls / 10, calls - refused);

	panel_tidy(p);
	EXPECT_TRUE(panel_works(p, 1));
}

/* The pages that are freed last are the first to be handed out again. */
static void soil_free_memory(void)
{
	char *pages = mmap(NULL, 4 * MEGABYTE, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	if (pages == MAP_FAILED)
		die("cannot map memory: %m");
	memset(pages, 0xff, 4 * MEGABYTE);
	munmap(pages, 4 * MEGABYTE);
}

static bool is_zero(const char *bytes, size_t len)
{
	return !bytes[0] && !memcmp(bytes, bytes + 1, len - 1);
}

TEST_F(graphic, shows_no_memory_that_was_used_before)
{
	size_t page = getpagesize(), mapped;
	struct panel *p = self->panel;
	struct fb_fix_screeninfo fix;
	static char bytes[MEGABYTE];
	struct picture pic;
	char *pixels;
	int fd;

	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
	panel_unbind(p);
	soil_free_memory();
	panel_bind(p);

	picture_blank(&pic, p);
	EXPECT_PICTURE(p, &pic);

	fd = panel_fd(p, O_RDWR);
	ASSERT_EQ(0, ioctl(fd, FBIOGET_FSCREENINFO, &fix));
	EXPECT_EQ(0, fix.smem_start);
	ASSERT_EQ(fix.smem_len, read(fd, bytes, sizeof(bytes)));
	EXPECT_TRUE(is_zero(bytes, fix.smem_len));

	/* The rest of the last page is zero too, and there is no page after it. */
	mapped = (fix.smem_len + page - 1) / page * page;
	pixels = mmap(NULL, mapped + page, PROT_READ, MAP_SHARED, fd, 0);
	ASSERT_NE(MAP_FAILED, pixels);
	EXPECT_TRUE(is_zero(pixels, mapped));
	EXPECT_EQ(EFAULT, pwrite(fd, pixels + mapped, 1, 0) < 0 ? errno : 0);

	panel_sync(p);
	EXPECT_PICTURE(p, &pic);
}

TEST_F(text, shows_no_memory_that_was_used_before)
{
	struct panel *p = self->panel;
	const char *screen;

	panel_bind(p);
	panel_print(p, "\e[LG01f1f1f1f1f1f1f1f;secret");
	panel_unbind(p);
	soil_free_memory();
	panel_bind(p);

	/* Glyphs that nobody has defined are blank, as are cells that nobody has written. */
	panel_write(p, "\0\1\2\3\4\5\6\7", 8);
	EXPECT_TRUE(is_zero((const char *)panel_glass(p)->dots, p->glass.width * p->glass.height));

	panel_print(p, "\f");
	screen = file_read(p->node);
	EXPECT_EQ(strlen(screen), strspn(screen, "\n "));
	EXPECT_TEXT(p, "");
}

PANEL_FIXTURE(any);
NAMED_VARIANT(any, s6a0072);
NAMED_VARIANT(any, s6a0090);
NAMED_VARIANT(any, s6a0093);
NAMED_VARIANT(any, s6b0756);
NAMED_VARIANT(any, s4544a);

/* A value is either taken, or refused with EINVAL and no change. */
static void store_wild_values(struct __test_metadata *_metadata, struct panel *p, const char *attr)
{
	static const char *const values[] = {
		"", " ", "-1", "-17", "63", "64", "255", "256", "4294967296", "0x10", "1 1", "1\n2",
		"99999999999999999999999", "0-4294967295", "7-3", "0-N", "0-70:0/0", "all", "onn",
		"rom -1", "rom 4294967295", "%s%n", "\xff\xfe",
	};
	char first[64], before[1024];

	snprintf(first, sizeof(first), "%s", panel_attr(p, attr));

	for (unsigned int i = 0; i <= ARRAY_SIZE(values); i++) {
		const char *value = i < ARRAY_SIZE(values) ? values[i] : format("%4000d", -99);
		int ret;

		snprintf(before, sizeof(before), "%s", panel_attr(p, attr));
		ret = panel_try_set(p, attr, value);
		if (!ret)
			panel_sync(p);
		else
			EXPECT_TRUE(ret == -EINVAL && !strcmp(before, panel_attr(p, attr)))
				note("%s gives %d for '%.40s'", attr, ret, value);
	}
	panel_set(p, attr, first);
}

TEST_F_TIMEOUT(any, survives_wild_attribute_values, TEST_SECONDS)
{
	struct panel *p = self->panel;
	unsigned int tried = 0;
	glob_t files;

	panel_bind(p);
	ASSERT_EQ(0, glob(format("%s/*", p->sysfs), 0, NULL, &files));
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *attr = basename(files.gl_pathv[i]);
		struct stat info;

		/* Two of the files are the driver core's. */
		ASSERT_EQ(0, lstat(files.gl_pathv[i], &info));
		if (!S_ISREG(info.st_mode) || (info.st_mode & 0600) != 0600 ||
		    !strcmp(attr, "uevent") || !strcmp(attr, "driver_override"))
			continue;

		store_wild_values(_metadata, p, attr);
		tried++;
	}
	globfree(&files);

	EXPECT_LE(5, tried);
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_F(any, gives_other_users_nothing_to_write)
{
	struct panel *p = self->panel;
	struct stat info;
	glob_t files;

	panel_bind(p);
	ASSERT_EQ(0, stat(p->node, &info));
	EXPECT_EQ(0600, info.st_mode & 0777);

	ASSERT_EQ(0, glob(format("%s/*", p->sysfs), 0, NULL, &files));
	glob("/sys/kernel/debug/stnlcd/*/*", GLOB_APPEND, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		ASSERT_EQ(0, stat(files.gl_pathv[i], &info));
		EXPECT_EQ(0, info.st_mode & 0022)
			TH_LOG("%s", files.gl_pathv[i]);
	}
	globfree(&files);

	EXPECT_TRUE(panel_works(p, 1));
}

TEST_HARNESS_MAIN
