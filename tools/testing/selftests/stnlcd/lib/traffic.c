// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counting bytes and wake-ups, and making pictures that scroll.
 */
#include <stdlib.h>
#include <string.h>

#include "controls.h"
#include "fb.h"
#include "sim.h"
#include "traffic.h"

long long traffic_take(struct panel *p)
{
	long long bytes = sim_counter(p, "bytes");

	sim_clear_counters(p);
	return bytes;
}

void wakeups_begin(void)
{
	trace_begin("workqueue_execute_start timer_expire_entry hrtimer_expire_entry");
}

unsigned int wakeups_end(void)
{
	unsigned int count = 0;

	for (char *rest = trace_end(); rest;) {
		const char *function = strstr(strsep(&rest, "\n"), " function");

		/* A module's function is followed by the module's name, in brackets. */
		count += function && (strchr(function, '[') || strstr(function, "fb_"));
	}
	return count;
}

/* The first two bytes of this device are the console's rows and columns. */
static unsigned int console_size(bool columns)
{
	uint8_t size[2];

	file_read_bytes("/dev/vcsa1", size, sizeof(size));
	return size[columns];
}

char *console_log_line(unsigned int n)
{
	unsigned int columns = console_size(true);
	char line[UINT8_MAX];
	uint64_t seed = n;

	for (unsigned int x = 0; x < columns; x++)
		line[x] = 'A' + random_below(&seed, 26);
	return format("\n%.*s", columns, line);
}

unsigned int console_fill(void)
{
	unsigned int rows = console_size(false);

	for (unsigned int n = 0; n < rows; n++)
		console_print(console_log_line(n));
	return rows;
}

void picture_scroll(struct picture *pic, int lines)
{
	size_t size = pic->width * pic->height;
	size_t gap = abs(lines) < pic->height ? abs(lines) * pic->width : size;

	if (lines > 0) {
		memmove(pic->dots, pic->dots + gap, size - gap);
		memset(pic->dots + size - gap, 0, gap);
	} else {
		memmove(pic->dots + gap, pic->dots, size - gap);
		memset(pic->dots, 0, gap);
	}
}
