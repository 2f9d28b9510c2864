"""A line of the Minor Planet Center's CometEls.txt or MPCORB.DAT.

Fields are told by their order and shape, not their columns, so that a pasted line still reads.
"""

import math
import re

from ...astronomy.solar_system.orbits import Orbit
from .designations import unpacked, unpacked_date
from .elements import REAL, USUAL_SLOPES, Entry, daily_motion_deg, date_jd, perihelion

_COMET = re.compile(
    rf"""(?P<number>\d{{1,4}})?(?P<type>[CPDXAI])
    \ ?(?P<packed>[A-L0-9]\d\d[A-Z]\w\d\w|[a-z]{{1,2}})?
    \ (?P<year>-?\d{{1,4}})\ (?P<month>\d\d?)\ (?P<day>\d\d?\.\d+)(?P<elements>(?:\ {REAL}){{5}})
    (?:\ (?P<epoch>\d{{8}}))?(?:\ (?P<mag>{REAL})(?:\ (?P<slope>{REAL}))?)?(?:\ (?P<rest>.*))?""",
    re.VERBOSE | re.ASCII,
)
_ASTEROID = re.compile(
    rf"""(?P<packed>[\w~]{{1,7}})(?:\ (?P<mag>{REAL})(?:\ (?P<slope>{REAL}))?)?
    \ (?P<epoch>[I-L]\d\d[1-9A-C][1-9A-V])(?P<elements>(?:\ {REAL}){{7}})(?:\ (?P<rest>.*))?""",
    re.VERBOSE | re.ASCII,
)
_COMET_NAME = re.compile(
    r"[A-Z]/-?\d+ \S+(?: \([^)]+\))?|\d+[PDI]\b.*?(?= (?:MP[CEO]|NK|JPL|IAUC|CBET|\d+, ?\d)|$)"
)
_ASTEROID_NAME = re.compile(r"(\(\d+\).*?|\d{4} (?:[A-Z]{2}\d*|[PT]-[L123]))(?: \d{8})?$")
_COMET_NAME_COLUMNS = slice(102, 158)
_MOTION_TOLERANCE = 1e-3


def read(text: str, line: str) -> Entry | None:
    """`text` is the line with single spaces."""
    if found := _ASTEROID.fullmatch(text):
        return Entry(_asteroid(found), found["packed"])
    if found := _COMET.fullmatch(text):
        return Entry(_comet(found, line), text[: found.start("year")])
    return None


def _comet(found: re.Match[str], line: str) -> Orbit:
    if found.end("elements") == found.endpos and not re.search(r"\.\d{4}$", found.string):
        raise ValueError("it is cut short")
    perihelion_au, eccentricity, argument, node, inclination = map(float, found["elements"].split())
    perihelion_jd = date_jd(int(found["year"]), int(found["month"]), float(found["day"]))
    epoch = found["epoch"]
    return Orbit(
        name=_comet_name(found, line),
        kind="comet",
        epoch_jd=date_jd(int(epoch[:4]), int(epoch[4:6]), int(epoch[6:])) if epoch else None,
        perihelion_jd=perihelion_jd,
        perihelion_au=perihelion_au,
        eccentricity=eccentricity,
        argument_deg=argument,
        node_deg=node,
        inclination_deg=inclination,
        absolute_mag=float(found["mag"] or math.nan),
        slope=float(found["slope"] or USUAL_SLOPES["comet"]),
    )


def _comet_name(found: re.Match[str], line: str) -> str:
    rest = found["rest"] or ""
    # Where the columns are intact, they part the name from any kind of reference.
    in_columns = line[_COMET_NAME_COLUMNS].partition("  ")[0].strip()
    if in_columns and rest.startswith(in_columns) and "\t" not in line and line[100:102] == "  ":
        rest = in_columns
    if name := _COMET_NAME.match(rest):
        return name[0]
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
    if not math.isclose(motion, daily_motion_deg(axis_au), rel_tol=_MOTION_TOLERANCE, abs_tol=1e-8):
        raise ValueError("its daily motion does not go with its semimajor axis")
    epoch_jd = date_jd(*unpacked_date(found["epoch"]))
    perihelion_jd, perihelion_au = perihelion(axis_au, eccentricity, anomaly, epoch_jd)
    name = _ASTEROID_NAME.search(found["rest"] or "")
    return Orbit(
        name=name[1] if name else unpacked(found["packed"]),
        kind="asteroid",
        epoch_jd=epoch_jd,
        perihelion_jd=perihelion_jd,
        perihelion_au=perihelion_au,
        eccentricity=eccentricity,
        argument_deg=argument,
        node_deg=node,
        inclination_deg=inclination,
        absolute_mag=float(found["mag"] or math.nan),
        slope=float(found["slope"] or USUAL_SLOPES["asteroid"]),
    )
