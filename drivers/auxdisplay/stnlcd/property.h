/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Checked reading of device-tree properties.
 *
 * Unless it says otherwise, a function leaves its result alone if the property
 * is absent, so the caller stores the default first. A bad value gives -EINVAL
 * and one log line that names the property and what it may be.
 */
#ifndef STNLCD_PROPERTY_H
#define STNLCD_PROPERTY_H

#include <linux/types.h>

struct device;

int stnlcd_check_absent(struct device *dev, const char *property, const char *why);
int stnlcd_check_all_absent(struct device *dev, const char * const *properties, const char *why);
int stnlcd_read_flag(struct device *dev, const char *property, bool *flag);
int stnlcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int stnlcd_read_one_of(struct device *dev, const char *name, const u32 *values,
		       unsigned int count, unsigned int *index);
int stnlcd_read_choice(struct device *dev, const char *name, const char * const *choices,
		       unsigned int count, unsigned int *index);
int stnlcd_read_span(struct device *dev, const char *size_name, const char *offset_name,
		     u32 min, u32 outputs, u32 *size, u32 *offset);

#endif /* STNLCD_PROPERTY_H */
