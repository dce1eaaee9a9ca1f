# SPDX-License-Identifier: GPL-2.0-only
"""What setup makes of its options, as --dry-run prints it."""

import re
import shutil
import subprocess

from board import TOP, TREE, OnPi
from stnlcd_cli import catalog, choosing, node
from stnlcd_cli.overlay import Overlay

BACKPACK = "--display hd44780 --bus backpack"


class DryRun(OnPi):
    def lines(self, options: str) -> list[str]:
        """Return the lines that setup would add to config.txt or take from it."""
        before = self.config.read_bytes()
        status, output = self.command(f"setup --dry-run {options}")
        self.assertEqual((status, self.config.read_bytes()), (0, before), output)
        return re.findall(r"^    ((?:[-+] )?dt(?:overlay|param)=.+)$", output, re.MULTILINE)

    def test_options_become_parameters(self) -> None:
        for options, line in (
                (f"{BACKPACK} --addr 27 --size 16x2", "ks0066-backpack"),
                (f"{BACKPACK} --addr 0x3F --size 20x4",
                 "ks0066-backpack,display_width=20,display_height=4,addr=0x3f"),
                ("--display S-4544A --bus 8080", "s4544a-8080"),
                ("--display s6a0072 --size 8x2", "s6a0072-6800,display_width=8,display_height=2"),
                ("--display gfxhat --set text --contrast 9", "st7565r-spi,gfxhat,text,contrast=9"),
                ("--display st7565r --bus spi --set contrast=9 --set dogm132",
                 "st7565r-spi,dogm132,contrast=9"),
                ("--display dogm128 --bus spi --set reverse_segments=off",
                 "st7565r-spi,dogm128,reverse_segments=off"),
                ("--display s6a0093 --bus 6800 --set pin_bl=0", "s6a0093-6800,pin_bl=0")):
            self.assertEqual(self.lines(options), [f"dtoverlay={line}"])

    def test_a_display_that_is_set_up_again_keeps_its_other_parameters(self) -> None:
        old = "dtoverlay=ks0066-i2c,label=door,display_width=20,display_height=4"
        self.config.write_text(f"{old}\n")
        want = [f"- {old}", "+ dtoverlay=ks0066-i2c,label=door"]
        self.assertEqual(self.lines(f"{BACKPACK} --addr 0x27 --size 16x2"), want)
        self.assertEqual(self.lines("--panel door --size 16x2"), want)
        self.assertEqual(self.lines("--panel door --addr 0x3f"), [f"- {old}", f"+ {old},addr=0x3f"])
        self.assertEqual(self.lines("--remove"), [f"- {old}"])
        self.assertEqual(self.lines(f"--remove {BACKPACK} --addr 0x27"), [f"- {old}"])

    def test_another_module_replaces_the_preset(self) -> None:
        self.config.write_text("dtoverlay=st7565r-spi,dogm128,contrast=40,text\n")
        self.assertEqual(self.lines("--display c12832 --bus spi")[1],
                         "+ dtoverlay=st7565r-spi,text,c12832")

    def test_what_is_wrong_or_missing_is_named(self) -> None:
        self.config.write_text("dtoverlay=s6a0093-spi\ndtoverlay=s6a0093-spi,spi0-1\n")
        spi = "--display s6b0756 --bus spi"
        for options, words in (
                ("", "option --display"), ("--display ks0066", "option --bus"),
                (BACKPACK, "option --addr"), ("--remove", "option --panel"),
                ("--display ssd1306", "MCP23008"), ("--display s6a0072 --bus spi", "one of 6800"),
                (f"{BACKPACK} --addr 0x50", "0x20 to 0x27"), (f"{spi} --scan", "only for a back"),
                (f"{spi} --addr 0x27", 'no parameter "addr"'), (f"{spi} --size big", "20x4"),
                (f"{spi} --size 128x64", "from 1 to 96"), (f"{spi} --contrast 64", "0 to 63"),
                (f"{spi} --set ratio=9", "one of 2.3"), (f"{spi} --set text=maybe", "on or off"),
                (f"{spi} --set label=a,b", "comma"), (f"{spi} --set label={'x' * 90}", "fit a"),
                (f"{BACKPACK} --addr 27 --i2c 9", "no I2C bus i2c9"),
                ("--panel s6a0093", "must name one")):
            status, output = self.command(f"setup --dry-run {options}")
            self.assertEqual(status, 1, options)
            self.assertIn(words, output.splitlines()[-1])

    def test_the_wiring_follows_the_parameters(self) -> None:
        for options, rows, absent in (
                (f"{BACKPACK} --addr 27", ["VCC to pin 2", "SDA to pin 3", "up to 5 V"], "VCI"),
                ("--display gfxhat", ["A0 to pin 31", "/RES to pin 29"], "pin 18"),
                ("--display s6b0756 --bus spi --set 3pin --set spi0-1",
                 ["CS1B to pin 26", "PS1=0", "VCI to pin 1"], " RS to"),
                ("--display s6a0090 --bus 8080 --set 8bit", ["DB0 to pin 11", "IF=1"], "R/W to"),
                ("--display ks0066 --bus 6800", ["R/W to ground", "power off"], "DB3")):
            text = " ".join(self.command(f"setup --dry-run {options}")[1].split())
            for row in rows:
                self.assertIn(row, text)
            self.assertNotIn(absent, text)

    def test_off_the_pi_each_node_is_one_that_the_binding_accepts(self) -> None:
        shutil.rmtree(self.root / TREE)
        self.assertIn('compatible = "sii,s4544a";',
                      self.command("setup --dry-run --display s4544a --bus spi")[1])

        source = "/dts-v1/;\n/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };\n"
        overlays = [Overlay(f"{chip}-{bus}", {name: "on"} if name != chip else {})
                    for name in choosing.display_menu()
                    for chip in [catalog.modules().get(name, name)]
                    for bus in catalog.buses_of(chip, name if name != chip else None)
                    if bus != "backpack"]
        overlays.append(Overlay("s6a0093-spi", {"spi_mode3": "on", "pin_bl": "4", "label": "x"}))
        for index, overlay in enumerate(overlays):
            body = "\n".join(node.lines(overlay)[3:-1])
            source += (f"/ {{ bus{index} {{ #address-cells = <1>; #size-cells = <0>;\n"
                       f"{body}\n}}; }};\n")
        source = source.replace("GPIO_ACTIVE_HIGH", "0").replace("GPIO_ACTIVE_LOW", "1")
        self.assertEqual(source.count("compatible"), len(overlays))
        for text, is_right in (source, True), (source.replace('"1/9"', '"1/2"'), False):
            tree = self.root / "nodes.dtb"
            subprocess.run(["dtc", "-q", "-o", tree], input=text, text=True, check=True)
            done = subprocess.run([TOP / "tools/lint/dt-schema", tree], check=False,
                                  capture_output=True, text=True)
            self.assertEqual(done.returncode == 0, is_right, done.stdout + done.stderr)


class Completion(OnPi):
    def offered(self, line: str) -> list[str]:
        script = ('. "$0/completion.bash"; COMP_WORDS=("$0/stnlcd" "$@"); COMP_CWORD=$#; '
                  '_stnlcd "$0/stnlcd"; echo "${COMPREPLY[@]}"')
        return subprocess.run(["bash", "-c", script, TOP / "tools/stnlcd", *line.split(" ")],
                              check=True, capture_output=True, text=True).stdout.split()

    def test_bash_offers_commands_options_and_values(self) -> None:
        for line, words in (("s", ["setup", "status"]), ("status --j", ["--json"]),
                            ("setup --wired --no-", ["--no-save", "--no-video"]),
                            ("setup --display dogm", ["dogm128", "dogm132"]),
                            ("setup --bus b", ["backpack"]), ("setup --set mj", ["mjkdz"])):
            self.assertEqual(self.offered(line), words)
