// SPDX-License-Identifier: GPL-2.0-only
/*
 * Diagnostics, files, time, the kernel's log and random numbers.
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define KEPT_STRINGS	256
#define MAX_FILE_SIZE	65536

void (*die_hook)(void);

static int log_fd = -1;
static char *log_lines;

static char *vformat(const char *fmt, va_list args)
{
	static char *kept[KEPT_STRINGS];
	static unsigned int next;
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		abort();
	free(kept[next]);
	kept[next] = text;
	next = (next + 1) % KEPT_STRINGS;
	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

static void vnote(const char *fmt, va_list args)
{
	char *rest = vformat(fmt, args);

	while (rest && *rest)
		fprintf(stderr, "# %s\n", strsep(&rest, "\n"));
}

void note(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vnote(fmt, args);
	va_end(args);
}

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vnote(fmt, args);
	va_end(args);
	if (die_hook)
		die_hook();
	exit(EXIT_FAILURE);
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

size_t file_read_bytes(const char *path, void *buf, size_t size)
{
	int fd = open(path, O_RDONLY);
	size_t len = 0;
	ssize_t got;

	if (fd < 0)
		die("cannot open %s: %m", path);
	do {
		got = read(fd, (char *)buf + len, size - len);
		if (got < 0)
			die("cannot read %s: %m", path);
		len += got;
	} while (got && len < size);
	close(fd);
	return len;
}

char *file_read(const char *path)
{
	static char text[MAX_FILE_SIZE];
	size_t len = file_read_bytes(path, text, sizeof(text));

	if (len == sizeof(text))
		die("%s is too long to read as a string", path);
	if (len && text[len - 1] == '\n')
		len--;
	return format("%.*s", (int)len, text);
}

int file_try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int ret;

	if (fd < 0)
		return -errno;
	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

void file_write(const char *path, const char *text)
{
	int ret = file_try_write(path, text);

	if (ret)
		die("cannot write '%s' to %s: %s", text, path, strerror(-ret));
}

char *file_find(const char *pattern)
{
	glob_t found;
	char *name;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	name = format("%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return name;
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left))
		;
}

void log_mark(void)
{
	if (log_fd >= 0)
		close(log_fd);
	log_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	if (log_fd < 0 || lseek(log_fd, 0, SEEK_END) < 0)
		die("cannot follow /dev/kmsg: %m");
	free(log_lines);
	log_lines = strdup("");
}

char *log_text(void)
{
	char record[8192];
	ssize_t len;

	/* A record is "fields;message\n", then lines of metadata. */
	while ((len = read(log_fd, record, sizeof(record) - 1)) > 0) {
		char *before = log_lines;
		char *message;

		record[len] = '\0';
		message = strchr(record, ';') + 1;
		if (asprintf(&log_lines, "%s%s\n", before, strsep(&message, "\n")) < 0)
			abort();
		free(before);
	}
	if (errno != EAGAIN)
		die("cannot read /dev/kmsg: %m");
	return format("%s", log_lines);
}

unsigned int log_count(const char *text)
{
	char *rest = log_text();
	unsigned int count = 0;

	while (*rest)
		count += !!strstr(strsep(&rest, "\n"), text);
	return count;
}

/* SplitMix64, whose streams differ well even for neighbouring seeds. */
uint32_t random_next(uint64_t *state)
{
	uint64_t mixed = *state += 0x9e3779b97f4a7c15ULL;

	mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9ULL;
	mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebULL;
	return (mixed ^ mixed >> 31) >> 32;
}

uint32_t random_below(uint64_t *state, uint32_t limit)
{
	return (uint64_t)random_next(state) * limit >> 32;
}
