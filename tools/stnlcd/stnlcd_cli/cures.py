# SPDX-License-Identifier: GPL-2.0-only
"""The settings that may cure each thing that the user can see."""

from collections.abc import Iterator
from typing import NamedTuple

from .catalog import CHIPS, FACTS
from .overlay import Overlay, number


class Cure(NamedTuple):
    # This completes the sentence "Trying ...".
    what: str
    changes: dict[str, str]
    raises_ratio: bool = False


LCM1602 = Cure("the backpack marked LCM1602, whose backlight is inverted", {"lcm1602": "on"})
MJKDZ = Cure("the backpack marked mjkdz, whose pins are in another order", {"mjkdz": "on"})


def toggle(overlay: Overlay, flag: str, what: str) -> Cure:
    return Cure(what, {flag: "off" if overlay.has(flag) else "on"})


def ratios(overlay: Overlay) -> tuple[list[str], list[str]]:
    """Return the lower ratios and the higher ones, each with the nearest first."""
    if "ratio" not in overlay.known or overlay.value("supply") != "internal":
        return [], []
    now, choices = float(overlay.value("ratio") or 0), overlay.known["ratio"].choices
    return ([ratio for ratio in reversed(choices) if float(ratio) < now],
            [ratio for ratio in choices if float(ratio) > now])


def offsets(overlay: Overlay) -> Iterator[Cure]:
    """A narrow glass is wired to the chip's first columns, to its last or to its middle."""
    widest = overlay.known["display_width"].maximum
    if "column_offset" in overlay.known:
        spare = min(widest, overlay.known["column_offset"].maximum + 1) - overlay.size()[0]
        for offset in dict.fromkeys((0, spare, spare // 2) if spare > 0 else ()):
            yield Cure(f"a column offset of {offset}", {"column_offset": str(offset)})


def candidates(overlay: Overlay, seen: str) -> Iterator[Cure]:
    lower, higher = ratios(overlay)
    if seen == "nothing":
        yield from (LCM1602, MJKDZ)
        # The bus comes before the ratio, or a chip could wake up to a voltage that is too high.
        yield toggle(overlay, "spi_mode3", "the other SPI mode")
        # The lowest contrast is within the chip's limit at every ratio.
        for ratio in higher:
            yield Cure(f"the ratio {ratio}, from the lowest contrast",
                       {"ratio": ratio, "contrast": "0"}, raises_ratio=True)
    elif seen == "black":
        # A KS0066 that has not been started shows a row of black boxes.
        yield MJKDZ
        yield from (Cure(f"the ratio {ratio}", {"ratio": ratio}) for ratio in lower)
    elif seen == "mirrored":
        yield toggle(overlay, "flip_horizontal", "a mirrored picture")
    elif seen == "upside-down":
        turned = ((number(overlay.value("rotation")) or 0) + 180) % 360
        yield Cure(f"a rotation of {turned}", {"rotation": str(turned)})
        yield toggle(overlay, "flip_vertical", "swapping the top and the bottom")
        yield toggle(overlay, "pattern_b", "the chip's other output pattern")
    elif seen == "shifted":
        yield from offsets(overlay)
    elif seen == "half-row" and overlay.size()[1] == 1:
        yield toggle(overlay, "split_row", "a row that is wired as two halves")
    elif seen == "wrong-letters":
        yield toggle(overlay, "gsm_rom", "the chip's other font")
        yield toggle(overlay, "alternate_commons", "rows that are wired alternately")


def for_symptom(overlay: Overlay, seen: str) -> list[Cure]:
    """List the cures that this overlay has, and that would change it."""
    return [cure for cure in candidates(overlay, seen)
            if set(cure.changes) <= set(overlay.known) and overlay.changed(cure.changes) != overlay]


def advice(overlay: Overlay, seen: str) -> str:
    """Say what to check when no setting has helped."""
    tables = (CHIPS[overlay.chip].get("advice", {}),
              FACTS["advice"]["backpack" if overlay.is_backpack else overlay.bus],
              FACTS["advice"]["any"])
    return " ".join(table[seen] for table in tables if seen in table)
