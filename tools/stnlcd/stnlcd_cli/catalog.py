# SPDX-License-Identifier: GPL-2.0-only
"""What the command knows of the chips, the overlays and the Pi's header.

catalog.json is generated from the overlays and the bindings by "make catalog". facts.toml
has what those lack.
"""

import json
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Parameter:
    """A parameter of an overlay. Its kind is flag, number, gpio, string or bytes."""

    kind: str
    property: str = ""
    default: str | None = None
    minimum: int = 0
    maximum: int = 0xffffffff
    choices: list[str] = field(default_factory=list)
    # An optional line is connected only if the user asks for it.
    optional: bool = False
    active_low: bool = False
    # A preset stands for these values of other parameters.
    sets: dict[str, str] = field(default_factory=dict)


_overlays: dict[str, Any] = json.loads((HERE / "catalog.json").read_text())

FACTS: dict[str, Any] = tomllib.loads((HERE / "facts.toml").read_text())
CHIPS: dict[str, dict[str, Any]] = FACTS["chips"]
PARAMETERS = {name: {key: Parameter(**about) for key, about in overlay["parameters"].items()}
              for name, overlay in _overlays.items()}
COMPATIBLES: dict[str, str] = {name.partition("-")[0]: overlay["compatible"]
                               for name, overlay in _overlays.items()}


def buses_of(chip: str, module: str | None = None) -> list[str]:
    """List the buses that setup offers for a chip or a module, with the common ones first."""
    return [bus for bus in FACTS["buses"] if f"{chip}-{bus}" in PARAMETERS
            and (not module or module in PARAMETERS[f"{chip}-{bus}"])]


def modules() -> dict[str, str]:
    """Return the chip of each module. A module is a preset that sets a display's size."""
    return {key: name.partition("-")[0] for name, parameters in PARAMETERS.items()
            for key, parameter in parameters.items() if "display_width" in parameter.sets}
