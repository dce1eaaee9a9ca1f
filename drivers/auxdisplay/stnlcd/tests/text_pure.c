// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test module's own copy of the code under test, so that the driver exports nothing.
 */
#include <linux/module.h>

#include "../text/cluster.c"
#include "../text/decode.c"
#include "../text/escape.c"
#include "../text/font-accents.c"
#include "../text/font-letters.c"
#include "../text/font-symbols.c"
#include "../text/font.c"
#include "../text/look-alike.c"
#include "../text/marquee.c"
#include "../text/picture.c"
#include "../text/rom.c"
#include "../text/screen.c"
#include "../text/slots.c"
#include "../text/stream.c"
#include "../text/zero-width.c"

MODULE_DESCRIPTION("KUnit tests for stnlcd's text front end");
MODULE_LICENSE("GPL");
