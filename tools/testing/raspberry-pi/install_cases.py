# SPDX-License-Identifier: GPL-2.0-only
"""Which kernels get the module, and what is said, on the machines that people have."""

import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import TOP, Tap, run
from standin import Pi
from throwaway import DEBIAN, MAKE, expect

RELEASED = "34fa65c"
INSTALL = {"make": f"{MAKE} install", "package": "dpkg -i /home/stnlcd/build/*.deb"}
INSTALL_RELEASED = {way: line.replace("/stnlcd", "/released") for way, line in INSTALL.items()}
REMOVE = {"make": f"{MAKE} uninstall", "package": "dpkg --purge stnlcd-dkms"}
HINT = "dtoverlay="

OLD = "6.6.51+rpt-rpi-2712"
NOW = "6.12.34+rpt-rpi-2712"
NEXT = "6.12.47+rpt-rpi-2712"
V7 = "6.12.47+rpt-rpi-v7"
V8 = "6.12.47+rpt-rpi-v8"


def make_home(home: Path) -> None:
    """Fill it with HEAD and the released version, and the package of each."""
    for name, commit in ("stnlcd", "HEAD"), ("released", RELEASED):
        (home / name).mkdir(parents=True)
        run("git", "-C", TOP, "archive", "-o", home / "source.tar", commit)
        run("tar", "-xf", home / "source.tar", "-C", home / name, "--no-same-owner")
        run("env", "-u", "DEBFULLNAME", "-u", "DEBEMAIL", "make", "-C", home / name, "deb")


def version_of(checkout: Path) -> str:
    return run("dpkg-deb", "-f", *checkout.glob("build/*.deb"), "Version").strip()


class Held(Tap):
    """Keeps its results, so that cases can run side by side and still print in order."""

    def __init__(self) -> None:
        super().__init__()
        self.results: list[tuple[str, bool, str]] = []

    def check(self, name: str, good: bool, detail: str = "") -> None:
        self.results.append((name, good, detail))


class Case:
    """One case, with one Debian release's dkms."""

    def __init__(self, home: Path, debian: int) -> None:
        self.tap = Held()
        self.home = home
        self.debian = debian
        self.version = version_of(home / "stnlcd")
        self.title = ""

    def new_pi(self, title: str, running: str, *kernels: str) -> Pi:
        self.title = f"Debian {self.debian}, {title}"
        pi = Pi(Path(tempfile.mkdtemp(dir=self.home.parent)), self.debian, self.home)
        pi.runs(running)
        pi.add_kernels(*kernels)
        return pi

    def says(self, name: str, result: tuple[int, str], *words: str, fails: bool = False,
             never: str | None = None, last: str = "") -> None:
        expect(self.tap, f"{self.title}: {name}", result, *words, fails=fails, never=never,
               last=last)

    def equal(self, name: str, got: object, want: object) -> None:
        self.tap.equal(f"{self.title}: {name}", got, want)

    def built(self, name: str, pi: Pi, *kernels: str) -> None:
        self.equal(name, pi.modules(), dict.fromkeys(kernels, self.version))

    def every_kernel(self, way: str) -> None:
        pi = self.new_pi(f"{way} under an old kernel", OLD, OLD, NOW, NEXT, V8)
        self.says("it skips that kernel, and says so", pi.shell(INSTALL[way]),
                  f"{OLD}: stnlcd needs Linux 6.12 or later", HINT)
        self.built("every other kernel has the module", pi, NOW, NEXT, V8)
        self.says("the overlays are there", pi.shell("ls /boot/firmware/overlays/s4544a-spi.dtbo"))

    def later_kernels(self) -> None:
        pi = self.new_pi("a kernel comes later", NOW, NOW)
        pi.shell(INSTALL["package"])
        old, new = "6.1.0-40-arm64", "7.0.1+rpt-rpi-2712"
        for release in old, new:
            pi.add_kernels(release)
            self.says(f"DKMS does not stop {release} from being installed",
                      pi.shell(f"/etc/kernel/postinst.d/dkms {release}"))
        self.built("the new one gets the module", pi, NOW, new)
        self.says("DKMS will not compile for the old one",
                  pi.shell(f"dkms build stnlcd/{self.version} -k {old}; test $? = 77"))

    def no_headers(self) -> None:
        pi = self.new_pi("package without headers", NOW)
        pi.add_kernels(NOW, headers=False)
        pi.offer_headers(NOW)
        pi.offer("linux-headers-rpi-2712")
        result = pi.shell(INSTALL["package"])
        self.says("it ends by naming them, and does not say to reboot", result, never="reboot:",
                  last=f"sudo apt install linux-headers-{NOW} linux-headers-rpi-2712")
        advice = result[1].split("sudo apt ")[-1].splitlines()[0]
        pi.shell(f"apt-get update && apt-get -y {advice}")
        self.built("doing as it says brings the module", pi, NOW)

    def no_headers_for_next_boot(self) -> None:
        pi = self.new_pi("package without the next kernel's headers", NOW, NOW)
        pi.add_kernels(NEXT, headers=False)
        self.says("it ends by naming them", pi.shell(INSTALL["package"]), never="reboot:",
                  last=f"sudo apt install linux-headers-{NEXT} ")

    def chroot(self, way: str) -> None:
        pi = self.new_pi(f"{way} in a chroot", "6.1.0-40-amd64", NEXT, V8)
        self.says("the host's kernel is not its business", pi.shell(INSTALL[way]), HINT,
                  never="amd64")
        self.built("the image's kernels have the module", pi, NEXT, V8)

    def build_fails(self, way: str) -> None:
        pi = self.new_pi(f"{way} where a build fails", NOW, NEXT)
        pi.add_kernels(NOW, compiles=False)
        self.says("it names the kernel, and goes on", pi.shell(INSTALL[way]),
                  f"{NOW}: the build failed", HINT)
        self.built("the next boot has the module", pi, NEXT)
        pi.add_kernels("7.0.1+rpt-rpi-2712", compiles=False)
        self.says("it fails if that is the kernel of the next boot", pi.shell(INSTALL[way]),
                  "7.0.1+rpt-rpi-2712: the build failed", fails=True, never=HINT)

    def hopeless(self, way: str) -> None:
        """The package is configured all the same, so that apt stays usable."""
        machines: list[tuple[str, str, int, list[str], list[str]]] = [
            ("only an old kernel", OLD, 64, [OLD], ["6.12 or later", "full-upgrade"]),
            ("a 32-bit system on a 64-bit kernel", V8, 32, [V7],
             ["32-bit system", "Install the 64-bit Raspberry Pi OS"]),
            ("a kernel from rpi-update", "6.12.50-v8+", 64, [], ["no package"])]
        for title, running, bits, others, words in machines:
            pi = self.new_pi(f"{way} with {title}", running, *others)
            pi.runs(running, bits=bits)
            pi.add_kernels(running, headers=False)
            clean = pi.files()
            result = pi.shell(INSTALL[way])
            self.says("it says what works", result, *words, fails=way == "make",
                      never="install linux-headers")
            self.equal("it does not say to reboot into a panel", HINT in result[1], False)
            if way == "make":
                self.equal("it changes nothing", pi.files(), clean)

    def all_32_bit(self) -> None:
        pi = self.new_pi("make on a 32-bit kernel", V7, V7)
        pi.runs(V7, "armv7l", 32)
        pi.add_kernels(V8, headers=False)
        self.says("the 64-bit kernel beside it is no obstacle", pi.shell(INSTALL["make"]), HINT,
                  never="Install the 64-bit")
        self.built("it has the module", pi, V7)

    def no_autoinstall(self) -> None:
        pi = self.new_pi("package with DKMS's no-autoinstall", NOW, NOW)
        pi.write("etc/dkms/no-autoinstall", "")
        self.says("it says so", pi.shell(INSTALL["package"]), "no-autoinstall", never=HINT)
        self.built("it builds nothing", pi)

    def one_step(self) -> None:
        pi = self.new_pi("make without its packages", NOW)
        pi.add_kernels(NOW, NEXT, V8, headers=False)
        pi.take_away_dkms_and_fonts()
        for release in NOW, NEXT, V8:
            pi.offer_headers(release)
        pi.offer("linux-headers-rpi-2712")
        clean = pi.files()

        self.says("DESTDIR only names them", pi.shell(f"{MAKE} install DESTDIR=/tmp/image"),
                  fails=True, last="apt install xfonts-base")
        # apt-get would take this name for a pattern, which matches the headers that it has.
        self.says("headers that apt lacks are named", pi.shell(f"{MAKE} install KVER=6.12.4"),
                  "does not offer linux-headers-6.12.4", fails=True)
        self.equal("neither changes anything", (pi.files(), pi.packages()), (clean, []))

        self.says("it is one step", pi.shell(INSTALL["make"]), HINT)
        self.equal("it installs what it needs, and no more", pi.packages(),
                   ["dkms", f"linux-headers-{NOW}", f"linux-headers-{NEXT}",
                    "linux-headers-rpi-2712", "xfonts-base"])
        self.built("this boot and the next have the module", pi, NOW, NEXT)
        self.says("with nothing missing it leaves apt alone",
                  pi.shell(f"echo broken >/etc/apt/apt.conf && {INSTALL['make']}"), never="apt")

    def archive_in_flux(self) -> None:
        meta = "linux-headers-rpi-2712"
        pi = self.new_pi("make while the archive changes", NOW)
        pi.add_kernels(NOW, NEXT, headers=False)
        pi.offer_headers(NOW, "Depends: linux-kbuild-withdrawn\n")
        pi.offer_headers(NEXT)
        pi.offer(meta, "Depends: linux-headers-withdrawn\n")
        deb = f"/archive/linux-headers-{NEXT}.deb"

        pi.shell(f"mv {deb} /tmp/late.deb")
        clean = pi.files()
        self.says("with no whole set of headers it says what is missing, and what to do",
                  pi.shell(INSTALL["make"]), "linux-kbuild-withdrawn",
                  f"does not offer linux-headers-{NEXT}", "full-upgrade", fails=True)
        self.equal("that changes nothing", (pi.files(), pi.packages()), (clean, ["dkms"]))

        # The file comes back only when the lists are read after its download has failed.
        pi.write("opt/bin/apt-get", f'''#!/bin/sh
            case $* in
            *update) [ ! -e /tmp/asked ] || mv /tmp/late.deb {deb} 2>/dev/null ;;
            *{NEXT}*) touch /tmp/asked ;;
            esac
            exec /usr/bin/apt-get "$@"
            ''')
        self.says("a package that moves, and a meta-package that lags, do not stop it",
                  pi.shell(INSTALL["make"]), "with new lists", f"Going on without {meta}")
        self.built("the kernel whose headers are whole has the module", pi, NEXT)

    def upgrade(self, before: str, way: str) -> None:
        pi = self.new_pi(f"{way} over the released {before}", NOW, NOW)
        clean = pi.files()
        pi.shell(INSTALL_RELEASED[before])
        released = version_of(self.home / "released")
        self.equal("the released module is there", pi.modules().get(NOW), released)
        self.says("it upgrades", pi.shell(INSTALL[way]), HINT)
        self.built("the module is the new one", pi, NOW)
        self.equal("nothing of the released version is left",
                   [name for name in pi.files() if f"stnlcd-{released}" in name
                    or f"stnlcd/{released}" in name], [])
        if way == "package":
            self.equal("the package is whole", pi.shell("dpkg --verify stnlcd-dkms"), (0, ""))
        self.equal("removing it leaves nothing", (pi.shell(REMOVE[way])[0], pi.files()), (0, clean))

    def upgrade_half_configured(self) -> None:
        pi = self.new_pi("the released package is half-configured", OLD, OLD, NEXT)
        self.says("it did fail", pi.shell(INSTALL_RELEASED["package"]), "Bad return", fails=True)
        self.says("make leaves its files to dpkg", pi.shell(f"{MAKE} install KVER={NEXT}"),
                  "apt remove stnlcd-dkms", fails=True)
        self.says("the new package repairs it", pi.shell(INSTALL["package"]), HINT)
        self.built("the module is there", pi, NEXT)

    def upgrade_with_variables(self) -> None:
        pi = self.new_pi("make over the released make, with variables", "6.1.0-40-amd64", NOW)
        for title, variables, top in (("KVER", f"KVER={NOW}", ""),
                                      ("DESTDIR", "DESTDIR=/tmp/image", "/tmp/image")):
            variables += " OVERLAYS_DIR=/boot/mine"
            self.says(f"{title} and OVERLAYS_DIR work in both", pi.shell(
                f"{INSTALL_RELEASED['make']} {variables} && {INSTALL['make']} {variables} && "
                f"ls {top}/boot/mine/s4544a-spi.dtbo && echo only {top}/usr/src/stnlcd-*"),
                last=f"only {top}/usr/src/stnlcd-{self.version}")
        self.built("KVER has the new module", pi, NOW)


def check_cases(tap: Tap, home: Path) -> None:
    """Even with stand-in headers, dkms takes a second for each kernel. Both ways share their
    code, so only what depends on dkms is tried with each release."""
    cases: list[tuple[int, Callable[..., None], tuple[str, ...]]] = []
    for debian in DEBIAN:
        cases += [(debian, Case.every_kernel, ("package",)),
                  (debian, Case.later_kernels, ()),
                  (debian, Case.no_headers, ()),
                  (debian, Case.upgrade, ("make", "make")),
                  (debian, Case.upgrade, ("package", "package"))]
    cases += [(12, Case.one_step, ()),
              (12, Case.archive_in_flux, ()),
              (13, Case.every_kernel, ("make",)),
              (13, Case.upgrade, ("make", "package")),
              (12, Case.upgrade_half_configured, ()),
              (12, Case.upgrade_with_variables, ()),
              (12, Case.build_fails, ("package",)),
              (12, Case.chroot, ("package",)),
              (12, Case.hopeless, ("make",)),
              (12, Case.hopeless, ("package",)),
              (12, Case.no_headers_for_next_boot, ()),
              (12, Case.all_32_bit, ()),
              (12, Case.no_autoinstall, ())]

    def play(debian: int, method: Callable[..., None], arguments: tuple[str, ...]) -> Held:
        case = Case(home, debian)
        method(case, *arguments)
        return case.tap

    with ThreadPoolExecutor(3) as pool:
        for held in pool.map(play, *zip(*cases)):
            for result in held.results:
                tap.check(*result)
