"""A language's file: gettext's PO, with a phrase's key or a name's kind as the context."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from string import Formatter

from ..errors import InputError, counted, near_misses, note, shown
from ..language import FOLDER, LANGUAGES, language_code
from ..language.locales import browser_locale
from ..language.script import kept_whole
from ..language.words import Words
from .checks import listed, plain_text
from .po_files import PoFile, parsed_po, read_po

NAME_KINDS = (
    "constellation",
    "star",
    "asterism",
    "deep-sky",
    "other-names",
    "reading",
    "agreement",
)
_NEED_CJK = ("zh", "ja")
_MOST_LISTED = 4
_LOCALES = ("page.lang", "page.locale")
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
    return _words(file.name, parsed_po(file.name, file.read_bytes()), english, "the English")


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
    own = read_po(path)
    code = language_code(own.language)
    if code in LANGUAGES and code != "en":
        return _words(path, own, _bundled(code, english), f"our {LANGUAGES[code]}")
    return _words(path, own, english, "the English")


def _words(file: str, own: PoFile, base: Words, base_name: str) -> Words:
    """What the file lacks comes from `base`."""
    phrases, names, faulty = dict[str, str](), dict[tuple[str, str], str](), list[str]()
    unused = []
    for line, key, source, translation in own.entries:
        text = _one_line(f"{file} line {line}:", translation)
        if key in NAME_KINDS:
            names[key, source] = text
        elif key in base.phrases and _is_sound(key, text, base.phrases[key]):
            phrases[key] = text
        elif key in base.phrases:
            faulty.append(key)
        else:
            unused.append(f'"{shown(source)}" at line {line}')
    if not (phrases or names or faulty):
        raise InputError(
            f"{file} translates none of astroplate's phrases. "
            "Start from a copy of a bundled .po file."
        )
    if unused:
        note(f"{file}: unused, as the msgctxt is missing or not one of ours: {_some(unused)}.")
    if faulty:
        note(
            f"{file}: "
            f"the {{gaps}} differ from the English in {_some(faulty)}, so {base_name} is used."
        )
    if missing := [key for key in base.phrases if key not in phrases and key not in faulty]:
        note(
            f"{file} lacks {counted(len(missing), 'phrase')} ({_some(missing)}), "
            f"so {base_name} is used."
        )
    for key in _LOCALES:
        phrases[key] = _locale(file, phrases.get(key), own.language, base.phrases[key])
    if phrases.get("writing-direction", base.phrases["writing-direction"]) == "rtl":
        phrases = {
            key: _FLAG.sub(lambda flag: kept_whole(flag[0]), one) for key, one in phrases.items()
        }
    code = language_code(own.language) or "und"
    return Words({**base.phrases, **phrases}, code, {**base.names, **names})


def _one_line(where: str, text: str) -> str:
    if text.isprintable():
        return text
    # Only for its check: spaces that do not break are to stay.
    plain_text(where, text)
    return re.sub(r"[\n\r\t\v\f]+", " ", text)


def _locale(file: str, given: str | None, language: str, usual: str) -> str:
    """For the web page, whose script stops at a locale that the browser does not take."""
    if given and (locale := browser_locale(given)):
        return locale
    stated = browser_locale(language)
    if stated and stated != language_code(usual):
        # Ours may choose the calendar and the digits.
        _, mark, options = usual.partition("-u-")
        usual = stated.partition("-u-")[0] + mark + options
    if given:
        note(f'{file}: "{shown(given)}" is not a locale such as pt-BR, so {usual} is used.')
    return usual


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
