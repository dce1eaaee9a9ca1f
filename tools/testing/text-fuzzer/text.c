// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for the pure parts of the text front end.
 *
 * An input is a few bytes that choose the panel, and then a list of steps. A
 * step is one of enum step, an argument, and for a write that many bytes. Two
 * panels take each step, one of them a byte at a time, and all that is promised
 * of the screen and the codes is checked after each.
 */
#include <assert.h>

#include "font/font.h"
#include "input/charlcd.h"
#include "input/terminal.h"
#include "output/slots.h"

#define WRITERS		2
#define HEADER_BYTES	3
#define MAX_CELLS	(STNLCD_MAX_ROWS * STNLCD_MAX_COLUMNS)

enum step {
	STEP_WRITE,
	STEP_WRITE_OTHER,
	STEP_WRITE_TERMINAL,
	STEP_CLOSE,
	STEP_ENCODING,
	STEP_OVERFLOW,
	STEP_DOUBLE_HEIGHT,
	STEP_USABLE_SLOTS,
	STEP_TIME,
	STEP_PATTERN,
	NR_STEPS
};

struct panel {
	struct stnlcd_screen *screen;
	struct stnlcd_picture *picture;
	struct stnlcd_charlcd writers[WRITERS];
	struct stnlcd_terminal terminal;
	struct stnlcd_marquee marquee[STNLCD_MAX_ROWS];
	struct stnlcd_slots slots;
	const struct stnlcd_rom *rom;
	enum stnlcd_encoding encoding;
	enum stnlcd_pattern pattern;
	unsigned int page;
	u8 usable;
	bool bytewise;
};

/* A mask with capitals only, none of them where ASCII has it. */
static const struct stnlcd_rom_range odd_ranges[] = {
	{ ' ', 0x24, 'Z' - ' ' + 1 },
	{ 0xb0, 0xff, 1 },
};

static const struct stnlcd_rom odd_rom = { odd_ranges, ARRAY_SIZE(odd_ranges) };

static void check_screen(const struct stnlcd_screen *screen)
{
	assert(screen->rows >= 1 && screen->rows <= screen->display_rows);
	assert(screen->x >= 0 && screen->x <= screen->width);
	assert(screen->y >= 0 && screen->y <= screen->rows);
	assert(screen->last_x == STNLCD_NO_COLUMN || screen->last_y < screen->rows);
	assert(screen->region_top < screen->region_end && screen->region_end <= screen->rows);
	assert(screen->shift >= 0 && screen->shift < screen->columns);

	for (int y = 0; y < screen->display_rows; y++) {
		for (int x = 0; x < STNLCD_MARQUEE_CELLS; x++) {
			u32 cell = screen->cells[y][x];

			if (cell == ' ')
				continue;

			assert(x < screen->width);
			assert(cell > ' ' && cell <= 0x10ffff && (cell < 0xd800 || cell > 0xdfff));
			assert(!stnlcd_zero_width(cell));
		}
	}
	for (int i = 0; i < STNLCD_USER_GLYPHS; i++)
		assert(!(screen->glyphs[i] & ~STNLCD_ALL_DOTS));
}

/* Return: what a reader sees; the top bit tells a ROM code from dots. */
static u64 appearance(const struct stnlcd_slots *slots, u8 code)
{
	return code < STNLCD_MAX_SLOTS ? slots->dots[code] : 1ULL << 63 | code;
}

static void check_cell(const struct panel *panel, const struct stnlcd_picture *picture, u32 cell,
		       u8 code)
{
	bool glyphs_fit = hweight8(panel->usable) == STNLCD_USER_GLYPHS;
	u64 seen = appearance(&panel->slots, code);
	bool blank = code == stnlcd_rom_code(panel->rom, ' ');

	if (code < STNLCD_FIRST_ROM_CODE)
		assert(panel->usable & BIT(code) && seen && !(seen & ~STNLCD_ALL_DOTS));

	if (stnlcd_is_user_glyph(cell)) {
		u64 dots = picture->glyphs[stnlcd_code_of(cell)];

		assert(blank == !dots);
		assert(!dots || !panel->usable || code < STNLCD_MAX_SLOTS);
		assert(!dots || !glyphs_fit || seen == dots);
	} else if (stnlcd_is_code(cell)) {
		assert(code == stnlcd_code_of(cell));
	} else if (stnlcd_rom_code(panel->rom, cell) != STNLCD_NOT_IN_ROM) {
		assert(code == stnlcd_rom_code(panel->rom, cell));
	} else {
		assert(blank == (stnlcd_look_alike(cell) == ' '));
		assert(code >= STNLCD_MAX_SLOTS || !stnlcd_font_dots(cell) ||
		       seen == stnlcd_font_dots(cell));
	}
}

static void check_frame(struct panel *panel)
{
	u8 codes[MAX_CELLS], again[MAX_CELLS], fresh[MAX_CELLS];
	struct stnlcd_slots slots, no_slots = { };
	struct stnlcd_picture *picture = panel->picture;

	if (panel->pattern == STNLCD_PATTERN_OFF) {
		stnlcd_marquee_update(panel->marquee, panel->screen, false);
		stnlcd_picture_of_text(picture, panel->screen, panel->marquee);
	} else {
		stnlcd_picture_of_pattern(picture, panel->screen, panel->pattern, panel->page);
	}
	assert(picture->cursor_x < picture->columns && picture->cursor_y < picture->rows);

	stnlcd_assign_codes(&panel->slots, panel->usable, panel->rom, picture, codes);
	slots = panel->slots;
	stnlcd_assign_codes(&slots, panel->usable, panel->rom, picture, again);
	stnlcd_assign_codes(&no_slots, panel->usable, panel->rom, picture, fresh);

	/* The same picture costs nothing a second time, and its look owes nothing to the past. */
	assert(!memcmp(slots.dots, panel->slots.dots, sizeof(slots.dots)));
	for (int i = 0; i < picture->rows * picture->columns; i++) {
		assert(again[i] == codes[i]);
		assert(appearance(&no_slots, fresh[i]) == appearance(&slots, codes[i]));
		check_cell(panel, picture, picture->cells[i], codes[i]);
	}
}

static void write_bytes(struct panel *panel, struct stnlcd_charlcd *writer, const u8 *bytes,
			size_t len)
{
	size_t blanks, piece;

	/* Only a byte-order mark, and blank lines, may depend on where a write ends. */
	stnlcd_charlcd_begin(writer, panel->screen, panel->encoding, bytes, len);
	blanks = stnlcd_decode_blank_lines(&writer->stream.decoder, bytes, len, false);
	assert(blanks <= len);

	piece = panel->bytewise ? 1 : blanks;
	for (size_t i = 0; i < blanks; i += piece)
		stnlcd_charlcd_write(writer, panel->screen, bytes + i, piece);
	stnlcd_charlcd_write_blanks(writer, panel->screen, bytes + blanks, len - blanks);
	assert(!(writer->requests & STNLCD_REQ_LIGHT_ON) ||
	       !(writer->requests & STNLCD_REQ_LIGHT_OFF));
}

static void close_writer(struct panel *panel, unsigned int index)
{
	if (index == WRITERS) {
		stnlcd_terminal_end(&panel->terminal, panel->screen);
		return;
	}

	stnlcd_charlcd_end(&panel->writers[index], panel->screen);
	panel->writers[index] = (struct stnlcd_charlcd){ };
}

static void take_step(struct panel *panel, enum step step, u8 arg, const u8 *bytes, size_t len)
{
	switch (step) {
	case STEP_WRITE:
	case STEP_WRITE_OTHER:
		write_bytes(panel, &panel->writers[step == STEP_WRITE_OTHER], bytes, len);
		break;
	case STEP_WRITE_TERMINAL:
		stnlcd_terminal_write(&panel->terminal, panel->screen, bytes, len);
		break;
	case STEP_CLOSE:
		close_writer(panel, arg % (WRITERS + 1));
		break;
	case STEP_ENCODING:
		panel->encoding = arg % (STNLCD_TEXT + 1);
		break;
	case STEP_OVERFLOW:
		stnlcd_screen_set_overflow(panel->screen, arg % (STNLCD_MARQUEE + 1));
		break;
	case STEP_DOUBLE_HEIGHT:
		stnlcd_screen_set_double_height(panel->screen, STNLCD_NO_ROW + arg % 3);
		break;
	case STEP_USABLE_SLOTS:
		panel->usable = arg;
		break;
	case STEP_TIME:
		for (int i = 0; i < arg % 16; i++)
			stnlcd_marquee_update(panel->marquee, panel->screen, true);
		break;
	default:
		panel->pattern = arg % (STNLCD_PATTERN_ROM + 1);
		panel->page = arg;
	}
}

/* Whatever a writer left unfinished, it cannot swallow the next sequence or the text after it. */
static void check_recovery(struct panel *panel)
{
	static const u8 bytes[] = "\033[2JA";

	/* A change of encoding ends UTF-16. */
	panel->encoding = STNLCD_RAW;
	write_bytes(panel, &panel->writers[0], bytes, sizeof(bytes) - 1);
	assert(panel->screen->cells[0][0] == STNLCD_CODE_CELL('A'));
	assert(panel->screen->x == 1 && panel->screen->y == 0);
}

static void init_panel(struct panel *panel, const u8 *header, bool bytewise)
{
	/* Few inputs have a large glass, which is slow and has no edge that a small one lacks. */
	bool large = header[2] >= 0xf8;
	int columns = 1 + header[0] % (large ? STNLCD_MAX_COLUMNS : 20);
	int rows = 1 + header[1] % (large ? STNLCD_MAX_ROWS : 4);

	memset(panel, 0, sizeof(*panel));
	panel->screen = stnlcd_screen_alloc(columns, rows, header[2] & BIT(0));
	panel->picture = malloc(struct_size(panel->picture, cells, columns * rows));
	panel->rom = header[2] & BIT(1) ? &odd_rom : &stnlcd_ascii_rom;
	panel->usable = header[2] & BIT(2) ? 0xff : 0x0f;
	panel->bytewise = bytewise;
	stnlcd_terminal_init(&panel->terminal);
}

static void free_panel(struct panel *panel)
{
	free(panel->screen);
	free(panel->picture);
}

int fuzz_one_input(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one_input(const u8 *data, size_t size)
{
	struct panel whole, split;

	if (size < HEADER_BYTES)
		return 0;

	init_panel(&whole, data, false);
	init_panel(&split, data, true);

	for (size_t at = HEADER_BYTES; at + 2 <= size;) {
		enum step step = data[at++] % NR_STEPS;
		u8 arg = data[at++];
		size_t len = step <= STEP_WRITE_TERMINAL ? min(arg, size - at) : 0;

		take_step(&whole, step, arg, data + at, len);
		take_step(&split, step, arg, data + at, len);
		at += len;

		/* A preview that has been withdrawn leaves its cells behind, unused. */
		memcpy(split.screen->preview + split.screen->nr_preview,
		       whole.screen->preview + split.screen->nr_preview,
		       (STNLCD_MAX_PENDING - split.screen->nr_preview) * sizeof(u32));
		assert(!memcmp(whole.screen, split.screen,
			       struct_size(whole.screen, cells, whole.screen->display_rows)));

		check_screen(whole.screen);
		check_frame(&whole);
	}

	check_recovery(&whole);
	free_panel(&whole);
	free_panel(&split);
	return 0;
}
