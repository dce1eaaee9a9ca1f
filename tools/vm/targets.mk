# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-judge test-checkers

HOST_TESTS += test-judge
DEBUG_TESTS += test-checkers

test-judge:
	@PYTHONPATH=tools/vm /usr/bin/python3 -B tools/vm/tests/test_judge.py

test-checkers:
	@PYTHONPATH=tools/vm /usr/bin/python3 -B tools/vm/tests/test_judge.py debug
