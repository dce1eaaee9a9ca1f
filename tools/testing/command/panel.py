# SPDX-License-Identifier: GPL-2.0-only
"""What the simulator says of a panel, and how a test waits for it."""

import time
from collections.abc import Callable
from pathlib import Path

SIMULATORS = Path("/sys/kernel/debug/stnlcd-sim")

# In the guest's counted time, in which a sleep costs the host nothing.
SOON_S = 20


def soon(condition: Callable[[], object], step_s: float = 0.25) -> bool:
    """Return whether the condition comes true. The driver updates the glass in the background."""
    deadline = time.monotonic() + SOON_S
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(step_s)
    return True


class Panel:
    def __init__(self, label: str) -> None:
        self.folder = SIMULATORS / label

    def read(self, name: str) -> str:
        return (self.folder / name).read_text()

    def write(self, name: str, request: str) -> None:
        (self.folder / name).write_text(request)

    def value(self, name: str, key: str) -> str:
        return dict(line.split(" ", 1) for line in self.read(name).splitlines())[key]

    def counter(self, key: str) -> int:
        return int(self.value("counters", key))

    def register(self, key: str) -> int:
        return int(self.value("registers", key))

    def dots(self) -> list[str]:
        return self.read("dots").splitlines()

    def text(self) -> list[str]:
        return [row.rstrip() for row in self.read("text").splitlines()]

    def is_lit(self) -> bool:
        """Whether the glass is on and has a picture: some dots are set, but not all."""
        if not self.folder.exists() or self.value("state", "state") != "on":
            return False
        dots = self.read("dots")
        return "#" in dots and "." in dots

    def shows(self, *rows: str) -> bool:
        return soon(lambda: self.text() == list(rows))


def violations() -> str:
    return "".join(file.read_text() for file in SIMULATORS.glob("*/violations"))
