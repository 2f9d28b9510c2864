"""From the options to a planisphere's parts, with its picture and instructions."""

from dataclasses import replace

from ...astronomy.places.sites import Site, exactly_one, find_sites
from ...astronomy.time.town_clock import town_clock
from ...drawing.kit import Kit
from ...drawing.model import Drawing, Frame
from ...drawing.pages.cover import cover
from ...drawing.pages.steps import Column
from ...errors import InputError, note
from ...language.words import Words, latitude_slug
from ...readers.own_stars import read_own_stars
from ..contents import chart_contents
from . import instructions
from .model import Planisphere
from .options import ONE_SIDE_FROM_DEG, PLANISPHERE, REACH_DEG, USUAL_MAG, PlanisphereCommand
from .overlay import overlay
from .panels import base, holder, spacers
from .picture import DAY, HOUR, MONTH, assembled
from .sleeve import END_FOR_END
from .wheel import backing, wheel

# Any further from the equator, a second side's window is a sliver.
_TWO_SIDES_TO_DEG = 60.0
_CARD_AROUND_PIN_MM = 1.0


def make_planisphere(options: PlanisphereCommand, words: Words) -> Kit:
    planisphere = _planisphere(options, words)
    parts = {part.name: part for part in _parts(planisphere)}
    heading = options.title or words.say("planisphere")
    set_for = words.say("set-for", date=words.date(MONTH, DAY), time=words.time_of_day(HOUR))
    details = [words.latitude(planisphere.lat_deg), words.epoch(planisphere.contents.epoch_year)]
    title = words.listed([heading, *details])
    name = f"planisphere-{latitude_slug(planisphere.lat_deg)}"

    def picture() -> Drawing:
        return replace(assembled(planisphere, parts), title=title, name=name)

    def sections(area: Frame) -> list[list[Drawing]]:
        column = Column.within(area, words)
        return [
            [cover(picture(), heading, [*details, set_for], area, words)],
            instructions.assembly(planisphere, column),
            instructions.use(planisphere, column),
            *([_right_way_up(part) if key == "holder" else part] for key, part in parts.items()),
        ]

    return Kit(title=title, name=name, parts=parts, picture=picture, sections=sections)


def _parts(planisphere: Planisphere) -> list[Drawing]:
    """In the order of their pages, with the film last."""
    wheels = [wheel(side) for side in planisphere.sides]
    if planisphere.options.pin and not planisphere.two_sided:
        wheels.append(backing(planisphere))
    sleeve = [holder(planisphere), base(planisphere), spacers(planisphere)]
    return [*wheels, *sleeve, *map(overlay, planisphere.sides)]


def _right_way_up(part: Drawing) -> Drawing:
    """The holder as it is read, over its caption."""
    layers = {
        name: shapes if name == "caption" else [shape.placed(END_FOR_END) for shape in shapes]
        for name, shapes in part.layers.items()
    }
    return replace(part, layers=layers)


def _planisphere(options: PlanisphereCommand, words: Words) -> Planisphere:
    chosen = options.layer_choice()
    site = exactly_one(find_sites(options.place, options.lat, options.lon))
    clock, two_sided = (
        town_clock(
            site,
            options.tz,
            int(options.epoch),
            zone_optional=bool(options.place),
            otherwise="the hour ring keeps local mean time",
        ),
        _is_two_sided(site, options),
    )
    reach_deg = _reach_deg(site, options, two_sided=two_sided)
    contents = chart_contents(
        options,
        words,
        read_own_stars(options),
        chosen=chosen,
        layers=PLANISPHERE,
        epoch_year=options.epoch,
        usual_mag=USUAL_MAG,
    )
    if two_sided and (contents.catalog is not None or contents.marks):
        note("Each side is counted alone. What lies beyond one wheel's edge is on the other.")
    planisphere = Planisphere(
        options=options,
        contents=contents,
        lat_deg=site.lat_deg,
        clock=clock,
        reach_deg=reach_deg,
        two_sided=two_sided,
    )
    _check_pin(planisphere)
    return planisphere


def _is_two_sided(site: Site, options: PlanisphereCommand) -> bool:
    if options.sides is None:
        return options.dec_limit is None and _rising_deg(site) > _one_wheels_reach_deg(options)
    if options.sides == 2 and abs(site.lat_deg) > _TWO_SIDES_TO_DEG:
        raise InputError(
            f"--sides 2 is for latitudes up to {_TWO_SIDES_TO_DEG:g}. At {site.lat_deg:g} one "
            "wheel holds all that rises, so leave it out."
        )
    return options.sides == 2


def _rising_deg(site: Site) -> float:
    """How far past the equator stars rise."""
    return 90 - abs(site.lat_deg)


def _one_wheels_reach_deg(options: PlanisphereCommand) -> float:
    # The stereographic edge grows so fast that it takes the room of the middle.
    return REACH_DEG if options.projection == "stereographic" else 90 - ONE_SIDE_FROM_DEG


def _reach_deg(site: Site, options: PlanisphereCommand, *, two_sided: bool) -> float:
    pole, limit_deg = -1 if site.lat_deg < 0 else 1, options.dec_limit
    if limit_deg is None:
        return min(_rising_deg(site), REACH_DEG if two_sided else _one_wheels_reach_deg(options))
    if pole * limit_deg > 0:
        raise InputError(
            f"--dec-limit {limit_deg:g} ends the wheel before the equator. Try {-pole * 30}."
        )
    return abs(limit_deg)


def _check_pin(planisphere: Planisphere) -> None:
    """It comes out through the second side, where the card hides the pole that never rises."""
    pin_mm = planisphere.options.pin
    if not pin_mm or not planisphere.two_sided:
        return
    if abs(planisphere.sides[1].window.sampled(0.5)).min() < pin_mm / 2 + _CARD_AROUND_PIN_MM:
        raise InputError(
            f"--pin {pin_mm:g} would stand in the window at latitude {planisphere.lat_deg:g}. "
            "Leave it out: the sleeve centres the wheel without one."
        )
