# SPDX-License-Identifier: GPL-2.0-only
#
# The guest's suites. The top Makefile runs them; this one only builds:
#
#   make O=<output> CROSS_COMPILE=aarch64-linux-gnu- KSELFTEST_DIR=<linux>/tools/testing/selftests
#
# The kernel's lib.mk works only inside a kernel tree, so its rules are not used.

O ?= $(CURDIR)
OUTPUT := $(abspath $(O))

# Inside a kernel tree, the harness is in the directory above.
KSELFTEST_DIR ?= ..

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

CFLAGS += -O2 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Werror
CPPFLAGS += -D_GNU_SOURCE= -iquote . -isystem $(KSELFTEST_DIR) -MMD -MP
LDFLAGS += -static -pthread

# The output has the same folders as the source.
TEST_GEN_PROGS := $(patsubst ./%.c,$(OUTPUT)/%,$(sort $(shell find . -name '*_test.c')))
# Any other program here, such as a benchmark, uses the library too.
TEST_GEN_PROGS_EXTENDED := $(patsubst %.c,$(OUTPUT)/%,$(filter-out %_test.c,$(wildcard *.c)))

PROGS := $(TEST_GEN_PROGS) $(TEST_GEN_PROGS_EXTENDED)
LIB_OBJS := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))
OBJS := $(PROGS:=.o) $(LIB_OBJS)

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(PROGS)

$(PROGS): %: %.o $(LIB_OBJS)
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

# The driver's font has wide strings of 16 bits.
$(OUTPUT)/lib/ocr.o: CFLAGS += -fshort-wchar

$(OBJS): $(OUTPUT)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

clean:
	$(RM) $(PROGS) $(OBJS) $(OBJS:.o=.d)

-include $(OBJS:.o=.d)
