// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device node: who may open it, writers side by side, huge writes, and unbinding.
 */
#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "lib/harness.h"
#include "lib/text.h"

#define ATOMIC_BYTES	4096
#define LCD_MINOR	156
#define HUGE_BYTES	0x40000000
#define PATIENCE_MS	20000
#define TURNS		12	/* from one writer's screen to the other's */

/* Return: a gibibyte of NUL, which is glyph 0, at no cost in memory. */
static void *huge_buffer(void)
{
	void *buffer = mmap(NULL, HUGE_BYTES, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	if (buffer == MAP_FAILED)
		die("cannot map a buffer: %m");
	return buffer;
}

static int open_error(struct panel *p, int flags)
{
	int fd = open(p->node, flags);

	return fd < 0 ? errno : close(fd);
}

static void stop_child(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

PANEL_FIXTURE(node);
PANEL_VARIANT(s6a0072, s6a0072, 6800_4, node)
PANEL_VARIANT(s6a0090, s6a0090, 8080_8, node)
PANEL_VARIANT(s6a0093, s6a0093, spi, node)
PANEL_VARIANT(drawn, s6b0756, spi, node)

TEST_F(node, a_second_writer_is_busy_but_appenders_and_readers_are_let_in)
{
	struct panel *p = text_start(self->panel);
	int appender = panel_fd(p, O_WRONLY | O_APPEND);
	int writer = panel_fd(p, O_RDWR);

	EXPECT_EQ(EBUSY, open_error(p, O_WRONLY));
	EXPECT_EQ(EBUSY, open_error(p, O_RDWR | O_NONBLOCK));
	EXPECT_EQ(0, open_error(p, O_RDONLY));
	EXPECT_EQ(0, open_error(p, O_WRONLY | O_APPEND));
	EXPECT_EQ(EBUSY, open_error(p, O_WRONLY));

	put(writer, "a");
	put(appender, "b");
	close(writer);
	panel_print(p, "c");
	close(appender);
	EXPECT_TEXT(p, "abc");
}

TEST_F(node, each_open_has_its_own_parser)
{
	struct panel *p = text_start(self->panel);
	int first = panel_fd(p, O_WRONLY);
	int second = panel_fd(p, O_WRONLY | O_APPEND);

	put(first, "\e[Lx4");
	put(second, "2;\xc3");
	put(first, "y1;\xe2\x82");
	put(second, "\xa9");
	put(first, "\xac");
	close(first);
	close(second);
	panel_sync(p);
	EXPECT_READS(p, "2;\n    é€");
}

/* Fill the first row at the start of each write, and the second at its end. */
static void write_screens(struct panel *p, char letter)
{
	int fd = panel_fd(p, O_WRONLY | O_APPEND);
	char bytes[ATOMIC_BYTES];
	struct iovec halves[] = {
		{ bytes, sizeof(bytes) / 2 },
		{ bytes + sizeof(bytes) / 2, sizeof(bytes) / 2 },
	};

	memset(bytes, letter, sizeof(bytes));
	bytes[0] = '\f';
	bytes[sizeof(bytes) - 1 - LCDM_MAX_COLUMNS] = '\n';
	while (writev(fd, halves, 2) == sizeof(bytes))
		;
	_exit(1);
}

static bool is_whole_screen(const struct panel *p, const char *text)
{
	const char letter[] = { text[0], '\n', '\0' };

	return strlen(text) == 2 * p->glass.columns + 1 && !text[strspn(text, letter)];
}

TEST_F(node, writes_of_4_kib_are_never_seen_in_part)
{
	struct panel *p = text_start(self->panel);
	int changes = 0;
	char last = 0;
	pid_t pids[2];

	for (int i = 0; i < ARRAY_SIZE(pids); i++) {
		pids[i] = fork();
		if (!pids[i])
			write_screens(p, 'a' + i);
	}
	EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, *panel_text(p)));

	for (int looks = 0; changes < TURNS && looks < 100 * TURNS; looks++) {
		char *text = file_read(p->node);

		EXPECT_TRUE(is_whole_screen(p, text))
			note("%s", text);
		changes += text[0] != last;
		last = text[0];

		/* With the writers held, the glass stays as the next frame leaves it. */
		for (int i = 0; i < ARRAY_SIZE(pids); i++) {
			kill(pids[i], SIGSTOP);
			waitpid(pids[i], NULL, WUNTRACED);
		}
		panel_sync(p);
		EXPECT_TRUE(is_whole_screen(p, panel_text(p)));
		for (int i = 0; i < ARRAY_SIZE(pids); i++)
			kill(pids[i], SIGCONT);
		sleep_ms(5);
	}
	EXPECT_EQ(TURNS, changes);

	for (int i = 0; i < ARRAY_SIZE(pids); i++)
		stop_child(pids[i]);
}

TEST_F(node, a_megabyte_of_random_bytes_leaves_it_working)
{
	static const char *const modes[][2] = {
		{ "auto", "clip" }, { "auto", "wrap" }, { "latin1", "marquee" }, { "raw", "wrap" },
	};
	struct panel *p = text_start(self->panel);
	static uint32_t noise[16384 / sizeof(uint32_t)];
	uint64_t random = 7;

	for (int i = 0; i < 64; i++) {
		panel_set(p, "encoding", modes[i / 16][0]);
		panel_set(p, "overflow", modes[i / 16][1]);
		for (int j = 0; j < ARRAY_SIZE(noise); j++)
			noise[j] = random_next(&random);
		panel_write(p, noise, sizeof(noise));
	}
	EXPECT_SHOWS(p, "still\nworks", "still\nworks");
}

TEST_F(node, calls_fail_with_enodev_after_an_unbind)
{
	struct panel *p = text_start(self->panel);
	int fd = panel_fd(p, O_RDWR);
	char byte;

	panel_set(p, "overflow", "marquee");
	put(fd, "a row that is moving when the driver goes\xdf");
	panel_sync(p);
	panel_unbind(p);
	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_EQ(ENODEV, write(fd, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(fd, &byte, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, fsync(fd) < 0 ? errno : 0);

	/* The old file neither keeps the new panel busy nor reaches it. */
	panel_bind(p);
	EXPECT_STREQ("/dev/lcd", p->node);
	panel_print(p, "new");
	close(fd);
	panel_sync(p);
	EXPECT_TEXT(p, "new");
}

PANEL_FIXTURE(nodes);

TEST_F(nodes, are_numbered_from_lcd_and_closed_to_others)
{
	struct panel *panels[] = {
		panel_start("s6a0072"), panel_start("s6a0090"), panel_start("s6a0093"),
	};
	static const char *const names[] = { "/dev/lcd", "/dev/lcd1", "/dev/lcd2" };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		struct stat status;

		EXPECT_STREQ(names[i], panels[i]->node);
		ASSERT_EQ(0, stat(names[i], &status));
		EXPECT_EQ(S_IFCHR | 0600, status.st_mode);
		EXPECT_EQ(i == 0, minor(status.st_rdev) == LCD_MINOR);
		panel_print(panels[i], names[i] + strlen("/dev/"));
	}
	for (int i = 0; i < ARRAY_SIZE(panels); i++)
		EXPECT_TEXT(panels[i], names[i] + strlen("/dev/"));
}

TEST_F(nodes, give_a_reader_one_screen_however_it_reads)
{
	struct panel *p = panel_start("s6a0072");
	int fd = panel_fd(p, O_RDWR);
	char text[32] = "";

	put(fd, "é1\n2");
	ASSERT_EQ(1, read(fd, text, 1));
	put(fd, "\fnew");
	ASSERT_EQ(18, read(fd, text + 1, sizeof(text) - 1));
	EXPECT_STREQ(format("é%-7s\n%-8s\n", "1", "2"), text);
	EXPECT_EQ(0, read(fd, text, sizeof(text)));

	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	ASSERT_EQ(18, read(fd, text, sizeof(text)));
	EXPECT_EQ(0, memcmp(text, format("%-8s\n%-8s\n", "new", ""), 18));
	close(fd);
}

TEST_F(nodes, can_be_opened_by_stdio_in_every_mode_for_writing)
{
	static const char *const modes[] = { "w", "a", "r+", "w+", "a+" };
	struct panel *p = panel_start("s6a0093");

	for (int i = 0; i < ARRAY_SIZE(modes); i++) {
		FILE *file = fopen(p->node, modes[i]);

		ASSERT_NE(NULL, file)
			note("mode %s: %m", modes[i]);
		fprintf(file, "%s ", modes[i]);
		EXPECT_EQ(0, fclose(file));
	}
	EXPECT_TEXT_SOON(p, "w a r+ w+ a+");
}

TEST_F(nodes, take_what_comes_before_a_bad_address)
{
	struct panel *p = panel_start("s6a0093");
	size_t page = getpagesize();
	char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);
	int fd = panel_fd(p, O_WRONLY);

	ASSERT_EQ(0, mprotect(pages + page, page, PROT_NONE));

	/* 32-bit Arm copies up to 32 bytes at a time, and none of them if one is bad. */
	memset(pages + page - 64, '\r', 64);
	memcpy(pages + page - 8, "readable", 8);
	EXPECT_EQ(EFAULT, write(fd, pages + page, 8) < 0 ? errno : 0);
	EXPECT_EQ(0, write(fd, pages, 0));
	EXPECT_EQ(64, write(fd, pages + page - 64, 128));
	close(fd);
	EXPECT_TEXT_SOON(p, "readable");
}

static void on_signal(int signal)
{
}

TEST_F(nodes, end_a_huge_write_on_a_signal)
{
	struct itimerval often = { .it_value.tv_usec = 50000, .it_interval.tv_usec = 50000 };
	struct panel *p = panel_start("s6a0093");
	int fd = panel_fd(p, O_WRONLY);
	ssize_t written;

	signal(SIGALRM, on_signal);
	ASSERT_EQ(0, setitimer(ITIMER_REAL, &often, NULL));
	written = write(fd, huge_buffer(), HUGE_BYTES);
	ASSERT_EQ(0, setitimer(ITIMER_REAL, &(struct itimerval){ }, NULL));
	close(fd);

	EXPECT_LT(0, written);
	EXPECT_GT(HUGE_BYTES, written);
	EXPECT_SHOWS(p, "after", "after");
}

TEST_F(nodes, reach_the_glass_during_a_huge_write_which_an_unbind_ends)
{
	struct panel *p = panel_start("s6a0093");
	int fd = panel_fd(p, O_WRONLY | O_APPEND);
	int status;
	pid_t pid;

	put(fd, "\e[LG01f;");
	pid = fork();
	if (!pid)
		_exit(write(fd, huge_buffer(), HUGE_BYTES) == HUGE_BYTES);

	EXPECT_TRUE(text_is_read(p, "°°°°°°°°°°°°°°°°", PATIENCE_MS));
	put(fd, "\fheard\e[Ly2;");
	EXPECT_TRUE(text_is_read(p, "heard", PATIENCE_MS));
	EXPECT_EQ(0, waitpid(pid, NULL, WNOHANG));

	panel_unbind(p);
	ASSERT_EQ(pid, waitpid(pid, &status, 0));
	EXPECT_EQ(0, status);
	close(fd);
}

TEST_HARNESS_MAIN
