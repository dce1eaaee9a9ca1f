# SPDX-License-Identifier: GPL-2.0-only
"""The steps that put the machine back as it was, if setup does not reach its end."""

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

    def __enter__(self) -> "Undo":
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None,
                 trace: TracebackType | None) -> None:
        with uninterrupted():
            for step in reversed(self.steps):
                try:
                    step()
                except (Failure, OSError) as failure:
                    print(f"stnlcd: A step could not be undone. {failure}", file=sys.stderr)
