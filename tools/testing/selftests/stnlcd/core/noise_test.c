// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise that the driver cannot see, and the two cures for it.
 */
#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/stress.h"

#define TEST_SECONDS	3600
#define FRAME_NS	10000000
#define KS0066_FRAME_NS	16800000

/* One look, a millisecond after the last, may catch an S6A0072 changing its bus width. */
#define GLIMPSE_NS	2000000

static const char *const noises[] = {
	"stray-strobe", "corrupt-ram", "corrupt-registers", "self-reset", "power-cycle",
	"half-instruction", "data-run", "modify-read",
};

/* What gets a 4-bit bus back in step. Other buses have no step to lose. */
enum step { ALWAYS, BY_REINIT, BY_POWER };

static struct scenes scenes;

FIXTURE(noise) {};
FIXTURE_VARIANT(noise) { const char *name; enum step step; };
FIXTURE_TEARDOWN(noise) { panels_teardown(_metadata); }

FIXTURE_SETUP(noise)
{
	panels_setup(_metadata);
	scenes_open(&scenes, panel_start(variant->name));
}

NAMED_VARIANT(noise, s6a0072_4, ALWAYS);
NAMED_VARIANT(noise, s6a0072_4_read, ALWAYS);
NAMED_VARIANT(noise, s6a0072_8, ALWAYS);
NAMED_VARIANT(noise, s6a0090_4_reset, BY_REINIT);
NAMED_VARIANT(noise, s6a0090_spi, ALWAYS);
NAMED_VARIANT(noise, s6a0093_4_reset, BY_REINIT);
NAMED_VARIANT(noise, s6a0093_4_read, ALWAYS);
NAMED_VARIANT(noise, s6a0093_4_reset_read, ALWAYS);
NAMED_VARIANT(noise, s6a0093_spi, ALWAYS);
NAMED_VARIANT(noise, s6b0756_8_read, ALWAYS);
NAMED_VARIANT(noise, s6b0756_spi, ALWAYS);
NAMED_VARIANT(noise, s6b0756_spi3, ALWAYS);
NAMED_VARIANT(noise, s4544a_8, ALWAYS);
NAMED_VARIANT(noise, s4544a_spi_read, ALWAYS);
NAMED_VARIANT(noise, ks0066_4, ALWAYS);
NAMED_VARIANT(noise, ks0066_4_read, ALWAYS);
NAMED_VARIANT(noise, st7565r_8_read, ALWAYS);
NAMED_VARIANT(noise, st7565r_spi, ALWAYS);

/* The registers, but for the address, which depends on what was written last. */
static void read_registers(struct panel *p, char *list, size_t size)
{
	static const char moving[] = " address in_cgram in_iconram page column offset ";
	char *rest = file_read(sim_file(p, "registers"));
	size_t len = 0;

	while (rest) {
		char *line = strsep(&rest, "\n");

		if (!strstr(moving, format(" %.*s ", (int)strcspn(line, " "), line)))
			len += snprintf(list + len, size - len, "%s, ", line);
	}
}

static bool reinit(void)
{
	if (write(scenes.fd, "\e[LI", 4) != 4)
		die("cannot write: %m");
	scenes_change(&scenes);
	return !scenes_try_sync(&scenes) && scenes_right(&scenes);
}

/* Return: once the driver has begun to refresh, by itself. */
static void start_refresh(struct panel *p)
{
	sim_clear_counters(p);
	panel_set(p, "refresh_ms", "20");
	if (!WAIT_FOR(PATIENCE_MS, sim_counter(p, "gpio_writes") + sim_counter(p, "bytes")))
		die("%s is not refreshed", p->name);
	panel_set(p, "refresh_ms", "0");
}

/* The first fsync waits for the refresh. A wrong answer from the chip may fail that one. */
static bool refresh(void)
{
	start_refresh(scenes.panel);
	return (!scenes_try_sync(&scenes) || !scenes_try_sync(&scenes)) && scenes_right(&scenes);
}

/* A refresh does not blank the glass, so what a chip has lost shows until it is written. */
static void forgive_junk(struct panel *p)
{
	if (sim_violations(p, NULL) == sim_violations(p, "junk"))
		sim_clear_violations(p);
}

static void cure_each_noise(struct __test_metadata *_metadata, bool (*cure)(void), bool cures_step)
{
	unsigned int rounds = is_thorough() ? 50 : 1;
	struct panel *p = scenes.panel;
	char good[1024], found[1024];
	unsigned int spoilt = 0;
	uint64_t seeds = strlen(p->name);

	read_registers(p, good, sizeof(good));

	for (unsigned int i = 0; i < rounds * ARRAY_SIZE(noises); i++) {
		const char *noise = noises[i % ARRAY_SIZE(noises)];
		bool strobe = !strcmp(noise, "stray-strobe");
		bool writes = strobe || random_below(&seeds, 2);
		uint32_t seed = random_next(&seeds);

		if ((strobe && !cures_step) || sim_try_disturb(p, noise, seed) == -EOPNOTSUPP)
			continue;

		/* An update that is made in ignorance may be taken for anything. */
		if (writes) {
			scenes_change(&scenes);
			scenes_try_sync(&scenes);
			sim_clear_violations(p);
		}
		spoilt += !scenes_right(&scenes);

		EXPECT_TRUE(cure());
		read_registers(p, found, sizeof(found));
		EXPECT_STREQ(good, found);

		/* So may the cure itself, until a bus that has lost its step is back in it. */
		if (strobe && strstr(p->name, "_4_") && strstr(p->name, "_read"))
			sim_clear_violations(p);
		if (cure == refresh)
			forgive_junk(p);
		EXPECT_EQ(0, sim_violations(p, NULL));
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("after %s %u%s", noise, seed, writes ? " and an update" : "");
	}
	EXPECT_LT(0, spoilt);
}

TEST_F_TIMEOUT(noise, is_cured_by_a_refresh_and_by_the_reinit_escape, TEST_SECONDS)
{
	cure_each_noise(_metadata, refresh, variant->step == ALWAYS);
	if (scenes.panel->glass.columns)
		cure_each_noise(_metadata, reinit, true);
}

PANEL_FIXTURE(junk);
NAMED_VARIANT(junk, s6a0072_4);
NAMED_VARIANT(junk, s6a0090_spi);
NAMED_VARIANT(junk, s6a0093_spi);
NAMED_VARIANT(junk, ks0066_4);
NAMED_VARIANT(junk, text_mode);

/* Return: how many data bytes it costs to send @clear and draw the same text again. */
static long long redraw(struct panel *p, const char *clear)
{
	sim_clear_counters(p);
	panel_print(p, format("%sclock", clear));
	return sim_counter(p, "data");
}

TEST_F(junk, is_wiped_by_a_clear_if_the_cells_were_last_sent_30_s_ago)
{
	static const char *const clears[] = { "\f", "\e[2J", "\e[H\e[J" };
	struct panel *p = self->panel;
	struct lcdm_glass good;

	panel_bind(p);
	redraw(p, "\f");
	good = *panel_glass(p);

	for (int i = 0; i < ARRAY_SIZE(clears); i++) {
		for (int seed = 0; glass_same(&good, panel_glass(p)); seed++)
			sim_disturb(p, "corrupt-ram", seed);

		sleep_ms(28000);
		EXPECT_EQ(0, redraw(p, clears[i]));
		sleep_ms(2000);
		EXPECT_EQ(0, sim_counter(p, "bytes"));
		EXPECT_EQ(0, redraw(p, "\e[H"));
		EXPECT_FALSE(glass_same(&good, panel_glass(p)));

		EXPECT_LE(p->glass.columns * p->glass.rows, redraw(p, clears[i]));
		EXPECT_STREQ("clock", panel_text(p));
		EXPECT_EQ(0, sim_counter(p, "resets") + sim_counter(p, "blanks"));
		EXPECT_GE(p->text_mode ? 30 : 4, sim_counter(p, "bytes") - sim_counter(p, "data"));
		EXPECT_EQ(0, redraw(p, clears[i]));
		good = *panel_glass(p);
	}
	forgive_junk(p);
}

FIXTURE(lost_step) {};
FIXTURE_VARIANT(lost_step) { const char *name; enum step step; };
FIXTURE_SETUP(lost_step) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(lost_step) { panels_teardown(_metadata); }

NAMED_VARIANT(lost_step, s6a0090_4, BY_POWER);
NAMED_VARIANT(lost_step, s6a0090_4_reset, BY_REINIT);
NAMED_VARIANT(lost_step, s6a0093_4, BY_POWER);
NAMED_VARIANT(lost_step, s6a0093_4_reset, BY_REINIT);
NAMED_VARIANT(lost_step, s6a0093_4_read, ALWAYS);

/* This is the table in Documentation/recovery.rst. A rebind cycles the supply, if there is one. */
TEST_F(lost_step, needs_exactly_the_cure_that_the_manual_gives)
{
	struct panel *p = panel_start(variant->name);

	scenes_open(&scenes, p);
	sim_disturb(p, "stray-strobe", 1);
	scenes_change(&scenes);
	EXPECT_EQ(0, scenes_try_sync(&scenes));
	EXPECT_FALSE(scenes_right(&scenes));
	EXPECT_EQ(variant->step == ALWAYS, refresh());
	EXPECT_EQ(variant->step != BY_POWER, reinit());

	panel_unbind(p);
	if (variant->step != BY_POWER)
		sim_try_disturb(p, "half-nibble", 1);
	panel_bind(p);
	sim_clear_violations(p);
	EXPECT_TRUE(panel_works(p, 1));
}

PANEL_FIXTURE(healthy);
NAMED_VARIANT(healthy, s6a0072_4);
NAMED_VARIANT(healthy, s6a0090_spi);
NAMED_VARIANT(healthy, s6a0093_4_reset_read);
NAMED_VARIANT(healthy, s6b0756_spi);
NAMED_VARIANT(healthy, s4544a_spi_read);
NAMED_VARIANT(healthy, ks0066_4);
NAMED_VARIANT(healthy, st7565r_spi);

/* Return: for how long the glass looked otherwise during a refresh, if time is counted. */
static uint64_t watch_refresh(struct panel *p)
{
	struct lcdm_glass before = *panel_glass(p);
	uint64_t wrong_ns = 0;

	sim_clear_counters(p);
	panel_set(p, "refresh_ms", "1");
	for (int ms = 0; ms < 25 || !sim_counter(p, "bytes"); ms++) {
		uint64_t then = now_ns();

		sleep_ms(1);
		panel_glass(p);

		/* Only what shows counts: a dark glass may have its supply on or off. */
		if (memcmp(before.dots, p->glass.dots, before.width * before.height) ||
		    memcmp(before.icons, p->glass.icons, before.nr_icons) ||
		    (before.state == LCDM_STATE_ON && !glass_same(&before, &p->glass)))
			wrong_ns += now_ns() - then;

		if (sim_counter(p, "bytes"))
			panel_set(p, "refresh_ms", "0");
	}
	panel_set(p, "refresh_ms", "0");
	panel_sync(p);

	if (!glass_same(&before, panel_glass(p)))
		die("%s looks different after a refresh", p->name);
	return time_is_counted() ? wrong_ns : 0;
}

TEST_F_TIMEOUT(healthy, panel_does_not_blink_in_a_refresh, TEST_SECONDS)
{
	static const char *const states[] = { "on", "off", "standby", "sleep" };
	struct panel *p = self->panel;

	panel_bind(p);
	scenes_open(&scenes, p);

	/* The chips draw the cursor at the address counter, so it is away while RAM is written. */
	if (p->glass.columns) {
		EXPECT_GT(strstr(p->name, "ks0066") ? KS0066_FRAME_NS : FRAME_NS, watch_refresh(p));
		ASSERT_EQ(4, write(scenes.fd, "\e[Lc", 4));
	}

	/* The S6A0090 has icons that stay in standby. */
	if (panel_has_attr(p, "blinking_icons"))
		panel_set(p, "icons", "1,128,130");

	for (unsigned int i = 0; i < ARRAY_SIZE(states); i++) {
		panel_set(p, "state", states[i]);
		panel_sync(p);
		EXPECT_GT(GLIMPSE_NS, watch_refresh(p));
		EXPECT_EQ(0, sim_counter(p, "blanks"));
		EXPECT_EQ(0, sim_counter(p, "backlight_changes"));
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("in state %s", states[i]);
	}
	EXPECT_EQ(0, log_count("cannot update"));
}

TEST_F(healthy, panel_that_noise_has_lit_goes_dark_again)
{
	static const char *const states[] = { "off", "standby", "sleep" };
	struct panel *p = self->panel;
	struct lcdm_glass before;

	panel_bind(p);
	scenes_open(&scenes, p);

	for (unsigned int i = 0; i < ARRAY_SIZE(states); i++) {
		panel_set(p, "state", states[i]);
		panel_sync(p);
		before = *panel_glass(p);

		sim_disturb(p, "warm-on", i);
		ASSERT_EQ(LCDM_STATE_ON, panel_glass(p)->state);
		start_refresh(p);
		panel_sync(p);
		forgive_junk(p);
		ASSERT_TRUE(glass_same(&before, panel_glass(p)))
			TH_LOG("in state %s, the panel is %s", states[i], panel_state(p));
	}
}

TEST_HARNESS_MAIN
