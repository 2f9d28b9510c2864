"""The first pages of the kit: what it is, how to build it, and how to use it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ...astronomy.sun import equation_of_time_minutes
from ...drawing.captions import caption
from ...drawing.model import Drawing, Frame, compose, together
from ...drawing.move import Move
from ...drawing.typesetting import BODY, HEADING, paragraph
from ...language.words import Words
from . import sketches
from .worked_examples import Examples, Setting

_WIDEST_MM = 176.0
_GUTTER_MM = 8.0
_PARAGRAPH_GAP_MM = 1.4
_COVER_TEXT_MM = 26.0


def cover(
    picture: Drawing, heading: str, details: Sequence[str], area: Frame, words: Words
) -> Drawing:
    """The assembled instrument, as large as the page allows and saying how large that is."""
    bounds = picture.bounds
    percent = int(
        100
        * min(1, (area.width - 4) / bounds.width, (area.height - _COVER_TEXT_MM) / bounds.height)
    )
    while True:
        shown = picture.placed(Move(factor=percent / 100))
        remark = words.say("guide.picture", percent=percent)
        lines = caption(
            heading,
            [*details, remark],
            top_mm=shown.bounds.bottom - 5,
            width_mm=min(area.width - 4, _WIDEST_MM),
            size=1.2,
        )
        page = together([shown, compose({"caption": lines}, extent=shown.bounds)], name="cover")
        if page.bounds.height <= area.height or percent <= 1:
            return page
        percent = percent * 9 // 10


def text_width_mm(area: Frame) -> float:
    return min(area.width - 2, _WIDEST_MM)


def instructions(examples: Examples, named_stars: Collection[str], area: Frame) -> list[Drawing]:
    width_mm = text_width_mm(area)
    return [
        text_block(topic, picture, width_mm, examples.plate.instrument.words, **facts)
        for topic, picture, facts in _topics(examples, named_stars)
    ]


def _topics(
    examples: Examples, named_stars: Collection[str]
) -> Iterator[tuple[str, Drawing | None, dict[str, str]]]:
    words = examples.plate.instrument.words
    plate, mirrored = examples.plate, examples.rete.mirrored
    yield (
        "assembly-pierced" if examples.rete.piercing else "assembly",
        sketches.stack(words),
        {"film_side": words.say("guide.ink-down" if mirrored else "guide.ink-up")},
    )
    morning = examples.spring_morning() if examples.possible else None
    yield "altitude", sketches.sighting(morning.alt_deg if morning else 20, words), {}
    if morning is None:
        yield "polar", None, {}
        return
    yield (
        "sun-place",
        sketches.date_to_sign(examples.back, morning.sun_lon_deg),
        _facts(examples, morning),
    )
    evening = examples.autumn_evening(named_stars)
    for topic, setting in (
        ("sun-time", morning),
        ("star-time", evening),
        ("sunrise", examples.sunrise()),
    ):
        if setting:
            yield topic, sketches.setting_of(plate, setting), _facts(examples, setting)
    hidden, back = plate.instrument.layers.hide, examples.back
    hidden += ("rim",) if examples.rete.piercing else ()
    curve = (
        words.say("guide.equation-of-time")
        if "equation-of-time" in plate.instrument.layers.show
        else ""
    )
    ahead = equation_of_time_minutes(back.days.month_borders_deg[:-1], plate.instrument.epoch_year)
    months = zip(words.series("month-short"), ahead.tolist(), strict=True)
    corrections = ", ".join(
        f"{month}\N{NO-BREAK SPACE}{words.number(-minutes, 0, signed=True)}"
        for month, minutes in months
    )
    yield "clock", None, {"corrections": corrections, "curve": curve}
    extras = {"unequal_hours": "unequal-hours", "sidereal_time": "rim", "heights": "shadow-square"}
    if not {*extras.values()} <= {*hidden}:
        yield (
            "more",
            None,
            {
                key: "" if layer in hidden else words.say(f"guide.{layer}", gnomon=back.gnomon)
                for key, layer in extras.items()
            },
        )


def _facts(examples: Examples, setting: Setting) -> dict[str, str]:
    words = examples.plate.instrument.words
    instrument, text = examples.plate.instrument, words.group("guide")
    east = setting.hour_angle_deg < 0
    return {
        "date": words.date(setting.month, setting.day),
        "year": words.year(examples.back.first_year),
        "place": words.zodiac_place(setting.sun_lon_deg),
        "latitude": words.latitude(examples.plate.lat_deg, bare=True),
        "altitude": words.degrees(setting.alt_deg),
        "time": words.time_of_day(setting.solar_time_hours),
        "opposite_time": words.time_of_day(24 - setting.solar_time_hours),
        "star": setting.star,
        "direction": text["east" if east else "west"],
        "side": text["left" if east == (instrument.pole == 1) else "right"],
        "way_round": text["counter-clockwise" if instrument.pole == 1 else "clockwise"],
        "hour_key": text[examples.hour_style],
    }


def text_block(
    topic: str, picture: Drawing | None, width_mm: float, words: Words, **facts: str
) -> Drawing:
    """A heading and its paragraphs, with the picture at their right, or on narrow paper without."""
    key = f"topic.{topic}"
    paragraphs = [(text, BODY) for text in words.series(key, **facts) if text]
    if f"{key}.example" in words.phrases:
        paragraphs.append((words.say(f"{key}.example", **facts), BODY._replace(italic=True)))
    if width_mm < 2.5 * sketches.WIDTH_MM:
        picture = None
    text_mm = width_mm - (sketches.WIDTH_MM + _GUTTER_MM if picture else 0)
    labels, y_mm = paragraph(words.say(key), HEADING, 0j, text_mm)
    for text, style in paragraphs:
        lines, y_mm = paragraph(text, style, 1j * (y_mm - _PARAGRAPH_GAP_MM), text_mm)
        labels += lines
    block = Drawing({"text": labels}, Frame(0, y_mm, width_mm, 0), name=topic)
    if picture is None:
        return block
    middle = complex(width_mm - sketches.WIDTH_MM / 2 - 0.5, -picture.bounds.height / 2 - 1)
    return replace(
        together([block, picture.placed(Move(middle - picture.bounds.centre))]), name=topic
    )
