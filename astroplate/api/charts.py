"""The star charts.

All take `place`, `mag`, `label`, `font_scale`, `diameter`, `alt_step`,
`az_step`, `show`, `hide`, `title`, and the keywords for files: `catalog`, `mark`, `figures`,
`columns`, `ra_unit` and `encoding`.
"""

import math
from typing import TYPE_CHECKING, Unpack

from ..astronomy import sites
from ..errors import InputError, note
from ..options import defaults, layers, values
from ..options.values import Value
from . import chart_options as checked
from . import own_stars
from .chart_options import ChartKeywords

if TYPE_CHECKING:
    from datetime import datetime

    from ..drawing.kit import Kit
    from ..drawing.model import Drawing

_BODIES = "sun moon mercury venus mars jupiter saturn uranus neptune".split()
_CHART_STEPS_DEG = (defaults.CHART_ALT_STEP_DEG, defaults.CHART_AZ_STEP_DEG)


def starchart(
    *,
    centre: str | None = None,
    field: Value | None = None,
    lat: Value | None = None,
    sidereal_time: Value | None = None,
    eye: str | None = None,
    view: str = "sky",
    dec_limit: Value | None = None,
    epoch: Value | None = None,
    obliquity: Value | None = None,
    subtitle: str | None = None,
    **keywords: Unpack[ChartKeywords],
) -> "Drawing":
    """A star chart about a celestial pole, or about any centre.

    Args:
        centre: A constellation, star or Messier object, or coordinates such as "5h35m -5d".
        field: Degrees across the chart of a centre. By default it suits the object.
        lat: Reach to what rises at this latitude, and mark what never sets.
        sidereal_time: Hours. With `lat`, lays the observer's horizon over the stars.
        eye: "south" gives the northern sky, and "north" the southern.
        view: "sky" as seen from the ground, or "globe" for its mirror image.
        dec_limit: The declination of a polar chart's edge. By default 30° past the equator.
    """
    site = sites.only(sites.sites(lat, None, keywords.get("place")))
    hours = None if sidereal_time is None else values.sidereal_time_hours(sidereal_time)
    if hours is not None and site is None:
        raise InputError("--sidereal-time needs an observer. Add --lat, such as --lat 52.")
    if centre is None and field is not None:
        raise InputError(
            '--field is the size of a region. Add its --centre, such as --centre "Orion".'
        )
    if centre is not None and (eye, dec_limit) != (None, None):
        raise InputError("--eye and --dec-limit shape a polar chart. With --centre, use --field.")
    needs = (
        {} if hours is not None else dict.fromkeys(layers.LOCAL_SKY, "--lat and --sidereal-time")
    )
    needs |= {} if site else {"circumpolar": "--lat"}
    needs |= (
        {}
        if centre is not None
        else dict.fromkeys(("scale-bar", "right-ascension-numerals"), "--centre")
    )
    chosen, steps_deg = (
        checked.layer_choice(keywords, layers.STARCHART, needs),
        checked.steps_deg(keywords, _CHART_STEPS_DEG),
    )
    if hours is None and steps_deg != _CHART_STEPS_DEG:
        note(
            "--alt-step and --az-step change only an observer's sky. Add --lat and --sidereal-time."
        )
    epoch_year, pole = values.epoch_year(epoch), values.eye(eye, site.lat_deg if site else None)
    look = (
        values.diameter_mm(keywords.get("diameter", defaults.CHART_DIAMETER_MM)),
        values.choice("--view", view, ("sky", "globe")) == "globe",
    )
    titles = values.title(keywords.get("title")), values.title(subtitle, "--subtitle")
    stars, obliquity_deg = own_stars.read(keywords), values.obliquity_deg(obliquity)

    from ..charts.starchart.polar import ChartOptions, Observer, polar_chart

    def options(shown: layers.LayerSet, usual_mag: float) -> ChartOptions:
        sky = checked.contents(
            keywords,
            chosen,
            shown,
            stars,
            epoch_year=epoch_year,
            usual_mag=usual_mag,
            obliquity_deg=obliquity_deg,
        )
        return ChartOptions(
            sky, *look, Observer(site.lat_deg, hours, *steps_deg) if site else None, *titles
        )

    if centre is None:
        limit_deg = _dec_limit_deg(dec_limit, site.lat_deg if site else None, pole)
        return polar_chart(options(layers.STARCHART, defaults.CHART_MAG), pole, limit_deg)

    from ..astronomy import names
    from ..charts.starchart.region import region_chart

    target = names.centre(centre, epoch_year, stars.catalog)
    snug_deg = (
        5 * math.ceil(max(1.25 * target.size_deg + 4, 12) / 5)
        if target.kind == "constellation"
        else defaults.FIELD_DEG
    )
    field_deg = values.field_deg(snug_deg if field is None else field)
    usual_mag = next(mag for widest_deg, mag in defaults.REGION_MAGS if field_deg <= widest_deg)
    return region_chart(options(layers.region(field_deg), usual_mag), target, field_deg)


def sky(
    lat: Value | None = None,
    lon: Value | None = None,
    *,
    time: "str | datetime | None" = None,
    tz: str | None = None,
    subtitle: str | None = None,
    **keywords: Unpack[ChartKeywords],
) -> "Drawing":
    """The whole visible sky from a `place`, or from `lat` and `lon`, with Sun, Moon and planets.

    Args:
        time: Such as "2027-01-15 22:00". By default now. Before 15 October 1582 it is Julian.
        tz: The zone of a time that has no offset, such as "Europe/Oslo". By default the place's.
    """
    chosen = checked.layer_choice(keywords, layers.SKY)
    site = sites.one(sites.sites(lat, lon, keywords.get("place")), "--lat and --lon")
    if site.lon_deg is None:
        raise InputError("The sky at a given time depends on the longitude. Add --lon.")
    from ..options.times import moment

    when = moment(time, site.zone(tz), site.lon_deg if tz is None else None)
    look = values.diameter_mm(keywords.get("diameter", defaults.CHART_DIAMETER_MM))
    steps_deg = checked.steps_deg(keywords, _CHART_STEPS_DEG)
    if steps_deg != _CHART_STEPS_DEG and not {"almucantars", "azimuths"} & {*chosen.show}:
        note("--alt-step and --az-step change only the grid. Add --show almucantars,azimuths.")
    titles = values.title(keywords.get("title")), values.title(subtitle, "--subtitle")

    from ..astronomy.clock import moment_jd
    from ..astronomy.epoch import epoch_year_of
    from ..charts.sky.draw import SkyOptions, local_sky

    epoch_year = epoch_year_of(moment_jd(when))
    # The Sun, the Moon and the planets are always named.
    keywords["label"] = [
        str(name)
        for name in sites.several(keywords.get("label"))
        if str(name).lower() not in _BODIES
    ]
    contents = checked.contents(
        keywords,
        chosen,
        layers.SKY,
        own_stars.read(keywords),
        epoch_year=epoch_year,
        usual_mag=defaults.SKY_MAG,
    )
    return local_sky(
        SkyOptions(contents, look, site.lat_deg, site.lon_deg, site.name, when, *steps_deg, *titles)
    )


def planisphere(
    lat: Value | None = None,
    lon: Value | None = None,
    *,
    tz: str | None = None,
    dec_limit: Value | None = None,
    epoch: Value | None = None,
    **keywords: Unpack[ChartKeywords],
) -> "Kit":
    """A star wheel in a holder, with an overlay and instructions.

    With `lon` and `tz`, or a `place`, the hour ring keeps that zone's standard time.
    """
    chosen = checked.layer_choice(keywords, layers.PLANISPHERE)
    site = sites.one(sites.sites(lat, lon, keywords.get("place")))
    zone, epoch_year = site.zone(tz), values.epoch_year(epoch)
    if (zone is None) != (site.lon_deg is None):
        raise InputError(
            "Clock time needs both --lon and --tz. Give both, or neither for local mean time."
        )
    pole = -1 if site.lat_deg < 0 else 1
    limit_deg = -pole * min(90 - abs(site.lat_deg), defaults.PLANISPHERE_REACH_DEG) + 0.0
    if dec_limit is not None and pole * (limit_deg := values.dec_limit_deg(dec_limit)) > 0:
        raise InputError(
            f"--dec-limit {limit_deg:g} ends the wheel before the equator. Try {-pole * 30}."
        )
    diameter_mm = values.diameter_mm(keywords.get("diameter", defaults.PLANISPHERE_DIAMETER_MM))
    steps_deg, title = (
        checked.steps_deg(keywords, _CHART_STEPS_DEG),
        values.title(keywords.get("title")),
    )

    from ..charts.planisphere.kit import planisphere
    from ..charts.planisphere.parts import Clock, Planisphere
    from ..options.times import standard_offset_hours

    clock = None
    if zone is not None and site.lon_deg is not None:
        offset_hours, summer_hours = standard_offset_hours(zone, int(epoch_year))
        clock = Clock(site.lon_deg, offset_hours, summer_hours)
        if abs((site.lon_deg - 15 * offset_hours + 180) % 360 - 180) > 60:
            note(
                "--lon and --tz are over four hours apart. Longitude is east positive: is one of "
                "them wrong?"
            )
    contents = checked.contents(
        keywords,
        chosen,
        layers.PLANISPHERE,
        own_stars.read(keywords),
        epoch_year=epoch_year,
        usual_mag=defaults.PLANISPHERE_MAG,
    )
    return planisphere(
        Planisphere(contents, site.lat_deg, clock, limit_deg, diameter_mm, *steps_deg, title)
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
