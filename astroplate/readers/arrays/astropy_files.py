"""VOTable, FITS, ECSV and IPAC files, through astropy."""

import csv
import gzip
import math
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import IO, Any, BinaryIO
from xml.parsers import expat

import numpy as np
from astropy.io import fits, votable
from astropy.table import MaskedColumn, Table
from astropy.units import Unit

from ...errors import InputError, note, shown
from ...options.text_files import parse_lines, refuse_large
from ..catalogue import Catalogue
from ..cells.splitting import Separated
from ..options import HintOptions
from .astropy_columns import columns_of, frame_words, needs_converting, offline, year_of
from .columns import Column, UnsoundFileError, from_columns, refuse_long

_CHUNK_BYTES = 1 << 20


@contextmanager
def _parsing(file: str, kind: str) -> Iterator[None]:
    try:
        with offline():
            yield
    except (InputError, UnicodeError):
        raise
    except MemoryError:
        raise InputError(f"{file} is too large for memory. Export fewer rows or columns.") from None
    except Exception as error:  # astropy lets through whatever its parsers raise.
        cause = shown(" ".join(str(error).removeprefix("None:").split()))
        raise UnsoundFileError(
            f"{file} is a damaged or incomplete {kind} ({cause}). Download it again."
        ) from None


@contextmanager
def _unpacked(file: str, source: BinaryIO) -> Iterator[IO[bytes]]:
    """astropy would unpack it too, but without a limit."""
    if source.read(2) != b"\x1f\x8b":
        source.seek(0)
        yield source
        return
    source.seek(0)
    with gzip.GzipFile(fileobj=source) as packed, tempfile.TemporaryFile() as copy:
        while chunk := packed.read(_CHUNK_BYTES):
            refuse_large(file, copy.tell() + copy.write(chunk))
        copy.flush()
        # FITS is opened as its file was, and must not be for writing.
        with open(copy.fileno(), "rb", closefd=False) as readable:
            readable.seek(0)
            yield readable


def _chosen(file: str, tables: Sequence[Sequence[str]], kind: str) -> int:
    """Given each one's headings and UCDs: the first with a right ascension, or else the first."""
    if not tables:
        raise InputError(f"{file} is a {kind} without a table. Export a table of stars.")
    pattern = r"(?i)_?ra(_?(icrs|[jb]?\d{4}|deg|h))?$|pos.eq.ra|_?glon"
    placed = (at for at, words in enumerate(tables) if any(re.match(pattern, w) for w in words))
    chosen = next(placed, 0)
    if len(tables) > 1:
        note(f"{file} holds {len(tables)} tables, and only number {chosen + 1} is read.")
    return chosen


def read_fits(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    with _unpacked(file, source) as content:
        size_bytes = content.seek(0, 2)
        content.seek(0)
        with _parsing(file, "FITS file"):
            parts = fits.open(content, memmap=False)
            tables = [one for one in parts if type(one) in (fits.BinTableHDU, fits.TableHDU)]
            headings = [[name or "" for name in one.columns.names] for one in tables]
        part = tables[_chosen(file, headings, "FITS file")]
        with _parsing(file, "FITS file"):
            refuse_long(file, part.header["NAXIS2"])
            if part.size > size_bytes:
                raise ValueError("it is shorter than its header says")
            table = _fits_table(part)
            _add_headers(table, part.header, parts[0].header)
    return from_columns(file, "FITS table", columns_of(file, "", table), hints)


def _fits_table(part: Any) -> Any:
    if isinstance(part, fits.BinTableHDU):
        return Table.read(part, unit_parse_strict="silent", mask_invalid=True)
    # In a table of text, such as VizieR's, astropy would take a blank for 0.
    table = Table(meta=dict(part.header))
    for at, column in enumerate(part.columns):
        cells = np.char.strip(np.recarray.field(part.data, at).astype(str))
        empty = (cells == "") | (cells == str(column.null or "").strip())
        unit = Unit(column.unit, parse_strict="silent") if column.unit else None
        table[column.name] = MaskedColumn(part.data.field(at), mask=empty, unit=unit)
    return table


def _add_headers(table: Any, header: Any, primary: Any) -> None:
    """What astropy leaves in them: UCDs, descriptions, and what is said of the whole file."""
    for number, column in enumerate(table.itercols(), 1):
        ucds = (header.get(f"{key}{number}") for key in ("TUCD", "TBUCD", "UCD__"))
        if ucd := next(filter(None, ucds), None):
            column.info.meta = {"ucd": ucd}
        if not column.info.description and f"TTYPE{number}" in header:
            about = header.get(f"TCOMM{number}") or header.comments[f"TTYPE{number}"]
            column.info.description = str(about)
    table.meta["comments"] = [*table.meta.get("comments", ()), *primary.get("COMMENT", ())]
    keys = ("RADESYS", "RADECSYS", "EQUINOX", "EPOCH")
    if not any(key in header for key in keys):
        table.meta.update({key: primary[key] for key in keys if key in primary})


def read_votable(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    with _unpacked(file, source) as content, _parsing(file, "VOTable"):
        start = _screen(file, content)
        content.seek(start)
        # Given only a way to read, astropy neither rewinds the file nor closes it.
        document = votable.parse(content.read, verify="ignore", invalid="mask")
        tables, systems = list(document.iter_tables()), list(document.iter_coosys())
        statuses = {info.value: info.content for info in document.iter_info() if _is_status(info)}
    if "ERROR" in statuses:
        raise InputError(
            f'{file} holds only the archive\'s error: "{shown(statuses["ERROR"])}". Query it again.'
        )
    if "OVERFLOW" in statuses:
        note(f"{file} was cut short by the archive's limit on rows.")
    words = [[word or "" for one in t.fields for word in (one.name, one.ucd)] for t in tables]
    part = tables[_chosen(file, words, "VOTable")]
    with _parsing(file, "VOTable"):
        table = part.to_table(use_names_over_ids=True)
        table.meta["comments"] = [one.description or "" for one in (document, *document.resources)]
        table.meta["comments"] += [
            f"equinox {one.value}"
            for one in (*part.params, *document.iter_info())
            if str(one.name).lower() == "equinox"
        ]
    columns = [
        _in_system(file, column, field, systems)
        for column, field in zip(columns_of(file, "", table), part.fields, strict=True)
    ]
    return from_columns(file, "VOTable", columns, hints)


def _is_status(info: Any) -> bool:
    return bool(info.name == "QUERY_STATUS")


def _screen(file: str, content: IO[bytes]) -> int:
    """Refuse what would send astropy to another file or address, or past the limits.

    Returns where the XML begins.
    """
    rows, row_bytes, claimed_rows = 0, 0, 1

    def element(tag: str, facts: dict[str, str]) -> None:
        nonlocal rows, row_bytes, claimed_rows
        if not facts and tag == "TD":
            return
        tag = tag.rpartition(":")[2]
        if tag == "TR":
            rows += 1
            refuse_long(file, rows)
        elif tag == "TABLE":
            row_bytes, claimed_rows = 0, int(facts.get("nrows") or 1)
            refuse_long(file, claimed_rows)
        elif tag in ("FIELD", "PARAM"):
            row_bytes += math.prod(map(int, re.findall(r"\d+", facts.get("arraysize", ""))))
        elif tag in ("STREAM", "PARQUET") and any(key.endswith("href") for key in facts):
            raise InputError(
                f"{file} only points to its rows, and nothing is fetched. Export it with the rows "
                f"inside."
            )
        # astropy sets room aside for all that is claimed.
        refuse_large(file, row_bytes * max(rows, claimed_rows))

    def entity(*_: object) -> None:
        raise InputError(f"{file} defines XML entities, which no table needs. Export it again.")

    head = content.read(4096)
    start = len(head) - len(head.lstrip())
    content.seek(start)
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EntityDeclHandler = element, entity
    parser.ParseFile(content)
    return start


def _in_system(file: str, column: Column, field: Any, systems: Sequence[Any]) -> Column:
    """With the frame of the COOSYS that it refers to, or of the only one."""
    own = [one for one in systems if field.ref == one.ID] or systems
    if len({(one.system, one.equinox, one.epoch) for one in own}) != 1:
        return column
    frame = frame_words(file, own[0].system, own[0].equinox)
    return column._replace(frame=frame or column.frame, epoch_year=year_of(own[0].epoch))


def read_ipac(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    def read(text: Iterator[str]) -> Catalogue:
        lines = [line.rstrip("\n") for line in text]
        return _whole(file, "IPAC table", "ascii.ipac", lines, hints)

    return parse_lines(file, source, read, hints.encoding)


def _whole(file: str, kind: str, form: str, lines: Sequence[str], hints: HintOptions) -> Catalogue:
    with _parsing(file, kind):
        table = _text_table(lines, form)
    numbers = [at for at, line in enumerate(lines, 1) if line.strip() and line[0] not in "#\\|"]
    numbers = numbers[len(numbers) - len(table) :] if len(numbers) >= len(table) else []
    return from_columns(file, kind, columns_of(file, "", table), hints, lines=numbers or None)


def _text_table(lines: Sequence[str], form: str) -> Any:
    # As a list, which astropy cannot take for a file's name or an address.
    return Table.read([line for line in lines if line.strip()], format=form, guess=False)


def read_ecsv(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    return parse_lines(file, source, lambda lines: _ecsv(file, lines, hints), hints.encoding)


def _plain_columns(file: str, header: Sequence[str], separator: str) -> list[Column]:
    """None, if any is a SkyCoord, an array or in a unit that must be converted."""
    try:
        with _parsing(file, "ECSV table"):
            empty = _text_table(header, "ascii.ecsv")
    except UnsoundFileError:
        return []
    names = next(csv.reader(header[-1:], delimiter=separator, skipinitialspace=True))
    if empty.colnames != [name.strip() for name in names]:
        return []
    if any(needs_converting(name, empty[name]) for name in empty.colnames):
        return []
    return columns_of(file, "", empty)


def _ecsv(file: str, lines: Iterator[str], hints: HintOptions) -> Catalogue:
    """astropy reads the header. Rows that need no more of it go the quicker way, one by one."""
    header = []
    for line in lines:
        header.append(line.rstrip("\n"))
        if line.strip() and not line.startswith("#"):
            break
    stated = re.search(r"(?m)^# delimiter: *['\"]?,", "\n".join(header))
    separator = "," if stated else " "
    if columns := _plain_columns(file, header, separator):
        rows = Separated(file, lines, separator, len(header))
        return from_columns(file, "ECSV table", columns, hints, rows=rows)
    rest = (line.rstrip("\n") for line in lines)
    return _whole(file, "ECSV table", "ascii.ecsv", [*header, *rest], hints)
