// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every wiring starts from lines that are pulled low, high, or as a Raspberry
 * Pi's are, and so may have a strobe active before the driver comes.
 */
#include "lib/harness.h"

PANEL_FIXTURE(pulled);
ALL_WIRINGS(PANEL_VARIANT, _low, pulled)
ALL_WIRINGS(PANEL_VARIANT, _low_full, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _low_no_reset, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _low_no_cs, pulled)
ALL_WIRINGS(PANEL_VARIANT, _high, pulled)
ALL_WIRINGS(PANEL_VARIANT, _high_full, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _high_no_reset, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _high_no_cs, pulled)
ALL_WIRINGS(PANEL_VARIANT, _pi, pulled)
ALL_WIRINGS(PANEL_VARIANT, _pi_full, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _pi_no_reset, pulled)
PARALLEL_WIRINGS(PANEL_VARIANT, _pi_no_cs, pulled)

/*
 * Where it has no reset line, the board resets the chip. An unbind lets the lines go
 * back to their pulls, as a reboot does, and then nothing resets it.
 */
TEST_F(pulled, lights_at_the_first_boot_and_the_next)
{
	struct panel *p = self->panel;

	if (!strstr(p->name, "_full") && strcmp(variant->chip, "ks0066"))
		sim_disturb(p, "self-reset", 0);
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_STREQ("", panel_icons(p));

	/* spi-gpio is slow to emulate, and keeps its lines. */
	if (strstr(variant->wiring, "_gpio"))
		return;

	panel_unbind(p);
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 2));
}

PANEL_FIXTURE(probe);

TEST_F(probe, that_fails_makes_no_strobe)
{
	struct panel *p = panel_open("refused");

	EXPECT_EQ(-EINVAL, panel_try_bind(p));
	EXPECT_EQ(0, sim_register(p, "half_nibble"));
	EXPECT_EQ(0, sim_counter(p, "bytes"));
}

TEST_HARNESS_MAIN
