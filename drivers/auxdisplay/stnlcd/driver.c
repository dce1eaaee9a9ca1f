// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for small STN LCD controllers: binds a chip, a bus and a front end.
 */
#include <linux/bitfield.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "core/internal.h"
#include "graphic/panel.h"
#include "text/panel.h"

static const struct of_device_id stnlcd_of_ids[] = {
	{ .compatible = "samsung,ks0066", .data = &stnlcd_ks0066 },
	{ .compatible = "samsung,s6a0072", .data = &stnlcd_s6a0072 },
	{ .compatible = "samsung,s6a0090", .data = &stnlcd_s6a0090 },
	{ .compatible = "samsung,s6a0093", .data = &stnlcd_s6a0093 },
	{ .compatible = "samsung,s6b0756", .data = &stnlcd_s6b0756 },
	{ .compatible = "sii,s4544a", .data = &stnlcd_s4544a },
	{ .compatible = "sitronix,st7565r", .data = &stnlcd_st7565r },
	{ }
};
MODULE_DEVICE_TABLE(of, stnlcd_of_ids);

/*
 * An SPI device asks for its module by these names, not by its compatible. A
 * chip without SPI is here too, so that such a node gets its error message.
 */
static const struct spi_device_id stnlcd_spi_ids[] = {
	{ "ks0066" },
	{ "s6a0072" },
	{ "s6a0090" },
	{ "s6a0093" },
	{ "s6b0756" },
	{ "s4544a" },
	{ "st7565r" },
	{ }
};
MODULE_DEVICE_TABLE(spi, stnlcd_spi_ids);

static const struct attribute_group *stnlcd_groups[] = {
	&stnlcd_settings_group,
	&stnlcd_calibration_group,
	&stnlcd_text_group,
	IS_ENABLED(CONFIG_STNLCD_GRAPHIC) ? &stnlcd_graphic_group : NULL,
	NULL
};

static struct stnlcd *stnlcd_match(struct device *dev)
{
	const struct stnlcd_chip *chip = device_get_match_data(dev);

	if (!chip)
		return ERR_PTR(-ENODEV);

	return devm_stnlcd_alloc(dev, chip);
}

static int stnlcd_probe(struct stnlcd *lcd, struct stnlcd_bus *bus)
{
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	ret = stnlcd_configure(lcd, bus);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_STNLCD_GRAPHIC) && !lcd->shows_text)
		return stnlcd_graphic_probe(lcd);

	return stnlcd_text_probe(lcd);
}

static int stnlcd_platform_probe(struct platform_device *pdev)
{
	struct stnlcd *lcd = stnlcd_match(&pdev->dev);

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	return stnlcd_probe(lcd, devm_stnlcd_gpio_bus(&pdev->dev, &lcd->ctrl.chip->wiring));
}

static void stnlcd_platform_shutdown(struct platform_device *pdev)
{
	stnlcd_shutdown(&pdev->dev);
}

static struct platform_driver stnlcd_platform_driver = {
	.driver = {
		.name = "stnlcd",
		.of_match_table = stnlcd_of_ids,
		.dev_groups = stnlcd_groups,
		.pm = pm_sleep_ptr(&stnlcd_pm_ops),
	},
	.probe = stnlcd_platform_probe,
	.shutdown = stnlcd_platform_shutdown,
};

static int stnlcd_spi_probe(struct spi_device *spi)
{
	struct stnlcd *lcd = stnlcd_match(&spi->dev);
	int vdd_uv;

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	vdd_uv = lcd->vdd ? regulator_get_voltage(lcd->vdd) : 0;

	return stnlcd_probe(lcd, devm_stnlcd_spi_bus(spi, &lcd->ctrl.chip->wiring, vdd_uv));
}

static void stnlcd_spi_shutdown(struct spi_device *spi)
{
	stnlcd_shutdown(&spi->dev);
}

static struct spi_driver stnlcd_spi_driver = {
	.driver = {
		.name = "stnlcd",
		.of_match_table = stnlcd_of_ids,
		.dev_groups = stnlcd_groups,
		.pm = pm_sleep_ptr(&stnlcd_pm_ops),
	},
	.id_table = stnlcd_spi_ids,
	.probe = stnlcd_spi_probe,
	.shutdown = stnlcd_spi_shutdown,
};

/* Without I2C, the kernel does not even declare the functions of its core. */
#if IS_ENABLED(CONFIG_I2C)

/* A backpack that has no device tree gets its size from its name, as in "ks0066-20x4". */
#define STNLCD_ID_COLUMNS	GENMASK(15, 8)
#define STNLCD_ID_ROWS		GENMASK(7, 0)
#define STNLCD_BACKPACK(columns, rows) { \
	.name = "ks0066-" #columns "x" #rows, \
	.driver_data = FIELD_PREP_CONST(STNLCD_ID_COLUMNS, columns) | \
		       FIELD_PREP_CONST(STNLCD_ID_ROWS, rows), \
}

static const struct i2c_device_id stnlcd_i2c_ids[] = {
	{ .name = "ks0066" },
	STNLCD_BACKPACK(8, 1),
	STNLCD_BACKPACK(8, 2),
	STNLCD_BACKPACK(12, 2),
	STNLCD_BACKPACK(16, 1),
	STNLCD_BACKPACK(16, 2),
	STNLCD_BACKPACK(16, 4),
	STNLCD_BACKPACK(20, 2),
	STNLCD_BACKPACK(20, 4),
	STNLCD_BACKPACK(24, 2),
	STNLCD_BACKPACK(40, 2),
	{ }
};
MODULE_DEVICE_TABLE(i2c, stnlcd_i2c_ids);

static int stnlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_client_get_device_id(client);
	const struct stnlcd_chip *chip = device_get_match_data(&client->dev);
	struct stnlcd *lcd;

	/* The I2C core also matches a name from new_device against the compatibles. */
	if (!chip && !id)
		return dev_err_probe(&client->dev, -ENODEV,
				     "the name must be ks0066, or have a size as in ks0066-20x4\n");

	chip = chip ?: &stnlcd_ks0066;
	lcd = devm_stnlcd_alloc(&client->dev, chip);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	if (id) {
		lcd->ctrl.glass.width = FIELD_GET(STNLCD_ID_COLUMNS, id->driver_data);
		lcd->ctrl.glass.height = FIELD_GET(STNLCD_ID_ROWS, id->driver_data);
	}

	return stnlcd_probe(lcd, devm_stnlcd_i2c_bus(client, &chip->wiring, chip->power_on_us));
}

static void stnlcd_i2c_shutdown(struct i2c_client *client)
{
	stnlcd_shutdown(&client->dev);
}

static struct i2c_driver stnlcd_i2c_driver = {
	.driver = {
		.name = "stnlcd",
		.of_match_table = stnlcd_of_ids,
		.dev_groups = stnlcd_groups,
		.pm = pm_sleep_ptr(&stnlcd_pm_ops),
	},
	.id_table = stnlcd_i2c_ids,
	.probe = stnlcd_i2c_probe,
	.shutdown = stnlcd_i2c_shutdown,
};

static int stnlcd_i2c_register(void)
{
	return i2c_add_driver(&stnlcd_i2c_driver);
}

static void stnlcd_i2c_unregister(void)
{
	i2c_del_driver(&stnlcd_i2c_driver);
}

#else

static int stnlcd_i2c_register(void) { return 0; }
static void stnlcd_i2c_unregister(void) { }

#endif /* CONFIG_I2C */

static int __init stnlcd_init(void)
{
	int ret;

	stnlcd_workqueue = alloc_workqueue("stnlcd", WQ_UNBOUND, 0);
	if (!stnlcd_workqueue)
		return -ENOMEM;

	stnlcd_debugfs_init();

	ret = stnlcd_tty_init();
	if (ret)
		goto err_core;

	ret = platform_driver_register(&stnlcd_platform_driver);
	if (ret)
		goto err_tty;

	if (IS_ENABLED(CONFIG_SPI_MASTER)) {
		ret = spi_register_driver(&stnlcd_spi_driver);
		if (ret)
			goto err_platform;
	}

	ret = stnlcd_i2c_register();
	if (ret)
		goto err_spi;

	return 0;

err_spi:
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&stnlcd_spi_driver);
err_platform:
	platform_driver_unregister(&stnlcd_platform_driver);
err_tty:
	stnlcd_tty_exit();
err_core:
	stnlcd_debugfs_exit();
	destroy_workqueue(stnlcd_workqueue);
	return ret;
}
module_init(stnlcd_init);

static void __exit stnlcd_exit(void)
{
	stnlcd_i2c_unregister();
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&stnlcd_spi_driver);
	platform_driver_unregister(&stnlcd_platform_driver);
	stnlcd_tty_exit();
	stnlcd_debugfs_exit();
	destroy_workqueue(stnlcd_workqueue);
}
module_exit(stnlcd_exit);

MODULE_DESCRIPTION("Small STN LCD controllers by Samsung, Seiko and Sitronix");
MODULE_VERSION("1.2");
MODULE_LICENSE("GPL");
