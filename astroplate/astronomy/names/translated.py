"""The bundled names of the sky in the chosen language, for printing and for finding."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from ...language.script import AS_HIRAGANA
from ...language.words import Words
from ..stars.constellations import Figures
from ..stars.table import Stars
from .designations import name_key
from .lookup import Target, each_name, find

_KINDS = ("constellation", "asterism", "deep-sky", "star")
_ALIKE = str.maketrans("یکۀةى", "يكههي") | AS_HIRAGANA


def stars_in(words: Words, stars: Stars, asked_for: Collection[str] = ()) -> Stars:
    """A name that would change the script is left out, unless the star's id was `asked_for`."""
    if not words.names:
        return stars
    names = stars.names.astype(object)
    for row in np.flatnonzero(names != ""):
        said = words.name if stars.ids[row] in asked_for else words.name_in_script
        names[row] = said("deep-sky" if stars.kinds[row] else "star", names[row])
    return replace(stars, names=names)


def figures_in(words: Words, figures: Figures) -> Figures:
    """Another culture's figures keep their own names."""
    if not words.names:
        return figures
    parts = (
        part._replace(name=words.name("constellation", part.name)) if part.is_iau else part
        for part in figures.constellations
    )
    return replace(figures, constellations=tuple(parts))


def target_in(words: Words, target: Target) -> Target:
    return target._replace(name=words.name(target.kind, target.name))


def in_english(words: Words, text: str, kinds: Sequence[str] = _KINDS) -> str:
    """The text, or if it is a name of that language, the English one.

    Where a constellation and a star share a name, the constellation is meant.
    """
    if not words.names or not _key(text):
        return text
    # Exact spellings go first: but for its marks, Alcor's Japanese name is Algol's.
    for key_of, kind in product((_exact, _key), kinds):
        key = key_of(text)
        for (own_kind, english), name in words.names.items():
            if own_kind == kind and key in map(key_of, [name, *_other_names(words, english)]):
                return english
    return text


def find_in(words: Words, flag: str, text: str, epoch_year: float, catalog: Stars | None) -> Target:
    """`find`, which takes and gives that language's names too, but leaves a catalogue's own."""
    if catalog is not None and text in catalog.labels:
        return find(flag, text, epoch_year, catalog)
    target = find(flag, in_english(words, text), epoch_year, catalog)
    return target if catalog is not None and target.id in catalog.ids else target_in(words, target)


def each_name_in(words: Words, texts: Iterable[str], catalog: Stars | None) -> list[str]:
    """`each_name`, which parts them at that language's comma too."""
    comma = words.say("list-separator").strip() or ","
    own = () if catalog is None else catalog.labels
    return each_name((one if one in own else one.replace(comma, ",") for one in texts), catalog)


def _other_names(words: Words, english: str) -> list[str]:
    """They find it, and are not printed."""
    return words.names.get(("other-names", english), "").split(";")


def _exact(name: str) -> str:
    return name.strip()


def _key(name: str) -> str:
    """Keyboards differ in these letters, and Chinese and Japanese may leave off "constellation"."""
    return name_key(name.translate(_ALIKE)).removesuffix("座")
