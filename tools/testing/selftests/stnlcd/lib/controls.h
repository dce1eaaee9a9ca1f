/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Working a panel's controls, and the system's.
 */
#ifndef LIB_CONTROLS_H
#define LIB_CONTROLS_H

#include "picture.h"

/* Store an attribute, and wait for the glass. */
void panel_apply(struct panel *p, const char *attr, const char *value);
void panel_apply_long(struct panel *p, const char *attr, long value);

/* Keep what the glass shows now, to compare it with later. */
void picture_of_glass(struct picture *pic, struct panel *p);

/* Return: 0, or the error that a read of a file gives. */
int file_try_read(const char *path);

/* Suspend every device and resume it again, leaving the CPUs on. */
void suspend_and_resume(void);

/*
 * Record some trace events, such as "stnlcd:*". trace_end() returns a line for
 * each, from the event's name on.
 */
void trace_begin(const char *events);
char *trace_end(void);

/* Return: the bytes that such lines show going to a chip, in the form of sim_bytes(). */
char *trace_bytes(const struct panel *p, const char *lines);

#endif
