// SPDX-License-Identifier: GPL-2.0-only
/*
 * The output for text chips, which converts a picture to character codes and glyphs.
 */
#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "../../property.h"
#include "output.h"
#include "slots.h"

#define ROM_PROPERTY	"character-rom"
#define MAP_PROPERTY	"character-map"
#define MAP_MAX_RANGES	64
#define MAP_RANGE_CELLS	(sizeof(struct stnlcd_rom_range) / sizeof(u32))

static_assert(sizeof(u64) == STNLCD_GLYPH_ROWS);

/**
 * struct stnlcd_chars - the output state for a text chip
 * @output: the common part
 * @slots: the glyph slots
 * @drawn: at least one frame has been drawn
 * @codes: a buffer for the chip code of each cell
 * @ranges: the device tree's character map, if any; the buffer for @codes follows it
 */
struct stnlcd_chars {
	struct stnlcd_output output;
	struct stnlcd_slots slots;
	bool drawn;
	u8 *codes;
	struct stnlcd_rom_range ranges[];
};

/* A double-height row is assumed to hide the next line of RAM, so later rows skip it. */
static u16 cell_address(const struct stnlcd_ctrl *ctrl, const struct stnlcd_picture *picture,
			unsigned int start_line, int x, int y)
{
	bool skip = picture->double_height_row != STNLCD_NO_ROW && y > picture->double_height_row;
	const struct stnlcd_text_layout *layout = &ctrl->text;
	unsigned int column = ctrl->glass.first_column + x;
	unsigned int line = start_line + y + skip + column / layout->columns;

	return layout->line_address[line % layout->lines] + column % layout->columns;
}

/* Return: the start line that changes the fewest bytes of the previous frame. */
static u8 cheapest_start_line(const struct stnlcd_ctrl *ctrl, const struct stnlcd_frame *frame,
			      const struct stnlcd_picture *picture, const u8 *codes)
{
	unsigned int least = UINT_MAX;
	u8 best = 0;

	for (unsigned int i = 0; i < ctrl->text.lines; i++) {
		unsigned int start_line = (frame->view.start_line + i) % ctrl->text.lines;
		unsigned int cost = start_line != frame->view.start_line;

		for (int y = 0; y < picture->rows; y++)
			for (int x = 0; x < picture->columns; x++)
				cost += frame->ram[cell_address(ctrl, picture, start_line, x, y)] !=
					codes[y * picture->columns + x];
		if (cost < least) {
			least = cost;
			best = start_line;
		}
	}
	return best;
}

static void blank_ram(const struct stnlcd_text_layout *layout, u8 *ram)
{
	for (unsigned int line = 0; line < layout->lines; line++)
		memset(ram + layout->line_address[line], layout->space, layout->columns);
}

static void set_view(struct stnlcd_view *view, const struct stnlcd_ctrl *ctrl,
		     const struct stnlcd_picture *picture)
{
	view->visible = picture->visible;
	view->cursor = picture->underline;
	view->blink = picture->blink;
	view->cursor_address = cell_address(ctrl, picture, view->start_line, picture->cursor_x,
					    picture->cursor_y);

	if (picture->double_height_row == STNLCD_NO_ROW)
		view->double_height = STNLCD_DOUBLE_HEIGHT_NONE;
	else if (picture->double_height_row)
		view->double_height = STNLCD_DOUBLE_HEIGHT_BOTTOM;
	else
		view->double_height = STNLCD_DOUBLE_HEIGHT_TOP;
}

static void draw_chars(struct stnlcd_output *output, const struct stnlcd_ctrl *ctrl,
		       const struct stnlcd_picture *picture, struct stnlcd_frame *frame)
{
	struct stnlcd_chars *chars = container_of(output, struct stnlcd_chars, output);
	const struct stnlcd_text_layout *layout = &ctrl->text;
	unsigned long usable = frame->free_slots;
	u8 *codes = chars->codes;
	unsigned int slot;

	stnlcd_assign_codes(&chars->slots, usable, &output->rom, picture, codes);

	/* Blank the hidden lines only once, as doing so after each scroll costs bus traffic. */
	if (!chars->drawn)
		blank_ram(layout, frame->ram);
	chars->drawn = true;

	if (picture->scrolls && layout->has_line_shift)
		frame->view.start_line = cheapest_start_line(ctrl, frame, picture, codes);
	set_view(&frame->view, ctrl, picture);

	for (int y = 0; y < picture->rows; y++)
		for (int x = 0; x < picture->columns; x++)
			frame->ram[cell_address(ctrl, picture, frame->view.start_line, x, y)] =
				codes[y * picture->columns + x];

	/* The chip might not skip the next line after all, so put the second row there too. */
	if (picture->double_height_row == 0 && picture->rows > 1)
		memcpy(frame->ram + cell_address(ctrl, picture, frame->view.start_line + 1, 0, 0),
		       codes + picture->columns, picture->columns);

	for_each_set_bit(slot, &usable, STNLCD_MAX_SLOTS)
		put_unaligned_le64(chars->slots.dots[slot],
				   frame->ram + layout->cgram_address + slot * STNLCD_GLYPH_ROWS);
}

static int read_ranges(struct stnlcd_chars *chars, const struct stnlcd_ctrl *ctrl,
		       unsigned int count)
{
	u8 first_code = ctrl->text.first_rom_code;
	struct stnlcd_rom *rom = &chars->output.rom;
	struct device *dev = ctrl->dev;
	int ret;

	ret = stnlcd_check_absent(dev, ROM_PROPERTY, "must be absent with " MAP_PROPERTY);
	if (ret)
		return ret;

	ret = device_property_read_u32_array(dev, MAP_PROPERTY, (u32 *)chars->ranges,
					     count * MAP_RANGE_CELLS);
	if (ret)
		return dev_err_probe(dev, ret, "%s: cannot be read\n", MAP_PROPERTY);

	for (unsigned int i = 0; i < count; i++)
		if (!stnlcd_rom_range_valid(&chars->ranges[i], first_code))
			return dev_err_probe(dev, -EINVAL,
					     "%s: range %u must map one or more characters from 0x20 up to codes 0x%02x-0xff\n",
					     MAP_PROPERTY, i + 1, first_code);

	*rom = (struct stnlcd_rom){ .ranges = chars->ranges, .nr_ranges = count };
	if (stnlcd_rom_code(rom, ' ') == STNLCD_NOT_IN_ROM ||
	    stnlcd_rom_code(rom, '?') == STNLCD_NOT_IN_ROM)
		return dev_err_probe(dev, -EINVAL,
				     "%s: must include the space (0x20) and the question mark (0x3f)\n",
				     MAP_PROPERTY);
	return 0;
}

static int read_named_rom(struct device *dev, struct stnlcd_rom *rom)
{
	static const struct stnlcd_rom *const roms[] = { &stnlcd_a00_rom, &stnlcd_a02_rom };
	static const char * const names[] = { "a00", "a02" };
	unsigned int index = ARRAY_SIZE(names);
	int ret;

	ret = stnlcd_read_choice(dev, ROM_PROPERTY, names, ARRAY_SIZE(names), &index);
	*rom = index < ARRAY_SIZE(names) ? *roms[index] : stnlcd_ascii_rom;
	return ret;
}

/* Return: a new output, or an ERR_PTR(). This also sets @ctrl's code for a space. */
struct stnlcd_output *stnlcd_chars_output(struct stnlcd_ctrl *ctrl)
{
	int cells = max(device_property_count_u32(ctrl->dev, MAP_PROPERTY), 0);
	unsigned int count = cells / MAP_RANGE_CELLS;
	struct stnlcd_chars *chars;
	int ret;

	if (device_property_present(ctrl->dev, MAP_PROPERTY) &&
	    (!count || cells % MAP_RANGE_CELLS || count > MAP_MAX_RANGES))
		return dev_err_ptr_probe(ctrl->dev, -EINVAL,
					 "%s: must be 1 to %d ranges of <character code count>\n",
					 MAP_PROPERTY, MAP_MAX_RANGES);

	chars = kzalloc(struct_size(chars, ranges, count) + ctrl->glass.width * ctrl->glass.height,
			GFP_KERNEL);
	if (!chars)
		return ERR_PTR(-ENOMEM);

	chars->codes = (u8 *)&chars->ranges[count];
	chars->output = (struct stnlcd_output) {
		.draw = draw_chars,
		.columns = ctrl->glass.width,
		.rows = ctrl->glass.height,
		.slots = ctrl->text.slots,
		.hardware_blink = true,
	};

	if (count)
		ret = read_ranges(chars, ctrl, count);
	else
		ret = read_named_rom(ctrl->dev, &chars->output.rom);
	if (ret) {
		kfree(chars);
		return ERR_PTR(ret);
	}

	ctrl->text.space = stnlcd_rom_code(&chars->output.rom, ' ');
	return &chars->output;
}
