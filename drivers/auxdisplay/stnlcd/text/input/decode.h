/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From bytes to code points.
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

/**
 * enum stnlcd_bom - the last byte-order mark that began a write
 * @STNLCD_BOM_NONE: there was none
 * @STNLCD_BOM_UTF8: ef bb bf
 * @STNLCD_BOM_UTF16_LE: ff fe
 * @STNLCD_BOM_UTF16_BE: fe ff
 */
enum stnlcd_bom {
	STNLCD_BOM_NONE,
	STNLCD_BOM_UTF8,
	STNLCD_BOM_UTF16_LE,
	STNLCD_BOM_UTF16_BE,
};

/**
 * struct stnlcd_decoder - the state of one byte stream; it starts as zeroes
 * @pending: the start of a character whose end has not come yet
 * @nr_pending: its length
 * @mid_text: a new file is unlikely to start here. Each write sets this, and
 *	the protocol resets it while the last thing written is a clear.
 * @encoding: that of the present write
 * @bom: what overrides it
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

/* decode.c */
unsigned int stnlcd_decode_begin(struct stnlcd_decoder *dec, enum stnlcd_encoding encoding,
				 const u8 *bytes, size_t len, u32 *out);
unsigned int stnlcd_decode(struct stnlcd_decoder *dec, u8 byte, u32 *out);
size_t stnlcd_decode_blank_lines(const struct stnlcd_decoder *dec, const u8 *bytes, size_t len,
				 bool line_start);
unsigned int stnlcd_decode_peek(const struct stnlcd_decoder *dec, u32 *out);
unsigned int stnlcd_decode_end(struct stnlcd_decoder *dec, u32 *out);

#endif /* STNLCD_TEXT_DECODE_H */
