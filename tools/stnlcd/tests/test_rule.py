# SPDX-License-Identifier: GPL-2.0-only
"""The udev rule finds a backpack's adapter again after its numbers have changed."""

import shutil

from board import OnPi
from stnlcd_cli import new_device

PCI = "pci0000:00/0000:00:14.0"
MUX = "platform/i2c_designware.{0}/i2c-{0}"

# Each adapter is a path and a name, in which the kernel fills in numbers that can change.
ADAPTERS = (
    (PCI + "/usb{0}/{0}-2/{0}-2.1/{0}-2.1:1.0/i2c-{1}", "i2c-tiny-usb at bus 00{0} device 0{1}"),
    (PCI + "/usb{0}/{0}-2/{0}-2.3/{0}-2.3:1.0/i2c-{1}", "i2c-tiny-usb at bus 00{0} device 0{1}"),
    (PCI + "/usb{0}/{0}-4/{0}-4:1.2/0003:04D8:00DD.000{0}/i2c-{1}", "usb-i2c bridge on hidraw{0}"),
    (PCI + "/i2c-{1}", "SMBus PIIX4 adapter port 0 at 0b00"),
    (PCI + "/i2c-{1}", "SMBus PIIX4 adapter port 2 at 0b00"),
    (MUX + "/i2c-{1}", "i2c-{0}-mux (chan_id 0)"),
    (MUX + "/i2c-{1}", "i2c-{0}-mux (chan_id 1)"),
    ("platform/odd/i2c-{1}", 'a "[name]" with * and $sign'),
)


class Rule(OnPi):
    def boot(self, first: int, adapters: tuple[tuple[str, str], ...] = ADAPTERS) -> list[str]:
        """Lay the adapters out in sysfs, and return their numbers."""
        shutil.rmtree(self.root / "sys")
        links = self.root / "sys/bus/i2c/devices"
        links.mkdir(parents=True)
        buses = [str(first * 10 + index) for index in range(len(adapters))]
        for bus, (path, name) in zip(buses, adapters):
            file = self.put(f"sys/devices/{path.format(first, bus)}/name",
                            f"{name.format(first, bus)}\n")
            (links / f"i2c-{bus}").symlink_to(file.parent)
        return buses

    def test_each_adapter_and_no_other_matches_under_new_numbers(self) -> None:
        patterns = [new_device.patterns(bus) for bus in self.boot(1)]
        buses = self.boot(3)
        self.assertEqual([new_device.matching(*each) for each in patterns],
                         [[bus] for bus in buses])
        self.assertNotRegex("".join(path + name for path, name in patterns), r'["$%\[|]')

    def test_a_rule_that_two_adapters_would_match_is_not_saved(self) -> None:
        for adapters, is_refused in (ADAPTERS[3:5], False), (ADAPTERS[3:4] * 2, True):
            overlay = new_device.backpack("ks0066", self.boot(1, adapters)[0], 0x27)
            saving = new_device.NewDevice().saving({overlay.place()}, overlay)
            self.assertEqual(bool(saving.obstacle), is_refused)
