# SPDX-License-Identifier: GPL-2.0-only
"""Usage: dtoverlay.py DIRECTORY LINE...

Write DIRECTORY/LINE.dtbo, the blob that "sudo dtoverlay LINE" gives a running
kernel. Its parameters are set, the fragments that aim at the overlay itself are
merged, and its own labels are gone. The board's labels are left to the kernel.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from firmware import Node, cells, configure, fixups_of, load_overlay

# Each of the board's labels gets a number of its own, by which its copies are found again.
FIRST_MARK = 0xfeedf000


def places_of(mark: bytes, node: Node, path: str = "") -> Iterator[str]:
    for name, data in node.properties.items():
        for match in re.finditer(re.escape(mark), data):
            yield f"{path}:{name}:{match.start()}\0"
    for child in node.children:
        yield from places_of(mark, child, f"{path}/{child.name}")


def prepare(line: str) -> Node:
    name, *parameters = line.split(",")
    overlay = load_overlay(name)
    fixups = (overlay.child("__fixups__") or Node("")).properties
    marks = {label: FIRST_MARK + index for index, label in enumerate(fixups)}
    for label, node, key, offset in fixups_of(overlay):
        node.set_cell(key, offset, marks[label])

    configure(overlay, parameters)
    overlay.children.remove(overlay.at("__symbols__"))
    for label, mark in marks.items():
        fixups[label] = "".join(places_of(cells(mark), overlay)).encode()
    return overlay


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    directory = Path(sys.argv[1])
    directory.mkdir(parents=True, exist_ok=True)
    for line in sys.argv[2:]:
        prepare(line).save(directory / f"{line}.dtbo")


if __name__ == "__main__":
    main()
