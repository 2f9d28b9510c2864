"""Pages as vector PDF."""

from collections.abc import Iterable, Sequence
from functools import cache

from reportlab.lib.units import mm

from ....drawing.book import Bookmark, Leaf
from ....drawing.lettering.fonts import Glyph
from ....drawing.lettering.text import Label
from ....drawing.model import Drawing, Frame
from ....drawing.pages.pagination import Page, drawing_area, printable
from ....drawing.shapes import Dots, Shape, Strokes
from ....geometry import Arcs
from ....geometry.arrays import distinct
from ....options.paper import Paper
from ...output import PROGRAM, Output
from .canvas import Canvas
from .paths import arc_paths, glyph_path, polyline_path


def to_pdf(pages: Sequence[Page], title: str, output: Output) -> bytes:
    writer = _Writer(title, output)
    for number, page in enumerate(pages, 1):
        writer.page(page, number, len(pages))
    return writer.finish()


def to_bare_pdf(drawings: Sequence[Drawing], output: Output) -> bytes:
    """For a machine: each page is the size of its drawing, and holds nothing else."""
    writer = _Writer(drawings[0].title, output)
    for drawing in drawings:
        writer.bare_page(drawing)
    return writer.finish()


def to_book_pdf(leaves: Iterable[Leaf], title: str, output: Output) -> bytes:
    writer = _Writer(title, output)
    for number, leaf in enumerate(leaves, 1):
        writer.leaf(leaf, number, output.paper)
    if writer.canvas.getPageNumber() > 2:
        writer.canvas.showOutline()
    return writer.finish()


def to_poster_pdf(drawing: Drawing, output: Output) -> bytes:
    writer = _Writer(drawing.title, output)
    writer.poster_page(drawing)
    return writer.finish()


class _Writer:
    def __init__(self, title: str, output: Output) -> None:
        self.theme, self.stroke_text = output.theme, output.stroke_text
        self.canvas = Canvas()
        self.canvas.setTitle(title)
        self.canvas.setCreator(PROGRAM)
        self.canvas.setAuthor("")
        self.canvas.setSubject(output.command)
        self.canvas.setViewerPreference("PrintScaling", "None")
        # Each is stored once, however many pages or words use it.
        self.tiled: dict[Drawing, str] = {}
        self.glyphs: dict[Glyph, str] = {}

    def page(self, page: Page, number: int, count: int) -> None:
        canvas = self.canvas
        canvas.setPageSize((page.paper.width_mm * mm, page.paper.height_mm * mm))
        canvas.addLiteral(f"{mm:.9f} 0 0 {mm:.9f} 0 0 cm")
        if self.theme.background and (self.theme.is_dark or not page.on_film):
            area = _rectangle(printable(page.paper).grown(0.25))
            canvas.addLiteral(f"{_rgb(self.theme.background)} rg {area} f")
        for drawing, offset in page.placements:
            window = f"{_rectangle(drawing_area(page.paper))} W n" if page.marks else ""
            canvas.addLiteral(f"q {window} 1 0 0 1 {offset.real:.4f} {offset.imag:.4f} cm")
            if page.marks:
                canvas.doForm(self.tiled.setdefault(drawing, f"d{len(self.tiled)}"))
            else:
                self._shapes(drawing.shapes())
            canvas.addLiteral("Q")
        self._shapes(page.furniture(number, count))
        canvas.showPage()

    def leaf(self, leaf: Leaf, number: int, paper: Paper) -> None:
        canvas, middle = self.canvas, leaf.drawing.bounds.centre
        corner = middle - complex(paper.width_mm, paper.height_mm) / 2
        sheet = Frame.around([corner, 2 * middle - corner])
        self._begin_page(sheet)
        if self.theme.background:
            area = Frame.around(printable(paper).grown(0.25).corners + corner)
            canvas.addLiteral(f"{_rgb(self.theme.background)} rg {_rectangle(area)} f")
        self._shapes(leaf.drawing.shapes())
        canvas.bookmarkPage(f"page-{number}")
        for index, mark in enumerate(leaf.bookmarks):
            text, level = Bookmark(mark) if isinstance(mark, str) else mark
            # An outline keeps one title for each key.
            canvas.bookmarkPage(f"mark-{number}-{index}")
            canvas.addOutlineEntry(text, f"mark-{number}-{index}", level)
        for area, page in leaf.links:
            on_page = Frame.around((area.corners - corner) * mm)
            canvas.linkAbsolute("", f"page-{page}", on_page, Border="[0 0 0]")
        canvas.showPage()

    def poster_page(self, drawing: Drawing) -> None:
        assert drawing.sheet
        frame, bleed = drawing.frame, drawing.sheet.bleed_mm * mm
        width, height = frame.width * mm, frame.height * mm
        self._begin_page(frame)
        self.canvas.setBleedBox((0, 0, width, height))
        self.canvas.setTrimBox((bleed, bleed, width - bleed, height - bleed))
        if self.theme.background:
            # Past the edge, or rounding would leave a pale hairline there.
            self.canvas.addLiteral(
                f"{_rgb(self.theme.background)} rg {_rectangle(frame.grown(1))} f"
            )
        self._shapes(drawing.shapes())
        self.canvas.showPage()

    def bare_page(self, drawing: Drawing) -> None:
        self._begin_page(drawing.frame)
        # A cutter's import would engrave the unseen text a second time.
        self._shapes(drawing.shapes(), searchable=False)
        self.canvas.showPage()

    def _begin_page(self, frame: Frame) -> None:
        self.canvas.setPageSize((frame.width * mm, frame.height * mm))
        self.canvas.addLiteral(
            f"{mm:.9f} 0 0 {mm:.9f} {-frame.left * mm:.5f} {-frame.bottom * mm:.5f} cm"
        )

    def finish(self) -> bytes:
        for drawing, name in self.tiled.items():
            self.canvas.beginForm(name, *drawing.frame)
            self._shapes(drawing.shapes())
            self.canvas.endForm()
        for glyph, name in self.glyphs.items():
            self.canvas.add_glyph(name, glyph_path(glyph))
        return bytes(self.canvas.getpdfdata())

    def _shapes(self, shapes: Iterable[Shape], *, searchable: bool = True) -> None:
        shapes = list(shapes)
        figures = [_figures(shape) for shape in shapes]
        paths = iter(arc_paths([arcs for own in figures for arcs in own]))
        # SVG's mitre limit, so that sharp corners match.
        self.canvas.addLiteral("4 M")
        for shape, own in zip(shapes, figures, strict=True):
            if isinstance(shape, Label):
                self._label(shape)
            elif own:
                pen, paint = self._paint(shape)
                self.canvas.addLiteral(pen + "\n".join(next(paths) + paint for _ in own))
        if searchable:
            self.canvas.add_unseen_text(shape for shape in shapes if isinstance(shape, Label))

    def _paint(self, shape: Dots | Strokes) -> tuple[str, str]:
        """The operators that go before its paths, and the one after each."""
        if isinstance(shape, Dots) or shape.filled:
            fill = f"{_rgb(self.theme.pens[shape.role].colour)} rg "
            return fill, "f" if isinstance(shape, Dots) else "f*"
        colour, width_mm, dashes_mm = self.theme.pen(shape.role, shape.weight)
        dashes = " ".join(f"{dash:.4f}" for dash in dashes_mm)
        return f"{_rgb(colour)} RG {width_mm:.4f} w [{dashes}] 0 d ", "s" if shape.closed else "S"

    def _label(self, label: Label) -> None:
        canvas, colour = self.canvas, _rgb(self.theme.pens[label.style.role].colour)
        if self.stroke_text and (strokes := self.stroke_text.strokes(label)):
            pen = f"{colour} RG {self.stroke_text.pen_mm(label, self.theme):.4f} w [] 0 d 1 J 1 j"
            canvas.addLiteral(f"q {pen} {polyline_path(strokes)} S Q")
            return
        canvas.addLiteral(f"{colour} rg")
        axes, turn = (0j, 0j), ""
        for glyph, origin, x_axis, y_axis in label.glyphs():
            if (x_axis, y_axis) != axes:
                # Along a straight label they stay the same, and formatting them is slow.
                axes = x_axis, y_axis
                turn = " ".join(f"{axis.real:.7f} {axis.imag:.7f}" for axis in axes)
            canvas.addLiteral(f"q {turn} {origin.real:.3f} {origin.imag:.3f} cm")
            canvas.doForm(self.glyphs.setdefault(glyph, f"g{len(self.glyphs)}"))
            canvas.addLiteral("Q")


def _figures(shape: Shape) -> list[Arcs]:
    """What is painted by one operator each: all of it, unless its curves must be closed."""
    if isinstance(shape, Label):
        return []
    if isinstance(shape, Dots):
        return [Arcs.rings(shape.centres, shape.radii_mm)] if len(shape.centres) else []
    if shape.closed and not shape.filled:
        return [shape.arcs[shape.arcs.source == one] for one in distinct(shape.arcs.source)]
    return [shape.arcs] if len(shape.arcs) else []


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.4f}" for channel in bytes.fromhex(colour[1:]))


def _rectangle(frame: Frame) -> str:
    return f"{frame.left:.4f} {frame.bottom:.4f} {frame.width:.4f} {frame.height:.4f} re"
