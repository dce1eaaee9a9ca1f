// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus that fails, dies, sleeps or takes little at a time.
 *
 * The fixture fails a test on any violation, so the chip's rules hold
 * throughout each failure and each recovery.
 */
#include <limits.h>

#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/stress.h"

#define COMPLAINT	"cannot update the panel"
#define SWEEP_SECONDS	7200

/* What a failing SPI transfer sends first. Instructions of two bytes get cut. */
static const unsigned int sent_bytes[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, UINT_MAX };

/**
 * struct sweep - a walk through the ways in which a sequence can fail
 * @panel: whose bus fails
 * @target: "gpio" or "spi"
 * @ways: to fail one access: once or for good, after each of sent_bytes[]
 * @cases: @ways for each access of the sequence
 * @index: the present case
 * @stride: about how many cases apart the samples at either end are
 * @random: places the samples
 * @hits: how many cases came to a failure
 */
struct sweep {
	struct panel *panel;
	const char *target;
	unsigned int ways;
	unsigned int cases;
	unsigned int index;
	unsigned int stride;
	uint64_t random;
	unsigned int hits;
};

/* The counters hold the accesses of one run of the sequence. */
static struct sweep sweep_begin(struct panel *p, const char *target, unsigned int samples)
{
	bool spi = !strcmp(target, "spi");
	const char *accesses = spi ? "spi_transfers" : "gpio_writes";
	struct sweep sweep = { .panel = p, .target = target };

	sweep.ways = spi ? ARRAY_SIZE(sent_bytes) * 2 : 2;
	sweep.cases = sweep.ways * sim_counter(p, accesses);
	/* A case costs many times as much on the debug kernel. */
	if (!time_is_counted())
		samples = 1;
	sweep.stride = sweep.cases / samples;
	for (const char *c = p->name; *c; c++)
		sweep.random = sweep.random * 31 + *c;
	return sweep;
}

/* Samples lie closest at the ends, where the commands are. The middle is all data. */
static void sweep_next(struct sweep *sweep)
{
	unsigned int left = sweep->cases - sweep->index;
	unsigned int depth = sweep->index < left ? sweep->index : left;
	unsigned int most = sweep->stride / 2 + depth * 4 * sweep->stride / sweep->cases;

	sweep->index += 1 + (is_thorough() ? 0 : random_below(&sweep->random, most + 1));
}

static bool sweep_lasts(const struct sweep *sweep)
{
	return sweep->index % 2;
}

static void sweep_arm(struct sweep *sweep, bool lasting)
{
	unsigned int sent = sent_bytes[sweep->index % sweep->ways / 2];
	unsigned int nth = sweep->index / sweep->ways + 1;

	(lasting ? sim_fail_from : sim_fail_once)(sweep->panel, sweep->target, nth, sent);
	sim_clear_counters(sweep->panel);
}

static char *sweep_place(const struct sweep *sweep)
{
	return format("at access %u, way %u:\n%s", sweep->index / sweep->ways + 1,
		      sweep->index % sweep->ways, file_read(sim_file(sweep->panel, "violations")));
}

/* In 3-pin mode, chip select cuts the data short when a transfer fails halfway. */
static bool is_clean(struct panel *p)
{
	unsigned int violations = sim_violations(p, NULL);

	return !violations || (strstr(p->name, "spi3") &&
			       violations == sim_violations(p, "protocol") &&
			       sim_caught(p, "protocol"));
}

FIXTURE(bus) { struct panel *panel; };
FIXTURE_VARIANT(bus) { const char *name, *target; };
FIXTURE_TEARDOWN(bus) { panels_teardown(_metadata); }

FIXTURE_SETUP(bus)
{
	panels_setup(_metadata);
	self->panel = panel_start(variant->name);
}

NAMED_VARIANT(bus, s6a0072_4, "gpio");
NAMED_VARIANT(bus, s6a0072_4_read, "gpio");
NAMED_VARIANT(bus, s6a0072_8_full, "gpio");
NAMED_VARIANT(bus, s6a0090_4, "gpio");
NAMED_VARIANT(bus, s6a0090_8_full, "gpio");
NAMED_VARIANT(bus, s6a0093_4, "gpio");
NAMED_VARIANT(bus, s6a0093_4_read, "gpio");
NAMED_VARIANT(bus, s6b0756_8_read, "gpio");
NAMED_VARIANT(bus, s4544a_8, "gpio");
NAMED_VARIANT(bus, s6a0090_spi, "spi");
NAMED_VARIANT(bus, s6a0093_spi, "spi");
NAMED_VARIANT(bus, s6a0093_spi_lines, "gpio");
NAMED_VARIANT(bus, s6b0756_spi, "spi");
NAMED_VARIANT(bus, s6b0756_spi3, "spi");
NAMED_VARIANT(bus, s4544a_spi_read, "spi");
NAMED_VARIANT(bus, s4544a_spi_lines, "gpio");
NAMED_VARIANT(bus, ks0066_4, "gpio");
NAMED_VARIANT(bus, st7565r_spi, "spi");

static struct scenes scenes;

/* Leaves the bus dead, and the driver with a whole init to do. */
static void kill_bus(const char *target)
{
	sim_fail_from(scenes.panel, target, 1, 0);
	scenes_change(&scenes);
	if (scenes_try_sync(&scenes) != -EIO)
		die("fsync does not report a dead bus");
}

static void fail_and_recover(struct __test_metadata *_metadata, struct sweep *sweep)
{
	struct panel *p = sweep->panel;
	int ret = scenes_try_sync(&scenes);
	bool hit = ret || sim_counter(p, "faults");

	/* In real time, the driver's own retry may have mended a passing fault by now. */
	if (hit && (sweep_lasts(sweep) || time_is_counted()))
		EXPECT_EQ(-EIO, ret);
	sweep->hits += hit;

	sim_repair(p);
	EXPECT_EQ(0, scenes_try_sync(&scenes));
	EXPECT_TRUE(scenes_right(&scenes));
	EXPECT_TRUE(is_clean(p));
	ASSERT_TRUE(__test_passed(_metadata))
		note("%s", sweep_place(sweep));
}

TEST_F_TIMEOUT(bus, recovers_from_a_failure_anywhere_in_an_update, SWEEP_SECONDS)
{
	struct sweep sweep;

	scenes_open(&scenes, self->panel);
	sim_clear_counters(self->panel);
	scenes_change(&scenes);
	ASSERT_EQ(0, scenes_try_sync(&scenes));

	sweep = sweep_begin(self->panel, variant->target, 4);
	for (; sweep.index < sweep.cases; sweep_next(&sweep)) {
		sweep_arm(&sweep, sweep_lasts(&sweep));
		scenes_change(&scenes);
		fail_and_recover(_metadata, &sweep);
	}
	EXPECT_LT(0, sweep.hits);
}

TEST_F_TIMEOUT(bus, recovers_from_a_failure_anywhere_in_an_init, SWEEP_SECONDS)
{
	struct sweep sweep;

	scenes_open(&scenes, self->panel);
	kill_bus(variant->target);
	sim_clear_counters(self->panel);
	sim_repair(self->panel);
	ASSERT_EQ(0, scenes_try_sync(&scenes));

	sweep = sweep_begin(self->panel, variant->target, 6);
	for (; sweep.index < sweep.cases; sweep_next(&sweep)) {
		kill_bus(variant->target);
		sweep_arm(&sweep, sweep_lasts(&sweep));
		fail_and_recover(_metadata, &sweep);
	}
	EXPECT_LT(0, sweep.hits);
}

TEST_F_TIMEOUT(bus, powers_down_despite_a_failure_anywhere_in_an_unbind, SWEEP_SECONDS)
{
	struct panel *p = self->panel;
	struct sweep sweep;

	sim_clear_counters(p);
	panel_unbind(p);

	sweep = sweep_begin(p, variant->target, p->glass.columns ? 4 : 1);
	for (; sweep.index < sweep.cases; sweep_next(&sweep)) {
		panel_bind(p);
		sweep_arm(&sweep, false);
		panel_unbind(p);
		sweep.hits += sim_counter(p, "faults");
		sim_repair(p);
		ASSERT_TRUE(panel_is_down(p) && is_clean(p))
			note("%s", sweep_place(&sweep));
	}
	EXPECT_LT(0, sweep.hits);

	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
}

/* A line that cannot be set up fails the probe. Any later failure is retried. */
TEST_F_TIMEOUT(bus, lights_after_a_failure_anywhere_in_a_probe, SWEEP_SECONDS)
{
	struct panel *p = self->panel;
	struct sweep sweep;

	panel_unbind(p);
	sim_clear_counters(p);
	panel_bind(p);

	sweep = sweep_begin(p, variant->target, 1);
	for (; sweep.index < sweep.cases; sweep_next(&sweep)) {
		int ret;

		panel_unbind(p);
		sweep_arm(&sweep, sweep_lasts(&sweep));
		ret = panel_try_bind(p);
		sweep.hits += !!sim_counter(p, "faults");
		sim_repair(p);
		if (ret == -EIO)
			panel_bind(p);
		ASSERT_TRUE(panel_is_bound(p) && panel_works(p, sweep.index) && is_clean(p))
			note("%s", sweep_place(&sweep));
	}
	EXPECT_LT(0, sweep.hits);
}

FIXTURE(outage) {};
FIXTURE_VARIANT(outage) { const char *name, *target; };
FIXTURE_TEARDOWN(outage) { panels_teardown(_metadata); }

FIXTURE_SETUP(outage)
{
	panels_setup(_metadata);
	scenes_open(&scenes, panel_start(variant->name));
}

NAMED_VARIANT(outage, s6a0090_8_full, "gpio");
NAMED_VARIANT(outage, s6b0756_spi, "spi");

static bool mends_itself(void)
{
	sim_repair(scenes.panel);
	return WAIT_FOR(time_is_counted() ? 1000 : PATIENCE_MS, scenes_right(&scenes));
}

TEST_F(outage, costs_one_line_and_two_tries_a_second_and_ends_within_a_second)
{
	struct panel *p = scenes.panel;
	uint64_t start = now_ns();
	long long tries, most;

	sim_clear_counters(p);
	kill_bus(variant->target);

	/* None of these may shorten the back-off. */
	panel_set(p, "refresh_ms", "10");
	for (int i = 0; i < 40; i++) {
		scenes_change(&scenes);
		close(panel_fd(p, O_WRONLY | O_APPEND));
		panel_set(p, "state", "on");
		sleep_ms(time_is_counted() ? 250 : 50);
	}
	panel_set(p, "refresh_ms", "0");

	/* The delay takes six doublings to get from 10 to 500 ms. */
	tries = sim_counter(p, "faults");
	most = 8 + (now_ns() - start) / 500000000;
	EXPECT_GE(most, tries);
	EXPECT_GE(3 * most, sim_counter(p, "gpio_writes") + sim_counter(p, "spi_transfers"));
	EXPECT_EQ(1, log_count(COMPLAINT));

	/* The worst moment for the bus to return is just after a try. */
	tries = sim_counter(p, "faults");
	ASSERT_TRUE(WAIT_FOR(PATIENCE_MS, sim_counter(p, "faults") > tries));
	EXPECT_TRUE(mends_itself());
}

TEST_F(outage, of_a_loose_wire_does_not_flood_the_log)
{
	uint64_t start = now_ns();

	for (int i = 0; i < 6; i++) {
		kill_bus(variant->target);
		ASSERT_TRUE(mends_itself());
	}
	EXPECT_LE(1, log_count(COMPLAINT));
	EXPECT_GE(1 + (now_ns() - start) / 5000000000, log_count(COMPLAINT));
}

TEST_F(outage, keeps_the_settings_that_change_meanwhile)
{
	struct panel *p = scenes.panel;

	kill_bus(variant->target);
	panel_set(p, "icons", "3");
	sim_repair(p);
	EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, !strcmp(panel_icons(p), "3")));
	EXPECT_EQ(scenes.glass[0].drive_mv, p->glass.drive_mv);
}

/* The chip sleeps first, since a dead bus could not ready it for the loss of VDD. */
TEST_F(outage, at_a_resume_is_reported_and_retried)
{
	struct panel *p = scenes.panel;
	long long tries;

	panel_apply(p, "state", "sleep");
	sim_fail_from(p, variant->target, 1, 0);
	suspend_and_resume();
	EXPECT_EQ(0, log_count("failed to resume"));
	EXPECT_EQ(1, log_count(COMPLAINT));

	tries = sim_counter(p, "faults");
	EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, sim_counter(p, "faults") > tries));
	panel_set(p, "state", "on");
	EXPECT_TRUE(mends_itself());
}

PANEL_FIXTURE(backlight);

TEST_F(backlight, that_fails_is_reported_and_retried)
{
	struct panel *p = panel_start("lit");

	sim_fail_from(p, "backlight", 1, 0);
	EXPECT_EQ(-EIO, panel_try_write(p, "dark\e[L-", 8));
	EXPECT_EQ(1, sim_state(p, "backlight"));

	sim_repair(p);
	EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, !sim_state(p, "backlight")));
	EXPECT_TEXT(p, "dark");
}

/* A busy flag that sticks gives an error that the backlight's line does not. */
TEST_F(backlight, that_fails_does_not_hide_the_error_of_the_bus)
{
	struct panel *p = panel_start("lit_readable");

	sim_disturb(p, "absent", 0);
	sim_fail_from(p, "backlight", 1, 0);
	EXPECT_EQ(-ETIMEDOUT, panel_try_write(p, "dark\e[L-", 8));
}

PANEL_FIXTURE(limited);
NAMED_VARIANT(limited, expander_4);
NAMED_VARIANT(limited, expander_8);
NAMED_VARIANT(limited, expander_spi);
NAMED_VARIANT(limited, transfers_of_1);
NAMED_VARIANT(limited, transfers_of_7_on_3_pins);
NAMED_VARIANT(limited, messages_of_1);
NAMED_VARIANT(limited, messages_of_3_on_3_pins);
NAMED_VARIANT(limited, messages_of_32_on_3_pins);
NAMED_VARIANT(limited, messages_of_5_read);

/* The simulator counts a sleep in atomic context, an unsafe buffer and an overlong message. */
TEST_F_TIMEOUT(limited, bus_works_within_its_limits, SWEEP_SECONDS)
{
	struct panel *p = self->panel;

	panel_bind(p);
	scenes_open(&scenes, p);
	scenes_change(&scenes);
	EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, scenes_right(&scenes)));

	panel_set(p, "state", "sleep");
	panel_sync(p);
	panel_set(p, "state", "on");
	panel_sync(p);
	EXPECT_TRUE(scenes_right(&scenes));
}

TEST_HARNESS_MAIN
