// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver allocates for a panel, and what that panel adds to the whole kernel.
 */
#include "../testing/selftests/stnlcd/lib/controls.h"
#include "../testing/selftests/stnlcd/lib/harness.h"
#include "table.h"

#define KIB		1024
#define FB_BYTES	(2 * 96 * 64 * 4)	/* two pages */
#define TIMEOUT_S	120
#define RECLAIM_PASSES	12

/* Long enough for what is freed after a grace period, or by a worker. */
#define RECLAIM_MS	1000

static long meminfo_bytes(const char *key)
{
	const char *line = strstr(file_read("/proc/meminfo"), format("\n%s:", key));

	if (!line)
		die("/proc/meminfo has no %s", key);
	return 1024 * strtol(strchr(line, ':') + 1, NULL, 10);
}

/* Only a cache that is being debugged knows exactly how many objects are in use. */
static double kernel_memory(void)
{
	double in_slabs = 0, in_use = 0;
	char *rest;

	if (!strstr(file_read("/proc/cmdline"), "slab_debug=F"))
		die("measuring memory needs slab_debug=F");

	/* One pass only ages an entry, and a parent goes after its children. */
	for (unsigned int i = 0; i < RECLAIM_PASSES; i++)
		file_write("/proc/sys/vm/drop_caches", "2");
	sleep_ms(RECLAIM_MS);
	file_write("/proc/sys/vm/stat_refresh", "1");

	for (rest = file_read("/proc/slabinfo"); rest;) {
		const char *line = strsep(&rest, "\n");
		long objects, size, pages, slabs;

		if (sscanf(line, "%*s %ld %*d %ld %*d %ld : %*[^:]: slabdata %*d %ld",
			   &objects, &size, &pages, &slabs) != 4)
			continue;
		in_slabs += slabs * pages * getpagesize();
		in_use += objects * size;
	}

	/* What "Slab" has beyond the caches is kmalloc() blocks too large for them. */
	return in_use + meminfo_bytes("Slab") - in_slabs + meminfo_bytes("VmallocUsed");
}

/* The median leaves out what is paid only once, such as a new worker thread. */
static double measure_growth(const char *name)
{
	struct panel *panels[RUNS];
	double growth[RUNS], before, after;

	for (unsigned int i = 0; i < RUNS; i++)
		panels[i] = panel_open(format("%s%u", name, i));

	before = kernel_memory();
	for (unsigned int i = 0; i < RUNS; i++, before = after) {
		panel_bind(panels[i]);
		if (!panel_works(panels[i], i))
			die("the glass is wrong");
		after = kernel_memory();
		growth[i] = after - before;
	}
	return median(growth);
}

/* Return: the blocks in a trace that the driver or devres asked for, and that are still there. */
static double blocks_in(char *trace)
{
	double bytes = 0;

	while (trace) {
		char *line = strsep(&trace, "\n");
		char site[128], block[32];
		long size;

		if (sscanf(line, "kmalloc: call_site=%127[^=]=%31s bytes_req=%*d bytes_alloc=%ld",
			   site, block, &size) != 3 || strstr(site, "tty"))
			continue;

		/* A block that is named again has been freed. */
		if ((strstr(site, "[stnlcd]") || strstr(site, "devm_") || strstr(site, "devres")) &&
		    !(trace && strstr(trace, block)))
			bytes += size;
	}
	return bytes;
}

static double driver_vmalloc(void)
{
	char *rest = file_read("/proc/vmallocinfo");
	double bytes = 0;

	while ((rest = strstr(rest, "[stnlcd] pages="))) {
		rest += strlen("[stnlcd] pages=");
		bytes += atol(rest) * getpagesize();
	}
	return bytes;
}

static double measure_own(const char *name)
{
	struct panel *p = panel_open(name);
	double before = driver_vmalloc();

	trace_begin("kmem:kmalloc kmem:kfree");
	panel_bind(p);
	return blocks_in(trace_end()) + driver_vmalloc() - before;
}

PANEL_FIXTURE(bench);

TEST_F_TIMEOUT(bench, memory, TIMEOUT_S)
{
	double text = measure_own("large_text9"), graphic = measure_own("large_graphic9");

	table_section("Bytes of kernel memory for each panel");
	table_row("S6A0093, 16x3: the driver's own", text, NONE, NONE, 8 * KIB);
	table_row("S6A0093: nodes and terminal add", measure_growth("large_text") - text, NONE,
		  NONE, NONE);
	table_row("KS0066, 20x4: the driver's own", measure_own("four_rows"), NONE, NONE, NONE);
	table_row("S6B0756 in text-mode: the driver's own", measure_own("drawn"), NONE, NONE, NONE);
	table_row("S6B0756: the driver's own", graphic, NONE, FB_BYTES, FB_BYTES + 16 * KIB);
	table_row("S6B0756: fbdev and nodes add", measure_growth("large_graphic") - graphic, NONE,
		  NONE, NONE);
	table_rule();
}

TEST_HARNESS_MAIN
