# SPDX-License-Identifier: GPL-2.0-only
"""setup with a display that a handwritten line of config.txt has loaded at boot."""

from pathlib import Path

import pi
from config_txt import STOCK
from machine import displays, shell
from panel import soon
from terminal import CTRL_C, ENTER, STOPPED, UP, Terminal, script

reset = pi.reset


def test_the_contrast_changes_now_and_a_cure_after_the_reboot() -> None:
    panel = pi.on_spi("st7565r", "seg-reversed;")
    pi.boot_with("# The clock\ndtoverlay=st7565r-spi:label=clock\ndtparam=contrast=20\ngpu_mem=16")
    with Terminal("setup --no-video") as user:
        user.answer("Which display do you mean", "clock")
        assert user.slider()[0] == 20
        user.press(UP + UP + ENTER)
        assert soon(lambda: panel.register("volume") == 22)
        user.answer("What do you see", "mirrored")
        user.answer("Make that change", "y")
        user.expect("Reboot")
        user.finish()
    assert pi.loaded() == [] and panel.is_lit()
    assert pi.CONFIG.read_text() == (
        f"{STOCK}[all]\n# The clock\n"
        "dtoverlay=st7565r-spi,label=clock,contrast=22,flip_horizontal\ngpu_mem=16\n")

    pi.reboot()
    assert soon(lambda: panel.register("volume") == 22)


def test_ctrl_c_puts_the_contrast_and_the_picture_back() -> None:
    panel = pi.on_spi("st7565r")
    pi.boot_with("dtoverlay=st7565r-spi,contrast=20")
    Path("/dev/fb0").write_bytes(b"\xff" * 16)
    assert soon(panel.is_lit)
    config, picture = pi.CONFIG.read_text(), panel.dots()
    with Terminal("setup --panel st7565r") as user:
        user.slider()
        user.press(UP)
        assert soon(lambda: panel.register("volume") == 21) and panel.dots() != picture
        user.press(CTRL_C)
        user.finish(STOPPED)
    assert soon(lambda: panel.register("volume") == 20 and panel.dots() == picture)
    assert pi.CONFIG.read_text() == config


def test_ctrl_c_puts_the_text_back() -> None:
    panel = pi.backpack()
    pi.boot_with("dtoverlay=ks0066-backpack")
    shell(r"printf '\fDoor shut\n  all night' >/dev/lcd")
    with Terminal("setup --panel ks0066") as user:
        user.expect(r"What do you see.*\[1\]")
        assert panel.text()[0].startswith("<1ABC"), panel.text()
        user.press(CTRL_C)
        user.finish(STOPPED)
    assert panel.shows("Door shut", "  all night"), panel.text()


def test_a_new_size_leaves_one_line_where_there_were_two() -> None:
    panel = pi.backpack("width = <20>; height = <4>;")
    pi.boot_with("dtoverlay=ks0066-backpack")
    pi.CONFIG.write_text(f"{pi.CONFIG.read_text()}[pi4]\ndtoverlay=ks0066-backpack,addr=0x27\n")
    output = script("setup --display ks0066 --bus backpack --addr 0x27 --size 20x4 --save")
    assert "Reboot" in output and pi.loaded() == []
    assert pi.CONFIG.read_text().count("ks0066") == 1, pi.CONFIG.read_text()
    pi.reboot()
    shell(r"printf '\033[Lx16y3;last' >/dev/lcd")
    assert panel.shows("", "", "", "last".rjust(20)), panel.text()


def test_a_line_with_the_wrong_address_is_mended_by_the_search() -> None:
    panel = pi.backpack("expander-address = <0x3f>;")
    pi.boot_with("dtoverlay=ks0066-backpack")
    with Terminal("setup --no-video") as user:
        user.answer("Which display do you mean", "")
        assert user.expect("look for the backpack's address|Make that|needs no")[0][:4] == "look"
        user.answer("", "")
        user.answer("Is 0x3f the display", "y")
        user.answer("What do you see", "good")
        user.answer("Make that change", "y")
        user.finish()
    assert panel.is_lit()
    assert pi.saved() == [["ks0066-backpack", "addr=0x3f"]], pi.saved()


def test_remove_takes_the_line_and_says_that_the_display_stays() -> None:
    pi.boot_with("dtoverlay=ks0066-backpack")
    assert "stays until" in script("setup --remove")
    assert displays() == ["1-0027"] and pi.saved() == []
