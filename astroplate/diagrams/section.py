"""The meridian's section, with the compass construction of the image."""

import numpy as np
from numpy.typing import ArrayLike

from ..drawing.model import Layers
from ..drawing.move import Move
from ..drawing.shapes import Dots, Shape, Strokes
from ..geometry import Arcs, Circles, clip, within_disc
from ..geometry.arrays import points
from .scene import DOT_MM, Scene, named

_WIDTH_MM, _LARGEST_RADIUS_MM = 108.0, 40.0
# In radii of the sphere: what lies further off is not drawn.
_REACH = 4.0


def section(scene: Scene) -> Layers:
    """The plane is seen edge on, and the image is folded up into the page."""
    zenith, half = complex(scene.zenith[0], scene.zenith[2]), np.radians(scene.radius_deg)
    is_azimuth = scene.az_deg is not None
    # Where the circle crosses the meridian, and the images of those points.
    ends = zenith * (points([1, -1]) if is_azimuth else np.exp(1j * half * np.array([-1, 1])))
    feet = ends.real / np.maximum(1 + ends.imag, 1e-300)
    seen = (abs(feet) <= _REACH) & (abs(ends + 1j) > 1e-6)
    centre = complex(scene.image.centre)
    window = (
        float(np.clip(np.nan_to_num(abs(centre) + scene.image.radius, nan=9), 1.3, _REACH)) + 0.1
    )
    left, right = min(*feet[seen], -1.1) - 0.15, max(*feet[seen], 1.1) + 0.15
    if not seen.all():
        left, right, window = -2.6, max(right, 2.0), 2.7
    folded = within_disc(scene.image, window)
    extent = folded.sampled(0.05)
    span = (
        max(right - left, float(np.ptp(extent.real)), 1.15 * float(np.ptp(extent.imag)))
        if len(extent)
        else right - left
    )
    r = min(_LARGEST_RADIUS_MM, _WIDTH_MM / span)

    def segments(start: ArrayLike, end: ArrayLike, role: str) -> Strokes:
        arcs = Arcs.segments(r * points(start), r * points(end))
        return Strokes(clip(arcs[arcs.length > 1e-9], Circles.discs(0, r * (_REACH + 0.5))), role)

    zenith_foot = zenith.real / (1 + zenith.imag)
    layers: dict[str, list[Shape]] = {
        "section": [
            Strokes(Arcs.rings(0, r), "ring"),
            segments(left, right, "ring"),
            segments([-1j, -1j * zenith], [1j, 1j * zenith], "guide"),
            segments(ends[0], ends[1], "sky-curve"),
            segments(-1j, [*np.where(ends.imag > 0, ends, feet)[seen], zenith], "ray"),
            Strokes(Move(factor=r).arcs(folded), "curve"),
        ],
        "construction": [],
    }
    marked = {"Z": zenith, "Z′": zenith_foot, "E": -1j}
    for letter, end, foot, shown in zip(
        "ZN" if is_azimuth else "AB", ends, feet, seen, strict=True
    ):
        marked |= {letter: end, f"{letter}′": foot} if shown else {}
    if seen.all():
        middle, apart = feet.mean(), abs(feet[0] - feet[1])
        crossings = middle + 0.37j * apart * np.array([1, -1])
        # The compass, set on each end in turn, strikes two pairs of arcs.
        spokes = r * (crossings - feet[:, None])
        swing = np.exp(1j * np.minimum(4 / abs(spokes), 0.3))
        hubs = r * feet[:, None]
        layers["construction"] += [
            Strokes(
                Arcs.through(hubs + spokes / swing, hubs + spokes, hubs + spokes * swing), "guide"
            ),
            segments(middle - 0.42j * apart, middle + 0.42j * apart, "hidden-guide"),
        ]
        if abs(centre) < window:
            marked["C"] = centre
            layers["construction"].append(
                segments(
                    [middle, feet[0]], centre, "hidden-guide" if is_azimuth else "pointer-line"
                )
            )
    at = r * points([*marked.values()])
    layers["section-points"] = [
        Dots(at, np.full(len(at), DOT_MM), "star", [{"id": key} for key in marked])
    ]
    spots = [*zip(marked, at.tolist(), strict=True), (scene.word("horizon"), r * 0.62j * zenith)]
    lines = [shape for shapes in layers.values() for shape in shapes]
    return {**layers, "section-names": named(spots, at.tolist(), lines, r * (_REACH + 2))}
