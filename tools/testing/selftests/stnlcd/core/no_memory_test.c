// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each allocation fails in turn. The scan at the end of the boot finds what leaks.
 */
#include "lib/harness.h"
#include "lib/stress.h"

#define TEST_SECONDS 2400

PANEL_FIXTURE(no_memory);
NAMED_VARIANT(no_memory, text);
NAMED_VARIANT(no_memory, graphic);

static int fail_nth;

static void allow_failures(void)
{
	static const char *const limits[] = {
		"failslab/ignore-gfp-wait", "failslab/verbose", "fail_usercopy/verbose",
		"fail_page_alloc/ignore-gfp-wait", "fail_page_alloc/min-order",
		"fail_page_alloc/verbose",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(limits); i++)
		file_write(format("/sys/kernel/debug/%s", limits[i]), "0");

	fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	if (fail_nth < 0)
		die("cannot open fail-nth: %m");
}

static void fail_allocation(unsigned int nth)
{
	char text[16];
	int len = sprintf(text, "%u", nth);

	if (write(fail_nth, text, len) != len)
		die("cannot write fail-nth: %m");
}

/* Return: whether the failure came. Copies from and to user space count too, even these. */
static bool allocation_failed(void)
{
	char left[16] = "";
	bool failed = pread(fail_nth, left, sizeof(left) - 1, 0) > 0 && !atoi(left);

	while (write(fail_nth, "0", 1) != 1)
		;
	return failed;
}

/* The kernel does without some allocations, such as a uevent's, and the probe then succeeds. */
TEST_F_TIMEOUT(no_memory, anywhere_in_a_probe_leaves_the_panel_down_or_working, TEST_SECONDS)
{
	struct panel *p = self->panel;
	int bind = open(format("/sys/bus/%s/drivers/stnlcd/bind", p->bus), O_WRONLY);
	unsigned int nth = 0, refusals = 0;
	bool failed;

	allow_failures();
	do {
		ssize_t ret;

		fail_allocation(++nth);
		ret = write(bind, p->device, strlen(p->device));
		failed = allocation_failed();

		if (ret < 0) {
			refusals++;
			EXPECT_FALSE(panel_is_bound(p));
		} else {
			panel_has_first_node(p);
			EXPECT_TRUE(panel_works(p, nth));
			panel_unbind(p);
		}
		EXPECT_TRUE(panel_is_down(p));
		EXPECT_EQ(0, sim_violations(p, NULL));
		EXPECT_STREQ("0", file_read("/sys/module/stnlcd/refcnt"));
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("at allocation %u", nth);
	} while (failed);

	TH_LOG("%u of %u failures refuse the probe", refusals, nth - 1);
	EXPECT_LT(10, refusals);
	panel_bind(p);
	panel_has_first_node(p);
	EXPECT_TRUE(panel_works(p, 1));
}

TEST_F_TIMEOUT(no_memory, anywhere_in_a_write_leaves_the_panel_working, TEST_SECONDS)
{
	struct panel *p = self->panel;
	unsigned int nth = 0, refusals = 0;
	bool failed;

	panel_bind(p);
	allow_failures();
	do {
		fail_allocation(++nth);
		refusals += !!panel_try_write(p, "text", 4);
		failed = allocation_failed();
		ASSERT_TRUE(panel_works(p, nth))
			TH_LOG("at allocation %u", nth);
	} while (failed);

	EXPECT_LT(2, refusals);
}

TEST_HARNESS_MAIN
