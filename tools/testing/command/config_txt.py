# SPDX-License-Identifier: GPL-2.0-only
"""How a Pi 4's firmware reads config.txt. This shares no code with the command."""

LONGEST_LINE = 98

# The lines of a new Raspberry Pi OS that matter here. Its last section is another model's.
STOCK = """\
# Uncomment some or all of these to enable the optional hardware interfaces
#dtparam=i2c_arm=on
#dtparam=spi=on

arm_64bit=1

[cm4]
otg_mode=1
"""


def requests(config: str) -> list[list[str]]:
    """Each overlay that is loaded, as its name and parameters. The board's name is "dtparam"."""
    found = [["dtparam"]]
    applies = True
    for line in config.splitlines():
        line = line[:LONGEST_LINE].strip()
        key, _, value = line.partition("=")
        if line.startswith("["):
            applies = line in ("[all]", "[pi4]")
        elif applies and key == "dtoverlay":
            found.append(value.replace(":", ",", 1).split(",") if value else ["dtparam"])
        elif applies and key == "dtparam":
            found[-1] += value.split(",")
    return [words for words in found if words != ["dtparam"]]
