"""What the writers share for --text stroke."""

from ...drawing.lettering.stroke_font.glyphs import lacking
from ...drawing.lettering.stroke_font.lettering import PEN_HEIGHTS, label_strokes
from ...drawing.lettering.text import Label
from ...drawing.themes.theme import Theme
from ...errors import note, shown
from ...geometry import Points

_MOST_NAMED = 12


class StrokeText:
    """Letters labels in single strokes, and remembers the characters that it could not."""

    def __init__(self) -> None:
        self._lacking: set[str] = set()

    def strokes(self, label: Label) -> list[Points] | None:
        if missing := lacking(label.text):
            self._lacking |= missing
            return None
        return label_strokes(label)

    @staticmethod
    def pen_mm(label: Label, theme: Theme) -> float:
        # A cutter follows only hairlines.
        if label.style.role == "score":
            return theme.pens["score"].width_mm
        return PEN_HEIGHTS * label.style.height_mm

    def note_outlines(self) -> None:
        if self._lacking:
            characters = shown(" ".join(sorted(self._lacking)[:_MOST_NAMED]))
            note(f"The single-stroke font lacks {characters}, so labels with those are outlines.")
