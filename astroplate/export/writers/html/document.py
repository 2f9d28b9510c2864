"""A working model as one self-contained web page."""

import json
import re
from html import escape
from pathlib import Path

from ....drawing.themes.theme import Pen, Theme
from ....drawing.working_model import WorkingModel
from ...output import PROGRAM, Output
from ..svg.document import to_fragments
from ..svg.paths import number

_PAGE = Path(__file__).with_name("page")
_IMPORT = re.compile(r'^import [^;]+ from "\./(.+)";\n', re.MULTILINE)
# The finest printed line would be a third of a pixel wide.
_BOLDER = 1.9


def to_html(model: WorkingModel, output: Output) -> bytes:
    on_screen = output._replace(live_text=False, theme=_for_screen(output.theme))
    glyphs, parts = to_fragments(model.parts, on_screen)
    frame, pens = model.frame, output.theme.pens
    scheme = "dark" if output.theme.is_dark else "light"
    plates = (
        f'<g class="plate">{svg}</g>' for name, svg in parts.items() if name.startswith("plate")
    )
    slots = {
        **parts,
        **{f"page.{key}": escape(phrase) for key, phrase in model.phrases.items()},
        "plates": "\n".join(plates),
        "glyphs": glyphs,
        "program": PROGRAM,
        "command": escape(output.command),
        "title": escape(model.title),
        "view": " ".join(map(number, (frame.left, -frame.top, frame.width, frame.height))),
        "colours": f"--paper:{output.theme.background or '#ffffff'};--ink:{pens['name'].colour};"
        f"color-scheme:{scheme}",
        "scheme": scheme,
        "direction": "rtl" if output.words.right_to_left else "ltr",
        # No "<" may reach the script element, or a name could close it.
        "data": json.dumps({**model.data, "words": model.phrases}, separators=(",", ":")).replace(
            "<", "\\u003c"
        ),
        "style": "".join((_PAGE / name).read_text("utf-8") for name in ("page.css", "drawing.css")),
        "script": "".join(_modules("main.js", {}).values()),
    }
    # In one pass, so that a title that looks like a slot stays as it is.
    template = (_PAGE / "page.html").read_text("utf-8")
    return re.sub(r"\{\{([\w.-]+)\}\}", lambda slot: slots[slot[1]], template).encode()


def _for_screen(theme: Theme) -> Theme:
    """Lines are heavier, and the theme's plain inks give way to each part's own colour."""
    plain = {theme.pens[role].colour for role in ("name", "figure", "star")}

    def for_screen(pen: Pen) -> Pen:
        colour = "currentColor" if pen.colour in plain else pen.colour
        return pen._replace(colour=colour, width_mm=_BOLDER * pen.width_mm)

    return theme._replace(pens={role: for_screen(pen) for role, pen in theme.pens.items()})


def _modules(name: str, found: dict[str, str]) -> dict[str, str]:
    """The module after all that it imports. Joined, they share one scope and need no files."""
    if name not in found:
        source = (_PAGE / name).read_text("utf-8")
        for imported in _IMPORT.findall(source):
            _modules(imported, found)
        found[name] = _IMPORT.sub("", source)
    return found
