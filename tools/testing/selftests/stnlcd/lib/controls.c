// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attributes, system sleep and tracing.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "controls.h"
#include "sim.h"

#define TRACING "/sys/kernel/tracing/"

void panel_apply(struct panel *p, const char *attr, const char *value)
{
	panel_set(p, attr, value);
	panel_sync(p);
}

void panel_apply_long(struct panel *p, const char *attr, long value)
{
	panel_apply(p, attr, format("%ld", value));
}

void picture_of_glass(struct picture *pic, struct panel *p)
{
	picture_blank(pic, p);
	memcpy(pic->dots, panel_glass(p)->dots, sizeof(pic->dots));
}

int file_try_read(const char *path)
{
	int fd = open(path, O_RDONLY);
	char byte;
	int ret;

	if (fd < 0)
		return -errno;
	ret = read(fd, &byte, 1) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

void suspend_and_resume(void)
{
	file_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	file_write("/sys/power/pm_test", "devices");
	file_write("/sys/power/state", "freeze");
}

static void truncate_file(const char *path)
{
	int fd = open(path, O_WRONLY | O_TRUNC);

	if (fd < 0)
		die("cannot truncate %s: %m", path);
	close(fd);
}

void trace_begin(const char *events)
{
	char *rest = format("%s", events);

	truncate_file(TRACING "trace");
	file_write(TRACING "options/context-info", "0");

	/* The file takes one word a write. */
	while (rest)
		file_write(TRACING "set_event", strsep(&rest, " "));
}

char *trace_end(void)
{
	char *lines;

	truncate_file(TRACING "set_event");
	lines = file_read(TRACING "trace");
	while (*lines == '#')
		lines += strcspn(lines, "\n") + !!strchr(lines, '\n');
	return lines;
}

char *trace_bytes(const struct panel *p, const char *lines)
{
	char *rest = format("%s", lines);
	char *list, *result;
	size_t size;
	FILE *out = open_memstream(&list, &size);

	while (rest) {
		char *line = strsep(&rest, "\n");
		char kind[16], device[64];
		unsigned int byte;
		int used = 0;

		if (sscanf(line, "stnlcd_%15[^:]: %63[^:]:%n", kind, device, &used) != 2 ||
		    strcmp(device, p->device) || (strcmp(kind, "command") && strcmp(kind, "data")))
			continue;
		for (line += used; sscanf(line, "%x%n", &byte, &used) == 1; line += used)
			fprintf(out, " %s%02X", strcmp(kind, "data") ? "" : "D", byte);
	}
	fclose(out);
	result = format("%s", list + !!size);
	free(list);
	return result;
}
