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
 * enum stnlcd_token - the result of parsing one character
 * @STNLCD_TOKEN_NONE: the sequence is incomplete, or is complete and ignored
 * @STNLCD_TOKEN_TEXT: the character is not part of a sequence
 * @STNLCD_TOKEN_BROKEN: the character cannot continue the sequence, which is dropped. The
 *	caller must treat &stnlcd_parser.surplus as text, and pass the character again.
 * @STNLCD_TOKEN_ESC: ESC <final>, where the character is <final>
 * @STNLCD_TOKEN_CHARSET: ESC ( <final> or ESC ) <final>; args[0] is 0 or 1 respectively
 * @STNLCD_TOKEN_CSI: ESC [ <args> <final>
 * @STNLCD_TOKEN_PRIVATE: ESC [ ? <args> <final>
 * @STNLCD_TOKEN_LCD: ESC [ L <final>
 * @STNLCD_TOKEN_GOTO: ESC [ L x <column> y <row> ; with the column and the row in args
 * @STNLCD_TOKEN_GLYPH: ESC [ L G <number> <rows> ; with the number in args[0]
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
 * struct stnlcd_parser - the state of the current sequence, initially all zeroes
 * @dots: the bitmap of the glyph that is being defined
 * @dots_mask: the bits of @dots that the sequence has supplied
 * @args: the numeric parameters, which saturate at 255; an omitted one is 0
 * @given: a bit for each of @args that the sequence has supplied
 * @surplus: digits after the last row of a glyph
 * @nr_surplus: the number of those digits
 * @state: where in a sequence the parser is
 * @arg: the index in @args of the parameter that is being read
 * @length: the current state's count of characters; some states only set it to 1
 * @is_private: the parameters start with a question mark
 * @ignore: the sequence is parsed to its end but has no effect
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
