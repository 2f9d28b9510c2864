"""The star table, and the Hipparcos stars that come with astroplate."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..geometry import Flags, Floats, Indices, Vectors, direction
from ..geometry.arrays import unit
from .bundle import data_file, load_json
from .epoch import precession

#: The bundled stars are complete to this V magnitude.
BUNDLED_FAINTEST_MAG = 8.0
_HIPPARCOS_EPOCH_YEAR = 1991.25
_MAS_PER_DEG = 3_600_000


@dataclass(frozen=True)
class Stars:
    """A table of stars, with positions on the J2000 axes."""

    #: Text, such as "HIP 32349".
    ids: NDArray[np.object_]
    #: Text, empty for a star without a name.
    names: NDArray[np.object_]
    mag: Floats
    #: Unit vectors at `reference_year`.
    position: Vectors
    motion_rad_per_year: Vectors
    #: The colour index B−V, NaN where it is not known.
    b_v: Floats
    reference_year: float = 2000.0

    def __len__(self) -> int:
        return len(self.mag)

    def __getitem__(self, index: Indices | Flags) -> "Stars":
        return replace(
            self,
            ids=self.ids[index],
            names=self.names[index],
            mag=self.mag[index],
            b_v=self.b_v[index],
            position=self.position[index],
            motion_rad_per_year=self.motion_rad_per_year[index],
        )

    def directions(self, epoch_year: float) -> Vectors:
        """Where the stars are in that year, on its own equator and equinox.

        Each moves in a straight line across the line of sight: Hipparcos has no radial velocities.
        """
        moved = self.position + self.motion_rad_per_year * (epoch_year - self.reference_year)
        return unit(moved) @ precession(epoch_year).T


def bundled_stars(faintest_mag: float) -> Stars:
    """The Hipparcos stars to a V magnitude, brightest first."""
    return _rows(np.flatnonzero(_columns()["centimag"] / 100 <= faintest_mag))


def hipparcos_stars(hip_numbers: ArrayLike) -> Stars:
    """The bundled stars with these numbers, in the order given."""
    hip = _columns()["hip"]
    row_of = np.full(hip.max() + 1, len(hip))
    row_of[hip] = np.arange(len(hip))
    return _rows(row_of[np.asarray(hip_numbers)])


def hipparcos_numbers() -> NDArray[Any]:
    return _columns()["hip"]


@cache
def designations(kind: str) -> dict[str, str]:
    """ "bayer" letters or "flamsteed" numbers, by star id."""
    return {f"HIP {hip}": str(text) for hip, text in load_json("designations")[kind].items()}


@cache
def _columns() -> dict[str, NDArray[Any]]:
    with np.load(data_file("stars.npz")) as archive:
        return dict(archive)


def _rows(index: Indices) -> Stars:
    column = {name: values[index] for name, values in _columns().items()}
    ra_deg, dec_deg = column["ra_mas"] / _MAS_PER_DEG, column["dec_mas"] / _MAS_PER_DEG
    eastward = direction(ra_deg + 90, 0) * column["pm_ra_mas_per_year"][:, None]
    northward = direction(ra_deg, dec_deg + 90) * column["pm_dec_mas_per_year"][:, None]
    numbers, names = column["hip"].tolist(), load_json("designations")["name"]
    return Stars(
        ids=np.array([f"HIP {hip}" for hip in numbers], dtype=object),
        names=np.array([names.get(str(hip), "") for hip in numbers], dtype=object),
        mag=column["centimag"] / 100,
        b_v=column["b_v"].astype(float),
        position=direction(ra_deg, dec_deg),
        motion_rad_per_year=np.radians((eastward + northward) / _MAS_PER_DEG),
        reference_year=_HIPPARCOS_EPOCH_YEAR,
    )
