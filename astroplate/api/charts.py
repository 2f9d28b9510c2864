"""The star charts."""

from os import PathLike
from typing import TYPE_CHECKING

from ..errors import InputError, note
from ..options import defaults, layers, values
from ..options.layers import LayerNames
from ..options.values import Value

if TYPE_CHECKING:
    from ..drawing.model import Drawing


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
    chosen = layers.STARCHART.choose(show, hide, needs)
    steps_deg = values.step_deg("--alt-step", alt_step), values.step_deg("--az-step", az_step)
    if hours is None and steps_deg != (defaults.CHART_ALT_STEP_DEG, defaults.CHART_AZ_STEP_DEG):
        note(
            "--alt-step and --az-step change only an observer's sky. Add --lat and --sidereal-time."
        )

    from ..charts.polar import ChartOptions, polar_chart
    from ..readers.star_csv import read_stars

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
            alt_step_deg=steps_deg[0],
            az_step_deg=steps_deg[1],
            layers=chosen.of(layers.STARCHART),
            title=values.title(title),
            all_figures="figures" in chosen.show,
            catalog=None if catalog is None else read_stars(catalog, unit),
        )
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
