"""JPL's elements: a line of ELEMENTS.COMET, .NUMBR or .UNNUM, or a row of a small-body query."""

import csv
import math
import re
from collections.abc import Mapping, Sequence
from typing import Literal

from ...astronomy.solar_system.orbits import Orbit
from ...options.time.dates import MJD_ZERO_JD
from .designations import is_comet, usual_form
from .elements import REAL, USUAL_SLOPES, Entry, date_jd, number, perihelion

_BEGIN = rf"(?P<name>\S.{{0,60}}?) (?P<epoch_mjd>-?\d{{1,7}}) (?P<size>{REAL}) (?P<e>{REAL}) "
_ANGLES = rf"(?P<i>{REAL}) (?P<w>{REAL}) (?P<om>{REAL}) "
_COMET = re.compile(
    rf"{_BEGIN}{_ANGLES}(?P<year>-?\d{{1,4}})(?P<month>\d\d)(?P<day>\d\d\.(?:\d{{4,}}$|\d+ ))"
)
_ASTEROID = re.compile(rf"{_BEGIN}{_ANGLES}(?P<ma>{REAL}) (?P<h>{REAL}) (?P<g>{REAL})(?: |$)")
# The tables give 99 for a magnitude that is not known.
_UNKNOWN_MAG = 90
_NEEDED = {"e", "i", "om", "w"}
# Any smaller date is a modified Julian day.
_LEAST_JD = 500_000


def read(text: str) -> Entry | None:
    """From a line with single spaces."""
    if found := _COMET.match(text):
        tp = date_jd(int(found["year"]), int(found["month"]), float(found["day"]))
        fields = found.groupdict() | {"q": found["size"], "tp": str(tp)}
        return Entry(
            orbit_of(found["name"], fields)._replace(kind="comet", slope=USUAL_SLOPES["comet"])
        )
    if found := _ASTEROID.match(text):
        return Entry(orbit_of(found["name"], found.groupdict() | {"a": found["size"]}))
    return None


def orbit_of(name: str, fields: Mapping[str, str]) -> Orbit:
    """From the query's fields, in lower case. Those that are empty are not known."""
    given = {key: text for key, text in fields.items() if text.strip() not in ("", "n.a.")}

    def value(key: str, usual: float | None = None) -> float:
        if key in given:
            return number(given[key])
        if usual is None:
            raise ValueError(f"it lacks the field {key}")
        return usual

    epoch_jd = None
    if "epoch_mjd" in given:
        epoch_jd = value("epoch_mjd") + MJD_ZERO_JD
    elif "epoch" in given:
        epoch_jd = value("epoch") + (MJD_ZERO_JD if value("epoch") < _LEAST_JD else 0)
    if "tp" in given:
        perihelion_jd = value("tp")
        perihelion_au = value("q") if "q" in given else value("a") * (1 - value("e"))
    elif epoch_jd is None:
        raise ValueError("it has neither an epoch nor a time of perihelion")
    else:
        perihelion_jd, perihelion_au = perihelion(value("a"), value("e"), value("ma"), epoch_jd)
    name = usual_form(name)
    kind: Literal["comet", "asteroid"] = "comet" if is_comet(name) else "asteroid"
    if kind == "comet":
        # JPL's K1 is the whole factor of log r.
        mag, slope = value("m1", math.nan), value("k1", 2.5 * USUAL_SLOPES[kind]) / 2.5
    else:
        mag, slope = value("h", math.nan), value("g", USUAL_SLOPES[kind])
    return Orbit(
        name=name,
        kind=kind,
        epoch_jd=epoch_jd,
        perihelion_jd=perihelion_jd,
        perihelion_au=perihelion_au,
        eccentricity=value("e"),
        argument_deg=value("w"),
        node_deg=value("om"),
        inclination_deg=value("i"),
        absolute_mag=mag if mag < _UNKNOWN_MAG else math.nan,
        slope=slope,
    )


class QueryTable:
    """The CSV of the Small-Body Database's query, whose heading names its fields."""

    def __init__(self, headings: Sequence[str], separator: str) -> None:
        self._headings, self._separator = headings, separator

    @staticmethod
    def headed_by(line: str) -> "QueryTable | None":
        for separator in ",;\t":
            words = line.lower().split(separator)
            headings = [re.sub("[ .]", "_", word.strip().strip("\"'")) for word in words]
            if _NEEDED.issubset(headings):
                return QueryTable(headings, separator)
        return None

    def read(self, line: str) -> Entry | None:
        cells = cells_of(line, self._separator)
        if len(cells) < len(self._headings) or not any(map(str.isdigit, line)):
            return None
        if any(cells[len(self._headings) :]):
            raise ValueError("it has more fields than the heading")
        fields = dict(zip(self._headings, cells, strict=False))
        parts = (fields.get(key, "") for key in ("pdes", "name"))
        if not (name := fields.get("full_name") or " ".join(parts).strip()):
            raise ValueError("it has no full_name")
        return Entry(orbit_of(name, fields))


def cells_of(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line.strip("\r\n")], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return []
    return [" ".join(cell.split()) for cell in cells]
