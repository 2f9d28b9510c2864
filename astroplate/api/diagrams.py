"""The teaching figure."""

from typing import TYPE_CHECKING

from ..astronomy import sites
from ..errors import InputError
from ..language.words import load_words
from ..options import defaults, layers, values
from ..options.layers import LayerNames
from ..options.values import Value

if TYPE_CHECKING:
    from ..drawing.model import Drawing


def diagram(
    lat: Value | None = None,
    *,
    place: str | None = None,
    alt: Value | None = None,
    az: Value | None = None,
    show: LayerNames = None,
    hide: LayerNames = None,
    title: str | None = None,
) -> "Drawing":
    """How the almucantar of `alt`, or the circle of azimuth `az`, is projected."""
    site = sites.one(sites.sites(lat, None, place))
    if alt is not None and az is not None:
        raise InputError("--alt and --az each choose a circle, and a diagram shows one. Give one.")
    alt_deg = values.angle_deg("--alt", defaults.DIAGRAM_ALT_DEG if alt is None else alt, -85, 85)
    az_deg = None if az is None else values.angle_deg("--az", az, 0, 360)
    chosen, heading = layers.DIAGRAM.choose(show, hide), values.title(title)
    from ..diagrams.draw import diagram
    from ..diagrams.scene import Scene

    return diagram(Scene(site.lat_deg, alt_deg, az_deg, load_words("en")), chosen, heading)
