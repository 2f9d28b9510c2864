"""The knobbed bases of hooked pointers."""

from typing import NamedTuple

import shapely

from ....geometry.polygons import Region, disc
from .openwork import Openwork
from .pointers import Pointer
from .skeleton import Skeleton

# A knob's radius: as a share of the pointer's length, and its limits.
_SHARE, _LEAST_MM, _MOST_MM = 0.22, 1.1, 1.75
_STUD_SHARE = 0.45


class Base(NamedTuple):
    region: Region
    #: The ring that is engraved on its head.
    stud: complex
    stud_radius_mm: float


def knobbed_bases(work: Openwork) -> list[Base]:
    """A trefoil or a single knob for each pointer that has room."""
    bases: list[Base] = []
    for pointer in work.pointers:
        forms = _forms(pointer, work.frame.skeleton)
        earlier = [one.region for one in bases]
        if base := next((form for form in forms if work.can_bear(form.region, *earlier)), None):
            bases.append(base)
    return bases


def _forms(pointer: Pointer, skeleton: Skeleton) -> list[Base]:
    size = skeleton.size
    foot, from_foot_mm = pointer.foot, abs(pointer.spine - pointer.foot)
    radius_mm = min(_SHARE * from_foot_mm[-1], _MOST_MM * size)
    # Beside wider bars, it would hang by a neck under the least width.
    if radius_mm < max(_LEAST_MM * size, skeleton.narrowest_mm / 2):
        return []
    outward = -pointer.root / abs(pointer.root)
    head = complex(pointer.spine[abs(from_foot_mm - 1.8 * radius_mm).argmin()])
    sides = [foot + radius_mm * outward * (0.45 + side) for side in (1.25j, -1.25j)]
    forms = [[0.4 * foot + 0.6 * head]]
    # On a pointer that leans far, the head would sink into one side.
    if min(abs(head - side) for side in sides) > 1.2 * radius_mm:
        forms.insert(0, [head, *sides, foot + 0.5 * radius_mm * outward])
    return [
        Base(
            shapely.union_all([disc(at, radius_mm) for at in knobs]),
            knobs[0],
            _STUD_SHARE * radius_mm,
        )
        for knobs in forms
    ]
