// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognising a byte-order mark.
 *
 * In the usual ROM, ff and fe are also the full and the empty cell of a bar
 * graph. Where bytes may be ROM codes, what follows them has to look like text.
 */
#include "decode.h"

#define ESC			0x1b

static bool is_ascii_text(u16 unit)
{
	return (unit >= ' ' && unit <= '~') || (unit >= '\t' && unit <= '\r') || unit == ESC;
}

/* Latin, Greek, Cyrillic or kana, which a few ROM codes can resemble by chance. */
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

		/* More of the bar, or a sequence in single bytes */
		if ((high >= 0xfe && low >= 0xfe) || (bytes[i] == ESC && bytes[i + 1] == '['))
			return false;

		seen_bar |= high >= 0xfe || low >= 0xfe;

		/* One of the user's glyphs beside another, or beside the bar, proves nothing. */
		if (low >= 0xfe || (low < STNLCD_USER_GLYPHS && high < STNLCD_USER_GLYPHS))
			continue;

		certain |= unit == '\n' ||
			   (is_ascii_text(unit) && !seen_bar && (!i || len % 2 == 0));
		ascii += is_ascii_text(unit);
		letters += is_letter(unit);
	}

	/* ASCII has a zero byte, which a bar's label seldom has. */
	if (certain)
		return true;

	/* Any character before one of the user's glyphs can pass for a letter. */
	if (!ascii && (!letters || !file_may_start))
		return false;

	/* At least half of it must be text. */
	return len % 2 == 0 && 4 * (ascii + letters) >= len;
}

/**
 * stnlcd_find_bom() - look for a byte-order mark
 * @encoding: what the bytes would be without one
 * @bytes: the start of a write
 * @len: how many
 * @file_may_start: this is a file's first write, or it comes straight after a clear
 *
 * Return: the mark.
 */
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
