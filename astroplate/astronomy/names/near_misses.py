"""The names that an unknown one is close to. A wild guess is worse than none."""

import re
from collections.abc import Iterator
from functools import cache

from .deep_sky import KIND_WORDS, numbered_object
from .designations import Known, constellation_words, designated_star, is_designation
from .english import english_names, without_article
from .other_languages import Translation, loose_key, whole_glossary
from .spelling import plain

# The fewest letters in which one slip, and two, still leave a name recognisable.
_FOR_ONE_SLIP, _FOR_TWO_SLIPS = 4, 8
# Cirius is Sirius, but Ring is not Ping.
_FOR_ANOTHER_START = 6
_OFTEN_MISSPELT = ("ngc", "messier", "caldwell", "melotte", "collinder", "sharpless")
# Each of these characters is a word, so another one is no slip.
_HAN = "[\u4e00-\u9fff]"


def misspelt(text: str) -> list[Translation]:
    """The nearest first, and English before other languages."""
    key = loose_key(without_article(text))
    if len(key) < _FOR_ONE_SLIP - 1 or re.search(_HAN, key):
        return []
    letters, near = _letters(key), list[tuple[int, bool, Translation]]()
    for length in range(len(key) - 2, len(key) + 3):
        for other, its_letters, name in _by_length().get(length, ()):
            # Each slip brings at most one letter in and takes one out. This rules out nearly all.
            if (letters ^ its_letters).bit_count() <= 4:
                count = slips(key, other, 2)
                if count <= 2 and count <= _slips_allowed(key, other, name.said):
                    near.append((count, name.said != name.english, name))
    return [name for count, _, name in sorted(near) if count == min(near)[0]]


def holding(text: str) -> list[Translation]:
    """English names of which it is whole words, or the first half."""
    part = plain(without_article(text))
    if len(part) < _FOR_ONE_SLIP:
        return []
    return [
        Translation(name, name)
        for words, name in _plain_names().items()
        if part in words
        and (
            f" {part} " in f" {words} " or (words.startswith(part) and 2 * len(part) >= len(words))
        )
    ]


def respelt_number(text: str) -> Known | None:
    """With a slip in the name of its catalogue or its constellation: NCG 253, alpha Centuri."""
    if match := re.fullmatch(r"([^\W\d]+)\W*(\d+)", text.strip().lower()):
        near = (word for word in _OFTEN_MISSPELT if slips(match[1], word, 1) <= 1)
        return numbered_object(next(near, "") + match[2])
    mark, _, last = text.strip().rpartition(" ")
    if len(last) <= _FOR_ONE_SLIP or not is_designation(f"{mark} Ori"):
        return None
    near = (word for word in constellation_words() if slips(last.lower(), word, 1) <= 1)
    return designated_star(f"{mark} {next(near, '')}")


def slips(typed: str, meant: str, most: int) -> int:
    """How many letters are wrong, missing, extra or swapped. Any count over `most` is one more."""
    while typed and typed[:1] == meant[:1]:
        typed, meant = typed[1:], meant[1:]
    if typed == meant:
        return 0
    if not most:
        return 1
    rests = [(typed[1:], meant[1:]), (typed[1:], meant), (typed, meant[1:])]
    if typed[:2] == meant[1::-1]:
        rests.append((typed[2:], meant[2:]))
    return 1 + min(slips(*rest, most - 1) for rest in rests)


def _slips_allowed(typed: str, key: str, name: str) -> int:
    """That two names both end in "Nebula" does not make them alike."""
    kind = re.search(KIND_WORDS, name)
    length = max(len(typed), len(key)) - (len(kind[1]) if kind else 0)
    if length >= _FOR_TWO_SLIPS:
        return 2
    return int(len(key) >= _FOR_ONE_SLIP and (typed[0] == key[0] or length >= _FOR_ANOTHER_START))


def _letters(key: str) -> int:
    """A bit for each."""
    return sum({1 << ord(letter) % 64 for letter in key})


def _names() -> Iterator[tuple[str, Translation]]:
    for known in english_names():
        yield loose_key(known.written), Translation(known.written, known.written)
    for key, names in whole_glossary().by_key.items():
        yield from ((key, name) for name in names)


@cache
def _by_length() -> dict[int, list[tuple[str, int, Translation]]]:
    table: dict[int, list[tuple[str, int, Translation]]] = {}
    for key, name in dict.fromkeys(_names()):
        table.setdefault(len(key), []).append((key, _letters(key), name))
    return table


@cache
def _plain_names() -> dict[str, str]:
    return {plain(known.written): known.written for known in english_names()}
