"""The table of formats. A row names a writer for each kind of thing that its format can hold."""

from collections.abc import Callable, Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ..drawing.book import Leaf
from ..drawing.model import Drawing
from ..drawing.pages.pagination import Page
from ..drawing.table import Table
from ..drawing.working_model import WorkingModel
from ..errors import InputError
from ..lazy import Lazy
from .output import Output


class Format(NamedTuple):
    #: One drawing as it stands.
    flat: Lazy[Callable[[Drawing, Output], bytes]] | None = None
    #: Several drawings in one file, each on a page of its own size.
    sheets: Lazy[Callable[[Sequence[Drawing], Output], bytes]] | None = None
    #: Drawings laid out on paper, under a title.
    pages: Lazy[Callable[[Sequence[Page], str, Output], bytes]] | None = None
    #: Pages that fill the paper, under a title.
    book: Lazy[Callable[[Iterable[Leaf], str, Output], bytes]] | None = None
    #: A drawing that is its own page, where `flat` cannot write that.
    poster: Lazy[Callable[[Drawing, Output], bytes]] | None = None
    #: A named mesh.
    solid: Lazy[Callable[[Any, str, Output], bytes]] | None = None
    #: Whether a mesh's lines are a second body in it.
    inlaid: bool = False
    #: An instrument that can be moved.
    model: Lazy[Callable[[WorkingModel, Output], bytes]] | None = None
    #: A table as text.
    rows: Lazy[Callable[[Table], str]] | None = None
    #: Whether a table can be typeset in it.
    typeset: bool = False
    #: The option that concerns this format alone.
    option: str = ""
    #: A package that it needs from the extra "workshop".
    needs: str = ""


FORMATS = {
    ".svg": Format(flat=Lazy("export.writers.svg.document:to_svg"), option="text"),
    ".txt": Format(rows=Lazy("export.writers.table_text:to_text")),
    ".csv": Format(rows=Lazy("export.writers.table_text:to_csv")),
    ".json": Format(rows=Lazy("export.writers.table_text:to_json")),
    ".pdf": Format(
        sheets=Lazy("export.writers.pdf.document:to_bare_pdf"),
        pages=Lazy("export.writers.pdf.document:to_pdf"),
        book=Lazy("export.writers.pdf.document:to_book_pdf"),
        poster=Lazy("export.writers.pdf.document:to_poster_pdf"),
        typeset=True,
        option="paper",
    ),
    ".png": Format(flat=Lazy("export.writers.png:to_png"), typeset=True, option="dpi"),
    ".dxf": Format(flat=Lazy("export.writers.dxf:to_dxf"), needs="ezdxf"),
    ".stl": Format(solid=Lazy("export.writers.meshes:to_stl"), needs="manifold3d"),
    ".3mf": Format(solid=Lazy("export.writers.meshes:to_3mf"), inlaid=True, needs="manifold3d"),
    ".html": Format(model=Lazy("export.writers.html.document:to_html")),
}
FOR_DRAWINGS = [suffix for suffix, row in FORMATS.items() if row.flat or row.pages or row.solid]
FOR_KITS = [*FOR_DRAWINGS, *(suffix for suffix, row in FORMATS.items() if row.model)]
FOR_BOOKS = [suffix for suffix, row in FORMATS.items() if row.book or (row.flat and not row.needs)]
FOR_LISTINGS = [suffix for suffix, row in FORMATS.items() if row.rows]
FOR_TABLES = [suffix for suffix, row in FORMATS.items() if row.rows or row.typeset]


def format_of(target: Path) -> Format:
    found = FORMATS[target.suffix.lower()]
    if found.needs and not find_spec(found.needs):
        raise InputError(
            f"A {target.suffix} file needs {found.needs}. "
            "Install it with: pip install 'astroplate[workshop]'"
        )
    return found
