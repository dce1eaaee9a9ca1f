# SPDX-License-Identifier: GPL-2.0-only
"""Editing config.txt changes one display's lines, and no other byte."""

import errno
import os
from pathlib import Path
from unittest.mock import patch

from board import OnPi
from stnlcd_cli import config_edit, config_txt
from stnlcd_cli.config_txt import Config
from stnlcd_cli.overlay import Overlay, parse

BLOCK = "[all]\n# Added by stnlcd setup\ndtoverlay={}\ndtoverlay=\n"
BACKPACK = "ks0066-backpack"


def overlay_of(line: str) -> Overlay:
    name, *arguments = line.split(",")
    return parse(name, arguments)


class Editing(OnPi):
    def edit(self, before: str | None, line: str, remove: bool = False) -> str:
        if before is not None:
            self.put("boot/firmware/config.txt", before)
        overlay = overlay_of(line)
        edit = config_edit.plan(Config(self.config), {overlay.place()}, None if remove else overlay)
        config_edit.write(edit.result())
        return self.config.read_bytes().decode("latin-1")

    def test_a_new_display_gets_a_block_at_the_end(self) -> None:
        self.assertEqual(self.edit("[pi5]\narm_boost=1\n", BACKPACK),
                         "[pi5]\narm_boost=1\n" + BLOCK.format(BACKPACK))

    def test_line_ends_follow_the_file(self) -> None:
        self.assertEqual(self.edit("a=1\r\nb=2", BACKPACK),
                         "a=1\r\nb=2\r\n" + BLOCK.format(BACKPACK).replace("\n", "\r\n")[:-2])

    def test_removing_the_block_restores_every_byte(self) -> None:
        for before in ("", "\n", "a=1", "a=1\r\n", "a=1\r\nb=2\n", "# caf\xe9 \x85\n\n\n",
                       "\xef\xbb\xbf# BOM\r\n", "dtoverlay=vc4-kms-v3d\n[cm4]\notg_mode=1\n[all]\n",
                       "a=1 \t\n  [all]  \ndtparam=audio=on", "dtoverlay=\n"):
            with self.subTest(before):
                self.assertTrue(self.edit(before, BACKPACK).startswith(before))
                self.assertEqual(self.edit(None, BACKPACK, remove=True), before)

    def test_a_long_line_is_continued(self) -> None:
        line = ("s6b0756-spi,rotation=180,contrast=40,display_height=48,pin_bl=18,"
                "label=the-status-display,refresh_ms=5000,flip_horizontal,standby_height=16")
        text = self.edit("", line)
        self.assertLessEqual(max(map(len, text.splitlines())), 98)
        self.assertEqual([str(entry.overlay) for entry in Config(self.config).entries], [line])

    def test_a_line_of_98_characters_stays_whole(self) -> None:
        line = f"{BACKPACK},label=".ljust(98 - len("dtoverlay="), "x")
        self.assertEqual(self.edit("", line), BLOCK.format(line))
        self.assertIn("\ndtparam=label=", self.edit("", f"{line}x"))

    def test_a_handwritten_line_is_rewritten_in_its_place(self) -> None:
        self.assertEqual(
            self.edit("[pi4]\r\ndtoverlay=s6a0093-spi:contrast=3\r\n# mine\r\n"
                      "dtparam=label=x,audio=on\r\ndtparam=bias=1/4\r\ndtparam=spi=on\r\n[all]",
                      "s6a0093-spi,contrast=9,label=x"),
            "[pi4]\r\ndtoverlay=s6a0093-spi,contrast=9,label=x\r\n# mine\r\n"
            "dtparam=audio=on\r\ndtparam=spi=on\r\n[all]")

    def test_a_line_that_is_right_is_left_alone(self) -> None:
        before = "dtoverlay=s6a0093-spi:contrast=3\ndtparam=label=x\n"
        self.assertEqual(self.edit(before, "s6a0093-spi,contrast=3,label=x"), before)
        self.assertFalse(config_edit.backup_of(self.config).exists())

    def test_a_word_that_the_overlay_lacks_is_kept(self) -> None:
        self.assertEqual(self.edit("dtoverlay=s6a0093-spi,audio=on\n", "s6a0093-spi,contrast=9"),
                         "dtoverlay=s6a0093-spi,contrast=9\ndtparam=audio=on\n")

    def test_another_display_and_its_parameters_stay(self) -> None:
        others = (f"dtoverlay={BACKPACK},addr=0x3f\ndtparam=label=b\n#dtoverlay={BACKPACK}\n"
                  f"dtoverlay=s6a0093-spi\ndtparam=label=c\n[none]\ndtoverlay={BACKPACK}\n")
        self.assertEqual(self.edit(f"dtoverlay={BACKPACK}\n{others}", f"{BACKPACK},label=a"),
                         f"dtoverlay={BACKPACK},label=a\n{others}")

    def test_one_line_is_left_of_several_for_a_display(self) -> None:
        self.assertEqual(
            self.edit(f"dtoverlay={BACKPACK},addr=39\ndevice_tree_overlay=ks0066-i2c\n"
                      f"dtoverlay={BACKPACK},i2c-path=/soc/i2c@7e804000\n", f"{BACKPACK},retain"),
            f"dtoverlay={BACKPACK},retain\n")

    def test_another_chip_on_the_same_wires_is_replaced(self) -> None:
        self.assertEqual(self.edit("dtoverlay=s6a0090-spi,spi0-0\n", "s6a0093-spi"),
                         "dtoverlay=s6a0093-spi\n")

    def test_a_line_for_another_model_moves_to_all(self) -> None:
        self.assertEqual(self.edit(f"[pi5]\ndtoverlay={BACKPACK}\ndtparam=retain\n", BACKPACK),
                         "[pi5]\n" + BLOCK.format(BACKPACK))

    def test_a_parameter_in_a_section_that_is_skipped_stays(self) -> None:
        rest = "[pi5]\ndtparam=contrast=1\n[all]\n[gpio4=1]\ndtparam=contrast=2\n"
        self.assertEqual(self.edit(f"dtoverlay=s6a0093-spi\n{rest}", "s6a0093-spi,contrast=9"),
                         f"dtoverlay=s6a0093-spi,contrast=9\n{rest}")

    def test_a_line_in_an_included_file_is_rewritten_there(self) -> None:
        included = self.put("boot/firmware/lcd.txt", f"dtoverlay={BACKPACK}\ninclude config.txt")
        before = "include lcd.txt\ninclude absent.txt\n"
        self.assertEqual(self.edit(before, f"{BACKPACK},retain"), before)
        self.assertEqual(included.read_text(), f"dtoverlay={BACKPACK},retain\ninclude config.txt")

    def test_removal_keeps_later_parameters_from_an_earlier_overlay(self) -> None:
        self.assertEqual(self.edit(f"dtoverlay=vc4\ndtoverlay={BACKPACK}\ndtparam=audio=on\n",
                                   BACKPACK, remove=True),
                         "dtoverlay=vc4\ndtoverlay=\ndtparam=audio=on\n")

    def test_removal_never_leaves_the_line_that_stops_a_hat(self) -> None:
        self.assertEqual(self.edit(BLOCK.format(BACKPACK) + "dtparam=audio=on\n", BACKPACK,
                                   remove=True), "[all]\ndtparam=audio=on\n")

    def test_either_of_two_blocks_can_be_removed(self) -> None:
        lines = BACKPACK, "s6a0093-spi"
        for gone, kept in lines, lines[::-1]:
            self.assertEqual(self.edit("[pi5]\n" + "".join(map(BLOCK.format, lines)), gone,
                                       remove=True), "[pi5]\n" + BLOCK.format(kept))

    def test_both_files_are_synced_before_the_rename_and_the_directory_after(self) -> None:
        steps, replace = [], os.replace

        def rename(old: Path, new: Path) -> None:
            steps.append(f"rename to {new.name}")
            replace(old, new)

        def sync(descriptor: int) -> None:
            steps.append(f"sync {Path(f'/proc/self/fd/{descriptor}').resolve().name}")

        with patch("os.fsync", sync), patch("os.replace", rename):
            self.edit("a=1\n", BACKPACK)
        self.assertEqual(steps, [
            "sync config.txt.stnlcd-backup.stnlcd-new", "rename to config.txt.stnlcd-backup",
            "sync config.txt.stnlcd-backup", "sync firmware", "sync config.txt.stnlcd-new",
            "rename to config.txt", "sync config.txt", "sync firmware"])
        self.assertEqual(config_edit.backup_of(self.config).read_text(), "a=1\n")

    def test_an_error_at_any_sync_leaves_the_file_as_it_was(self) -> None:
        for good in range(6):
            outcomes = [None] * good + [OSError(errno.ENOSPC, "full"), None, None, None]
            with self.subTest(good), patch("os.fsync", side_effect=outcomes):
                self.assertRaises(OSError, self.edit, "a=1\n", BACKPACK)
                self.assertEqual(self.config.read_text(), "a=1\n")
                self.assertEqual(list(self.config.parent.glob("*-new")), [])


class Reading(OnPi):
    def test_the_old_partition_is_used_only_without_the_new_one(self) -> None:
        old = self.put("boot/config.txt", "")
        self.assertEqual(config_txt.find(), self.config)
        self.config.unlink()
        self.assertEqual(config_txt.find(), old)

    def test_sections_apply_as_their_filters_combine(self) -> None:
        for headers, applies in (("[pi4]", True), ("[pi400]", False), ("[pi5]", False),
                                 ("[pi5]\n[pi4]", True), ("[pi5]\n[all]", True),
                                 ("[EDID=x]\n[pi4]", None), ("[EDID=x]\n[pi3]", False),
                                 ("[pi5]\n[pi6]", None)):
            self.put("boot/firmware/config.txt", f"{headers}\ndtoverlay={BACKPACK}\n")
            self.assertIs(Config(self.config).entries[0].head.applies, applies, headers)
