# SPDX-License-Identifier: GPL-2.0-only
"""Usage: boot_tree.py CONFIG.txt FRAGMENT.dts...

Print the tree that a Pi's firmware makes of the fragments and config.txt, as a fragment.
"""

import sys
import tempfile
from pathlib import Path

from common import VM, run
from config_txt import requests
from firmware import Node, apply


def main() -> None:
    config, *fragments = sys.argv[1:]
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        run(VM / "dtb", work / "board.dtb", Node("").save(work / "empty.dtb"), *fragments)
        tree = Node.load(work / "board.dtb")
    for words in requests(Path(config).read_text()):
        apply(tree, ",".join(words))
    tree.children.remove(tree.at("__symbols__"))
    print(tree.source())


if __name__ == "__main__":
    main()
