# SPDX-License-Identifier: GPL-2.0-only
"""The causes of status that the guests in tools/testing/command do not plant."""

import json
from unittest.mock import patch

from board import TREE, OnPi
from stnlcd_cli import module, problems

NODE = f"{TREE}/soc/spi@7e204000/display-controller@0"


class Causes(OnPi):
    def setUp(self) -> None:
        super().setUp()
        self.enterContext(patch.object(module, "installed_version", lambda: "1.2"))
        self.enterContext(patch.object(problems, "user", lambda: None))
        self.enterContext(patch("os.getuid", lambda: 0))
        self.put("sys/module/stnlcd/version", "1.2\n")

    def add_node(self) -> None:
        self.put(f"{NODE}/compatible", "samsung,s6a0093\0")
        self.put(f"{NODE}/reg", "\0\0\0\0")

    def add_device(self) -> None:
        self.add_node()
        device = self.put("sys/bus/spi/devices/spi0.0/uevent", "").parent
        (device / "of_node").symlink_to(self.root / NODE)

    def found(self, cause: str) -> str:
        status, output = self.command("status --json")
        listed = json.loads(output)["problems"]
        self.assertEqual((status, [each["cause"] for each in listed]), (1, [cause]))
        return str(listed[0]["message"])

    def test_no_display(self) -> None:
        self.config.write_text("[pi5]\ndtoverlay=ks0066-backpack\n")
        self.assertIn("sudo stnlcd setup", self.found("no-display"))

    def test_a_node_without_a_device(self) -> None:
        self.add_node()
        self.assertIn("controller is enabled", self.found("no-device"))

    def test_an_overlay_that_does_not_exist(self) -> None:
        self.config.write_text("dtoverlay=ks0066-spi\n")
        self.assertIn("ks0066-backpack", self.found("not-applied"))

    def test_an_overlay_whose_file_is_missing(self) -> None:
        self.config.write_text("dtoverlay=ks0066-backpack\n")
        self.assertIn("ks0066-backpack.dtbo is missing", self.found("not-applied"))

    def test_a_deferral_in_the_log_of_the_boot(self) -> None:
        self.add_device()
        self.put("dev/kmsg", "4,9,1,-;spi spi0.0: deferred probe pending: stnlcd: vdd-supply\n")
        self.assertIn("(stnlcd: vdd-supply)", self.found("probe-deferred"))

    def test_a_supplier_that_has_not_come(self) -> None:
        self.add_device()
        self.put("sys/bus/spi/devices/spi0.0/waiting_for_supplier", "1\n")
        self.found("probe-deferred")

    def test_a_loaded_module_from_before_versions(self) -> None:
        self.add_device()
        self.put("sys/bus/spi/devices/spi0.0/state", "on\n")
        (self.root / "sys/module/stnlcd/version").unlink()
        self.assertIn("before 1.2", self.found("old-module"))

    def test_a_user_who_has_joined_video_since_the_login(self) -> None:
        self.add_device()
        self.put("sys/bus/spi/devices/spi0.0/state", "on\n")
        with patch("os.getuid", lambda: 1000), patch.object(problems, "video_group", lambda: 4444):
            self.assertIn("Log in again", self.found("not-in-video"))
            with patch("os.getgroups", lambda: [4444]):
                self.assertEqual(self.command("status")[0], 0)
