/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The protocol of /dev/lcd, which is that of the kernel's charlcd.
 */
#ifndef STNLCD_TEXT_CHARLCD_H
#define STNLCD_TEXT_CHARLCD_H

#include <linux/bits.h>

#include "stream.h"

/* A write can request these actions outside the screen. ON and OFF are never both set. */
#define STNLCD_REQ_LIGHT_ON	BIT(0)
#define STNLCD_REQ_LIGHT_OFF	BIT(1)
#define STNLCD_REQ_FLASH	BIT(2)
#define STNLCD_REQ_REINIT	BIT(3)

/**
 * struct stnlcd_charlcd - the state of one open file, initially all zeroes
 * @stream: the state of the decoder and the parser
 * @requests: STNLCD_REQ_* bits, which the caller acts on and clears
 * @expects_padding: the last input was ESC[J, or NUL padding after it
 */
struct stnlcd_charlcd {
	struct stnlcd_stream stream;
	unsigned int requests;
	bool expects_padding;
};

void stnlcd_charlcd_begin(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
			  enum stnlcd_encoding encoding, const u8 *bytes, size_t len);
void stnlcd_charlcd_write(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
			  const u8 *bytes, size_t len);
void stnlcd_charlcd_write_blanks(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
				 const u8 *bytes, size_t len);
bool stnlcd_charlcd_end(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen);

#endif /* STNLCD_TEXT_CHARLCD_H */
