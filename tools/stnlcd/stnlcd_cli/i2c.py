# SPDX-License-Identifier: GPL-2.0-only
"""The machine's I2C adapters, and the search for a backpack's address."""

import ctypes
import errno
import fcntl
import os
from pathlib import Path

from . import system
from .system import Failure
from .undo import Undo

# A PCF8574 has an address in the first range, and a PCF8574A in the second.
ADDRESSES = *range(0x20, 0x28), *range(0x38, 0x40)

# These are from the kernel's linux/i2c-dev.h and linux/i2c.h.
I2C_SLAVE, I2C_SMBUS = 0x0703, 0x0720
I2C_SMBUS_READ, I2C_SMBUS_BYTE = 1, 1
DATA_SIZE = 34


class Request(ctypes.Structure):
    _fields_ = [("read_write", ctypes.c_uint8), ("command", ctypes.c_uint8),
                ("size", ctypes.c_uint32), ("data", ctypes.c_void_p)]


def adapter(bus: str) -> Path:
    return system.path(f"/sys/bus/i2c/devices/i2c-{bus}")


def adapters() -> dict[str, str]:
    """Return the name of each adapter, by its number."""
    numbers = [path.name[4:] for path in system.path("/sys/bus/i2c/devices").glob("i2c-*")]
    return {bus: system.read(adapter(bus) / "name") or ""
            for bus in sorted(filter(str.isdigit, numbers), key=int)}


def answers(descriptor: int, address: int) -> bool:
    """Read one byte from an address. Nothing is written, not even a register's number."""
    try:
        fcntl.ioctl(descriptor, I2C_SLAVE, address)
    except OSError as error:
        # A driver has this address, so it is left alone.
        if error.errno == errno.EBUSY:
            return False
        raise
    data = ctypes.create_string_buffer(DATA_SIZE)
    try:
        fcntl.ioctl(descriptor, I2C_SMBUS,
                    Request(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, ctypes.addressof(data)))
    except OSError as error:
        if error.errno == errno.EOPNOTSUPP:
            raise Failure("This I2C adapter cannot read single bytes.") from error
        return False
    return True


def search(bus: str) -> list[int]:
    """Return the addresses on this bus at which a backpack may be."""
    node = system.path(f"/dev/i2c-{bus}")
    with Undo() as undo:
        if not node.exists():
            with system.uninterrupted():
                system.run("modprobe", "i2c-dev")
                undo.add(lambda: system.run("modprobe", "-r", "i2c-dev"))
        # While the node is open, removing the overlay that has enabled the bus would block.
        descriptor = os.open(node, os.O_RDWR)
        undo.add(lambda: os.close(descriptor))
        return [address for address in ADDRESSES if answers(descriptor, address)]
