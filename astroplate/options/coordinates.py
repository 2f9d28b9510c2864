"""A latitude and a longitude in one text, as maps and encyclopedias give them."""

import re
from collections.abc import Iterator
from contextlib import suppress

from ..errors import InputError, shown
from .angles import parse_degrees
from .quantities import with_symbols

_LONGEST_TEXT = 2000
_LONGEST_PAIR = 120
_DECIMALS = r"[-+]?\d+(?:\.\d+)?"
# In a map's address, the pin comes before the middle of the view.
_IN_ADDRESSES = (
    rf"!3d({_DECIMALS})!4d({_DECIMALS})",
    rf"mlat=({_DECIMALS})&mlon=({_DECIMALS})",
    rf"(?:@|^geo:|[?&](?:q|ll)=)({_DECIMALS})(?:,|%2c)({_DECIMALS})",
    rf"#map=\d+/({_DECIMALS})/({_DECIMALS})",
)
_LAT, _LON = r"\blat(?:itude)?\b[.:= ]*", r"\b(?:lon|long|lng|longitude)\b[.:= ]*"
_FIX = 'Write the latitude, then the longitude: "48.8566, 2.3522" or "33.9S 18.4E".'


def pasted_coordinates(text: str) -> tuple[float, float] | None:
    """Latitude and longitude in degrees, or None for what may be a name."""
    if len(text) > _LONGEST_TEXT or (pair := _bare_pair(text)) is None:
        return None
    readings = _likeliest(list(_readings(pair))) if len(pair) <= _LONGEST_PAIR else set()
    if len(readings) != 1:
        cause = "can be read in several ways" if readings else "is not a pair of coordinates"
        raise InputError(f'--place "{shown(text)}" {cause}.\n{_FIX}')
    ((lat_deg, lon_deg),) = readings
    if abs(lat_deg) > 90 or abs(lon_deg) > 180:
        raise InputError(f'--place "{shown(text)}" is beyond latitude 90 or longitude 180.\n{_FIX}')
    return lat_deg + 0.0, lon_deg + 0.0


def _bare_pair(text: str) -> str | None:
    """Without the address, brackets or labels around it."""
    text = " ".join(text.lower().replace("\ufeff", "").split()).strip("()[]{} /")
    for pattern in _IN_ADDRESSES:
        if found := re.search(pattern, text):
            return f"{found[1]};{found[2]}"
    if lon_first := re.fullmatch(rf"{_LON}(.+?)[,; ]*{_LAT}(.+)", text):
        text = f"{lon_first[2]};{lon_first[1]}"
    elif lat_first := re.fullmatch(rf"{_LAT}(.+?)[,; ]*{_LON}(.+)", text):
        text = f"{lat_first[1]};{lat_first[2]}"
    has_words = re.search(r"^[a-z]{2}|[^\W\d_º]{3}", with_symbols(text))
    return None if has_words or not re.search(r"\d", text) else text


def _readings(pair: str) -> Iterator[tuple[str, str, tuple[float, float]]]:
    """Each way to cut the text into two angles: the halves, and latitude and longitude."""
    for cut in re.finditer(r" ?[,;/] ?| |(?<=[nsew])(?=\d)|(?<=[\d'\"′″°])(?=[ew]\d|[-+−])", pair):
        halves = pair[: cut.start()], pair[cut.end() :]
        # A hyphen between unsigned numbers is more likely a postcode's than a minus.
        if not cut[0] and halves[1][0] == "-" and pair[0] not in "+-":
            continue
        with suppress(ValueError):
            yield *halves, _degrees(*map(with_symbols, halves))


def _degrees(first: str, second: str) -> tuple[float, float]:
    """Both have a letter, and may then come in either order, or neither has."""
    with suppress(ValueError):
        return parse_degrees(first), parse_degrees(second)
    with suppress(ValueError):
        return _lettered(first, "NS"), _lettered(second, "EW")
    return _lettered(second, "NS"), _lettered(first, "EW")


def _lettered(text: str, hemispheres: str) -> float:
    if not set(text.upper()) & set(hemispheres):
        raise ValueError("has no hemisphere")
    return parse_degrees(text, hemispheres)


def _likeliest(readings: list[tuple[str, str, tuple[float, float]]]) -> set[tuple[float, float]]:
    """People write both halves alike: "48 51 2 21" is not 48° and 51° 2′ 21″."""

    def fields(half: str) -> int:
        return len(re.findall(r"\d+(?:[.,]\d+)?", half))

    alike = {degrees for first, second, degrees in readings if fields(first) == fields(second)}
    return alike or {degrees for *_, degrees in readings}
