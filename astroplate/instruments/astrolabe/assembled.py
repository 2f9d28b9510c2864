"""The finished instrument, put together from the very parts that are printed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...drawing.model import Drawing, bare, together
from ...drawing.move import Move
from ...drawing.shapes import Dots, Shape, Strokes, stopped_short, trimmed
from ...drawing.text import Label
from ...geometry import Arcs, Boxes, Circles, clip
from ...geometry.arrays import points
from ..arms.alidade import alidade_arms
from ..arms.shape import Arms
from ..body import body
from ..instrument import Instrument
from ..rete.ecliptic_ring import EclipticRing
from ..rete.model import Rete
from .worked_examples import Setting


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
    rule_deg = 15 * setting.solar_time_hours - 180 if setting else -50
    turn, pointing = (complex(b / abs(b)) for b in instrument.face.bearing([turn_deg, rule_deg]))
    film = bare(parts["rete"], "centre").placed(Move(factor=turn / 1j, mirror=rete.options.mirror))
    ring = EclipticRing.on(rete.face, instrument.obliquity_deg)
    # Openwork hides what it covers, so the plate's own lettering can stay.
    seen = (
        bare(parts[plate.name], "centre")
        if rete.is_pierced
        else _behind(plate, film, ring, turn / 1j)
    )
    under = [bare(parts["mater"], "centre"), seen, film]
    return _under_arms(instrument, under, parts["rule"], shape, pointing)


def rear(
    parts: Mapping[str, Drawing], instrument: Instrument, shape: str, setting: Setting | None
) -> Drawing:
    """The back, with the alidade on the example's date and its sights folded up."""
    pointing = complex(np.exp(1j * np.radians(setting.sun_lon_deg if setting else 40)))
    arms = alidade_arms(instrument, shape)
    within = Circles.discs(0, abs(complex(arms.length_mm, arms.width_mm)))
    folded = replace(
        parts["alidade"],
        layers={
            name: [
                replace(s, arcs=clip(s.arcs, within)) if isinstance(s, Strokes) else s
                for s in shapes
            ]
            for name, shapes in parts["alidade"].layers.items()
        },
    )
    return _under_arms(
        instrument, [bare(parts["back"], "centre")], folded, shape, pointing, blunt=True
    )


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
    if "rete-body" in layers and pointer.blank:
        body_of_arms = Strokes(pointer.blank.contours, "metal", filled=True)
        pointer = replace(pointer, layers={"body": [body_of_arms], **pointer.layers})
    on_top = together([pointer.placed(Move(factor=pointing))])
    return Drawing({**layers, **on_top.layers}, body(instrument)[1].grown(2.5 * instrument.size))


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
