# SPDX-License-Identifier: GPL-2.0-only

stnlcd-y += text/draw.o text/file.o text/probe.o text/sysfs.o

# Pure functions of memory, which the unit tests and the fuzzer build too.
stnlcd-y += text/decode.o text/escape.o text/stream.o text/screen.o text/marquee.o
stnlcd-y += text/picture.o text/slots.o text/rom.o
stnlcd-y += text/cluster.o text/zero-width.o text/look-alike.o
stnlcd-y += text/font.o text/font-accents.o text/font-letters.o text/font-symbols.o
