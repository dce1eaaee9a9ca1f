// SPDX-License-Identifier: GPL-2.0-only
/*
 * Binding panels, and using them as a program would.
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/kd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"
#include "sim.h"

#define PLATFORM_DEVICES "/sys/bus/platform/devices"
#define I2C_DEVICES "/sys/bus/i2c/devices"

/* In the order of binding: each may use lines of the first. */
static const char *const providers[] = { "sim", "spi", "vdd", "backlight" };

static struct panel *open_panels;
static bool all_clean = true;

static void check(struct panel *p, const char *action, int ret)
{
	if (ret)
		die("%s: cannot %s: %s", p->name, action, strerror(-ret));
}

static char *provider_name(struct panel *p, const char *provider)
{
	return format("%s-%s", p->name, provider);
}

static char *provider_file(struct panel *p, const char *provider, const char *file)
{
	return format(PLATFORM_DEVICES "/%s-%s/%s", p->name, provider, file);
}

static bool is_provided(struct panel *p, const char *provider)
{
	return file_exists(provider_file(p, provider, "driver"));
}

static void set_device(struct panel *p, const char *bus, const char *device)
{
	p->bus = bus;
	snprintf(p->device, sizeof(p->device), "%s", device);
	snprintf(p->sysfs, sizeof(p->sysfs), "/sys/bus/%s/devices/%s", bus, device);
}

void panel_find_device(struct panel *p)
{
	const char *spi = file_find(provider_file(p, "sim", "spi_master/spi*/spi*.0")) ?:
			  file_find(provider_file(p, "spi", "spi_master/spi*/spi*.0"));
	const char *i2c = file_find(provider_file(p, "sim", "i2c-*/*-0027")) ?:
			  file_find(provider_file(p, "sim", "i2c-*/i2c-*/*-0027"));

	if (spi)
		set_device(p, "spi", spi);
	else if (i2c && !file_exists(format(PLATFORM_DEVICES "/%s", p->name)))
		set_device(p, "i2c", i2c);
}

/* An expander or a mux on the simulator's I2C adapter gets the kernel's own driver. */
static void bind_i2c_helper(struct panel *p)
{
	const char *client = file_find(provider_file(p, "sim", "i2c-*/*-00*"));
	const char *name = client ? file_read(format(I2C_DEVICES "/%s/name", client)) : "";
	const char *module = !strcmp(name, "pcf8574") ? "gpio-pcf857x" :
			     !strcmp(name, "pca9546") ? "i2c-mux-pca954x" : NULL;

	if (!module)
		return;
	if (system(format("modprobe %s", module)))
		die("%s: cannot load %s, which the suite's .conf must offer", p->name, module);
	file_write("/sys/bus/i2c/drivers_probe", client);
	if (!file_exists(format(I2C_DEVICES "/%s/driver", client)))
		die("%s: the %s does not bind:\n%s", p->name, name, log_text());
}

void panel_provide(struct panel *p, const char *provider)
{
	file_write("/sys/bus/platform/drivers_probe", provider_name(p, provider));
	if (!is_provided(p, provider))
		die("%s does not bind:\n%s", provider_name(p, provider), log_text());
	bind_i2c_helper(p);
	panel_find_device(p);
}

void panel_withdraw(struct panel *p, const char *provider)
{
	file_write(provider_file(p, provider, "driver/unbind"), provider_name(p, provider));
}

static void withdraw_all(struct panel *p)
{
	for (int i = ARRAY_SIZE(providers) - 1; i >= 0; i--)
		if (is_provided(p, providers[i]))
			panel_withdraw(p, providers[i]);
}

struct panel *panel_open(const char *name)
{
	struct panel *p = calloc(1, sizeof(*p));

	if (!p)
		abort();
	snprintf(p->name, sizeof(p->name), "%s", name);
	p->driver = "stnlcd";
	set_device(p, "platform", name);
	if (!file_exists(provider_file(p, "sim", "")))
		die("the device tree has no panel '%s'", name);

	/* A test that was killed has left its panel as it was. */
	if (panel_is_bound(p))
		panel_unbind(p);
	withdraw_all(p);

	for (int i = 0; i < ARRAY_SIZE(providers); i++)
		if (file_exists(provider_file(p, providers[i], "")))
			panel_provide(p, providers[i]);
	p->text_mode = panel_has_attr(p, "of_node/text-mode");
	panel_glass(p);
	p->next = open_panels;
	open_panels = p;
	return p;
}

struct panel *panel_start(const char *name)
{
	struct panel *p = panel_open(name);

	panel_bind(p);
	panel_sync(p);
	return p;
}

void panel_close(struct panel *p)
{
	struct panel **link = &open_panels;

	while (*link != p)
		link = &(*link)->next;
	*link = p->next;

	if (is_provided(p, "sim")) {
		/* Powering down is judged too, so it gets a bus that works. */
		sim_repair(p);
		if (panel_is_bound(p))
			panel_unbind(p);
		if (sim_violations(p, NULL)) {
			note("%s has violations:\n%s", p->name,
			     file_read(sim_file(p, "violations")));
			all_clean = false;
		}
	}
	withdraw_all(p);
	free(p);
}

int panel_try_bind(struct panel *p)
{
	const char *node;
	int ret;

	ret = file_try_write(format("/sys/bus/%s/drivers/%s/bind", p->bus, p->driver), p->device);
	if (ret)
		return ret;

	node = file_find(format("%s/misc/*", p->sysfs));
	if (!node)
		node = file_find(format("%s/graphics/*", p->sysfs));
	if (node)
		snprintf(p->node, sizeof(p->node), "/dev/%s", node);
	return 0;
}

void panel_bind(struct panel *p)
{
	int ret = panel_try_bind(p);

	if (ret)
		note("%s", log_text());
	check(p, "bind", ret);
}

void panel_unbind(struct panel *p)
{
	file_write(format("%s/driver/unbind", p->sysfs), p->device);
	p->node[0] = '\0';
}

bool panel_is_bound(struct panel *p)
{
	return panel_has_attr(p, "driver");
}

bool panel_has_attr(struct panel *p, const char *attr)
{
	return file_exists(format("%s/%s", p->sysfs, attr));
}

char *panel_attr(struct panel *p, const char *attr)
{
	return file_read(format("%s/%s", p->sysfs, attr));
}

long panel_attr_long(struct panel *p, const char *attr)
{
	char *text = panel_attr(p, attr);
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end)
		die("%s: %s is '%s', not a number", p->name, attr, text);
	return value;
}

/* With the newline that echo adds, which also lets an empty value reach the driver. */
int panel_try_set(struct panel *p, const char *attr, const char *value)
{
	return file_try_write(format("%s/%s", p->sysfs, attr), format("%s\n", value));
}

void panel_set(struct panel *p, const char *attr, const char *value)
{
	check(p, format("set %s to '%s'", attr, value), panel_try_set(p, attr, value));
}

int panel_fd(struct panel *p, int flags)
{
	int fd = open(p->node, flags);

	if (fd < 0)
		die("%s: cannot open '%s': %m", p->name, p->node);
	return fd;
}

static int write_and_sync(struct panel *p, int flags, const char *data, size_t len)
{
	int fd = open(p->node, flags);
	ssize_t done = 0;
	int ret;

	if (fd < 0)
		return -errno;
	for (; len && (done = write(fd, data, len)) > 0; len -= done)
		data += done;
	if (len)
		ret = done ? -errno : -ENOSPC;
	else
		ret = fsync(fd) ? -errno : 0;
	close(fd);
	return ret;
}

int panel_try_write(struct panel *p, const void *data, size_t len)
{
	return write_and_sync(p, O_WRONLY, data, len);
}

void panel_write(struct panel *p, const void *data, size_t len)
{
	check(p, "write", panel_try_write(p, data, len));
}

void panel_print(struct panel *p, const char *text)
{
	panel_write(p, text, strlen(text));
}

int panel_try_sync(struct panel *p)
{
	return write_and_sync(p, O_RDONLY, NULL, 0);
}

void panel_sync(struct panel *p)
{
	check(p, "fsync", panel_try_sync(p));
}

bool is_hd44780(const char *name)
{
	return strstr(name, "s6a0072") == name || strstr(name, "ks0066") == name;
}

void console_show(bool show)
{
	int fd = open("/dev/tty0", O_RDWR | O_NOCTTY);

	if (fd < 0 || ioctl(fd, KDSETMODE, show ? KD_TEXT : KD_GRAPHICS))
		die("cannot set the console's mode: %m");
	close(fd);
}

/* A test that was killed may still hold /dev/lcd or /dev/fb0. */
static void unbind_leftovers(const char *bus)
{
	glob_t bound;

	if (glob(format("/sys/bus/%s/drivers/stnlcd/*/modalias", bus), 0, NULL, &bound))
		return;
	for (size_t i = 0; i < bound.gl_pathc; i++)
		file_write(format("/sys/bus/%s/drivers/stnlcd/unbind", bus),
			   basename(dirname(bound.gl_pathv[i])));
	globfree(&bound);
}

void panels_begin(void)
{
	unbind_leftovers("platform");
	unbind_leftovers("spi");
	unbind_leftovers("i2c");
	console_show(false);
	log_mark();
}

bool panels_end(void)
{
	bool clean;

	while (open_panels)
		panel_close(open_panels);
	clean = all_clean;
	all_clean = true;
	return clean;
}
