"""Stars by letter or number: "α Ori", "61 Cygni", "P Cyg", "RR Lyrae", "HD 48915"."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..bundle import data_file, load_json
from ..stars.table import table_columns
from .spelling import plain

_LETTER_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
    omicron pi rho sigma tau upsilon phi chi psi omega""".split()
# As they are, in full, by three letters, and as SIMBAD and other languages do.
_GREEK = {"alf": "α", "alfa": "α", "tet": "θ", "ksi": "ξ"} | {
    spelling: letter
    for name, letter in zip(_LETTER_NAMES, "αβγδεζηθικλμνξοπρστυφχψω", strict=True)
    for spelling in (letter, name, name[:3])
}
_RAISED = str.maketrans("123456789", "¹²³⁴⁵⁶⁷⁸⁹")
_COMPONENTS = ("A", "B", "C")
# A Flamsteed number, a letter and its raised number.
_MOST_MARKS = 3
# R to Z, then pairs of letters in their order and without J, then V335 and on.
_VARIABLE = r"[R-Z]|(?!J|.J)[A-Z]{2}|V\d{3,4}"

Kind: TypeAlias = Literal["constellation", "asterism", "star", "deep-sky", "planet"]


class Known(NamedTuple):
    #: "planet" is the Sun's and the Moon's too.
    kind: Kind
    #: As in the SVG's data-id.
    id: str
    #: The proper spelling of what was typed.
    written: str


def name_key(name: str) -> str:
    """What all the spellings of a name have in common."""
    return plain(str(name)).replace(" ", "")


def numbered_star(text: str) -> Known | None:
    """By its HD, HR or HIP number. A bare number is a HIP number."""
    match = re.fullmatch(r"(hip|hipparcos|hd|hr|bsc?|)(\d{1,6})", name_key(text), re.ASCII)
    # With a sign or a point it is an angle, and in brackets an asteroid.
    if not match or re.match(r"\s*[-+−.(]\d", text):
        return None
    if has_two_numbers(text) and not re.fullmatch(r"\D*\d{1,3}[,\s]\d{3}\W*", text):
        return None
    number = int(match[2])
    if match[1] in ("hip", "hipparcos", ""):
        star_id = f"HIP {number}"
        return Known("star", star_id, star_id) if number in _hip_numbers() else None
    catalogue = "hd" if match[1] == "hd" else "hr"
    numbers, hip, hr = _numbers()[catalogue]
    row = min(int(numbers.searchsorted(number)), len(numbers) - 1)
    if numbers[row] != number:
        return None
    star_id = f"HIP {hip[row]}" if hip[row] else f"HR {hr[row]}"
    return Known("star", star_id, f"{catalogue.upper()} {number}")


def has_two_numbers(text: str) -> bool:
    """A key would run them together, and make M 29 of Minkowski's M 2-9."""
    return bool(re.search(r"\d[\W_]+\d", text))


def designated_star(text: str) -> Known | None:
    """By a letter or number and its constellation. Of a pair, the brighter, unless B follows."""
    for mark, within, component in _designations(text):
        listed = f"{mark} {within} {component.removeprefix('A')}".strip()
        if star_id := load_json("star_index")["designations"].get(listed):
            return Known("star", star_id, f"{_printed(mark)} {within} {component}".strip())
    return None


def is_designation(text: str) -> bool:
    """Whether it has the form of one, though the star may not be bundled."""
    marks = (mark for mark, _, _ in _designations(text))
    return any(re.fullmatch(r"V?\d+|[α-ω]\d?|[A-Za-z]{1,2}", mark) for mark in marks)


def is_variable(text: str) -> bool:
    """Such a designation may spell another name: AN Ser is not Anser, nor HY Dra Hydra."""
    match = re.fullmatch(rf"(?:V\* ?)?({_VARIABLE})[\s_]+(\D+)", text.strip().upper())
    if not match or (len(match[1]) == 2 and match[1][0] > match[1][1]):
        return False
    return name_key(match[2]) in constellation_words()


def _designations(text: str) -> Iterator[tuple[str, str, str]]:
    """Each way to read it as a mark, a constellation and perhaps a component."""
    words = _words(text)
    component = words.pop().upper() if words and words[-1].upper() in _COMPONENTS else ""
    for count in range(1, _MOST_MARKS + 1):
        if within := constellation_words().get("".join(words[count:]).casefold()):
            for mark in _readings(words[:count], shouted=text.isupper()):
                yield mark, within, component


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
        letters = [first] if first in ("MU", "NU") and not (shouted or rest) else [greek]
    return [letter + "".join(rest) for letter in letters]


def _printed(mark: str) -> str:
    return mark.translate(_RAISED) if re.fullmatch(r"[^\dV]\d", mark) else mark


@cache
def constellation_words() -> dict[str, str]:
    others = load_json("other_names")["constellations"]
    return {
        name_key(word): entry["id"]
        for entry in load_json("constellations")
        for word in (entry["id"], entry["name"], entry["genitive"], *others[entry["id"]])
    }


@cache
def _hip_numbers() -> set[int]:
    tables = (table_columns(table)["hip"].tolist() for table in ("stars", "extra_stars"))
    return set[int]().union(*tables) - {0}


@cache
def _numbers() -> dict[str, NDArray[Any]]:
    with np.load(data_file("star_numbers.npz")) as archive:
        return dict(archive)
