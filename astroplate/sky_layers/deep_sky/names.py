"""Deep-sky objects' labels: beside a symbol, or along the edge of a large outline."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...astronomy.deep_sky import ngc
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import beside, foldings, with_leader
from ...drawing.shapes import Shape
from ...frozen import frozen
from ...geometry import Floats, Points
from ...geometry.arrays import floats, points
from ..contents import Contents
from ..face import Face
from .field import DeepSkyField

_NAME = TextStyle("deep-sky", SMALLEST_MM)
_CENTRE_NAME = TextStyle("deep-sky", 2.5)
_COMMON_NAME = TextStyle("deep-sky", SMALLEST_MM, italic=True)
_MOST_NAMES = 400
_ROOM_PER_NAME_MM2 = 260.0
# With no more objects than this, there is room to point at them all.
_FEW = 30
_SHOWPIECE_MAG, _REGION_MM_PER_DEG = 5.0, 2.0
_TELESCOPIC_MAG = 9.0
_MOST_COST, _TRESPASS_COST = 60.0, 50.0
_LONGEST_LEADER_MM = 9.0
_SPOTS_ON_OUTLINE = 90
# An outline of this radius is worth its common name too.
_IMPOSING_MM = 7.0


@frozen
class DeepSkyNamer:
    field: DeepSkyField
    #: At the size of the lettering.
    face: Face
    contents: Contents
    #: The ids of those that have a mark's label.
    marked: Collection[str]

    def forced(self, placer: Placer) -> list[Shape]:
        """The object that the chart is of, then those that were asked for."""
        ids = [one for one in self._forced_ids if one not in self.marked]
        rows = [
            row for one in ids for row in np.flatnonzero(self.field.objects.ids == one).tolist()
        ]
        return [shape for row in rows for shape in self._name(placer, row, longest_mm=np.inf)]

    def landmarks(self, placer: Placer) -> list[Shape]:
        """These choose before the lesser stars and constellations."""
        shown = "deep-sky-names" in (*self.contents.layers, *self.contents.unasked_layers)
        return self._those(placer, filter(self._is_landmark, self._rows)) if shown else []

    def others(self, placer: Placer) -> list[Shape]:
        return self._those(placer, (row for row in self._rows if not self._is_landmark(row)))

    def _is_landmark(self, row: int) -> bool:
        """On a chart for the telescope, Messier's objects. On any, the Magellanic Clouds."""
        one: str = self.field.objects.ids[row]
        is_showpiece = self._is_region and self.field.objects.mag[row] <= _SHOWPIECE_MAG
        return one in ngc.MAGELLANIC_CLOUDS or (
            one.startswith("M ") and (self._is_telescopic or is_showpiece)
        )

    @property
    def _is_region(self) -> bool:
        return (
            "deep-sky" in self.contents.layers and self.face.central_mm_per_deg > _REGION_MM_PER_DEG
        )

    @property
    def _is_telescopic(self) -> bool:
        """Deep, yet not so crowded that a leader would find no way through."""
        is_deep = _TELESCOPIC_MAG <= self.field.faintest_mag < np.inf
        return is_deep and len(self.field.objects) <= _MOST_NAMES

    @property
    def _forced_ids(self) -> list[str]:
        return self.contents.wanted_deep_sky_ids("deep-sky-names")

    @cached_property
    def _rows(self) -> list[int]:
        """As many as there is room for, and all that are famous. A user's own are all tried."""
        room = self.face.area_mm2 / self.face.size**2 / _ROOM_PER_NAME_MM2
        if not self.field.bundled:
            room = np.inf
        clusters = map(ngc.CLUSTER_OF_ASTERISM.get, self.contents.forced_ids("asterism"))
        named = {*self.marked, *self._forced_ids, *clusters}
        return [
            row
            for row, one in enumerate(self.field.objects.ids)
            if one not in named and (row < room or self.field.figures[row].famous)
        ][:_MOST_NAMES]

    def _those(self, placer: Placer, rows: Iterable[int]) -> list[Shape]:
        few = len(self.field.objects) < _FEW and "deep-sky" in self.contents.layers
        leader_mm = _LONGEST_LEADER_MM * self.face.size if self.field.bundled else np.inf
        shapes = []
        for row in rows:
            pointed_at = few or (self.field.figures[row].famous and self._is_telescopic)
            pointed_at |= self._is_region and self._is_landmark(row)
            shapes += self._name(placer, row, longest_mm=leader_mm if pointed_at else 0)
        return shapes

    def _name(self, placer: Placer, row: int, *, longest_mm: float) -> list[Shape]:
        objects, figure = self.field.objects, self.field.figures[row]
        is_centre = objects.ids[row] == self.contents.centre_deep_sky_id
        style = (_CENTRE_NAME if is_centre else _NAME).scaled(self.face.size)
        label, at = (
            Label(
                self._in_words(objects.names[row] or objects.ids[row]) or objects.ids[row], style
            ),
            complex(self.field.at[row]),
        )
        radius_mm, rivals = figure.radius_mm + 0.1, self._rivals(row)
        most_cost = _MOST_COST * (3 if longest_mm else 1)
        # A catalogue's number stays on one line with its letters.
        spellings = [label] if label.text[-1].isdigit() else foldings(label)
        # Many languages spell the Clouds out, which a small chart has no room for.
        is_spelt_out = objects.ids[row] in ngc.MAGELLANIC_CLOUDS and label.text != objects.ids[row]
        if is_spelt_out and self.face.words.names_in_latin("deep-sky"):
            spellings.append(Label(objects.ids[row], style))
        for folded in spellings:
            if not figure.is_large:
                placed = beside(folded, placer, at, radius_mm, rivals, most_cost)
            else:
                placed = self._by_outline(folded, placer, row, most_cost)
            if placed:
                imposing = is_centre or figure.radius_mm > _IMPOSING_MM * self.face.size
                return [*placed, *(self._common_name(placer, row, placed[0]) if imposing else [])]
        if not longest_mm:
            return []
        if not self.face.holds(at):
            at, radius_mm = complex(figure.arcs.start[len(figure.arcs) // 2]), 0.1
        elif figure.is_large:
            at, radius_mm = self._clearest_edge(row), 0.1
        return with_leader(label, placer, at, radius_mm, rivals, longest_mm=longest_mm)

    def _clearest_edge(self, row: int) -> complex:
        """The point of an outline that is furthest from the other objects and the rim."""
        spots = self.field.figures[row].arcs.start
        apart_mm = abs(spots[:, None] - self._rivals(row)).min(axis=1, initial=20)
        return complex(spots[np.minimum(apart_mm, self.face.radius_mm - abs(spots)).argmax()])

    def _rivals(self, row: int) -> Points:
        """The middle of a far larger object is no rival."""
        radii_mm = self.field.radii_mm
        alike = radii_mm < max(3 * radii_mm[row], 3 * self.face.size)
        alike[row] = False
        return points(self.field.at[alike])

    def _by_outline(self, label: Label, placer: Placer, row: int, most_cost: float) -> list[Shape]:
        """Just inside an outline that has room to spare, or else just outside it."""
        figure, at = self.field.figures[row], complex(self.field.at[row])
        arcs = figure.arcs.divided(
            figure.arcs.length / figure.arcs.length.sum() * _SPOTS_ON_OUTLINE
        )
        across = 1j * arcs.heading
        outward = across * np.where(((arcs.start - at) * across.conj()).real < 0, -1, 1)
        normal, half = outward / placer.heading(arcs.start), label.bounds
        reach_mm = abs(normal.real) * half.half_width + abs(normal.imag) * half.half_height
        # Above or below an outline, a label lies along it.
        awkward = 6 * abs(normal.real) + abs(np.angle(normal * (1 - 1j)))
        roomy = abs(arcs.start - at).min() > 0.9 * label.width_mm
        lifts = np.array([[1.7], [3.5], [-2.5], [-6]]) * placer.gap_mm
        costs = np.array([[12], [16], [0], [3]] if roomy else [[0], [4], [8], [10]]) + awkward
        centres = (arcs.start + outward * (np.sign(lifts) * reach_mm + lifts)).ravel()
        headings = placer.heading(centres)
        found = placer.cheapest(
            label,
            centres - headings * half.centre[0],
            costs.ravel() + self._confusion(label, row, centres) + self._trespass(row, centres),
            headings=headings,
            most_cost=most_cost,
        )
        return [placer.take(found[1])] if found else []

    def _confusion(self, label: Label, row: int, centres: Points) -> Floats:
        """A cost for each place that is near another object's symbol or outline."""
        own, reach_mm = self.field.figures[row], label.width_mm + 4 * label.style.height_mm
        near = [
            figure.arcs
            for at, figure in zip(self.field.at.tolist(), self.field.figures, strict=True)
            if figure is not own
            and abs(at - self.field.at[row]) < own.radius_mm + figure.radius_mm + reach_mm
        ]
        if not near:
            return np.zeros(len(centres))
        spots = np.concatenate([arcs.sampled(2 * label.style.height_mm) for arcs in near])
        off = spots[:, None] - centres
        apart_mm = np.hypot(np.maximum(abs(off.real) - label.width_mm / 2, 0), off.imag).min(axis=0)
        return floats(70 * np.maximum(1 - apart_mm / (2.5 * label.style.height_mm), 0))

    def _trespass(self, row: int, centres: Points) -> Floats:
        """A cost for each place within a smaller object, which it would seem to name."""
        radii_mm = self.field.radii_mm
        smaller = (radii_mm < radii_mm[row]) & (radii_mm > 2 * self.face.size)
        within = abs(self.field.at[smaller, None] - centres) < radii_mm[smaller, None]
        return np.where(within.any(axis=0), _TRESPASS_COST, 0)

    def _in_words(self, name: str) -> str:
        return self.face.words.name_in_script("deep-sky", name) if self.field.bundled else name

    def _common_name(self, placer: Placer, row: int, number: Shape) -> list[Shape]:
        """Under its number or over it, if there is room."""
        names = ngc.common_names_of(self.field.objects.ids[row]) if self.field.bundled else ()
        name = self._in_words(names[0]) if names else ""
        # An English nickname has no place on a chart in another language.
        is_foreign = bool(self.face.words.names) and name in names
        if not name or is_foreign or not isinstance(number, Label) or name == number.words:
            return []
        label = Label(name, _COMMON_NAME.scaled(self.face.size), number.at, number.heading)
        step_mm = number.style.height_mm / 2 + 0.9 * label.style.height_mm + 2.2 * placer.gap_mm
        slide_mm = (label.width_mm - number.width_mm) / 2
        return [
            *placer.first(
                replace(label, at=number.at + number.heading * complex(slide, step))
                for slide in (0, slide_mm, -slide_mm)
                for step in (-step_mm, step_mm)
            )
        ]
