# SPDX-License-Identifier: GPL-2.0-only
"""The device-tree node that describes a display on a board other than the Pi."""

from collections.abc import Iterator

from .catalog import COMPATIBLES
from .overlay import Overlay, number
from .wiring import gpios


def gpio_properties(overlay: Overlay) -> Iterator[str]:
    lists: dict[str, list[str]] = {}
    for name, gpio in gpios(overlay).items():
        about = overlay.known[name]
        inverter = {"pin_reset": "reset_inverted", "pin_bl": "bl_active_low"}.get(name, "")
        level = "LOW" if about.active_low != overlay.has(inverter) else "HIGH"
        lists.setdefault(about.property, []).append(f"<&gpio {gpio} GPIO_ACTIVE_{level}>")
    for name, lines in lists.items():
        yield f"{name} = " + f",\n{' ' * (len(name) + 3)}".join(lines) + ";"


def other_properties(overlay: Overlay) -> Iterator[str]:
    chosen = {*overlay.given, "speed"}
    for name in overlay.given:
        chosen |= set(overlay.known[name].sets)
    for name, about in overlay.known.items():
        value = overlay.value(name)
        if name not in chosen or not about.property or about.property.endswith("-gpios"):
            continue
        if name == "spi_mode3" and overlay.has(name):
            yield from ("spi-cpol;", "spi-cpha;")
        elif about.kind == "flag" and overlay.has(name):
            yield f"{about.property};"
        elif about.kind == "number":
            yield f"{about.property} = <{number(value)}>;"
        elif about.kind == "string":
            yield f'{about.property} = "{value}";'
        elif about.kind == "bytes":
            yield f"{about.property} = [{(value or '').replace(':', ' ')}];"


def lines(overlay: Overlay) -> list[str]:
    """Return the node inside its parent. The GPIO numbers are the Pi's, as examples."""
    controller, select = overlay.spi()
    is_serial = overlay.bus == "spi"
    properties = [f'compatible = "{COMPATIBLES[overlay.chip]}";',
                  *[f"reg = <{select}>;"] * is_serial,
                  *gpio_properties(overlay), *other_properties(overlay)]
    return ["#include <dt-bindings/gpio/gpio.h>", "",
            f"&{controller} {{" if is_serial else "/ {",
            f"    display-controller{f'@{select}' * is_serial} {{",
            *(f"        {line}" for text in properties for line in text.splitlines()),
            "    };", "};"]
