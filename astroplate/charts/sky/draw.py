"""The visible sky from one place at one moment."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...astronomy.epoch import epoch_year_of
from ...astronomy.names.refusals import refusing_too
from ...astronomy.places.sites import exactly_one, find_sites
from ...astronomy.solar_system.bodies import Body, bodies, uncertainty
from ...astronomy.time import clock
from ...astronomy.time.by_the_sun import local_moment
from ...astronomy.time.civil_time import chosen_zone
from ...drawing.model import Drawing, Layers
from ...drawing.shapes import Shape, Strokes
from ...errors import InputError, note
from ...frozen import frozen
from ...geometry import Circles, clip, horizon_frame, hour_angle_frame
from ...language.words import Words
from ...lazy import Lazy
from ...options.time.moments import Moment, WallClock
from ...options.time.phrases import read_phrase
from ...readers.own_stars import read_own_stars
from ...sky_layers.bodies import BodyField
from ...sky_layers.contents import Contents
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.local_sky import LocalSky
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from ...sky_layers.stars.names import FIRST_MAGNITUDE
from ..contents import chart_contents
from ..legend import finished
from ..names import check_labels
from ..options import BODY_NAMES
from ..poster.choice import presented
from .dome import Dome
from .options import FACING, SKY, USUAL_MAG, SkyCommand
from .view import DEC_STEP_DEG, View

if TYPE_CHECKING:
    from .orbits_and_tracks import OrbitsAndTracks

_ORBITS_AND_TRACKS: Lazy[Callable[..., "OrbitsAndTracks"]] = Lazy(
    "charts.sky.orbits_and_tracks:OrbitsAndTracks"
)
_FACING: Lazy[Callable[[SkyCommand, Words], View]] = Lazy("charts.sky.facing:Facing")
_POSTER_EMPHASIS = 1.7


@frozen
class Scene:
    options: SkyCommand
    contents: Contents
    lat_deg: float
    lon_deg: float
    #: Empty without --place.
    place_name: str
    moment: Moment
    view: Callable[[SkyCommand, Words], View]
    #: Comets and asteroids.
    minor_bodies: Sequence[Body] = ()
    #: What the caption says of its tracks.
    track_details: Sequence[str] = ()


def make_sky(options: SkyCommand, words: Words) -> Drawing:
    if options.facing is None and options.field is not None:
        raise InputError(
            "--field is the width of a view one way. Add --facing, such as --facing S."
        )
    chosen = options.layer_choice(None if options.track else {"tracks": "--track"})
    view, layers = (Dome, SKY) if options.facing is None else (_FACING.load(), FACING)
    sites = find_sites(options.place, options.lat, options.lon, options.place_name)
    site = exactly_one(sites, "--lat and --lon")
    if site.lon_deg is None:
        raise InputError("The sky at a given time depends on the longitude. Add --lon.")
    zone = chosen_zone(options.tz, site.zone_name)
    wall_clock = WallClock(zone, site.lon_deg if options.tz is None else None)
    when = local_moment(read_phrase(options.time), wall_clock, site.lat_deg, site.lon_deg)
    # The file records the moment that was drawn, not "now".
    options.time = when.written
    grid = {"almucantars", "azimuths"} & {*chosen.of(layers)}
    if options.changed("alt_step", "az_step") and not grid:
        note("--alt-step and --az-step change only the grid. Add --show almucantars,azimuths.")
    elif options.facing is not None and options.changed("az_step") and "azimuths" not in grid:
        note("--az-step changes only the lines of azimuth. Add --show azimuths.")
    ut_jd, moving = clock.moment_jd(when), None
    own = read_own_stars(options)
    if options.about_tracks:
        # With --orbits, a label may be any of their bodies.
        labels, bodies = () if options.orbits else options.label, [*BODY_NAMES, *options.track]
        with refusing_too(lambda: check_labels(labels, words, own.catalog, bodies, options)):
            moving = _ORBITS_AND_TRACKS.load()(options, words, ut_jd, site.lat_deg, site.lon_deg)
    contents = chart_contents(
        options,
        words,
        own,
        chosen=chosen,
        layers=layers,
        epoch_year=epoch_year_of(ut_jd),
        usual_mag=USUAL_MAG,
        always_named=[*BODY_NAMES, *(moving.labels if moving else ())],
        tracks=moving.tracking.tracks if moving else (),
    )
    drawing = presented(
        _draw,
        Scene(
            options=options,
            contents=contents,
            lat_deg=site.lat_deg,
            lon_deg=site.lon_deg,
            place_name=site.name,
            moment=when,
            view=view,
            minor_bodies=moving.bodies if moving else (),
            track_details=moving.tracking.details if moving else (),
        ),
    )
    if moving:
        moving.note_on(drawing)
    return drawing


def _draw(scene: Scene) -> Drawing:
    words = scene.contents.words
    view = scene.view(scene.options, words)
    ut_jd, shown = clock.moment_jd(scene.moment), scene.contents.layers
    sidereal_deg = float(clock.sidereal_time_deg(ut_jd, scene.lon_deg))
    to_equator = hour_angle_frame(sidereal_deg) @ horizon_frame(scene.lat_deg)
    horizon = view.pen_face
    sky_map = SkyMap(
        horizon.for_frame(to_equator.T), scene.contents, squeezed_dot_size(horizon) ** 0.5
    )
    face, local = (
        sky_map.face,
        LocalSky(
            sky_map.face.for_frame(to_equator),
            scene.options.alt_step,
            scene.options.az_step,
            overlay=True,
        ),
    )

    doubt = uncertainty(scene.moment.year) if "bodies" in shown else None
    if doubt:
        note(str(doubt))
    solar_system = [*bodies(ut_jd, scene.lat_deg, scene.lon_deg), *scene.minor_bodies]
    risen = BodyField.on(face, solar_system if "bodies" in shown else [], sky_map.field.scale)

    placer = sky_map.placer()
    placer.avoid_discs(risen.at, risen.radii_mm)
    local.reserve(placer, set(shown) - {"horizon"})
    bright_stars = sky_map.field.at[sky_map.field.stars.mag <= FIRST_MAGNITUDE]
    names = risen.names(face, placer, bright_stars) if "body-names" in shown else []
    if sky_map.tracks:
        sky_map.tracks.leave_unnamed(risen, names)
    lettering = {
        **sky_map.other_names(placer, sky_map.first_names(placer)),
        **view.lettering(local, placer, shown),
    }
    if "declination-numerals" in shown:
        lettering["declination-numerals"] = view.declination_numerals(face, placer, sidereal_deg)
    lines = {
        **sky_map.shapes,
        **local.lines(),
        "parallels": equatorial.parallels(face, DEC_STEP_DEG, with_equator=True),
        "meridians": view.meridians(face),
    }
    remarks = [*scene.track_details]
    if solar_system[0].direction @ to_equator[:, 2] > 0:
        remarks.append(words.say("daylight"))
    if doubt:
        remarks.append(words.say("rough-planets"))
    when = scene.moment
    return finished(
        sky_map,
        SKY,
        {
            **_around(lines, risen),
            **view.edge(local),
            **lettering,
            "bodies": risen.shapes,
            "body-names": names,
        },
        extent=view.extent(face),
        description=[*_description(scene, view), *remarks],
        subtitle=scene.options.subtitle,
        emphasis=_POSTER_EMPHASIS if scene.options.title else 1,
        name=f"sky-{when.year:04}-{when.month:02}-{when.day:02}{view.suffix}",
    )


def _description(scene: Scene, view: View) -> list[str]:
    """The heading, the time, and as much of the place as the heading leaves out."""
    words, title, town = scene.contents.words, scene.options.title, scene.place_name
    when, where = (
        _when(scene.moment, words),
        words.coordinates(round(scene.lat_deg, 2), round(scene.lon_deg, 2)),
    )
    if title:
        return [title, *view.details, *filter(None, [when, town, where])]
    heading = view.heading(town or where)
    return [heading, when, where] if town else [heading, when]


def _when(moment: Moment, words: Words) -> str:
    day = words.full_date(*moment[:3], julian=moment.is_julian)
    zone = (
        words.say("local-mean-time") if moment.local_mean else words.utc_offset(moment.offset_hours)
    )
    return words.listed([day, f"{words.time_of_day((moment.hours * 60 + 1e-6) // 1 / 60)} {zone}"])


def _around(layers: Layers, risen: BodyField) -> Layers:
    """Lines stop at the discs of the Sun, Moon and planets."""

    def cleared(shape: Shape) -> Shape:
        if not isinstance(shape, Strokes) or shape.filled:
            return shape
        arcs = shape.arcs
        for at, radius_mm in zip(risen.at, risen.radii_mm, strict=True):
            arcs = clip(arcs, Circles.discs(at, radius_mm + 0.2).outside())
        return replace(shape, arcs=arcs)

    return {
        name: shapes if name in ("deep-sky", "marks") else [cleared(shape) for shape in shapes]
        for name, shapes in layers.items()
    }
