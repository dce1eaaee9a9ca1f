# SPDX-License-Identifier: GPL-2.0-only
"""The versions of the command and of the kernel module, and whether the module is fit for use."""

import os
import re
from pathlib import Path

from . import system
from .system import Failure

HERE = Path(__file__).resolve().parent


def command_version() -> str:
    """An installation has the version in a file. A checkout has it in the driver's source."""
    if version := system.read(HERE / "VERSION"):
        return version
    source = system.read(HERE.parents[2] / "drivers/auxdisplay/stnlcd/driver.c")
    match = re.search(r'MODULE_VERSION\("(.*)"\)', source or "")
    return match[1] if match else "unknown"


def installed_version() -> str | None:
    """Return None if there is no module, and "" for one from before modules had a version."""
    try:
        return system.run("modinfo", "-F", "version", "stnlcd").strip()
    except Failure:
        return None


def loaded_version() -> str | None:
    directory = system.path("/sys/module/stnlcd")
    return system.read(directory / "version") or "" if directory.exists() else None


def is_older(version: str, other: str) -> bool:
    return [*map(int, re.findall(r"\d+", version))] < [*map(int, re.findall(r"\d+", other))]


def problem() -> tuple[str, str] | None:
    """Return the cause and the advice, if there is no module or the wrong one."""
    installed, loaded = installed_version(), loaded_version()
    release = os.uname().release
    if installed is None:
        return "no-module", (
            f"No stnlcd module is installed for this kernel, {release}. Install the package "
            f'linux-headers-{release} and then stnlcd again, as with "sudo make install".')
    if loaded is not None and is_older(loaded, installed):
        return "old-module", (
            f"The loaded module ({loaded or 'before 1.2'}) is older than the installed one "
            f"({installed}). Reboot to use the new one.")
    return None
