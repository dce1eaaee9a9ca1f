// SPDX-License-Identifier: GPL-2.0-only
/*
 * Handing a writer's characters to a protocol.
 */
#include <linux/build_bug.h>

#include "../font/font.h"
#include "stream.h"

static_assert(STNLCD_MAX_PENDING <= STNLCD_MAX_PREVIEW, "the screen cannot show all held bytes");

/**
 * stnlcd_stream_begin() - start a write, which may change how bytes are decoded
 * @stream: the writer's state
 * @screen: the screen
 * @handler: the protocol
 * @encoding: what the bytes are, unless a byte-order mark has said otherwise
 * @bytes: the write, or as much of its start as is at hand
 * @len: how many bytes that is
 */
void stnlcd_stream_begin(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
			 stnlcd_handler_t *handler, enum stnlcd_encoding encoding, const u8 *bytes,
			 size_t len)
{
	u32 chars[STNLCD_MAX_PENDING];
	unsigned int count = stnlcd_decode_begin(&stream->decoder, encoding, bytes, len, chars);

	for (unsigned int i = 0; i < count; i++)
		handler(stream, screen, chars[i]);
}

/**
 * stnlcd_stream_write() - apply some bytes to a screen
 * @stream: the writer's state, after stnlcd_stream_begin()
 * @screen: the screen
 * @handler: the protocol
 * @bytes: the bytes, which may end anywhere
 * @len: how many
 */
void stnlcd_stream_write(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
			 stnlcd_handler_t *handler, const u8 *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++) {
		u32 chars[STNLCD_MAX_DECODED];
		unsigned int count = stnlcd_decode(&stream->decoder, bytes[i], chars);

		for (unsigned int j = 0; j < count; j++)
			handler(stream, screen, chars[j]);
	}

	/*
	 * A write may end in a byte that could also start a character, as the
	 * ROM's degree sign does. The program may then wait for hours.
	 */
	screen->nr_preview = 0;
	if (stnlcd_parser_idle(&stream->parser) && !screen->pending_scrolls)
		screen->nr_preview = stnlcd_decode_peek(&stream->decoder, screen->preview);
}

/**
 * stnlcd_stream_end() - take the bytes of an unfinished character one by one
 * @stream: the state of a writer that will not finish it
 * @screen: the screen
 * @handler: the protocol
 *
 * Return: true if there were any.
 */
bool stnlcd_stream_end(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
		       stnlcd_handler_t *handler)
{
	u32 chars[STNLCD_MAX_PENDING];
	unsigned int count = stnlcd_decode_end(&stream->decoder, chars);

	for (unsigned int i = 0; i < count; i++) {
		handler(stream, screen, chars[i]);
		screen->nr_preview = 0;
	}
	return count;
}

/**
 * stnlcd_stream_try_combine() - join a character that takes no cell to the one before
 * @stream: the writer's state
 * @screen: the screen
 * @ch: a character that is no part of a sequence
 *
 * Return: true if it was of that kind, and so has been dealt with.
 */
bool stnlcd_stream_try_combine(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch)
{
	if (stnlcd_takes_cell(&stream->cluster, ch))
		return false;

	stnlcd_screen_replace_last(screen, stnlcd_font_compose(screen->last, ch));
	return true;
}
