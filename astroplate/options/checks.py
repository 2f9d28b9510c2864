"""The kinds of value that options take. Numbers are in `quantities`.

Each reads a value, or text as typed, and raises `InputError` with the cause and the fix.
"""

import os
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import PurePath
from typing import Any, Generic, TypeAlias, TypeVar

from ..errors import InputError, shown

#: A number, or the text that the command line would take for it.
Value: TypeAlias = float | str
#: One value or several.
Values: TypeAlias = Value | Iterable[Value] | None
#: A width and a height, or the text for both.
Pair: TypeAlias = str | tuple[Value, Value]
Names: TypeAlias = str | Iterable[str] | None
FileName: TypeAlias = str | os.PathLike[str]

Checked = TypeVar("Checked", covariant=True)
_LONGEST_TITLE = 300


class Check(Generic[Checked]):
    #: Stands for the value in help.
    metavar = "TEXT"
    #: The values that pass, for the reference page.
    limits = ""

    def read(self, flag: str, value: Any) -> Checked:
        raise NotImplementedError

    def is_absent(self, value: object) -> bool:
        return value is None

    def absent(self) -> Any:
        """What an option is that has neither a value nor a default."""
        return None

    def typed(self, checked: Any) -> list[str]:
        """The text to type for a checked value, once for each time that the flag is given."""
        return [str(checked)]


class Text(Check[str]):
    """Text that is understood later, by the code that uses it."""

    def __init__(self, metavar: str) -> None:
        self.metavar = metavar

    def read(self, flag: str, value: object) -> str:
        return str(value)


class Title(Check[str]):
    limits = f"{_LONGEST_TITLE} characters"

    def read(self, flag: str, value: object) -> str:
        text = plain_text(flag, str(value or ""))
        if len(text) > _LONGEST_TITLE:
            raise InputError(
                f"{flag} has {len(text)} characters. Shorten it to {_LONGEST_TITLE} or fewer."
            )
        return text

    def absent(self) -> str:
        return ""

    def typed(self, checked: str) -> list[str]:
        return [checked] if checked else []


class Lines(Title):
    """Text that keeps its line breaks. A recorded command is one line, and has them as \\n."""

    def read(self, flag: str, value: object) -> str:
        text = str(value or "").strip()
        # For its limit, which is that of the whole, with a break as one character.
        super().read(flag, text.replace("\\n", " "))
        return "\n".join(plain_text(flag, line) for line in text.splitlines())

    def typed(self, checked: str) -> list[str]:
        return super().typed(checked.replace("\n", "\\n"))


class File(Check[str]):
    def __init__(self, metavar: str = "FILE") -> None:
        self.metavar = metavar

    def read(self, flag: str, value: FileName) -> str:
        return os.fspath(value)

    def typed(self, checked: str) -> list[str]:
        # Drawings are passed on, and a folder can give away its owner's name.
        name = PurePath(checked).name
        # Bare, a theme file called "night" would be taken for the bundled theme.
        return [name if "." in name or name == checked else f"./{name}"]


class Switch(Check[bool]):
    metavar = ""

    def read(self, flag: str, value: object) -> bool:
        return bool(value)

    def is_absent(self, value: object) -> bool:
        return not value


class Choice(Check[Checked]):
    def __init__(self, *choices: Checked) -> None:
        self.choices = {str(choice): choice for choice in choices}
        self.metavar = "|".join(self.choices)

    def read(self, flag: str, value: object) -> Checked:
        if (key := str(value).strip().lower()) not in self.choices:
            raise InputError(f"{flag} {shown(value)} is not known. Use {listed([*self.choices])}.")
        return self.choices[key]

    def is_absent(self, value: object) -> bool:
        return value is None or value == ""


class Several(Check[tuple[Checked, ...]]):
    """One value, or a list of them."""

    def __init__(self, each: Check[Checked]) -> None:
        self.each, self.metavar, self.limits = each, each.metavar, each.limits

    def read(self, flag: str, value: object) -> tuple[Checked, ...]:
        return tuple(self.each.read(flag, one) for one in _several(value))

    def is_absent(self, value: object) -> bool:
        return value is None or (isinstance(value, list | tuple) and not value)

    def absent(self) -> tuple[()]:
        return ()

    def typed(self, checked: Sequence[Any]) -> list[str]:
        return [text for one in checked for text in self.each.typed(one)]


class Verses(Several[str]):
    """Several `Lines`, among which an empty one counts."""

    def __init__(self) -> None:
        super().__init__(Lines())

    def typed(self, checked: Sequence[str]) -> list[str]:
        return [text for one in checked for text in self.each.typed(one) or [""]]


class CommaList(Several[str]):
    """Names, as "a,b" or a list of such."""

    def __init__(self) -> None:
        super().__init__(Text("A,B"))

    def read(self, flag: str, value: object) -> tuple[str, ...]:
        names = ",".join(str(one or "") for one in _several(value)).split(",")
        return tuple(name.strip() for name in names if name.strip())

    def typed(self, checked: Sequence[str]) -> list[str]:
        return [",".join(checked)] if checked else []


def typed_lines(text: str) -> list[str]:
    """Broken at each line break, real or typed as \\n."""
    return [line.strip() for line in text.replace("\\n", "\n").split("\n")]


def _several(given: object) -> list[object]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def listed(words: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def plain_text(where: str, value: str) -> str:
    """One line of text that every output format can hold."""
    text = unicodedata.normalize("NFC", " ".join(str(value).split()))
    for character in text:
        if unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff":
            raise InputError(
                f'{where} "{shown(text)}" holds the unprintable character '
                f"U+{ord(character):04X}. Remove it."
            )
    return text
