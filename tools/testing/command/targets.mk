# SPDX-License-Identifier: GPL-2.0-only
#
# The tests of the command stnlcd in guests.

.PHONY: test-command

CI_TARGETS += test-command

test-command: overlays fonts ## Use the command stnlcd in QEMU, on a terminal [SUITE= ARGS=]
	@$(VM)/need @guest
	@tools/testing/command/run
