# SPDX-License-Identifier: GPL-2.0-only
"""Changing one display's lines in config.txt. Every other byte stays as it is."""

from pathlib import Path

from . import system
from .config_txt import OVERLAY_KEYS, PARAMETER_KEYS, Config, Entry, Line
from .overlay import LINE_LIMIT, Overlay, Place, split_parameter
from .undo import Undo

COMMENT = "# Added by stnlcd setup"
# A dtoverlay without a name ends a scope, so that a later dtparam goes to the board.
END_OF_SCOPE = "dtoverlay="


def block(overlay: Overlay) -> list[str]:
    return ["[all]", COMMENT, *overlay.lines(), END_OF_SCOPE]


class Edit:
    """Collects the lines that replace some lines of a configuration, or follow its last."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.replaced: dict[Line, list[str]] = {}
        self.appended: list[str] = []

    def rewrite(self, entry: Entry, lines: list[str]) -> None:
        """Put these lines in the entry's place. A parameter of the board's stays."""
        known = entry.overlay.known
        for line in entry.head, *entry.tail:
            words = entry.arguments(line)
            foreign = [word for word in words if split_parameter(word)[0] not in known]
            if line is entry.head:
                self.replaced[line] = lines + [f"dtparam={word}" for word in foreign]
            elif foreign != words:
                self.replaced[line] = [f"{line.key}={','.join(foreign)}"] if foreign else []

    def remove(self, entry: Entry) -> None:
        self.rewrite(entry, [])
        lines = self.config.lines
        at = lines.index(entry.head)
        earlier = [line for line in lines[:at] if line.key in OVERLAY_KEYS
                   and not line.never and line not in self.replaced]
        end = next((line for line in lines[at + 1:] if line.key in OVERLAY_KEYS), None)
        later = [line for line in lines[at + 1:] if line.text and line.text[0] != "#"
                 and self.replaced.get(line) != []]

        # The entry's own end of scope goes with it. If it came before every other overlay,
        # it would even stop the firmware from loading a HAT's overlay.
        if end and not end.words and end.applies == entry.head.applies:
            self.replaced[end] = []
            later.remove(end)

        # The board's parameters that follow must not fall into an earlier overlay's scope.
        first = next((line for line in later if line.key in OVERLAY_KEYS + PARAMETER_KEYS), None)
        has_parameters = self.replaced[entry.head] or (first and first.key in PARAMETER_KEYS)
        if has_parameters and earlier and earlier[-1].words:
            self.replaced[entry.head].insert(0, END_OF_SCOPE)

        # The head of our block goes too, but lines that the user has added need its [all].
        if at and lines[at - 1].text == COMMENT:
            self.replaced[lines[at - 1]] = []
            is_needed = self.replaced[entry.head] or (later and later[0].text != "[all]")
            if at > 1 and lines[at - 2].text == "[all]" and not is_needed:
                self.replaced[lines[at - 2]] = []

    def text_of(self, file: Path) -> bytes:
        lines = self.config.files[file]
        usual = "\r\n" if lines and lines[0].raw.endswith("\r\n") else "\n"
        rows: list[tuple[str, str]] = []
        for line in lines:
            body = line.raw.removesuffix("\n").removesuffix("\r" * line.raw.endswith("\r\n"))
            rows += [(text, line.raw[len(body):] or usual)
                     for text in self.replaced.get(line, [body])]
        if file == self.config.file:
            rows += [(text, usual) for text in self.appended]
        if rows and lines and not lines[-1].raw.endswith("\n"):
            rows[-1] = rows[-1][0], ""
        return "".join(text + end for text, end in rows).encode("latin-1")

    def result(self) -> dict[Path, bytes]:
        """Return the new text of each file that changes."""
        unchanged = Edit(self.config)
        return {file: self.text_of(file) for file in self.config.files
                if self.text_of(file) != unchanged.text_of(file)}


def plan(config: Config, places: set[Place], overlay: Overlay | None) -> Edit:
    """Leave one entry for the display that is or was at these places, or else none."""
    edit = Edit(config)
    entries = [entry for entry in config.entries if entry.overlay.place() in places]
    kept = next((entry for entry in entries if overlay and entry.head.applies), None)
    for entry in entries:
        if entry is not kept:
            edit.remove(entry)
    if overlay and not kept:
        edit.appended = block(overlay)
    elif overlay and kept:
        is_cut = any(len(line.raw.rstrip("\r\n")) > LINE_LIMIT for line in (kept.head, *kept.tail))
        if is_cut or str(kept.overlay) != str(overlay):
            edit.rewrite(kept, overlay.lines())
    return edit


def backup_of(file: Path) -> Path:
    return file.with_name(f"{file.name}.stnlcd-backup")


def write(texts: dict[Path, bytes]) -> None:
    """Back the files up, and then replace all of them or none."""
    with system.uninterrupted(), Undo() as undo:
        for file, text in texts.items():
            if file.exists():
                system.replace_file(backup_of(file), file.read_bytes())
                undo.add(Restore(file))
            system.replace_file(file, text)
        undo.keep()


class Restore:
    """Puts back what a file holds now."""

    def __init__(self, file: Path) -> None:
        self.file, self.text = file, file.read_bytes()

    def __call__(self) -> None:
        if self.file.read_bytes() != self.text:
            system.replace_file(self.file, self.text)
