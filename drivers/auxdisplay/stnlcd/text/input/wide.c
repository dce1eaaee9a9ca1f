// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ranges of East Asian characters and emoji that are two columns wide on a terminal.
 */
#include <linux/kernel.h>

#include "unicode.h"

static const u32 wide[][2] = {
	{ 0x01100, 0x0115f }, { 0x02e80, 0x0303e }, { 0x03041, 0x0a4cf }, { 0x0ac00, 0x0d7a3 },
	{ 0x0f900, 0x0faff }, { 0x0fe30, 0x0fe6f }, { 0x0ff01, 0x0ff60 }, { 0x0ffe0, 0x0ffe6 },
	{ 0x1f300, 0x1f64f }, { 0x1f680, 0x1f6ff }, { 0x1f900, 0x1faff }, { 0x20000, 0x3fffd },
};

bool stnlcd_is_wide(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(wide) && ch >= wide[i][0]; i++)
		if (ch <= wide[i][1])
			return true;
	return false;
}
