/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel that the suite's tree made with PANEL(): the driver's side of it.
 */
#ifndef LIB_PANEL_H
#define LIB_PANEL_H

#include "../../../../sim/model/model.h"
#include "util.h"

/**
 * struct panel - an open panel; the library frees it when the test ends
 * @name: as given to PANEL()
 * @driver: the driver to bind: "stnlcd", unless the test changes it
 * @bus: "platform", "spi" or "i2c"
 * @device: the bus device's name, such as "spi3.0"
 * @sysfs: its directory
 * @node: "/dev/lcd1" or "/dev/fb0", say, while the driver is bound
 * @text_mode: it is a graphic panel that shows text
 * @glass: what panel_glass() last saw; the sizes are valid from the start
 * @next: the panel that was opened before this one
 */
struct panel {
	char name[64];
	const char *driver;
	const char *bus;
	char device[64];
	char sysfs[128];
	char node[32];
	bool text_mode;
	struct lcdm_glass glass;
	struct panel *next;
};

/* Bind the panel's providers, which gives a fresh chip, but not the driver. */
struct panel *panel_open(const char *name);

/* Open, bind, and wait until the glass is lit. */
struct panel *panel_start(const char *name);

/* Unbind the driver and the providers. Any violation so far fails the test. */
void panel_close(struct panel *p);

int panel_try_bind(struct panel *p);
void panel_bind(struct panel *p);
void panel_unbind(struct panel *p);
bool panel_is_bound(struct panel *p);

/* Bind or unbind one provider: "sim", "spi" (for spi-gpio), "vdd" or "backlight". */
void panel_provide(struct panel *p, const char *provider);
void panel_withdraw(struct panel *p, const char *provider);

/* Look for a new SPI or I2C device, which is named after its controller's dynamic number. */
void panel_find_device(struct panel *p);

/* The attributes of the bus device. */
bool panel_has_attr(struct panel *p, const char *attr);
char *panel_attr(struct panel *p, const char *attr);
long panel_attr_long(struct panel *p, const char *attr);
int panel_try_set(struct panel *p, const char *attr, const char *value);
void panel_set(struct panel *p, const char *attr, const char *value);

/* Return: a descriptor of the panel's node, opened with @flags. */
int panel_fd(struct panel *p, int flags);

/* Open the node, write, fsync and close. */
int panel_try_write(struct panel *p, const void *data, size_t len);
void panel_write(struct panel *p, const void *data, size_t len);
void panel_print(struct panel *p, const char *text);

/* Wait for the glass with fsync, on a descriptor that is not open for writing. */
int panel_try_sync(struct panel *p);
void panel_sync(struct panel *p);

/* Return: whether a name starts with that of a chip with the HD44780's instructions. */
bool is_hd44780(const char *name);

/* Let fbcon draw, or stop it. A test starts with it stopped. */
void console_show(bool show);

/* For a fixture. panels_end() closes every panel, and tells whether all were clean. */
void panels_begin(void);
bool panels_end(void);

#endif
