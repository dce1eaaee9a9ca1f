# SPDX-License-Identifier: GPL-2.0-only
"""Show which suites a name selects, and that a bad name is refused. Prints TAP.

Nothing is built or booted. The scripts run in a copy of the tree, where the
commands that would do so only print their arguments.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]
SUITES = "tools/testing/selftests/stnlcd"

# Each former name and its suite. This repeats suite.sh, so that a name cannot be lost there.
RENAMED = {
    "dtoverlay": "shipped_overlays",
    "overlay": "node_hotplug",
    "sim_hd44780": "mainline_on_s6a0072",
    "sim_ks0066": "mainline_on_ks0066",
    "text_mode": "text_on_graphic",
    "text_modes": "text_extensions",
}

# What is shown; what happened; what should have happened.
Results = Iterator[tuple[str, object, object]]


class Tree:
    """A copy of the scripts and the suites."""

    def __init__(self, top: Path) -> None:
        self.top = top
        for folder in "tools/vm", SUITES:
            shutil.copytree(TOP / folder, top / folder)
        for command in "fetch", "guest", "need":
            (top / "tools/vm" / command).write_text('#!/bin/sh\necho "$@"\n')
        for folder in ".", SUITES:
            (top / folder / "Makefile").write_text("%:\n\t@:\n")

    def run(self, command: str, *args: str, suite: str = "") -> subprocess.CompletedProcess[str]:
        return subprocess.run([self.top / "tools/vm" / command, *args], cwd=self.top, text=True,
                              env={**os.environ, "SUITE": suite}, capture_output=True, check=False)

    def jobs(self, target: str, suite: str) -> list[str]:
        return self.run("run-tests", "-n", target, "test-host", suite=suite).stdout.split()

    def refusal(self, target: str, suite: str) -> str:
        """Return the error without its list of suites, or nothing if the names are accepted."""
        done = self.run("run-tests", "-n", target, suite=suite)
        return done.stderr.partition(";")[0].strip() if done.returncode else ""


def former_names(tree: Tree) -> Results:
    for former, name in RENAMED.items():
        yield f"{former} selects {name}", tree.jobs("test-debug", former), [f"debug/{name}"]
        tree.run("run-suite", "logs", f"debug/{former}")
        boots = [log.read_text() for log in tree.top.glob(f"logs/debug-{name}.log")]
        yield (f"run-suite boots {name} for {former}",
               [f"/{name}_test.dts " in boot and f"&& /{name}_test" in boot for boot in boots],
               [True])
    yield ("both names of a suite run it once",
           tree.jobs("test-armhf", "text_modes text_extensions"), ["armhf/text_extensions"])


def folders(tree: Tree) -> Results:
    names = [file.name.removesuffix("_test.c") for file in tree.top.glob(f"{SUITES}/graphic/*.c")]
    for target in "test", "test-clients":
        inside = [job for job in tree.jobs(target, "") if job.partition("/")[2] in names]
        yield (f"a folder selects those of its suites that belong to {target}",
               tree.jobs(target, "graphic"), inside or "some suites")
    yield ("a suite and a host test are selected by their names",
           tree.jobs("test", "test-host fb_io"), ["stock/fb_io", "16k/fb_io", "host/test-host"])


def bad_names(tree: Tree) -> Results:
    for what, target, word in [("an unknown name", "test", "text_mod"),
                               ("a folder without suites", "test", "lib"),
                               ("a folder of another target", "test-armhf", "overlays"),
                               ("a former name of another target", "test", "dtoverlay")]:
        for suite in word, f"fb_io {word}":
            yield (f"{what} is refused in '{suite}'", tree.refusal(target, suite),
                   f"run-tests: 'make {target}' has no suite '{word}'")
    done = tree.run("run-suite", "logs", "stock/text_mod")
    yield ("run-suite refuses an unknown name", (done.returncode, done.stderr),
           (1, "run-suite: there is no suite 'text_mod'\n"))

    for file, error in [
        ("text/icons_test.c", "two suites are named 'icons': core/icons_test.c and {}"),
        ("core/overlay_test.c", "{} has the former name of node_hotplug"),
        ("core/text_test.c", "{} has the name of the folder text"),
        ("core/kunit_test.c", "{} has the name of KUnit's suite"),
    ]:
        (tree.top / SUITES / file).touch()
        yield (f"a new {file} stops every run", tree.refusal("test", "fb_io"),
               "run-tests: " + error.format(file))
        (tree.top / SUITES / file).unlink()


def main() -> int:
    with tempfile.TemporaryDirectory() as top:
        tree = Tree(Path(top))
        results = [*former_names(tree), *folders(tree), *bad_names(tree)]
    print(f"1..{len(results)}")
    for number, (what, got, want) in enumerate(results, 1):
        if got != want:
            print(f"# got  {got!r}\n# want {want!r}")
        print(f"{'ok' if got == want else 'not ok'} {number} {what}")
    return any(got != want for _, got, want in results)


if __name__ == "__main__":
    sys.exit(main())
