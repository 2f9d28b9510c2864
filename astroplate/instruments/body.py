"""The outline that the mater and the back share: a disc with a throne to hang it by."""

from dataclasses import replace

import numpy as np

from ..drawing.blank import Blank
from ..drawing.holes import hanging_hole_mm
from ..drawing.model import Frame, Layers
from ..drawing.move import Move
from ..drawing.shapes import Strokes
from ..geometry import Arcs, Circles, clip
from ..geometry.arrays import points
from .instrument import Instrument
from .thrones import EYE_RADIUS, HOLE_RADIUS, RADIUS, THRONES


def body(instrument: Instrument) -> tuple[Layers, Frame, Blank]:
    """The layers `outline` and `throne`, the room that they take, and the shape to cut."""
    throne = THRONES[instrument.tradition.throne if instrument.tradition else "modern"]
    radius_mm = instrument.outer_radius_mm
    scale, top = radius_mm / RADIUS, 1j * RADIUS
    onto_rim = Move(scale * top, scale)
    shoulder = throne.shoulder + 1j * np.sqrt(RADIUS**2 - throne.shoulder**2)
    middle, head, bore = _eye(instrument, throne.eye, scale)
    neck = middle + head * np.exp(1j * np.radians(throne.neck_deg))
    right = np.concatenate([[shoulder], points(throne.edge) + top, [neck + top]])
    crown = middle + 1j * head + top
    corners = scale * np.concatenate([right, [crown], -right[::-1].conj(), [-top, shoulder]])
    outline = Arcs.chained([Arcs.through(corners[:-1:2], corners[1::2], corners[2::2])])
    eye = scale * (middle + top)
    hole = Arcs.rings(eye, scale * bore)
    rim = clip(Arcs.rings(0, radius_mm), Circles.half_planes(scale * shoulder, -1j))
    piercings = [onto_rim.arcs(one) for one in throne.piercings()]

    layers = {
        "outline": [
            Strokes(outline, "outline", [{"id": "edge"}]),
            Strokes(hole, "outline", [{"id": "hanging-hole"}]),
            *(Strokes(one, "outline", [{"id": "piercing"}]) for one in piercings),
        ],
        "throne": [
            Strokes(rim, "ring"),
            Strokes(
                Arcs.rings(eye, scale * np.array([bore + 1.2, head - 1.2])),
                "minor-tick",
            ),
            *(Strokes(onto_rim.arcs(lines), "minor-tick") for lines in throne.engraving()),
        ],
    }
    contours = [
        replace(one, source=one.source + n) for n, one in enumerate([outline, hole, *piercings])
    ]
    blank = instrument.blank(Arcs.joined(contours))
    return layers, Frame.of_disc(radius_mm)._replace(top=float(scale * crown.imag)), blank


def _eye(instrument: Instrument, middle: complex, scale: float) -> tuple[complex, float, float]:
    """The middle of the throne's head, its radius and its hole's, before they are scaled.

    For a machine it is never lower than usual, since the alidade must pass under the shackle.
    """
    machine = instrument.options.machine
    if machine is None:
        return middle, EYE_RADIUS, HOLE_RADIUS
    middle = max(middle, THRONES["modern"].eye, key=abs)
    grown = max(1.0, max(instrument.size, 1.0) / scale)
    for_bolt = hanging_hole_mm(machine.thickness_mm) / 2 / scale
    return grown * middle, grown * EYE_RADIUS, max(grown * HOLE_RADIUS, for_bolt)
