# SPDX-License-Identifier: GPL-2.0-only
"""What the command knows agrees with the overlays, the bindings, the driver and the manual."""

import re
import subprocess
import sys
import unittest

from board import TOP
from stnlcd_cli import catalog, cures, main, wiring
from stnlcd_cli.catalog import CHIPS, FACTS, PARAMETERS
from stnlcd_cli.overlay import Overlay

MANUAL = TOP / "Documentation"
WIRING = (MANUAL / "raspberry-pi.rst").read_text()


def table(page: str, *headings: str) -> list[list[list[str]]]:
    """Return the rows of each simple table on a page whose header starts with these headings."""
    tables = []
    for rule, header, body in re.findall(r"^(=+(?: =+)+)\n(.*)\n=[= ]+\n((?:.*\n)*?)=[= ]+\n", page,
                                         re.MULTILINE):
        starts = [match.start() for match in re.finditer("=+", rule)]
        rows = [[line[start:end].strip(" `") for start, end in zip(starts, [*starts[1:], 999])]
                for line in (header, *body.splitlines()) if not line.startswith("-")]
        if tuple(rows[0][:len(headings)]) == headings:
            tables.append(rows[1:])
    return tables


def chip_of(name: str) -> str:
    return name.lower().replace("-", "")


class Generated(unittest.TestCase):
    def test_the_catalog_is_what_make_catalog_writes(self) -> None:
        fresh = subprocess.run([sys.executable, "-B", TOP / "tools/stnlcd/generate.py",
                                TOP / "build/overlays"], check=True, capture_output=True).stdout
        self.assertTrue(fresh == (catalog.HERE / "catalog.json").read_bytes(), "run make catalog")

    def test_every_chip_and_module_has_its_facts(self) -> None:
        self.assertEqual(set(CHIPS), set(catalog.COMPATIBLES))
        self.assertEqual(set(FACTS["modules"]), set(catalog.modules()))

    def test_a_backpack_has_the_sizes_that_the_driver_names(self) -> None:
        source = (TOP / "drivers/auxdisplay/stnlcd/driver.c").read_text()
        self.assertEqual(set(CHIPS["ks0066"]["sizes"]),
                         set(map("x".join, re.findall(r"STNLCD_BACKPACK\((\d+), (\d+)\)", source))))

    def test_the_first_size_is_the_default(self) -> None:
        for name, parameters in PARAMETERS.items():
            for key, size in zip(("display_width", "display_height"), Overlay(name).size()):
                about = parameters[key]
                # The S-4544A's binding gives its width as a choice, and not as a maximum.
                if (name[:6], key) != ("s4544a", "display_width"):
                    self.assertEqual(size, int(about.default or about.maximum), (name, key))

    def test_every_symptom_ends_in_advice_and_every_cure_is_allowed(self) -> None:
        for name in PARAMETERS:
            for seen in set(FACTS["symptoms"]) - {"good"}:
                self.assertTrue(cures.advice(Overlay(name), seen))
                for cure in cures.for_symptom(Overlay(name), seen):
                    for key, value in cure.changes.items():
                        Overlay(name).check(key, value)


class Manual(unittest.TestCase):
    def test_the_signals_are_on_the_manuals_pins(self) -> None:
        serial, parallel = table(WIRING, "Signal", "GPIO", "Header pin")
        names = {"Data": "DB7 (data)", "Clock": "DB6 (clock)", "/CS": "CSB", "Reset": "RESETB",
                 "E (6800)": "E_RD", "R/W (6800)": "RW_WR", "/WR (8080)": "RW_WR",
                 "/RD (8080)": "E_RD"}
        for bus, rows in ("spi", serial), ("6800", parallel), ("8080", parallel):
            want = {"VSS": "pin 6 (ground)", "VDD": "pin 1 (3.3 V)"}
            for signal, gpio, pin, _ in rows:
                if "(" not in signal or bus in signal:
                    level = {"low": "ground", "high": "VDD"}.get(f"{gpio}{pin}"[3:].strip())
                    want[names.get(signal, signal)] = level or f"pin {pin} (GPIO {gpio})"
            overlay = Overlay(f"s6a0093-{bus}", {} if bus == "spi" else {"8bit": "on"})
            self.assertEqual(dict(wiring.rows(overlay)), want)

    def test_the_power_and_the_backpack_are_on_the_manuals_pins(self) -> None:
        text, header = " ".join(WIRING.split()), FACTS["header"]
        for name in "3.3 V", "5 V", "ground":
            self.assertRegex(text, rf"{name} \((header )?pin {header[name]}\)")
        for name, gpio in FACTS["i2c1"].items():
            pin = header["gpios"][str(gpio)]
            self.assertRegex(text, rf"{name} is GPIO {gpio} \((header )?pin {pin}\)")

    def test_no_two_gpios_share_a_header_pin(self) -> None:
        header = FACTS["header"]
        pins = [*header["gpios"].values(), header["3.3 V"], header["5 V"], header["ground"]]
        self.assertEqual(len(set(pins)), 28 + 3)

    def test_the_spi_controllers_are_the_manuals(self) -> None:
        rows, = table(WIRING, "Parameters", "Pi")
        self.assertEqual(FACTS["spi"], {
            names[:4]: {"data": int(data), "clock": int(clock),
                        "selects": [int(gpio) for gpio in selects.split(",")]}
            for names, model, data, clock, selects in rows if model == "any"})

    def test_the_chips_pins_have_the_manuals_names(self) -> None:
        rows, = table(WIRING, "Chip", "RS")
        signals = ("rs",), ("en", "rw"), ("wr", "rd"), ("cs",), ("reset",), ("data", "clock")
        self.assertEqual(
            {name: {key: pin for key, pin in chip["pins"].items() if key != "bus"}
             for name, chip in CHIPS.items()},
            {chip_of(name): {key: pin for keys, cell in zip(signals, cells)
                             for key, pin in zip(keys, cell.split("; ")) if pin not in ("", "none")}
             for name, *cells in rows})

    def test_the_mode_pins_are_the_manuals(self) -> None:
        rows, = table(WIRING, "Chip", "6800 bus")
        self.assertEqual(
            {name: chip["modes"] for name, chip in CHIPS.items() if "modes" in chip},
            {chip_of(name): {key: cell for key, cell in zip(("6800", "8080", "spi", "always"), rest)
                             if "=" in cell} for name, *rest in rows})

    def test_the_warnings_are_those_that_the_manual_has_in_bold(self) -> None:
        bold = re.findall(r"\*\*(.*?)\*\*", " ".join(WIRING.split()))
        self.assertEqual({warning["text"].rstrip(".") for warning in FACTS["warnings"]},
                         {text.rstrip(".") for text in bold})

    def test_the_modules_have_the_manuals_names(self) -> None:
        rows, = table((MANUAL / "chips/st7565r.rst").read_text(), "Parameter", "Module")
        self.assertEqual(FACTS["modules"], {name: title for name, title, *_ in rows})

    def test_every_option_is_in_the_manual_and_its_page(self) -> None:
        page = (TOP / "tools/stnlcd/stnlcd.1").read_text().replace("\\-", "-")
        parser, commands = main.make_parsers()
        helps = " ".join(each.format_help() for each in (parser, *commands.values()))
        options = set(re.findall(r"--[a-z][a-z-]+", helps)) - {"--help"}
        for text in page, (MANUAL / "command.rst").read_text():
            self.assertEqual(set(re.findall(r"--[a-z][a-z-]+", text)), options)

    def test_every_cause_is_in_the_manual(self) -> None:
        source = "".join(file.read_text() for file in catalog.HERE.glob("*.py"))
        rows, = table((MANUAL / "command.rst").read_text(), "Cause")
        self.assertEqual({cause for cause, _ in rows if cause},
                         set(re.findall(r'(?:Problem\(|return )"([a-z]+-[a-z-]+)",', source)))
