"""One object's page."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ...astronomy.names.translated import figures_in
from ...astronomy.solar_system.bodies import Body
from ...astronomy.stars.constellations import bundled_figures
from ...astronomy.stars.table import ObservingList
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Drawing, Frame, compose, note_missing_characters, together
from ...drawing.move import Move
from ...drawing.pages.typesetting import paragraph
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ...errors import held_notes
from ...frozen import frozen
from ...geometry import Arcs
from ...language.words import Words
from ...options.layers import LayerChoice
from ...sky_layers.bodies import BodyField
from ...sky_layers.contents import DEEP_SKY_LAYERS, Contents
from ...sky_layers.stars.names import FIRST_MAGNITUDE
from ...sky_layers.stars.room import usual_mag
from ..legend import Entry, entry, key_rows, magnitude_key, symbol_key
from ..region.draw import Region
from ..region.field_of_view import FieldOfView
from ..region.margin import FRAMED_MM, ROUND_MM
from ..region.options import SIGHTS_DEG
from ..region.rings import Rings
from .layout import KEY_MM, TITLE_MM, Layout, lay_out, size_of
from .options import CLOSE_FIELD_DEG, FINDER, FINDER_FIELD_DEG, FinderCommand
from .subject import Subject
from .wide_field import wide_field

_HEADING, _DETAIL = TextStyle("caption", 4.4, tracking_em=0.02), TextStyle("caption", 2.1)
_TITLE, _SMALL = TextStyle("sign", 2.0), TextStyle("caption", SMALLEST_MM, italic=True)
_SEPARATOR = "  ·  "
_NAKED_EYE_MAG, _NAKED_EYE_LETTERS_MAG, _NAKED_EYE_DEEP_SKY_MAG = 6.0, 4.0, 3.5
_GRID = ("parallels", "meridians", "declination-numerals", "right-ascension-numerals")
# What each view leaves out, unless it is asked for.
_LEFT_OUT = {
    "naked-eye": ("orientation", "flamsteed", "borders"),
    "finder": (*_GRID, "rings", "milky-way", "borders", "constellation-names", "asterisms"),
    "close": (
        *_GRID,
        "rings",
        "milky-way",
        "borders",
        "figures",
        "constellation-names",
        "next-view",
    ),
}
# All the symbols side by side.
_LEGEND_MM = 340.0


@frozen
class Page:
    subject: Subject
    options: FinderCommand
    chosen: LayerChoice
    words: Words
    #: When to look, in sentences.
    advice: Sequence[str]
    footer: Sequence[str]
    #: On the J2000 axes, the Sun first.
    bodies: Sequence[Body] = ()

    @property
    def heading(self) -> str:
        return self.subject.heading or self.subject.place(self.words)

    def drawing(self, area: Frame) -> Drawing:
        size = size_of(area)
        header, top_mm = self._header(area, size)
        footer, foot_mm = self._footer(area, size)
        legend_mm = foot_mm + math.ceil(_LEGEND_MM * size / area.width) * KEY_MM * size
        boxes = lay_out(area._replace(top=top_mm, bottom=legend_mm), size)
        if self.words.right_to_left:
            boxes = Layout(*(box.opposite() for box in boxes))
        close_deg, finder_deg = self._fields_deg()
        at, options = self.subject.target.direction, self.options

        width_mm, height_mm = _sides_mm(boxes.wide, FRAMED_MM, size)
        room_deg = max([finder_deg, *options.rings]) / 2 + 2
        wide = wide_field(at, self.subject.constellation, room_deg, width_mm, height_mm)
        finder = FieldOfView(at, finder_deg, min(_sides_mm(boxes.finder, ROUND_MM, size)))
        finder = finder._replace(rotate_deg=options.finder_rotate or 0)
        close = finder._replace(
            field_deg=close_deg, rotate_deg=options.rotate or 0, mirrored=options.view == "globe"
        )
        # What a chart says of its labels and marks would be said three times a page.
        with held_notes():
            views = [
                self._view("naked-eye", wide, boxes.wide, finder_deg, size),
                self._view("finder", finder, boxes.finder, close_deg, size),
                self._view("close", close, boxes.close, None, size),
            ]
        symbols = {_says(item): item for _, items in views for item in items}
        legend, _ = key_rows(
            {"legend": [*symbols.values()]}, legend_mm - 1, area.width, size, words=self.words
        )
        own, shown = {**legend, "caption": [*header, *footer]}, self.chosen.of(FINDER)
        note_missing_characters(own["caption"])
        layers = {
            **together([view for view, _ in views]).layers,
            **{layer: shapes for layer, shapes in own.items() if layer in shown},
        }
        return Drawing(layers, area, self.heading, "finder")

    def _fields_deg(self) -> tuple[float, float]:
        """Of the close and finder-scope views, which grow to hold a large object."""
        close_deg = self.options.field or min(
            max(CLOSE_FIELD_DEG, math.ceil(2.6 * self.subject.major_deg) / 2), 15
        )
        if not (finder_deg := self.options.finder_field):
            return close_deg, max(FINDER_FIELD_DEG, math.ceil(1.7 * close_deg))
        return min(close_deg, finder_deg * (1 if self.options.field else 0.7)), finder_deg

    def _view(
        self,
        name: str,
        view: FieldOfView,
        box: Frame,
        next_deg: float | None,
        size: float,
    ) -> tuple[Drawing, list[Entry]]:
        """In its box, and what the page's legend must explain of it."""
        mag = _NAKED_EYE_MAG if view.frame else max(usual_mag(view.mm_per_deg / size), 7)
        contents, at = self._contents(name, mag), self.subject.target.direction
        region = Region(view, contents, size, self.options.rings, rings_centre=at)
        placer, outline = region.placer(), []
        if next_deg and "next-view" in contents.layers:
            rings = Rings(region.face, at, [next_deg], "next-view")
            placer.add_clutter_lines(rings.lines.arcs, 2.5)
            outline.append(rings.lines)
        moving = self._moving(region, placer)
        shapes = {**region.shapes(placer), **moving, "next-view": outline}
        extent, order = region.extent, contents.drawn_of(FINDER.ids, shapes)
        title = Label(
            self._title(name, view), _TITLE.scaled(size), 1j * (extent.top + 0.4 * TITLE_MM * size)
        )
        key = {"magnitude-key": magnitude_key(region.sky_map, shapes, with_remark=False)}
        below, _ = key_rows(key, extent.bottom + 0.5 * size, box.width, size, words=self.words)
        drawing = compose(
            {**shapes, **below, "caption": [title]},
            [layer for layer in order if layer != "legend"],
            extent=extent,
            name=name,
            pen_scale=size,
            unbroken=("rim", "deep-sky", "marks", "bodies", "rings", "magnitude-key"),
        )
        symbols = symbol_key(region.sky_map, shapes, order)
        if outline:
            sample = Strokes(Arcs.segments(0, 6 * size), "next-view")
            words = Label(self.words.say("finder.next-view"), _SMALL.scaled(size))
            symbols.insert(0, entry([sample], 6 * size, words, size))
        return drawing.placed(Move(box.centre + 0.5j * (KEY_MM - TITLE_MM) * size)), symbols

    def _moving(self, region: Region, placer: Placer) -> dict[str, list[Shape]]:
        """A planet would be taken for a bright star, and led away from."""
        shown, stars = region.sky_map.contents.layers, region.sky_map.field
        bodies = [
            body
            for body in self.bodies
            if "bodies" in shown
            and (
                not region.view.frame
                or body.mag < _NAKED_EYE_LETTERS_MAG
                or body.name == self.subject.target.id
            )
        ]
        # The wide view's dots are enlarged, which would make the Moon a saucer.
        field = BodyField.on(region.face, bodies, replace(stars.scale, size=1.2 * region.face.size))
        placer.avoid_discs(field.at, field.radii_mm)
        bright = stars.at[stars.stars.mag <= FIRST_MAGNITUDE]
        names = field.names(region.face, placer, bright) if "body-names" in shown else []
        return {"bodies": list(field.shapes), "body-names": names}

    def _contents(self, name: str, room_mag: float) -> Contents:
        subject, is_wide = self.subject, name == "naked-eye"
        deep_sky_mag = _NAKED_EYE_DEEP_SKY_MAG if is_wide else self.options.deep_sky_mag
        asked_mag = None if is_wide else self.options.mag
        hidden = [*self.chosen.hide, *_LEFT_OUT[name]]
        if not self.bodies:
            hidden.append("bodies")
        if subject.mark is None:
            hidden.append("marks")
        elif not subject.heading or subject.target.kind == "star":
            hidden.append("mark-names")
        return Contents(
            epoch_year=2000,
            obliquity_override_deg=None,
            faintest_mag=room_mag if asked_mag is None else asked_mag,
            catalog=None,
            marks=[] if subject.mark is None else [ObservingList("", subject.mark)],
            figures=figures_in(self.words, bundled_figures()),
            faintest_deep_sky_mag=math.inf if deep_sky_mag is None else deep_sky_mag,
            all_figures=False,
            layers=LayerChoice(self.chosen.show, tuple(hidden)).of(FINDER),
            forced=[],
            font_scale=1,
            words=self.words,
            centre=subject.target,
            by_room=asked_mag is None,
            faintest_lettered_mag=_NAKED_EYE_LETTERS_MAG if is_wide else math.inf,
            unasked_layers=tuple(one for one in DEEP_SKY_LAYERS if one not in self.chosen.hide),
        )

    def _title(self, name: str, view: FieldOfView) -> str:
        words, rings_deg = self.words, self.options.rings
        across = "field-across" if view.frame else "field"
        parts = [
            words.say(f"finder.{name}"),
            words.say(across, angle=words.angular_size(view.field_deg)),
        ]
        if name == "naked-eye" and "rings" in self.chosen.of(FINDER):
            angles = words.listed(map(words.angular_size, rings_deg))
            is_telrad = rings_deg == SIGHTS_DEG["telrad"]
            parts.append(words.say("finder.telrad" if is_telrad else "finder.rings", angles=angles))
        if view.rotate_deg:
            parts.append(words.say("finder.turned", angle=words.degrees(view.rotate_deg % 360)))
        if view.mirrored:
            parts.append(words.say("mirrored"))
        return _SEPARATOR.join(parts)

    def _header(self, area: Frame, size: float) -> tuple[list[Shape], float]:
        """And the height at which it ends."""
        subject, detail = self.subject, _DETAIL.scaled(size)
        blocks = [
            (self.heading, _HEADING.scaled(size)),
            (self.words.listed(subject.other_names), detail._replace(italic=True)),
            (_SEPARATOR.join(subject.details(self.words)), detail),
            (self.words.sentences(*self.advice), detail),
        ]
        labels, y_mm = list[Shape](), area.top + 1.5 * size
        for text, style in blocks:
            if text:
                corner = complex(area.left + FRAMED_MM * size, y_mm)
                lines, y_mm = paragraph(
                    self.words.own_way(text), style, corner, area.width - 2 * FRAMED_MM * size
                )
                labels += lines
        return labels, y_mm - 1.5 * size

    def _footer(self, area: Frame, size: float) -> tuple[list[Shape], float]:
        """And the height of its top."""
        entries = [entry([], 0, Label(text, _SMALL.scaled(size)), size) for text in self.footer]
        rows, depth_mm = key_rows({"caption": entries}, 0, area.width, size, words=self.words)
        top_mm = area.bottom - depth_mm
        return [shape.placed(Move(1j * top_mm)) for shape in rows["caption"]], top_mm


def _sides_mm(box: Frame, margin_mm: float, size: float) -> tuple[float, float]:
    """Of the sky in a view's box."""
    inner = box.grown(-margin_mm * size)
    return inner.width, inner.height - (TITLE_MM + KEY_MM) * size


def _says(item: Entry) -> str:
    return " ".join(shape.text for shape in item.shapes if isinstance(shape, Label))
