# SPDX-License-Identifier: GPL-2.0-only
"""The steps that put the machine back as it was, if setup does not reach its end."""

import atexit
import sys
from collections.abc import Callable
from types import TracebackType

from .system import Failure, uninterrupted


class Undo:
    """Runs the steps in reverse order when its block ends, unless keep() was called."""

    def __init__(self) -> None:
        self.steps: list[Callable[[], object]] = []

    def add(self, step: Callable[[], object]) -> None:
        self.steps.append(step)

    def keep(self) -> None:
        self.steps.clear()

    def run(self) -> None:
        with uninterrupted():
            while self.steps:
                try:
                    self.steps.pop()()
                except (Failure, OSError) as failure:
                    print(f"stnlcd: A step could not be undone. {failure}", file=sys.stderr)

    def __enter__(self) -> "Undo":
        # A signal can interrupt __exit__ before its first line. A terminal that hangs up does
        # just that, since it first makes the read fail.
        atexit.register(self.run)
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None,
                 trace: TracebackType | None) -> None:
        self.run()
