// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where in the chip's RAM the picture goes.
 *
 * Nothing tells the driver of a scroll: fbcon and programs alike just draw
 * everything again. So it tries each of the 64 start lines on a few columns, prices
 * the update at the best of those, and takes the cheapest. A byte of a column's word is
 * a page, which lets the sums run on all eight pages at once.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "dots.h"

#define EACH_PAGE(byte)	(0x0101010101010101ULL * (byte))

/* A seek is a page and the two halves of a column. */
#define SEEK_BYTES	3
/* The command that sets the start line takes at most this many bytes. */
#define MOVE_COST	2
/* Off a page boundary, each character of a console lies in two pages from then on. */
#define STRADDLE_COST	16
/*
 * The glass shows a displaced picture while the RAM catches up with a move.
 * That passes in a scroll, but not for a few bytes saved by chance, so a move
 * must save a fixed amount and a share of the update.
 */
#define LEAST_SAVING	8
#define LEAST_SHARE	16

#define SAMPLES		8
#define CANDIDATES	3

static u32 ram_columns(const struct stnlcd_glass *glass)
{
	return glass->fold_column ?: glass->width;
}

/* The scanned lines that the glass is wired to. */
static u64 shown_lines(const struct stnlcd_glass *glass)
{
	u32 lines = glass->fold_column ? 2 * glass->height : glass->height;

	return GENMASK_ULL(glass->first_line + lines - 1, glass->first_line);
}

/*
 * Make each byte 1 if it has any bit set, and 0 if not. Adding 7f carries any of
 * the low seven bits into the eighth:
 *
 *	word                  00 01 80 90
 *	(word & 7f) + 7f      7f 80 7f 8f
 *	| word, >> 7, & 01    00 01 01 01
 */
static u64 nonzero_pages(u64 word)
{
	return ((((word & EACH_PAGE(0x7f)) + EACH_PAGE(0x7f)) | word) >> 7) & EACH_PAGE(1);
}

/* Multiplying by 01...01 adds the eight bytes up in the top one. */
static u32 sum_of_pages(u64 word)
{
	return word * EACH_PAGE(1) >> 56;
}

/*
 * About how many bytes it takes to show the wanted dots from RAM line @top, or
 * at least @limit. A byte that differs is charged with the @seek_cost bytes
 * after it, so a gap between two runs costs its length or a seek, whichever is
 * less, just as it does on the bus.
 *
 * Each page's byte of "owed" has a bit for each coming column that is charged.
 * For one page and a @seek_cost of 2, these columns cost 6:
 *
 *	differs    1   0   0   0   1   0
 *	owed     111 011 001 000 111 011, and 001 is left at the end
 *	cost       1   1   1   0   1   1, and 1
 */
static u32 cost_at(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u32 top,
		   u32 seek_cost, u32 limit)
{
	u64 shown = rol64(shown_lines(glass), top);
	u64 charge = GENMASK(seek_cost, 0);
	u32 columns = ram_columns(glass);
	u64 owed = 0;
	u32 cost = 0;

	for (u32 i = 0; i < columns && cost < limit; i++) {
		u64 wrong = (dots->held[i] ^ rol64(dots->wanted[i], top)) & shown;

		owed |= nonzero_pages(wrong) * charge;
		cost += sum_of_pages(owed & EACH_PAGE(1));
		owed = (owed >> 1) & EACH_PAGE(0x7f);
	}

	return cost + hweight64(owed);
}

/* For each start line, count the wrong bytes in some of the columns that have changed. */
static void sample_tops(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u8 *wrong)
{
	u64 shown = shown_lines(glass);
	u8 changed[STNLCD_MAX_STRIDE];
	u32 count = 0, samples;

	for (u32 i = 0; i < ram_columns(glass); i++)
		if ((ror64(dots->held[i], dots->top) ^ dots->wanted[i]) & shown)
			changed[count++] = i;

	/* An odd step does not meet the same column of every character. */
	samples = min(count, SAMPLES);
	for (u32 n = 0; n < samples; n++)
		changed[n] = changed[n * ((count / samples - 1) | 1)];

	for (u32 top = 0; top < STNLCD_RAM_LINES; top++) {
		u64 mask = rol64(shown, top), sum = 0;

		for (u32 n = 0; n < samples; n++)
			sum += nonzero_pages((dots->held[changed[n]] ^
					      rol64(dots->wanted[changed[n]], top)) & mask);
		wrong[top] = sum_of_pages(sum);
	}
}

/* Return: the start line with the fewest wrong bytes. Whole pages win a tie. */
static u32 likeliest_top(const u8 *wrong)
{
	u32 best = 0;

	for (u32 line = 0; line < STNLCD_PAGE_LINES; line++)
		for (u32 top = line; top < STNLCD_RAM_LINES; top += STNLCD_PAGE_LINES)
			if (wrong[top] < wrong[best])
				best = top;

	return best;
}

static u32 cheapest_top(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			unsigned int seek_cost)
{
	u8 wrong[STNLCD_RAM_LINES];
	u32 best_top = dots->top;
	u32 best, bar;

	seek_cost = umin(seek_cost, BITS_PER_BYTE - 1);
	best = cost_at(dots, glass, best_top, seek_cost, U32_MAX);
	best -= min(best, umax(best / LEAST_SHARE, LEAST_SAVING + seek_cost));
	if (best <= MOVE_COST)
		return best_top;

	sample_tops(dots, glass, wrong);
	bar = wrong[best_top] - wrong[best_top] / LEAST_SHARE;

	for (u32 i = 0; i < CANDIDATES; i++) {
		u32 top = likeliest_top(wrong);
		u32 cost = MOVE_COST + (top % STNLCD_PAGE_LINES ? STRADDLE_COST : 0);

		if (wrong[top] >= bar)
			break;
		wrong[top] = U8_MAX;

		if (cost < best)
			cost += cost_at(dots, glass, top, seek_cost, best - cost);
		if (cost < best) {
			best = cost;
			best_top = top;
		}
	}

	return best_top;
}

/**
 * stnlcd_dots_scroll() - move the start line to where the update is cheapest
 * @dots: the dots
 * @glass: the panel
 * @seek_cost: about what it costs to address the RAM, in data bytes
 *
 * Where the scan may not wrap, a scroll that runs out of RAM starts again from
 * the other end. That costs one whole picture, and makes room for the next few.
 */
void stnlcd_dots_scroll(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			unsigned int seek_cost)
{
	u32 last = STNLCD_RAM_LINES - fls64(shown_lines(glass));
	u32 top = cheapest_top(dots, glass, seek_cost);
	bool forward = (top - dots->top) % STNLCD_RAM_LINES < STNLCD_RAM_LINES / 2;

	if (glass->no_wrap && top > last)
		top = forward ? 0 : round_down(last, STNLCD_PAGE_LINES);
	dots->top = top;
}

/**
 * stnlcd_dots_place() - put the wanted dots into an image of the chip's RAM
 * @dots: the dots
 * @glass: the panel
 * @ram: the image, as the last call left it, or all zeroes
 *
 * Lines and columns that the glass does not show keep what they hold.
 */
void stnlcd_dots_place(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u8 *ram)
{
	u64 shown = rol64(shown_lines(glass), dots->top);
	u32 stride = glass->stride;

	ram += glass->first_column;
	for (u32 i = 0; i < ram_columns(glass); i++) {
		u64 word = (dots->held[i] & ~shown) | rol64(dots->wanted[i], dots->top);

		if (word == dots->held[i])
			continue;

		dots->held[i] = word;
		for (u32 page = 0; page < STNLCD_RAM_LINES / STNLCD_PAGE_LINES; page++, word >>= 8)
			ram[page * stride + i] = word;
	}
}

/**
 * stnlcd_dots_show() - put the wanted dots into a frame, where they are cheapest
 * @dots: the dots
 * @ctrl: the chip
 * @frame: the frame
 */
void stnlcd_dots_show(struct stnlcd_dots *dots, const struct stnlcd_ctrl *ctrl,
		      struct stnlcd_frame *frame)
{
	/* A seek turns RS twice. */
	stnlcd_dots_scroll(dots, &ctrl->glass,
			   SEEK_BYTES + 2 * ctrl->bus->rs_change_ns / max(ctrl->bus->byte_ns, 1U));
	stnlcd_dots_place(dots, &ctrl->glass, frame->ram);
	frame->view.start_line = dots->top;
}
