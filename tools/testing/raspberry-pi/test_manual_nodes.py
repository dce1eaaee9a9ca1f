# SPDX-License-Identifier: GPL-2.0-only
"""Each chip's page has a line for config.txt, and device-tree nodes that its binding accepts.

test_overlays.py applies the lines for config.txt.
"""

import re
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

from common import TOP, VM, Tap, attempt, run

# The least that a board must have for the nodes of the manual.
BOARD = """
/ {
    #address-cells = <1>;
    #size-cells = <1>;
    gpio: gpio { gpio-controller; #gpio-cells = <2>; };
    i2c1: i2c { #address-cells = <1>; #size-cells = <0>; };
    spi0: spi { #address-cells = <1>; #size-cells = <0>; };
};
"""

# A literal block or a code block: the lines that are indented further than the one before.
BLOCK = re.compile(r"^( *)(?:\S.*::|\.\. code(?:-block)?:: \w+)\n((?:\n|\1 +.*\n)+)", re.MULTILINE)

# Each fault is planted in a copy of this chip's page: its name, the text that it replaces,
# the new text, and a part of the complaint that it must draw.
SAMPLE = "s6a0093"
PLANTED = [
    ("a missing node", "devicetree\n\n", "devicetree\n\nText.\n\n", "no device-tree node"),
    ("a missing line for config.txt", "dtoverlay=", "", "no line for config.txt"),
    ("another chip's overlay", f"={SAMPLE}-", "=s6a0090-", "no line for config.txt"),
    ("a syntax error", "reg = <0>;", "reg = <0>", "does not compile"),
    ("a missing #include", "#include <dt-bindings/gpio/gpio.h>", "", "does not compile"),
    ("a misspelt compatible", f'"samsung,{SAMPLE}"', '"samsung,s6a0039"', "is not compatible"),
    ("a disabled node", "reg = <0>;", 'reg = <0>; status = "disabled";', "is disabled"),
    ("an unknown property", "reset-gpios =", "rest-gpios =", "rest-gpios"),
    ("a missing property", "dc-gpios =", "backlight-gpios =", "dc-gpios"),
    ("a value out of range", "reg = <0>;", "reg = <0>; default-contrast = <32>;", "maximum"),
]


class Page(NamedTuple):
    """A chip's page, or a copy of it with a fault."""

    compatible: str
    text: str

    def blocks(self) -> list[str]:
        return [textwrap.dedent(block) for _, block in BLOCK.findall(self.text)]

    def nodes(self) -> list[str]:
        return [block for block in self.blocks() if re.search(r"\{$|\};", block, re.MULTILINE)]

    def has_config_line(self) -> bool:
        line = re.compile(rf"^dtoverlay={chip_of(self.compatible)}-", re.MULTILINE)
        return any(line.search(block) for block in self.blocks())


def chip_of(compatible: str) -> str:
    return compatible.partition(",")[2]


def read_pages() -> dict[str, Page]:
    """Return the page of each chip that has a binding. A missing page is an empty one."""
    pages = {}
    for binding in sorted((TOP / "dt-bindings").glob("*.yaml")):
        if "\n  compatible:" in binding.read_text():
            path = TOP / f"Documentation/chips/{chip_of(binding.stem)}.rst"
            pages[path.stem] = Page(binding.stem, path.read_text() if path.exists() else "")
    return pages


def compile_node(node: str, compatible: str, empty: Path, tree: Path) -> str:
    """Add a node to the board, and write the result to tree. Return the complaint, if any."""
    source = tree.with_suffix(".dts")
    source.write_text(BOARD + node)
    status, output = attempt(VM / "dtb", tree, empty, source)
    if status:
        return f"a node does not compile: {output}"

    # dt-schema says nothing of a node that no binding claims, and excuses a disabled one.
    compiled = run("dtc", "-q", "-I", "dtb", "-O", "dts", tree)
    if set(re.findall(r'compatible = "(.*)";', compiled)) != {compatible}:
        return f"a node is not compatible with {compatible}"
    if '"disabled"' in compiled:
        return "a node is disabled"
    return ""


def complaints_about(pages: dict[str, Page], work: Path) -> dict[str, list[str]]:
    """Return all that is wrong with each page. dt-schema is slow to start, so it runs once."""
    empty = work / "empty.dtb"
    run("dtc", "-o", empty, stdin="/dts-v1/; / { };")
    complaints: dict[str, list[str]] = {name: [] for name in pages}
    trees: dict[str, str] = {}

    for name, page in pages.items():
        if not page.has_config_line():
            complaints[name].append("the page has no line for config.txt")
        if not page.nodes():
            complaints[name].append("the page has no device-tree node")
        for node in page.nodes():
            tree = work / f"node{len(trees)}.dtb"
            if complaint := compile_node(node, page.compatible, empty, tree):
                complaints[name].append(complaint)
            else:
                trees[str(tree)] = name

    # A message starts with the name of its tree, and may go on in indented lines.
    output = attempt(TOP / "tools/lint/dt-schema", *trees)[1]
    for message in re.findall(r"^\S.*(?:\n\s.*)*", output, re.MULTILINE):
        owner = trees.get(message.partition(":")[0])
        # One that names no tree is about the tool or the schemas, so no page has been checked.
        for name in [owner] if owner else pages:
            complaints[name].append(message)
    return complaints


def main() -> None:
    pages = read_pages()
    sample = pages[SAMPLE]
    faulty = {fault: sample._replace(text=sample.text.replace(old, new))
              for fault, old, new, _ in PLANTED}
    with tempfile.TemporaryDirectory() as work:
        complaints = complaints_about(pages | faulty, Path(work))

    tap = Tap()
    tap.equal("the chips that have a page are those that have a binding",
              sorted(path.stem for path in (TOP / "Documentation/chips").glob("*.rst")),
              sorted(pages))
    for chip, page in pages.items():
        tap.check(f"{chip}.rst has a line for config.txt, and its binding accepts "
                  f"{len(page.nodes())} node(s)", not complaints[chip], "\n".join(complaints[chip]))
    for fault, _, _, expected in PLANTED:
        said = "\n".join(complaints[fault])
        tap.check(f"the check sees {fault}", expected in said, said or "it has no complaint")
    tap.finish()


if __name__ == "__main__":
    main()
