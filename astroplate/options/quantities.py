"""Checks for numbers, each with its unit and limits."""

import math
import re
import time
from contextlib import suppress

from ..errors import InputError, shown
from .angles import parse_angle, parse_degrees
from .checks import Check, Value
from .declaration import Options
from .lengths import length_mm
from .limits import EPOCH_RANGE

_SYMBOLS = {
    **dict.fromkeys(("degrees", "degree", "degs", "deg"), "°"),
    **dict.fromkeys(("minutes", "minute", "mins", "min"), "'"),
    **dict.fromkeys(("seconds", "second", "secs", "sec"), '"'),
}
_SIDES = {"north": "N", "south": "S", "east": "E", "west": "W"}


class Quantity(Check[float]):
    """A plain number from `low` to `high`. `fix` ends each refusal."""

    metavar, unit = "N", ""

    def __init__(self, low: float, high: float, fix: str) -> None:
        self.low, self.high, self.fix = low, high, fix
        self.limits = f"{low:g} to {high:g} {self.unit}".strip()

    def parse(self, text: str) -> float:
        if len(text.strip().partition(",")[2]) == 3:
            raise ValueError("has a comma that may mark thousands or decimals")
        try:
            return float(text.replace(",", ".").replace("−", "-"))
        except ValueError:
            raise ValueError("is not a number") from None

    def read(self, flag: str, value: Value) -> float:
        try:
            number = self.parse(value) if isinstance(value, str) else float(value)
        except ValueError as cause:
            raise InputError(f"{flag} {shown(value)} {cause}. {self.fix}") from None
        except (TypeError, OverflowError):
            number = math.nan
        if math.isnan(number) or isinstance(value, bool):
            raise InputError(f"{flag} {shown(value)} is not a number. {self.fix}")
        if not self.low <= number <= self.high:
            raise InputError(f"{flag} {shown(value)} {self.out_of_range(number)}")
        return number + 0.0

    def out_of_range(self, number: float) -> str:
        return f"is outside {self.limits}. {self.fix}"

    def typed(self, checked: float) -> list[str]:
        """The first spelling that reads back exactly: 51:50 rather than 51.833333333333336."""
        minutes, seconds = divmod(round(abs(checked) * 3600), 60)
        sign = "-" if checked < 0 else ""
        sexagesimal = f"{sign}{minutes // 60}:{minutes % 60:02}"
        for text in (f"{checked:.10g}", sexagesimal, f"{sexagesimal}:{seconds:02}"):
            with suppress(ValueError):
                if self.parse(text) == checked:
                    return [text]
        return [repr(checked)]


class Length(Quantity):
    metavar, unit = "MM", "mm"

    def __init__(
        self, low: float, high: float, fix: str = "Give it in mm, or with a unit such as cm or in."
    ) -> None:
        super().__init__(low, high, fix)

    def parse(self, text: str) -> float:
        try:
            return super().parse(text.strip().lower().removesuffix("mm"))
        except ValueError:
            if (with_unit_mm := length_mm(text)) is None:
                raise
            return with_unit_mm


class Angle(Quantity):
    """`sides` are the letters that may stand for plus and minus, such as "NS"."""

    metavar, unit = "DEG", "degrees"

    def __init__(self, low: float, high: float, fix: str, sides: str = "") -> None:
        super().__init__(low, high, fix)
        self.sides = sides

    def parse(self, text: str) -> float:
        return parse_degrees(with_symbols(text), self.sides)


class ApparentSize(Angle):
    """Degrees, or minutes of arc alone: 30' or 30 arcmin."""

    def parse(self, text: str) -> float:
        minutes = re.fullmatch(r"(?i)\s*([\d.]+)\s*(?:['′’]|arcmin\w*|min\w*)\s*", text)
        return super().parse(minutes[1]) / 60 if minutes else super().parse(text)


class Latitude(Angle):
    def __init__(self) -> None:
        super().__init__(-90, 90, "Write it as 52, 51.48, 33.9S, -33.9 or 51:50.", "NS")

    def out_of_range(self, number: float) -> str:
        fix = "Is it the longitude?" if abs(number) <= 180 else self.fix
        return f"is not a latitude (-90 to 90). {fix}"


class Azimuth(Angle):
    """Degrees from north through east, or a point of the compass in letters or words."""

    metavar = "DIRECTION"
    points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()

    def __init__(self) -> None:
        super().__init__(0, 360, "Write it as S, SW, WSW, south-west or an azimuth such as 225.")

    def parse(self, text: str) -> float:
        if any(map(str.isdigit, text)):
            return super().parse(text)
        letters = re.sub(r"[\s._–-]", "", text.lower())
        for word, letter in _SIDES.items():
            letters = letters.replace(word, letter)
        if letters.upper() not in self.points:
            raise ValueError("is not one of the 16 points of the compass")
        return self.points.index(letters.upper()) * 360 / len(self.points)

    def read(self, flag: str, value: Value) -> float:
        return super().read(flag, value) % 360


class Magnitude(Quantity):
    metavar = "MAG"

    def __init__(self) -> None:
        super().__init__(-2, 30, "Give the faintest magnitude to draw, such as 6.")


class Year(Quantity):
    metavar = "YEAR"

    def __init__(self) -> None:
        fix = "Give a year for which precession is known, such as 2000, or -127 for 128 BC."
        super().__init__(*EPOCH_RANGE, fix)

    def parse(self, text: str) -> float:
        bare = "".join(text.upper().replace(".", "").split())
        for era in ("BCE", "BC", "AD", "CE"):
            if era in bare:
                return _year_of_era(text, era)
        return super().parse(text.strip().lstrip("JjBb"))

    def absent(self) -> float:
        return float(time.gmtime().tm_year)


class SiderealTime(Quantity):
    metavar, unit = "HOURS", "hours"

    def __init__(self) -> None:
        super().__init__(0, 24, "Write it as 6.5, 6:30 or 6h30m.")

    def parse(self, text: str) -> float:
        angle = parse_angle(text)
        return angle.value / 15 if angle.unit == "degrees" else angle.value

    def read(self, flag: str, value: Value) -> float:
        return super().read(flag, value) % 24


def with_symbols(text: str) -> str:
    """An angle without its words: "52 degrees north" becomes "N 52 °"."""
    if sum(map(str.isalpha, text)) < 3:
        return text
    parts = re.split(r"([A-Za-z]{3,})\.?", text)
    sides = [_SIDES[part.lower()] for part in parts if part.lower() in _SIDES]
    # In front, an S cannot be taken for seconds.
    rest = [_SYMBOLS.get(part.lower(), part) for part in parts if part.lower() not in _SIDES]
    return " ".join([*sides, *rest])


def _year_of_era(text: str, era: str) -> float:
    """Astronomers count 1 BC as the year 0."""
    letters = "".join(rf"{letter}\.? ?" for letter in era)
    found = re.fullmatch(rf"{letters}(\d+)|(\d+) ?{letters}", " ".join(text.upper().split()))
    year = float(found[1] or found[2]) if found else 0
    if year < 1:
        raise ValueError(f"is not a year {era}, which is a whole number from 1")
    return 1 - year if era.startswith("BC") else year


def limit_by_diameter(options: Options, name: str, most_mm: float) -> None:
    """Check a length again, against a limit that follows from the diameter."""
    option, given_mm = options.declared[name], getattr(options, name)
    if isinstance(option.check, Length) and given_mm is not None:
        narrower = Length(option.check.low, most_mm, "Use less, or a larger --diameter.")
        narrower.read(option.flag, *narrower.typed(given_mm))
