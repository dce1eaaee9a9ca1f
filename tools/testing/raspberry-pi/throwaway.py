# SPDX-License-Identifier: GPL-2.0-only
"""A root in which to install: the host's programs and DKMS, with every write kept in memory."""

import os
import sys
from pathlib import Path

from common import TOP, VM, Tap, attempt, run

# Whoever is not the real root cannot write to the host's directories, even through an overlay.
WRITABLE = ("usr/bin", "usr/lib/modules", "usr/lib/systemd/system", "usr/lib/udev/rules.d",
            "usr/share/bash-completion/completions", "usr/share/consolefonts", "usr/share/doc",
            "usr/share/lintian/overrides", "usr/share/man/man1", "usr/src", "etc/default",
            "etc/systemd/system", "etc/udev/rules.d")
FRESH = ("boot/firmware/overlays", "dev", "home", "opt/bin", "proc", "run", "tmp",
         "var/cache/debconf", "var/lib/dkms", "var/lib/dpkg", "var/log", "var/tmp")
DEBIAN = {12: "bookworm", 13: "trixie"}
PRESENT = {"dkms": "3.0.10", "python3": "3.11"}
CONFIG = "dtparam=audio=on\n"
MAKE = "make -C /home/stnlcd"


def enter_namespace() -> None:
    """Start this program again, with no network, and with mounts that end with it."""
    if sys.argv[1:2] != ["--unshared"]:
        os.execvp("unshare", ["unshare", "--map-root-user", "--mount", "--net", sys.executable,
                              "-B", sys.argv[0], "--unshared", *sys.argv[1:]])


def dkms_of(debian: int) -> Path:
    return Path(run(VM / "fetch", "package", DEBIAN[debian], "dkms").strip())


def initramfs_tools() -> Path:
    """Debian 12's are only scripts, so they run on either host."""
    return Path(run(VM / "fetch", "package", DEBIAN[12], "initramfs-tools",
                    "initramfs-tools-core").strip())


class Root:
    """Has the dkms of a Debian release, no kernel, and an apt that knows no archive."""

    def __init__(self, directory: Path, debian: int) -> None:
        self.path = directory / "root"
        self.path.mkdir(parents=True)
        dkms = dkms_of(debian)

        for name in WRITABLE:
            (directory / "upper" / name).mkdir(parents=True)
        for name in (*FRESH, "usr", "etc"):
            (self.path / name).mkdir(parents=True)
        for name in "usr", "etc":
            (directory / name).mkdir()
            run("mount", "-t", "overlay", "overlay", self.path / name, "-o",
                f"lowerdir={dkms / name}:/{name},upperdir={directory}/upper/{name},"
                f"workdir={directory / name},userxattr")
        for name in "usr/lib/modules", "usr/src", "etc/apt", "etc/systemd/system":
            self.empty(name)
        for name in "dev", "proc":
            run("mount", "--rbind", f"/{name}", self.path / name)
        for name in "bin", "lib", "lib64", "sbin":
            (self.path / name).symlink_to(f"usr/{name}")
        self.write("var/lib/dpkg/status", "".join(
            f"Package: {package}\nStatus: install ok installed\nArchitecture: all\n"
            f"Version: {version}\nMaintainer: none\nDescription: is in the lower layer\n\n"
            for package, version in PRESENT.items()))
        for package in PRESENT:
            self.write(f"var/lib/dpkg/info/{package}.list", "")
        self.write("boot/firmware/config.txt", CONFIG)

    def empty(self, name: str) -> None:
        run("mount", "-t", "tmpfs", "tmpfs", self.path / name)

    def write(self, name: str, text: str) -> None:
        write(self.path / name, text)

    def share(self, directory: Path, name: str | Path) -> None:
        """Show a directory of the host's, read-only."""
        (self.path / name).mkdir(parents=True)
        run("mount", "--bind", "-o", "ro", directory, self.path / name)

    def clone(self) -> None:
        run("git", "clone", "-q", "--depth=1", TOP.as_uri(), self.path / "home/stnlcd")

    def add_headers(self, kernel: Path) -> None:
        self.share(kernel, kernel.relative_to("/"))
        modules = self.path / "usr/lib/modules" / release_of(kernel)
        (modules / "kernel").mkdir(parents=True)
        (modules / "build").symlink_to(kernel / "build")

    def shell(self, command: str) -> tuple[int, str]:
        return attempt("env", "-i", "PATH=/opt/bin:/usr/sbin:/usr/bin", "ARCH=arm64",
                       "CROSS_COMPILE=aarch64-linux-gnu-", "chroot", self.path, "sh", "-c", command)

    def files(self) -> list[str]:
        """The boot partition, and all that is named after stnlcd where programs are installed."""
        found = self.shell("find /boot; find /usr/bin /usr/src /usr/share/stnlcd /usr/share/man "
                           "/usr/share/bash-completion /usr/share/consolefonts "
                           "/usr/share/doc/stnlcd* /usr/lib/systemd /usr/lib/udev /usr/lib/modules "
                           "/etc /var -path '*stnlcd*' 2>/dev/null")
        return sorted(found[1].split())


def write(file: Path, text: str) -> None:
    """Make a file and its directory. A script can be run."""
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)
    file.chmod(0o755 if text.startswith("#!") else 0o644)


def release_of(kernel: Path) -> str:
    return next((kernel / "lib/modules").iterdir()).name


def expect(tap: Tap, name: str, result: tuple[int, str], *words: str, fails: bool = False,
           never: str | None = None, last: str = "") -> None:
    """Judge a command by its status, by the words that it prints, and by its last line."""
    status, output = result
    ending = [line for line in output.splitlines() if line and not line.startswith("make:")][-1:]
    tap.check(name, bool(status) == fails and all(word in output for word in words)
              and not (never and never in output) and last in "".join(ending),
              f"{output}\nexits with {status}")
