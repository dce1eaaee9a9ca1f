// SPDX-License-Identifier: GPL-2.0-only
/*
 * The meaning of each character and sequence on /dev/lcd. The manual is
 * Documentation/text-reference.rst.
 */
#include <linux/container_of.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define DOS_END_OF_FILE		0x1a
#define DELETE			0x7f
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* Return: true if a control character without a function selects a code of the font. */
static bool is_font_code(enum stnlcd_encoding encoding, u32 ch)
{
	if (encoding == STNLCD_TEXT)
		return ch < STNLCD_USER_GLYPHS;

	/* These occur in ordinary text. For example, "tput sgr0" ends in SI on most terminals. */
	return encoding == STNLCD_RAW ||
	       (ch != SHIFT_OUT && ch != SHIFT_IN && ch != DOS_END_OF_FILE);
}

static void put_character(struct stnlcd_screen *screen, enum stnlcd_encoding encoding, u32 ch)
{
	if (stnlcd_is_code(ch))
		stnlcd_screen_put(screen, stnlcd_code_cell(stnlcd_code_of(ch)));
	else if (ch >= ' ' && ch != DELETE)
		stnlcd_screen_put(screen, encoding == STNLCD_RAW ? stnlcd_code_cell(ch) : ch);
	else if (is_font_code(encoding, ch))
		stnlcd_screen_put(screen, stnlcd_code_cell(ch));
}

static void do_text(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch)
{
	if (stnlcd_stream_try_combine(stream, screen, ch))
		return;

	switch (ch) {
	case '\b':
		stnlcd_screen_backspace(screen);
		break;
	case '\t':
		stnlcd_screen_put(screen, ' ');
		break;
	case '\n':
	case NEXT_LINE:
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		stnlcd_screen_newline(screen);
		break;
	case '\f':
		stnlcd_screen_clear(screen);
		break;
	case '\r':
		stnlcd_screen_carriage_return(screen);
		break;
	default:
		put_character(screen, stream->decoder.encoding, ch);
	}
}

/* A program that moves the cursor may want to blank its own text, so stop protecting that. */
static void place_cursor(struct stnlcd_screen *screen, int x, int y)
{
	stnlcd_screen_move(screen, x, y);
	screen->protected_rows = 0;
}

static unsigned int do_lcd(struct stnlcd_screen *screen, u8 code, unsigned int requests)
{
	switch (code) {
	case 'D':
	case 'd':
		screen->visible = code == 'D';
		break;
	case 'C':
	case 'c':
		screen->underline = code == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = code == 'B';
		break;
	case '+':
		return (requests & ~STNLCD_REQ_LIGHT_OFF) | STNLCD_REQ_LIGHT_ON;
	case '-':
		return (requests & ~STNLCD_REQ_LIGHT_ON) | STNLCD_REQ_LIGHT_OFF;
	case '*':
		return requests | STNLCD_REQ_FLASH;
	case 'F':
		stnlcd_screen_set_double_height(screen, max(screen->double_height_row, 0));
		break;
	case 'f':
		stnlcd_screen_set_double_height(screen, STNLCD_NO_ROW);
		break;
	case 'l':
	case 'r':
		stnlcd_screen_flush_blanks(screen);
		place_cursor(screen, screen->x + (code == 'r' ? 1 : -1), screen->y);
		break;
	case 'L':
	case 'R':
		screen->shift += code == 'L' ? 1 : screen->columns - 1;
		screen->shift %= screen->columns;
		break;
	case 'k':
		stnlcd_screen_erase(screen, screen->y, screen->x, screen->width);
		break;
	case 'I':
		/* charlcd turns both cursors on when it reinitialises the chip. */
		stnlcd_screen_reset(screen);
		screen->underline = true;
		screen->blink = true;
		return requests | STNLCD_REQ_REINIT;
	}
	return requests;
}

static void do_goto(struct stnlcd_screen *screen, const struct stnlcd_parser *parser)
{
	if (parser->given != (BIT(0) | BIT(1)))
		stnlcd_screen_flush_blanks(screen);
	place_cursor(screen, parser->given & BIT(0) ? parser->args[0] : screen->x,
		     parser->given & BIT(1) ? parser->args[1] : screen->y);
}

static void do_glyph(struct stnlcd_screen *screen, const struct stnlcd_parser *parser)
{
	u64 *dots = &screen->glyphs[parser->args[0]];

	*dots = (*dots & ~parser->dots_mask) | (parser->dots & parser->dots_mask);
}

static void do_csi(struct stnlcd_screen *screen, u8 final, const u8 *args)
{
	int x, y;

	/* These sequences depend on the cursor position, which pending blanks change. */
	if (final && strchr("ABCDEFGade`s", final))
		stnlcd_screen_flush_blanks(screen);
	x = screen->x;
	y = screen->y;

	if (stnlcd_ecma_move(final, args, &x, &y)) {
		/* Moves stop at the edges, but a horizontal one keeps a scroll pending. */
		if (!strchr("CDGa`", final))
			y = min(y, screen->rows - 1);
		place_cursor(screen, min(x, screen->width - 1), y);
	} else if (final == 'J' && args[0] == 2) {
		/* ESC[2J also homes the cursor in charlcd, unlike on a terminal. */
		stnlcd_screen_clear(screen);
	} else if (final == 'b') {
		for (int n = args[0] ?: 1; n && screen->last; n--)
			stnlcd_screen_put(screen, screen->last);
	} else if (final == 's') {
		screen->saved_x = x;
		screen->saved_y = y;
	} else if (final == 'u') {
		place_cursor(screen, screen->saved_x, screen->saved_y);
	} else {
		stnlcd_ecma_edit(screen, final, args);
	}
}

static void do_esc(struct stnlcd_screen *screen, u8 final)
{
	static const u8 no_args[STNLCD_ESCAPE_ARGS];
	static const u8 same_as_csi[] = {
		['7'] = 's', ['8'] = 'u', ['D'] = 'B', ['E'] = 'E', ['M'] = 'A',
	};

	if (final == 'c')
		stnlcd_screen_reset(screen);
	else if (final < sizeof(same_as_csi))
		do_csi(screen, same_as_csi[final], no_args);
}

static void do_private(struct stnlcd_screen *screen, u8 final, const u8 *args)
{
	if ((final == 'h' || final == 'l') &&
	    memchr(args, STNLCD_MODE_SHOW_CURSOR, STNLCD_ESCAPE_ARGS))
		stnlcd_ecma_show_cursor(screen, final == 'h');
}

/*
 * For a VT100, "clear" sends ESC[J and then 50 ms of NULs as padding. NUL also selects
 * glyph 0, so the padding is dropped only while that glyph is blank.
 */
static bool is_padding(struct stnlcd_charlcd *writer, const struct stnlcd_screen *screen,
		       enum stnlcd_token token, u32 ch)
{
	if (writer->expects_padding && !ch && !screen->glyphs[0])
		return true;

	writer->expects_padding = token == STNLCD_TOKEN_CSI && ch == 'J' &&
				  !writer->stream.parser.given;
	return false;
}

static void handle_char(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch)
{
	struct stnlcd_charlcd *writer = container_of(stream, struct stnlcd_charlcd, stream);
	struct stnlcd_parser *parser = &stream->parser;
	enum stnlcd_token token = stnlcd_parse(parser, ch);
	unsigned int clears = screen->clears;

	if (token == STNLCD_TOKEN_BROKEN) {
		for (int i = 0; i < parser->nr_surplus; i++)
			do_text(stream, screen, parser->surplus[i]);
		token = stnlcd_parse(parser, ch);
	}

	if (is_padding(writer, screen, token, ch))
		return;

	switch (token) {
	case STNLCD_TOKEN_TEXT:
		do_text(stream, screen, ch);
		break;
	case STNLCD_TOKEN_ESC:
		do_esc(screen, ch);
		break;
	case STNLCD_TOKEN_CSI:
		do_csi(screen, ch, parser->args);
		break;
	case STNLCD_TOKEN_PRIVATE:
		do_private(screen, ch, parser->args);
		break;
	case STNLCD_TOKEN_LCD:
		writer->requests = do_lcd(screen, ch, writer->requests);
		break;
	case STNLCD_TOKEN_GOTO:
		do_goto(screen, parser);
		break;
	case STNLCD_TOKEN_GLYPH:
		do_glyph(screen, parser);
		break;
	default:
		return;
	}

	/* "clear" ends in ESC[3J to erase the scrollback, which must not hide the clear. */
	if (token != STNLCD_TOKEN_CSI || ch != 'J' || parser->args[0] != 3)
		stream->decoder.mid_text = screen->clears == clears;
}

static void handle_blank(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch)
{
	if (!stnlcd_screen_row_is_protected(screen))
		handle_char(stream, screen, ch);
	else if (ch != DOS_END_OF_FILE)
		stnlcd_screen_move(screen, ch == ' ' || ch == '\t' ? screen->x + 1 : 0, screen->y);
}

/* Call this at the start of each write(). It inspects @bytes but does not consume them. */
void stnlcd_charlcd_begin(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
			  enum stnlcd_encoding encoding, const u8 *bytes, size_t len)
{
	stnlcd_stream_begin(&writer->stream, screen, handle_char, encoding, bytes, len);
	screen->protected_rows = 0;
}

void stnlcd_charlcd_write(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
			  const u8 *bytes, size_t len)
{
	stnlcd_stream_write(&writer->stream, screen, handle_char, bytes, len);
}

/*
 * Apply the blank lines at the end of a write. They must not erase or scroll away the
 * text that this write has added since it last moved the cursor or cleared the screen.
 */
void stnlcd_charlcd_write_blanks(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen,
				 const u8 *bytes, size_t len)
{
	stnlcd_stream_write(&writer->stream, screen, handle_blank, bytes, len);
}

/* Return: true if closing the file has changed the screen. */
bool stnlcd_charlcd_end(struct stnlcd_charlcd *writer, struct stnlcd_screen *screen)
{
	return stnlcd_stream_end(&writer->stream, screen, handle_char);
}
