"""The Milky Way's tones."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ...astronomy.deep_sky.milky_way import GALACTIC_POLE, milky_way_tones
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Flags, Indices, Vectors, region_outline
from ...geometry.arrays import unit
from ...geometry.caps import Cap
from ..face import Face

# The outline wiggles more finely than this, but print does not show it.
_GRAIN_MM = 0.45
# It was traced from pixels, whose steps show from this scale on.
_STEPPED_MM_PER_DEG = 5.0
# In a closer or narrower view it is only a grey ground, which hides the faintest stars.
_FORMLESS_MM_PER_DEG, _FORMLESS_RADIUS_DEG = 9.5, 7.0
# Out of sight, a corner this often is enough. A wider field has too little out of sight to gain.
_COARSE_DEG, _WIDEST_CULLED_DEG = 2.0, 60.0


class _Rings(NamedTuple):
    """One tone's. The last corner of each repeats its first."""

    corners: Vectors
    ring: Indices

    def only(self, rows: Flags) -> "_Rings":
        return _Rings(self.corners[rows], self.ring[rows])

    @property
    def starts(self) -> Indices:
        return np.flatnonzero(np.diff(self.ring, prepend=-1))


def shows_its_form(face: Face) -> bool:
    return (
        face.central_mm_per_deg < _FORMLESS_MM_PER_DEG
        and face.cap.radius_deg > _FORMLESS_RADIUS_DEG
    )


def milky_way(j2000: Face) -> list[Shape]:
    """Tones from faint to bright, each lying on the one before."""
    if j2000.cap.radius_deg > _WIDEST_CULLED_DEG:
        tones = _tones(smooth=False)
    else:
        smooth = j2000.central_mm_per_deg >= _STEPPED_MM_PER_DEG
        tones = [outline.about(j2000.cap) for outline in _outlines(smooth=smooth)]
    return [
        Strokes(_on_face(j2000, rings), f"milky-way-{tone}", [{"tone": tone}], filled=True)
        for tone, rings in enumerate(tones, 1)
    ]


def _on_face(j2000: Face, rings: _Rings) -> Arcs:
    if not len(rings.ring):
        return Arcs.segments([], [])
    # Either galactic pole is outside it. The nearer one is never opposite the eye.
    outside = GALACTIC_POLE * (-1 if GALACTIC_POLE @ j2000.projection.axes[2] > 0 else 1)
    frame = j2000.frame.corners if j2000.frame else None
    return region_outline(
        j2000.projection, j2000.radius_mm, *rings, outside, grain=_GRAIN_MM, frame=frame
    )


class _Outline:
    """A tone's rings, prepared for cutting down to one field after another."""

    def __init__(self, rings: _Rings) -> None:
        self.rings, starts = rings, rings.starts
        self.place = np.cumsum(np.diff(rings.ring, prepend=-1) > 0) - 1
        self.middles = unit(np.add.reduceat(rings.corners, starts))
        cosines = np.minimum.reduceat(np.vecdot(rings.corners, self.middles[self.place]), starts)
        # A ring that girds the sky has no inside to bound.
        self.radii_deg = np.where(cosines > 0.5, np.degrees(np.arccos(cosines.clip(-1, 1))), 180)
        steps_deg = np.degrees(np.linalg.norm(np.diff(rings.corners, axis=0), axis=1))
        breaks = np.diff(np.cumsum(steps_deg) // _COARSE_DEG, prepend=0) > 0
        breaks |= np.diff(rings.ring) > 0
        self.coarse = np.append(True, breaks) | np.append(breaks, True)

    def about(self, cap: Cap) -> _Rings:
        """Rings that fill the cap as these do."""
        near = cap.reaches(self.rings.corners, 2 * _COARSE_DEG)
        reaching = cap.reaches(self.middles, self.radii_deg)
        return self.rings.only(reaching[self.place] & (near | self.coarse))


@cache
def _outlines(*, smooth: bool) -> list[_Outline]:
    return [_Outline(rings) for rings in _tones(smooth=smooth)]


def _tones(*, smooth: bool) -> list[_Rings]:
    tones = [_Rings(*tone) for tone in milky_way_tones()]
    return [_rounded(_rounded(rings, 0.5), 0.25) for rings in tones] if smooth else tones


def _rounded(rings: _Rings, share: float) -> _Rings:
    """Each corner cut off at that share of its sides, after Chaikin. At a half, the cuts meet."""
    sides = np.flatnonzero(np.diff(rings.ring) == 0)
    shares = np.array(sorted({share, 1 - share}))[:, None]
    cuts = rings.corners[sides, None] * (1 - shares) + rings.corners[sides + 1, None] * shares
    corners, ring = unit(cuts.reshape(-1, 3)), np.repeat(rings.ring[sides], len(shares))
    starts = _Rings(corners, ring).starts
    ends = np.append(starts[1:], len(ring))
    return _Rings(
        np.insert(corners, ends, corners[starts], axis=0), np.insert(ring, ends, ring[starts])
    )
