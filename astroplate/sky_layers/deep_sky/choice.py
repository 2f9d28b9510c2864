"""Which deep-sky objects a chart shows: by magnitude, size and fame, and by room."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...astronomy.deep_sky import ngc
from ...astronomy.deep_sky.kinds import KINDS
from ...astronomy.epoch import precession
from ...astronomy.stars.table import Stars
from ...errors import InputError
from ...geometry import Flags, Floats, Indices, Vectors, direction
from ...options.limits import MOST_MARKS
from ..contents import Contents
from ..face import Face
from .symbols import FINER_LOOKS, SYMBOL_RADIUS_MM, true_radii_mm

# The faintest magnitude, by the millimetres to a degree: on A4, from a hemisphere to half a degree.
_SCALES_MM, _LIMITS_MAG = (0.45, 1.5, 3.6, 9, 30, 90, 360), (2.5, 5.5, 8, 10.5, 12.5, 14, 16)
_FAME_MAG = 2.0
# What an object without a magnitude is taken to have, if it is a minute of arc across.
_GUESSED_MAG, _GUESSED_GALAXY_MAG, _GUESSED_FAMOUS_MAG = 13.0, 16.0, 12.0
_ROOM_EACH_MM2 = 190.0
_AMPLE_ROOM_MM2, _DEEPER_MAGS = 480.0, (2.0, 1.5, 1.0, 0.5)
# Both Clouds lie within this circle, so a chart that misses it need not load the catalogue.
_CLOUDS_MIDDLE, _CLOUDS_RADIUS_DEG = (55.0, -74.0), 16.0


class Choice(NamedTuple):
    #: The most prominent first.
    objects: Stars
    #: Each one's kind, or one of `FINER_LOOKS`.
    looks: NDArray[np.object_]
    #: Whether each is one that a reader will look for.
    famous: Flags
    #: Infinite where the choice was not by magnitude.
    faintest_mag: float = math.inf
    bundled: bool = True


def chosen_objects(face: Face, contents: Contents) -> Choice:
    """All that may be in sight. The face's size is that of the pens."""
    asked, catalog = contents.wanted_deep_sky_ids(), contents.catalog
    if catalog is None or not np.isin(catalog.kinds, KINDS).any():
        return _bundled(face, contents, asked)
    own = catalog[np.isin(catalog.kinds, KINDS)]
    centre, radius_deg = _circle_in_sight(face, contents.epoch_year)
    furthest_rad = np.radians(np.clip(radius_deg + 0.6 * own.size_deg, radius_deg, 180))
    wanted = ("deep-sky" in contents.layers) & ~(own.mag > contents.faintest_deep_sky_mag)
    wanted |= np.array([one in asked for one in own.ids], dtype=bool)
    missing = ngc.rows_of([one for one in asked if one not in own.ids])
    lacking = ngc.table(ngc.rows_near(centre, radius_deg, missing))
    own = own[wanted & (own.directions(2000) @ centre >= np.cos(furthest_rad))]
    if len(own) > MOST_MARKS:
        raise InputError(
            f"This would draw {len(own):,} deep-sky objects, and the limit is {MOST_MARKS:,}. "
            "Lower --mag or --deep-sky-mag."
        )
    objects = Stars.joined([lacking, own[np.argsort(own.mag, kind="stable")]])
    none = np.zeros(len(objects), dtype=bool)
    return Choice(objects, objects.kinds, none, contents.faintest_deep_sky_mag, bundled=False)


def _bundled(face: Face, contents: Contents, asked: list[str]) -> Choice:
    centre, radius_deg = _circle_in_sight(face, contents.epoch_year)
    if "deep-sky" in contents.layers:
        first = ngc.rows_of(asked)
        near = ngc.rows_near(centre, radius_deg, ngc.all_rows())
        rows, faintest_mag = _within_limit(face, contents, first, near[~np.isin(near, first)])
    else:
        if "deep-sky" in contents.unasked_layers and _reaches_the_clouds(centre, radius_deg):
            asked = [*asked, *(one for one in ngc.MAGELLANIC_CLOUDS if one not in asked)]
        if not asked:
            return _nothing()
        rows, faintest_mag = ngc.rows_of(asked), math.inf
    rows = ngc.rows_near(centre, radius_deg, rows)
    objects, types = ngc.table(rows), ngc.types(rows)
    looks = np.where(np.isin(types, FINER_LOOKS), types, objects.kinds)
    return Choice(objects, looks, ngc.fame(rows) >= ngc.FAMOUS, faintest_mag)


def _nothing() -> Choice:
    texts, numbers, vectors = np.empty(0, dtype=object), np.empty(0), np.empty((0, 3))
    table = Stars(
        ids=texts,
        names=texts,
        mag=numbers,
        position=vectors,
        motion_rad_per_year=vectors,
        b_v=numbers,
        kinds=texts,
        size_deg=numbers,
    )
    return Choice(table, texts, numbers > 0)


def _within_limit(
    face: Face, contents: Contents, first: Indices, rows: Indices
) -> tuple[Indices, float]:
    """The `first`, then those of the rows that are bright or famous enough, and the limit."""
    rows = rows[ngc.fame(rows) > ngc.ON_REQUEST]
    mag, fame = _known_or_guessed_mag(rows), ngc.fame(rows)
    standing = np.where(fame >= ngc.FAMOUS, mag - _FAME_MAG, mag)
    order = np.lexsort((standing, fame < ngc.MESSIER))
    rows, mag, fame, standing = rows[order], mag[order], fame[order], standing[order]
    if math.isfinite(contents.faintest_deep_sky_mag):
        wanted = rows[mag <= contents.faintest_deep_sky_mag]
        return np.append(first, wanted), contents.faintest_deep_sky_mag
    in_field = standing[_in_field(face, contents, rows)]
    faintest_mag = _usual_limit_mag(face, in_field)
    if contents.deeper_where_empty:
        faintest_mag = _deepened_mag(face, in_field, faintest_mag)
    always = np.append(first, rows[fame == ngc.MESSIER])
    rows = np.append(always, rows[(fame < ngc.MESSIER) & (standing <= faintest_mag)])
    return rows[_with_room(face, contents, rows, len(always))], faintest_mag


def _known_or_guessed_mag(rows: Indices) -> Floats:
    """Of two that nobody has measured, the larger is the likelier to be seen."""
    is_galaxy, is_famous = ngc.kinds(rows) == "galaxy", ngc.fame(rows) >= ngc.FAMOUS
    guess = np.select(
        [is_galaxy, is_famous], [_GUESSED_GALAXY_MAG, _GUESSED_FAMOUS_MAG], _GUESSED_MAG
    )
    for_size = np.log10(np.maximum(60 * ngc.sizes_deg(rows), 1)) * np.where(is_famous, 2, 1.3)
    mag = ngc.magnitudes(rows)
    return np.where(np.isnan(mag), guess - for_size, mag)


def _usual_limit_mag(face: Face, standing: Floats) -> float:
    """In half magnitudes: what suits the scale, unless that would fill the chart."""
    mm_per_deg = math.radians(float(face.projection.scale(face.projection.unproject(0j))))
    limit = np.interp(math.log(mm_per_deg / face.size), np.log(_SCALES_MM), _LIMITS_MAG)
    most = max(round(face.area_mm2 / face.size**2 / _ROOM_EACH_MM2), 8)
    crowded = np.sort(standing)[most] if len(standing) > most else math.inf
    return float(min(round(2 * limit), np.floor(2 * crowded)) / 2)


def _deepened_mag(face: Face, standing: Floats, usual_mag: float) -> float:
    """Away from the Milky Way, a page has room for fainter objects: the galaxies."""
    most = face.area_mm2 / face.size**2 / _AMPLE_ROOM_MM2
    limits = (usual_mag + more for more in _DEEPER_MAGS)
    return next((limit for limit in limits if (standing <= limit).sum() <= most), usual_mag)


def _in_field(face: Face, contents: Contents, rows: Indices) -> Flags:
    return face.holds(face.projection.project(_directions(rows, contents)))


def _with_room(face: Face, contents: Contents, rows: Indices, kept_anyway: int) -> Flags:
    """A symbol gives way to a small neighbour. True outlines overlap as the objects do."""
    directions, symbol_mm = _directions(rows, contents), SYMBOL_RADIUS_MM * face.size
    at = face.projection.project(directions)
    radii_mm = np.maximum(true_radii_mm(face, directions, ngc.sizes_deg(rows)), symbol_mm)
    kept = np.ones(len(rows), dtype=bool)
    for row in np.flatnonzero(radii_mm < 1.3 * symbol_mm).tolist():
        if row >= kept_anyway:
            # It may lie on a larger outline, but not fill one.
            touching = abs(at[:row] - at[row]) < 2 * symbol_mm
            kept[row] = not (touching & kept[:row] & (radii_mm[:row] < 3 * symbol_mm)).any()
    return kept


def _directions(rows: Indices, contents: Contents) -> Vectors:
    return ngc.positions(rows) @ precession(contents.epoch_year).T


def _circle_in_sight(face: Face, epoch_year: float) -> tuple[Vectors, float]:
    """Its J2000 centre, and its radius in degrees."""
    centre, edge = (face.projection.unproject(complex(at)) for at in (0, face.radius_mm))
    radius_deg = math.degrees(math.acos(np.clip(centre @ edge, -1, 1)))
    return centre @ precession(epoch_year), radius_deg


def _reaches_the_clouds(centre: Vectors, radius_deg: float) -> bool:
    apart_deg = math.degrees(math.acos(np.clip(centre @ direction(*_CLOUDS_MIDDLE), -1, 1)))
    return apart_deg < radius_deg + _CLOUDS_RADIUS_DEG
