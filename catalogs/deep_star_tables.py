"""The stars beyond magnitude 8, and which of Gaia's rows are stars that we have already."""

from typing import Any

import numpy as np
from astropy.coordinates import Angle, SkyCoord, search_around_sky
from numpy.typing import NDArray
from pinned_sources import Sources
from star_tables import MAS_PER_DEG, extra_stars, hipparcos, star_columns, star_rows, stars

from astroplate.astronomy.frames import motion_rad_per_year
from astroplate.astronomy.stars.faint import gaia_records, visual_mag
from astroplate.astronomy.stars.table import DEEPEST_MAG
from astroplate.geometry import direction, lon_lat_deg

# Hipparcos lists most closer pairs as one star, and no chart can part them.
ONE_DOT_ARCSEC = 10.0
# A star that Hipparcos measured badly, or whose orbit has carried it off, is still this near.
ASTRAY_ARCSEC, ASTRAY_MAG = 40.0, 1.0
# Nearly all stars so bright and so close to another are its companions, and move with it.
COMPANION_ARCSEC = 60.0
YEARS_TO_GAIA = 2016 - 1991.25

Columns = dict[str, NDArray[Any]]


def faint_stars(sources: Sources) -> Columns:
    known = {*stars(sources)["hip"].tolist(), *extra_stars(sources)["hip"].tolist()}
    rows = star_rows(sources, [s for hip, s in hipparcos(sources).items() if hip not in known])
    return star_columns([row for row in rows if row[0] <= DEEPEST_MAG])


def gaia_rows(sources: Sources) -> Columns:
    """A bit for each row that is left out, and amendments to some of the others."""
    records = gaia_records()
    places, mag = SkyCoord(records["ra"], records["dec"], unit="deg"), visual_mag(records)
    tables = [stars(sources), extra_stars(sources), faint_stars(sources)]
    ours = {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}
    # The package fills Gaia's gaps from Hipparcos, under negative numbers.
    left_out = (records["id"] < 0) | same_stars(ours, places, mag)

    light = 10 ** (-0.4 * mag)
    first, second, _ = pairs_within(places, places, ONE_DOT_ARCSEC)
    for one, other in sorted(zip(first, second, strict=True), key=lambda pair: mag[pair[0]]):
        if one != other and not (left_out[one] or left_out[other]):
            left_out[other] = True
            light[one] += light[other]
    gained = np.round(100 * (mag + 2.5 * np.log10(light)))

    every = star_columns(star_rows(sources, list(hipparcos(sources).values())))
    star, row, _ = pairs_within(places_in_2016(every), places, COMPANION_ARCSEC)
    motion = np.zeros((2, len(records)))
    for nearer_star, near_row in zip(star[::-1], row[::-1], strict=True):
        motion[:, near_row] = [every[f"pm_{x}_mas_per_year"][nearer_star] for x in ("ra", "dec")]

    amended = np.flatnonzero(~left_out & ((gained != 0) | motion.any(axis=0)))
    return {
        "left_out": np.packbits(left_out, bitorder="little"),
        "extra_centimag": variables_at_gaias_mag(extra_stars(sources), places, mag),
        "row": amended.astype("<i4"),
        "centimag_gained": gained[amended].astype("<i2"),
        "pm_ra_mas_per_year": motion[0, amended].astype("<f4"),
        "pm_dec_mas_per_year": motion[1, amended].astype("<f4"),
    }


def variables_at_gaias_mag(extra: Columns, places: Any, mag: NDArray[Any]) -> NDArray[Any]:
    """R Leo and its like are listed near their faintest, and would be on no chart."""
    centimag = extra["centimag"].copy()
    star, row, _ = pairs_within(places_in_2016(extra), places, ONE_DOT_ARCSEC)
    too_faint = centimag[star] > 100 * DEEPEST_MAG
    np.minimum.at(centimag, star[too_faint], np.round(100 * mag[row[too_faint]]).astype("<i2"))
    return centimag


def same_stars(ours: Columns, places: Any, mag: NDArray[Any]) -> NDArray[np.bool_]:
    """Which of Gaia's rows are one of our stars, or a part of one."""
    star, row, apart_arcsec = pairs_within(places_in_2016(ours), places, ASTRAY_ARCSEC)
    close = apart_arcsec < ONE_DOT_ARCSEC
    alike = abs(ours["centimag"][star] / 100 - mag[row]) < ASTRAY_MAG
    same = np.zeros(len(mag), dtype=bool)
    same[row[close]] = True
    found, strays = set(star[close].tolist()), []
    for lost, candidate in zip(star[alike], row[alike], strict=True):
        if lost not in found and not same[candidate]:
            found.add(lost)
            strays.append(candidate)
    same[pairs_within(places[strays], places, ONE_DOT_ARCSEC)[1]] = True
    return same


def places_in_2016(columns: Columns) -> Any:
    ra_deg, dec_deg = columns["ra_mas"] / MAS_PER_DEG, columns["dec_mas"] / MAS_PER_DEG
    motion = motion_rad_per_year(
        ra_deg, dec_deg, columns["pm_ra_mas_per_year"], columns["pm_dec_mas_per_year"]
    )
    moved = direction(ra_deg, dec_deg) + YEARS_TO_GAIA * motion
    return SkyCoord(*lon_lat_deg(moved), unit="deg")


def pairs_within(some: Any, others: Any, arcsec: float) -> tuple[NDArray[Any], ...]:
    """The rows of each pair and their separation, closest first."""
    first, second, apart, _ = search_around_sky(some, others, Angle(arcsec, "arcsec"))
    order = np.lexsort((second, first, apart.arcsec))
    return first[order], second[order], apart.arcsec[order]
