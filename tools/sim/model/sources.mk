# SPDX-License-Identifier: GPL-2.0-only
# The models' objects, for the kernel module and for the host library.
LCDM_OBJS := config.o model.o names.o pins.o parallel.o serial.o supply.o disturb.o \
	otp.o text.o font.o graphic.o s6a0072.o s6a0090.o s6a0093.o s6b0756.o s4544a.o
