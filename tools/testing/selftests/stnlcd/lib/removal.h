/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tests of a panel that goes away while it is in use, for each suite that has a
 * way to take one away. The suite defines these two functions, and its tree has
 * the panels "text" and "graphic", with an LED that has the panel's name.
 */
#ifndef LIB_REMOVAL_H
#define LIB_REMOVAL_H

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "harness.h"
#include "stress.h"

#define REMOVAL_SECONDS 600

static void bring(struct panel *p);
static void take_away(struct panel *p);

static inline void bring_and_check(struct __test_metadata *_metadata, struct panel *p)
{
	ASSERT_TRUE(panel_is_down(p));
	bring(p);
	EXPECT_TRUE(panel_works(p, 2));
}

/* Most calls need no new file, so this shows what a program that holds one sees. */
static inline void expect_gone(struct __test_metadata *_metadata, struct panel *p, int fd)
{
	struct fb_var_screeninfo var;
	char byte = 'x';

	EXPECT_EQ(ENODEV, write(fd, &byte, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(fd, &byte, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, fsync(fd) ? errno : 0);
	if (p->glass.columns)
		return;

	EXPECT_EQ(ENODEV, ioctl(fd, FBIOGET_VSCREENINFO, &var) ? errno : 0);
	EXPECT_EQ(ENODEV, ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK) ? errno : 0);
	EXPECT_EQ(ENODEV, mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0) == MAP_FAILED ? errno : 0);
}

static inline bool is_busy(struct panel *p)
{
	sim_clear_counters(p);
	return WAIT_FOR(PATIENCE_MS, sim_counter(p, "data") > 4);
}

/* Every timer that the driver has, and an LED trigger. */
static inline void start_timers(struct panel *p)
{
	const char *led = format("/sys/class/leds/%s", p->name);

	if (system("modprobe ledtrig-timer"))
		die("cannot load the timer trigger");
	file_write(format("%s/trigger", led), "timer");
	file_write(format("%s/delay_on", led), "1");
	file_write(format("%s/delay_off", led), "2");
	if (!WAIT_FOR(PATIENCE_MS, *panel_icons(p)))
		die("%s: the trigger lights no icon", p->name);

	if (p->glass.columns) {
		panel_set(p, "overflow", "marquee");
		panel_print(p, "\e[L*a row that is too long for the glass");
	}
	panel_set(p, "refresh_ms", "1");
}

FIXTURE(removal) { struct panel *panel; };
FIXTURE_VARIANT(removal) { const char *name; };
FIXTURE_TEARDOWN(removal) { panels_teardown(_metadata); }

FIXTURE_SETUP(removal)
{
	panels_setup(_metadata);
	self->panel = panel_open(variant->name);
	bring(self->panel);
}

NAMED_VARIANT(removal, text);
NAMED_VARIANT(removal, graphic);

TEST_F_TIMEOUT(removal, while_open, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	int fd = panel_fd(p, O_RDWR);
	struct lcdm_glass before;

	ASSERT_EQ(4, write(fd, "last", 4));
	take_away(p);
	expect_gone(_metadata, p, fd);

	/* The old file has no hold on the new device, nor does closing it disturb that. */
	bring_and_check(_metadata, p);
	before = p->glass;
	expect_gone(_metadata, p, fd);
	close(fd);
	panel_sync(p);
	EXPECT_EQ(0, memcmp(before.dots, panel_glass(p)->dots, sizeof(before.dots)));
}

static void write_until_gone(struct panel *p)
{
	int fd = panel_fd(p, O_WRONLY | O_APPEND);
	uint64_t seed = getpid();

	for (;;) {
		const char *text = format("\r%07x", random_below(&seed, 1 << 28));

		/* Two white pixels */
		if (!p->glass.columns) {
			lseek(fd, 4 * random_below(&seed, 6000), SEEK_SET);
			text = "\xff\xff\xff\xff\xff\xff\xff\xff";
		}
		if (write(fd, text, 8) < 0 || (random_below(&seed, 2) && fsync(fd)))
			break;
	}
	if (errno != ENODEV)
		die("a writer gets '%m'");
}

TEST_F_TIMEOUT(removal, while_being_written, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	pid_t writer = job_start(write_until_gone, p);

	ASSERT_TRUE(is_busy(p));
	take_away(p);
	EXPECT_TRUE(job_succeeds(writer));
	bring_and_check(_metadata, p);
}

TEST_F_TIMEOUT(removal, while_a_trigger_and_the_timers_run, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;

	start_timers(p);
	ASSERT_TRUE(is_busy(p));
	take_away(p);

	/* The longest timer is the backlight's flash. */
	sim_clear_counters(p);
	sleep_ms(p->glass.columns ? 4200 : 100);
	EXPECT_EQ(0, sim_counter(p, "gpio_writes") + sim_counter(p, "spi_messages"));
	EXPECT_FALSE(file_exists(format("/sys/class/leds/%s", p->name)));
	bring_and_check(_metadata, p);
}

PANEL_FIXTURE(framebuffer_removal);
NAMED_VARIANT(framebuffer_removal, graphic);

TEST_F_TIMEOUT(framebuffer_removal, while_mapped, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	size_t size = p->glass.width * p->glass.height * sizeof(uint32_t);
	struct picture blank;
	char *pixels;
	int fd;

	bring(p);
	fd = panel_fd(p, O_RDWR);
	pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	ASSERT_NE(MAP_FAILED, pixels);
	close(fd);

	/* Some pages are dirty, and the others have never been touched. */
	memset(pixels, 0xff, size / 2);
	take_away(p);
	EXPECT_TRUE(panel_is_down(p));

	bring(p);
	memset(pixels, 0xff, size);
	sleep_ms(50);
	ASSERT_EQ(0, munmap(pixels, size));
	panel_sync(p);
	picture_blank(&blank, p);
	EXPECT_PICTURE(p, &blank);
	EXPECT_TRUE(panel_works(p, 1));
}

static void print_until_gone(struct panel *p)
{
	for (int i = 0; file_exists(p->node); i++) {
		file_write("/dev/tty0", format("line %d\n", i));
		sleep_ms(2);
	}
}

TEST_F_TIMEOUT(framebuffer_removal, while_it_is_the_console, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	pid_t printer;

	bring(p);
	console_show(true);
	printer = job_start(print_until_gone, p);
	ASSERT_TRUE(is_busy(p));
	take_away(p);
	EXPECT_TRUE(job_succeeds(printer));
	file_write("/dev/tty0", "to nowhere\n");

	console_show(false);
	bring_and_check(_metadata, p);
}

#endif
