// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converting cells to chip codes. Characters that the ROM lacks share a few glyph slots.
 *
 * Which glyphs get a slot depends only on the picture, so the same text always looks the
 * same. Which slot each one gets depends on earlier frames: a glyph that is already
 * loaded stays in its slot, so that it is not sent again.
 */
#include <linux/bitmap.h>
#include <linux/limits.h>

#include "../font/font.h"
#include "slots.h"

/* A set of @count distinct glyphs, which takes no more than @max. */
struct glyph_set {
	u64 dots[STNLCD_MAX_SLOTS];
	unsigned int count;
	unsigned int max;
};

/* Add @dots if it is new and fits. Return: its index, or @set->count if it does not fit. */
static unsigned int set_add(struct glyph_set *set, u64 dots)
{
	unsigned int i = 0;

	while (i < set->count && set->dots[i] != dots)
		i++;
	if (i == set->count && i < set->max)
		set->dots[set->count++] = dots;
	return i;
}

/* Return: the index of the glyph most like @dots, among those in the non-empty @mask. */
static unsigned int closest(const u64 *glyphs, unsigned long mask, u64 dots)
{
	unsigned int i, best = __ffs(mask);

	for_each_set_bit(i, &mask, STNLCD_MAX_SLOTS)
		if (hweight64(glyphs[i] ^ dots) < hweight64(glyphs[best] ^ dots))
			best = i;
	return best;
}

/*
 * Return: the code that shows @cell without a slot, or %STNLCD_NOT_IN_ROM. This sets
 * @dots to a glyph that would show the cell better, or to 0 if there is none. It sets
 * @poor if the code is only a poor look-alike.
 */
static int look_up(const struct stnlcd_rom *rom, const struct stnlcd_picture *picture, u32 cell,
		   u64 *dots, bool *poor)
{
	*dots = 0;
	*poor = false;

	if (stnlcd_is_user_glyph(cell)) {
		*dots = picture->glyphs[stnlcd_code_of(cell)];
		return *dots ? STNLCD_NOT_IN_ROM : stnlcd_rom_code(rom, ' ');
	}
	if (stnlcd_is_code(cell))
		return stnlcd_code_of(cell);

	for (u32 ch = cell; ch; ch = stnlcd_look_alike(ch) ?: stnlcd_font_base(ch)) {
		int code = stnlcd_rom_code(rom, ch);

		if (code != STNLCD_NOT_IN_ROM)
			return code;
		if (!*dots)
			*dots = stnlcd_font_dots(ch);
		*poor = *poor || stnlcd_look_alike_is_poor(ch);
	}
	return STNLCD_NOT_IN_ROM;
}

/*
 * Where the user's glyphs do not all fit, keep those that leave the fewest dots
 * wrong. There are at most 70 ways to choose them.
 */
static unsigned long best_subset(const struct glyph_set *shown, const u16 *uses, unsigned int max)
{
	unsigned long all = BIT(shown->count) - 1, best = 0;
	unsigned int least = UINT_MAX;

	if (shown->count <= max)
		return all;

	for (unsigned long mask = 1; mask < all; mask++) {
		unsigned int wrong = 0;

		if (hweight8(mask) != max)
			continue;

		for (unsigned int i = 0; i < shown->count; i++) {
			u64 stand_in = shown->dots[closest(shown->dots, mask, shown->dots[i])];

			wrong += uses[i] * hweight64(stand_in ^ shown->dots[i]);
		}
		if (wrong < least) {
			least = wrong;
			best = mask;
		}
	}
	return best;
}

static void choose_user_glyphs(struct glyph_set *chosen, const struct stnlcd_picture *picture)
{
	struct glyph_set shown = { .max = STNLCD_USER_GLYPHS };
	u16 uses[STNLCD_USER_GLYPHS] = { };
	unsigned long mask;
	unsigned int i;

	for (i = 0; i < picture->rows * picture->columns; i++) {
		u32 cell = picture->cells[i];

		if (stnlcd_is_user_glyph(cell) && picture->glyphs[stnlcd_code_of(cell)])
			uses[set_add(&shown, picture->glyphs[stnlcd_code_of(cell)])]++;
	}

	mask = best_subset(&shown, uses, chosen->max);
	for_each_set_bit(i, &mask, STNLCD_USER_GLYPHS)
		set_add(chosen, shown.dots[i]);
}

/* Add the glyphs of characters with, or without, a good look-alike in the ROM. */
static void choose_characters(struct glyph_set *chosen, const struct stnlcd_rom *rom,
			      const struct stnlcd_picture *picture, bool with_look_alike)
{
	for (int i = 0; i < picture->rows * picture->columns && chosen->count < chosen->max; i++) {
		u64 dots;
		bool poor;
		int code = look_up(rom, picture, picture->cells[i], &dots, &poor);

		if (dots && (code != STNLCD_NOT_IN_ROM && !poor) == with_look_alike)
			set_add(chosen, dots);
	}
}

static int find_slot(const struct stnlcd_slots *slots, unsigned long mask, u64 dots)
{
	unsigned int slot;

	for_each_set_bit(slot, &mask, STNLCD_MAX_SLOTS)
		if (slots->dots[slot] == dots)
			return slot;
	return -1;
}

/*
 * Slots are reused round-robin. A glyph that comes back is then often still loaded, and
 * cells that showed a glyph in the last frame seldom flash its replacement.
 *
 * Return: the mask of the slots that hold @chosen.
 */
static unsigned long load_slots(struct stnlcd_slots *slots, u8 usable,
				const struct glyph_set *chosen)
{
	unsigned long used = 0;

	for (unsigned int i = 0; i < chosen->count; i++) {
		int slot = find_slot(slots, usable, chosen->dots[i]);

		if (slot >= 0)
			used |= BIT(slot);
	}

	for (unsigned int i = 0; i < chosen->count; i++) {
		if (find_slot(slots, used, chosen->dots[i]) >= 0)
			continue;

		while (!(usable & ~used & BIT(slots->next)))
			slots->next = (slots->next + 1) % STNLCD_MAX_SLOTS;
		slots->dots[slots->next] = chosen->dots[i];
		used |= BIT(slots->next);
		slots->next = (slots->next + 1) % STNLCD_MAX_SLOTS;
	}
	return used;
}

/*
 * Store the chip's code for each cell of @picture in @codes, and load the glyphs that
 * they need into the slots in the mask @usable. Slots go first to the user's glyphs, then
 * to characters with no good look-alike in the ROM, and then to the rest, in reading
 * order.
 */
void stnlcd_assign_codes(struct stnlcd_slots *slots, u8 usable, const struct stnlcd_rom *rom,
			 const struct stnlcd_picture *picture, u8 *codes)
{
	struct glyph_set chosen = { .max = hweight8(usable) };
	unsigned long used;

	choose_user_glyphs(&chosen, picture);
	choose_characters(&chosen, rom, picture, false);
	choose_characters(&chosen, rom, picture, true);
	used = load_slots(slots, usable, &chosen);

	for (int i = 0; i < picture->rows * picture->columns; i++) {
		u64 dots;
		bool poor;
		int plain = look_up(rom, picture, picture->cells[i], &dots, &poor);
		int slot = dots ? find_slot(slots, used, dots) : -1;

		if (slot >= 0)
			codes[i] = slot;
		else if (plain != STNLCD_NOT_IN_ROM)
			codes[i] = plain;
		else if (used && stnlcd_is_user_glyph(picture->cells[i]))
			codes[i] = closest(slots->dots, used, dots);
		else
			codes[i] = stnlcd_rom_code(rom, '?');
	}
}
