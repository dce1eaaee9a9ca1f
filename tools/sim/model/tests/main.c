// SPDX-License-Identifier: GPL-2.0-only
/* Runs the tests whose names contain the argument, and reports in KTAP. */
#include <stdlib.h>

#include "bench.h"

static struct test *tests, **last_test = &tests;
static bool failed;

void add_test(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
}

static void fail(const char *file, int line)
{
	failed = true;
	printf("# %s:%d: %s on %s: ", file, line, lcdm_chip_names[config.chip],
	       lcdm_bus_names[config.bus]);
}

void check_equal(const char *file, int line, const char *what, long long got, long long want)
{
	if (got == want)
		return;
	fail(file, line);
	printf("%s is %lld, not %lld\n", what, got, want);
}

static char cell_char(const struct lcdm_cell *cell)
{
	if (cell->kind == LCDM_CELL_ROM)
		return cell->unicode && cell->unicode < 0x80 ? cell->unicode : '?';
	return cell->kind == LCDM_CELL_CGRAM ? '#' : ' ';
}

void check_text(const char *file, int line, const char *want)
{
	char text[LCDM_MAX_ROWS * (LCDM_MAX_COLUMNS + 1)];
	const struct lcdm_glass *g = glass();
	unsigned int x, y, length = 0;

	for (y = 0; y < g->rows; y++) {
		for (x = 0; x < g->columns; x++)
			text[length++] = cell_char(&g->cells[y][x]);
		while (length && text[length - 1] == ' ')
			length--;
		text[length++] = y + 1 < g->rows ? '|' : '\0';
	}

	if (!strcmp(text, want))
		return;
	fail(file, line);
	printf("the glass shows \"%s\", not \"%s\"\n", text, want);
}

void check_violations(const char *file, int line, u32 kinds)
{
	const struct lcdm_violations *all = lcdm_get_violations(model);
	unsigned int i;
	u32 seen = 0;

	for (i = 0; i < LCDM_NR_VIOLATION_KINDS; i++)
		seen |= all->by_kind[i] ? BIT(i) : 0;

	if (seen != kinds) {
		fail(file, line);
		printf("wrong violations\n");
		for (i = 0; i < LCDM_NR_VIOLATION_KINDS; i++)
			if (kinds & ~seen & BIT(i))
				printf("#   missing: %s\n", lcdm_violation_names[i]);
		for (i = 0; i < all->count && i < LCDM_KEPT_VIOLATIONS; i++)
			printf("#   %s: %s\n", lcdm_violation_names[all->first[i].kind],
			       all->first[i].message);
	}
	lcdm_clear_violations(model);
}

int main(int argc, char **argv)
{
	const char *filter = argc > 1 ? argv[1] : "";
	unsigned int count = 0, failures = 0;
	struct test *test;

	model = calloc(1, lcdm_size());
	if (!model)
		return EXIT_FAILURE;

	for (test = tests; test; test = test->next)
		count += !!strstr(test->name, filter);
	printf("KTAP version 1\n1..%u\n", count);

	count = 0;
	for (test = tests; test; test = test->next) {
		if (!strstr(test->name, filter))
			continue;
		failed = false;
		test->run();
		EXPECT_CLEAN();
		failures += failed;
		printf("%s %u %s\n", failed ? "not ok" : "ok", ++count, test->name);
	}

	free(model);
	return failures || !count ? EXIT_FAILURE : EXIT_SUCCESS;
}
