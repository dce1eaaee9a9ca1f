# SPDX-License-Identifier: GPL-2.0-only
#
# Stands in for the driver's Kconfig outside the kernel tree. The optional parts
# follow what the kernel has, and any option can be set on the command line:
#
#	make CONFIG_STNLCD_OTP_WRITE=y

stnlcd-has = $(filter y m,$(CONFIG_$(1)))

CONFIG_STNLCD := m
CONFIG_STNLCD_TTY := $(if $(call stnlcd-has,TTY),y)
CONFIG_STNLCD_GRAPHIC := $(if $(and $(call stnlcd-has,FB_DEVICE),$(call stnlcd-has,FB_SYSMEM_FOPS)),y)
CONFIG_STNLCD_FB_FSYNC := $(if $(and $(CONFIG_STNLCD_GRAPHIC),$(call stnlcd-has,FB_DEFERRED_IO)),y)
CONFIG_STNLCD_LEDS := $(if $(call stnlcd-has,LEDS_CLASS),y)

export CONFIG_STNLCD CONFIG_STNLCD_TTY CONFIG_STNLCD_GRAPHIC CONFIG_STNLCD_FB_FSYNC
export CONFIG_STNLCD_LEDS

subdir-ccflags-$(CONFIG_STNLCD_TTY) += -DCONFIG_STNLCD_TTY=1
subdir-ccflags-$(CONFIG_STNLCD_GRAPHIC) += -DCONFIG_STNLCD_GRAPHIC=1
subdir-ccflags-$(CONFIG_STNLCD_FB_FSYNC) += -DCONFIG_STNLCD_FB_FSYNC=1
subdir-ccflags-$(CONFIG_STNLCD_LEDS) += -DCONFIG_STNLCD_LEDS=1
subdir-ccflags-$(CONFIG_STNLCD_OTP_WRITE) += -DCONFIG_STNLCD_OTP_WRITE=1

obj-m += drivers/auxdisplay/stnlcd/
