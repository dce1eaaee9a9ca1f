# SPDX-License-Identifier: GPL-2.0-only
"""What the kernel has logged about the driver and its devices."""

import os
import re
from typing import NamedTuple

from . import system


class Message(NamedTuple):
    sequence: int
    text: str


def messages() -> list[Message] | None:
    """Return the whole log, or None if this user may not read it."""
    try:
        log = os.open(system.path("/dev/kmsg"), os.O_RDONLY | os.O_NONBLOCK)
    except OSError:
        return None
    records = b""
    try:
        while True:
            try:
                record = os.read(log, 8192)
            except BrokenPipeError:
                # The oldest messages have been overwritten meanwhile.
                continue
            except BlockingIOError:
                break
            if not record:
                break
            records += record
    finally:
        os.close(log)
    found = re.findall(r"^\d+,(\d+),[^;]*;(.*)$", records.decode(errors="replace"), re.MULTILINE)
    return [Message(int(sequence), text) for sequence, text in found]


def next_sequence() -> int:
    log = messages()
    return log[-1].sequence + 1 if log else 0


def about(device: str, since: int = 0) -> list[str] | None:
    """Return the messages about a device, without the prefix that names it."""
    log = messages()
    if log is None:
        return None
    prefix = re.compile(rf"\S+ {re.escape(device)}: (.*)")
    return [match[1] for sequence, text in log
            if sequence >= since and (match := prefix.match(text))]


def probe_failure(lines: list[str]) -> str | None:
    """Return the driver's reason, if these messages end with a probe that failed."""
    if not lines or not lines[-1].startswith("probe with driver stnlcd failed"):
        return None
    if len(lines) > 1 and (match := re.match(r"error -\w+: (.*)", lines[-2])):
        return match[1]
    return lines[-1]
