# SPDX-License-Identifier: GPL-2.0-only
"""Usage: cases.py PATTERN MODULE...

Run the modules' functions test_* whose names match, in the guest, and print TAP.
A module's reset() runs before each. A violation on any simulator fails the test.
"""

import importlib
import re
import sys
import traceback
from collections.abc import Callable

from panel import violations
from terminal import transcript


def passes(reset: Callable[[], None], test: Callable[[], None]) -> bool:
    transcript.clear()
    try:
        reset()
        test()
        assert not violations(), violations()
    except Exception:
        printed = [line for line in "".join(transcript).splitlines() if line]
        for line in traceback.format_exc().splitlines() + printed[-20:]:
            print(f"# {line}")
        return False
    return True


def main() -> None:
    pattern, *names = sys.argv[1:]
    tests = [(f"{module.__name__[5:]}: {name[5:].replace('_', ' ')}", module.reset, test)
             for module in map(importlib.import_module, names)
             for name, test in vars(module).items()
             if name.startswith("test_") and re.search(pattern, name)]
    print(f"1..{len(tests)}")
    for number, (name, reset, test) in enumerate(tests, 1):
        print(f"{'ok' if passes(reset, test) else 'not ok'} {number} {name}", flush=True)


if __name__ == "__main__":
    main()
