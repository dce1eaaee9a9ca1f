/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For the suites that put the driver under strain.
 */
#ifndef LIB_STRESS_H
#define LIB_STRESS_H

#include <sys/types.h>

#include "panel.h"

/* How long to wait for what must come, where time is real and the host may be busy. */
#define PATIENCE_MS 20000

/* An item of an array, at random. */
#define ONE_OF(state, array) ((array)[random_below(state, sizeof(array) / sizeof((array)[0]))])

/* Return: whether the clock counts one CPU's instructions, so a test may assert on times. */
bool time_is_counted(void);

/* Return: whether the run was started with THOROUGH=y, and so should sample nothing. */
bool is_thorough(void);

/* Run @job in a child, which fails if @job calls die(). */
pid_t job_start(void (*job)(struct panel *p), struct panel *p);

/* Wait for that child. Return: whether it succeeded. */
bool job_succeeds(pid_t pid);

/* For a panel that something other than panel_bind() has bound, as the only one. */
void panel_has_first_node(struct panel *p);

/* Return: whether the glass is dark, without a drive voltage or a backlight. */
bool panel_is_down(struct panel *p);

/* Undo whatever was written to a text panel or made of a framebuffer's depth and blanking. */
void panel_tidy(struct panel *p);

#endif
