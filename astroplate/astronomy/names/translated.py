"""The bundled names of the sky in the chosen language."""

from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np

from ...language.words import Words
from ..stars.constellations import Figures
from ..stars.table import Stars
from .lookup import Target, each_name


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


def each_name_in(words: Words, texts: Iterable[str], catalog: Stars | None) -> list[str]:
    """`each_name`, which parts them at that language's comma too."""
    comma = words.say("list-separator").strip() or ","
    own = () if catalog is None else catalog.labels
    return each_name((one if one in own else one.replace(comma, ",") for one in texts), catalog)
