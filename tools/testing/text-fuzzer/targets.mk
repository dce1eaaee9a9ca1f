# SPDX-License-Identifier: GPL-2.0-only
#
# The pure parts of the text front end, on the host under libFuzzer.

FUZZ_SECONDS ?= 600

FUZZ_DIR := tools/testing/text-fuzzer
FUZZ_OUT := $(BUILD)/fuzz
FUZZ_TEXT := drivers/auxdisplay/stnlcd/text
FUZZ_SOURCES := $(FUZZ_DIR)/text.c $(wildcard $(FUZZ_TEXT)/input/*.c $(FUZZ_TEXT)/screen/*.c \
	$(FUZZ_TEXT)/font/*.c) $(FUZZ_TEXT)/output/rom.c $(FUZZ_TEXT)/output/slots.c
FUZZ_HEADERS := $(FUZZ_DIR)/host.h $(wildcard $(FUZZ_TEXT)/*/*.h)

# host.h stands in for each of these.
FUZZ_KERNEL_HEADERS := bitmap bitops bits bsearch build_bug container_of ctype hex kernel limits \
	math minmax slab string types

# Tracing comparisons would spend most of the time in the font's tables.
FUZZ_CFLAGS := -std=gnu11 -g -O2 -Wall -Werror -fshort-wchar -funsigned-char \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	-fno-sanitize-coverage=trace-cmp \
	-include $(FUZZ_DIR)/host.h -I$(FUZZ_OUT)/include -I$(FUZZ_TEXT)
FUZZ_RUN := $(FUZZ_OUT)/text -dict=$(FUZZ_DIR)/text.dict -max_len=256 -timeout=10 \
	-artifact_prefix=$(FUZZ_OUT)/ -print_final_stats=1

CI_TARGETS += fuzz-short

.PHONY: fuzz fuzz-short

$(FUZZ_OUT)/text: $(FUZZ_SOURCES) $(FUZZ_HEADERS) $(FUZZ_DIR)/targets.mk
	@$(VM)/need clang libclang-rt-dev
	@mkdir -p $(FUZZ_OUT)/include/linux $(FUZZ_OUT)/corpus
	@touch $(FUZZ_KERNEL_HEADERS:%=$(FUZZ_OUT)/include/linux/%.h)
	@clang $(FUZZ_CFLAGS) -o $@ $(FUZZ_SOURCES)

fuzz: $(FUZZ_OUT)/text ## Fuzz the text decoder, parser and glyph allocator [FUZZ_SECONDS=600]
	$(FUZZ_RUN) -max_total_time=$(FUZZ_SECONDS) $(FUZZ_OUT)/corpus

fuzz-short: $(FUZZ_OUT)/text ## The same for a fixed number of inputs, from a fixed seed
	$(FUZZ_RUN) -seed=1 -runs=30000 -len_control=0 -verbosity=0
