// SPDX-License-Identifier: GPL-2.0-only
/*
 * Grapheme clusters: code points that a reader sees as one character share one cell.
 */
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d

static bool is_emoji(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

static bool is_flag_letter(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

static bool is_skin_tone(u32 ch)
{
	return ch >= 0x1f3fb && ch <= 0x1f3ff;
}

/* Return: false if @ch is invisible or continues the previous character. Updates @cluster. */
bool stnlcd_takes_cell(enum stnlcd_cluster *cluster, u32 ch)
{
	enum stnlcd_cluster before = *cluster;

	/* Most text is ASCII, which has no zero-width characters, flags or emoji. */
	if (ch < 0x80) {
		*cluster = STNLCD_CLUSTER_NONE;
		return true;
	}

	if (stnlcd_zero_width(ch)) {
		if (ch == ZERO_WIDTH_JOINER && before == STNLCD_CLUSTER_EMOJI)
			*cluster = STNLCD_CLUSTER_JOINER;
		return false;
	}

	if (is_flag_letter(ch)) {
		bool first = before != STNLCD_CLUSTER_FLAG;

		*cluster = first ? STNLCD_CLUSTER_FLAG : STNLCD_CLUSTER_NONE;
		return first;
	}

	if (is_emoji(ch)) {
		*cluster = STNLCD_CLUSTER_EMOJI;
		return before != STNLCD_CLUSTER_JOINER &&
		       !(before == STNLCD_CLUSTER_EMOJI && is_skin_tone(ch));
	}

	*cluster = STNLCD_CLUSTER_NONE;
	return true;
}
