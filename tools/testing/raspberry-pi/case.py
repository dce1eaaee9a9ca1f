# SPDX-License-Identifier: GPL-2.0-only
"""What the cases of test_install.py share: the versions to install, and how a case is run."""

import re
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import TOP, Tap, run
from standin import Pi
from throwaway import MAKE, expect

RELEASED = {"1.0": "34fa65c", "1.1": "df9fb42"}
# This is HEAD with another MODULE_VERSION() and no other change.
FUTURE = "99.0"

INSTALL = {"make": f"{MAKE} install", "package": "dpkg -i /home/stnlcd/build/*.deb"}
REMOVE = {"make": f"{MAKE} uninstall", "package": "dpkg --purge stnlcd-dkms"}
HINT = "sudo stnlcd setup"

OLD = "6.6.51+rpt-rpi-2712"
NOW = "6.12.34+rpt-rpi-2712"
NEXT = "6.12.47+rpt-rpi-2712"
V7 = "6.12.47+rpt-rpi-v7"
V8 = "6.12.47+rpt-rpi-v8"


def make_home(home: Path) -> None:
    """Fill it with HEAD and the other versions, and the package of each."""
    for name, commit in {"stnlcd": "HEAD", FUTURE: "HEAD", **RELEASED}.items():
        (home / name).mkdir(parents=True)
        run("git", "-C", TOP, "archive", "-o", home / "source.tar", commit)
        run("tar", "-xf", home / "source.tar", "-C", home / name, "--no-same-owner")
        if name == FUTURE:
            driver = home / name / "drivers/auxdisplay/stnlcd/driver.c"
            driver.write_text(re.sub(r'(?<=MODULE_VERSION\(")[^"]*', FUTURE, driver.read_text()))
        run("env", "-u", "DEBFULLNAME", "-u", "DEBEMAIL", "make", "-C", home / name, "deb")


def install_other(version: str, way: str) -> str:
    return INSTALL[way].replace("/stnlcd", f"/{version}")


def version_of(checkout: Path) -> str:
    return run("dpkg-deb", "-f", *checkout.glob("build/*.deb"), "Version").strip()


class Held(Tap):
    """Keeps its results, so that cases can run side by side and still print in order."""

    def __init__(self) -> None:
        super().__init__()
        self.results: list[tuple[str, bool, str]] = []

    def check(self, name: str, good: bool, detail: str = "") -> None:
        self.results.append((name, good, detail))

    def pass_on(self, tap: Tap) -> None:
        for result in self.results:
            tap.check(*result)


class Case:
    """One case, with one Debian release's dkms."""

    def __init__(self, home: Path, debian: int) -> None:
        self.tap = Held()
        self.home = home
        self.debian = debian
        self.version = version_of(home / "stnlcd")
        self.title = ""

    def new_pi(self, title: str, running: str, *kernels: str) -> Pi:
        self.title = f"Debian {self.debian}, {title}"
        pi = Pi(Path(tempfile.mkdtemp(dir=self.home.parent)), self.debian, self.home)
        pi.runs(running)
        pi.add_kernels(*kernels)
        return pi

    def says(self, name: str, result: tuple[int, str], *words: str, fails: bool = False,
             never: str | None = None, last: str = "") -> None:
        expect(self.tap, f"{self.title}: {name}", result, *words, fails=fails, never=never,
               last=last)

    def equal(self, name: str, got: object, want: object) -> None:
        self.tap.equal(f"{self.title}: {name}", got, want)

    def built(self, name: str, pi: Pi, *kernels: str) -> None:
        self.equal(name, pi.modules(), dict.fromkeys(kernels, self.version))


# A Debian release, a function that takes a Case, and its other arguments.
Entry = tuple[int, Callable[..., None], tuple[str, ...]]


def play_all(tap: Tap, home: Path, entries: list[Entry]) -> None:
    def play(debian: int, function: Callable[..., None], arguments: tuple[str, ...]) -> Held:
        case = Case(home, debian)
        function(case, *arguments)
        return case.tap

    with ThreadPoolExecutor(3) as pool:
        for held in pool.map(play, *zip(*entries)):
            held.pass_on(tap)
