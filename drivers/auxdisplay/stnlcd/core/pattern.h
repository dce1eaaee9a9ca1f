/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STNLCD_PATTERN_H
#define STNLCD_PATTERN_H

/**
 * enum stnlcd_pattern - what is shown in place of the picture
 * @STNLCD_PATTERN_OFF: nothing; the picture shows
 * @STNLCD_PATTERN_ALL: every dot
 * @STNLCD_PATTERN_CHECKERBOARD: every other dot
 * @STNLCD_PATTERN_BORDER: the outermost dots, or the outlines of the outermost cells
 * @STNLCD_PATTERN_ROM: a text chip's codes in order, a screenful at a time
 */
enum stnlcd_pattern {
	STNLCD_PATTERN_OFF,
	STNLCD_PATTERN_ALL,
	STNLCD_PATTERN_CHECKERBOARD,
	STNLCD_PATTERN_BORDER,
	STNLCD_PATTERN_ROM,
};

#endif /* STNLCD_PATTERN_H */
