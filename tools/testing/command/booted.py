# SPDX-License-Identifier: GPL-2.0-only
"""The Pi that has booted with booted.txt, and whose boot partition is FAT."""

from pathlib import Path

from machine import displays, make_accounts, probe, shell, unbind
from panel import Panel

BOOT = Path("/boot/firmware")
CONFIG = BOOT / "config.txt"
AT_BOOT = Path(__file__).with_name("booted.txt").read_text()

BACKPACK, GRAPHIC, PARALLEL = "1-0027", "spi0.0", "display-controller@15"


def unload_driver() -> None:
    """The console holds the module for as long as it has the graphic display."""
    unbind("spi", GRAPHIC)
    shell("rmmod stnlcd")


def reset() -> None:
    """Take away whatever a test has planted."""
    make_accounts(in_video=True)
    shell(f"mount -o remount,rw {BOOT} && rm -f {CONFIG}.* && modprobe stnlcd")
    CONFIG.write_text(AT_BOOT)
    Path("/proc/sys/kernel/dmesg_restrict").write_text("0")
    Panel("i2c1").write("fail", "none")
    probe("platform", "parallel-socket")
    for bus, device in ("i2c", BACKPACK), ("spi", GRAPHIC), ("platform", PARALLEL):
        probe(bus, device)
    assert displays() == [BACKPACK, PARALLEL, GRAPHIC], displays()
