"""The first page of a kit."""

from collections.abc import Sequence

from ...language.words import Words
from ..model import Drawing, Frame, compose, together
from ..move import Move
from .captions import caption
from .steps import WIDEST_MM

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
            width_mm=min(area.width - 4, WIDEST_MM),
            size=1.2,
        )
        page = together([shown, compose({"caption": lines}, extent=shown.bounds)], name="cover")
        if page.bounds.height <= area.height or percent <= 1:
            return page
        percent = percent * 9 // 10
