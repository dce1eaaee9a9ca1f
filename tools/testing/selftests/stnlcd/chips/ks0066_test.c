// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is special about the KS0066: its glasses, its masks, its clones and its backpacks.
 */
#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/text.h"

PANEL_FIXTURE(glass);
NAMED_VARIANT(glass, glass_8x1);
NAMED_VARIANT(glass, glass_16x1);
NAMED_VARIANT(glass, glass_40x1);
NAMED_VARIANT(glass, glass_8x2);
NAMED_VARIANT(glass, glass_20x2);
NAMED_VARIANT(glass, glass_24x2);
NAMED_VARIANT(glass, glass_40x2);
NAMED_VARIANT(glass, glass_12x3);
NAMED_VARIANT(glass, glass_16x4);
NAMED_VARIANT(glass, glass_20x4);
NAMED_VARIANT(glass, split);

TEST_F(glass, has_each_character_and_the_cursor_in_its_place)
{
	struct panel *p = text_start(self->panel);
	unsigned int columns = p->glass.columns, rows = p->glass.rows;
	char text[LCDM_MAX_ROWS * (LCDM_MAX_COLUMNS + 1)], *end = text;
	uint64_t seed = 1;

	for (unsigned int i = 1; i <= columns * rows; i++)
		end += sprintf(end, i % columns ? "%c" : "%c\n", 'A' + random_below(&seed, 26));
	panel_print(p, text);
	EXPECT_READS(p, text);

	for (unsigned int i = 0; i < columns * rows; i++) {
		panel_print(p, format("\e[LC\e[Lx%uy%u;", i % columns, i / columns));
		ASSERT_STREQ(format("line %u,%u", i % columns, i / columns), panel_cursor(p));
	}
	EXPECT_SHOWS(p, "àáâãäåèé", "àáâãäåèé");
}

PANEL_FIXTURE(chip);

TEST_F(chip, is_trusted_only_for_ascii_by_default)
{
	struct panel *p = panel_start("plain");

	EXPECT_EQ(16, panel_attr_long(p, "columns"));
	EXPECT_EQ(2, panel_attr_long(p, "rows"));
	EXPECT_EQ(8, panel_attr_long(p, "glyph_slots"));
	panel_print(p, "ä°ｱ\\~A");
	EXPECT_STREQ("-- -- -- -- -- 41", cell_codes(p, 6));
}

TEST_F(chip, with_a_named_rom_spends_no_slot_on_what_that_has)
{
	struct panel *p = panel_start("a00");

	panel_print(p, "ä°ｱアあμ¥→█ー。\\é");
	EXPECT_STREQ("e1 df b1 b1 b1 e4 5c 7e ff b0 a1 -- --", cell_codes(p, 13));

	p = panel_start("a02");
	panel_print(p, "ä°éßЖПΩ↑\\~♥Ø€");
	EXPECT_STREQ("e4 b0 e9 df 82 87 9a 18 5c 7e 9d -- --", cell_codes(p, 13));
}

static unsigned int first_character(const unsigned char *utf8)
{
	if (utf8[0] < 0x80)
		return utf8[0];
	if (utf8[0] < 0xe0)
		return (utf8[0] & 0x1f) << 6 | (utf8[1] & 0x3f);
	return (utf8[0] & 0x0f) << 12 | (utf8[1] & 0x3f) << 6 | (utf8[2] & 0x3f);
}

/* The two were read from the datasheet's pictures apart. A00's DF serves as a degree sign. */
TEST_F(chip, and_its_model_agree_on_each_code_of_both_roms)
{
	static const char *const roms[] = { "a00", "a02" };

	for (int i = 0; i < ARRAY_SIZE(roms); i++) {
		struct panel *p = panel_start(roms[i]);
		unsigned int known = 0;

		panel_set(p, "encoding", "raw");
		for (unsigned int code = ' '; code < 0x100; code++) {
			unsigned int ours;

			panel_print(p, format("\f%c", code));
			ours = first_character((void *)file_read(p->node));
			if (ours == 0xf000 + code || (ours == 0xb0 && code == 0xdf))
				continue;
			known++;
			EXPECT_EQ(panel_glass(p)->cells[0][0].unicode, ours)
				note("%s has another character at %02x", p->name, code);
		}
		EXPECT_LT(170, known);
	}
}

TEST_F(chip, that_is_slow_works_when_the_board_says_so)
{
	static const char *const names[] = { "slow", "slow_read" };
	struct panel *p;

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		p = panel_start(names[i]);
		EXPECT_TRUE(panel_works(p, 1));
		panel_print(p, "\e[LI\e[Lc\e[Lb");
		EXPECT_TRUE(panel_works(p, 2));
	}

	p = panel_start("too_slow");
	panel_unbind(p);
	EXPECT_TRUE(sim_caught(p, "busy"));
}

TEST_F(chip, is_one_of_two_in_a_40x4_which_is_refused)
{
	EXPECT_EQ(-EINVAL, panel_try_bind(panel_open("two_chips")));
	EXPECT_EQ(1, log_count("display-width-chars: must be 1 to 20"));
	EXPECT_EQ(1, log_count("40x4 has two chips"));
}

TEST_F(chip, shows_what_mainlines_driver_does_from_the_same_node)
{
	static const char *const writes[] = {
		"\fTwenty cells in row1\nand the second row 2\nthird goes on from 1\nfourth",
		"\e[Lx17y3;end\e[Lx3y2;\e[Lk\e[LG5000a1f1f0e040000;\5\xdf\e[LC",
		"\e[Hover\b\n\n\n\nround\e[LB",
	};
	struct panel *theirs = panel_open("theirs"), *ours = panel_start("ours");

	ASSERT_EQ(0, system("modprobe hd44780"));
	theirs->driver = "hd44780";
	panel_bind(theirs);

	/* It lights a chip that has not reset itself before it clears it. */
	sim_caught(theirs, "junk");

	for (int i = 0; i < ARRAY_SIZE(writes); i++) {
		file_write("/dev/lcd", writes[i]);
		panel_print(ours, writes[i]);
		EXPECT_STREQ(panel_text(theirs), panel_text(ours));
		EXPECT_TRUE(glass_same(&theirs->glass, &ours->glass));
	}
	EXPECT_EQ(0, strncmp(panel_text(ours), "round", strlen("round")));
}

PANEL_FIXTURE(backpack);
NAMED_VARIANT(backpack, usual);
NAMED_VARIANT(backpack, lcm1602);
NAMED_VARIANT(backpack, mjkdz);
NAMED_VARIANT(backpack, readable);

static struct scenes scenes;

TEST_F(backpack, starts_from_lines_that_are_all_high_and_again_from_its_own)
{
	struct panel *p = self->panel;

	for (int boot = 0; boot < 2; boot++) {
		panel_bind(p);
		EXPECT_TRUE(panel_works(p, boot));
		EXPECT_EQ(1, sim_state(p, "backlight"));
		panel_print(p, "\e[L-");
		EXPECT_EQ(0, sim_state(p, "backlight"));
		panel_unbind(p);
		EXPECT_STREQ("off", panel_state(p));
		EXPECT_EQ(0, sim_state(p, "backlight"));
	}
}

/* Each failure costs a whole start, and one board is as good as another for this. */
static void fail_each_transfer(struct __test_metadata *_metadata, const char *name,
			       unsigned int transfers, bool arrives)
{
	struct panel *p = panel_start(name);

	scenes_open(&scenes, p);
	for (unsigned int nth = 1; nth <= transfers; nth++) {
		sim_fail_once(p, "i2c", nth, arrives);
		scenes_change(&scenes);
		EXPECT_EQ(-EIO, scenes_try_sync(&scenes));
		EXPECT_EQ(0, scenes_try_sync(&scenes));
		ASSERT_TRUE(scenes_right(&scenes) && !sim_violations(p, NULL))
			note("at transfer %u", nth);
	}
	panel_close(p);
}

PANEL_FIXTURE(expander);

/* That is through two bytes and a change of RS. */
TEST_F(expander, may_fail_a_transfer_that_it_has_taken_or_not)
{
	fail_each_transfer(_metadata, "mjkdz", 10, false);
	fail_each_transfer(_metadata, "mjkdz", 10, true);
}

/* That is as far as the end of the first strobe. */
TEST_F(expander, may_fail_while_the_busy_flag_is_read)
{
	fail_each_transfer(_metadata, "readable", 9, true);
}

TEST_F(expander, heals_after_a_lost_nibble_without_a_blink)
{
	struct panel *p = panel_start("usual");

	scenes_open(&scenes, p);
	sim_disturb(p, "lost-nibble", 1);
	scenes_change(&scenes);
	scenes_try_sync(&scenes);
	EXPECT_FALSE(scenes_right(&scenes));

	panel_set(p, "refresh_ms", "500");
	EXPECT_TRUE(WAIT_FOR(SOON_MS, scenes_right(&scenes)));
	panel_sync(p);
	sim_clear_violations(p);
	sim_clear_counters(p);
	sleep_ms(1000);
	EXPECT_LT(0, sim_counter(p, "data"));
	EXPECT_EQ(0, sim_counter(p, "blanks"));
}

TEST_HARNESS_MAIN
