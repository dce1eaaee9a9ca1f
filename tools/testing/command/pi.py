# SPDX-License-Identifier: GPL-2.0-only
"""The Pi of pi.dts, on a kernel that takes overlays: its sockets, its buses and its firmware."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from blob import board_blob, overlay_blob
from config_txt import STOCK, requests
from machine import displays, is_loaded, make_accounts, shell
from panel import SIMULATORS, Panel, violations

BOOT = Path("/boot/firmware")
CONFIG = BOOT / "config.txt"
TRACING = Path("/sys/kernel/tracing")

# The overlays that stand for the hardware, and so outlast a reboot.
hardware: list[bytes] = []


def push(blob: bytes) -> None:
    (SIMULATORS / "overlay").write_bytes(blob)


def attach(path: str, properties: str) -> None:
    source = f"/dts-v1/; /plugin/; &{{{path}}} {{ {properties} }};"
    hardware.append(subprocess.check_output(["dtc", "-q", "-O", "dtb"], input=source.encode()))
    push(hardware[-1])


def backpack(properties: str = "") -> Panel:
    """Wire a backpack to i2c1. Without properties, it is the usual 16x2 at 0x27."""
    if properties:
        attach("/i2c1", properties)
    return Panel("i2c1")


def on_spi(chip: str, properties: str = "") -> Panel:
    attach("/serial-socket", f'chip = "{chip}"; status = "okay"; {properties}')
    return Panel("serial")


def on_pins(chip: str, properties: str = "") -> Panel:
    attach("/parallel-socket", f'chip = "{chip}"; status = "okay"; {properties}')
    return Panel("parallel")


def power_off() -> None:
    push(b"none")
    shutil.rmtree("/tmp/.dtoverlays", ignore_errors=True)
    shutil.rmtree("/run")
    os.mkdir("/run")
    if is_loaded("i2c_dev"):
        shell("rmmod i2c_dev")


def reboot() -> None:
    """Start again with fresh chips, and load what config.txt asks for, unknown to dtoverlay."""
    assert not violations(), violations()
    power_off()
    for blob in hardware:
        push(blob)
    for name, *parameters in requests(CONFIG.read_text()):
        tree = board_blob(parameters) if name == "dtparam" else overlay_blob(name, parameters)
        push(tree.save(Path("/tmp/firmware.dtbo")).read_bytes())


def boot_with(lines: str) -> None:
    CONFIG.write_text(f"{STOCK}[all]\n{lines}\n")
    reboot()


def reset() -> None:
    """Make it a new Pi."""
    hardware.clear()
    power_off()
    make_accounts(in_video=False)
    for file in BOOT.glob("config.txt*"):
        file.unlink()
    CONFIG.write_text(STOCK)


def loaded() -> list[str]:
    """What dtoverlay lists, without the numbers."""
    return [" ".join(line.split()[1:]) for line in shell("dtoverlay -l").splitlines()[1:]]


def saved() -> list[list[str]]:
    """The overlays that the next boot loads, each as its name and parameters."""
    return [words for words in requests(CONFIG.read_text()) if words[0] != "dtparam"]


def assert_untouched() -> None:
    assert loaded() == [], f"still loaded: {loaded()}"
    assert displays() == []
    assert not is_loaded("i2c_dev")
    assert CONFIG.read_text() == STOCK
    assert sorted(os.listdir(BOOT)) == ["config.txt", "overlays"]


@contextmanager
def i2c_messages() -> Iterator[list[tuple[str, int, int, int]]]:
    """At its end, the list has each message on any bus: direction, bus, address and length."""
    messages: list[tuple[str, int, int, int]] = []
    (TRACING / "trace").write_text("")
    (TRACING / "set_event").write_text("i2c:i2c_read i2c:i2c_write")
    try:
        yield messages
    finally:
        (TRACING / "set_event").write_text("")
    events = re.findall(r"i2c_(read|write): i2c-(\d+) #\d+ a=(\w+) f=\w+ l=(\d+)",
                        (TRACING / "trace").read_text())
    messages += [(way, int(bus), int(address, 16), int(size)) for way, bus, address, size in events]
