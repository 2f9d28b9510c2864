"""The exploded view and the pictures of the steps, from the pieces' own outlines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely.affinity import translate

from ...drawing.model import Drawing, Frame
from ...drawing.move import Move
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...geometry.polygons import Region, disc, enclosed, flattened, holds
from ..fit import Fit
from ..hardware.fittings import hollows, sight
from ..hardware.hanger import Hanger
from ..pieces import Piece, blank_of
from .prisms import UP, Axis, Pose, fitted, flat, lying, prism

_TINTS = {
    **dict.fromkeys(("mater", "back", "limb", "spacer"), "body"),
    **dict.fromkeys(("rule", "alidade", "sight"), "arm"),
    "plate": "plate",
    "rete": "rete",
}
# How far an outline may stray, as a share of the piece's size.
_BOW = 1 / 1200
_UNMARKED = ("caption", "centre", "outline", "body", "tab", "womb")
_RULE_DEG, _ALIDADE_DEG = -62.0, -72.0
_ACROSS = Pose(UP, Axis(1j), Axis(1))


def kind_of(name: str) -> str:
    """A plate-52N is a plate, and a sight-2 a sight."""
    first = name.partition("-")[0]
    return first if first in ("plate", "spacer", "sight") else name


class Shown(NamedTuple):
    """A piece in a scene. Those that come later hide those that came earlier."""

    drawing: Drawing
    #: Of the piece, or empty if it is not to be named.
    kind: str = ""


class Scenes:
    def __init__(
        self, parts: Mapping[str, Drawing], pieces: Sequence[Piece], fit: Fit, hanger: Hanger
    ) -> None:
        self.parts, self.fit, self.hanger = parts, fit, hanger
        self.outlines = {piece.name: _coarse(piece.material) for piece in pieces}
        self.plates = [name for name in parts if kind_of(name) == "plate"]
        #: The instrument's radius, by which the pieces are spaced.
        self.radius_mm: float = fit.body.bounds[2]
        self._prisms: dict[tuple[str, Pose], Drawing] = {}

    def exploded(self) -> list[Shown]:
        step_mm, sheet_mm = 0.5 * self.radius_mm, self.fit.sheet_mm
        scene = [*self._pin(-2 * step_mm - self.fit.grip_mm), *self._alidade(-1.3 * step_mm, 9)]
        scene += self._axis(-2 * step_mm, 0)
        body, limb_mm = self._body(0.72 * step_mm)
        scene = [*scene, *self._hanger(limb_mm), *body, self._marks("mater", "limb", limb_mm)]
        height_mm = limb_mm
        for name in (*self.plates[::-1], "rete"):
            rise_mm = step_mm * (0.4 if name in self.plates[:-1] else 1.25)
            scene += self._axis(height_mm, height_mm + rise_mm)
            height_mm += rise_mm
            scene.append(self._lying(name, height_mm))
            if name in (self.plates[0], "rete"):
                scene.append(self._marks(name, name, height_mm))
        for name, rise_mm in (("rule", 1.15 * step_mm), ("washer", 0.3 * step_mm + 2 * sheet_mm)):
            scene += self._axis(height_mm, height_mm + rise_mm)
            height_mm += rise_mm
            scene.append(self._lying(name, height_mm, _RULE_DEG))
        return scene + self._wedge(height_mm + 0.3 * step_mm)

    def body(self) -> list[Shown]:
        return self._body(0.42 * self.radius_mm)[0]

    def sights(self) -> list[Shown]:
        blank = blank_of(self.parts["alidade"])
        scene = [self._lying("alidade", 0, -30)]
        pose = lying(-30)
        for number, at in enumerate(blank.sights, 1):
            standing = Pose(pose.y, UP, pose.x)
            place = Axis(at * pose.x.flat, 12 + self.fit.sheet_mm)
            scene += self._axis(0, place.up, place.flat)
            scene.append(self._placed(f"sight-{number}", standing, place))
        return scene

    def filling(self) -> list[Shown]:
        scene, limb_mm = self._body(0)
        step_mm = 0.62 * self.radius_mm
        return [
            *scene,
            self._lying(self.plates[0], limb_mm + step_mm),
            self._lying("rete", limb_mm + 2 * step_mm),
        ]

    def pinning(self) -> list[Shown]:
        step_mm, sheet_mm = 0.4 * self.radius_mm, self.fit.sheet_mm
        body, limb_mm = self._body(0)
        return [
            *self._pin(-2.3 * step_mm - self.fit.grip_mm),
            *self._axis(-2.3 * step_mm, -1.7 * step_mm),
            *self._alidade(-1.7 * step_mm, 0),
            *self._axis(-1.7 * step_mm, 0),
            *body[:-1],
            self._lying(self.plates[0], limb_mm - sheet_mm),
            body[-1],
            self._lying("rete", limb_mm),
            *self._axis(limb_mm, limb_mm + 2 * step_mm),
            self._lying("rule", limb_mm + 1.5 * step_mm, _RULE_DEG),
            self._lying("washer", limb_mm + 2 * step_mm, _RULE_DEG),
            *self._wedge(limb_mm + 2.3 * step_mm),
        ]

    def hanging(self) -> list[Shown]:
        """From the front and from the side, about the throne."""
        ring, shackle, bolt = (self.outlines[one.name] for one in self.hanger.pieces)
        half_mm, top_mm = self.fit.sheet_mm / 2, self.fit.body.bounds[3] - self.hanger.eye_mm
        ring_mm, outer_mm = self.hanger.ring_mm, ring.bounds[2]
        window = shapely.box(-1.3 * outer_mm, -1.1 * outer_mm, 1.3 * outer_mm, 2 * top_mm)
        throne = translate(self.outlines["back"], 0, -self.hanger.eye_mm) & window
        _, foot_mm, wide_mm, crown_mm = shackle.bounds
        front = [
            flat(throne, "body"),
            flat(translate(ring, 0, ring_mm), "rete"),
            flat(shapely.box(-half_mm, foot_mm, half_mm, crown_mm), "fitting"),
        ]
        deep_mm = self.fit.body_mm / 2
        side = [
            flat(shapely.box(-deep_mm, window.bounds[1], deep_mm, top_mm), "body"),
            flat(shackle, "fitting"),
            flat(bolt, "arm"),
            flat(shapely.box(-half_mm, ring_mm - outer_mm, half_mm, ring_mm + outer_mm), "rete"),
        ]
        aside = Move(1.6 * outer_mm + wide_mm)
        return [Shown(one) for one in (*front, *(one.placed(aside) for one in side))]

    def thumbnail(self, name: str) -> list[Shown]:
        tint = _TINTS.get(kind_of(name), "fitting")
        if name != "mater":
            return [Shown(flat(self.outlines[name], tint))]
        return [Shown(flat(self._layers[one], tint)) for one in ("floor", "spacer", "limb")]

    @cached_property
    def _layers(self) -> dict[str, Region]:
        """A printed mater is drawn as the layers that a cut one has."""
        recess = blank_of(self.parts["mater"]).recess
        assert recess
        for_plates, for_rete = map(_coarse, hollows(recess, self.fit.clearance_mm))
        floor = self.outlines["back"]
        return {"floor": floor, "spacer": floor - for_plates, "limb": floor - for_rete}

    def _body(self, apart_mm: float) -> tuple[list[Shown], float]:
        """From the back at height 0 to the limb, and the limb's height."""
        fit, scene = self.fit, [self._lying("back", 0)]
        layers = [*["spacer"] * fit.plates, "limb"]
        height_mm = 0.0
        for index, name in enumerate(["floor", *layers] if fit.solid else layers):
            loose = index == 0 or not fit.solid
            like_last = name == "spacer" and index > 0
            height_mm += fit.sheet_mm + (apart_mm * (0.3 if like_last else 1) if loose else 0)
            kind = {"limb": "mater"}.get(name, "") if fit.solid else name
            scene.append(self._lying(name, height_mm)._replace(kind=kind))
        return scene, height_mm

    def _alidade(self, height_mm: float, apart_mm: float) -> list[Shown]:
        """Face down, so its sights hang from it."""
        blank, turned = blank_of(self.parts["alidade"]), lying(_ALIDADE_DEG)
        below_mm = height_mm - self.fit.sheet_mm / 2 - (0 if self.fit.solid else apart_mm)
        hanging = Pose(turned.y, Axis(0, -1), turned.x)
        vane = _coarse(sight(blank.sight_width_mm)) if self.fit.solid else self.outlines["sight-1"]
        drawn = prism(vane, self.fit.sheet_mm, hanging, "arm")
        places = [Axis(at * turned.x.flat, below_mm) for at in blank.sights]
        kind = "" if self.fit.solid else "sight"
        face_down = turned._replace(y=Axis(-turned.y.flat))
        return [
            *(Shown(drawn.placed(Move(place.seen)), kind) for place in places),
            self._placed("alidade", face_down, Axis(0, height_mm)),
        ]

    def _pin(self, height_mm: float) -> list[Shown]:
        standing = Pose(Axis(1), UP, Axis(1j))
        if not self.fit.has_pin:
            return []
        if not self.fit.solid:
            return [self._placed("pin", standing, Axis(0, height_mm))]
        outline, half_mm = self.outlines["pin"], self.fit.pin_thickness_mm / 2
        long_mm, radius_mm = outline.bounds[3], self.fit.pin_mm / 2
        head = prism(outline & shapely.box(-99, -99, 99, 0), 2 * half_mm, standing, "fitting")
        section = _coarse(disc(0, radius_mm) & shapely.box(-99, -half_mm, 99, half_mm))
        shank = prism(section, long_mm, lying(), "fitting")
        slot = prism(shapely.Polygon(outline.interiors[0]), 0, standing, "fitting")
        return [
            Shown(head.placed(Move(Axis(0, height_mm).seen)), "pin"),
            Shown(shank.placed(Move(Axis(0, height_mm + long_mm / 2).seen))),
            Shown(slot.placed(Move(Axis(-1j * half_mm, height_mm).seen))),
        ]

    def _wedge(self, height_mm: float) -> list[Shown]:
        standing = Pose(Axis(1j), UP, Axis(1))
        return [self._placed("wedge", standing, Axis(-13j, height_mm))] if self.fit.has_pin else []

    def _hanger(self, height_mm: float) -> list[Shown]:
        """Drawn out beyond the throne."""
        top_mm = self.fit.body.bounds[3]
        shackle_mm = top_mm + 12
        ring_mm = shackle_mm + self.hanger.ring_mm + 12
        bolt = Axis(1j * self.hanger.eye_mm, height_mm + self.fit.body_mm + 12)
        return [
            self._placed("ring", lying(), Axis(1j * ring_mm, height_mm)),
            self._placed("shackle", _ACROSS, Axis(1j * shackle_mm, height_mm)),
            *self._axis(height_mm, bolt.up, bolt.flat),
            self._placed("bolt", _ACROSS, bolt),
        ]

    def _lying(self, name: str, height_mm: float, turn_deg: float = 0.0) -> Shown:
        return self._placed(name, lying(turn_deg), Axis(0, height_mm))

    def _placed(self, name: str, pose: Pose, place: Axis) -> Shown:
        key, kind = (name, pose), kind_of(name)
        if key not in self._prisms:
            outline = self.outlines[name] if name in self.outlines else self._layers[name]
            tint = _TINTS.get("back" if name == "floor" else kind, "fitting")
            self._prisms[key] = prism(outline, self.fit.sheet_mm, pose, tint)
        return Shown(self._prisms[key].placed(Move(place.seen)), kind)

    def _marks(self, part: str, piece: str, height_mm: float) -> Shown:
        """The part's lines, as far as they fall on the piece."""
        outline = self.outlines[piece] if piece in self.outlines else self._layers[piece]
        lines = [
            shape.arcs
            for layer, shapes in self.parts[part].layers.items()
            for shape in shapes
            if isinstance(shape, Strokes) and not shape.filled and layer not in _UNMARKED
        ]
        arcs = flattened(Arcs.joined([Arcs.segments(0, 0), *lines]), 2 * _BOW * self.radius_mm)
        arcs = arcs[holds(outline, arcs.at(arcs.length / 2)) & (arcs.length > 0)]
        top = Axis(0, height_mm + self.fit.sheet_mm / 2).seen
        seen = Arcs.segments(lying().seen(arcs.start) + top, lying().seen(arcs.end) + top)
        marks = Strokes(replace(seen, source=np.zeros_like(seen.source)), "engraving")
        return Shown(Drawing({"marks": [marks]}, Frame.around([top])))

    def _axis(self, low_mm: float, high_mm: float, at: complex = 0j) -> list[Shown]:
        ends = [Axis(at, low_mm).seen, Axis(at, high_mm).seen]
        line = Strokes(Arcs.segments(*ends), "fold")
        return [Shown(Drawing({"axis": [line]}, Frame.around(ends)))]


def picture(scene: Sequence[Shown], width_mm: float, height_mm: float) -> tuple[Drawing, Move]:
    """As large as fits, about the origin, and how it was moved there. Pens keep their width."""
    scale, frame = fitted([one.drawing for one in scene], width_mm, height_mm)
    move = Move(-frame.centre * scale, scale)
    shapes: list[Shape] = [
        replace(shape, arcs=move.arcs(shape.arcs))
        if isinstance(shape, Strokes)
        else shape.placed(move)
        for one in scene
        for shape in one.drawing.shapes()
    ]
    return Drawing({"picture": shapes}, Frame.around(move.points(frame.corners))), move


def pictured(part: Drawing) -> Piece:
    """A printed part from above, no finer than the pictures need."""
    blank = blank_of(part)
    holes = shapely.union_all([disc(pivot, blank.pin_mm / 2) for pivot in blank.pivots])
    return Piece(part.name, enclosed(blank.contours, _BOW * part.bounds.width / 4) - holes)


def _coarse(material: Region) -> Region:
    frame = Frame(*material.bounds)
    return material.simplify(_BOW * max(frame.width, frame.height, 40), preserve_topology=False)
