"""The layers of each drawing, and the user's choice among them."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from ..errors import InputError, shown

#: Layer ids, as "a,b" or a list of such.
LayerNames: TypeAlias = str | Iterable[str]


class LayerSet(NamedTuple):
    #: Every layer's id, from the bottom up.
    ids: tuple[str, ...]
    #: Those drawn only on request.
    optional: tuple[str, ...] = ()

    def choose(
        self,
        show: LayerNames,
        hide: LayerNames,
        *,
        needs: Mapping[str, str] | None = None,
    ) -> tuple[str, ...]:
        """The layers to draw, in order.

        `needs` maps each impossible one to what it lacks.
        """
        added, removed, needs = self.named("--show", show), self.named("--hide", hide), needs or {}
        for name in added:
            if name in removed:
                raise InputError(f"{name} is in both --show and --hide. Take it out of one.")
            if name in needs:
                raise InputError(f"--show {name} has nothing to draw. Add {needs[name]}.")
        left_out = {*self.optional, *needs, *removed}
        left_out |= {
            words for words, lines in _LETTERING_OF.items() if lines in left_out - {*added}
        }
        return tuple(name for name in self.ids if name in added or name not in left_out)

    def named(self, flag: str, names: LayerNames) -> list[str]:
        joined = names if isinstance(names, str) else ",".join(names)
        result = joined.lower().replace(",", " ").split()
        for name in result:
            if name not in self.ids:
                from difflib import get_close_matches

                guess = "".join(f" Did you mean {x}?" for x in get_close_matches(name, self.ids, 1))
                raise InputError(
                    f"{flag} {shown(name)} is not a layer of this drawing.{guess}\n"
                    f"Layers: {', '.join(self.ids)}."
                )
        return result


# Lettering goes when the things that it names go.
_LETTERING_OF = {
    "altitude-numerals": "almucantars",
    "azimuth-numerals": "azimuths",
    "declination-numerals": "parallels",
    "hour-angle-numerals": "meridians",
    "star-names": "stars",
    "magnitude-key": "stars",
}

PLATE = LayerSet(
    (
        "parallels",
        "meridians",
        "azimuths",
        "almucantars",
        "twilight",
        "axes",
        "tropics",
        "horizon",
        "zenith",
        "centre",
        "altitude-numerals",
        "azimuth-numerals",
        "declination-numerals",
        "hour-angle-numerals",
        "compass",
        "line-names",
        "caption",
    ),
    optional=("parallels", "meridians"),
)

STARCHART = LayerSet(
    (
        "parallels",
        "meridians",
        "tropics",
        "azimuths",
        "almucantars",
        "twilight",
        "circumpolar",
        "ecliptic",
        "figures",
        "horizon",
        "zenith",
        "stars",
        "rim",
        "altitude-numerals",
        "azimuth-numerals",
        "declination-numerals",
        "compass",
        "constellation-names",
        "star-names",
        "magnitude-key",
        "caption",
    ),
    optional=("tropics", "twilight"),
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
