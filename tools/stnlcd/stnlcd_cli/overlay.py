# SPDX-License-Identifier: GPL-2.0-only
"""One display's overlay with its parameters, which is how the command describes a display."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from . import devicetree
from .catalog import CHIPS, PARAMETERS, Parameter
from .system import Failure

# The firmware ignores the rest of a longer line in config.txt.
LINE_LIMIT = 98

TRUTH = dict.fromkeys(("y", "yes", "on", "true"), 1) | dict.fromkeys(("n", "no", "off", "false"), 0)
SPI_CHOICE = re.compile(r"(spi\d)-(\d)")


class Place(NamedTuple):
    """Where a display is connected. Two descriptions with the same place are of one display."""

    bus: str
    controller: str
    # This is the I2C address, the SPI chip select, or the GPIO of a parallel bus's strobe.
    number: int | None


def number(value: str | None) -> int | None:
    """Read a number as the Pi's tools do, for which a leading 0 means octal."""
    if value in TRUTH:
        return TRUTH[value]
    try:
        return int(re.sub(r"^0(?=\d)", "0o", value or ""), 0)
    except ValueError:
        return None


def split_parameter(text: str) -> tuple[str, str]:
    name, has_value, value = text.partition("=")
    return name, value if has_value else "on"


@dataclass(frozen=True)
class Overlay:
    name: str
    # Their order matters, since a later parameter overrides a preset.
    given: dict[str, str] = field(default_factory=dict)

    @property
    def chip(self) -> str:
        return self.name.partition("-")[0]

    @property
    def bus(self) -> str:
        return self.name.partition("-")[2]

    @property
    def known(self) -> dict[str, Parameter]:
        return PARAMETERS[self.name]

    @property
    def is_backpack(self) -> bool:
        return "addr" in self.known

    @property
    def is_graphic(self) -> bool:
        return "text" in self.known

    def value(self, name: str) -> str | None:
        """Return what a parameter comes to: its own value, a preset's, or the default."""
        value = self.known[name].default if name in self.known else None
        for key, given in self.given.items():
            if key == name:
                value = given
            elif name in self.known[key].sets:
                value = self.known[key].sets[name]
        return value

    def has(self, flag: str) -> bool:
        return bool(number(self.value(flag)))

    def size(self) -> tuple[int, int]:
        width, height = map(int, CHIPS[self.chip]["sizes"][0].split("x"))
        return (number(self.value("display_width")) or width,
                number(self.value("display_height")) or height)

    def spi(self) -> tuple[str, int]:
        chosen = [match for key in self.given if (match := SPI_CHOICE.fullmatch(key))]
        return (chosen[-1][1], int(chosen[-1][2])) if chosen else ("spi0", 0)

    def i2c(self) -> str:
        chosen = [value for key, value in self.given.items() if key in ("i2c", "i2c-path")]
        return chosen[-1] if chosen else "i2c1"

    def place(self) -> Place:
        if self.is_backpack:
            return Place("i2c", devicetree.resolve(self.i2c()), number(self.value("addr")))
        if self.bus == "spi":
            return Place("spi", devicetree.resolve(self.spi()[0]), self.spi()[1])
        return Place("gpio", "", number(self.value("pin_en") or self.value("pin_wr")))

    def rivals(self, name: str) -> set[str]:
        """Return the parameters that make no sense beside this one."""
        if SPI_CHOICE.fullmatch(name):
            return set(filter(SPI_CHOICE.fullmatch, self.known))
        if name in ("i2c", "i2c-path"):
            return {"i2c", "i2c-path"}
        if sets := self.known[name].sets:
            return {*sets, *(key for key, other in self.known.items() if other.sets)}
        return {name}

    def comes_to(self, name: str, value: str) -> bool:
        kind = self.known[name].kind
        if kind == "flag":
            return self.has(name) == bool(number(value))
        if kind in ("number", "gpio"):
            # Naming an optional line connects it, even at its default pin.
            is_absent = self.known[name].optional and name not in self.given
            return not is_absent and number(self.value(name)) == number(value)
        return self.value(name) == value

    def changed(self, changes: dict[str, str]) -> "Overlay":
        """Return a copy with these values. It names a parameter only if that is needed."""
        overlay = self
        for name, value in changes.items():
            if overlay.comes_to(name, value):
                continue
            rivals = overlay.rivals(name)
            overlay = Overlay(self.name, {key: given for key, given in overlay.given.items()
                                          if key not in rivals})
            if not overlay.comes_to(name, value):
                overlay.given[name] = value
        return overlay

    def resized(self, width: int, height: int) -> "Overlay":
        if self.size() == (width, height):
            return self
        return self.changed({"display_width": str(width), "display_height": str(height)})

    def check(self, name: str, value: str) -> None:
        """Refuse a value that the binding never allows. The driver checks the combinations."""
        if name not in self.known:
            raise Failure(f'The overlay {self.name} has no parameter "{name}". '
                          f"It has {', '.join(sorted(self.known))}.")
        about, amount = self.known[name], number(value)
        if about.choices and (value if about.kind == "string" else str(amount)) \
                not in about.choices:
            allowed = f"one of {', '.join(about.choices)}"
        elif about.kind == "flag" and amount not in (0, 1):
            allowed = "on or off"
        elif about.kind in ("number", "gpio") and (
                amount is None or not about.minimum <= amount <= about.maximum):
            allowed = f"a number from {about.minimum} to {about.maximum}"
        elif not re.fullmatch(r"[!-+\--~]+", value) or len(f"dtparam={name}={value}") > LINE_LIMIT:
            allowed = "printable ASCII without a space or a comma, and fit a line of config.txt"
        else:
            return
        raise Failure(f"{name} must be {allowed}.")

    def arguments(self) -> list[str]:
        return [name if self.known[name].kind == "flag" and value in ("on", "true")
                else f"{name}={value}" for name, value in self.given.items()]

    def lines(self) -> list[str]:
        """Return the overlay's line for config.txt, continued with dtparam where it is long."""
        lines = [f"dtoverlay={self.name}"]
        for argument in self.arguments():
            if len(f"{lines[-1]},{argument}") <= LINE_LIMIT:
                lines[-1] += f",{argument}"
            else:
                lines.append(f"dtparam={argument}")
        return lines

    def __str__(self) -> str:
        return ",".join([self.name, *self.arguments()])


def parse(name: str, arguments: list[str]) -> Overlay:
    """Make an overlay of those arguments that are its own. The last of a name counts."""
    overlay = Overlay(name)
    for key, value in map(split_parameter, arguments):
        if key in overlay.known:
            overlay.given.pop(key, None)
            overlay.given[key] = value
    return overlay
