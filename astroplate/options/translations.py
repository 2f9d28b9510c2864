"""A language's file: gettext's PO, with a phrase's key or a name's kind as the context."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from string import Formatter

import polib

from ..errors import InputError, counted, near_misses, note, shown
from ..language import FOLDER, LANGUAGES
from ..language.script import kept_whole
from ..language.words import Words
from .checks import listed, plain_text
from .text_files import read_text

NAME_KINDS = ("constellation", "star", "asterism", "deep-sky", "other-names", "reading")
_NEED_CJK = ("zh", "ja")
_MOST_LISTED = 4
_QUOTED = r'^[^"]*"(?:[^\\]|\\.)*"$'
_FLAG = re.compile(r"--[a-z][a-z-]*")


def translated(language: str, english: Words) -> Words:
    words = _bundled(language, english) if language in LANGUAGES else _own(language, english)
    if words.code in _NEED_CJK and not find_spec("pylopdf_fonts_zh_cn"):
        raise InputError(
            f"--lang {shown(language)} needs fonts that are not installed. "
            "Install them with: pip install 'astroplate[cjk]'"
        )
    return words


@cache
def _bundled(code: str, english: Words) -> Words:
    file = FOLDER / f"{code}.po"
    return _words(file.name, file.read_text("utf-8"), english)


def _own(path: str, english: Words) -> Words:
    if not re.search(r"[./\\]", path) and not Path(path).is_file():
        names = {name.lower(): code for code, name in LANGUAGES.items()}
        guess = "".join(
            f" Did you mean {names[one]}?" for one in near_misses(path.lower(), names, 1, 0.7)
        )
        raise InputError(
            f"--lang {shown(path)} is not known.{guess}\nUse "
            f"{listed([*LANGUAGES, 'your own .po file'])}."
        )
    return _words(path, read_text(path), english)


def _words(file: str, text: str, english: Words) -> Words:
    entries = _parsed(file, text)
    phrases, names, faulty = dict[str, str](), dict[tuple[str, str], str](), list[str]()
    for key, source, said in _translations(file, entries):
        if key in NAME_KINDS:
            names[key, source] = said
        elif key in english.phrases and _is_sound(key, said, english.phrases[key]):
            phrases[key] = said
        elif key in english.phrases:
            faulty.append(key)
    if not (phrases or names or faulty):
        raise InputError(
            f"{file} translates none of astroplate's phrases. "
            "Start from a copy of a bundled .po file."
        )
    if faulty:
        note(
            f"{file}: "
            f"the {{gaps}} differ from the English in {_some(faulty)}, so the English is used."
        )
    if missing := [key for key in english.phrases if key not in phrases and key not in faulty]:
        note(
            f"{file} lacks {counted(len(missing), 'phrase')} ({_some(missing)}), so the English is "
            "used."
        )
    if phrases.get("writing-direction") == "rtl":
        phrases = {
            key: _FLAG.sub(lambda flag: kept_whole(flag[0]), one) for key, one in phrases.items()
        }
    code = re.match(r"[a-z]*", entries.metadata.get("Language", "").lower())
    return Words({**english.phrases, **phrases}, code[0] if code and code[0] else "und", names)


def _parsed(file: str, text: str) -> polib.POFile:
    # polib would take the last letter for the missing quote.
    for number, row in enumerate(map(str.strip, text.split("\n")), 1):
        if '"' in row and not row.startswith("#") and not re.search(_QUOTED, row):
            raise InputError(
                f"{file} line {number} is not gettext's PO format. "
                'Its text must stand between two quotes (").'
            )
    try:
        # polib takes a single line for the name of a file.
        return polib.pofile(text + "\n\n", encoding="utf-8")
    except (OSError, ValueError) as error:
        line = re.search(r"line (\d+)", str(error))
        where = f" line {line[1]}" if line else ""
        raise InputError(
            f"{file}{where} is not gettext's PO format. Start from a copy of a bundled .po file."
        ) from None


def _translations(file: str, entries: polib.POFile) -> Iterator[tuple[str, str, str]]:
    """Without what is empty, obsolete or marked as fuzzy."""
    for entry in entries.translated_entries():
        if not entry.msgstr.isprintable():
            # For its check: spaces that do not break are to stay.
            plain_text(f"{file} line {entry.linenum}:", entry.msgstr)
        yield entry.msgctxt or "", entry.msgid, re.sub(r"[\n\r\t]+", " ", entry.msgstr)


def _is_sound(key: str, said: str, english: str) -> bool:
    if key == "hour-letters" and len(said) != len(english):
        return False
    try:
        return gaps(said) == gaps(english)
    except ValueError:
        return False


def gaps(phrase: str) -> set[tuple[str, str | None, str | None]]:
    return {
        (name, form, conversion)
        for _, name, form, conversion in Formatter().parse(phrase)
        if name is not None
    }


def _some(keys: list[str]) -> str:
    return ", ".join([*keys[:_MOST_LISTED], "..."] if keys[_MOST_LISTED:] else keys)
