"""The pierced rete: one piece of openwork whose pointers end on the stars."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ....astronomy.stars import Stars, bundled_stars
from ....drawing.model import Drawing, Frame
from ....drawing.placement import Placer
from ....drawing.scales import FULL_CIRCLE_DEG, marks
from ....drawing.shapes import Dots, Strokes
from ....drawing.text import Label
from ....errors import note
from ....geometry import Arcs, Boxes, Flags, Indices, Points
from ....geometry.polygons import contours, xy
from ....options.defaults import PLATE_DIAMETER_MM
from ....options.layers import PIERCED_RETE
from ....sky_layers.star_field import star_facts
from ...arms.draw import Arms
from ..draw import Piercing, ReteOptions
from ..ecliptic_ring import EclipticRing
from .frame import PiercedFrame
from .names import Engraver
from .openwork import MARK_MM, Openwork
from .pointers import PointerFinder

# Stars of the old retes that brightness alone would pass over.
_TRADITIONAL = """Alphard Alphecca Rasalhague Menkar Markab Alpheratz Algol Denebola Alkaid Diphda
    Algorab Hamal Scheat Unukalhai Enif Dubhe Procyon Regulus Spica Aldebaran""".split()
# Room is scarce, so names stand closer than on a chart.
_GAP_MM = 0.17
_FIRST_MAG, _ESSENTIAL_MAG = 1.4, 0.9
_USUAL_COUNT, _FEWEST, _MOST = 24, 12, 30
_TIP_DOT_MM = 0.1
# A shorter one would be lost to a pass of sandpaper.
_LEAST_POINTER_MM = 0.9
_OUTLINE_TOLERANCE_MM = 0.01


def pierced_rete(options: ReteOptions, piercing: Piercing) -> Drawing:
    instrument, size = options.instrument, options.instrument.size
    ring = EclipticRing.on(options.face, instrument.obliquity_deg)
    stars, musts = _candidates(options, piercing)
    at = options.face.projection.project(stars.directions(instrument.epoch_year))
    frame = PiercedFrame(instrument, ring, piercing.min_width_mm, at[: max(musts, _FEWEST)])
    placer = Placer(instrument.limb_radius_mm, _GAP_MM * size, size)
    placer.avoid_discs(0, instrument.workshop_pin_mm / 2)
    placer.avoid_band(ring.edge.centre, ring.edge.radius_mm - 0.85 * size, 0.85 * size)
    borders_deg = marks(30, *FULL_CIRCLE_DEG)
    placer.avoid_lines(ring.edge.dividers(borders_deg, ring.inner, []).arcs, 0.05)
    work = Openwork(
        frame,
        PointerFinder(frame, piercing.pointer),
        Engraver(frame, placer, options.font_scale),
    )

    on_frame = shapely.dwithin(frame.region, shapely.points(xy(at)), _LEAST_POINTER_MM * size)
    # The signs claim their room first, and are placed for good once the stars have theirs.
    sure_marks = at[:musts][on_frame[:musts]]
    for label in ring.sign_names(_sign_placer(options, sure_marks, []), options.signs):
        placer.take(label)
    placer.avoid_discs(sure_marks, MARK_MM * size)
    served = _serve(work, stars, at, on_frame, musts, chosen=piercing.stars is not None)
    marked = at[served][on_frame[served]]
    sign_placer = _sign_placer(options, marked, work.names)

    outline = contours(work.region(marked), _OUTLINE_TOLERANCE_MM)
    radii_mm = np.where(on_frame[served], MARK_MM * size, _TIP_DOT_MM)
    index = Arcs.segments(1j * options.face.radius_mm, 1j * (frame.edge_mm + 0.5 * size))
    return instrument.finished(
        PIERCED_RETE,
        {
            "body": [Strokes(Arcs.chained([outline]), "metal", circular=False, filled=True)],
            "ecliptic": [
                replace(s, role="ring") if s.role == "reading-edge" else s for s in ring.lines()
            ],
            "index": [Strokes(index, "mark", [{"ra": options.top_ra_deg}])],
            "stars": [Dots(at[served], radii_mm, "star", star_facts(stars[served]))],
            "outline": [Strokes(outline, "outline", circular=False, closed=True)],
            "signs": [*ring.sign_names(sign_placer, options.signs), *ring.numerals(sign_placer)],
            "star-names": work.names,
        },
        name="rete",
        description=options.description(),
        extent=Frame.of_disc(frame.edge_mm)._replace(top=instrument.rete_radius_mm),
        blank=instrument.blank(outline),
    )


def _sign_placer(options: ReteOptions, marked: Points, names: Sequence[Label]) -> Placer:
    size = options.instrument.size
    placer = Placer(options.face.radius_mm, _GAP_MM * size, size)
    placer.avoid_discs(marked, MARK_MM * size)
    placer.avoid_boxes(Boxes.joined([label.boxes for label in names]))
    return placer


def _candidates(options: ReteOptions, piercing: Piercing) -> tuple[Stars, int]:
    """The stars in order of merit, and how many of the first are worth every effort."""
    if piercing.stars is not None:
        return piercing.stars, len(piercing.stars)
    stars = options.catalog or bundled_stars(3.0)
    stars = stars[(stars.kinds == "") & ((stars.names != "") | bool(options.catalog))]
    at = options.face.projection.project(stars.directions(options.instrument.epoch_year))
    stars = stars[
        (abs(at) < options.face.radius_mm) & (abs(at) > options.instrument.workshop_pin_mm)
    ]
    merit = np.nan_to_num(stars.mag, nan=99) - 0.9 * np.isin(stars.names, _TRADITIONAL)
    stars = stars[
        np.argsort(np.where(stars.mag < _FIRST_MAG, stars.mag - 9, merit), kind="stable")[:300]
    ]
    if options.catalog:
        note(
            f"A pierced rete cannot point to all of the catalogue's {len(options.catalog)} stars, "
            "so it takes bright, well-spread ones. Choose your own with --stars."
        )
    return stars, int((stars.mag[: _MOST // 2] < _FIRST_MAG).sum())


def _serve(
    work: Openwork, stars: Stars, at: Points, on_frame: Flags, musts: int, *, chosen: bool
) -> Indices:
    """Give out pointers and marks, and tell of each star that must do without."""
    instrument = work.frame.instrument
    growth = instrument.diameter_mm / PLATE_DIAMETER_MM
    count = musts if chosen else int(np.clip(_USUAL_COUNT * growth, _FEWEST, _MOST))
    hub_mm = Arms("straight", instrument.outer_radius_mm, instrument.size, instrument.words).hub_mm
    served: list[int] = []
    nameless: list[tuple[str, complex]] = []
    troubles: dict[str, list[str]] = {}
    clear_mm = shapely.distance(work.frame.region.boundary, shapely.points(xy(at)))
    for index, (name, spot) in enumerate(zip(stars.labels, at.tolist(), strict=True)):
        insist, trouble = index < musts, ""
        keep = chosen or bool(insist and stars.mag[index] < _ESSENTIAL_MAG)
        if not insist:
            if len(served) >= count:
                break
            apart_mm = abs(at[served] - spot).min(initial=np.inf)
            awkward = on_frame[index] or clear_mm[index] < 1.7 * instrument.size
            if apart_mm < 0.065 * instrument.diameter_mm or awkward:
                continue
        if not abs(spot) <= instrument.face.radius_mm:
            made, named, trouble = False, False, "Left off the rete, beyond its outer tropic"
        elif abs(spot) < instrument.workshop_pin_mm / 2 + MARK_MM * instrument.size:
            made, named, trouble = False, False, "Left off the rete, in or at the hole for the pin"
        elif on_frame[index]:
            named = work.mark(name, spot, insist=insist, keep=keep) is not None
            made = named or keep
        else:
            others = at[index + 1 : musts]
            others = others[abs(others - spot) > 1.7 * instrument.size]
            made, named = work.point(name, spot, others, insist=insist, keep=keep)
        served += [index] * made
        if made and chosen and abs(spot) < hub_mm:
            troubles.setdefault("On the rete, but hidden by the rule's hub", []).append(name)
        if made and not named:
            nameless.append((name, work.anchors[-1]))
        elif chosen and not made:
            troubles.setdefault(
                trouble or "Left off the rete, with no room for a pointer", []
            ).append(name)
    for name, anchor in nameless:
        if not work.name_on_tablet(name, anchor):
            troubles.setdefault("On the rete, but without room for a name", []).append(name)
    for trouble, names in troubles.items():
        note(f"{trouble}: {', '.join(names)}.")
    return np.array(served, dtype=np.intp)
