/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The benchmark's three clocks, in microseconds: the CPU's, the guest's and the bus's.
 */
#ifndef BENCH_CLOCKS_H
#define BENCH_CLOCKS_H

#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../testing/selftests/stnlcd/lib/sim.h"

/*
 * An instruction is a nanosecond, so counting them gives the time for which the
 * CPU is awake: in any task, in interrupts, and on its way to and from idle.
 */
static inline double cpu_us(void)
{
	struct perf_event_attr attr = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(attr),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int fd = -1;
	uint64_t count;

	if (fd < 0)
		fd = syscall(SYS_perf_event_open, &attr, -1, 0, -1, 0);
	if (fd < 0 || read(fd, &count, sizeof(count)) != sizeof(count))
		die("cannot count instructions: %m");
	return count / 1e3;
}

static inline double now_us(void)
{
	return now_ns() / 1e3;
}

static inline double first_to_last_us(struct panel *p)
{
	return (sim_counter(p, "last_ns") - sim_counter(p, "first_ns")) / 1e3;
}

#endif
