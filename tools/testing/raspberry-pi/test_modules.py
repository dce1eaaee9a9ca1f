# SPDX-License-Identifier: GPL-2.0-only
"""The overlays' parameters for backpacks and modules light a simulator that is wired as each is."""

import re
import tempfile
from pathlib import Path

from common import KERNEL_REPORT, TOP, VM, Tap, attempt, run
from firmware import Node, apply

# The pins of the ST7565R's overlay are the simulator's lines.
ST7565R = "st7565r-spi,pin_rs=8,pin_reset=14,text"
MJKDZ = "pin_rs=6,pin_rw=5,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7,bl_active_low"
MOVED = "SIM(expander-address = <0x3f>; width = <20>; height = <4>;)"
LARGE = "addr=0x3f,display_width=20,display_height=4,rom=a00,read_back"
PANELS = {
    "direct": ("ks0066, backpack", "ks0066-backpack"),
    "direct_moved": (f"ks0066, backpack, {MOVED}", f"ks0066-backpack,{LARGE}"),
    "direct_lcm1602": ("ks0066, backpack, LCM1602", "ks0066-backpack,lcm1602,i2c-path=other"),
    "direct_mjkdz": ("ks0066, backpack, MJKDZ", "ks0066-backpack,mjkdz"),
    "direct_by_pins": ("ks0066, backpack, MJKDZ", f"ks0066-backpack,{MJKDZ}"),
    # Like a Pi 5, this tree has no mux above its i2c0.
    "direct_i2c0": ("ks0066, backpack", "ks0066-backpack,i2c-path=i2c0"),
    "usual": ("ks0066, i2c", "ks0066-i2c"),
    "moved": (f"ks0066, i2c, {MOVED}", f"ks0066-i2c,{LARGE}"),
    "lcm1602": ("ks0066, i2c, LCM1602", "ks0066-i2c,lcm1602,i2c=other"),
    "charlcd": ("ks0066, i2c", "ks0066-i2c,auxdisplay"),
    "mjkdz": ("ks0066, i2c, MJKDZ", "ks0066-i2c,mjkdz,i2c-path=other"),
    "by_pins": ("ks0066, i2c, MJKDZ", f"ks0066-i2c,{MJKDZ}"),
    "dogm128": ("st7565r, spi, RESET, GLASS_DOGM128", f"{ST7565R},dogm128"),
    "dogl128": ("st7565r, spi, RESET, GLASS_DOGM128", f"{ST7565R},dogl128"),
    "dogm132": ("st7565r, spi, RESET, GLASS_DOGM132", f"{ST7565R},dogm132"),
    "gmg12864": ("st7565r, spi, RESET, GLASS_GMG12864", f"{ST7565R},gmg12864"),
    "c12832": ("st7565r, spi, RESET, GLASS_C12832", f"{ST7565R},c12832"),
    "dogs102": ("st7565r, spi, RESET, GLASS_DOGS102", f"{ST7565R},dogs102"),
    "lm6059": ("st7565r, spi, RESET, GLASS_LM6059", f"{ST7565R},lm6059"),
    "gfxhat": ("st7565r, spi, RESET, GLASS_GMG12864", ST7565R.replace("spi", "spi,gfxhat")),
}

# The first cell gets a glyph that no mirror leaves alone.
CHECKS = r"""
modprobe gpio-pcf857x
sleep 2
for node in /dev/lcd*; do
    printf '\f\033[LG01e10000000000000;\0' | dd of=$node conv=notrunc,fsync 2>/dev/null
done
for sim in /sys/kernel/debug/stnlcd-sim/*/; do
    corner=$(head -n 2 $sim/dots | cut -c1-5 | xargs)
    echo "$(basename $sim): $corner, $(grep '^backlight ' $sim/state), $(cat $sim/violations)"
done
cd /sys/devices/platform/auxdisplay/of_node
echo "size: $(cat display-width-chars display-height-chars | od -An -tu1 | xargs)"
"""


def simulated_panels(work: Path) -> Node:
    source = '#include "dts/panel.dtsi"\n'
    for name, (options, line) in PANELS.items():
        source += f"PANEL({name}, {options})\n/delete-node/ &{name};\n"
        source += f"/delete-node/ &{name}_expander;\n" * line.startswith("ks0066-i2c")
    (work / "sims.dts").write_text(source)
    run(VM / "dtb", work / "sims.dtb", Node("").save(work / "empty.dtb"), work / "sims.dts")

    tree = Node.load(work / "sims.dtb")
    symbols = tree.at("__symbols__")
    for name, (_, line) in PANELS.items():
        controllers = re.findall(r",i2c(?:-path)?=(\w+)", line) or ["gpio", "spi0", "i2c1"]
        symbols.properties |= dict.fromkeys(controllers, symbols.properties[f"{name}_sim"])
        panel = apply(tree, line)
        if panel.name != "auxdisplay":
            panel.name = f"display-controller-{name.replace('_', '-')}"
    tree.children.remove(symbols)
    return tree


def main() -> None:
    tap = Tap()
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        tree = simulated_panels(work)
        (work / "panels.dts").write_text(tree.source())
        status, console = attempt(VM / "guest", "-x", "--", "-d", work / "panels.dts", CHECKS)
        tap.check("the guest boots without a warning",
                  status == 0 and not KERNEL_REPORT.search(console), console)

        # The simulator has no binding, and its children are judged all the same.
        output = attempt(TOP / "tools/lint/dt-schema", tree.save(work / "panels.dtb"))[1]
        tap.equal("the bindings accept every panel",
                  re.findall(r".*(?:display-controller|/auxdisplay:| auxdisplay).*", output), [])

    seen = dict(re.findall(r"^(\w+): (.*?) *\r?$", console, re.MULTILINE))
    tap.equal("the size is where charlcd's libraries read it", seen.get("size"), "0 0 0 16 0 0 0 2")
    for name, (_, line) in PANELS.items():
        tap.equal(f"{line} lights its glass the right way round", seen.get(name),
                  f"####. #...., backlight {int('ks0066' in line)},")
    tap.finish()


if __name__ == "__main__":
    main()
