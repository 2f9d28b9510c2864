"""A step with a picture: the block that all instructions are made of."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeAlias

from ...language.script import RIGHT_MARK
from ...language.words import Words
from ..lettering.text import Label, TextStyle, flush_left, flush_right
from ..model import Drawing, Frame, together
from ..move import Move
from .sketch import SKETCH_WIDTH_MM
from .typesetting import BODY, HEADING, paragraph

WIDEST_MM = 176.0
_GUTTER_MM = 8.0
_PARAGRAPH_GAP_MM = 1.4
_PAGES, _PAGES_LINE_MM = TextStyle("sign", 2.0, italic=True), 4.6

#: By the key of a part's name, the names of the drawings that hold it.
Parts: TypeAlias = Mapping[str, Sequence[str]]


class Step(NamedTuple):
    #: The phrase "topic.TOPIC" is its heading, and "topic.TOPIC.1" and so on are its paragraphs.
    topic: str
    picture: Drawing | None = None
    #: In place of those paragraphs.
    texts: Sequence[str] | None = None
    #: After them.
    more: Sequence[str] = ()
    example: str = ""
    #: Those that it needs. A line under the heading gives their pages.
    parts: Parts | None = None


class Column(NamedTuple):
    """Sets steps in one language and to one width. `facts` fill the gaps in their phrases."""

    words: Words
    width_mm: float

    @staticmethod
    def within(area: Frame, words: Words) -> "Column":
        return Column(words, min(area.width - 2, WIDEST_MM))

    def numbered(self, steps: Iterable[Step], **facts: str) -> list[Drawing]:
        # Users' translations call the gap by both names.
        return [
            self.block(step, step=str(number), number=str(number), **facts)
            for number, step in enumerate(steps, 1)
        ]

    def block(self, step: Step, /, **facts: str) -> Drawing:
        """With the picture where the lines end, or on narrow paper without."""
        words, width_mm, key = self.words, self.width_mm, f"topic.{step.topic}"
        texts = words.series(key, **facts) if step.texts is None else step.texts
        paragraphs = [(text, BODY) for text in (*texts, *step.more)]
        paragraphs.append((step.example, BODY._replace(italic=True)))
        picture = step.picture if width_mm >= 2.5 * SKETCH_WIDTH_MM else None
        text_mm = width_mm - (SKETCH_WIDTH_MM + _GUTTER_MM if picture else 0)
        labels, y_mm = paragraph(words.say(key, **facts), HEADING, 0j, text_mm)
        pages_mm, y_mm = y_mm - _PAGES_LINE_MM / 2, y_mm - _PAGES_LINE_MM * bool(step.parts)
        for text, style in paragraphs:
            if text:
                lines, y_mm = paragraph(text, style, 1j * (y_mm - _PARAGRAPH_GAP_MM), text_mm)
                labels += lines
        leftwards = labels[0].text.startswith(RIGHT_MARK)
        if leftwards:
            labels = [label.moved(width_mm - text_mm) for label in labels]
        block = Drawing({"text": labels}, Frame(0, y_mm, width_mm, 0))
        if picture:
            inset_mm, bounds = SKETCH_WIDTH_MM / 2 + 0.5, picture.bounds
            middle = complex(inset_mm if leftwards else width_mm - inset_mm, -bounds.height / 2 - 1)
            block = together([block, picture.placed(Move(middle - bounds.centre))])
        citation = partial(self._pages, step.parts, pages_mm, text_mm) if step.parts else None
        return replace(block, name=step.topic, citation=citation)

    def _pages(
        self, parts: Parts, y_mm: float, text_mm: float, numbers: Mapping[str, Sequence[int]]
    ) -> Label:
        """One line, however long the language's words are."""
        words, said = self.words, []
        for part, names in parts.items():
            first, *others = sorted(number for name in names for number in numbers[name])
            phrase = "guide.on-pages" if others else "guide.on-page"
            said.append(
                words.say(phrase, part=words.say(part), first=first, last=max([first, *others]))
            )
        label = Label("  ·  ".join(said), _PAGES)
        label = Label(label.text, _PAGES.scaled(min(1, text_mm / label.width_mm)))
        if words.right_to_left:
            return flush_right(label, complex(self.width_mm, y_mm))
        return flush_left(label, 1j * y_mm)


def stacked(drawings: Sequence[Drawing], gap_mm: float = 1.5 * _PARAGRAPH_GAP_MM) -> Drawing:
    """One under another, so that no page parts them."""
    placed, top_mm = [], 0.0
    for index, drawing in enumerate(drawings):
        placed.append(
            replace(drawing.placed(Move(1j * (top_mm - drawing.bounds.top))), name=str(index))
        )
        top_mm -= drawing.bounds.height + gap_mm
    return together(placed, name=drawings[0].name)
