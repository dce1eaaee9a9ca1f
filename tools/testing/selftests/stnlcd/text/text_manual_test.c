// SPDX-License-Identifier: GPL-2.0-only
/*
 * The examples of text.rst, text-reference.rst and terminal.rst as they stand there, and
 * Debian's clear and tput.
 *
 * An example is an indented block that starts with "$ ". Each command is followed
 * by what it prints, if anything, or by a box with what the glass comes to show.
 */
#include "lib/harness.h"
#include "lib/text.h"

#define INDENT "    "

/* Return: what @command prints. */
static char *run(const char *command)
{
	setenv("COMMAND", command, 1);
	if (system("sh -ec \"$COMMAND\" > /tmp/output 2>&1"))
		die("%s\nfails:\n%s", command, file_read("/tmp/output"));
	return file_read("/tmp/output");
}

static bool starts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Return: the line at @at without its indent, and move on to the next. */
static char *take_line(char **at)
{
	char *line = strsep(at, "\n");

	return line + strlen(INDENT);
}

static char *take_output(char **at)
{
	char *output = format("\n");

	while (starts(*at, INDENT) && !starts(*at, INDENT "$ ") && !starts(*at, INDENT "+-"))
		output = format("%s\n%s", output, take_line(at));
	return output + strspn(output, "\n");
}

static char *take_box(char **at)
{
	char *rows = "";

	take_line(at);
	while (starts(*at, INDENT "|")) {
		char *row = take_line(at);

		rows = format("%s%.*s\n", rows, (int)strlen(row) - 2, row + 1);
	}
	take_line(at);
	return rows;
}

static bool example_holds(char **at)
{
	struct panel *p = panel_start("s6a0093");
	bool holds = true;

	while (starts(*at, INDENT "$ ")) {
		char *command = take_line(at) + strlen("$ ");
		char *output = run(command);

		if (strcmp(output, take_output(at)) ||
		    (starts(*at, INDENT "+-") && !text_is_read(p, take_box(at), 2 * SOON_MS))) {
			note("after: %s\nwhich prints: %s", command, output);
			holds = false;
		}
	}
	panel_close(p);
	return holds;
}

FIXTURE(manual) { };
FIXTURE_VARIANT(manual) { const char *page; };
FIXTURE_SETUP(manual) { panels_setup(_metadata); }
FIXTURE_TEARDOWN(manual) { panels_teardown(_metadata); }

NAMED_VARIANT(manual, text);
NAMED_VARIANT(manual, text_reference);
NAMED_VARIANT(manual, terminal);

TEST_F(manual, every_example_does_what_it_says)
{
	static char page[65536];
	int examples = 0;
	char *at = page;

	ASSERT_GT(sizeof(page) - 2,
		  file_read_bytes(format("/%s.rst", variant->page), page, sizeof(page) - 2));
	strcat(page, "\n");
	setenv("TERM", "linux", 1);

	while ((at = strstr(at, "\n" INDENT "$ "))) {
		at++;
		EXPECT_TRUE(example_holds(&at));
		examples++;
	}
	note("%d examples", examples);
	EXPECT_LT(0, examples);
}

/* Return: what the glass shows after @script has written to the panel, on this terminal. */
static char *after(struct panel *p, const char *script)
{
	run(format("{ %s; } > %s", script, p->node));
	panel_sync(p);
	return panel_text(p);
}

PANEL_FIXTURE(terminal);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, terminal)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, terminal)
PANEL_VARIANT(s6a0093, s6a0093, spi, terminal)
PANEL_VARIANT(drawn, s6b0756, spi, terminal)

TEST_F(terminal, clear_and_tput_work_for_each_usual_type)
{
	static const char *const types[] = { "linux", "xterm", "vt100", "screen" };
	struct panel *p = text_start(self->panel);

	for (int i = 0; i < ARRAY_SIZE(types); i++) {
		note("TERM=%s", types[i]);
		setenv("TERM", types[i], 1);

		EXPECT_STREQ("new", after(p, "printf 'old\\nold'; /usr/bin/clear; printf new"));
		EXPECT_STREQ("n\n  abc",
			     after(p, "tput cup 1 2; printf abc; tput cup 0 1; tput el"));
		EXPECT_STREQ("n   !\n  ab?",
			     after(p, "tput cuf 3; printf !; tput cud 1; tput cub 1; printf ?"));
		EXPECT_STREQ("n   !x\n  ab?",
			     after(p, "tput cuu1; tput bold; tput smul; tput sgr0; printf x"));

		/* A VT100 can neither hide its cursor nor show colours. */
		if (!strcmp(types[i], "vt100"))
			continue;
		EXPECT_STREQ("r", after(p, "tput clear; tput setaf 1; printf r; tput cnorm"));
		EXPECT_STREQ("line 1,0", panel_cursor(p));
		EXPECT_STREQ("r", after(p, "tput civis"));
		EXPECT_STREQ("none", panel_cursor(p));
	}
}

TEST_HARNESS_MAIN
