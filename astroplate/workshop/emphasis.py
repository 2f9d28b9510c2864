"""Which lines stand out, in a material that has no weights of ink."""

from dataclasses import replace

from ..drawing.shapes import Strokes
from ..geometry import Arcs

HEAVY, MEDIUM, FINE = range(3)
_RANKS = {
    "horizon": HEAVY,
    **dict.fromkeys(("tropic", "major-almucantar", "border", "reading-edge", "curve"), MEDIUM),
}
_GROOVE_NOZZLES = {HEAVY: 3.0, MEDIUM: 1.75, FINE: 1.0}
# Closer than a beam is wide, so that they burn into one line.
_FLANKS_MM = {HEAVY: (-0.45, -0.3, -0.15, 0.15, 0.3, 0.45), MEDIUM: (-0.14, 0.14), FINE: ()}


def rank_of(strokes: Strokes) -> int:
    return _RANKS.get(strokes.role, FINE)


def groove_mm(strokes: Strokes, nozzle_mm: float) -> float:
    return _GROOVE_NOZZLES[rank_of(strokes)] * nozzle_mm


def flanks(strokes: Strokes) -> list[Strokes]:
    """The lines that are scored on both sides of one, to make it wider."""
    return [
        Strokes(_beside(strokes.arcs, offset_mm), strokes.role, circular=strokes.circular)
        for offset_mm in _FLANKS_MM[rank_of(strokes)]
    ]


def _beside(arcs: Arcs, left_mm: float) -> Arcs:
    arcs = arcs[arcs.curvature * left_mm < 0.5]
    stretch = 1 - arcs.curvature * left_mm
    return replace(
        arcs,
        start=arcs.start + 1j * arcs.heading * left_mm,
        curvature=arcs.curvature / stretch,
        length=arcs.length * stretch,
    )
