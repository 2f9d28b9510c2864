"""From a name in another language or an old tradition to the English one."""

import json
import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from ...language import FOLDER, LANGUAGES
from ...language.script import AS_HIRAGANA
from ...language.words import Words
from .designations import name_key

# Read as data, so that a tradition stays one file.
_TRADITIONS = FOLDER.parent / "instruments" / "traditions"
_CONTEXTS = ("constellation", "asterism", "star", "deep-sky", "other-names")
# polib would take ten times as long over these files, which are mostly phrases.
_STRINGS = r'((?:".*"\n)+)'
_PO_NAME = rf'msgctxt "({"|".join(_CONTEXTS)}|body\.\w+)"\nmsgid {_STRINGS}msgstr {_STRINGS}'
_ALIKE = str.maketrans("یکۀةى", "يكههي") | AS_HIRAGANA


class Translation(NamedTuple):
    said: str
    english: str


class Glossary:
    def __init__(self, translations: Iterable[Translation]) -> None:
        self.by_key: dict[str, list[Translation]] = {}
        for one in dict.fromkeys(translations):
            if key := loose_key(one.said):
                self.by_key.setdefault(key, []).append(one)

    def english(self, text: str) -> list[str]:
        """Exact spellings rule out the rest: but for its marks, Alcor's Japanese is Algol's."""
        alike = self.by_key.get(loose_key(text), [])
        exact = [one for one in alike if one.said == text.strip()]
        return [one.english for one in exact or alike]


def loose_key(name: str) -> str:
    """Keyboards differ in some letters, and Chinese and Japanese may leave off "constellation"."""
    return name_key(name.translate(_ALIKE)).removesuffix("座")


@lru_cache(32)
def glossary_of(words: Words) -> Glossary:
    """Of the language that was chosen, which may be a user's own, or of a tradition."""
    entries = [(*name, said) for name, said in words.names.items() if name[0] in _CONTEXTS]
    entries += [("body", key.title(), said) for key, said in words.group("body").items()]
    return Glossary(_translations(entries))


@cache
def whole_glossary() -> Glossary:
    """Of all that are bundled."""
    return Glossary(_translations([*_in_languages(), *_in_traditions()]))


def _translations(entries: Iterable[tuple[str, str, str]]) -> Iterator[Translation]:
    for context, english, said in entries:
        for name in said.split(";") if context == "other-names" else [said]:
            yield Translation(name.strip(), english)


def _in_languages() -> Iterator[tuple[str, str, str]]:
    for code in list(LANGUAGES)[1:]:
        text = (FOLDER / f"{code}.po").read_text("utf-8") + "\n"
        for context, english, said in re.findall(_PO_NAME, text):
            yield context, _unquoted(english), _unquoted(said)


def _unquoted(strings: str) -> str:
    joined = strings.replace('"\n"', "")
    return str(json.loads(joined)) if "\\" in joined else joined[1:-2]


def _in_traditions() -> Iterator[tuple[str, str, str]]:
    for file in sorted(_TRADITIONS.glob("*.toml")):
        held = tomllib.loads(file.read_text("utf-8"))
        for group in held.get("stars", ()):
            yield from (("star", star, said) for star, said in group["names"].items())
        for star, names in held.get("other_names", {}).items():
            yield from (("star", star, said) for said in names)
