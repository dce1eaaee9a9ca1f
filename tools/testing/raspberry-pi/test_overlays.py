# SPDX-License-Identifier: GPL-2.0-only
"""The overlays on the trees of the Pi 3, Pi 4 and Zero 2, and as the manual describes them."""

import re
import tempfile
from itertools import combinations, permutations
from pathlib import Path

from common import BUILD, TOP, Tap, attempt
from firmware import (CONTROLLERS, I2C0_CONTROLLER, I2C0_MUX, Node, apply, cell, cells, i2c_board,
                      lines_of, load_overlay, pi_board, string)

BOARDS = "bcm2837-rpi-3-b", "bcm2711-rpi-4-b", "bcm2837-rpi-zero-2-w"
WIRING_PAGE = TOP / "Documentation/raspberry-pi.rst"
OVERLAYS_PAGE = TOP / "Documentation/overlays.rst"
MAX_LINE = 98
HIGH, LOW = 0, 1

# The ID EEPROM, I2C, SPI0 and the UART.
RESERVED_PINS = {0, 1, 2, 3, 7, 8, 9, 10, 11, 14, 15}
SPI1_PINS = {16, 17, 18, 19, 20, 21}
CHIP_SELECTS = [f"{name}-{reg}" for name, count in CONTROLLERS.items() for reg in range(count)]

# A parameter, a value that every chip with it takes, and the property that it must reach.
NUMBERS = {
    "booster_divider": (8, "sii,booster-divider"),
    "column_offset": (1, "column-offset"),
    "contrast": (11, "default-contrast"),
    "depth": (16, "bits-per-pixel"),
    "frame_rate": (85, "samsung,frame-frequency-hz"),
    "inversion_lines": (13, "samsung,inversion-lines"),
    "refresh_ms": (5000, "default-refresh-ms"),
    "rotation": (180, "rotation"),
    "row_offset": (2, "row-offset"),
    "slowest_clock": (100000, "samsung,slowest-clock-hz"),
    "speed": (500000, "spi-max-frequency"),
    "standby_boost": (2, "samsung,standby-boost-factor"),
    "standby_contrast": (20, "samsung,standby-contrast"),
    "standby_divider": (16, "sii,standby-booster-divider"),
    "standby_height": (16, "samsung,standby-height"),
    "standby_row": (8, "samsung,standby-first-row"),
    "text_scale": (2, "text-scale"),
}
STRINGS = {
    "encoding": ("latin1", "default-encoding"),
    "label": ("front", "label"),
    "overflow": ("marquee", "default-overflow"),
    "rom": ("a02", "character-rom"),
    "standby_bias": ("1/5", "samsung,standby-bias"),
    "standby_ratio": ("3.0", "samsung,standby-regulator-ratio"),
    "supply": ("internal", "supply-mode"),
    "temp_coefficient": ("+0.01", "sii,temperature-coefficient"),
}
FLAGS = {
    "alternate_commons": "sii,alternate-commons",
    "dither": "default-dither",
    "flip_horizontal": "flip-horizontal",
    "flip_vertical": "flip-vertical",
    "invert": "default-invert",
    "no_sleep_commands": "sitronix,no-sleep-commands",
    "pattern_b": "samsung,output-pattern-b",
    "read_back": "read-back",
    "retain": "retain-state-shutdown",
    "reverse_commons": "sitronix,reverse-commons",
    "reverse_segments": "sitronix,reverse-segments",
    "split_row": "samsung,split-row",
    "text": "text-mode",
}
LINES = {
    "pin_bl": ("backlight", HIGH), "pin_cs": ("cs", LOW), "pin_en": ("enable", HIGH),
    "pin_rd": ("rd", LOW), "pin_reset": ("reset", LOW), "pin_rs": ("rs", HIGH),
    "pin_rw": ("rw", HIGH), "pin_wr": ("wr", LOW),
}
# Each of these turns round the polarity of a line, if the panel has it.
POLARITIES = {"bl_active_low": "pin_bl", "reset_inverted": "pin_reset"}
# Width, height, first segment, bias, ratio, volume, and what is reversed
MODULES = {
    "dogm128": (128, 64, 4, "1/9", "6.5", 0x16, "segments"),
    "dogl128": (128, 64, 4, "1/9", "6.5", 0x10, "segments"),
    "dogm132": (132, 32, 0, "1/6", "4.5", 0x1f, "segments"),
    "gmg12864": (128, 64, 0, "1/9", "6.5", 0x11, "commons"),
    "c12832": (128, 32, 0, "1/6", "4.5", 0x0a, "segments"),
    "dogs102": (102, 64, 30, "1/9", "6.5", 0x0e, "segments"),
    "lm6059": (128, 64, 1, "1/7", "6.5", 0x18, "commons"),
    "gfxhat": (128, 64, 0, "1/7", "4.5", 58, "commons"),
}
USUAL_SIZES = {"s6a0072": (16, 1), "s6a0090": (12, 2), "s6a0093": (16, 2), "ks0066": (16, 2)}
TEXT_CHIPS = "s6a00", "ks0066"
DATA_PINS = 17, 27, 22, 5, 6, 13, 19, 26
OTHER_PIN = 4

# The overlays whose pins are an expander's. The pins are in the order of samsung,backpack-pins.
BACKPACK, THROUGH_GPIO = "ks0066-backpack", "ks0066-i2c"
BACKPACK_PINS = "pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7"

Changes = dict[str, bytes | None]


def parameters_of(overlay: str) -> list[str]:
    return list(load_overlay(overlay).at("__overrides__").properties)


def pin_effect(overlay: str, parameter: str, gpio: int) -> Changes:
    if parameter in LINES:
        name, flags = LINES[parameter]
        name = "dc" if name == "rs" and overlay.endswith("spi") else name
        flags = HIGH if name == "reset" and overlay == "s6a0090-6800" else flags
        return {f"{name}-gpios": cells(gpio, OTHER_PIN, flags)}
    pins = [OTHER_PIN if parameter == f"pin_d{bit}" else pin for bit, pin in enumerate(DATA_PINS)]
    if overlay.startswith(TEXT_CHIPS) and OTHER_PIN in pins[4:]:
        pins = pins[4:]
    return {"data-gpios": b"".join(cells(gpio, pin, HIGH) for pin in pins)}


def gsm_map() -> bytes:
    """The first character-map of the manual's text reference."""
    page = (TOP / "Documentation/text-reference.rst").read_text()
    ranges = re.findall(r"<(.*?)>", page.split("character-map = ")[1].split(";")[0])
    return cells(*(int(number, 0) for number in " ".join(ranges).split()))


def size_in_chars(width: int, height: int) -> Changes:
    return {"display-width-chars": cells(width), "display-height-chars": cells(height)}


def module_extras(module: str, gpio: int) -> Changes:
    if module == "gfxhat":
        return {"dc-gpios": cells(gpio, 6, HIGH), "reset-gpios": cells(gpio, 5, LOW),
                "spi-max-frequency": cells(1000000), "sitronix,no-sleep-commands": b""}
    return {"row-offset": cells(32)} if module == "lm6059" else {}


def module_effect(module: str) -> Changes:
    width, height, offset, bias, ratio, volume, reverse = MODULES[module]
    return {"display-width-pixels": cells(width), "display-height-pixels": cells(height),
            "column-offset": cells(offset), "lcd-bias": bias.encode() + b"\0",
            "sitronix,regulator-ratio": ratio.encode() + b"\0", "default-contrast": cells(volume),
            f"sitronix,reverse-{reverse}": b""}


def backpack_effect(parameter: str) -> tuple[str, Changes] | None:
    name, active_low = "samsung,backpack-pins", {"samsung,backlight-active-low": b""}
    if parameter in BACKPACK_PINS:
        pins = list(range(8))
        pins[BACKPACK_PINS.index(parameter)] ^= 1
        return str(pins[BACKPACK_PINS.index(parameter)]), {name: cells(*pins)}
    others: dict[str, tuple[str, Changes]] = {
        "addr": ("0x3f", {"reg": cells(0x3f)}),
        "i2c-path": ("i2c1", {}),
        "bl_active_low": ("on", {**active_low}),
        "lcm1602": ("on", {**active_low}),
        "mjkdz": ("on", {name: cells(6, 5, 4, 7, 0, 1, 2, 3), **active_low}),
    }
    return others.get(parameter)


def effect(overlay: str, parameter: str, gpio: int) -> tuple[str, Changes]:
    """A value for the parameter, and all that it must change in the panel's node."""
    if overlay == BACKPACK and (found := backpack_effect(parameter)):
        return found
    text = overlay.startswith(TEXT_CHIPS)
    vendor, ratio = ("sitronix", "4.0") if "st7565r" in overlay else ("samsung", "3.7")
    unit = "chars" if text else "pixels"
    height = 2 if text else 24
    numbers = NUMBERS | {
        "boost": (4, f"{vendor},boost-factor"),
        "display_width": (7, f"display-width-{unit}"),
        "display_height": (height, f"display-height-{unit}"),
        "external_clock": (250000 if "s6a0072" in overlay else 20000, "external-clock-hz"),
    }
    if parameter in numbers:
        return str(numbers[parameter][0]), {numbers[parameter][1]: cells(numbers[parameter][0])}
    strings = STRINGS | {"ratio": (ratio, f"{vendor},regulator-ratio"),
                         "bias": ("1/7" if vendor == "sitronix" else "1/4", "lcd-bias")}
    if parameter in strings:
        value, name = strings[parameter]
        return value, {name: value.encode() + b"\0"}
    if parameter in MODULES:
        return "on", module_effect(parameter) | module_extras(parameter, gpio)
    if parameter in FLAGS:
        return "on", {FLAGS[parameter]: b""}
    if parameter in CHIP_SELECTS:
        return "on", {"reg": cells(int(parameter[-1]))}
    if parameter == "character_map":
        return "00000020:00000024:0000003c", {"character-map": cells(0x20, 0x24, 60)}
    if parameter == "auxdisplay":
        return "on", size_in_chars(*USUAL_SIZES[overlay.split("-")[0]])
    if parameter == "spi_mode3":
        return "on", {"spi-cpol": b"", "spi-cpha": b""}
    if parameter == "gsm_rom":
        return "on", {"character-map": gsm_map()}
    if parameter in ("no_reset", "3pin"):
        return "on", {"dc-gpios" if parameter == "3pin" else "reset-gpios": None}
    return "on" if parameter == "8bit" else str(OTHER_PIN), pin_effect(overlay, parameter, gpio)


def check_parameters(tap: Tap, board: Path, overlay: str) -> None:
    gpio = cell(Node.load(board).labelled("gpio").properties["phandle"])
    plain: Changes = dict(apply(Node.load(board), overlay).properties)
    wrong = []
    for parameter in parameters_of(overlay):
        if parameter in POLARITIES and overlay != BACKPACK:
            continue
        value, changes = effect(overlay, parameter, gpio)
        want = {name: data for name, data in (plain | changes).items() if data is not None}
        got = apply(Node.load(board), f"{overlay},{parameter}={value}").properties
        if got != want:
            wrong.append(f"{parameter}={value} gives {got}, not {want}")
    tap.check(f"each parameter of {overlay} changes its property and no other", not wrong,
              "\n".join(wrong))


def check_polarity(tap: Tap, board: Path, overlay: str, switch: str) -> None:
    pin = POLARITIES[switch]
    name = f"{LINES[pin][0]}-gpios"
    others = [f"{pin}={OTHER_PIN}", *{"no_reset"}.intersection(parameters_of(overlay))]
    wrong = []
    for given in (some for size in range(len(others) + 1) for some in combinations(others, size)):
        plain = apply(Node.load(board), ",".join([overlay, *given])).properties
        turned = Node("", dict(plain))
        if name in plain:
            turned.set_cell(name, 8, LOW if cell(plain[name], 8) == HIGH else HIGH)
        for word, want in (switch, turned.properties), (f"{switch}=off", plain):
            lines = [",".join([overlay, *order]) for order in permutations([*given, word])]
            wrong += [line for line in lines if apply(Node.load(board), line).properties != want]
    tap.equal(f"{overlay},{switch} changes only that line's polarity, in any order", wrong, [])


def check_auxdisplay(tap: Tap, board: Path, overlay: str) -> None:
    moved = "addr=0x3f" if overlay.endswith("i2c") else "pin_en=9" if "6800" in overlay else \
        "pin_wr=9"
    width, height = USUAL_SIZES[overlay.split("-")[0]]
    cases = {(moved,): (width, height), ("display_width=7",): (7, height),
             ("display_height=2",): (8 if "s6a0072" in overlay else width, 2),
             ("display_width=7", "display_height=2"): (7, 2)}
    wrong = []
    for given, size in cases.items():
        for order in permutations(["auxdisplay", *given]):
            tree = Node.load(board)
            panel = apply(tree, ",".join([overlay, *order]))
            if panel is not tree.child("auxdisplay") or \
                    not size_in_chars(*size).items() <= panel.properties.items():
                wrong.append(order)
    tap.equal(f"{overlay},auxdisplay names the node and states its size, in any order", wrong, [])


def check_chip_selects(tap: Tap, board: Path, overlay: str) -> None:
    for choice in CHIP_SELECTS:
        tree = Node.load(board)
        # The last choice counts.
        panel = apply(tree, f"{overlay},spi1-2,{choice}")
        controller = tree.labelled(choice[:4])
        off = [f"{label}-{node.name[-1]}" for label in CONTROLLERS
               for node in tree.labelled(label).children
               if node.properties.get("status") == b"disabled\0"]
        tap.equal(f"{overlay},{choice} takes that chip select from spidev, and no other",
                  (panel in controller.children, panel.name[-2:], controller.properties["status"],
                   off), (True, "@" + choice[-1], b"okay\0", [choice]))

    first = load_overlay(overlay).children[0].at("__overlay__")
    tap.equal(f"{overlay} disables spidev first", [n.name for n in first.children], ["spidev@0"])


def enabled_devices(tree: Node) -> set[str]:
    return {path for path, node in tree.paths()
            if "compatible" in node.properties and node.properties.get("status") == b"okay\0"}


def i2c_devices(tree: Node) -> list[str]:
    return [path for path, node in tree.paths() if "reg" in node.properties]


def check_i2c_buses(tap: Tap, overlay: str, parameter: str, model: int) -> None:
    buses = {name: string(data) for name, data in i2c_board(model).at("aliases").properties.items()}
    cases = {"": buses["i2c1"], f",{parameter}=i2c0,{parameter}=i2c1": buses["i2c1"]}
    cases |= {f",{parameter}={word}": path for name, path in buses.items() for word in (name, path)}
    wrong = []
    for given, bus in cases.items():
        tree = i2c_board(model)
        apply(tree, overlay + given)
        got = [path.rpartition("/")[0] for path in i2c_devices(tree)], enabled_devices(tree)
        if got != ([bus], {I2C0_CONTROLLER, I2C0_MUX} if bus.startswith(I2C0_MUX) else {bus}):
            wrong.append((given, got))
    tap.equal(f"{overlay},{parameter} enables what its bus needs on a Pi {model}, and no more",
              wrong, [])


def check_backpacks(tap: Tap) -> None:
    tap.equal(f"{BACKPACK} has the parameters of {THROUGH_GPIO}, except two",
              set(parameters_of(BACKPACK)),
              set(parameters_of(THROUGH_GPIO)) - {"i2c", "auxdisplay"})
    for model in 3, 4, 5:
        check_i2c_buses(tap, BACKPACK, "i2c-path", model)
        check_i2c_buses(tap, THROUGH_GPIO, "i2c-path", model)
        check_i2c_buses(tap, THROUGH_GPIO, "i2c", model)

    tree = i2c_board(4)
    apply(tree, f"{BACKPACK},i2c-path=i2c3,i2c=on")
    tap.equal(f"dtparam=i2c=on after {BACKPACK} reaches the board", enabled_devices(tree),
              {"/soc/i2c@7e804000", "/soc/i2c@7e205600"})

    tree = i2c_board(4)
    for line in f"{BACKPACK},mjkdz,addr=0x20", BACKPACK, f"{THROUGH_GPIO},addr=0x3f":
        apply(tree, line)
    tap.equal("backpacks at different addresses share a bus, and keep their own pins",
              {node.name: node.properties.get("samsung,backpack-pins")
               for node in tree.at("/soc/i2c@7e804000").children},
              {"display-controller@20": cells(6, 5, 4, 7, 0, 1, 2, 3),
               "display-controller@27": cells(*range(8)), "gpio@3f": None})


def pins_of(panels: list[Node]) -> list[int]:
    return [pin for panel in panels for pins in lines_of(panel).values() for pin in pins]


def widest(overlay: str) -> str:
    return overlay + ",8bit" * ("8bit" in parameters_of(overlay))


def check_default_pins(tap: Tap, board: Path, overlays: list[str]) -> None:
    spi_pins = set(pins_of([apply(Node.load(board), "s6b0756-spi")]))
    for overlay in overlays:
        pins = pins_of([apply(Node.load(board), widest(overlay))])
        taken = RESERVED_PINS | (SPI1_PINS if overlay.endswith("spi") else spi_pins)
        tap.check(f"the default pins of {overlay} are free",
                  len(set(pins) - taken) == len(pins), str(pins))


def check_wiring_table(tap: Tap, board: Path, overlay: str) -> None:
    heading = "SPI" if overlay.endswith("spi") else "A parallel bus"
    section = WIRING_PAGE.read_text().split(f"\n{heading}\n")[1]
    table = section[section.index("\nSignal "):].split("\n\n")[0]
    rows = re.findall(r"^\S.*? (\d+) +\d+ +``(pin_\w+)``", table, re.MULTILINE)
    pins = [f"{name}={gpio}" for gpio, name in rows if name in parameters_of(overlay)]
    default = apply(Node.load(board), widest(overlay))
    tap.equal(f"the manual's table has the default pins of {overlay}",
              (len(pins), lines_of(apply(Node.load(board), ",".join([overlay, *pins])))),
              (len(pins_of([default])), lines_of(default)))


def with_every_parameter(overlay: str) -> str:
    left_out: tuple[str, ...] = ("no_reset", "3pin", "pin_en", "pin_wr", "split_row", "rom",
                                 "auxdisplay", *CHIP_SELECTS)
    # A graphic panel is one or the other.
    if "text" in parameters_of(overlay):
        left_out += (("depth", "dither") if overlay.endswith("spi") else
                     ("text", "text_scale", "encoding", "overflow"))
    return ",".join([overlay] + [parameter if parameter in POLARITIES else
                                 f"{parameter}={effect(overlay, parameter, 0)[0]}"
                                 for parameter in parameters_of(overlay)
                                 if parameter not in left_out])


def all_in_one(board: Path, lines: list[str]) -> Node:
    """A tree with a panel for each line, as validating is slow by the tree."""
    tree, selects = Node.load(board), iter(CHIP_SELECTS)
    for index, line in enumerate(lines):
        place = {"6800": f"pin_en={index}", "8080": f"pin_wr={index}"}.get(line.split(",")[0][-4:])
        apply(tree, f"{line},{place or next(selects)}")
    assert sum("display-controller" in node.name for node in tree.walk()) == len(lines)
    return tree


def check_reference(tap: Tap, overlays: list[str]) -> None:
    names = {name for overlay in overlays for name in (overlay, *parameters_of(overlay))}
    # These choose header pins, so they are in the tables of the wiring.
    wiring = {*CHIP_SELECTS, *(f"pin_d{bit}" for bit in range(8))}
    for page, wanted in (OVERLAYS_PAGE, names - wiring), (WIRING_PAGE, wiring):
        text = page.read_text()
        tap.equal(f"{page.name} has its share of the overlays and parameters",
                  sorted(name for name in wanted if f"``{name}``" not in text), [])


def configs_in(page: Path) -> list[list[str]]:
    """The lines of each config.txt that a page shows, as a block or within a sentence or table.

    A command that loads an overlay at run time counts as the line that does the same.
    """
    text = page.read_text()
    blocks = re.findall(r"(?:^\s*?dt(?:overlay|param)=.*\n)+", text, re.MULTILINE)
    quoted = re.findall(r"`(dtoverlay=\w+-[^`]+)`", text)
    commands = re.findall(r"^ +sudo dtoverlay (\w.*)", text, re.MULTILINE)
    return [block.split() for block in blocks + quoted] + \
        [["dtoverlay=" + ",".join(command.split())] for command in commands]


def check_configs(tap: Tap, board: Path) -> list[Node]:
    """Return the tree that each config.txt of the README and the manual gives."""
    pages = [TOP / "README.md", *sorted((TOP / "Documentation").rglob("*.rst"))]
    configs = {tuple(config): page for page in pages for config in configs_in(page)}
    trees = []
    for config, page in configs.items():
        # The Pi's own spiN overlays add the spidev nodes that pi_board() has.
        lines = [line for line in ",".join(config).replace("dtparam=", "").split("dtoverlay=")
                 if line and not line.startswith("spi")]
        trees.append(Node.load(board))
        applied = {line: apply(trees[-1], line.rstrip(",")) for line in lines}
        pins = pins_of([panel for line, panel in applied.items() if "-i2c" not in line])
        panels = sum("display-controller" in node.name for node in trees[-1].walk())
        tap.check(f"{page.name} fits config.txt, and gives each panel its own node and pins: "
                  f"{config[-1]}",
                  max(map(len, config)) <= MAX_LINE and panels == len(lines) and
                  len(set(pins) - RESERVED_PINS) == len(pins), f"{config} {pins}")
    tap.equal("lines for config.txt are found in the README and in the reference",
              [page.name for page in (pages[0], OVERLAYS_PAGE) if not configs_in(page)], [])
    return trees


def main() -> None:
    overlays = sorted(path.stem for path in (BUILD / "overlays").glob("*.dtbo"))
    tap = Tap()
    tap.equal("every chip has an overlay for each of its buses", len(overlays), 19)
    # test_modules.py boots the two whose pins are not the Pi's.
    all_overlays = overlays
    overlays = [name for name in overlays if name not in (BACKPACK, THROUGH_GPIO)]

    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        boards = [pi_board(board, work) for board in BOARDS]
        # Only this one has every SPI controller.
        pi4 = boards[1]
        for overlay in overlays:
            check_parameters(tap, pi4, overlay)
            for switch in filter(parameters_of(overlay).__contains__, POLARITIES):
                check_polarity(tap, boards[0], overlay, switch)
            if overlay.endswith("spi"):
                check_chip_selects(tap, pi4, overlay)
            # The table's reset line is one that the S6A0072 has only on request.
            if "s6a0072" not in overlay:
                check_wiring_table(tap, boards[0], overlay)
        check_default_pins(tap, boards[0], overlays)
        for overlay in all_overlays:
            if overlay.startswith(TEXT_CHIPS) and not overlay.endswith(("spi", "backpack")):
                check_auxdisplay(tap, boards[0], overlay)
        check_parameters(tap, pi4, BACKPACK)
        check_backpacks(tap)

        check_reference(tap, all_overlays)
        trees = check_configs(tap, pi4)
        for board in boards:
            trees.append(all_in_one(board, overlays))
            trees.append(all_in_one(board, [with_every_parameter(name) for name in overlays]))
        files = [tree.save(work / f"{index}.dtb") for index, tree in enumerate(trees)]
        status, output = attempt(TOP / "tools/lint/dt-schema", *files)
        tap.check("the bindings accept the manual's lines, and every overlay on every board, "
                  "bare and with all its parameters", status == 0, output)
    tap.finish()


if __name__ == "__main__":
    main()
