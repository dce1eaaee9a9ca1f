# SPDX-License-Identifier: GPL-2.0-only

CI_TARGETS += bench

.PHONY: bench

bench: ## Measure the driver beside mainline's, in QEMU
	@tools/bench/run
