"""A working model as one self-contained web page."""

import json
import re
from html import escape
from pathlib import Path

from ..drawing.working_model import WorkingModel
from . import Output
from .svg import to_fragments
from .svg_paths import number

_PAGE = Path(__file__).with_name("page")


def to_html(model: WorkingModel, output: Output) -> str:
    glyphs, parts = to_fragments(model.parts, output)
    frame, pens = model.frame, output.theme.pens
    scheme = "dark" if output.theme.is_dark else "light"
    plates = (
        f'<g class="plate">{svg}</g>' for name, svg in parts.items() if name.startswith("plate")
    )
    slots = {
        **parts,
        "plates": "\n".join(plates),
        "glyphs": glyphs,
        "title": escape(model.title),
        "view": " ".join(map(number, (frame.left, -frame.top, frame.width, frame.height))),
        "colours": f"--paper:{output.theme.background or '#ffffff'};--ink:{pens['name'].colour};"
        f"--metal:{pens['metal'].colour};color-scheme:{scheme}",
        # No "<" may reach the script element, or a name could close it.
        "data": json.dumps(model.data, separators=(",", ":")).replace("<", "\\u003c"),
        "style": (_PAGE / "page.css").read_text("utf-8"),
        "script": (_PAGE / "page.js").read_text("utf-8"),
    }
    # In one pass, so that a title that looks like a slot stays as it is.
    template = (_PAGE / "page.html").read_text("utf-8")
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: slots[slot[1]], template)
