# SPDX-License-Identifier: GPL-2.0-only
#
# "make help" lists the targets: each is a rule with a "##" comment, here or in
# a targets.mk under tools/. Kbuild is what the kernel's build reads.

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD := $(CURDIR)/build
VM := tools/vm

# A targets.mk adds to these: the targets that "make test" and "make test-debug"
# run on the host, and those that .ci/run runs as stages of their own.
HOST_TESTS := test-models
DEBUG_TESTS :=
CI_TARGETS := test test-readings lint test-clients test-armhf

# The suites about faults, lifetime and races, which the checkers matter most to, and
# ks0066, which uses gpio-pcf857x, since that driver differs in the newest kernel.
SHORT_DEBUG_SUITES := backpack bus_errors fb_printk ks0066 kunit no_memory node_hotplug noise \
	probe_errors races sharing shipped_overlays unbind wild_input

# The suites that judge the glass, and so depend on how a datasheet is read.
GLASS_SUITES := analogue any_update backpack calibration fb_console fb_geometry icons noise \
	power pulls ks0066 read_back spi_mode st7565r standby text_charlcd text_extensions vdd_off \
	warm_start wiring_graphic wiring_limits wiring_text

# These reach the scripts through the environment, exactly as they were typed.
override ARGS := $(value ARGS)
override CMD := $(value CMD)
export ARGS CMD SUITE JOBS READINGS

MAKEFLAGS += --no-print-directory

.PHONY: modules guest-modules test test-clients test-debug test-debug-short test-models
.PHONY: test-armhf test-readings clean help ci-targets

modules: ## Build stnlcd.ko for the running kernel, or for KDIR=
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR)." >&2; \
		echo "Install linux-headers-$$(uname -r), or set KDIR=." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

guest-modules: ## Build the driver and the simulator for the guest, in build/ [KERNEL=]
	@$(VM)/guest -k $(or $(KERNEL),stock) -B

test: ## Run the tests in QEMU and on the host [SUITE= ARGS= JOBS=]
	@$(VM)/run-tests $@ $(HOST_TESTS)

test-readings: ## Run the glass suites on the other reading of each datasheet [SUITE= ARGS=]
	@$(MAKE) test READINGS=other SUITE='$(or $(SUITE),$(GLASS_SUITES))'

test-clients: ## Run the suites that use Debian's programs [SUITE= ARGS=]
	@$(VM)/run-tests $@

test-armhf: ## Run the wiring, text and framebuffer suites on 32-bit Arm [SUITE= ARGS=]
	@$(VM)/run-tests $@

test-debug: ## Run the suites and KUnit on a kernel with every checker [SUITE= ARGS=]
	@$(VM)/run-tests $@ $(DEBUG_TESTS)

test-debug-short: ## The part of test-debug that .ci/run has time for
	@$(MAKE) test-debug SUITE='$(SHORT_DEBUG_SUITES) $(DEBUG_TESTS)'

test-models:
	@$(MAKE) -C tools/sim/model O="$(BUILD)/model" check

clean: ## Remove what was built; the downloads stay in the cache
	rm -rf "$(BUILD)"
	if test -e "$(KDIR)/Makefile"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  %-17s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

# These need the debug kernel, which is built during the others, so they come late.
LATE_TARGETS := build-matrix test-debug-short test-command

# The last one checks the names of all that the others have asked Debian's archive for.
ci-targets:
	@echo $(filter-out $(LATE_TARGETS),$(CI_TARGETS)) $(LATE_TARGETS) check-lists

# The font's checks come last, because their rules use the fuzzer's variables.
FONT_CHECKS_MK := tools/testing/text-font/targets.mk
TARGETS_MK := $(sort $(wildcard tools/*/targets.mk tools/testing/*/targets.mk))
include $(filter-out $(FONT_CHECKS_MK),$(TARGETS_MK)) $(wildcard $(FONT_CHECKS_MK))
