# SPDX-License-Identifier: GPL-2.0-only
"""A Pi for the real dkms, dpkg and apt to work on, whose kernels' headers build in no time."""

import shutil
from pathlib import Path

from common import run
from throwaway import Root, initramfs_tools, write

# The "module" is an object that names only its kernel and the version of its source.
HEADERS = """\
modules:
\t{outcome}
\t. $(M)/dkms.conf 2>/dev/null; \\
\tprintf '.section .modinfo,"a"\\n.asciz "vermagic={release}"\\n.asciz "version=%s"\\n' \\
\t    $$PACKAGE_VERSION | as -o $(M)/drivers/auxdisplay/stnlcd/stnlcd.ko
clean:
SHELL = /bin/bash
"""

APT = """\
APT::Sandbox::User "root";
DPkg::Path "/opt/bin:/usr/sbin:/usr/bin";
"""


def lay_headers(top: Path, release: str, compiles: bool = True) -> None:
    """As with real headers, the driver does not compile with those from before 6.12."""
    series = [int(number) for number in release.split(".")[:2]]
    build = top / "usr/lib/modules" / release / "build"
    write(build / "Makefile",
          HEADERS.format(release=release, outcome=str(compiles and series >= [6, 12]).lower()))
    (build / "include").mkdir()


class Pi(Root):
    """Finds the checkouts and their packages in /home."""

    def __init__(self, directory: Path, debian: int, home: Path) -> None:
        super().__init__(directory, debian)
        (self.path / "home").rmdir()
        self.share(home, "home")
        for name in ("var/lib/apt/lists/partial", "var/cache/apt/archives/partial", "var/log/apt",
                     "var/lib/dpkg/updates", "etc/apt/apt.conf.d", "etc/apt/preferences.d",
                     "etc/apt/sources.list.d"):
            (self.path / name).mkdir(parents=True)
        self.write("etc/apt/apt.conf", APT)
        self.write("etc/apt/sources.list", "deb [trusted=yes] file:/archive ./\n")
        self.write("archive/Packages", "")

    def runs(self, release: str, machine: str = "aarch64", bits: int = 64) -> None:
        self.write("opt/bin/uname", f'#!/bin/sh\ncase $1 in -r) echo {release};; '
                                    f'-m) echo {machine};; *) /usr/bin/uname "$@";; esac\n')
        self.write("opt/bin/getconf", f'#!/bin/sh\ncase $1 in LONG_BIT) echo {bits};; '
                                      '*) /usr/bin/getconf "$@";; esac\n')

    def add_kernels(self, *releases: str, headers: bool = True, compiles: bool = True) -> None:
        for release in releases:
            (self.path / "usr/lib/modules" / release / "kernel").mkdir(parents=True, exist_ok=True)
            self.write(f"boot/config-{release}", "CONFIG_RD_GZIP=y\n")
            if headers:
                lay_headers(self.path, release, compiles)

    def modules(self) -> dict[str, str]:
        """The version of the module that each kernel has."""
        return {file.parents[2].name: run("/usr/sbin/modinfo", "-F", "version", file).strip()
                for file in self.path.glob("usr/lib/modules/*/updates/dkms/stnlcd.ko*")}

    def tree_of(self, package: str) -> Path:
        return self.path.parent / "packages" / package

    def offer(self, package: str, fields: str = "", version: str = "1") -> None:
        """Put a package in the archive, with the files that are in its tree."""
        control = (f"Package: {package}\nVersion: {version}\nArchitecture: all\n"
                   f"Maintainer: none\n{fields}Description: stand-in\n")
        write(self.tree_of(package) / "DEBIAN/control", control)
        deb = self.path / f"archive/{package}.deb"
        run("dpkg-deb", "-Znone", "--build", self.tree_of(package), deb)
        with open(deb.with_name("Packages"), "a") as index:
            index.write(f"{control}Filename: ./{deb.name}\nSize: {deb.stat().st_size}\n"
                        f"SHA256: {run('sha256sum', deb).split()[0]}\n\n")

    def offer_headers(self, release: str, fields: str = "") -> None:
        """Like Debian's, the package tells DKMS that it has come."""
        tree = self.tree_of(f"linux-headers-{release}")
        lay_headers(tree, release)
        write(tree / "DEBIAN/postinst",
              f"#!/bin/sh\n/etc/kernel/header_postinst.d/dkms {release}\n")
        self.offer(tree.name, fields)

    def take_away_tools(self) -> None:
        """The fonts, Python and dkms go to the archive. Like Debian's, this dkms recommends
        a kernel's headers."""
        fonts = "usr/share/fonts/X11/misc"
        (self.tree_of("xfonts-base") / fonts).mkdir(parents=True)
        for font in (self.path / fonts).glob("?x?.pcf.gz"):
            shutil.copy(font, self.tree_of("xfonts-base") / fonts)
        self.empty(fonts)
        self.offer("xfonts-base")

        (self.tree_of("python3") / "usr/bin").mkdir(parents=True)
        shutil.move(self.path / "usr/bin/python3", self.tree_of("python3") / "usr/bin")
        self.offer("python3", version="3.11")

        (self.tree_of("dkms") / "usr/sbin").mkdir(parents=True)
        shutil.move(self.path / "usr/sbin/dkms", self.tree_of("dkms") / "usr/sbin")
        self.write("var/lib/dpkg/status", "")
        self.offer("dkms", "Recommends: linux-headers-generic\n", "3.0.10")
        self.offer("linux-headers-generic")

    def add_initramfs_tools(self) -> None:
        """Add the real ones with MODULES=dep, and a framebuffer whose driver is stnlcd."""
        for name in "etc/initramfs", "etc/initramfs-tools", "usr/share/initramfs-tools":
            (self.path / name).mkdir(exist_ok=True)
            self.empty(name)
        for name in "etc/initramfs-tools", "usr/bin", "usr/sbin", "usr/share/initramfs-tools":
            run("cp", "-RT", "--remove-destination", initramfs_tools() / name, self.path / name)
        self.write("etc/initramfs-tools/conf.d/pi", "MODULES=dep\nCOMPRESS=gzip\nCOMPRESSLEVEL=1\n"
                                                    "BUSYBOX=n\nRESUME=none\nFSTYPE=none\n")

        for name in "sys/class/graphics", "sys/devices/display/fb0", "sys/module/stnlcd":
            (self.path / name).mkdir(parents=True)
        (self.path / "sys/class/graphics/fb0").symlink_to("/sys/devices/display/fb0")
        (self.path / "sys/devices/display/driver").mkdir()
        (self.path / "sys/devices/display/driver/module").symlink_to("/sys/module/stnlcd")

        # UBIFS is the one root file system for which they do not look for a block device.
        (self.path / "real-proc").mkdir()
        run("mount", "--rbind", "/proc", self.path / "real-proc")
        self.empty("proc")
        (self.path / "proc/self").symlink_to("/real-proc/self")
        self.write("proc/mounts", "ubi0 / ubifs rw 0 0\n")

    def module_in_initramfs(self, release: str) -> str:
        """The version of the module that this kernel's initramfs holds, if it holds one."""
        status, output = self.shell(
            f'cd "$(mktemp -d)" && unmkinitramfs /boot/initrd.img-{release} . && '
            'find -name "stnlcd.ko*" -exec modinfo -F version {} +')
        return f"unreadable: {output}" if status else output.strip()

    def packages(self) -> list[str]:
        """Those that dpkg has installed and configured."""
        lines = self.shell("dpkg-query -W -f '${db:Status-Status} ${Package}\\n'")[1].splitlines()
        return sorted(line.split()[1] for line in lines if line.startswith("installed "))
