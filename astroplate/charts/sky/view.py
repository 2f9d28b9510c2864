"""What differs between the ways of looking at one moment's sky."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence

from ...drawing.model import Frame, Layers
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape
from ...sky_layers.face import Face
from ...sky_layers.grids.local_sky import LocalSky

DEC_STEP_DEG = 15.0


class View(ABC):
    """Each `face` below projects right ascension and declination, at the lettering's size."""

    #: Projects azimuth and altitude.
    pen_face: Face
    #: What the caption still has to say when a title takes the heading's place.
    details: Sequence[str] = ()
    #: Ends the file's name.
    suffix = ""

    @abstractmethod
    def heading(self, place: str) -> str: ...

    @abstractmethod
    def extent(self, face: Face) -> Frame: ...

    @abstractmethod
    def edge(self, local: LocalSky) -> Layers:
        """The horizon and the rim."""

    @abstractmethod
    def lettering(self, local: LocalSky, placer: Placer, shown: Collection[str]) -> Layers:
        """What is written on the observer's grid."""

    @abstractmethod
    def meridians(self, face: Face) -> list[Shape]: ...

    @abstractmethod
    def declination_numerals(
        self, face: Face, placer: Placer, sidereal_deg: float
    ) -> list[Shape]: ...
