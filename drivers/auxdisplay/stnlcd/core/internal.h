/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core, as its own files and driver.c see it. Each file uses only those
 * that are listed after it.
 */
#ifndef STNLCD_INTERNAL_H
#define STNLCD_INTERNAL_H

#include <linux/pm.h>

#include "core.h"

struct seq_file;

#define STNLCD_MAX_REFRESH_MS	(24 * 60 * 60 * MSEC_PER_SEC)

/* sysfs.c and calibration.c */
extern const struct attribute_group stnlcd_settings_group;
extern const struct attribute_group stnlcd_calibration_group;

/* device.c */
struct stnlcd *devm_stnlcd_alloc(struct device *dev, const struct stnlcd_chip *chip);
int stnlcd_configure(struct stnlcd *lcd, struct stnlcd_bus *bus);
void stnlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops stnlcd_pm_ops;

/* binding.c */
int stnlcd_read_properties(struct stnlcd *lcd);

/* leds.c */
#if IS_ENABLED(CONFIG_STNLCD_LEDS)
int devm_stnlcd_leds_register(struct stnlcd *lcd);
#else
static inline int devm_stnlcd_leds_register(struct stnlcd *lcd)
{
	return 0;
}
#endif

/* inspect.c */
int stnlcd_read_status(struct stnlcd *lcd);
void stnlcd_debugfs_init(void);
void stnlcd_debugfs_exit(void);
int devm_stnlcd_debugfs_add(struct stnlcd *lcd);

/* settings.c */
void stnlcd_init_settings(struct stnlcd *lcd);
struct stnlcd_settings stnlcd_get_settings(struct stnlcd *lcd);
void stnlcd_set_refresh(struct stnlcd *lcd, unsigned int ms);

/* schedule.c */
extern struct workqueue_struct *stnlcd_workqueue;
void stnlcd_init_schedule(struct stnlcd *lcd);
void stnlcd_retry_on_error(struct stnlcd *lcd, int error);

/* flush.c; all of these need &stnlcd.io_lock */
int stnlcd_flush(struct stnlcd *lcd);
int stnlcd_commit(struct stnlcd *lcd);

/* power.c; these need it too */
int stnlcd_power_prepare(struct stnlcd *lcd, enum stnlcd_resend resend);
void stnlcd_power_sleep(struct stnlcd *lcd);
void stnlcd_power_force_sleep(struct stnlcd *lcd);
void stnlcd_power_start(struct stnlcd *lcd, const struct stnlcd_contrast *contrast);
void stnlcd_power_lower_lines(struct stnlcd *lcd);
void stnlcd_power_down(struct stnlcd *lcd);

/* ram.c; these need it too */
void stnlcd_ram_update(struct stnlcd *lcd);
bool stnlcd_ram_reads_back(struct stnlcd *lcd);
unsigned int stnlcd_ram_verify(struct stnlcd *lcd, struct seq_file *report);

/* backlight.c */
int devm_stnlcd_backlight_get(struct stnlcd *lcd);
int stnlcd_backlight_apply(struct stnlcd *lcd, bool lit);

#endif /* STNLCD_INTERNAL_H */
