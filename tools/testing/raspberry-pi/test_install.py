# SPDX-License-Identifier: GPL-2.0-only
"""From a clone and from the package to lit glass, and back to a clean machine.

Arguments choose among the parts: package, cases, upgrades, boot and services.
"""

import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from case import HINT, RELEASED, Held, make_home, play_all, version_of
from common import HERE, KERNEL_REPORT, TOP, VM, Tap, attempt, run
from firmware import Node, apply
from install_cases import INSTALL_CASES
from services import GUEST_PACKAGES, check_services
from throwaway import (CONFIG, DEBIAN, MAKE, Root, dkms_of, enter_namespace, expect,
                       initramfs_tools, release_of)
from upgrade_cases import UNITS, UPGRADE_CASES

PARTS = ("package", "cases", "upgrades", "boot", "services")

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
    "ks0066_backpack": "ks0066-backpack",
    "ks0066_backpack_mjkdz": "ks0066-backpack,mjkdz",
}
# This backpack has no node in the tree. The guest adds it through new_device.
BY_NAME = "by_name"

# These have no label, and should get these names. The label of another takes one of them.
UNLABELLED = {"s6a0072_6800_8": "s6a0072", "s6a0090_8080_8": "", "s6a0093_spi": "s6a0093",
              "s6b0756_spi": "s6b0756", "s4544a_6800_8": "s4544a",
              "ks0066_backpack": "ks0066", BY_NAME: "ks0066"}
LABELS = {name: name for name in PANELS if name not in UNLABELLED} | {"s6a0090_spi": "s6a0090"}


def simulated_panels(overlays: Path, work: Path) -> Path:
    """A fragment in which the installed overlays make the driver's nodes."""
    source = '#include "dts/panel.dtsi"\n'
    for name, line in PANELS.items():
        options = name.replace("_", ", ", 1).replace("_mjkdz", ", MJKDZ")
        source += (f"PANEL({name}, {options}{', RESET' * (RESET in line)})\n"
                   f"/delete-node/ &{name};\n")
    source += f"PANEL({BY_NAME}, ks0066, backpack)\n/delete-node/ &{BY_NAME};\n"
    (work / "sims.dts").write_text(source)
    run(VM / "dtb", work / "sims.dtb", Node("").save(work / "empty.dtb"), work / "sims.dts")

    tree = Node.load(work / "sims.dtb")
    symbols = tree.at("__symbols__")
    for name, line in PANELS.items():
        symbols.properties |= dict.fromkeys(("gpio", "spi0", "spi1", "i2c1"),
                                            symbols.properties[f"{name}_sim"])
        if name in LABELS:
            line += f",label={LABELS[name]}"
        # The simulators all have their strobes on the same line, which one board cannot.
        apply(tree, line, overlays).name = f"display-controller-{name}"
    tree.children.remove(symbols)
    (work / "panels.dts").write_text(tree.source())
    return work / "panels.dts"


def check_boot(tap: Tap, way: str, root: Root, kernel: Path) -> None:
    work = root.path.parent
    module, = (root.path / "usr/lib/modules" / release_of(kernel)).glob("updates/dkms/stnlcd.ko*")
    run("sh", "-c", 'xz -dcf "$0" >"$1"', module, work / "stnlcd.ko")
    rule = "usr/lib/udev/rules.d/60-stnlcd.rules"
    status, console = attempt(
        VM / "boot", "-c", "2", "-t", "400", "-a", "fbcon=map:9", "-p", "udev", "-p", "sed",
        "-l", run(VM / "modules", "sim").strip(), "-m", work / "stnlcd.ko",
        "-d", simulated_panels(root.path / "boot/firmware/overlays", work),
        "-f", f"{root.path / rule}:/{rule}", "-f", f"{HERE}/guest-checks:/checks",
        "/checks")
    tap.check(f"{way}: the module boots without a warning",
              status == 0 and not KERNEL_REPORT.search(console), console)

    for name in *PANELS, BY_NAME:
        is_text = not name.startswith(("s6b0756", "s4544a"))
        facts = dict(re.findall(rf"^{name} (\w+): (.*?) *$", console, re.MULTILINE))
        shared = facts.pop("shared", "").split()
        if is_text:
            tap.equal(f"{way}: the terminal of {name} is the video group's, and no modem",
                      facts.pop("terminal", ""), "660 video ID_MM_DEVICE_IGNORE=1")
        tap.equal(f"{way}: udev loads the driver for {name}, names its node, and it lights", facts,
                  {"loads": "stnlcd", "node": "660 video", "violations": "", "errors": "",
                   "names": (LABELS | UNLABELLED)[name],
                   "shows": "hello" if is_text else "#.#..",
                   "private": "./offset_volume" if name.startswith("s6b0756") else ""})
        tap.check(f"{way}: the video group may change the settings of {name}",
                  {"./state", "./test_pattern"} <= set(shared), str(shared))


def new_root(directory: Path, debian: int) -> Root:
    root = Root(directory, debian)
    root.clone()
    return root


def check_installed(tap: Tap, way: str, root: Root, kernel: Path) -> None:
    expect(tap, f"{way}: the fonts and examples are installed, and config.txt is as it was",
           root.shell("cd /usr/share && ls consolefonts/stnlcd-4x6.psf stnlcd/examples/clock && "
                      f"printf '{CONFIG}' | cmp - /boot/firmware/config.txt"))
    version = root.shell("modinfo -F version /lib/modules/*/updates/dkms/stnlcd.ko*")[1].strip()
    tap.equal(f"{way}: the command is on the PATH, and has the module's version",
              root.shell("stnlcd --version"), (0, f"stnlcd {version}\n"))
    installed = root.shell("find /usr/share/stnlcd/command/stnlcd_cli -type f -printf '%P '")[1]
    committed = run("git", "-C", TOP, "ls-tree", "-r", "--name-only",
                    "HEAD:tools/stnlcd/stnlcd_cli")
    compiled = [f"__pycache__/{name[:-3]}.{sys.implementation.cache_tag}.pyc"
                for name in committed.split() if name.endswith(".py")]
    tap.equal(f"{way}: the command has all of its modules, their bytecode and its data",
              set(installed.split()), {"VERSION", *committed.split(), *compiled})
    expect(tap, f"{way}: man finds its page", root.shell("man -w stnlcd"), "man1/stnlcd.1.gz")
    expect(tap, f"{way}: its completion is where bash looks for it", root.shell(
        "bash -c '. /usr/share/bash-completion/completions/stnlcd && complete -p stnlcd'"))
    tap.equal(f"{way}: systemd finds no fault in the units",
              root.shell(f"systemd-analyze verify {UNITS}"), (0, ""))
    check_boot(tap, way, root, kernel)


def check_destdir(tap: Tap, root: Root) -> None:
    clean = root.files()
    expect(tap, "DESTDIR gets the files, and the boot partition that it has",
           root.shell(f"mkdir -p '/tmp/an image/boot/overlays' && cd '/tmp/an image' && "
                      f'{MAKE} install DESTDIR="$PWD" && {MAKE} install DESTDIR="$PWD" && '
                      "ls usr/src/stnlcd-*/dkms.conf boot/overlays/s4544a-spi.dtbo"),
           " /boot/overlays.", HINT)
    tap.equal("DESTDIR leaves the machine alone", root.files(), clean)
    expect(tap, "uninstall empties DESTDIR of its own files, and of no others",
           root.shell(f"cd '/tmp/an image' && touch boot/overlays/other.dtbo && "
                      f'systemctl --root="$PWD" enable {UNITS} && '
                      f'{MAKE} uninstall DESTDIR="$PWD" && '
                      'test "$(find -type f -o -name "stnlcd*")" = ./boot/overlays/other.dtbo'))


def check_clone(tap: Tap, root: Root, kernel: Path) -> None:
    clean = root.files()
    root.add_headers(kernel)
    expect(tap, "install ends by naming the command",
           root.shell(f"{MAKE} install KVER={release_of(kernel)}"),
           "/boot/firmware/overlays", last=HINT)
    tap.equal("install leaves nothing in the checkout, and sets up nothing for the guest",
              root.shell("git -C /home/stnlcd status --short --ignored && test ! -e /.cache"),
              (0, ""))
    check_installed(tap, "clone", root, kernel)

    expect(tap, "uninstall succeeds, twice", root.shell(f"{MAKE} uninstall && {MAKE} uninstall"))
    tap.equal("uninstall leaves nothing behind", root.files(), clean)


def check_package(tap: Tap, root: Root, kernel: Path) -> None:
    clean = root.files()
    root.add_headers(kernel)
    expect(tap, "the package builds",
           root.shell(f"{MAKE} deb && mv /home/stnlcd/build/stnlcd-dkms_*_all.deb /tmp"))
    checkout = (root.path / "home/stnlcd").rename(root.path.parent / "checkout")

    expect(tap, "the package installs without the checkout",
           root.shell("dpkg -i /tmp/*.deb"), last=HINT)
    check_installed(tap, "package", root, kernel)

    shutil.move(checkout, root.path / "home/stnlcd")
    expect(tap, "install leaves the package's files to dpkg", root.shell(f"{MAKE} install"),
           "apt remove stnlcd-dkms", fails=True)
    expect(tap, "the package can be removed", root.shell("dpkg --purge stnlcd-dkms"))
    tap.equal("the package leaves nothing behind", root.files(), clean)


def check_contents(tap: Tap, home: Path) -> None:
    checkout = home / "stnlcd"
    deb, = checkout.glob("build/*.deb")
    latest = list(RELEASED)[-1]
    tap.check("the version is above the released ones",
              not attempt("dpkg", "--compare-versions", version_of(checkout), "gt", latest)[0])

    report = attempt("lintian", "--display-info", "--no-cfg", "--allow-root", deb)
    expect(tap, "lintian finds nothing", report, never="stnlcd-dkms")

    run("dpkg-deb", "-x", deb, home / "unpacked")
    documents = home / "unpacked/usr/share/doc/stnlcd-dkms"
    manual = checkout / "Documentation"
    tap.equal("the package has the whole manual",
              [file for file in manual.rglob("*")
               if not (documents / file.relative_to(manual)).exists()], [])
    expect(tap, "the changelog begins with this version",
           attempt("sh", "-c", 'zcat "$0" | head -n 1', documents / "changelog.gz"),
           f"({version_of(checkout)})")
    changelog = "tools/install/changelog"
    tap.check("the changelog's older entries are as they were released",
              (checkout / changelog).read_text().endswith((home / latest / changelog).read_text()))
    expect(tap, "the package asks for the Python that the command needs",
           attempt("dpkg-deb", "-f", deb, "Depends"), "python3 (>= 3.11)")
    description = run("dpkg-deb", "-f", deb, "Description").lower().replace("-", "")
    overlays = home / "unpacked/usr/share/stnlcd/overlays"
    chips = {file.stem.split("-")[0] for file in overlays.iterdir()}
    tap.equal("the description names each chip that has an overlay",
              [chip for chip in chips if chip not in description], [])


def check_parts(tap: Tap, parts: list[str], work: Path, kernel: Path) -> None:
    home = work / "home"
    make_home(home)
    if "package" in parts:
        check_contents(tap, home)
    if "cases" in parts:
        play_all(tap, home, INSTALL_CASES)
    if "upgrades" in parts:
        play_all(tap, home, UPGRADE_CASES)

    # The part "boot" does one thing at a time, so the guest with systemd runs beside it.
    held = Held()
    deb, = home.glob("stnlcd/build/*.deb")
    with ThreadPoolExecutor(1) as pool:
        guest = "services" in parts and pool.submit(check_services, held, deb, work / "services")
        if "boot" in parts:
            root = new_root(work / "clone", 12)
            check_destdir(tap, root)
            check_clone(tap, root, kernel)
            check_package(tap, new_root(work / "package", 13), kernel)
        if guest:
            guest.result()
    held.pass_on(tap)


def main() -> None:
    parts = [word for word in sys.argv[1:] if word != "--unshared"] or list(PARTS)
    if not set(parts) <= set(PARTS):
        sys.exit(__doc__)

    # These may need the real root, or the network.
    run(VM / "need", "git", "lsb-release", "lintian", "man-db", "systemd", "xfonts-base")
    run(VM / "fetch", "root", "udev", "sed")
    run(VM / "fetch", "root", *GUEST_PACKAGES)
    run(VM / "modules", "sim")
    run(VM / "modules", "driver")
    initramfs_tools()
    stock = Path(run(VM / "fetch", "kernel", "stock").strip())
    for debian in DEBIAN:
        dkms_of(debian)
    enter_namespace()

    tap = Tap()
    work = Path(tempfile.mkdtemp())
    run("mount", "-t", "tmpfs", "tmpfs", work)
    try:
        check_parts(tap, parts, work, stock)
    finally:
        run("umount", "--lazy", work)
        work.rmdir()
    tap.finish()


if __name__ == "__main__":
    main()
