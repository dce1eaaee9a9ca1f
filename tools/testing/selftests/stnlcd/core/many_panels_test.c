// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any number of panels work at once, each under a name of its own.
 */
#include "lib/harness.h"

static const char *const text_names[] = { TEXT_WIRINGS(WIRING_NAME, /* bare */) };
static const char *const graphic_names[] = { GRAPHIC_WIRINGS(WIRING_NAME, /* bare */) };

PANEL_FIXTURE(many);

/* Nothing is synced, so the panels' workers run side by side. */
static void post(struct panel *p, const void *data, size_t len)
{
	int fd = panel_fd(p, O_WRONLY);

	if (write(fd, data, len) != len)
		die("cannot write to %s: %m", p->node);
	close(fd);
}

TEST_F(many, every_wiring_shows_its_own_content_at_once)
{
	struct panel *text[ARRAY_SIZE(text_names)], *graphic[ARRAY_SIZE(graphic_names)];
	uint32_t pixels[LCDM_MAX_DOTS];
	struct picture pic;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(text); i++) {
		text[i] = panel_open(text_names[i]);
		panel_bind(text[i]);
		EXPECT_STREQ(i ? format("/dev/lcd%u", i) : "/dev/lcd", text[i]->node);
	}
	for (i = 0; i < ARRAY_SIZE(graphic); i++) {
		graphic[i] = panel_open(graphic_names[i]);
		panel_bind(graphic[i]);
		EXPECT_STREQ(format("/dev/fb%u", i), graphic[i]->node);
	}

	for (i = 0; i < ARRAY_SIZE(graphic); i++) {
		picture_random(&pic, graphic[i], i);
		post(graphic[i], pixels, picture_to_xrgb(&pic, pixels));
	}
	for (i = 0; i < ARRAY_SIZE(text); i++)
		post(text[i], text[i]->node, strlen(text[i]->node));

	for (i = 0; i < ARRAY_SIZE(graphic); i++) {
		picture_random(&pic, graphic[i], i);
		panel_sync(graphic[i]);
		EXPECT_PICTURE(graphic[i], &pic);
	}
	for (i = 0; i < ARRAY_SIZE(text); i++)
		EXPECT_TEXT_SOON(text[i], text[i]->node);
}

TEST_F(many, unbinding_one_leaves_the_others_and_frees_its_name)
{
	struct panel *first = panel_start("s6a0072_6800_4");
	struct panel *second = panel_start("s6a0090_spi");
	struct panel *third;

	panel_print(second, "stays");
	panel_unbind(first);
	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_TEXT(second, "stays");

	third = panel_start("s6a0093_8080_8");
	EXPECT_STREQ("/dev/lcd", third->node);
	EXPECT_TRUE(panel_works(third, 3));
	EXPECT_TRUE(panel_works(second, 2));
}

TEST_F(many, echo_in_a_shell_reaches_the_right_panel)
{
	struct panel *first = panel_start("s6a0093_spi");
	struct panel *second = panel_start("s6a0090_6800_4");

	ASSERT_EQ(0, system("echo hello >/dev/lcd && echo world >/dev/lcd1"));
	EXPECT_TEXT_SOON(first, "hello");
	EXPECT_TEXT_SOON(second, "world");
}

TEST_HARNESS_MAIN
