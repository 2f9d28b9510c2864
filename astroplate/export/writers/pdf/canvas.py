"""reportlab's canvas, made quick and free of shared state.

Its public interface chooses compression and fonts only for a whole process. So this module, and no
other, uses its private `_doc`, `_escape` and preamble, and pyproject.toml bounds its version.
"""

import io
import zlib
from collections.abc import Iterable, Iterator

from reportlab.lib.rl_accel import fp_str
from reportlab.pdfbase.pdfdoc import PDFObject
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen import canvas

from ....drawing.lettering.fonts import font_file, visual_order
from ....drawing.lettering.text import Label

_STAND_IN = ord("n")
_GLYPH_FORM = b"/Type /XObject /Subtype /Form /BBox [-4096 -4096 8192 8192] /Resources << >>"


class _QuickDeflate:
    pdfname = "FlateDecode"

    @staticmethod
    def encode(stream: str | bytes) -> bytes:
        return zlib.compress(stream.encode() if isinstance(stream, str) else stream, level=2)


class Canvas(canvas.Canvas):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(io.BytesIO(), invariant=1, pageCompression=0)
        self._doc.defaultStreamFilters = [_QuickDeflate]
        self._unseen_font = TTFont("astroplate-Cardo", str(font_file(0, italic=False)))

    def _make_preamble(self) -> None:
        """The usual one would put Helvetica, not embedded, in every file."""
        self._preamble = "1 0 0 1 0 0 cm "

    def add_glyph(self, name: str, path: str) -> None:
        """A form for `doForm`, written out here since reportlab's own take ten times as long."""
        stream = _QuickDeflate.encode(f"{path} f")
        head = b"<< %s /Filter /FlateDecode /Length %d >>" % (_GLYPH_FORM, len(stream))
        form = PDFObject()
        form.format = lambda _: b"%s\nstream\n%s\nendstream\n" % (head, stream)
        self._doc.addForm(name, form)

    def add_unseen_text(self, labels: Iterable[Label]) -> None:
        """Over the outlines, so that the words can be found, copied and read aloud."""
        operators, in_use = ["BT 1 0 0 1 0 0 Tm 3 Tr"], None
        for label in labels:
            for line, start in label.lines:
                origin, heading = label.on_page(start)
                em = heading * label.style.em_mm
                matrix = fp_str(em.real, em.imag, -em.imag, em.real, origin.real, origin.imag)
                shown = []
                for font, codes in self._encoded(line.text):
                    shown += [f"{font} 1 Tf 1.2 TL"] * (font != in_use) + [f"({codes}) Tj"]
                    in_use = font
                operators.append(f"{matrix} Tm {' '.join(shown)} T*")
        self.addLiteral(" ".join([*operators, "ET"]))

    def _encoded(self, text: str) -> Iterator[tuple[str, str]]:
        """Pieces with their fonts' names, from left to right, which is how readers expect them."""
        font = self._unseen_font
        if not text.isascii():
            for code in map(ord, text):
                # Unseen, any glyph will do for a letter that the font lacks. Its map has 16 bits.
                if code not in font.face.charToGlyph and code <= 0xFFFF:
                    font.face.charToGlyph[code] = font.face.charToGlyph[_STAND_IN]
                    font.face.charWidths[code] = font.face.charWidths[_STAND_IN]
            text = visual_order(text)
        for subset, codes in font.splitString(text, self._doc):
            yield font.getSubsetInternalName(subset, self._doc), self._escape(codes)
