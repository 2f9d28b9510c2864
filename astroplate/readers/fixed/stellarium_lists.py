"""Stellarium's observing lists (observingList.json, .sol) and its older bookmarks.json."""

import json
import re
from collections.abc import Iterator
from typing import Any, BinaryIO

from ...astronomy.deep_sky.kinds import kind_of
from ...astronomy.names.lookup import look_up
from ...astronomy.stars.table import Stars
from ...errors import InputError, shown
from ...geometry import lon_lat_deg
from ...options import limits
from ...options.text_files import parse_lines, refuse_large
from ..account.remarks import UNKNOWN, Remarks
from ..catalogue import Catalogue
from ..cells.sheet import Record
from ..options import HintOptions
from .entries import MOVES, from_entries

_HEADINGS = ("name", "id", "ra", "dec", "mag", "type")
_MOVING = {"planet", "minorplanet", "dwarf planet", "moon", "asteroid", "comet", "satellite"}
# The first word that is found in an object's type gives its kind.
_KINDS = {
    "planetary": "planetary-nebula",
    "globular": "globular-cluster",
    "galaxies": "other",
    "galaxy": "galaxy",
    "cluster": "open-cluster",
    "nebula": "nebula",
    "remnant": "nebula",
    "hii": "nebula",
}


class _Object(dict[str, Any]):
    """One of JSON's, which knows where it began."""

    line = 1


def recognises(opening: str, hints: HintOptions) -> bool:
    return bool(re.search(r'[{,]\s*"(observingLists?|bookmarks)"\s*:\s*[{\[]', opening))


def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    text = parse_lines(file, source, lambda lines: _joined(file, lines), hints.encoding)
    entries: list[Record] = []
    remarks, seen = Remarks(), set()
    for item in _items(file, text):
        if not (cells := _cells(item, remarks)):
            continue
        if cells[1:4] in seen:
            remarks.add(item.line, f'"{shown(cells[0] or cells[1])}" is listed already')
        else:
            seen.add(cells[1:4])
            entries.append((item.line, cells))
    return from_entries(file, "Stellarium observing list", _HEADINGS, entries, remarks, hints)


def _joined(file: str, lines: Iterator[str]) -> str:
    kept, size = [], 0
    for line in lines:
        size += len(line)
        refuse_large(file, size, limits.LARGEST_SMALL_FILE_BYTES)
        kept.append(line)
    return "".join(kept)


def _items(file: str, text: str) -> list[_Object]:
    """The objects of all its lists."""
    first_lines = _first_lines(text)

    def placed(pairs: list[tuple[str, Any]]) -> _Object:
        item = _Object(pairs)
        item.line = next(first_lines, 1)
        return item

    try:
        # Stellarium writes the tabs in a location as they are.
        top = json.loads(text, object_pairs_hook=placed, strict=False)
        lists = _members(top.get("observingLists"))
        if "observingList" in top:
            lists.append(top["observingList"])
        items = [
            _named(item, one.line) if isinstance(item, str) else item
            for one in lists
            for item in _members(one.get("objects"))
        ] + _members(top.get("bookmarks"))
        if all(isinstance(item, _Object) for item in items):
            return items
    except json.JSONDecodeError as error:
        raise InputError(
            f"{file} line {error.lineno} is not valid JSON: {error.msg.lower()}. Export it again."
        ) from None
    except (TypeError, AttributeError, ValueError, RecursionError):
        pass
    raise InputError(
        f'{file} is not an observing list as Stellarium writes them, with "objects" that each '
        f'have a "designation". Export it again.'
    )


def _first_lines(text: str) -> Iterator[int]:
    """Where each JSON object begins, in the order in which they end, as the parser gives them."""
    line, begun = 1, []
    for match in re.finditer(r'"(?:[^"\\]|\\.)*+"|[{}\n]', text):
        line += match[0].count("\n")
        if match[0] == "{":
            begun.append(line)
        elif match[0] == "}" and begun:
            yield begun.pop()


def _members(collection: Any) -> list[Any]:
    if isinstance(collection, str):
        raise TypeError
    return list(collection.values() if isinstance(collection, dict) else collection or ())


def _named(designation: str, line: int) -> _Object:
    item = _Object(designation=designation)
    item.line = line
    return item


def _text(item: _Object, *keys: str) -> str:
    """The first that is filled in. Stellarium writes a dash for nothing."""
    values = (str(item[key]).strip() for key in keys if item.get(key) is not None)
    return next((value for value in values if value.strip("-–—")), "")


def _cells(item: _Object, remarks: Remarks) -> tuple[str, ...] | None:
    key, name = _text(item, "designation", "name"), _text(item, "nameI18n", "name", "designation")
    types = [_text(item, field).lower() for field in ("objtype", "type")]
    if _MOVING.intersection(types):
        remarks.add(item.line, f'"{shown(name)}" {MOVES}')
        return None
    ra, dec, mag = _text(item, "ra"), _text(item, "dec"), _text(item, "magnitude")
    # 99 stands for none.
    mag = "" if re.fullmatch(r"99([.,]\d*)?", mag) else mag
    names = dict.fromkeys((key, _text(item, "name"), name))
    known = next(filter(None, (look_up(text) for text in names if text)), None)
    if not ra and not dec:
        if not known:
            remarks.add(item.line, f'"{shown(name)}" has no position, and {UNKNOWN}')
            return None
        ra_deg, dec_deg = lon_lat_deg(known.directions(2000)[0])
        ra, dec, mag = f"{ra_deg:.8f}°", f"{dec_deg:.8f}", mag or f"{known.mag[0]:g}"
        name = known.names[0] or name if name == key else name
    return name, key, ra, dec, mag, _kind(types, known)


def _kind(types: list[str], known: Stars | None) -> str:
    if known:
        return str(known.kinds[0])
    # To Stellarium every deep-sky object is of the class "Nebula". Newer lists say more.
    closer = " ".join(text for text in types if text != "nebula")
    found = kind_of(closer.strip()) or next((k for word, k in _KINDS.items() if word in closer), "")
    return found or ("nebula" if set(types) == {"nebula"} else "other" if "nebula" in types else "")
