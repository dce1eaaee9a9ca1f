# SPDX-License-Identifier: GPL-2.0-only
"""The device tree of the running kernel, as sysfs shows it. A node is a directory there."""

import os
from collections.abc import Iterator
from pathlib import Path

from . import system


def base() -> Path:
    return system.path("/sys/firmware/devicetree/base")


def nodes() -> Iterator[Path]:
    for directory, _, _ in os.walk(base()):
        yield Path(directory)


def path_of(node: Path) -> str:
    return f"/{node.relative_to(base())}"


def strings(node: Path, name: str) -> list[str]:
    text = system.read(node / name)
    return text.split("\0") if text else []


def cells(node: Path, name: str) -> list[int]:
    try:
        data = (node / name).read_bytes()
    except OSError:
        return []
    return [int.from_bytes(data[at:at + 4], "big") for at in range(0, len(data), 4)]


def is_enabled(node: Path) -> bool:
    return strings(node, "status") in ([], ["okay"], ["ok"])


def by_phandle(phandle: int) -> Path | None:
    return next((node for node in nodes() if cells(node, "phandle") == [phandle]), None)


def resolve(name: str) -> str:
    """Return the path that an alias stands for. Anything else is returned as it is."""
    return name if "/" in name else system.read(base() / "aliases" / name) or name


def model() -> str | None:
    return system.read(base() / "model")


def is_pi() -> bool:
    return any(name.startswith("raspberrypi,") for name in strings(base(), "compatible"))


def has_parameter(name: str) -> bool:
    """Tell whether the Pi's own tree takes this name in a dtparam line."""
    return "/" not in name and (base() / "__overrides__" / name).is_file()
