"""Compares the two sets of positions that a table gives."""

import numpy as np

from ...astronomy.stars.table import Stars
from ...errors import shown
from ...geometry import Floats, Indices
from ...geometry.arrays import apart_deg
from ..meanings.layout import Layout, numbers_of
from .cross_check import Reading

# What angles are rounded to, from an hour down.
_STEPS_DEG = (15, 1.5, 1, 0.25, 0.15, 0.1, 0.025, 1 / 60)
_ALLOWED_DEG = 0.02
# Between two equinoxes or epochs the swiftest stars move about this far.
_MOTION_DEG = 0.3


def doubts(
    layout: Layout, used: Reading, other: Reading, stars: Stars, lines: Indices
) -> list[str]:
    assert layout.second
    second, given = layout.second, np.isfinite(other.lon + other.lat_deg)
    other = other._replace(lon=np.nan_to_num(other.lon), lat_deg=np.nan_to_num(other.lat_deg))
    off_deg = apart_deg(used.directions(), other.directions())
    steps_deg = (
        _step_deg(deg) for one in (used, other) for deg in (one.lon * one.unit_deg, one.lat_deg)
    )
    is_alike = (used.frame, layout.epoch_year) == (other.frame, second.epoch_year)
    wrong = given & (off_deg > _ALLOWED_DEG + sum(steps_deg) + (0 if is_alike else _MOTION_DEG))
    if not wrong.any():
        return []
    worst = int((off_deg * wrong).argmax())
    ra, dec = numbers_of(second.ra), numbers_of([second.dec_sign, *(second.dec or second.ra)])
    return [
        f"its two positions disagree in {wrong.sum()} of {given.sum()} rows, most on line "
        f"{lines[worst]} ({shown(stars.labels[worst])}), by {off_deg[worst]:.2f}°.\n"
        f"{layout.heading([*layout.ra, *layout.dec])} are used. For the others, add --columns "
        f"ra={ra},dec={dec}."
    ]


def _step_deg(angles_deg: Floats) -> float:
    return next(
        (
            step
            for step in _STEPS_DEG
            if np.allclose(angles_deg / step, np.round(angles_deg / step), rtol=0, atol=1e-6)
        ),
        0.0,
    )
