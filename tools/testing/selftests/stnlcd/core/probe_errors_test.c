// SPDX-License-Identifier: GPL-2.0-only
/*
 * A probe that succeeds says so, one that cannot says why, and one that cannot yet waits.
 */
#include <glob.h>
#include <libgen.h>

#include "lib/harness.h"
#include "lib/stress.h"

#define TEST_SECONDS	600
#define AUTOPROBE	"/sys/bus/%s/drivers_autoprobe"

static void expect_refusal(struct __test_metadata *_metadata, const char *bus, const char *device)
{
	const char *blame = file_read(format("/sys/bus/%s/devices/%s/of_node/blame", bus, device));
	int ret, lines;

	log_mark();
	ret = file_try_write(format("/sys/bus/%s/drivers/stnlcd/bind", bus), device);

	/* The driver core adds a line of its own to most failed probes. */
	lines = log_count(format("%s: ", device)) - log_count("probe with driver");
	EXPECT_TRUE(ret && lines == 1 && log_count(format(" %s: ", blame)) == 1)
		note("%s gives %d, and should blame %s:\n%s", device, ret, blame, log_text());

	if (!ret)
		file_write(format("/sys/bus/%s/drivers/stnlcd/unbind", bus), device);
}

PANEL_FIXTURE(success);

TEST_F(success, is_one_line_with_the_chip_size_bus_and_node)
{
	static const char * const cases[][2] = {
		{ "good_text", "KS0066 with 20x4 characters on a 4-bit 6800 bus is /dev/lcd" },
		{ "good_text_mode", "ST7565R with 21x8 characters on SPI is /dev/lcd1" },
		{ "good_turned", "S6B0756 with 64x96 pixels on 3-pin SPI is /dev/fb0" },
		{ "late_lines", "S6B0756 with 96x64 pixels on an 8-bit 8080 bus is /dev/fb1" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = panel_open(cases[i][0]);

		log_mark();
		panel_bind(p);
		EXPECT_EQ(1, log_count(format("stnlcd %s: ", p->device)));
		EXPECT_EQ(1, log_count(format("stnlcd %s: %s", p->device, cases[i][1])))
			note("%s", log_text());
	}
}

PANEL_FIXTURE(bad_property);

TEST_F_TIMEOUT(bad_property, is_named_in_one_line_and_sends_nothing, TEST_SECONDS)
{
	struct panel *p = panel_open("shared");
	glob_t nodes;

	ASSERT_EQ(0, glob("/sys/bus/platform/devices/bad_*", 0, NULL, &nodes));
	for (size_t i = 0; i < nodes.gl_pathc; i++)
		expect_refusal(_metadata, "platform", basename(nodes.gl_pathv[i]));
	globfree(&nodes);
	EXPECT_EQ(0, sim_counter(p, "bytes"));

	/* No refusal has kept a line. */
	panel_bind(p);
	EXPECT_TRUE(panel_works(p, 1));
}

PANEL_FIXTURE(bad_spi_property);
NAMED_VARIANT(bad_spi_property, spi_with_rs);
NAMED_VARIANT(bad_spi_property, spi_empty_dc);
NAMED_VARIANT(bad_spi_property, spi_read_s6b0756);
NAMED_VARIANT(bad_spi_property, spi_read_without_rw);
NAMED_VARIANT(bad_spi_property, spi_read_is_zero);
NAMED_VARIANT(bad_spi_property, spi_read_without_cpha);
NAMED_VARIANT(bad_spi_property, spi_3_pins_short);

TEST_F(bad_spi_property, is_named_in_one_line_and_sends_nothing)
{
	struct panel *p = self->panel;

	expect_refusal(_metadata, p->bus, p->device);
	EXPECT_EQ(0, sim_counter(p, "bytes"));
	EXPECT_TRUE(panel_is_down(p));
}

FIXTURE(late) { struct panel *panel; };
FIXTURE_VARIANT(late) { const char *name, *panel, *provider, *reason; };

FIXTURE_SETUP(late)
{
	panels_setup(_metadata);
	self->panel = panel_open(variant->panel);
}

FIXTURE_TEARDOWN(late)
{
	file_write(format(AUTOPROBE, self->panel->bus), "0");
	panels_teardown(_metadata);
}

NAMED_VARIANT(late, gpio, "late_lines", "sim", "-gpios: ");
NAMED_VARIANT(late, regulator, "late", "vdd", "vdd-supply: ");
NAMED_VARIANT(late, backlight, "late", "backlight", "backlight: ");

TEST_F_TIMEOUT(late, provider_is_awaited_in_silence, TEST_SECONDS)
{
	struct panel *p = self->panel;

	panel_withdraw(p, variant->provider);
	file_write(format(AUTOPROBE, p->bus), "1");

	log_mark();
	file_try_write(format("/sys/bus/%s/drivers_probe", p->bus), p->device);
	EXPECT_FALSE(panel_is_bound(p));
	EXPECT_EQ(0, log_count(p->device))
		note("%s", log_text());
	EXPECT_NE(NULL, strstr(file_read("/sys/kernel/debug/devices_deferred"), variant->reason));

	/* The attributes appear when the probe has ended. */
	panel_provide(p, variant->provider);
	ASSERT_TRUE(WAIT_FOR(PATIENCE_MS, panel_has_attr(p, "state")));
	panel_has_first_node(p);
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(!strcmp(p->name, "late"), sim_state(p, "backlight"));
}

TEST_HARNESS_MAIN
