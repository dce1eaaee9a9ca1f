// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R: its modules, RAM, voltages and flows, and two start sequences from the field. */
#include "reading.h"

#define BUS	LCDM_BUS_6800_8

/* The reset pin has just risen, and the chip is ready. */
static void released(void)
{
	choose(LCDM_ST7565R, BUS);
	plug_in();
	set_pin(LCDM_VDD, true);
	set_pin(LCDM_RESET, false);
	pass(MS);
	set_pin(LCDM_RESET, true);
}

static void point_at(u8 page, u8 column)
{
	CMD(0xb0 | page, 0x10 | column >> 4, column & 0x0f);
}

static void boot_dogm128(void)
{
	choose(LCDM_ST7565R, LCDM_BUS_SERIAL);
	config.seg_reversed = true;
	config.seg_offset = 4;
	boot();
}

static void expect_top_left_dot(u32 mv)
{
	DATA(1);
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
	EXPECT_EQ(glass()->drive_mv, mv);
	EXPECT(dot(0, 0) && lit_dots() == 1);
}

/* Both start the supply before the ratio and the volume, against the sheet's flow. */
READING(FLOW_IS_RULE, st7565r_field_sequences_break_only_the_order)
{
	u32 kinds = other ? BIT(LCDM_V_POWER_ORDER) : 0;
	unsigned int old_sheet;

	for (old_sheet = 0; old_sheet < 2; old_sheet++) {
		readings |= old_sheet << LCDM_R_STATIC_INDICATOR;

		boot_dogm128();
		CMD(0x40, 0xa1, 0xc0, 0xa6, 0xa2, 0x2f);
		EXPECT_KINDS(kinds);
		CMD(0xf8, 0x00, 0x27, 0x81, 0x16, 0xac, 0x00);
		clear_ram();
		CMD(0xaf);
		expect_top_left_dot(10195);

		boot_dogm128();
		CMD(0xe2, 0xae, 0x40, 0xa1, 0xc0, 0xa6, 0xa2, 0x2f);
		EXPECT_KINDS(kinds);
		CMD(0xf8, 0x00, 0x27, 0x81, 0x18, 0xae, 0xa5);
		EXPECT_EQ(glass()->state, LCDM_STATE_SLEEP);
		clear_ram();
		CMD(0xa4, 0xaf);
		expect_top_left_dot(10363);
	}
}

TEST(st7565r_modules_are_upright_only_with_their_own_instructions)
{
	static const struct {
		u8 width, height, seg_offset, adc, com, first_column;
	} modules[] = {
		{ 128, 64, 4, 1, 0, 0 },	/* DOGM128 */
		{ 132, 32, 0, 1, 0, 0 },	/* DOGM132 */
		{ 128, 64, 0, 0, 1, 0 },	/* GMG12864 */
		{ 128, 32, 0, 1, 0, 4 },	/* C12832 */
		{ 128, 32, 0, 0, 1, 0 },
	};
	unsigned int i, mode;

	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		configure(LCDM_ST7565R, BUS);
		config.width = modules[i].width;
		config.height = modules[i].height;
		config.seg_offset = modules[i].seg_offset;
		config.seg_reversed = modules[i].adc;
		config.com_reversed = modules[i].com;
		boot();
		light();
		point_at(0, modules[i].first_column);
		DATA(1);
		for (mode = 0; mode < 4; mode++) {
			CMD(0xa0 | (mode & 1), 0xc0 | (mode & 2) << 2);
			EXPECT_EQ(dot(0, 0), mode == modules[i].adc + 2U * modules[i].com);
		}
	}
}

TEST(st7565r_duty_strap_sets_the_bias_and_the_reversed_scan)
{
	configure(LCDM_ST7565R, BUS);
	config.duty = 33;
	EXPECT(lcdm_init(model, &config));
	config.height = 32;
	boot();
	EXPECT_EQ(reg("bias_x100"), 600);

	config.duty = 65;
	boot();
	light();
	CMD(0xa3, 0xc8);
	EXPECT_EQ(reg("bias_x100"), 700);
	point_at(7, 0);
	DATA(0x80);
	EXPECT(dot(0, 0));
}

TEST(st7565r_has_132_columns_icons_and_a_start_line)
{
	configure(LCDM_ST7565R, LCDM_BUS_8080_8);
	config.width = 132;
	boot();
	light();
	point_at(0, 130);
	DATA(1, 1, 2);
	EXPECT(dot(130, 0) && dot(131, 1) && lit_dots() == 2);
	point_at(8, 131);
	DATA(0xff);
	CMD(0x41);
	EXPECT(dot(130, 63) && dot(131, 0) && lit_dots() == 2);
	EXPECT(glass()->icons[131] && lit_icons() == 1);

	point_at(0, 132);
	EXPECT_CLEAN();
	DATA(1);
	EXPECT_VIOLATION(ADDRESS);
}

TEST(st7565r_read_modify_write_returns_to_its_column)
{
	lit(LCDM_ST7565R, BUS);
	point_at(0, 127);
	DATA(0x0f, 0x03);
	point_at(0, 127);
	CMD(0xe0);
	receive(true);
	DATA(receive(true) | 0x80);
	receive(true);
	EXPECT_EQ(receive(true), 0x03);
	CMD(0xee);
	EXPECT_EQ(reg("column"), 127);
	EXPECT(dot(127, 7) && lit_dots() == 5);
}

TEST(st7565r_v0_stays_within_12_v_and_the_booster_within_13_5)
{
	lit(LCDM_ST7565R, BUS);
	CMD(0x20, 0x81, 0);
	EXPECT_EQ(glass()->drive_mv, 3850);
	CMD(0x27, 0x81, 43);
	EXPECT_EQ(glass()->drive_mv, 11964);
	EXPECT_CLEAN();
	CMD(0x81, 44);
	EXPECT_VIOLATION(OVERVOLTAGE);
	CMD(0xf8, 1);
	EXPECT_VIOLATION(OVERVOLTAGE);
	CMD(0xf8, 2);
	EXPECT_VIOLATION(UNDEFINED);

	configure(LCDM_ST7565R, BUS);
	config.vdd_mv = 2700;
	boot();
	light();
	CMD(0x27);
	EXPECT_EQ(glass()->drive_mv, 10800);
	CMD(0xf8, 1);
	EXPECT_EQ(glass()->drive_mv, 11037);
}

READING(FLOW_IS_RULE, st7565r_supply_may_come_100_ms_after_a_reset)
{
	released();
	pass(100 * MS);
	CMD(0x24, 0x81, 32, 0x2f);
	EXPECT_CLEAN();
	EXPECT_EQ(reg("power"), 7);
}

READING(FLOW_IS_RULE, st7565r_regulator_may_need_both_ratio_and_volume)
{
	released();
	CMD(0x24, 0x2f);
	EXPECT_IF_OTHER(POWER_ORDER);
	released();
	CMD(0x81, 32, 0x2f);
	EXPECT_IF_OTHER(POWER_ORDER);
}

READING(BOOST_IS_TEST, st7565r_booster_command_may_need_a_nop)
{
	start(LCDM_ST7565R, BUS);
	CMD(0xf8, 0x00, 0xe3, 0xa6);
	EXPECT_CLEAN();
	CMD(0xf8, 0x00, 0xa4);
	EXPECT_IF_OTHER(TEST);
	EXPECT_EQ(glass()->state, other ? LCDM_STATE_OFF : LCDM_STATE_ON);
}

TEST(st7565r_glass_of_64_rows_may_start_at_any_common)
{
	configure(LCDM_ST7565R, BUS);
	config.com_offset = 32;
	config.com_reversed = true;
	boot();
	light();
	/* What u8g2 sends to an LM6059 */
	CMD(0x60, 0xc8);
	point_at(0, 0);
	DATA(1);
	point_at(7, 1);
	DATA(0x80);
	EXPECT(dot(0, 0) && dot(1, 63) && lit_dots() == 2);

	config.height = 63;
	EXPECT(lcdm_init(model, &config));
}

TEST(st7565r_reset_instruction_is_no_stand_in_for_the_pin)
{
	configure(LCDM_ST7565R, BUS);
	plug_in();
	set_pin(LCDM_VDD, true);
	CMD(0xe2);
	EXPECT_VIOLATION(RESET);

	lit(LCDM_ST7565R, BUS);
	CMD(0xa1, 0xc8, 0x45, 0x81, 9, 0xe2);
	EXPECT(reg("adc") && reg("display") && reg("power") == 7);
	EXPECT(!reg("com_reverse") && !reg("start_line") && reg("volume") == 32);
}

TEST(st7565r_test_mode_lasts_until_a_nop)
{
	lit(LCDM_ST7565R, BUS);
	CMD(0xfc, 0xaf);
	EXPECT_VIOLATION(TEST);
	EXPECT_EQ(glass()->state, LCDM_STATE_OFF);
	CMD(0xe3);
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
}

TEST(st7565r_half_an_instruction_swallows_the_next_byte)
{
	lit(LCDM_ST7565R, LCDM_BUS_SERIAL);
	EXPECT(disturb(LCDM_D_HALF_INSTRUCTION, 1));
	CMD(0xae);
	EXPECT_EQ(reg("display"), 1);
}

READING(STATIC_INDICATOR, st7565r_ac_may_stand_alone)
{
	start(LCDM_ST7565R, BUS);
	CMD(0x05, 0xac, 0x00);
	EXPECT_EQ(reg("column"), other ? 0 : 5);
	CMD(0xad, 0x03);
	EXPECT_KINDS(other ? 0 : BIT(LCDM_V_UNDEFINED));
	CMD(0xae, 0xa5);
	EXPECT_EQ(glass()->state, other ? LCDM_STATE_STANDBY : LCDM_STATE_SLEEP);
	EXPECT_EQ(glass()->drive_mv, 0);
	CMD(0xac, 0x00);
	EXPECT_EQ(glass()->state, LCDM_STATE_SLEEP);
}

READING(INVERTED_ADC_STATUS, st7565r_status_may_invert_adc)
{
	start(LCDM_ST7565R, BUS);
	EXPECT_EQ(receive(false), other ? 0x40 : 0x00);
	CMD(0xa1, 0xae);
	EXPECT_EQ(receive(false), other ? 0x20 : 0x60);
	set_pin(LCDM_RESET, false);
	EXPECT_EQ(receive(false) & 0x90, 0x90);
}

READING(POWER_OFF_WAITS, st7565r_may_need_100_ms_to_discharge)
{
	unsigned int ms;

	for (ms = 99; ms <= 100; ms++) {
		start(LCDM_ST7565R, BUS);
		CMD(0xae, 0xa5);
		set_pin(LCDM_RESET, false);
		pass(ms * MS);
		set_pin(LCDM_VDD, false);
		EXPECT_KINDS(other && ms < 100 ? BIT(LCDM_V_POWER_WAIT) : 0);
	}
}

READING(SLOW_RESET, st7565r_reset_may_take_5_ms)
{
	released();
	pass(4 * MS);
	CMD(0xe3);
	EXPECT_IF_OTHER(RESET);
	pass(MS);
	CMD(0xe3);
	EXPECT_CLEAN();
}
