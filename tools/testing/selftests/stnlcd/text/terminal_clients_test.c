// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's terminal programs, run with the lines of Documentation/terminal.rst.
 *
 * Each runs in bash, as the leader of a session without a terminal, which is how a
 * service or cron starts it. Another writer must not be hung up when it ends.
 */
#include <signal.h>
#include <sys/wait.h>

#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/terminal.h"

#define INDENT "    "

/* Return: the block of code in the manual that has @word in it. */
static char *manual_block(const char *word)
{
	static char page[16384];
	char *block = "";

	page[file_read_bytes("/terminal.rst", page, sizeof(page) - 1)] = '\0';
	for (char *at = page, *line; (line = strsep(&at, "\n"));) {
		bool is_code = !strncmp(line, INDENT, strlen(INDENT));

		if (!is_code && strstr(block, word))
			return block;
		block = is_code ? format("%s%s\n", block, line + strlen(INDENT)) : "";
	}
	die("the manual has no code with '%s'", word);
}

static void create(const char *path, const char *text)
{
	int fd = open(format("%s.new", path), O_WRONLY | O_CREAT, 0600);

	put(fd, text);
	close(fd);
	rename(format("%s.new", path), path);
}

FIXTURE(client) {
	struct panel *panel;
	pid_t pid;
	int other_writer;
};

FIXTURE_SETUP(client)
{
	panels_setup(_metadata);
	self->panel = panel_start("s6a0093");
	self->other_writer = terminal_fd(self->panel);
}

FIXTURE_TEARDOWN(client)
{
	if (self->pid > 0) {
		kill(-self->pid, SIGKILL);
		waitpid(self->pid, NULL, 0);
	}
	EXPECT_EQ(1, write(self->other_writer, "x", 1));
	panels_teardown(_metadata);
}

static pid_t start(const char *command)
{
	pid_t pid = fork();

	if (pid)
		return pid;
	setsid();
	execl("/usr/bin/bash", "bash", "-c", command, NULL);
	_exit(1);
}

static bool succeeds(const char *command)
{
	int status;

	return waitpid(start(command), &status, 0) > 0 && !status;
}

TEST_F(client, stty_gives_the_size_and_repairs_the_settings)
{
	ASSERT_TRUE(succeeds(format("exec >/tmp/size; %s", manual_block("stty size"))));
	EXPECT_STREQ("2 16", file_read("/tmp/size"));

	ASSERT_TRUE(succeeds("stty raw 0>/dev/ttyLCD0"));
	EXPECT_TERMINAL_SHOWS(self->panel, "a\nb", "a\n b");
	ASSERT_TRUE(succeeds(manual_block("stty sane")));
	EXPECT_TERMINAL_SHOWS(self->panel, "a\nb", "a\nb");
}

/* This shows that the fixture's check can fail. */
TEST_F(client, that_opens_for_reading_hangs_the_others_up_as_the_manual_warns)
{
	static const char *const commands[] = {
		"stty size </dev/ttyLCD0", "stty size <>/dev/ttyLCD0", "stty -F /dev/ttyLCD0 size",
	};

	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		ASSERT_TRUE(succeeds(format("exec %s >/dev/null", commands[i])));
		EXPECT_EQ(EIO, write(self->other_writer, "x", 1) < 0 ? errno : 0);
		self->other_writer = terminal_fd(self->panel);
	}
}

TEST_F(client, tput_gives_the_size)
{
	setenv("TERM", "linux", 1);
	ASSERT_TRUE(succeeds("{ tput cols; tput lines; } 2>/dev/ttyLCD0 >/tmp/size"));
	EXPECT_STREQ("16\n2", file_read("/tmp/size"));
}

TEST_F(client, watch_is_right_in_every_frame)
{
	uint64_t seed = 1;

	setenv("WATCH_INTERVAL", "0.2", 1);
	create("/tmp/status", "starting\n");
	self->pid = start(manual_block("watch -t"));
	ASSERT_TRUE(text_is_read(self->panel, "starting", PATIENCE_MS));

	for (int frame = 0; frame < 40; frame++) {
		char status[64];

		sprintf(status, "load %u.%02u %u%%\nup %u\n", random_below(&seed, 12),
			random_below(&seed, 100), random_below(&seed, 101),
			random_below(&seed, 3) ? frame : 1000000000);
		create("/tmp/status", status);
		ASSERT_TRUE(text_is_read(self->panel, status, SOON_MS));
	}
}

TEST_F(client, lcdd_shows_what_its_client_sends)
{
	static const char session[] =
		"hello\nscreen_add s\nscreen_set s -heartbeat off -priority alert\n"
		"widget_add s a string\nwidget_add s b string\n"
		"widget_set s a 1 1 {CPU 100%}\nwidget_set s b 1 2 0123456789abcdef\n";

	ASSERT_EQ(0, system("ip link set lo up && echo nobody:x:65534:65534::/: >>/etc/passwd"));
	create("/etc/LCDd.conf",
	       format("[server]\nDriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/\n%s",
		      manual_block("Driver=curses")));
	create("/tmp/session", session);
	self->pid = start(format("{ until netstat -ltn | grep -q 13666; do sleep 1; done\n"
				 "{ cat /tmp/session; until test -e /tmp/next; do sleep 1; done\n"
				 "echo widget_set s a 1 1 {CPU 7%%}; sleep 999; } |\n"
				 "nc 127.0.0.1 13666 >/dev/null; } &\n%s",
				 manual_block("LCDd -f")));

	EXPECT_TRUE(text_is_read(self->panel, "CPU 100%\n0123456789abcdef", PATIENCE_MS));
	create("/tmp/next", "");
	EXPECT_TRUE(text_is_read(self->panel, "CPU 7%\n0123456789abcdef", PATIENCE_MS));
}

TEST_F(client, lcd4linux_shows_its_widgets)
{
	static const char widgets[] =
		"Widget Name {\n class 'Text'\n expression 'Room'\n width 4\n}\n"
		"Widget Value {\n class 'Text'\n expression file::readline('/tmp/value', 1)\n"
		" width 16\n align 'R'\n update 500\n}\n"
		"Layout Main {\n Row1 {\n Col2 'Name'\n }\n Row2 {\n Col1 'Value'\n }\n}\n"
		"Layout 'Main'\n";

	ASSERT_EQ(0, system("mkdir -p /var/lock /var/run"));
	create("/etc/lcd4linux.conf", format("%s%s", manual_block("SimpleLCD"), widgets));
	create("/tmp/value", "21.5\n");
	self->pid = start("lcd4linux -F -q");

	EXPECT_TRUE(text_is_read(self->panel, " Room\n            21.5", PATIENCE_MS));
	create("/tmp/value", "9.0\n");
	EXPECT_TRUE(text_is_read(self->panel, " Room\n             9.0", PATIENCE_MS));
}

TEST_HARNESS_MAIN
