"""The naked-eye view's field: the object, its constellation, and a bright star to start from."""

import numpy as np

from ...astronomy.stars.constellations import bundled_figures
from ...astronomy.stars.table import bundled_stars
from ...drawing.model import Frame
from ...geometry import Vectors
from ..region.field_of_view import FieldOfView

# Across the shorter side.
_LEAST_DEG, _MOST_DEG = 32.0, 56.0
_LANDMARK_MAG = 2.3
_STAR_MARGIN_DEG = 2.0


def wide_field(
    at: Vectors, constellation: str, room_deg: float, width_mm: float, height_mm: float
) -> FieldOfView:
    """`room_deg` about the object is in sight. Of Hydra, only as much as can be."""
    stars = _wanted_stars(at, constellation)
    aspect = width_mm / min(width_mm, height_mm)
    while True:
        view = FieldOfView(at, _LEAST_DEG * aspect, width_mm, height_mm)
        # North turns as the centre moves, so the box is found again.
        for _ in range(3):
            box = _box(view, at, room_deg, stars)
            view = view._replace(centre=view.projection.unproject(box.centre))
        box = _box(view, at, room_deg, stars)
        share = 2 * max(
            -box.left / width_mm, box.right / width_mm, -box.bottom / height_mm, box.top / height_mm
        )
        field_deg = 4 * np.degrees(
            np.arctan(max(share, 1) * np.tan(np.radians(view.field_deg / 4)))
        )
        if field_deg <= _MOST_DEG * aspect or not len(stars):
            return view._replace(field_deg=float(np.ceil(field_deg)))
        stars = stars[: len(stars) * 4 // 5]


def _wanted_stars(at: Vectors, constellation: str) -> Vectors:
    """The nearest first."""
    figures = bundled_figures()
    parts = [
        i for i, part in enumerate(figures.constellations) if part.abbreviation == constellation
    ]
    own = figures.only(np.isin(figures.owner, parts))
    bright = bundled_stars(_LANDMARK_MAG).directions(2000)
    stars = np.concatenate(
        [own.starts.directions(2000), own.ends.directions(2000), bright[[(bright @ at).argmax()]]]
    )
    return np.asarray(stars[np.argsort(-stars @ at, kind="stable")])


def _box(view: FieldOfView, at: Vectors, room_deg: float, stars: Vectors) -> Frame:
    projection = view.projection
    held = np.concatenate([at[None], stars])
    margins_deg = np.append(room_deg, np.full(len(stars), _STAR_MARGIN_DEG))
    reach_mm = (1 + 1j) * projection.scale(held) * np.radians(margins_deg)
    spots = projection.project(held)
    return Frame.around(spots - reach_mm, spots + reach_mm)
