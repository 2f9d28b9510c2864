"""From a table's headings to what its columns mean."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...errors import shown
from . import statements, vocabulary
from .layout import OF_DATE, Identifier, Layout, column_of
from .vocabulary import squeezed, unit_of

_FRAME = r"(?:icrs|fk[45]|eq(?:uinoxe?)?|aquinoktium|epoche?|j?now|ofdate|app(?:arent)?|mean)*"
_ANGLE = re.compile(
    f"(?:{'|'.join(f'(?P<{axis}>{stem})' for axis, stem in vocabulary.AXES.items())})"
    f"(?:{_FRAME}|(?P<system>gal|ecl)(?:actic|iptic)?{_FRAME})(?:{vocabulary.UNIT})?{_FRAME}"
)
# More often a radius, a number in Aitken's catalogue, and a brightness, than parts of angles.
_NOT_ANGLES = ("rad", "ads", "lum", "beth")
# Under a bare "m", greater numbers are minutes or Messier's.
_FAINTEST_MAG = 18
_PARTS = ("minutes", "seconds", "sign")
#: The unit of a column that holds the sign of a longitude.
_ZODIAC = "zodiac"
_SYSTEMS = {"g": "galactic", "e": "ecliptic"}
_MAS = {
    "masyr": 1,
    "mas": 1,
    "arcsecyr": 1000,
    "seconds": 1000,
    "degyr": 3.6e6,
    "radyr": 206264806.247,
}


class Header(NamedTuple):
    """The top of a table."""

    headings: Sequence[str]
    #: As many as the headings, from the row of units. Empty where it says nothing.
    units: Sequence[str]
    #: The first rows of values.
    sample: Sequence[Sequence[str]]
    #: The lines above the headings.
    preamble: str = ""
    #: As many as the headings or none: what the row of units says of each one's equinox.
    equinoxes: Sequence[statements.Stated] = ()
    #: As many as the headings or none: the row of units as it is written.
    unit_cells: Sequence[str] = ()


class Angle(NamedTuple):
    """A column that holds an angle or a part of one."""

    column: int
    axis: str = ""
    unit: str = ""
    stated: statements.Stated = statements.Stated()
    #: "galactic" or "ecliptic", if the heading says.
    system: str = ""
    #: One of `vocabulary.COUNTED`.
    counted: str = ""

    @property
    def frame(self) -> str | float | None:
        return next(iter(self.stated.equinoxes), None)


@lru_cache(maxsize=4096)
def _headed_angle(heading: str) -> Angle | None:
    if len(heading) > 80:
        return None
    rest, stated = statements.in_heading(heading)
    word, counted = _as_usually_counted(squeezed(rest))
    if word in _NOT_ANGLES or not (match := _ANGLE.fullmatch(word)):
        return None
    axis = next(axis for axis in vocabulary.AXES if match[axis])
    unit = next((unit for unit in vocabulary.UNITS if match[unit]), "")
    system = match["system"] or (axis if axis[1:] in ("lon", "lat") else "")
    if counted == "sidereal hour angle":
        unit = unit or "degrees"
    return Angle(0, axis, unit, stated, _SYSTEMS.get(system[:1], ""), counted)


def _as_usually_counted(word: str) -> tuple[str, str]:
    """ "npddeg" as "decdeg", and how it is counted."""
    for counted, (pattern, axis) in vocabulary.COUNTED.items():
        if match := re.match(pattern, word):
            return axis + word[match.end() :], counted
    return word, ""


def angles_in(header: Header) -> list[Angle]:
    """Those of known headings. A row of units overrules what the headings say of theirs."""
    found = []
    for at, heading in enumerate(header.headings):
        if not (angle := _headed_angle(heading)):
            continue
        if header.units[at] in vocabulary.UNITS and angle.unit != "sign":
            angle = angle._replace(unit=header.units[at])
        if header.equinoxes and header.equinoxes[at].equinoxes:
            angle = angle._replace(stated=header.equinoxes[at])
        # Before a longitude's degrees, "s" stands for signs.
        if (
            angle.axis in ("lon", "elon")
            and angle.unit == "seconds"
            and _has_degrees(header, at + 1)
        ):
            angle = angle._replace(unit=_ZODIAC)
        found.append(angle._replace(column=at))
    return _with_s_for_south(found, header)


def _with_s_for_south(angles: list[Angle], header: Header) -> list[Angle]:
    """In the only declination's heading, and without minutes, a capital S cannot be seconds."""
    own = [angle for angle in angles if angle.axis == "dec"]
    if len(own) != 1:
        return angles
    unit = header.unit_cells[own[0].column] if header.unit_cells else ""
    words = re.findall(r"[^\W_]+|['′]", f"{header.headings[own[0].column]} {unit}")
    if "S" not in words or "minutes" in map(unit_of, words):
        return angles
    south = own[0]._replace(unit="", counted="south declination")
    return [south if angle is own[0] else angle for angle in angles]


def _has_degrees(header: Header, column: int) -> bool:
    return (
        column < len(header.headings)
        and _continues(header, column, "degrees")
        and ("degrees" in (header.units[column], unit_of(header.headings[column])))
    )


def _signs_with_degrees(header: Header) -> list[Angle]:
    """A longitude that is headed only by its parts: Sign, Degree, Minute."""
    return [
        Angle(at, "elon", _ZODIAC, system="ecliptic")
        for at in columns_headed([*map(squeezed, header.headings)], [vocabulary.ZODIAC_SIGN])
        if _has_degrees(header, at + 1)
    ]


def known_count(headings: Sequence[str]) -> int:
    """How much a row looks like a header."""
    # In "NGC,253" the catalogue is no heading.
    ids = [] if any(map(str.isdecimal, headings)) else [vocabulary.IDS]
    headings = [heading for heading in headings if len(heading) <= 80 and not heading[:1].isdigit()]
    words = [squeezed(heading) for heading in headings]
    axes = {angle.axis for angle in map(_headed_angle, headings) if angle}
    if "lat" in axes and columns_headed(words, [vocabulary.ZODIAC_SIGN]):
        axes.add("lon")
    placed = any({first, second} <= axes for first, second in vocabulary.AXIS_PAIRS)
    groups = (vocabulary.NAMES, *ids, vocabulary.MAGS)
    return (
        4 * placed
        + len(axes & {"ra", "dec"})
        + sum(bool(columns_headed(words, ["|".join(group)])) for group in groups)
    )


def listing(headings: Sequence[str]) -> str:
    names = ", ".join(shown(heading or at) for at, heading in enumerate(headings[:40], 1))
    return f"Its columns are: {names}{', ...' if len(headings) > 40 else ''}."


def columns_headed(words: Sequence[str], patterns: Iterable[str]) -> list[int]:
    return [
        at
        for pattern in map(re.compile, patterns)
        for at, word in enumerate(words)
        if pattern.fullmatch(word)
    ]


def guess(format_name: str, header: Header, pair: tuple[Angle, Angle] | None) -> Layout:
    words = [squeezed(heading) for heading in header.headings]
    layout = Layout(format_name, header.headings, names=columns_headed(words, vocabulary.NAMES)[:1])
    if pair:
        set_position(layout, header, *pair)
    # Among the parts of an angle, "m" is minutes.
    taken = {*layout.ra, *layout.dec}
    mags = [*_apparent_magnitudes(header), *_whole_magnitudes(layout, header)]
    layout.mags = [at for at in mags if at not in taken][:1]
    taken |= {*layout.mags}
    layout.ids = [
        Identifier(at, prefix)
        for pattern, prefix in vocabulary.IDS.items()
        for at in columns_headed(words, [pattern])
        if at not in taken and not (words[at] == "m" and _has_fractions(header, at))
    ]
    layout.extras = {
        role: places[0]
        for role, pattern in vocabulary.EXTRAS.items()
        if (places := columns_headed(words, [pattern]))
    }
    _set_motion_unit(layout, header, words)
    return layout


def _has_fractions(header: Header, column: int) -> bool:
    return any(re.search(r"\d[.,]\d*[1-9]", cell) for cell in column_of(header.sample, column))


def _may_be_magnitudes(header: Header, column: int) -> bool:
    cells = (cell.replace(",", ".") for cell in column_of(header.sample, column))
    numbers = [re.fullmatch(r"[-+−]?(\d+\.?\d*)|[^'′m\d]*|.*v(?:ar)?\.?", cell) for cell in cells]
    return all(number and float(number[1] or 0) < _FAINTEST_MAG for number in numbers)


def _whole_magnitudes(layout: Layout, header: Header) -> list[int]:
    """Under a small "m", unless the numbers are all that names the rows: those are Messier's."""
    return [
        at
        for at, heading in enumerate(header.headings)
        if heading == "m"
        and layout.has_position
        and (layout.names or at > layout.ra[0])
        and header.units[at] in ("", "mag")
        and _may_be_magnitudes(header, at)
    ]


def _apparent_magnitudes(header: Header) -> list[int]:
    """The best first. By custom a capital M is an absolute magnitude: VMag beside Vmag, or Mv."""
    bare = [re.sub(r"[(\[]\s*mag\s*[)\]]", "", heading).strip() for heading in header.headings]
    words = [squeezed(heading) for heading in bare]
    found = columns_headed(words, vocabulary.MAGS)
    found += [
        at for at, heading in enumerate(bare) if heading == "m" and _has_fractions(header, at)
    ]

    def is_absolute(at: int) -> bool:
        described = rf"^#Column\s+{re.escape(header.headings[at])}\s.*\b[Aa]bsolute"
        has_twin = "M" in bare[at] and bare[at].replace("M", "m") in bare
        return (
            has_twin
            or (words[at] in ("mv", "mvis") and bare[at].startswith("M"))
            or bool(re.search(described, header.preamble, re.MULTILINE))
        )

    def is_other(at: int) -> bool:
        """A speed, a size, or the colour g-r."""
        is_colour = words[at] == "gr" and not bare[at].lower().startswith("gr")
        return is_colour or header.units[at].startswith(("kms", "minutes", "seconds", "degrees"))

    return [at for at in found if not is_absolute(at) and not is_other(at)]


def _set_motion_unit(layout: Layout, header: Header, words: Sequence[str]) -> None:
    if (at := layout.extras.get("pm_ra")) is None:
        return
    if header.units[at] == "syr":
        layout.doubts.append("its proper motions are in seconds of time, and are not used.")
        del layout.extras["pm_ra"]
    else:
        layout.pm_unit_mas = _MAS.get(header.units[at], 1000 if "arcsec" in words[at] else 1)
        is_stated = header.units[at] or re.search("mas|arcsec", words[at])
        cells = column_of(header.sample, at)
        # So slow in milliarcseconds, they would hardly be worth listing.
        if not is_stated and cells[2:] and all(re.fullmatch(r"[-+]?\d?[.,]\d+", c) for c in cells):
            layout.doubts.append(
                f"{layout.heading([at])} names no unit, and is read as milliarcseconds a year. If "
                "it is arcseconds, head it pmra_arcsec."
            )


def _pairs(angles: Sequence[Angle], equinox: str | float | None) -> list[tuple[Angle, Angle]]:
    """The columns that make a position together, the likeliest first. Each is in one pair."""

    def rank(angle: Angle) -> tuple[bool, ...]:
        is_icrs = angle.stated.epoch_year is not None
        return (
            bool(angle.counted),
            equinox is not None and angle.frame != equinox,
            bool(angle.system),
            angle.frame != "J2000" or is_icrs,
            angle.frame not in (None, "J2000"),
            angle.frame == OF_DATE,
            not angle.unit,
        )

    free, pairs = sorted((angle for angle in angles if angle.unit not in _PARTS), key=rank), []
    for first, second in vocabulary.AXIS_PAIRS:
        for lon in [angle for angle in free if angle.axis == first]:
            lats = [
                lat
                for lat in free
                if lat.axis == second and (lat.frame == lon.frame or None in (lat.frame, lon.frame))
            ]
            if lats:
                pairs.append((lon, min(lats, key=lambda lat: _distance(lon, lat))))
                free = [angle for angle in free if angle not in pairs[-1]]
    return pairs


def position_pairs(header: Header, equinox: str | float | None) -> list[tuple[Angle, Angle]]:
    """Of several, the first is the one for the user's `equinox`, or else for J2000."""
    angles = angles_in(header)
    return _pairs(angles, equinox) or _pairs([*_signs_with_degrees(header), *angles], equinox)


def _distance(lon: Angle, lat: Angle) -> tuple[bool, bool, bool, int]:
    """A declination is for the same frame as its right ascension, and mostly follows it."""
    return (
        bool(lat.counted),
        lat.frame != lon.frame,
        lat.column < lon.column,
        abs(lat.column - lon.column),
    )


def set_position(layout: Layout, header: Header, lon: Angle, lat: Angle) -> None:
    """Take these two columns, with their minutes and seconds, and what their headings say."""
    layout.paired = lon.column == lat.column
    layout.ra = [lon.column] if layout.paired else _with_parts(lon, header)
    layout.dec = [] if layout.paired else _with_parts(lat, header)
    layout.zodiac_sign = None
    if lon.unit == _ZODIAC and len(layout.ra) > 1:
        layout.zodiac_sign, layout.ra = layout.ra[0], layout.ra[1:]
    stated = lon.stated if lon.frame is not None else lat.stated
    layout.frame = next(iter(stated.equinoxes), "J2000")
    layout.frame_is_headed = bool(stated.equinoxes)
    layout.epoch_year = stated.epoch_year or lon.stated.epoch_year or 2000.0
    system = lon.system or lat.system
    if not system and (lon.axis, lat.axis) in (("l", "b"), ("lon", "lat")):
        system = statements.system_in(header.preamble) or ("galactic" if lon.axis == "l" else "")
    set_system(layout, system)
    if lon.unit in ("hours", "degrees", "radians"):
        layout.ra_unit = lon.unit
    layout.dec_in_radians = lat.unit == "radians"
    layout.is_hour_angle = lon.counted == "sidereal hour angle"
    layout.dec_counted = lat.counted if lat.axis == "dec" else ""


def set_system(layout: Layout, system: str) -> None:
    layout.ecliptic = system == "ecliptic"
    layout.ra_unit = "degrees" if system else None
    if system == "galactic":
        layout.frame = "galactic"


def _with_parts(whole: Angle, header: Header) -> list[int]:
    """With the columns of its sign, minutes and seconds, headed or only following it."""
    cells = column_of(header.sample, whole.column)
    if cells and 2 * sum(bool(re.search(r"\d\D+\d*[1-9]", cell)) for cell in cells) > len(cells):
        # It already has its fraction, so any parts belong to another column.
        return [whole.column]
    parts = _headed_parts(whole, header)
    columns = [whole.column]
    is_sign = bool(cells) and all(cell in ("+", "-", "−") for cell in cells)
    is_sign |= whole.unit == _ZODIAC
    for part in ("degrees", "minutes", "seconds") if is_sign else ("minutes", "seconds"):
        following = columns[-1] + 1
        if part not in parts and (
            not _continues(header, following, part) or _is_other_m(whole, header, following)
        ):
            break
        columns.append(parts.get(part, following))
    return [parts["sign"], *columns] if "sign" in parts and whole.axis == "dec" else columns


def _is_other_m(whole: Angle, header: Header, column: int) -> bool:
    """Whether a bare "m" after a declination is a magnitude or Messier's number, not minutes."""
    heading = header.headings[column]
    if heading not in ("m", "M") or whole.axis not in ("dec", "lat", "elat", "glat", "b"):
        return False
    has_twin = heading in header.headings[: whole.column]
    if has_twin or header.units[column] or _continues(header, column + 1, "seconds"):
        return False
    return _may_be_magnitudes(header, column) or (heading == "M" and not whole.unit)


def _headed_parts(whole: Angle, header: Header) -> dict[str, int]:
    """Of two columns for one part, the nearer."""
    parts = [
        angle
        for angle in angles_in(header)
        if (angle.axis, angle.counted) == (whole.axis, whole.counted)
        and angle.unit in _PARTS
        and angle.frame in (None, whole.frame)
    ]
    parts.sort(key=lambda part: -abs(part.column - whole.column - 1))
    return {part.unit: part.column for part in parts}


def _continues(header: Header, column: int, part: str) -> bool:
    """Whether a column of numbers has no heading but that unit, or none at all."""
    if column >= len(header.headings):
        return False
    cells = column_of(header.sample, column)
    says = {unit_of(re.sub(r"\.\d$", "", header.headings[column])), header.units[column]}
    return says <= {"", part} and any(
        re.match(r"[\d.,]+\W{0,2}[a-zA-Z]{0,3}$", one) for one in cells
    )


def stray_parts(layout: Layout, header: Header) -> list[int]:
    """Columns of minutes or seconds that hold values, but belong to no angle of the table."""
    angles = angles_in(header)
    wholes = [angle for angle in angles if angle.unit not in _PARTS]
    own = {angle.axis for angle in wholes if angle.column in layout.position_columns}
    return [
        angle.column
        for angle in angles
        if angle.axis in own - {"l", "b"}
        and angle.unit in ("minutes", "seconds")
        and angle.column not in layout.used_columns
        and sum(whole.axis == angle.axis for whole in wholes) == 1
        and column_of(header.sample, angle.column)
    ]
