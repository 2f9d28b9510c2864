"""Everything needed to make one astrolabe."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...astronomy.places.sites import Site, at_least_one, find_sites
from ...astronomy.time.town_clock import TownClock, town_clock
from ...drawing.kit import Kit
from ...drawing.lettering.text import Label
from ...drawing.model import Drawing, Frame, together
from ...drawing.move import Move
from ...drawing.pages.cover import cover
from ...drawing.pages.steps import Column
from ...drawing.working_model import WorkingModel
from ...errors import InputError, note
from ...language.words import Words
from ..arms.alidade import draw_alidade
from ..arms.rule import draw_rule
from ..back.draw import Back, draw_back
from ..instrument import Instrument
from ..mater.draw import draw_mater
from ..plate.draw import draw_plate
from ..plate.lines import Plate
from ..rete.draw import draw_rete
from ..rete.model import Rete
from . import assembled
from .booklet.instructions import instructions
from .booklet.paper_steps import paper_steps
from .booklet.primer import primer
from .booklet.step_sketches import StepSketches
from .climates import climate_plates
from .options import AstrolabeCommand
from .screen.working_model import working_model
from .worked_examples import Examples

_APART_MM = 10.0


def make_astrolabe(options: AstrolabeCommand, words: Words) -> Kit:
    """A plate for each latitude. The examples are for the first, and so is the calendar."""
    sites = find_sites(options.place, options.lat, options.lon, options.place_name)
    if not options.climates:
        at_least_one(sites)
    instrument = replace(Instrument.at(sites, options, words), title="")
    plates = _plates(sites, instrument, options)
    if options.climates:
        climates = climate_plates(instrument, options)
        # The fourth is the middle of the old world, and the best for the examples.
        first = [] if plates else [climates.pop(3)]
        taken = {round(plate.lat_deg, 4) for plate in plates}
        plates += [*first, *(one for one in climates if round(one.lat_deg, 4) not in taken)]
        sites = sites or [Site(plates[0].lat_deg, next(iter(options.lon), None))]
    lat_deg = tuple(dict.fromkeys(site.lat_deg for site in sites))
    back = Back(instrument, options, lat_deg, sites[0].lon_deg or 0.0)
    rete = Rete.of(instrument, options)

    drawn_plates = [draw_plate(plate) for plate in plates]
    in_order = sorted(zip(plates, drawn_plates, strict=True), key=lambda pair: pair[0].climate)
    discs = [
        draw_mater(instrument, options, len(plates)),
        draw_back(back),
        *(drawn for _, drawn in in_order),
        draw_rete(rete),
    ]
    pointers = [draw_rule(instrument, options.arms), draw_alidade(instrument, options.arms)]
    parts = {part.name: part for part in (*discs, *pointers)}
    seen = assembled.as_seen(parts, instrument, options.arms)

    heading = options.title or words.say("astrolabe")
    own = (one for one in plates if not one.climate)
    places = [text for one in own for text in (one.town, words.latitude(one.lat_deg)) if text]
    places += [words.say("climates")] if options.climates else []
    details = [*places, words.epoch(options.epoch)]
    title, name = words.listed([heading, *details]), f"astrolabe-{plates[0].slug}"
    examples = Examples(plates[0], rete, back, options.hours, _clock(sites[0], options))
    # An old design is shown upright, as its tracery was meant to be seen.
    setting = examples.spring_morning() if examples.possible and not instrument.tradition else None

    @cache
    def front() -> Drawing:
        unlettered = replace(drawn_plates[0], layers=plates[0].lines)
        return assembled.front(seen, unlettered, rete, options.arms, setting)

    def picture() -> Drawing:
        rear = assembled.rear(seen, rete, options.arms, setting)
        both = _in_a_row([replace(front(), name="front"), replace(rear, name="rear")])
        return replace(both, title=title, name=name)

    def usage(area: Frame) -> list[Drawing]:
        names = parts["rete"].layers.get("star-names", ())
        named_stars = {shape.words for shape in names if isinstance(shape, Label)}
        return instructions(examples, named_stars, area)

    def sections(area: Frame) -> list[list[Drawing]]:
        upright = _in_a_row([pointer.placed(Move(factor=1j)) for pointer in pointers])
        arms, column = replace(upright, name="rule and alidade"), Column.within(area, words)
        printed = {name: [name] for name in parts} | {
            "plate": [plate.name for plate in drawn_plates],
            "rule": [arms.name],
            "alidade": [arms.name],
        }
        sketches = StepSketches(rete, parts, options.arms)
        return [
            [cover(front(), heading, details, area, words)],
            [
                *primer(examples, sketches, column),
                *paper_steps(sketches, printed, column),
                *usage(area),
            ],
            *([disc] for disc in discs),
            [arms],
        ]

    def model() -> WorkingModel:
        zones = {site.lat_deg: site.zone_name for site in sites}
        if options.tz and examples.town:
            zones[sites[0].lat_deg] = str(examples.town.zone)
        seen_plates = [seen[plate.name] for plate in drawn_plates]
        return working_model(title, seen, list(zip(plates, seen_plates, strict=True)), rete, zones)

    return Kit(
        title=title,
        name=name,
        parts=parts,
        picture=picture,
        sections=sections,
        working_model=model,
        usage=usage,
    )


def _plates(
    sites: Sequence[Site], instrument: Instrument, options: AstrolabeCommand
) -> list[Plate]:
    if "qibla" in instrument.layers.show and any(site.lon_deg is None for site in sites):
        raise InputError("The qibla differs from place to place. Give one --lon for each plate.")
    distinct = {(site.lat_deg, site.lon_deg): site for site in sites}
    plates = [Plate.at(site, instrument, options) for site in distinct.values()]
    if len({round(plate.lat_deg, 4) for plate in plates}) < len(plates):
        raise InputError("Two plates have the same --lat. Make a kit or a plate for each place.")
    if any(plate.lat_deg * instrument.pole < 0 for plate in plates):
        note(
            f"The rete is projected from the {instrument.eye} pole, and so is every plate. "
            "One for the other hemisphere lacks part of its sky."
        )
    return plates


def _clock(site: Site, options: AstrolabeCommand) -> TownClock | None:
    """--lon alone is for the calendar's midnight, and needs no zone."""
    if options.tz and site.lon_deg is None:
        raise InputError(
            "--tz needs the longitude, for the table to clock time. Add --lon, or use --place."
        )
    otherwise = "the examples end in the Sun's time"
    return town_clock(site, options.tz, int(options.epoch), zone_optional=True, otherwise=otherwise)


def _in_a_row(drawings: Sequence[Drawing]) -> Drawing:
    placed, right_mm = [], 0.0
    for drawing in drawings:
        placed.append(drawing.placed(Move(right_mm - drawing.bounds.left)))
        right_mm += drawing.bounds.width + _APART_MM
    return together(placed)
