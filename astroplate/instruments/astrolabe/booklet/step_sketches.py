"""A picture for each step of the paper astrolabe's assembly, from its parts' own outlines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ....drawing.lettering.text import flush_left
from ....drawing.model import Drawing, Frame
from ....drawing.move import Move
from ....drawing.pages.sketch import callout, lines, name, polygon, sketch
from ....drawing.shapes import Dots, Shape, Strokes
from ....frozen import frozen
from ....geometry import Arcs, Circles, Points, clip
from ....geometry.arrays import points
from ...arms.alidade import alidade_arms
from ...arms.sights import Sights
from ...body import body
from ...instrument import Instrument
from ...mater.hold import patches, slits
from ...rete.ecliptic_ring import EclipticRing
from ...rete.model import Rete
from ...tabs import paper_edge, paper_tabs

# Seen from low down, a disc is this much as high as it is wide.
_SLANT = 0.22
_BEND_RAD = 0.16


@frozen
class StepSketches:
    rete: Rete
    parts: Mapping[str, Drawing]
    #: Of the arms.
    shape: str

    @property
    def instrument(self) -> Instrument:
        return self.rete.instrument

    @cached_property
    def body(self) -> Arcs:
        """Its edge, and last its hanging hole."""
        return body(self.instrument)[2].contours

    def parts_in_a_row(self) -> Drawing:
        shapes: list[Shape] = []
        discs = {
            "mater": [self.body, Arcs.rings(0, self.instrument.face.radius_mm)],
            "back": [self.body, self.shadow_square],
            "plate": self._plate,
            "rete": self._rete_rings,
        }
        for column, (part, outlines) in enumerate(discs.items()):
            move = self._move(6.3, 14 * column)
            shapes += [*lines(outlines, move), name(self._say(part), move.offset - 9j, 13)]
        for column, part in enumerate(("rule", "alidade")):
            move = self._move(10, 7 + 28 * column - 16j)
            shapes += [*lines([self._outline(part)], move), name(self._say(part), move.offset - 4j)]
        return sketch(shapes)

    def slitting(self) -> Drawing:
        """The mater, and its lower patch from close by."""
        move, cuts = self._move(14), slits(self.instrument)
        limb = Arcs.rings(0, self.instrument.limb_radius_mm)
        patch = patches(self.instrument)[1]
        room = Frame.around(patch.start)
        near = Move(30 - 22 / room.width * room.centre, 22 / room.width)
        ends = near.points([cuts.start[1], cuts.end[1]])
        return sketch(
            [
                *self._patches(move),
                *lines([self.body, limb], move),
                *lines([cuts], move, "border"),
                Strokes(near.arcs(patch), "no-glue", filled=True),
                Strokes(Arcs.segments(*ends), "border"),
                Dots(ends, np.full(2, 0.6), "mark"),
                Strokes(
                    Arcs.segments(move.points(room.centre + room.width / 2), 19 - 3j), "leader"
                ),
                name(self._say("sketch.no-glue"), complex(near.points(room.centre)) + 2.5j),
                *callout(self._say("sketch.slit"), ends.mean(), 33 - 10j),
            ]
        )

    def gluing(self) -> Drawing:
        """The three layers on two drawing pins."""
        move = self._move(14, turn=1j)
        card = Frame.around(self.body.sampled(5)).grown(0.08 * self.instrument.outer_radius_mm)
        layers = {
            "back": [self.body],
            "sketch.card": [polygon(card.corners)],
            "mater": [self.body],
        }
        eye_mm = complex(move.points(self.eye)).real
        return sketch(
            [
                *self._stacked(layers, move, 9.5),
                *_pin(0, -25, 6),
                *_pin(eye_mm, -25, 6),
                *callout(self._say("sketch.needle"), 2.5 - 25.3j, 19 - 25.3j),
            ]
        )

    def cutting(self) -> Drawing:
        move, rule = self._move(15), self._move(17, -21 + 0j, -1j)
        narrow, wide = move.points(paper_tabs(self.instrument)[:, 1:3].mean(axis=1))
        edge = rule.points(0.6 * self.instrument.outer_radius_mm)
        return sketch(
            [
                *lines(self._plate, move),
                *lines([self._outline("rule")], rule),
                *callout(self._say("sketch.narrow-tab"), narrow, 13 + 14j),
                *callout(self._say("sketch.wide-tab"), wide, 13 - 14j),
                *callout(self._say("sketch.reading-edge"), edge, -17 - 17.5j),
            ]
        )

    def rete_alone(self) -> Drawing:
        if not self.rete.is_pierced:
            move = self._move(11)
            edge, *ring = self._rete_rings
            return sketch([*lines([edge], move, "border"), *lines(ring, move, "leader")])
        move, outline = self._move(22), self._outline("rete")
        fill = Strokes(move.arcs(Arcs.chained([outline])), "no-glue", circular=False, filled=True)
        return sketch([fill, Strokes(move.arcs(outline), "leader", circular=False, closed=True)])

    def stiffening(self) -> Drawing:
        """The alidade, and under it what is left of the card."""
        sights = self._sights
        move = Move(factor=27 / sights.reach_mm)
        below = move._replace(offset=-15j)
        end = move.points(sights.fold_mm + 0.4j * sights.half_width_mm + 2)
        return sketch(
            [
                *(replace(s.placed(move), weight=0.6) for s in self._sight_marks),
                *lines([sights.flat_outline()], move),
                *lines([sights.folded_outline()], below),
                name(self._say("sketch.glue"), -12 + 4.5j),
                name(self._say("sketch.no-glue"), 15 + 9j),
                Strokes(Arcs.segments(end, 20 + 7j), "leader"),
                name(self._say("sketch.card"), -20j),
            ]
        )

    def folding(self) -> Drawing:
        """One end as it is printed, and as it stands."""
        sights = self._sights
        width_mm = sights.arms.width_mm
        flat = Move(-5.2 * sights.fold_mm / width_mm, 5.2 / width_mm)
        end = Circles.half_planes(sights.arms.length_mm - width_mm, 1).outside()
        marks = [s for s in self._sight_marks if not s.filled]
        return sketch(
            [
                Strokes(flat.arcs(polygon(sights.flaps)), "no-glue", filled=True),
                *(Strokes(flat.arcs(clip(s.arcs, end)), s.role) for s in marks),
                *lines([clip(sights.flat_outline(), end)], flat),
                *callout(self._say("sketch.foot"), flat.points(sights.foot.mean()), 2 + 15j),
                *callout(
                    self._say("sketch.cheek"), flat.points(sights.cheek.mean().conj()), 6 - 13j
                ),
                *_standing_sight(sights, 29 + 10j),
            ]
        )

    def tucking(self) -> Drawing:
        """The plate in place, and in section on its way there."""
        move, instrument = self._move(15), self.instrument
        hidden = [Arcs.polyline(tab) for tab in paper_tabs(instrument)]
        disc = Arcs.rings(0, instrument.face.radius_mm)
        return sketch(
            [
                *self._patches(move),
                *lines([self.body, disc, *self._plate[1:]], move),
                *lines(hidden, move, "leader"),
                *lines([slits(instrument)], move, "border"),
                *_bowed_plate(Move(24)),
                *callout(self._say("sketch.narrow-tab"), 21.9 + 10j, 27.5 + 8j),
                *callout(self._say("sketch.card"), 25 + 0j, 27.5 + 0j),
                *callout(self._say("sketch.wide-tab"), 23.6 - 13j, 27.5 - 13j),
            ]
        )

    def pinning(self) -> Drawing:
        sights = self._sights
        move = Move(factor=17j / sights.fold_mm)
        layers = {
            "rule": [Move(factor=-1j).arcs(self._outline("rule"))],
            "rete": self._rete_rings,
            "plate": self._plate[:1],
            "sketch.body": [self.body],
            "alidade": [Move(factor=-1j).arcs(sights.folded_outline())],
        }
        ends_mm = move.scale * sights.fold_mm * np.array([1, -1])
        vanes = [polygon(Frame(x - 0.4, -37, x + 0.4, -34).corners) for x in ends_mm]
        return sketch(
            [
                *self._stacked(layers, move, 8.5),
                *lines(vanes, Move()),
                *_pin(0, 5, -37),
                Strokes(Arcs.segments(-37j, [4 - 37.5j, -4 - 37.5j]), "curve"),
                *callout(self._say("pin"), 2.5 + 5.3j, 19 + 5.3j),
            ]
        )

    def hanging(self) -> Drawing:
        move = self._move(10)
        eye = complex(move.points(self.eye))
        loop = Arcs.through([eye, eye], [eye + 1.3 + 3j, eye - 1.3 + 3j], eye + 6j)
        return sketch(
            [
                *lines([self.body, Arcs.rings(0, 0.07 * self.instrument.outer_radius_mm)], move),
                Strokes(loop, "outline"),
                Strokes(Arcs.segments(eye, -13j), "pointer-line"),
                Dots(points([-13.5j]), np.array([1.1]), "sign"),
                *callout(self._say("sketch.thread"), -5j, 13 - 5j),
            ]
        )

    @cached_property
    def _sights(self) -> Sights:
        return Sights(alidade_arms(self.instrument, self.shape))

    @cached_property
    def _sight_marks(self) -> list[Strokes]:
        return self._sights.marks()

    @property
    def eye(self) -> complex:
        """Of the throne's openings, it is the round one."""
        return complex(self.body[self.body.is_closed].circles().centre[-1])

    @cached_property
    def _plate(self) -> list[Arcs]:
        """Its edge, with its horizon and axes to tell which way is up."""
        plate = next(part for name, part in self.parts.items() if name.startswith("plate"))
        horizon = [s.arcs for s in plate.layers.get("horizon", ()) if isinstance(s, Strokes)]
        ends = self.instrument.face.radius_mm * points([1, 1j])
        return [paper_edge(self.instrument), *horizon, Arcs.segments(-ends, ends)]

    @cached_property
    def _rete_rings(self) -> list[Arcs]:
        ring = EclipticRing.on(self.rete.face, self.instrument.obliquity_deg)
        edge = Arcs.rings(0, self.instrument.rete_radius_mm)
        return [edge, ring.edge.circle().arcs, ring.inner.circle().arcs]

    @property
    def shadow_square(self) -> Arcs:
        half_mm = 0.5 * self.instrument.outer_radius_mm
        return polygon(Frame(-half_mm, -half_mm, half_mm, 0).corners)

    def _outline(self, part: str) -> Arcs:
        blank = self.parts[part].blank
        if part == "alidade" or blank is None:
            return self._sights.flat_outline()
        return blank.contours

    def _patches(self, move: Move) -> list[Strokes]:
        return [Strokes(move.arcs(p), "no-glue", filled=True) for p in patches(self.instrument)]

    def _move(self, radius_mm: float, to: complex = 0j, turn: complex = 1) -> Move:
        """Draws the body with that radius."""
        return Move(complex(to), turn * radius_mm / self.instrument.outer_radius_mm)

    def _say(self, key: str) -> str:
        return self.instrument.words.say(key)

    def _stacked(
        self, layers: Mapping[str, Sequence[Arcs]], move: Move, pitch_mm: float
    ) -> list[Shape]:
        """Named layers, one under another, seen at a slant."""
        shapes: list[Shape] = []
        for row, (part, outlines) in enumerate(layers.items()):
            level = -1j * pitch_mm * row
            shapes += [Strokes(_slanted(move.arcs(one), level), "outline") for one in outlines]
            shapes.append(flush_left(name(self._say(part)), 19 + level))
        return shapes


def _slanted(arcs: Arcs, centre: complex) -> Arcs:
    steps = arcs.divided(abs(arcs.curvature) * arcs.length / _BEND_RAD)
    start, end = (at.real + 1j * _SLANT * at.imag + centre for at in (steps.start, steps.end))
    return replace(Arcs.segments(start, end), source=steps.source)


def _pin(x_mm: float, head_mm: float, point_mm: float) -> list[Strokes]:
    head, outward = complex(x_mm, head_mm), 1j * np.sign(head_mm - point_mm)
    dome = Arcs.through(head + 2.2, head + 1.3 * outward, head - 2.2)
    return [
        Strokes(Arcs.chained([dome, Arcs.segments(head - 2.2, head + 2.2)]), "sign", filled=True),
        Strokes(Arcs.segments(head, complex(x_mm, point_mm)), "curve"),
    ]


def _bowed_plate(move: Move) -> list[Shape]:
    """From the side, with the lips of the slits lifted far more than they need be."""
    lips = Arcs.through([17j, -17j], [-0.5 + 14j, -0.5 - 14j], [-1.7 + 11.5j, -1.7 - 11.5j])
    plate = Arcs.through(-0.3 - 13.5j, -4.5 - 2j, -1.9 + 10.4j)
    card = polygon(Frame(0.1, -17, 1.5, 17).corners)
    return [
        Strokes(move.arcs(card), "no-glue", filled=True),
        *lines([lips, Arcs.segments(-11.5j, 11.5j)], move),
        *lines([plate], move, "curve"),
    ]


def _standing_sight(sights: Sights, at: complex) -> list[Strokes]:
    """In perspective from above the pivot, where none of its faces hides another."""
    half_mm = sights.arms.width_mm

    def seen(printed: Points) -> Points:
        back, across, up = (sights.standing(printed) / half_mm).T
        return points(at + 6 * (across + 1j * (up - 1.9)) / (1 - 0.3 * back))

    walls = (sights.vane, sights.cheek, sights.foot, sights.cheek.conj(), sights.foot.conj())
    faces = [polygon(seen(wall)) for wall in walls]
    floor, stub_mm = sights.floor, 0.45 * half_mm
    edges = ([floor[0] - stub_mm, floor[0]], [floor[3], floor[4], floor[4] - stub_mm])
    hole = sights.hole + sights.hole_radius_mm * np.exp(1j * np.linspace(0, 2 * np.pi, 17))
    return [
        *(Strokes(face, "no-glue", filled=True) for face in faces),
        *lines([*faces, *(Arcs.polyline(seen(points(line))) for line in (*edges, hole))], Move()),
    ]
