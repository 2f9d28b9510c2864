"""What all formats of elements share. A ValueError says why some are impossible."""

import math
from typing import NamedTuple

from ...astronomy.solar_system.orbits import GAUSS_RAD_PER_DAY, Orbit
from ...astronomy.time.clock import day_start_jd
from ...options.time.dates import FIRST_GREGORIAN

REAL = r"-?\d{1,6}\.\d+"
USUAL_SLOPES = {"comet": 4.0, "asteroid": 0.15}
# The Sun's own radius is 0.005 au, and the most eccentric visitor so far has 6.
_PERIHELIA_AU, _MOST_ECCENTRICITY = (0.001, 1000), 100
# From 15,000 BC to AD 11,000.
_DATES_JD = (-4e6, 6e6)


class Entry(NamedTuple):
    orbit: Orbit
    #: Another name that it may be asked for by, such as its packed designation.
    alias: str = ""


def daily_motion_deg(axis_au: float) -> float:
    return float(math.degrees(GAUSS_RAD_PER_DAY) / abs(axis_au) ** 1.5)


def perihelion(
    axis_au: float, eccentricity: float, anomaly_deg: float, epoch_jd: float
) -> tuple[float, float]:
    """Its date and its distance in au, from a mean anomaly. A hyperbola's axis is negative."""
    if not 0 < axis_au * (1 - eccentricity) < math.inf:
        raise ValueError("its semimajor axis does not go with its eccentricity")
    if eccentricity < 1:
        anomaly_deg = (anomaly_deg + 180) % 360 - 180
    return epoch_jd - anomaly_deg / daily_motion_deg(axis_au), axis_au * (1 - eccentricity)


def date_jd(year: int, month: int, day: float) -> float:
    if not (1 <= month <= 12 and 0 <= day < 33):
        raise ValueError(f"month {month}, day {day:g} is not a date")
    julian = (year, month, day) < FIRST_GREGORIAN
    return float(day_start_jd(year, month, int(day), julian=julian, lon_deg=0)) + day % 1


def number(text: str) -> float:
    """A comma in it is a spreadsheet's decimal point."""
    try:
        value = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        value = math.nan
    if not abs(value) < 1e12:
        raise ValueError("a field is missing or misspelt")
    return value


def checked(orbit: Orbit) -> Orbit:
    least_au, most_au = _PERIHELIA_AU
    if not least_au <= orbit.perihelion_au <= most_au:
        raise ValueError(f"a perihelion at {orbit.perihelion_au:g} au is impossible")
    if not 0 <= orbit.eccentricity <= _MOST_ECCENTRICITY:
        raise ValueError(f"an eccentricity of {orbit.eccentricity:g} is impossible")
    if not 0 <= orbit.inclination_deg <= 180:
        raise ValueError(f"an inclination of {orbit.inclination_deg:g}° is impossible")
    if not _DATES_JD[0] < orbit.dated_jd < _DATES_JD[1]:
        raise ValueError("its date is impossible")
    return orbit._replace(name="".join(filter(str.isprintable, orbit.name)))
