// SPDX-License-Identifier: GPL-2.0-only
/*
 * The programs of tools/examples, run as a user would run them.
 */
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/harness.h"

#define ADDRESS		"192.0.2.123"
#define LONG_ADDRESS	"198.51.100.234"

PANEL_FIXTURE(examples);

static void shell(const char *command)
{
	if (system(command))
		die("this fails: %s", command);
}

/* The clock starts at 12:34:00. The address stays on the guest's loopback device. */
static pid_t clock_start(struct panel *p, const char *address)
{
	pid_t pid;

	shell("ip address flush dev lo && date -s '2030-01-01 12:34:00' >/dev/null");
	if (address)
		shell(format("ip address add %s/32 dev lo scope global", address));

	pid = fork();
	if (pid < 0)
		die("cannot fork");
	if (!pid) {
		setpgid(0, 0);
		execl("/examples/clock", "clock", p->node, NULL);
		_exit(1);
	}

	return pid;
}

static void clock_stop(pid_t pid)
{
	kill(-pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

TEST_F(examples, clock_ticks_above_the_address)
{
	struct panel *p = panel_start("wide");
	pid_t pid = clock_start(p, ADDRESS);

	EXPECT_TEXT_SOON(p, "12:34:00\n" ADDRESS);
	EXPECT_TEXT_SOON(p, "12:34:01\n" ADDRESS);
	EXPECT_EQ(0, panel_glass(p)->cursor);
	clock_stop(pid);
}

TEST_F(examples, clock_says_when_there_is_no_address)
{
	struct panel *p = panel_start("wide");
	pid_t pid = clock_start(p, NULL);

	EXPECT_TEXT_SOON(p, "12:34:00\noffline");
	clock_stop(pid);
}

TEST_F(examples, clock_keeps_the_end_of_a_long_address)
{
	struct panel *p = panel_start("narrow");
	pid_t pid = clock_start(p, LONG_ADDRESS);

	EXPECT_TEXT_SOON(p, "12:34:00\n8.51.100.234");
	clock_stop(pid);
}

TEST_F(examples, clock_takes_turns_on_one_row)
{
	struct panel *p = panel_start("one_row");
	pid_t pid = clock_start(p, LONG_ADDRESS);

	EXPECT_TEXT_SOON(p, "12:34:01");
	EXPECT_TEXT_SOON(p, LONG_ADDRESS);
	EXPECT_TEXT_SOON(p, "12:34:04");
	clock_stop(pid);
}

static void bar_graph(struct panel *p, const char *lines)
{
	shell(format("printf '%s' | /examples/bar-graph CPU %s", lines, p->node));
	panel_sync(p);
}

/* Return: the length in dots of a solid bar on the last row, or -1 for anything else. */
static int bar_length(struct panel *p)
{
	const struct lcdm_glass *glass = panel_glass(p);
	const u8 *dots = &glass->dots[(glass->height - LCDM_CELL_HEIGHT) * glass->width];
	unsigned int length = 0, i;

	while (length < glass->width && dots[length])
		length++;

	for (i = 0; i < LCDM_CELL_HEIGHT * glass->width; i++)
		if (dots[i] != (i % glass->width < length))
			return -1;

	return length;
}

TEST_F(examples, bar_is_right_to_the_dot)
{
	static const char * const names[] = { "one_row", "narrow", "wide" };
	static const int percents[] = { 0, 2, 37, 50, 99, 100, 4 };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = panel_start(names[i]);

		for (j = 0; j < ARRAY_SIZE(percents); j++) {
			bar_graph(p, format("%d\\n", percents[j]));
			EXPECT_EQ(percents[j] * p->glass.width / 100, bar_length(p));
		}
	}
}

TEST_F(examples, bar_keeps_its_name_and_number_past_a_bad_line)
{
	struct panel *p = panel_start("wide");

	bar_graph(p, "80\\n10\\n101\\nmuch\\n");
	EXPECT_TEXT(p, "CPU          10%\n" GLYPH GLYPH);
}

TEST_F(examples, work_on_a_graphic_panel_in_text_mode)
{
	struct panel *p = panel_start("drawn");
	pid_t pid = clock_start(p, LONG_ADDRESS);

	EXPECT_TEXT_SOON(p, "12:34:00\n" LONG_ADDRESS);
	clock_stop(pid);

	bar_graph(p, "10\n");
	EXPECT_TEXT(p, "CPU          10%\n" GLYPH GLYPH);
	EXPECT_EQ(0x1f, p->glass.cells[1][0].bitmap[0]);
	EXPECT_EQ(0x1c, p->glass.cells[1][1].bitmap[0]);
}

TEST_F(examples, refuse_a_node_that_is_no_panel)
{
	EXPECT_EQ(0, system("/examples/clock /dev/null 2>&1 | grep -q 'not a text panel'"));
	EXPECT_EQ(0, system("/examples/bar-graph x /dev/null 2>&1 | grep -q 'not a text panel'"));
}

TEST_HARNESS_MAIN
