# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays that a suite applies through the simulator's debugfs.

SUITES_DIR := tools/testing/selftests/stnlcd
SIM_OVERLAY_DIR := $(SUITES_DIR)/overlays
SIM_OVERLAYS := $(patsubst $(SIM_OVERLAY_DIR)/overlay_%.dtso,$(BUILD)/sim-overlays/%.dtbo, \
	$(wildcard $(SIM_OVERLAY_DIR)/overlay_*.dtso))

.PHONY: sim-overlays
sim-overlays: $(SIM_OVERLAYS)

$(SIM_OVERLAYS): $(BUILD)/sim-overlays/%.dtbo: $(SIM_OVERLAY_DIR)/overlay_%.dtso \
		$(SUITES_DIR)/dts/panel.dtsi tools/sim/lines.h
	@mkdir -p "$(@D)"
	$(VM)/dtb "$@" "$<"

# The shipped overlays as the Pi's dtoverlay hands them over: each as it is, and
# each line with parameters that the suite names. Its board has no I2C.
PI_OVERLAY_LINES = $(filter-out %-backpack %-i2c,$(OVERLAY_NAMES)) \
	$(shell grep -Eo '"s[0-9a-z]+-[0-9a-z]+,[^"]*"' $(SIM_OVERLAY_DIR)/shipped_overlays_test.c)

.PHONY: pi-overlays
pi-overlays: overlays
	@rm -rf "$(BUILD)/pi-overlays"
	@/usr/bin/python3 -B tools/testing/raspberry-pi/dtoverlay.py "$(BUILD)/pi-overlays" \
		$(PI_OVERLAY_LINES)
