# SPDX-License-Identifier: GPL-2.0-only
"""The displays that the running kernel knows of, whether or not the driver has them."""

import fcntl
import os
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from . import devicetree, system
from .catalog import COMPATIBLES
from .overlay import Place, number

# This is from the kernel's linux/fb.h.
FBIO_WAITFORVSYNC = 0x40044620


@dataclass
class Panel:
    chip: str
    bus: str
    place: Place
    label: str | None
    # This is the device's directory in sysfs, or None if the kernel has made no device.
    device: Path | None
    # This is the path in the device tree, or None for a backpack from new_device.
    tree_path: str | None

    @property
    def name(self) -> str:
        return self.label or self.chip

    @property
    def title(self) -> str:
        return f"{self.name} ({self.device.name if self.device else self.tree_path})"

    def read(self, attribute: str) -> str | None:
        return system.read(self.device / attribute) if self.device else None

    def read_number(self, attribute: str) -> int | None:
        return number(self.read(attribute))

    def write(self, attribute: str, value: object) -> None:
        assert self.device
        (self.device / attribute).write_text(f"{value}\n")

    @property
    def is_bound(self) -> bool:
        # The attributes appear only when probe has succeeded.
        return self.read("state") is not None

    def children(self, kind: str) -> list[Path]:
        return sorted(self.device.glob(f"{kind}/*")) if self.device else []

    @property
    def nodes(self) -> list[str]:
        """The node for text or for pictures comes first, and then the terminal."""
        return [f"/dev/{child.name}" for kind in ("misc", "graphics", "tty")
                for child in self.children(kind)]

    @property
    def shows_text(self) -> bool:
        return self.read("columns") is not None

    @property
    def size(self) -> tuple[int, int] | None:
        """The size is in characters for a text display, and otherwise in pixels."""
        if self.shows_text:
            return self.read_number("columns") or 0, self.read_number("rows") or 0
        for framebuffer in self.children("graphics"):
            # virtual_size would count a second page.
            if match := re.search(r"(\d+)x(\d+)", system.read(framebuffer / "modes") or ""):
                return int(match[1]), int(match[2])
        return None

    def sync(self) -> int | None:
        """Wait until the display is up to date, and return 0 or else the bus's errno.

        Return None if there is no node that this user may open. status reports that separately.
        """
        try:
            descriptor = os.open(system.path(self.nodes[0]), os.O_RDONLY)
        except (IndexError, OSError):
            return None
        try:
            if self.shows_text:
                os.fsync(descriptor)
            else:
                fcntl.ioctl(descriptor, FBIO_WAITFORVSYNC, struct.pack("I", 0))
        except OSError as error:
            return error.errno
        finally:
            os.close(descriptor)
        return 0


def devices() -> Iterator[Path]:
    for bus in "platform", "spi", "i2c":
        yield from sorted(system.path(f"/sys/bus/{bus}/devices").glob("*"))


def place_below_controller(bus: str, node: Path) -> Place:
    reg = devicetree.cells(node, "reg")
    return Place(bus, devicetree.path_of(node.parent), reg[0] if reg else None)


def connection(chip: str, node: Path) -> tuple[str, Place]:
    if not (node / "data-gpios").exists():
        if chip == "ks0066":
            return "backpack", place_below_controller("i2c", node)
        return "spi", place_below_controller("spi", node)

    bus, name = ("8080", "wr-gpios") if (node / "wr-gpios").exists() else ("6800", "enable-gpios")
    strobe = devicetree.cells(node, name)
    provider = devicetree.by_phandle(strobe[0]) if strobe else None
    if provider and any("pcf8574" in each for each in devicetree.strings(provider, "compatible")):
        return "backpack", place_below_controller("i2c", provider)
    return bus, Place("gpio", "", strobe[1] if len(strobe) > 1 else None)


def find() -> list[Panel]:
    chips = {compatible: chip for chip, compatible in COMPATIBLES.items()}
    device_of: dict[Path, Path] = {}
    panels = []
    for device in devices():
        client = re.fullmatch(r"(\d+)-([0-9a-f]{4})", device.name)
        if (device / "of_node").exists():
            device_of[(device / "of_node").resolve()] = device
        elif client and (system.read(device / "name") or "").startswith("ks0066"):
            place = Place("i2c", client[1], int(client[2], 16))
            panels.append(Panel("ks0066", "backpack", place, None, device, None))

    for node in devicetree.nodes():
        ours = [chips[each] for each in devicetree.strings(node, "compatible") if each in chips]
        if ours and devicetree.is_enabled(node):
            bus, place = connection(ours[0], node)
            panels.append(Panel(ours[0], bus, place, system.read(node / "label"),
                                device_of.get(node.resolve()), devicetree.path_of(node)))
    return panels


def at(place: Place) -> Panel | None:
    return next((panel for panel in find() if panel.place == place), None)
