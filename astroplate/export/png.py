"""A drawing as PNG, rendered from its SVG."""

import struct
import zlib

import resvg_py

from ..drawing.model import Drawing
from ..errors import InputError
from ..progress import progress
from .output import Output
from .svg import to_svg

_MOST_PIXELS = 250_000_000
_MM_PER_INCH = 25.4
# The signature and the header chunk, after which the resolution may stand.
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
    svg = to_svg(drawing, output._replace(live_text=False)).decode()
    paper = output.theme.background or "#ffffff"
    with progress("Rendering", 0):
        png = bytes(
            resvg_py.svg_to_bytes(svg_string=svg, dpi=dpi, background=paper, skip_system_fonts=True)
        )
    # resvg leaves the resolution out, and without it the picture has no true size.
    per_metre = round(dpi / _MM_PER_INCH * 1000)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    resolution = struct.pack(">I", 9) + chunk + struct.pack(">I", zlib.crc32(chunk))
    return png[:_HEAD_BYTES] + resolution + png[_HEAD_BYTES:]
