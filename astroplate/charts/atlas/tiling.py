"""The fewest rectangles that cover the sky: one on each pole, and bands of them between.

One band lies on the equator, whose constellations would otherwise all be cut in two.
"""

import math
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...astronomy.stars.constellations import bundled_figures
from ...drawing.model import Frame
from ...frozen import frozen
from ...geometry import Flags, Floats, Indices, Vectors, direction, lon_lat_deg
from ...geometry.arrays import floats
from ..region.field_of_view import FieldOfView

# Each chart shows this share of its shorter side beyond its own part of the sky, on every side.
_SURROUND = 0.05
_EDGE_POINTS = 800
# Centres are rounded to a minute of right ascension.
_RA_STEP_DEG = 0.25
# The tries for where a band begins, and how far inside a frame a figure counts as whole.
_TURNS, _WHOLE_MM = 16, 3.0


class Band(NamedTuple):
    south_deg: int
    north_deg: int
    #: The declination of its charts' centres.
    centre_deg: int
    charts: int

    def mirrored(self) -> "Band":
        return Band(-self.north_deg, -self.south_deg, -self.centre_deg, self.charts)


class Tile(NamedTuple):
    band: Band
    #: Its own part of the band lies evenly about this right ascension.
    middle_deg: float
    view: FieldOfView


@frozen
class Tiling:
    #: Any one of the charts. They differ only in their centres.
    view: FieldOfView

    @property
    def frame(self) -> Frame:
        assert self.view.frame
        return self.view.frame

    @property
    def surround_mm(self) -> float:
        return _SURROUND * min(self.frame.width, self.frame.height)

    def angle_deg(self, from_centre_mm: float) -> float:
        return 2 * math.degrees(math.atan(from_centre_mm / self.view.projection.equator_radius))

    @property
    def overlap_deg(self) -> float:
        """The least, which is in the corners, where the scale is largest."""
        corner_mm = float(abs(self.frame.corners[0]))
        return 2 * (self.angle_deg(corner_mm) - self.angle_deg(corner_mm - self.surround_mm))

    @cached_property
    def bands(self) -> list[Band]:
        """From north to south."""
        inner = self.frame.grown(-self.surround_mm)
        cap_deg = 90 - math.floor(self.angle_deg(min(inner.right, inner.top)))
        northern = [Band(cap_deg, 90, 90, 1), *self._bands_up_to(cap_deg)[::-1]]
        return northern + [band.mirrored() for band in northern[::-1] if band.centre_deg]

    @property
    def has_sliver(self) -> bool:
        """Whether a band only closes a narrow gap, so that its charts show little that is new."""
        lowest_deg = min(band.north_deg - band.south_deg for band in self.bands[1:-1])
        return lowest_deg < self.angle_deg(self.frame.top) / 2

    @cached_property
    def tiles(self) -> list[Tile]:
        """Each band's in order of right ascension."""
        return [
            Tile(band, ra_deg, self._centred(_rounded_ra_deg(ra_deg), band.centre_deg))
            for band, first_deg in zip(self.bands, self._firsts_deg.tolist(), strict=True)
            for ra_deg in _middles_deg(band, first_deg)
        ]

    @cached_property
    def _firsts_deg(self) -> Floats:
        """Each band is turned so that the most figures are whole, above all the prominent ones.

        It goes by their places in 2000, so that next year's atlas has the same page numbers.
        """
        figures = bundled_figures()
        stars = np.vstack([figures.starts.directions(2000), figures.ends.directions(2000)])
        owner = np.tile(figures.owner, 2)
        worth = floats([part.rank**-2 for part in figures.constellations])
        inner, firsts_deg = self.frame.grown(-_WHOLE_MM), []

        def whole(band: Band, first_deg: float) -> Flags:
            views = (self._centred(ra, band.centre_deg) for ra in _middles_deg(band, first_deg))
            lost = (~inner.holds(view.projection.project(stars)) for view in views)
            return np.asarray(np.any([np.bincount(owner, own) == 0 for own in lost], axis=0))

        for band in self.bands:
            turns = _TURNS if band.charts > 1 else 1
            tries_deg = np.linspace(0, 360 / band.charts, turns, endpoint=False).tolist()
            firsts_deg.append(max(tries_deg, key=lambda deg: float(worth @ whole(band, deg))))
        return floats(firsts_deg)

    def owner(self, directions: Vectors) -> Indices:
        """The tile in whose own part of the sky each lies."""
        ra_deg, dec_deg = lon_lat_deg(directions)
        south_deg = floats([band.south_deg for band in self.bands[:-1]])
        row = (dec_deg[:, None] < south_deg).sum(axis=1)
        counts = np.array([band.charts for band in self.bands])
        column = np.rint((ra_deg - self._firsts_deg[row]) * counts[row] / 360).astype(np.intp)
        return np.asarray((np.cumsum(counts) - counts)[row] + column % counts[row])

    def clearance_mm(self, tile: int, directions: Vectors) -> Floats:
        """How far inside that tile's frame each lies. It is negative outside."""
        at = self.tiles[tile].view.projection.project(directions)
        inside_mm = np.minimum(self.frame.right - abs(at.real), self.frame.top - abs(at.imag))
        return floats(np.nan_to_num(inside_mm, nan=-np.inf))

    def _centred(self, ra_deg: float, dec_deg: float) -> FieldOfView:
        return self.view._replace(centre=direction(ra_deg, dec_deg))

    def _bands_up_to(self, cap_deg: int) -> list[Band]:
        """From the equator northwards: a shortest path through the whole degrees."""
        widths_deg = np.array([self._half_widths_deg(dec_deg) for dec_deg in range(90)])
        with np.errstate(divide="ignore"):
            needed = 180 / np.maximum(widths_deg - _RA_STEP_DEG / 2, 0)
        # Of two ways with as many charts, the one that shares out the spare room wins.
        counts = np.ceil(needed)
        costs = counts + 0.01 * (np.minimum(needed, 1e6) / np.minimum(counts, 1e6)) ** 4
        centres = costs[1:].argmin(axis=0) + 1

        best: dict[int, tuple[float, list[Band]]] = {}
        for north in range(1, cap_deg + 1):
            ways = []
            if math.isfinite(cost := costs[0, 0, north]):
                ways.append((cost, [Band(-north, north, 0, int(counts[0, 0, north]))]))
            for south, (cost_so_far, bands) in best.items():
                cell = int(centres[south, north]), south, north
                if math.isfinite(costs[cell]):
                    band = Band(south, north, cell[0], int(counts[cell]))
                    # It comes again in the south.
                    ways.append((cost_so_far + 2 * costs[cell], [*bands, band]))
            best[north] = min(ways)
        return best[cap_deg][1]

    def _half_widths_deg(self, centre_deg: int) -> Floats:
        """By southern and northern limit, how much right ascension a chart covers to each side.

        Such a part of the sky is inside the frame as long as no point of the frame is inside it.
        """
        inner = self.frame.grown(-self.surround_mm)
        path = pairwise([1j * inner.bottom, *inner.corners[1:3], 1j * inner.top])
        edge = np.concatenate([np.linspace(start, end, _EDGE_POINTS) for start, end in path])
        ra_deg, dec_deg = lon_lat_deg(self._centred(0, centre_deg).projection.unproject(edge))
        # For each degree of declination from the equator, the nearest point of the edge.
        nearest_deg, northern = np.full(90, 180.0), dec_deg >= 0
        rows = np.minimum(dec_deg[northern].astype(int), 89)
        np.minimum.at(nearest_deg, rows, abs((ra_deg[northern] + 180) % 360 - 180))
        down = np.minimum.accumulate(np.append(nearest_deg[:centre_deg], 180)[::-1])[::-1]
        up = np.minimum.accumulate(np.append(180, nearest_deg[centre_deg:]))
        widths_deg = np.zeros((91, 91))
        widths_deg[: centre_deg + 1, centre_deg:] = np.minimum(down[:, None], up)
        return widths_deg


def _middles_deg(band: Band, first_deg: float) -> list[float]:
    return [first_deg + 360 * column / band.charts for column in range(band.charts)]


def _rounded_ra_deg(ra_deg: float) -> float:
    return round(ra_deg / _RA_STEP_DEG) * _RA_STEP_DEG
