"""Both homes of translations: each key is there once, in both languages, and is used."""

import collections
import re
import unittest

import yaml

from program import ROOT

TRANSLATIONS = ROOT / "judge" / "formats" / "translations.yaml"
WORDING = ROOT / "judge" / "blower" / "rules" / "wording.hpp"
SOURCES = {path: path.read_text() for folder in ("judge", "reference_solver", "generators")
           for path in (ROOT / folder).rglob("*") if path.is_file() and path != TRANSLATIONS}


def found(pattern):
    return {match for text in SOURCES.values() for match in re.findall(pattern, text)}


class TranslationsTest(unittest.TestCase):
    def setUp(self):
        # A loaded map would hide a repeated key.
        self.entries = [(key.value, [text.value for text in texts.value])
                        for key, texts in yaml.compose(TRANSLATIONS.read_text()).value]
        self.keys = collections.Counter(key for key, _ in self.entries)
        self.used = found(r"\bText::(\w+)") | found(r"\{\{+t_(\w+)")

    def test_no_key_is_repeated(self):
        self.assertEqual([key for key, count in self.keys.items() if count > 1], [])

    def test_no_key_is_missing(self):
        self.assertEqual(self.used - set(self.keys), set())

    def test_no_key_is_unused(self):
        self.assertEqual(set(self.keys) - self.used, set())
        self.assertEqual(set(re.findall(r"constexpr Phrase (\w+)", SOURCES[WORDING])),
                         found(r"\bwording::(\w+)"))

    def test_both_languages_have_a_text_with_the_same_blanks(self):
        for key, texts in self.entries:
            self.assertEqual([bool(text) for text in texts], [True, True], key)
            self.assertEqual(*(set(re.findall(r"\{\w*\}?", text)) for text in texts), key)

    def test_only_the_portable_layers_have_texts_of_their_own(self):
        homes = {path.stem for path, text in SOURCES.items() if re.search(r"\bPhrase\b[^;()]*\{\s*\"", text)}
        self.assertEqual(homes, {"archive_fault", "language", "size_text", "verdict_name", "verdict", "wording"})
        self.assertEqual([path for path in SOURCES if path.suffix == ".yaml"], [])
