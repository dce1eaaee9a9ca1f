# SPDX-License-Identifier: GPL-2.0-only
"""A Raspberry Pi, where dtoverlay loads a display now and config.txt does so at each boot."""

import re
import time
from collections.abc import Iterator

from . import config_edit, config_txt, devicetree, i2c, panels, system
from .catalog import PARAMETERS
from .config_txt import Config
from .machine import Machine, Saving
from .overlay import Overlay, Place, parse
from .system import Failure
from .undo import Undo

ADAPTER_WAIT_S = 10


def run_time_overlays() -> Iterator[tuple[str, str, list[str]]]:
    """Yield the index, the name and the parameters of each overlay that dtoverlay has loaded."""
    for index, name, rest in re.findall(r"^(\d+): +(\S+)(.*)$", system.run("dtoverlay", "-l"),
                                        re.MULTILINE):
        # Each parameter is printed with its value, and the last with a NUL or a space after it.
        yield index, name, re.split(r" +(?=[\w-]+=)", rest.strip(" \0"))


def adapter_of(name: str) -> str | None:
    node = devicetree.base() / devicetree.resolve(name).lstrip("/")
    return next((bus for bus in i2c.adapters()
                 if (i2c.adapter(bus) / "of_node").resolve() == node.resolve()), None)


class Pi(Machine):
    def __init__(self) -> None:
        self.listing: dict[str, Overlay] | None = None
        self.has_dtoverlay = True

    def ours(self) -> dict[str, Overlay]:
        """Return the displays that dtoverlay has loaded, by their index in its list."""
        if self.listing is None:
            try:
                self.listing = {index: parse(name, arguments) for index, name, arguments
                                in run_time_overlays() if name in PARAMETERS}
            except Failure:
                # Other distributions lack the program, or the kernel's support for it.
                self.listing, self.has_dtoverlay = {}, False
        return self.listing

    def config(self) -> Config:
        if file := config_txt.find():
            return Config(file)
        raise Failure("There is no config.txt in /boot/firmware or /boot. "
                      "Mount the boot partition.")

    def displays(self) -> list[Overlay]:
        entries = sorted(self.config().entries, key=lambda entry: bool(entry.head.applies))
        overlays = *(entry.overlay for entry in entries), *self.ours().values()
        return list({overlay.place(): overlay for overlay in overlays}.values())

    def choose_i2c(self, given: str | None) -> str | None:
        name = f"i2c{given}" if given and given.isdigit() else given
        if name and not (devicetree.base() / devicetree.resolve(name).lstrip("/")).is_dir():
            raise Failure(f"This Pi has no I2C bus {name}. The one on the header is i2c1.")
        return name

    def search(self, overlay: Overlay) -> list[int]:
        name = overlay.i2c()
        with Undo() as undo:
            if not adapter_of(name):
                if not devicetree.has_parameter(name):
                    raise Failure(f"The bus {name} is off. Load the Pi's overlay for it, "
                                  "or give the address with --addr.")
                with system.uninterrupted():
                    system.run("dtparam", f"{name}=on")
                    undo.add(self.remove_last_dtparam)

            # udev has to load the controller's driver first.
            deadline = time.monotonic() + ADAPTER_WAIT_S
            while not (bus := adapter_of(name)):
                if time.monotonic() > deadline:
                    raise Failure(f"The bus {name} has been enabled, but has not appeared. "
                                  '"dmesg" may say why.')
                time.sleep(0.1)
            return i2c.search(bus)

    def remove_last_dtparam(self) -> None:
        self.listing = None
        for index in [index for index, name, _ in run_time_overlays() if name == "dtparam"][-1:]:
            system.run("dtoverlay", "-r", index)

    def objection(self, overlay: Overlay) -> str | None:
        return None

    def needs_reboot(self, place: Place) -> str | None:
        if self.loaded(place):
            return None
        if panels.at(place):
            return "This display was set up at boot, so its overlay cannot be changed now."
        if not self.has_dtoverlay:
            return "This system cannot load an overlay while it runs."
        return None

    def loaded(self, place: Place) -> Overlay | None:
        return next((each for each in self.ours().values() if each.place() == place), None)

    def load(self, overlay: Overlay) -> None:
        self.listing = None
        system.run("dtoverlay", overlay.name, *overlay.arguments())

    def unload(self, place: Place) -> None:
        index = next(index for index, each in self.ours().items() if each.place() == place)
        self.listing = None
        system.run("dtoverlay", "-r", index)

    def load_command(self, overlay: Overlay) -> str:
        return " ".join(["dtoverlay", overlay.name, *overlay.arguments()])

    def saving(self, places: set[Place], overlay: Overlay | None) -> Saving:
        config = self.config()
        edit = config_edit.plan(config, places, overlay)
        texts = edit.result()

        def write() -> None:
            # The user may have edited a file while the question was waiting for its answer.
            config_edit.write(config_edit.plan(self.config(), places, overlay).result())

        gone = [f"- {line.text}" for line in config.lines if line in edit.replaced]
        new = [text for lines in edit.replaced.values() for text in lines] + edit.appended
        lines = gone + [f"+ {text}" for text in new] if gone else new
        file = next(iter(texts), config.file)
        saving = Saving(file, lines, write if texts else None, config_edit.backup_of(file))
        if system.is_read_only(file.parent):
            saving.obstacle = f"{file.parent} is read-only, so make that change yourself."
        return saving
