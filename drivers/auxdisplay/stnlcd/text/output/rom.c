// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which characters a chip's font mask has, and at which codes.
 */
#include <linux/kernel.h>

#include "rom.h"

#define LAST_CODE_POINT	0x10ffff
#define FIRST_SURROGATE	0xd800
#define LAST_SURROGATE	0xdfff

/* ROM masks usually match ASCII, except that many have a yen sign and an arrow at \ and ~. */
static const struct stnlcd_rom_range ascii_ranges[] = {
	{ ' ', ' ', '[' - ' ' + 1 },
	{ ']', ']', '}' - ']' + 1 },
};

const struct stnlcd_rom stnlcd_ascii_rom = {
	.ranges = ascii_ranges,
	.nr_ranges = ARRAY_SIZE(ascii_ranges),
};

/* A00 is the HD44780's usual mask. Programs use its handakuten (0xdf) as a degree sign. */
static const struct stnlcd_rom_range a00_ranges[] = {
	{ ' ', ' ', '[' - ' ' + 1 }, { ']', ']', '}' - ']' + 1 },
	{ 0x00a5, 0x5c, 1 }, { 0x2192, 0x7e, 1 }, { 0x2190, 0x7f, 1 },	/* ¥ → ← */
	{ 0x00b0, 0xdf, 1 }, { 0xff61, 0xa1, 63 }, { 0x03b1, 0xe0, 1 },	/* ° ｡ α */
	{ 0x00e4, 0xe1, 1 }, { 0x03b2, 0xe2, 1 }, { 0x03b5, 0xe3, 1 },	/* ä β ε */
	{ 0x00b5, 0xe4, 1 }, { 0x03c3, 0xe5, 1 }, { 0x03c1, 0xe6, 1 },	/* µ σ ρ */
	{ 0x221a, 0xe8, 1 }, { 0x00a2, 0xec, 1 }, { 0x00f1, 0xee, 1 },	/* √ ¢ ñ */
	{ 0x00f6, 0xef, 1 }, { 0x03b8, 0xf2, 1 }, { 0x221e, 0xf3, 1 },	/* ö θ ∞ */
	{ 0x03a9, 0xf4, 1 }, { 0x00fc, 0xf5, 1 }, { 0x03a3, 0xf6, 1 },	/* Ω ü Σ */
	{ 0x03c0, 0xf7, 1 }, { 0x5343, 0xfa, 1 }, { 0x4e07, 0xfb, 1 },	/* π 千 万 */
	{ 0x5186, 0xfc, 1 }, { 0x00f7, 0xfd, 1 }, { 0x2588, 0xff, 1 },	/* 円 ÷ █ */
};

const struct stnlcd_rom stnlcd_a00_rom = {
	.ranges = a00_ranges,
	.nr_ranges = ARRAY_SIZE(a00_ranges),
};

/* A02 is the European mask. It has most of Latin-1, with Cyrillic and Greek in the gaps. */
static const struct stnlcd_rom_range a02_ranges[] = {
	{ ' ', ' ', '~' - ' ' + 1 },
	{ 0x25b6, 0x10, 1 }, { 0x25c0, 0x11, 1 }, { 0x201c, 0x12, 1 },	/* ▶ ◀ “ */
	{ 0x201d, 0x13, 1 }, { 0x23eb, 0x14, 1 }, { 0x23ec, 0x15, 1 },	/* ” ⏫ ⏬ */
	{ 0x25cf, 0x16, 1 }, { 0x21b5, 0x17, 1 }, { 0x2191, 0x18, 1 },	/* ● ↵ ↑ */
	{ 0x2193, 0x19, 1 }, { 0x2192, 0x1a, 1 }, { 0x2190, 0x1b, 1 },	/* ↓ → ← */
	{ 0x2264, 0x1c, 1 }, { 0x2265, 0x1d, 1 }, { 0x25b2, 0x1e, 1 },	/* ≤ ≥ ▲ */
	{ 0x25bc, 0x1f, 1 }, { 0x2302, 0x7f, 1 }, { 0x0411, 0x80, 1 },	/* ▼ ⌂ Б */
	{ 0x0414, 0x81, 1 }, { 0x0416, 0x82, 1 }, { 0x0417, 0x83, 1 },	/* Д Ж З */
	{ 0x0418, 0x84, 1 }, { 0x0419, 0x85, 1 }, { 0x041b, 0x86, 1 },	/* И Й Л */
	{ 0x041f, 0x87, 1 }, { 0x0423, 0x88, 1 }, { 0x0426, 0x89, 1 },	/* П У Ц */
	{ 0x0427, 0x8a, 1 }, { 0x0428, 0x8b, 1 }, { 0x0429, 0x8c, 1 },	/* Ч Ш Щ */
	{ 0x042a, 0x8d, 1 }, { 0x042b, 0x8e, 1 }, { 0x042d, 0x8f, 1 },	/* Ъ Ы Э */
	{ 0x03b1, 0x90, 1 }, { 0x266a, 0x91, 1 }, { 0x0393, 0x92, 1 },	/* α ♪ Γ */
	{ 0x03c0, 0x93, 1 }, { 0x03a3, 0x94, 1 }, { 0x03c3, 0x95, 1 },	/* π Σ σ */
	{ 0x266c, 0x96, 1 }, { 0x03c4, 0x97, 1 }, { 0x0398, 0x99, 1 },	/* ♬ τ Θ */
	{ 0x03a9, 0x9a, 1 }, { 0x03b4, 0x9b, 1 }, { 0x221e, 0x9c, 1 },	/* Ω δ ∞ */
	{ 0x2665, 0x9d, 1 }, { 0x03b5, 0x9e, 1 }, { 0x2229, 0x9f, 1 },	/* ♥ ε ∩ */
	{ 0x23f8, 0xa0, 1 }, { 0x00a1, 0xa1, 7 }, { 0x0192, 0xa8, 1 },	/* ⏸ ¡ ƒ */
	{ 0x00a9, 0xa9, 3 }, { 0x042e, 0xac, 1 }, { 0x042f, 0xad, 1 },	/* © Ю Я */
	{ 0x00ae, 0xae, 1 }, { 0x2018, 0xaf, 1 }, { 0x00b0, 0xb0, 4 },	/* ® ‘ ° */
	{ 0x20a7, 0xb4, 1 }, { 0x00b5, 0xb5, 3 }, { 0x03c9, 0xb8, 1 },	/* ₧ µ ω */
	{ 0x00b9, 0xb9, 31 }, { 0x03a6, 0xd8, 1 }, { 0x00d9, 0xd9, 31 },	/* ¹ Φ Ù */
	{ 0x03c6, 0xf8, 1 }, { 0x00f9, 0xf9, 7 }, { 0x0413, 0x92, 1 },	/* φ ù Г */
	{ 0x0424, 0xd8, 1 }, { 0x03a0, 0x87, 1 },	/* Ф Π */
};

const struct stnlcd_rom stnlcd_a02_rom = {
	.ranges = a02_ranges,
	.nr_ranges = ARRAY_SIZE(a02_ranges),
};

/* Return: true if @range maps characters, and not controls, to codes from @first_code up. */
bool stnlcd_rom_range_valid(const struct stnlcd_rom_range *range, u8 first_code)
{
	u64 last = (u64)range->first + range->count - 1;

	return range->count && range->first >= ' ' && last <= LAST_CODE_POINT &&
	       (last < FIRST_SURROGATE || range->first > LAST_SURROGATE) &&
	       range->code >= first_code && (u64)range->code + range->count <= 0x100;
}

/* Return: the code that shows @ch, or %STNLCD_NOT_IN_ROM. */
int stnlcd_rom_code(const struct stnlcd_rom *rom, u32 ch)
{
	for (unsigned int i = 0; i < rom->nr_ranges; i++) {
		const struct stnlcd_rom_range *range = &rom->ranges[i];

		if (ch - range->first < range->count)
			return range->code + (ch - range->first);
	}
	return STNLCD_NOT_IN_ROM;
}

/* Return: the character that @cell shows if it is a known ROM code, or else @cell. */
u32 stnlcd_rom_character(const struct stnlcd_rom *rom, u32 cell)
{
	/* Codes 0 to 7 are always user glyphs, even on a chip whose ROM starts at code 4. */
	if (stnlcd_is_user_glyph(cell))
		return cell;

	for (unsigned int i = 0; i < rom->nr_ranges; i++) {
		const struct stnlcd_rom_range *range = &rom->ranges[i];
		u32 index = cell - STNLCD_CODE_CELL(range->code);

		if (index < range->count)
			return range->first + index;
	}
	return cell;
}
