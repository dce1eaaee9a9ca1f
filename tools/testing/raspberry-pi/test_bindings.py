# SPDX-License-Identifier: GPL-2.0-only
"""The schemas and probe accept the same nodes, and refuse the same."""

import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from common import HERE, TOP, VM, Tap, attempt, run

# dt-validate knows a node only by its last name, so no two may share one.
HEAD = """#include "dts/panel.dtsi"
#undef SPI_CHILD
#define SPI_CHILD(n) #address-cells = <1>; #size-cells = <0>; n: n@0 { reg = <0>; };
#undef WIRING_backpack
#define WIRING_backpack(n) \\
    &n##_sim { I2C_ADAPTER expander-lines = <USUAL_LINES>; n: n@27 { reg = <0x27>; }; };
"""

VERDICTS = """
for device in /sys/bus/platform/devices/case*[0-9] /sys/bus/spi/devices/* \\
        /sys/bus/i2c/devices/*-0027; do
    read -r name <$device/of_node/name
    [ ! -e $device/driver ] || echo "$name: bound"
    echo "s/.*stnlcd ${device##*/}: error/$name:/p" >>/names.sed
done
dmesg | sed -n -f /names.sed
"""


class Case(NamedTuple):
    chip: str
    wiring: str
    fault: str
    source: str = ""

    def tree(self, name: str) -> str:
        source = re.sub(r"^-(\S+)", r"/delete-property/ \1;", self.source)
        source = source.replace("LINE", f"HIGH({name}, SIM_BACKLIGHT)")
        # The simulator refuses a bus that its chip lacks, so such a node borrows another's pins.
        lender = "ks0066" if self.wiring == "backpack" else "s6a0093"
        chip = self.chip if self.fault == "ok" else lender
        return (f"PANEL({name}, {chip}, {self.wiring})\n"
                f"&{name} {{ compatible = COMPATIBLE_{self.chip}; {source} }};\n")


def said_of(name: str, output: str) -> str:
    return "\n".join(re.findall(rf"\b{name}(?:@0|@27)?(?: \(\S+\))?: (.*)", output))


def main() -> None:
    lines = (HERE / "binding-cases.txt").read_text().splitlines()
    cases = {f"case{number}": Case(*line.split(maxsplit=3))
             for number, line in enumerate(lines, 1) if line and line[0] != "#"}

    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        (work / "cases.dts").write_text(HEAD + "".join(c.tree(n) for n, c in cases.items()))
        run("dtc", "-o", work / "empty.dtb", stdin="/dts-v1/; / { };")
        run(VM / "dtb", work / "cases.dtb", work / "empty.dtb", work / "cases.dts")
        schemas = attempt(TOP / "tools/lint/dt-schema", work / "cases.dtb")[1]
        probe = run(VM / "guest", "-t", "400", "-a", "fbcon=map:9 loglevel=1", "-v", "1",
                    "-d", work / "cases.dts", VERDICTS)

    tap = Tap()
    for name, case in cases.items():
        by_schemas, by_probe = said_of(name, schemas), said_of(name, probe).strip()
        if case.fault == "ok":
            verb, good = "accept", not by_schemas and by_probe == "bound"
        else:
            verb, good = "refuse", bool(by_schemas) and case.fault in by_probe
        tap.check(f"schemas and probe {verb} {case.chip} {case.wiring} {case.source}", good,
                  f"schemas: {by_schemas}\nprobe: {by_probe}")
    tap.finish()


if __name__ == "__main__":
    main()
