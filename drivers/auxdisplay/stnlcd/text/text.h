/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The text front end, as the rest of the driver sees it.
 */
#ifndef STNLCD_TEXT_H
#define STNLCD_TEXT_H

struct attribute_group;
struct stnlcd;

extern const struct attribute_group stnlcd_text_group;

int stnlcd_text_probe(struct stnlcd *lcd);

#endif /* STNLCD_TEXT_H */
