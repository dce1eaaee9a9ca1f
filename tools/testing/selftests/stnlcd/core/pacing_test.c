// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the driver runs: never while nothing changes, and once a frame in a flood.
 */
#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/traffic.h"

#define SETTLE_MS	500
#define IDLE_MS		1000

static const char *const chips[] = { "s6a0072", "s6a0090", "s6a0093", "s6b0756", "s4544a" };

PANEL_FIXTURE(idle);

TEST_F(idle, panels_cost_no_traffic_and_no_wakeups)
{
	struct panel *panels[ARRAY_SIZE(chips)];

	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++) {
		struct panel *p = panel_start(chips[i]);

		/* None of these needs a timer: short rows, a blinking cursor, a mapping. */
		if (p->glass.columns) {
			panel_set(p, "overflow", "marquee");
			panel_print(p, "\033[LB");
		} else {
			memset(fb_map(panel_fd(p, O_RDWR)), 0xff, 100);
		}
		ASSERT_TRUE(panel_works(p, i));
		panels[i] = p;
	}
	sleep_ms(SETTLE_MS);

	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++)
		sim_clear_counters(panels[i]);
	wakeups_begin();
	sleep_ms(IDLE_MS);
	EXPECT_EQ(0, wakeups_end());
	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++) {
		EXPECT_EQ(0, sim_counter(panels[i], "gpio_writes"));
		EXPECT_EQ(0, sim_counter(panels[i], "spi_messages"));
		EXPECT_STREQ("on", panel_state(panels[i]));
	}

	/* The same meter does see a change. */
	wakeups_begin();
	file_write(panels[0]->node, "\fawake");
	EXPECT_TEXT_SOON(panels[0], "awake");
	EXPECT_LT(0, wakeups_end());
}

#define FLUSHES		10
#define FLOOD_MS	20000

enum way { WRITE, REOPEN, MAP };

FIXTURE(flood) {
	struct panel *panel;
	uint32_t *pixels;
	int fd;
};

FIXTURE_VARIANT(flood) {
	const char *name;
	unsigned int frame_us;
	enum way way;
	unsigned int pause_ms;
};

/* The frames are those of the datasheets, at the default clocks. */
FIXTURE_VARIANT_ADD(flood, text_write) { "s6a0072", 9472, WRITE, 1 };
FIXTURE_VARIANT_ADD(flood, text_write_without_pause) { "s6a0072", 9472, WRITE, 0 };
FIXTURE_VARIANT_ADD(flood, text_reopen) { "s6a0072", 9472, REOPEN, 1 };
FIXTURE_VARIANT_ADD(flood, graphic_write) { "s6b0756", 13333, WRITE, 1 };
FIXTURE_VARIANT_ADD(flood, graphic_reopen) { "s6b0756", 13333, REOPEN, 1 };
FIXTURE_VARIANT_ADD(flood, graphic_map) { "s6b0756", 13333, MAP, 1 };

FIXTURE_SETUP(flood)
{
	panels_setup(_metadata);
	self->panel = panel_start(variant->name);
	self->fd = panel_fd(self->panel, O_RDWR);
	self->pixels = variant->way == MAP ? fb_map(self->fd) : NULL;
	panel_sync(self->panel);
}

FIXTURE_TEARDOWN(flood)
{
	panels_teardown(_metadata);
}

/* All states lie in one byte of RAM, so the chip takes a byte of data for each flush. */
static char state_letter(unsigned int n)
{
	return 'A' + n % 23;
}

static void state_picture(struct picture *pic, const struct panel *p, unsigned int n)
{
	picture_blank(pic, p);
	for (unsigned int y = 0; y < 8; y++)
		pic->dots[y * pic->width] = state_letter(n) >> y & 1;
}

static void put_state(FIXTURE_DATA(flood) * self, enum way way, unsigned int n)
{
	struct panel *p = self->panel;
	uint32_t pixels[LCDM_MAX_DOTS];
	struct picture pic;
	bool written;

	if (way == REOPEN) {
		close(self->fd);
		self->fd = panel_fd(p, O_WRONLY);
	}

	if (p->glass.columns) {
		written = dprintf(self->fd, "\f%c", state_letter(n)) == 2;
	} else {
		size_t size;

		state_picture(&pic, p, n);
		pic.height = 8;
		size = picture_to_xrgb(&pic, way == MAP ? self->pixels : pixels);
		written = way == MAP || pwrite(self->fd, pixels, size, 0) == size;
	}
	if (!written)
		die("cannot write: %m");
}

TEST_F(flood, shows_a_state_each_frame_and_then_the_last)
{
	uint64_t start = now_ns(), frame_ns = variant->frame_us * 1000ULL;
	struct panel *p = self->panel;
	unsigned int states = 0;
	struct picture last;

	sim_clear_counters(p);
	while (sim_counter(p, "data") < FLUSHES) {
		ASSERT_GT(start + FLOOD_MS * 1000000ULL, now_ns())
			TH_LOG("%u states gave only: %s", states, sim_bytes(p));
		put_state(self, variant->way, ++states);
		if (variant->pause_ms)
			sleep_ms(variant->pause_ms);
	}

	if (!strcmp(getenv("STNLCD_ICOUNT"), "1")) {
		EXPECT_LE((FLUSHES - 1) * frame_ns,
			  sim_counter(p, "last_ns") - sim_counter(p, "first_ns"));
		EXPECT_GE(2 * FLUSHES * frame_ns, now_ns() - start);
		EXPECT_LE(5 * FLUSHES, states);
	}

	/* Nothing follows this one: no close, no fsync. */
	put_state(self, variant->way, ++states);
	state_picture(&last, p, states);
	EXPECT_TRUE(p->glass.columns ?
		    text_arrives(p, format("%c", state_letter(states)), SOON_MS) :
		    picture_arrives(p, &last, SOON_MS));
	EXPECT_EQ(0, sim_counter(p, "blanks"));
}

TEST_HARNESS_MAIN
