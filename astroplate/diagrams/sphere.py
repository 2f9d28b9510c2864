"""The projection as it happens in space, itself drawn in perspective."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from ..drawing.model import Layers
from ..drawing.shapes import Dots, Shape, Strokes
from ..frozen import frozen
from ..geometry import Arcs, Flags, Floats, Perspective, Points, Vectors, direction, fit_curves
from ..geometry.arrays import dot, floats, points, unit
from .scene import DOT_MM, EYE, ONTO_PLANE, POLE, Scene, named, on_sphere

#: From 0 to 1 to points of space.
Curve: TypeAlias = Callable[[Floats], Vectors]

_CAMERA = 11 * direction(-72, 21)
_PICTURE = Perspective(_CAMERA, [0, 0, 0], _CAMERA)
_RIGHT = unit(np.cross(POLE, _CAMERA))
_UP = unit(np.cross(_CAMERA, _RIGHT))
_PLANE_RADII = (1.55, 2.3)
_RAYS = 18


@frozen
class _View:
    #: Of the disc that stands for the plane, in radii of the sphere.
    plane: float

    @property
    def radius_mm(self) -> float:
        return 63 / self.plane

    def page(self, at: Vectors) -> Points:
        image = _PICTURE.image(at)
        return points(self.radius_mm * (image @ _RIGHT + 1j * (image @ _UP)))

    def under_plane(self, at: Vectors) -> Flags:
        seen_at = Perspective(_CAMERA, [0, 0, 0], POLE).image(at)
        return np.asarray((at[..., 2] < -1e-9) & (dot(seen_at, seen_at) < self.plane**2))

    def lines(self, curve: Curve, role: str, *, on_surface: bool = False) -> list[Strokes]:
        """Dashed where the plane hides it, or on the sphere's far side."""
        t = np.linspace(0, 1, 2001)
        at = curve(t)
        hidden = self.under_plane(at) | (on_surface & (at @ _CAMERA < 1 - 1e-9))
        state = np.where(dot(at, at) <= self.plane**2 + 1e-9, hidden, 2)
        breaks = [0, *(np.flatnonzero(np.diff(state)) + 1).tolist(), len(t)]
        return [
            Strokes(
                self._fitted(curve, t[first], t[last - 1]),
                f"hidden-{role}" if state[first] else role,
                circular=False,
            )
            for first, last in pairwise(breaks)
            if state[first] < 2 and last - first > 1
        ]

    def _fitted(self, curve: Curve, begin: float, end: float) -> Arcs:
        return fit_curves(lambda _, t: self.page(curve(begin + t * (end - begin))), 1, 0.003)

    def line(self, start: Vectors, end: Vectors, role: str) -> list[Strokes]:
        return self.lines(lambda t: start + t[..., None] * (end - start), role)

    def circle(self, axis: Vectors, radius_deg: float, role: str) -> list[Strokes]:
        return self.lines(lambda t: on_sphere(axis, radius_deg, t), role, on_surface=True)


def in_space(scene: Scene) -> Layers:
    reach = float(abs(np.nan_to_num(scene.image.centre)) + scene.image.radius)
    view = _View(float(np.clip(reach + 0.15, *_PLANE_RADII)))
    on_circle = scene.on_circle((np.arange(_RAYS) + 0.5) / _RAYS)
    images = ONTO_PLANE.image(on_circle)
    # A ray runs to whichever comes last, the circle or the plane.
    ends = np.where(on_circle[:, 2:] > 0, on_circle, images)
    ends = ends[dot(images, images) <= view.plane**2]
    zenith_image = ONTO_PLANE.image(scene.zenith)
    outline_deg = float(np.degrees(np.arccos(1 / np.linalg.norm(_CAMERA))))
    rim = view.lines(lambda t: view.plane * on_sphere(POLE, 90, t), "guide")
    layers: dict[str, Sequence[Shape]] = {
        "plane": [
            *(replace(shape, role="plane", filled=True) for shape in rim),
            *rim,
            *view.line(floats([-view.plane, 0, 0]), floats([view.plane, 0, 0]), "guide"),
        ],
        "sphere": [
            *view.circle(unit(_CAMERA), outline_deg, "ring"),
            *view.circle(POLE, 90, "ring"),
            *view.circle(direction(90, 0), 90, "guide"),
            *view.line(EYE, POLE, "guide"),
        ],
        "rays": [shape for end in (*ends, scene.zenith) for shape in view.line(EYE, end, "ray")],
        "circle": view.circle(scene.axis, scene.radius_deg, "sky-curve"),
        "image": view.lines(lambda t: ONTO_PLANE.image(scene.on_circle(t)), "curve"),
    }
    marked = {"zenith": scene.zenith, "zenith-image": zenith_image, "eye": EYE, "pole": POLE}
    at = view.page(np.array([*marked.values()]))
    layers["points"] = [Dots(at, np.full(len(at), DOT_MM), "star", [{"id": key} for key in marked])]
    spots = [(scene.word(key), spot) for key, spot in zip(marked, at.tolist(), strict=True)]
    circle, image = (
        np.concatenate(
            [points([]), *(s.arcs.sampled(1) for s in layers[name] if isinstance(s, Strokes))]
        )
        for name in ("circle", "image")
    )
    kind = "almucantar" if scene.az_deg is None else "azimuth"
    for key, own, other in ((kind, circle, image), ("image", image, circle)):
        if len(own):
            # Where it is furthest from all that it could be taken for.
            apart_mm = abs(own[:, None] - np.append(other, at)).min(axis=1)
            spots.append((scene.word(key), complex(own[(apart_mm + 0.3 * abs(own)).argmax()])))
    spots.append((scene.word("plane"), complex(view.page(view.plane * direction(-30, 0)))))
    lines = [shape for shapes in layers.values() for shape in shapes]
    return {**layers, "names": named(spots, at.tolist(), lines, 110)}
