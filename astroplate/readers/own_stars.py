"""The files that a user gives to a chart or a rete."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import NamedTuple

from ..astronomy.stars.constellations import Figures, bundled_figures
from ..astronomy.stars.table import BUNDLED_FAINTEST_MAG, ObservingList, Stars, with_proper_names
from ..errors import InputError, held_notes, note, shown
from ..lazy import LOADING
from .options import HintOptions, OwnStarOptions, Source


class OwnStars(NamedTuple):
    #: None for the bundled stars.
    catalog: Stars | None
    marks: Sequence[ObservingList]
    figures: Figures
    #: The year that the catalogue is for, if it is an old table of ecliptic places.
    table_year: float | None = None

    def unused_layers(self) -> tuple[str, ...]:
        return () if self.marks else ("marks", "mark-names")

    def faintest_mag(self, mag: float | None, usual_mag: float) -> float:
        """Unless told, a catalogue that is all fainter than usual is drawn whole."""
        if mag is not None:
            return mag
        if self.catalog is None:
            return usual_mag
        # Only the bundled stars go deeper unasked, so that a faint list is never cut short.
        usual_mag = min(usual_mag, BUNDLED_FAINTEST_MAG)
        known = self.catalog.mag[(self.catalog.kinds == "") & (self.catalog.mag < 99)]
        return (
            float(math.ceil(known.max())) if len(known) and known.min() > usual_mag else usual_mag
        )


def read_own_stars(options: OwnStarOptions) -> OwnStars:
    if options.hint_flags() and not options.given("catalog", "mark"):
        flag = options.hint_flags()[0]
        raise InputError(f"{flag} describes a file. Add --catalog FILE or --mark FILE.")
    if not options.given("catalog", "mark", "figures"):
        return OwnStars(None, [], bundled_figures())
    # Most drawings read no file, and need not wait for the readers.
    with LOADING:
        from . import formats, stellarium

    years: list[float | None] = []

    def read(path: Source, hints: HintOptions) -> Stars:
        found = formats.read_catalogue(path, hints)
        found.account.note_remarks()
        years.append(found.ecliptic_year)
        return found.stars

    catalogues = [read(source, options) for source in options.catalog]
    stars = None
    if catalogues:
        stars = with_proper_names(Stars.joined(catalogues) if catalogues[1:] else catalogues[0])
    hints = options.without_hints() if catalogues else options
    with _advice_redirected() if catalogues else nullcontext():
        marks = [
            ObservingList(name, read(source, hints))
            for name, source in zip(_list_names(options.mark), options.mark, strict=True)
        ]
    figures = (
        bundled_figures() if options.figures is None else stellarium.read_figures(options.figures)
    )
    return OwnStars(stars, marks, figures, years[0] if catalogues else None)


@contextmanager
def _advice_redirected() -> Iterator[None]:
    """Beside a --catalog file the flags describe that, so advice to add one would not work."""

    def redirected(message: str) -> str:
        if not any(option.flag in message for option in HintOptions.declared.values()):
            return message
        return (
            f"{message}\nHere that flag would describe the --catalog file. Give it to "
            "'astroplate catalog LIST -o checked.csv' instead, and mark checked.csv."
        )

    try:
        with held_notes() as notes:
            yield
    except InputError as refusal:
        raise InputError(redirected(str(refusal))) from None
    for message in notes:
        note(redirected(message))


def _list_names(sources: Sequence[Source]) -> list[str]:
    """The shortest that tells each file from the others, or else its place among the lists."""
    choices = [_names_for(one) if isinstance(one, str) else [""] for one in sources]
    taken = [name for own in choices for name in set(own)]
    return [
        next(
            (name for name in own if name and taken.count(name) == 1), f"{own[0]} {number}".strip()
        )
        for number, own in enumerate(choices, 1)
    ]


def _names_for(file: str) -> list[str]:
    path = Path(file).absolute()
    in_folders = ("/".join([*path.parent.parts[1:][-depth:], path.stem]) for depth in (1, 2))
    return [shown(name) for name in (path.stem, *in_folders, path.name)]
