"""VOTable, FITS, ECSV and IPAC: how each is known, and what happens without astropy."""

import re
from collections.abc import Callable
from importlib.util import find_spec
from typing import BinaryIO, TypeAlias

from ...errors import InputError, note
from ...lazy import Lazy
from ..catalogue import Catalogue, from_text
from ..options import HintOptions
from .columns import UnsoundFileError

_Reader: TypeAlias = Callable[[str, BinaryIO, HintOptions], Catalogue]
_INSTALL = "Install it with: pip install 'astroplate[tables]'"


def is_fits(opening: str, hints: HintOptions) -> bool:
    return opening.startswith("SIMPLE  =")


def is_votable(opening: str, hints: HintOptions) -> bool:
    return opening.lstrip().startswith("<") and bool(re.search(r"<(\w+:)?VOTABLE\b", opening))


def is_ecsv(opening: str, hints: HintOptions) -> bool:
    return opening.lstrip().startswith("# %ECSV")


def is_ipac(opening: str, hints: HintOptions) -> bool:
    """Bars part its headings, but unlike Markdown's, not its rows."""
    if opening.lstrip()[:1] not in ("\\", "|"):
        return False
    lines = [line.strip() for line in opening.split("\n") if line.strip() and line[0] != "\\"]
    if len(lines) < 2 or not lines[0].startswith("|"):
        return False
    types = r"(?i)\|(?:[\s-]*(?:c|char|date|d|double|f|float|i|int|integer|l|long|r|real)[\s-]*\|)+"
    return bool(re.fullmatch(types, lines[1])) or not any("|" in line for line in lines[1:])


def _with_astropy(kind: str, reader: Lazy[_Reader]) -> _Reader:
    def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
        if not find_spec("astropy"):
            raise InputError(f"{file} is {kind}, which needs astropy. {_INSTALL}")
        return reader.load()(file, source, hints)

    return read


def _or_as_text(read_fully: _Reader) -> _Reader:
    """Below their headers these are plain tables, which can often be read as such."""

    def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
        try:
            return read_fully(file, source, hints)
        except InputError as refusal:
            if find_spec("astropy") and not isinstance(refusal, UnsoundFileError):
                raise
            try:
                found = from_text(file, source, hints)
            except InputError:
                raise refusal from None
            note(f"{refusal}\nIt was read as plain text, without the units in its header.")
            return found

    return read


read_fits = _with_astropy("a FITS file", Lazy("readers.arrays.astropy_files:read_fits"))
read_votable = _with_astropy("a VOTable", Lazy("readers.arrays.astropy_files:read_votable"))
read_ecsv = _or_as_text(
    _with_astropy("an ECSV table", Lazy("readers.arrays.astropy_files:read_ecsv"))
)
read_ipac = _or_as_text(
    _with_astropy("an IPAC table", Lazy("readers.arrays.astropy_files:read_ipac"))
)
