// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text panels beside mainline's hd44780, on the same lines and the same work.
 */
#include "work.h"

#define TEXT_SETTLE_MS	40	/* more than a frame's delay and ten repaints */
#define I2C_SETTLE_MS	200	/* more than the peer takes to fill a backpack's glass */
#define PANELS		10

/* Cost is in line with work if ten times the work costs at most this many times more. */
#define LINEAR		11

/*
 * An S6A0072 takes 43 us for each of 16 cells and 39 us for each row's address
 * at 270 kHz, and a driver that cannot ask must allow for 150 kHz. The time
 * ends as the last is sent.
 */
#define POLLED_LIMIT_US	(15 * 43.0 + 2 * 39)
#define BLIND_LIMIT_US	(POLLED_LIMIT_US * 270 / 150)

/* Ours is to be this many times as fast as the peer on GPIO lines. */
#define SPEED_UP	2.1

/*
 * On a backpack, each of 80 cells and 4 addresses is four bytes of nine clocks. From the
 * last of those to the first of the next four, the chip needs 78 us or the wire a byte's
 * time, whichever is longer. As above, the time runs from the first arrival to the last.
 */
static double backpack_limit_us(unsigned int khz)
{
	double byte_us = 9000.0 / khz;

	return 83 * (3 * byte_us + (byte_us > 78 ? byte_us : 78));
}

/* "Home" is the peer's fastest way to repaint, as a clear makes it wait 2 ms. */
static const char *const screens[] = { "ABCDEFGH\nIJKLMNOP", "abcdefgh\nijklmnop" };
static const char *const large_screens[] = {
	"ABCDEFGHIJKLMNOPQRST\nUVWXYZABCDEFGHIJKLMN\nOPQRSTUVWXYZABCDEFGH\nIJKLMNOPQRSTUVWXYZAB",
	"abcdefghijklmnopqrst\nuvwxyzabcdefghijklmn\nopqrstuvwxyzabcdefgh\nijklmnopqrstuvwxyzab",
};

#define REPAINT "\033[H%s"

static void need_text(struct panel *p, const char *text)
{
	if (!text_arrives(p, text, 0))
		die("the glass is wrong");
}

struct repaint {
	double bus_us, call_us, cpu_us, write_us, accesses;
};

/* The CPU time covers the writes and the wait for the glass, less an idle wait as long. */
static struct repaint measure_repaint(struct panel **panels, unsigned int count)
{
	double bus[RUNS], total[RUNS], cpu[RUNS], call[RUNS], idle[RUNS], accesses[RUNS];
	bool large = panels[0]->glass.rows > 2;
	unsigned int settle_ms = large ? I2C_SETTLE_MS : TEXT_SETTLE_MS;
	int fds[PANELS];

	for (unsigned int i = 0; i < count; i++)
		fds[i] = panel_fd(panels[i], O_WRONLY);

	for (unsigned int run = 0; run < RUNS; run++) {
		const char *screen = (large ? large_screens : screens)[run % 2];
		const char *text = format(REPAINT, screen);
		double start;

		start = cpu_us();
		sleep_ms(settle_ms);
		idle[run] = cpu_us() - start;
		sim_clear_counters(panels[0]);

		cpu[run] = cpu_us();
		start = now_us();
		for (unsigned int i = 0; i < count; i++)
			write_all(fds[i], text, strlen(text));
		call[run] = now_us() - start;
		sleep_ms(settle_ms);
		cpu[run] = cpu_us() - cpu[run];

		bus[run] = first_to_last_us(panels[0]);
		total[run] = sim_counter(panels[0], "last_ns") / 1e3 - start;
		accesses[run] = sim_counter(panels[0], "gpio_writes") +
				sim_counter(panels[0], "gpio_reads");
		for (unsigned int i = 0; i < count; i++)
			need_text(panels[i], screen);
	}

	for (unsigned int i = 0; i < count; i++)
		close(fds[i]);
	return (struct repaint){
		median(bus), median(total), median(cpu) - median(idle), median(call),
		median(accesses),
	};
}

/* The peer's write() waits for the bus, so the same work for our driver includes fsync(). */
static double measure_synced(struct panel *p)
{
	const char *const *pair = p->glass.rows > 2 ? large_screens : screens;
	double total[RUNS];
	int fd;

	panel_print(p, "\f");
	fd = panel_fd(p, O_WRONLY);
	for (unsigned int run = 0; run < RUNS; run++) {
		const char *text = format(REPAINT, pair[run % 2]);
		double start;

		sleep_ms(TEXT_SETTLE_MS);
		start = now_us();
		write_all(fd, text, strlen(text));
		if (fsync(fd))
			die("cannot fsync: %m");
		total[run] = sim_counter(p, "last_ns") / 1e3 - start;
		need_text(p, pair[run % 2]);
	}

	close(fd);
	return median(total);
}

struct text_costs {
	double tick_bytes, tick_blanks;
	struct repaint repaint;
	struct idle idle;
};

static void show_text(struct panel *p, const char *text)
{
	file_write(p->node, format("\f%s", text));
	sleep_ms(TEXT_SETTLE_MS);
	need_text(p, text);
}

static struct text_costs measure_text(struct panel *p)
{
	struct text_costs costs;

	show_text(p, "12:00:00\n21.5 C");
	sim_clear_counters(p);
	show_text(p, "12:00:01\n21.5 C");
	costs.tick_blanks = sim_counter(p, "blanks");
	costs.tick_bytes = traffic_take(p);

	costs.repaint = measure_repaint(&p, 1);
	costs.idle = measure_idle(p);
	panel_close(p);
	return costs;
}

static struct panel *start_mainline(const char *name)
{
	struct panel *p = open_with(name, "hd44780");

	panel_bind(p);
	/* charlcd's device has no parent to find it by. */
	snprintf(p->node, sizeof(p->node), "/dev/lcd");

	/* It takes a backpack's lines in an order that fights the chip. */
	sim_caught(p, "contention");
	return p;
}

static void table_synced(const char *name, struct repaint peer, double limit, double most)
{
	struct panel *p = panel_start(name);

	table_row("Repaint: us from write() with fsync()", measure_synced(p), peer.call_us, limit,
		  most);
	panel_close(p);
}

static void table_repaint(const char *work, struct repaint ours, struct repaint peer, double limit,
			  double most)
{
	table_row(format("%s: us from first byte to last", work), ours.bus_us, peer.bus_us, limit,
		  most);
	table_row(format("%s: us from write() to last byte", work), ours.call_us, peer.call_us,
		  limit, NONE);
}

TEST_F_TIMEOUT(bench, text, TIMEOUT_S)
{
	struct text_costs peer, ours, polled;

	peer = measure_text(start_mainline("hd44780"));
	ours = measure_text(panel_start("text"));
	polled = measure_text(panel_start("polled"));

	table_head();
	table_section("S6A0072, 8x2, on 4 GPIO lines; the peer is hd44780");
	table_row("A clock ticks: bytes", ours.tick_bytes, peer.tick_bytes, 1, 2);
	table_row("A clock ticks: blank frames", ours.tick_blanks, peer.tick_blanks, 0, 0);
	table_repaint("Repaint", ours.repaint, peer.repaint, BLIND_LIMIT_US,
		      peer.repaint.bus_us / SPEED_UP);
	table_synced("text", peer.repaint, BLIND_LIMIT_US, peer.repaint.call_us / SPEED_UP);
	table_repaint("Busy flag", polled.repaint, peer.repaint, POLLED_LIMIT_US,
		      ours.repaint.bus_us - 1);
	table_row("Repaint: us of CPU", ours.repaint.cpu_us, peer.repaint.cpu_us, NONE,
		  peer.repaint.cpu_us / 5);
	table_row("Busy flag: us of CPU", polled.repaint.cpu_us,
		  peer.repaint.cpu_us, NONE, peer.repaint.cpu_us / 5);
	table_row("Repaint: us inside write()", ours.repaint.write_us, peer.repaint.write_us, NONE,
		  peer.repaint.write_us / 50);
	table_idle(ours.idle, peer.idle);
}

static struct repaint measure_alone(struct panel *p)
{
	struct repaint repaint = measure_repaint(&p, 1);

	panel_close(p);
	return repaint;
}

/* Each of 18 bytes takes four edges of the strobe. */
TEST_F_TIMEOUT(bench, slow_lines, TIMEOUT_S)
{
	struct repaint peer = measure_alone(start_mainline("hd44780_sleepy"));
	struct repaint ours = measure_alone(panel_start("sleepy"));

	table_row("Repaint on lines that sleep: GPIO accesses", ours.accesses, peer.accesses,
		  18 * 4, 76);
}

static struct repaint table_backpack(unsigned int khz, double most_us)
{
	struct repaint peer = measure_alone(start_mainline(format("hd44780_%u", khz)));
	struct repaint ours = measure_alone(panel_start(format("backpack_%u", khz)));

	table_section(format("KS0066, 20x4, on a backpack at %u kHz; the peer is hd44780", khz));
	table_repaint("Repaint", ours, peer, backpack_limit_us(khz), NONE);
	table_synced(format("backpack_%u", khz), peer, backpack_limit_us(khz), most_us);
	return peer;
}

TEST_F_TIMEOUT(bench, backpack, TIMEOUT_S)
{
	struct repaint peer = table_backpack(100, 34000);

	table_repaint("As GPIOs", measure_alone(panel_start("expander_100")), peer, NONE,
		      peer.bus_us / 1.5);
	table_backpack(400, 15000);
}

/* One write() of log lines to a terminal that scrolls, until the glass has the last. */
static double measure_long_write(struct panel *p, size_t size)
{
	const size_t line_size = sizeof("1234567\n") - 1;
	size_t lines = size / line_size;
	int fd = panel_fd(p, O_WRONLY);
	char *text = malloc(size + 1);
	double cpu;

	if (!text)
		abort();
	for (size_t n = 0; n < lines; n++)
		sprintf(text + n * line_size, "%7zu\n", n);

	cpu = cpu_us();
	write_all(fd, text, size);
	if (fsync(fd))
		die("cannot fsync: %m");
	cpu = cpu_us() - cpu;

	need_text(p, format("%7zu\n%7zu", lines - 2, lines - 1));
	close(fd);
	free(text);
	return cpu;
}

TEST_F_TIMEOUT(bench, growth, TIMEOUT_S)
{
	struct panel *panels[PANELS];
	double one, ten, short_lines;

	for (unsigned int i = 0; i < PANELS; i++)
		panels[i] = panel_start(format("text%u", i));

	table_section("Ten times the work, on the S6A0072");
	one = measure_repaint(panels, 1).cpu_us;
	for (unsigned int i = 0; i < PANELS; i++)
		show_text(panels[i], "");
	ten = measure_repaint(panels, PANELS).cpu_us;
	table_row("Repaint 1 panel: us of CPU", one, NONE, NONE, NONE);
	table_row("Repaint 10 panels: us of CPU", ten, NONE, NONE, LINEAR * one);

	show_text(panels[0], "");
	short_lines = measure_long_write(panels[0], 120000);

	panel_set(panels[0], "overflow", "wrap");
	one = measure_long_write(panels[0], 100000);
	ten = measure_long_write(panels[0], 1000000);
	table_row("Write 100 kB: us of CPU", one, NONE, NONE, NONE);
	table_row("Write 1 MB: us of CPU", ten, NONE, NONE, LINEAR * one);
	table_row("Write short lines: ns of CPU for each byte", short_lines * 1000 / 120000, NONE,
		  NONE, 250);
}

TEST_HARNESS_MAIN
