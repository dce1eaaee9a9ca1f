# SPDX-License-Identifier: GPL-2.0-only
"""What a Raspberry Pi's firmware does with the dtoverlay= lines of config.txt.

fdtoverlay knows no parameters, so the tests apply them here. This has only the
kinds of parameter that our overlays use, and refuses any other.
"""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from common import BUILD, VM, run

BEGIN_NODE, END_NODE, PROPERTY = 1, 2, 3
TRUTH = {"on": 1, "off": 0}

# The SPI controllers of all the Pis, and how many chip selects each has on the header.
CONTROLLERS = {"spi0": 2, "spi1": 3, "spi2": 2, "spi3": 2, "spi4": 2, "spi5": 2, "spi6": 2}

I2C0_CONTROLLER, I2C0_MUX = "/soc/i2c@7e205000", "/soc/i2c0mux"


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def cell(data: bytes, offset: int = 0) -> int:
    return int.from_bytes(data[offset:offset + 4], "big")


def string(data: bytes, offset: int = 0) -> str:
    return data[offset:data.index(0, offset)].decode()


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    @staticmethod
    def load(path: Path) -> Node:
        blob = path.read_bytes()
        at, names, stack = cell(blob, 8), cell(blob, 12), [Node("")]
        while len(stack) > 1 or not stack[0].children:
            token, at = cell(blob, at), at + 4
            if token == BEGIN_NODE:
                stack.append(Node(string(blob, at)))
                stack[-2].children.append(stack[-1])
                at += len(stack[-1].name) + 1
            elif token == END_NODE:
                stack.pop()
            elif token == PROPERTY:
                name, end = string(blob, names + cell(blob, at + 4)), at + 8 + cell(blob, at)
                stack[-1].properties[name], at = blob[at + 8:end], end
            at += -at % 4
        return stack[0].children[0]

    def source(self) -> str:
        lines = [f"{name} = [{data.hex()}];" for name, data in self.properties.items()]
        lines += [child.source() for child in self.children]
        return "\n".join([f"{self.name or '/'} {{", *lines, "};"])

    def save(self, path: Path) -> Path:
        run("dtc", "-q", "-o", path, stdin="/dts-v1/;\n" + self.source())
        return path

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()

    def paths(self, path: str = "") -> Iterator[tuple[str, Node]]:
        for child in self.children:
            yield f"{path}/{child.name}", child
            yield from child.paths(f"{path}/{child.name}")

    def child(self, name: str) -> Node | None:
        return next((child for child in self.children if child.name == name), None)

    def at(self, path: str) -> Node:
        node = self
        for name in filter(None, path.split("/")):
            node = {child.name: child for child in node.children}[name]
        return node

    def labelled(self, label: str) -> Node:
        return self.at(string(self.at("__symbols__").properties[label]))

    def phandles(self) -> dict[int, Node]:
        return {cell(n.properties["phandle"]): n for n in self.walk() if "phandle" in n.properties}

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = old[:offset] + cells(value) + old[offset + 4:]

    def merge(self, other: Node) -> None:
        self.properties.update(other.properties)
        for child in other.children:
            # As in libfdt, a name without a unit address also matches a node that has one.
            twins = (n for n in self.children if child.name in (n.name, n.name.split("@")[0]))
            if twin := next(twins, None):
                twin.merge(child)
            else:
                self.children.append(child)


def shift_references(node: Node, fixups: Node, by: int) -> None:
    for name, offsets in fixups.properties.items():
        for (offset,) in struct.iter_unpack(">I", offsets):
            node.set_cell(name, offset, cell(node.properties[name], offset) + by)
    for child in fixups.children:
        shift_references(node.at(child.name), child, by)


def fixups_of(overlay: Node) -> Iterator[tuple[str, Node, str, int]]:
    """Each use of one of the board's labels: the label, the node, its property and the offset."""
    for label, places in (overlay.child("__fixups__") or Node("")).properties.items():
        for place in places.decode().rstrip("\0").split("\0"):
            path, name, offset = place.split(":")
            yield label, overlay.at(path), name, int(offset)


def link(overlay: Node, board: Node) -> None:
    """Give the overlay phandles above the board's, and resolve the board's labels."""
    by = max(board.phandles())
    for phandle, node in overlay.phandles().items():
        node.set_cell("phandle", 0, phandle + by)
    shift_references(overlay, overlay.at("__local_fixups__"), by)
    for label, node, name, offset in fixups_of(overlay):
        node.set_cell(name, offset, cell(board.labelled(label).properties["phandle"]))


def number(value: str) -> int:
    return TRUTH[value] if value in TRUTH else int(value, 0)


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    for how, index in re.findall(r"(.)(\d+)", switches):
        wanted = {"+": True, "-": False, "=": number(value), "!": not number(value)}[how]
        body, = overlay.at(f"fragment@{index}").children
        body.name = "__overlay__" if wanted else "__dormant__"


def set_property(node: Node, target: str, value: str) -> None:
    match = re.fullmatch(r"([a-z,-]+)(|\?|\[|:\d+)", target)
    if not match:
        raise ValueError(f"the tests do not know this kind of parameter: {target}")
    name, kind = match.groups()
    if name == "name":
        node.name = value
    elif name == "status" and value in TRUTH:
        node.properties[name] = b"okay\0" if TRUTH[value] else b"disabled\0"
    elif not kind:
        node.properties[name] = value.encode() + b"\0"
    elif kind == "[":
        node.properties[name] = bytes.fromhex(value.replace(":", ""))
    elif kind == "?" and number(value):
        node.properties[name] = b""
    elif kind == "?":
        node.properties.pop(name, None)
    else:
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(kind[1:]), number(value))


def set_parameter(overlay: Node, name: str, given: str) -> None:
    data, at = overlay.at("__overrides__").properties[name], 0
    while at < len(data):
        phandle, text = cell(data, at), string(data, at + 4)
        at += 4 + len(text) + 1
        if not phandle:
            switch_fragments(overlay, text, given)
            continue
        if lookup := re.fullmatch(r"(.*)\{(.*)\}", text):
            table = dict(entry.split("=") for entry in lookup[2].split(","))
            text = f"{lookup[1]}={table.get(given, table[''])}"
        target, is_literal, literal = text.partition("=")
        if is_literal and not literal:
            literal, at = str(cell(data, at)), at + 4
        set_property(overlay.phandles()[phandle], target, literal or given)


def load_overlay(name: str, directory: Path = BUILD / "overlays") -> Node:
    return Node.load(directory / f"{name}.dtbo")


def active_fragments(overlay: Node) -> Iterator[tuple[Node, Node]]:
    for fragment in overlay.children:
        if fragment.name.startswith("fragment@") and (body := fragment.child("__overlay__")):
            yield fragment, body


def merge_body(target: Node, body: Node) -> None:
    properties = {name: data for name, data in body.properties.items() if name != "phandle"}
    target.merge(Node(body.name, properties, body.children))


def configure(overlay: Node, parameters: list[str], board: Node | None = None) -> None:
    """Set the parameters, and merge each fragment whose target is in the overlay itself.

    A parameter that the overlay lacks is looked for among the board's.
    """
    for parameter in parameters:
        key, _, value = parameter.partition("=")
        is_own = key in overlay.at("__overrides__").properties
        set_parameter(overlay if is_own or not board else board, key, value or "on")

    own = overlay.phandles()
    for fragment, body in active_fragments(overlay):
        if target := own.get(cell(fragment.properties.get("target", b""))):
            merge_body(target, body)
            body.name = "__dormant__"


def target_of(fragment: Node, board: Node) -> Node:
    if "target-path" not in fragment.properties:
        return board.phandles()[cell(fragment.properties["target"])]
    alias, _, path = string(fragment.properties["target-path"]).partition("/")
    # A tree of nothing but simulators has no aliases, so there its labels stand in.
    aliases = board.child("aliases") or board.at("__symbols__")
    return board.at(string(aliases.properties[alias]) if alias else "/").at(path)


def apply(board: Node, line: str, directory: Path = BUILD / "overlays") -> Node:
    """Apply what follows "dtoverlay=" to the board. Return the panel's node."""
    name, *parameters = line.split(",")
    overlay = load_overlay(name, directory)
    link(overlay, board)
    panel = overlay.labelled("lcd")
    configure(overlay, parameters, board)
    for fragment, body in active_fragments(overlay):
        merge_body(target_of(fragment, board), body)
    return board.phandles()[cell(panel.properties["phandle"])]


def lines_of(panel: Node) -> dict[str, list[int]]:
    """The GPIO numbers of a panel, by the property's name without "-gpios"."""
    return {name.removesuffix("-gpios"): [pin for _, pin, _ in struct.iter_unpack(">3I", data)]
            for name, data in panel.properties.items() if name.endswith("-gpios")}


def pi_board(name: str, work: Path) -> Path:
    """Debian's tree for a Pi, with what Raspberry Pi OS's tree has besides."""
    kernel = Path(run(VM / "fetch", "kernel", "stock").strip())
    board = Node.load(kernel / f"dtbs/broadcom/{name}.dtb")
    symbols = board.at("__symbols__").properties
    symbols["spi0"] = symbols["spi"]
    board.at("aliases").properties["i2c1"] = symbols["i2c1"]
    for label in filter(symbols.__contains__, CONTROLLERS):
        board.at("aliases").properties[label] = symbols[label]
        for reg in range(CONTROLLERS[label]):
            board.labelled(label).children.append(Node(f"spidev@{reg}", {
                "compatible": b"spidev\0", "reg": cells(reg),
                "phandle": cells(max(board.phandles()) + 1)}))
    return board.save(work / f"{name}.dtb")


def i2c_board(model: int) -> Node:
    """The I2C buses of a Pi 3, 4 or 5, as Raspberry Pi OS has them and Debian does not.

    Before the Pi 5, i2c0 and i2c10 are the channels of a mux below a controller.
    The board's own parameter "i2c" switches i2c1. No node has a label, as the
    overlays must need none.
    """
    if model == 5:
        aliases = {"i2c0": "/axi/rp1/i2c@70000", "i2c1": "/axi/rp1/i2c@74000",
                   "i2c3": "/axi/rp1/i2c@7c000", "i2c10": "/axi/rp1/i2c@88000"}
        disabled = [*aliases.values(), "/soc@107c000000/i2c@7d005600"]
    else:
        aliases = {"i2c0": f"{I2C0_MUX}/i2c@0", "i2c10": f"{I2C0_MUX}/i2c@1",
                   "i2c1": "/soc/i2c@7e804000"}
        aliases |= {"i2c3": "/soc/i2c@7e205600"} if model == 4 else {}
        disabled = [I2C0_CONTROLLER, I2C0_MUX,
                    *(path for path in aliases.values() if not path.startswith(I2C0_MUX))]

    aliases["i2c"] = aliases["i2c1"]

    board = Node("")
    for path in *disabled, *aliases.values():
        node = Node("", {"compatible": b"stand-in\0", "status": b"disabled\0"}
                    if path in disabled else {})
        for name in reversed(path.split("/")[1:]):
            node.name = name
            node = Node("", children=[node])
        board.merge(node)
    board.at(aliases["i2c1"]).set_cell("phandle", 0, 1)
    board.children += [
        Node("aliases", {name: path.encode() + b"\0" for name, path in aliases.items()}),
        Node("__overrides__", {"i2c": cells(1) + b"status\0"})]
    return board
