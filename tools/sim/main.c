// SPDX-License-Identifier: GPL-2.0-only
/*
 * Simulated STN LCD panels, for testing their drivers: a device for each.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

static struct dentry *sim_debugfs_root;

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdm_config cfg;
	const char *complaint;
	struct sim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	sim->model = devm_kzalloc(dev, lcdm_size(), GFP_KERNEL);
	if (!sim->model)
		return -ENOMEM;

	sim->dev = dev;
	platform_set_drvdata(pdev, sim);
	spin_lock_init(&sim->lock);
	if (device_property_read_string(dev, "label", &sim->label))
		sim->label = dev_name(dev);

	ret = sim_read_config(dev, &cfg);
	if (ret)
		return ret;

	complaint = lcdm_init(sim->model, &cfg);
	if (complaint)
		return dev_err_probe(dev, -EINVAL, "%s\n", complaint);

	ret = sim_add_gpio(sim);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the GPIO chip\n");

	if (device_property_read_bool(dev, "spi-controller")) {
		ret = sim_add_spi(sim);
		if (ret)
			return dev_err_probe(dev, ret, "cannot add the SPI controller\n");
	}

	if (device_property_present(dev, "expander-lines")) {
		ret = sim_add_i2c(sim);
		if (ret)
			return dev_err_probe(dev, ret, "cannot add the I2C adapter\n");
	}

	return sim_add_debugfs(sim, sim_debugfs_root);
}

/*
 * With report-shutdown, log how the chip was left. The panel's driver has shut down
 * before its provider, and user space is gone.
 */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);
	unsigned long flags;
	char summary[96];

	if (!device_property_read_bool(sim->dev, "report-shutdown"))
		return;

	spin_lock_irqsave(&sim->lock, flags);
	sim_catch_up(sim);
	sim_summarise(sim, summary, sizeof(summary));
	spin_unlock_irqrestore(&sim->lock, flags);

	dev_warn(sim->dev, "at shutdown: %s\n", summary);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "stnlcd,simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "stnlcd-sim",
		.of_match_table = sim_of_match,
	},
};

/* For tests of a console during an oops, since Debian's kernels have no LKDTM. */
static ssize_t sim_oops_write(struct file *filp, const char __user *buf, size_t count, loff_t *pos)
{
	int *nowhere = NULL;

	OPTIMIZER_HIDE_VAR(nowhere);

	return READ_ONCE(*nowhere);
}

static const struct file_operations sim_oops_ops = {
	.owner = THIS_MODULE,
	.write = sim_oops_write,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_root = debugfs_create_dir(sim_driver.driver.name, NULL);
	debugfs_create_file("oops", 0200, sim_debugfs_root, NULL, &sim_oops_ops);
	sim_add_overlay_file(sim_debugfs_root);

	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove(sim_debugfs_root);

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_remove_overlay();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated STN LCD panels for testing");
MODULE_LICENSE("GPL");
