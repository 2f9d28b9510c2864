"""Stars by letter or number: "α Ori", "61 Cygni", "P Cyg", "RR Lyrae", "HD 48915"."""

import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..bundle import data_file, load_json
from .spelling import plain

_LETTER_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
    omicron pi rho sigma tau upsilon phi chi psi omega""".split()
# As they are, in full, by their first three letters, and as SIMBAD spells three of them.
_GREEK = {"alf": "α", "tet": "θ", "ksi": "ξ"} | {
    spelling: letter
    for name, letter in zip(_LETTER_NAMES, "αβγδεζηθικλμνξοπρστυφχψω", strict=True)
    for spelling in (letter, name, name[:3])
}
_RAISED = str.maketrans("123456789", "¹²³⁴⁵⁶⁷⁸⁹")
_COMPONENTS = ("A", "B", "C")
# A Flamsteed number, a letter and its raised number.
_MOST_MARKS = 3


class Known(NamedTuple):
    #: As in the SVG's data-id.
    id: str
    #: The proper spelling of what was typed.
    written: str


def name_key(name: str) -> str:
    """What all the spellings of a name have in common."""
    return plain(str(name)).replace(" ", "")


def numbered_star(key: str) -> Known | None:
    """By its HD, HR or HIP number. A bare number is a HIP number."""
    match = re.fullmatch(r"(hip|hipparcos|hd|hr|bsc?|)(\d{1,6})", key, re.ASCII)
    if not match:
        return None
    number = int(match[2])
    if match[1] in ("hip", "hipparcos", ""):
        return Known(f"HIP {number}", f"HIP {number}")
    catalogue = "hd" if match[1] == "hd" else "hr"
    numbers, hip, hr = _numbers()[catalogue]
    row = min(int(numbers.searchsorted(number)), len(numbers) - 1)
    if numbers[row] != number:
        return None
    star_id = f"HIP {hip[row]}" if hip[row] else f"HR {hr[row]}"
    return Known(star_id, f"{catalogue.upper()} {number}")


def designated_star(text: str) -> Known | None:
    """By a letter or number and its constellation. Of a pair, the brighter, unless B follows."""
    words = _words(text)
    component = words.pop().upper() if words and words[-1].upper() in _COMPONENTS else ""
    suffix = "" if component in ("", "A") else f" {component}"
    for count in range(1, _MOST_MARKS + 1):
        if not (within := _constellation_words().get("".join(words[count:]).casefold())):
            continue
        for mark in _readings(words[:count], shouted=text.isupper()):
            if star_id := load_json("star_index")["designations"].get(f"{mark} {within}{suffix}"):
                return Known(star_id, f"{_printed(mark)} {within} {component}".strip())
    return None


def _words(text: str) -> list[str]:
    """Numbers, Greek letters and other words, without accents or SIMBAD's "V*", in their case."""
    letters = unicodedata.normalize("NFKD", text.strip().removeprefix("V*"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    words = re.findall(r"\d+|[α-ωΑ-Ω]|[^\W\d_α-ωΑ-Ω]+", bare)
    return [word.lstrip("0") or "0" for word in words]


def _readings(words: list[str], *, shouted: bool) -> list[str]:
    """What the words before the constellation may stand for, the likeliest first."""
    first, *rest = words
    if first.isdigit():
        if rest and rest[0].casefold() in _GREEK:
            return _readings(rest, shouted=True)
        return [first] if rest in ([], ["G"]) else []
    if len(rest) > 1 or not all(word.isdigit() for word in rest):
        return []
    # Case tells p Car from P Car, and the variable NU Pav from nu Pav.
    letters = [first, first.upper()]
    if greek := _GREEK.get(first.casefold()):
        letters = [first, greek] if first.isupper() and not shouted else [greek]
    return [letter + "".join(rest) for letter in letters]


def _printed(mark: str) -> str:
    return mark.translate(_RAISED) if re.fullmatch(r"[^\dV]\d", mark) else mark


@cache
def _constellation_words() -> dict[str, str]:
    others = load_json("other_names")["constellations"]
    return {
        name_key(word): entry["id"]
        for entry in load_json("constellations")
        for word in (entry["id"], entry["name"], entry["genitive"], *others[entry["id"]])
    }


@cache
def _numbers() -> dict[str, NDArray[Any]]:
    with np.load(data_file("star_numbers.npz")) as archive:
        return dict(archive)
