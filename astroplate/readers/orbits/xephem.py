"""A line of XEphem's .edb format. The fields are in the order of its own dbfmt.c."""

import math
import re
from typing import Literal

from ...astronomy.epoch import epoch_year_of
from ...astronomy.solar_system.orbits import Orbit, from_equinox
from .designations import is_comet, usual_form
from .elements import USUAL_SLOPES, Entry, daily_motion_deg, date_jd, number, perihelion
from .jpl import cells_of

_TYPE = re.compile(r"[^,;\t]+([,;\t]) *\"?([ehpfBEP])(?:\|[^,;\t]*)?\"? *(?:\1|$)")
# Ellipse, hyperbola and parabola. The others are stars, satellites and planets.
_FIELDS = {
    "e": "inclination node argument axis motion eccentricity anomaly date equinox mag slope",
    "h": "date inclination node argument eccentricity perihelion equinox mag slope",
    "p": "date inclination argument perihelion node equinox mag slope",
}
# XEphem ignores the daily motion, so it is often rough.
_MOTION_TOLERANCE = 0.02


def is_no_orbit(line: str) -> bool:
    found = _TYPE.match(line)
    return bool(found and found[2] not in _FIELDS)


def read(line: str) -> Entry | None:
    found = _TYPE.match(line)
    if not found or found[2] not in _FIELDS:
        return None
    shape, cells = found[2], cells_of(line, found[1])
    keys = _FIELDS[shape].split()
    # Only a size may follow.
    if len(cells) < len(keys) + 2 or any(cells[len(keys) + 3 :]):
        raise ValueError(f"XEphem's type {shape} has {len(keys) + 2} fields, and it {len(cells)}")
    name, _, alias = cells[0].partition("|")
    fields = dict(zip(keys, cells[2:], strict=False))
    orbit = _orbit(usual_form(name), shape, fields)
    equinox = fields["equinox"]
    year = epoch_year_of(_jd(equinox)) if "/" in equinox else number(equinox)
    if not 1000 <= year <= 3000:
        raise ValueError(f"an equinox of {year:g} is impossible")
    return Entry(from_equinox(orbit, year), alias.partition("|")[0])


def _orbit(name: str, shape: str, fields: dict[str, str]) -> Orbit:
    given_jd, epoch_jd = _jd(fields["date"]), None
    eccentricity = number(fields.get("eccentricity", "1"))
    if shape == "e":
        axis_au, anomaly_deg = number(fields["axis"]), number(fields["anomaly"])
        perihelion_jd, perihelion_au = perihelion(axis_au, eccentricity, anomaly_deg, given_jd)
        motion = number(fields["motion"] or "0")
        expected = daily_motion_deg(axis_au)
        if motion and not math.isclose(motion, expected, rel_tol=_MOTION_TOLERANCE, abs_tol=1e-7):
            raise ValueError("its daily motion does not go with its semimajor axis")
        # A comet is dated by its perihelion, which is not when its elements were taken.
        epoch_jd = given_jd if anomaly_deg else None
    else:
        perihelion_jd, perihelion_au = given_jd, number(fields["perihelion"])
    # H and G are an asteroid's law of brightness, and g and k a comet's.
    law, mag, slope = fields["mag"][:1], fields["mag"].lstrip("gH"), fields["slope"].lstrip("kG")
    as_comet = law == "g" or (law != "H" and (shape != "e" or is_comet(name)))
    kind: Literal["comet", "asteroid"] = "comet" if as_comet else "asteroid"
    return Orbit(
        name=name,
        kind=kind,
        epoch_jd=epoch_jd,
        perihelion_jd=perihelion_jd,
        perihelion_au=perihelion_au,
        eccentricity=eccentricity,
        argument_deg=number(fields["argument"]),
        node_deg=number(fields["node"]),
        inclination_deg=number(fields["inclination"]),
        absolute_mag=number(mag) if mag else math.nan,
        slope=number(slope) if slope else USUAL_SLOPES[kind],
    )


def _jd(text: str) -> float:
    """From month/day/year or a decimal year. The days for which it holds may follow a bar."""
    date = text.partition("|")[0].strip()
    if found := re.fullmatch(r"(\d\d?)/ ?([\d.,]+)/(-?\d{3,4})", date):
        return date_jd(int(found[3]), int(found[1]), number(found[2]))
    if not re.fullmatch(r"\d{4}(?:[.,]\d*)?", date):
        raise ValueError("its date is not month/day/year")
    year, part = divmod(number(date), 1)
    begin_jd, end_jd = (date_jd(int(year) + later, 1, 1) for later in (0, 1))
    return begin_jd + part * (end_jd - begin_jd)
