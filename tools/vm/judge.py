# SPDX-License-Identifier: GPL-2.0-only
"""Decide from a console log which tests passed.

The log is the only witness, so a pass needs positive evidence: a plan, as many
results as planned, a guest that reached its end, and a kernel with nothing to report.
"""

import argparse
import re
import sys
from dataclasses import dataclass, field

# A kernel message may land in the middle of a line that a test is printing.
KERNEL_LINE = re.compile(r"\[ *\d+\.\d{6}\] ?([^\n]*)\n")
PLAN = re.compile(r"1\.\.(\d+)\b")
RESULT = re.compile(r"(ok|not ok) \d+\b[ -]*(.*)")
NOT_RUN = re.compile(r"#\s*(SKIP|XFAIL|XPASS|TODO)\b", re.IGNORECASE)
GUEST_EXIT = re.compile(r"guest: exit (\d+) tainted (\d+)")
PANIC = "Kernel panic"

# The first line of each kind of report.
REPORT = re.compile(
    r"\bWARNING:|\bBUG\b|\bOops\b|Internal error:|Unable to handle kernel|" + PANIC
    + r"|\bUBSAN:|\bKASAN:|\bODEBUG:|\bKFENCE:|\bkmemleak:|\bINFO: (task|rcu|trying|possible)"
    r"|rcu: INFO:|list_(add|del) corruption|refcount_t:|Initramfs unpacking failed"
    r"|invoked oom-killer"
)
LEAK = "unreferenced object"

# These outlast a report that the log level hid.
TAINTS = {5: "a bad page", 7: "an oops", 9: "a warning", 14: "a soft lock-up"}

TIMED_OUT = 124


@dataclass
class Rules:
    """What a suite declares about itself."""

    host: bool = False
    expect: str = ""
    forbid: str = ""
    panic: bool = False


@dataclass
class Verdict:
    """Each entry of failures counts as one failed test; details explain them."""

    passed: int = 0
    failures: list[str] = field(default_factory=list)
    details: list[str] = field(default_factory=list)


def count_results(lines: list[str], verdict: Verdict) -> tuple[int, int]:
    """Record each top-level result, and return how many were planned and seen."""
    planned = seen = 0
    notes: list[str] = []
    for line in lines:
        if plan := PLAN.match(line):
            planned += int(plan[1])
            notes = []
        elif result := RESULT.match(line):
            seen += 1
            if result[1] == "ok" and not NOT_RUN.search(line):
                verdict.passed += 1
            else:
                verdict.failures.append(line)
                verdict.details += notes[:30]
            notes = []
        else:
            notes.append(line)
    return planned, seen


def check_kernel(messages: list[str], lines: list[str], rules: Rules) -> list[str]:
    """Return what the kernel reported against the run."""
    reports = [line for line in messages if REPORT.search(line)]
    reports += [line for line in lines if line.startswith(LEAK)]
    if rules.panic:
        reports = [line for line in reports if PANIC not in line]
    faults = []
    if rules.expect:
        if not any(re.search(rules.expect, line) for line in messages):
            faults.append(f"the kernel never reported '{rules.expect}'")
        reports = [line for line in reports if not re.search(rules.expect, line)]
    if rules.forbid:
        reports += [line for line in messages + lines if re.search(rules.forbid, line)]
    if reports:
        more = f" (and {len(reports) - 1} more)" if len(reports) > 1 else ""
        faults.append(f"kernel report: {reports[0]}{more}")
    if not faults and not rules.expect and (end := GUEST_EXIT.search("\n".join(lines))):
        faults += [f"the kernel is tainted by {why}"
                   for bit, why in TAINTS.items() if int(end[2]) >> bit & 1]
    return faults


def judge(log: str, status: int, rules: Rules) -> Verdict:
    """Judge a run from its output and its exit status."""
    log = log.replace("\r", "")
    messages = KERNEL_LINE.findall(log)
    lines = KERNEL_LINE.sub("", log).splitlines()
    verdict = Verdict()
    planned, seen = count_results(lines, verdict)
    ended = rules.host or any(GUEST_EXIT.match(line) for line in lines)

    broken = ""
    if status == TIMED_OUT:
        broken = f"timed out after {seen} of {planned} tests"
    elif rules.panic:
        # The panic is the last test's result.
        if not ended and seen == planned - 1 and any(PANIC in line for line in messages):
            verdict.passed += 1
        else:
            broken = "the last test did not end in a panic"
    elif not ended:
        broken = f"the guest did not reach its end ({seen} of {planned} tests ran)"
    elif rules.host and not planned and not seen and not status:
        verdict.passed += 1
    elif not planned:
        broken = "no tests were planned"
    elif seen != planned:
        broken = f"{seen} results for a plan of {planned}"
    elif status and not verdict.failures:
        broken = f"exit status {status}"
    if broken:
        verdict.failures.append(broken)
        verdict.details += log.splitlines()[-25:]
    if not rules.host:
        verdict.failures += check_kernel(messages, lines, rules)
    return verdict


def main() -> int:
    """Print the verdict on a log; its last line has the counts."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("log")
    parser.add_argument("--name", default="tests", help="what to call the run")
    parser.add_argument("--status", type=int, default=0, help="its exit status")
    parser.add_argument("--host", action="store_true",
                        help="no guest ran; without a plan, the run is one test")
    parser.add_argument("--expect", default="", help="kernel reports that must appear")
    parser.add_argument("--forbid", default="", help="lines that must not appear")
    parser.add_argument("--panic", action="store_true", help="the last test must panic")
    args = parser.parse_args()

    with open(args.log, encoding="utf-8", errors="replace", newline="") as file:
        log = file.read()
    verdict = judge(log, args.status, Rules(args.host, args.expect, args.forbid, args.panic))
    for line in verdict.details[:120]:
        print(f"    | {line}")
    for line in verdict.failures:
        print(f"    {line}")
    if verdict.failures:
        print(f"    see {args.log}")
    print(f"  {'FAIL' if verdict.failures else 'PASS':7} {args.name}: "
          f"{verdict.passed} passed, {len(verdict.failures)} failed")
    return bool(verdict.failures)


if __name__ == "__main__":
    sys.exit(main())
