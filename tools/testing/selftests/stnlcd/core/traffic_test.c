// SPDX-License-Identifier: GPL-2.0-only
/*
 * The exact cost of an update, in bytes and in messages.
 */
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "lib/fb.h"
#include "lib/harness.h"
#include "lib/traffic.h"

/* A fixture whose variants name a panel and say what it should cost. */
#define COST_FIXTURE(type, start)						\
	FIXTURE(type) { struct panel *panel; };					\
	FIXTURE_SETUP(type)							\
	{									\
		panels_setup(_metadata);					\
		self->panel = start(variant->name);				\
	}									\
	FIXTURE_TEARDOWN(type) { panels_teardown(_metadata); }			\
	struct type##_takes_a_semicolon

static void print_alone(struct panel *p, const char *text)
{
	sim_clear_counters(p);
	panel_print(p, text);
}

FIXTURE_VARIANT(text) {
	const char *name;
	const char *tick;	/* the bytes that make the eighth cell a "1" */
	unsigned int bridge;	/* the longest gap that is no dearer than a seek */
	unsigned int seeks;	/* in a repaint */
};

COST_FIXTURE(text, panel_start);
NAMED_VARIANT(text, s6a0072, "87 D31", 1, 2);
NAMED_VARIANT(text, s6a0090, "B7 D31", 1, 2);
NAMED_VARIANT(text, s6a0093, "87 D31", 3, 1);

TEST_F(text, clock_ticks_in_two_bytes_without_a_blank_frame)
{
	struct panel *p = self->panel;

	panel_print(p, "\f12:00:00\n21.5 C");
	print_alone(p, "\f12:00:01\n21.5 C");
	EXPECT_TEXT(p, "12:00:01\n21.5 C");
	EXPECT_STREQ(variant->tick, sim_bytes(p));
	EXPECT_EQ(0, sim_counter(p, "blanks"));

	print_alone(p, "\f12:00:01\n21.5 C");
	EXPECT_TEXT(p, "12:00:01\n21.5 C");
	EXPECT_EQ(0, sim_counter(p, "gpio_writes") + sim_counter(p, "spi_messages"));
}

TEST_F(text, repaint_seeks_only_where_the_rows_are_apart)
{
	struct panel *p = self->panel;
	int columns = p->glass.columns;
	char text[64];

	panel_print(p, "\fx");
	sprintf(text, "%.*s\n%.*s", columns, "ABCDEFGHIJKLMNOP", columns, "abcdefghijklmnop");
	print_alone(p, format("\f%s", text));
	EXPECT_TEXT(p, text);
	EXPECT_EQ(2 * columns, sim_counter(p, "data"));
	EXPECT_EQ(variant->seeks, sim_counter(p, "commands"));
}

TEST_F(text, gap_is_bridged_while_that_is_no_dearer_than_a_seek)
{
	struct panel *p = self->panel;

	for (int gap = 1; gap <= variant->bridge + 1; gap++) {
		bool bridged = gap <= variant->bridge;

		panel_print(p, "\f........");
		print_alone(p, format("\rA%.*sB", gap, "...."));
		EXPECT_TEXT(p, format("A%.*sB%.*s", gap, "....", 6 - gap, "......"));
		EXPECT_EQ(bridged ? 2 + gap : 2, sim_counter(p, "data"));
		EXPECT_EQ(bridged ? 1 : 2, sim_counter(p, "commands"));
	}
}

FIXTURE_VARIANT(line_shift) { const char *name; };

COST_FIXTURE(line_shift, panel_start);
NAMED_VARIANT(line_shift, s6a0093);
NAMED_VARIANT(line_shift, s6a0093_16x3);

static char *row_of(char letter)
{
	char row[16];

	memset(row, letter, sizeof(row));
	return format("%.*s", (int)sizeof(row), row);
}

TEST_F(line_shift, scrolls_for_the_price_of_one_row)
{
	struct panel *p = self->panel;
	unsigned int rows = p->glass.rows;

	panel_set(p, "overflow", "wrap");
	for (unsigned int n = 0; n < rows; n++)
		panel_print(p, row_of('a' + n));

	for (unsigned int n = rows; n < rows + 8; n++) {
		const char *two = format("%s\n%s", row_of('a' + n - 1), row_of('a' + n));

		print_alone(p, row_of('a' + n));
		EXPECT_TEXT(p, rows == 2 ? two : format("%s\n%s", row_of('a' + n - 2), two));
		EXPECT_EQ((n + 1 - rows) % 4, sim_register(p, "line_shift"));
		EXPECT_EQ(16, sim_counter(p, "data"));
		/* The counter runs on into the next line of RAM, except from the fourth. */
		EXPECT_EQ(n % 4 ? 1 : 2, sim_counter(p, "commands"));
	}
}

FIXTURE_VARIANT(graphic) {
	const char *name;
	const char *announce;		/* what comes before a byte of data */
	unsigned int bridge;		/* the longest gap that is no dearer than a seek */
	unsigned int pixel_messages;
	unsigned int frame_commands;
	unsigned int frame_messages;
};

/* An S6B0756's column wraps round, so the next page is one command away, not three. */
COST_FIXTURE(graphic, panel_start);
NAMED_VARIANT(graphic, s6b0756_spi, "", 4, 2, 8, 16);
NAMED_VARIANT(graphic, s6b0756_spi3, "E8 00 ", 4, 1, 8 * 3, 1);
NAMED_VARIANT(graphic, s6b0756_gpio, "", 2, 0, 8, 0);
NAMED_VARIANT(graphic, s4544a_spi, "", 4, 2, 4 * 3, 8);
NAMED_VARIANT(graphic, s4544a_gpio, "", 2, 0, 4 * 3, 0);

static void draw_alone(struct panel *p, const struct picture *pic)
{
	sim_clear_counters(p);
	panel_draw(p, pic);
}

TEST_F(graphic, mapped_pixel_takes_a_page_and_a_whole_column_only_where_they_are_wrong)
{
	static const struct {
		unsigned int x, y;
		const char *seek;
	} dots[] = {
		{ 0x25, 13, "B1 12 05 " },
		{ 0x26, 13, "" },
		{ 0x2c, 13, "12 0C " },
		{ 0x4d, 13, "14 0D " },
		{ 0x4e, 21, "B2 " },
	};
	struct panel *p = self->panel;
	int fd = panel_fd(p, O_RDWR);
	uint32_t *pixels = fb_map(fd);
	struct picture pic;

	picture_blank(&pic, p);
	pic.dots[0] = 1;
	panel_draw(p, &pic);

	for (unsigned int i = 0; i < ARRAY_SIZE(dots); i++) {
		unsigned int dot = dots[i].y * pic.width + dots[i].x;

		sim_clear_counters(p);
		pic.dots[dot] = 1;
		pixels[dot] = 0xffffff;
		ASSERT_EQ(0, fsync(fd));
		EXPECT_PICTURE(p, &pic);
		EXPECT_STREQ(format("%s%sD20", dots[i].seek, variant->announce), sim_bytes(p));
		/* Without a seek there is only the data's message. */
		EXPECT_EQ(*dots[i].seek ? variant->pixel_messages : !!variant->pixel_messages,
			  sim_counter(p, "spi_messages"));
	}
}

TEST_F(graphic, gap_is_bridged_while_that_is_no_dearer_than_a_seek)
{
	struct panel *p = self->panel;
	struct picture pic;

	picture_blank(&pic, p);
	for (unsigned int gap = 1; gap <= variant->bridge + 1; gap++) {
		unsigned int first = 16 * gap;

		pic.dots[first] = 1;
		pic.dots[first + gap + 1] = 1;
		draw_alone(p, &pic);
		EXPECT_PICTURE(p, &pic);
		EXPECT_EQ(gap <= variant->bridge ? 2 + gap : 2, sim_counter(p, "data"));
	}
}

TEST_F(graphic, full_frame_takes_the_fewest_messages_and_the_same_again_takes_none)
{
	struct panel *p = self->panel;
	struct picture pic;

	picture_random(&pic, p, 1);
	for (unsigned int i = 0; i < 3; i++) {
		picture_invert(&pic);
		draw_alone(p, &pic);
	}
	EXPECT_PICTURE(p, &pic);
	EXPECT_EQ(pic.width * pic.height / 8, sim_counter(p, "data"));
	EXPECT_EQ(variant->frame_commands, sim_counter(p, "commands"));
	EXPECT_EQ(variant->frame_messages, sim_counter(p, "spi_messages"));
	EXPECT_EQ(0, sim_counter(p, "blanks"));

	draw_alone(p, &pic);
	EXPECT_PICTURE(p, &pic);
	EXPECT_EQ(0, sim_counter(p, "gpio_writes") + sim_counter(p, "spi_messages"));
}

PANEL_FIXTURE(scroll);

TEST_F(scroll, by_any_number_of_lines_sends_only_the_pages_that_come_in)
{
	struct panel *p = panel_start("s6b0756_gpio");
	struct picture pic;

	for (unsigned int lines = 1; lines < 40; lines += 6) {
		unsigned int top, pages;

		/* Each byte that the dark lines leave has to be cleared. */
		picture_random(&pic, p, lines);
		picture_fill(&pic, 0, 0, pic.width, lines, true);
		panel_draw(p, &pic);
		top = sim_register(p, "start_line");
		pages = (top % 8 + lines + 7) / 8;

		picture_scroll(&pic, lines);
		draw_alone(p, &pic);
		EXPECT_PICTURE(p, &pic);
		EXPECT_EQ((top + lines) % 64, sim_register(p, "start_line"));
		EXPECT_EQ(pages * pic.width, sim_counter(p, "data"));
	}
}

TEST_F(scroll, through_the_hidden_lines_of_an_s4544a_and_back_takes_a_byte_each_time)
{
	struct panel *p = panel_start("s4544a_spi");
	struct picture whole, pic;

	picture_random(&whole, p, 1);
	panel_draw(p, &whole);

	for (unsigned int lines = 5; lines < 32; lines += 11) {
		pic = whole;
		picture_scroll(&pic, lines);
		draw_alone(p, &pic);
		EXPECT_PICTURE(p, &pic);
		EXPECT_STREQ(format("%02X", 0x40 + lines), sim_bytes(p));
	}

	draw_alone(p, &whole);
	EXPECT_PICTURE(p, &whole);
	EXPECT_STREQ("40", sim_bytes(p));
}

#define SCROLLS 4

FIXTURE_VARIANT(console) {
	const char *name;
	const char *font;		/* or NULL for the kernel's 8x8 */
	unsigned int font_height;
	unsigned int character;		/* bytes for an X in the third row */
	const char *scrolls;		/* bytes for each of SCROLLS full lines */
};

/* A line that is not eight dots high lies in two pages, most of the time. */
COST_FIXTURE(console, console_start);
FIXTURE_VARIANT_ADD(console, s6b0756_8x8) { "s6b0756_spi", NULL, 8, 10, "89 80 90 94" };
FIXTURE_VARIANT_ADD(console, s6b0756_5x8) { "s6b0756_spi", "5x8", 8, 7, "94 90 90 99" };
FIXTURE_VARIANT_ADD(console, s6b0756_4x6) { "s6b0756_spi", "4x6", 6, 12, "198 198 197 198" };
FIXTURE_VARIANT_ADD(console, s4544a_8x8) { "s4544a_spi", NULL, 8, 10, "131 131 130 131" };
FIXTURE_VARIANT_ADD(console, s4544a_5x8) { "s4544a_spi", "5x8", 8, 7, "128 128 127 128" };
FIXTURE_VARIANT_ADD(console, s4544a_4x6) { "s4544a_spi", "4x6", 6, 12, "259 258 130 131" };

/* The kernel pads each glyph to 32 rows, and a PSF 2 file does not. */
static void load_font(const char *path)
{
	static uint8_t glyphs[256][32];
	struct console_font_op op = { KD_FONT_OP_SET, .charcount = 256, .data = glyphs[0] };
	struct {
		uint32_t unused[6], height, width;
		uint8_t rows[sizeof(glyphs)];
	} psf;

	file_read_bytes(path, &psf, sizeof(psf));
	op.width = psf.width;
	op.height = psf.height;
	for (unsigned int i = 0; i < op.charcount; i++)
		memcpy(glyphs[i], psf.rows + i * psf.height, psf.height);

	if (ioctl(open("/dev/tty1", O_RDWR | O_NOCTTY), KDFONTOP, &op))
		die("cannot load %s: %m", path);
}

static long long console_bytes(struct panel *p, const char *text)
{
	sim_clear_counters(p);
	console_print(text);
	if (!console_shows(p, console_text()))
		die("the console is wrong after '%s'", text);
	return traffic_take(p);
}

TEST_F(console, draws_a_character_and_scrolls_in_hardware)
{
	struct panel *p = self->panel;
	const char *scrolls = "";
	unsigned int line;

	if (variant->font)
		load_font(format("/fonts/stnlcd-%s.psf", variant->font));

	console_bytes(p, "\033[2J\033[H.");
	EXPECT_EQ(variant->character, console_bytes(p, "\033[3;6HX"));

	line = console_fill();
	panel_sync(p);
	for (unsigned int i = 0; i < SCROLLS; i++) {
		long long top = sim_register(p, "start_line");
		long long bytes = console_bytes(p, console_log_line(line++));

		EXPECT_EQ((top + variant->font_height) % 64, sim_register(p, "start_line"));
		scrolls = format("%s %lld", scrolls, bytes);
	}
	EXPECT_STREQ(variant->scrolls, scrolls + 1);
}

TEST_HARNESS_MAIN
