// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up a text panel: its output, its first screen and its device nodes.
 */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "panel.h"

static DEFINE_IDA(node_numbers);

static void put_string(struct stnlcd_screen *screen, const char *string)
{
	while (*string)
		stnlcd_screen_put(screen, *string++);
}

static int register_node_from(struct stnlcd_text *text, unsigned int first)
{
	int ret;

	text->number = ida_alloc_min(&node_numbers, first, GFP_KERNEL);
	if (text->number < 0)
		return text->number;

	if (text->number) {
		snprintf(text->name, sizeof(text->name), "lcd%d", text->number);
		text->misc.minor = MISC_DYNAMIC_MINOR;
	} else {
		strscpy(text->name, "lcd");
		text->misc.minor = LCD_MINOR;
	}

	ret = misc_register(&text->misc);
	if (ret)
		ida_free(&node_numbers, text->number);
	return ret;
}

static void unregister_node(void *data)
{
	struct stnlcd_text *text = data;

	misc_deregister(&text->misc);
	ida_free(&node_numbers, text->number);
}

/* Return: true if the device tree has another panel, which mainline's charlcd serves. */
static bool charlcd_is_expected(struct device *dev)
{
	static const struct of_device_id charlcd_panels[] = {
		{ .compatible = "hit,hd44780" },
		{ .compatible = "modtronix,lcd2s" },
		{ }
	};
	struct device_node *node;

	for_each_matching_node(node, charlcd_panels) {
		if (node != dev_of_node(dev) && of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

static int devm_register_node(struct device *dev, struct stnlcd_text *text)
{
	int ret;

	text->misc.name = text->name;
	text->misc.fops = &stnlcd_text_fops;
	text->misc.parent = dev;

	/*
	 * charlcd needs the name "lcd" and its fixed minor, so leave both free if such a
	 * panel may probe later. One that is not in the device tree, as on a parallel
	 * port, may have registered already. misc_register() then refuses the minor with
	 * -EBUSY, before sysfs can warn about the duplicate name.
	 */
	ret = register_node_from(text, charlcd_is_expected(dev) ? 1 : 0);
	if (ret == -EBUSY)
		ret = register_node_from(text, 1);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the device node\n");

	return devm_add_action_or_reset(dev, unregister_node, text);
}

static void text_free(struct stnlcd *lcd)
{
	struct stnlcd_text *text = lcd->frontend;

	timer_shutdown_sync(&text->timer);
	mutex_destroy(&text->lock);
	kfree(text->picture);
	kfree(text->marquee);
	kfree(text->screen);
	kfree(text->output);
	kfree(text);
}

static const struct stnlcd_frontend_ops text_frontend_ops = {
	.draw = stnlcd_text_draw,
	.release = text_free,
};

/* Start a text panel, whose chip is already configured, and register its device nodes. */
int stnlcd_text_probe(struct stnlcd *lcd)
{
	struct stnlcd_ctrl *ctrl = &lcd->ctrl;
	struct device *dev = ctrl->dev;
	struct stnlcd_output *output;
	struct stnlcd_text *text;
	int ret;

	text = kzalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	text->lcd = lcd;
	mutex_init(&text->lock);
	timer_setup(&text->timer, stnlcd_text_step_due, 0);
	stnlcd_attach(lcd, &text_frontend_ops, text);

	output = ctrl->chip->graphic ? stnlcd_pixels_output(ctrl) : stnlcd_chars_output(ctrl);
	if (IS_ERR(output))
		return PTR_ERR(output);

	text->output = output;
	text->screen = stnlcd_screen_alloc(output->columns, output->rows,
					   ctrl->text.has_double_height);
	text->marquee = kcalloc(output->rows, sizeof(*text->marquee), GFP_KERNEL);
	text->picture = kmalloc(struct_size(text->picture, cells, output->columns * output->rows),
				GFP_KERNEL);
	if (!text->screen || !text->marquee || !text->picture)
		return -ENOMEM;

	text->screen->styles = output->styles;
	put_string(text->screen, "Linux-");
	put_string(text->screen, init_utsname()->release);
	text->shows_banner = true;

	ret = stnlcd_text_read_defaults(text);
	if (ret)
		return ret;

	ret = devm_stnlcd_start(lcd);
	if (ret)
		return ret;

	ret = devm_register_node(dev, text);
	if (ret)
		return ret;

	ret = devm_stnlcd_tty_register(text);
	if (ret)
		return ret;

	stnlcd_log_ready(lcd, output->columns, output->rows, text->name);

	return 0;
}
