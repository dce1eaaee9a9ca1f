# SPDX-License-Identifier: GPL-2.0-only
"""status, for an ordinary user, with each cause that it names planted in turn."""

import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import booted
from booted import AT_BOOT, BACKPACK, CONFIG, GRAPHIC, PARALLEL
from machine import make_accounts, probe, shell, unbind
from panel import Panel
from terminal import USER, script

reset = booted.reset

MODULE = Path("/lib/modules", os.uname().release, "stnlcd.ko")
# This is from tools/sim/lines.h.
SIM_RS = 8


def problem(cause: str, user: str = USER) -> str:
    """Return the message of the one problem that status must find."""
    found = json.loads(script("status --json", status=1, user=user))["problems"]
    assert [each["cause"] for each in found] == [cause]
    return str(found[0]["message"])


@contextmanager
def installed(module: bytes | None) -> Iterator[None]:
    original = MODULE.read_bytes()
    try:
        MODULE.unlink()
        if module:
            MODULE.write_bytes(module)
        shell("depmod")
        yield
    finally:
        MODULE.write_bytes(original)
        shell("depmod")


def take_a_pin_and_probe() -> str:
    """Probe the parallel display while something else has its RS. Return the driver's reason."""
    unbind("platform", PARALLEL)
    chip, = Path("/sys/bus/platform/devices/parallel-socket/gpio").iterdir()
    line = int((chip / "base").read_text()) + SIM_RS
    Path("/sys/class/gpio/export").write_text(str(line))
    probe("platform", PARALLEL)
    Path("/sys/class/gpio/unexport").write_text(str(line))
    return str(re.findall(rf"stnlcd {PARALLEL}: error -EBUSY: (.*)", shell("dmesg"))[-1])


def take_the_gpio_chip_and_probe() -> str:
    """Return what the kernel says that the parallel display waits for."""
    unbind("platform", "parallel-socket")
    probe("platform", PARALLEL)
    device, reason = Path("/sys/kernel/debug/devices_deferred").read_text().strip().split("\t")
    assert device == PARALLEL
    return reason


def test_it_describes_each_display() -> None:
    output = script("status", user=USER)
    assert re.search(r"KS0066\n.*backpack\n(.+\n)*.*20x4 characters\n.*/dev/lcd", output)
    assert re.search(r"ST7565R\n.*SPI\n(.+\n)*.*128x64 pixels\n.*/dev/fb0\n.* 20 of", output)
    assert "Problem" not in output


def test_json_follows_the_state_and_the_contrast() -> None:
    shell(f"cd /sys/bus/spi/devices/{GRAPHIC} && echo 11 >contrast && echo off >state")
    report = json.loads(script("status --json", user=USER))
    shell(f"cd /sys/bus/spi/devices/{GRAPHIC} && echo 20 >contrast && echo on >state")
    keys = "chip", "bus", "size", "state", "contrast"
    assert {each["device"]: [each[key] for key in keys] for each in report["displays"]} == {
        BACKPACK: ["ks0066", "backpack", "20x4", "on", None],
        GRAPHIC: ["st7565r", "spi", "128x64", "off", 11],
        PARALLEL: ["ks0066", "6800", "16x2", "on", None]}
    node = next(each["nodes"][0] for each in report["displays"] if each["device"] == PARALLEL)
    shell(rf"printf '\fhere' >{node}")
    assert Panel("parallel").shows("here", "")


def test_no_module_which_stops_setup_too() -> None:
    with installed(None):
        assert os.uname().release in problem("no-module")
        booted.unload_driver()
        assert "No stnlcd module" in script("setup", status=1)


def test_an_older_module_is_loaded_than_is_installed() -> None:
    version = Path("/sys/module/stnlcd/version").read_text().strip()
    newer = f"9{version[1:]}"
    with installed(MODULE.read_bytes().replace(f"version={version}\0".encode(),
                                               f"version={newer}\0".encode())):
        assert re.search(rf"\({version}\).*\({newer}\).*Reboot", problem("old-module"))
    assert script("--version", user=USER) == f"stnlcd {version}\n"


def test_a_module_that_is_not_loaded() -> None:
    booted.unload_driver()
    assert "sudo modprobe stnlcd" in script("status", status=1, user=USER)


def test_a_line_that_is_too_long() -> None:
    longest = "dtparam=label=".ljust(98, "x")
    CONFIG.write_text(f"{AT_BOOT}{longest}\n{longest}x\n")
    assert f"Line {len(AT_BOOT.splitlines()) + 2} " in problem("long-line")


def test_an_unknown_parameter() -> None:
    CONFIG.write_text(AT_BOOT.replace("contrast=", "i2c_arm=on,contrats="))
    assert '"contrats"' in problem("unknown-parameter")


def test_a_line_that_was_not_applied() -> None:
    CONFIG.write_text(f"{AT_BOOT}dtoverlay=s6a0093-spi,spi0-1\n[pi5]\ndtoverlay=s4544a-spi\n")
    assert "Reboot" in problem("not-applied")


def test_two_lines_for_one_display() -> None:
    CONFIG.write_text(f"{AT_BOOT}dtoverlay=ks0066-i2c\n")
    assert "same display" in problem("two-lines")


def test_a_probe_that_failed_with_its_reason_if_the_log_can_be_read() -> None:
    reason = take_a_pin_and_probe()
    assert reason in problem("probe-failed")
    Path("/proc/sys/kernel/dmesg_restrict").write_text("1")
    assert "sudo stnlcd status" in problem("probe-failed")


def test_a_probe_that_is_deferred_though_an_earlier_one_failed() -> None:
    take_a_pin_and_probe()
    assert take_the_gpio_chip_and_probe() in problem("probe-deferred", user="root")


def test_a_deferral_that_only_root_can_see() -> None:
    unbind("platform", PARALLEL)
    take_the_gpio_chip_and_probe()
    assert "sudo stnlcd status" in script("status", status=1, user=USER)


def test_a_bus_that_is_failing_until_it_recovers() -> None:
    # This guest has no udev to do so.
    shell("chown :video /dev/lcd* && chmod g+rw /dev/lcd*")
    device = Path("/sys/bus/i2c/devices", BACKPACK)
    Panel("i2c1").write("fail", "i2c from 1")
    (device / "test_pattern").write_text("checkerboard")
    assert BACKPACK in problem("bus-failing")
    Panel("i2c1").write("fail", "none")
    (device / "test_pattern").write_text("off")
    script("status", user=USER)


def test_a_user_who_is_not_in_video() -> None:
    make_accounts(in_video=False)
    advice = re.search(r'"sudo (.*?)"', problem("not-in-video"))
    assert advice
    shell(advice[1])
    script("status", user=USER)


def test_a_plain_file_in_place_of_the_node() -> None:
    booted.unload_driver()
    shell("echo early >/dev/lcd && modprobe stnlcd")
    try:
        assert "sudo rm /dev/lcd" in problem("plain-file")
    finally:
        booted.unload_driver()
        os.unlink("/dev/lcd")


def test_the_report_has_the_board_the_lines_and_the_log() -> None:
    reason = take_a_pin_and_probe()
    output = script("status --report", status=1, user=USER)
    for wanted in ("Raspberry Pi 4 Model B", os.uname().release, "dtoverlay=st7565r-spi:gmg12864",
                   "dtparam=contrast=20", "128x64", "photograph"):
        assert wanted in output, wanted
    assert re.search(rf"stnlcd {PARALLEL}: .*{re.escape(reason)}", output)
