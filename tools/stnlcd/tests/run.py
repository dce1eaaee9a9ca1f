# SPDX-License-Identifier: GPL-2.0-only
"""Run the command's tests that need no kernel, and print their results as TAP."""

import sys
import unittest
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent


def tests_of(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for each in suite:
        if isinstance(each, unittest.TestSuite):
            yield from tests_of(each)
        else:
            yield each


def main() -> None:
    sys.path.insert(0, str(HERE.parent))
    tests = list(tests_of(unittest.defaultTestLoader.discover(str(HERE))))
    failed = 0
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        test.run(result)
        trouble = result.errors + result.failures + result.skipped
        failed += bool(trouble)
        print(f"{'not ok' if trouble else 'ok'} {number} {test.id()}", flush=True)
        for case, text in trouble:
            print("\n".join(f"# {line}" for line in (str(case), *text.splitlines())))
    print(f"{len(tests) - failed} passed, {failed} failed")
    sys.exit(bool(failed or not tests))


if __name__ == "__main__":
    main()
