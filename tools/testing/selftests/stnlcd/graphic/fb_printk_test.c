// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's own messages on a panel. They are drawn with interrupts off, and
 * the simulator reports a pin that moves then, which fails the suite.
 */
#include <sys/wait.h>

#include "lib/fb.h"
#include "lib/harness.h"

PANEL_FIXTURE(messages);
PANEL_VARIANT(serial, s6b0756, spi, messages)
PANEL_VARIANT(parallel, s4544a, 6800_8, messages)

PANEL_FIXTURE(last);

/* Return: whether the console holds some text, which may be wrapped. */
static bool console_holds(const char *text)
{
	return strstr(file_read("/dev/vcs1"), text);
}

TEST_F(messages, printk_reaches_the_glass_by_itself)
{
	struct panel *p = self->panel;
	struct picture pic;

	console_bind(p);
	for (unsigned int i = 0; i < 20; i++)
		file_write("/dev/kmsg", format("<3>message %u\n", i));
	ASSERT_TRUE(console_holds("message 19"));

	picture_blank(&pic, p);
	picture_text(&pic, console_text());
	EXPECT_PICTURE_SOON(p, &pic);
}

TEST_F(messages, bus_errors_do_not_feed_a_loop_through_the_console)
{
	struct panel *p = self->panel;
	bool spi = !strcmp(variant->wiring, "spi");

	console_bind(p);
	sim_fail_from(p, spi ? "spi" : "gpio", 1, 0);
	file_write("/dev/kmsg", "<3>the bus is dead\n");
	sleep_ms(1500);
	ASSERT_LT(0, log_count("cannot update the panel"));

	/* A loop would try the bus once a frame, about 150 times. */
	sim_clear_counters(p);
	sleep_ms(2000);
	EXPECT_GT(20, sim_counter(p, "faults"));

	sim_repair(p);
	panel_sync(p);
	EXPECT_TRUE(console_shows(p, console_text()));
}

TEST_F(messages, an_oops_reaches_the_glass)
{
	struct panel *p = self->panel;
	pid_t child;
	int status;

	console_bind(p);
	child = fork();
	if (!child)
		_exit(file_try_write("/sys/kernel/debug/stnlcd-sim/oops", "1"));
	ASSERT_EQ(child, waitpid(child, &status, 0));
	ASSERT_TRUE(WIFSIGNALED(status));

	ASSERT_EQ(1, log_count("Internal error: Oops"));
	EXPECT_TRUE(console_holds("]---"));
	EXPECT_TRUE(console_shows(p, console_text()));
}

/* The judge passes this one if the kernel panics and says nothing that is forbidden. */
TEST_F(last, a_panic_leaves_the_bus_alone)
{
	struct panel *p = console_start("parallel");

	console_print("\033[?25hpanic");
	panel_sync(p);
	file_write("/proc/sysrq-trigger", "c");
	die("the kernel did not panic");
}

TEST_HARNESS_MAIN
