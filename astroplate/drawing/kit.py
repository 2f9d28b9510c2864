"""A set of parts with the pages that go with them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, Unpack

from .model import Drawing, Frame
from .working_model import WorkingModel

if TYPE_CHECKING:
    from ..options.output import OutputOptions


@dataclass(frozen=True, repr=False, eq=False)
class Kit:
    title: str
    #: A file name without its suffix that tells what this is.
    name: str
    #: By their own names.
    parts: Mapping[str, Drawing]
    #: Draws the finished thing.
    picture: Callable[[], Drawing]
    #: From the room on a page to lists of drawings, each of which starts a new page.
    sections: Callable[[Frame], Sequence[Sequence[Drawing]]]
    #: Makes it for the browser.
    working_model: Callable[[], WorkingModel] | None = None

    def save(self, path: str | PathLike[str], **options: Unpack["OutputOptions"]) -> None:
        """Write the kit as .pdf, its parts as SVG into a folder/, or its picture as .png or .svg.

        An astrolabe can also be a working .html page, or with `cut`, .stl or .3mf go to a workshop.
        The keywords are those of `Drawing.save`.
        """
        from ..export import Output, save_kit

        save_kit(self, path, Output.checked(**options))

    def _repr_svg_(self) -> str:
        return self.picture()._repr_svg_()

    def __repr__(self) -> str:
        return f"<Kit {self.name}: {', '.join(self.parts)}>"
