// SPDX-License-Identifier: GPL-2.0-only
/*
 * A wiring that a chip lacks is refused, and an SPI bus is set to suit the chip.
 */
#include "lib/harness.h"

FIXTURE(refused) {};
FIXTURE_VARIANT(refused) { const char *name, *property; };
FIXTURE_SETUP(refused) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(refused) { panels_teardown(_metadata); }

NAMED_VARIANT(refused, s6a0072_on_spi, "compatible");
NAMED_VARIANT(refused, s6a0072_on_8080, "wr-gpios");
NAMED_VARIANT(refused, s6b0756_on_4_lines, "data-gpios");
NAMED_VARIANT(refused, s4544a_on_4_lines, "data-gpios");
NAMED_VARIANT(refused, s6a0090_on_3_pins, "dc-gpios");
NAMED_VARIANT(refused, s6a0093_on_3_pins, "dc-gpios");
NAMED_VARIANT(refused, s4544a_on_3_pins, "dc-gpios");
NAMED_VARIANT(refused, s4544a_with_reset, "reset-gpios");
NAMED_VARIANT(refused, both_strobes, "wr-gpios");
NAMED_VARIANT(refused, no_strobe, "enable-gpios");
NAMED_VARIANT(refused, no_rs, "rs-gpios");
NAMED_VARIANT(refused, no_data, "data-gpios");
NAMED_VARIANT(refused, five_lines, "data-gpios");
NAMED_VARIANT(refused, s6a0072_too_wide, "display-width-chars");
NAMED_VARIANT(refused, s6a0072_16_by_2, "display-width-chars");
NAMED_VARIANT(refused, s6a0072_too_high, "display-height-chars");
NAMED_VARIANT(refused, s6a0090_too_wide, "display-width-chars");
NAMED_VARIANT(refused, s6a0090_too_high, "display-height-chars");
NAMED_VARIANT(refused, s6a0093_too_wide, "display-width-chars");
NAMED_VARIANT(refused, s6a0093_too_high, "display-height-chars");
NAMED_VARIANT(refused, s6b0756_too_wide, "display-width-pixels");
NAMED_VARIANT(refused, s6b0756_too_high, "display-height-pixels");
NAMED_VARIANT(refused, s4544a_too_wide, "display-width-pixels");
NAMED_VARIANT(refused, s4544a_too_high, "display-height-pixels");

TEST_F(refused, with_one_line_that_names_the_property)
{
	struct panel *p = panel_open(variant->name);

	log_mark();
	EXPECT_EQ(-EINVAL, panel_try_bind(p));
	EXPECT_EQ(0, sim_counter(p, "bytes"));

	/* The driver core adds a line of its own to every failed probe. */
	EXPECT_EQ(1, log_count(p->device) - log_count("probe with driver"))
		note("%s", log_text());
	EXPECT_EQ(1, log_count(format(" %s: ", variant->property)))
		note("%s", log_text());
}

FIXTURE(spi) {};
FIXTURE_VARIANT(spi) { const char *name; long hz; };
FIXTURE_SETUP(spi) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(spi) { panels_teardown(_metadata); }

NAMED_VARIANT(spi, s6a0090_too_fast, 1000000);
NAMED_VARIANT(spi, s6a0093_too_fast, 1000000);
NAMED_VARIANT(spi, s6b0756_too_fast, 16600000);
NAMED_VARIANT(spi, s6b0756_3_pins_too_fast, 16600000);
NAMED_VARIANT(spi, s4544a_too_fast, 1000000);
NAMED_VARIANT(spi, slow, 100000);
NAMED_VARIANT(spi, wrong_mode, 1000000);
NAMED_VARIANT(spi, without_cpha, 1000000);

TEST_F(spi, works_at_the_lower_of_the_two_clock_limits)
{
	struct panel *p = panel_start(variant->name);

	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(variant->hz, sim_state(p, "spi_requested_hz"));
}

TEST_HARNESS_MAIN
