# SPDX-License-Identifier: GPL-2.0-only
"""Which kernels get the module, and what is said, on the machines that people have."""

from case import HINT, INSTALL, NEXT, NOW, OLD, V7, V8, Case, Entry
from throwaway import DEBIAN, MAKE


def every_kernel(case: Case, way: str) -> None:
    pi = case.new_pi(f"{way} under an old kernel", OLD, OLD, NOW, NEXT, V8)
    case.says("it skips that kernel, and says so", pi.shell(INSTALL[way]),
              f"{OLD}: stnlcd needs Linux 6.12 or later", "Boot a kernel that has", last=HINT)
    case.built("every other kernel has the module", pi, NOW, NEXT, V8)
    case.says("the overlays are there", pi.shell("ls /boot/firmware/overlays/s4544a-spi.dtbo"))


def later_kernels(case: Case) -> None:
    pi = case.new_pi("a kernel comes later", NOW, NOW)
    pi.shell(INSTALL["package"])
    old, new = "6.1.0-40-arm64", "7.0.1+rpt-rpi-2712"
    for release in old, new:
        pi.add_kernels(release)
        case.says(f"DKMS does not stop {release} from being installed",
                  pi.shell(f"/etc/kernel/postinst.d/dkms {release}"))
    case.built("the new one gets the module", pi, NOW, new)
    case.says("DKMS will not compile for the old one",
              pi.shell(f"dkms build stnlcd/{case.version} -k {old}; test $? = 77"))


def no_headers(case: Case) -> None:
    pi = case.new_pi("package without headers", NOW)
    pi.add_kernels(NOW, headers=False)
    pi.offer_headers(NOW)
    pi.offer("linux-headers-rpi-2712")
    result = pi.shell(INSTALL["package"])
    case.says("it ends by naming them, and does not say to set up", result, never=HINT,
              last=f"sudo apt install linux-headers-{NOW} linux-headers-rpi-2712")
    advice = result[1].split("sudo apt ")[-1].splitlines()[0]
    pi.shell(f"apt-get update && apt-get -y {advice}")
    case.built("doing as it says brings the module", pi, NOW)


def no_headers_for_next_boot(case: Case) -> None:
    pi = case.new_pi("package without the next kernel's headers", NOW, NOW)
    pi.add_kernels(NEXT, headers=False)
    case.says("it ends by naming them", pi.shell(INSTALL["package"]), never=HINT,
              last=f"sudo apt install linux-headers-{NEXT} ")


def chroot(case: Case, way: str) -> None:
    pi = case.new_pi(f"{way} in a chroot", "6.1.0-40-amd64", NEXT, V8)
    case.says("the host's kernel is not its business", pi.shell(INSTALL[way]), HINT,
              never="amd64")
    case.built("the image's kernels have the module", pi, NEXT, V8)


def build_fails(case: Case, way: str) -> None:
    pi = case.new_pi(f"{way} where a build fails", NOW, NEXT)
    pi.add_kernels(NOW, compiles=False)
    case.says("it names the kernel, and goes on", pi.shell(INSTALL[way]),
              f"{NOW}: the build failed", HINT)
    case.built("the next boot has the module", pi, NEXT)
    pi.add_kernels("7.0.1+rpt-rpi-2712", compiles=False)
    case.says("it fails if that is the kernel of the next boot", pi.shell(INSTALL[way]),
              "7.0.1+rpt-rpi-2712: the build failed", fails=True, never=HINT)


def hopeless(case: Case, way: str) -> None:
    """The package is configured all the same, so that apt stays usable."""
    machines: list[tuple[str, str, int, list[str], list[str]]] = [
        ("only an old kernel", OLD, 64, [OLD], ["6.12 or later", "full-upgrade"]),
        ("a 32-bit system on a 64-bit kernel", V8, 32, [V7],
         ["32-bit system", "Install the 64-bit Raspberry Pi OS"]),
        ("a kernel from rpi-update", "6.12.50-v8+", 64, [], ["no package"])]
    for title, running, bits, others, words in machines:
        pi = case.new_pi(f"{way} with {title}", running, *others)
        pi.runs(running, bits=bits)
        pi.add_kernels(running, headers=False)
        clean = pi.files()
        result = pi.shell(INSTALL[way])
        case.says("it says what works", result, *words, fails=way == "make",
                  never="install linux-headers")
        case.equal("it does not say to set up a display", HINT in result[1], False)
        if way == "make":
            case.equal("it changes nothing", pi.files(), clean)


def all_32_bit(case: Case) -> None:
    pi = case.new_pi("make on a 32-bit kernel", V7, V7)
    pi.runs(V7, "armv7l", 32)
    pi.add_kernels(V8, headers=False)
    case.says("the 64-bit kernel beside it is no obstacle", pi.shell(INSTALL["make"]), HINT,
              never="Install the 64-bit")
    case.built("it has the module", pi, V7)


def no_autoinstall(case: Case) -> None:
    pi = case.new_pi("package with DKMS's no-autoinstall", NOW, NOW)
    pi.write("etc/dkms/no-autoinstall", "")
    case.says("it says so", pi.shell(INSTALL["package"]), "no-autoinstall", never=HINT)
    case.built("it builds nothing", pi)


def not_a_pi(case: Case, way: str) -> None:
    kernel = "6.12.48+deb13-amd64"
    pc = case.new_pi(f"{way} on a PC", kernel, kernel)
    pc.shell("rm -r /boot/firmware")
    case.says("it too ends by naming the command", pc.shell(INSTALL[way]),
              "no Raspberry Pi boot partition", "Now set up", last=HINT)


def one_step(case: Case) -> None:
    pi = case.new_pi("make without its packages", NOW)
    pi.add_kernels(NOW, NEXT, V8, headers=False)
    pi.take_away_tools()
    for release in NOW, NEXT, V8:
        pi.offer_headers(release)
    pi.offer("linux-headers-rpi-2712")
    clean = pi.files()

    case.says("DESTDIR only names them", pi.shell(f"{MAKE} install DESTDIR=/tmp/image"),
              fails=True, last="apt install python3 xfonts-base")
    # apt-get would take this name for a pattern, which matches the headers that it has.
    case.says("headers that apt lacks are named", pi.shell(f"{MAKE} install KVER=6.12.4"),
              "does not offer linux-headers-6.12.4", fails=True)
    case.equal("neither changes anything", (pi.files(), pi.packages()), (clean, []))

    case.says("it is one step", pi.shell(INSTALL["make"]), HINT)
    case.equal("it installs what it needs, and no more", pi.packages(),
               ["dkms", f"linux-headers-{NOW}", f"linux-headers-{NEXT}",
                "linux-headers-rpi-2712", "python3", "xfonts-base"])
    case.built("this boot and the next have the module", pi, NOW, NEXT)
    case.says("with nothing missing it leaves apt alone",
              pi.shell(f"echo broken >/etc/apt/apt.conf && {INSTALL['make']}"), never="apt")


def archive_in_flux(case: Case) -> None:
    meta = "linux-headers-rpi-2712"
    pi = case.new_pi("make while the archive changes", NOW)
    pi.add_kernels(NOW, NEXT, headers=False)
    pi.offer_headers(NOW, "Depends: linux-kbuild-withdrawn\n")
    pi.offer_headers(NEXT)
    pi.offer(meta, "Depends: linux-headers-withdrawn\n")
    deb = f"/archive/linux-headers-{NEXT}.deb"

    pi.shell(f"mv {deb} /tmp/late.deb")
    clean = pi.files()
    case.says("with no whole set of headers it says what is missing, and what to do",
              pi.shell(INSTALL["make"]), "linux-kbuild-withdrawn",
              f"does not offer linux-headers-{NEXT}", "full-upgrade", fails=True)
    case.equal("that changes nothing", (pi.files(), pi.packages()), (clean, ["dkms", "python3"]))

    # The file comes back only when the lists are read after its download has failed.
    pi.write("opt/bin/apt-get", f'''#!/bin/sh
        case $* in
        *update) [ ! -e /tmp/asked ] || mv /tmp/late.deb {deb} 2>/dev/null ;;
        *{NEXT}*) touch /tmp/asked ;;
        esac
        exec /usr/bin/apt-get "$@"
        ''')
    case.says("a package that moves, and a meta-package that lags, do not stop it",
              pi.shell(INSTALL["make"]), "with new lists", f"Going on without {meta}")
    case.built("the kernel whose headers are whole has the module", pi, NEXT)


# Even with stand-in headers, dkms takes a second for each kernel. Both ways share their
# code, so only what depends on dkms is tried with each release.
INSTALL_CASES: list[Entry] = [
    *((debian, every_kernel, ("package",)) for debian in DEBIAN),
    *((debian, later_kernels, ()) for debian in DEBIAN),
    *((debian, no_headers, ()) for debian in DEBIAN),
    (12, one_step, ()),
    (12, archive_in_flux, ()),
    (13, every_kernel, ("make",)),
    (12, build_fails, ("package",)),
    (12, chroot, ("package",)),
    (12, hopeless, ("make",)),
    (12, hopeless, ("package",)),
    (12, no_headers_for_next_boot, ()),
    (12, all_32_bit, ()),
    (12, no_autoinstall, ()),
    (12, not_a_pi, ("make",)),
    (13, not_a_pi, ("package",))]
