"""From keywords to what a chart shows. The TypedDict lists the keywords that all charts take."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, TypedDict

from ..errors import InputError
from ..options import values
from ..options.layers import LayerChoice, LayerNames, LayerSet
from ..options.values import Value
from .where import several

if TYPE_CHECKING:
    from ..astronomy.stars import Stars
    from ..features.sky_map import Contents


class ChartKeywords(TypedDict, total=False):
    #: A town's name, in place of `lat` and `lon`.
    place: str | None
    #: The faintest magnitude drawn.
    mag: Value | None
    #: A file of stars to draw in place of the bundled ones.
    catalog: str | PathLike[str] | None
    #: "hours" or "degrees", where that file does not make it plain.
    ra_unit: str | None
    #: Names of stars, constellations or Messier objects that must be labelled.
    label: str | Iterable[str] | None
    #: How much larger than usual all lettering is.
    font_scale: Value
    #: Of the field of stars, in mm. Rims lie outside it.
    diameter: Value
    #: Degrees between almucantars, and between azimuths.
    alt_step: Value
    az_step: Value
    #: Ids of layers to add, and to leave out.
    show: LayerNames
    hide: LayerNames
    title: str | None


def layer_choice(
    keywords: ChartKeywords, layers: LayerSet, needs: Mapping[str, str] | None = None
) -> LayerChoice:
    values.refuse_unknown(keywords, ChartKeywords)
    return layers.choose(keywords.get("show"), keywords.get("hide"), needs)


def steps_deg(keywords: ChartKeywords, usual_deg: tuple[float, float]) -> tuple[float, float]:
    return (
        values.step_deg("--alt-step", keywords.get("alt_step", usual_deg[0])),
        values.step_deg("--az-step", keywords.get("az_step", usual_deg[1])),
    )


def catalog(keywords: ChartKeywords) -> "Stars | None":
    path, unit = keywords.get("catalog"), keywords.get("ra_unit")
    if path is None:
        if unit is not None:
            raise InputError(
                "--ra-unit describes a file of stars. Add --catalog FILE, or leave it out."
            )
        return None
    from ..readers.star_csv import read_stars

    return read_stars(
        path, None if unit is None else values.choice("--ra-unit", unit, ("hours", "degrees"))
    )


def contents(
    keywords: ChartKeywords,
    chosen: LayerChoice,
    layers: LayerSet,
    stars: "Stars | None",
    *,
    epoch_year: float,
    usual_mag: float,
    obliquity_deg: float | None = None,
) -> "Contents":
    from ..astronomy.names import find
    from ..features.sky_map import Contents

    mag = keywords.get("mag")
    return Contents(
        epoch_year=epoch_year,
        obliquity_override_deg=obliquity_deg,
        faintest_mag=usual_mag if mag is None else values.magnitude(mag),
        catalog=stars,
        all_figures="figures" in chosen.show,
        layers=chosen.of(layers),
        forced=[
            find("--label", str(name), epoch_year, stars) for name in several(keywords.get("label"))
        ],
        font_scale=values.font_scale(keywords.get("font_scale", 1)),
    )
