// SPDX-License-Identifier: GPL-2.0-only
/* Each point that can be read two ways: what tells them apart, and what suits both. */
#include "reading.h"

#define BUS	LCDM_BUS_6800_8

static void power_up(enum lcdm_chip chip, u64 wait)
{
	choose(chip, BUS);
	plug_in();
	set_pin(LCDM_VDD, true);
	pass(wait);
}

TEST(every_reading_has_a_name)
{
	unsigned int i;

	for (i = 0; i < LCDM_NR_READINGS; i++)
		EXPECT(lcdm_reading_names[i]);
}

READING(SELECT_HOLD, select_hold_may_count_from_a_falling_edge)
{
	start(LCDM_S6A0093, LCDM_BUS_SERIAL);
	select_chip(true);
	transfer(true, 'x');
	set_pin(LCDM_SCK, false);
	pass(699);
	select_chip(false);
	EXPECT_IF_OTHER(HOLD);
}

READING(CLASH_WRITES, raising_wr_in_a_clash_may_latch)
{
	choose(LCDM_S4544A, LCDM_BUS_8080_8);
	config.wired &= ~BIT(LCDM_VDD);
	config.pulled_down = BIT(LCDM_WR) | BIT(LCDM_RD) | BIT(LCDM_CS);
	EXPECT(!lcdm_init(model, &config));
	set_pin(LCDM_WR, true);
	EXPECT_EQ(stats()->commands, other);
	EXPECT_IF_OTHER(FLOATING);
}

READING(SLOW_START, vdd_may_need_a_wait)
{
	enum lcdm_chip chip;

	for (chip = LCDM_S6A0072; chip <= LCDM_S6B0756; chip++) {
		power_up(chip, chip == LCDM_S6A0072 ? 39 * MS : 990 * US);
		CMD(0x00);
		EXPECT_IF_OTHER(POWER_WAIT);
		pass(10 * US);
		CMD(0x00);
	}

	power_up(LCDM_S6A0072, 40 * MS);
	transfer(false, 0x30);
	pass(4 * MS);
	transfer(false, 0x30);
	EXPECT_IF_OTHER(BUSY);
	pass(100 * US);
	transfer(false, 0x30);
	pass(60 * US);
	transfer(false, 0x30);
	EXPECT_IF_OTHER(BUSY);
	pass(60 * US);
	transfer(false, 0x30);
}

static void write_twice(u64 wait)
{
	boot();
	transfer(true, 'x');
	pass(wait - 3 * AMPLE);
	transfer(true, 'x');
}

READING(SLOW_OSCILLATOR, s6a0072_may_be_slower_at_3_v)
{
	choose(LCDM_S6A0072, BUS);
	write_twice(77399);
	EXPECT_IF_OTHER(BUSY);
	write_twice(77400);
	config.vdd_mv = 5000;
	write_twice(62 * US);
	config.vdd_mv = 3300;
	config.external_clock = true;
	write_twice(62 * US);
}

static void two_rows(u8 function, u8 address)
{
	choose(LCDM_S6A0072, BUS);
	config.width = 8;
	config.height = 2;
	boot();
	light();
	CMD(function, address);
	print("b");
}

READING(TWO_LINES_NEED_A, second_row_may_need_a)
{
	two_rows(0x32, 0x88);
	EXPECT_TEXT(other ? "|" : "|b");
	two_rows(0x3a, 0xc0);
	EXPECT_TEXT("|b");
}

READING(M1_FITS_GLASS, second_row_may_need_m1)
{
	two_rows(0x38, 0xc0);
	EXPECT_TEXT(other ? "|" : "|b");
	two_rows(0x3a, 0xc0);
	EXPECT_TEXT("|b");
}

READING(STRICT_ADDRESS, address_without_ram_may_be_forbidden)
{
	start(LCDM_S6A0072, BUS);
	CMD(0x8f, 0x7f);
	EXPECT_CLEAN();
	CMD(0x90);
	EXPECT_IF_OTHER(ADDRESS);
}

READING(CONVERTER_NEEDS_OS, s6a0090_may_need_its_oscillator_beside_a_clock)
{
	choose(LCDM_S6A0090, BUS);
	config.external_clock = true;
	boot();
	light();
	CMD(0xa0);
	DATA(0x01);
	EXPECT(glass()->state == LCDM_STATE_ON && lit_icons());
	CMD(0x30, 0x40);
	EXPECT_EQ(!glass()->drive_mv, other);
	EXPECT_EQ(lit_icons(), !other);
}

READING(SLOW_RESET, s6a0090_may_need_a_long_reset)
{
	start(LCDM_S6A0090, BUS);
	set_pin(LCDM_RESET, true);
	pass(MS - 1);
	set_pin(LCDM_RESET, false);
	EXPECT_IF_OTHER(RESET);
	pass(990 * US);
	CMD(0x00);
	EXPECT_IF_OTHER(RESET);
	pass(10 * US);
	CMD(0x00);
}

READING(SLOW_SUPPLY, s6a0090_may_settle_slowly)
{
	start(LCDM_S6A0090, BUS);
	EXPECT_IF_OTHER(POWER_WAIT);
	CMD(0x30, 0x50, 0x57);
	pass(100 * MS);
	CMD(0x31);
}

static void step_down(u64 before, u64 after)
{
	start(LCDM_S6A0093, BUS);
	CMD(0x28);
	pass(before);
	CMD(0x25);
	pass(50 * MS);
	CMD(0x24);
	pass(MS);
	CMD(0x20);
	pass(after);
	set_pin(LCDM_VDD, false);
}

READING(POWER_OFF_WAITS, steps_down_may_need_a_wait_on_either_side)
{
	step_down(0, MS);
	EXPECT_IF_OTHER(POWER_WAIT);
	step_down(MS, 0);
	EXPECT_IF_OTHER(POWER_WAIT);
	step_down(MS, MS);

	start(LCDM_S6A0093, BUS);
	CMD(0x28, 0x0d, 0x20);
	set_pin(LCDM_VDD, false);
}

READING(PACKED_ROWS, small_row_may_show_either_line)
{
	choose(LCDM_S6A0093, BUS);
	config.height = 3;
	boot();
	light();
	print("a               b               c");
	CMD(0x15, 0x09);
	EXPECT_TEXT(other ? "a|a|b" : "a|a|c");
	CMD(0x0a);
	EXPECT_TEXT("a|b|b");
	CMD(0x0b);
	EXPECT_TEXT("a|b|c");
}

READING(PARTIAL_RESET, reset_may_keep_what_a_list_omits)
{
	start(LCDM_S6A0093, BUS);
	CMD(0x09, 0x19, 0x1d);
	reset_chip();
	EXPECT_EQ(reg("double_height"), other);
	EXPECT_EQ(reg("line_shift"), other);
	EXPECT_EQ(reg("bias"), 5 - other);

	start(LCDM_S6B0756, BUS);
	CMD(0xc8, 0xe2);
	EXPECT_EQ(reg("com_reverse"), other);
}

READING(COLUMN_LATCH, half_a_column_may_join_the_half_last_written)
{
	enum lcdm_chip chip;

	for (chip = LCDM_S6B0756; chip <= LCDM_S4544A; chip++) {
		start(chip, BUS);
		CMD(0x11, 0x0e);
		fill(0, 4);
		CMD(0x05);
		EXPECT_EQ(reg("column"), other ? 0x15 : 0x25);
		fill(0, 1);
		CMD(0x13);
		EXPECT_EQ(reg("column"), other ? 0x35 : 0x36);
	}
}

READING(FULL_POWER_OFF, power_save_may_not_be_enough_for_vdd_to_go)
{
	start(LCDM_S6B0756, BUS);
	CMD(0xae, 0xa9);
	set_pin(LCDM_VDD, false);
	EXPECT_IF_OTHER(POWER_OFF);

	start(LCDM_S4544A, BUS);
	CMD(0xae, 0xa5);
	set_pin(LCDM_VDD, false);
	EXPECT_IF_OTHER(POWER_OFF);

	start(LCDM_S4544A, BUS);
	CMD(0xae, 0x24, 0xa5);
	set_pin(LCDM_VDD, false);
}

READING(SUPPLY_TABLE, s6b0756_may_allow_only_four_supply_states)
{
	start(LCDM_S6B0756, BUS);
	CMD(0xae, 0x2b, 0x29, 0x28);
	EXPECT_CLEAN();
	CMD(0x2c);
	EXPECT_IF_OTHER(POWER_ORDER);
	CMD(0x65);
	EXPECT_IF_OTHER(OVERVOLTAGE);
	CMD(0x2e);
	EXPECT_IF_OTHER(POWER_ORDER);
	CMD(0x28, 0x2f);
}

READING(SUPPLY_NEEDS_CLOCK, s6b0756_may_restart_its_supply_on_waking)
{
	start(LCDM_S6B0756, BUS);
	CMD(0xae, 0xa9, 0xe1, 0xaf);
	EXPECT_IF_OTHER(POWER_WAIT);
	CMD(0xae, 0xa8, 0xe1);
	pass(30 * MS);
	CMD(0xaf);
	EXPECT_CLEAN();

	reset_chip();
	CMD(0x2f);
	pass(30 * MS);
	CMD(0xab, 0xaf);
	EXPECT_IF_OTHER(POWER_WAIT);
}

READING(ICONS_KEEP_DUTY, icon_row_may_come_out_of_the_duty)
{
	choose(LCDM_S6B0756, BUS);
	boot();
	CMD(0xa2, 0x48, 32, 0xa3);
	EXPECT_EQ(reg("duty"), other ? 32 : 33);
	CMD(0x48, 33, 0xa3);
	EXPECT_EQ(reg("duty"), 33);
}

READING(NO_LINE_WRAP, s4544a_may_scan_past_its_last_line)
{
	start(LCDM_S4544A, BUS);
	CMD(0x40 + 32);
	EXPECT_CLEAN();
	CMD(0x40 + 33);
	EXPECT_EQ(!!lit_dots(), other);
	EXPECT_IF_OTHER(JUNK);

	start(LCDM_S6B0756, BUS);
	CMD(0x40, 63);
	EXPECT_EQ(lit_dots(), 0);
}

READING(SELECT_CLEARS_READ, dummy_read_may_not_survive_chip_select)
{
	unsigned int i;
	u8 byte = 0;

	start(LCDM_S4544A, LCDM_BUS_SERIAL);
	DATA(0x4b);
	CMD(0x10, 0x00);
	receive(true);
	EXPECT_EQ(receive(true), other ? 0xff : 0x4b);

	CMD(0x10, 0x00);
	turn_to_read(true);
	select_chip(true);
	clock_bits(0, 8);
	for (i = 0; i < 8; i++) {
		clock_bits(0, 1);
		byte |= !!lcdm_get_pins(model, now, BIT(LCDM_SO)) << i;
	}
	EXPECT_EQ(byte, 0x4b);
}

READING(BIAS_FORGOTTEN, bias_may_go_with_the_supply)
{
	start(LCDM_S4544A, BUS);
	CMD(0x29, 0xae, 0x24, 0x25);
	EXPECT_EQ(reg("bias_x100"), other ? 675 : 500);
}

static void start_from_anything(void)
{
	if (has_busy_flag())
		pass(40 * MS);
	reset_chip();
	if (config.chip != LCDM_S6A0090) {
		light();
		return;
	}

	CMD(0x61, 0x42, 0x57);
	clear_ram();
	pass(100 * MS);
	CMD(0x31);
}

TEST(one_start_suits_all_the_other_readings_together)
{
	unsigned int i, seed;

	readings = ~0;
	for (i = 0; i < NR_WIRINGS; i++) {
		for (seed = 0; seed < 8; seed++) {
			choose(wirings[i].chip, wirings[i].bus);
			plug_in();
			set_pin(LCDM_VDD, true);
			EXPECT(!seed || disturb(LCDM_D_WARM + seed % 3, seed));
			start_from_anything();
			EXPECT_EQ(glass()->state, LCDM_STATE_ON);
			EXPECT_EQ(lit_dots(), 0);
		}
	}
}
