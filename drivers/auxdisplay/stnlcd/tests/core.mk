# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_STNLCD_KUNIT_TEST) += stnlcd-core-test.o
stnlcd-core-test-y := tests/core_plan.o
