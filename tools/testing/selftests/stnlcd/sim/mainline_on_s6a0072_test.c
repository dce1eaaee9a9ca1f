// SPDX-License-Identifier: GPL-2.0-only
/*
 * A driver that was written for real glass works on the S6A0072 model:
 * mainline's hd44780, unchanged.
 */
#include "lib/harness.h"

static void start_mainline(struct panel *p)
{
	int ret = system("modprobe hd44780");

	if (ret)
		die("cannot load hd44780");
	p->driver = "hd44780";
	panel_bind(p);
}

/* charlcd has no fsync, and its write returns only when the chip has the text. */
static void print_with_mainline(const char *text)
{
	file_write("/dev/lcd", text);
}

PANEL_FIXTURE(hd44780);
S6A0072_WIRINGS(PANEL_VARIANT, _16x1, hd44780)
S6A0072_WIRINGS(PANEL_VARIANT, _8x2, hd44780)

TEST_F(hd44780, shows_its_text)
{
	struct panel *p = self->panel;
	const char *text = p->glass.rows > 1 ? "Mainline\nhd44780!" : "Mainline hd44780";

	start_mainline(p);
	print_with_mainline(format("\f%s", text));
	EXPECT_TEXT(p, text);
	print_with_mainline("\fagain");
	EXPECT_TEXT(p, "again");
}

PANEL_FIXTURE(beside_hd44780);

TEST_F(beside_hd44780, stnlcd_takes_the_next_name)
{
	struct panel *theirs = panel_open("s6a0072_6800_8_16x1");
	struct panel *ours;

	start_mainline(theirs);
	ours = panel_start("ours");
	EXPECT_STREQ("/dev/lcd1", ours->node);
	print_with_mainline("\ftheirs");
	panel_print(ours, "ours");
	EXPECT_TEXT(theirs, "theirs");
	EXPECT_TEXT(ours, "ours");
}

TEST_HARNESS_MAIN
