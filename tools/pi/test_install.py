# SPDX-License-Identifier: GPL-2.0-only
"""From a clone and from the package to lit glass, and back to a clean machine."""

import re
import shutil
import tempfile
from pathlib import Path

from common import KERNEL_REPORT, TOP, VM, Tap, attempt, run
from firmware import Node, apply
from throwaway import Root, enter_namespace, release_of

MAKE = "make -C /home/stnlcd"
CONFIG = "dtparam=audio=on\n"

# The pins are the simulator's lines. Its SPI controller and its GPIO chip are one node.
BYTE = ",".join(f"pin_d{bit}={bit}" for bit in range(8))
RESET = "pin_reset=14"
PANELS = {
    "s6a0072_6800_8": f"s6a0072-6800,{BYTE},pin_rs=8,pin_en=9,{RESET}",
    "s6a0090_8080_8": f"s6a0090-8080,{BYTE},pin_rs=8,pin_wr=11,{RESET}",
    "s6a0093_6800_8": f"s6a0093-6800,{BYTE},pin_rs=8,pin_en=9,{RESET}",
    "s6b0756_8080_8": f"s6b0756-8080,{BYTE},pin_rs=8,pin_wr=11,{RESET}",
    "s4544a_6800_8": f"s4544a-6800,{BYTE},pin_rs=8,pin_en=9",
    "s6a0090_spi": f"s6a0090-spi,pin_rs=8,{RESET}",
    "s6a0093_spi": f"s6a0093-spi,pin_rs=8,{RESET}",
    "s6b0756_spi": f"s6b0756-spi,pin_rs=8,{RESET}",
    "s6b0756_spi3": f"s6b0756-spi,3pin,{RESET}",
    "s4544a_spi": "s4544a-spi,pin_rs=8",
}


def simulated_panels(overlays: Path, work: Path) -> Path:
    """A fragment in which the installed overlays make the driver's nodes."""
    source = '#include "dts/panel.dtsi"\n'
    for name, line in PANELS.items():
        source += (f"PANEL({name}, {name.replace('_', ', ', 1)}{', RESET' * (RESET in line)})\n"
                   f"/delete-node/ &{name};\n")
    (work / "sims.dts").write_text(source)
    run(VM / "dtb", work / "sims.dtb", Node("").save(work / "empty.dtb"), work / "sims.dts")

    tree = Node.load(work / "sims.dtb")
    symbols = tree.at("__symbols__")
    for name, line in PANELS.items():
        symbols.properties |= dict.fromkeys(("gpio", "spi0", "spi1"),
                                            symbols.properties[f"{name}_sim"])
        # The simulators all have their strobes on the same line, which one board cannot.
        apply(tree, f"{line},label={name}", overlays).name = f"display-controller-{name}"
    tree.children.remove(symbols)
    (work / "panels.dts").write_text(tree.source())
    return work / "panels.dts"


def check_boot(tap: Tap, way: str, root: Root, kernel: Path) -> None:
    work = root.path.parent
    module, = (root.path / "usr/lib/modules" / release_of(kernel)).glob("updates/dkms/stnlcd.ko*")
    run("sh", "-c", 'xz -dcf "$0" >"$1"', module, work / "stnlcd.ko")
    rule = "usr/lib/udev/rules.d/60-stnlcd.rules"
    status, console = attempt(
        VM / "boot", "-c", "2", "-t", "400", "-a", "fbcon=map:9", "-p", "udev",
        "-l", run(VM / "modules", "sim").strip(), "-m", work / "stnlcd.ko",
        "-d", simulated_panels(root.path / "boot/firmware/overlays", work),
        "-f", f"{root.path / rule}:/{rule}", "-f", f"{TOP}/tools/pi/guest-checks:/checks",
        "/checks")
    tap.check(f"{way}: the module boots without a warning",
              status == 0 and not KERNEL_REPORT.search(console), console)

    for name in PANELS:
        facts = dict(re.findall(rf"^{name} (\w+): (.*?) *$", console, re.MULTILINE))
        shared = facts.pop("shared", "").split()
        tap.equal(f"{way}: udev loads the driver for {name}, names its node, and it lights", facts,
                  {"loads": "stnlcd", "node": "660 video", "violations": "",
                   "shows": "hello" if name.startswith("s6a00") else "#.#..",
                   "private": "./offset_volume" if name.startswith("s6b0756") else ""})
        tap.check(f"{way}: the video group may change the settings of {name}",
                  {"./state", "./test_pattern"} <= set(shared), str(shared))


def new_root(directory: Path) -> Root:
    root = Root(directory)
    (root.path / "boot/firmware/config.txt").write_text(CONFIG)
    run("git", "clone", "-q", TOP.as_uri(), root.path / "home/stnlcd")
    return root


def expect(tap: Tap, name: str, result: tuple[int, str], *words: str, fails: bool = False) -> None:
    status, output = result
    tap.check(name, bool(status) == fails and all(word in output for word in words), output)


def check_installed(tap: Tap, way: str, root: Root, kernel: Path) -> None:
    expect(tap, f"{way}: the fonts and examples are installed, and config.txt is as it was",
           root.shell("cd /usr/share && ls consolefonts/stnlcd-4x6.psf stnlcd/examples/clock && "
                      f"printf '{CONFIG}' | cmp - /boot/firmware/config.txt"))
    check_boot(tap, way, root, kernel)


def check_destdir(tap: Tap, root: Root) -> None:
    clean = root.files()
    expect(tap, "DESTDIR gets the files, and the boot partition that it has",
           root.shell(f"mkdir -p '/tmp/an image/boot/overlays' && cd '/tmp/an image' && "
                      f'{MAKE} install DESTDIR="$PWD" && {MAKE} install DESTDIR="$PWD" && '
                      "ls usr/src/stnlcd-*/dkms.conf boot/overlays/s4544a-spi.dtbo"),
           " /boot/config.txt")
    tap.equal("DESTDIR leaves the machine alone", root.files(), clean)
    expect(tap, "uninstall empties DESTDIR of its own files, and of no others",
           root.shell(f"cd '/tmp/an image' && touch boot/overlays/other.dtbo && "
                      f'{MAKE} uninstall DESTDIR="$PWD" && '
                      'test "$(find -type f -o -name "stnlcd*")" = ./boot/overlays/other.dtbo'))


def check_clone(tap: Tap, root: Root, kernel: Path, next_kernel: Path) -> None:
    clean = root.files()
    expect(tap, "install names the missing headers",
           root.shell(f"{MAKE} install KVER=6.12.47+rpt-rpi-v8"),
           "apt install linux-headers-6.12.47+rpt-rpi-v8 linux-headers-rpi-v8", fails=True)
    expect(tap, "install names the missing fonts",
           root.shell(f"{MAKE} install KVER=6.12.1 X11_FONTS=/nowhere"),
           "apt install xfonts-base linux-headers-6.12.1", fails=True)
    expect(tap, "install refuses an older kernel", root.shell(f"{MAKE} install KVER=6.6.51"),
           "6.12 or later", fails=True)
    tap.equal("a refused install changes nothing", root.files(), clean)

    root.add_headers(kernel)
    expect(tap, "install prints the line to add",
           root.shell(f"{MAKE} install KVER={release_of(kernel)}"),
           "/boot/firmware/config.txt", "dtoverlay=")
    tap.equal("install leaves nothing in the checkout, and sets up nothing for the guest",
              root.shell("git -C /home/stnlcd status --short --ignored && test ! -e /.cache"),
              (0, ""))
    check_installed(tap, "clone", root, kernel)

    root.add_headers(next_kernel)
    release = release_of(next_kernel)
    expect(tap, "a new kernel gets the module too",
           root.shell(f"/etc/kernel/header_postinst.d/dkms {release} && "
                      f"modinfo -k {release} -F vermagic stnlcd"), f"{release} SMP")

    expect(tap, "uninstall succeeds, twice", root.shell(f"{MAKE} uninstall && {MAKE} uninstall"))
    tap.equal("uninstall leaves nothing behind", root.files(), clean)


def check_package(tap: Tap, root: Root, kernel: Path) -> None:
    clean = root.files()
    root.add_headers(kernel)
    expect(tap, "the package builds",
           root.shell(f"{MAKE} deb && mv /home/stnlcd/build/stnlcd-dkms_*_all.deb /tmp"))
    checkout = (root.path / "home/stnlcd").rename(root.path.parent / "checkout")

    # DKMS is there, but this dpkg does not know it.
    expect(tap, "the package installs without the checkout",
           root.shell("dpkg --force-depends -i /tmp/*.deb"), "dtoverlay=")
    check_installed(tap, "package", root, kernel)

    shutil.move(checkout, root.path / "home/stnlcd")
    expect(tap, "install leaves the package's files to dpkg", root.shell(f"{MAKE} install"),
           "apt remove stnlcd-dkms", fails=True)
    expect(tap, "the package can be removed", root.shell("dpkg --purge stnlcd-dkms"))
    tap.equal("the package leaves nothing behind", root.files(), clean)


def main() -> None:
    # These may need the real root, or the network.
    run(VM / "need", "git", "lsb-release")
    run(VM / "fetch", "root", "udev")
    run(VM / "modules", "sim")
    stock, large = (Path(run(VM / "fetch", "kernel", name).strip()) for name in ("stock", "16k"))
    run(VM / "fetch", "package", run("dpkg", "--print-architecture").strip(), "dkms")
    enter_namespace()

    tap = Tap()
    work = Path(tempfile.mkdtemp())
    run("mount", "-t", "tmpfs", "tmpfs", work)
    try:
        root = new_root(work / "clone")
        check_destdir(tap, root)
        check_clone(tap, root, stock, large)
        check_package(tap, new_root(work / "package"), stock)
    finally:
        run("umount", "--lazy", work)
        work.rmdir()
    tap.finish()


if __name__ == "__main__":
    main()
