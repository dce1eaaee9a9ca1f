# SPDX-License-Identifier: GPL-2.0-only
"""Boot the package's udev rule and units under a real systemd, with the manual's example."""

import re
import textwrap
from pathlib import Path

from common import HERE, KERNEL_REPORT, TOP, VM, Tap, attempt, run

GUEST_PACKAGES = ("systemd", "udev", "coreutils", "dash", "sed", "kbd", "python3")

# The graphic display has 96x65 dots, for 8 rows of 19 characters of 5x8, or 10 rows of 24 of 4x6.
DISPLAYS = """\
#include "dts/panel.dtsi"
PANEL(text, s6a0093, spi, RESET, LCD(label = "front";))
PANEL(graphic, s6b0756, spi)
"""

# What service-checks prints under each name, as a pattern, and what that shows.
EXPECTED = [
    ("devices", "(active ){4}active", "each node and each name is a device unit"),
    ("clock", r"\d\d:\d\d:\d\d", "the clock starts at boot"),
    ("console", "active 8 19", "the console starts at boot, with the font of its options"),
    ("installed", "enabled 10 24", "stnlcd console --install gives the unit options that work"),
    ("unbound", "inactive absent", "the clock stops with its display, and leaves no plain file"),
    ("greeting", "Hello", "the manual's service starts when the display appears"),
    ("contrast", "7", "it does not start before it may change the settings"),
    ("waiting", "start waiting", "the clock waits for a display that is not there"),
    ("running", "active active", "it starts when the display has come"),
    ("removed", "inactive inactive disabled disabled", "removal stops and disables both units")]


def manual_unit() -> str:
    page = (TOP / "Documentation/services.rst").read_text()
    unit, = re.findall(r"^    \[Unit\]\n(?:(?:    .*)?\n)*", page, re.MULTILINE)
    return textwrap.dedent(unit)


def check_services(tap: Tap, deb: Path, work: Path) -> None:
    work.mkdir()
    run("sh", "-c", 'dpkg-deb --fsys-tarfile "$0" >"$1"', deb, work / "package.tar")
    (work / "displays.dts").write_text(DISPLAYS)
    (work / "greeting.service").write_text(manual_unit())
    status, console = attempt(
        VM / "boot", "-c", "2", "-t", "400", "-a", "rdinit=/systemd-init",
        *(word for package in GUEST_PACKAGES for word in ("-p", package)),
        "-m", run(VM / "modules", "sim").strip(), "-m", run(VM / "modules", "driver").strip(),
        "-d", work / "displays.dts", "-f", f"{work}/package.tar:/package.tar",
        "-f", f"{work}/greeting.service:/etc/systemd/system/greeting.service",
        "-f", f"{HERE}/systemd-init:/systemd-init", "-f", f"{HERE}/service-checks:/checks",
        "/checks")
    tap.check("systemd: the guest boots without a warning",
              status == 0 and not KERNEL_REPORT.search(console), console)

    facts = dict(re.findall(r"^fact (\w+): (.*?) *$", console, re.MULTILINE))
    for name, pattern, title in EXPECTED:
        tap.check(f"systemd: {title}", bool(re.fullmatch(pattern, facts.get(name, ""))),
                  f"got  {facts.get(name)!r}\nwant {pattern!r}")
