// SPDX-License-Identifier: GPL-2.0-only
/*
 * One row of text, from code points to the glass, for test_font.py to call.
 */
#include "font/font.h"
#include "input/unicode.h"
#include "output/slots.h"

/* ASCII, and the half-width katakana where an HD44780's ROM A00 has them. */
static const struct stnlcd_rom_range kana_ranges[] = {
	{ ' ', ' ', '}' - ' ' + 1 },
	{ 0xff61, 0xa1, 63 },
};

static const struct stnlcd_rom kana_rom = { kana_ranges, ARRAY_SIZE(kana_ranges) };

/*
 * Fill in the code of each cell of @text, which ends at a zero, and its dots if it has a slot.
 *
 * Return: the number of cells.
 */
int show(const u32 *text, unsigned int nr_slots, bool rom_has_kana, u8 *codes, u64 *dots)
{
	struct stnlcd_picture *picture = calloc(struct_size(picture, cells, STNLCD_MAX_COLUMNS), 1);
	enum stnlcd_cluster cluster = STNLCD_CLUSTER_NONE;
	struct stnlcd_slots slots = { };
	int count = 0;

	assert(picture);
	for (; *text && count < STNLCD_MAX_COLUMNS; text++) {
		if (stnlcd_takes_cell(&cluster, *text))
			picture->cells[count++] = *text;
		else if (count)
			picture->cells[count - 1] = stnlcd_font_compose(picture->cells[count - 1],
									*text);
	}
	picture->rows = 1;
	picture->columns = count;

	stnlcd_assign_codes(&slots, BIT(nr_slots) - 1, rom_has_kana ? &kana_rom : &stnlcd_ascii_rom,
			    picture, codes);
	for (int i = 0; i < count; i++)
		dots[i] = codes[i] < STNLCD_MAX_SLOTS ? slots.dots[codes[i]] : 0;
	free(picture);
	return count;
}
