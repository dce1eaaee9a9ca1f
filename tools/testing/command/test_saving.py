# SPDX-License-Identifier: GPL-2.0-only
"""What setup writes: the file on a boot partition that is really FAT, and the group video."""

import os
from pathlib import Path

import booted
from booted import AT_BOOT, BOOT, CONFIG
from machine import make_accounts, shell, video_members
from panel import Panel
from terminal import USER, Terminal, script

reset = booted.reset


def test_the_new_file_and_its_backup_are_on_the_card_when_it_ends() -> None:
    before = AT_BOOT.replace("\n", "\r\n").rstrip().encode()
    CONFIG.write_bytes(before)
    os.sync()
    script("setup --panel st7565r --contrast 25 --save")

    # A copy of the device has only what was synced, as the card has after a power cut.
    shell("dd if=/dev/ram0 of=/dev/ram1 bs=1M iflag=direct && mount -r -t vfat /dev/ram1 /mnt")
    try:
        files = {file.name: file.read_bytes() for file in Path("/mnt").glob("config*")}
    finally:
        shell("umount /mnt")
    after = before.replace(b":gmg12864\r\ndtparam=", b",gmg12864,").replace(b"st=20", b"st=25")
    assert files == {"config.txt": after, "config.txt.stnlcd-backup": before}, files


def test_on_a_read_only_partition_it_prints_the_lines_and_does_not_remount() -> None:
    shell(f"mount -o remount,ro {BOOT}")
    with Terminal("setup --panel st7565r --contrast 26 --seen good") as user:
        user.expect("dtoverlay=st7565r-spi,gmg12864,contrast=26.*read-only")
        user.finish()
    assert Panel("serial").register("volume") == 26
    assert "read-only" in script("setup --panel st7565r --remove", status=1)
    assert os.statvfs(BOOT).f_flag & os.ST_RDONLY and CONFIG.read_text() == AT_BOOT


def test_a_full_partition_keeps_the_file_the_contrast_and_the_group() -> None:
    make_accounts(in_video=False)
    contrast = Path("/sys/bus/spi/devices/spi0.0/contrast")
    before = contrast.read_text()
    shell(f"! dd if=/dev/zero of={CONFIG}.filler")
    assert "No space" in script("setup --panel st7565r --contrast 3 --save --video", status=1)
    assert sorted(os.listdir(BOOT)) == ["config.txt", "config.txt.filler", "overlays"]
    assert CONFIG.read_text() == AT_BOOT and contrast.read_text() == before
    assert video_members() == ""


def test_the_user_joins_video_after_a_yes() -> None:
    make_accounts(in_video=False)
    with Terminal("setup --panel 1-0027 --seen good") as user:
        user.answer(f"needs no change.*Add {USER} to the group video", "")
        assert "next login" in user.finish()
    assert video_members() == USER and CONFIG.read_text() == AT_BOOT
