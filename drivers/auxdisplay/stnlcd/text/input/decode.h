/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Decoding bytes into Unicode code points.
 */
#ifndef STNLCD_TEXT_DECODE_H
#define STNLCD_TEXT_DECODE_H

#include "../screen/cell.h"

#define STNLCD_MAX_PENDING		3
#define STNLCD_MAX_DECODED	(STNLCD_MAX_PENDING + 1)

/**
 * enum stnlcd_encoding - what a byte from 0x80 up means
 * @STNLCD_AUTO: part of a character where that is valid UTF-8, or else a ROM code
 * @STNLCD_RAW: a ROM code
 * @STNLCD_LATIN1: a character of ISO 8859-1, or of Windows-1252 below 0xa0
 * @STNLCD_TEXT: part of a character where that is valid UTF-8, or else as
 *	%STNLCD_LATIN1
 */
enum stnlcd_encoding {
	STNLCD_AUTO,
	STNLCD_RAW,
	STNLCD_LATIN1,
	STNLCD_TEXT,
};

/* The byte order mark (BOM) that most recently began a write. */
enum stnlcd_bom {
	STNLCD_BOM_NONE,
	STNLCD_BOM_UTF8,
	STNLCD_BOM_UTF16_LE,
	STNLCD_BOM_UTF16_BE,
};

/**
 * struct stnlcd_decoder - the state of one byte stream, initially all zeroes
 * @pending: the bytes of an incomplete character
 * @nr_pending: the number of those bytes
 * @mid_text: a new file is unlikely to start here. Each write sets this, and the protocol
 *	resets it when the last thing written has cleared the screen.
 * @encoding: the encoding of the current write
 * @bom: the byte order mark that overrides @encoding, if any
 */
struct stnlcd_decoder {
	u8 pending[STNLCD_MAX_PENDING];
	u8 nr_pending;
	bool mid_text;
	enum stnlcd_encoding encoding;
	enum stnlcd_bom bom;
};

static inline bool stnlcd_decode_is_utf16(const struct stnlcd_decoder *dec)
{
	return dec->bom >= STNLCD_BOM_UTF16_LE;
}

/* mark.c */
enum stnlcd_bom stnlcd_find_bom(enum stnlcd_encoding encoding, const u8 *bytes, size_t len,
				bool file_may_start);

/*
 * decode.c. The functions that take @out store code points there and return their number.
 * It needs room for STNLCD_MAX_DECODED in stnlcd_decode(), and STNLCD_MAX_PENDING otherwise.
 */
unsigned int stnlcd_decode_begin(struct stnlcd_decoder *dec, enum stnlcd_encoding encoding,
				 const u8 *bytes, size_t len, u32 *out);
unsigned int stnlcd_decode(struct stnlcd_decoder *dec, u8 byte, u32 *out);
size_t stnlcd_decode_blank_lines(const struct stnlcd_decoder *dec, const u8 *bytes, size_t len,
				 bool line_start);
unsigned int stnlcd_decode_peek(const struct stnlcd_decoder *dec, u32 *out);
unsigned int stnlcd_decode_end(struct stnlcd_decoder *dec, u32 *out);

#endif /* STNLCD_TEXT_DECODE_H */
