"""How to use the astrolabe."""

from collections.abc import Collection, Iterator, Sequence

from ....drawing.lettering.text import Label
from ....drawing.model import Drawing, Frame
from ....drawing.pages.grid_table import grid_table
from ....drawing.pages.steps import Column, Step, stacked
from ...back.options import BACK
from ...plate.options import PLATE
from ..worked_examples import Examples, Setting
from . import sketches
from .corrections import clock_changes, clock_rows, leap_rows, noon_hours, sun_rows
from .key import key

# From this diameter, a calendar on paper or sheet has a tick for every day.
_EVERY_DAY_MM = 80.0


def instructions(examples: Examples, named_stars: Collection[str], area: Frame) -> list[Drawing]:
    instrument = examples.plate.instrument
    blocks = list(_Guide(examples, Column.within(area, instrument.words)).blocks(named_stars))
    return blocks + key(examples.back, named_stars, area) if instrument.tradition else blocks


class _Guide:
    def __init__(self, examples: Examples, column: Column) -> None:
        self._examples, self._block, self._width_mm = examples, column.block, column.width_mm
        self._instrument = examples.plate.instrument
        self._words = self._instrument.words

    def blocks(self, named_stars: Collection[str]) -> Iterator[Drawing]:
        examples, words = self._examples, self._words
        morning = examples.spring_morning() if examples.possible else None
        first, *others = words.series("topic.altitude")
        if "cotangent" in self._instrument.layers.of(BACK):
            first = words.sentences(first, words.say("guide.cotangent"))
        picture = sketches.sighting(morning.alt_deg if morning else 20, words)
        yield self._block(Step("altitude", picture, [first, *others]))
        if morning is None:
            yield self._block(Step("polar"))
            if not examples.back.has_calendar:
                yield self._with_table(self._block(Step("sun-table")), sun_rows(examples.back))
            return
        way_round = "counter-clockwise" if self._instrument.pole == 1 else "clockwise"
        more = [words.say(f"guide.degrees-{way_round}")]
        if examples.back.julian:
            more.insert(0, words.say("guide.julian", year=words.year(examples.back.first_year)))
        example = words.say("guide.sun-place", **self._facts(morning))
        if examples.back.has_calendar:
            picture = sketches.date_to_sign(examples.back, morning.sun_lon_deg)
            yield self._block(
                Step("sun-place", picture, more=[*self._fewer_ticks(), *more], example=example)
            )
            leap_years = self._block(Step("leap-years"))
        else:
            yield self._with_table(
                self._block(Step("sun-table", more=more, example=example)), sun_rows(examples.back)
            )
            leap_years = self._block(
                Step("leap-years", texts=[words.say("guide.leap-years-table")])
            )
        yield self._with_table(leap_years, leap_rows(examples.back))
        style = examples.hour_style
        hour_key = [] if style == "arabic" else [words.say(f"guide.{style}")]
        yield self._worked("sun-time", "sun-high-east", morning, [*self._sides(), *hour_key])
        if evening := examples.autumn_evening(named_stars):
            side = "east" if evening.hour_angle_deg < 0 else "west"
            yield self._worked("star-time", f"star-{side}", evening)
        yield self._worked("sunrise", "sunrise", examples.sunrise(), self._sides())
        yield self._with_table(self._clock(morning), clock_rows(examples.back, examples.town))
        if more := self._more():
            yield self._block(Step("more", more=more))

    def _fewer_ticks(self) -> list[str]:
        """A small calendar drops the ticks of single days, and a nozzle may do so at any size."""
        machine = self._instrument.options.machine
        may_drop = (machine and machine.solid) or self._instrument.diameter_mm < _EVERY_DAY_MM
        return [self._words.say("guide.fewer-ticks")] if may_drop else []

    def _sides(self) -> list[str]:
        """How the plate letters the east and the west, if not as the instructions do."""
        sides = {side: self._instrument.engraved.say(side) for side in ("east", "west")}
        if sides["east"] == self._words.say("east"):
            return []
        return [self._words.say("guide.east-and-west", **sides)]

    def _with_table(self, block: Drawing, rows: Sequence[Sequence[Label]]) -> Drawing:
        leftwards = self._words.right_to_left
        return stacked([block, *grid_table(rows, self._width_mm, block.name, leftwards=leftwards)])

    def _worked(
        self, topic: str, example: str, setting: Setting, more: Sequence[str] = ()
    ) -> Drawing:
        sentences = [self._words.say(f"guide.{example}", **self._facts(setting))]
        if self._examples.town:
            phrase = "guide.rises-by-the-clock" if topic == "sunrise" else "guide.by-the-clock"
            sentences.append(
                self._words.say(phrase, **self._facts(setting, self._clock_ahead_hours(setting)))
            )
        picture = sketches.setting_of(self._examples.plate, setting)
        texts = self._words.series(f"topic.{topic}")
        if topic == "sunrise" and "twilight" not in self._instrument.layers.of(PLATE):
            texts[0] = self._words.say("guide.sunrise-without-twilight")
        return self._block(Step(topic, picture, texts, more, self._words.sentences(*sentences)))

    def _clock(self, morning: Setting) -> Drawing:
        (plate, back, town), words = (
            (self._examples.plate, self._examples.back, self._examples.town),
            self._words,
        )
        has_curve = "equation-of-time" in self._instrument.layers.of(BACK)
        if town is None:
            more = [words.say("guide.equation-of-time")] if has_curve else []
            return self._block(Step("clock", more=more))
        more = []
        if dates := clock_changes(back, town, words):
            zone = words.utc_offset(town.offset_hours + town.summer_hours)
            more.append(
                words.say(
                    "guide.summer-time",
                    zone=zone,
                    year=words.year(back.first_year),
                    dates=words.listed(dates),
                )
            )
        if has_curve:
            more.append(words.say("guide.minutes"))
        ahead_hours = self._clock_ahead_hours(morning)
        example = words.say(
            "guide.town-clock",
            noon=words.time_to_half_minute(12 + ahead_hours),
            clock_time=words.time_of_day(morning.solar_time_hours + ahead_hours),
            **self._facts(morning),
        )
        place = plate.town or words.coordinates(plate.lat_deg, town.lon_deg)
        return self._block(
            Step("town-clock", more=more, example=example),
            place=place,
            zone=words.utc_offset(town.offset_hours),
        )

    def _clock_ahead_hours(self, setting: Setting) -> float:
        back, town = self._examples.back, self._examples.town
        return noon_hours(back, town, setting.month, setting.day) - 12 if town else 0

    def _more(self) -> list[str]:
        hidden = {
            *self._instrument.layers.hide,
            *(["rim"] if self._examples.rete.is_pierced else []),
        }
        gnomon = self._words.number(self._examples.back.options.shadow_square)
        layers = ("unequal-hours", "rim", "shadow-square")
        back = self._examples.back.options
        quadrants = {"upper-left": back.upper_left, "upper-right": back.upper_right}
        drawn = {kind for layer, kind in quadrants.items() if layer not in hidden}
        topics = [
            *(one for one in layers if one not in hidden),
            *(["prayers"] if "prayers" in self._instrument.layers.of(PLATE) else []),
            *(one for one in ("hours", "sines", "signs") if one in drawn),
        ]
        return [self._words.say(f"guide.{topic}", gnomon=gnomon) for topic in topics]

    def _star(self, star: str) -> str:
        """With what the rete calls it, if that is otherwise."""
        said, engraved = (
            self._words.name("star", star),
            self._instrument.engraved.name("star", star),
        )
        return said if engraved in (said, star) else f"{said} ({engraved})"

    def _latitude(self) -> str:
        """With the plate's name, if it is one of the climates."""
        plate = self._examples.plate
        latitude = self._words.latitude(round(plate.lat_deg, 2), bare=True)
        return f"{latitude} ({plate.town})" if plate.climate else latitude

    def _facts(self, setting: Setting, ahead_hours: float = 0) -> dict[str, str]:
        words = self._words
        return {
            "date": words.date(setting.month, setting.day),
            "year": words.year(self._examples.back.first_year),
            "place": words.zodiac_place(setting.sun_lon_deg),
            "latitude": self._latitude(),
            "altitude": words.degrees(setting.alt_deg),
            "time": words.time_of_day(setting.solar_time_hours + ahead_hours),
            "opposite_time": words.time_of_day(24 - setting.solar_time_hours + ahead_hours),
            "star": self._star(setting.star),
        }
