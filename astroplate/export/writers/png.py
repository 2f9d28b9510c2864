"""A drawing as PNG, rendered from its SVG."""

import struct
import zlib

import resvg_py

from ...drawing.model import Drawing
from ...errors import InputError
from ...progress import progress
from ..output import PROGRAM, Output
from .memory import has_room_for
from .svg.document import to_svg

_MOST_PIXELS = 250_000_000
_MM_PER_INCH = 25.4
# The signature and the header chunk, after which ours may stand.
_HEAD_BYTES = 33


def to_png(drawing: Drawing, output: Output) -> bytes:
    dpi = output.options.dpi
    pixels = drawing.width_mm * drawing.height_mm * (dpi / _MM_PER_INCH) ** 2
    if pixels > _MOST_PIXELS:
        raise InputError(
            f"At {dpi:g} dpi this is {pixels / 1e6:.0f} megapixels, over the limit of "
            f"{_MOST_PIXELS // 10**6}. "
            f"Use --dpi {int(dpi * (_MOST_PIXELS / pixels) ** 0.5)} or less, or a .pdf."
        )
    if not has_room_for(_bytes_needed(pixels)):
        lower_dpi = next(
            d
            for d in (dpi / 2**n for n in range(1, 12))
            if d < 20 or has_room_for(_bytes_needed(pixels * (d / dpi) ** 2))
        )
        raise InputError(
            f"At {dpi:g} dpi this needs {_bytes_needed(pixels) / 1e9:.1f} GB of memory, which is "
            "not free. "
            f"Use --dpi {max(int(lower_dpi), 10)}, or a .pdf."
        )
    svg = to_svg(drawing, output._replace(live_text=False)).decode()
    paper = output.theme.background or "#ffffff"
    with progress("Rendering", 0):
        png = bytes(
            resvg_py.svg_to_bytes(svg_string=svg, dpi=dpi, background=paper, skip_system_fonts=True)
        )
    # resvg leaves the resolution out, and without it the picture has no true size.
    per_metre = round(dpi / _MM_PER_INCH * 1000)
    facts = [
        _chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1)),
        _text_chunk("Software", PROGRAM),
        _text_chunk("Comment", output.command),
    ]
    return b"".join([png[:_HEAD_BYTES], *facts, png[_HEAD_BYTES:]])


def _bytes_needed(pixels: float) -> int:
    """The renderer holds two copies of four bytes a pixel, the file, and the drawing."""
    return int(9 * pixels) + 50_000_000


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _text_chunk(keyword: str, text: str) -> bytes:
    """In UTF-8. The five zeros say: uncompressed, no language and no translated keyword."""
    return _chunk(b"iTXt", keyword.encode() + bytes(5) + text.encode())
