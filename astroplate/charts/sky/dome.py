"""All the sky that is up, seen from below: north is at the top, and east at the left."""

from collections.abc import Collection
from dataclasses import replace

from ...drawing.lettering.text import SMALLEST_MM, TextStyle
from ...drawing.model import Frame, Layers
from ...drawing.placing.placer import Placer
from ...drawing.scales import FULL_CIRCLE_DEG, Ring, degree_divisions, roomy_marks, ticks
from ...drawing.shapes import Shape
from ...language.words import Words
from ...sky_layers.face import Face
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.local_sky import LocalSky
from ..options import CHART_DIAMETER_MM
from ..rim import rim_radius_mm, rim_rings
from .options import SkyCommand
from .view import DEC_STEP_DEG, View

_POINT = TextStyle("sign", 3.0)
_DEGREE = TextStyle("numeral", SMALLEST_MM)


class Dome(View):
    def __init__(self, options: SkyCommand, words: Words) -> None:
        self.pen_face = Face.polar(
            options.diameter,
            0,
            "south",
            usual_diameter_mm=CHART_DIAMETER_MM,
            words=words,
            mirrored=True,
            projection=options.projection,
        )

    def heading(self, place: str) -> str:
        return self.pen_face.words.say("sky-over", place=place)

    def extent(self, face: Face) -> Frame:
        return Frame.of_disc(rim_radius_mm(face))

    def edge(self, local: LocalSky) -> Layers:
        return {"horizon": local.lines()["horizon"], "rim": _compass_rim(local.face)}

    def lettering(self, local: LocalSky, placer: Placer, shown: Collection[str]) -> Layers:
        return local.lettering(placer, {*shown} & {"altitude-numerals"})

    def meridians(self, face: Face) -> list[Shape]:
        return equatorial.meridians(face, DEC_STEP_DEG, "ra")

    def declination_numerals(self, face: Face, placer: Placer, sidereal_deg: float) -> list[Shape]:
        column_deg = 15 * round(sidereal_deg / 15) + 7.5
        return equatorial.declination_numerals(face, placer, DEC_STEP_DEG, [column_deg])


def _compass_rim(face: Face) -> list[Shape]:
    words = face.words
    edge, size = Ring(face.radius_mm, face.bearing), face.size
    row = edge.inset(-4.2 * size)
    degrees = roomy_marks(row.outward, FULL_CIRCLE_DEG, [15], 5 * size)
    points_deg = roomy_marks(row.outward, FULL_CIRCLE_DEG, (45, 90), 12 * size)
    degrees = degrees[degrees % 45 > 0] if len(points_deg) == 8 else degrees[:0]
    labels = [
        label.upright()
        for label in row.labels(degrees, map(words.number, degrees), _DEGREE.scaled(size))
    ]
    for az in points_deg.tolist():
        (label,) = row.labels(
            [az],
            [words.series("compass")[round(az / 45)]],
            _POINT.scaled(size * (0.72 if az % 90 else 0.8)),
        )
        # Tilted, a lone W reads as E or M. A whole word must follow the rim, to stay inside it.
        is_level = az % 90 == 0 and len(label.text) == 1
        labels.append(replace(label, heading=1, curvature=0) if is_level else label.upright())
    return [
        *rim_rings(face),
        *ticks(edge.outward, FULL_CIRCLE_DEG, degree_divisions(size), "az"),
        *labels,
    ]
