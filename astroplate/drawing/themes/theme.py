"""Themes: TOML data that turns each role into a colour and a weight."""

import os
import re
import tomllib
from collections.abc import Collection, Mapping
from functools import cache
from itertools import accumulate, chain
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError, shown
from ...options.checks import listed
from ...options.text_files import read_text
from . import FOLDER, THEMES

FORMAT_VERSION = 1
_TABLES = ("colours", "weights_mm", "roles")
_DEEPEST, _MOST_CHARACTERS = 8, 200_000
_STRING_OR_COMMENT = (
    r"#.*"
    r'|"{3}(?:[^\\]|\\[\s\S])*?(?:"{3,5}|\\?\Z)|"(?:[^"\\\n]|\\.)*+"?'
    r"|'{3}[\s\S]*?(?:'{3,5}|\Z)|'[^'\n]*'?"
)
_HEX_COLOUR = re.compile(r"#(?:[0-9a-f]{3}){1,2}", re.IGNORECASE)


class Pen(NamedTuple):
    #: As "#rrggbb".
    colour: str
    width_mm: float
    #: Alternate lengths of dash and gap.
    dashes_mm: tuple[float, ...]


class Theme(NamedTuple):
    #: None leaves the paper bare.
    background: str | None
    pens: Mapping[str, Pen]

    @property
    def is_dark(self) -> bool:
        return self.background is not None and sum(bytes.fromhex(self.background[1:])) < 3 * 128

    def pen(self, role: str, weight: float) -> Pen:
        colour, width_mm, dashes_mm = self.pens[role]
        return Pen(colour, width_mm * weight, tuple(dash * weight for dash in dashes_mm))


def load_theme(name_or_path: str | os.PathLike[str]) -> Theme:
    source = os.fspath(name_or_path)
    if source.lower() in THEMES:
        return _Checker(source).theme(_bundled(source.lower()))
    if not (Path(source).suffix or os.path.lexists(source)):
        raise InputError(
            f"--theme {shown(source)} is not known. Use {listed([*THEMES, 'a .toml file'])}."
        )
    try:
        own = tomllib.loads(_shallow(source, read_text(source)))
    except (ValueError, RecursionError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(f"{source} is not valid TOML: {error}. Correct that line.") from None
    checker = _Checker(source)
    return checker.theme(checker.over_base(own))


def _shallow(source: str, text: str) -> str:
    """The text, unless it is too deep or long for a theme: the parser would take gigabytes."""
    bare = re.sub(_STRING_OR_COMMENT, lambda found: "" if found[0][0] == "#" else "s", text)
    if len("".join(bare.split())) > _MOST_CHARACTERS:
        raise InputError(f"{source} is far longer than any theme. Is it the right file?")
    brackets = accumulate(1 if mark in "[{" else -1 for mark in re.findall(r"[][{}]", bare))
    dots = (key.count(".") for key in re.split(r"[=,\n]", bare))
    if max(chain(brackets, dots)) > _DEEPEST:
        raise InputError(
            f"{source} nests its keys or tables over {_DEEPEST} deep. "
            "A theme's go three deep, as in roles.horizon.colour."
        )
    return text


@cache
def _bundled(name: str) -> dict[str, Any]:
    data = tomllib.loads((FOLDER / f"{name}.toml").read_text("utf-8"))
    return data if name == "ink" else _Checker(name).over_base(data)


class _Checker(NamedTuple):
    source: str

    def refusal(self, key: str, value: object, fix: str) -> InputError:
        return InputError(
            f"{self.source}: {shown(key)} = {shown(repr(value))} cannot be used. {fix}."
        )

    def table(self, key: str, value: object, keys: Collection[str] | None) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise self.refusal(key, value, f"Write it as a table, under [{key}]")
        for name in value:
            if keys is not None and name not in keys:
                where = f" in [{key}]" if key else ""
                raise InputError(
                    f"{self.source}: {shown(name)} is not known{where}.\nUse {listed([*keys])}."
                )
        return value

    def over_base(self, own: dict[str, Any]) -> dict[str, Any]:
        """A theme says only how it differs from its base, so that it outlives new roles."""
        if (version := own.get("format_version", FORMAT_VERSION)) != FORMAT_VERSION:
            raise self.refusal("format_version", version, f"This astroplate reads {FORMAT_VERSION}")
        self.table("", own, ("format_version", "base", "background", *_TABLES))
        if (name := str(own.get("base", "ink")).strip().lower()) not in THEMES:
            raise self.refusal("base", own["base"], f"Use {listed(THEMES)}")
        base = _bundled(name)
        merged = (
            base
            | own
            | {key: base[key] | self.table(key, own.get(key, {}), None) for key in _TABLES}
        )
        for role, look in self.table("roles", own.get("roles", {}), base["roles"]).items():
            changes = self.table(f"roles.{role}", look, ("colour", "weight", "dashes_mm"))
            merged["roles"][role] = base["roles"][role] | changes
        return merged

    def theme(self, data: dict[str, Any]) -> Theme:
        colours = {k: self.colour(f"colours.{k}", v, {}) for k, v in data["colours"].items()}
        weights = {
            k: self.length_mm(f"weights_mm.{k}", v, {}) for k, v in data["weights_mm"].items()
        }
        pens = {}
        for role, look in data["roles"].items():
            key, dashes = f"roles.{role}", look.get("dashes_mm", [])
            if not isinstance(dashes, list):
                raise self.refusal(f"{key}.dashes_mm", dashes, "Write a list, such as [1.5, 0.5]")
            pens[role] = Pen(
                self.colour(f"{key}.colour", look.get("colour", "ink"), colours),
                self.length_mm(f"{key}.weight", look.get("weight", "fine"), weights),
                tuple(self.length_mm(f"{key}.dashes_mm", dash, {}) for dash in dashes),
            )
        paper = data.get("background", "none")
        return Theme(None if paper == "none" else self.colour("background", paper, colours), pens)

    def colour(self, key: str, value: object, named: Mapping[str, str]) -> str:
        if isinstance(value, str) and value in named:
            return named[value]
        if not (isinstance(value, str) and _HEX_COLOUR.fullmatch(value)):
            raise self.refusal(
                key, value, f"""Use {listed([*named, 'a colour such as "#1a2b3c"'])}"""
            )
        return "#" + "".join(digit * (6 // len(value[1:])) for digit in value[1:].lower())

    def length_mm(self, key: str, value: object, named: Mapping[str, float]) -> float:
        if isinstance(value, str) and value in named:
            return named[value]
        if isinstance(value, bool) or not isinstance(value, int | float) or not 0.01 <= value <= 20:
            raise self.refusal(key, value, f"Use {listed([*named, 'a length from 0.01 to 20 mm'])}")
        return float(value)
