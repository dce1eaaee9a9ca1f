// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's node comes and goes with a device-tree overlay.
 */
#include "lib/removal.h"

#define OVERLAY "/sys/kernel/debug/stnlcd-sim/overlay"

static void bring(struct panel *p)
{
	char blob[4096];
	size_t len = file_read_bytes(format("/overlays/%s.dtbo", p->name), blob, sizeof(blob));
	int fd;

	/* An earlier test leaves its overlay, which this one replaces. */
	file_write(OVERLAY, "none");
	fd = open(OVERLAY, O_WRONLY);
	if (fd < 0 || write(fd, blob, len) != len) {
		note("cannot apply the overlay: %m");
		die("%s", log_text());
	}
	close(fd);

	panel_find_device(p);
	panel_bind(p);
}

static void take_away(struct panel *p)
{
	file_write(OVERLAY, "none");
	if (file_exists(p->sysfs))
		die("%s is still there", p->device);
}

TEST_HARNESS_MAIN
