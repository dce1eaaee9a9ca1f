# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays that a suite applies through the simulator's debugfs.

SIM_OVERLAY_DIR := tools/testing/selftests/stnlcd
SIM_OVERLAYS := $(patsubst $(SIM_OVERLAY_DIR)/overlay_%.dtso,$(BUILD)/sim-overlays/%.dtbo, \
	$(wildcard $(SIM_OVERLAY_DIR)/overlay_*.dtso))

.PHONY: sim-overlays
sim-overlays: $(SIM_OVERLAYS)

$(SIM_OVERLAYS): $(BUILD)/sim-overlays/%.dtbo: $(SIM_OVERLAY_DIR)/overlay_%.dtso \
		$(SIM_OVERLAY_DIR)/dts/panel.dtsi tools/sim/lines.h
	@mkdir -p "$(@D)"
	$(VM)/dtb "$@" "$<"
