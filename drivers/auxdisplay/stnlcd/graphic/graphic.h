/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The graphic front end, as the rest of the driver sees it.
 */
#ifndef STNLCD_GRAPHIC_H
#define STNLCD_GRAPHIC_H

struct attribute_group;
struct stnlcd;

int stnlcd_graphic_probe(struct stnlcd *lcd);

extern const struct attribute_group stnlcd_graphic_group;

#endif /* STNLCD_GRAPHIC_H */
