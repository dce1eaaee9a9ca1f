// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parser for escape sequences, a state machine with one function for each state.
 *
 * A sequence is aborted by the first character that cannot belong to it, which is then
 * handled as ordinary input. Sequences are not buffered, so they may have any length.
 */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/hex.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a
#define ESC		0x1b
#define DEL		0x7f
#define CSI		0x9b
#define GLYPH_DIGITS	(2 * STNLCD_DOT_ROWS)
#define PALETTE_DIGITS	7

enum parser_state {
	IN_TEXT,
	IN_ESC,
	IN_ESC_TAIL,
	IN_CSI,
	IN_CSI_TAIL,
	IN_LCD,
	IN_GOTO,
	IN_GLYPH_NUMBER,
	IN_GLYPH_ROWS,
	IN_OSC,
	IN_PALETTE,
	IN_STRING,
};

static enum stnlcd_token enter(struct stnlcd_parser *parser, enum parser_state state)
{
	parser->state = state;
	parser->length = 0;
	return STNLCD_TOKEN_NONE;
}

static enum stnlcd_token finish(struct stnlcd_parser *parser, enum stnlcd_token token)
{
	parser->state = IN_TEXT;
	return parser->ignore ? STNLCD_TOKEN_NONE : token;
}

static enum stnlcd_token abort_sequence(struct stnlcd_parser *parser)
{
	parser->state = IN_TEXT;
	return STNLCD_TOKEN_BROKEN;
}

static bool is_intermediate(u8 ch)
{
	return ch < '0';
}

static void add_digit(struct stnlcd_parser *parser, u8 ch)
{
	if (parser->arg >= STNLCD_ESCAPE_ARGS)
		return;

	parser->args[parser->arg] = min(parser->args[parser->arg] * 10 + ch - '0', (int)U8_MAX);
	parser->given |= BIT(parser->arg);
}

static enum stnlcd_token in_esc(struct stnlcd_parser *parser, u8 ch)
{
	if (ch == '[')
		return enter(parser, IN_CSI);
	if (ch == ']')
		return enter(parser, IN_OSC);
	if (strchr("PX^_", ch))
		return enter(parser, IN_STRING);
	if (is_intermediate(ch)) {
		parser->args[0] = ch == ')';
		parser->ignore = ch != '(' && ch != ')';
		return enter(parser, IN_ESC_TAIL);
	}
	return finish(parser, STNLCD_TOKEN_ESC);
}

static enum stnlcd_token in_esc_tail(struct stnlcd_parser *parser, u8 ch)
{
	return is_intermediate(ch) ? STNLCD_TOKEN_NONE : finish(parser, STNLCD_TOKEN_CHARSET);
}

static enum stnlcd_token in_csi(struct stnlcd_parser *parser, u8 ch)
{
	bool first = !parser->length;

	if (is_intermediate(ch))
		return enter(parser, IN_CSI_TAIL);
	if (first && ch == 'L')
		return enter(parser, IN_LCD);
	if (ch >= '@')
		return finish(parser, parser->is_private ? STNLCD_TOKEN_PRIVATE : STNLCD_TOKEN_CSI);

	parser->length = 1;
	if (isdigit(ch))
		add_digit(parser, ch);
	else if (ch == ';')
		parser->arg = min(parser->arg + 1, STNLCD_ESCAPE_ARGS);
	else if (first && ch == '?')
		parser->is_private = true;
	else
		parser->ignore = true;
	return STNLCD_TOKEN_NONE;
}

static enum stnlcd_token in_csi_tail(struct stnlcd_parser *parser, u8 ch)
{
	if (is_intermediate(ch))
		return STNLCD_TOKEN_NONE;
	return ch >= '@' ? finish(parser, STNLCD_TOKEN_NONE) : abort_sequence(parser);
}

static enum stnlcd_token begin_coordinate(struct stnlcd_parser *parser, u8 axis)
{
	parser->arg = axis == 'y';
	parser->args[parser->arg] = 0;
	return enter(parser, IN_GOTO);
}

/* On a terminal ESC[L is complete, so anything but a charlcd command after it is text. */
static enum stnlcd_token in_lcd(struct stnlcd_parser *parser, u8 ch)
{
	if (ch == 'x' || ch == 'y')
		return begin_coordinate(parser, ch);
	if (ch == 'G')
		return enter(parser, IN_GLYPH_NUMBER);
	if (strchr("DdCcBb+-*fFnNlrLRkI", ch))
		return finish(parser, STNLCD_TOKEN_LCD);
	return abort_sequence(parser);
}

static enum stnlcd_token in_goto(struct stnlcd_parser *parser, u8 ch)
{
	if (isdigit(ch)) {
		add_digit(parser, ch);
		parser->length = 1;
		return STNLCD_TOKEN_NONE;
	}
	if (!strchr("xy;", ch))
		return abort_sequence(parser);

	/* As in charlcd, an axis without a number voids the whole move. */
	if (!parser->length)
		parser->ignore = true;
	return ch == ';' ? finish(parser, STNLCD_TOKEN_GOTO) : begin_coordinate(parser, ch);
}

static enum stnlcd_token in_glyph_number(struct stnlcd_parser *parser, u8 ch)
{
	if (ch == ';')
		return finish(parser, STNLCD_TOKEN_NONE);
	if (!isdigit(ch))
		return abort_sequence(parser);

	add_digit(parser, ch);
	parser->ignore = parser->args[0] >= STNLCD_USER_GLYPHS;
	return enter(parser, IN_GLYPH_ROWS);
}

static enum stnlcd_token in_glyph_rows(struct stnlcd_parser *parser, u8 ch)
{
	unsigned int row = parser->length / 2;
	int digit = hex_to_bin(ch);

	if (ch == ';') {
		parser->nr_surplus = 0;
		return finish(parser, STNLCD_TOKEN_GLYPH);
	}
	if (digit < 0 || parser->nr_surplus == STNLCD_SURPLUS_DIGITS)
		return abort_sequence(parser);

	if (parser->length == GLYPH_DIGITS) {
		parser->surplus[parser->nr_surplus++] = ch;
	} else if (parser->length++ % 2) {
		parser->dots |= STNLCD_ROW(row, digit);
		parser->dots_mask |= STNLCD_ROW(row, 0xff) & STNLCD_ALL_DOTS;
	} else {
		parser->dots |= STNLCD_ROW(row, digit << 4);
	}
	return STNLCD_TOKEN_NONE;
}

/* The Linux console's two palette sequences have no terminator. */
static enum stnlcd_token in_osc(struct stnlcd_parser *parser, u8 ch)
{
	if (ch == 'R')
		return finish(parser, STNLCD_TOKEN_NONE);
	return enter(parser, ch == 'P' ? IN_PALETTE : IN_STRING);
}

static enum stnlcd_token in_palette(struct stnlcd_parser *parser, u8 ch)
{
	if (hex_to_bin(ch) < 0)
		return abort_sequence(parser);
	if (++parser->length == PALETTE_DIGITS)
		return finish(parser, STNLCD_TOKEN_NONE);
	return STNLCD_TOKEN_NONE;
}

static enum stnlcd_token in_string(struct stnlcd_parser *parser, u8 ch)
{
	return STNLCD_TOKEN_NONE;
}

/* These functions are called only with printable ASCII. */
static enum stnlcd_token (*const parser_states[])(struct stnlcd_parser *parser, u8 ch) = {
	[IN_ESC]		= in_esc,
	[IN_ESC_TAIL]		= in_esc_tail,
	[IN_CSI]		= in_csi,
	[IN_CSI_TAIL]		= in_csi_tail,
	[IN_LCD]		= in_lcd,
	[IN_GOTO]		= in_goto,
	[IN_GLYPH_NUMBER]	= in_glyph_number,
	[IN_GLYPH_ROWS]		= in_glyph_rows,
	[IN_OSC]		= in_osc,
	[IN_PALETTE]		= in_palette,
	[IN_STRING]		= in_string,
};

/*
 * Parse one character of charlcd's protocol. The token's arguments stay in @parser until
 * the next call. After %STNLCD_TOKEN_BROKEN, passing @ch again always succeeds.
 */
enum stnlcd_token stnlcd_parse(struct stnlcd_parser *parser, u32 ch)
{
	if (parser->state == IN_TEXT) {
		if (ch != ESC)
			return STNLCD_TOKEN_TEXT;
		*parser = (struct stnlcd_parser){ .state = IN_ESC };
		return STNLCD_TOKEN_NONE;
	}

	if (ch >= ' ' && ch < DEL)
		return parser_states[parser->state](parser, ch);

	/*
	 * A control string may contain non-ASCII text, and may end in BEL. Its other
	 * terminator, ESC \, aborts the string and is then parsed as a sequence of its
	 * own.
	 */
	if (parser->state == IN_STRING || parser->state == IN_OSC) {
		if (ch == BEL)
			return finish(parser, STNLCD_TOKEN_NONE);
		if (ch > DEL)
			return enter(parser, IN_STRING);
	}
	return abort_sequence(parser);
}

/*
 * Like stnlcd_parse(), but for the Linux console's protocol. There ESC[L is complete, and
 * a control character takes effect in the middle of a sequence without aborting it. This
 * never returns %STNLCD_TOKEN_BROKEN or one of charlcd's tokens.
 */
enum stnlcd_token stnlcd_parse_console(struct stnlcd_parser *parser, u32 ch)
{
	enum stnlcd_token token;

	if (ch == CAN || ch == SUB)
		return finish(parser, STNLCD_TOKEN_NONE);
	if (parser->state == IN_STRING && ch < ' ' && ch != ESC && ch != BEL)
		return STNLCD_TOKEN_NONE;
	if (parser->state != IN_STRING && (ch < ' ' || ch == DEL) && ch != ESC)
		return STNLCD_TOKEN_TEXT;

	if (ch == CSI) {
		*parser = (struct stnlcd_parser){ .state = IN_CSI };
		return STNLCD_TOKEN_NONE;
	}

	/* ESC[[ starts the code of a function key, so ignore it and the next character. */
	if (parser->state == IN_CSI && !parser->length && ch == '[') {
		parser->ignore = true;
		return enter(parser, IN_ESC_TAIL);
	}

	token = stnlcd_parse(parser, ch);
	if (parser->state == IN_LCD)
		return finish(parser, STNLCD_TOKEN_CSI);
	return token == STNLCD_TOKEN_BROKEN ? stnlcd_parse(parser, ch) : token;
}

bool stnlcd_parser_idle(const struct stnlcd_parser *parser)
{
	return parser->state == IN_TEXT;
}
