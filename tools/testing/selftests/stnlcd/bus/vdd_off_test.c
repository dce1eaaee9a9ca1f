// SPDX-License-Identifier: GPL-2.0-only
/*
 * No line feeds a chip whose VDD is off, and the chip starts again from there.
 */
#include "../../../../sim/lines.h"
#include "lib/controls.h"
#include "lib/harness.h"

#define SPI_LINES	(BIT(SIM_CS) | BIT(SIM_SCK) | BIT(SIM_SI))
#define IDLE_8080	(BIT(SIM_CS) | BIT(SIM_WR) | BIT(SIM_RD))

/* Return: the lines that the driver holds high. SPI's own belong to the controller. */
static long long high_lines(struct panel *p)
{
	return sim_state(p, "levels") & (strcmp(p->bus, "spi") ? ~0 : ~SPI_LINES);
}

PANEL_FIXTURE(switched);
ALL_WIRINGS(PANEL_VARIANT, /* bare */, switched)
ALL_WIRINGS(PANEL_VARIANT, _full, switched)
PARALLEL_WIRINGS(PANEL_VARIANT, _no_reset, switched)
NAMED_VARIANT(switched, s4544a_spi_read);

/* The model counts a line that stays high for a tenth of a second. */
TEST_F(switched, has_every_line_low_without_vdd_and_starts_from_there)
{
	struct panel *p = self->panel;

	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
	panel_unbind(p);
	EXPECT_STREQ("unpowered", panel_state(p));
	EXPECT_EQ(0, high_lines(p));
	sleep_ms(200);

	/* spi-gpio is slow to emulate, and starts a chip as any other SPI does. */
	if (strstr(p->name, "_gpio"))
		return;

	panel_bind(p);
	suspend_and_resume();
	EXPECT_TRUE(panel_works(p, 2));
}

PANEL_FIXTURE(never_on);
NAMED_VARIANT(never_on, refused);
NAMED_VARIANT(never_on, refused_8080);

TEST_F(never_on, has_every_line_low_after_a_probe_that_fails)
{
	EXPECT_EQ(-EINVAL, panel_try_bind(self->panel));
	EXPECT_EQ(0, high_lines(self->panel));
}

PANEL_FIXTURE(always_on);
NAMED_VARIANT(always_on, shared);

TEST_F(always_on, keeps_its_strobes_inactive)
{
	struct panel *p = self->panel;

	panel_bind(p);
	panel_unbind(p);
	EXPECT_STREQ("sleep", panel_state(p));
	EXPECT_EQ(IDLE_8080, sim_state(p, "levels") & IDLE_8080);
}

TEST_HARNESS_MAIN
