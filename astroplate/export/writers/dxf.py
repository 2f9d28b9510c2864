"""A drawing as DXF, in millimetres. This is the only module that touches ezdxf."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from ezdxf import units
from ezdxf.document import CONST_GUID, CONST_MARKER_STRING, CREATED_BY_EZDXF, WRITTEN_BY_EZDXF
from ezdxf.filemanagement import new

from ...drawing.lettering.outlines import label_polygons
from ...drawing.lettering.text import Label
from ...drawing.model import Drawing
from ...drawing.shapes import Dots, Strokes
from ...drawing.themes.theme import Theme
from ...geometry import Arcs
from ..output import PROGRAM, Output
from .curves import is_straight, safe_pieces

# AutoCAD's colour numbers. All other layers have 7, black or white to suit the background.
_COLOURS = {"cut": 1, "score": 5}
_LONGEST_STRING_BYTES = 2000
_JULIAN_DAY_OF_2000 = 2451545.0


def to_dxf(drawing: Drawing, output: Output) -> bytes:
    document = new("R2010", units=units.MM)
    for name, text in (("Program", PROGRAM), *_command_properties(output.command)):
        document.header.custom_vars.append(name, text)
    space = document.modelspace()
    for name, shapes in drawing.layers.items():
        document.layers.add(name, color=_COLOURS.get(name, 7))
        for shape in shapes:
            look = {"layer": name}
            if isinstance(shape, Label):
                _label(space, shape, output, look)
            elif isinstance(shape, Dots):
                _arcs(space, Arcs.rings(shape.centres, shape.radii_mm), look)
            else:
                _arcs(space, shape.arcs, look | _dashes(document, shape, output.theme))
    left, bottom, right, top = drawing.frame
    space.reset_extents((left, bottom, 0), (right, top, 0))
    document.set_modelspace_vport(top - bottom, _xy(drawing.frame.centre))
    # ezdxf collects these in a set, whose order changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    file = io.StringIO()
    _keep_undated(document)
    document.write(file)
    return file.getvalue().encode()


def _label(space: Any, label: Label, output: Output, look: dict[str, str]) -> None:
    strokes = output.stroke_text.strokes(label) if output.stroke_text else None
    for line in strokes or [contour for glyph in label_polygons(label) for contour in glyph]:
        corners = [_xy(at) for at in line.round(4).tolist()]
        space.add_lwpolyline(corners, format="xy", close=not strokes, dxfattribs=look)


def _command_properties(command: str) -> Iterator[tuple[str, str]]:
    pieces = [""]
    for character in command:
        # These two begin DXF's escapes.
        text = f"\\U+{ord(character):04X}" if character in "\\^" else character
        if len((pieces[-1] + text).encode()) > _LONGEST_STRING_BYTES:
            pieces.append("")
        pieces[-1] += text
    for number, piece in enumerate(pieces, 1):
        yield "Command" if number == 1 else f"Command {number}", piece


def _xy(at: complex) -> Sequence[float]:
    return at.real, at.imag


def _dashes(document: Any, strokes: Strokes, theme: Theme) -> dict[str, str]:
    dashes_mm = theme.pen(strokes.role, strokes.weight).dashes_mm
    if not dashes_mm:
        return {}
    if strokes.role not in document.linetypes:
        lengths_mm = [length * (-1) ** index for index, length in enumerate(dashes_mm * 2)]
        document.linetypes.add(strokes.role, [2 * sum(dashes_mm), *lengths_mm])
    return {"linetype": strokes.role}


def _arcs(space: Any, arcs: Arcs, look: dict[str, str]) -> None:
    straight = is_straight(arcs)
    lines = safe_pieces(arcs[straight], 90)[0]
    for start, end in zip(lines.start.tolist(), lines.end.tolist(), strict=True):
        space.add_line(_xy(start), _xy(end), look)
    # DXF's arcs all run anticlockwise.
    curved = arcs[~straight]
    curved = curved.reversed(curved.curvature < 0)
    centres = curved.start + 1j * curved.heading / curved.curvature
    begin_deg = np.degrees(np.angle(-1j * curved.heading))
    finish_deg = begin_deg + np.degrees(curved.curvature * curved.length)
    columns = (centres, 1 / curved.curvature, begin_deg % 360, finish_deg % 360, curved.is_closed)
    for centre, radius_mm, begin, finish, whole in zip(*(c.tolist() for c in columns), strict=True):
        if whole:
            space.add_circle(_xy(centre), radius_mm, look)
        elif begin != finish:
            space.add_arc(_xy(centre), radius_mm, begin, finish, dxfattribs=look)


def _keep_undated(document: Any) -> None:
    """The same drawing must give the same bytes, but ezdxf stamps a document as it writes it."""
    update = document.update_all

    def update_without_stamps() -> None:
        update()
        for name in ("$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE"):
            document.header[name] = _JULIAN_DAY_OF_2000
        for name in ("$VERSIONGUID", "$FINGERPRINTGUID"):
            document.header[name] = CONST_GUID
        for name in (CREATED_BY_EZDXF, WRITTEN_BY_EZDXF):
            document.ezdxf_metadata()[name] = CONST_MARKER_STRING

    document.update_all = update_without_stamps
