"""What is added to a pierced rete once its stars have their room: tracery and fairings."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
import shapely

from ....geometry.polygons import Region, filleted, xy
from .frame import OPEN_GAP_MM
from .openwork import Openwork
from .skeleton import Member
from .tracery import Flourish

# The radius with which a plinth runs out into the frame, and how far that may reach.
_FAIRING_MM, _FAIRING_REACH_MM = 4.0, 5.5
# What stays free about a pointer's tip.
_TIP_ROOM_MM = 2.0
_KNOB_FILLET_MM, _BLUNT_MM = 0.3, 1.6


def finished(
    work: Openwork, flourishes: Sequence[Iterable[Flourish]], knobs: Sequence[Region]
) -> Region:
    """The whole piece. Ornament that would weaken it is left out."""
    ornaments = [*_fairings(work), *_flourishes(work, flourishes, knobs)]
    region = _with_ornaments(work, ornaments)
    if not knobs:
        return region
    # Knobs come after the frame's fillets, which would blur their lobes, and get smaller ones.
    lobes, radius_mm = shapely.union_all(knobs), _KNOB_FILLET_MM * work.frame.skeleton.size
    notches = filleted(region | lobes, radius_mm) & lobes.buffer(3 * radius_mm)
    return shapely.union_all([region, lobes, notches]).simplify(0.0005)


def _with_ornaments(work: Openwork, ornaments: Sequence[Region]) -> Region:
    region = work.frame.with_parts([*work.parts, *ornaments])
    if not ornaments or _is_strong(work, region):
        return region
    kept = list(work.parts)
    for ornament in ornaments:
        if _is_strong(work, work.frame.with_parts([*kept, ornament])):
            kept.append(ornament)
    return work.frame.with_parts(kept)


def _is_strong(work: Openwork, region: Region) -> bool:
    """Ornament that only just touches the frame would make a bridge under the least width."""
    core = region.buffer(-work.frame.skeleton.min_width_mm / 2 - 0.02, quad_segs=6)
    # A pointer's belly leaves a speck.
    body, *others = sorted(shapely.get_parts(core), key=shapely.area, reverse=True)
    return len(body.interiors) == len(region.interiors) and all(one.area < 0.1 for one in others)


def _is_clear(work: Openwork, ornament: Region, others: Sequence[Region]) -> bool:
    gap_mm = OPEN_GAP_MM * work.frame.skeleton.size
    parts = np.array(others, dtype=object)
    near = parts[shapely.dwithin(ornament, parts, gap_mm)]
    # Where both lie within the frame, they are not in each other's way.
    frame = work.frame.region
    is_near = len(near) and shapely.dwithin(ornament - frame, near - frame, gap_mm).any()
    return not is_near and not work.frame.free_edge.is_touched_by(ornament)


def _flourishes(
    work: Openwork, places: Sequence[Iterable[Flourish]], knobs: Sequence[Region]
) -> Iterator[Region]:
    def joined(members: Iterable[Member]) -> Region:
        return shapely.union_all([*chain.from_iterable(one.regions() for one in members)])

    parts = [*work.parts, *knobs]
    for forms in places:
        for form in forms:
            if _is_clear(work, base := joined(form.members), parts):
                extras = map(joined, form.extras)
                yield shapely.union_all([base, *(e for e in extras if _is_clear(work, e, parts))])
                parts.append(base)
                break


def _fairings(work: Openwork) -> Iterator[Region]:
    """They turn a plinth from a tab that is stuck on into a swelling of the frame."""
    size = work.frame.skeleton.size
    tips = shapely.multipoints(xy(np.array([0, *(one.spine[-1] for one in work.pointers)])))
    for plinth in work.plinths:
        reach = plinth.buffer(_FAIRING_REACH_MM * size, quad_segs=4)
        window = reach.buffer(_FAIRING_MM * size, quad_segs=1).bounds
        frame = shapely.clip_by_rect(work.frame.region, *window).buffer(0)
        bare = frame | plinth
        others = [part for part in work.parts if not part.intersects(plinth)]
        faired: list[Region] = []
        for radius_mm in (_FAIRING_MM * size, _FAIRING_MM * size / 2):
            # Fillets that meet across an opening leave a point, which would pass for a pointer.
            smooth = filleted(bare, radius_mm).buffer(-_BLUNT_MM * size).buffer(_BLUNT_MM * size)
            fills = shapely.get_parts((smooth - bare).buffer(-0.02))
            fills = fills[shapely.dwithin(fills, plinth, 0.05) & shapely.contains(reach, fills)]
            faired += [
                fill.buffer(0.03, quad_segs=2)
                for fill in fills
                if not any(map(fill.intersects, faired))
                and fill.distance(tips) > _TIP_ROOM_MM * size
                and _is_clear(work, fill, others)
            ]
        yield from faired
