// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which attributes a panel has, that each is documented, and what a bad value does.
 */
#include <glob.h>
#include <sys/stat.h>

#include "lib/controls.h"
#include "lib/harness.h"

PANEL_FIXTURE(panel);

NAMED_VARIANT(panel, s6a0072);
NAMED_VARIANT(panel, s6a0090);
NAMED_VARIANT(panel, s6a0093);
NAMED_VARIANT(panel, s6b0756);
NAMED_VARIANT(panel, s6b0756_readable);
NAMED_VARIANT(panel, s6b0756_external);
NAMED_VARIANT(panel, s4544a);

/* Return: the names of the plain files in @dir, each between spaces, except those in @skip. */
static char *list_files(const char *dir, const char *skip)
{
	char list[1024] = " ";
	glob_t found;

	if (glob(format("%s/*", dir), 0, NULL, &found))
		return format(" ");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]);
		struct stat st;

		if (!lstat(found.gl_pathv[i], &st) && S_ISREG(st.st_mode) &&
		    !strstr(skip, format(" %s ", name)))
			strcat(strcat(list, name), " ");
	}
	globfree(&found);
	return format("%s", list);
}

/* Return: the attributes that binding adds. */
static char *bind_and_list(struct panel *p)
{
	char *before = strdupa(list_files(p->sysfs, ""));

	panel_bind(p);
	return list_files(p->sysfs, before);
}

static bool is_documented(const char *path)
{
	return !system(format("grep -q '^What:[[:space:]]*/sys/%s$' /ABI/*", path));
}

TEST_F(panel, has_only_the_controls_of_its_chip)
{
	static const struct { const char *attr, *panels; } controls[] = {
		{ "state", NULL },
		{ "refresh_ms", NULL },
		{ "contrast", " s6a0090 s6a0093 s6b0756 s6b0756_readable s4544a " },
		{ "max_contrast", " s6a0090 s6a0093 s6b0756 s6b0756_readable s4544a " },
		{ "icons", " s6a0090 s6a0093 s6b0756 s6b0756_readable s6b0756_external s4544a " },
		{ "blinking_icons", " s6a0090 " },
		{ "double_height", " s6a0093 " },
		{ "offset_volume", " s6b0756 s6b0756_readable " },
		{ "otp_programmed", " s6b0756_readable " },
		{ "otp_write", "" },
	};
	struct panel *p = self->panel;

	panel_bind(p);
	for (int i = 0; i < ARRAY_SIZE(controls); i++) {
		const char *panels = controls[i].panels;
		bool has = !panels || strstr(panels, format(" %s ", p->name));

		EXPECT_EQ(has, panel_has_attr(p, controls[i].attr))
			TH_LOG("%s", controls[i].attr);
	}
}

TEST_F(panel, has_an_abi_entry_for_each_of_its_files)
{
	struct panel *p = self->panel;
	char *attrs = strdupa(bind_and_list(p));
	char *debug = strdupa(list_files(format("/sys/kernel/debug/stnlcd/%s", p->device), ""));

	EXPECT_NE(NULL, strstr(attrs, " state "));
	for (char *name = strtok(attrs, " "); name; name = strtok(NULL, " ")) {
		EXPECT_TRUE(is_documented(format("\\(bus\\|class\\|devices\\)/.*/%s", name)))
			TH_LOG("%s", name);
	}

	EXPECT_EQ(panel_has_attr(p, "of_node/read-back"), !!strstr(debug, " verify "));
	for (char *name = strtok(debug, " "); name; name = strtok(NULL, " ")) {
		EXPECT_TRUE(is_documented(format("kernel/debug/stnlcd/.*/%s", name)))
			TH_LOG("%s", name);
	}
}

/* The calibration can be permanent, and so stays root's. */
TEST_F(panel, has_each_writable_attribute_in_the_udev_rule)
{
	struct panel *p = self->panel;
	char *attrs = strdupa(bind_and_list(p));

	for (char *name = strtok(attrs, " "); name; name = strtok(NULL, " ")) {
		bool listed = !system(format("grep -q 'for f in[^;]* %s[ ;]' /rules", name));
		struct stat st;

		ASSERT_EQ(0, stat(format("%s/%s", p->sysfs, name), &st));
		EXPECT_EQ(st.st_mode & 0200 && strcmp(name, "offset_volume"), listed)
			TH_LOG("%s", name);
	}
}

TEST_F(panel, refuses_a_bad_value_and_changes_nothing)
{
	static const struct { const char *attr, *good, *bad[12]; } cases[] = {
		{ "contrast", "9",
		  { "", "-1", "64", "256", "4294967297", "0x3", "3 4", "3x", "1.5", "dark" } },
		{ "state", "off", { "", "ON", "o", "onn", "1", "on off", "on\noff" } },
		{ "icons", "1,70",
		  { "256", "0-256", "3,999", "5-3", "-1", "2-", "3,x", "3\n4", "4294967297" } },
		{ "blinking_icons", "130", { "0", "127", "133", "128-133", "5,129", "all", "x" } },
		{ "offset_volume", "-3", { "", "16", "-17", "255", "OTP", "otp 1", "1.5", "--1" } },
		{ "refresh_ms", "0", { "", "-1", "86400001", "4294967296", "1s" } },
	};
	struct panel *p = self->panel;

	panel_bind(p);
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *attr = cases[i].attr;

		if (!panel_has_attr(p, attr))
			continue;

		panel_apply(p, attr, cases[i].good);
		sim_clear_counters(p);
		for (const char * const *bad = cases[i].bad; *bad; bad++) {
			EXPECT_EQ(-EINVAL, panel_try_set(p, attr, *bad))
				TH_LOG("'%s' to %s", *bad, attr);
		}
		panel_sync(p);
		EXPECT_STREQ(cases[i].good, panel_attr(p, attr));
		EXPECT_EQ(0, sim_counter(p, "bytes"));
	}
}

PANEL_FIXTURE(preset);

TEST_F(preset, text_panel_starts_with_the_values_of_its_node)
{
	struct panel *p = panel_start("text_preset");
	struct picture shown;

	EXPECT_STREQ("wrap", panel_attr(p, "overflow"));
	EXPECT_STREQ("latin1", panel_attr(p, "encoding"));
	EXPECT_STREQ("200", panel_attr(p, "refresh_ms"));

	panel_print(p, "0123456789abcdefcaf\xe9");
	EXPECT_TEXT(p, "0123456789abcdef\ncaf" GLYPH);

	picture_of_glass(&shown, p);
	sim_disturb(p, "corrupt-ram", 1);
	EXPECT_PICTURE_SOON(p, &shown);
}

TEST_F(preset, graphic_panel_starts_with_the_values_of_its_node_at_each_bind)
{
	struct panel *p = panel_start("graphic_preset");

	panel_apply(p, "invert", "0");
	panel_apply(p, "dither", "0");
	panel_unbind(p);
	panel_bind(p);

	EXPECT_STREQ("1", panel_attr(p, "invert"));
	EXPECT_STREQ("1", panel_attr(p, "dither"));
	EXPECT_STREQ("0", panel_attr(p, "refresh_ms"));
	EXPECT_EQ(1, sim_register(p, "reverse"));
}

TEST_HARNESS_MAIN
