// SPDX-License-Identifier: GPL-2.0-only
/* Sequences that other software sends to real chips with these command sets. */
#include "bench.h"

static void expect_lit_and_blank(void)
{
	EXPECT_EQ(glass()->state, LCDM_STATE_ON);
	EXPECT(glass()->drive_mv >= 4000);
	EXPECT_EQ(lit_dots(), 0);
	EXPECT_EQ(lit_icons(), 0);
}

TEST(archos_player_new_lcd_lights_an_s6a0093_but_skips_the_20_ms)
{
	booted(LCDM_S6A0093, LCDM_BUS_SERIAL);
	CMD(0x11, 0x50);
	DATA(0x08);
	CMD(0x0e, 0x27, 0x80);
	fill(0x20, 64);
	CMD(0xc0);
	fill(0x00, 64);
	CMD(0x40);
	fill(0x00, 16);
	EXPECT_CLEAN();
	CMD(0x29, 0x50);
	DATA(0x01);

	expect_lit_and_blank();
	EXPECT_EQ(lcdm_get_violations(model)->count, 1);
	EXPECT_VIOLATION(POWER_WAIT);
}

TEST(archos_player_old_lcd_lights_an_s6a0090_and_breaks_no_rule)
{
	unsigned int address;

	configure(LCDM_S6A0090, LCDM_BUS_SERIAL);
	config.rom = LCDM_ROM_SHIFTED;
	boot();
	CMD(0x00, 0x61, 0x42, 0x57);
	for (address = 0xb0; address <= 0xd0; address += 0x10) {
		CMD(address);
		fill(0x24, 13);
	}
	CMD(0x80);
	fill(0x00, 32);
	for (address = 0xe0; address <= 0xf0; address += 0x10) {
		CMD(address);
		fill(0x00, 13);
	}
	pass(100 * MS);
	CMD(0x31, 0xa8);
	DATA(0x01);

	expect_lit_and_blank();
	CMD(0xb0);
	DATA(0x45);
	EXPECT_TEXT("A|");
}

TEST(gamby_lights_an_s6b0756_but_shows_junk_and_skips_the_30_ms)
{
	unsigned int page;

	booted(LCDM_S6B0756, LCDM_BUS_SERIAL);
	CMD(0xe2, 0x48, 0x40, 0x51, 0xc8, 0xa1, 0xab, 0x64, 0x21, 0x81, 0x1b, 0x51, 0x2f);
	CMD(0xe1, 0xa6);
	EXPECT_CLEAN();
	CMD(0xaf);
	for (page = 0; page < 8; page++) {
		CMD(0xb0 + page);
		fill(0x00, 96);
	}

	expect_lit_and_blank();
	EXPECT_EQ(lcdm_get_violations(model)->count, 2);
	EXPECT_KINDS(BIT(LCDM_V_POWER_WAIT) | BIT(LCDM_V_JUNK));
}

/* The bytes of Linux's hd44780 driver, which steps back after a row's last column. */
static void hd44780_init(enum lcdm_bus bus, unsigned int columns)
{
	u8 function = (bus == LCDM_BUS_6800_8 ? 0x30 : 0x20) | (columns == 8 ? 0x08 : 0);
	unsigned int i;

	configure(LCDM_S6A0072, bus);
	config.width = columns;
	config.height = 16 / columns;
	config.wired &= ~(BIT(LCDM_VDD) | BIT(LCDM_RESET) | BIT(LCDM_RW));
	plug_in();
	for (i = 0; i < (bus == LCDM_BUS_6800_8 ? 3 : 4); i++) {
		put_strobe(false, i < 3 ? 0x30 : 0x20);
		pass(10 * MS);
	}
	CMD(function, 0x08, 0x0f, 0x06, 0x01, 0x80, 0x0d, 0x0c);
}

TEST(hd44780_driver_shows_its_text_as_8x2_and_16x1)
{
	enum lcdm_bus bus;

	for (bus = LCDM_BUS_6800_8; bus <= LCDM_BUS_6800_4; bus++) {
		hd44780_init(bus, 8);
		print("12:00:00");
		CMD(0x87, 0x88, 0xc0);
		print("21.5 C");
		CMD(0xe7);
		EXPECT_TEXT("12:00:00|21.5 C");

		hd44780_init(bus, 16);
		print("0123456789abcdef");
		CMD(0x8f, 0x90);
		EXPECT_TEXT("0123456789abcdef");
	}
}
