// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probe works from whatever state a warm reboot left the chip in.
 */
#include "lib/harness.h"

/* spi-gpio is slow to emulate, and starts a chip no differently from any other SPI. */
#define ROUNDS		8
#define BITBANG_ROUNDS	2

PANEL_FIXTURE(warm);
TEXT_WIRINGS(PANEL_VARIANT, /* bare */, warm)
TEXT_WIRINGS(PANEL_VARIANT, _full, warm)
GRAPHIC_WIRINGS(PANEL_VARIANT, /* bare */, warm)
GRAPHIC_WIRINGS(PANEL_VARIANT, _full, warm)

/* Each panel has seeds of its own, so a chip meets many states in all. */
static uint64_t hash(const char *name)
{
	uint64_t sum = 0;

	while (*name)
		sum = sum * 31 + *name++;
	return sum;
}

TEST_F(warm, lights_from_any_state)
{
	static const char *const states[] = { "warm", "warm-on", "warm", "warm-asleep" };
	static const char *const halves[] = { "half-instruction", "data-run", "modify-read" };
	struct panel *p = self->panel;
	unsigned int rounds = strstr(variant->wiring, "_gpio") ? BITBANG_ROUNDS : ROUNDS;
	uint64_t seeds = hash(p->name);
	/*
	 * An S6A0072 or KS0066 may be in 4-bit mode on either bus. Where a pin sets the
	 * width, only a reset restores the order of the nibbles.
	 */
	bool cures_half_nibble = is_hd44780(variant->chip) ||
				 (strstr(variant->wiring, "_4") && strstr(p->name, "_full"));

	for (unsigned int round = 0; round < rounds; round++) {
		uint32_t seed = random_next(&seeds);

		sim_disturb(p, states[round % ARRAY_SIZE(states)], seed);
		if (round % 2) {
			int ret = sim_try_disturb(p, halves[round / 2 % ARRAY_SIZE(halves)], seed);

			ASSERT_TRUE(!ret || ret == -EOPNOTSUPP);
		}
		if (cures_half_nibble && round >= ROUNDS / 2)
			sim_disturb(p, "half-nibble", seed);

		panel_bind(p);
		EXPECT_TRUE(panel_works(p, seed));
		EXPECT_STREQ("", panel_icons(p));
		EXPECT_EQ(0, p->glass.cursor);
		panel_unbind(p);
		EXPECT_EQ(0, sim_violations(p, NULL));
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("in round %u, with seed %u", round, seed);
	}
}

TEST_HARNESS_MAIN
