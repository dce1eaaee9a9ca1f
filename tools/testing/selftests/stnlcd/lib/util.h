/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every suite needs, with or without a panel.
 *
 * Throughout the library, a function with "try" in its name returns 0 or a
 * negative errno. Any other succeeds, or ends the test through die(). A string
 * that is returned is freed 256 strings later, and a call makes a few of its
 * own, so copy one that must outlast a loop. Nothing here is for threads: race
 * with processes.
 */
#ifndef LIB_UTIL_H
#define LIB_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#include "../../../../sim/model/port.h"

/* Called by die() to end the test. Without one, the program exits. */
extern void (*die_hook)(void);

__printf(1, 2) noreturn void die(const char *fmt, ...);

/* Print lines as KTAP diagnostics. */
__printf(1, 2) void note(const char *fmt, ...);

__printf(1, 2) char *format(const char *fmt, ...);

/* Files, such as those of sysfs. Reading drops one final newline. */
bool file_exists(const char *path);
char *file_read(const char *path);
size_t file_read_bytes(const char *path, void *buf, size_t size);
int file_try_write(const char *path, const char *text);
void file_write(const char *path, const char *text);

/* Return: the last component of the first path that matches, or NULL. */
char *file_find(const char *pattern);

uint64_t now_ns(void);
void sleep_ms(unsigned int ms);

/* Poll until @condition holds, for up to @ms. Return: whether it came to hold. */
#define WAIT_FOR(ms, condition) ({					\
	uint64_t deadline_ = now_ns() + (ms) * 1000000ULL;		\
	bool late_, held_;						\
									\
	do {								\
		late_ = now_ns() > deadline_;				\
		held_ = (condition);					\
	} while (!held_ && !late_ && (sleep_ms(5), true));		\
	held_;								\
})

/* The kernel's messages since log_mark(), a line each. A test starts with a mark. */
void log_mark(void);
char *log_text(void);

/* Return: how many of those lines contain @text. */
unsigned int log_count(const char *text);

/* Seeded random numbers: @state starts as the seed, which may be any number. */
uint32_t random_next(uint64_t *state);
uint32_t random_below(uint64_t *state, uint32_t limit);

#endif
