"""astropy's tables as our columns, in units and frames that a table in text could have."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np
from astropy import units
from astropy.coordinates import SkyCoord
from astropy.table import Table
from astropy.utils import data, iers
from numpy.typing import NDArray

from ...errors import InputError, note, shown
from ...lazy import LOADING
from ..meanings import notations
from ..quiet import warnings_ignored
from .columns import USUAL_EQUINOXES, Column

_SPEED = units.mas / units.yr
_UNIT_WORDS = {
    units.deg: "deg",
    units.rad: "rad",
    units.hourangle: "h",
    units.hour: "h",
    units.min: "min",
    units.s: "s",
    units.arcmin: "arcmin",
    units.arcsec: "arcsec",
    _SPEED: "mas/yr",
}
# What archives write, and astropy does not know.
_LOOSE_UNITS = {
    "deg": r"deg(ree)?s?|d:m:s|dms",
    "h": r"h(ou)?rs?|h:m:s|hms",
    "rad": r"rad(ian)?s?",
}
_OLD_UCDS = {
    "pos_eq_ra_main": "pos.eq.ra;meta.main",
    "pos_eq_dec_main": "pos.eq.dec;meta.main",
    "id_main": "meta.id;meta.main",
}
# Before 1984 an equinox was Besselian, unless it says otherwise.
_FIRST_JULIAN_YEAR = 1984


@contextmanager
def offline() -> Iterator[None]:
    """astropy without the network, and without its complaints of harmless faults."""
    with (
        # Its settings are for the whole process, and it imports its readers as it needs them.
        LOADING,
        data.conf.set_temp("allow_internet", False),
        iers.conf.set_temp("auto_download", False),
        warnings_ignored(),
    ):
        yield


def columns_of(file: str, name: str, source: Any) -> list[Column]:
    """Of a table, or of one of its columns, under that name."""
    if isinstance(source, Table):
        frame, epoch_year = _stated_in(file, source.meta)
        return [
            column
            if column.epoch_year is not None or hasattr(source[own], "transform_to")
            else column._replace(frame=frame, epoch_year=epoch_year)
            for own in source.colnames
            for column in columns_of(file, own, source[own])
        ]
    if hasattr(source, "transform_to"):
        return _of_coordinates(file, name, source)
    if isinstance(source, np.ndarray) and source.dtype.names:
        return columns_of(file, name, Table(source))
    if isinstance(source, np.ndarray):
        return [_of_array(file, name, source)]
    # Times and the like, which keep their place so that the others keep their numbers.
    return [Column(name, np.full(len(source) if getattr(source, "shape", ()) else 1, ""))]


def _of_array(file: str, name: str, source: Any) -> Column:
    meta = getattr(getattr(source, "info", None), "meta", None) or {}
    ucd = str(meta.get("ucd") or "").lower().replace(" ", "")
    about = " ".join(str(getattr(getattr(source, "info", None), "description", "") or "").split())
    if notation := notations.named_in(str(getattr(source, "unit", ""))):
        # astropy would take "hh.mm" for hundreds of hours times millimetres.
        word = "h" if notation.startswith("h") else "deg"
        return Column(name, _values(source), word, ucd, description=f"{about} {notation}")
    column = Column(name, _values(source), ucd=_OLD_UCDS.get(ucd, ucd), description=about)
    unit = _unit_of(source)
    if unit is None:
        return column
    wanted = _wanted_unit(column, unit)
    if wanted != unit and column.values.dtype.kind in "iuf":
        column, unit = column._replace(values=column.values.astype(float) * unit.to(wanted)), wanted
    if _is_motion(column) and unit != _SPEED and str(unit):
        note(f'{file}: "{shown(name)}" is in {shown(unit)}, not an angle a year, and is left out.')
        return column._replace(name="", ucd="")
    return column._replace(unit=unit_word(unit))


def _values(source: Any) -> NDArray[Any]:
    values = np.atleast_1d(np.asarray(getattr(source, "unmasked", source)))
    mask = np.broadcast_to(getattr(source, "mask", False), values.shape)
    if values.shape[1:] == (1,):
        values, mask = values[:, 0], mask[:, 0]
    return np.ma.masked_array(values, mask)


def _is_motion(column: Column) -> bool:
    return bool(re.match(r"(?i)pm_?(ra|dec?)$", column.name)) or column.ucd.startswith("pos.pm;")


def _unit_of(source: Any) -> Any:
    """Each format has its own spelling of units, and archives often use another's."""
    unit = getattr(source, "unit", None)
    if not isinstance(unit, units.UnrecognizedUnit):
        return unit
    text = re.sub(r"(?<=[a-z])\.(?=[a-z])", " ", str(unit).lower())
    return units.Unit(text, parse_strict="silent")


def needs_converting(name: str, source: Any) -> bool:
    column, unit = Column(name, source), _unit_of(source)
    return unit is not None and bool(_wanted_unit(column, unit) != unit)


def _wanted_unit(column: Column, unit: Any) -> Any:
    if unit.is_equivalent(_SPEED):
        return _SPEED
    if not unit.is_equivalent(units.deg):
        return unit
    if column.name.lower() == "majax":
        return units.arcmin
    # Minutes and seconds of arc are parts of an angle, unless their column is all of it.
    is_whole = re.fullmatch(r"(?i)_?(ra|dec?)_?(icrs|[jb]?\d{4})?", column.name)
    if unit in (units.arcmin, units.arcsec) and not is_whole and "meta.main" not in column.ucd:
        return unit
    return unit if unit in (units.deg, units.rad, units.hourangle) else units.deg


def unit_word(unit: Any) -> str:
    text = str(unit).strip("\"' ").lower()
    loose = (word for word, pattern in _LOOSE_UNITS.items() if re.fullmatch(pattern, text))
    return next((word for known, word in _UNIT_WORDS.items() if unit == known), next(loose, ""))


def _of_coordinates(file: str, name: str, source: Any) -> list[Column]:
    try:
        with offline():
            place = SkyCoord(source).icrs
            ra, dec = place.spherical.lon, place.spherical.lat
            motion = tuple(place.proper_motion) if place.data.differentials else ()
            epoch = getattr(source, "obstime", None) if motion else None
            years = None if epoch is None else _values(np.broadcast_to(epoch.jyear, ra.shape))
    except Exception:  # astropy raises many kinds, and its frames others again.
        raise InputError(
            f'{file}: the coordinates in "{shown(name)}" cannot be turned into right ascension and '
            f"declination without more data. Give a SkyCoord in ICRS."
        ) from None
    columns = [
        Column(f"{name}.ra", _values(ra.deg), "deg", "pos.eq.ra;meta.main"),
        Column(f"{name}.dec", _values(dec.deg), "deg", "pos.eq.dec;meta.main"),
    ]
    for heading, speed in zip(("pmra", "pmdec"), motion, strict=False):
        columns.append(Column(heading, _values(speed.to_value(_SPEED)), "mas/yr"))
    return columns if years is None else [*columns, Column("ref_epoch", years)]


def _stated_in(file: str, meta: Mapping[Any, Any]) -> tuple[str, float | None]:
    """The frame and the epoch in a header's keywords."""
    ipac = meta.get("keywords")
    pairs = [*meta.items(), *(ipac.items() if isinstance(ipac, Mapping) else ())]
    words = {
        str(key).lower(): value.get("value") if isinstance(value, Mapping) else value
        for key, value in pairs
    }
    system = words.get("radesys") or words.get("radecsys")
    equinox, epoch = words.get("equinox"), words.get("epoch")
    if equinox is None and not system and year_of(epoch) in USUAL_EQUINOXES:
        # The older name, in FITS, for the equinox.
        equinox, epoch = epoch, None
    return frame_words(file, system, equinox) or _comments(words), year_of(epoch)


def _comments(words: Mapping[str, Any]) -> str:
    found = (words.get(key) or () for key in ("title", "description", "comment", "comments"))
    return "\n".join(
        str(line) for one in found for line in (one if isinstance(one, list | tuple) else [one])
    )


def year_of(stated: object) -> float | None:
    match = re.fullmatch(r"(?i)[jb]? ?(-?\d{1,4}(\.\d*)?)", str(stated).strip("\"' "))
    return float(match[1]) if match else None


def frame_words(file: str, system: object, equinox: object) -> str:
    """As a line above a header would say it, or nothing if they name no frame."""
    name, year = str(system or "").upper().removeprefix("EQ_"), year_of(equinox)
    if name.startswith("ICRS"):
        return "J2000"
    if "APP" in name or (equinox and year is None and "ICRS" not in str(equinox).upper()):
        raise InputError(
            f'{file} is for the equinox "{shown(equinox or system)}", which is not a year. Export '
            f"it as J2000 (ICRS)."
        )
    if year is None:
        return "FK4 B1950" if name.startswith("FK4") else ""
    letter = str(equinox).strip("\"' ")[0].upper()
    if letter not in "JB":
        is_old = name.startswith("FK4") or (not name and year < _FIRST_JULIAN_YEAR)
        letter = "B" if is_old else "J"
    stated = f"{letter}{year:g}"
    return {"J2000": "J2000", "B1950": "FK4 B1950"}.get(stated, f"equinox {stated}")
