"""What the index lists, and on which page each thing is best placed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...astronomy.deep_sky.ngc import Facts, facts_of
from ...astronomy.names.spelling import plain
from ...astronomy.stars.table import Stars
from ...errors import held_notes
from ...geometry import Vectors, lon_lat_deg
from ...language.words import Words
from .model import Atlas
from .order import IndexOrder

# A constellation's pages are listed until they show this much of it.
_ENOUGH_SHOWN, _MOST_PAGES = 0.9, 4
_MOST_NAMES = 3
_INDEXED_CATALOGUES = ("M ", "C ", "NGC ", "IC ")


class Line(NamedTuple):
    name: str
    #: What else it is called.
    aside: str
    #: Its right ascension and declination, by which it is found on the page.
    place: tuple[str, ...]
    #: The best first.
    pages: Sequence[int]


class Section(NamedTuple):
    title: str
    lines: Sequence[Line]


def index_sections(atlas: Atlas) -> list[Section]:
    shown, order = atlas.contents.layers, IndexOrder(atlas.words)
    lists = {
        "constellations": _constellations(atlas),
        "marks": _marks(atlas) if "marks" in shown else [],
        "named-stars": _lines(atlas, atlas.named_stars) if "stars" in shown else [],
        **_deep_sky(atlas),
    }
    return [
        Section(
            atlas.words.say(f"atlas.{key}"), sorted(lines, key=lambda line: order.key(line.name))
        )
        for key, lines in lists.items()
        if lines
    ]


def _constellations(atlas: Atlas) -> list[Line]:
    parts = {part.name: part for part in atlas.contents.figures.constellations}
    in_latin = atlas.words.names_in_latin("constellation")
    asides = {name: part.abbreviation for name, part in parts.items() if part.is_iau and in_latin}
    return [
        Line(name, asides.get(name, ""), (), _pages(atlas, own))
        for name, own in atlas.territories.items()
    ]


def _pages(atlas: Atlas, territory: Vectors) -> list[int]:
    """Each shows the most of what is left. Of two that show as much, it is the more central."""
    clearances_mm, pages = atlas.clearances_mm(territory), list[int]()
    inside, unseen = clearances_mm > 0, np.ones(len(territory), dtype=bool)
    while unseen.mean() > 1 - _ENOUGH_SHOWN and len(pages) < _MOST_PAGES:
        shown = inside[:, unseen].sum(axis=1)
        chart = int(np.lexsort([clearances_mm[:, unseen].min(axis=1), shown])[-1])
        pages.append(atlas.page_of(chart))
        unseen &= ~inside[chart]
    return pages


def _marks(atlas: Atlas) -> list[Line]:
    lines: dict[Line, None] = {}
    for name, targets in atlas.contents.marks:
        aside = name if len(atlas.contents.marks) > 1 else ""
        own = _lines(atlas, targets[targets.kinds != "duplicate"])
        lines |= dict.fromkeys(line._replace(aside=aside) for line in own)
    return list(lines)


def _lines(atlas: Atlas, stars: Stars) -> list[Line]:
    directions = stars.directions(atlas.contents.epoch_year)
    return [
        Line(name, "", _place(at, atlas.words), (atlas.page_of(chart),))
        for name, at, chart in zip(
            stars.labels, directions, atlas.best_charts(directions), strict=True
        )
    ]


def _drawn_objects(atlas: Atlas) -> list[tuple[Line, Facts | None]]:
    """Under the names that the charts print. Each chart chooses its own, so each is asked."""
    best: dict[tuple[str, tuple[str, ...]], tuple[float, Line, bool]] = {}
    for chart in atlas.charts:
        with held_notes():
            field = atlas.region(chart).sky_map.deep_sky
        objects, directions = field.objects, field.objects.directions(atlas.contents.epoch_year)
        clearances_mm = atlas.tiling.clearance_mm(chart, directions).tolist()
        for row, (name, clearance_mm) in enumerate(zip(objects.labels, clearances_mm, strict=True)):
            key = objects.ids[row], _place(directions[row], atlas.words)
            if clearance_mm > best.get(key, (0.0,))[0]:
                line = Line(name, "", key[1], (atlas.page_of(chart),))
                best[key] = clearance_mm, line, field.bundled
    return [
        (line, facts_of(object_id) if bundled else None)
        for (object_id, _), (_, line, bundled) in best.items()
    ]


def _deep_sky(atlas: Atlas) -> dict[str, list[Line]]:
    """By section. Beside any other name of an object stands the one that its chart prints."""
    sections = {key: list[Line]() for key in ("common-names", "messier", "caldwell", "deep-sky")}
    for line, facts in _drawn_objects(atlas):
        if facts is None:
            sections["deep-sky"].append(line)
            continue
        numbers = [one for one in facts.designations if one.startswith(_INDEXED_CATALOGUES)]
        for name in dict.fromkeys([line.name, facts.id, *numbers, *_distinct_names(facts)]):
            aside = line.name if name != line.name else ""
            if (section := _section_of(name, facts)) == "messier" and not aside:
                aside = (*facts.common_names, *facts.designations[1:], "")[0]
            said, said_aside = (atlas.words.name("deep-sky", one) for one in (name, aside))
            if _is_foreign(aside, said_aside, facts, atlas.words):
                said_aside = ""
            is_printed = name == line.name and atlas.words.names_in_latin("deep-sky")
            if is_printed or not _is_foreign(name, said, facts, atlas.words):
                sections[section].append(line._replace(name=said, aside=said_aside))
    return sections


def _is_foreign(name: str, said: str, facts: Facts, words: Words) -> bool:
    """An English nickname that the atlas's language has no word for."""
    return bool(words.names) and said == name and name in facts.common_names


def _distinct_names(facts: Facts) -> list[str]:
    """The best known. One that begins like another would only stand next to it."""
    by_start: dict[str, str] = {}
    for name in facts.common_names:
        by_start.setdefault(plain(name)[:3], name)
    return list(by_start.values())[:_MOST_NAMES]


def _section_of(name: str, facts: Facts) -> str:
    if name in facts.common_names or not re.search(r"\d", name):
        return "common-names"
    return {"M": "messier", "C": "caldwell"}.get(name.partition(" ")[0], "deep-sky")


def _place(at: Vectors, words: Words) -> tuple[str, str]:
    ra_deg, dec_deg = map(float, lon_lat_deg(at))
    return words.clock(round(4 * ra_deg) / 60), words.degrees(round(dec_deg), signed=True)
