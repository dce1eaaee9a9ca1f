# SPDX-License-Identifier: GPL-2.0-only
"""How to wire a display to a Raspberry Pi's header."""

from collections.abc import Iterator

from .catalog import CHIPS, FACTS
from .dialogue import say, show
from .overlay import Overlay, number

LOW_DATA = "pin_d0", "pin_d1", "pin_d2", "pin_d3"


def is_wide(overlay: Overlay) -> bool:
    return overlay.is_graphic or overlay.has("8bit") or any(map(overlay.given.get, LOW_DATA))


def gpios(overlay: Overlay) -> dict[str, int]:
    """Return the GPIO of each line that is connected, by its parameter."""
    lines = {}
    for name, about in overlay.known.items():
        is_used = is_wide(overlay) if name in LOW_DATA else (
            not about.optional or name in overlay.given)
        is_dropped = (name == "pin_reset" and overlay.has("no_reset")
                      or name == "pin_rs" and overlay.has("3pin"))
        if about.kind == "gpio" and is_used and not is_dropped:
            lines[name] = number(overlay.value(name)) or 0
    return lines


def pin(gpio: int) -> str:
    header = FACTS["header"]["gpios"].get(str(gpio))
    return f"pin {header} (GPIO {gpio})" if header else f"GPIO {gpio}"


def serial_rows(overlay: Overlay) -> Iterator[tuple[str, str]]:
    names = CHIPS[overlay.chip]["pins"]
    controller, select = overlay.spi()
    about = FACTS["spi"].get(controller)
    for signal, gpio in (("data", about and about["data"]), ("clock", about and about["clock"]),
                         ("cs", about and about["selects"][select])):
        name = names[signal] if signal == "cs" else f"{names[signal]} ({signal})"
        yield name, pin(gpio) if about else f"that of {controller}-{select}; see the manual"


def rows(overlay: Overlay) -> Iterator[tuple[str, str]]:
    """Yield each pin of the display, and where it goes."""
    chip, header = CHIPS[overlay.chip], FACTS["header"]
    yield "GND" if overlay.is_backpack else "VSS", f"pin {header['ground']} (ground)"
    yield "VCC" if overlay.is_backpack else "VDD", f"pin {header[chip['vdd']]} ({chip['vdd']})"
    for name in chip.get("other_supplies", ()):
        yield name, f"pin {header['3.3 V']} (3.3 V)"
    if overlay.is_backpack:
        for signal, gpio in FACTS["i2c1"].items():
            where = pin(gpio) if overlay.i2c() == "i2c1" else f"{signal} of {overlay.i2c()}"
            yield signal, f"{where}, through a level shifter"
        return

    names, lines = chip["pins"], gpios(overlay)
    if overlay.bus == "spi":
        yield from serial_rows(overlay)
    for parameter, gpio in lines.items():
        signal = parameter.removeprefix("pin_")
        if signal[0] == "d":
            yield f"{names['bus']}{signal[1]}", pin(gpio)
        else:
            yield names.get(signal, "backlight switch"), pin(gpio)

    unused = {"6800": {"rw": "ground", "cs": "ground"}, "8080": {"rd": "VDD", "cs": "ground"}}
    for signal, level in unused.get(overlay.bus, {}).items():
        if signal in names and f"pin_{signal}" not in lines:
            yield names[signal], level


def mode_pins(overlay: Overlay) -> str:
    modes = CHIPS[overlay.chip].get("modes", {})
    text = ", ".join(filter(None, (modes.get(overlay.bus), modes.get("always"))))
    if overlay.bus != "spi" and is_wide(overlay):
        text = text.replace("IF=0", "IF=1")
    return text.replace("PS1=1", "PS1=0") if overlay.has("3pin") else text


def print_warnings(overlay: Overlay) -> None:
    for warning in FACTS["warnings"]:
        if {overlay.chip, overlay.name} & set(warning["for"]):
            say(f"Warning: {warning['text']} {warning['more']}")


def print_wiring(overlay: Overlay) -> None:
    say("Wire the display with the power off. The pins are those of the Pi's header:")
    table = list(rows(overlay))
    width = max(len(name) for name, _ in table)
    show(f"{name:{width}}  to {where}" for name, where in table)
    if modes := mode_pins(overlay):
        say(f"Tie the chip's mode pins to VDD (1) or to ground (0), unless your module has "
            f"done so: {modes}.")
    if overlay.bus == "spi" and (unused := CHIPS[overlay.chip].get("unused_on_spi")):
        say(unused)
    if not overlay.is_backpack:
        say(CHIPS[overlay.chip]["parts"])
    print_warnings(overlay)
