/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What an update costs, and work that the suites and the benchmark share.
 */
#ifndef LIB_TRAFFIC_H
#define LIB_TRAFFIC_H

#include "picture.h"

/* Return: the bytes that the chip has taken since the last call. */
long long traffic_take(struct panel *p);

/*
 * Count the timers and work items that run for any module or for fbdev, which
 * leaves out the rest of the kernel's housekeeping.
 */
void wakeups_begin(void);
unsigned int wakeups_end(void);

/* Return: a newline and line @n of a log, as wide as the console. No two are alike. */
char *console_log_line(unsigned int n);

/* Fill the console with the log. Return: the number of the next line. */
unsigned int console_fill(void);

/* Move a picture up by @lines, or down if that is negative, and bring in blank lines. */
void picture_scroll(struct picture *pic, int lines);

#endif
