#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Usage: pcf2psf.py FONT.pcf.gz FONT.psf

Make a console font for setfont from a fixed-width X11 font in Unicode.
"""

import gzip
import struct
import sys
from pathlib import Path

# More would cost the console its bright colours.
GLYPHS = 256

# Latin-1 keeps its own places, for consoles that are not in UTF-8 mode. These
# fill the places of its control codes.
EXTRA = (
    "\ufffd─│┌┐└┘├┤┬┴┼█▀▄▌▐░▒▓■□◆•←↑→↓≤≥≠√∞πΩ€…"
    "ĄąĆćČčĘęĚěŁłŃńŘřŚśŠšŹźŻżŽžŒœ"
)

# Characters that borrow a glyph. The kernel has fallbacks for many more.
ALIKE = {
    "─": "━═╌⎺⎻⎼⎽", "│": "┃║╎", "┌": "┏╔╭", "┐": "┓╗╮", "└": "┗╚╰", "┘": "┛╝╯",
    "├": "┣╠", "┤": "┫╣", "┬": "┳╦", "┴": "┻╩", "┼": "╋╬", "■": "▮", "◆": "♦",
    "•": "●", "o": "○", "←": "◀◄", "↑": "▲", "→": "▶►", "↓": "▼", "√": "✓", "µ": "μ",
    "Ω": "\u2126", "'": "‘’", '"': "“”", "-": "‐–—−",
}

PCF_MAGIC = b"\x01fcp"
PCF_ACCELERATORS, PCF_METRICS, PCF_BITMAPS, PCF_ENCODINGS = 2, 4, 8, 32
PCF_ROW_PADDING, PCF_MOST_SIGNIFICANT_FIRST, PCF_SMALL_METRICS = 0x3, 0xC, 0x100
PCF_NO_GLYPH = 0xFFFF

PSF_MAGIC = 0x864AB572
PSF_HEADER = struct.Struct("<8I")
PSF_HAS_UNICODE_TABLE = 1
PSF_END_OF_ENTRY = b"\xff"


class Font:
    """A PCF font whose cells are at most 8 dots wide, laid out as Debian builds it."""

    def __init__(self, data: bytes) -> None:
        if not data.startswith(PCF_MAGIC):
            raise ValueError("not a PCF font")
        (count,) = struct.unpack_from("<I", data, 4)
        self.tables = {
            kind: (layout, data[start + 4:start + size])
            for kind, layout, size, start in struct.iter_unpack("<4I", data[8:8 + 16 * count])
        }
        if (not self.tables[PCF_METRICS][0] & PCF_SMALL_METRICS
                or ~self.tables[PCF_BITMAPS][0] & PCF_MOST_SIGNIFICANT_FIRST):
            raise ValueError("its tables are in a layout that is not supported")

        self.ascent, descent = self.read(PCF_ACCELERATORS, ">2i", 8)
        self.height = self.ascent + descent
        self.width = self.metrics(self.index(" "))[2]
        if self.width > 8:
            raise ValueError("it is more than 8 dots wide")

    def read(self, table: int, fields: str, offset: int) -> tuple[int, ...]:
        return struct.unpack_from(fields, self.tables[table][1], offset)

    def index(self, char: str) -> int:
        first_low, last_low, first_high, last_high = self.read(PCF_ENCODINGS, ">4H", 0)
        high, low = divmod(ord(char), 256)
        if first_low <= low <= last_low and first_high <= high <= last_high:
            place = (high - first_high) * (last_low - first_low + 1) + low - first_low
            (index,) = self.read(PCF_ENCODINGS, ">H", 10 + 2 * place)
            if index != PCF_NO_GLYPH:
                return index
        raise ValueError(f"it has no U+{ord(char):04X}")

    def metrics(self, index: int) -> list[int]:
        """Return the left and right bearings, the width, the ascent and the descent."""
        return [field - 0x80 for field in self.read(PCF_METRICS, "5B", 2 + 5 * index)]

    def glyph(self, char: str) -> bytes:
        """Return a byte for each row of the cell, in which bit 7 is leftmost."""
        index = self.index(char)
        left, _, _, ascent, descent = self.metrics(index)
        layout, table = self.tables[PCF_BITMAPS]
        (count,) = self.read(PCF_BITMAPS, ">I", 0)
        (offset,) = self.read(PCF_BITMAPS, ">I", 4 + 4 * index)
        # The count, an offset for each glyph and four sizes come before the bitmaps.
        start = 4 * (1 + count + 4) + offset
        pitch = 1 << (layout & PCF_ROW_PADDING)
        rows = bytes(table[start + y * pitch] >> left for y in range(ascent + descent))
        return (bytes(self.ascent - ascent) + rows).ljust(self.height, b"\0")


def repertoire() -> list[str]:
    extra = iter(EXTRA)
    return [chr(code) if 0x20 <= code < 0x7F or code >= 0xA0 else next(extra)
            for code in range(GLYPHS)]


def make_psf(font: Font) -> bytes:
    chars = repertoire()
    return b"".join([
        PSF_HEADER.pack(PSF_MAGIC, 0, PSF_HEADER.size, PSF_HAS_UNICODE_TABLE,
                        GLYPHS, font.height, font.height, font.width),
        *(font.glyph(char) for char in chars),
        *((char + ALIKE.get(char, "")).encode() + PSF_END_OF_ENTRY for char in chars),
    ])


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    source, target = map(Path, sys.argv[1:])
    try:
        target.write_bytes(make_psf(Font(gzip.decompress(source.read_bytes()))))
    except (OSError, EOFError, LookupError, ValueError, struct.error) as error:
        sys.exit(f"Cannot make {target} from {source}: {error}")


if __name__ == "__main__":
    main()
