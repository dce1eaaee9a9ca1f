// SPDX-License-Identifier: GPL-2.0-only
/*
 * The meaning of each character and sequence on the terminal, which follows the Linux
 * console. Documentation/terminal.rst is the manual.
 *
 * When screen->x is past the last column, the cursor is in that column with a wrap pending.
 */
#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define DELETE			0x7f

#define MODE_INSERT		4
#define MODE_NEWLINE	20
#define MODE_ORIGIN		6
#define MODE_AUTOWRAP		7
#define CLEAR_ALL_TAB_STOPS	3

#define SGR_PLAIN		0
#define SGR_UNDERLINE		4
#define SGR_REVERSE		7
#define SGR_DOUBLE_UNDERLINE	21
#define SGR_NO_UNDERLINE	24
#define SGR_NO_REVERSE		27
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define COLOUR_RGB		2
#define COLOUR_INDEXED		5

#define EVERY_EIGHTH_COLUMN	0x0101010101010101ULL

static u32 line_drawing(u32 ch)
{
	static const u16 from_plus[] = L"→←↑↓/█";
	static const u16 from_underscore[] = L" ◆▒␉␌␍␊°±░␋┘┐┌└┼";
	static const u16 from_o[] = L"⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

	if (ch >= '+' && ch <= '0')
		return from_plus[ch - '+'];
	if (ch >= '_' && ch < 'o')
		return from_underscore[ch - '_'];
	return ch >= 'o' && ch <= '~' ? from_o[ch - 'o'] : ch;
}

static int column(const struct stnlcd_screen *screen)
{
	return min(screen->x, screen->columns - 1);
}

static void move(const struct stnlcd_terminal *term, struct stnlcd_screen *screen, int x, int y)
{
	int top = term->origin_mode ? screen->region_top : 0;
	int end = term->origin_mode ? screen->region_end : screen->rows;

	stnlcd_screen_move(screen, min(x, screen->columns - 1), clamp(y, top, end - 1));
}

static void line_feed(struct stnlcd_terminal *term, struct stnlcd_screen *screen, int x)
{
	int y = screen->y;

	if (y + 1 == screen->region_end)
		stnlcd_screen_scroll_later(screen);
	else if (y + 1 < screen->rows)
		y++;
	stnlcd_screen_move(screen, x, y);
	term->cursor_placed = false;
}

static void reverse_line_feed(struct stnlcd_screen *screen)
{
	int y = screen->y;

	if (y == screen->region_top)
		stnlcd_screen_scroll(screen, y, -1);
	else
		y--;
	stnlcd_screen_move(screen, column(screen), y);
}

/* Only /dev/lcd may make a row wider than the display, so erase what lies beyond it. */
static void trim_row(struct stnlcd_screen *screen)
{
	stnlcd_screen_erase(screen, screen->y, screen->columns, screen->width);
}

static void put(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u32 cell)
{
	if (screen->x >= screen->columns)
		line_feed(term, screen, 0);

	/* A space changes nothing in a row that has yet to scroll in, so the scroll can wait. */
	if (cell == ' ' && stnlcd_screen_row_is_pending(screen)) {
		stnlcd_screen_move(screen, screen->x + 1, screen->y);
	} else {
		if (term->insert_mode)
			stnlcd_screen_insert_cells(screen, 1);
		stnlcd_screen_store(screen, cell);
		trim_row(screen);
	}

	if (!term->autowrap)
		screen->x = column(screen);
}

/* Programs count two columns for a wide character, so a blank follows it. */
static void print(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u32 ch)
{
	u32 style = term->pen.style & screen->styles;

	put(term, screen, ch | style);
	if (stnlcd_is_wide(ch)) {
		int x = screen->last_x, y = screen->last_y;

		/* An unstyled space forces no scroll, so a voicing mark still finds its kana. */
		put(term, screen, screen->x < screen->columns ? ' ' | style : ' ');
		screen->last_x = x;
		screen->last_y = y;
	}
	screen->last = ch;
}

static void tab(const struct stnlcd_terminal *term, struct stnlcd_screen *screen)
{
	int x = screen->x + 1;

	while (x < screen->columns - 1 && !(term->tab_stops & BIT_ULL(x)))
		x++;
	if (x < screen->columns)
		stnlcd_screen_move(screen, x, screen->y);
}

static void do_control(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u32 ch)
{
	switch (ch) {
	case '\b':
		if (column(screen))
			stnlcd_screen_move(screen, column(screen) - 1, screen->y);
		break;
	case '\t':
		tab(term, screen);
		break;
	case '\n':
	case '\v':
	case '\f':
		line_feed(term, screen, term->newline_mode ? 0 : column(screen));
		break;
	case '\r':
		stnlcd_screen_move(screen, 0, screen->y);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		term->shifted_out = ch == SHIFT_OUT;
		term->pen.uses_g1 = term->shifted_out;
		break;
	}
}

/* In UTF-8 the console uses G1 only between SO and SI, even if a restored cursor selects it. */
static bool draws_lines(const struct stnlcd_terminal *term)
{
	const struct stnlcd_pen *pen = &term->pen;

	return pen->draws_lines[pen->uses_g1] && (term->shifted_out || !pen->uses_g1);
}

static void do_text(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u32 ch)
{
	if (stnlcd_stream_try_combine(&term->stream, screen, ch))
		return;

	/* After SO, the console treats these two as printable but has no glyphs for them. */
	if (term->shifted_out && (ch == '\t' || ch == '\v') &&
	    stnlcd_parser_idle(&term->stream.parser))
		return;

	if (ch < ' ' || ch == DELETE)
		do_control(term, screen, ch);
	else if (stnlcd_is_code(ch))
		print(term, screen, stnlcd_code_cell(stnlcd_code_of(ch)));
	else
		print(term, screen, draws_lines(term) ? line_drawing(ch) : ch);
}

static void save_cursor(struct stnlcd_terminal *term, const struct stnlcd_screen *screen)
{
	term->saved_x = column(screen);
	term->saved_y = screen->y;
	term->saved_pen = term->pen;
}

static void restore_cursor(struct stnlcd_terminal *term, struct stnlcd_screen *screen)
{
	move(term, screen, term->saved_x, term->saved_y);
	term->pen = term->saved_pen;
}

static void edit(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u8 final, u8 n)
{
	/* ESC[3J is ESC[2J plus erasing the scrollback, which this terminal does not have. */
	u8 args[] = { final == 'J' && n == 3 ? 2 : n };

	if ((final == 'J' || final == 'K') && args[0] > 2)
		return;
	stnlcd_screen_move(screen, column(screen), screen->y);

	/* Erasing the blank rows after the last line must not force a pending scroll. */
	if (stnlcd_screen_row_is_pending(screen) && !term->cursor_placed &&
	    (final != 'J' || (!n && screen->region_end == screen->rows)))
		return;

	trim_row(screen);
	stnlcd_ecma_edit(screen, final, args);
	trim_row(screen);
}

/* The console always keeps at least one row, so this has no effect on the last row. */
static void insert_rows(struct stnlcd_screen *screen, int n, int direction)
{
	n = min(n, screen->region_end - screen->y - 1);
	if (n > 0)
		stnlcd_screen_scroll(screen, screen->y, -direction * n);
	stnlcd_screen_move(screen, column(screen), screen->y);
}

static void set_region(struct stnlcd_terminal *term, struct stnlcd_screen *screen, int first,
		       int last)
{
	if (first < last && last <= screen->rows) {
		stnlcd_screen_set_region(screen, first - 1, last);
		move(term, screen, 0, 0);
	}
}

static void set_mode(struct stnlcd_terminal *term, struct stnlcd_screen *screen, bool private,
		     u8 mode, bool on)
{
	if (!private && mode == MODE_INSERT) {
		term->insert_mode = on;
	} else if (!private && mode == MODE_NEWLINE) {
		term->newline_mode = on;
	} else if (private && mode == MODE_AUTOWRAP) {
		term->autowrap = on;
	} else if (private && mode == STNLCD_MODE_SHOW_CURSOR) {
		stnlcd_ecma_show_cursor(screen, on);
	} else if (private && mode == MODE_ORIGIN) {
		term->origin_mode = on;
		move(term, screen, 0, 0);
	}
}

static void set_modes(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u8 final)
{
	const struct stnlcd_parser *parser = &term->stream.parser;

	for (int i = 0; i < STNLCD_ESCAPE_ARGS && (final == 'h' || final == 'l'); i++)
		set_mode(term, screen, parser->is_private, parser->args[i], final == 'h');
}

static void set_style(struct stnlcd_pen *pen, const struct stnlcd_parser *parser)
{
	int count = min(parser->arg + 1, STNLCD_ESCAPE_ARGS);
	const u8 *args = parser->args;

	for (int i = 0; i < count; i++) {
		switch (args[i]) {
		case SGR_PLAIN:
			pen->style = 0;
			break;
		case SGR_UNDERLINE:
		case SGR_DOUBLE_UNDERLINE:
			pen->style |= STNLCD_UNDERLINED;
			break;
		case SGR_NO_UNDERLINE:
			pen->style &= ~STNLCD_UNDERLINED;
			break;
		case SGR_REVERSE:
			pen->style |= STNLCD_REVERSED;
			break;
		case SGR_NO_REVERSE:
			pen->style &= ~STNLCD_REVERSED;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
			/* Skip the colour's parameters, so that they are not read as styles. */
			if (++i < count)
				i += args[i] == COLOUR_RGB ? 3 : args[i] == COLOUR_INDEXED;
			break;
		}
	}
}

static void do_csi(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u8 final)
{
	const u8 *args = term->stream.parser.args;
	int x = column(screen), y = screen->y;
	int n = args[0] ?: 1;

	if (stnlcd_ecma_move(final, args, &x, &y)) {
		if (term->origin_mode && strchr("Hfd", final))
			y += screen->region_top;
		move(term, screen, x, y);
		term->cursor_placed = true;
		return;
	}

	switch (final) {
	case 'J':
	case 'K':
	case 'X':
	case '@':
	case 'P':
		edit(term, screen, final, args[0]);
		break;
	case 'L':
	case 'M':
		insert_rows(screen, n, final == 'L' ? 1 : -1);
		break;
	case 'b':
		while (n-- && screen->last)
			print(term, screen, screen->last);
		break;
	case 'g':
		if (args[0] == CLEAR_ALL_TAB_STOPS)
			term->tab_stops = 0;
		break;
	case 'm':
		set_style(&term->pen, &term->stream.parser);
		break;
	case 'r':
		set_region(term, screen, n, args[1] ?: screen->rows);
		break;
	case 's':
		save_cursor(term, screen);
		break;
	case 'u':
		restore_cursor(term, screen);
		break;
	default:
		set_modes(term, screen, final);
	}
}

static void reset_modes(struct stnlcd_terminal *term)
{
	*term = (struct stnlcd_terminal){
		.stream = term->stream,
		.tab_stops = EVERY_EIGHTH_COLUMN,
		.pen.draws_lines[1] = true,
		.saved_pen.draws_lines[1] = true,
		.autowrap = true,
	};
}

static void do_esc(struct stnlcd_terminal *term, struct stnlcd_screen *screen, u8 final)
{
	switch (final) {
	case 'D':
	case 'E':
		line_feed(term, screen, final == 'E' ? 0 : column(screen));
		break;
	case 'M':
		reverse_line_feed(screen);
		break;
	case 'H':
		term->tab_stops |= BIT_ULL(column(screen));
		break;
	case '7':
		save_cursor(term, screen);
		break;
	case '8':
		restore_cursor(term, screen);
		break;
	case 'c':
		reset_modes(term);
		stnlcd_screen_clear(screen);
		stnlcd_screen_set_region(screen, 0, screen->rows);
		stnlcd_ecma_show_cursor(screen, false);
		break;
	}
}

static void handle_char(struct stnlcd_stream *stream, struct stnlcd_screen *screen, u32 ch)
{
	struct stnlcd_terminal *term = container_of(stream, struct stnlcd_terminal, stream);
	struct stnlcd_parser *parser = &stream->parser;

	switch (stnlcd_parse_console(parser, ch)) {
	case STNLCD_TOKEN_TEXT:
		do_text(term, screen, ch);
		break;
	case STNLCD_TOKEN_ESC:
		do_esc(term, screen, ch);
		break;
	case STNLCD_TOKEN_CHARSET:
		term->pen.draws_lines[parser->args[0]] = ch == '0';
		break;
	case STNLCD_TOKEN_CSI:
		do_csi(term, screen, ch);
		break;
	case STNLCD_TOKEN_PRIVATE:
		set_modes(term, screen, ch);
		break;
	default:
		break;
	}
}

/* /dev/lcd can leave the cursor below the last row, which in wrap mode is a pending scroll. */
static void take_over_cursor(struct stnlcd_screen *screen)
{
	if (screen->y < screen->rows)
		return;

	if (screen->overflow == STNLCD_WRAP)
		stnlcd_screen_scroll_later(screen);
	stnlcd_screen_move(screen, screen->x, screen->rows - 1);
}

void stnlcd_terminal_init(struct stnlcd_terminal *term)
{
	term->stream = (struct stnlcd_stream){ };
	reset_modes(term);
}

void stnlcd_terminal_write(struct stnlcd_terminal *term, struct stnlcd_screen *screen,
			   const u8 *bytes, size_t len)
{
	take_over_cursor(screen);
	stnlcd_stream_begin(&term->stream, screen, handle_char, STNLCD_TEXT, bytes, len);
	stnlcd_stream_write(&term->stream, screen, handle_char, bytes, len);
}

/* Flush the bytes of an incomplete character, and drop any incomplete escape sequence. */
void stnlcd_terminal_end(struct stnlcd_terminal *term, struct stnlcd_screen *screen)
{
	if (term->stream.decoder.nr_pending)
		take_over_cursor(screen);
	stnlcd_stream_end(&term->stream, screen, handle_char);
	term->stream = (struct stnlcd_stream){ };
}
