# SPDX-License-Identifier: GPL-2.0-only
"""What setup shows on a display."""

import os
import string

from . import problems, system
from .panels import Panel
from .system import Failure


def wait_until_shown(panel: Panel) -> None:
    if error := panel.sync():
        raise Failure(problems.of_bus(panel, error).message)


def read_rows(panel: Panel) -> list[str]:
    return system.path(panel.nodes[0]).read_text(errors="replace").splitlines()


def write_rows(panel: Panel, rows: list[str]) -> None:
    """Clear the text and both cursors, and show the rows."""
    text = "\f\033[Lc\033[Lb" + "".join(f"\033[Lx0y{y};{row}" for y, row in enumerate(rows))
    # With O_APPEND, the node opens even while another program has it.
    descriptor = os.open(system.path(panel.nodes[0]), os.O_WRONLY | os.O_APPEND)
    try:
        os.write(descriptor, text.encode())
    finally:
        os.close(descriptor)


def test_rows(panel: Panel) -> list[str]:
    """Each row has its number, and a mark at both ends."""
    columns, rows = panel.size or (0, 0)
    letters = string.ascii_uppercase * 2, string.ascii_lowercase * 2
    return [f"<{row + 1}{letters[row % 2]}"[:columns - 1] + ">" for row in range(rows)]


def show_test(panel: Panel, is_graphic: bool) -> list[str]:
    """Show the test pattern, and return a sketch of it."""
    panel.write("state", "on")
    panel.write("test_pattern", "border" if is_graphic else "off")
    if not is_graphic:
        write_rows(panel, test_rows(panel))
    wait_until_shown(panel)
    if is_graphic:
        return ["+--------------+", "|##            |", "|              |", "+--------------+"]
    return test_rows(panel)


def draw_frame(panel: Panel) -> None:
    """Draw a frame in a framebuffer that is blank. The first program to draw replaces it."""
    framebuffer = panel.children("graphics")[0]
    width, height = panel.size or (0, 0)
    depth, stride = (int(system.read(framebuffer / name) or 0)
                     for name in ("bits_per_pixel", "stride"))
    line = (1 << width * depth) - 1
    dot = (1 << depth) - 1
    sides = dot | dot << (width - 1) * depth
    with open(system.path(panel.nodes[0]), "r+b", buffering=0) as node:
        if not any(node.read(stride * height)):
            node.seek(0)
            node.write(b"".join(row.to_bytes(stride, "little")
                                for row in (line, *[sides] * (height - 2), line)))


def show_ready(panel: Panel) -> None:
    """Leave something on the display that the user's first command will replace."""
    if panel.shows_text:
        columns, rows = panel.size or (0, 0)
        write_rows(panel, [row[:columns] for row in ("stnlcd", "is ready")[:rows]])
    else:
        draw_frame(panel)
    panel.write("test_pattern", "off")
    wait_until_shown(panel)
