"""The stars as the web page's script needs them: the rete's own, and the observer's whole sky."""

from typing import Any

import numpy as np

from ....astronomy.names.translated import stars_in
from ....astronomy.stars.table import Stars, bundled_stars
from ....drawing.lettering.text import Label
from ....drawing.model import Drawing
from ....drawing.shapes import Dots
from ....geometry import lon_lat_deg
from ....sky_layers.constellations.figures import with_cultures_names
from ...rete.model import Rete

_FAINTEST_IN_SKY_MAG, _NAMED_IN_SKY_MAG = 4.3, 1.7
_UNKNOWN_MAG = 99


def rete_stars(drawing: Drawing, rete: Rete) -> dict[str, Any]:
    """Those that are drawn, brightest first, and which of them the rete letters."""
    names, engraved = _names(rete), _engraved_names(rete)
    drawn = [
        (facts, at)
        for dots in drawing.layers.get("stars", ())
        if isinstance(dots, Dots) and len(dots.centres)
        for facts, at in zip(dots.facts, dots.centres.tolist(), strict=True)
    ]
    if not drawn:
        return {"stars": [], "lettered": []}
    drawn.sort(key=lambda star: star[0].get("mag", _UNKNOWN_MAG))
    centres = np.array([at for _, at in drawn])
    places = np.round(lon_lat_deg(rete.face.projection.unproject(centres)), 4).T.tolist()
    stars = [
        {
            "name": names.get(str(facts["id"]), facts["id"]),
            "hasName": facts["id"] in names,
            **({"engraved": engraved[str(facts["id"])]} if facts["id"] in engraved else {}),
            "raDeg": ra_deg,
            "decDeg": dec_deg,
            "mag": facts.get("mag", _UNKNOWN_MAG),
        }
        for (facts, _), (ra_deg, dec_deg) in zip(drawn, places, strict=True)
    ]
    row_of = {
        star.get("engraved", star["name"]): row for row, star in reversed(list(enumerate(stars)))
    }
    lettered = []
    for label in drawing.layers.get("star-names", ()):
        if isinstance(label, Label):
            # A star may be lettered otherwise than it is listed, as by its Greek letter.
            row = row_of.get(label.words, int(abs(centres - label.at).argmin()))
            if not stars[row]["hasName"]:
                stars[row] |= {"name": label.words, "hasName": True}
            lettered.append(row)
    return {"stars": stars, "lettered": lettered}


def _names(rete: Rete) -> dict[str, str]:
    """By id. A catalogue without any names is known by its ids."""
    field, catalog = rete.field, rete.own.catalog
    names = _named(field.stars)
    if catalog is None and not rete.is_pierced:
        names |= _named(with_cultures_names(field, rete.own.figures, rete.forced_ids).stars)
    if rete.chosen is not None:
        names |= dict(zip(rete.chosen.ids, rete.chosen.labels, strict=True))
    if catalog is None:
        names = {one: rete.instrument.words.name("star", name) for one, name in names.items()}
    return names or dict(zip(field.stars.ids, field.stars.ids, strict=True))


def _engraved_names(rete: Rete) -> dict[str, str]:
    """By id, where a tradition letters the rete. The page's own text keeps to its language."""
    if not rete.instrument.tradition:
        return {}
    return _named(rete.engraved(rete.field.stars if rete.chosen is None else rete.chosen))


def _named(stars: Stars) -> dict[str, str]:
    return {one: name for one, name in zip(stars.ids, stars.names, strict=True) if name}


def whole_sky(rete: Rete) -> dict[str, Any]:
    """It reaches beyond the rete's edge, and has figures even where the rete is pierced."""
    year, figures = rete.instrument.epoch_year, rete.own.figures
    stars = stars_in(rete.instrument.words, bundled_stars(_FAINTEST_IN_SKY_MAG))
    rows = zip(_places_deg(stars, year), stars.mag.tolist(), stars.names, strict=True)
    ends = zip(_places_deg(figures.starts, year), _places_deg(figures.ends, year), strict=True)
    return {
        "skyStars": [
            [*place, mag, name if mag <= _NAMED_IN_SKY_MAG else ""] for place, mag, name in rows
        ],
        "skyFigures": [[*start, *end] for start, end in ends],
    }


def _places_deg(stars: Stars, epoch_year: float) -> list[list[float]]:
    return list(np.round(lon_lat_deg(stars.directions(epoch_year)), 2).T.tolist())
