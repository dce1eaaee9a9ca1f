# SPDX-License-Identifier: GPL-2.0-only
"""What the tests of the bindings, the overlays and the installation share."""

import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[2]
BUILD = TOP / "build"
VM = TOP / "tools/vm"
KERNEL_REPORT = re.compile("WARNING|BUG|Oops")


def attempt(*command: str | Path, stdin: str = "") -> tuple[int, str]:
    """Run a command. Return its status and all that it prints."""
    done = subprocess.run(command, input=stdin, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, errors="replace", check=False)
    return done.returncode, done.stdout


def run(*command: str | Path, stdin: str = "") -> str:
    """Run a command that must succeed. Return its standard output."""
    done = subprocess.run(command, input=stdin, stdout=subprocess.PIPE, text=True,
                          errors="replace", check=False)
    if done.returncode:
        sys.exit(f"{done.stdout}\nBail out! {command[0]} exits with {done.returncode}")
    return done.stdout


class Tap:
    """Prints results as TAP, and the count that CI adds up."""

    def __init__(self) -> None:
        self.passed = 0
        self.failed = 0

    def check(self, name: str, good: bool, detail: str = "") -> None:
        self.passed += good
        self.failed += not good
        print(f"{'ok' if good else 'not ok'} {self.passed + self.failed} {name}", flush=True)
        if not good:
            for line in detail.splitlines():
                print(f"# {line}")

    def equal(self, name: str, got: object, want: object) -> None:
        self.check(name, got == want, f"got  {got!r}\nwant {want!r}")

    def finish(self) -> None:
        print(f"1..{self.passed + self.failed}\n{self.passed} passed, {self.failed} failed")
        sys.exit(bool(self.failed or not self.passed))
