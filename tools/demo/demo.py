# SPDX-License-Identifier: GPL-2.0-only
"""Boot the seven panels and run $CMD, or else the show and, on a terminal, a shell."""

import codecs
import os
import re
import select
import shlex
import shutil
import signal
import subprocess
import sys
import termios
import tty
from collections.abc import Callable
from pathlib import Path

from glass import LOOKS, Glass
from photo import photograph
from screen import Screen

HERE = Path(__file__).resolve().parent
OUT = HERE.parent.parent / "build" / "demo"
PICTURE = OUT.parent / "demo.png"
QUIT_KEY = b"\x1d"
TIMEOUT_SECONDS = 300
SHELL = ("/demo/show >/dev/null; echo 'Try: echo hi >/dev/lcd    date >/dev/tty1    /demo/show'; "
         "PS1='guest# ' exec sh")

BEGIN, END = "\033_begin\a", re.compile(r"\033_end (\d+)\a")
UNFINISHED_ESCAPE = re.compile(r"\033(\[[0-?]{0,20}|_[a-z0-9 ]{0,8})?\Z")


class Guest:
    """A running guest: its console, and the latest glass of each panel."""

    def __init__(self, command: str, live: bool) -> None:
        self.frames, frames_in = os.pipe()
        options = ["--", "-i", "-d", f"{HERE}/demo.dts", "-l", "virtio_mmio"]
        for file in HERE / "session", HERE / "show", OUT / "watch":
            options += ["-f", f"{file}:/demo/{file.name}"]
        for word in ("-chardev", f"file,id=glass,path=/dev/fd/{frames_in}",
                     "-device", "virtio-serial-device", "-device", "virtserialport,chardev=glass"):
            options += ["-q", word]
        # A person needs real sleeps. Work is still counted in instructions, so that a
        # busy host changes nothing that the chips see.
        options += ["-r", "-t", "0"] if live else ["-t", str(TIMEOUT_SECONDS)]
        script = f"/demo/session {shlex.quote(command)}"
        if live:
            script = f"stty cols {shutil.get_terminal_size().columns}; {script}"
        else:
            script += " </dev/null"
        self.process = subprocess.Popen(
            [f"{HERE.parent}/vm/guest", *options, f"export TERM=vt102; exec 2>&1; {script}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, pass_fds=[frames_in], bufsize=0,
            start_new_session=True)
        os.close(frames_in)
        assert self.process.stdin and self.process.stdout
        self.keyboard, self.console = self.process.stdin, self.process.stdout.fileno()
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.glass: dict[str, Glass] = {}
        self.partial_frame = b""
        self.unshown = ""
        self.begun = False
        self.status: int | None = None

    @property
    def panels(self) -> list[Glass]:
        """All seven, or none until each has been seen."""
        return [self.glass[name] for name in LOOKS] if len(self.glass) == len(LOOKS) else []

    def take_frames(self, data: bytes) -> None:
        """Note the glass in each whole line."""
        *lines, self.partial_frame = (self.partial_frame + data).split(b"\n")
        self.glass.update((glass.name, glass) for glass in map(Glass.parse, lines))

    def take_console(self) -> str:
        """Return the command's new output, in whole escape sequences."""
        if not self.begun and BEGIN in self.unshown:
            self.begun, self.unshown = True, self.unshown.partition(BEGIN)[2]
        if not self.begun or self.status is not None:
            return ""
        if end := END.search(self.unshown):
            self.status = int(end[1])
        cut = end or UNFINISHED_ESCAPE.search(self.unshown)
        at = cut.start() if cut else len(self.unshown)
        text, self.unshown = self.unshown[:at], self.unshown[at:]
        return text

    def follow(self, update: Callable[[], None], keys: int | None = None) -> None:
        """Call update() after each event and ten times a second, until the guest is gone."""
        sources = {self.frames, self.console}
        while sources:
            for source in select.select([*sources, *([] if keys is None else [keys])],
                                        [], [], 0.1)[0]:
                data = os.read(source, 65536)
                if source == keys:
                    if not data or QUIT_KEY in data:
                        self.status = 0
                        return
                    if self.status is None and self.process.poll() is None:
                        self.keyboard.write(data)
                elif not data:
                    sources.remove(source)
                elif source == self.frames:
                    self.take_frames(data)
                else:
                    self.unshown += self.decoder.decode(data)
            update()

    def stop(self) -> None:
        """End QEMU, if it has not ended by itself."""
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGTERM)
        self.process.wait()


def run_live(guest: Guest) -> None:
    """Connect the keyboard, and draw the glass above the console."""
    screen, keys = Screen(), sys.stdin.fileno()
    modes = termios.tcgetattr(keys)

    def update() -> None:
        if guest.panels:
            screen.draw(guest.panels)
            screen.console(guest.take_console())

    tty.setraw(keys)
    try:
        guest.follow(update, keys)
    finally:
        screen.close()
        termios.tcsetattr(keys, termios.TCSAFLUSH, modes)


def run_plain(guest: Guest) -> None:
    """Print the console, and then each glass."""
    guest.follow(lambda: print(guest.take_console().replace("\r\n", "\n"), end="", flush=True))
    for glass in guest.panels:
        print(f"\n{glass.framed()}")


def main() -> int:
    """Run the demo, and return the command's status."""
    live = sys.stdin.isatty() and sys.stdout.isatty()
    for number in signal.SIGTERM, signal.SIGHUP, signal.SIGINT:
        signal.signal(number, lambda number, _frame: sys.exit(128 + number))
    print("  BOOT    seven panels in QEMU", file=sys.stderr)
    guest = Guest(os.environ.get("CMD") or (SHELL if live else "/demo/show"), live)
    try:
        (run_live if live else run_plain)(guest)
    finally:
        guest.stop()
    if guest.panels:
        photograph(guest.panels).save(PICTURE, optimize=True)
        print(f"The picture is in {os.path.relpath(PICTURE)}")
    if guest.status is None:
        print(guest.unshown, file=sys.stderr)
        sys.exit(f"demo: the guest died, or ran for more than {TIMEOUT_SECONDS} s with no terminal")
    return guest.status


if __name__ == "__main__":
    sys.exit(main())
