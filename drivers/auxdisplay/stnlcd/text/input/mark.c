// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognising a byte order mark.
 *
 * In the usual ROM, 0xff and 0xfe are also the full and the empty cell of a bar graph. So
 * if bytes may be ROM codes, the pair counts only when UTF-16 text seems to follow.
 */
#include "decode.h"

#define ESC			0x1b

static bool is_ascii_text(u16 unit)
{
	return (unit >= ' ' && unit <= '~') || (unit >= '\t' && unit <= '\r') || unit == ESC;
}

/* These are Latin, Greek, Cyrillic and kana. A pair of ROM codes can match by chance. */
static bool is_letter(u16 unit)
{
	return (unit >= 0x00a0 && unit <= 0x024f) || (unit >= 0x0370 && unit <= 0x04ff) ||
	       (unit >= 0x3041 && unit <= 0x30fc) || (unit >= 0xff61 && unit <= 0xff9f);
}

static bool looks_like_text(const u8 *bytes, size_t len, bool big_endian, bool file_may_start)
{
	bool certain = false, seen_bar = false;
	size_t ascii = 0, letters = 0;

	for (size_t i = 0; i + 1 < len; i += 2) {
		u8 high = bytes[i + !big_endian], low = bytes[i + big_endian];
		u16 unit = high << 8 | low;

		/* Two more cells of a bar graph, or an 8-bit ESC[, rule out UTF-16. */
		if ((high >= 0xfe && low >= 0xfe) || (bytes[i] == ESC && bytes[i + 1] == '['))
			return false;

		seen_bar |= high >= 0xfe || low >= 0xfe;

		/* A user glyph next to another, or next to a bar cell, proves nothing. */
		if (low >= 0xfe || (low < STNLCD_USER_GLYPHS && high < STNLCD_USER_GLYPHS))
			continue;

		certain |= unit == '\n' ||
			   (is_ascii_text(unit) && !seen_bar && (!i || len % 2 == 0));
		ascii += is_ascii_text(unit);
		letters += is_letter(unit);
	}

	/* ASCII in UTF-16 contains a zero byte, which is rare in a bar graph's label. */
	if (certain)
		return true;

	/* Letters alone are weak evidence: a character next to a user glyph can look like one. */
	if (!ascii && (!letters || !file_may_start))
		return false;

	/* At least half of the 16-bit units must be text. */
	return len % 2 == 0 && 4 * (ascii + letters) >= len;
}

/* @file_may_start is true for the first write to an open file, and right after a clear. */
enum stnlcd_bom stnlcd_find_bom(enum stnlcd_encoding encoding, const u8 *bytes, size_t len,
				bool file_may_start)
{
	bool big_endian;

	if (encoding == STNLCD_RAW || len < 2)
		return STNLCD_BOM_NONE;

	if (len >= 3 && bytes[0] == 0xef && bytes[1] == 0xbb && bytes[2] == 0xbf)
		return STNLCD_BOM_UTF8;

	big_endian = bytes[0] == 0xfe;
	if (bytes[!big_endian] != 0xfe || bytes[big_endian] != 0xff)
		return STNLCD_BOM_NONE;

	if (encoding == STNLCD_AUTO &&
	    !looks_like_text(bytes + 2, len - 2, big_endian, file_may_start))
		return STNLCD_BOM_NONE;

	return big_endian ? STNLCD_BOM_UTF16_BE : STNLCD_BOM_UTF16_LE;
}
