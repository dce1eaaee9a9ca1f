# SPDX-License-Identifier: GPL-2.0-only
"""A setup that is stopped leaves the Pi as it was."""

import pi
from machine import shell, video_members
from panel import soon
from terminal import CTRL_C, CTRL_D, ENTER, STOPPED, UP, Terminal, script

reset = pi.reset

BACKPACK = "setup --display ks0066 --bus backpack --size 16x2 --wired"
ST7565R = "setup --display gmg12864 --bus spi --wired"


def stop(user: Terminal, key: str = CTRL_C) -> None:
    user.press(key)
    user.finish(STOPPED)


def test_ctrl_c_in_the_middle_of_the_search() -> None:
    with Terminal(BACKPACK) as user:
        user.answer("look for the backpack's address", "y")
        assert soon(pi.backpack().folder.exists, step_s=0.001)
        stop(user)
    pi.assert_untouched()


def test_ctrl_c_while_the_overlay_loads() -> None:
    panel = pi.on_spi("st7565r")
    with Terminal(ST7565R) as user:
        user.expect("Warning")
        assert soon(lambda: panel.counter("gpio_writes"), step_s=0.001)
        stop(user)
    pi.assert_untouched()


def test_ctrl_c_at_the_contrast_after_a_cure() -> None:
    panel = pi.on_spi("st7565r")
    with Terminal(f"{ST7565R} --seen mirrored") as user:
        user.slider()
        user.press(ENTER)
        user.expect("Trying")
        user.slider()
        assert panel.is_lit()
        stop(user)
    assert not panel.is_lit()
    pi.assert_untouched()


def test_ctrl_c_at_the_last_question_after_a_yes_to_saving() -> None:
    with Terminal(f"{BACKPACK} --addr 0x27 --seen good") as user:
        user.answer("Make that change", "y")
        user.expect(r"group video.*\[Y/n\]")
        stop(user)
    assert video_members() == ""
    pi.assert_untouched()


def test_ctrl_d_leaves_an_overlay_of_the_users_own_loaded() -> None:
    pi.on_spi("st7565r")
    shell("dtparam spi=on")
    with Terminal(f"{BACKPACK} --addr 0x27") as user:
        user.expect(r"What do you see.*\[1\]: ")
        stop(user, CTRL_D)
    assert pi.loaded() == ["dtparam spi=on"]


def test_a_connection_that_is_lost() -> None:
    pi.on_spi("st7565r")
    with Terminal(ST7565R) as user:
        user.slider()
        user.hang_up()
    pi.assert_untouched()


def test_ctrl_c_in_a_second_run_brings_back_what_the_first_one_left() -> None:
    panel = pi.on_spi("st7565r", "com-reversed;")
    script(f"{ST7565R} --contrast 9 --save")
    config = pi.CONFIG.read_text()
    with Terminal("setup") as user:
        user.answer("Which display do you mean", "")
        assert user.slider()[0] == 9
        user.press(UP + ENTER)
        user.answer("What do you see", "upside-down")
        user.slider()
        stop(user)
    assert pi.CONFIG.read_text() == config
    assert len(pi.loaded()) == 1 and "rotation" not in pi.loaded()[0]
    assert soon(lambda: panel.register("volume") == 9), panel.register("volume")
