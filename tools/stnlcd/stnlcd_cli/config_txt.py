# SPDX-License-Identifier: GPL-2.0-only
"""Reading a Pi's config.txt, with the files that it includes, as the firmware does."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from . import devicetree, system
from .catalog import CHIPS, PARAMETERS
from .overlay import Overlay, parse

OVERLAY_KEYS = "dtoverlay", "device_tree_overlay"
PARAMETER_KEYS = "dtparam", "dtparams", "device_tree_param", "device_tree_params"

# A section with one of these names applies if the board's model matches the pattern.
MODELS = {
    "pi0": "Zero", "pi02": "Zero 2", "pi1": "Pi (Model|Compute Module( Rev|$))", "pi2": "Pi 2",
    "pi3": "(Pi|Module) 3", "pi3+": "Pi 3.*Plus", "pi4": "(Pi|Module) 4", "pi400": "Pi 400",
    "cm4": "Module 4(?!S)", "cm4s": "Module 4S", "pi5": "(Pi|Module) 5", "pi500": "Pi 500",
    "cm5": "Module 5",
}


@dataclass(eq=False)
class Line:
    file: Path
    number: int
    # The text has the line's end, and a character for each byte.
    raw: str
    # This is None where the section depends on something that Linux cannot see.
    applies: bool | None = True
    never: bool = False

    @property
    def text(self) -> str:
        return self.raw.strip(" \t\r\n")

    @property
    def key(self) -> str:
        return self.text.partition("=")[0]

    @property
    def words(self) -> list[str]:
        """Split the value at commas. An overlay's name may also end with a colon."""
        value = self.text.partition("=")[2]
        if self.key in OVERLAY_KEYS:
            value = re.sub(r"^([^,:]*):", r"\1,", value)
        return [word for word in value.split(",") if word]

    def __str__(self) -> str:
        return f"Line {self.number} of {self.file.name}"


@dataclass
class Entry:
    """A dtoverlay line for one of our chips, and the dtparam lines in its scope."""

    head: Line
    tail: list[Line] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.head.words[0]

    def arguments(self, line: Line) -> list[str]:
        return line.words[1:] if line is self.head else line.words

    @property
    def overlay(self) -> Overlay:
        lines = self.head, *self.tail
        return parse(self.name, [word for line in lines for word in self.arguments(line)])


def find() -> Path | None:
    """Since Debian 12 the partition is /boot/firmware, and a stub config.txt stays in /boot."""
    for boot in map(system.path, ("/boot/firmware", "/boot")):
        if (boot / "overlays").is_dir() or (boot / "config.txt").exists():
            return boot / "config.txt"
    return None


class Config:
    def __init__(self, file: Path) -> None:
        self.file = file
        self.files: dict[Path, list[Line]] = {}
        self.lines = list(self.read(file))
        self.judge_sections()
        self.ours = list(self.find_entries())
        # The others name one of our chips, but an overlay that does not exist.
        self.entries = [entry for entry in self.ours if entry.name in PARAMETERS]

    def read(self, file: Path) -> Iterator[Line]:
        text = file.read_bytes().decode("latin-1") if file.is_file() else ""
        raws = re.findall(r"[^\n]*\n|[^\n]+", text)
        self.files[file] = [Line(file, number, raw) for number, raw in enumerate(raws, 1)]
        for line in self.files[file]:
            yield line
            if match := re.fullmatch(r"include\s+/?(\S.*)", line.text):
                included = self.file.parent / match[1]
                if included.is_file() and not any(map(included.samefile, filter(
                        Path.exists, self.files))):
                    yield from self.read(included)

    def judge_sections(self) -> None:
        """A filter replaces the last one of its type, and combines with those of other types."""
        model = devicetree.model() or ""
        filters: dict[str, bool | None] = {}
        for line in self.lines:
            if match := re.match(r"\[(.*?)\]", line.text):
                name = match[1].lower()
                if name == "all":
                    filters = {}
                elif name == "none":
                    filters["none"] = False
                elif name in MODELS:
                    filters["model"] = bool(re.search(MODELS[name], model))
                else:
                    filters["model" if re.match(r"(pi|cm)\d", name) else "other"] = None
            verdicts = filters.values()
            line.applies = False if False in verdicts else None if None in verdicts else True
            line.never = "none" in filters

    def find_entries(self) -> Iterator[Entry]:
        """A dtparam line belongs to the last overlay that the firmware has not skipped.

        An overlay that it skips, or may skip, gets only the lines of its own section.
        """
        certain: Entry | None = None
        in_section: Entry | None = None
        for line in self.lines:
            if line.text.startswith("["):
                in_section = None
            elif line.key in OVERLAY_KEYS and not line.never:
                is_ours = line.words and line.words[0].partition("-")[0] in CHIPS
                in_section = Entry(line) if is_ours else None
                if line.applies:
                    certain = in_section
                if in_section:
                    yield in_section
            elif line.key in PARAMETER_KEYS:
                if entry := certain if line.applies else in_section:
                    entry.tail.append(line)
