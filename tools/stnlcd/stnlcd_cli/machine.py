# SPDX-License-Identifier: GPL-2.0-only
"""What setup needs of a machine. pi.py and new_device.py are the two kinds."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .overlay import Overlay, Place


@dataclass
class Saving:
    """The change to a file that makes a display come up at each boot, or no longer."""

    file: Path
    lines: list[str]
    # This is None if the file is right as it is.
    write: Callable[[], None] | None
    backup: Path | None = None
    # This says why the change cannot be made, if it cannot.
    obstacle: str | None = None


class Machine(ABC):
    @abstractmethod
    def displays(self) -> list[Overlay]:
        """List the displays that are set up, for now or for each boot."""

    @abstractmethod
    def choose_i2c(self, given: str | None) -> str | None:
        """Return the value of i2c-path for a backpack, or None for the overlay's default."""

    @abstractmethod
    def search(self, overlay: Overlay) -> list[int]:
        """Look for backpacks on the overlay's bus, and leave the machine as it was."""

    @abstractmethod
    def objection(self, overlay: Overlay) -> str | None:
        """Say why this machine cannot have these parameters, if it cannot."""

    @abstractmethod
    def needs_reboot(self, place: Place) -> str | None:
        """Say why the display at this place cannot be loaded or removed now, if it cannot."""

    @abstractmethod
    def loaded(self, place: Place) -> Overlay | None:
        """Return the display that has been loaded at this place since the boot."""

    @abstractmethod
    def load(self, overlay: Overlay) -> None:
        """Give the kernel a display, at a place that is free."""

    @abstractmethod
    def unload(self, place: Place) -> None:
        """Take away the display that loaded() returns."""

    @abstractmethod
    def load_command(self, overlay: Overlay) -> str:
        """Return the shell command that does what load() does."""

    @abstractmethod
    def saving(self, places: set[Place], overlay: Overlay | None) -> Saving:
        """Plan to replace what is saved for these places by this display, or by nothing."""

    def put(self, place: Place, overlay: Overlay | None) -> None:
        """Make this display, or none, the one that is loaded at a place."""
        before = self.loaded(place)
        if before and str(before) != str(overlay):
            self.unload(place)
        if overlay and str(before) != str(overlay):
            self.load(overlay)
