"""Every relative link, picture and anchor in the Markdown pages leads somewhere."""

import re
import unittest
import urllib.parse

from program import ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
TARGET = re.compile(r'\]\(([^)\s]+)[^)]*\)|\b(?:src|href)="([^"]+)"|^\[[^]]+\]: +(\S+)', re.MULTILINE)


def prose_of(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def targets_in(prose):
    return ["".join(groups) for groups in TARGET.findall(re.sub(r"`[^`\n]*`", "", prose))]


def anchors_in(prose):
    """As GitHub names headings. It numbers those that repeat."""
    anchors = set(re.findall(r'<a (?:id|name)="([^"]+)"', prose))
    for heading in re.findall(r"^#+ +(.*)", prose, re.MULTILINE):
        words = re.sub(r"\]\([^)]*\)", "", heading).strip().lower()
        anchor = first = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        repeats = 0
        while anchor in anchors:
            repeats += 1
            anchor = f"{first}-{repeats}"
        anchors.add(anchor)
    return anchors


def resolves(page, target):
    link = urllib.parse.urlsplit(target)
    if link.scheme:
        return True
    path = page.parent / urllib.parse.unquote(link.path) if link.path else page
    if not link.fragment:
        return path.exists()
    return path.is_file() and urllib.parse.unquote(link.fragment) in anchors_in(prose_of(path))


class LinksTest(unittest.TestCase):
    maxDiff = None

    def test_every_link_resolves(self):
        self.assertEqual([f"{page.relative_to(ROOT)}: {target}" for page in PAGES
                          for target in targets_in(prose_of(page)) if not resolves(page, target)], [])

    def test_broken_links_are_noticed(self):
        prose = '[`a`](gone.md) ![b](gone.png) <img src="gone.svg"> [c](#gone) [d](docs/task.md#gone)\n[e]: gone.txt'
        self.assertEqual([resolves(ROOT / "README.md", target) for target in targets_in(prose)], [False] * 6)
