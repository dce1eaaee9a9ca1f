// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decoding bytes into Unicode code points, one byte at a time.
 *
 * The kernel's utf8_to_utf32() cannot tell an invalid sequence from an incomplete one.
 * Here an invalid sequence must be displayed without waiting for more bytes.
 */
#include "decode.h"

#define DOS_END_OF_FILE		0x1a
#define ESC			0x1b
#define REPLACEMENT_CHARACTER	0xfffd

/* Text that is called Latin-1 is mostly Windows-1252, which has characters at 0x80-0x9f. */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

/* Return: the length of the UTF-8 sequence that @byte starts, or 0 if it starts none. */
static unsigned int utf8_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 0;
	return 2 + (byte >= 0xe0) + (byte >= 0xf0);
}

/* The range of the second byte excludes overlong forms, surrogates and values past U+10FFFF. */
static bool utf8_continues(const struct stnlcd_decoder *dec, u8 byte)
{
	u8 lead = dec->nr_pending == 1 ? dec->pending[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

static unsigned int utf8_add(struct stnlcd_decoder *dec, u8 byte, u32 *out)
{
	unsigned int length = utf8_length(dec->pending[0]);
	u32 ch = dec->pending[0] & (0x7f >> length);

	if (dec->nr_pending < length - 1) {
		dec->pending[dec->nr_pending++] = byte;
		return 0;
	}

	for (unsigned int i = 1; i < dec->nr_pending; i++)
		ch = ch << 6 | (dec->pending[i] & 0x3f);
	*out = ch << 6 | (byte & 0x3f);
	dec->nr_pending = 0;
	return 1;
}

static u16 utf16_unit(const struct stnlcd_decoder *dec, u8 first, u8 second)
{
	return dec->bom == STNLCD_BOM_UTF16_BE ? first << 8 | second : second << 8 | first;
}

static unsigned int utf16_add(struct stnlcd_decoder *dec, u8 byte, u32 *out)
{
	unsigned int count = 0;
	u16 unit;
	u8 first;

	if (dec->nr_pending % 2 == 0) {
		dec->pending[dec->nr_pending++] = byte;
		return 0;
	}

	first = dec->pending[--dec->nr_pending];
	unit = utf16_unit(dec, first, byte);

	if (dec->nr_pending) {
		u16 high = utf16_unit(dec, dec->pending[0], dec->pending[1]);

		dec->nr_pending = 0;
		if ((unit & 0xfc00) == 0xdc00) {
			*out = 0x10000 + ((high & 0x3ff) << 10 | (unit & 0x3ff));
			return 1;
		}
		out[count++] = REPLACEMENT_CHARACTER;
	}

	if ((unit & 0xfc00) == 0xd800) {
		dec->pending[dec->nr_pending++] = first;
		dec->pending[dec->nr_pending++] = byte;
	} else {
		out[count++] = (unit & 0xfc00) == 0xdc00 ? REPLACEMENT_CHARACTER : unit;
	}
	return count;
}

/* Decode a byte that is not part of a multibyte character. */
static u32 single_byte(const struct stnlcd_decoder *dec, u8 byte)
{
	if (byte < 0x80)
		return byte;
	if (dec->encoding == STNLCD_AUTO || dec->encoding == STNLCD_RAW)
		return STNLCD_CODE_CELL(byte);
	return byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

static bool accepts_utf8(const struct stnlcd_decoder *dec)
{
	return dec->encoding == STNLCD_AUTO || dec->encoding == STNLCD_TEXT ||
	       dec->bom == STNLCD_BOM_UTF8;
}

/* Decode the pending bytes as if the input ended here, but leave them pending. */
unsigned int stnlcd_decode_peek(const struct stnlcd_decoder *dec, u32 *out)
{
	if (stnlcd_decode_is_utf16(dec))
		return 0;

	for (unsigned int i = 0; i < dec->nr_pending; i++)
		out[i] = single_byte(dec, dec->pending[i]);
	return dec->nr_pending;
}

/* Decode the pending bytes one by one. Half of a UTF-16 character is dropped. */
unsigned int stnlcd_decode_end(struct stnlcd_decoder *dec, u32 *out)
{
	unsigned int count = stnlcd_decode_peek(dec, out);

	dec->nr_pending = 0;
	return count;
}

/*
 * Choose the encoding for a write, whose @bytes are inspected but not consumed. A byte
 * order mark at its start overrides @encoding, for later writes too. A change of encoding
 * flushes the pending bytes to @out.
 */
unsigned int stnlcd_decode_begin(struct stnlcd_decoder *dec, enum stnlcd_encoding encoding,
				 const u8 *bytes, size_t len, u32 *out)
{
	/* A single form feed byte between two UTF-16 files is not half of a character. */
	bool lone_form_feed = dec->nr_pending == 1 && dec->pending[0] == '\f';
	bool file_may_start = dec->nr_pending ? lone_form_feed : !dec->mid_text;
	enum stnlcd_bom bom = stnlcd_find_bom(encoding, bytes, len, file_may_start);
	bool single_bytes = len >= 2 && bytes[0] == ESC && bytes[1] == '[';
	unsigned int count;

	dec->mid_text = true;

	/* An 8-bit escape sequence ends UTF-16, so that a wrong guess does not last. */
	if (bom == STNLCD_BOM_NONE && encoding == dec->encoding &&
	    !(single_bytes && stnlcd_decode_is_utf16(dec)))
		return 0;

	if (bom != STNLCD_BOM_NONE && lone_form_feed)
		dec->bom = STNLCD_BOM_NONE;

	count = stnlcd_decode_end(dec, out);
	dec->encoding = encoding;
	dec->bom = bom;
	return count;
}

unsigned int stnlcd_decode(struct stnlcd_decoder *dec, u8 byte, u32 *out)
{
	unsigned int count = 0;

	if (stnlcd_decode_is_utf16(dec))
		return utf16_add(dec, byte, out);

	if (dec->nr_pending) {
		if (utf8_continues(dec, byte))
			return utf8_add(dec, byte, out);
		count = stnlcd_decode_end(dec, out);
	}

	if (utf8_length(byte) && accepts_utf8(dec))
		dec->pending[dec->nr_pending++] = byte;
	else
		out[count++] = single_byte(dec, byte);
	return count;
}

/*
 * Return: the offset of the blank lines at the end of @bytes, or @len if there are none.
 * @dec must not have consumed @bytes yet. @line_start says that they begin a line.
 */
size_t stnlcd_decode_blank_lines(const struct stnlcd_decoder *dec, const u8 *bytes, size_t len,
				 bool line_start)
{
	size_t size = stnlcd_decode_is_utf16(dec) ? 2 : 1;
	size_t at, start = len;

	if ((dec->nr_pending + len) % size)
		return len;

	for (at = len; at >= size; at -= size) {
		u16 ch = size == 1 ? bytes[at - 1] : utf16_unit(dec, bytes[at - 2], bytes[at - 1]);

		if (ch == '\n')
			start = at;
		else if (ch != ' ' && ch != '\t' && ch != '\r' && ch != DOS_END_OF_FILE)
			return start;
	}
	return line_start ? 0 : start;
}
