"""One language's phrases, and how it writes numbers, places and times."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import count, takewhile
from typing import TypeAlias

from .script import RIGHT_MARK, has_right_to_left, is_latin, kept_whole

#: The same in every language.
SIGN_SYMBOLS = "♈♉♊♋♌♍♎♏♐♑♒♓"

_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


#: By their kind and their English.
Names: TypeAlias = Mapping[tuple[str, str], str]


class Words:
    def __init__(
        self, phrases: Mapping[str, str], code: str = "en", names: Names | None = None
    ) -> None:
        #: By key, each with {named} gaps.
        self.phrases = phrases
        #: Such as "de".
        self.code = code
        self.names = names or {}
        #: Words that change before a gap's value, and what they become: "las 1:" is "la 1:".
        self.agreements = {
            words: said for (kind, words), said in self.names.items() if kind == "agreement"
        }

    @property
    def right_to_left(self) -> bool:
        return self.phrases["writing-direction"] == "rtl"

    def say(self, key: str, /, **facts: object) -> str:
        if self.right_to_left:
            facts = {name: kept_whole(str(fact)) for name, fact in facts.items()}
        said = self.phrases[key].format(**facts)
        for words, agreeing in self.agreements.items():
            # The space keeps it to the start of a word.
            said = f" {said}".replace(f" {words}", f" {agreeing}")[1:]
        return said

    def name(self, kind: str, english: str) -> str:
        """Of a "constellation", "star", "asterism" or "deep-sky" object, if it has one here."""
        return self.names.get((kind, english), english)

    def name_in_script(self, kind: str, english: str) -> str:
        """The same, but empty where it would stand in Latin letters among names in others."""
        # A chart's centre comes translated already.
        suits = self.names_in_latin(kind) or not is_latin(english)
        return self.names.get((kind, english), english if suits else "")

    def names_in_latin(self, kind: str) -> bool:
        """Whether Latin letters, as of an abbreviation, suit its names of that kind."""
        return kind not in self._kinds_in_other_script

    @cached_property
    def _kinds_in_other_script(self) -> set[str]:
        lead = Counter[str]()
        for (kind, _), name in self.names.items():
            lead[kind] += -1 if is_latin(name) else 1
        return set(+lead)

    def sentences(self, *sentences: str) -> str:
        """A full stop of Chinese or Japanese brings its own space."""
        return "".join(one if one.endswith("。") else f"{one} " for one in sentences if one).strip()

    def listed(self, items: Iterable[str]) -> str:
        separator, listed = self.say("list-separator"), list(items)
        if self.right_to_left and listed[1:] and not any(map(has_right_to_left, listed)):
            return self.own_way(separator.join(map(kept_whole, listed)))
        return separator.join(listed)

    def own_way(self, text: str) -> str:
        """Running as the language does, though it may begin with a Latin word such as "M 31"."""
        return RIGHT_MARK + text if text and self.right_to_left else text

    def series(self, key: str, /, **facts: object) -> list[str]:
        """The phrases key.1, key.2 and so on."""
        keys = takewhile(self.phrases.__contains__, (f"{key}.{n}" for n in count(1)))
        return [self.say(one, **facts) for one in keys]

    def group(self, name: str) -> dict[str, str]:
        """The phrases whose keys begin with the name and a dot, with their gaps unfilled."""
        own = (key for key in self.phrases if key.startswith(f"{name}."))
        return {key.partition(".")[2]: self.phrases[key] for key in own}

    def number(self, value: float, decimals: int = 4, *, signed: bool = False) -> str:
        """With a true minus sign and no trailing zeros."""
        rounded = round(value, decimals)
        digits = f"{abs(rounded):.{decimals + 1}f}".rstrip("0").rstrip(".")
        return _sign(rounded, signed=signed) + digits.replace(".", self.phrases["decimal-mark"])

    def azimuth(self, az_deg: float) -> str:
        """As a plate numbers it: from north through east."""
        return self.number(az_deg)

    def hours(self, count: int) -> str:
        """On a line of a grid."""
        return f"{count}ʰ"

    def sign_mark(self, sign: int) -> str:
        """The shortest way to write a sign of the zodiac, counted from 0."""
        return SIGN_SYMBOLS[sign]

    def roman(self, value: int) -> str:
        """From 1 to 39."""
        return "X" * (value // 10) + _ROMAN_UNITS[value % 10]

    def degrees(self, value_deg: float, *, signed: bool = False) -> str:
        """As it was most likely typed: 51.48°, but 51° 50′ rather than 51.8333°."""
        minutes, seconds = divmod(round(abs(value_deg) * 3600), 60)
        whole_seconds = abs(abs(value_deg) * 3600 - (minutes * 60 + seconds)) < 1e-6
        if not whole_seconds or abs(value_deg - round(value_deg, 4)) < 1e-10:
            return self.number(value_deg, signed=signed) + "°"
        text = f"{_sign(value_deg, signed=signed)}{minutes // 60}° {minutes % 60}′"
        return f"{text} {seconds}″" if seconds else text

    def degrees_and_minutes(self, value_deg: float, *, signed: bool = False) -> str:
        """To the minute, as on a chart's grid: 22° or 22° 15′."""
        whole, minutes = divmod(round(abs(value_deg) * 60), 60)
        text = f"{_sign(value_deg, signed=signed) if whole or minutes else ''}{whole}°"
        return f"{text} {minutes:02}′" if minutes else text

    def declination(self, dec_deg: float) -> str:
        """To the second."""
        minutes, seconds = divmod(round(abs(dec_deg) * 3600), 60)
        return f"{'−' if dec_deg < 0 else '+'}{minutes // 60}° {minutes % 60:02}′ {seconds:02}″"

    def angular_size(self, value_deg: float) -> str:
        """In the unit that an observer would use: 2°, 1.5°, 24′ or 40″."""
        if value_deg >= 1:
            return self.number(value_deg, 2) + "°"
        if value_deg >= 1 / 60:
            return self.number(value_deg * 60, 1) + "′"
        return self.number(value_deg * 3600, 0) + "″"

    def latitude(self, lat_deg: float, *, bare: bool = False) -> str:
        text = self._sided(lat_deg, "latitude", "north", "south")
        return text if bare else self.say("latitude", latitude=text)

    def longitude(self, lon_deg: float) -> str:
        return self.say("longitude", longitude=self._sided(lon_deg, "longitude", "east", "west"))

    def coordinates(self, lat_deg: float, lon_deg: float) -> str:
        longitude = self._sided(lon_deg, "longitude", "east", "west")
        return self.listed([self.latitude(lat_deg, bare=True), longitude])

    def _sided(self, value_deg: float, kind: str, positive: str, negative: str) -> str:
        angle = self.degrees(abs(value_deg))
        if value_deg:
            return self.say(f"{positive if value_deg > 0 else negative}-{kind}", angle=angle)
        # In Russian or Chinese only the side tells what the angle is, and 0° has none.
        is_unnamed = self.phrases[kind] == "{" + kind + "}"
        return self.say(f"zero-{kind}", angle=angle) if is_unnamed else angle

    def zodiac_place(self, lon_deg: float) -> str:
        """To the half degree, which is as fine as the rings can be read."""
        sign, halves = divmod(round(2 * lon_deg) % 720, 60)
        half = "½" if halves % 2 else ""
        names = self.series("sign")
        return self.say("zodiac-place", sign=names[sign], angle=f"{halves // 2}{half}°")

    def diameter(self, diameter_mm: float) -> str:
        return self.say("diameter", length=self.number(diameter_mm))

    def hour_name(self, hour: int, style: str) -> str:
        """An hour of the day from 0 to 23, in "arabic", "roman" or "letters"."""
        if style == "letters":
            # As in Chaucer's treatise: a cross for noon, then the 23 letters of his alphabet.
            return self.say("hour-letters")[(hour - 12) % 24]
        return self.roman((hour - 1) % 12 + 1) if style == "roman" else self.number(hour or 24)

    def clock(self, hours: float) -> str:
        minutes, seconds = divmod(round(hours * 3600) % 86400, 60)
        return f"{minutes // 60}h {minutes % 60:02}m" + (f" {seconds:02}s" if seconds else "")

    def sky_place(self, ra_deg: float, dec_deg: float) -> str:
        return self.listed(
            [self.clock(ra_deg / 15), self.degrees_and_minutes(dec_deg, signed=True)]
        )

    def right_ascension(self, ra_deg: float) -> str:
        """Only as fine as it needs to be."""
        return self.clock(ra_deg / 15).removesuffix(" 00m")

    def time_of_day(self, hours: float) -> str:
        return "{}:{:02}".format(*divmod(round(hours * 60) % 1440, 60))

    def time_to_half_minute(self, hours: float) -> str:
        minutes, half = divmod(round(hours * 120), 2)
        return self.time_of_day(minutes / 60) + ("½" if half else "")

    def utc_offset(self, hours: float) -> str:
        if not hours:
            return "UTC"
        whole, minutes = divmod(round(abs(hours) * 60), 60)
        return f"UTC{_sign(hours, signed=True)}{whole}" + (f":{minutes:02}" if minutes else "")

    def date(self, month: int, day: int) -> str:
        return self.say("date", day=day, month=self.say(f"month-in-date.{month}"))

    def full_date(self, year: int, month: int, day: int, *, julian: bool = False) -> str:
        text = self.say("date-and-year", date=self.date(month, day), year=self.year(year))
        return self.say("in-julian", date=text) if julian else text

    def year(self, value: float) -> str:
        text = self.number(value)
        return self.say("before-christ", year=text, bc=1 - int(value // 1)) if value < 1 else text

    def epoch(self, epoch_year: float) -> str:
        return self.say("epoch", year=self.year(epoch_year))

    def calendar(self, first_year: float, *, julian: bool) -> str:
        """The four years over which a ring of dates is averaged."""
        first, last = self.number(first_year), self.number(first_year + 3)
        return self.say("julian" if julian else "gregorian", first=first, last=last)


def latitude_slug(lat_deg: float) -> str:
    """For a file name, which is the same in every language."""
    return f"{round(abs(lat_deg), 4):g}" + ("S" if lat_deg < 0 else "N")


def _sign(value: float, *, signed: bool) -> str:
    return "−" if value < 0 else "+" if signed and value > 0 else ""
