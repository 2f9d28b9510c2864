"""The star chart about a celestial pole."""

from ...drawing.model import Drawing, Frame, Layers
from ...geometry import Eye
from ...language.words import latitude_slug
from ...sky_layers.face import Face
from ...sky_layers.grids import equatorial
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from ..legend import finished
from ..options import CHART_DIAMETER_MM
from ..rim import right_ascension_rim, rim_radius_mm
from .chart import Chart, lettered_sky
from .options import STARCHART

# Of a wide chart's radius: its middle needs all the room for stars and their names.
_CROWDED_SHARE = 0.36


def polar_chart(chart: Chart, eye: Eye, dec_limit_deg: float) -> Drawing:
    words, sky_map = chart.contents.words, polar_map(chart, eye, dec_limit_deg)
    face, shapes = sky_map.face, polar_shapes(chart, sky_map, dec_limit_deg)
    side = "north" if eye == "south" else "south"
    limit = words.say("to-declination", dec=words.degrees(dec_limit_deg, signed=True))
    slug = latitude_slug(chart.observer.lat_deg) if chart.observer else side
    return finished(
        sky_map,
        STARCHART,
        shapes,
        extent=Frame.of_disc(rim_radius_mm(face)),
        description=[chart.options.title or words.say(f"{side}ern-sky"), limit, *chart.details()],
        subtitle=chart.options.subtitle,
        name=f"starchart-{slug}",
    )


def polar_map(chart: Chart, eye: Eye, dec_limit_deg: float) -> SkyMap:
    pen_face = Face.polar(
        chart.options.diameter,
        dec_limit_deg,
        eye,
        usual_diameter_mm=CHART_DIAMETER_MM,
        words=chart.contents.words,
        mirrored=chart.mirrored,
        projection=chart.options.projection,
    )
    return SkyMap(pen_face, chart.contents, squeezed_dot_size(pen_face))


def polar_shapes(chart: Chart, sky_map: SkyMap, dec_limit_deg: float) -> Layers:
    """The disc with its grid, lettering and rim."""
    face, shown = sky_map.face, chart.contents.layers
    span_deg = 90 - dec_limit_deg * equatorial.central_pole(face)
    step_deg = next((step for step in (10, 5, 2, 1, 0.5) if span_deg >= 4 * step), 0.25)
    shapes, placer = lettered_sky(sky_map, chart.observer)
    shapes["parallels"] = equatorial.parallels(face, step_deg, with_equator="tropics" not in shown)
    shapes["meridians"] = equatorial.meridians(face, step_deg, "ra")
    shapes["rim"] = right_ascension_rim(face)
    if "declination-numerals" in shown:
        shapes["declination-numerals"] = equatorial.declination_numerals(
            face,
            placer,
            step_deg,
            [0, 180],
            clear_mm=face.radius_mm * _CROWDED_SHARE if span_deg > 60 else 0,
        )
    return shapes
