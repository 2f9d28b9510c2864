"""The finished instrument, put together from the very parts that are printed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...drawing.lettering.text import Label
from ...drawing.model import Drawing, Frame, bare, together
from ...drawing.move import Move
from ...drawing.shapes import Dots, Shape, Strokes, stopped_short, trimmed
from ...geometry import Arcs, Boxes, Circles, clip
from ...geometry.arrays import points
from ..arms.alidade import folded
from ..arms.shape import Arms
from ..back.rings import ALTITUDE_BAND_MM
from ..body import body
from ..instrument import Instrument
from ..rete.ecliptic_ring import EclipticRing
from ..rete.model import Rete
from .worked_examples import Setting


def as_seen(parts: Mapping[str, Drawing], instrument: Instrument, shape: str) -> dict[str, Drawing]:
    """The parts of a finished instrument: paper ones have their tabs tucked in and sights up."""
    if instrument.options.machine:
        return dict(parts)
    seen = {name: _tucked_in(part, instrument) for name, part in parts.items()}
    return seen | {"alidade": folded(parts["alidade"], instrument, shape)}


def _tucked_in(part: Drawing, instrument: Instrument) -> Drawing:
    """Without the marks of the paper plate's hold."""
    layers = {name: own for name, own in part.layers.items() if name not in ("hold", "tab")}
    if "womb" in layers:
        edge = Arcs.rings(0, instrument.face.radius_mm)
        layers["womb"] = [Strokes(edge, "ring", weight=instrument.size)]
    return replace(part, layers=layers)


def front(
    parts: Mapping[str, Drawing],
    plate: Drawing,
    rete: Rete,
    shape: str,
    setting: Setting | None,
) -> Drawing:
    """The mater, plate, rete and rule, set for an example if there is one."""
    instrument = rete.instrument
    turn_deg = setting.sidereal_time_deg - rete.top_ra_deg if setting else 0
    rule_deg = 15 * setting.solar_time_hours - 180 if setting else 66
    turn, pointing = (complex(b / abs(b)) for b in instrument.face.bearing([turn_deg, rule_deg]))
    film = bare(parts["rete"], "centre").placed(Move(factor=turn / 1j, mirror=rete.options.mirror))
    ring = EclipticRing.on(rete.face, instrument.obliquity_deg)
    # Openwork hides what it covers, so the plate's own lettering can stay.
    seen = (
        bare(parts[plate.name], "centre")
        if rete.is_pierced
        else _behind(plate, film, ring, turn / 1j)
    )
    mater = bare(parts["mater"], "centre")
    if rete.is_pierced:
        mater = _of_metal(mater, instrument.limb_radius_mm)
    under = [mater, seen, film]
    return _under_arms(instrument, under, parts["rule"], shape, pointing)


def rear(parts: Mapping[str, Drawing], rete: Rete, shape: str, setting: Setting | None) -> Drawing:
    """The back, with the alidade on the example's date and its sights folded up."""
    instrument = rete.instrument
    pointing = complex(np.exp(1j * np.radians(setting.sun_lon_deg if setting else -20)))
    back = bare(parts["back"], "centre")
    if rete.is_pierced:
        back = _of_metal(back, instrument.outer_radius_mm - ALTITUDE_BAND_MM * instrument.size)
    return _under_arms(instrument, [back], parts["alidade"], shape, pointing, blunt=True)


def _of_metal(part: Drawing, beyond_mm: float = 0) -> Drawing:
    """Tinted like a pierced rete, beyond that radius."""
    if not part.blank:
        return part
    edges = [part.blank.contours, *([Arcs.rings(0, beyond_mm)] if beyond_mm else [])]
    tint = Strokes(Arcs.chained(edges), "metal", circular=False, filled=True)
    return replace(part, layers={"body": [tint], **part.layers})


def _behind(plate: Drawing, film: Drawing, ring: EclipticRing, turn: complex) -> Drawing:
    """The plate's lines alone, lighter, and giving way to the rete's ring and names."""
    names = Boxes.joined([s.boxes for s in film.shapes() if isinstance(s, Label)]).grown(
        0.3 * ring.size
    )
    centre = ring.edge.centre * turn
    beside_ring = (
        Circles.discs(centre, ring.edge.radius_mm).outside(),
        Circles.discs(centre, ring.inner.radius_mm),
    )

    lighter = {
        name: [replace(s, weight=0.65 * s.weight) for s in shapes if isinstance(s, Strokes)]
        for name, shapes in bare(plate, "centre").layers.items()
    }
    seen = trimmed(lighter, lambda arcs: Arcs.joined([clip(arcs, side) for side in beside_ring]))
    return replace(plate, layers=stopped_short(seen, names))


def _under_arms(
    instrument: Instrument,
    under: Sequence[Drawing],
    pointer: Drawing,
    shape: str,
    pointing: complex,
    *,
    blunt: bool = False,
) -> Drawing:
    arms = Arms(shape, instrument.outer_radius_mm, instrument.size, instrument.words)
    cover = arms.cover(blunt=blunt)
    cover = replace(cover, centre=cover.centre * pointing, axis=cover.axis * pointing)
    stack = together(under)
    layers = {
        name: [seen for shape in shapes for seen in _beside(shape, cover, arms.hub_mm)]
        for name, shapes in stack.layers.items()
    }
    off_hub = trimmed(layers, partial(clip, regions=Circles.discs(0, arms.hub_mm).outside()))
    layers = stopped_short(off_hub, cover)
    pointer = bare(pointer)
    if "body" in under[0].layers:
        pointer = _of_metal(pointer)
    on_top = together([pointer.placed(Move(factor=pointing))])
    room = body(instrument)[1].grown(2.5 * instrument.size)
    if pointer.blank:
        ends = Frame.around(pointing * pointer.blank.contours.sampled(2)).grown(0.5)
        room = Frame.around(room.corners, ends.corners)
    return Drawing({**layers, **on_top.layers}, room)


def _beside(shape: Shape, cover: Boxes, hub_mm: float) -> list[Shape]:
    """What the arms and their hub leave in sight. Lines are only opened, to be cut later."""
    if isinstance(shape, Label):
        hidden = (
            cover.overlaps(shape.boxes).any() or shape.boxes.distances(points([0])).min() < hub_mm
        )
        return [] if hidden else [shape]
    if isinstance(shape, Dots):
        seen = (cover.distances(shape.centres).min(axis=1) > 0) & (abs(shape.centres) > hub_mm)
        return [Dots(shape.centres[seen], shape.radii_mm[seen], shape.role)]
    return [shape if shape.filled else replace(shape, closed=False)]
