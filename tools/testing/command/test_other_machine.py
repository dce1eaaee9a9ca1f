# SPDX-License-Identifier: GPL-2.0-only
"""setup on a machine that is not a Pi, under the real udev."""

import re
import subprocess
from pathlib import Path

from machine import displays, is_loaded, make_accounts, probe, shell, unbind
from panel import Panel
from terminal import CTRL_C, STOPPED, USER, Terminal, script

RULES = Path("/etc/udev/rules.d")
BACKPACK = "setup --display ks0066 --bus backpack --size 20x4"


def bus_of(adapter: str) -> str:
    return next(Path(f"/sys/bus/platform/devices/{adapter}-sim").glob("i2c-*")).name[4:]


def backpacks() -> list[str]:
    return [name for name in displays() if re.fullmatch(r"\d+-00..", name)]


def plug_in(*adapters: str) -> None:
    """Unplug both adapters, and plug them in again. The first gets the lower number."""
    for adapter in adapters:
        unbind("platform", f"{adapter}-sim")
    for adapter in adapters:
        probe("platform", f"{adapter}-sim")
    shell("udevadm settle")


def reset() -> None:
    make_accounts(in_video=True)
    shell(f"rm -rf {RULES}")
    if Path("/run/udev/control").exists():
        shell("udevadm control --reload")
    else:
        shell("/lib/systemd/systemd-udevd --daemon >/dev/null 2>&1")
    plug_in("front", "rear")


def test_a_backpack_returns_with_its_adapter_under_another_number() -> None:
    panel, bus = Panel("front"), bus_of("front")
    with Terminal(f"{BACKPACK} --wired") as user:
        user.answer("Which I2C adapter", f"i2c-{bus}")
        assert re.search(rf"i2c-{bus} +front\n", user.output)
        user.answer("look for the backpack's address", "")
        user.expect(r"Is 0x27 the display.*\[y/N\]")
        assert panel.counter("i2c_reads") == 1 and panel.counter("i2c_writes") == 0
        user.press("y\r")
        user.answer("What do you see", "good")
        user.answer("Make that change", "y")
        user.finish()
    assert panel.is_lit() and not is_loaded("i2c_dev")
    assert Panel("rear").counter("i2c_transfers") == 0

    plug_in("rear", "front")
    assert bus_of("front") != bus and backpacks() == [f"{bus_of('front')}-0027"], displays()
    shell(r"printf '\033[Lx16y3;last' >/dev/stnlcd/ks0066")
    assert panel.shows("", "", "", "last".rjust(20)), panel.text()
    assert Panel("rear").counter("i2c_transfers") == 0
    assert "20x4" in script("status", user=USER)

    script("setup --remove")
    assert backpacks() == [] and not panel.is_lit()
    plug_in("front", "rear")
    assert backpacks() == []


def test_the_rule_works_at_boot_and_a_second_run_adds_no_other() -> None:
    bus = bus_of("front")
    script(f"{BACKPACK} --i2c {bus} --addr 0x27 --save")
    Path(f"/sys/bus/i2c/devices/i2c-{bus}/delete_device").write_text("0x27")
    shell("udevadm trigger --action=add --subsystem-match=i2c && udevadm settle")
    assert backpacks() == [f"{bus}-0027"]

    script(f"{BACKPACK} --i2c {bus} --addr 0x27 --save")
    assert len(list(RULES.iterdir())) == 1 and Panel("front").is_lit()


def test_ctrl_c_deletes_the_device_and_writes_no_rule() -> None:
    with Terminal(f"{BACKPACK} --wired --i2c {bus_of('front')} --addr 0x27 --seen good") as user:
        user.expect(r"Make that change.*\[Y/n\]")
        assert Panel("front").is_lit()
        user.press(CTRL_C)
        user.finish(STOPPED)
    assert not list(Path("/sys/bus/i2c/devices").glob("*-0027")) and not RULES.exists()


def test_another_bus_gets_a_node_that_compiles() -> None:
    output = script("setup --display dogm128 --bus spi")
    node = re.search(r"&spi0 \{.*\};", output, re.DOTALL)
    assert node and 'compatible = "sitronix,st7565r"' in node[0] and "dc-gpios" in node[0]
    source = "/dts-v1/; /plugin/; " + re.sub(r"GPIO_ACTIVE_(HIGH|LOW)", "0", node[0])
    subprocess.run(["dtc", "-q", "-o", "/dev/null", "-O", "dtb"], input=source.encode(), check=True)
    assert not RULES.exists()
