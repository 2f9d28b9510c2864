"""Pages that each fill a sheet of paper, such as finder charts or an atlas."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..frozen import frozen
from ..options.paper import Paper
from .model import Drawing, Frame

# Wider than printers need, so that pages can be punched and held.
_MARGIN_MM = 9.0


class Link(NamedTuple):
    #: In the drawing's own millimetres.
    area: Frame
    #: Counted from 1.
    page: int


class Bookmark(NamedTuple):
    text: str
    #: 1 to stand under the last one at level 0, and so on.
    level: int = 0


class Leaf(NamedTuple):
    """One page. Its drawing is no larger than `page_area`, and is printed in the paper's middle."""

    drawing: Drawing
    #: Its lines in a reader's table of contents.
    bookmarks: Sequence[Bookmark | str] = ()
    links: Sequence[Link] = ()


@frozen
class Book:
    title: str
    #: A file name without its suffix that tells what this is.
    name: str
    #: For a paper, a function that draws each page. They are drawn one at a time, to save memory.
    leaves: Callable[[Paper], Sequence[Callable[[], Leaf]]]

    def __repr__(self) -> str:
        return f"<Book {self.name}>"


def page_area(paper: Paper) -> Frame:
    """The room for a page's drawing, about the origin."""
    across_mm = paper.width_mm / 2 - _MARGIN_MM
    up_mm = (paper.height_mm - paper.spare_height_mm) / 2 - _MARGIN_MM
    return Frame(-across_mm, -up_mm, across_mm, up_mm)
