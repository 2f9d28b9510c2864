"""Which stars a rete carries, and how it projects them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...astronomy.names.lookup import Target, bundled_stars_with, look_up
from ...astronomy.names.refusals import refusing_too
from ...astronomy.names.translated import stars_in
from ...astronomy.stars.constellations import Figures
from ...astronomy.stars.table import Stars
from ...errors import InputError, note
from ...frozen import frozen
from ...geometry import hour_angle_frame
from ...options.quantities import limit_by_diameter
from ...readers.own_stars import OwnStars, read_own_stars
from ...sky_layers.constellations.asterisms import familiar
from ...sky_layers.constellations.figures import lines_among
from ...sky_layers.face import Face
from ...sky_layers.stars.field import DotScale, StarField
from ...sky_layers.stars.room import stars_with_room
from ..instrument import Instrument
from ..options import PLATE_DIAMETER_MM
from .options import RETE, USUAL_MAG, PiercingOptions, ReteOptions
from .star_lookup import find_stars

# A smaller rete stops half a magnitude sooner.
_SMALL_MM = 130.0
_FAINTEST_MAG = 6.0
# A catalogue this short was chosen star by star, and is drawn whole.
_MOST_CHOSEN_STARS, _MOST_CHOSEN_POINTERS = 150, 60
_SMALLEST_PIERCED_MM, _PIERCED_OBLIQUITIES_DEG = 80.0, (15, 30)
# A figure is drawn if this share of its lines join stars within the limit, or it has a bright star.
_LEAST_OF_FIGURE, _LIT_FIGURE_MAG = 0.45, 2.5


@frozen
class Rete:
    instrument: Instrument
    options: ReteOptions
    own: OwnStars
    faintest_mag: float
    #: Stars that must be named.
    forced: Sequence[Target]
    #: The stars that a pierced rete must point to, or None to have them picked.
    chosen: Stars | None

    @staticmethod
    def of(instrument: Instrument, options: ReteOptions) -> "Rete":
        options = options.with_checked(style=options.style or _usual_style(instrument, options))
        own = read_own_stars(options)
        if (
            own.table_year is not None
            and own.table_year != options.epoch
            and not options.given("epoch")
        ):
            note(
                f"The table is for {own.table_year:g}, and its stars are precessed to "
                f"{options.epoch:g}. "
                f"To point where it says, add --epoch {own.table_year:g}."
            )
        faintest_mag = _faintest_mag(options, own)
        with refusing_too(lambda: find_stars(instrument, "--stars", options.stars, own.catalog)):
            forced = _forced(instrument, options.label, own.catalog)
        _check_style(instrument, options)
        chosen = (
            _chosen_stars(instrument, options, own.catalog) if options.style == "pierced" else None
        )
        layers = instrument.layers._replace(hide=(*instrument.layers.hide, *own.unused_layers()))
        return Rete(replace(instrument, layers=layers), options, own, faintest_mag, forced, chosen)

    @property
    def forced_ids(self) -> list[str]:
        return [target.id for target in self.forced]

    @property
    def is_pierced(self) -> bool:
        return self.options.style == "pierced"

    @property
    def least_letter_mm(self) -> float:
        """The height under which the machine that makes it would drop lettering."""
        return self.options.machine.least_letter_mm if self.options.machine else 0.0

    def engraved(self, stars: Stars) -> Stars:
        """Under the names that this rete gives them. A catalogue's are its own."""
        if self.own.catalog is not None:
            return stars
        asked_for = {*self.forced_ids, *(() if self.chosen is None else self.chosen.ids)}
        named = stars_in(self.instrument.engraved, stars, asked_for)
        tradition = self.instrument.tradition
        if not tradition or self.chosen is not None:
            return named
        known = np.isin(stars.names, list(tradition.stars)) | np.isin(stars.ids, self.forced_ids)
        return replace(named, names=np.where(known, named.names, ""))

    @property
    def top_ra_deg(self) -> float:
        """The solstice of the outer tropic lies at the top."""
        return 180 + 90 * self.instrument.pole

    def description(self) -> list[str]:
        instrument = self.instrument
        return [
            self.instrument.words.say("rete"),
            instrument.hemisphere_detail(),
            *instrument.epoch_details(),
        ]

    @cached_property
    def face(self) -> Face:
        """Projects right ascension and declination."""
        return self.instrument.face.for_frame(hour_angle_frame(self.top_ra_deg))

    @property
    def _is_by_room(self) -> bool:
        return self.options.mag is None and self.own.catalog is None and not self.is_pierced

    @cached_property
    def _stars(self) -> Stars:
        return self.own.catalog or bundled_stars_with(self.forced, self.faintest_mag)

    @cached_property
    def figures(self) -> Figures:
        """Without the faint ones, which would only hide the plate."""
        every = self.own.figures
        bright = lines_among(every, self._stars[~(self._stars.mag > self.faintest_mag)])
        share = (
            np.bincount(every.owner, bright)[every.owner] / np.bincount(every.owner)[every.owner]
        )
        is_lit = np.minimum(every.starts.mag, every.ends.mag) <= _LIT_FIGURE_MAG
        # Where its faint stars are not added, it would be only a few stray sticks.
        is_lit &= self._is_by_room
        return every.only((share >= _LEAST_OF_FIGURE) | np.isin(every.owner, every.owner[is_lit]))

    @cached_property
    def field(self) -> StarField:
        shrink = min(self.instrument.diameter_mm / PLATE_DIAMETER_MM, 1) ** 0.5
        scale = DotScale(self.faintest_mag, 0.95 * shrink * self.instrument.size)
        stars = self._stars
        if self._is_by_room:
            figures = (
                [self.figures, familiar()] if "figures" in self.instrument.layers.of(RETE) else []
            )
            year = self.instrument.epoch_year
            return stars_with_room(
                self.face, stars, year, scale, figures=figures, also=self.forced_ids
            )
        return StarField.on(
            self.face, stars, self.instrument.epoch_year, scale, also=self.forced_ids
        )


def _faintest_mag(options: ReteOptions, own: OwnStars) -> float:
    usual_mag = USUAL_MAG - 0.5 if options.diameter < _SMALL_MM else USUAL_MAG
    faintest_mag = own.faintest_mag(options.mag, usual_mag)
    if own.catalog is None and faintest_mag > _FAINTEST_MAG:
        raise InputError(
            f"--mag {faintest_mag:g} is more stars than a rete can show through. "
            f"Use {_FAINTEST_MAG:g} or less."
        )
    if own.catalog is not None and options.mag is None and len(own.catalog) <= _MOST_CHOSEN_STARS:
        return float(own.catalog.mag[own.catalog.mag < 99].max(initial=faintest_mag))
    return faintest_mag


def _forced(instrument: Instrument, texts: Sequence[str], catalog: Stars | None) -> list[Target]:
    forced = find_stars(instrument, "--label", texts, catalog)
    edge_height = -math.sin(math.radians(instrument.obliquity_deg))
    for target in forced:
        if target.kind != "star" or instrument.pole * target.direction[2] < edge_height:
            note(
                f"--label {target.label} is not drawn: "
                "a rete names only stars within its outer tropic."
            )
    return forced


def can_be_pierced(instrument: Instrument) -> bool:
    low_deg, high_deg = _PIERCED_OBLIQUITIES_DEG
    large_enough = instrument.diameter_mm >= _SMALLEST_PIERCED_MM
    return large_enough and low_deg <= instrument.obliquity_deg <= high_deg


def _usual_style(instrument: Instrument, options: ReteOptions) -> str:
    """A disc of wood or plastic would hide the plate."""
    wanted = options.machine or instrument.tradition
    return "pierced" if wanted and can_be_pierced(instrument) else "film"


def _check_style(instrument: Instrument, options: ReteOptions) -> None:
    if options.style == "film":
        if flags := options.given(*PiercingOptions.declared):
            raise InputError(f"{flags[0]} is for a pierced rete. Add --style pierced.")
        return
    if flags := options.given("mag", "label", "mark", "figures"):
        note(f"A pierced rete has no use for {' or '.join(flags)}. Choose its stars with --stars.")
    if options.mirror:
        note("This rete is mirrored, to be engraved from behind. That needs clear material.")
    if options.diameter < _SMALLEST_PIERCED_MM:
        raise InputError(
            f"A pierced rete needs a --diameter of {_SMALLEST_PIERCED_MM:g} mm or more."
        )
    low_deg, high_deg = _PIERCED_OBLIQUITIES_DEG
    if not low_deg <= instrument.obliquity_deg <= high_deg:
        raise InputError(
            f"A pierced rete's frame needs an --obliquity from {low_deg} to {high_deg}."
        )
    limit_by_diameter(options, "min_width", options.diameter / 25)


def _chosen_stars(
    instrument: Instrument, options: ReteOptions, catalog: Stars | None
) -> Stars | None:
    if not options.given("stars"):
        return catalog if catalog and len(catalog) <= _MOST_CHOSEN_POINTERS else None
    rows: dict[str, Stars] = {}
    for target in find_stars(instrument, "--stars", options.stars, catalog):
        row = (catalog and catalog[catalog.ids == target.id]) or look_up(target.id)
        assert row
        if target.designation:
            row = replace(row, names=np.array([target.designation], dtype=object))
        rows[target.id] = row[row.mag.argsort()[:1]]
    if not rows:
        raise InputError('--stars names no star. Give a list such as "Vega,Altair".')
    return Stars.joined(list(rows.values()))
