// SPDX-License-Identifier: GPL-2.0-only
/*
 * A framebuffer with two device nodes, and a backlight device that others switch
 * too. fbdev treats both differently from one kernel to the next.
 */
#include <sys/mman.h>
#include <sys/stat.h>

#include "lib/fb.h"
#include "lib/harness.h"

#define SECOND_NODE	"/dev/second-fb"
#define BL_POWER	"/sys/class/backlight/text-backlight/bl_power"

#define EXPECT_BACKLIGHT(p, lit)	EXPECT_EQ(lit, sim_state(p, "backlight"))

/* Return: a descriptor of a node such as a container has, which goes with its last user. */
static int open_second_node(struct panel *p)
{
	struct stat status;
	int fd;

	if (stat(p->node, &status) || mknod(SECOND_NODE, status.st_mode, status.st_rdev))
		die("cannot make a second node: %m");

	fd = open(SECOND_NODE, O_RDWR);
	if (fd < 0 || unlink(SECOND_NODE))
		die("cannot use the second node: %m");
	return fd;
}

static void close_second_node(int fd)
{
	close(fd);
	/* An inode is freed after a grace period. */
	sleep_ms(200);
}

static bool stores_arrive(struct panel *p, void *map, unsigned int seed)
{
	struct picture pic;

	picture_random(&pic, p, seed);
	return !msync(map, picture_to_xrgb(&pic, map), MS_SYNC) && picture_arrives(p, &pic, 0);
}

PANEL_FIXTURE(second_node);

TEST_F(second_node, may_be_opened_and_deleted_beside_a_mapping)
{
	struct panel *p = panel_start("plain");
	void *map = fb_map(panel_fd(p, O_RDWR));

	close_second_node(open_second_node(p));
	for (unsigned int seed = 1; seed <= 2; seed++)
		EXPECT_TRUE(stores_arrive(p, map, seed));
}

TEST_F(second_node, may_be_drawn_on_and_deleted_beside_a_mapping)
{
	struct panel *p = panel_start("plain");
	void *first = fb_map(panel_fd(p, O_RDWR));
	size_t size = fb_fix(p).smem_len;
	int fd = open_second_node(p);
	void *second = fb_map(fd);

	EXPECT_TRUE(stores_arrive(p, first, 1));
	memset(second, 0xff, size);
	munmap(second, size);
	close_second_node(fd);

	for (unsigned int seed = 2; seed <= 3; seed++)
		EXPECT_TRUE(stores_arrive(p, first, seed));
}

TEST_F(second_node, takes_turns_with_the_first)
{
	struct panel *p = panel_start("plain");
	void *maps[] = { fb_map(panel_fd(p, O_RDWR)), fb_map(open_second_node(p)) };
	size_t size = fb_fix(p).smem_len;

	for (unsigned int turn = 0; turn < 4; turn++) {
		/* Both write to each page within one frame, and then only one. */
		memset(maps[turn % 2], 0xff, size);
		EXPECT_TRUE(stores_arrive(p, maps[!(turn % 2)], turn));
		EXPECT_TRUE(stores_arrive(p, maps[turn % 2], turn + 4));
	}
}

static void set_blank(struct panel *p, int level)
{
	fb_blank(p, level);
	panel_sync(p);
}

FIXTURE(blanking) {};
FIXTURE_VARIANT(blanking) { const char *name; bool backlight_comes_late; };
FIXTURE_SETUP(blanking) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(blanking) { panels_teardown(_metadata); }

NAMED_VARIANT(blanking, of_fb1, false);
NAMED_VARIANT(blanking, of_fb0, true);

TEST_F(blanking, leaves_the_backlight_of_the_other_framebuffer)
{
	struct panel *plain = panel_open("plain");
	struct panel *lit;

	if (variant->backlight_comes_late)
		panel_bind(plain);
	lit = panel_start("lit");
	if (!variant->backlight_comes_late)
		panel_bind(plain);

	/* The attribute is empty before 6.16. */
	EXPECT_EQ(FB_BLANK_UNBLANK, atoi(file_read("/sys/class/graphics/fb0/blank")));

	for (unsigned int round = 0; round < 3; round++) {
		set_blank(plain, FB_BLANK_POWERDOWN);
		EXPECT_BACKLIGHT(lit, true);
		set_blank(plain, FB_BLANK_UNBLANK);
		EXPECT_BACKLIGHT(lit, true);
	}

	set_blank(lit, FB_BLANK_POWERDOWN);
	set_blank(plain, FB_BLANK_POWERDOWN);
	set_blank(plain, FB_BLANK_UNBLANK);
	EXPECT_BACKLIGHT(lit, false);
	set_blank(lit, FB_BLANK_UNBLANK);
	EXPECT_BACKLIGHT(lit, true);
}

static const char *const lighting_escapes[] = { "\033[L+", "\033[LI", "\033[L*" };

PANEL_FIXTURE(backlight);

TEST_F(backlight, is_lit_by_an_escape_after_fbdev_has_blanked_it)
{
	struct panel *graphic = panel_start("plain");
	struct panel *text = panel_start("text");

	for (unsigned int i = 0; i < ARRAY_SIZE(lighting_escapes); i++) {
		set_blank(graphic, FB_BLANK_UNBLANK);
		set_blank(graphic, FB_BLANK_POWERDOWN);
		panel_print(text, lighting_escapes[i]);
		EXPECT_BACKLIGHT(text, true);
	}
}

TEST_F(backlight, stays_as_its_class_has_set_it_until_an_escape)
{
	struct panel *p = panel_start("text");

	for (unsigned int i = 0; i < ARRAY_SIZE(lighting_escapes); i++) {
		file_write(BL_POWER, "4");
		panel_print(p, "text");
		EXPECT_BACKLIGHT(p, false);
		panel_print(p, lighting_escapes[i]);
		EXPECT_BACKLIGHT(p, true);
	}
}

TEST_F(backlight, is_darkened_by_an_escape_after_its_class_has_lit_it)
{
	struct panel *graphic = panel_open("plain");
	struct panel *p = panel_start("text");

	panel_print(p, "\033[L-");
	/* The driver has also blanked it, which only a framebuffer undoes. */
	panel_bind(graphic);
	set_blank(graphic, FB_BLANK_UNBLANK);
	file_write(BL_POWER, "0");
	EXPECT_BACKLIGHT(p, true);

	panel_print(p, "\033[L-");
	EXPECT_BACKLIGHT(p, false);
}

TEST_HARNESS_MAIN
