"""A drawing's layers, and the user's choice among them."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..errors import InputError, near_misses, shown
from .layer_groups import grid_to_add, groups_among, usual_word


class LayerSet(NamedTuple):
    #: Every layer's id, from the bottom up.
    ids: tuple[str, ...]
    #: Those drawn only on request.
    optional: tuple[str, ...] = ()

    def choose(
        self, show: Iterable[str], hide: Iterable[str], needs: Mapping[str, str] | None = None
    ) -> "LayerChoice":
        """Check what was asked for. `needs` maps each impossible layer to what it lacks."""
        shown_words, hidden_words = self._words("--show", show), self._words("--hide", hide)
        needs = needs or {}
        for word in shown_words:
            if word in hidden_words:
                raise InputError(f"{word} is in both --show and --hide. Take it out of one.")
            if all(name in needs for name in self._members(word)):
                raise InputError(
                    f"--show {word} has nothing to draw. Add {needs[self._members(word)[0]]}."
                )
        # Where two words overlap the narrower wins, as in --hide labels --show star-names.
        wanted: dict[str, bool] = {}
        for word in sorted([*shown_words, *hidden_words], key=self._breadth, reverse=True):
            if word in hidden_words:
                wanted |= dict.fromkeys(self._members(word), False)
            else:
                for name in self._members(word):
                    wanted.pop(name, None)
                wanted |= dict.fromkeys(self._added_by(word), True)
        added = (name for name in wanted if wanted[name] and name not in needs)
        removed = (name for name in wanted if not wanted[name])
        return LayerChoice(tuple(added), (*removed, *needs))

    @property
    def groups(self) -> dict[str, tuple[str, ...]]:
        return groups_among(self.ids)

    def _members(self, word: str) -> tuple[str, ...]:
        return self.groups.get(word, (word,))

    def _breadth(self, word: str) -> int:
        return len(self.groups.get(word, ()))

    def _added_by(self, word: str) -> tuple[str, ...]:
        if word in self.ids:
            return (word,)
        if word == "grid" and (grid := grid_to_add(self.optional)):
            return grid
        # Lettering comes with what it names, and is not forced on a drawing that lacks that.
        return tuple(name for name in self.groups[word] if name not in _FOLLOWS)

    def _words(self, flag: str, names: Iterable[str]) -> tuple[str, ...]:
        typed, known = " ".join(names).lower().split(), (*self.ids, *self.groups)
        for word in typed:
            if usual_word(word) not in known:
                guess = "".join(f" Did you mean {x}?" for x in near_misses(word, known, 1))
                raise InputError(
                    f"{flag} {shown(word)} is not a layer of this drawing.{guess}\n"
                    f"Layers: {', '.join(self.ids)}."
                )
        return tuple(map(usual_word, typed))


class LayerChoice(NamedTuple):
    show: tuple[str, ...] = ()
    hide: tuple[str, ...] = ()

    def of(self, layers: LayerSet) -> tuple[str, ...]:
        """The layers of one drawing to draw, in order."""
        left_out = {*layers.optional, *self.hide} - {*self.show}
        for follower, leader in _FOLLOWS.items():
            if leader in left_out and follower not in self.show:
                left_out.add(follower)
        return tuple(name for name in layers.ids if name in self.show or name not in left_out)


def layer_set(ids: str) -> LayerSet:
    """From ids in order, with brackets around the optional ones."""
    names = ids.split()
    optional = [name.strip("()") for name in names if name.startswith("(")]
    return LayerSet(tuple(name.strip("()") for name in names), tuple(optional))


# Lettering goes when the things that it names go, and asterisms go with the figures.
_FOLLOWS = {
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
    "deep-sky-tint": "deep-sky",
    "precession-years": "precession",
    "body-names": "bodies",
    "mark-names": "marks",
    "minutes": "equation-of-time",
    "ring-numerals": "rings",
    "asterisms": "figures",
    "asterism-names": "asterisms",
}
