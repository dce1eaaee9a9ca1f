// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: watch PANEL=NODE...
 *
 * Runs in the guest, and prints a line of JSON for glass.py whenever the glass
 * of a simulated panel changes. SIGTERM makes it look once more and exit.
 */
#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../sim/model/model.h"

#define PERIOD_NS	50000000

struct panel {
	const char *name;
	const char *node;
	bool sent;
	struct lcdm_glass last;
};

static bool read_glass(const char *name, struct lcdm_glass *glass)
{
	char path[128];
	FILE *file;
	bool whole;

	snprintf(path, sizeof(path), "/sys/kernel/debug/stnlcd-sim/%s/glass", name);
	file = fopen(path, "r");
	if (!file)
		return false;
	whole = fread(glass, sizeof(*glass), 1, file);
	fclose(file);
	return whole;
}

static void print_dots(const char *key, const u8 *dots, u32 count)
{
	printf("\"%s\": \"", key);
	for (u32 i = 0; i < count; i++)
		putchar('0' + dots[i]);
	printf("\", ");
}

/* A glyph in CGRAM is only dots, so a shaded block stands for it. */
static unsigned int character(const struct lcdm_cell *cell)
{
	if (cell->kind == LCDM_CELL_BLANK)
		return ' ';
	return cell->unicode ?: 0x2592;
}

/* The driver's reading of a text panel, in hexadecimal, has names for those glyphs. */
static void print_names(const char *node)
{
	FILE *file = fopen(node, "r");
	int byte;

	if (!file)
		return;
	while ((byte = getc(file)) != EOF)
		printf("%02x", byte);
	fclose(file);
}

static void print_glass(const struct panel *panel, const struct lcdm_glass *glass)
{
	printf("{\"name\": \"%s\", \"node\": \"%s\", \"darkness\": %u, \"width\": %u, ",
	       panel->name, panel->node, glass->darkness, glass->width);
	print_dots("dots", glass->dots, glass->width * glass->height);
	print_dots("icons", glass->icons, glass->nr_icons);
	printf("\"names\": \"");
	if (glass->rows)
		print_names(panel->node);
	printf("\", \"text\": [");
	for (u32 row = 0; row < glass->rows; row++) {
		printf("%s\"", row ? ", " : "");
		for (u32 column = 0; column < glass->columns; column++)
			printf("\\u%04x", character(&glass->cells[row][column]));
		putchar('"');
	}
	puts("]}");
}

static void look(struct panel *panel)
{
	static struct lcdm_glass glass;

	/* The user may have unloaded the simulator, and may load it again. */
	if (!read_glass(panel->name, &glass))
		return;
	if (panel->sent && !memcmp(&glass, &panel->last, sizeof(glass)))
		return;
	print_glass(panel, &glass);
	panel->last = glass;
	panel->sent = true;
}

int main(int argc, char **argv)
{
	const struct timespec period = { .tv_nsec = PERIOD_NS };
	struct panel *panels = calloc(argc, sizeof(*panels));
	sigset_t stop;
	bool last;

	if (!panels)
		err(1, "panels");
	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	for (int i = 1; i < argc; i++) {
		panels[i].name = strsep(&argv[i], "=");
		panels[i].node = argv[i];
		if (!argv[i])
			errx(2, "usage: watch PANEL=NODE...");
	}
	do {
		last = sigtimedwait(&stop, NULL, &period) == SIGTERM;
		for (int i = 1; i < argc; i++)
			look(&panels[i]);
		if (fflush(stdout))
			err(1, "standard output");
	} while (!last);
	return 0;
}
