# SPDX-License-Identifier: GPL-2.0-only
"""Draw the panels as the modules would look on a bench."""

from collections.abc import Iterable

from PIL import Image, ImageDraw, ImageFilter, ImageFont

from glass import Colour, Glass

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
BENCH, BOARD, BEZEL = (38, 41, 46), (18, 84, 56), (22, 22, 24)
GOLD, SILK, BLACK = (212, 178, 96), (226, 234, 226), (0, 0, 0)

# All in pixels: a dot's pitch, the unused glass, the bezel and the board around it.
PITCH, MARGIN, FRAME, EDGE, GAP = 5, 16, 14, 34, 26


def dot_mask(size: tuple[int, int], dots: Iterable[tuple[int, int]], level: float,
             shift: int = 0) -> Image.Image:
    """A mask with a square for each dot; the gaps between electrodes stay clear."""
    mask = Image.new("L", size)
    draw = ImageDraw.Draw(mask)
    for x, y in dots:
        left, top = MARGIN + x * PITCH + shift, MARGIN + y * PITCH + shift
        draw.rectangle((left, top, left + PITCH - 1, top + PITCH - 1), fill=int(level * 110))
        draw.rectangle((left, top, left + PITCH - 2, top + PITCH - 2), fill=int(level * 255))
    return mask


def tint(image: Image.Image, colour: Colour, mask: Image.Image) -> None:
    """Lay a colour over an image."""
    image.paste(Image.new("RGB", image.size, colour), mask=mask)


def window(glass: Glass) -> Image.Image:
    """The glass: uneven backlight, faint idle dots, and dots that cast a shadow."""
    size = (glass.size[0] * PITCH + 2 * MARGIN, glass.size[1] * PITCH + 2 * MARGIN)
    image = Image.new("RGB", size, glass.look.light)
    tint(image, BLACK, Image.radial_gradient("L").resize(size).point(lambda v: v * v // 1100))

    # Too little voltage fades the driven dots, and too much darkens the idle ones.
    drive = glass.darkness / 1000
    driven = min(max((drive - 0.6) / 0.4, 0), 1) * 0.94
    idle = min(0.07 + max(drive - 1.05, 0) * 2, 0.9)
    tint(image, glass.look.ink, dot_mask(size, map(glass.place, range(len(glass.dots))), idle))
    shadow = dot_mask(size, glass.lit(), driven * 0.22, shift=2)
    tint(image, BLACK, shadow.filter(ImageFilter.GaussianBlur(1.5)))
    tint(image, glass.look.ink, dot_mask(size, glass.lit(), driven))

    rim = Image.new("L", size, 170)
    ImageDraw.Draw(rim).rectangle((4, 5, size[0] - 2, size[1] - 2), fill=0)
    tint(image, BLACK, rim.filter(ImageFilter.GaussianBlur(4)))
    return image


def module(glass: Glass) -> Image.Image:
    """The glass in its bezel, on a board with pads, holes and a legend."""
    view = window(glass)
    inset = EDGE + FRAME
    width, height = view.width + 2 * inset, view.height + 2 * inset

    # Drawn at twice the size, for smooth curves.
    board = Image.new("RGBA", (2 * width, 2 * height), (*BOARD, 0))
    draw = ImageDraw.Draw(board)

    def plate(left: int, top: int, right: int, bottom: int, radius: int, fill: Colour) -> None:
        draw.rounded_rectangle((2 * left, 2 * top, 2 * right - 1, 2 * bottom - 1), 2 * radius, fill)

    def pad(x: int, y: int, radius: int) -> None:
        for size, fill in (radius, GOLD), (radius * 6 // 10, BENCH):
            draw.ellipse((2 * (x - size), 2 * (y - size), 2 * (x + size), 2 * (y + size)), fill)

    plate(0, 0, width, height, 8, BOARD)
    plate(EDGE + 2, EDGE + 3, width - EDGE + 3, height - EDGE + 4, 7, (10, 52, 34))
    plate(EDGE, EDGE, width - EDGE, height - EDGE, 6, (84, 86, 90))
    plate(EDGE + 1, EDGE + 2, width - EDGE, height - EDGE, 6, BEZEL)
    for x in EDGE // 2, width - EDGE // 2:
        for y in EDGE // 2, height - EDGE // 2:
            pad(x, y, 10)
    for pin in range(14):
        pad(inset + 8 + pin * 18, EDGE // 2, 6)
    draw.text((2 * inset, 2 * height - EDGE + 2), glass.title, SILK, ImageFont.truetype(FONT, 32),
              anchor="lm")

    board = board.reduce(2)
    board.paste(view, (inset, inset))
    return board


def photograph(panels: list[Glass]) -> Image.Image:
    """Text panels on the left and graphic ones on the right, each column spread evenly."""
    columns = [[module(glass) for glass in panels if bool(glass.text) == text]
               for text in (True, False)]
    widths = [max(board.width for board in column) for column in columns]
    height = max(sum(board.height + GAP for board in column) for column in columns) + GAP
    image = Image.new("RGB", (sum(widths) + 3 * GAP, height), BENCH)

    left = GAP
    for column, width in zip(columns, widths):
        spare = height - 2 * GAP - sum(board.height for board in column)
        top = GAP
        for board in column:
            corner = (left + (width - board.width) // 2, top)
            shadow = Image.new("L", image.size)
            shadow.paste(150, (corner[0] + 4, corner[1] + 6), board)
            tint(image, BLACK, shadow.filter(ImageFilter.GaussianBlur(6)))
            image.paste(board, corner, board)
            top += board.height + spare // max(len(column) - 1, 1)
        left += width + GAP
    return image
