"""One line of elements, in the format of CometEls.txt or of MPCORB.DAT.

Fields are told by their order and shape, not their columns, so that a pasted line still reads.
"""

import math
import re
from typing import NamedTuple

from ...astronomy.solar_system.orbits import GAUSS_RAD_PER_DAY, Orbit
from ...astronomy.time.clock import day_start_jd
from ...options.time.dates import FIRST_GREGORIAN
from .designations import unpacked, unpacked_date

_REAL = r"-?\d{1,6}\.\d+"
_COMET = re.compile(
    rf"""(?P<number>\d{{1,4}})?(?P<type>[CPDXAI])
    \ ?(?P<packed>[A-L0-9]\d\d[A-Z]\w\d\w|[a-z]{{1,2}})?
    \ (?P<year>-?\d{{1,4}})\ (?P<month>\d\d?)\ (?P<day>\d\d?\.\d+)(?P<elements>(?:\ {_REAL}){{5}})
    (?:\ (?P<epoch>\d{{8}}))?(?:\ (?P<mag>{_REAL})(?:\ (?P<slope>{_REAL}))?)?(?:\ (?P<rest>.*))?""",
    re.VERBOSE | re.ASCII,
)
_ASTEROID = re.compile(
    rf"""(?P<packed>[\w~]{{1,7}})(?:\ (?P<mag>{_REAL})(?:\ (?P<slope>{_REAL}))?)?
    \ (?P<epoch>[I-L]\d\d[1-9A-C][1-9A-V])(?P<elements>(?:\ {_REAL}){{7}})(?:\ (?P<rest>.*))?""",
    re.VERBOSE | re.ASCII,
)
_COMET_NAME = re.compile(
    r"[A-Z]/-?\d+ \S+(?: \([^)]+\))?|\d+[PDI]\b.*?(?= (?:MP[CEO]|NK|JPL|IAUC|CBET|\d+, ?\d)|$)"
)
_ASTEROID_NAME = re.compile(r"(\(\d+\).*?|\d{4} (?:[A-Z]{2}\d*|[PT]-[L123]))(?: \d{8})?$")
_COMET_NAME_COLUMNS = slice(102, 158)
_LONGEST_LINE = 400
_USUAL_COMET_SLOPE, _USUAL_ASTEROID_SLOPE = 4.0, 0.15
# The Sun's own radius is 0.005 au, and the most eccentric visitor so far has 6.
_PERIHELIA_AU, _MOST_ECCENTRICITY = (0.001, 1000), 100
_MOTION_TOLERANCE = 1e-3


class Entry(NamedTuple):
    orbit: Orbit
    packed: str


def read_line(line: str) -> Entry | None:
    """None if it has not the shape of elements. A ValueError says why they are impossible."""
    text = " ".join(line[:_LONGEST_LINE].split())
    if found := _ASTEROID.fullmatch(text):
        entry = Entry(_asteroid(found), found["packed"])
    elif found := _COMET.fullmatch(text):
        entry = Entry(_comet(found, line), text[: found.start("year")])
    else:
        return None
    _check(entry.orbit)
    return entry


def _comet(found: re.Match[str], line: str) -> Orbit:
    if found.end("elements") == found.endpos and not re.search(r"\.\d{4}$", found.string):
        raise ValueError("it is cut short")
    perihelion_au, eccentricity, argument, node, inclination = map(float, found["elements"].split())
    perihelion_jd = _jd(int(found["year"]), int(found["month"]), float(found["day"]))
    epoch = found["epoch"]
    return Orbit(
        name=_comet_name(found, line),
        kind="comet",
        epoch_jd=_jd(int(epoch[:4]), int(epoch[4:6]), int(epoch[6:])) if epoch else None,
        perihelion_jd=perihelion_jd,
        perihelion_au=perihelion_au,
        eccentricity=eccentricity,
        argument_deg=argument,
        node_deg=node,
        inclination_deg=inclination,
        absolute_mag=float(found["mag"] or math.nan),
        slope=float(found["slope"] or _USUAL_COMET_SLOPE),
    )


def _comet_name(found: re.Match[str], line: str) -> str:
    rest = found["rest"] or ""
    # Where the columns are intact, they part the name from any kind of reference.
    in_columns = line[_COMET_NAME_COLUMNS].partition("  ")[0].strip()
    if in_columns and rest.startswith(in_columns) and "\t" not in line and line[100:102] == "  ":
        rest = in_columns
    if name := _COMET_NAME.match(rest):
        return _printable(name[0])
    packed = found["packed"] or ""
    if not found["number"]:
        return f"{found['type']}/{unpacked(packed)}"
    fragment = f"-{packed.upper()}" if packed.isalpha() else ""
    return f"{int(found['number'])}{found['type']}{fragment}"


def _asteroid(found: re.Match[str]) -> Orbit:
    anomaly, argument, node, inclination, eccentricity, motion, axis_au = map(
        float, found["elements"].split()
    )
    if found.end("elements") == found.endpos and not re.search(r"\.\d{7}$", found.string):
        raise ValueError("it is cut short")
    if axis_au <= 0 or eccentricity >= 1:
        raise ValueError("an asteroid's orbit must be an ellipse")
    deg_per_day = math.degrees(GAUSS_RAD_PER_DAY) / axis_au**1.5
    if not math.isclose(motion, deg_per_day, rel_tol=_MOTION_TOLERANCE, abs_tol=1e-8):
        raise ValueError("its daily motion does not go with its semimajor axis")
    epoch_jd, name = _jd(*unpacked_date(found["epoch"])), _ASTEROID_NAME.search(found["rest"] or "")
    return Orbit(
        name=_printable(name[1]) if name else unpacked(found["packed"]),
        kind="asteroid",
        epoch_jd=epoch_jd,
        perihelion_jd=epoch_jd - ((anomaly + 180) % 360 - 180) / deg_per_day,
        perihelion_au=axis_au * (1 - eccentricity),
        eccentricity=eccentricity,
        argument_deg=argument,
        node_deg=node,
        inclination_deg=inclination,
        absolute_mag=float(found["mag"] or math.nan),
        slope=float(found["slope"] or _USUAL_ASTEROID_SLOPE),
    )


def _printable(name: str) -> str:
    return "".join(filter(str.isprintable, name))


def _jd(year: int, month: int, day: float) -> float:
    if not (1 <= month <= 12 and 0 <= day < 33):
        raise ValueError(f"month {month}, day {day:g} is not a date")
    julian = (year, month, day) < FIRST_GREGORIAN
    return float(day_start_jd(year, month, int(day), julian=julian, lon_deg=0)) + day % 1


def _check(orbit: Orbit) -> None:
    least_au, most_au = _PERIHELIA_AU
    if not least_au <= orbit.perihelion_au <= most_au:
        raise ValueError(f"a perihelion at {orbit.perihelion_au:g} au is impossible")
    if not 0 <= orbit.eccentricity <= _MOST_ECCENTRICITY:
        raise ValueError(f"an eccentricity of {orbit.eccentricity:g} is impossible")
    if not 0 <= orbit.inclination_deg <= 180:
        raise ValueError(f"an inclination of {orbit.inclination_deg:g}° is impossible")
