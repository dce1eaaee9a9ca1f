/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Code that both protocols use: decoding and parsing the bytes of a writer, and the
 * ECMA-48 sequences that mean the same in both.
 */
#ifndef STNLCD_TEXT_STREAM_H
#define STNLCD_TEXT_STREAM_H

#include "../font/font.h"
#include "../screen/screen.h"
#include "decode.h"
#include "escape.h"
#include "unicode.h"

#define STNLCD_MODE_SHOW_CURSOR	25

struct stnlcd_stream;

/* Each protocol has a handler, which applies one decoded character to the screen. */
typedef void stnlcd_handler_t(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch);

/* What one writer has left incomplete between writes. It is initially all zeroes. */
struct stnlcd_stream {
	struct stnlcd_decoder decoder;
	struct stnlcd_parser parser;
	enum stnlcd_cluster cluster;
};

/* If @ch needs no cell of its own, combine it with the previous character and return true. */
static inline bool stnlcd_stream_try_combine(struct stnlcd_stream *stream,
					     struct stnlcd_screen *screen, u32 ch)
{
	if (stnlcd_takes_cell(&stream->cluster, ch))
		return false;

	stnlcd_screen_replace_last(screen, stnlcd_font_compose(screen->last, ch));
	return true;
}

/* stream.c */
void stnlcd_stream_begin(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
			 stnlcd_handler_t *handler, enum stnlcd_encoding encoding, const u8 *bytes,
			 size_t len);
void stnlcd_stream_write(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
			 stnlcd_handler_t *handler, const u8 *bytes, size_t len);
bool stnlcd_stream_end(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
		       stnlcd_handler_t *handler);

/* ecma.c */
bool stnlcd_ecma_move(u8 final, const u8 *args, int *x, int *y);
void stnlcd_ecma_edit(struct stnlcd_screen *screen, u8 final, const u8 *args);
void stnlcd_ecma_show_cursor(struct stnlcd_screen *screen, bool show);

#endif /* STNLCD_TEXT_STREAM_H */
