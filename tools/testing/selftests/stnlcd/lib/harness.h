/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The one header that a suite includes: the kernel's harness, joined to the
 * library. Only a suite may include it, since the harness defines variables.
 */
#ifndef LIB_HARNESS_H
#define LIB_HARNESS_H

#include <errno.h>
#include <fcntl.h>

#include "panel.h"
#include "picture.h"
#include "sim.h"
#include "util.h"
#include "wirings.h"

/* Last, since it defines ARRAY_SIZE() only if nothing else has. */
#include <kselftest_harness.h>

/* Some suites run in real time, on an emulator that may share a busy host. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 300

static struct __test_metadata *running_test;

static inline void end_running_test(void)
{
	struct __test_metadata *_metadata = running_test;
	bool library_call_succeeded = false;

	ASSERT_TRUE(library_call_succeeded);
}

/* A fixture's setup starts with this, and its teardown ends with panels_teardown(). */
static inline void panels_setup(struct __test_metadata *_metadata)
{
	running_test = _metadata;
	die_hook = end_running_test;
	panels_begin();
}

/* Close every panel that the test opened, and fail it on any violation. */
static inline void panels_teardown(struct __test_metadata *_metadata)
{
	EXPECT_TRUE(panels_end());
}

/*
 * A fixture whose variants are panels: self->panel is open, but not yet bound.
 * Without variants it is NULL, and each test opens the panels that it needs.
 */
#define PANEL_FIXTURE(fixture)							\
	FIXTURE(fixture) { struct panel *panel; };				\
	FIXTURE_VARIANT(fixture) { const char *name, *chip, *wiring; };		\
	FIXTURE_SETUP(fixture)							\
	{									\
		panels_setup(_metadata);					\
		self->panel = variant ? panel_open(variant->name) : NULL;	\
	}									\
	FIXTURE_TEARDOWN(fixture) { panels_teardown(_metadata); }		\
	struct fixture##_takes_a_semicolon

/* A variant of any fixture whose first member is the name; the others follow. */
#define NAMED_VARIANT(fixture, name, ...) \
	FIXTURE_VARIANT_ADD(fixture, name) { #name, __VA_ARGS__ }

/* One variant, in the form that wirings.h calls: TEXT_WIRINGS(PANEL_VARIANT, , fixture). */
#define PANEL_VARIANT(name, chip, wiring, fixture) NAMED_VARIANT(fixture, name, #chip, #wiring);

/* How long the _SOON checks wait for a change that nothing has synced. */
#define SOON_MS 3000

#define EXPECT_TEXT(p, text)	EXPECT_STREQ(text, panel_text(p))
#define ASSERT_TEXT(p, text)	ASSERT_STREQ(text, panel_text(p))
#define EXPECT_PICTURE(p, pic)	EXPECT_TRUE(picture_arrives(p, pic, 0))
#define ASSERT_PICTURE(p, pic)	ASSERT_TRUE(picture_arrives(p, pic, 0))

#define EXPECT_TEXT_SOON(p, text)	EXPECT_TRUE(text_arrives(p, text, SOON_MS))
#define EXPECT_PICTURE_SOON(p, pic)	EXPECT_TRUE(picture_arrives(p, pic, SOON_MS))

static inline bool text_arrives(struct panel *p, const char *text, unsigned int ms)
{
	if (WAIT_FOR(ms, !strcmp(text, panel_text(p))))
		return true;
	note("%s shows '%s', not '%s'", p->name, panel_text(p), text);
	return false;
}

static inline bool picture_arrives(struct panel *p, const struct picture *pic, unsigned int ms)
{
	if (WAIT_FOR(ms, panel_shows(p, pic)))
		return true;
	picture_note_difference(p, pic);
	return false;
}

#endif
