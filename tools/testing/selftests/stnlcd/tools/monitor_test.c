// SPDX-License-Identifier: GPL-2.0-only
/*
 * tools/examples/console, on a machine that may also have a monitor.
 */
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>

#include "lib/fb.h"
#include "lib/harness.h"

#define SIMPLEFB	"/sys/bus/platform/drivers/simple-framebuffer"
#define MONITOR		"7fe00000.monitor"
#define MONITOR_BYTES	(640 * 480 * 2)

/* A console in the kernel's 8x16 font, and in its 8x8, which it chooses for a panel. */
#define ON_MONITOR	"80x30"
#define ON_LATE_MONITOR	"80x60"

static void control(const char *path, unsigned long request, void *arg)
{
	int fd = open(path, O_RDWR | O_NOCTTY);

	if (fd < 0 || ioctl(fd, request, arg))
		die("ioctl %#lx fails on %s: %m", request, path);
	close(fd);
}

static void monitor_connect(bool connected)
{
	if (connected != file_exists(SIMPLEFB "/" MONITOR))
		file_write(connected ? SIMPLEFB "/bind" : SIMPLEFB "/unbind", MONITOR);
}

static bool monitor_is_blank(void)
{
	static const char black[MONITOR_BYTES];
	static char pixels[MONITOR_BYTES];
	const char *node = file_find("/sys/bus/platform/devices/" MONITOR "/graphics/*");
	int fd = open(format("/dev/%s", node), O_RDONLY);

	if (fd < 0 || read(fd, pixels, sizeof(pixels)) != sizeof(pixels))
		die("cannot read the monitor: %m");
	close(fd);
	return !memcmp(pixels, black, sizeof(pixels));
}

static void switch_to(unsigned long console)
{
	control("/dev/tty0", VT_ACTIVATE, (void *)console);
	control("/dev/tty0", VT_WAITACTIVE, (void *)console);
}

static char *size_of(unsigned int console)
{
	struct winsize size;

	control(format("/dev/tty%u", console), TIOCGWINSZ, &size);
	return format("%ux%u", size.ws_col, size.ws_row);
}

static void map_all(unsigned int framebuffer)
{
	struct fb_con2fbmap map = { .framebuffer = framebuffer };

	for (map.console = 1; map.console <= MAX_NR_CONSOLES; map.console++)
		control("/dev/fb0", FBIOPUT_CON2FBMAP, &map);
}

static bool panel_has_console(struct panel *p)
{
	console_show(true);
	console_print("\033c\033[?25lon the panel");
	return console_shows(p, "on the panel");
}

/* Return: whether the monitor shows what is written to a console, once that is in front. */
static bool monitor_has_console(unsigned int console)
{
	char *tty = format("/dev/tty%u", console);

	switch_to(console);
	file_write(tty, "\033c\033[?25l");
	if (!monitor_is_blank())
		return false;
	file_write(tty, "on the monitor");
	return !monitor_is_blank();
}

FIXTURE(script) {};

/* As after a boot with a monitor: only tty1 exists, and each console belongs to fb0. */
FIXTURE_SETUP(script)
{
	struct console_font_op font = { .op = KD_FONT_OP_SET_DEFAULT };
	struct panel *p;

	panels_setup(_metadata);
	monitor_connect(false);
	monitor_connect(true);
	console_show(true);
	switch_to(1);

	/* The kernel remembers a console's framebuffer for later only when that changes. */
	p = panel_start("plain");
	map_all(1);
	map_all(0);
	panel_close(p);

	control("/dev/tty1", KDFONTOP, &font);
	control("/dev/tty1", VT_DISALLOCATE, NULL);
	ASSERT_STREQ(ON_MONITOR, size_of(1));
	ASSERT_FALSE(file_exists("/dev/vcs2"));
}

FIXTURE_TEARDOWN(script)
{
	panels_teardown(_metadata);
}

TEST_F(script, leaves_the_monitor_its_consoles_and_its_font)
{
	struct panel *p = panel_start("plain");

	ASSERT_STREQ("/dev/fb1", p->node);
	ASSERT_EQ(0, system("/examples/console S6B0756"));
	EXPECT_STREQ("24x10", size_of(1));
	EXPECT_TRUE(panel_has_console(p));

	EXPECT_TRUE(monitor_has_console(2));
	EXPECT_STREQ(ON_MONITOR, size_of(2));
	switch_to(1);
	EXPECT_STREQ(ON_MONITOR, size_of(12));
	EXPECT_TRUE(console_shows(p, "on the panel"));
}

TEST_F(script, works_without_a_monitor)
{
	struct panel *p;

	monitor_connect(false);
	p = panel_start("plain");
	ASSERT_STREQ("/dev/fb0", p->node);
	ASSERT_EQ(0, system("/examples/console"));
	EXPECT_STREQ("24x10", size_of(1));
	EXPECT_TRUE(panel_has_console(p));
}

TEST_F(script, gives_the_other_consoles_to_a_monitor_that_came_second)
{
	struct panel *p;

	monitor_connect(false);
	p = panel_start("plain");
	monitor_connect(true);
	ASSERT_STREQ("/dev/fb0", p->node);
	ASSERT_EQ(0, system("/examples/console"));
	EXPECT_TRUE(panel_has_console(p));
	EXPECT_TRUE(monitor_has_console(2));
	EXPECT_STREQ(ON_LATE_MONITOR, size_of(2));
}

TEST_F(script, finds_the_second_panel_by_a_long_label)
{
	struct panel *p;

	panel_start("plain");
	p = panel_start("labelled");
	ASSERT_EQ(0, system("/examples/console 'the panel at the front' stnlcd-5x8"));
	EXPECT_STREQ("25x4", size_of(1));
	EXPECT_TRUE(panel_has_console(p));
}

TEST_F(script, waits_for_a_driver_that_is_late)
{
	struct panel *p = panel_open("plain");
	FILE *running = popen("/examples/console", "r");

	sleep_ms(3000);
	panel_bind(p);
	ASSERT_EQ(0, pclose(running));
	EXPECT_TRUE(panel_has_console(p));
}

TEST_F(script, changes_nothing_for_a_name_that_no_panel_has)
{
	panel_start("plain");
	EXPECT_NE(0, system("/examples/console simple 2>/tmp/errors"));
	EXPECT_NE(NULL, strstr(file_read("/tmp/errors"), "no graphic panel named simple"));
	EXPECT_STREQ(ON_MONITOR, size_of(1));
	EXPECT_TRUE(monitor_has_console(1));
}

TEST_HARNESS_MAIN
