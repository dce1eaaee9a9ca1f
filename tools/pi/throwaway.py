# SPDX-License-Identifier: GPL-2.0-only
"""A root in which to install: the host's programs and DKMS, with every write kept in memory."""

import os
import sys
from pathlib import Path

from common import VM, attempt, run

# Whoever is not the real root cannot write to the host's directories, even through an overlay.
WRITABLE = ("usr/lib/modules", "usr/lib/udev/rules.d", "usr/share/consolefonts", "usr/share/doc",
            "usr/src", "etc")
FRESH = ("boot/firmware/overlays", "dev", "home", "proc", "run", "tmp", "var/cache/debconf",
         "var/lib/dkms", "var/lib/dpkg", "var/log")


def enter_namespace() -> None:
    """Start this program again, with mounts that no other process sees and that end with it."""
    if sys.argv[1:] != ["--unshared"]:
        os.execvp("unshare", ["unshare", "--map-root-user", "--mount", sys.executable, "-B",
                              sys.argv[0], "--unshared"])


class Root:
    def __init__(self, directory: Path) -> None:
        self.path = directory / "root"
        self.path.mkdir(parents=True)
        architecture = run("dpkg", "--print-architecture").strip()
        dkms = Path(run(VM / "fetch", "package", architecture, "dkms").strip())

        for name in WRITABLE:
            (directory / "upper" / name).mkdir(parents=True)
        for name in (*FRESH, "usr", "etc"):
            (self.path / name).mkdir(parents=True)
        for name in "usr", "etc":
            (directory / name).mkdir()
            run("mount", "-t", "overlay", "overlay", self.path / name, "-o",
                f"lowerdir={dkms / name}:/{name},upperdir={directory}/upper/{name},"
                f"workdir={directory / name},userxattr")
        for name in "usr/lib/modules", "usr/src":
            run("mount", "-t", "tmpfs", "tmpfs", self.path / name)
        for name in "dev", "proc":
            run("mount", "--rbind", f"/{name}", self.path / name)
        for name in "bin", "lib", "lib64", "sbin":
            (self.path / name).symlink_to(f"usr/{name}")
        (self.path / "var/lib/dpkg/status").touch()

    def add_headers(self, kernel: Path) -> None:
        inside = self.path / kernel.relative_to("/")
        inside.mkdir(parents=True)
        run("mount", "--bind", "-o", "ro", kernel, inside)
        modules = self.path / "usr/lib/modules" / release_of(kernel)
        modules.mkdir()
        (modules / "build").symlink_to(kernel / "build")

    def shell(self, command: str) -> tuple[int, str]:
        return attempt("env", "-i", "PATH=/usr/sbin:/usr/bin", "ARCH=arm64",
                       "CROSS_COMPILE=aarch64-linux-gnu-", "chroot", self.path, "sh", "-c", command)

    def files(self) -> list[str]:
        """The boot partition, and all that is named after stnlcd in /usr and /var."""
        found = self.shell("find /boot; find /usr/src /usr/share/stnlcd /usr/share/consolefonts "
                           "/usr/lib/udev /usr/lib/modules /var -path '*stnlcd*' 2>/dev/null")
        return sorted(found[1].split())


def release_of(kernel: Path) -> str:
    return next((kernel / "lib/modules").iterdir()).name
