"""From a file's bytes to its lines: unpacking, decoding, and limits on both."""

import codecs
import gzip
import io
import os
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import BinaryIO, TypeVar

from ..errors import InputError, note, shown
from ..progress import progress, unheard
from . import limits
from .inputs import note_input

# The longer marks first: UTF-32's begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = {
    b"SIMPLE  =": "a FITS file",
    b"PAR1": "a Parquet file",
    b"\xd0\xcf\x11\xe0": "an old .xls workbook",
    b"%PDF": "a PDF",
    b"<?xml": "XML",
    b"BZh9": "packed with bzip2",
    b"\xfd7zXZ": "packed with xz",
}
_LONG_WORK_BYTES = 10_000_000
_Result = TypeVar("_Result")


@contextmanager
def opened(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """The file, in a form that can be read more than once."""
    try:
        with Path(path).open("rb") as file:
            note_input(path)
            # A pipe can be read only once.
            source = (
                file if file.seekable() else io.BytesIO(file.read(limits.LARGEST_FILE_BYTES + 1))
            )
            refuse_large(path, source.seek(0, os.SEEK_END))
            source.seek(0)
            yield source
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError(
            f"{path} is a damaged or incomplete gzip file. Download it again."
        ) from None
    except OSError as error:
        cause = (error.strerror or "the system refused").lower()
        raise InputError(
            f"Cannot read {path}: {cause}. Check the file's name and folder."
        ) from None


def refuse_large(
    path: str | os.PathLike[str], size_bytes: int, most_bytes: int = limits.LARGEST_FILE_BYTES
) -> None:
    if size_bytes > most_bytes:
        raise InputError(
            f"{path} holds over {most_bytes // 10**6} MB, which is the limit. Export fewer rows or "
            f"columns."
        )


def parse_lines(
    path: str | os.PathLike[str],
    source: BinaryIO,
    parse: Callable[[Iterator[str]], _Result],
    encoding: str | None = None,
) -> _Result:
    """Give the text's lines to a parser: again from the start, if it turns out not to be UTF-8."""
    size_bytes = source.seek(0, os.SEEK_END)
    source.seek(0)
    packed = source.read(2) == b"\x1f\x8b"
    if packed:
        # The last four bytes say how large it unpacks, unless they lie.
        source.seek(max(size_bytes - 4, 0))
        refuse_large(path, int.from_bytes(source.read(4), "little"))
    source.seek(0)
    content = gzip.GzipFile(fileobj=source) if packed else source
    for attempt in _encodings(path, content.read(4096), encoding):
        content.seek(0)
        text = io.TextIOWrapper(content, attempt)
        try:
            with (progress if size_bytes * (1 + 2 * packed) > _LONG_WORK_BYTES else unheard)(
                f"Reading {path}", size_bytes
            ) as report:
                result = parse(_lines(path, text, lambda: report(source.tell())))
        except UnicodeError:
            continue
        finally:
            text.detach()
        if attempt == "cp1252" and not encoding:
            note(
                f"{path} is not UTF-8 and was read as Windows-1252. If names look wrong, give its "
                f"--encoding, such as cp1251."
            )
        return result
    raise InputError(
        f"{path} is not text in {encoding or 'UTF-8'}. Give its --encoding, or save it as UTF-8."
    )


def read_text(path: str | os.PathLike[str]) -> str:
    """All of a small file."""

    def joined(lines: Iterator[str]) -> str:
        text = io.StringIO()
        for line in lines:
            refuse_large(path, text.tell() + text.write(line), limits.LARGEST_SMALL_FILE_BYTES)
        return text.getvalue()

    with opened(path) as source:
        return parse_lines(path, source, joined)


def _encodings(path: str | os.PathLike[str], head: bytes, stated: str | None) -> list[str]:
    for start, kind in _OTHER_FORMATS.items():
        if head.startswith(start):
            raise InputError(f"{path} is {kind}, which cannot be read. Save it as CSV.")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return [encoding]
    if stated:
        try:
            "".encode(stated), b"a".decode(stated, "ignore")
        except (LookupError, ValueError):
            raise InputError(
                f"--encoding {shown(stated)} is not known. Try cp1250, cp1251 or utf-8."
            ) from None
        return [stated]
    if b"\0" in head[:2]:
        return ["utf-16-be" if head[0] == 0 else "utf-16-le"]
    return ["utf-8", "cp1252"]


def _lines(
    path: str | os.PathLike[str], text: io.TextIOBase, tick: Callable[[], None]
) -> Iterator[str]:
    characters = 0
    for number, line in enumerate(iter(partial(text.readline, limits.LONGEST_LINE + 1), ""), 1):
        characters += len(line)
        if len(line) > limits.LONGEST_LINE:
            raise InputError(
                f"{path} line {number} is over {limits.LONGEST_LINE:,} characters long. Is it a "
                f"table?"
            )
        if "\0" in line:
            raise InputError(
                f"{path} is not a text file: line {number} holds a NUL. Save it as CSV."
            )
        if not number % 4096:
            refuse_large(path, characters)
            if number > limits.MOST_LINES:
                raise InputError(
                    f"{path} has over {limits.MOST_LINES:,} lines, which is the limit. Export "
                    f"fewer rows."
                )
            tick()
        yield line
