# SPDX-License-Identifier: GPL-2.0-only
"""Talking to the user. Each question has an option that answers it in advance."""

import os
import re
import select
import shutil
import sys
import termios
import textwrap
import tty
from collections.abc import Callable, Iterable

from .system import Failure

UP, DOWN = re.compile(rb"\x1b[\[O][AC]|\+"), re.compile(rb"\x1b[\[O][BD]|-")
UNFINISHED = re.compile(rb"\x1b(O|\[[0-9;]*)?")


def has_terminal() -> bool:
    return os.isatty(0)


def say(text: str) -> None:
    """Print a paragraph. It is wrapped only on a terminal, so that scripts can search it."""
    if sys.stdout.isatty():
        text = textwrap.fill(text, min(shutil.get_terminal_size().columns, 80) - 1,
                             break_long_words=False, break_on_hyphens=False)
    print(f"{text}\n", flush=True)


def show(lines: Iterable[str]) -> None:
    """Print lines that must not be wrapped."""
    print("".join(f"    {line}".rstrip() + "\n" for line in lines), flush=True)


def missing(option: str) -> Failure:
    return Failure(f"There is no terminal to ask on, so give the option {option}.")


def read_byte() -> bytes:
    """Python handles a signal only between calls, so Ctrl-C just before a read would be missed."""
    while not select.select([0], [], [], 0.2)[0]:
        pass
    byte = os.read(0, 1)
    if byte in (b"", b"\x04"):
        raise EOFError
    return byte


def ask(question: str, option: str) -> str:
    if not has_terminal():
        raise missing(option)
    print(f"{question} ", end="", flush=True)
    answer = b"".join(iter(read_byte, b"\n"))
    print()
    return answer.decode(errors="replace").strip()


def confirm(question: str, option: str, default: bool) -> bool:
    while True:
        answer = ask(f"{question} [{'Y/n' if default else 'y/N'}]", option).lower()
        if answer in ("", "y", "yes", "n", "no"):
            return answer.startswith("y") if answer else default


def choose(question: str, option: str, choices: dict[str, str], other: str | None = None) -> str:
    """Offer a menu, and return the name of a choice. Enter takes the first one.

    The user may type a choice's number or its name, or anything that matches the pattern other.
    """
    names = list(choices)
    if not has_terminal():
        raise missing(f"{option}, with one of {', '.join(names)}")
    print(question)
    width = max(map(len, names))
    for index, name in enumerate(names, 1):
        print(f"  {index:2}. {name:{width}}  {choices[name]}".rstrip())
    numbered = {str(index): name for index, name in enumerate(names, 1)}
    while True:
        answer = ask("Type a number or a name [1]:", option) or "1"
        for name in numbered.get(answer, ""), answer, answer.lower():
            if name in choices or (other and re.fullmatch(other, name)):
                return name


def read_key() -> bytes:
    key = b""
    while not key or UNFINISHED.fullmatch(key):
        byte = read_byte()
        if byte in b"\r\n":
            return b"\n"
        key = byte if byte == b"\x1b" else key + byte
    return key


def slide(name: str, value: int, highest: int, apply: Callable[[int], None]) -> int:
    """Let the arrow keys change a value, from 0 to the highest, until Enter is pressed."""
    before = termios.tcgetattr(0)
    try:
        tty.setcbreak(0, termios.TCSANOW)
        while True:
            print(f"\r{name}: {value:2} of {highest} ", end="", flush=True)
            key = read_key()
            if key == b"\n":
                return value
            step = 1 if UP.fullmatch(key) else -1 if DOWN.fullmatch(key) else 0
            if step and 0 <= value + step <= highest:
                value += step
                apply(value)
    finally:
        termios.tcsetattr(0, termios.TCSANOW, before)
        print("\n")
