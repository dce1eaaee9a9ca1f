// SPDX-License-Identifier: GPL-2.0-only
/*
 * The same seeded random streams give the same glass as with mainline's hd44780.
 */
#include "lib/harness.h"
#include "lib/text.h"

#define ROUNDS		60
#define STEPS_A_ROUND	25

struct stream {
	uint64_t random;
	unsigned int columns;
	unsigned int rows;
	bool raw;
	char bytes[1024];
	size_t len;
};

static void add(struct stream *s, const char *text)
{
	s->len += sprintf(s->bytes + s->len, "%s", text);
}

static char pick(struct stream *s, const char *choices)
{
	return choices[random_below(&s->random, strlen(choices))];
}

/* Mainline has no more glyphs than the chip's four. */
static void add_glyph(struct stream *s, unsigned int n, unsigned int rows)
{
	add(s, format("\e[LG%u", n));
	while (rows--)
		add(s, format("%02x", random_below(&s->random, 256)));
	add(s, ";");
}

static void add_character(struct stream *s)
{
	unsigned int code = 0x20 + random_below(&s->random, 0xe0);

	if (!s->raw && (code == '\\' || code == '~'))
		code = '/';
	s->bytes[s->len++] = code;

	/* What follows could otherwise make it valid UTF-8. */
	if (!s->raw && code >= 0xc2)
		add(s, "C");
}

/* Each case that is left out here is in the manual's list of differences. */
static void add_step(struct stream *s)
{
	static const char *const clears[] = { "\f", "\e[2J", "\e[LI\e[H" };
	unsigned int x = random_below(&s->random, s->columns + 1);
	unsigned int y = random_below(&s->random, s->rows);

	switch (pick(s, "cccccccccccccuuunnrbbtkllllmmmxxyzghsf")) {
	case 'c':
		add_character(s);
		break;
	case 'u':
		s->bytes[s->len++] = random_below(&s->random, 4);
		break;
	case 'n':
		add(s, "\n");
		break;
	case 'r':
		add(s, "\r");
		add_character(s);
		break;
	case 'b':
		add(s, "\b");
		break;
	case 't':
		add(s, "\t");
		break;
	case 'k':
		add(s, "\e[Lk");
		break;
	case 'l':
		add(s, format("\e[L%c", pick(s, "lr")));
		break;
	case 'm':
		add(s, format("\e[L%c", pick(s, "DDDDdCcBb+-*Ff")));
		break;
	case 'x':
		add(s, format("\e[Lx%uy%u;", x, y));
		break;
	case 'y':
		add(s, x % 2 ? format("\e[Ly%u;", y) : format("\e[Lx%u;", x));
		break;
	case 'z':
		add(s, x % 2 ? "\e[Lxy1;" : "\e[LG;");
		break;
	case 'g':
		add_glyph(s, random_below(&s->random, 4), 1 + random_below(&s->random, 9));
		break;
	case 'h':
		add(s, "\e[H");
		break;
	case 's':
		/* As mainline sets the chip up, a shift runs from one row into the other. */
		add(s, format("\e[L%c", pick(s, s->rows == 1 ? "LRn" : "N")));
		break;
	default:
		if (x < ARRAY_SIZE(clears))
			add(s, clears[x]);
	}
}

static bool same_glass(const struct lcdm_glass *a, const struct lcdm_glass *b)
{
	for (unsigned int y = 0; y < a->rows; y++) {
		for (unsigned int x = 0; x < a->columns; x++) {
			const struct lcdm_cell *c = &a->cells[y][x], *d = &b->cells[y][x];

			if (c->kind == LCDM_CELL_ROM && d->kind == LCDM_CELL_ROM &&
			    c->code != d->code)
				return false;
		}
	}
	return a->state == b->state && !memcmp(a->dots, b->dots, a->width * a->height);
}

FIXTURE(mainline) {
	struct panel *ours, *theirs;
	int fd;
};

FIXTURE_VARIANT(mainline) {
	const char *glass;
};

FIXTURE_VARIANT_ADD(mainline, one_row) { "one_row" };
FIXTURE_VARIANT_ADD(mainline, two_rows) { "two_rows" };

FIXTURE_SETUP(mainline)
{
	panels_setup(_metadata);
	ASSERT_EQ(0, system("modprobe hd44780"));

	self->theirs = panel_open(format("%s_mainline", variant->glass));
	self->theirs->driver = "hd44780";
	panel_bind(self->theirs);
	self->ours = panel_start(format("%s_ours", variant->glass));
	self->fd = open("/dev/lcd", O_WRONLY);
	ASSERT_GE(self->fd, 0);
}

FIXTURE_TEARDOWN(mainline)
{
	close(self->fd);
	panels_teardown(_metadata);
}

static void compare_streams(struct __test_metadata *_metadata, FIXTURE_DATA(mainline) * self,
			    uint64_t seed)
{
	struct stream s = {
		.random = seed,
		.columns = self->ours->glass.columns,
		.rows = self->ours->glass.rows,
		.raw = !strcmp(panel_attr(self->ours, "encoding"), "raw"),
	};

	for (int n = 0; n < 4; n++)
		add_glyph(&s, n, 8);

	for (int round = 0; round < ROUNDS; round++, s.len = 0) {
		for (int i = 0; i < STEPS_A_ROUND; i++)
			add_step(&s);

		/* Blank lines differ at the end of a write, so this one ends in a void move. */
		add(&s, "\e[Lxy1;");
		ASSERT_EQ(s.len, write(self->fd, s.bytes, s.len));
		panel_write(self->ours, s.bytes, s.len);
		ASSERT_TRUE(same_glass(panel_glass(self->theirs), panel_glass(self->ours)))
			note("round %d: mainline (cursor %s) shows\n%s\nand we (%s) show\n%s",
			     round, panel_cursor(self->theirs), panel_text(self->theirs),
			     panel_cursor(self->ours), panel_text(self->ours));
	}
}

TEST_F(mainline, random_streams_give_the_same_glass)
{
	compare_streams(_metadata, self, 1);
}

TEST_F(mainline, random_raw_streams_give_the_same_glass)
{
	panel_set(self->ours, "encoding", "raw");
	compare_streams(_metadata, self, 2);
}

TEST_F(mainline, the_name_lcd_is_left_to_it_without_a_warning)
{
	EXPECT_STREQ("/dev/lcd1", self->ours->node);
	EXPECT_EQ(0, log_count("duplicate"));
	put(self->fd, "theirs");
	EXPECT_SHOWS(self->ours, "ours", "ours");
	EXPECT_TEXT(self->theirs, "theirs");
}

PANEL_FIXTURE(ours_first);

TEST_F(ours_first, leaves_the_name_lcd_to_mainline)
{
	struct panel *ours = panel_start("one_row_ours");
	struct panel *theirs = panel_open("one_row_mainline");

	ASSERT_EQ(0, system("modprobe hd44780"));
	theirs->driver = "hd44780";
	ASSERT_EQ(0, panel_try_bind(theirs));

	EXPECT_STREQ("/dev/lcd1", ours->node);
	file_write("/dev/lcd", "theirs");
	EXPECT_SHOWS(ours, "ours", "ours");
	EXPECT_TEXT(theirs, "theirs");
}

TEST_HARNESS_MAIN
