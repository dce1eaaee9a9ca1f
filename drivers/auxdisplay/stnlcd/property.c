// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checked reading of device-tree properties.
 */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_buf.h>

#include "property.h"

#define STNLCD_LIST_LEN		128

/* Fail if the device tree has a property that cannot apply. @why completes the message. */
int stnlcd_check_absent(struct device *dev, const char *property, const char *why)
{
	if (!device_property_present(dev, property))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s: %s\n", property, why);
}

/* Do the same for a list of properties that ends in NULL. */
int stnlcd_check_all_absent(struct device *dev, const char * const *properties, const char *why)
{
	int ret = 0;

	while (*properties && !ret)
		ret = stnlcd_check_absent(dev, *properties++, why);

	return ret;
}

/*
 * Read a property that is either present or absent. One that has a value is refused,
 * because whoever writes "read-back = <0>" does not want the chip to drive the lines.
 */
int stnlcd_read_flag(struct device *dev, const char *property, bool *flag)
{
	*flag = device_property_present(dev, property);
	if (device_property_count_u8(dev, property) > 0)
		return dev_err_probe(dev, -EINVAL, "%s: must have no value; leave it out for no\n",
				     property);

	return 0;
}

static bool stnlcd_read_cell(struct device *dev, const char *name, u32 *value)
{
	return device_property_count_u32(dev, name) == 1 &&
	       !device_property_read_u32(dev, name, value);
}

static const char *stnlcd_separator(unsigned int i, unsigned int count)
{
	if (!i)
		return "";

	return i == count - 1 ? " or " : ", ";
}

/* Read a number from @min to @max, both included. */
int stnlcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	u32 cell;

	if (!device_property_present(dev, name))
		return 0;

	if (stnlcd_read_cell(dev, name, &cell) && cell >= min && cell <= max) {
		*value = cell;
		return 0;
	}

	if (min == max)
		return dev_err_probe(dev, -EINVAL, "%s: must be %u\n", name, min);

	return dev_err_probe(dev, -EINVAL, "%s: must be %u to %u\n", name, min, max);
}

/* Read a number that must be one of @values, and set @index to its place among them. */
int stnlcd_read_one_of(struct device *dev, const char *name, const u32 *values,
		       unsigned int count, unsigned int *index)
{
	DECLARE_SEQ_BUF(list, STNLCD_LIST_LEN);
	unsigned int i;
	bool valid;
	u32 cell;

	if (!device_property_present(dev, name))
		return 0;

	valid = stnlcd_read_cell(dev, name, &cell);
	for (i = 0; i < count; i++) {
		if (valid && cell == values[i]) {
			*index = i;
			return 0;
		}
		seq_buf_printf(&list, "%s%u", stnlcd_separator(i, count), values[i]);
	}

	return dev_err_probe(dev, -EINVAL, "%s: must be %s\n", name, seq_buf_str(&list));
}

/* Read a string that must be one of @choices, and set @index to its place among them. */
int stnlcd_read_choice(struct device *dev, const char *name, const char * const *choices,
		       unsigned int count, unsigned int *index)
{
	DECLARE_SEQ_BUF(list, STNLCD_LIST_LEN);
	unsigned int i;
	int ret;

	if (!device_property_present(dev, name))
		return 0;

	ret = device_property_match_property_string(dev, name, choices, count);
	if (ret >= 0) {
		*index = ret;
		return 0;
	}

	for (i = 0; i < count; i++)
		seq_buf_printf(&list, "%s\"%s\"", stnlcd_separator(i, count), choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s: must be %s\n", name, seq_buf_str(&list));
}

/**
 * stnlcd_read_span() - read which of a chip's outputs the glass is wired to
 * @dev: the device
 * @size_name: the property that says how many
 * @offset_name: the property that says which is the first
 * @min: the fewest that the chip can drive
 * @outputs: how many outputs the chip has
 * @size: set to how many are wired; by default, all of them from the offset on
 * @offset: set to the first that is wired; 0 by default
 *
 * Return: 0 or -EINVAL.
 */
int stnlcd_read_span(struct device *dev, const char *size_name, const char *offset_name,
		     u32 min, u32 outputs, u32 *size, u32 *offset)
{
	int ret;

	*size = min;
	*offset = 0;
	ret = stnlcd_read_range(dev, size_name, min, outputs, size) ?:
	      stnlcd_read_range(dev, offset_name, 0, outputs - *size, offset);

	if (!device_property_present(dev, size_name))
		*size = outputs - *offset;

	return ret;
}
