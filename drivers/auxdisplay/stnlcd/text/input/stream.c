// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decoding a writer's bytes and passing the characters to a protocol's handler.
 */
#include <linux/build_bug.h>

#include "stream.h"

static_assert(STNLCD_MAX_PENDING <= STNLCD_MAX_PREVIEW, "the preview must hold all pending bytes");

/* Call this at the start of each write, to choose its encoding. It does not consume @bytes. */
void stnlcd_stream_begin(struct stnlcd_stream *stream, struct stnlcd_screen *screen,
			 stnlcd_handler_t *handler, enum stnlcd_encoding encoding, const u8 *bytes,
			 size_t len)
{
	u32 chars[STNLCD_MAX_PENDING];
	unsigned int count = stnlcd_decode_begin(&stream->decoder, encoding, bytes, len, chars);

	for (unsigned int i = 0; i < count; i++)
		handler(stream, screen, chars[i]);
}

/* @bytes may end anywhere, even in the middle of a character or an escape sequence. */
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
	 * A write may end in a ROM code that is also a UTF-8 lead byte, such as the
	 * degree sign. The next write may be hours away, so show the pending bytes until
	 * then.
	 */
	screen->nr_preview = 0;
	if (stnlcd_parser_idle(&stream->parser) && !screen->pending_scrolls)
		screen->nr_preview = stnlcd_decode_peek(&stream->decoder, screen->preview);
}

/* Flush the bytes of a character that will not be completed. Return: true if there were any. */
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
