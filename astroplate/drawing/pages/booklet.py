"""The pages that come with a kit: its cover, and blocks of instructions."""

from collections.abc import Sequence
from dataclasses import replace

from ...language.script import RIGHT_MARK
from ...language.words import Words
from ..model import Drawing, Frame, compose, together
from ..move import Move
from .captions import caption
from .typesetting import BODY, HEADING, paragraph

#: The room for a picture beside a block of text.
SKETCH_WIDTH_MM = 58.0
_WIDEST_MM = 176.0
_GUTTER_MM = 8.0
_PARAGRAPH_GAP_MM = 1.4
_COVER_TEXT_MM = 26.0


def cover(
    picture: Drawing, heading: str, details: Sequence[str], area: Frame, words: Words
) -> Drawing:
    """The assembled instrument, as large as the page allows and saying how large that is."""
    bounds = picture.bounds
    percent = int(
        100
        * min(1, (area.width - 4) / bounds.width, (area.height - _COVER_TEXT_MM) / bounds.height)
    )
    while True:
        shown = picture.placed(Move(factor=percent / 100))
        remark = words.say("guide.picture", percent=percent)
        lines = caption(
            heading,
            [*details, remark],
            top_mm=shown.bounds.bottom - 5,
            width_mm=min(area.width - 4, _WIDEST_MM),
            size=1.2,
        )
        page = together([shown, compose({"caption": lines}, extent=shown.bounds)], name="cover")
        if page.bounds.height <= area.height or percent <= 1:
            return page
        percent = percent * 9 // 10


def text_width_mm(area: Frame) -> float:
    return min(area.width - 2, _WIDEST_MM)


def text_block(
    topic: str, picture: Drawing | None, width_mm: float, words: Words, **facts: str
) -> Drawing:
    """A topic's heading and paragraphs."""
    key = f"topic.{topic}"
    example = words.say(f"{key}.example", **facts) if f"{key}.example" in words.phrases else ""
    texts = words.series(key, **facts)
    return block_of(topic, words.say(key, **facts), texts, example, picture, width_mm)


def block_of(
    topic: str,
    heading: str,
    texts: Sequence[str],
    example: str,
    picture: Drawing | None,
    width_mm: float,
) -> Drawing:
    """With the picture where the lines end, or on narrow paper without."""
    paragraphs = [(text, BODY) for text in texts if text]
    if example:
        paragraphs.append((example, BODY._replace(italic=True)))
    if width_mm < 2.5 * SKETCH_WIDTH_MM:
        picture = None
    text_mm = width_mm - (SKETCH_WIDTH_MM + _GUTTER_MM if picture else 0)
    labels, y_mm = paragraph(heading, HEADING, 0j, text_mm)
    for text, style in paragraphs:
        lines, y_mm = paragraph(text, style, 1j * (y_mm - _PARAGRAPH_GAP_MM), text_mm)
        labels += lines
    leftwards = labels[0].text.startswith(RIGHT_MARK)
    if leftwards:
        labels = [label.moved(width_mm - text_mm) for label in labels]
    block = Drawing({"text": labels}, Frame(0, y_mm, width_mm, 0), name=topic)
    if picture is None:
        return block
    inset_mm = SKETCH_WIDTH_MM / 2 + 0.5
    middle = complex(inset_mm if leftwards else width_mm - inset_mm, -picture.bounds.height / 2 - 1)
    return replace(
        together([block, picture.placed(Move(middle - picture.bounds.centre))]), name=topic
    )


def stacked(drawings: Sequence[Drawing], gap_mm: float = 1.5 * _PARAGRAPH_GAP_MM) -> Drawing:
    """One under another, so that no page parts them."""
    placed, top_mm = [], 0.0
    for index, drawing in enumerate(drawings):
        placed.append(
            replace(drawing.placed(Move(1j * (top_mm - drawing.bounds.top))), name=str(index))
        )
        top_mm -= drawing.bounds.height + gap_mm
    return together(placed, name=drawings[0].name)
