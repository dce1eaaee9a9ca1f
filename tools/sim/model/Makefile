# SPDX-License-Identifier: GPL-2.0-only
# The host build of the models.
#   make [O=dir]         $(O)/liblcdm.a
#   make [O=dir] check   the host tests, under ASan and UBSan

here := $(dir $(lastword $(MAKEFILE_LIST)))

O ?= $(here)../../../build/model
CFLAGS ?= -O2 -g
flags := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-Wmissing-prototypes -Wshadow -Werror -MMD -MP
sanitize := -Og -g -fsanitize=address,undefined -fno-sanitize-recover=all

sources := $(wildcard $(here)*.c)
lib_objs := $(patsubst $(here)%.c,$(O)/lib/%.o,$(sources))
test_objs := $(patsubst $(here)%.c,$(O)/check/%.o,$(sources) $(wildcard $(here)tests/*.c))

.PHONY: lib check
lib: $(O)/liblcdm.a

check: $(O)/model_test
	@$<

$(O)/liblcdm.a: $(lib_objs)
	@rm -f $@
	@$(AR) rcs $@ $^

$(O)/model_test: $(test_objs)
	@$(CC) $(sanitize) -o $@ $^

$(O)/lib/%.o: $(here)%.c
	@mkdir -p $(@D)
	@$(CC) $(flags) $(CFLAGS) -c -o $@ $<

$(O)/check/%.o: $(here)%.c
	@mkdir -p $(@D)
	@$(CC) $(flags) $(sanitize) -c -o $@ $<

-include $(lib_objs:.o=.d) $(test_objs:.o=.d)
