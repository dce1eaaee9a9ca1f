# SPDX-License-Identifier: GPL-2.0-only
"""Run "fetch" with the real apt against small local archives that are incomplete. Prints TAP."""

import hashlib
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

VM = Path(__file__).resolve().parent.parent
HOST = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
CODENAME = subprocess.check_output(". /etc/os-release; echo $VERSION_CODENAME", shell=True,
                                   text=True).strip()
SECURITY = f"{CODENAME}-security"
BACKPORTS = "trixie-backports"
ARCHES = sorted({"arm64", "armhf", HOST})
OLD, NEW = "6.12.99+deb12", "6.12.100+deb12"

Results = Iterator[tuple[str, bool]]


def version_of(abi: str) -> str:
    return abi.partition("+")[0] + "-1"


def tarball(files: dict[str, bytes], mode: str = "w") -> bytes:
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=mode) as tar:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"./{name}")
            entry.size = len(content)
            tar.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


class Archive:
    """An unsigned archive, a host whose apt names it as its mirror, and an empty cache."""

    def __init__(self, top: Path) -> None:
        self.top = top
        self.entries: dict[tuple[str, str, str], tuple[str, str]] = {}
        self.output = ""
        (top / "pool").mkdir()
        (top / "sources.list").write_text(
            f"deb copy:{top} {CODENAME} main\ndeb copy:{top} {SECURITY} main\n")
        (top / "apt.conf").write_text(
            f'Dir::Etc::SourceList "{top}/sources.list";\nDir::Etc::SourceParts "{top}/pool";\n'
            'Acquire::AllowInsecureRepositories "true";\nAPT::Get::AllowUnauthenticated "true";\n')

    def add(self, name: str, version: str, arch: str, files: dict[str, bytes], depends: str = "",
            suite: str = SECURITY) -> None:
        control = (f"Package: {name}\nVersion: {version}\nArchitecture: {arch}\n"
                   + f"Depends: {depends}\n" * bool(depends) + "Description: stand-in\n")
        deb = b"!<arch>\n"
        for member, content in (("debian-binary", b"2.0\n"),
                                ("control.tar", tarball({"control": control.encode()})),
                                ("data.tar", tarball(files))):
            deb += f"{member:16}{0:<12}{0:<6}{0:<6}{644:<8}{len(content):<10}`\n".encode() + content
        file = f"pool/{name}_{version}_{arch}.deb"
        (self.top / file).write_bytes(deb)
        self.entries[name, version, arch] = suite, (
            f"{control}Filename: {file}\nSize: {len(deb)}\n"
            f"SHA256: {hashlib.sha256(deb).hexdigest()}\n\n")

    def add_kernel(self, abi: str, flavour: str = "arm64", images: tuple[str, ...] = ("",)) -> None:
        version, release = version_of(abi), f"{abi}-{flavour}"
        arch = "armhf" if flavour == "armmp" else "arm64"
        common, kbuild = f"linux-headers-{abi}-common", f"linux-kbuild-{abi}"
        self.add(f"linux-headers-{release}", version, arch,
                 {f"usr/src/linux-headers-{release}/{name}": b""
                  for name in ("Makefile", "include/config/auto.conf")},
                 f"{common} (= {version}), {kbuild}, gcc-12")
        self.add(common, version, "all", {f"usr/src/{common}/Makefile": b""})
        for each in ARCHES:
            self.add(kbuild, version, each, {f"usr/lib/{kbuild}/arch": each.encode()})
        for suffix in images:
            self.add(f"linux-image-{release}{suffix}", version, arch,
                     {f"boot/vmlinuz-{release}": f"{release}{suffix}".encode(),
                      f"lib/modules/{release}/modules.order": b""})

    def add_source(self, series: str, suite: str) -> None:
        name = f"linux-source-{series}"
        source = tarball({"Makefile": series.encode()}, "w:xz")
        self.add(name, f"{series}.1-1", "all", {f"usr/src/{name}.tar.xz": source}, suite=suite)

    def lose_files(self, pattern: str) -> None:
        """They stay in the lists, as on a mirror that is halfway through its update."""
        for file in self.top.glob(f"pool/{pattern}.deb"):
            file.unlink()

    def withdraw(self, pattern: str) -> None:
        self.lose_files(pattern)
        self.entries = {key: entry for key, entry in self.entries.items()
                        if (self.top / f"pool/{'_'.join(key)}.deb").exists()}

    def publish(self) -> None:
        for suite in CODENAME, SECURITY, BACKPORTS:
            release = f"Codename: {suite}\nDate: Sat, 01 Jan 2000 00:00:00 UTC\nSHA256:\n"
            for arch in ARCHES:
                index = "".join(text for key, (where, text) in self.entries.items()
                                if where == suite and key[2] in (arch, "all")).encode()
                name = f"main/binary-{arch}/Packages"
                (self.top / "dists" / suite / name).parent.mkdir(parents=True, exist_ok=True)
                (self.top / "dists" / suite / name).write_bytes(index)
                release += f" {hashlib.sha256(index).hexdigest()} {len(index)} {name}\n"
            (self.top / "dists" / suite / "Release").write_text(release)

    def run(self, *command: str, requests: str = "") -> str | None:
        """Return the standard output, or None if the command fails."""
        self.publish()
        done = subprocess.run(
            [VM / command[0], *command[1:]], capture_output=True, text=True, check=False,
            env=os.environ | {"APT_CONFIG": f"{self.top}/apt.conf", "STNLCD_REQUESTS": requests,
                              "XDG_CACHE_HOME": f"{self.top}/cache"})
        self.output = done.stdout + done.stderr
        return None if done.returncode else done.stdout.strip()

    def fetched(self, file: str, *request: str) -> str | None:
        """Return what a file holds in the entry that "fetch" makes."""
        entry = self.run("fetch", *request)
        return entry and (Path(entry) / file).read_text()

    def image(self, kernel: str = "stock") -> str | None:
        return self.fetched("Image", "kernel", kernel)

    def said(self, *words: str) -> bool:
        return all(word in self.output for word in words)


def meta_package_lags(archive: Archive) -> Results:
    for kernel, flavour in ("stock", "arm64"), ("16k", "arm64-16k"):
        archive.add_kernel(OLD, flavour)
        archive.add_kernel(NEW, flavour, ("-unsigned",))
        archive.withdraw(f"linux-[hk]*-{OLD}*")
        for name in f"linux-headers-6.12-{flavour}", f"linux-headers-{flavour}":
            archive.add(name, version_of(OLD), "arm64", {}, f"linux-headers-{OLD}-{flavour}")
    yield "the unsigned image serves", archive.image() == f"{NEW}-arm64-unsigned"
    yield "likewise for 16k", archive.image("16k") == f"{NEW}-arm64-16k-unsigned"
    yield "the build tools are the host's", archive.fetched(
        f"usr/lib/linux-kbuild-{NEW}/arch", "kernel", "stock") == HOST


def part_is_missing(archive: Archive) -> Results:
    parts = {f"linux-headers-{NEW}-common_*": "-common", f"linux-image-{NEW}-*": "signed or not",
             f"linux-kbuild-{NEW}_*_{HOST}": f"linux-kbuild-{NEW} for {HOST}"}
    archive.add_kernel(OLD)
    for pattern, words in parts.items():
        shutil.rmtree(archive.top / "cache", ignore_errors=True)
        archive.add_kernel(NEW)
        archive.withdraw(pattern)
        yield f"without {pattern} the older release serves", (
            archive.image() == f"{OLD}-arm64" and archive.said(words))


def part_is_of_another_upload(archive: Archive) -> Results:
    archive.add_kernel(OLD)
    archive.add_kernel(NEW)
    archive.withdraw(f"linux-headers-{NEW}-common_*")
    archive.add(f"linux-headers-{NEW}-common", "6.12.100-2", "all", {})
    yield "the older release serves", archive.image() == f"{OLD}-arm64"


def one_architecture_lags(archive: Archive) -> Results:
    archive.add_kernel(OLD, "armmp")
    archive.add_kernel(OLD)
    archive.add_kernel(NEW, images=("", "-unsigned"))
    yield "arm64 gets the newest, by number", archive.image() == f"{NEW}-arm64"
    names = archive.run("fetch", "-n", "kernel", "armhf") or ""
    yield "armhf gets its own newest", names.count(OLD) == 4 and NEW not in names


def replaced_after_the_lists_were_read(archive: Archive) -> Results:
    archive.add_kernel(OLD)
    archive.add("busybox", "1", "arm64", {"version": b"1"})
    yield "the lists name the old release", OLD in (archive.run("fetch", "-n", "kernel", "stock")
                                                    or "")
    archive.withdraw("linux-*")
    archive.add_kernel(NEW)
    yield "the new kernel is fetched", archive.image() == f"{NEW}-arm64"
    for version, file, request in (("2", "version", ("package", "arm64")),
                                   ("3", "tree/version", ("root",))):
        archive.withdraw("busybox_*")
        archive.add("busybox", version, "arm64", {"version": version.encode()})
        yield f"so is a new {request[0]}", archive.fetched(file, *request, "busybox") == version


def listed_but_gone(archive: Archive) -> Results:
    for flavour in "arm64", "arm64-16k":
        archive.add_kernel(OLD, flavour)
        archive.add_kernel(NEW, flavour, ("", "-unsigned"))
    archive.lose_files(f"linux-image-{NEW}-arm64_*")
    yield "the other image serves", archive.image() == f"{NEW}-arm64-unsigned"
    archive.lose_files(f"linux-headers-{NEW}-arm64-16k_*")
    yield "the older release serves", archive.image("16k") == f"{OLD}-arm64-16k"


def security_update_is_half_there(archive: Archive) -> Results:
    for version, suite in ("1", CODENAME), ("2", SECURITY):
        archive.add("data", version, "all", {"data": version.encode()}, suite=suite)
    archive.add("program", "1", "arm64", {}, "data (= 1)", CODENAME)
    yield "a root takes the release's own", archive.fetched("tree/data", "root", "program") == "1"
    yield "a lone package is the update", archive.fetched("data", "package", "arm64", "data") == "2"
    archive.lose_files("data_2_*")
    yield "unless that is gone", archive.fetched("data", "package", "armhf", "data") == "1"


def source_without_its_meta_package(archive: Archive) -> Results:
    for series in "7.9", "7.10", "7.11":
        archive.add_source(series, BACKPORTS)
    archive.lose_files("linux-source-7.11_*")
    yield "the newest that is there serves", (
        archive.fetched("Makefile", "source", "newest") == "7.10")


def nothing_will_do(archive: Archive) -> Results:
    archive.add_kernel(NEW, images=())
    yield "fetch says what is missing, and what to do", (
        archive.image() is None and archive.said(f"linux-image-{NEW}-arm64", "try again later"))
    archive.add_kernel(NEW)
    yield "the next try works once the archive has healed", archive.image() == f"{NEW}-arm64"


def cache_hides_nothing(archive: Archive) -> Results:
    def check_lists() -> bool:
        for mark in archive.top.glob("cache/stnlcd/*/apt-*/fresh"):
            os.utime(mark, (0, 0))
        return archive.run("check-lists", requests=log) is not None

    log = f"{archive.top}/requests"
    for flavour in "arm64", "arm64-16k", "armmp":
        archive.add_kernel(NEW, flavour)
    archive.add_source("6.12", SECURITY)
    archive.add_source("7.3", BACKPORTS)
    archive.add("busybox", "1", "arm64", {})
    archive.image()
    archive.run("fetch", "package", "arm64", "busybox")
    archive.run("fetch", "package", "arm64", "busybox", requests=log)
    yield "a whole archive passes the check", check_lists() and archive.said("6 passed, 0 failed")

    archive.withdraw("busybox_*")
    archive.withdraw(f"linux-image-{NEW}-arm64_*")
    yield "what has gone fails it, though it is cached", not check_lists() and archive.said(
        "FAIL    kernel stock", "FAIL    package arm64 busybox", "4 passed, 2 failed")
    yield "the cached kernel still serves", archive.image() == f"{NEW}-arm64"


CASES: list[Callable[[Archive], Results]] = [
    meta_package_lags, part_is_missing, part_is_of_another_upload, one_architecture_lags,
    replaced_after_the_lists_were_read, listed_but_gone, security_update_is_half_there,
    source_without_its_meta_package, nothing_will_do, cache_hides_nothing]


def main() -> int:
    """Give each case an archive of its own, and print TAP."""
    passed = failed = 0
    for case in CASES:
        with tempfile.TemporaryDirectory() as top:
            archive = Archive(Path(top))
            for name, good in case(archive):
                passed, failed = passed + good, failed + (not good)
                if not good:
                    print(*(f"# {line}" for line in archive.output.splitlines()), sep="\n")
                print(f"{'ok' if good else 'not ok'} {passed + failed} {case.__name__}: {name}")
    print(f"1..{passed + failed}\n{passed} passed, {failed} failed")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
