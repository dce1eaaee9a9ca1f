/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The syntax of escape sequences: ECMA-48's, and charlcd's ESC[L.
 */
#ifndef STNLCD_TEXT_ESCAPE_H
#define STNLCD_TEXT_ESCAPE_H

#include "../screen/cell.h"

#define STNLCD_ESCAPE_ARGS	16

/* charlcd's buffer has room for this many digits after a whole glyph. */
#define STNLCD_SURPLUS_DIGITS	3

/**
 * enum stnlcd_token - what one more character amounts to
 * @STNLCD_TOKEN_NONE: nothing yet, or a sequence that has no meaning here
 * @STNLCD_TOKEN_TEXT: it is no part of a sequence
 * @STNLCD_TOKEN_BROKEN: it cannot continue the sequence, which is dropped. The
 *	parser's surplus is text, and the character must be given again.
 * @STNLCD_TOKEN_ESC: it is the final of ESC final
 * @STNLCD_TOKEN_CHARSET: it is the final of ESC ( final or ESC ) final; the first
 *	arg is 0 or 1
 * @STNLCD_TOKEN_CSI: it is the final of ESC [ args final
 * @STNLCD_TOKEN_PRIVATE: it is the final of ESC [ ? args final
 * @STNLCD_TOKEN_LCD: it is the code of ESC [ L code
 * @STNLCD_TOKEN_GOTO: it ends ESC [ L x y; the args are x and y
 * @STNLCD_TOKEN_GLYPH: it ends ESC [ L G; the first arg is the glyph
 */
enum stnlcd_token {
	STNLCD_TOKEN_NONE,
	STNLCD_TOKEN_TEXT,
	STNLCD_TOKEN_BROKEN,
	STNLCD_TOKEN_ESC,
	STNLCD_TOKEN_CHARSET,
	STNLCD_TOKEN_CSI,
	STNLCD_TOKEN_PRIVATE,
	STNLCD_TOKEN_LCD,
	STNLCD_TOKEN_GOTO,
	STNLCD_TOKEN_GLYPH,
};

/**
 * struct stnlcd_parser - the sequence so far; it starts as zeroes
 * @dots: the glyph's rows
 * @dots_mask: which of them are given
 * @args: the numbers, which stop growing at 255; 0 where none is given
 * @given: the mask of those that are given
 * @surplus: digits after the last row of a glyph
 * @nr_surplus: how many
 * @state: where in a sequence the parser is
 * @arg: the index of the number that is being read
 * @length: characters taken in this state
 * @is_private: the parameters start with a question mark
 * @ignore: the sequence is to have no effect
 */
struct stnlcd_parser {
	u64 dots;
	u64 dots_mask;
	u8 args[STNLCD_ESCAPE_ARGS];
	u16 given;
	u8 surplus[STNLCD_SURPLUS_DIGITS];
	u8 nr_surplus;
	u8 state;
	u8 arg;
	u8 length;
	bool is_private;
	bool ignore;
};

enum stnlcd_token stnlcd_parse(struct stnlcd_parser *parser, u32 ch);
enum stnlcd_token stnlcd_parse_console(struct stnlcd_parser *parser, u32 ch);
bool stnlcd_parser_idle(const struct stnlcd_parser *parser);

#endif /* STNLCD_TEXT_ESCAPE_H */
