"""Constellation figures from Stellarium: constellationship.fab, or a sky culture's index.json."""

import json
import os
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from ..astronomy.constellations import Constellation, Figures, bundled_figures
from ..astronomy.stars import hipparcos_numbers, hipparcos_stars
from ..errors import InputError, note, shown
from ..options.text_files import read_text
from .rows import texts

_LINE_WEIGHTS = ("thin", "bold")


def read_figures(path: str | os.PathLike[str]) -> Figures:
    file, text = os.fspath(path), read_text(path)
    found = list(_from_json(file, text) if text.lstrip().startswith("{") else _from_fab(file, text))
    iau = {part.abbreviation.lower(): part for part in reversed(bundled_figures().constellations)}
    known, lines, lacking = set(hipparcos_numbers().tolist()), [], []
    constellations: list[Constellation] = []
    for key, name, pairs in found:
        key, name = texts([key, name])
        usable = [(a, b) for a, b in pairs if type(a) is int is type(b) and {a, b} <= known]
        lacking += [key] * (len(pairs) - len(usable))
        # Figures are drawn without lifting the pen, and so go over some lines twice.
        own = sorted({(min(pair), max(pair)) for pair in usable if pair[0] != pair[1]})
        lines += [(len(constellations), *pair) for pair in own]
        same = iau.get(key.lower(), Constellation(key, key, 2))
        constellations.append(same._replace(name=name or same.name.removesuffix(" Caput")))
    if not lines:
        raise InputError(
            f"{file} has no figures between Hipparcos stars. Give Stellarium's "
            f"constellationship.fab or index.json."
        )
    where = shown(", ".join(dict.fromkeys(lacking)))
    left_out = f" Left out {len(lacking)} lines whose stars are not bundled, in {where}."
    note(f"Read {len(constellations)} figures from {file}.{left_out * bool(lacking)}")
    owner, starts, ends = np.array(lines).T
    return Figures(tuple(constellations), owner, hipparcos_stars(starts), hipparcos_stars(ends))


def _from_fab(file: str, text: str) -> Iterator[tuple[str, str, list[tuple[Any, Any]]]]:
    for number, line in enumerate(text.splitlines(), 1):
        if words := line.partition("#")[0].split():
            numbers = [int(word) for word in words[1:] if word.isdecimal() and len(word) < 20]
            if len(numbers) != len(words) - 1 or not numbers or len(numbers) != 1 + 2 * numbers[0]:
                raise InputError(
                    f'{file} line {number} is not a figure: "{shown(line)}".\nIt needs a name, a '
                    f"count of lines, and two HIP numbers for each."
                )
            yield words[0], "", list(zip(numbers[1::2], numbers[2::2], strict=True))


def _from_json(file: str, text: str) -> Iterator[tuple[str, str, list[tuple[Any, Any]]]]:
    try:
        for entry in json.loads(text)["constellations"]:
            names = entry.get("common_name", {})
            lines = [
                [star for star in line if star not in _LINE_WEIGHTS]
                for line in entry.get("lines", ())
            ]
            key = entry.get("iau") or entry["id"].split()[-1]
            yield (
                str(key),
                str(names.get("native") or names.get("english") or ""),
                [p for line in lines for p in pairwise(line)],
            )
    except json.JSONDecodeError as error:
        raise InputError(
            f"{file} line {error.lineno} is not valid JSON: {error.msg.lower()}. Download it again."
        ) from None
    except (KeyError, IndexError, TypeError, AttributeError, ValueError, RecursionError):
        raise InputError(
            f'{file} is not a sky culture: it needs "constellations", each with "id" and "lines".'
        ) from None
