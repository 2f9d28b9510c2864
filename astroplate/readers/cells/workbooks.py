"""The rows of an .xlsx workbook."""

import zipfile
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import BinaryIO

from ...errors import InputError
from ...lazy import imported
from ...options import limits
from ...options.text_files import refuse_large
from ..quiet import warnings_ignored
from .sheet import Record

MARK = b"PK\x03\x04"
_WIDEST = 1000


def sheets(file: str, source: BinaryIO) -> Iterator[tuple[str, Iterator[Record]]]:
    """Each sheet's name and rows."""
    openpyxl = imported("openpyxl")
    try:
        with zipfile.ZipFile(source) as archive:
            refuse_large(file, sum(member.file_size for member in archive.infolist()))
        with warnings_ignored():
            book = openpyxl.load_workbook(source, read_only=True, data_only=True)
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise.
        raise _damaged(file) from None
    for sheet in book.worksheets:
        # The size that a sheet claims is often wrong.
        sheet.reset_dimensions()
        yield sheet.title, _records(file, sheet.iter_rows(values_only=True))


def _records(file: str, rows: Iterator[tuple[object, ...]]) -> Iterator[Record]:
    try:
        for number, row in enumerate(rows, 1):
            if number > limits.MOST_LINES:
                raise InputError(f"{file} has over {limits.MOST_LINES:,} rows. Export fewer.")
            yield number, [_text(cell) for cell in row[:_WIDEST]]
    except InputError:
        raise
    except Exception:
        raise _damaged(file) from None


def _damaged(file: str) -> InputError:
    return InputError(
        f"{file} is a zip file, but not a sound .xlsx workbook. Unpack it, or save it as CSV."
    )


def _text(cell: object) -> str:
    """A spreadsheet takes 5:32:00 for a time, and 38:47:01 for a duration. Both are angles here."""
    if isinstance(cell, time):
        cell = timedelta(
            hours=cell.hour, minutes=cell.minute, seconds=cell.second, microseconds=cell.microsecond
        )
    elif isinstance(cell, datetime) and cell < datetime(1900, 1, 20):
        cell = cell - datetime(1899, 12, 31)
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(abs(cell.total_seconds()), 3), 60)
        return (
            f"{'-' * (cell < timedelta())}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
        )
    return "" if cell is None else str(cell)
