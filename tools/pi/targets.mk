# SPDX-License-Identifier: GPL-2.0-only

PI_TEST := /usr/bin/python3 -B tools/pi

.PHONY: test-bindings

CI_TARGETS += test-bindings

test-bindings: ## Check that the schemas and probe accept and refuse the same nodes
	@$(PI_TEST)/test_bindings.py
