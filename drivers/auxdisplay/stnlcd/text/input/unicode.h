/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Which code points take a cell.
 */
#ifndef STNLCD_TEXT_UNICODE_H
#define STNLCD_TEXT_UNICODE_H

#include <linux/types.h>

/**
 * enum stnlcd_cluster - the unfinished grapheme cluster that the input ends in
 * @STNLCD_CLUSTER_NONE: none
 * @STNLCD_CLUSTER_EMOJI: an emoji, which a skin tone or a joiner may follow
 * @STNLCD_CLUSTER_JOINER: an emoji and a joiner, so the next emoji is part of it
 * @STNLCD_CLUSTER_FLAG: the first of the two regional indicators that make a flag
 */
enum stnlcd_cluster {
	STNLCD_CLUSTER_NONE,
	STNLCD_CLUSTER_EMOJI,
	STNLCD_CLUSTER_JOINER,
	STNLCD_CLUSTER_FLAG,
};

bool stnlcd_takes_cell(enum stnlcd_cluster *cluster, u32 ch);
bool stnlcd_zero_width(u32 ch);
bool stnlcd_is_wide(u32 ch);

#endif /* STNLCD_TEXT_UNICODE_H */
