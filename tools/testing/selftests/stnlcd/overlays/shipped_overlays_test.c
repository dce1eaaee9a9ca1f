// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shipped overlays come and go on a running kernel, as with the Pi's
 * "dtoverlay LINE" and "dtoverlay -r". The build makes a blob of each overlay,
 * and of each line with parameters that this file has in one string.
 */
#include <glob.h>
#include <libgen.h>

#include "lib/harness.h"

#define OVERLAY		"/sys/kernel/debug/stnlcd-sim/overlay"
#define PARALLEL	"display-controller@15"

static char blob[16384];

static void push(const char *name, size_t len)
{
	int fd = open(OVERLAY, O_WRONLY);

	if (fd < 0 || write(fd, blob, len) != len) {
		note("cannot apply %s: %m", name);
		die("%s", log_text());
	}
	close(fd);
}

static void push_file(const char *path)
{
	push(path, file_read_bytes(path, blob, sizeof(blob)));
}

static struct panel *plug_in(const char *name)
{
	size_t len = file_read_bytes("/overlays/plug.dtbo", blob, sizeof(blob));
	struct panel *p = panel_open(name);
	char phandle[8];

	file_read_bytes(format("/sys/firmware/devicetree/base/%s-wires/phandle", name), phandle,
			sizeof(phandle));
	memcpy(memmem(blob, len, "PLUG", 4), phandle, 4);
	push("the plug", len);
	return p;
}

static void unplug(struct panel *p)
{
	file_write(OVERLAY, "none");
	panel_close(p);
}

/* Load an overlay, whose panel must then bind by itself as @device. */
static void load(struct panel *p, const char *line, const char *device)
{
	const char *node;

	push_file(format("/pi/%s.dtbo", line));
	p->bus = strcmp(device, PARALLEL) ? "spi" : "platform";
	snprintf(p->device, sizeof(p->device), "%s", device);
	snprintf(p->sysfs, sizeof(p->sysfs), "/sys/bus/%s/devices/%s", p->bus, device);
	if (!WAIT_FOR(SOON_MS, panel_has_attr(p, "refresh_ms")))
		die("%s gives no panel at %s:\n%s", line, device, log_text());

	node = file_find(format("%s/misc/*", p->sysfs));
	if (!node)
		node = file_find(format("%s/graphics/*", p->sysfs));
	snprintf(p->node, sizeof(p->node), "/dev/%s", node);
}

/* Return: whether the panel's node is gone, and its glass is dark. */
static bool unload(struct panel *p)
{
	file_write(OVERLAY, "pop");
	return !file_exists(p->node) && strcmp(panel_state(p), "on");
}

static char *spidevs(void)
{
	char *names = "";
	glob_t found;

	if (glob("/dev/spidev*", 0, NULL, &found))
		return names;
	for (size_t i = 0; i < found.gl_pathc; i++)
		names = format("%s%s%s", names, i ? " " : "", found.gl_pathv[i] + strlen("/dev/"));
	globfree(&found);
	return names;
}

FIXTURE(pi) {};

FIXTURE_SETUP(pi)
{
	panels_setup(_metadata);
	file_write("/sys/bus/platform/drivers_autoprobe", "1");
	file_write("/sys/bus/spi/drivers_autoprobe", "1");
}

FIXTURE_TEARDOWN(pi)
{
	file_write(OVERLAY, "none");
	panels_teardown(_metadata);
}

/* SPI is off, as on a new Pi, so an SPI overlay also brings its controller and takes it away. */
TEST_F(pi, every_overlay_lights_its_panel_and_goes)
{
	glob_t found;

	ASSERT_EQ(0, glob("/pi/*.dtbo", 0, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *line = basename(found.gl_pathv[i]);
		bool spi = strstr(line, "-spi");
		struct panel *p;
		char *name;

		if (strchr(line, ','))
			continue;
		*strrchr(line, '.') = '\0';
		note("%s", line);
		name = format("%s", line);
		*strchr(name, '-') = '_';

		p = plug_in(name);
		load(p, line, spi ? "spi0.0" : PARALLEL);
		EXPECT_TRUE(panel_works(p, i));
		EXPECT_STREQ(spi ? "spidev0.1" : "", spidevs());
		EXPECT_TRUE(unload(p));
		EXPECT_FALSE(file_exists(p->sysfs));
		EXPECT_STREQ("", spidevs());
		unplug(p);
	}
	globfree(&found);
}

TEST_F(pi, a_chip_select_is_taken_from_spidev_and_given_back)
{
	static const char *const cases[][4] = {
		{ "s6a0090_spi", "s6a0090-spi", "spi0.0", "spidev0.1" },
		{ "on_spi0_1", "s6a0093-spi,spi0-1", "spi0.1", "spidev0.0" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = plug_in(cases[i][0]);

		push_file("/overlays/spi_on.dtbo");
		for (unsigned int round = 0; round < 2; round++) {
			EXPECT_STREQ("spidev0.0 spidev0.1", spidevs());
			load(p, cases[i][1], cases[i][2]);
			EXPECT_TRUE(panel_works(p, round));
			EXPECT_STREQ(cases[i][3], spidevs());
			EXPECT_TRUE(unload(p));
		}
		EXPECT_STREQ("spidev0.0 spidev0.1", spidevs());
		unplug(p);
	}
}

TEST_F(pi, a_panel_works_on_another_controller)
{
	static const char *const cases[][4] = {
		{ "on_spi1_0", "s6a0090-spi,spi1-0", "spi1.0", "spidev1.1" },
		{ "on_spi4_1", "s6a0093-spi,spi4-1,pin_reset=23", "spi4.1", "spidev4.0" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = plug_in(cases[i][0]);

		load(p, cases[i][1], cases[i][2]);
		EXPECT_TRUE(panel_works(p, i));
		EXPECT_STREQ(cases[i][3], spidevs());
		EXPECT_TRUE(unload(p));
		unplug(p);
	}
}

TEST_F(pi, reset_passes_an_inverter_and_the_backlight_is_on_when_low)
{
	static const char *const cases[][2] = {
		{ "inverted_s6a0072",
		  "s6a0072-6800,reset_inverted,pin_reset=12,bl_active_low,pin_bl=18" },
		{ "inverted_s6a0090",
		  "s6a0090-6800,8bit,pin_reset=12,reset_inverted,pin_bl=18,bl_active_low" },
		{ "inverted_s6b0756",
		  "s6b0756-6800,reset_inverted,pin_bl=18,pin_reset=12,bl_active_low" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *p = plug_in(cases[i][0]);

		load(p, cases[i][1], PARALLEL);
		EXPECT_TRUE(panel_works(p, i));
		EXPECT_LT(0, sim_counter(p, "resets"));
		EXPECT_EQ(0, sim_state(p, "backlight"));
		EXPECT_TRUE(unload(p));
		EXPECT_EQ(1, sim_state(p, "backlight"));
		unplug(p);
	}
}

TEST_F(pi, a_text_panel_starts_with_its_parameters)
{
	struct panel *p = plug_in("s6a0093_6800");

	load(p, "s6a0093-6800,overflow=wrap,encoding=latin1,refresh_ms=60000", PARALLEL);
	EXPECT_STREQ("latin1", panel_attr(p, "encoding"));
	EXPECT_EQ(60000, panel_attr_long(p, "refresh_ms"));
	panel_print(p, "\f0123456789abcdefnext");
	EXPECT_TEXT(p, "0123456789abcdef\nnext");
}

TEST_F(pi, a_graphic_panel_starts_with_its_parameters)
{
	struct panel *p = plug_in("s4544a_8080");

	load(p, "s4544a-8080,invert,dither,refresh_ms=5000", PARALLEL);
	EXPECT_EQ(1, panel_attr_long(p, "invert"));
	EXPECT_EQ(1, panel_attr_long(p, "dither"));
	EXPECT_EQ(5000, panel_attr_long(p, "refresh_ms"));
}

TEST_HARNESS_MAIN
