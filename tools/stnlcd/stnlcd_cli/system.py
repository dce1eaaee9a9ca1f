# SPDX-License-Identifier: GPL-2.0-only
"""The machine's files and programs, and the error that ends a command."""

import os
import shutil
import signal
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

# The tests on the host put a directory of their own here.
root = Path("/")

STOP_SIGNALS = signal.SIGINT, signal.SIGTERM, signal.SIGHUP


class Failure(Exception):
    """The command cannot go on. The message says why, and what the user can do."""


def path(name: str) -> Path:
    return root / name.lstrip("/")


def read(file: Path) -> str | None:
    """Return the text of a small file, or None if it cannot be read."""
    try:
        return file.read_text(errors="replace").strip("\0\n")
    except OSError:
        return None


def need_root(command: str) -> None:
    if os.geteuid():
        raise Failure(f"This needs root. Run it as: sudo stnlcd {command}")


def find_program(name: str) -> str | None:
    """An ordinary user's PATH lacks the directories of programs such as modinfo."""
    return shutil.which(name, path=f"{os.environ.get('PATH', os.defpath)}:/usr/sbin:/sbin")


def run(name: str, *arguments: str) -> str:
    """Run a program that must succeed, and return its output.

    Ctrl-C waits until the program has ended, because a program that was stopped halfway
    could leave the kernel in a state that is not known.
    """
    program = find_program(name)
    if not program:
        raise Failure(f"The program {name} is not installed.")
    with uninterrupted():
        done = subprocess.run([program, *arguments], stdin=subprocess.DEVNULL, check=False,
                              capture_output=True, text=True, errors="replace",
                              start_new_session=True)
    if done.returncode:
        said = " ".join((done.stderr or done.stdout).split())
        raise Failure(f'"{" ".join((name, *arguments))}" failed: {said}')
    return done.stdout


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold back the signals that stop the command until the block ends."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def sync(file: Path) -> None:
    descriptor = os.open(file, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def replace_file(file: Path, data: bytes) -> None:
    """Replace a file so that a power cut leaves the old text or the new one.

    FAT has no journal. The new file is therefore on the card before it is renamed, and
    the directory is on the card before this returns. A directory entry gets its file's size
    and first cluster only when that file is synced, so it is synced again under its new name.
    """
    new = file.with_name(f"{file.name}.stnlcd-new")
    try:
        new.write_bytes(data)
        sync(new)
        new.replace(file)
    finally:
        new.unlink(missing_ok=True)
    sync(file)
    sync(file.parent)


def is_read_only(directory: Path) -> bool:
    return bool(os.statvfs(directory).f_flag & os.ST_RDONLY)
