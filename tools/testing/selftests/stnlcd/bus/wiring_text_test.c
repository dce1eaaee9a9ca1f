// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text reaches the glass on every wiring of the text chips.
 */
#include "lib/harness.h"

PANEL_FIXTURE(text);
TEXT_WIRINGS(PANEL_VARIANT, /* bare */, text)
TEXT_WIRINGS(PANEL_VARIANT, _full, text)

/* The model records a violation if a lit glass ever shows RAM that was not written. */
TEST_F(text, lights_without_junk_and_powers_down_at_unbind)
{
	struct panel *p = self->panel;
	bool has_power_save = !is_hd44780(variant->chip);

	panel_bind(p);
	EXPECT_TRUE(WAIT_FOR(SOON_MS, panel_glass(p)->state == LCDM_STATE_ON));
	panel_print(p, "");
	EXPECT_TEXT(p, "");
	EXPECT_STREQ("", panel_icons(p));
	EXPECT_EQ(0, sim_violations(p, "junk"));

	panel_unbind(p);
	EXPECT_STREQ(has_power_save ? "sleep" : "off", panel_state(p));
}

/* The codes that every font mask is trusted to have: 20 to 7D, without 5C. */
static char next_printable(char c)
{
	if (c == '}')
		return '!';
	return c == '[' ? ']' : c + 1;
}

TEST_F(text, shows_every_printable_character_and_fills_every_cell)
{
	struct panel *p = self->panel;
	unsigned int columns = p->glass.columns, rows = p->glass.rows;
	char screen[LCDM_MAX_ROWS * (LCDM_MAX_COLUMNS + 1)];
	char c = ' ';

	panel_bind(p);
	for (unsigned int shown = 0; shown <= '}' - ' '; shown += columns * rows) {
		char *end = screen;

		for (unsigned int row = 0; row < rows; row++) {
			for (unsigned int column = 0; column < columns; column++) {
				*end++ = c;
				c = next_printable(c);
			}
			*end++ = '\n';
		}
		end[-1] = '\0';
		panel_print(p, format("\f%s", screen));
		EXPECT_TEXT(p, screen);
	}
}

TEST_F(text, obeys_the_control_characters)
{
	struct panel *p = self->panel;

	panel_bind(p);
	panel_print(p, "hello\rJ");
	EXPECT_TEXT(p, "Jello");
	panel_print(p, "\fa\tb");
	EXPECT_TEXT(p, "a b");
	panel_print(p, "cd\b\bC");
	EXPECT_TEXT(p, "a bC");
	panel_print(p, "\fone\ntwo");
	EXPECT_TEXT(p, p->glass.rows > 1 ? "one\ntwo" : "two");
	panel_print(p, "\f");
	EXPECT_TEXT(p, "");
}

TEST_F(text, shows_a_write_without_fsync_or_close)
{
	struct panel *p = self->panel;
	int fd;

	panel_bind(p);
	fd = panel_fd(p, O_WRONLY);
	ASSERT_EQ(6, write(fd, "hello\n", 6));
	EXPECT_TEXT_SOON(p, "hello");
	close(fd);
}

TEST_HARNESS_MAIN
