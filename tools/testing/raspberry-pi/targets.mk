# SPDX-License-Identifier: GPL-2.0-only
#
# The tests of the bindings, the overlays and the installation.

PI_TESTS := test-bindings test-manual-nodes test-overlays test-modules test-raspi3b test-install

.PHONY: $(PI_TESTS) pi-test-tools pi-replay

CI_TARGETS += $(PI_TESTS)

test-bindings: pi-test-tools ## Check that the schemas and probe accept and refuse the same nodes
test-manual-nodes: pi-test-tools ## Check the nodes on the chips' pages against the bindings
test-overlays: pi-test-tools overlays ## Apply the overlays and their parameters to the Pi's trees
test-modules: pi-test-tools overlays ## Boot the overlays for backpacks and ST7565R modules
test-raspi3b: pi-replay overlays ## Boot QEMU's Pi 3 with the parallel overlays
test-install: pi-test-tools fonts ## Install from a clone and from the package, and boot the result

$(PI_TESTS): test-%:
	@/usr/bin/python3 -B tools/testing/raspberry-pi/test_$(subst -,_,$*).py

pi-test-tools:
	@$(VM)/need @guest

pi-replay: pi-test-tools
	@$(MAKE) -s -C tools/sim/model O="$(BUILD)/pi"
	@$(CC) -O2 -Wall -Wextra -Wno-unused-parameter -Werror -o "$(BUILD)/pi/replay" \
		tools/testing/raspberry-pi/replay.c "$(BUILD)/pi/liblcdm.a"
