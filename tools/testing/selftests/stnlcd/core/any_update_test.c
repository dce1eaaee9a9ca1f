// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever the updates, and whatever the planner leaves out, the glass shows
 * what is wanted. Each step makes a few random changes, flushes and looks.
 */
#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/traffic.h"

#define SEED		1
#define TEXT_STEPS	150
#define GRAPHIC_STEPS	70

/* From here on, an S6A0090's icons would take glyph slots from the text. */
#define PLAIN_ICONS	133

/* Every chip has slots for this many glyphs at once. */
static const char glyph_codes[] = { 0, 2, 5, 7 };

/* What is wanted of one panel, and the means to ask for it. */
struct wanted {
	struct panel *panel;
	uint64_t random;
	int fd;
	bool icons[LCDM_MAX_ICONS];

	char cells[LCDM_MAX_ROWS][LCDM_MAX_COLUMNS];
	uint8_t glyphs[8][LCDM_CELL_HEIGHT];
	bool underline, blink;
	unsigned int x, y;

	struct picture picture;
	unsigned int depth;
	bool invert;
	uint8_t *mapping;
};

static unsigned int below(struct wanted *w, unsigned int limit)
{
	return random_below(&w->random, limit);
}

static void begin(struct wanted *w, struct panel *p)
{
	panel_bind(p);
	*w = (struct wanted){ .panel = p, .random = SEED, .fd = panel_fd(p, O_RDWR) };
}

static void toggle_icons(struct wanted *w)
{
	unsigned int count = w->panel->glass.nr_icons;
	char list[PLAIN_ICONS * sizeof(",000")] = ",";
	char *end = list;

	if (!count)
		return;
	if (count > PLAIN_ICONS)
		count = PLAIN_ICONS;

	for (unsigned int n = 1 + below(w, 8); n; n--)
		w->icons[below(w, count)] ^= 1;
	for (unsigned int i = 0; i < count; i++)
		if (w->icons[i])
			end += sprintf(end, ",%u", i);
	panel_set(w->panel, "icons", list + 1);
}

static bool shows_icons(const struct wanted *w, const struct lcdm_glass *glass)
{
	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		if (glass->icons[i] != (w->icons[i] ? LCDM_ON : 0)) {
			note("icon %u is wrong", i);
			return false;
		}
	}
	return true;
}

static void move_cursor(struct wanted *w, unsigned int x, unsigned int y)
{
	w->x = x;
	w->y = y;
	dprintf(w->fd, "\033[Lx%uy%u;", x, y);
}

static void move_anywhere(struct wanted *w)
{
	unsigned int x = below(w, w->panel->glass.columns);

	move_cursor(w, x, below(w, w->panel->glass.rows));
}

/* With few kinds of character, new text often matches old in part. */
static void put_character(struct wanted *w)
{
	const struct lcdm_glass *glass = &w->panel->glass;
	char c = below(w, 4) ? "ab c"[below(w, 4)] : glyph_codes[below(w, sizeof(glyph_codes))];

	/* A blank would put the scroll off. */
	if (w->x == glass->columns && w->y + 1 == glass->rows && c == ' ')
		c = 'a';
	if (w->x == glass->columns) {
		w->x = 0;
		w->y++;
	}
	if (w->y == glass->rows) {
		memmove(w->cells[0], w->cells[1], --w->y * sizeof(w->cells[0]));
		memset(w->cells[w->y], ' ', sizeof(w->cells[0]));
	}
	w->cells[w->y][w->x++] = c;
	dprintf(w->fd, "%c", c);
}

static void put_few(struct wanted *w)
{
	for (unsigned int n = 1 + below(w, 3); n; n--)
		put_character(w);
}

static void put_rows(struct wanted *w)
{
	for (unsigned int n = below(w, 2 * w->panel->glass.columns); n; n--)
		put_character(w);
}

static void clear_text(struct wanted *w)
{
	memset(w->cells, ' ', sizeof(w->cells));
	dprintf(w->fd, "\f");
}

static void define_glyph(struct wanted *w, unsigned int code)
{
	uint8_t *rows = w->glyphs[code];
	char hex[2 * LCDM_CELL_HEIGHT + 1];

	for (unsigned int y = 0; y < LCDM_CELL_HEIGHT; y++) {
		if (below(w, 2))
			rows[y] = below(w, 32);
		sprintf(hex + 2 * y, "%02x", rows[y]);
	}
	dprintf(w->fd, "\033[LG%u%s;", code, hex);
}

static void change_glyph(struct wanted *w)
{
	define_glyph(w, glyph_codes[below(w, sizeof(glyph_codes))]);
}

static void change_cursor(struct wanted *w)
{
	w->underline = below(w, 2);
	w->blink = !below(w, 3);
	dprintf(w->fd, "\033[L%c\033[L%c", w->underline ? 'C' : 'c', w->blink ? 'B' : 'b');
}

static bool shows_text(const struct wanted *w, const struct lcdm_glass *glass)
{
	for (unsigned int i = 0; i < glass->rows * glass->columns; i++) {
		unsigned int x = i % glass->columns, y = i / glass->columns;
		const struct lcdm_cell *cell = &glass->cells[y][x];
		uint8_t c = w->cells[y][x];

		if (c < ARRAY_SIZE(w->glyphs) ?
		    memcmp(cell->bitmap, w->glyphs[c], sizeof(cell->bitmap)) :
		    cell->kind != LCDM_CELL_ROM || cell->unicode != c) {
			note("cell %u,%u is not %#x in\n%s", x, y, c, panel_text(w->panel));
			return false;
		}
	}
	return glass->state == LCDM_STATE_ON;
}

/* Two of the chips cannot blink without the underline. */
static bool shows_cursor(const struct wanted *w, const struct lcdm_glass *glass)
{
	if (!w->underline && !w->blink)
		return !glass->cursor;

	return glass->cursor_column == w->x && glass->cursor_row == w->y &&
	       (!w->underline || glass->cursor & LCDM_CURSOR_LINE) &&
	       w->blink == !!(glass->cursor & LCDM_CURSOR_BLINK);
}

PANEL_FIXTURE(text);
NAMED_VARIANT(text, s6a0072);
NAMED_VARIANT(text, s6a0090);
NAMED_VARIANT(text, s6a0093);
NAMED_VARIANT(text, s6a0093_16x3);
NAMED_VARIANT(text, ks0066);

TEST_F(text, glass_follows_any_updates)
{
	static void (*const changes[])(struct wanted *) = {
		put_few, put_few, put_few, put_rows, put_rows, put_rows, change_glyph,
		change_glyph, change_cursor, toggle_icons, clear_text,
	};
	struct panel *p = self->panel;
	struct wanted w;

	begin(&w, p);
	panel_set(p, "overflow", "wrap");
	clear_text(&w);
	move_anywhere(&w);
	for (unsigned int i = 0; i < sizeof(glyph_codes); i++)
		define_glyph(&w, glyph_codes[i]);

	for (unsigned int step = 0; step < TEXT_STEPS; step++) {
		for (unsigned int n = 1 + below(&w, 2); n; n--) {
			changes[below(&w, ARRAY_SIZE(changes))](&w);
			move_anywhere(&w);
		}
		ASSERT_EQ(0, fsync(w.fd));
		panel_glass(p);
		ASSERT_TRUE(shows_text(&w, &p->glass) && shows_cursor(&w, &p->glass) &&
			    shows_icons(&w, &p->glass))
			TH_LOG("at step %u", step);
	}
}

static void flip_dots(struct wanted *w)
{
	for (unsigned int n = 1 + below(w, 12); n; n--)
		w->picture.dots[below(w, w->picture.width * w->picture.height)] ^= 1;
}

/* Sparse dots along a row make gaps of every length. */
static void flip_run(struct wanted *w)
{
	unsigned int width = w->picture.width;
	uint8_t *row = w->picture.dots + below(w, w->picture.height) * width;

	for (unsigned int x = below(w, width); x < width; x += 1 + below(w, 7))
		row[x] ^= 1;
}

static void scribble(struct wanted *w, unsigned int top, unsigned int lines)
{
	for (unsigned int i = 0; i < lines * w->picture.width; i++)
		w->picture.dots[top * w->picture.width + i] = below(w, 2);
}

static void scribble_band(struct wanted *w)
{
	unsigned int top = below(w, w->picture.height);

	scribble(w, top, 1 + below(w, w->picture.height - top));
}

static void scroll(struct wanted *w)
{
	unsigned int height = w->picture.height;
	int lines = 1 + below(w, below(w, 3) ? 9 : height);
	bool up = below(w, 2);

	picture_scroll(&w->picture, up ? lines : -lines);
	if (below(w, 4))
		scribble(w, up ? height - lines : 0, lines);
}

static void toggle_invert(struct wanted *w)
{
	w->invert = !w->invert;
	panel_set(w->panel, "invert", w->invert ? "1" : "0");
}

/* This clears the framebuffer, so the picture is stored again at the new depth. */
static void change_depth(struct wanted *w)
{
	w->depth = fb_next_depth(w->depth) ?: 32;
	fb_set_depth(w->panel, w->depth);
}

/* Store no more than the span that differs, so that lost damage shows. */
static void store_picture(struct wanted *w)
{
	uint32_t words[LCDM_MAX_DOTS];
	size_t first = 0, end = fb_encode(&w->picture, w->depth, words);
	const uint8_t *bytes = (const uint8_t *)words;

	while (first < end && bytes[first] == w->mapping[first])
		first++;
	while (first < end && bytes[end - 1] == w->mapping[end - 1])
		end--;

	if (below(w, 2))
		memcpy(w->mapping + first, bytes + first, end - first);
	else if (first < end && pwrite(w->fd, bytes + first, end - first, first) != end - first)
		die("cannot write: %m");
}

PANEL_FIXTURE(graphic);
NAMED_VARIANT(graphic, s6b0756);
NAMED_VARIANT(graphic, s6b0756_40x21);
NAMED_VARIANT(graphic, s4544a);
NAMED_VARIANT(graphic, s4544a_256x16);
NAMED_VARIANT(graphic, st7565r);

TEST_F(graphic, glass_follows_any_updates)
{
	static void (*const changes[])(struct wanted *) = {
		flip_dots, flip_dots, flip_run, flip_run, scroll, scroll, scroll, scroll,
		scribble_band, toggle_icons, toggle_invert, change_depth,
	};
	struct panel *p = self->panel;
	unsigned int moves = 0;
	struct picture shown;
	struct wanted w;

	begin(&w, p);
	w.depth = 32;
	w.mapping = fb_map(w.fd);
	picture_random(&w.picture, p, SEED);

	for (unsigned int step = 0; step < GRAPHIC_STEPS; step++) {
		long long top = sim_register(p, "start_line");

		for (unsigned int n = 1 + below(&w, 2); n; n--)
			changes[below(&w, ARRAY_SIZE(changes))](&w);
		store_picture(&w);
		ASSERT_EQ(0, fsync(w.fd));

		shown = w.picture;
		if (w.invert)
			picture_invert(&shown);
		ASSERT_TRUE(picture_arrives(p, &shown, 0) && shows_icons(&w, &p->glass))
			TH_LOG("at step %u", step);
		moves += top != sim_register(p, "start_line");
	}

	/* Otherwise the hard part was not tried. */
	EXPECT_LE(GRAPHIC_STEPS / 10, moves);
}

TEST_HARNESS_MAIN
