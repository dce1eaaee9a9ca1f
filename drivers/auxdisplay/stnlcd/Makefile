# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_STNLCD) += stnlcd.o

stnlcd-y := driver.o property.o

stnlcd-y += $(addprefix bus/, bus.o gpio.o gpio-probe.o line.o)
stnlcd-$(CONFIG_SPI_MASTER) += bus/spi.o bus/spi-probe.o
stnlcd-$(CONFIG_I2C) += bus/i2c.o bus/i2c-probe.o

stnlcd-y += $(addprefix chips/, hd44780.o paged.o s6a009x.o supply.o)
stnlcd-y += $(addprefix chips/, s4544a.o s6a0072.o s6a0090.o s6a0093.o)
stnlcd-y += $(addprefix chips/, s6b0756.o s6b0756-probe.o ks0066.o st7565r.o)

stnlcd-y += $(addprefix core/, backlight.o binding.o calibration.o device.o flush.o inspect.o)
stnlcd-y += $(addprefix core/, plan.o power.o ram.o schedule.o settings.o sysfs.o)
stnlcd-$(CONFIG_STNLCD_LEDS) += core/leds.o

stnlcd-y += $(addprefix dots/, dots.o scroll.o)

stnlcd-$(CONFIG_STNLCD_GRAPHIC) += $(addprefix graphic/, canvas.o console.o draw.o fbdev.o)
stnlcd-$(CONFIG_STNLCD_GRAPHIC) += $(addprefix graphic/, mmap.o probe.o sysfs.o)
stnlcd-$(CONFIG_STNLCD_FB_FSYNC) += graphic/fsync.o

stnlcd-y += $(addprefix text/, draw.o file.o probe.o sysfs.o)
stnlcd-y += $(addprefix text/input/, charlcd.o cluster.o decode.o ecma.o escape.o mark.o)
stnlcd-y += $(addprefix text/input/, stream.o zero-width.o)
stnlcd-$(CONFIG_STNLCD_TTY) += text/tty.o text/input/terminal.o text/input/wide.o
stnlcd-y += $(addprefix text/screen/, marquee.o picture.o screen.o)
stnlcd-y += $(addprefix text/font/, accents.o composites.o font.o kana.o letters.o)
stnlcd-y += $(addprefix text/font/, look-alike.o symbols.o tiles.o)
stnlcd-y += $(addprefix text/output/, chars.o pixels.o rom.o slots.o)

obj-$(CONFIG_STNLCD_KUNIT_TEST) += stnlcd-test.o
stnlcd-test-y := $(addprefix tests/, sources.o core_plan.o dots.o graphic_canvas.o)
stnlcd-test-y += $(addprefix tests/, text_input.o text_output.o)

# define_trace.h includes trace.h again, by the search path.
CFLAGS_bus/bus.o := -I$(src)/bus
