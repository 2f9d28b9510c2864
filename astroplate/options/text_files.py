"""From a file's bytes to its lines: unpacking, decoding, and limits on both."""

import codecs
import gzip
import io
import os
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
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
_PIECE_BYTES = 2**18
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
    most_bytes: int | None = None,
) -> _Result:
    """Give the text's lines to a parser: again from the start, if it turns out not to be UTF-8."""
    most_bytes = most_bytes or limits.LARGEST_FILE_BYTES
    size_bytes = source.seek(0, os.SEEK_END)
    source.seek(0)
    packed = source.read(2) == b"\x1f\x8b"
    if packed:
        # The last four bytes say how large it unpacks, unless they lie.
        source.seek(max(size_bytes - 4, 0))
        refuse_large(path, int.from_bytes(source.read(4), "little"), most_bytes)
    source.seek(0)
    content = gzip.GzipFile(fileobj=source) if packed else source
    attempts = _encodings(path, content.read(4096), encoding)
    if packed or size_bytes > limits.MOST_LINES:
        content.seek(0)
        _survey(path, iter(partial(content.read, _PIECE_BYTES), b""), most_bytes)
    for attempt in attempts:
        content.seek(0)
        text = io.TextIOWrapper(content, attempt)
        try:
            with (progress if size_bytes * (1 + 2 * packed) > _LONG_WORK_BYTES else unheard)(
                f"Reading {path}", size_bytes
            ) as report:
                batches = _batches(path, text, lambda: report(source.tell()))
                result = parse(chain.from_iterable(batches))
        except UnicodeError:
            continue
        except MemoryError:
            raise InputError(
                f"{path} is too large for this computer's memory. Export fewer rows or columns."
            ) from None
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
        return parse_lines(path, source, joined, most_bytes=limits.LARGEST_SMALL_FILE_BYTES)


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


def _survey(path: str | os.PathLike[str], pieces: Iterator[bytes], most_bytes: int) -> None:
    """Refuse what is past a limit before any of it is parsed, which is far slower than this."""
    size_bytes = unbroken_bytes = line_ends = 0
    for piece in pieces:
        ends = piece.count(b"\n") or piece.count(b"\r")
        size_bytes, line_ends = size_bytes + len(piece), line_ends + ends
        refuse_large(path, size_bytes, most_bytes)
        _refuse_many_lines(path, line_ends)
        if not ends:
            unbroken_bytes += len(piece)
        if unbroken_bytes > limits.LARGEST_SMALL_FILE_BYTES:
            raise InputError(
                f"{path} has lines of over {_PIECE_BYTES // 1000} kB, far too long for a table. "
                f"Save it as CSV, with a star on each line."
            )


def _refuse_many_lines(path: str | os.PathLike[str], count: int) -> None:
    if count > limits.MOST_LINES:
        raise InputError(
            f"{path} has over {limits.MOST_LINES:,} lines, which is the limit. Export fewer rows."
        )


def refuse_long_lines(
    path: str | os.PathLike[str], lines: list[str], first_number: int, most_characters: int
) -> None:
    for number, line in enumerate(lines, first_number):
        if len(line) > most_characters:
            raise InputError(
                f"{path} line {number} is over {most_characters:,} characters long. Is it a table?"
            )


def _lines_of(piece: str) -> list[str]:
    """`splitlines` is the faster, but also breaks at form feeds and the like."""
    if any(mark in piece for mark in "\v\f\x1c\x1d\x1e\x85\u2028\u2029"):
        return io.StringIO(piece).readlines()
    return piece.splitlines(keepends=True)


def _batches(
    path: str | os.PathLike[str], text: io.TextIOBase, tick: Callable[[], None]
) -> Iterator[list[str]]:
    """The lines, checked thousands at a time."""
    count = 0
    while piece := text.read(_PIECE_BYTES):
        piece += text.readline(limits.LONGEST_LINE + 1)
        lines = _lines_of(piece)
        # Only the last can be longer than a piece.
        refuse_long_lines(path, lines[-1:], count + len(lines), limits.LONGEST_LINE)
        if "\0" in piece:
            number = count + piece.count("\n", 0, piece.index("\0")) + 1
            raise InputError(
                f"{path} is not a text file: line {number} holds a NUL. Save it as CSV."
            )
        count += len(lines)
        _refuse_many_lines(path, count)
        tick()
        yield lines
