"""The library's front door: a function for each command, with a keyword for each flag.

Numbers may also be given as the text that the command line takes, such as ``lat="33.9S"``.
Drawing code is imported inside the functions, so that importing this costs nothing.
"""

from os import PathLike
from typing import TYPE_CHECKING

from .errors import InputError, note
from .options import defaults, layers, values
from .options.layers import LayerNames
from .options.values import Value

if TYPE_CHECKING:
    from .drawing.model import Drawing
    from .drawing.table import Table
    from .instruments.plate import PlateOptions


def plate(
    lat: Value,
    *,
    eye: str | None = None,
    diameter: Value = defaults.PLATE_DIAMETER_MM,
    epoch: Value | None = None,
    obliquity: Value | None = None,
    alt_step: Value = defaults.PLATE_ALT_STEP_DEG,
    az_step: Value = defaults.PLATE_AZ_STEP_DEG,
    show: LayerNames = (),
    hide: LayerNames = (),
    title: str | None = None,
) -> "Drawing":
    """The astrolabe plate for a latitude.

    Args:
        lat: Degrees, north positive.
        eye: The pole projected from, "south" or "north". By default the one under the horizon.
        diameter: Of the outer tropic, in mm.
        epoch: The year, from -3000 to 6000. By default the current one.
        obliquity: Degrees, in place of the epoch's.
        alt_step: Degrees between almucantars.
        az_step: Degrees between azimuths.
        show: Ids of layers to add.
        hide: Ids of layers to leave out.
        title: A heading for the caption.
    """
    options = _plate_options(
        lat, eye, diameter, epoch, obliquity, alt_step, az_step, show, hide, title
    )
    from .instruments.plate import plate

    return plate(options)


def table(
    lat: Value,
    *,
    eye: str | None = None,
    diameter: Value = defaults.PLATE_DIAMETER_MM,
    epoch: Value | None = None,
    obliquity: Value | None = None,
    alt_step: Value = defaults.PLATE_ALT_STEP_DEG,
    az_step: Value = defaults.PLATE_AZ_STEP_DEG,
    show: LayerNames = (),
    hide: LayerNames = (),
    title: str | None = None,
) -> "Table":
    """The centre, radius and meridian crossings of every circle that `plate` would draw."""
    options = _plate_options(
        lat, eye, diameter, epoch, obliquity, alt_step, az_step, show, hide, title
    )
    from .instruments.plate_table import plate_table

    return plate_table(options)


def starchart(
    *,
    lat: Value | None = None,
    sidereal_time: Value | None = None,
    eye: str | None = None,
    view: str = "sky",
    dec_limit: Value | None = None,
    mag: Value = defaults.CHART_MAG,
    catalog: str | PathLike[str] | None = None,
    ra_unit: str | None = None,
    diameter: Value = defaults.CHART_DIAMETER_MM,
    epoch: Value | None = None,
    obliquity: Value | None = None,
    alt_step: Value = defaults.CHART_ALT_STEP_DEG,
    az_step: Value = defaults.CHART_AZ_STEP_DEG,
    show: LayerNames = (),
    hide: LayerNames = (),
    title: str | None = None,
) -> "Drawing":
    """A star chart about a celestial pole. Keywords not listed here are as for `plate`.

    Args:
        lat: Reach to what rises at this latitude, and mark what never sets.
        sidereal_time: Hours. With `lat`, lays the observer's horizon over the stars.
        eye: "south" gives the northern sky, and "north" the southern.
        view: "sky" as seen from the ground, or "globe" for its mirror image.
        dec_limit: The declination of the edge, in degrees. By default 30 past the equator.
        mag: The faintest magnitude drawn.
        catalog: A CSV file (name, ra, dec, mag) to draw in place of the bundled stars.
        ra_unit: "hours" or "degrees", where that file does not make it plain.
        diameter: Of the edge, in mm. The rim lies outside it.
    """
    lat_deg = None if lat is None else values.latitude_deg(lat)
    hours = None if sidereal_time is None else values.sidereal_time_hours(sidereal_time)
    if hours is not None and lat_deg is None:
        raise InputError("--sidereal-time needs an observer. Add --lat, such as --lat 52.")
    if ra_unit is not None and catalog is None:
        raise InputError(
            "--ra-unit describes a file of stars. Add --catalog FILE, or leave it out."
        )
    unit = None if ra_unit is None else values.choice("--ra-unit", ra_unit, ("hours", "degrees"))
    pole = values.eye(eye, lat_deg)
    needs = (
        {} if hours is not None else dict.fromkeys(layers.LOCAL_SKY, "--lat and --sidereal-time")
    )
    if lat_deg is None:
        needs["circumpolar"] = "--lat"
    shown = layers.STARCHART.named("--show", show)

    from .charts.polar import ChartOptions, polar_chart
    from .readers.star_csv import read_stars

    return polar_chart(
        ChartOptions(
            eye=pole,
            mirrored=values.choice("--view", view, ("sky", "globe")) == "globe",
            dec_limit_deg=_dec_limit_deg(dec_limit, lat_deg, pole),
            diameter_mm=values.diameter_mm(diameter),
            faintest_mag=values.magnitude(mag),
            epoch_year=values.epoch_year(epoch),
            obliquity_override_deg=values.obliquity_deg(obliquity),
            lat_deg=lat_deg,
            sidereal_time_hours=hours,
            alt_step_deg=values.step_deg("--alt-step", alt_step),
            az_step_deg=values.step_deg("--az-step", az_step),
            layers=layers.STARCHART.choose(shown, hide, needs=needs),
            title=values.title(title),
            all_figures="figures" in shown,
            catalog=None if catalog is None else read_stars(catalog, unit),
        )
    )


def _plate_options(
    lat: Value,
    eye: str | None,
    diameter: Value,
    epoch: Value | None,
    obliquity: Value | None,
    alt_step: Value,
    az_step: Value,
    show: LayerNames,
    hide: LayerNames,
    title: str | None,
) -> "PlateOptions":
    lat_deg = values.latitude_deg(lat)
    from .instruments.plate import PlateOptions

    return PlateOptions(
        lat_deg=lat_deg,
        eye=values.eye(eye, lat_deg),
        diameter_mm=values.diameter_mm(diameter),
        epoch_year=values.epoch_year(epoch),
        obliquity_override_deg=values.obliquity_deg(obliquity),
        alt_step_deg=values.step_deg("--alt-step", alt_step),
        az_step_deg=values.step_deg("--az-step", az_step),
        layers=layers.PLATE.choose(show, hide),
        title=values.title(title),
    )


def _dec_limit_deg(dec_limit: Value | None, lat_deg: float | None, eye: str) -> float:
    if dec_limit is not None:
        return values.dec_limit_deg(dec_limit)
    towards_eye = -1 if eye == "south" else 1
    if lat_deg is None:
        return towards_eye * defaults.CHART_REACH_DEG
    reach_deg = 90 + towards_eye * lat_deg
    if reach_deg > defaults.CHART_AUTO_REACH_DEG:
        reach_deg = defaults.CHART_AUTO_REACH_DEG
        other_eye = "north" if eye == "south" else "south"
        note(
            f"The chart ends at declination {towards_eye * reach_deg:+g} to stay legible, though "
            f"more rises there. Set --dec-limit, or draw the rest with --eye {other_eye}."
        )
    return towards_eye * reach_deg + 0.0
