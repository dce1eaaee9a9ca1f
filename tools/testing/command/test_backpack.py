# SPDX-License-Identifier: GPL-2.0-only
"""setup with a backpack on a new Pi, whose I2C bus is off."""

import re
from pathlib import Path

import pi
from config_txt import STOCK
from machine import displays, is_loaded, make_accounts, shell, video_members
from panel import Panel, soon
from terminal import USER, Terminal, script

reset = pi.reset

BACKPACK = "setup --display ks0066 --bus backpack"
RANGES = [*range(0x20, 0x28), *range(0x38, 0x40)]
LARGE_AT_3F = "expander-address = <0x3f>; width = <20>; height = <4>;"


def test_enter_and_a_few_answers_light_a_20x4_now_and_after_a_reboot() -> None:
    panel = pi.backpack(LARGE_AT_3F)
    with Terminal("setup") as user:
        user.expect("MCP23008 is not supported")
        user.answer("Which module or chip", "")
        user.answer("How is it connected", "")
        user.answer("size", "20x4")
        user.expect(r"power off.*SDA to pin 3 .*SCL to pin 5 .*5 V.*destroys")
        user.answer("Is it wired so", "")
        with pi.i2c_messages() as messages:
            user.answer("look for the backpack's address", "")
            user.expect("answers at 0x3f.*Relay boards")
            user.expect(r"Is 0x3f the display.*\[y/N\]")
        assert messages == [("read", 1, address, 1) for address in RANGES], messages
        user.press("y\r")

        sketch = user.expect("should now show this:(.*)Turn the potentiometer")[1].split()
        assert [len(row) for row in sketch] == [20] * 4
        assert panel.text() == sketch, panel.text()
        user.answer("What do you see", "")
        user.expect("dtoverlay=ks0066-backpack")
        assert pi.CONFIG.read_text() == STOCK
        user.answer("Make that change", "")
        user.answer(f"Add {USER} to the group video", "n")
        first_command = user.expect(r"Try this: (\S[^\n]*)\n")[1]
        user.finish()

    assert panel.is_lit() and panel.value("state", "backlight") == "1"
    assert len(pi.loaded()) == 1 and not is_loaded("i2c_dev")
    assert video_members() == ""
    assert pi.CONFIG.read_text().startswith(STOCK)
    assert (pi.BOOT / "config.txt.stnlcd-backup").read_text() == STOCK
    shell(first_command.replace("sudo ", ""))
    assert panel.shows("hello", "", "", ""), panel.text()

    pi.reboot()
    shell(r"printf '\033[Lx16y3;last' >/dev/lcd")
    assert panel.shows("", "", "", "last".rjust(20)), panel.text()
    make_accounts(in_video=True)
    assert "20x4" in script("status", user=USER)


def test_the_search_spares_other_buses_and_an_address_that_a_driver_has() -> None:
    pi.attach("/i2c3", 'status = "okay"; expander-address = <0x24>;')
    pi.boot_with("dtparam=i2c_arm=on")
    Path("/sys/bus/i2c/devices/i2c-1/new_device").write_text("dummy 0x20")
    shell("modprobe i2c-dev")
    with pi.i2c_messages() as messages:
        output = script(f"{BACKPACK} --scan --save", status=1)
    assert messages == [("read", 1, address, 1) for address in RANGES[1:]], messages
    assert "answers at 0x27." in output and "--addr" in output
    assert is_loaded("i2c_dev") and Path("/dev/i2c-1").exists()
    assert pi.loaded() == []


def test_a_device_that_is_not_the_display_gets_no_write() -> None:
    with pi.i2c_messages() as messages, Terminal(f"{BACKPACK} --size 16x2 --wired --scan") as user:
        user.answer("Is 0x27 the display", "")
        user.finish(1)
    assert {message[0] for message in messages} == {"read"}
    pi.assert_untouched()


def test_a_wrong_address_is_an_error_that_leaves_nothing_behind() -> None:
    output = script(f"{BACKPACK} --addr 0x3f --save", status=1)
    assert "Check the backpack's four wires, and that its address is 0x3f" in output
    pi.assert_untouched()


def test_without_a_terminal_it_names_each_missing_option() -> None:
    with pi.i2c_messages() as messages:
        for arguments, option in (("setup", "--display"), (BACKPACK, "--addr"),
                                  (f"{BACKPACK} --addr 0x27", "--save")):
            assert re.search(f"no terminal.*{option}", script(arguments, status=1))
    assert messages == []
    pi.assert_untouched()


def test_a_user_needs_sudo_for_all_but_a_dry_run_which_only_prints() -> None:
    arguments = f"{BACKPACK} --size 20x4 --addr 0x27 --save --video"
    assert "sudo stnlcd setup" in script(arguments, status=1, user=USER)
    with pi.i2c_messages() as messages:
        for name in USER, "root":
            output = script(f"{arguments} --scan --dry-run", user=name)
            assert "dtoverlay=ks0066-backpack,display_width=20,display_height=4" in output
    assert messages == [] and video_members() == ""
    pi.assert_untouched()


def test_half_a_row_is_cured_by_splitting_it() -> None:
    panel = pi.backpack("width = <16>; height = <1>; split-row;")
    with Terminal(f"{BACKPACK} --size 16x1 --wired --addr 27 --no-save --no-video") as user:
        row = user.expect(r"should now show this: (\S+)\n")[1]
        assert panel.text() == [row[:8]], panel.text()
        user.answer("What do you see", "half-row")
        user.expect("should now show this")
        assert panel.shows(row), panel.text()
        user.answer("What do you see", "good")
        user.finish()
    assert pi.CONFIG.read_text() == STOCK


def test_a_backlight_that_stays_off_is_cured_by_another_board() -> None:
    panel = pi.backpack("backlight-active-low;")
    script(f"{BACKPACK} --addr 0x27 --seen nothing --save")
    assert panel.is_lit() and panel.value("state", "backlight") == "1"
    pi.reboot()
    assert soon(lambda: panel.value("state", "backlight") == "1")


def test_remove_takes_one_display_away_and_leaves_one_that_came_later() -> None:
    pi.attach("/i2c3", 'status = "okay";')
    script(f"{BACKPACK} --addr 0x27 --save")
    script(f"{BACKPACK} --addr 0x27 --i2c i2c3 --set label=rear --save")
    assert displays() == ["1-0027", "3-0027"]

    assert "--panel" in script("setup --remove", status=1)
    script("setup --remove --panel 1-0027")
    assert displays() == ["3-0027"]
    assert pi.saved() == [["ks0066-backpack", "i2c-path=i2c3", "label=rear"]], pi.saved()

    with Terminal("setup --remove") as user:
        user.answer("Make that change", "y")
        user.finish()
    assert displays() == [] and pi.loaded() == [] and not Panel("i2c3").is_lit()
    assert pi.CONFIG.read_text() == STOCK
