# SPDX-License-Identifier: GPL-2.0-only
"""What an upgrade and a removal replace, keep and take away."""

from case import FUTURE, HINT, INSTALL, NEXT, NOW, OLD, REMOVE, Case, Entry, install_other
from throwaway import DEBIAN, MAKE

UNITS = "stnlcd-clock.service stnlcd-console.service"
# The command writes the first two. The third is the user's own.
SETTINGS = ["/etc/default/stnlcd-console", "/etc/udev/rules.d/61-stnlcd-front.rules",
            "/etc/udev/rules.d/99-stnlcd-mine.rules"]


def upgrade(case: Case, released: str, before: str, way: str) -> None:
    pi = case.new_pi(f"{way} over the {before} of {released}", NOW, NOW)
    clean = pi.files()
    pi.shell(install_other(released, before))
    case.equal("the released module is there", pi.modules().get(NOW), released)
    case.says("it upgrades", pi.shell(INSTALL[way]), last=HINT)
    case.built("the module is the new one", pi, NOW)
    case.says("the command is there", pi.shell("stnlcd --version"), case.version)
    case.equal("nothing of the released version is left",
               [name for name in pi.files() if f"stnlcd-{released}" in name
                or f"stnlcd/{released}" in name], [])
    if way == "package":
        case.equal("the package is whole", pi.shell("dpkg --verify stnlcd-dkms"), (0, ""))
    case.equal("removing it leaves nothing", (pi.shell(REMOVE[way])[0], pi.files()), (0, clean))


def upgrade_half_configured(case: Case) -> None:
    pi = case.new_pi("the package of 1.0 is half-configured", OLD, OLD, NEXT)
    case.says("it did fail", pi.shell(install_other("1.0", "package")), "Bad return", fails=True)
    case.says("make leaves its files to dpkg", pi.shell(f"{MAKE} install KVER={NEXT}"),
              "apt remove stnlcd-dkms", fails=True)
    case.says("the new package repairs it", pi.shell(INSTALL["package"]), HINT)
    case.built("the module is there", pi, NEXT)


def upgrade_with_variables(case: Case) -> None:
    pi = case.new_pi("make over the make of 1.0, with variables", "6.1.0-40-amd64", NOW)
    for title, variables, top in (("KVER", f"KVER={NOW}", ""),
                                  ("DESTDIR", "DESTDIR=/tmp/image", "/tmp/image")):
        variables += " OVERLAYS_DIR=/boot/mine"
        case.says(f"{title} and OVERLAYS_DIR work in both", pi.shell(
            f"{install_other('1.0', 'make')} {variables} && {INSTALL['make']} {variables} && "
            f"ls {top}/boot/mine/s4544a-spi.dtbo && echo only {top}/usr/src/stnlcd-*"),
            last=f"only {top}/usr/src/stnlcd-{case.version}")
    case.built("KVER has the new module", pi, NOW)


def units_and_settings(case: Case, before: str, way: str) -> None:
    pi = case.new_pi(f"a later {way} over this {before}", NOW, NOW)
    clean = pi.files()
    ask = f"systemctl is-enabled {UNITS}"
    pi.shell(INSTALL[before])
    case.equal("the units come disabled", pi.shell(ask)[1].split(), ["disabled"] * 2)

    pi.shell(f"systemctl enable {UNITS} && touch {' '.join(SETTINGS)}")
    case.says("it upgrades", pi.shell(install_other(FUTURE, way)), last=HINT)
    case.equal("the units stay enabled", pi.shell(ask)[1].split(), ["enabled"] * 2)
    case.equal("DKMS and the command follow the driver's version",
               (pi.modules(), pi.shell("stnlcd --version")[1].split()[-1:]),
               ({NOW: FUTURE}, [FUTURE]))

    pi.shell(REMOVE[way].replace("--purge", "--remove"))
    case.equal("removal disables the units, and keeps the settings",
               [name for name in pi.files() if name.startswith("/etc")], SETTINGS)
    if way == "package":
        pi.shell(REMOVE[way])
        case.equal("a purge keeps only what the command has not written", pi.files(),
                   sorted(clean + SETTINGS[2:]))


def initramfs(case: Case, way: str) -> None:
    pi = case.new_pi(f"{way} with MODULES=dep", NOW, NOW, NEXT)
    pi.add_initramfs_tools()
    pi.write("etc/initramfs/post-update.d/firmware", '#!/bin/sh\necho "$1" >>/tmp/copied\n')
    # The first of these is made while there is no module.
    pi.shell(f"update-initramfs -c -k {NEXT} && {install_other('1.1', way)} && "
             f"update-initramfs -c -k {NOW} && rm /tmp/copied")
    case.equal("initramfs-tools copies the module in", pi.module_in_initramfs(NOW), "1.1")

    case.says("an upgrade says to reboot", pi.shell(INSTALL[way]), "until you reboot",
              never="may still hold", last=HINT)
    case.equal("the initramfs has the new module", pi.module_in_initramfs(NOW), case.version)
    case.equal("the firmware's hook gets that initramfs, and no other is rebuilt",
               pi.shell("cat /tmp/copied")[1].split(), [NOW])

    pi.shell(REMOVE[way])
    case.equal("removal takes the module out of it", pi.module_in_initramfs(NOW), "")


def initramfs_stays(case: Case) -> None:
    pi = case.new_pi("package with an initramfs that is not rebuilt", NOW, NOW)
    pi.add_initramfs_tools()
    pi.shell(f"{install_other('1.1', 'package')} && update-initramfs -c -k {NOW}")
    advice = f"update-initramfs -c -k {NOW}"

    pi.write("etc/initramfs-tools/hooks/broken", '#!/bin/sh\n[ "$1" = prereqs ]\n')
    case.says("a failure is reported, and does not block apt", pi.shell(INSTALL["package"]), advice)
    pi.shell("rm /etc/initramfs-tools/hooks/broken")

    pi.write("etc/initramfs-tools/update-initramfs.conf", "update_initramfs=no\n")
    case.says("so is an update that is turned off", pi.shell(INSTALL["package"]), advice)
    pi.shell(advice)
    case.equal("doing as it says brings the new module", pi.module_in_initramfs(NOW), case.version)


UPGRADE_CASES: list[Entry] = [
    (12, initramfs, ("make",)),
    (13, initramfs, ("package",)),
    (12, initramfs_stays, ()),
    *((debian, upgrade, ("1.0", way, way)) for debian in DEBIAN for way in INSTALL),
    (13, upgrade, ("1.0", "make", "package")),
    (13, upgrade, ("1.1", "make", "make")),
    (12, upgrade, ("1.1", "make", "package")),
    (12, upgrade, ("1.1", "package", "package")),
    (12, upgrade_half_configured, ()),
    (12, upgrade_with_variables, ()),
    (12, units_and_settings, ("make", "make")),
    (13, units_and_settings, ("make", "package")),
    (12, units_and_settings, ("package", "package"))]
