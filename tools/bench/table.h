/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The benchmark's figures, as a reST table whose lines are marked among the harness's.
 */
#ifndef BENCH_TABLE_H
#define BENCH_TABLE_H

#include <math.h>
#include <stdlib.h>

#include "../testing/selftests/stnlcd/lib/util.h"

#define TABLE_WIDTH 91

/* For a figure that does not apply. */
#define NONE NAN

/* A figure that varies is the median of this many. */
#define RUNS 9

static inline int compare(const void *a, const void *b)
{
	return (*(const double *)a > *(const double *)b) -
	       (*(const double *)a < *(const double *)b);
}

static inline double median(double *runs)
{
	qsort(runs, RUNS, sizeof(*runs), compare);
	return runs[RUNS / 2];
}

static inline void table_line(const char *work, const char *ours, const char *peer,
			      const char *ratio, const char *limit, const char *target,
			      const char *met)
{
	note("| %-45s %7s %7s %6s %7s %7s %s", work, ours, peer, ratio, limit, target, met);
}

static inline void table_rule(void)
{
	table_line("=============================================", "=======", "=======", "======",
		   "=======", "=======", "======");
}

static inline void table_head(void)
{
	table_rule();
	table_line("Work", "Ours", "Peer", "Ratio", "Limit", "Target", "Met");
	table_rule();
}

/* The dashes make the title span the columns. */
static inline void table_section(const char *title)
{
	char dashes[TABLE_WIDTH];

	memset(dashes, '-', sizeof(dashes));
	note("| **%s**\n| %.*s", title, TABLE_WIDTH, dashes);
}

static inline const char *figure(double value)
{
	return isnan(value) ? "" : format("%.0f", value);
}

/* @limit is what physics allows, and @most is the most that meets the target. */
static inline void table_row(const char *work, double ours, double peer, double limit, double most)
{
	const char *met = ours <= most ? "yes" : "MISSED";

	table_line(work, figure(ours), figure(peer), peer > 0 ? format("%.3f", ours / peer) : "",
		   figure(limit), figure(most), isnan(most) ? "" : met);
}

#endif
