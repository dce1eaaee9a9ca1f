// SPDX-License-Identifier: GPL-2.0-only
/*
 * With retain-state-shutdown, the text outlasts a reboot. When the suite has ended, the
 * guest runs this program again as /halt, which writes and reboots at once. Each simulator
 * then reports on the console, where the suite's .conf requires that text.
 */
#include <sys/reboot.h>

#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/stress.h"

#define HALT "/halt"

TEST(unbinding_still_powers_the_panel_down)
{
	struct panel *p;

	panels_setup(_metadata);
	p = panel_start("unbound");
	panel_unbind(p);
	EXPECT_TRUE(panel_is_down(p));
	panels_teardown(_metadata);
}

TEST(panels_show_something_else_until_the_halt)
{
	panels_setup(_metadata);
	EXPECT_TRUE(panel_works(panel_start("s6a0072"), 1));
	EXPECT_TRUE(panel_works(panel_start("ks0066"), 2));
	EXPECT_TRUE(panel_works(panel_start("backpack"), 3));
	ASSERT_EQ(0, symlink("/retain_test", HALT));
}

/* The files stay open, as a close would hasten the flush. */
static int write_and_reboot(void)
{
	static const char * const nodes[] = { "/dev/lcd", "/dev/lcd1", "/dev/lcd2" };
	static const char text[] = "\fSafe to switch";

	for (int i = 0; i < ARRAY_SIZE(nodes); i++)
		if (write(open(nodes[i], O_WRONLY), text, strlen(text)) < 0)
			return 1;
	return reboot(RB_AUTOBOOT);
}

int main(int argc, char **argv)
{
	return strcmp(argv[0], HALT) ? test_harness_run(argc, argv) : write_and_reboot();
}
