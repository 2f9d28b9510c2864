"""Stellarium's sky cultures: a folder of .fab files, or the index.json that has replaced them."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..astronomy.stars.constellations import (
    Constellation,
    Figures,
    bundled_figures,
    constellation_at,
)
from ..astronomy.stars.table import hipparcos_numbers, hipparcos_stars
from ..errors import InputError, counted, note, shown
from ..options.text_files import read_text
from .objects.rows import texts

_MAIN_FILES = ("index.json", "constellationship.fab")
_FIGURE_NAMES, _STAR_NAMES = "constellation_names.eng.fab", "star_names.fab"
_LINE_WEIGHTS = ("thin", "bold")
# In order of preference.
_NAME_FORMS = ("native", "pronounce", "transliteration", "english")
_MOST_WORDS, _DESCRIPTION = 5, r"The (.* )?(star|one)\b"
_QUOTED = r'"((?:[^"\\]|\\.)*)"'


class _Figure(NamedTuple):
    key: str
    #: The native name first. Any may be empty.
    names: Sequence[str]
    pairs: list[tuple[Any, Any]]


class _Culture(NamedTuple):
    figures: list[_Figure]
    #: By HIP number.
    star_names: dict[int, list[str]]
    keeps_usual_names: bool = False


def files_read(path: str | os.PathLike[str]) -> list[Path]:
    """The file of figures, then those beside it that hold its names. It opens none of them."""
    main = Path(path)
    # Unlike Path's, these tests take a name that is too long, or forbidden, for a missing file.
    if os.path.isdir(main):  # noqa: PTH112
        main = next(iter(_present(main, _MAIN_FILES)), main)
    if main.suffix.lower() == ".json":
        return [main]
    return [main, *_present(main.parent, (_FIGURE_NAMES, _STAR_NAMES))]


def _present(folder: Path, names: Sequence[str]) -> list[Path]:
    return [folder / name for name in names if os.path.isfile(folder / name)]  # noqa: PTH113


def read_figures(path: str | os.PathLike[str]) -> Figures:
    main, *beside = files_read(path)
    if os.path.isdir(main):  # noqa: PTH112
        raise InputError(
            f"{path} is a folder without {' or '.join(_MAIN_FILES)}. Give the folder of one sky "
            f"culture."
        )
    file = os.fspath(path if main == Path(path) else main)
    text = read_text(file)
    is_json = text.lstrip().startswith("{")
    return _assembled(file, _from_json(file, text) if is_json else _from_fab(file, text, beside))


def _assembled(file: str, culture: _Culture) -> Figures:
    known = set(hipparcos_numbers().tolist())
    lines, lacking, lone_stars = [], [], {}
    constellations: list[Constellation] = []
    for index, (key, names, pairs) in enumerate(culture.figures):
        (key,) = texts([key])
        usable = [(a, b) for a, b in pairs if type(a) is int is type(b) and {a, b} <= known]
        lacking += [key] * (len(pairs) - len(usable))
        # Figures are drawn without lifting the pen, and so go over some lines twice.
        own = sorted({(min(pair), max(pair)) for pair in usable if pair[0] != pair[1]})
        lines += [(index, *pair) for pair in own]
        if usable and not own:
            lone_stars[index] = hipparcos_stars([usable[0][0]])
        constellations.append(_constellation(key, _tidy(names), usable))
    if not lines and not lone_stars:
        raise InputError(
            f"{file} has no figures between Hipparcos stars. Give Stellarium's "
            f"constellationship.fab or index.json."
        )
    star_names = {
        f"HIP {hip}": tidy
        for hip, names in culture.star_names.items()
        if hip in known and (tidy := sorted(_tidy(names), key=_unfitness))
    }
    note(_account(file, constellations, len(star_names), lacking))
    owner, starts, ends = np.array(lines, dtype=int).reshape(-1, 3).T
    return Figures(
        tuple(constellations),
        owner,
        hipparcos_stars(starts),
        hipparcos_stars(ends),
        lone_stars=lone_stars,
        star_names=star_names,
        keeps_usual_names=culture.keeps_usual_names or not star_names,
    )


def _account(
    file: str, constellations: Sequence[Constellation], named_stars: int, lacking: Sequence[str]
) -> str:
    stars = f" and {counted(named_stars, 'star name')}" if named_stars else ""
    account = f"Read {counted(len(constellations), 'figure')}{stars} from {file}."
    if lacking:
        where = shown(", ".join(dict.fromkeys(lacking)))
        account += f" Left out {len(lacking)} lines whose stars are not bundled, in {where}."
    if nameless := [part.abbreviation for part in constellations if not part.name]:
        account += f" No name is given for {shown(', '.join(nameless))}."
    return account


def _tidy(names: Sequence[str]) -> tuple[str, ...]:
    """Those that are words, each once."""
    tidy = texts(names) if names else []
    return tuple(dict.fromkeys(name for name in tidy if any(map(str.isalpha, name))))


def _unfitness(star_name: str) -> int:
    """Old catalogues also number each star and describe it. A sentence would spoil a chart."""
    if len(star_name.partition("(")[0].split()) > _MOST_WORDS or re.match(_DESCRIPTION, star_name):
        return 2
    return 1 if re.fullmatch(r"[A-Za-z]{3}( [a-z])? \d+", star_name) else 0


def _constellation(key: str, names: Sequence[str], pairs: list[tuple[int, int]]) -> Constellation:
    # Of the two parts of Serpens, the first.
    iau = next(
        (
            one
            for one in bundled_figures().constellations
            if one.abbreviation.lower() == key.lower()
        ),
        None,
    )
    if iau and (not names or not pairs or _lies_in(iau, pairs)):
        return iau._replace(
            name=names[0] if names else iau.name.removesuffix(" Caput"), other_names=names[1:]
        )
    # A key such as "Teapot" will do for a name, but not "002" or "P14".
    name = names[0] if names else "" if any(map(str.isdigit, key)) else key
    return Constellation(key, name, 2, other_names=names[1:], is_iau=False)


def _lies_in(iau: Constellation, pairs: list[tuple[int, int]]) -> bool:
    """Another culture's key may be an IAU abbreviation by chance."""
    directions = hipparcos_stars(np.ravel(pairs)).directions(2000)
    return bool((constellation_at(directions, 2000) == iau.abbreviation).any())


def _from_fab(file: str, text: str, beside: Sequence[Path]) -> _Culture:
    figures = list(_fab_figures(file, text))
    paths = {path.name: path for path in beside}
    names = _fab_names(paths.get(_FIGURE_NAMES), r'([^\s"]+)\s*(.*".*)')
    stars = _fab_names(paths.get(_STAR_NAMES), r'(\d{1,19})\s*\|(.*".*)')
    return _Culture(
        [figure._replace(names=names.get(figure.key, ())) for figure in figures],
        {int(hip): [name.replace("_", " ") for name in own] for hip, own in stars.items()},
    )


def _content(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.split("\n"), 1):
        line = line.replace("\ufeff", "").strip()
        if line and not line.startswith("#"):
            yield number, line


def _fab_figures(file: str, text: str) -> Iterator[_Figure]:
    overlong = []
    for number, line in _content(text):
        key, *words = line.partition("#")[0].split()
        numbers = [int(word) for word in words if word.isdecimal() and len(word) < 20]
        if not numbers or len(numbers) != len(words) or not _is_figure(numbers):
            raise InputError(
                f'{file} line {number} is not a figure: "{shown(line)}".\nIt needs a name, a '
                f"count of lines, and two HIP numbers for each."
            )
        stars = numbers[1 : 1 + 2 * numbers[0]]
        if numbers[1 + len(stars) :]:
            overlong.append(str(number))
        yield _Figure(key, (), list(zip(stars[::2], stars[1::2], strict=True)))
    if overlong:
        note(
            f"{file} has more numbers than its count of lines calls for, on line "
            f"{shown(', '.join(overlong))}. As in Stellarium, they are not drawn."
        )


def _is_figure(numbers: Sequence[int]) -> bool:
    count, *stars = numbers
    # A line of asterism_lines.fab has a type before its count, which would pass for a star.
    is_asterism = count <= 2 and len(stars) > 2 and len(stars) == 1 + 2 * stars[0]
    return len(stars) >= 2 * count and not is_asterism


def _fab_names(path: Path | None, pattern: str) -> dict[str, list[str]]:
    """The quoted names on each line, by the key that begins it."""
    names: dict[str, list[str]] = {}
    faulty = []
    for number, line in _content(read_text(path) if path else ""):
        # In _("name", "context") the second is only for translators.
        match = re.match(pattern, line)
        found = re.findall(rf'{_QUOTED}(?:\s*,\s*"[^"]*"\s*\))?', match[2]) if match else []
        if match and found:
            names.setdefault(match[1], []).extend(name.replace('\\"', '"') for name in found)
        else:
            faulty.append(str(number))
    if faulty:
        note(f"{path} has no name that can be read on line {shown(', '.join(faulty))}.")
    return names


def _from_json(file: str, text: str) -> _Culture:
    try:
        culture = json.loads(text)
        star_names = {
            int(match[1]): [name for entry in entries for name in _json_names(entry)]
            for key, entries in (culture.get("common_names") or {}).items()
            if (match := re.fullmatch(r"HIP ?(\d{1,6})", key))
        }
        return _Culture(
            [_json_figure(entry) for entry in culture["constellations"]],
            star_names,
            bool(culture.get("fallback_to_international_names")),
        )
    except json.JSONDecodeError as error:
        raise InputError(
            f"{file} line {error.lineno} is not valid JSON: {error.msg.lower()}. Download it again."
        ) from None
    except (KeyError, IndexError, TypeError, AttributeError, ValueError, RecursionError):
        raise InputError(
            f'{file} is not a sky culture: it needs "constellations", each with "id" and "lines".'
        ) from None


def _json_figure(entry: Any) -> _Figure:
    lines = [
        [star for star in line if star not in _LINE_WEIGHTS] for line in entry.get("lines", ())
    ]
    return _Figure(
        str(entry.get("iau") or entry["id"].split()[-1]),
        _json_names(entry.get("common_name") or {}),
        [pair for line in lines for pair in pairwise(line * 2 if len(line) == 1 else line)],
    )


def _json_names(entry: Any) -> list[str]:
    if isinstance(entry, str):
        return [entry]
    return [str(entry.get(form) or "") for form in _NAME_FORMS]
