# SPDX-License-Identifier: GPL-2.0-only
"""Everything that status can find wrong. Each problem says what to do about it."""

import grp
import os
import pwd
import re
from collections.abc import Iterator
from typing import NamedTuple

from . import devicetree, kernel_log, module, system
from .catalog import PARAMETERS
from .config_txt import Config, Entry, Line
from .overlay import LINE_LIMIT, Place, split_parameter
from .panels import Panel


class Problem(NamedTuple):
    # Scripts may rely on the cause. The message is for people.
    cause: str
    message: str


def of_module() -> Iterator[Problem]:
    if found := module.problem():
        yield Problem(*found)


def of_lines(entry: Entry) -> Iterator[Problem]:
    for line in entry.head, *entry.tail:
        if len(line.raw.rstrip("\r\n")) > LINE_LIMIT:
            yield Problem("long-line", (
                f"{line} is longer than the {LINE_LIMIT} characters that the firmware reads. "
                'Move its last parameters to a new line that starts with "dtparam=".'))
        for name, _ in map(split_parameter, entry.arguments(line)):
            if name not in PARAMETERS[entry.name] and not devicetree.has_parameter(name):
                yield Problem("unknown-parameter", (
                    f'{line} has the parameter "{name}", which the overlay {entry.name} lacks. '
                    "Correct it or take it out, and reboot."))


def of_config(config: Config, panels: list[Panel]) -> Iterator[Problem]:
    running = {(panel.chip, panel.place) for panel in panels}
    seen: dict[Place, Line] = {}
    for entry in config.ours:
        if entry.head.applies is False:
            continue
        if entry.name not in PARAMETERS:
            others = ", ".join(name for name in PARAMETERS if name[:6] == entry.name[:6])
            yield Problem("not-applied", f"{entry.head} names the overlay {entry.name}, which "
                                         f"stnlcd lacks. Choose among {others}, and reboot.")
            continue
        yield from of_lines(entry)
        if not entry.head.applies:
            continue

        place = entry.overlay.place()
        if place in seen:
            yield Problem("two-lines", f"{entry.head} is for the same display as "
                                       f"{str(seen[place]).lower()}. Take one out, and reboot.")
        elif (entry.overlay.chip, place) not in running:
            if (config.file.parent / f"overlays/{entry.name}.dtbo").exists():
                advice = ('Reboot if the line is new. Otherwise, "sudo vclog --msg" shows why '
                          "the firmware refused it.")
            else:
                advice = f"The file {entry.name}.dtbo is missing, so install stnlcd again."
            yield Problem("not-applied", f"{entry.head} has not been applied. {advice}")
        seen[place] = entry.head


def deferral(panel: Panel, log: list[str]) -> str | None:
    """Return what a device's probe is waiting for, which may be "", or None if it is not."""
    assert panel.device
    deferred = system.read(system.path("/sys/kernel/debug/devices_deferred"))
    for line in (deferred or "").splitlines():
        name, _, reason = line.partition("\t")
        if name == panel.device.name:
            return reason.strip()
    if log and (match := re.match(r"deferred probe pending: (.*)", log[-1])):
        return match[1]
    return "" if panel.read("waiting_for_supplier") == "1" else None


def of_probe(panel: Panel, since: int = 0) -> Problem:
    """Explain why the driver does not have a display."""
    if not panel.device:
        return Problem("no-device", (
            f"The kernel has made no device for {panel.title}. Check that its SPI or I2C "
            "controller is enabled, that nothing else has its chip select or address, and "
            "that the controller has mode 3 if you ask for it."))
    if module.loaded_version() is None:
        return Problem("not-loaded", f"The driver is not loaded, so {panel.title} is idle. "
                                     'Run "sudo modprobe stnlcd".')

    log = kernel_log.about(panel.device.name, since)
    # The log may still end with the failure of an earlier probe, so this comes first.
    if (reason := deferral(panel, log or [])) is not None:
        return Problem("probe-deferred", (
            f"{panel.title} is waiting for a device that it needs, such as its GPIO expander, "
            f"regulator or backlight{f' ({reason})' if reason else ''}. Check that device and "
            "its driver."))
    if reason := kernel_log.probe_failure(log or []):
        return Problem("probe-failed", f"The driver has refused {panel.title}: {reason}. "
                                       "Correct the overlay's parameters or the wiring.")
    if log is None or os.geteuid():
        return Problem("probe-failed", f"The driver has not taken {panel.title}. Run "
                                       '"sudo stnlcd status" to see the reason.')
    return Problem("probe-failed", f"The driver has not taken {panel.title}, and the log does "
                                   "not say why. Reboot if it was unbound by hand.")


def of_bus(panel: Panel, error: int) -> Problem:
    if panel.bus == "backpack":
        advice = (f"Check the backpack's four wires, and that its address is "
                  f'{panel.place.number or 0:#04x}. "sudo stnlcd setup" can look for it.')
    else:
        advice = "Check the display's power and wires."
    return Problem("bus-failing",
                   f"The bus of {panel.title} is failing ({os.strerror(error)}). {advice}")


def of_panels(panels: list[Panel]) -> Iterator[Problem]:
    for panel in panels:
        if not panel.is_bound:
            yield of_probe(panel)
        elif error := panel.sync():
            yield of_bus(panel, error)


def user() -> pwd.struct_passwd | None:
    """Return the person behind the command, or None if that is root."""
    try:
        uid = os.getuid() or int(os.environ.get("SUDO_UID", 0))
        return pwd.getpwuid(uid) if uid else None
    except (KeyError, ValueError):
        return None


def video_group() -> int | None:
    try:
        return grp.getgrnam("video").gr_gid
    except KeyError:
        return None


def user_outside_video() -> str | None:
    person, video = user(), video_group()
    if person and video is not None and video not in os.getgrouplist(person.pw_name, person.pw_gid):
        return person.pw_name
    return None


def of_user() -> Iterator[Problem]:
    if name := user_outside_video():
        yield Problem("not-in-video", f"{name} is not in the group video, which owns the displays. "
                                      f'Run "sudo usermod -aG video {name}", and log in again.')
    elif os.getuid() and video_group() not in (None, os.getgid(), *os.getgroups()):
        yield Problem("not-in-video", "You have joined the group video, which owns the displays, "
                                      "since you logged in. Log in again.")


def of_nodes() -> Iterator[Problem]:
    for file in sorted(system.path("/dev").glob("lcd*")):
        if re.fullmatch(r"lcd\d*", file.name) and file.is_file():
            yield Problem("plain-file", (
                f"/dev/{file.name} is a plain file, because something wrote to it before the "
                f'driver had made it. Run "sudo rm /dev/{file.name}", make that program wait '
                f"for dev-{file.name}.device, and reboot if the display is already set up."))
