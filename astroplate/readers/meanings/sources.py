"""What is known of the usual sources, and what a file says of itself above its header."""

import re

from ...errors import shown
from ..options import parse_equinox
from . import headings, statements, vocabulary
from .headings import Header
from .layout import OF_DATE, Layout, column_of
from .statements import Stated
from .vocabulary import squeezed


def recognise(layout: Layout, header: Header) -> None:
    words = {squeezed(heading): at for at, heading in enumerate(layout.headings)}
    ra_heading = layout.headings[layout.ra[0]] if layout.ra else "?"
    about = header.preamble
    described = re.search(rf"^#Column\s+{re.escape(ra_heading)}\s(.*)", about, re.MULTILINE)
    source, usual_unit = None, None
    if "VizieR" in about or described:
        # Its other lines are about other columns and tables.
        source, about = "VizieR", described[1] if described else ""
    elif re.search(r"C\.D\.S\. +- +SIMBAD|SIMBAD4", about):
        source, about, usual_unit = "SIMBAD", "", "degrees or sexagesimal hours"
    elif "SIMBAD" in about:
        source, usual_unit = "SIMBAD", "degrees or sexagesimal hours"
    elif {"sourceid", "photgmeanmag"} & words.keys():
        source, usual_unit, layout.epoch_year = "Gaia archive", "degrees", 2016.0
    elif {"type", "majax", "posang"} <= words.keys():
        source = "OpenNGC"
        layout.mags = [*layout.mags, *([words["bmag"]] if "bmag" in words else [])]
    elif "proper" in words:
        source, usual_unit = "HYG", "hours unless over 24"
    if ra_heading.startswith("_RA") or "plname" in words:
        usual_unit = "degrees or sexagesimal hours"
    if source:
        layout.format = f"{source} ({layout.format})"
    if layout.has_position:
        _take_units(layout, header, about)
        layout.ra_unit = layout.ra_unit or usual_unit
        _take_equinox(layout, header, statements.in_text(about))


def _take_units(layout: Layout, header: Header, about: str) -> None:
    """A row of units is nearer to the numbers than a title is, and a heading only suggests."""
    ra_unit, dec_unit = statements.angle_units(about)
    # "Coordinates in degrees" is loosely said of tables with hours, too.
    if ra_unit == "degrees" and not re.search(r"(?i)\bra\b|r\.a\.|right asc", about):
        ra_unit = layout.ra_unit or "degrees or sexagesimal hours"
    if ra_unit and not header.units[layout.ra[0]]:
        layout.ra_unit = ra_unit
    if dec_unit and not header.units[(layout.dec or layout.ra)[0]]:
        layout.dec_in_radians = dec_unit == "radians"


def _take_equinox(layout: Layout, header: Header, stated: Stated) -> None:
    if layout.frame == "galactic":
        layout.extras.pop("equinox", None)
        return
    # Beside a position for another equinox, or one that VizieR worked out, the heading is sure.
    frames = {angle.frame for angle in headings.angles_in(header) if angle.unit != "sign"}
    is_headed = layout.frame_is_headed and layout.frame != OF_DATE
    is_sure = is_headed and (
        len(frames - {None}) > 1 or layout.headings[layout.ra[0]].startswith("_")
    )
    if is_sure:
        layout.extras.pop("equinox", None)
    _take_epoch_column(layout, header, has_equinox=is_headed or stated.is_firm)
    if stated.epoch_year is not None:
        layout.epoch_year = stated.epoch_year
    if not is_sure and (not is_headed or (stated.is_firm and layout.frame not in stated.equinoxes)):
        _take_stated(layout, stated)
    if "equinox" in layout.extras:
        return
    if layout.frame == OF_DATE:
        layout.frame_problem = f"the coordinates in {layout.heading(layout.ra)} are of date"
    elif stated.unclear and not stated.equinoxes and not is_headed:
        layout.equinox_doubt = f'"{shown(stated.unclear)}" names no year that can be used'
    elif stated.doubtful and not is_headed:
        layout.equinox_doubt = f'the year in "{shown(stated.doubtful)}" may be its equinox'
    elif layout.is_hour_angle and not stated.equinoxes and not is_headed:
        layout.equinox_doubt = "an almanac's hour angles are for its own year"
    elif layout.ecliptic and not stated.equinoxes and not is_headed:
        layout.equinox_doubt = "its ecliptic places name no equinox"
        layout.is_undated_ecliptic = True


def _take_stated(layout: Layout, stated: Stated) -> None:
    names = " and ".join(statements.name_of(equinox) for equinox in stated.equinoxes)
    if len(stated.equinoxes) == 1:
        if layout.frame_is_headed and layout.frame != OF_DATE:
            layout.equinox_doubt = (
                f"the equinox that it states overrules the heading {layout.heading(layout.ra)}"
            )
        layout.frame = stated.equinoxes[0]
    elif "J2000" in stated.equinoxes:
        # Columns of one heading may be told apart only by the line above them.
        has_twin = layout.headings.count(layout.headings[layout.ra[0]]) > 1
        layout.equinox_doubt = f"it speaks of {names}" if stated.is_firm or has_twin else ""
    elif stated.equinoxes and "equinox" not in layout.extras:
        layout.frame_problem = f"it speaks of the equinoxes {names}"


def _take_epoch_column(layout: Layout, header: Header, *, has_equinox: bool) -> None:
    """Observers head their equinoxes "Epoch". Surveys mean the time of an observation by it."""
    words = [squeezed(heading) for heading in layout.headings]
    for at in headings.columns_headed(words, [vocabulary.EPOCH])[:1]:
        cells = column_of(header.sample, at)
        if not cells or at in layout.used_columns:
            return
        if not has_equinox and "equinox" not in layout.extras and all(map(_is_standard, cells)):
            layout.extras["equinox"] = at
        elif all(re.fullmatch(r"(?:19|20)\d\d(?:\.\d*)?", cell) for cell in cells):
            layout.extras.setdefault("epoch", at)


def _is_standard(cell: str) -> bool:
    """Whether it is a year that tables are made for, rather than one when a star was seen."""
    try:
        equinox = parse_equinox(cell)
    except ValueError:
        return False
    if isinstance(equinox, str):
        return True
    is_lettered = cell[0] in "jJ" and equinox not in statements.SATELLITE_EPOCHS
    is_old = equinox % 1 == 0 and equinox < 1960
    return is_lettered or (len(cell) > 2 and (is_old or equinox % 25 == 0))
