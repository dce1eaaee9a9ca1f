# SPDX-License-Identifier: GPL-2.0-only
"""Share a terminal: the panels stay at the top, and the guest's console scrolls below."""

import shutil
import sys
import time
from collections.abc import Callable

from glass import Colour, Glass

SHELL_ROWS = 6
BLINK_SECONDS = 0.4

Style = Callable[[Glass, bool], list[str]]
Box = tuple[int, int, int, int]


def compact(glass: Glass, blink: bool) -> list[str]:
    """Text panels as characters."""
    return glass.text or glass.braille(blink)


def shrunk(wider_than: int) -> Style:
    """As compact(), with wide pictures at half size."""
    return lambda glass, blink: glass.text or glass.braille(blink, 1 + (glass.width > wider_than))


# From the best to the smallest, each with the columns that it leaves between panels.
STYLES: list[tuple[Style, int]] = [
    (Glass.half_blocks, 2), (Glass.braille, 2), (compact, 2), (shrunk(96), 0), (shrunk(0), 1),
]


def pack(sizes: dict[str, tuple[int, int]], columns: int, gap: int) -> dict[str, Box]:
    """Place the tallest first, each as high and then as far left as it fits."""
    boxes: dict[str, Box] = {}
    for name, (width, height) in sorted(sizes.items(), key=lambda item: -item[1][1]):
        edges = [x + w + gap for x, _, w, _ in boxes.values()]
        lefts = [0] + [edge for edge in edges if edge + width <= columns]
        top, left = min((max((y + h for x, y, w, h in boxes.values()
                              if x < left + width + gap and left < x + w + gap), default=0), left)
                        for left in lefts)
        boxes[name] = (left, top, width, height)
    return boxes


def colour(code: int, rgb: Colour) -> str:
    """The nearest of the 256 colours, which every terminal has."""
    red, green, blue = (max(round((value - 55) / 40), 0) for value in rgb)
    return f"\033[{code};5;{16 + 36 * red + 6 * green + blue}m"


class Screen:
    """The terminal, while the guest runs."""

    def __init__(self) -> None:
        self.size = (0, 0)
        self.style: Style = compact
        self.boxes: dict[str, Box] = {}
        self.drawn: dict[str, tuple[Glass, bool]] = {}

    def lay_out(self, panels: list[Glass]) -> None:
        """Choose the best style that fits, and give the console the rest."""
        columns, rows = self.size
        for self.style, gap in STYLES:
            sizes = {}
            for glass in panels:
                lines = self.style(glass, False)
                sizes[glass.name] = (max(len(lines[0]), len(glass.look.chip + glass.node) + 1),
                                     len(lines) + 1)
            self.boxes = pack(sizes, columns, gap)
            height = max(y + h for _, y, _, h in self.boxes.values())
            if height + 1 + SHELL_ROWS <= rows and all(w <= columns for w, _ in sizes.values()):
                break
        else:
            self.boxes, height = {}, 0
        rule = "── Ctrl-D or Ctrl-] quits "
        if not self.boxes or self.style not in (Glass.half_blocks, Glass.braille):
            rule += "── a larger window shows every dot "
        # In origin mode, the guest's "home" is the top of its own region.
        self.write(f"\033[?6l\033[r\033[2J\033[{height + 1}H{rule.ljust(columns, '─')[:columns]}"
                   f"\033[{height + 2};{rows}r\033[?6h")
        self.drawn = {}

    def draw(self, panels: list[Glass]) -> None:
        """Bring the panels up to date."""
        size = shutil.get_terminal_size()
        if self.size != (size.columns, size.lines):
            self.size = (size.columns, size.lines)
            self.lay_out(panels)
        for glass in panels:
            blink = glass.blinks and bool(time.monotonic() // BLINK_SECONDS % 2)
            if glass.name not in self.boxes or self.drawn.get(glass.name) == (glass, blink):
                continue
            self.drawn[glass.name] = (glass, blink)
            left, top, width, _ = self.boxes[glass.name]
            paint = colour(38, glass.look.ink) + colour(48, glass.look.light)
            lines = [glass.title.ljust(width)[:width]]
            lines += [paint + line for line in self.style(glass, blink)]
            body = "".join(f"\033[{top + row};{left + 1}H\033[m{line}"
                           for row, line in enumerate(lines, 1))
            self.write(f"\0337\033[?6l{body}\033[m\033[?6h\0338")

    def console(self, text: str) -> None:
        """Show the guest's output, which must not erase or reset the whole terminal."""
        self.write(text.replace("\033[2J", "\033[H\033[J").replace("\033c", "\033[H\033[J"))

    def close(self) -> None:
        """Give the whole terminal back, with the cursor at the bottom."""
        if self.size[1]:
            self.write(f"\033[m\033[?6l\033[r\033[{self.size[1]}H\r\n")

    @staticmethod
    def write(text: str) -> None:
        """Send text at once."""
        sys.stdout.write(text)
        sys.stdout.flush()
