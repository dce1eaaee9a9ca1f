# SPDX-License-Identifier: GPL-2.0-only
"""The words that bash may offer next. completion.bash asks for them with --complete."""

from argparse import ArgumentParser

from . import choosing, panels
from .catalog import CHIPS, FACTS, PARAMETERS


def values_of(option: str) -> list[str]:
    if option == "--display":
        return [*choosing.display_menu(), *FACTS["aliases"]]
    if option == "--size":
        return [size for chip in CHIPS.values() for size in chip["sizes"]]
    if option == "--set":
        return [name for parameters in PARAMETERS.values() for name in parameters]
    if option == "--panel":
        return [panel.name for panel in panels.find()]
    return []


def next_words(commands: dict[str, ArgumentParser], typed: list[str]) -> list[str]:
    if not typed:
        return [*commands, "--help", "--version"]
    if typed[0] not in commands:
        return []
    # argparse has no public list of a parser's options.
    actions = {option: action for action in commands[typed[0]]._actions
               for option in action.option_strings if option.startswith("--")}
    last = actions.get(typed[-1])
    if last and last.nargs != 0:
        return sorted(set(last.choices or values_of(typed[-1])))
    return list(actions)
