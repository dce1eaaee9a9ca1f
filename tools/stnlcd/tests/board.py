# SPDX-License-Identifier: GPL-2.0-only
"""A directory that stands in for a Pi's root, for the tests that need no kernel."""

import io
import tempfile
import unittest
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from unittest.mock import patch

from stnlcd_cli import dialogue, main, system

TOP = Path(__file__).resolve().parents[3]
TREE = "sys/firmware/devicetree/base"


class OnPi(unittest.TestCase):
    """The board is a Pi 4 without a terminal, on which no program can be run."""

    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(patch.object(system, "root", self.root))
        self.enterContext(patch.object(system, "find_program", lambda name: None))
        self.enterContext(patch.object(dialogue, "has_terminal", lambda: False))
        self.put(f"{TREE}/compatible", "raspberrypi,4-model-b\0brcm,bcm2711\0")
        self.put(f"{TREE}/model", "Raspberry Pi 4 Model B Rev 1.4\0")
        for alias, path in ("i2c1", "/soc/i2c@7e804000"), ("spi0", "/soc/spi@7e204000"):
            self.put(f"{TREE}/aliases/{alias}", f"{path}\0")
            self.put(f"{TREE}{path}/status", "disabled\0")
        self.put(f"{TREE}/__overrides__/audio", "")
        self.config = self.put("boot/firmware/config.txt", "")

    def put(self, name: str, text: str) -> Path:
        file = self.root / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text.encode("latin-1"))
        return file

    def command(self, line: str) -> tuple[int, str]:
        """Run the command, and return its status and all that it prints."""
        output = io.StringIO()
        with redirect_stdout(output), redirect_stderr(output), patch("signal.signal"):
            status = main.main(line.split())
        return status, output.getvalue()
