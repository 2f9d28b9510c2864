"""Stars and figures as tables."""

from collections.abc import Sequence

import numpy as np

from ..astronomy.constellations import Figures
from ..astronomy.frames import MAS_PER_DEG
from ..astronomy.places import plain
from ..astronomy.stars import BUNDLED_FAINTEST_MAG, Stars, bundled_stars
from ..drawing.table import ColumnRows, Table
from ..geometry import direction, lon_lat_deg
from ..geometry.arrays import dot


def of_bundled_stars(faintest_mag: float | None, search: str | None) -> Table:
    stars = bundled_stars(BUNDLED_FAINTEST_MAG)
    return of_stars(
        stars,
        [f"The bundled Hipparcos stars: {len(stars)} to magnitude {BUNDLED_FAINTEST_MAG:g}"],
        faintest_mag,
        search,
    )


def of_stars(
    stars: Stars, report: Sequence[str], faintest_mag: float | None, search: str | None
) -> Table:
    """For J2000, with all that a chart needs: the table can be read back as a catalogue."""
    total = len(stars)
    if faintest_mag is not None:
        stars = stars[stars.mag <= faintest_mag]
    if search is not None:
        wanted, rows = plain(search), zip(stars.names, stars.ids, strict=True)
        stars = stars[
            np.array(
                [wanted in plain(name) or wanted in plain(key) for name, key in rows], dtype=bool
            )
        ]
    ra_deg, dec_deg = lon_lat_deg(stars.directions(2000))
    per_year_mas = np.degrees(stars.motion_rad_per_year) * MAS_PER_DEG
    columns = {
        "name": stars.labels,
        "ra_deg": ra_deg.round(7) % 360,
        "dec_deg": dec_deg.round(7),
        "mag": stars.mag,
        "id": stars.ids,
        "pmra_mas_per_year": dot(per_year_mas, direction(ra_deg + 90, 0)).round(2),
        "pmdec_mas_per_year": dot(per_year_mas, direction(ra_deg, dec_deg + 90)).round(2),
        "b_v": stars.b_v.round(3),
        "type": stars.kinds,
        "size_arcmin": np.where(stars.size_deg > 0, 60 * stars.size_deg, np.nan).round(2),
    }
    heading = [*report, *[f"Listed: {len(stars)}"] * (len(stars) < total)]
    return Table(heading, {"frame": "J2000"}, list(columns), ColumnRows(columns))


def of_figures(figures: Figures) -> Table:
    columns = {
        "id": np.array([part.abbreviation for part in figures.constellations], dtype=object),
        "name": np.array([part.name for part in figures.constellations], dtype=object),
        "lines": np.bincount(figures.owner, minlength=len(figures.constellations)),
    }
    return Table([f"{len(figures.constellations)} figures"], {}, list(columns), ColumnRows(columns))
