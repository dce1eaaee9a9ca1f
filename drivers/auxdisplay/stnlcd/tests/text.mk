# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_STNLCD_KUNIT_TEST) += stnlcd-text-test.o
stnlcd-text-test-y := tests/text_pure.o tests/text_input.o tests/text_output.o
