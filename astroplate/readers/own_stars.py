"""The files that a user gives to a chart or a rete."""

import math
from typing import NamedTuple

from ..astronomy.constellations import Figures, bundled_figures
from ..astronomy.stars import Stars, with_proper_names
from ..errors import InputError
from .options import HintOptions, OwnStarOptions


class OwnStars(NamedTuple):
    #: None for the bundled stars.
    catalog: Stars | None
    #: An observing list.
    marks: Stars | None
    figures: Figures

    def unused_layers(self) -> tuple[str, ...]:
        return () if self.marks else ("marks", "mark-names")

    def faintest_mag(self, mag: float | None, usual_mag: float) -> float:
        """Unless told, a catalogue that is all fainter than usual is drawn whole."""
        if mag is not None:
            return mag
        if self.catalog is None:
            return usual_mag
        known = self.catalog.mag[(self.catalog.kinds == "") & (self.catalog.mag < 99)]
        return (
            float(math.ceil(known.max())) if len(known) and known.min() > usual_mag else usual_mag
        )


def read_own_stars(options: OwnStarOptions) -> OwnStars:
    if options.hint_flags() and not options.given("catalog", "mark"):
        raise InputError(
            "--columns, --ra-unit and --encoding describe a file. "
            "Add --catalog FILE or --mark FILE."
        )
    if not options.given("catalog", "mark", "figures"):
        return OwnStars(None, None, bundled_figures())
    # Most drawings read no file, and need not wait for the readers.
    from . import formats, stellarium

    def read(path: str, hints: HintOptions) -> Stars:
        found = formats.read_catalogue(path, hints)
        found.note_remarks()
        return found.stars

    stars = marks = None
    if options.catalog is not None:
        stars = with_proper_names(read(options.catalog, options))
    if options.mark is not None:
        marks = read(options.mark, options if stars is None else HintOptions())
    if options.figures is None:
        return OwnStars(stars, marks, bundled_figures())
    return OwnStars(stars, marks, stellarium.read_figures(options.figures))
