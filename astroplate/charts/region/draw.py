"""A region's sky, with its grid, edge and rings."""

from collections.abc import Sequence

from ...drawing.model import Frame
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape
from ...geometry import Vectors
from ...sky_layers.contents import Contents
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from .field_of_view import FieldOfView
from .grid import Grid
from .margin import Margin
from .rings import Rings


class Region:
    """The centre of the view is at the origin. `size` is that of its pens."""

    def __init__(
        self,
        view: FieldOfView,
        contents: Contents,
        size: float = 1.0,
        rings_deg: Sequence[float] = (),
        *,
        rings_centre: Vectors | None = None,
    ) -> None:
        pen_face = view.face(size, contents.words)
        self.view, self._shown = view, contents.layers
        self.sky_map = SkyMap(pen_face, contents, squeezed_dot_size(pen_face))
        self.face = self.sky_map.face
        self.margin = Margin(self.face, with_arrows="orientation" in self._shown)
        self.rings = None
        if rings_deg and "rings" in self._shown:
            centre = view.centre if rings_centre is None else rings_centre
            self.rings = Rings(self.face, centre, rings_deg)

    @property
    def extent(self) -> Frame:
        return self.margin.extent

    def placer(self) -> Placer:
        placer = self.sky_map.placer()
        if self.rings:
            self.rings.reserve(placer)
        return placer

    def shapes(self, placer: Placer | None = None) -> dict[str, Sequence[Shape]]:
        placer, sky_map = placer or self.placer(), self.sky_map
        lettering = sky_map.other_names(placer, sky_map.first_names(placer))
        return {**sky_map.shapes, **lettering, **self.surroundings(placer)}

    def surroundings(self, placer: Placer) -> dict[str, Sequence[Shape]]:
        """All but the sky itself, whose names have been placed."""
        shown, margin = self._shown, self.margin
        shapes: dict[str, Sequence[Shape]] = {"rim": [margin.edge()]}
        if "orientation" in shown:
            north, east = (
                margin.arrow(self.view.north, "north"),
                margin.arrow(self.view.east, "east"),
            )
            shapes["orientation"] = north + east
        if self.rings:
            shapes["rings"] = [self.rings.lines]
            if "ring-numerals" in shown:
                shapes["ring-numerals"] = self.rings.numerals(placer)
        if not {"parallels", "meridians", "declination-numerals", "right-ascension-numerals"} & {
            *shown
        }:
            return shapes
        grid = Grid(self.face, self.view)
        shapes |= {"parallels": [grid.parallels], "meridians": [grid.meridians]}
        if "declination-numerals" in shown:
            shapes["declination-numerals"] = grid.declinations(margin, placer)
        if "right-ascension-numerals" in shown:
            shapes["right-ascension-numerals"] = grid.right_ascensions(margin)
        return shapes
