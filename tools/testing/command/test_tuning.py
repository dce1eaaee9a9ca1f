# SPDX-License-Identifier: GPL-2.0-only
"""setup's contrast and cures, for a user who looks at the glass."""

import pi
from machine import shell
from panel import Panel, soon
from terminal import CTRL_C, DOWN, ENTER, LEFT, RIGHT, STOPPED, UP, Terminal, script

reset = pi.reset

S6A0093 = "setup --display s6a0093 --bus spi --size 16x2 --wired --no-video"
ST7565R = "setup --display st7565r --bus spi --size 128x64 --wired --no-video"


def s6a0093_contrast(panel: Panel) -> int:
    """This chip's drive voltage falls as its volume rises."""
    return 31 - panel.register("volume")


def slide(user: Terminal, keys: list[str]) -> int:
    user.press("".join(keys))
    return [user.slider() for _ in keys][-1][0]


def look(panel: Panel) -> str:
    """Say how the border, with the mark in its top left corner, appears on the glass."""
    dots = panel.dots()
    if any(row[0] != "#" or row[-1] != "#" for row in dots):
        return "shifted"
    y, x = next((y, row.index("#", 1)) for y, row in enumerate(dots[1:-1]) if "#" in row[1:-1])
    if y > len(dots) // 2:
        return "upside-down"
    return "good" if x < len(dots[0]) // 2 else "mirrored"


def report_what_is_seen(user: Terminal, panel: Panel) -> list[str]:
    seen: list[str] = []
    while "good" not in seen:
        assert len(seen) < 6, seen
        user.slider()
        seen.append(look(panel))
        user.press(ENTER)
        user.answer("What do you see", seen[-1])
    return seen


def test_the_arrow_keys_change_the_contrast_and_stop_at_its_limits() -> None:
    panel = pi.on_spi("s6a0093")
    with Terminal(f"{S6A0093} --save") as user:
        sketch = user.expect("should now show this:(.*)Change the contrast")[1].split()
        start, highest = user.slider()
        assert panel.text() == sketch and s6a0093_contrast(panel) == start
        for keys, wanted in (([UP, RIGHT], start + 2), ([UP] * highest, highest),
                             ([DOWN], highest - 1), ([LEFT] * (highest + 2), 0), ([UP] * 5, 5)):
            assert slide(user, keys) == wanted
            assert soon(lambda: s6a0093_contrast(panel) == wanted)
        user.press(ENTER)
        user.answer("What do you see", "good")
        user.finish()
    assert panel.is_lit() and s6a0093_contrast(panel) == 5
    pi.reboot()
    assert soon(lambda: s6a0093_contrast(panel) == 5)


def test_a_contrast_past_the_limit_is_refused() -> None:
    pi.on_spi("s6a0093")
    assert "from 0 to 31" in script(f"{S6A0093} --contrast 32 --save", status=1)
    pi.assert_untouched()


def test_a_picture_that_is_mirrored_upside_down_and_shifted_is_cured() -> None:
    panel = pi.on_spi("st7565r", "com-reversed; seg-offset = <4>;")
    with Terminal(f"{ST7565R} --save") as user:
        seen = report_what_is_seen(user, panel)
        user.finish()
    assert set(seen) == {"shifted", "upside-down", "mirrored", "good"}, seen
    assert panel.is_lit()
    pi.reboot()
    shell("echo border >/sys/bus/spi/devices/spi0.0/test_pattern")
    assert soon(lambda: look(panel) == "good"), look(panel)


def test_the_ratio_rises_only_after_a_yes() -> None:
    panel = pi.on_spi("st7565r")

    def see_nothing_until_asked() -> None:
        for _ in range(4):
            is_asked = user.expect(r"Contrast: \d+ of|(Raise the ratio)")[1]
            assert panel.register("ratio_x100") == ratio
            if is_asked:
                return
            user.press(ENTER)
            user.answer("What do you see", "nothing")
        raise AssertionError("a higher ratio is never offered")

    with Terminal(f"{ST7565R} --save") as user:
        user.expect("Change the contrast")
        ratio = panel.register("ratio_x100")
        see_nothing_until_asked()
        user.answer("", "")
        user.expect("No setting has cured that. Check the wires")
        see_nothing_until_asked()
        user.answer("", "y")
        user.slider()
        assert panel.register("ratio_x100") > ratio
        user.press(CTRL_C)
        user.finish(STOPPED)
    pi.assert_untouched()


def test_a_script_needs_an_option_to_raise_the_ratio() -> None:
    panel = pi.on_spi("st7565r")
    arguments = f"{ST7565R} --set ratio=4.5 --seen nothing --seen nothing --save"
    assert "--raise-ratio" in script(arguments, status=1)
    pi.assert_untouched()
    script(f"{arguments} --raise-ratio --contrast 30")
    assert "ratio=5.0" in pi.saved()[0] and panel.is_lit(), pi.saved()


def test_a_second_run_keeps_the_contrast_and_changes_nothing() -> None:
    panel = pi.on_spi("s6a0093")
    script(f"{S6A0093} --contrast 7 --save")
    config = pi.CONFIG.read_text()
    script(f"{S6A0093} --save")
    assert pi.CONFIG.read_text() == config, pi.CONFIG.read_text()
    assert len(pi.loaded()) == 1 and s6a0093_contrast(panel) == 7

    script(f"{S6A0093} --set label=front --save")
    assert [sorted(words) for words in pi.saved()] == [["contrast=7", "label=front", "s6a0093-spi"]]
    assert len(pi.loaded()) == 1 and s6a0093_contrast(panel) == 7


def test_a_parallel_display_lights_on_the_pins_that_are_printed() -> None:
    panel = pi.on_pins("ks0066")
    output = script("setup --display hd44780 --bus 6800 --no-save")
    rows = [" ".join(line.split()) for line in output.splitlines()]
    assert {"DB4 to pin 31 (GPIO 6)", "RS to pin 38 (GPIO 20)", "E to pin 40 (GPIO 21)"} < set(rows)
    assert panel.is_lit()
