// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three-stage LCD supply, and how much of it a board replaces.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../property.h"
#include "supply.h"

static const char * const stnlcd_supply_modes[] = {
	[STNLCD_SUPPLY_INTERNAL] = "internal",
	[STNLCD_SUPPLY_EXTERNAL_CONVERTER] = "external-converter",
	[STNLCD_SUPPLY_EXTERNAL_REGULATOR] = "external-regulator",
	[STNLCD_SUPPLY_EXTERNAL] = "external",
};

int stnlcd_read_supply_mode(struct device *dev, enum stnlcd_supply_mode *mode)
{
	unsigned int index = STNLCD_SUPPLY_INTERNAL;
	int ret;

	ret = stnlcd_read_choice(dev, "supply-mode", stnlcd_supply_modes,
				 ARRAY_SIZE(stnlcd_supply_modes), &index);
	*mode = index;

	return ret;
}

/*
 * Refuse a property that sets a stage which the board has replaced. @last is the last supply
 * mode in which the property has an effect.
 */
int stnlcd_check_supply(struct device *dev, const char *property, enum stnlcd_supply_mode mode,
			enum stnlcd_supply_mode last)
{
	if (mode <= last || !device_property_present(dev, property))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s: must be absent with supply-mode \"%s\"\n",
			     property, stnlcd_supply_modes[mode]);
}

/* Return the command that switches on the stages that are internal in this mode. */
u8 stnlcd_supply_command(const struct stnlcd_supply *supply, enum stnlcd_supply_mode mode)
{
	return supply->off |
	       (mode < STNLCD_SUPPLY_EXTERNAL_CONVERTER ? supply->converter : 0) |
	       (mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR ? supply->regulator : 0) |
	       (mode < STNLCD_SUPPLY_EXTERNAL ? supply->follower : 0);
}
