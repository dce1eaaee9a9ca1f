/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The protocol of /dev/ttyLCDn, which is that of the Linux console.
 */
#ifndef STNLCD_TEXT_TERMINAL_H
#define STNLCD_TEXT_TERMINAL_H

#include "stream.h"

/**
 * struct stnlcd_pen - the attributes that are saved and restored with the cursor
 * @style: bits of %STNLCD_STYLES
 * @draws_lines: for each of the character sets G0 and G1, whether it is the line-drawing set
 * @uses_g1: G1 is selected rather than G0
 */
struct stnlcd_pen {
	u32 style;
	bool draws_lines[2];
	bool uses_g1;
};

/**
 * struct stnlcd_terminal - the state of a panel's terminal, beyond its screen
 * @stream: the state of the decoder and the parser
 * @tab_stops: a bit for each column that has a tab stop
 * @pen: the current attributes
 * @saved_pen: the attributes that ESC 7 or ESC[s has saved
 * @saved_x: the saved cursor column
 * @saved_y: the saved cursor row
 * @shifted_out: SO (shift out) has been received, and no SI (shift in) since
 * @autowrap: text continues in the next row, rather than overwriting the last column
 * @insert_mode: text pushes the rest of its row to the right
 * @origin_mode: rows count from the top of the scroll region, and the cursor stays in it
 * @newline_mode: a line feed also does a carriage return
 * @cursor_placed: the cursor has been moved by a sequence since the last line feed
 */
struct stnlcd_terminal {
	struct stnlcd_stream stream;
	u64 tab_stops;
	struct stnlcd_pen pen;
	struct stnlcd_pen saved_pen;
	int saved_x;
	int saved_y;
	bool shifted_out;
	bool autowrap;
	bool insert_mode;
	bool origin_mode;
	bool newline_mode;
	bool cursor_placed;
};

void stnlcd_terminal_init(struct stnlcd_terminal *term);
void stnlcd_terminal_write(struct stnlcd_terminal *term, struct stnlcd_screen *screen,
			   const u8 *bytes, size_t len);
void stnlcd_terminal_end(struct stnlcd_terminal *term, struct stnlcd_screen *screen);

#endif /* STNLCD_TEXT_TERMINAL_H */
