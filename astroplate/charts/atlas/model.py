"""An atlas on one paper: its charts, and what is on each."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...astronomy.names.lookup import Target
from ...astronomy.names.translated import stars_in
from ...astronomy.stars.constellations import constellation_at
from ...astronomy.stars.table import ObservingList, Stars, bundled_stars
from ...frozen import frozen
from ...geometry import Floats, Vectors, direction
from ...geometry.arrays import floats
from ...language.words import Words
from ...sky_layers.contents import Contents
from ..region.draw import Region
from .page import FIRST_CHART_PAGE, Layout
from .tiling import Tiling

# About 1.3° apart, which gives Crux 40 of them.
_SKY_POINTS = 24_000
_MOST_NAMED_STARS = 2000
_GUIDE_MAG, _MOST_GUIDES = 3.5, 24
_GOLDEN_ANGLE_DEG = 180 * (3 - math.sqrt(5))


@frozen
class Atlas:
    title: str
    layout: Layout
    tiling: Tiling
    contents: Contents
    #: Whether the faintest stars may give way to lettering. They stay if they were asked for.
    yielding: bool

    @property
    def words(self) -> Words:
        return self.contents.words

    @property
    def charts(self) -> range:
        return range(len(self.tiling.tiles))

    def page_of(self, chart: int) -> int:
        return FIRST_CHART_PAGE + int(chart)

    def region(self, chart: int) -> Region:
        """Labels and marks that belong to other pages are none of its concern."""
        contents, year = self.contents, self.contents.epoch_year
        forced = [
            target
            for target in contents.forced
            if self.tiling.clearance_mm(chart, target.direction) > 0
        ]
        marks = [
            ObservingList(name, stars[self.tiling.clearance_mm(chart, stars.directions(year)) > 0])
            for name, stars in contents.marks
        ]
        if "star-names" in contents.layers:
            asked = {target.id for target in forced}
            forced += [star for star in self._guide_stars.get(chart, ()) if star.id not in asked]
        own = replace(contents, forced=forced, marks=marks)
        return Region(self.tiling.tiles[chart].view, own, self.layout.size)

    @cached_property
    def named_stars(self) -> Stars:
        """Those that are drawn, brightest first. A catalogue may name far more than charts can."""
        catalog, faintest_mag = self.contents.catalog, self.contents.faintest_mag
        stars = stars_in(self.words, bundled_stars(faintest_mag)) if catalog is None else catalog
        stars = stars[(stars.kinds == "") & ~(stars.mag > faintest_mag) & (stars.names != "")]
        return stars[np.argsort(stars.mag, kind="stable")[:_MOST_NAMED_STARS]]

    @cached_property
    def _guide_stars(self) -> dict[int, list[Target]]:
        """By chart, the bright stars that the index sends readers there for. They must be named."""
        stars, found = self.named_stars, dict[int, list[Target]]()
        stars = stars[stars.mag <= _GUIDE_MAG]
        directions = stars.directions(self.contents.epoch_year)
        for row, chart in enumerate(self.best_charts(directions)):
            star = Target("star", stars.ids[row], stars.names[row], directions[row])
            found.setdefault(chart, []).append(star)
        # On a coarse atlas, so many would crowd out the constellations' names.
        return {chart: own[:_MOST_GUIDES] for chart, own in found.items()}

    def clearances_mm(self, directions: Vectors) -> Floats:
        """A row for each chart."""
        return floats([self.tiling.clearance_mm(chart, directions) for chart in self.charts])

    def best_charts(self, directions: Vectors) -> list[int]:
        """For each, the one on which it is furthest from the edge."""
        best, most_mm = np.zeros(len(directions), dtype=int), np.full(len(directions), -np.inf)
        for chart in self.charts:
            clearance_mm = self.tiling.clearance_mm(chart, directions)
            best[clearance_mm > most_mm] = chart
            most_mm = np.maximum(most_mm, clearance_mm)
        return list(best.tolist())

    @cached_property
    def territories(self) -> dict[str, Vectors]:
        """Points spread over each constellation, by name. Without borders, they are its stars."""
        figures, year = self.contents.figures, self.contents.epoch_year
        steps = np.arange(_SKY_POINTS)
        dec_deg = np.degrees(np.arcsin((2 * steps + 1) / _SKY_POINTS - 1))
        sky = direction(steps * _GOLDEN_ANGLE_DEG, dec_deg)
        parts, hearts = figures.constellations, figures.hearts(year)
        abbreviations = np.array([part.abbreviation for part in parts])
        lies_in, found = constellation_at(sky, year), {}
        for index, part in enumerate(parts):
            if part.is_iau:
                # Of the two parts of Serpens, a point belongs to the nearer.
                own = sky[lies_in == part.abbreviation]
                twins = np.flatnonzero(abbreviations == part.abbreviation)
                own = own[twins[(own @ hearts[twins].T).argmax(axis=1)] == index]
            else:
                own = figures.ends[figures.owner == index].directions(year)
            if part.name:
                found[part.name] = np.vstack([own, hearts[index]])
        return found

    def constellations_on(self, chart: int) -> list[str]:
        """First those that take most of the chart and are most nearly whole on it."""
        scores = {}
        inside = self.tiling.clearance_mm(chart, np.vstack([*self.territories.values()])) > 0
        ends = np.cumsum([len(own) for own in self.territories.values()])
        ranks = {part.name: part.rank for part in self.contents.figures.constellations}
        for name, own in zip(self.territories, np.split(inside, ends[:-1]), strict=True):
            if own.any():
                scores[name] = own.sum() * own.mean() / ranks[name]
        least = 0.15 * max(scores.values(), default=0)
        return sorted((n for n in scores if scores[n] >= least), key=lambda name: -scores[name])
