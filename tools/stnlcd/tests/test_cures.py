# SPDX-License-Identifier: GPL-2.0-only
"""The cures that setup tries for each symptom, in their order."""

import unittest

from stnlcd_cli import cures
from stnlcd_cli.overlay import parse


def tried(line: str, seen: str) -> list[str]:
    """Return the parameters that each cure leads to."""
    name, *arguments = line.split(",")
    overlay = parse(name, arguments)
    return [",".join(overlay.changed(cure.changes).arguments())
            for cure in cures.for_symptom(overlay, seen)]


class Cures(unittest.TestCase):
    def test_each_symptom_gets_the_cures_that_the_overlay_has(self) -> None:
        for line, seen, want in (
                ("ks0066-backpack", "nothing", ["lcm1602", "mjkdz"]),
                ("ks0066-i2c,lcm1602,retain", "nothing", ["retain,mjkdz"]),
                ("ks0066-backpack", "black", ["mjkdz"]),
                ("ks0066-6800", "nothing", []),
                ("ks0066-6800", "half-row", []),
                ("ks0066-6800,display_height=1", "half-row", ["display_height=1,split_row"]),
                ("s6a0090-spi", "wrong-letters", ["gsm_rom"]),
                ("s6a0090-spi,gsm_rom", "wrong-letters", [""]),
                ("s6a0093-spi", "mirrored", []),
                ("s6a0072-6800", "upside-down", ["pattern_b"]),
                ("s4544a-8080,rotation=270", "upside-down",
                 ["rotation=90", "rotation=270,flip_vertical"]),
                ("st7565r-spi,dogm128", "shifted",
                 ["dogm128,column_offset=0", "dogm128,column_offset=2"]),
                ("st7565r-spi,ratio=4.0", "black", ["ratio=3.5", "ratio=3.0"]),
                ("s6b0756-6800,supply=external", "black", [])):
            self.assertEqual(tried(line, seen), want, (line, seen))

    def test_a_higher_ratio_comes_last_and_starts_from_the_lowest_contrast(self) -> None:
        self.assertEqual(tried("s6b0756-spi,contrast=50,ratio=5.8", "nothing"), [
            "contrast=50,ratio=5.8,spi_mode3", "ratio=6.5,contrast=0", "ratio=7.2,contrast=0"])
        self.assertEqual([cure.raises_ratio for cure in cures.for_symptom(
            parse("s6b0756-spi", ["ratio=5.8"]), "nothing")], [False, True, True])
