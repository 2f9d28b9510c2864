"""From a file's bytes to its text."""

import codecs
import os
from pathlib import Path

from ..errors import InputError, note

_LARGEST_BYTES = 100_000_000
# The longer marks first: UTF-32's begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: str | os.PathLike[str]) -> str:
    try:
        with Path(path).open("rb") as file:
            content = file.read(_LARGEST_BYTES + 1)
    except OSError as error:
        cause = (error.strerror or "the system refused").lower()
        raise InputError(
            f"Cannot read {path}: {cause}. Check the file's name and folder."
        ) from None
    if len(content) > _LARGEST_BYTES:
        raise InputError(f"{path} is over {_LARGEST_BYTES // 10**6} MB. Is it the right file?")
    text = _decode(path, content)
    if text is None or "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as plain text in UTF-8.")
    return text


def _decode(path: str | os.PathLike[str], content: bytes) -> str | None:
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if not marked and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and "\0" not in text:
            note(
                f"{path} is not UTF-8 and was read as Windows-1252. "
                "If names look wrong, save it as UTF-8."
            )
        return text
    return None
