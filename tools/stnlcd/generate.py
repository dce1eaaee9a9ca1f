# SPDX-License-Identifier: GPL-2.0-only
"""Usage: generate.py OVERLAYS_DIRECTORY

Print catalog.json, which is what the command knows from the compiled overlays and from
the bindings. It is committed, so that the command needs neither dtc nor a YAML parser.
"""

import importlib
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

BINDINGS = Path(__file__).resolve().parents[2] / "dt-bindings"
KINDS = {"": "string", "?": "flag", "[": "bytes", ":": "number"}

# PyYAML comes without type annotations.
yaml = importlib.import_module("yaml")


class Target(NamedTuple):
    """One property that a parameter changes. It gets the user's value unless it has a literal."""

    node: str
    name: str
    kind: str
    offset: int
    literal: str | None


class Compiled:
    """A compiled overlay."""

    def __init__(self, path: Path) -> None:
        self.path = path
        labels = self.fdtget("-p", "/__symbols__")
        self.labels = {label: self.fdtget("-ts", "/__symbols__", label)[0] for label in labels}
        self.nodes = {self.cell(node, "phandle", 0): node for node in self.labels.values()}

    def fdtget(self, option: str, *where: str) -> list[str]:
        command = ["fdtget", option, str(self.path), *where]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()

    def data(self, node: str, name: str) -> bytes:
        return bytes(int(byte, 16) for byte in self.fdtget("-tbx", node, name))

    def cell(self, node: str, name: str, offset: int) -> int | None:
        if name not in self.fdtget("-p", node):
            return None
        return int.from_bytes(self.data(node, name)[offset:offset + 4], "big")

    def targets(self, parameter: str) -> Iterator[Target]:
        data = self.data("/__overrides__", parameter)
        while data:
            phandle = int.from_bytes(data[:4], "big")
            text, _, data = data[4:].partition(b"\0")
            match = re.fullmatch(r"([\w,-]+)([?[:]?)(\d*)(?:=(.*))?", text.decode())
            if phandle and match and match[4] == "":
                # The literal is a phandle, in the next cell.
                data = data[4:]
            elif phandle and match:
                yield Target(self.nodes[phandle], match[1], KINDS[match[2]], int(match[3] or 0),
                             match[4])


def schema_properties(name: str) -> dict[str, dict[str, Any]]:
    """Gather the unconditional rules of a binding and of those that it refers to."""
    schema = yaml.safe_load((BINDINGS / name).read_text())
    properties: dict[str, dict[str, Any]] = {}
    for part in schema, *schema.get("allOf", []):
        if not part.get("$ref", "/").startswith("/"):
            for key, rules in schema_properties(part["$ref"].rstrip("#")).items():
                properties.setdefault(key, {}).update(rules)
    for key, rules in schema["properties"].items():
        if isinstance(rules, dict):
            properties.setdefault(key, {}).update(rules)
    return properties


def describe(overlay: Compiled, targets: list[Target], rules: dict[str, Any]) -> dict[str, Any]:
    """Describe a parameter that passes the user's value on to these targets."""
    first = targets[0]
    about: dict[str, Any] = {"kind": first.kind, "property": first.name}
    about |= {key: rules[key] for key in ("minimum", "maximum") if key in rules}
    if "enum" in rules:
        about["choices"] = [str(choice) for choice in rules["enum"]]

    default = rules.get("default")
    is_cell = first.kind == "number" and not first.name.startswith("display-")
    if is_cell and (cell := overlay.cell(first.node, first.name, first.offset)) is not None:
        default = cell
    if default is not None:
        about["default"] = str(default)

    # A GPIO is three cells: the controller, the pin and the flags.
    if first.name.endswith("-gpios") and first.offset % 12 == 4:
        about["kind"] = "gpio"
        if default is None or all("__dormant__" in target.node for target in targets):
            about["optional"] = True
    return about


def parameters_of(overlay: Compiled, properties: dict[str, dict[str, Any]]) -> dict[str, Any]:
    names = overlay.fdtget("-p", "/__overrides__")
    targets = {name: list(overlay.targets(name)) for name in names}
    free = {name: [target for target in targets[name] if target.literal is None] for name in names}
    setters = {target[:4]: name for name in names for target in free[name][:2]}

    parameters = {}
    for name in names:
        if free[name]:
            about = describe(overlay, free[name], properties.get(free[name][0].name, {}))
            for target in targets[name]:
                if about["kind"] == "gpio" and target.literal and target.offset == 8:
                    about["active_low"] = target.literal == "1"
            if about["kind"] == "gpio" and "default" in about:
                first = free[name][0]
                about["active_low"] = overlay.cell(first.node, first.name, first.offset + 4) == 1
        else:
            about = {"kind": "flag"}
            # A preset is described by the other parameters that would do the same.
            if not name.startswith("spi") and (sets := {
                    setters[target[:4]]: target.literal
                    for target in targets[name] if target[:4] in setters}):
                about["sets"] = sets
        parameters[name] = about
    return parameters


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    entries = []
    for path in sorted(Path(sys.argv[1]).glob("*.dtbo")):
        overlay = Compiled(path)
        compatible = overlay.fdtget("-ts", overlay.labels["lcd"], "compatible")[0]
        parameters = parameters_of(overlay, schema_properties(f"{compatible}.yaml"))
        rows = ",\n".join(f'  "{name}": {json.dumps(about)}' for name, about in parameters.items())
        entries.append(f'"{path.stem}": {{"compatible": "{compatible}", "parameters": {{\n'
                       f"{rows}\n}}}}")
    print("{\n" + ",\n".join(entries) + "\n}")


if __name__ == "__main__":
    main()
