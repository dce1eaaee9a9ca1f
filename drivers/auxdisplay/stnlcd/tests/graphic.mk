# SPDX-License-Identifier: GPL-2.0-only

ifdef CONFIG_STNLCD_GRAPHIC
obj-$(CONFIG_STNLCD_KUNIT_TEST) += stnlcd-graphic-test.o
stnlcd-graphic-test-y := tests/graphic_canvas.o tests/graphic_dots.o
endif
