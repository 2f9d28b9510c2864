"""Everyday words for several layers at once, such as labels and grid."""

from collections.abc import Sequence

_HORIZONS_GRID, _EQUATORS_GRID = ("almucantars", "azimuths"), ("parallels", "meridians")
# Each member is a layer's id, or how ids end.
_NAMES = ("-names", "names", "qibla-name", "bayer", "flamsteed", "signs", "compass")
_NUMERALS = ("-numerals", "precession-years", "neighbours")
_GROUPS = {
    "labels": (*_NAMES, *_NUMERALS),
    "names": _NAMES,
    "numerals": _NUMERALS,
    "grid": (*_HORIZONS_GRID, *_EQUATORS_GRID, "ecliptic-parallels", "ecliptic-meridians"),
    "altaz-grid": _HORIZONS_GRID,
    "equatorial-grid": _EQUATORS_GRID,
    "constellations": ("figures", "constellation-names"),
}
_OTHER_WORDS = {
    **dict.fromkeys(("label", "text", "lettering"), "labels"),
    **dict.fromkeys(("grids", "gridlines", "grid-lines", "graticule"), "grid"),
    "numbers": "numerals",
    "planets": "bodies",
    "constellation-lines": "figures",
}


def usual_word(word: str) -> str:
    word = word.replace("_", "-")
    if word.endswith("-labels"):
        return word.removesuffix("labels") + "names"
    return _OTHER_WORDS.get(word, word)


def groups_among(ids: Sequence[str]) -> dict[str, tuple[str, ...]]:
    """The words that mean something on a drawing with these layers, each with its layers."""
    groups = {
        word: tuple(name for name in ids if any(_fits(name, member) for member in members))
        for word, members in _GROUPS.items()
    }
    return {word: members for word, members in groups.items() if members and word not in ids}


def grid_to_add(optional: Sequence[str]) -> tuple[str, ...]:
    """The first that a drawing lacks. Two new grids across each other could not be read."""
    return next((grid for grid in (_HORIZONS_GRID, _EQUATORS_GRID) if grid[0] in optional), ())


def _fits(name: str, member: str) -> bool:
    return name.endswith(member) if member.startswith("-") else name == member
