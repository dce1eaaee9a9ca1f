// SPDX-License-Identifier: GPL-2.0-only
/* What each instruction of the three text chips does to the glass. */
#include "bench.h"

#define BUS	LCDM_BUS_6800_8

static void lit_sized(enum lcdm_chip chip, unsigned int columns, unsigned int rows)
{
	configure(chip, BUS);
	config.width = columns;
	config.height = rows;
	boot();
	light();
}

TEST(rom_masks_give_each_code_its_own_glyph)
{
	static u8 seen[256][LCDM_CELL_HEIGHT];
	unsigned int code, other, alike = 0;

	lit(LCDM_S6A0093, BUS);
	CMD(0x10);
	for (code = 0; code < 256; code++) {
		CMD(0x80);
		DATA(code);
		memcpy(seen[code], glass()->cells[0][0].bitmap, LCDM_CELL_HEIGHT);
		for (other = 0; other < code; other++)
			alike += !memcmp(seen[code], seen[other], LCDM_CELL_HEIGHT);
	}
	EXPECT_EQ(alike, 0);

	DATA(0x5c, 0x7e, 0x7f);
	EXPECT_EQ(glass()->cells[0][1].unicode, 0xa5);
	EXPECT_EQ(glass()->cells[0][2].unicode, 0x2192);
	EXPECT_EQ(glass()->cells[0][3].unicode, 0x2190);

	config.rom = LCDM_ROM_SHIFTED;
	config.width = 3;
	config.height = 1;
	boot();
	light();
	DATA(0x45, 0x24);
	EXPECT_TEXT("A ?");
}

TEST(cgram_glyphs_show_and_junk_ones_are_caught)
{
	static const u8 slot_1[] = { 0x48, 0x88, 0xc8 };
	static const u8 first_cell[] = { 0x80, 0xb0, 0x80 };
	unsigned int chip;

	for (chip = LCDM_S6A0072; chip <= LCDM_S6A0093; chip++) {
		lit(chip, BUS);
		CMD(slot_1[chip]);
		DATA(0xf0, 0, 0, 0, 0, 0, 0, 0x01);
		fill(0, 7);
		CMD(first_cell[chip]);
		DATA(chip == LCDM_S6A0072 ? 0x0d : 0x01);
		EXPECT_EQ(glass()->cells[0][0].kind, LCDM_CELL_CGRAM);
		EXPECT_EQ(glass()->cells[0][0].code, 1);
		EXPECT(lit_dots() == 2 && dot(0, 0) && dot(4, 7));
		EXPECT_CLEAN();
		DATA(0x02);
		EXPECT_VIOLATION(JUNK);
	}
}

TEST(cg_bit_off_shows_the_rom_at_the_glyph_codes)
{
	lit(LCDM_S6A0090, BUS);
	CMD(0x60);
	DATA(0x00);
	EXPECT_TEXT("?|");
}

TEST(glass_wiring_and_scan_direction_must_agree)
{
	configure(LCDM_S6A0093, BUS);
	config.com_reversed = true;
	config.seg_reversed = true;
	boot();
	light();
	print("L");
	EXPECT_TEXT("|               L");
	EXPECT(glass()->mirrored_x && glass()->mirrored_y && dot(79, 15) && dot(75, 9));

	config.seg_strap = true;
	boot();
	light();
	CMD(0x13);
	print("L");
	EXPECT_TEXT("L|");
	EXPECT(!glass()->mirrored_x && !glass()->mirrored_y && dot(0, 0) && dot(4, 6));
}

TEST(narrow_glass_shows_only_its_own_cells)
{
	configure(LCDM_S6A0090, BUS);
	config.width = 4;
	config.seg_offset = 2;
	boot();
	light();
	print("abcdefgh");
	EXPECT_TEXT("cdef|");
}

TEST(s6a0072_counts_addresses_as_a_says)
{
	lit_sized(LCDM_S6A0072, 8, 2);
	CMD(0x3a, 0x86);
	print("abc");
	EXPECT_TEXT("      ab|c");
	EXPECT_EQ(receive(false), 0x41);
	CMD(0x88);
	EXPECT_CLEAN();
	print("x");
	EXPECT_VIOLATION(ADDRESS);

	CMD(0x32, 0x8f);
	print("yz");
	EXPECT_TEXT("z     ab|c      y");
	CMD(0x04, 0x83);
	print("12");
	CMD(0x14, 0x14, 0x14, 0x14, 0x10);
	print("3");
	EXPECT_TEXT("z 213 ab|c      y");
	CMD(0x01);
	print("ab");
	EXPECT_TEXT("ab|");
}

TEST(s6a0072_shifts_one_line_or_two_as_m1_says)
{
	lit_sized(LCDM_S6A0072, 8, 2);
	print("0123456789abcdef");
	CMD(0x18);
	EXPECT_TEXT("12345678|9abcdef0");
	CMD(0x32);
	EXPECT_TEXT("12345670|9abcdef8");
	CMD(0x1c, 0x1c);
	EXPECT_TEXT("70123456|f89abcde");
	CMD(0x02, 0x07);
	print("x");
	EXPECT_TEXT("1234567x|9abcdef8");
}

TEST(s6a0072_m0_must_match_the_glass)
{
	configure(LCDM_S6A0072, BUS);
	config.pattern_b = true;
	boot();
	light();
	print("ab");
	EXPECT_TEXT("              ba");
	CMD(0x31);
	EXPECT_TEXT("ab");
}

TEST(s6a0072_cursor_and_blink_are_independent)
{
	lit(LCDM_S6A0072, BUS);
	CMD(0x8a, 0x0e);
	EXPECT_EQ(glass()->cursor, LCDM_CURSOR_LINE);
	EXPECT_EQ(glass()->cursor_column, 10);
	EXPECT(lit_dots() == 5 && dot(50, 7) == LCDM_ON);
	CMD(0x0d);
	EXPECT_EQ(glass()->cursor, LCDM_CURSOR_BLINK);
	EXPECT(lit_dots() == 40 && dot(50, 0) == LCDM_BLINKS);
	CMD(0x40);
	EXPECT_EQ(glass()->cursor, 0);
}

TEST(s6a0072_busy_flag_falls_after_the_instruction)
{
	lit(LCDM_S6A0072, LCDM_BUS_6800_4);
	transfer(false, 0x85);
	EXPECT_EQ(receive(false), 0x85);
	pass(56 * US);
	EXPECT_EQ(receive(false), 0x05);
}

TEST(s6a0072_reads_open_data_lines_as_ones)
{
	configure(LCDM_S6A0072, LCDM_BUS_6800_4);
	plug_in();
	set_pin(LCDM_VDD, true);
	pass(MS);
	put_strobe(false, 0x20);
	EXPECT(!reg("dl") && reg("a") && reg("m1") && reg("m0"));
}

TEST(s6a0072_enters_test_mode_on_two_zeros_in_4_bit_mode)
{
	lit(LCDM_S6A0072, LCDM_BUS_6800_4);
	CMD(0x00);
	EXPECT_VIOLATION(TEST);
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
	CMD(0x00);
	EXPECT_VIOLATION(TEST);
	EXPECT_EQ(glass()->state, LCDM_STATE_OFF);
	light();
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
}

TEST(s6a0090_shows_its_third_line_in_3_line_mode)
{
	lit_sized(LCDM_S6A0090, 12, 3);
	print("a");
	CMD(0xc1);
	print("b");
	CMD(0xd2);
	print("c");
	EXPECT_TEXT("a| b|");
	CMD(0x65);
	EXPECT_TEXT("a| b|  c");
	CMD(0x67);
	EXPECT_TEXT("  c| b|a");
}

TEST(s6a0090_cursor_blinks_only_when_it_is_on)
{
	lit(LCDM_S6A0090, BUS);
	CMD(0xc3, 0x35);
	EXPECT_EQ(glass()->cursor, 0);
	CMD(0x3d);
	EXPECT_EQ(glass()->cursor, LCDM_CURSOR_LINE | LCDM_CURSOR_BLINK);
	EXPECT(glass()->cursor_column == 3 && glass()->cursor_row == 1);
}

TEST(s6a0090_icons_have_their_physical_numbers)
{
	const u8 *icons;

	lit(LCDM_S6A0090, BUS);
	CMD(0xe0);
	DATA(0x10);
	CMD(0xec);
	DATA(0x14);
	CMD(0xfb);
	DATA(0x01, 0x02);
	CMD(0xa0);
	DATA(0x11, 0x01);
	CMD(0x80);
	DATA(0, 0, 0x0c, 0, 0, 0, 0, 0x01);
	CMD(0xcc);
	DATA(0x00);

	icons = glass()->icons;
	EXPECT(icons[0] && icons[119] && icons[120] && icons[126]);
	EXPECT(icons[128] == LCDM_ON && icons[132] == (LCDM_ON | LCDM_BLINKS));
	EXPECT(icons[133 + 32 + 4 * 2 + 1] && icons[133 + 32 + 4 * 7 + 3]);
	EXPECT_EQ(lit_icons(), 8);
	EXPECT_EQ(glass()->nr_icons, 133 + 64);

	CMD(0x30, 0x43, 0x50);
	EXPECT_EQ(glass()->state, LCDM_STATE_STANDBY);
	EXPECT_EQ(lit_icons(), 2);
	CMD(0x41);
	EXPECT_EQ(glass()->state, LCDM_STATE_SLEEP);
	EXPECT_EQ(lit_icons(), 0);
}

TEST(s6a0090_counter_runs_on_into_the_test_register_and_unused_addresses)
{
	lit(LCDM_S6A0090, BUS);
	CMD(0xa8);
	DATA(5);
	EXPECT_CLEAN();
	DATA(0);
	EXPECT_VIOLATION(TEST);
	CMD(0xb0);
	fill(' ', 13);
	EXPECT_CLEAN();
	DATA(' ');
	EXPECT_VIOLATION(ADDRESS);
}

TEST(s6a0090_reset_pin_must_rest_at_the_level_of_its_bus)
{
	booted(LCDM_S6A0090, BUS);
	set_pin(LCDM_RESET, true);
	pass(MS);
	CMD(0x42);
	EXPECT_VIOLATION(RESET);

	/* On the serial bus either level will do, and the edge is what resets. */
	lit(LCDM_S6A0090, LCDM_BUS_SERIAL);
	set_pin(LCDM_RESET, false);
	pass(MS);
	EXPECT_EQ(glass()->state, LCDM_STATE_OFF);
	light();
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
}

TEST(s6a0090_static_icons_show_junk_as_soon_as_the_clock_runs)
{
	configure(LCDM_S6A0090, BUS);
	plug_in();
	set_pin(LCDM_VDD, true);
	CMD(0x42);
	EXPECT_VIOLATION(JUNK);
}

static void s6a0093_numbered_lines(unsigned int rows)
{
	unsigned int line;

	lit_sized(LCDM_S6A0093, 16, rows);
	CMD(rows == 3 ? 0x15 : 0x11);
	for (line = 0; line < 4; line++) {
		CMD(0x80 + 0x10 * line);
		DATA('1' + line);
	}
}

TEST(s6a0093_line_shift_chooses_the_top_line)
{
	s6a0093_numbered_lines(3);
	EXPECT_TEXT("1|2|3");
	CMD(0x1a);
	EXPECT_TEXT("3|4|1");
}

TEST(s6a0093_double_height_covers_two_lines)
{
	s6a0093_numbered_lines(3);
	CMD(0x09);
	EXPECT_TEXT("1|1|3");
	EXPECT_EQ(glass()->cells[1][0].part, LCDM_PART_BOTTOM);
	EXPECT(dot(0, 12) && dot(0, 13) && !dot(0, 14) && !dot(0, 6));
	CMD(0x0a);
	EXPECT_TEXT("1|2|2");
	CMD(0x0b);
	EXPECT_TEXT("1|2|3");

	s6a0093_numbered_lines(2);
	CMD(0x0a);
	EXPECT_TEXT("1|2");
}

TEST(s6a0093_cursor_follows_the_counter_into_the_icons)
{
	lit(LCDM_S6A0093, BUS);
	CMD(0x2f, 0x4f);
	DATA(0x01, 0x10);
	EXPECT(glass()->icons[79] == LCDM_ON && glass()->icons[0] == LCDM_ON);
	EXPECT_EQ(glass()->icons[5], LCDM_BLINKS);
	EXPECT_EQ(lit_icons(), 7);
	EXPECT_EQ(glass()->cursor, 0);
	CMD(0x03);
	EXPECT_EQ(lit_icons(), 2);
	EXPECT_EQ(glass()->cursor, LCDM_CURSOR_LINE | LCDM_CURSOR_BLINK);
}

TEST(s6a0093_registers_lie_behind_the_icons)
{
	lit(LCDM_S6A0093, BUS);
	CMD(0x1f, 0x50);
	DATA(3, 0xe7);
	EXPECT(reg("volume") == 7 && reg("bias") == 4);
	receive(true);
	EXPECT_EQ(receive(true), 7);
	CMD(0x51);
	EXPECT_CLEAN();
	DATA(0);
	EXPECT_VIOLATION(TEST);
	CMD(0x52);
	DATA(0);
	EXPECT_VIOLATION(ADDRESS);
}

TEST(s6a0093_status_read_is_no_operation)
{
	configure(LCDM_S6A0093, BUS);
	config.pull_up = true;
	boot();
	EXPECT_EQ(receive(false), 0xff);
	EXPECT_EQ(stats()->reads, 0);
}

TEST(s6a0093_hidden_lines_may_hold_junk_until_they_show)
{
	booted(LCDM_S6A0093, BUS);
	fill(' ', 47);
	CMD(0x40);
	fill(0, 16);
	CMD(0x0e, 0x27);
	pass(20 * MS);
	CMD(0x29);
	EXPECT_CLEAN();
	CMD(0x19);
	EXPECT_VIOLATION(JUNK);
}
