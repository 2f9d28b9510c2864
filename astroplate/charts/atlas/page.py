"""What all of an atlas's pages share: their room, headings and links."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...drawing.book import Link, page_area
from ...drawing.lettering.text import Label, TextStyle, flush_left, flush_right
from ...drawing.model import Frame
from ...errors import InputError
from ...options.paper import Paper
from ...sky_layers.face import size_for

#: Pages are numbered as a PDF reader counts them, so that printing "page 17" prints chart 17.
TITLE_PAGE, KEY_PAGE, FIRST_CHART_PAGE = 1, 2, 3
HEADING = TextStyle("caption", 3.2, tracking_em=0.03)
REMARK = TextStyle("caption", 1.8, italic=True)
_NUMBER = TextStyle("numeral", 5.0)
_HEAD_MM = 8.0
#: Around a chart's frame: the grid's numerals, and beyond them the neighbours' numbers.
NUMERALS_MM, NEIGHBOURS_MM = 4.0, 4.6
KEYS_GAP_MM, _KEYS_MM = 0.8, 9.2
# The shorter side of A4's area, with some to spare for Letter.
_USUAL_SIDE_MM = 200.0
_LEAST_FRAME_MM = 60.0


class Layout(NamedTuple):
    """The chart's centre is at the origin, on every page."""

    area: Frame
    frame: Frame
    #: Of the pens.
    size: float
    #: Of the lettering around the frame.
    lettering: float

    @staticmethod
    def on(paper: Paper, font_scale: float) -> "Layout":
        room = page_area(paper).grown(-0.3)
        size = size_for(min(room.width, room.height), _USUAL_SIDE_MM)
        lettering = size * font_scale
        around_mm = (NUMERALS_MM + NEIGHBOURS_MM) * lettering
        head_mm, keys_mm = _HEAD_MM * size, _KEYS_MM * lettering
        across_mm = math.floor(room.right - around_mm)
        up_mm = math.floor(room.top - around_mm - (head_mm + keys_mm) / 2)
        if 2 * min(across_mm, up_mm) < _LEAST_FRAME_MM:
            raise InputError(
                f"--font-scale {font_scale:g} leaves no room for a chart on this paper. "
                "Use a smaller one, or a larger --paper."
            )
        area = Frame.around(room.corners + 0.5j * (head_mm - keys_mm))
        return Layout(area, Frame(-across_mm, -up_mm, across_mm, up_mm), size, lettering)

    @property
    def body(self) -> Frame:
        """All that lies under the heading."""
        return self.area._replace(top=self.area.top - _HEAD_MM * self.size)

    def head(self, page: int, headings: Sequence[str]) -> list[Label]:
        """The first heading that fits, and the number in both corners for either way of binding."""
        area, number = self.area, Label(str(page), _NUMBER.scaled(self.size))
        middle = 1j * (area.top - 3.0 * self.size)
        room_mm = area.width - 2 * (number.width_mm + 4 * self.size)
        labels = [Label(text, HEADING.scaled(self.size), middle) for text in headings]
        heading = next((one for one in labels if one.width_mm <= room_mm), labels[-1])
        return [
            flush_left(number, middle + area.left),
            fitted(heading, room_mm),
            flush_right(number, middle + area.right),
        ]


def fitted(label: Label, width_mm: float) -> Label:
    """Smaller, if it is too wide."""
    if label.width_mm <= width_mm:
        return label
    return Label(label.text, label.style.scaled(width_mm / label.width_mm), label.at)


def opposite(link: Link) -> Link:
    return link._replace(area=link.area.opposite())


def link(label: Label, page: int, reach_mm: float = 0.6) -> Link:
    return Link(Frame.around(label.boxes.corners()).grown(reach_mm), page)
