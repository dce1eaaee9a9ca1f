# SPDX-License-Identifier: GPL-2.0-only
"""The guest as a machine that people use: its accounts, its modules and its drivers."""

import subprocess
from pathlib import Path

from terminal import USER


def shell(command: str) -> str:
    done = subprocess.run(command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, check=False)
    assert done.returncode == 0, f"'{command}' fails: {done.stdout}"
    return done.stdout


def make_accounts(in_video: bool) -> None:
    Path("/etc/passwd").write_text(f"root:x:0:0::/root:/bin/sh\n{USER}:x:1000:1000::/tmp:/bin/sh\n")
    Path("/etc/group").write_text(f"root:x:0:\nvideo:x:44:{USER * in_video}\n{USER}:x:1000:\n")


def video_members() -> str:
    groups = (line.split(":") for line in Path("/etc/group").read_text().splitlines())
    return next(members for name, _, _, members in groups if name == "video")


def is_loaded(module: str) -> bool:
    return Path("/sys/module", module).exists()


def displays() -> list[str]:
    """The devices that the driver has."""
    links = Path("/sys/bus").glob("*/drivers/stnlcd/*/driver")
    return sorted(link.parent.name for link in links)


def unbind(bus: str, device: str) -> None:
    Path(f"/sys/bus/{bus}/devices/{device}/driver/unbind").write_text(device)


def probe(bus: str, device: str) -> None:
    Path(f"/sys/bus/{bus}/drivers_probe").write_text(device)
