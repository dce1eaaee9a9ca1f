// SPDX-License-Identifier: GPL-2.0-only
/* What each instruction of the two graphic chips does to the glass. */
#include "bench.h"

#define BUS	LCDM_BUS_8080_8

static void go_to(unsigned int page, unsigned int column)
{
	CMD(0xb0 | page, 0x10 | column >> 4, column & 0x0f);
}

static void plot(unsigned int column, unsigned int line)
{
	go_to(line / 8, column);
	DATA(1 << line % 8);
}

static bool only_dot(unsigned int x, unsigned int y)
{
	return lit_dots() == 1 && dot(x, y);
}

/* Give a lit S6B0756 another duty, after @discharge_ns in power save. */
static void change_duty(u8 duty, u32 discharge_ns)
{
	CMD(0xae, 0xa9, 0x28);
	pass(discharge_ns);
	CMD(0x48, duty, 0xe1, 0x2f);
	pass(30 * MS);
	CMD(0xaf);
}

TEST(graphic_chips_mirror_reverse_and_light_all)
{
	unsigned int chip, all;

	for (chip = LCDM_S6B0756; chip <= LCDM_S4544A; chip++) {
		lit(chip, BUS);
		all = config.width * config.height;
		plot(17, 10);
		plot(3, 64);
		EXPECT(only_dot(17, 10) && glass()->icons[3]);
		CMD(0xa1);
		EXPECT(only_dot(config.width - 18, 10) && glass()->icons[config.width - 4]);
		CMD(0xa7);
		EXPECT_EQ(lit_dots(), all - 1);
		EXPECT_EQ(lit_icons(), chip == LCDM_S4544A ? 1 : config.width - 1);
		CMD(0xa5);
		EXPECT_EQ(lit_dots(), all);
		CMD(0xae);
		EXPECT_EQ(lit_dots() + lit_icons(), 0);
	}
}

TEST(modify_read_holds_the_column_for_reads_and_puts_it_back)
{
	unsigned int chip;

	for (chip = LCDM_S6B0756; chip <= LCDM_S4544A; chip++) {
		lit(chip, BUS);
		plot(20, 0);
		go_to(0, 20);
		CMD(0xe0);
		receive(true);
		DATA(receive(true) << 1);
		EXPECT(only_dot(20, 1));
		EXPECT_EQ(reg("column"), 21);
		CMD(0xee);
		EXPECT_EQ(reg("column"), 20);
	}
}

TEST(column_wraps_on_the_s6b0756_and_stops_on_the_s4544a)
{
	lit(LCDM_S6B0756, BUS);
	go_to(0, 95);
	DATA(0, 1);
	EXPECT(only_dot(0, 0));

	lit(LCDM_S4544A, BUS);
	go_to(0, 127);
	DATA(2, 1);
	EXPECT(only_dot(127, 0));
}

TEST(s6b0756_scans_from_com0_for_as_many_lines_as_the_duty)
{
	lit(LCDM_S6B0756, BUS);
	plot(0, 2);
	CMD(0x40, 3);
	EXPECT(only_dot(0, 63));
	CMD(0x43, 64);
	EXPECT(only_dot(0, 63));
	change_duty(17, 100 * MS);
	CMD(0x40, 0, 0x44, 8);
	EXPECT(only_dot(0, 10));
	CMD(0xc8);
	EXPECT(only_dot(0, 53));
	CMD(0xa5);
	EXPECT_EQ(lit_dots(), 16 * 96);
}

TEST(s6b0756_duty_changes_only_on_a_discharged_glass)
{
	lit(LCDM_S6B0756, BUS);
	CMD(0x48, 65);
	EXPECT_CLEAN();
	CMD(0x48, 33);
	EXPECT_VIOLATION(POWER_ORDER);
	change_duty(17, 99 * MS);
	EXPECT_VIOLATION(POWER_WAIT);
	change_duty(65, 0);
	EXPECT_CLEAN();
}

TEST(s6b0756_duty_counts_the_icon_row_and_ignores_other_values)
{
	booted(LCDM_S6B0756, BUS);
	CMD(0x48, 16, 0x48, 15, 0x48, 65);
	EXPECT_EQ(reg("duty"), 16);
	CMD(0xa3, 0x48, 65, 0x48, 16, 0x48, 66);
	EXPECT_EQ(reg("duty"), 65);
}

TEST(s6b0756_icons_stay_once_they_are_used)
{
	lit(LCDM_S6B0756, BUS);
	plot(95, 64);
	CMD(0xa2);
	EXPECT_EQ(lit_icons(), 1);
	reset_chip();
	CMD(0xab, 0x2f);
	pass(30 * MS);
	CMD(0xaf);
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
	EXPECT_EQ(lit_icons(), 0);
}

TEST(small_glass_shows_its_window_and_only_junk_inside_it_counts)
{
	configure(LCDM_S6B0756, BUS);
	config.width = 80;
	config.height = 16;
	config.seg_offset = 6;
	config.com_offset = 24;
	boot();
	go_to(0, 6);
	fill(0, 80);
	go_to(1, 6);
	fill(0, 80);
	CMD(0x44, 24, 0xab, 0x2f);
	pass(30 * MS);
	CMD(0xaf);
	plot(85, 15);
	EXPECT(only_dot(79, 15));
	EXPECT_CLEAN();

	CMD(0xa1, 0xa0);
	EXPECT_VIOLATION(JUNK);
	CMD(0x40, 1, 0x40, 0);
	EXPECT_VIOLATION(JUNK);
	CMD(0xa3);
	EXPECT_VIOLATION(JUNK);
}

TEST(reversed_glass_needs_reversed_scanning)
{
	configure(LCDM_S6B0756, BUS);
	config.seg_reversed = true;
	config.com_reversed = true;
	boot();
	light();
	plot(1, 2);
	EXPECT(only_dot(94, 61));
	CMD(0xa1, 0xc8);
	EXPECT(only_dot(1, 2));
}

TEST(s6b0756_analogue_settings_read_back_in_real_units)
{
	booted(LCDM_S6B0756, BUS);
	EXPECT(reg("boost") == 2 && reg("bias") == 9 && reg("frame_hz") == 75);
	EXPECT(reg("ratio_x10") == 23 && reg("volume") == 32 && reg("otp_mode"));
	CMD(0x65, 0x52, 0xdf, 0x26, 0x4c, 5);
	EXPECT(reg("boost") == 4 && reg("bias") == 6 && reg("frame_hz") == 97);
	EXPECT(reg("ratio_x10") == 65 && reg("n_line") == 7);
	CMD(0xe4, 0x57);
	EXPECT(reg("n_line") == 0 && reg("bias") == 9);
}

TEST(s6b0756_reset_instruction_restores_only_some_registers)
{
	lit(LCDM_S6B0756, BUS);
	CMD(0xb3, 0x07, 0x40, 9, 0x81, 5, 0xa1, 0xc8, 0xe0, 0xe2);
	EXPECT_EQ(reg("page") + reg("column") + reg("start_line") + reg("modify_read"), 0);
	EXPECT(reg("ratio_x10") == 23 && reg("volume") == 32 && !reg("com_reverse"));
	EXPECT(reg("adc") && reg("display") && reg("power") == 7);
	EXPECT_EQ(stats()->blanks, 1);
}

TEST(s6b0756_power_save_keeps_no_icons)
{
	lit(LCDM_S6B0756, BUS);
	plot(0, 64);
	CMD(0xa8);
	EXPECT(glass()->state == LCDM_STATE_STANDBY && !lit_icons());
	CMD(0xa9);
	EXPECT_EQ(glass()->state, LCDM_STATE_SLEEP);
	CMD(0xe1);
	EXPECT_EQ(lit_icons(), 1);
}

TEST(s6b0756_status_shows_display_off_and_reset)
{
	lit(LCDM_S6B0756, BUS);
	EXPECT_EQ(receive(false), 0x00);
	CMD(0xae);
	EXPECT_EQ(receive(false), 0x40);
	set_pin(LCDM_RESET, false);
	EXPECT_EQ(receive(false), 0xe0);
}

TEST(s6b0756_transfers_must_not_be_broken_off)
{
	lit(LCDM_S6B0756, BUS);
	CMD(0x81);
	DATA(0);
	EXPECT_VIOLATION(PROTOCOL);

	lit(LCDM_S6B0756, LCDM_BUS_SERIAL_3PIN);
	CMD(0xe8, 0, 0x01, 0xe3);
	EXPECT(only_dot(0, 0));
	EXPECT_CLEAN();
	CMD(0xe8, 1, 0x00);
	EXPECT_VIOLATION(PROTOCOL);
	CMD(0xae);
	EXPECT_EQ(glass()->state, LCDM_STATE_OFF);
}

TEST(s4544a_start_line_reaches_the_hidden_ram)
{
	lit(LCDM_S4544A, BUS);
	plot(5, 40);
	EXPECT_EQ(lit_dots(), 0);
	CMD(0x40 | 9);
	EXPECT(only_dot(5, 31));
	CMD(0xe2);
	EXPECT_EQ(lit_dots() + reg("page") + reg("column"), 0);
}

TEST(s4544a_drives_each_kind_of_glass)
{
	configure(LCDM_S4544A, BUS);
	config.com_alternate = true;
	boot();
	light();
	plot(0, 3);
	EXPECT(only_dot(0, 6));
	CMD(0xab);
	EXPECT(only_dot(0, 3));

	configure(LCDM_S4544A, BUS);
	config.height = 16;
	config.com_offset = 16;
	boot();
	light();
	plot(0, 3);
	CMD(0xa8);
	EXPECT(only_dot(0, 3));

	config.width = 256;
	config.com_offset = 0;
	boot();
	light();
	plot(2, 19);
	EXPECT(only_dot(130, 3));
}

TEST(s4544a_end_and_column_set_depend_on_read_modify_write)
{
	lit(LCDM_S4544A, BUS);
	CMD(0x05, 0x12, 0xee);
	EXPECT_EQ(reg("column"), 5);
	CMD(0xe0, 0x09);
	EXPECT_EQ(reg("column"), 5);
}

TEST(s4544a_bias_is_set_only_while_the_supply_is_on)
{
	booted(LCDM_S4544A, BUS);
	CMD(0x29);
	EXPECT_EQ(reg("bias_x100"), 675);
	CMD(0x25, 0x2a, 0x2b);
	EXPECT_EQ(reg("bias_x100"), 400);
}

TEST(s4544a_status_follows_icon_only_and_power_save)
{
	lit(LCDM_S4544A, LCDM_BUS_SERIAL);
	plot(0, 0);
	plot(0, 64);
	EXPECT_EQ(receive(false), 0x40);
	CMD(0xc7, 0xa1, 0xa7);
	EXPECT_EQ(receive(false), 0x06);
	EXPECT(glass()->state == LCDM_STATE_STANDBY && !lit_dots() && lit_icons() == 1);
	EXPECT_EQ(reg("boost_divider"), 16);
	CMD(0xc0, 0xa6, 0xae, 0xa5);
	EXPECT_EQ(receive(false), 0x29);
	EXPECT_EQ(glass()->state, LCDM_STATE_SLEEP);
}

TEST(s4544a_needs_display_off_first_after_power_on)
{
	configure(LCDM_S4544A, BUS);
	plug_in();
	set_pin(LCDM_VDD, true);
	pass(MS);
	CMD(0xa4, 0xc0, 0x25);
	EXPECT_KINDS(BIT(LCDM_V_JUNK) | BIT(LCDM_V_POWER_ORDER));
}
