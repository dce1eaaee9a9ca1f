// SPDX-License-Identifier: GPL-2.0-only
/*
 * The paged RAM of the graphic chips.
 */
#include <linux/bitops.h>

#include "paged.h"

#define PAGED_COLUMN_LOW	0x00
#define PAGED_COLUMN_HIGH	0x10
#define PAGED_PAGE		0xb0

#define PAGED_ICON_BIT		BIT(0)

u8 stnlcd_paged_ram_bits(const struct stnlcd_ctrl *ctrl, u16 address)
{
	return address / ctrl->glass.stride == STNLCD_ICON_PAGE ? PAGED_ICON_BIT : 0xff;
}

/* The counter stops at the last column of a page. */
u16 stnlcd_paged_advance(const struct stnlcd_ctrl *ctrl, u16 address)
{
	return (address + 1) % ctrl->glass.stride ? address + 1 : address;
}

static bool stnlcd_paged_changes_page(const struct stnlcd_glass *glass, u16 from, u16 to)
{
	return from == STNLCD_NO_ADDRESS || from / glass->stride != to / glass->stride;
}

static bool stnlcd_paged_changes_column(const struct stnlcd_glass *glass, u16 from, u16 to)
{
	return from == STNLCD_NO_ADDRESS || from % glass->stride != to % glass->stride;
}

/*
 * Send the page and the column, each only if it changes. The column takes two commands, one for
 * each nibble. The chip may combine one nibble with the other as it was last sent, rather than
 * as it is in the counter, so both are always sent.
 */
void stnlcd_paged_seek(struct stnlcd_ctrl *ctrl, u16 address)
{
	const struct stnlcd_glass *glass = &ctrl->glass;
	u8 column = address % glass->stride;
	struct stnlcd_bus *bus = ctrl->bus;

	if (stnlcd_paged_changes_page(glass, ctrl->counter, address))
		stnlcd_bus_command(bus, PAGED_PAGE | address / glass->stride);
	if (stnlcd_paged_changes_column(glass, ctrl->counter, address)) {
		stnlcd_bus_command(bus, PAGED_COLUMN_HIGH | column >> 4);
		stnlcd_bus_command(bus, PAGED_COLUMN_LOW | (column & 0x0f));
	}
}

unsigned int stnlcd_paged_seek_bytes(const struct stnlcd_ctrl *ctrl, u16 from, u16 to)
{
	return stnlcd_paged_changes_page(&ctrl->glass, from, to) +
	       2 * stnlcd_paged_changes_column(&ctrl->glass, from, to);
}

/*
 * There is one icon for each column of the glass. Icons must not move or invert with the
 * picture, so undo that in RAM if the chip shows the icon page @mirrored or @inverted.
 */
void stnlcd_paged_draw_icons(const struct stnlcd_ctrl *ctrl, const struct stnlcd_icons *icons,
			     bool mirrored, bool inverted, u8 *ram)
{
	u8 *page = ram + STNLCD_ICON_PAGE * ctrl->glass.stride + ctrl->glass.first_column;
	unsigned int i;

	for (i = 0; i < ctrl->num_icons; i++)
		page[mirrored ? ctrl->num_icons - 1 - i : i] = test_bit(i, icons->lit) != inverted;
}
