"""Reading gettext's PO format: its charset, its escapes and its entries."""

import gzip
import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import InputError, note, shown
from ..language import language_code
from .limits import LARGEST_SMALL_FILE_BYTES
from .text_files import opened, refuse_large

_TOKEN = re.compile(
    r'#(?P<comment>.*)|"(?P<text>[^"\\\n]*(?:\\.[^"\\\n]*)*)"'
    r"|(?P<keyword>msg(?:ctxt|id_plural|id|str(?:\[\d+\])?))(?=\s*\")|(?P<stray>\S)"
)
_ESCAPE = re.compile(r"\\(?:([0-3][0-7]{2}|[0-7]{1,2})|x([0-9a-fA-F]{1,2})|(.))")
_ESCAPED = dict(zip("ntrabfv\\\"'?", "\n\t\r\a\b\f\v\\\"'?", strict=True))
# Python's "surrogateescape" keeps a byte that is not yet a character this far up.
_RAW_BYTE = 0xDC00
_COMPILED = (b"\xde\x12\x04\x95", b"\x95\x04\x12\xde")
# What Windows saves a language in, when it is not asked for UTF-8.
_WINDOWS_CHARSETS = {
    "ru": "cp1251",
    "tr": "cp1254",
    "ar": "cp1256",
    "fa": "cp1256",
    "ja": "cp932",
    "zh": "gbk",
}
_START_AGAIN = "Start from a copy of a bundled .po file."


class Entry(NamedTuple):
    line: int
    context: str
    source: str
    translation: str


class PoFile(NamedTuple):
    #: As its header has it, such as "pt_BR". It may be empty.
    language: str
    #: Without what is empty, obsolete or marked as fuzzy.
    entries: list[Entry]


def read_po(path: str) -> PoFile:
    with opened(path) as source:
        packed = source.read(2) == b"\x1f\x8b"
        source.seek(0)
        unpacked = gzip.GzipFile(fileobj=source) if packed else source
        content = unpacked.read(LARGEST_SMALL_FILE_BYTES + 1)
    refuse_large(path, len(content), LARGEST_SMALL_FILE_BYTES)
    return parsed_po(path, content)


def parsed_po(file: str, content: bytes) -> PoFile:
    if content.startswith(_COMPILED):
        raise InputError(f"{file} is a compiled .mo file. Give the .po file that it was made from.")
    text, charset = _decoded(file, content)
    entries = []
    for line, fuzzy, fields in _entries(file, re.sub(r"\r+\n?", "\n", text)):
        context, source, translation = (
            _unescaped(file, line, fields.get(keyword, []), charset)
            for keyword in ("msgctxt", "msgid", "msgstr")
        )
        if source and translation and not fuzzy:
            entries.append(Entry(line, context, source, translation))
    return PoFile(_stated(text, "Language:"), entries)


def _stated(text: str, field: str) -> str:
    """From the header, which must be read before the rest can be decoded."""
    header = re.search(r'(?<![^\r\n])[ \t]*msgid\s*""\s*msgstr\s*((?:"[^\r\n]*"\s*)+)', text)
    joined = re.sub(r'"\s*"', "", header[1]) if header else ""
    found = re.search(rf'(?:\\n|[";\s]){field}\s*(?:\\")?([\w.@-]+)', joined, re.IGNORECASE)
    return found[1] if found else ""


def _decoded(file: str, content: bytes) -> tuple[str, str]:
    """The text, and the charset of the bytes that its escapes stand for."""
    # An editor that saves it as Unicode leaves the header as it was.
    if (marked := json.detect_encoding(content)) != "utf-8":
        if (text := _text(content, marked)) is None:
            raise InputError(f"{file} is not text. {_START_AGAIN}")
        return text, "utf-8"
    bare = content.decode("latin-1")
    stated = _stated(bare, r"charset\s*=")
    # "CHARSET" is the blank of gettext's templates.
    charset = "UTF-8" if stated in ("", "CHARSET") else stated
    as_stated, as_utf8 = _text(content, charset), _text(content, "utf-8")
    # Any bytes at all pass for a charset of one byte a letter, but hardly any for UTF-8.
    if as_stated is not None and (as_utf8 in (None, as_stated) or len(as_stated) < len(content)):
        return as_stated, charset
    guess = "UTF-8"
    if as_utf8 is None and charset.upper() in ("UTF-8", "UTF8", "ASCII", "US-ASCII"):
        guess = _WINDOWS_CHARSETS.get(language_code(_stated(bare, "Language:")), "cp1252")
    if (text := _text(content, guess)) is None:
        raise InputError(
            f"{file} cannot be read as {shown(charset)}. "
            "Save it as UTF-8, and write charset=UTF-8 in its header."
        )
    note(
        f"{file} is not in {shown(charset)}, and was read as {guess}. "
        "Write the charset that it is saved in after charset= in its header."
    )
    return text, guess


def _text(content: bytes, charset: str) -> str | None:
    try:
        return content.decode(charset)
    except (LookupError, ValueError):
        return None


def _entries(file: str, text: str) -> Iterator[tuple[int, bool, dict[str, list[str]]]]:
    """Each one's line, whether it is fuzzy, and by keyword the texts between quotes."""
    fields: dict[str, list[str]] = {}
    texts: list[str] | None = None
    line, start, last, fuzzy, is_whole = 1, 1, 0, False, False
    for token in _TOKEN.finditer(text):
        kind = token.lastgroup or ""
        value, line, last = token[kind], line + text.count("\n", last, token.start()), token.start()
        if is_whole and (
            kind == "comment" or (kind == "keyword" and value in ("msgctxt", "msgid"))
        ):
            yield start, fuzzy, fields
            fields, texts, fuzzy, is_whole = {}, None, False, False
        if kind == "comment":
            # The flags of an obsolete entry end with it.
            is_flag = value.startswith(",") and "fuzzy" in value
            fuzzy = is_flag or (fuzzy and not value.startswith("~"))
        elif kind == "text" and texts is not None:
            texts.append(value)
        elif kind == "keyword" and _may_follow(value, fields):
            texts = fields[value] = []
            start, is_whole = line, value.startswith("msgstr")
        else:
            raise _not_po(file, line, text.split("\n")[line - 1])
    if fields and not is_whole:
        raise InputError(f"{file} ends in the middle of an entry. Add a msgstr after line {line}.")
    yield start, fuzzy, fields


def _may_follow(keyword: str, fields: dict[str, list[str]]) -> bool:
    return keyword not in fields and ("msgid" in fields) != (keyword in ("msgctxt", "msgid"))


def _not_po(file: str, number: int, line: str) -> InputError:
    advice = _START_AGAIN
    if line.lstrip().startswith(("msg", '"')):
        advice = (
            'An entry is msgctxt, msgid and msgstr, each with its text between two quotes ("). '
            'Write a quote within it as \\".'
        )
    return InputError(f"{file} line {number} is not gettext's PO format. {advice}")


def _unescaped(file: str, line: int, texts: list[str], charset: str) -> str:
    def meant(escape: re.Match[str]) -> str:
        octal, hexadecimal, letter = escape.groups()
        if letter in _ESCAPED:
            return _ESCAPED[letter]
        if letter:
            note(
                f"{file} line {line}: \\{shown(letter)} is not one of gettext's escapes, and is "
                "printed as it stands. Type the character itself, or \\\\ for a backslash."
            )
            return escape[0]
        byte = int(octal, 8) if octal else int(hexadecimal, 16)
        return chr(byte if byte < 0x80 else _RAW_BYTE + byte)

    if "\\" not in (whole := "".join(texts)):
        return whole
    try:
        # One character may take several escapes, and even two lines.
        whole = "".join(_ESCAPE.sub(meant, text) for text in texts)
        return whole.encode(charset, "surrogateescape").decode(charset)
    except UnicodeError:
        raise InputError(
            f"{file} line {line}: its escapes are not characters of {charset}. "
            "Type the characters themselves."
        ) from None
