# SPDX-License-Identifier: GPL-2.0-only
"""Check the manual's markup, and every link or path that leads into it.

The pages are read on a forge or as text, so they may use only what plain docutils
knows. Run this in the top directory, where the paths in comments start.
"""

import io
import re
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

from docutils import nodes
from docutils.core import publish_doctree

SPHINX_LINK = re.compile(r'Unknown (?:interpreted text role|directive type) "(doc|ref|toctree)"')
# After a slash, the directory is that of another tree, such as the kernel's.
# After "](", the path is a Markdown link, and is checked as one.
MANUAL_PATH = re.compile(r"(?<![\w/])(?<!\]\()Documentation/[\w/.,-]*\w")
MARKDOWN_FENCE = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)
MARKDOWN_HEADING = re.compile(r"^#+ +(.*?) *$", re.MULTILINE)
MARKDOWN_LINK = re.compile(r"(?:\]\(|^\[[^]]+\]: *)<?([^\s)>]+)", re.MULTILINE)


def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def markdown_prose(path: Path) -> str:
    return MARKDOWN_FENCE.sub("", text_of(path))


@cache
def parse_rst(path: Path) -> tuple[nodes.document, list[str]]:
    """Return a page's tree, and the warnings that docutils gives for it."""
    warnings = io.StringIO()
    settings = {"warning_stream": warnings, "halt_level": 5, "syntax_highlight": "none"}
    tree = publish_doctree(text_of(path), str(path), settings_overrides=settings)
    return tree, warnings.getvalue().splitlines()


def headings_of(path: Path) -> list[str]:
    if path.suffix == ".rst":
        return [node.astext() for node in parse_rst(path)[0].findall(nodes.Element)
                if isinstance(node, (nodes.title, nodes.subtitle))]
    return MARKDOWN_HEADING.findall(markdown_prose(path)) if path.suffix == ".md" else []


def anchors_of(path: Path) -> Iterator[str]:
    """Yield the anchors that a forge gives to a page's headings.

    They differ from docutils' own: "The user's glyphs" is the-users-glyphs, and not
    the-user-s-glyphs. A heading that comes again gets a number.
    """
    seen: Counter[str] = Counter()
    for heading in headings_of(path):
        anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def links_of(path: Path) -> list[str]:
    if path.suffix == ".rst":
        return [link for node in parse_rst(path)[0].findall(nodes.Element)
                if (link := node.get("refuri") or node.get("uri"))]
    return MARKDOWN_LINK.findall(markdown_prose(path)) if path.suffix == ".md" else []


def markup_faults(path: Path) -> Iterator[str]:
    for warning in parse_rst(path)[1]:
        yield SPHINX_LINK.sub(r"\1 works only in Sphinx; write `title <page.rst>`__", warning)


def link_faults(path: Path) -> Iterator[str]:
    # A named link is in the tree twice, as a reference and as a target.
    for link in dict.fromkeys(links_of(path)):
        parts = urlsplit(link)
        if parts.scheme or parts.netloc:
            continue
        target = path.parent / unquote(parts.path) if parts.path else path
        if not target.exists():
            yield f"{path}: link to {parts.path}, which does not exist"
        elif parts.fragment and unquote(parts.fragment) not in anchors_of(target):
            yield f"{path}: link to {link}, but no heading there has that anchor"


def path_faults(path: Path) -> Iterator[str]:
    for number, line in enumerate(text_of(path).splitlines(), 1):
        for name in MANUAL_PATH.findall(line):
            if not Path(name).exists():
                yield f"{path}:{number}: names {name}, which does not exist"


def faults(path: Path) -> Iterator[str]:
    """Yield a message for each fault in a file of any kind."""
    if path.suffix == ".rst":
        yield from markup_faults(path)
    yield from link_faults(path)
    yield from path_faults(path)


def main() -> int:
    """Check each file named."""
    found = [fault for name in sys.argv[1:] for fault in faults(Path(name))]
    for fault in found:
        print(fault)
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
