// SPDX-License-Identifier: GPL-2.0-only
/*
 * A reboot powers the panels down. This leaves them lit for the one that ends
 * the suite. Each simulator then reports on the console, where the suite's
 * .conf requires a chip that has lost VDD without a violation.
 */
#include "lib/harness.h"

TEST(panels_are_lit_until_the_reboot)
{
	static const char * const names[] = {
		"s6a0072", "s6a0090", "s6a0093", "s6b0756", "s4544a"
	};

	panels_setup(_metadata);
	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = panel_start(names[i]);

		EXPECT_TRUE(panel_works(p, i));
		EXPECT_EQ(1, sim_state(p, "backlight"));
	}
}

TEST_HARNESS_MAIN
