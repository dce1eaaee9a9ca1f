# SPDX-License-Identifier: GPL-2.0-only
"""The parallel overlays on QEMU's Pi 3, with its own tree and its own GPIO driver.

QEMU traces each write to the GPIO registers, and a chip's model then takes them
as the levels of its pins. The guest runs in real time, so the host's time stamps
show whether it keeps the datasheet's waits, to the microsecond.
"""

import random
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import BUILD, KERNEL_REPORT, VM, Tap, attempt, run
from firmware import Node, apply, lines_of, pi_board

# A boot for each overlay as it is shipped. Some have a second panel, on other pins.
# QEMU's inputs all read low, so no control line is on a pin that a Pi pulls up.
OTHER_PINS = "pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=7,pin_rs=18"
BOOTS = (
    ["s6a0072-6800", f"s6a0093-8080,8bit,{OTHER_PINS},pin_wr=9,pin_reset=10,pin_rd=11,pin_cs=12"],
    ["s6a0090-6800", f"s6b0756-6800,{OTHER_PINS},pin_en=9,pin_reset=10,pin_rw=11"],
    ["s6a0090-8080", f"s6a0072-6800,pin_d0=23,{OTHER_PINS},pin_en=9,pin_reset=10"],
    ["s6a0093-6800", f"s6a0090-8080,no_reset,{OTHER_PINS},pin_wr=9"],
    ["s6a0093-8080", f"s6a0093-8080,no_reset,{OTHER_PINS},pin_wr=9"],
    ["s6b0756-6800"], ["s6b0756-8080"],
    ["s4544a-6800", f"ks0066-6800,{OTHER_PINS},pin_en=9"], ["s4544a-8080"],
    ["st7565r-6800"], ["st7565r-8080"],
)
SIZES = {"s6a0072": (16, 1), "s6a0090": (12, 2), "s6a0093": (16, 2),
         "s6b0756": (96, 64), "s4544a": (128, 32), "ks0066": (16, 2), "st7565r": (128, 64)}

WRITE = re.compile(r"@(\d+)\.(\d{6}):memory_region_ops_write .* addr (\w+) value (\w+) .*"
                   r"name '(bcm2835_gpio|pl011)'")
REGISTER_MASK = 0xfff

# The guest sends this byte to the UART when the glass is ready, which the trace also shows.
MARK = 0x01


def content(chip: str) -> tuple[bytes, list[str]]:
    """What to write to a panel's node, and the rows that its glass must then show."""
    width, height = SIZES[chip]
    if chip.startswith(("s6a00", "ks0066")):
        rows = [f"Pi 3 {chip}", "second row"][:height]
        return b"\f" + "\n".join(rows).encode(), [row.ljust(width) for row in rows]
    dots = "".join(random.Random(chip).choices("#.", k=width * height))
    return (b"".join(b"\xff\xff\xff\0" if dot == "#" else bytes(4) for dot in dots),
            [dots[y * width:(y + 1) * width] for y in range(height)])


def register_writes(trace: Path) -> str:
    lines = []
    for seconds, micros, address, value, device in WRITE.findall(trace.read_text()):
        offset, written = int(address, 16) & REGISTER_MASK, int(value, 16)
        if device == "bcm2835_gpio":
            lines.append(f"{seconds}{micros} {offset} {written}\n")
        elif (offset, written) == (0, MARK):
            lines.append("show\n")
    return "".join(lines) + "show\n"


def replay(line: str, panel: Node, writes: str) -> tuple[int, str]:
    chip, bus = line.split(",")[0].split("-")
    lines = lines_of(panel)
    data = lines.pop("data")
    wires = [f"db{bit}={gpio}" for bit, gpio in enumerate(data, 8 - len(data))]
    wires += [f"{'e' if name == 'enable' else name}={gpio}" for name, (gpio,) in lines.items()]
    return attempt(BUILD / "pi/replay", chip, f"{bus}-{len(data)}", *wires, stdin=writes)


def boot(board: Path, module: str, lines: list[str]) -> list[tuple[str, bool, str]]:
    work = Path(tempfile.mkdtemp(dir=board.parent))
    tree = Node.load(board)
    # QEMU has no Bluetooth chip, and the console is on its UART.
    tree.labelled("bt").properties["status"] = b"disabled\0"
    panels = [apply(tree, line) for line in lines]

    (work / "content").mkdir()
    for line, panel in zip(lines, panels):
        (work / "content" / panel.name).write_bytes(content(line.split("-")[0])[0])
    # The board resets, which ends QEMU, through its watchdog.
    status, console = attempt(
        VM / "boot", "-M", "raspi3b", "-b", tree.save(work / "board.dtb"), "-c", "4", "-t", "300",
        "-a", "fbcon=map:9 maxcpus=1", "-l", "bcm2835_wdt", "-l", module,
        "-f", f"{work}/content:/content",
        "-q", "-accel", "-q", "tcg,thread=single", "-q", "-msg", "-q", "timestamp=on",
        "-q", "-trace", "-q", "memory_region_ops_write", "-q", "-D", "-q", work / "trace", f"""
        set -e
        test -e /sys/bus/platform/drivers/pinctrl-bcm2835/3f200000.gpio
        for file in /content/*; do
            cd /sys/bus/platform/drivers/stnlcd/${{file##*/}}
            dd if=$file of=/dev/$(ls misc 2>/dev/null || ls graphics) bs=64k conv=notrunc,fsync
        done
        printf '\\{MARK:03o}'""")
    if status or KERNEL_REPORT.search(console):
        return [(f"{lines} boots without a warning", False, console)]

    writes, results = register_writes(work / "trace"), []
    for line, panel in zip(lines, panels):
        status, glass = replay(line, panel, writes)
        *shown, after_reboot = glass.splitlines()
        results.append((f"{line} shows what is written, keeps the rules, and is off for a reboot",
                        status == 0 and shown == ["on", *content(line.split("-")[0])[1]] and
                        after_reboot in ("off", "sleep"), glass))

    if lines == BOOTS[0]:
        status, glass = replay(lines[0], panels[0], re.sub(r"(?m)^\d+", "0", writes))
        results.append(("the replay fails on the same writes without their waits",
                        status == 1 and "violation:" in glass, glass))
    return results


def main() -> None:
    module, = run(VM / "modules", "driver").split()
    tap = Tap()
    with tempfile.TemporaryDirectory() as work, ThreadPoolExecutor(2) as pool:
        board = pi_board("bcm2837-rpi-3-b", Path(work))
        for results in pool.map(lambda lines: boot(board, module, lines), BOOTS):
            for result in results:
                tap.check(*result)
    tap.finish()


if __name__ == "__main__":
    main()
