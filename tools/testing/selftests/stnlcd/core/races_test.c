// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, on two CPUs. The kernel's checkers and the simulator are
 * the judges meanwhile, and the glass is at the end.
 */
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <termios.h>

#include "lib/controls.h"
#include "lib/harness.h"
#include "lib/stress.h"
#include "lib/terminal.h"

#define TEST_SECONDS	600

/* The race lasts until it has had this many suspends, or this many rebinds. */
#define ROUNDS		(is_thorough() ? 100 : strcmp(getenv("STNLCD_KERNEL"), "debug") ? 2 : 10)

/**
 * struct race - what the jobs share with the test
 * @over: the jobs are to end
 * @unbinding: the panel may be missing
 * @hangups: how often a job has hung the terminal up
 */
static struct race {
	bool over;
	bool unbinding;
	unsigned int hangups;
} *race;

static uint64_t seed;

static void share_race(void)
{
	race = mmap(NULL, sizeof(*race), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (race == MAP_FAILED)
		die("cannot map memory: %m");
}

static bool racing(void)
{
	if (!seed)
		seed = getpid();
	sleep_ms(random_below(&seed, 8));
	return !__atomic_load_n(&race->over, __ATOMIC_RELAXED);
}

/* A write may find the framebuffer shrunk by a change of depth. */
static void check(long ret, const char *what)
{
	if (ret >= 0 || errno == ENOSPC || errno == EFBIG)
		return;
	if (!race->unbinding || (errno != ENODEV && errno != ENOENT && errno != ENXIO))
		die("cannot %s: %m", what);
}

static void with_node(struct panel *p, int flags, void (*use)(struct panel *p, int fd))
{
	while (racing()) {
		int fd = open(p->node, flags);

		check(fd, "open");
		if (fd < 0)
			continue;
		use(p, fd);
		close(fd);
	}
}

static void write_something(struct panel *p, int fd)
{
	static const char *const texts[] = {
		"\fone\ntwo", "\e[LI", "\e[L*", "\e[L-", "\e[L+", "\e[LF", "\e[Lf", "\e[Ld",
		"\e[LD", "\u00e9\u0416\u20ac", "\e[LG1041f04;\1",
		"a row that is longer than the glass\n",
	};
	const char *text = ONE_OF(&seed, texts);

	if (!p->glass.columns)
		lseek(fd, random_below(&seed, 4096), SEEK_SET);
	check(write(fd, text, strlen(text)), "write");
	if (!random_below(&seed, 4))
		check(fsync(fd), "fsync");
}

static void read_all(struct panel *p, int fd)
{
	char bytes[4096];

	check(read(fd, bytes, sizeof(bytes)), "read");
}

static void paint(struct panel *p, int fd)
{
	size_t size = p->glass.width * p->glass.height * sizeof(uint32_t);
	char *pixels = mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, 0);

	check(pixels == MAP_FAILED ? -1 : 0, "map");
	if (pixels == MAP_FAILED)
		return;
	for (int i = 0; i < 4; i++)
		pixels[random_below(&seed, size)] = random_next(&seed);
	munmap(pixels, size);
}

static void change_mode(struct panel *p, int fd)
{
	static const uint32_t depths[] = { 1, 8, 16, 32 };
	struct fb_var_screeninfo var = {
		.xres = p->glass.width,
		.yres = p->glass.height,
		.bits_per_pixel = ONE_OF(&seed, depths),
	};

	check(ioctl(fd, FBIOPUT_VSCREENINFO, &var), "set the depth");
	check(ioctl(fd, FBIOBLANK, random_below(&seed, 2) * random_below(&seed, 5)), "blank");
}

static void writer(struct panel *p)
{
	with_node(p, O_WRONLY | O_APPEND, write_something);
}

/* The hangup of an unbind gives EIO, and the freezer interrupts tcdrain(). */
static void terminal_writer(struct panel *p)
{
	while (racing()) {
		int fd = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);
		bool failed = fd < 0 || write(fd, "tty\e[L\n", 7) < 0 || tcdrain(fd);

		if (failed && errno != (race->unbinding ? EIO : EINTR))
			check(-1, "use the terminal");
		close(fd);
	}
}

static void reader(struct panel *p)
{
	with_node(p, O_RDONLY, read_all);
}

static void painter(struct panel *p)
{
	with_node(p, O_RDWR, paint);
}

static void mode_setter(struct panel *p)
{
	with_node(p, O_RDWR, change_mode);
}

static void console_printer(struct panel *p)
{
	while (racing())
		file_write("/dev/tty0", "console\n");
}

/* Each attribute's first value is the one that it is put back to. */
static const struct setting {
	const char *attr;
	const char *values[4];
} settings[] = {
	{ "state", { "on", "off", "standby", "sleep" } },
	{ "state", { "on", "on", "on", "on" } },
	{ "contrast", { "16", "0", "31", "20" } },
	{ "icons", { "", "0-79", "5", "2,70" } },
	{ "refresh_ms", { "0", "1", "50", "0" } },
	{ "test_pattern", { "off", "all", "checkerboard", "off" } },
	{ "overflow", { "clip", "wrap", "marquee", "wrap" } },
	{ "marquee_ms", { "300", "20", "50", "20" } },
	{ "invert", { "0", "1", "0", "1" } },
	{ "dither", { "0", "1", "0", "1" } },
};

static void setter(struct panel *p)
{
	while (racing()) {
		const struct setting *setting = &ONE_OF(&seed, settings);

		/* The other kind of panel has some of these. */
		errno = -panel_try_set(p, setting->attr, ONE_OF(&seed, setting->values));
		check(errno && errno != ENOENT ? -1 : 0, setting->attr);
	}
}

/* This may rightly fail, as while the chip sleeps. */
static void verifier(struct panel *p)
{
	while (racing()) {
		int fd = open(format("/sys/kernel/debug/stnlcd/%s/verify", p->device), O_RDONLY);
		char report[4096] = "";

		if (read(fd, report, sizeof(report) - 1) > 0 && strcmp(report, "0 bytes differ\n"))
			die("the chip's RAM is not as the driver thinks:\n%s", report);
		close(fd);
		sleep_ms(50);
	}
}

FIXTURE(race) { struct panel *panel; };
FIXTURE_VARIANT(race) { const char *name; };
FIXTURE_TEARDOWN(race) { panels_teardown(_metadata); }

FIXTURE_SETUP(race)
{
	panels_setup(_metadata);
	self->panel = panel_start(variant->name);
	share_race();
}

NAMED_VARIANT(race, text);
NAMED_VARIANT(race, graphic);

static void run_race(struct __test_metadata *_metadata, struct panel *p,
		     void (*interrupt)(struct panel *p))
{
	static void (*const text_jobs[])(struct panel *) = {
		writer, writer, terminal_writer, reader, setter, verifier, NULL
	};
	static void (*const graphic_jobs[])(struct panel *) = {
		writer, reader, setter, painter, mode_setter, console_printer, NULL
	};
	void (*const *jobs)(struct panel *) = p->glass.columns ? text_jobs : graphic_jobs;
	pid_t pids[ARRAY_SIZE(graphic_jobs)];

	console_show(true);
	file_write("/dev/tty0", "\e[?25h");
	for (int i = 0; jobs[i]; i++)
		pids[i] = job_start(jobs[i], p);

	for (int round = 0; round < ROUNDS; round++) {
		sim_clear_counters(p);
		sleep_ms(200);
		EXPECT_TRUE(WAIT_FOR(PATIENCE_MS, sim_counter(p, "data")));
		interrupt(p);
	}

	__atomic_store_n(&race->over, true, __ATOMIC_RELAXED);
	for (int i = 0; jobs[i]; i++)
		EXPECT_TRUE(job_succeeds(pids[i]));

	/* If the race has left the console blanked, KD_GRAPHICS does not stop fbcon's cursor. */
	file_write("/dev/tty0", "\e[?25l");
	console_show(false);

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++)
		if (panel_has_attr(p, settings[i].attr))
			panel_set(p, settings[i].attr, settings[i].values[0]);
	panel_tidy(p);
	EXPECT_TRUE(panel_works(p, 1));
	EXPECT_EQ(0, log_count("cannot update"));
}

static void suspend(struct panel *p)
{
	suspend_and_resume();
}

TEST_F_TIMEOUT(race, of_every_user_with_suspend_leaves_the_glass_right, TEST_SECONDS)
{
	run_race(_metadata, self->panel, suspend);
}

static void rebind(struct panel *p)
{
	panel_unbind(p);
	if (!panel_is_down(p))
		die("%s is not powered down", p->name);
	panel_bind(p);
}

TEST_F_TIMEOUT(race, of_every_user_with_unbind_leaves_the_glass_right, TEST_SECONDS)
{
	race->unbinding = true;
	run_race(_metadata, self->panel, rebind);
}

/* Any call may meet a hang-up or a missing panel. */
static void check_terminal(long ret, const char *what)
{
	if (ret < 0 && errno != EIO && errno != EAGAIN)
		check(ret, what);
}

static void terminal_opener(struct panel *p)
{
	while (racing()) {
		int fd = open("/dev/ttyLCD0", O_WRONLY | O_NONBLOCK);

		check_terminal(fd, "open the terminal");
		if (fd < 0)
			continue;
		check_terminal(write(fd, "tty\e[\n", 6), "write");
		check_terminal(tcflow(fd, TCOOFF), "stop the output");
		check_terminal(tcflow(fd, TCOON), "start the output");
		sleep_ms(random_below(&seed, 20));
		if (!random_below(&seed, 4) && !ioctl(fd, TIOCVHANGUP))
			__atomic_fetch_add(&race->hangups, 1, __ATOMIC_RELAXED);
		close(fd);
	}
}

/* A session that has the terminal as its own hangs it up when it ends. */
static void session_leader(struct panel *p)
{
	while (racing()) {
		pid_t pid = fork();

		if (!pid)
			_exit(setsid() < 0 || open("/dev/ttyLCD0", O_RDWR) < 0);
		waitpid(pid, NULL, 0);
	}
}

PANEL_FIXTURE(terminal);

TEST_F_TIMEOUT(terminal, opens_closes_and_hangups_race_with_unbind_and_bind, TEST_SECONDS)
{
	static void (*const jobs[])(struct panel *) = {
		terminal_opener, terminal_opener, terminal_opener, session_leader, writer
	};
	struct panel *p = panel_start("text");
	pid_t pids[ARRAY_SIZE(jobs)];

	share_race();
	race->unbinding = true;
	for (int i = 0; i < ARRAY_SIZE(jobs); i++)
		pids[i] = job_start(jobs[i], p);

	for (int round = 0; round < 3 * ROUNDS; round++) {
		unsigned int before = __atomic_load_n(&race->hangups, __ATOMIC_RELAXED);

		EXPECT_TRUE(WAIT_FOR(PATIENCE_MS,
				     __atomic_load_n(&race->hangups, __ATOMIC_RELAXED) > before));
		rebind(p);
	}

	__atomic_store_n(&race->over, true, __ATOMIC_RELAXED);
	for (int i = 0; i < ARRAY_SIZE(jobs); i++)
		EXPECT_TRUE(job_succeeds(pids[i]));

	rebind(p);
	EXPECT_TERMINAL_SHOWS(p, "still\nworks", "still\nworks");
}

TEST_HARNESS_MAIN
