"""The way in for a user's stars: the table of formats, each known by how its files begin."""

import codecs
import gzip
import os
from collections.abc import Callable
from typing import Any, BinaryIO, NamedTuple, TypeAlias

from ..lazy import Lazy
from ..options.text_files import opened, refuse_large
from .arrays import science_tables
from .catalogue import Catalogue, from_sheet, from_text
from .cells import header_search, workbooks
from .fixed import mounts, skysafari, star_catalogues, stellarium_lists, xephem
from .options import HintOptions
from .typed import lists

_Reader: TypeAlias = Callable[[str, BinaryIO, HintOptions], Catalogue]
_OPENING_BYTES = 65_536
# The longer marks first: UTF-32's begins like UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_IN_MEMORY: Lazy[Callable[[Any, HintOptions], Catalogue]] = Lazy("readers.arrays.in_memory:read")


class Format(NamedTuple):
    #: Given the file's opening, unpacked and as text.
    recognises: Callable[[str, HintOptions], bool]
    read: _Reader


def _is_workbook(opening: str, hints: HintOptions) -> bool:
    return opening.startswith(workbooks.MARK.decode())


def _read_workbook(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    sheets = workbooks.sheets(file, source)
    return from_sheet(file, header_search.from_sheets(file, sheets, hints), hints)


#: The first that recognises a file reads it. What none does is taken for a table in text.
FORMATS = (
    Format(_is_workbook, _read_workbook),
    Format(science_tables.is_fits, science_tables.read_fits),
    Format(science_tables.is_votable, science_tables.read_votable),
    Format(science_tables.is_ecsv, science_tables.read_ecsv),
    Format(science_tables.is_ipac, science_tables.read_ipac),
    Format(star_catalogues.recognises, star_catalogues.read),
    Format(skysafari.recognises, skysafari.read),
    Format(stellarium_lists.recognises, stellarium_lists.read),
    Format(xephem.recognises, xephem.read),
    Format(mounts.is_argo_navis, mounts.read_argo_navis),
    Format(mounts.is_eqmod, mounts.read_eqmod),
    Format(lists.recognises, lists.read),
)


def read_catalogue(source: object, hints: HintOptions) -> Catalogue:
    """From a file's path, an astropy table, a DataFrame or a dict of arrays."""
    found = _read(source, hints)
    found.account.note_doubts()
    return found


def _read(source: object, hints: HintOptions) -> Catalogue:
    if not isinstance(source, str | os.PathLike):
        return _IN_MEMORY.load()(source, hints)
    file = os.fspath(source)
    with opened(file) as content:
        opening = _opening(file, content, hints.encoding)
        read = next((one.read for one in FORMATS if one.recognises(opening, hints)), None)
        return (read or from_text)(file, content, hints)


def _opening(file: str, source: BinaryIO, encoding: str | None) -> str:
    """Only good enough to tell the format by: its reader decodes it again, strictly."""
    packed = source.read(2) == b"\x1f\x8b"
    if packed:
        # The last four bytes say how large it unpacks, unless they lie.
        source.seek(max(source.seek(0, os.SEEK_END) - 4, 0))
        refuse_large(file, int.from_bytes(source.read(4), "little"))
    source.seek(0)
    head = (gzip.GzipFile(fileobj=source) if packed else source).read(_OPENING_BYTES)
    source.seek(0)
    if b"\0" in head[:2]:
        encoding = "utf-16-be" if head[0] == 0 else "utf-16-le"
    encoding = next((name for mark, name in _MARKS.items() if head.startswith(mark)), encoding)
    try:
        text = head.decode(encoding or "utf-8", "replace")
    except (LookupError, ValueError):
        text = head.decode("utf-8", "replace")
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
