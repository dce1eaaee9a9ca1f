// SPDX-License-Identifier: GPL-2.0-only
/*
 * The same seeded random streams give the same text as on the guest's own console.
 */
#include <ctype.h>
#include <termios.h>

#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/terminal.h"

#define ROUNDS		300
#define STEPS_A_ROUND	12

struct stream {
	uint64_t random;
	unsigned int columns;
	unsigned int rows;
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

/* Return: a number that may be missing, 0, or past the edge. */
static char *number(struct stream *s, unsigned int limit)
{
	unsigned int n = random_below(&s->random, limit + 4);

	return n > limit + 2 ? "" : format("%u", n);
}

/* The small letters are the four of the line-drawing set that every chip has slots for. */
static void add_word(struct stream *s)
{
	for (int n = random_below(&s->random, s->columns); n >= 0; n--)
		s->bytes[s->len++] = pick(s, "ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789    qklj");
}

/* Each case that is left out here is in the manual's list of differences. */
static void add_step(struct stream *s)
{
	static const char *const modes[] = { "4", "20", "?6", "?7", "?25", "?1", "4;20" };
	static const char *const ignored[] = {
		"\e[1;31m", "\e[m", "\e[?0c", "\e]P1aa0000", "\e]R", "\e]0;title\a", "\e=",
		"\e[9;0]", "\e[1\030", "\e)0", "\017\177", "\e[[A", "\017\302\2332C",
	};

	switch (pick(s, "wwwwwwwwwwccccccnnnhhhmmmeeellrooxxiitz")) {
	case 'w':
		add_word(s);
		break;
	case 'c':
		s->bytes[s->len++] = pick(s, "\a\b\b\t\t\r\v\f\016\017");
		break;
	case 'n':
		add(s, "\n");
		break;
	case 'h':
		add(s, format("\e[%s;%s%c", number(s, s->rows), number(s, s->columns),
			      pick(s, "Hf")));
		break;
	case 'm':
		add(s, format("\e[%s%c", number(s, s->rows), pick(s, "ABCDEFGade`su")));
		break;
	case 'e':
		add(s, format("\e[%s%c", number(s, 2), pick(s, "JKKX@P")));
		break;
	case 'l':
		add(s, format("\e[%s%c", number(s, s->rows), pick(s, "LM")));
		break;
	case 'r':
		add(s, format("\e[%s;%sr", number(s, s->rows - 2), number(s, s->rows - 1)));
		break;
	case 'o':
		add(s, format("\e[%s%c", ONE_OF(&s->random, modes), pick(s, "hl")));
		break;
	case 'x':
		add(s, format("\e%c", pick(s, "DEMM78H")));
		break;
	case 'i':
		add(s, ONE_OF(&s->random, ignored));
		break;
	case 't':
		add(s, format("\e[%c%cC", pick(s, "\b\r\n"), pick(s, "123")));
		break;
	default:
		add(s, random_below(&s->random, 3) ? "\e[3g" : "\ec");
	}
}

/* The console's memory has the codes of its font, which is code page 437. */
static const char *character(uint8_t code)
{
	switch (code) {
	case 0xbf:
		return "┐";
	case 0xc4:
		return "─";
	case 0xd9:
		return "┘";
	case 0xda:
		return "┌";
	}
	return format("%c", code);
}

static void read_console(const struct stream *s, char *text)
{
	uint8_t cells[LCDM_MAX_ROWS * LCDM_MAX_COLUMNS + 1];

	if (file_read_bytes("/dev/vcs2", cells, sizeof(cells)) != s->columns * s->rows)
		die("the console has another size");

	for (unsigned int i = 0; i < s->columns * s->rows; i++) {
		text = stpcpy(text, character(cells[i]));
		if ((i + 1) % s->columns == 0)
			text = stpcpy(text, "\n");
	}
}

static const char *readable(const struct stream *s)
{
	static char text[4 * sizeof(s->bytes)];
	char *end = text;

	for (size_t i = 0; i < s->len; i++)
		end += sprintf(end, isprint(s->bytes[i]) ? "%c" : "\\%03o", s->bytes[i]);
	return text;
}

PANEL_FIXTURE(console);
NAMED_VARIANT(console, two_rows);
NAMED_VARIANT(console, twelve);
NAMED_VARIANT(console, three_rows);
NAMED_VARIANT(console, four_rows);
NAMED_VARIANT(console, eight_rows);

TEST_F(console, random_streams_give_the_same_text)
{
	struct panel *p = text_start(self->panel);
	struct stream s = {
		.columns = panel_attr_long(p, "columns"),
		.rows = panel_attr_long(p, "rows"),
	};
	int theirs = open("/dev/tty2", O_WRONLY | O_NOCTTY);
	int ours = terminal_fd(p);

	ASSERT_EQ(0, system(format("stty -F /dev/tty2 cols %u rows %u", s.columns, s.rows)));
	s.random = s.columns * s.rows;
	add(&s, "\ec");

	for (int round = 0; round < ROUNDS; round++, s.len = 0) {
		char text[4 * LCDM_MAX_ROWS * LCDM_MAX_COLUMNS];

		for (int i = 0; i < STEPS_A_ROUND; i++)
			add_step(&s);

		/* This marks the cursor's place, and ends the wait of any scroll. */
		add(&s, "#");
		put(theirs, s.bytes);
		put(ours, s.bytes);
		ASSERT_EQ(0, tcdrain(ours));

		read_console(&s, text);
		ASSERT_TRUE(text_is_read(p, text, 0))
			note("in round %d, after %s", round, readable(&s));
	}
	close(ours);
	close(theirs);
}

TEST_HARNESS_MAIN
