"""A set of parts with the pages that go with them."""

from collections.abc import Callable, Mapping, Sequence

from ..frozen import frozen
from .model import Drawing, Frame
from .working_model import WorkingModel


@frozen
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
    #: From the room on a page to the blocks on how to use it, for the guide of a machine's kit.
    usage: Callable[[Frame], Sequence[Drawing]] | None = None

    def __repr__(self) -> str:
        return f"<Kit {self.name}: {', '.join(self.parts)}>"
