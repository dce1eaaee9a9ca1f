# SPDX-License-Identifier: GPL-2.0-only
"""The questions that find out which display the user has, and where it is connected."""

import re
from argparse import Namespace

from . import catalog, dialogue, i2c, panels
from .catalog import CHIPS, FACTS
from .dialogue import say
from .machine import Machine
from .overlay import Overlay, number, split_parameter
from .system import Failure

SIZE = r"(\d+)x(\d+)"
ANOTHER = "another"


def names_of(overlay: Overlay) -> list[str]:
    """Return what status calls a display: its label or its chip, and its device's name."""
    panel = panels.at(overlay.place())
    return [overlay.value("label") or overlay.chip,
            *([panel.device.name] if panel and panel.device else [])]


def existing(machine: Machine, options: Namespace) -> Overlay | None:
    """Return the display that is already set up and that the user means, if any."""
    if options.display and not options.panel:
        return None
    displays = machine.displays()
    if options.panel:
        meant = [each for each in displays if options.panel in names_of(each)]
        if len(meant) != 1:
            there = "; ".join(" or ".join(names_of(each)) for each in displays) or "none"
            raise Failure(f'"{options.panel}" must name one display that is set up. '
                          f"Those are: {there}.")
        return meant[0]
    if options.remove and len(displays) < 2:
        return next(iter(displays), None)
    if not displays or not (dialogue.has_terminal() or options.remove):
        return None

    choices: dict[str, Overlay] = {}
    for each in displays:
        free = (name for name in (*names_of(each), str(each)) if name not in choices)
        choices[next(free)] = each
    menu = {name: str(each) for name, each in choices.items()}
    if not options.remove:
        menu[ANOTHER] = "Set up another display"
    return choices.get(dialogue.choose("Which display do you mean?", "--panel", menu))


def display_menu() -> dict[str, str]:
    """The KS0066 and the modules are on sale today, so they come first."""
    chips = {name: chip["title"] for name, chip in CHIPS.items()}
    return {"ks0066": chips["ks0066"], **FACTS["modules"], **chips}


def new_display(options: Namespace) -> tuple[Overlay, dict[str, str]]:
    """Return a bare overlay, and the parameters that the user's answers add to it."""
    name = options.display
    if not name:
        if dialogue.has_terminal():
            say(FACTS["unsupported"])
        name = dialogue.choose("Which module or chip do you have?", "--display", display_menu(),
                               "|".join(FACTS["aliases"]))
    name = name.lower().replace("-", "")
    name = FACTS["aliases"].get(name, name)
    if name not in display_menu():
        raise Failure(f"--display must be one of {', '.join(display_menu())}. "
                      f"{FACTS['unsupported']}")
    module = name if name in catalog.modules() else None
    chip = catalog.modules().get(name, name)

    buses = catalog.buses_of(chip, module)
    bus = options.bus or (buses[0] if len(buses) == 1 else dialogue.choose(
        "How is it connected?", "--bus", {bus: FACTS["buses"][bus] for bus in buses}))
    if bus not in buses:
        raise Failure(f"For {name}, --bus must be one of {', '.join(buses)}.")

    answers = {module: "on"} if module else {}
    if not (module or options.size or options.remove) and dialogue.has_terminal():
        overlay = Overlay(f"{chip}-{bus}")
        unit = "pixels" if overlay.is_graphic else "characters"
        options.size = dialogue.choose(f"What is its size in {unit}? You may also type another.",
                                       "--size", dict.fromkeys(CHIPS[chip]["sizes"], ""), SIZE)
    return Overlay(f"{chip}-{bus}"), answers


def with_options(overlay: Overlay, answers: dict[str, str], options: Namespace) -> Overlay:
    """Apply the answers, the size and the parameters that the user has given."""
    changes = answers | dict(map(split_parameter, options.set))
    if options.addr:
        changes["addr"] = checked_address(options.addr)
    for name, value in changes.items():
        overlay.check(name, value)

    # A preset comes first, since it would override what came before it.
    overlay = overlay.changed({name: value for name, value in changes.items()
                               if overlay.known[name].sets})
    if options.size:
        size = re.fullmatch(SIZE, options.size)
        if not size:
            raise Failure("--size must be a width and a height, such as 20x4.")
        overlay.check("display_width", size[1])
        overlay.check("display_height", size[2])
        overlay = overlay.resized(int(size[1]), int(size[2]))
    return overlay.changed(changes)


def checked_address(text: str) -> str:
    """An address is hexadecimal even without 0x, since i2cdetect prints it so."""
    address = number(f"0x{text.lower().removeprefix('0x')}")
    if address not in i2c.ADDRESSES:
        raise Failure("A backpack's address must be 0x20 to 0x27, or 0x38 to 0x3f.")
    return f"{address:#04x}"


def ask_address(machine: Machine, overlay: Overlay, options: Namespace) -> str:
    """Return the address that the user says is the backpack's. Nothing is written before that."""
    found: list[int] = []
    if not options.dry_run and (options.scan or dialogue.has_terminal() and dialogue.confirm(
            "Shall I look for the backpack's address? That only reads.", "--scan", True)):
        found = machine.search(overlay)
        if not found:
            raise Failure("Nothing answers at a backpack's addresses, apart from any that a "
                          f"driver already has. Check the four wires. {FACTS['unsupported']}")
        say(f"Something answers at {' and '.join(f'{address:#04x}' for address in found)}.")
    if not dialogue.has_terminal():
        raise dialogue.missing("--addr")

    say(FACTS["other_devices"])
    if len(found) == 1:
        text = f"{found[0]:#04x}"
    else:
        # The usual addresses are the last of each range.
        choices = sorted(found or (0x27, 0x3f), key=lambda address: address % 8 != 7)
        text = dialogue.choose("Which address is the backpack's?", "--addr",
                               {f"{address:#04x}": "" for address in choices},
                               "(0x)?(2[0-7]|3[89a-f])")
    text = checked_address(text)
    if not options.dry_run and not dialogue.confirm(
            f"Is {text} the display, so that the driver may write to it?", "--addr", False):
        raise Failure("Nothing has been written. Unplug the other devices to see which address "
                      "is the display's.")
    return text
