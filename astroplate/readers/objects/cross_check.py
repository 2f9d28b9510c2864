"""Compares a table's positions with ours for the names that we know, and says why they differ."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...astronomy import frames
from ...astronomy.epoch import ecliptic_frame, obliquity_deg
from ...astronomy.names.lookup import look_up
from ...astronomy.stars.table import Stars
from ...errors import shown
from ...geometry import Flags, Floats, Indices, Vectors, direction, lon_lat_deg
from ...geometry.arrays import apart_deg, unit
from ..meanings.layout import ARCMIN, Layout, numbers_of

_ROWS_SEEN, _MOST_LOOKED_UP = 5000, 48
# A right ascension to the nearest minute is out by up to 0.125°, and one of 1950 by twice that.
_TOLERANCE_DEG = 0.15
# Tables from before the telescope are often out by a degree, and a replica should keep that.
_OLD_YEAR, _OLD_TOLERANCE_DEG = 1700, 2.0
# Without a cause to name, less than this may be only rough work.
_GROSS_DEG = 1.5
# Catalogues differ on a faint nebula's size, but not by so much.
_GROSS_RATIO = 15
_PRECESSION_DEG_PER_YEAR = 50.29 / 3600
_USUAL_EQUINOXES = {2000: "J2000", 1950: "B1950", 1900: "1900", 1875: "1875", 1855: "1855"}


class Reading(NamedTuple):
    """A table's numbers, and how they were taken."""

    #: In the table's own unit, of which there are `unit_deg` degrees in one.
    lon: Floats
    unit_deg: Floats
    lat_deg: Floats
    frame: str | float
    ecliptic: bool

    def directions(self) -> Vectors:
        own = direction(self.lon * self.unit_deg, self.lat_deg)
        convert = frames.ecliptic_to_j2000 if self.ecliptic else frames.to_j2000
        return convert(own, self.frame)


def doubts(stars: Stars, reading: Reading, layout: Layout) -> list[str]:
    """If the objects that we know are elsewhere, or of another size. It tries a few dozen."""
    found = dict(_known(stars))
    if not found:
        # Nothing bears out what we had to take for granted.
        return [*layout.unconfirmed]
    rows, ours = np.array(list(found)), Stars.joined(list(found.values()))
    both = (_misplaced(stars, rows, reading, ours, layout), _resized(stars[rows], ours, layout))
    return [doubt for doubt in both if doubt]


def _resized(theirs: Stars, ours: Stars, layout: Layout) -> str | None:
    sized = (theirs.size_deg > 0) & (ours.size_deg > 0)
    if not sized.any():
        return None
    ratio, unit = (
        float(np.median(theirs.size_deg[sized] / ours.size_deg[sized])),
        layout.size_units["size"],
    )
    likely = min(ARCMIN, key=lambda other: abs(np.log(ratio * ARCMIN[other] / ARCMIN[unit])))
    if likely == unit or 1 / _GROSS_RATIO < ratio < _GROSS_RATIO:
        return None
    said = f"{ratio:.0f} times" if ratio > 1 else f"1/{1 / ratio:.0f} of"
    return (
        f"its sizes are {said} those that we know, as for {shown(theirs[sized].labels[0])}.\n"
        f"They seem to be in {likely}. Add --size-unit {likely}."
    )


def _misplaced(
    stars: Stars, rows: Indices, reading: Reading, ours: Stars, layout: Layout
) -> str | None:
    reading = reading._replace(
        lon=reading.lon[rows], unit_deg=reading.unit_deg[rows], lat_deg=reading.lat_deg[rows]
    )
    off_deg, allowed_deg = _off_deg(reading, ours), _allowed_deg(reading, ours)
    wrong = off_deg > allowed_deg
    cause = _lost_sign(reading, ours, wrong)
    if not cause and 2 * wrong.sum() > len(rows):
        cause = _best_cause(reading, ours, layout, float(np.median(off_deg)))
        if not cause and np.median(off_deg) > _GROSS_DEG:
            cause = "Check the names, --columns, --ra-unit and --equinox."
    if not cause:
        return None
    first = int(wrong.argmax())
    return (
        f"the positions of {wrong.sum()} of {len(rows)} known objects disagree with ours: "
        f"{shown(stars[rows].labels[first])} by {off_deg[first]:.1f}°.\n{cause}"
    )


def _known(stars: Stars) -> Iterator[tuple[int, Stars]]:
    """Of rows from all through the table, the brightest are the likeliest to be ours."""
    rows = np.arange(0, len(stars), len(stars) // _ROWS_SEEN + 1)
    tried = 0
    for row in rows[np.argsort(stars.mag[rows], kind="stable")].tolist():
        # A bare number could be from any catalogue.
        texts = [
            text
            for text in dict.fromkeys([stars.ids[row], stars.names[row]])
            if _may_be_known(text)
        ]
        if star := next(filter(None, map(look_up, texts)), None):
            yield row, star
        tried += bool(texts)
        if tried == _MOST_LOOKED_UP:
            return


def _may_be_known(text: str) -> bool:
    # Comparison stars and the like are numbered as Caldwell's and Barnard's objects are.
    if re.fullmatch(r"(?i)(?:[BCH]|St) ?\d+", text):
        return False
    return bool(re.search(r"[^\W\d_]", text)) and len(text) > 1 and not text.startswith("line ")


def _ours_then(reading: Reading, ours: Stars) -> Vectors:
    years = frames.equinox_year(reading.frame) - ours.reference_year
    return unit(ours.position + years * ours.motion_rad_per_year)


def _off_deg(reading: Reading, ours: Stars) -> Floats:
    return apart_deg(reading.directions(), _ours_then(reading, ours))


def _allowed_deg(reading: Reading, ours: Stars) -> Floats:
    if frames.equinox_year(reading.frame) < _OLD_YEAR:
        return _OLD_TOLERANCE_DEG + ours.size_deg / 4
    is_rounded = not (reading.lat_deg % 1).any() or not (reading.lon * reading.unit_deg % 1.5).any()
    return (0.9 if is_rounded else _TOLERANCE_DEG) + ours.size_deg / 4


def _lost_sign(reading: Reading, ours: Stars, wrong: Flags) -> str | None:
    """This spoils only the southern stars, which may be fewer than half."""
    flipped = reading._replace(lat_deg=-reading.lat_deg)
    mended = wrong & (_off_deg(flipped, ours) < _allowed_deg(reading, ours))
    southern = np.where(mended, reading.lat_deg > 0, reading.lat_deg < 0)
    if 2 * (mended & southern).sum() <= southern.sum() and 2 * mended.sum() <= len(wrong):
        return None
    axis = "latitudes" if reading.ecliptic or reading.frame == "galactic" else "declinations"
    if (reading.lat_deg[mended] < 0).any():
        return f"The {axis} seem to have the wrong sign. South is minus."
    return (
        f"The southern {axis} seem to have lost their minus sign. If it has a column of its own, "
        f"join it on, as in --columns dec=4+5."
    )


def _best_cause(reading: Reading, ours: Stars, layout: Layout, off_deg: float) -> str | None:
    """Of the other readings that fit far better, the first that is near the best."""
    fits = []
    for cause, other in _other_readings(reading, ours, layout):
        left_deg = float(np.median(_off_deg(other, ours)))
        if left_deg < min(off_deg / 3, 1.5):
            fits.append((cause, left_deg))
    best_deg = min((left_deg for _, left_deg in fits), default=0)
    return next((cause for cause, left_deg in fits if left_deg < 2 * best_deg + 0.05), None)


def _other_readings(reading: Reading, ours: Stars, layout: Layout) -> Iterator[tuple[str, Reading]]:
    lon, lat, one = reading.lon, reading.lat_deg, np.ones(len(reading.lon))
    first, second = numbers_of(layout.ra), numbers_of(layout.dec or layout.ra)
    for name, unit_deg in (("hours", 15), ("degrees", 1)):
        yield (
            f"The right ascensions seem to be in {name}. Add --ra-unit {name}.",
            reading._replace(unit_deg=unit_deg * one),
        )
        yield (
            f"The two columns of the position seem to be swapped. Add "
            f"--columns ra={second},dec={first} --ra-unit {name}.",
            reading._replace(lon=lat, unit_deg=unit_deg * one, lat_deg=lon),
        )
    yield (
        "The angles seem to be in radians. Add --ra-unit radians.",
        reading._replace(unit_deg=np.degrees(one), lat_deg=np.degrees(lat)),
    )
    yield (
        "The decimals seem to be minutes and seconds. Write 18.3656 as 18:36:56.",
        reading._replace(lon=_as_sexagesimal(lon), lat_deg=_as_sexagesimal(lat)),
    )
    equinox = "J2000" if reading.frame == "galactic" else reading.frame
    yield (
        f"They seem to be ecliptic places. Add --columns lon={first},lat={second} "
        "--ra-unit degrees.",
        Reading(lon, one, lat, equinox, ecliptic=True),
    )
    yield (
        f"They seem to be galactic. Add --columns glon={first},glat={second} --ra-unit degrees.",
        Reading(lon, one, lat, "galactic", ecliptic=False),
    )
    yield (
        "They seem to be right ascension and declination. Head the columns RA and Dec.",
        Reading(lon, one, lat, equinox, ecliptic=False),
    )
    if layout.zodiac_sign is not None:
        yield (
            "The signs seem to be numbered from 1 for Aries. Choose their column with --columns "
            f"sign1={layout.zodiac_sign + 1}.",
            reading._replace(lon=lon - 30),
        )
    if reading.frame != "galactic" and -3000 <= (year := _fitting_year(reading, ours)) <= 6000:
        usual = next((name for at, name in _USUAL_EQUINOXES.items() if abs(year - at) < 8), None)
        yield (
            f"They seem to be for another equinox, {usual or f'about {year}'}. Add --equinox "
            f"{usual or year}.",
            reading._replace(frame=float(year)),
        )
    if not (lon % 1).any() and (abs(lon_lat_deg(ours.position)[1] - lat) < 1).all():
        truth = lon_lat_deg(ours.position)
        yield (
            "The minutes seem to be missing. If they have columns of their own, join them on, as "
            "in --columns ra=2+3,dec=4+5.",
            reading._replace(
                lon=np.clip(truth[0] / reading.unit_deg, lon, lon + 1), lat_deg=truth[1]
            ),
        )


def _as_sexagesimal(values: Floats) -> Floats:
    whole, rest = np.divmod(np.round(abs(values) * 10_000, 4), 10_000)
    minutes, seconds = np.divmod(rest, 100)
    return np.copysign(whole + minutes / 60 + seconds / 3600, values)


def _fitting_year(reading: Reading, ours: Stars) -> int:
    """Precession adds the same to every ecliptic longitude."""
    to_ecliptic, year = ecliptic_frame(obliquity_deg(2000)), frames.equinox_year(reading.frame)
    for _ in range(3):
        trial = reading._replace(frame=year)
        theirs, true = (
            lon_lat_deg(vectors @ to_ecliptic)[0]
            for vectors in (trial.directions(), _ours_then(trial, ours))
        )
        year += float(np.median((theirs - true + 180) % 360 - 180)) / _PRECESSION_DEG_PER_YEAR
        year = min(max(year, -3001), 6001)
    return round(year)
