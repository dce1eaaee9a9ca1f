# SPDX-License-Identifier: GPL-2.0-only
"""Loading a display at run time, so that it can be undone."""

import time
from functools import partial

from . import kernel_log, module, panels, problems, system
from .machine import Machine
from .overlay import Overlay, Place
from .panels import Panel
from .system import Failure
from .undo import Undo

BIND_WAIT_S = 10


class Loader:
    def __init__(self, machine: Machine, undo: Undo) -> None:
        self.machine, self.undo = machine, undo
        self.touched: set[Place] = set()

    def put(self, place: Place, overlay: Overlay | None) -> None:
        if place not in self.touched:
            self.touched.add(place)
            self.undo.add(partial(self.machine.put, place, self.machine.loaded(place)))
        self.machine.put(place, overlay)

    def load(self, overlay: Overlay) -> Panel:
        """Load a display in place of the one that was there, and wait for the driver to bind."""
        if module.loaded_version() is None:
            with system.uninterrupted():
                system.run("modprobe", "stnlcd")
                # A display that was set up at boot has now been bound, and should stay so.
                if not panels.find():
                    self.undo.add(lambda: system.run("modprobe", "-r", "stnlcd"))

        since, place = kernel_log.next_sequence(), overlay.place()
        self.put(place, overlay)
        deadline = time.monotonic() + BIND_WAIT_S
        while True:
            is_late = time.monotonic() > deadline
            panel = panels.at(place)
            if panel and panel.is_bound:
                return panel
            log = kernel_log.about(panel.device.name, since) if panel and panel.device else None
            if is_late or kernel_log.probe_failure(log or []):
                raise Failure(problems.of_probe(panel).message if panel else
                              f"{overlay.name} has been loaded, but its node has not appeared.")
            time.sleep(0.1)
