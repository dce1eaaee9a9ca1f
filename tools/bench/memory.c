// SPDX-License-Identifier: GPL-2.0-only
/*
 * What binding and using a panel adds to the memory of the whole kernel.
 */
#include "../testing/selftests/stnlcd/lib/fb.h"
#include "../testing/selftests/stnlcd/lib/harness.h"
#include "table.h"

#define KIB		1024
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

/**
 * struct memory - bytes that the kernel is using
 * @allocated: kmalloc() blocks at their rounded sizes, and vmalloc() pages
 * @others: the objects of every other slab cache
 */
struct memory {
	double allocated;
	double others;
};

/* Only a cache that is being debugged knows exactly how many objects are in use. */
static struct memory kernel_memory(void)
{
	double in_slabs = 0, in_kmalloc = 0, in_others = 0, in_pages;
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
		if (strstr(line, "kmalloc-"))
			in_kmalloc += objects * size;
		else
			in_others += objects * size;
	}

	/* What "Slab" has beyond the caches is kmalloc() blocks too large for them. */
	in_pages = meminfo_bytes("Slab") - in_slabs + meminfo_bytes("VmallocUsed");
	return (struct memory){ in_kmalloc + in_pages, in_others };
}

/*
 * The median leaves out what is paid only once, such as a new worker thread.
 * A few cached inodes come and go by turns, and a mean evens those out.
 */
static struct memory measure_memory(const char *name)
{
	double allocated[RUNS], others = 0;
	struct panel *panels[RUNS];
	struct memory before, after;

	for (unsigned int i = 0; i < RUNS; i++)
		panels[i] = panel_open(format("%s%u", name, i));

	before = kernel_memory();
	for (unsigned int i = 0; i < RUNS; i++, before = after) {
		panel_bind(panels[i]);
		if (!panel_works(panels[i], i))
			die("the glass is wrong");
		after = kernel_memory();
		allocated[i] = after.allocated - before.allocated;
		others += (after.others - before.others) / RUNS;
	}
	return (struct memory){ median(allocated), others };
}

static void table_memory(const char *panel, struct memory memory, double limit, double most)
{
	table_row(format("%s: kmalloc and vmalloc", panel), memory.allocated, NONE, limit, most);
	table_row(format("%s: with sysfs and /dev nodes", panel), memory.allocated + memory.others,
		  NONE, limit, most);
}

PANEL_FIXTURE(bench);

TEST_F_TIMEOUT(bench, memory, TIMEOUT_S)
{
	struct memory text = measure_memory("large_text");
	struct memory graphic = measure_memory("large_graphic");

	table_section("Bytes of kernel memory for each panel");
	table_memory("S6A0093", text, NONE, 8 * KIB);
	table_memory("S6B0756", graphic, FB_MAX_BYTES, FB_MAX_BYTES + 16 * KIB);
	table_rule();
}

TEST_HARNESS_MAIN
