"""The bundled towns and the index of their names. A look-up reads only what it needs of each."""

import gzip
import json
import unicodedata
import zipfile
import zlib
from functools import cache
from typing import Any, NamedTuple

from ...bundle import data_file, load_json
from ...names.spelling import plain

_SHELVES = 128
_SPELT_OUT = {"st": "saint", "ste": "sainte", "ft": "fort"}
# From Devanagari on, a mark is a vowel or makes another letter: it is no mere accent.
_FIRST_SCRIPT_WITH_MARKS = "\u0900"


class Town(NamedTuple):
    name: str
    country: str
    lat_deg: float
    lon_deg: float
    zone: str
    population: int
    #: Such as a US state's letters. Often empty.
    region_code: str
    #: The state or province, and the county or the like within it. Either may be empty.
    region: str
    district: str

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.name, self.region_code, self.country]))


class Namesakes(NamedTuple):
    """The towns that answer to one name, largest first."""

    by_main_name: list[Town]
    by_other_name: list[Town]


def name_key(name: str) -> str:
    """What the index files a name under. After a change, rebuild the index."""
    spaced = name.casefold().replace("st.", "st ").replace("–", "-")
    words = [_SPELT_OUT.get(word, word) for word in plain(spaced).split()]
    marks = [
        mark
        for mark in unicodedata.normalize("NFKD", name)
        if mark >= _FIRST_SCRIPT_WITH_MARKS and unicodedata.category(mark) in ("Mn", "Mc")
    ]
    return " ".join(words) + "".join(marks)


def shelf_of(key: str) -> str:
    """Which member of the index has that key. Names that begin alike pack well together."""
    return f"{zlib.crc32(key[:3].encode()) % _SHELVES}.json"


def filed_under(index: str, key: str) -> Any:
    """None if that index lacks the key."""
    return _shelf(index, shelf_of(key)).get(key)


def towns_named(name: str) -> Namesakes:
    main_rows, other_rows = filed_under("town_names.zip", name_key(name)) or ([], [])
    return Namesakes([_town(row) for row in main_rows], [_town(row) for row in other_rows])


@cache
def all_towns() -> list[Town]:
    """Largest first."""
    return [Town(*row) for row in load_json("cities")]


@cache
def _shelf(index: str, member: str) -> dict[str, Any]:
    with zipfile.ZipFile(data_file(index)) as shelves:
        return dict(json.loads(shelves.read(member)))


def _town(row: int) -> Town:
    return Town(*json.loads(_lines()[row].rstrip(b",")))


@cache
def _lines() -> list[bytes]:
    # The file has a town on each line, after the one that opens the list.
    return gzip.decompress(data_file("cities.json.gz").read_bytes()).split(b"\n")[1:]
