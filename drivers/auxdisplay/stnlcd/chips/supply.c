// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switching the three-stage LCD supply.
 *
 * The steps and waits are those of the S6A0093's datasheet. The S6A0090's and
 * S6B0756's own are not at hand, and these are inferred to serve them too.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../bus/bus.h"
#include "properties.h"
#include "supply.h"

#define STNLCD_SUPPLY_STEP_US		1000
#define STNLCD_SUPPLY_DISCHARGE_US	50000

static const char * const stnlcd_supply_modes[] = {
	[STNLCD_SUPPLY_INTERNAL] = "internal",
	[STNLCD_SUPPLY_EXTERNAL_CONVERTER] = "external-converter",
	[STNLCD_SUPPLY_EXTERNAL_REGULATOR] = "external-regulator",
	[STNLCD_SUPPLY_EXTERNAL] = "external",
};

/**
 * stnlcd_read_supply_mode() - read the supply-mode property
 * @dev: the device
 * @mode: the result, which is internal by default
 *
 * Return: 0 or -EINVAL.
 */
int stnlcd_read_supply_mode(struct device *dev, enum stnlcd_supply_mode *mode)
{
	unsigned int index = STNLCD_SUPPLY_INTERNAL;
	int ret;

	ret = stnlcd_read_choice(dev, "supply-mode", stnlcd_supply_modes,
				 ARRAY_SIZE(stnlcd_supply_modes), &index);
	*mode = index;

	return ret;
}

/**
 * stnlcd_supply_allows() - refuse a setting for a circuit that is switched off
 * @dev: the device
 * @property: the setting
 * @mode: the board's supply mode
 * @last: the last mode in which the setting has an effect
 *
 * Return: 0 or -EINVAL.
 */
int stnlcd_supply_allows(struct device *dev, const char *property, enum stnlcd_supply_mode mode,
			 enum stnlcd_supply_mode last)
{
	if (mode <= last || !device_property_present(dev, property))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s: must be absent with supply-mode \"%s\"\n",
			     property, stnlcd_supply_modes[mode]);
}

static u8 stnlcd_supply_circuits(const struct stnlcd_supply *supply, enum stnlcd_supply_mode mode)
{
	return (mode < STNLCD_SUPPLY_EXTERNAL_CONVERTER ? supply->converter : 0) |
	       (mode < STNLCD_SUPPLY_EXTERNAL_REGULATOR ? supply->regulator : 0) |
	       (mode < STNLCD_SUPPLY_EXTERNAL ? supply->follower : 0);
}

/**
 * stnlcd_supply_up() - switch on the internal circuits
 * @bus: the chip's bus
 * @supply: its instruction
 * @mode: the board's supply mode
 * @cold: they are off, and start one by one. Those steps would interrupt a
 *	running supply, so otherwise one instruction does it, as the datasheets
 *	also allow.
 */
void stnlcd_supply_up(struct stnlcd_bus *bus, const struct stnlcd_supply *supply,
		      enum stnlcd_supply_mode mode, bool cold)
{
	u8 circuits = stnlcd_supply_circuits(supply, mode);

	if (cold && (circuits & supply->converter)) {
		stnlcd_bus_command(bus, supply->off | supply->converter);
		stnlcd_bus_wait(bus, STNLCD_SUPPLY_STEP_US);
	}

	if (cold && (circuits & supply->regulator)) {
		stnlcd_bus_command(bus, supply->off | (circuits & ~supply->follower));
		stnlcd_bus_wait(bus, STNLCD_SUPPLY_STEP_US);
	}

	stnlcd_bus_command(bus, supply->off | circuits);
}

/**
 * stnlcd_supply_down() - switch them off so that the glass keeps no charge
 * @bus: the chip's bus
 * @supply: its instruction
 * @mode: the board's supply mode
 *
 * The display must be off already.
 */
void stnlcd_supply_down(struct stnlcd_bus *bus, const struct stnlcd_supply *supply,
			enum stnlcd_supply_mode mode)
{
	u8 circuits = stnlcd_supply_circuits(supply, mode);

	stnlcd_bus_wait(bus, STNLCD_SUPPLY_STEP_US);

	if (circuits & supply->regulator) {
		stnlcd_bus_command(bus, supply->off | (circuits & ~supply->regulator));
		stnlcd_bus_wait(bus, STNLCD_SUPPLY_DISCHARGE_US);
	}

	if (circuits & supply->converter) {
		stnlcd_bus_command(bus, supply->off | supply->converter);
		stnlcd_bus_wait(bus, STNLCD_SUPPLY_STEP_US);
	}

	stnlcd_bus_command(bus, supply->off);
	stnlcd_bus_wait(bus, STNLCD_SUPPLY_STEP_US);
}
