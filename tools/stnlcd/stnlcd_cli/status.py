# SPDX-License-Identifier: GPL-2.0-only
"""stnlcd status: describe each display, and say what is wrong."""

import json
import os
from argparse import Namespace
from typing import Any

from . import config_txt, devicetree, kernel_log, module, panels, problems
from .config_txt import Config
from .dialogue import say
from .panels import Panel
from .problems import Problem

BUSES = {"backpack": "an I2C backpack", "spi": "SPI", "6800": "a 6800 bus", "8080": "an 8080 bus"}


def facts_of(panel: Panel) -> dict[str, Any]:
    size = panel.size
    return {
        "name": panel.name,
        "chip": panel.chip,
        "bus": panel.bus,
        "device": panel.device.name if panel.device else None,
        "size": f"{size[0]}x{size[1]}" if size else None,
        "unit": ("characters" if panel.shows_text else "pixels") if size else None,
        "nodes": panel.nodes,
        "state": panel.read("state"),
        "contrast": panel.read_number("contrast"),
        "max_contrast": panel.read_number("max_contrast"),
    }


def print_panel(panel: Panel) -> None:
    facts = facts_of(panel)
    rows = {"Chip": panel.chip.upper(), "Bus": BUSES[panel.bus], "State": "not working"}
    if panel.is_bound:
        rows |= {"Size": f"{facts['size']} {facts['unit']}", "Nodes": ", ".join(panel.nodes),
                 "State": facts["state"], "Contrast": "set on the board"}
    if facts["contrast"] is not None:
        rows["Contrast"] = f"{facts['contrast']} of {facts['max_contrast']}"
    print(panel.title)
    for name, value in rows.items():
        print(f"  {name + ':':10}{value}")
    print()


def print_report(config: Config | None) -> None:
    """Print what helps the project to understand a display that it has never seen."""
    loaded = module.loaded_version()
    print(f"Command: stnlcd {module.command_version()}")
    print(f"Module:  {'not loaded' if loaded is None else loaded or 'before 1.2'}")
    print(f"Board:   {devicetree.model() or 'no device tree'}")
    print(f"Kernel:  {os.uname().release} {os.uname().machine}")

    print("\nFrom config.txt:")
    lines = [line.text for entry in (config.ours if config else [])
             for line in (entry.head, *entry.tail)]
    for text in lines or ["nothing"]:
        print(f"  {text}")

    print("\nFrom the kernel's log:")
    log = kernel_log.messages()
    lines = [message.text for message in log or [] if "stnlcd" in message.text]
    for text in lines or ["nothing" if log is not None else "Run this with sudo to include it."]:
        print(f"  {text}")
    print()


def run(options: Namespace) -> int:
    found = panels.find()
    file = config_txt.find() if devicetree.is_pi() else None
    config = Config(file) if file and os.access(file, os.R_OK) else None
    wrong: list[Problem] = [
        *problems.of_module(), *(problems.of_config(config, found) if config else ()),
        *problems.of_panels(found), *problems.of_nodes(), *problems.of_user()]
    if not found and not (config and any(entry.head.applies for entry in config.ours)):
        wrong.append(Problem("no-display", 'No display is set up. Run "sudo stnlcd setup".'))

    if options.json:
        print(json.dumps({"version": module.command_version(),
                          "displays": [facts_of(panel) for panel in found],
                          "problems": [problem._asdict() for problem in wrong]}, indent=2))
        return int(bool(wrong))

    if options.report:
        print_report(config)
    for panel in found:
        print_panel(panel)
    for problem in wrong:
        say(f"Problem: {problem.message}")
    if not wrong:
        say('Nothing is wrong that Linux can see. If a display is blank, "sudo stnlcd setup" '
            "helps with the contrast and the wiring.")
    if options.report:
        say("Please add the name of the display's module, and a photograph of it with "
            '"checkerboard" written to its test_pattern attribute.')
    return int(bool(wrong))
