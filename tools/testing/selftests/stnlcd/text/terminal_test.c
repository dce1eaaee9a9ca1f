// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/ttyLCDn as a tty, and where it differs from the Linux console.
 */
#include <linux/tty.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>

#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/terminal.h"

static char *window_size(int fd)
{
	struct winsize size;

	if (ioctl(fd, TIOCGWINSZ, &size))
		die("cannot get the window's size: %m");
	return format("%ux%u", size.ws_col, size.ws_row);
}

PANEL_FIXTURE(terminal);
NAMED_VARIANT(terminal, s6a0072);
NAMED_VARIANT(terminal, s6a0090);
NAMED_VARIANT(terminal, s6a0093);
NAMED_VARIANT(terminal, drawn);

TEST_F(terminal, has_the_size_of_the_glass_and_keeps_it)
{
	struct panel *p = text_start(self->panel);
	char *size = format("%ux%u", p->glass.columns, p->glass.rows);
	struct winsize other = { .ws_row = 25, .ws_col = 80 };
	int fd = terminal_fd(p);

	EXPECT_TRUE(isatty(fd));
	EXPECT_STREQ(size, window_size(fd));
	EXPECT_EQ(EINVAL, ioctl(fd, TIOCSWINSZ, &other) ? errno : 0);
	EXPECT_STREQ(size, window_size(fd));
	close(fd);
}

TEST_F(terminal, replaces_the_release_and_shows_no_cursor)
{
	struct panel *p = self->panel;

	panel_bind(p);
	terminal_print(p, "hello\n");
	EXPECT_READS(p, "hello");
	EXPECT_STREQ("none", panel_cursor(p));
	terminal_print(p, "\e[?25h");
	EXPECT_STREQ("line 0,1", panel_cursor(p));
}

TEST_F(terminal, moves_where_the_other_node_erases)
{
	struct panel *p = text_start(self->panel);

	EXPECT_TERMINAL_SHOWS(p, "1234\b\b\bx\a", "1x34");
	EXPECT_TERMINAL_SHOWS(p, "1234\rx\n", "x234");
	EXPECT_TERMINAL_SHOWS(p, "a\e[Lk", " k\na");
}

TEST_F(terminal, scrolls_only_when_there_is_more_to_show)
{
	struct panel *p = text_start(self->panel);

	EXPECT_TERMINAL_SHOWS(p, "1\n2\n3\n", "2\n3");
	EXPECT_TERMINAL_SHOWS(p, "1\n2\n\n  \r\n\e[K\e[J\e[32m\t", "1\n2");
	EXPECT_TERMINAL_SHOWS(p, "1\n2\n\n  3", "\n  3");
	EXPECT_TERMINAL_SHOWS(p, "1\n2\n\e[H3", "3");
}

TEST_F(terminal, and_the_other_node_repeat_a_character)
{
	struct panel *p = text_start(self->panel);

	EXPECT_TERMINAL_SHOWS(p, "10\e[3bé\e[b", "10000éé");
	EXPECT_SHOWS(p, "10\e[3bé\e[b", "10000éé");
}

TEST_F(terminal, takes_text_in_any_encoding_and_no_rom_code)
{
	struct panel *p = text_start(self->panel);

	panel_set(p, "encoding", "raw");
	EXPECT_TERMINAL_SHOWS(p, "Caf\351 é\n21\260C\1\020\337", "Café é\n21°Cß");
	EXPECT_TERMINAL_SHOWS(p, "\xef\xbb\xbfé\r\nb\r\n\r\n\x1a", "é\nb");
	EXPECT_TERMINAL_SHOWS(p, "\xff\xfe\xe9\0\r\0\n\0b\0\n\0", "é\nb");
	EXPECT_TERMINAL_SHOWS(p, "\xfe\xff\0\xe9\0\r\0\n\0b\0\n", "é\nb");
	EXPECT_TERMINAL_SHOWS(p, "e\u0301😀!", "é? !");

	terminal_print(p, "\ec\e[2;99Hか\u3099");
	EXPECT_NE(NULL, strstr(file_read(p->node), "が"));
}

TEST_F(terminal, draws_lines_with_either_set)
{
	struct panel *p = text_start(self->panel);

	EXPECT_TERMINAL_SHOWS(p, "\e)0q\016lqk\017q", "q┌─┐q");
	EXPECT_TERMINAL_SHOWS(p, "q\e(0lqk\e(Bq", "q┌─┐q");
}

TEST_F(terminal, shares_its_screen_and_cursor)
{
	struct panel *p = text_start(self->panel);
	int writer = panel_fd(p, O_WRONLY);

	put(writer, "a");
	terminal_print(p, "b\n");
	put(writer, "c");
	terminal_print(p, "d");
	EXPECT_READS(p, "ab\ncd");
	EXPECT_STREQ(format("%s\n%s", full_row(p, "ab"), full_row(p, "cd")), file_read(p->node));

	/* The other node can put the cursor outside the glass. */
	put(writer, "\f\e[Lx1y9;");
	terminal_print(p, "e");
	EXPECT_READS(p, "\n e");
	close(writer);
}

PANEL_FIXTURE(tty);

TEST_F(tty, is_numbered_as_its_panel)
{
	struct panel *first = panel_start("s6a0072"), *second = panel_start("s6a0093");

	EXPECT_STREQ("/dev/ttyLCD0", terminal_node(first));
	EXPECT_STREQ("/dev/ttyLCD1", terminal_node(second));
	EXPECT_STREQ("/dev/lcd1", second->node);
	EXPECT_FALSE(panel_has_attr(panel_start("graphic"), "tty"));
}

TEST_F(tty, of_one_row_shows_the_last_line)
{
	struct panel *p = panel_start("one_row");

	EXPECT_TERMINAL_SHOWS(p, "hello\n", "hello");
	EXPECT_TERMINAL_SHOWS(p, "the first line\nend\n", "end");
	EXPECT_TERMINAL_SHOWS(p, "Up 10\e[8b", "Up 1000000000");
	EXPECT_SHOWS(p, "Up 10\e[8b", "Up 1000000000");
}

TEST_F(tty, takes_many_writers_and_a_sequence_in_pieces)
{
	struct panel *p = text_start(panel_open("s6a0093"));
	int fds[20];

	for (int i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = terminal_fd(p);
	put(fds[0], "\xc3");
	close(fds[1]);
	put(fds[0], "\xa9\e[2");
	close(fds[2]);
	put(fds[0], "C");
	for (int i = 3; i < ARRAY_SIZE(fds); i++) {
		put(fds[i], format("%c", 'a' + i));
		close(fds[i]);
	}

	/* The last to close takes its unfinished sequence along. */
	put(fds[0], "\e]0;");
	fds[1] = open(terminal_node(p), O_RDONLY | O_NOCTTY);
	close(fds[0]);
	close(fds[1]);
	terminal_print(p, "!");
	EXPECT_READS(p, "é  defghijklmnop\nqrst!");
}

static void short_job(struct panel *p)
{
	for (int i = 0; i < 40; i++)
		close(terminal_fd(p));
	terminal_print(p, "job\n");
}

TEST_F(tty, turns_no_job_away)
{
	struct panel *p = panel_start("s6a0093");
	pid_t first = job_start(short_job, p), second = job_start(short_job, p);

	EXPECT_TRUE(job_succeeds(first));
	EXPECT_TRUE(job_succeeds(second));
	EXPECT_READS(p, "job\njob");
}

TEST_F(tty, obeys_termios_and_gives_no_input)
{
	struct panel *p = panel_start("s6a0093");
	struct pollfd fd = { .fd = terminal_fd(p), .events = POLLIN | POLLOUT };
	struct termios sane, raw;
	int slip = N_SLIP;

	ASSERT_EQ(0, tcgetattr(fd.fd, &sane));
	raw = sane;
	cfmakeraw(&raw);
	ASSERT_EQ(0, tcsetattr(fd.fd, TCSADRAIN, &raw));
	EXPECT_TERMINAL_SHOWS(p, "ab\ncd\e[6n\e[c", "ab\n  cd");
	ASSERT_EQ(0, tcsetattr(fd.fd, TCSADRAIN, &sane));
	EXPECT_TERMINAL_SHOWS(p, "ab\ncd", "ab\ncd");

	EXPECT_EQ(1, poll(&fd, 1, 0));
	EXPECT_EQ(POLLOUT, fd.revents);
	EXPECT_EQ(EINVAL, ioctl(fd.fd, TIOCSETD, &slip) ? errno : 0);
	close(fd.fd);
}

TEST_F(tty, keeps_its_line_discipline_through_a_hangup)
{
	struct panel *p = panel_start("s6a0093");
	int fd = terminal_fd(p), discipline;
	struct termios settings;

	ASSERT_EQ(0, tcgetattr(fd, &settings));
	settings.c_line = N_NULL;
	tcsetattr(fd, TCSANOW, &settings);
	ASSERT_EQ(0, tcgetattr(fd, &settings));
	EXPECT_EQ(N_TTY, settings.c_line);

	ASSERT_EQ(0, ioctl(fd, TIOCVHANGUP));
	ASSERT_EQ(0, ioctl(terminal_fd(p), TIOCGETD, &discipline));
	EXPECT_EQ(N_TTY, discipline);
	EXPECT_TERMINAL_SHOWS(p, "works", "works");
}

TEST_F(tty, holds_output_back_between_tcooff_and_tcoon)
{
	struct panel *p = panel_start("s6a0093");
	struct pollfd fd = { .fd = terminal_fd(p), .events = POLLOUT };
	struct termios settings;

	ASSERT_EQ(0, fcntl(fd.fd, F_SETFL, O_NONBLOCK));
	ASSERT_EQ(0, tcgetattr(fd.fd, &settings));

	/* The first round is without output processing, and the second with it. */
	for (int round = 0; round < 2; round++) {
		pid_t writer;

		settings.c_oflag ^= OPOST;
		ASSERT_EQ(0, tcsetattr(fd.fd, TCSANOW, &settings));
		terminal_print(p, "\ecold ");
		ASSERT_EQ(0, tcflow(fd.fd, TCOOFF));
		EXPECT_EQ(0, poll(&fd, 1, 0));
		EXPECT_EQ(EAGAIN, write(fd.fd, "x", 1) < 0 ? errno : 0);
		writer = job_start(short_job, p);
		sleep_ms(1000);
		EXPECT_READS(p, "old");

		ASSERT_EQ(0, tcflow(fd.fd, TCOON));
		EXPECT_TRUE(job_succeeds(writer));
		EXPECT_READS(p, "old job");
	}
}

TEST_F(tty, loses_a_row_to_double_height)
{
	struct panel *p = panel_start("three_rows");
	int fd = terminal_fd(p);

	panel_set(p, "double_height", "top");
	EXPECT_STREQ("16x2", window_size(fd));
	EXPECT_TERMINAL_SHOWS(p, "1\n2\n3\n", "2\n2\n3");
	panel_print(p, "\e[Lf");
	EXPECT_STREQ("16x3", window_size(fd));
	close(fd);
}

TEST_F(tty, scrolls_a_log_for_the_price_of_one_row)
{
	struct panel *p = panel_start("three_rows");

	terminal_print(p, "aaaaaaaaaaaaaaaa\nbbbbbbbbbbbbbbbb\ncccccccccccccccc\n");
	sim_clear_counters(p);
	terminal_print(p, "dddddddddddddddd\n");
	EXPECT_READS(p, "bbbbbbbbbbbbbbbb\ncccccccccccccccc\ndddddddddddddddd");
	EXPECT_EQ(16, sim_counter(p, "data"));
}

TEST_F(tty, is_hung_up_by_an_unbind_and_has_no_hold_on_the_next_panel)
{
	struct panel *p = panel_start("s6a0093"), *next;
	struct pollfd fd = { .fd = terminal_fd(p), .events = POLLIN };
	int new_fd;

	put(fd.fd, "\e[4h\016");
	ASSERT_EQ(0, tcflow(fd.fd, TCOOFF));
	panel_unbind(p);
	EXPECT_FALSE(file_exists("/dev/ttyLCD0"));
	EXPECT_EQ(1, poll(&fd, 1, 0));
	EXPECT_TRUE(fd.revents & POLLHUP);
	EXPECT_EQ(EIO, write(fd.fd, "x", 1) < 0 ? errno : 0);

	next = panel_start("s6a0072");
	new_fd = terminal_fd(next);
	ASSERT_EQ(0, fcntl(new_fd, F_SETFL, O_NONBLOCK));
	EXPECT_STREQ("8x2", window_size(new_fd));
	EXPECT_EQ(EIO, write(fd.fd, "x", 1) < 0 ? errno : 0);
	close(fd.fd);
	put(new_fd, "old\rnew");
	EXPECT_TEXT_SOON(next, "new");
	close(new_fd);
}

TEST_HARNESS_MAIN
