# SPDX-License-Identifier: GPL-2.0-only
#
# The font against Python's copy of the Unicode database, on the host.

UNICODE_DIR := tools/testing/text-font
UNICODE_OUT := $(BUILD)/unicode
UNICODE_TEXT := drivers/auxdisplay/stnlcd/text
UNICODE_SOURCES := $(UNICODE_DIR)/show.c $(wildcard $(UNICODE_TEXT)/font/*.c) \
	$(addprefix $(UNICODE_TEXT)/, input/cluster.c input/zero-width.c output/rom.c output/slots.c)

HOST_TESTS += test-unicode

.PHONY: test-unicode

# The fuzzer's host.h stands in for the kernel's headers.
$(UNICODE_OUT)/show.so: $(UNICODE_SOURCES) $(FUZZ_HEADERS) $(UNICODE_DIR)/targets.mk
	@mkdir -p $(UNICODE_OUT)/include/linux
	@touch $(FUZZ_KERNEL_HEADERS:%=$(UNICODE_OUT)/include/linux/%.h)
	@$(CC) -std=gnu11 -O2 -Wall -Werror -fshort-wchar -funsigned-char -shared -fPIC \
		-include $(FUZZ_DIR)/host.h -I$(UNICODE_OUT)/include -I$(UNICODE_TEXT) \
		-o $@ $(UNICODE_SOURCES)

test-unicode: $(UNICODE_OUT)/show.so
	@/usr/bin/python3 -B $(UNICODE_DIR)/test_font.py $<
