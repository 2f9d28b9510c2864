"""The layers of each drawing, and the user's choice among them."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from ..errors import InputError, shown

#: Layer ids, as "a,b" or a list of such.
LayerNames: TypeAlias = str | Iterable[str] | None


class LayerSet(NamedTuple):
    #: Every layer's id, from the bottom up.
    ids: tuple[str, ...]
    #: Those drawn only on request.
    optional: tuple[str, ...] = ()

    def choose(
        self, show: LayerNames, hide: LayerNames, needs: Mapping[str, str] | None = None
    ) -> "LayerChoice":
        """Check what was asked for. `needs` maps each impossible layer to what it lacks."""
        added, removed, needs = (
            self._named("--show", show),
            self._named("--hide", hide),
            needs or {},
        )
        for name in added:
            if name in removed:
                raise InputError(f"{name} is in both --show and --hide. Take it out of one.")
            if name in needs:
                raise InputError(f"--show {name} has nothing to draw. Add {needs[name]}.")
        return LayerChoice(added, (*removed, *needs))

    def _named(self, flag: str, names: LayerNames) -> tuple[str, ...]:
        joined = (
            ",".join(map(str, names))
            if isinstance(names, Iterable) and not isinstance(names, str)
            else str(names or "")
        )
        result = tuple(joined.lower().replace(",", " ").split())
        for name in result:
            if name not in self.ids:
                from difflib import get_close_matches

                guess = "".join(f" Did you mean {x}?" for x in get_close_matches(name, self.ids, 1))
                raise InputError(
                    f"{flag} {shown(name)} is not a layer of this drawing.{guess}\n"
                    f"Layers: {', '.join(self.ids)}."
                )
        return result


class LayerChoice(NamedTuple):
    show: tuple[str, ...] = ()
    hide: tuple[str, ...] = ()

    def of(self, layers: LayerSet) -> tuple[str, ...]:
        """The layers of one drawing to draw, in order."""
        left_out = {*layers.optional, *self.hide} - {*self.show}
        left_out |= {words for words, lines in _LETTERING_OF.items() if lines in left_out}
        return tuple(name for name in layers.ids if name in self.show or name not in left_out)


def _layers(ids: str) -> LayerSet:
    """From ids in order, with brackets around the optional ones."""
    names = ids.split()
    optional = [name.strip("()") for name in names if name.startswith("(")]
    return LayerSet(tuple(name.strip("()") for name in names), tuple(optional))


# Lettering goes when the things that it names go.
_LETTERING_OF = {
    "altitude-numerals": "almucantars",
    "azimuth-numerals": "azimuths",
    "declination-numerals": "parallels",
    "hour-angle-numerals": "meridians",
    "star-names": "stars",
    "magnitude-key": "stars",
    "hour-numerals": "unequal-hours",
    "sunrise-numerals": "hours-from-sunrise",
    "sunset-numerals": "hours-from-sunset",
    "house-numerals": "houses",
    "prayer-names": "prayers",
    "qibla-name": "qibla",
    "latitude-numerals": "horizons",
    "signs": "ecliptic",
    "right-ascension-numerals": "meridians",
    "deep-sky-names": "deep-sky",
    "precession-years": "precession",
    "body-names": "bodies",
    "mark-names": "marks",
}

PLATE = _layers(
    """(parallels) (meridians) azimuths almucantars twilight unequal-hours (hours-from-sunrise)
    (hours-from-sunset) (houses) (prayers) (qibla) axes tropics horizon zenith tab centre
    altitude-numerals azimuth-numerals declination-numerals hour-angle-numerals hour-numerals
    sunrise-numerals sunset-numerals house-numerals prayer-names qibla-name compass line-names
    inscription caption"""
)
HORIZONS = _layers("horizons declinations axes tropics tab centre latitude-numerals caption")
MATER = _layers("womb limb hours degrees throne outline centre caption")
RETE = _layers(
    "body figures ecliptic rim index stars marks outline centre signs (constellation-names) "
    "star-names "
    "mark-names caption"
)
PIERCED_RETE = _layers("body ecliptic index stars outline centre signs star-names caption")
BACK = _layers(
    """upper-left upper-right shadow-square axes (equation-of-time) (mansions) calendar zodiac
    cotangent altitudes throne outline centre caption"""
)
RULE = _layers("declinations outline centre caption")
ALIDADE = _layers("minutes sights outline centre caption")
SAPHEA = _layers(
    """parallels meridians ecliptic-parallels ecliptic-meridians ecliptic rim stars outline centre
    signs right-ascension-numerals star-names rule caption"""
)
_KIT_PARTS = (PLATE, MATER, RETE, BACK, RULE, ALIDADE)
KIT = LayerSet(
    tuple(dict.fromkeys(name for part in _KIT_PARTS for name in part.ids)),
    tuple(name for part in _KIT_PARTS for name in part.optional),
)

_SKY_LINES = "(borders) (galactic-equator) ecliptic (precession) figures"
_SKY_NAMES = (
    "constellation-names star-names deep-sky-names (bayer) (flamsteed) precession-years mark-names"
)
STARCHART = _layers(
    f"""milky-way parallels meridians (tropics) {_SKY_LINES} azimuths almucantars (twilight)
    circumpolar horizon zenith (deep-sky) stars marks rim altitude-numerals azimuth-numerals
    declination-numerals right-ascension-numerals compass {_SKY_NAMES} scale-bar magnitude-key
    legend caption"""
)
SKY = _layers(
    f"""milky-way (parallels) (meridians) {_SKY_LINES} (azimuths) (almucantars) horizon (zenith)
    (deep-sky) stars marks bodies rim altitude-numerals declination-numerals {_SKY_NAMES} body-names
    magnitude-key legend caption"""
)
PLANISPHERE = _layers(
    f"""milky-way (parallels) (meridians) {_SKY_LINES} azimuths almucantars horizon zenith
    (deep-sky) stars marks rim calendar hours window outline centre altitude-numerals
    azimuth-numerals compass {_SKY_NAMES} inscription caption"""
)
DIAGRAM = _layers(
    """plane sphere rays circle image points names section construction section-points section-names
    caption"""
)


def region(field_deg: float) -> LayerSet:
    """A chart of a region has room for more than a polar one, so it shows more unasked."""
    more = [
        "borders",
        "deep-sky",
        *["bayer"] * (field_deg <= 90),
        *["flamsteed"] * (field_deg <= 25),
    ]
    return STARCHART._replace(
        optional=tuple(name for name in STARCHART.optional if name not in more)
    )


#: The layers of a chart that show one observer's sky at one moment.
LOCAL_SKY = (
    "azimuths",
    "almucantars",
    "twilight",
    "horizon",
    "zenith",
    "altitude-numerals",
    "azimuth-numerals",
    "compass",
)
