"""Stars and figures as tables."""

from collections.abc import Sequence

import numpy as np

from ..astronomy.deep_sky import ngc
from ..astronomy.frames import MAS_PER_DEG
from ..astronomy.stars.constellations import Figures
from ..astronomy.stars.table import BUNDLED_FAINTEST_MAG, Stars, bundled_stars, extra_stars
from ..drawing.table import ColumnRows, Table
from ..errors import InputError, note
from ..geometry import direction, lon_lat_deg
from ..geometry.arrays import dot
from ..language.words import Words
from ..readers.formats import read_catalogue
from ..readers.stellarium import read_figures
from .options import CatalogCommand
from .search import deep_sky_matching, matching


def make_catalog(options: CatalogCommand, words: Words) -> Table:
    if options.figures is not None and options.file is not None:
        raise InputError("A catalogue and --figures are two tables. List one at a time.")
    if options.file is not None:
        found = read_catalogue(options.file, options)
        return _of_stars(found.stars, found.account.report(), options)
    if options.hint_flags():
        note(f"{options.hint_flags()[0]} describes a FILE, and changed nothing here.")
    if options.figures is not None:
        return _of_figures(read_figures(options.figures))
    stars = bundled_stars(BUNDLED_FAINTEST_MAG)
    summary = f"The bundled Hipparcos stars: {len(stars)} to magnitude {BUNDLED_FAINTEST_MAG:g}"
    if options.search is not None:
        stars = stars.followed_by(extra_stars())
        summary += f", and {len(extra_stars())} others that are known by name or number"
        if deep_sky := deep_sky_matching(options.search):
            both = Stars.joined([matching(stars, options.search), deep_sky])
            summary += f"; {len(ngc.all_rows())} deep-sky objects"
            return _of_stars(both, [summary], options, searched=len(stars) + len(ngc.all_rows()))
    return _of_stars(stars, [summary], options)


def _of_stars(
    stars: Stars, report: Sequence[str], options: CatalogCommand, *, searched: int = 0
) -> Table:
    """For J2000, with all that a chart needs: the table can be read back as a catalogue.

    `searched` is how many these were found among, if the search is already done.
    """
    total = searched or len(stars)
    if options.mag is not None:
        stars = stars[stars.mag <= options.mag]
    if options.search is not None and not searched:
        stars = matching(stars, options.search)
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
    if stars.ellipses_deg is not None:
        minor_deg, angle_deg = stars.ellipses_deg.T
        columns["minor_arcmin"] = np.where(minor_deg > 0, 60 * minor_deg, np.nan).round(2)
        columns["position_angle_deg"] = angle_deg
    heading = [*report, f"Listed: {len(stars)}"] if len(stars) < total else report
    return Table(heading, {"frame": "J2000"}, list(columns), ColumnRows(columns))


def _of_figures(figures: Figures) -> Table:
    columns = {
        "id": np.array([part.abbreviation for part in figures.constellations], dtype=object),
        "name": np.array([part.name for part in figures.constellations], dtype=object),
        "lines": np.bincount(figures.owner, minlength=len(figures.constellations)),
    }
    return Table([f"{len(figures.constellations)} figures"], {}, list(columns), ColumnRows(columns))
