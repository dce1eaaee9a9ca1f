# SPDX-License-Identifier: GPL-2.0-only
"""stnlcd console: put the first console, tty1, on a graphic display, or take it back."""

import fcntl
import os
import re
import struct
import time
from argparse import Namespace

from . import system
from .dialogue import say
from .system import Failure

UNIT = "stnlcd-console.service"
DEFAULTS = "/etc/default/stnlcd-console"
FONT = "stnlcd-4x6"
WAIT_S = 10
# Alt and a function key reach these consoles.
OTHER_CONSOLES = range(2, 13)

# This is from the kernel's linux/fb.h.
FBIOPUT_CON2FBMAP = 0x4610


def framebuffers() -> tuple[dict[int, str], int | None]:
    """Return the name of each of our framebuffers by its number, and the monitor's number."""
    ours, monitors = {}, []
    for line in (system.read(system.path("/proc/fb")) or "").splitlines():
        number, _, name = line.partition(" ")
        driver = system.path(f"/sys/class/graphics/fb{number}/device/driver").resolve()
        if driver.name == "stnlcd":
            ours[int(number)] = name
        else:
            monitors.append(int(number))
    return ours, next(iter(monitors), None)


def wait_for(wanted: str | None) -> tuple[int, str, int | None]:
    """Return the display's number and name, and the monitor. At boot the driver may come late."""
    deadline = time.monotonic() + WAIT_S
    while True:
        ours, monitor = framebuffers()
        node = os.path.realpath(wanted) if wanted and wanted.startswith("/dev/") else None
        for number, name in ours.items():
            if not wanted or node == f"/dev/fb{number}" or name.lower() == wanted[:15].lower():
                return number, name, monitor
        if time.monotonic() > deadline:
            raise Failure(f"There is no graphic display{f' named {wanted}' if wanted else ''} in "
                          '/proc/fb. "stnlcd status" may say why.')
        time.sleep(0.25)


def move(console: int, framebuffer: int) -> None:
    with open(system.path(f"/dev/fb{framebuffer}"), "rb") as node:
        fcntl.ioctl(node, FBIOPUT_CON2FBMAP, struct.pack("II", console, framebuffer))


def set_font(*arguments: str) -> None:
    if not system.find_program("setfont"):
        raise Failure('The console needs the program setfont. Run "sudo apt install kbd".')
    system.run("setfont", "-C", "/dev/tty1", *arguments)


def put_on_display(display: int, monitor: int | None, font: str) -> None:
    # A console that is made later takes the font of the one in front, so they are made now.
    # They start on the display if it came before the monitor.
    for console in OTHER_CONSOLES:
        os.close(os.open(system.path(f"/dev/tty{console}"), os.O_WRONLY | os.O_NOCTTY))
        if monitor is not None:
            move(console, monitor)

    # The font comes first, since a monitor's may be taller than the display.
    set_font(font)
    move(1, display)
    say(f"tty1 is on /dev/fb{display}.")
    if monitor is not None:
        say("The monitor has the other consoles. Press Alt-F2 to log in there, and Alt-F1 to "
            "come back.")


def install(name: str, font: str) -> None:
    """A framebuffer's number can change with each boot, so the unit is given its name."""
    if not re.fullmatch(r"[\w .+/-]*", name + font, re.ASCII):
        raise Failure("For --install, the display's label and the font may have only letters, "
                      "digits, spaces and . + / - _")
    system.run("systemctl", "enable", UNIT)
    font = os.path.abspath(font) if os.path.exists(font) else font
    system.path(DEFAULTS).parent.mkdir(exist_ok=True)
    system.replace_file(system.path(DEFAULTS), f"OPTIONS=\"-- '{name}' '{font}'\"\n".encode())
    say(f"{UNIT} does this at each boot.")


def undo() -> None:
    if system.path(f"/etc/systemd/system/multi-user.target.wants/{UNIT}").is_symlink():
        system.run("systemctl", "disable", UNIT)
        say(f"{UNIT} is disabled.")
    system.path(DEFAULTS).unlink(missing_ok=True)

    _, monitor = framebuffers()
    if monitor is None:
        say("There is no monitor to give tty1 to, so it stays where it is.")
        return
    move(1, monitor)
    # tty2 still has the font that the monitor had.
    saved = system.path("/run/stnlcd-console.psf")
    try:
        saved.parent.mkdir(exist_ok=True)
        system.run("setfont", "-C", "/dev/tty2", "-O", str(saved))
        set_font(str(saved))
    finally:
        saved.unlink(missing_ok=True)
    say("tty1 is on the monitor again.")


def run(options: Namespace) -> int:
    system.need_root("console")
    if options.undo:
        undo()
        return 0
    display, name, monitor = wait_for(options.name)
    put_on_display(display, monitor, options.font)
    if options.install:
        install(name, options.font)
    return 0
