// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver lets go of a panel: by an unbind, the loss of a provider or an unload.
 */
#include <sys/syscall.h>

#include "lib/removal.h"

#define FBCON_BIND "/sys/class/vtconsole/vtcon1/bind"

static void bring(struct panel *p)
{
	panel_bind(p);
}

static void take_away(struct panel *p)
{
	panel_unbind(p);
}

TEST_F_TIMEOUT(removal, of_a_provider_unbinds_the_panel_first, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	int fd = panel_fd(p, O_RDWR);

	/* The simulator is the SPI controller, and takes the backlight's line with it. */
	panel_withdraw(p, p->glass.columns ? "vdd" : "sim");
	EXPECT_FALSE(panel_is_bound(p));
	expect_gone(_metadata, p, fd);
	close(fd);

	if (p->glass.columns) {
		EXPECT_STREQ("unpowered", panel_state(p));
		panel_provide(p, "vdd");
	} else {
		panel_provide(p, "sim");
		panel_provide(p, "backlight");
	}
	bring(p);
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_F_TIMEOUT(removal, on_a_dead_bus_does_not_hang, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	int fd = panel_fd(p, O_RDWR);

	sim_fail_from(p, p->glass.columns ? "gpio" : "spi", 1, 0);
	take_away(p);
	EXPECT_EQ(1, log_count("cannot power the panel down"));
	EXPECT_EQ(0, sim_state(p, "backlight"));
	expect_gone(_metadata, p, fd);
	close(fd);

	/* The supply has to go without the sequence that could not be sent. */
	if (p->glass.columns) {
		EXPECT_STREQ("unpowered", panel_state(p));
		EXPECT_EQ(1, sim_violations(p, NULL));
		EXPECT_TRUE(sim_caught(p, "power-off"));
	}

	sim_repair(p);
	bring(p);
	EXPECT_TRUE(panel_works(p, 1));
}

static int try_unload(void)
{
	return syscall(SYS_delete_module, "stnlcd", O_NONBLOCK) ? -errno : 0;
}

TEST_F_TIMEOUT(removal, of_the_module_waits_for_its_users, REMOVAL_SECONDS)
{
	struct panel *p = self->panel;
	void *pixels = NULL;
	int fd;

	if (!p->glass.columns) {
		console_show(true);
		EXPECT_EQ(-EWOULDBLOCK, try_unload());
		file_write(FBCON_BIND, "0");
		console_show(false);
	}

	fd = panel_fd(p, O_RDWR | O_APPEND);
	EXPECT_EQ(-EWOULDBLOCK, try_unload());
	if (!p->glass.columns) {
		pixels = mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0);
		ASSERT_NE(MAP_FAILED, pixels);
	}
	close(fd);
	if (pixels) {
		EXPECT_EQ(-EWOULDBLOCK, try_unload());
		munmap(pixels, 1);
	}
	EXPECT_TRUE(panel_works(p, 1));

	/* Triggers and timers are not users. */
	start_timers(p);
	ASSERT_TRUE(is_busy(p));
	EXPECT_EQ(0, try_unload());
	sleep_ms(100);

	ASSERT_EQ(0, system("modprobe stnlcd"));
	bring_and_check(_metadata, p);
}

static unsigned int count_lines(const char *path, const char *text)
{
	FILE *file = fopen(path, "r");
	unsigned int count = 0;
	char line[512];

	if (!file)
		die("cannot open %s: %m", path);
	while (fgets(line, sizeof(line), file))
		count += !!strstr(line, text);
	fclose(file);
	return count;
}

/* The debug kernel, which ends with a scan for lost memory, gets all 200 cycles. */
TEST_F_TIMEOUT(removal, over_and_over_leaks_nothing, REMOVAL_SECONDS)
{
	unsigned int cycles = time_is_counted() && !is_thorough() ? 10 : 200;
	struct panel *p = self->panel;
	char node[sizeof(p->node)];
	unsigned int areas;

	memcpy(node, p->node, sizeof(node));
	areas = count_lines("/proc/vmallocinfo", "[stnlcd]");

	for (unsigned int i = 0; i < cycles; i++) {
		int fd = panel_fd(p, O_RDWR);

		/* The last reference is the driver's and the file's in turn. */
		ASSERT_EQ(4, write(fd, "more", 4));
		if (i % 2)
			close(fd);
		take_away(p);
		if (!(i % 2))
			close(fd);
		bring(p);
	}

	EXPECT_STREQ(node, p->node);
	EXPECT_EQ(areas, count_lines("/proc/vmallocinfo", "[stnlcd]"));
	take_away(p);
	EXPECT_STREQ("0", file_read("/sys/module/stnlcd/refcnt"));
	bring_and_check(_metadata, p);
}

TEST_HARNESS_MAIN
