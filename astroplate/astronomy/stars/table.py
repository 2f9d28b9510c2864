"""The star table, and the Hipparcos stars that come with astroplate."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...frozen import frozen
from ...geometry import Flags, Floats, Indices, Vectors, direction
from ...geometry.arrays import unit
from ...geometry.caps import Cap
from ...options.limits import MOST_STARS_DRAWN
from ..bundle import data_file, load_json
from ..epoch import precession
from ..frames import MAS_PER_DEG, motion_rad_per_year

#: The bundled stars are complete to this V magnitude.
BUNDLED_FAINTEST_MAG = 8.0
#: With those of `deep_stars`, a chart can go this deep.
DEEPEST_MAG = 10.0
_HIPPARCOS_EPOCH_YEAR = 1991.25
_COLUMNS = ("ids", "names", "mag", "position", "motion_rad_per_year", "b_v", "kinds", "size_deg")
# A catalogue's star this close to a bundled one is that star.
SAME_STAR_DEG = 0.1


@frozen
class Stars:
    """A table of stars, with positions on the J2000 axes."""

    #: Text, such as "HIP 32349".
    ids: NDArray[np.object_]
    #: Text, empty for a star without a name.
    names: NDArray[np.object_]
    #: NaN where it is not known.
    mag: Floats
    #: Unit vectors at `reference_year`.
    position: Vectors
    motion_rad_per_year: Vectors
    #: The colour index B−V, NaN where it is not known.
    b_v: Floats
    #: Empty for a star, a kind of deep-sky object, or "duplicate" for an entry not to be drawn.
    kinds: NDArray[np.object_]
    size_deg: Floats
    reference_year: float = 2000.0
    #: Each one's minor axis and position angle. None if the table has no such columns.
    ellipses_deg: Floats | None = None

    def __len__(self) -> int:
        return len(self.mag)

    def __getitem__(self, index: Indices | Flags) -> "Stars":
        ellipses_deg = None if self.ellipses_deg is None else self.ellipses_deg[index]
        columns = {name: getattr(self, name)[index] for name in _COLUMNS}
        return replace(self, **columns, ellipses_deg=ellipses_deg)

    @staticmethod
    def joined(tables: Sequence["Stars"]) -> "Stars":
        tables = [
            replace(table, position=table.directions(2000), reference_year=2000) for table in tables
        ]
        columns: dict[str, Any] = {
            name: np.concatenate([getattr(table, name) for table in tables]) for name in _COLUMNS
        }
        return Stars(**columns, ellipses_deg=_joined_ellipses(tables))

    def followed_by(self, others: "Stars") -> "Stars":
        """For tables of one reference year. Unlike `joined`, it moves no star."""
        columns: dict[str, Any] = {
            name: np.concatenate([getattr(self, name), getattr(others, name)]) for name in _COLUMNS
        }
        return replace(self, **columns, ellipses_deg=_joined_ellipses([self, others]))

    @property
    def minor_and_angle_deg(self) -> Floats:
        """0 and NaN where they are not known. Angles run from J2000's north through east."""
        unknown = np.broadcast_to([0, np.nan], (len(self), 2))
        return unknown if self.ellipses_deg is None else self.ellipses_deg

    @property
    def labels(self) -> NDArray[np.object_]:
        """Each one's name, or without one its id."""
        return np.where(self.names == "", self.ids, self.names)

    def directions(self, epoch_year: float) -> Vectors:
        """Where the stars are in that year, on its own equator and equinox.

        Each moves in a straight line across the line of sight: Hipparcos has no radial velocities.
        """
        moved = self.position + self.motion_rad_per_year * (epoch_year - self.reference_year)
        return unit(moved) @ precession(epoch_year).T


def _joined_ellipses(tables: Sequence[Stars]) -> Floats | None:
    if all(table.ellipses_deg is None for table in tables):
        return None
    return np.concatenate([table.minor_and_angle_deg for table in tables])


class ObservingList(NamedTuple):
    name: str
    targets: Stars


def bundled_stars(faintest_mag: float) -> Stars:
    """The Hipparcos stars to a V magnitude, brightest first."""
    return _rows(
        table_columns("stars"),
        np.flatnonzero(table_columns("stars")["centimag"] / 100 <= faintest_mag),
    )


def bundled_stars_in(
    cap: Cap, faintest_mag: float, epoch_year: float, table: str = "stars"
) -> Stars:
    """The same, but only those that may be in a cap on the J2000 axes in that year."""
    ra_deg, dec_deg, speed_deg_per_year = _places(table, faintest_mag)
    slack_deg = speed_deg_per_year * abs(epoch_year - _HIPPARCOS_EPOCH_YEAR)
    return _rows(table_columns(table), cap.rows_near(ra_deg, dec_deg, slack_deg))


@lru_cache(16)
def _places(table: str, faintest_mag: float) -> tuple[Floats, Floats, Floats]:
    """Of the first rows of a table that is in order of brightness, with their yearly motions."""
    count = int((table_columns(table)["centimag"] / 100 <= faintest_mag).sum())
    column = {name: values[:count] for name, values in table_columns(table).items()}
    speed_mas = np.hypot(column["pm_ra_mas_per_year"], column["pm_dec_mas_per_year"])
    return column["ra_mas"] / MAS_PER_DEG, column["dec_mas"] / MAS_PER_DEG, speed_mas / MAS_PER_DEG


def hipparcos_stars(hip_numbers: ArrayLike) -> Stars:
    """The bundled stars with these numbers, in the order given."""
    return _rows(table_columns("stars"), _row_of_number()[np.asarray(hip_numbers)])


@cache
def extra_stars() -> Stars:
    """Those that are drawn only on request: too faint, or not in Hipparcos, but known by name."""
    columns = table_columns("extra_stars")
    ids = [
        f"HIP {hip}" if hip else f"HR {hr}"
        for hip, hr in zip(columns["hip"], columns["hr"], strict=True)
    ]
    return replace(_rows(columns, np.arange(len(ids))), ids=np.array(ids, dtype=object))


def star_with_id(star_id: str) -> Stars | None:
    """Any bundled star, extra or not, as one row."""
    catalogue, _, number = star_id.partition(" ")
    row_of = _row_of_number()
    if catalogue == "HIP" and int(number) < len(row_of):
        row = row_of[[int(number)]]
        if row[0] < len(hipparcos_numbers()):
            return _rows(table_columns("stars"), row)
    return extra_stars()[extra_stars().ids == star_id] or None


@cache
def _row_of_number() -> Indices:
    hip = table_columns("stars")["hip"]
    row_of = np.full(hip.max() + 1, len(hip))
    row_of[hip] = np.arange(len(hip))
    return row_of


def with_proper_names(stars: Stars) -> Stars:
    """Bright stars that a catalogue only numbers take the names of the bundled ones."""
    named = bundled_stars(4)
    named = named[named.names != ""]
    rows, names = (
        np.flatnonzero((stars.names == "") & (stars.mag < 4.5))[:MOST_STARS_DRAWN],
        stars.names.copy(),
    )
    if len(rows):
        places, mag = stars[rows].directions(2000), stars.mag[rows]
        for name, at, own_mag in zip(named.names, named.directions(2000), named.mag, strict=True):
            off = np.where(
                places @ at > np.cos(np.radians(SAME_STAR_DEG / 5)), abs(mag - own_mag), np.inf
            )
            if off.min() < 1:
                names[rows[off.argmin()]] = name
    return replace(stars, names=names)


def hipparcos_numbers() -> NDArray[Any]:
    return table_columns("stars")["hip"]


@cache
def designations(kind: str) -> dict[str, str]:
    """ "bayer" letters or "flamsteed" numbers, by star id."""
    return {f"HIP {hip}": str(text) for hip, text in load_json("designations")[kind].items()}


@cache
def table_columns(table: str) -> dict[str, NDArray[Any]]:
    with np.load(data_file(f"{table}.npz")) as archive:
        return dict(archive)


def _rows(columns: dict[str, NDArray[Any]], index: Indices) -> Stars:
    column = {name: values[index] for name, values in columns.items()}
    ra_deg, dec_deg = column["ra_mas"] / MAS_PER_DEG, column["dec_mas"] / MAS_PER_DEG
    numbers, names = column["hip"].tolist(), load_json("designations")["name"]
    return Stars(
        ids=np.array([f"HIP {hip}" for hip in numbers], dtype=object),
        names=np.array([names.get(str(hip), "") for hip in numbers], dtype=object),
        mag=column["centimag"] / 100,
        b_v=column["b_v"].astype(float),
        position=direction(ra_deg, dec_deg),
        motion_rad_per_year=motion_rad_per_year(
            ra_deg, dec_deg, column["pm_ra_mas_per_year"], column["pm_dec_mas_per_year"]
        ),
        kinds=np.full(len(index), "", dtype=object),
        size_deg=np.zeros(len(index)),
        reference_year=_HIPPARCOS_EPOCH_YEAR,
    )
