// SPDX-License-Identifier: GPL-2.0-only
/*
 * The paged RAM of the graphic chips.
 */
#include <linux/bitfield.h>
#include <linux/bitops.h>

#include "paged.h"

#define PAGED_COLUMN_LOW	0x00
#define PAGED_COLUMN_HIGH	0x10
#define PAGED_PAGE		0xb0

/* The parts of a flat address, each with an instruction of its own. */
#define PAGED_LOW_MASK		GENMASK(3, 0)
#define PAGED_HIGH_MASK		GENMASK(6, 4)
#define PAGED_PAGE_MASK		GENMASK(10, 7)

#define PAGED_ICON_BIT		BIT(0)

/**
 * stnlcd_paged_ram_bits() - &stnlcd_chip_ops.ram_bits for a page's full width
 * @address: in the flat array
 *
 * Return: the bits that RAM keeps there.
 */
u8 stnlcd_paged_ram_bits(u16 address)
{
	return FIELD_GET(PAGED_PAGE_MASK, address) == STNLCD_ICON_PAGE ? PAGED_ICON_BIT : 0xff;
}

static u16 stnlcd_paged_wrong_bits(u16 from, u16 to)
{
	return from == STNLCD_NO_ADDRESS ? U16_MAX : from ^ to;
}

/**
 * stnlcd_paged_seek() - send the parts of an address that are not right yet
 * @ctrl: the chip
 * @address: in the flat array
 */
void stnlcd_paged_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	u16 wrong = stnlcd_paged_wrong_bits(ctrl->counter, address);
	struct stnlcd_bus *bus = ctrl->bus;

	if (wrong & PAGED_PAGE_MASK)
		stnlcd_bus_command(bus, PAGED_PAGE | FIELD_GET(PAGED_PAGE_MASK, address));
	if (wrong & PAGED_HIGH_MASK)
		stnlcd_bus_command(bus, PAGED_COLUMN_HIGH | FIELD_GET(PAGED_HIGH_MASK, address));
	if (wrong & PAGED_LOW_MASK)
		stnlcd_bus_command(bus, PAGED_COLUMN_LOW | FIELD_GET(PAGED_LOW_MASK, address));
}

/**
 * stnlcd_paged_seek_bytes() - what stnlcd_paged_seek() takes
 * @from: the counter
 * @to: the address
 *
 * Return: the number of bytes.
 */
unsigned int stnlcd_paged_seek_bytes(u16 from, u16 to)
{
	u16 wrong = stnlcd_paged_wrong_bits(from, to);

	return !!(wrong & PAGED_PAGE_MASK) + !!(wrong & PAGED_HIGH_MASK) +
	       !!(wrong & PAGED_LOW_MASK);
}

/**
 * stnlcd_paged_mirror() - take over a horizontal flip from software
 * @glass: the panel
 * @segments: how many the chip has
 *
 * The chip reverses all of its segments, so a narrow glass then shows columns
 * from the other end of the RAM.
 *
 * Return: true if the chip must reverse them.
 */
bool stnlcd_paged_mirror(struct stnlcd_glass *glass, u32 segments)
{
	if (!glass->flip_x)
		return false;

	glass->flip_x = false;
	glass->column = segments - glass->column - glass->width;

	return true;
}

/**
 * stnlcd_paged_draw_icons() - draw the icon page
 * @ctrl: the chip
 * @icons: one for each column of the glass
 * @mirrored: the segments are reversed, and the icons must not move with them
 * @inverted: the chip shows the icon page inverted
 * @ram: the image
 */
void stnlcd_paged_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			     bool mirrored, bool inverted, u8 *ram)
{
	u8 *page = ram + STNLCD_ICON_PAGE * STNLCD_PAGE_STRIDE + ctrl->glass.column;
	unsigned int i;

	for (i = 0; i < ctrl->icons; i++)
		page[mirrored ? ctrl->icons - 1 - i : i] = test_bit(i, icons->lit) != inverted;
}
