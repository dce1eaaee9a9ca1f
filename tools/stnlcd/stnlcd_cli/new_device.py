# SPDX-License-Identifier: GPL-2.0-only
"""Any machine but a Pi, where only a backpack can be set up without a device tree.

The adapter's file new_device adds it now, and a udev rule does so whenever the adapter
appears. Such a backpack is described as an overlay whose i2c-path is the adapter's number.
"""

import re
import zlib
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from . import dialogue, i2c, panels, system
from .catalog import CHIPS
from .machine import Machine, Saving
from .overlay import Overlay, Place, number
from .system import Failure

RULES = "/etc/udev/rules.d"
RULE = re.compile(r'DEVPATH=="(.*?)", ATTR{name}=="(.*?)".*ATTR{new_device}="(\S+) (\w+)"')
POSSIBLE = {"i2c-path", "addr", "display_width", "display_height", "split_row"}

# These parts of an adapter's path and name depend on the order in which devices appear.
COUNTED_IN_PATH = r"(?<=/i2c-)\d+|(?<=/usb)\d+|(?<=/)\d+(?=-[\d.]+(:[\d.]+)?/|-00[0-9a-f]{2}/)" \
                  r"|(?<=:[0-9A-F]{4}\.)[0-9A-F]{4}|(?<=[a-z_]\.)\d+(?=(\.auto)?/)"
COUNTED_IN_NAME = r"(?<=bus )\d+|(?<=device )\d+|(?<=hidraw)\d+|(?<=i2c-)\d+"


def identity(bus: str) -> tuple[str, str]:
    """Return an adapter's path and name, as udev sees them."""
    path = i2c.adapter(bus).resolve().relative_to(system.path("/sys").resolve())
    return f"/{path}", (system.read(i2c.adapter(bus) / "name") or "").rstrip()


def patterns(bus: str) -> tuple[str, str]:
    """Return patterns for the path and the name, which match whatever the bus numbers are."""
    path, name = (re.sub(r'[^\w /:.,()+-]', "?", text, flags=re.ASCII) for text in identity(bus))
    return re.sub(COUNTED_IN_PATH, "*", path), re.sub(COUNTED_IN_NAME, "*", name)


def matching(path: str, name: str) -> list[str]:
    return [bus for bus in i2c.adapters() if all(map(fnmatchcase, identity(bus), (path, name)))]


def device_name(overlay: Overlay) -> str:
    width, height = overlay.size()
    # A row that is wired as two halves is driven as two rows.
    if overlay.has("split_row"):
        width, height = width // 2, 2
    return f"ks0066-{width}x{height}"


def backpack(name: str, bus: str, address: int | None) -> Overlay:
    overlay = Overlay("ks0066-backpack", {"i2c-path": bus, "addr": f"{address or 0:#04x}"})
    size = re.fullmatch(r"ks0066-(\d+)x(\d+)", name)
    return overlay.resized(int(size[1]), int(size[2])) if size else overlay


def saved() -> Iterator[tuple[Path, Overlay]]:
    """A rule whose adapter is unplugged has the file's name in place of a bus."""
    for file in sorted(system.path(RULES).glob("61-stnlcd-*.rules")):
        if match := RULE.search(system.read(file) or ""):
            bus = next(iter(matching(match[1], match[2])), file.stem)
            yield file, backpack(match[3], bus, number(match[4]))


def rule(overlay: Overlay) -> tuple[Path, list[str]]:
    (path, name), address = patterns(overlay.i2c()), overlay.place().number or 0
    file = f"61-stnlcd-{zlib.crc32(f'{path} {name}'.encode()):08x}-{address:02x}.rules"
    return system.path(RULES) / file, [
        "# Added by stnlcd setup",
        f'ACTION=="add", SUBSYSTEM=="i2c", DEVPATH=="{path}", ATTR{{name}}=="{name}", '
        f'TEST=="new_device", TEST!="%n-{address:04x}", '
        f'ATTR{{new_device}}="{device_name(overlay)} {address:#04x}"']


class NewDevice(Machine):
    def running(self) -> list[Overlay]:
        return [backpack(panel.read("name") or "", panel.place.controller, panel.place.number)
                for panel in panels.find() if not panel.tree_path]

    def displays(self) -> list[Overlay]:
        overlays = *(overlay for _, overlay in saved()), *self.running()
        return list({overlay.place(): overlay for overlay in overlays}.values())

    def choose_i2c(self, given: str | None) -> str | None:
        adapters = i2c.adapters()
        if not adapters:
            raise Failure("This machine has no I2C adapter. Plug one in, or load its driver.")
        if given is None:
            choices = {f"i2c-{bus}": name for bus, name in adapters.items()}
            given = dialogue.choose("Which I2C adapter is it on?", "--i2c", choices)
        bus = given.removeprefix("i2c").removeprefix("-")
        if bus not in adapters:
            raise Failure(f"There is no I2C adapter {given}. There are {', '.join(adapters)}.")
        return bus

    def search(self, overlay: Overlay) -> list[int]:
        return i2c.search(overlay.i2c())

    def objection(self, overlay: Overlay) -> str | None:
        sizes = CHIPS["ks0066"]["sizes"]
        if extra := sorted(set(overlay.given) - POSSIBLE):
            return f"Without a device tree, a backpack cannot have {', '.join(extra)}."
        if device_name(overlay).removeprefix("ks0066-") not in sizes:
            return f"Without a device tree, the size must be one of {', '.join(sizes)}."
        if overlay.i2c() not in i2c.adapters():
            return "The I2C adapter of this display is not there. Plug it in."
        return None

    def needs_reboot(self, place: Place) -> str | None:
        return None

    def loaded(self, place: Place) -> Overlay | None:
        return next((overlay for overlay in self.running() if overlay.place() == place), None)

    def load(self, overlay: Overlay) -> None:
        address = f"{overlay.place().number or 0:#04x}"
        try:
            (i2c.adapter(overlay.i2c()) / "new_device").write_text(
                f"{device_name(overlay)} {address}\n")
        except OSError as error:
            raise Failure(f"The kernel will not add a device at {address} ({error.strerror}). "
                          "Another device may have that address.") from error

    def unload(self, place: Place) -> None:
        (i2c.adapter(place.controller) / "delete_device").write_text(f"{place.number or 0:#04x}\n")

    def load_command(self, overlay: Overlay) -> str:
        return (f"echo {device_name(overlay)} {overlay.place().number or 0:#04x} "
                f"> /sys/bus/i2c/devices/i2c-{overlay.i2c()}/new_device")

    def saving(self, places: set[Place], overlay: Overlay | None) -> Saving:
        old = [file for file, each in saved() if each.place() in places]
        file, lines = rule(overlay) if overlay else (next(iter(old), system.path(RULES)), [])
        text = "".join(f"{line}\n" for line in lines)

        def write() -> None:
            if overlay:
                file.parent.mkdir(parents=True, exist_ok=True)
                system.replace_file(file, text.encode())
            for each in old:
                if not overlay or each != file:
                    each.unlink()
            if system.path("/run/udev/control").exists():
                system.run("udevadm", "control", "--reload")

        if not overlay:
            gone = [f"- {line}" for each in old for line in each.read_text().splitlines()]
            return Saving(file, gone, write if old else None)
        saving = Saving(file, lines, None if old == [file] and file.read_text() == text else write)
        if len(matching(*patterns(overlay.i2c()))) > 1:
            saving.obstacle = ("That rule is not saved. Another I2C adapter differs from this one "
                               "only by its number, so the rule would write to both.")
        return saving
