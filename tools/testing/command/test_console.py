# SPDX-License-Identifier: GPL-2.0-only
"""stnlcd console, with a monitor beside the two displays of the suite "monitor"."""

import fcntl
import os
import struct
import subprocess
import termios
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from machine import make_accounts, shell
from panel import Panel, soon
from terminal import USER, script

# These are from the kernel's linux/vt.h.
VT_ACTIVATE, VT_WAITACTIVE = 0x5606, 0x5607

UNIT = "stnlcd-console.service"
# This is 640x480 in the kernel's 8x16 font.
ON_MONITOR = 80, 30
CLEAR = "\033c\033[?25l"


def size_of(console: int) -> tuple[int, int]:
    with open(f"/dev/tty{console}", "rb", buffering=0) as tty:
        rows, columns = struct.unpack("HH4x", fcntl.ioctl(tty, termios.TIOCGWINSZ, bytes(8)))
    return columns, rows


def print_in_front(console: int, text: str) -> None:
    tty = os.open(f"/dev/tty{console}", os.O_WRONLY | os.O_NOCTTY)
    fcntl.ioctl(tty, VT_ACTIVATE, console)
    fcntl.ioctl(tty, VT_WAITACTIVE, console)
    os.write(tty, f"{CLEAR}{text}".encode())
    os.close(tty)


def is_on_monitor(console: int) -> bool:
    def is_blank() -> bool:
        return not Path("/dev/fb0").read_bytes().strip(b"\0")

    print_in_front(console, "")
    was_blank = is_blank()
    print_in_front(console, "login:")
    return was_blank and not is_blank() and size_of(console) == ON_MONITOR


def is_on_panel(label: str) -> bool:
    panel = Panel(label)
    print_in_front(1, "")
    was_blank = soon(lambda: not panel.is_lit())
    print_in_front(1, "login:")
    return was_blank and soon(panel.is_lit)


@contextmanager
def started_by_systemd() -> Iterator[None]:
    """Run the unit in a user's manager, which reads it as the system's does and boots nothing."""
    shell("mount -t cgroup2 none /sys/fs/cgroup && mkdir -p /run/systemd/system /run/manager && "
          f"ln -s /usr/lib/systemd/system/{UNIT} /usr/lib/systemd/user")
    manager = subprocess.Popen(["/lib/systemd/systemd", "--user", f"--unit={UNIT}"],
                               env={"XDG_RUNTIME_DIR": "/run/manager"})
    try:
        yield
    finally:
        manager.kill()
        manager.wait()
        os.rmdir("/run/systemd/system")


def reset() -> None:
    make_accounts(in_video=True)
    if size_of(1) != ON_MONITOR:
        script("console --undo")
    assert is_on_monitor(1)


def test_tty1_moves_to_the_display_and_back_and_the_monitor_keeps_the_others() -> None:
    assert "Alt-F2" in script("console S6B0756")
    assert size_of(1) == (24, 10) and is_on_panel("plain")
    assert is_on_monitor(2) and is_on_monitor(6)
    script("console --undo")
    assert is_on_monitor(1) and is_on_monitor(2)


def test_a_user_a_wrong_name_or_a_wrong_font_changes_nothing() -> None:
    assert "sudo stnlcd console" in script("console", status=1, user=USER)
    assert "no graphic display named simple" in script("console simple", status=1)
    assert "no-such-font" in script("console S6B0756 no-such-font", status=1)
    assert is_on_monitor(1)


def test_install_enables_a_unit_that_finds_the_display_by_its_label() -> None:
    script("console 'the panel at the front' stnlcd-5x8 --install")
    assert size_of(1) == (25, 4) and is_on_panel("labelled")
    assert shell(f"systemctl is-enabled {UNIT}") == "enabled\n"

    script("console S6B0756")
    with started_by_systemd():
        state = f"XDG_RUNTIME_DIR=/run/manager systemctl --user is-active {UNIT} || true"
        assert soon(lambda: shell(state) == "active\n"), shell(state)
    assert size_of(1) == (25, 4) and is_on_panel("labelled")

    script("console --undo")
    assert shell(f"! systemctl is-enabled {UNIT}") == "disabled\n"
    assert is_on_monitor(1) and not Path("/etc/default/stnlcd-console").exists()
