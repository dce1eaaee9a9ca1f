# SPDX-License-Identifier: GPL-2.0-only
"""Showing the test pattern, and changing the settings until the user says that it is right."""

from argparse import Namespace
from functools import partial

from . import cures, dialogue, pattern
from .catalog import CHIPS, FACTS
from .cures import Cure
from .dialogue import say, show
from .loading import Loader
from .overlay import Overlay
from .panels import Panel
from .system import Failure


class Tuning:
    """Holds the display that is on show, and the overlay that the user's answers have led to."""

    def __init__(self, loader: Loader, overlay: Overlay, panel: Panel, options: Namespace) -> None:
        self.loader, self.overlay, self.panel, self.options = loader, overlay, panel, options
        self.can_reload = not loader.machine.needs_reboot(overlay.place())
        self.reports: list[str] = list(options.seen)

        # These steps run before the one that unloads the display.
        for name in "state", "test_pattern", "contrast":
            if (value := panel.read(name)) is not None:
                loader.undo.add(partial(self.restore, name, value))
        # The test pattern of a graphic chip only hides the picture, but a text chip's is text.
        if not self.can_reload and not overlay.is_graphic:
            loader.undo.add(partial(pattern.write_rows, panel, pattern.read_rows(panel)))

    def restore(self, name: str, value: str) -> None:
        """A display that has been loaded again since then may have a lower limit."""
        highest = self.panel.read_number("max_contrast") or 0
        if self.panel.is_bound and (name != "contrast" or int(value) <= highest):
            self.panel.write(name, value)

    def set_contrast(self) -> None:
        panel, wanted = self.panel, self.options.contrast
        highest = panel.read_number("max_contrast")
        if highest is None:
            if wanted is not None:
                raise Failure("This display's contrast is set on its board, so leave out "
                              "--contrast.")
            say(CHIPS[self.overlay.chip].get("contrast", FACTS["external_contrast"]))
            return

        if wanted is not None:
            if not 0 <= wanted <= highest:
                raise Failure(f"--contrast must be from 0 to {highest} for this display.")
            panel.write("contrast", wanted)
        elif dialogue.has_terminal():
            say("Change the contrast with the arrow keys. Press Enter when it is at its best, "
                "or if nothing helps.")
            wanted = dialogue.slide("Contrast", panel.read_number("contrast") or 0, highest,
                                    partial(panel.write, "contrast"))
        if wanted is not None:
            self.overlay = self.overlay.changed({"contrast": str(wanted)})

    def ask_seen(self) -> str:
        if self.reports:
            return self.reports.pop(0)
        if not dialogue.has_terminal():
            return "good"
        return dialogue.choose("What do you see?", "--seen", FACTS["symptoms"])

    def may_try(self, cure: Cure) -> bool:
        if not cure.raises_ratio or self.options.raise_ratio:
            return True
        if not dialogue.has_terminal():
            raise dialogue.missing("--raise-ratio")
        say(FACTS["ratio"])
        return dialogue.confirm(f"Raise the ratio to {cure.changes['ratio']}?", "--raise-ratio",
                                False)

    def switch_to(self, overlay: Overlay) -> None:
        if self.can_reload and overlay != self.overlay:
            self.panel = self.loader.load(overlay)
        self.overlay = overlay

    def run(self) -> None:
        """A cure that does not help is taken back before the next one is tried."""
        symptom, start = "", self.overlay
        untried: list[Cure] = []
        while True:
            say(f"{self.panel.nodes[0]} should now show this:")
            show(pattern.show_test(self.panel, self.overlay.is_graphic))
            untuned = self.overlay
            self.set_contrast()
            seen = self.ask_seen()
            if seen == "good":
                # The contrast is so far only in sysfs. The loaded overlay must have it too,
                # since a later setup starts from that, and dtoverlay may apply it again.
                if self.can_reload:
                    self.panel = self.loader.load(self.overlay)
                return

            if seen != symptom:
                # A contrast that was chosen without a picture is not worth keeping.
                symptom, start = seen, untuned if seen in ("nothing", "black") else self.overlay
                untried = [cure for cure in cures.for_symptom(start, seen)
                           if not self.loader.machine.objection(start.changed(cure.changes))]
            if untried and self.may_try(cure := untried.pop(0)):
                self.switch_to(start.changed(cure.changes))
                if not self.can_reload:
                    say(f"The next boot can try {cure.what}.")
                    return
                say(f"Trying {cure.what}.")
                continue

            symptom = ""
            self.switch_to(start)
            if not dialogue.has_terminal():
                raise Failure(f"No setting has cured that. {cures.advice(start, seen)}")
            say(f"No setting has cured that. {cures.advice(start, seen)}")
            say("Press Ctrl-C to stop, and switch the power off before you change a wire.")
