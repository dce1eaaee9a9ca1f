// SPDX-License-Identifier: GPL-2.0-only
/*
 * SPI mode 3, on a controller that raises the clock only after chip select. The
 * neighbour takes the bus whenever it can, and leaves the clock low and the data high.
 */
#include <linux/spi/spi.h>

#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/stress.h"

PANEL_FIXTURE(mode_3);
NAMED_VARIANT(mode_3, s6a0090);
NAMED_VARIANT(mode_3, s6a0090_short);
NAMED_VARIANT(mode_3, s6a0093);
NAMED_VARIANT(mode_3, s6a0093_short);
NAMED_VARIANT(mode_3, s6b0756);
NAMED_VARIANT(mode_3, s6b0756_short);
NAMED_VARIANT(mode_3, three_pin);
NAMED_VARIANT(mode_3, three_pin_short);
NAMED_VARIANT(mode_3, s4544a);
NAMED_VARIANT(mode_3, s4544a_short);
NAMED_VARIANT(mode_3, st7565r);
NAMED_VARIANT(mode_3, st7565r_short);

TEST_F(mode_3, works_from_the_first_message_and_after_the_neighbour)
{
	struct panel *p = self->panel;
	long long drive_mv;

	panel_bind(p);
	panel_sync(p);
	drive_mv = sim_state(p, "drive_mv");

	for (int seed = 0; seed < 4; seed++) {
		sleep_ms(20);
		sim_clear_counters(p);
		EXPECT_TRUE(panel_works(p, seed));
		EXPECT_EQ(SPI_MODE_3, sim_state(p, "spi_mode"));
		EXPECT_EQ(drive_mv, sim_state(p, "drive_mv"));
		EXPECT_TRUE(WAIT_FOR(SOON_MS, sim_counter(p, "neighbour_messages")));
	}

	/* The driver has changed the device's mode meanwhile, and must not go by that. */
	panel_unbind(p);
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 9));
	EXPECT_EQ(SPI_MODE_3, sim_state(p, "spi_mode"));
}

TEST_F(mode_3, gives_the_bus_back_whichever_message_fails)
{
	struct panel *p = self->panel;

	panel_bind(p);
	for (int nth = 1; nth <= 4; nth++) {
		panel_apply(p, "state", "off");
		sim_fail_once(p, "spi", nth, 0);
		panel_set(p, "state", "on");
		panel_try_sync(p);
		sim_repair(p);
		EXPECT_TRUE(panel_works(p, nth));
		EXPECT_EQ(SPI_MODE_3, sim_state(p, "spi_mode"));
	}
}

PANEL_FIXTURE(node);

/* The second dot is where the counter stopped after the first. */
TEST_F(node, in_mode_3_does_not_trust_the_column_after_a_pause)
{
	struct panel *p = panel_start("s6b0756");
	struct picture pic;

	picture_blank(&pic, p);
	for (int x = 5; x < 8; x++) {
		pic.dots[x] = 1;
		panel_draw(p, &pic);
		EXPECT_PICTURE(p, &pic);
	}
}

/* On this chip the command 00 is no NOP. */
TEST_F(node, in_mode_3_leaves_an_s6a0090_its_64_steps_of_volume)
{
	struct panel *p = panel_start("s6a0090");

	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(64, sim_register(p, "volume_steps"));
}

TEST_F(node, in_mode_3_sends_no_extra_byte_if_the_controller_has_short_words)
{
	struct panel *p = panel_start("s6a0090_short");

	panel_sync(p);
	sim_clear_counters(p);
	panel_apply(p, "state", "off");
	EXPECT_STREQ("30", sim_bytes(p));
}

TEST_F(node, in_mode_3_works_on_spi_gpio)
{
	EXPECT_TRUE(panel_works(panel_start("bit_banged"), 1));
}

TEST_F(node, has_its_own_mode_again_after_a_read)
{
	static const struct { const char *name; int mode; } cases[] = {
		{ "plain", SPI_MODE_0 }, { "s4544a", SPI_MODE_3 }, { "s4544a_short", SPI_MODE_3 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = panel_start(cases[i].name);

		EXPECT_TRUE(panel_works(p, 1));
		EXPECT_STREQ("0 bytes differ",
			     file_read(format("/sys/kernel/debug/stnlcd/%s/verify", p->device)));
		EXPECT_TRUE(panel_works(p, 2));
		EXPECT_EQ(cases[i].mode, sim_state(p, "spi_mode"));
	}
}

TEST_F(node, with_one_of_the_two_properties_is_warned_and_works_in_mode_0)
{
	static const char * const names[] = { "only_cpol", "only_cpha", "cpol_on_spi1" };

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = panel_open(names[i]);

		log_mark();
		panel_bind(p);
		EXPECT_EQ(1, log_count("spi-cpol, spi-cpha: using mode 0"));
		EXPECT_TRUE(panel_works(p, i));
		EXPECT_EQ(SPI_MODE_0, sim_state(p, "spi_mode"));
	}
}

TEST_HARNESS_MAIN
