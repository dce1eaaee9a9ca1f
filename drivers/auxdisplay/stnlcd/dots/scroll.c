// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the start line, and placing the picture in the chip's RAM.
 *
 * Nothing tells the driver of a scroll, because fbcon and programs just draw everything
 * again. So it tries all 64 start lines on a few columns, estimates the cost of the whole
 * update for the best of them, and takes the cheapest. Each byte of a column's word
 * belongs to one page of RAM, so the arithmetic works on all eight pages at once.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "dots.h"

#define EACH_PAGE(byte)	(0x0101010101010101ULL * (byte))

/* A seek sends the page address and the two halves of the column address. */
#define SEEK_BYTES	3
/* The command that sets the start line takes at most this many bytes. */
#define MOVE_COST	2
/* A start line within a page splits characters across two pages, so later updates cost more. */
#define UNALIGNED_COST	16
/*
 * After the start line moves, the picture is displaced until the RAM has been updated.
 * That is acceptable in a scroll, but not to save a few bytes by chance. A move must
 * therefore save both a fixed number of bytes and a fraction of the update's cost.
 */
#define MIN_SAVING	8
#define SAVING_DIVISOR	16

#define SAMPLES		8
#define CANDIDATES	3

static u32 ram_columns(const struct stnlcd_glass *glass)
{
	return glass->fold_column ?: glass->width;
}

/* Return a mask of the scanned lines that the glass is wired to. */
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
 * Estimate how many bytes it takes to show the wanted dots from @start_line. The count
 * stops once it reaches @limit. Each byte that differs is charged together with the
 * @seek_cost bytes after it, so a gap between two runs costs its length or a seek,
 * whichever is less, just as it does on the bus.
 *
 * Each page's byte of "charged" has a bit for each coming column that is charged.
 * For one page and a @seek_cost of 2, these columns cost 6:
 *
 *	differs    1   0   0   0   1   0
 *	charged  111 011 001 000 111 011, and 001 is left at the end
 *	cost       1   1   1   0   1   1, and 1
 */
static u32 cost_at(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
		   u32 start_line, u32 seek_cost, u32 limit)
{
	u64 shown = rol64(shown_lines(glass), start_line);
	u64 charge = GENMASK(seek_cost, 0);
	u32 columns = ram_columns(glass);
	u64 charged = 0;
	u32 cost = 0;

	for (u32 i = 0; i < columns && cost < limit; i++) {
		u64 wrong = (dots->in_ram[i] ^ rol64(dots->wanted[i], start_line)) & shown;

		charged |= nonzero_pages(wrong) * charge;
		cost += sum_of_pages(charged & EACH_PAGE(1));
		charged = (charged >> 1) & EACH_PAGE(0x7f);
	}

	return cost + hweight64(charged);
}

/* For each start line, count the wrong bytes in some of the columns that have changed. */
static void sample_start_lines(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			       u8 *wrong)
{
	u64 shown = shown_lines(glass);
	u8 changed[STNLCD_MAX_STRIDE];
	u32 count = 0, samples;

	for (u32 i = 0; i < ram_columns(glass); i++)
		if ((ror64(dots->in_ram[i], dots->start_line) ^ dots->wanted[i]) & shown)
			changed[count++] = i;

	/* The step is odd so that it does not keep hitting one column of 8-dot characters. */
	samples = min(count, SAMPLES);
	for (u32 n = 0; n < samples; n++)
		changed[n] = changed[n * ((count / samples - 1) | 1)];

	for (u32 start_line = 0; start_line < STNLCD_RAM_LINES; start_line++) {
		u64 mask = rol64(shown, start_line), sum = 0;

		for (u32 n = 0; n < samples; n++)
			sum += nonzero_pages((dots->in_ram[changed[n]] ^
					      rol64(dots->wanted[changed[n]], start_line)) & mask);
		wrong[start_line] = sum_of_pages(sum);
	}
}

/* Return the start line with the fewest wrong bytes. A page boundary wins a tie. */
static u32 likeliest_start_line(const u8 *wrong)
{
	u32 best = 0;

	for (u32 offset = 0; offset < STNLCD_PAGE_LINES; offset++)
		for (u32 line = offset; line < STNLCD_RAM_LINES; line += STNLCD_PAGE_LINES)
			if (wrong[line] < wrong[best])
				best = line;

	return best;
}

static u32 cheapest_start_line(const struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			       unsigned int seek_cost)
{
	u8 wrong[STNLCD_RAM_LINES];
	u32 best_line = dots->start_line;
	u32 best_cost, wrong_limit;

	/* cost_at() keeps the charge for a page in one byte. */
	seek_cost = umin(seek_cost, BITS_PER_BYTE - 1);
	best_cost = cost_at(dots, glass, best_line, seek_cost, U32_MAX);
	/* A move has to beat the cost of staying by the minimum saving. */
	best_cost -= min(best_cost, umax(best_cost / SAVING_DIVISOR, MIN_SAVING + seek_cost));
	if (best_cost <= MOVE_COST)
		return best_line;

	sample_start_lines(dots, glass, wrong);
	wrong_limit = wrong[best_line] - wrong[best_line] / SAVING_DIVISOR;

	for (u32 i = 0; i < CANDIDATES; i++) {
		u32 start_line = likeliest_start_line(wrong);
		u32 cost = MOVE_COST + (start_line % STNLCD_PAGE_LINES ? UNALIGNED_COST : 0);

		if (wrong[start_line] >= wrong_limit)
			break;
		wrong[start_line] = U8_MAX;

		if (cost < best_cost)
			cost += cost_at(dots, glass, start_line, seek_cost, best_cost - cost);
		if (cost < best_cost) {
			best_cost = cost;
			best_line = start_line;
		}
	}

	return best_line;
}

/*
 * Move the start line to where the update is cheapest. @seek_cost is roughly what it
 * costs to set the RAM address, counted in data bytes.
 *
 * If the scan must not wrap, a scroll that runs out of RAM starts again from the
 * other end. That costs one whole picture, and makes room for the next few scrolls.
 */
void stnlcd_dots_scroll(struct stnlcd_dots *dots, const struct stnlcd_glass *glass,
			unsigned int seek_cost)
{
	u32 last = STNLCD_RAM_LINES - fls64(shown_lines(glass));
	u32 start_line = cheapest_start_line(dots, glass, seek_cost);
	bool forward = (start_line - dots->start_line) % STNLCD_RAM_LINES < STNLCD_RAM_LINES / 2;

	if (glass->no_wrap && start_line > last)
		start_line = forward ? 0 : round_down(last, STNLCD_PAGE_LINES);
	dots->start_line = start_line;
}

/*
 * Put the wanted dots into @ram, the image of the chip's RAM. It must be as the last
 * call left it, or all zeroes at first, because unchanged columns are skipped. Lines
 * and columns that the display does not show keep their contents.
 */
void stnlcd_dots_place(struct stnlcd_dots *dots, const struct stnlcd_glass *glass, u8 *ram)
{
	u64 shown = rol64(shown_lines(glass), dots->start_line);
	u32 stride = glass->stride;

	ram += glass->first_column;
	for (u32 i = 0; i < ram_columns(glass); i++) {
		u64 word = (dots->in_ram[i] & ~shown) | rol64(dots->wanted[i], dots->start_line);

		if (word == dots->in_ram[i])
			continue;

		dots->in_ram[i] = word;
		for (u32 page = 0; page < STNLCD_RAM_LINES / STNLCD_PAGE_LINES; page++, word >>= 8)
			ram[page * stride + i] = word;
	}
}

/* Put the wanted dots into a frame, at the start line where they are cheapest to send. */
void stnlcd_dots_show(struct stnlcd_dots *dots, const struct stnlcd_ctrl *ctrl,
		      struct stnlcd_frame *frame)
{
	/* A seek changes RS twice: from data to command, and back. */
	stnlcd_dots_scroll(dots, &ctrl->glass,
			   SEEK_BYTES + 2 * ctrl->bus->rs_change_ns / max(ctrl->bus->byte_ns, 1U));
	stnlcd_dots_place(dots, &ctrl->glass, frame->ram);
	frame->view.start_line = dots->start_line;
}
