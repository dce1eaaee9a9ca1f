# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-judge test-selection test-checkers test-fetch check-lists

HOST_TESTS += test-judge test-selection
DEBUG_TESTS += test-checkers
CI_TARGETS += test-fetch

test-judge:
	@PYTHONPATH=tools/vm /usr/bin/python3 -B tools/vm/tests/test_judge.py

test-selection:
	@/usr/bin/python3 -B tools/vm/tests/test_selection.py

test-checkers:
	@PYTHONPATH=tools/vm /usr/bin/python3 -B tools/vm/tests/test_judge.py debug

test-fetch: ## Fetch packages from small local archives that are incomplete
	@$(VM)/need @guest
	@/usr/bin/python3 -B tools/vm/tests/test_fetch.py

check-lists: ## Check that an empty cache could be filled from Debian's archive today
	@$(VM)/check-lists
