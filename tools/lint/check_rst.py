# SPDX-License-Identifier: GPL-2.0-only
"""Check reST files: no docutils warning, and no link to a file that is not there."""

import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes
from docutils.core import publish_doctree
from docutils.parsers.rst import Directive, directives, roles


class TocTree(Directive):
    """Sphinx's list of pages, as links."""

    has_content = True
    option_spec = {name: str for name in ("caption", "hidden", "maxdepth", "numbered")}

    def run(self) -> list[nodes.Node]:
        return [nodes.paragraph("", "", page_link(line)) for line in self.content if line]


def page_link(text: str) -> nodes.reference:
    """Return a link for Sphinx's "page" or "title <page>"."""
    page = re.sub(r".*<(.*)>", r"\1", text, flags=re.DOTALL)
    return nodes.reference("", text, refuri=page + ".rst")


def doc_role(_name: str, _raw: str, text: str, *_rest: Any) -> tuple[list[nodes.reference],
                                                                     list[nodes.reference]]:
    """Sphinx's link to another page."""
    return [page_link(text)], []


def faults(path: Path) -> Iterator[str]:
    """Yield a message for each fault in a file."""
    warnings = io.StringIO()
    settings = {"warning_stream": warnings, "halt_level": 5, "syntax_highlight": "none"}
    tree = publish_doctree(path.read_text(encoding="utf-8"), str(path),
                           settings_overrides=settings)
    yield from warnings.getvalue().splitlines()
    for node in tree.findall(nodes.Element):
        target = (node.get("refuri") or node.get("uri") or "").partition("#")[0]
        if target and ":" not in target and not (path.parent / target).exists():
            yield f"{path}: link to {target}, which does not exist"


def main() -> int:
    """Check each file named."""
    directives.register_directive("toctree", TocTree)
    roles.register_local_role("doc", doc_role)
    found = [fault for name in sys.argv[1:] for fault in faults(Path(name))]
    for fault in found:
        print(fault)
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
