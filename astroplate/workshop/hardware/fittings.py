"""What an astrolabe of sheet needs besides its drawn parts, and how the parts fit together."""

import math
from collections.abc import Mapping

import shapely
from shapely.affinity import translate

from ...drawing.blank import Recess
from ...drawing.holes import LEAST_PLAY_MM, slimmest_pin_mm
from ...drawing.model import Drawing
from ...drawing.themes.theme import Theme
from ...errors import note
from ...geometry import Arcs
from ...geometry.arrays import points
from ...geometry.polygons import Region, disc, enclosed
from ..fit import Fit
from ..options import WorkshopOptions
from ..pieces import Piece, blank_of, marked, material_of

#: The names of all the pieces that `fasteners` may give.
FASTENERS = ("washer", "pin", "wedge")
_TENON_MM = 5.0
_WEDGE_LENGTH_MM, _WEDGE_HEIGHTS_MM = 26.0, (2.5, 5.5)
#: The height of the sights' holes above the alidade, and their diameter.
SIGHT_HEIGHT_MM, _SIGHT_HOLE_MM = 7.0, 2.0


def hollows(recess: Recess, clearance_mm: float) -> tuple[Region, Region]:
    """The mater's steps for the plates and for the rete."""
    rete_mm = max(recess.limb_radius_mm, recess.rete_radius_mm + clearance_mm)
    return enclosed(recess.plate).buffer(clearance_mm, join_style="mitre"), disc(0, rete_mm)


def sight(width_mm: float) -> Region:
    """A vane that stands on the x axis."""
    half_mm = width_mm / 2
    vane = shapely.box(-half_mm, 0, half_mm, SIGHT_HEIGHT_MM) | disc(1j * SIGHT_HEIGHT_MM, half_mm)
    return (vane & shapely.box(-width_mm, 0, width_mm, 99)) - disc(
        1j * SIGHT_HEIGHT_MM, _SIGHT_HOLE_MM / 2
    )


def part_pieces(drawing: Drawing, shop: WorkshopOptions, theme: Theme) -> list[Piece]:
    """One part, flat. The alidade's sights are pieces of their own, with tenons."""
    blank = blank_of(drawing)
    material, half_mm = material_of(blank), min(_TENON_MM, 0.45 * blank.sight_width_mm) / 2
    mortise = shapely.box(-shop.thickness / 2, -half_mm, shop.thickness / 2, half_mm)
    sights = []
    for number, at in enumerate(blank.sights, 1):
        hole = translate(mortise, at.real, at.imag)
        # In thick sheet the mortise needs more around it than the paper vane offers.
        material = (material | hole.buffer(1.5)) - hole
        tenon = shapely.box(-half_mm, -shop.thickness, half_mm, 0.1)
        sights.append(Piece(f"sight-{number}", sight(blank.sight_width_mm) | tenon))
    return [marked(drawing.name, material, drawing, theme), *sights]


def kit_pieces(parts: Mapping[str, Drawing], shop: WorkshopOptions, theme: Theme) -> list[Piece]:
    """The back is the mater's floor. On it go a spacer for each plate, and then the limb."""
    pieces = []
    for part in parts.values():
        blank = blank_of(part)
        if blank.recess is None:
            pieces += part_pieces(part, shop, theme)
            continue
        body, (for_plates, for_rete) = material_of(blank), hollows(blank.recess, shop.clearance)
        pieces.append(marked("limb", body - for_rete, part, theme))
        pieces += [Piece(f"spacer-{n + 1}", body - for_plates) for n in range(blank.recess.plates)]
    return pieces


def fasteners(fit: Fit) -> list[Piece]:
    """The washer, and the pin and wedge if the hole has room for a pin of this sheet."""
    washer = Piece("washer", disc(0, fit.hole_mm / 2 + 3.5) - disc(0, fit.hole_mm / 2))
    if not fit.has_pin:
        least_mm = math.ceil(slimmest_pin_mm(fit.sheet_mm) + LEAST_PLAY_MM)
        note(
            f"A hole of {fit.hole_mm:g} mm has no room for a slotted pin of {fit.sheet_mm:g} mm "
            "sheet, so the pin and wedge are left out. "
            f"Use a screw, or --pin {least_mm} with a --diameter of {8 * least_mm} or more."
        )
        return [washer]
    if (play_mm := fit.hole_mm - fit.pin_mm) < fit.clearance_mm - 0.005:
        note(
            f"The pin has {play_mm:.2f} mm of play, not {fit.clearance_mm:g}: a slimmer one would "
            "break at its slot. For more, give a larger --pin."
        )
    return [washer, Piece("pin", _pin(fit)), Piece("wedge", _horse())]


def _pin(fit: Fit) -> Region:
    """The wedge is driven tight against the slot's two ends, and so never clamps the stack."""
    half_mm, top_mm = fit.pin_width_mm / 2, fit.grip_mm + sum(_WEDGE_HEIGHTS_MM) / 2
    slot = shapely.box(-fit.slot_mm / 2, fit.grip_mm, fit.slot_mm / 2, top_mm)
    shank = shapely.box(-half_mm, -2, half_mm, top_mm + 3.5)
    head = shapely.box(-half_mm - 3, -3.5, half_mm + 3, 0)
    return (shank.buffer(-0.8).buffer(0.8) | head.buffer(-1).buffer(1)) - slot


def _horse() -> Region:
    """The wedge has had a horse's head, and the name, since the Middle Ages."""
    low_mm, high_mm = _WEDGE_HEIGHTS_MM
    blade = [_WEDGE_LENGTH_MM, _WEDGE_LENGTH_MM + 1j * low_mm]
    # Corner, via, corner and so on: mane, ear, brow, muzzle, jaw and chest.
    head = points(
        [
            1j * high_mm,
            -1.4 + 8.6j,
            -3.6 + 10.2j,
            -3.8 + 11.1j,
            -4.3 + 11.9j,
            -4.9 + 11.2j,
            -5.2 + 10.3j,
            -8.0 + 8.4j,
            -10.6 + 5.6j,
            -10.3 + 4.4j,
            -9.2 + 3.9j,
            -7.4 + 4.8j,
            -5.4 + 5.4j,
            -5.0 + 2.6j,
            -5.8,
        ]
    )
    mane = Arcs.through(head[:-1:2], head[1::2], head[2::2])
    outline = Arcs.chained([mane, Arcs.polyline([head[-1], *blade, head[0]])])
    return enclosed(outline) - disc(-5.7 + 8j, 0.55)
