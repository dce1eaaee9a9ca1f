# SPDX-License-Identifier: GPL-2.0-only
"""Usage: blob.py OUTPUT NAME|dtparam [PARAMETER...]

Write the blob that the Pi's dtoverlay or dtparam would give the running kernel.
"""

import sys
from pathlib import Path

from dtoverlay import prepare
from firmware import TRUTH, Node, load_overlay, string

OVERLAYS = Path("/boot/firmware/overlays")
BOARD_PARAMETERS = Path("/proc/device-tree/__overrides__")


def board_blob(parameters: list[str]) -> Node:
    """Each of this board's parameters sets the status of one node."""
    blob = Node("")
    for index, parameter in enumerate(parameters):
        name, _, value = parameter.partition("=")
        if not (BOARD_PARAMETERS / name).is_file():
            sys.exit(f"* Unknown parameter '{name}'")
        override = (BOARD_PARAMETERS / name).read_bytes()
        status = b"okay\0" if TRUTH[value or "on"] else b"disabled\0"
        body = Node("__overlay__", {string(override, 4): status})
        blob.children.append(Node(f"fragment@{index}", {"target": override[:4]}, [body]))
    return blob


def overlay_blob(name: str, parameters: list[str]) -> Node:
    if not (OVERLAYS / f"{name}.dtbo").exists():
        sys.exit(f"* Failed to read '{OVERLAYS / name}.dtbo'")
    known = load_overlay(name, OVERLAYS).at("__overrides__").properties
    for key in (parameter.partition("=")[0] for parameter in parameters):
        if key not in known:
            sys.exit(f"* Unknown parameter '{key}'")
    return prepare(",".join([name, *parameters]))


if __name__ == "__main__":
    output, overlay, *given = sys.argv[1:]
    (board_blob(given) if overlay == "dtparam" else overlay_blob(overlay, given)).save(Path(output))
