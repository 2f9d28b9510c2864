"""From the options to a polar chart, a pair of them, or one of a region."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...astronomy.names.lookup import Target
from ...astronomy.names.meanings import EVERY_KIND, Use, meanings
from ...astronomy.names.refusals import refusing_too
from ...astronomy.names.translated import each_name_in
from ...astronomy.names.unquoted import grouped
from ...astronomy.places.sites import at_most_one, find_sites
from ...drawing.model import Drawing
from ...errors import InputError, note, shown
from ...geometry import Eye
from ...language.words import Words
from ...lazy import Lazy
from ...options.layers import LayerChoice
from ...readers.own_stars import read_own_stars
from ..contents import chart_contents
from ..names import check_labels
from ..poster.choice import presented
from .chart import Chart, Observer
from .options import (
    POLAR_MAG,
    REACH_DEG,
    STARCHART,
    WHOLE_SKY_DIAMETER_MM,
    WHOLE_SKY_MAG,
    StarchartCommand,
)
from .polar import polar_chart

if TYPE_CHECKING:
    from ..tracks.request import Tracking
    from .region_choice import ChosenRegion

_TRACKING: Lazy[Callable[..., "Tracking"]] = Lazy("charts.tracks.request:tracking")
_REGION: Lazy[Callable[[Chart, Target, float], Drawing]] = Lazy(
    "charts.starchart.region:region_chart"
)
_CHOSEN_REGION: Lazy[Callable[..., "ChosenRegion"]] = Lazy(
    "charts.starchart.region_choice:chosen_region"
)
_WHOLE_SKY: Lazy[Callable[[Chart], Drawing]] = Lazy("charts.starchart.whole_sky:whole_sky_chart")
# The layers that show one observer's sky at one moment.
_LOCAL_SKY = """azimuths almucantars twilight horizon zenith altitude-numerals azimuth-numerals
    compass""".split()
# When --lat sets the reach, it is at most this: further out, a whole hemisphere shrinks to a blot.
_FURTHEST_REACH_DEG = 70.0


def make_starchart(options: StarchartCommand, words: Words) -> Drawing:
    _take_argument(options, words)
    observer = _observer(options)
    _check_shape(options)
    chosen = _layer_choice(options, observer)
    own = read_own_stars(options)
    tracking = region = None
    moving = [*options.track, options.centre or ""]
    with refusing_too(lambda: check_labels(options.label, words, own.catalog, moving, options)):
        if options.about_tracks:
            tracking = _TRACKING.load()(
                options,
                words,
                options.epoch,
                centre=options.centre,
                catalog=own.catalog,
                also_sought=each_name_in(words, options.label, None),
            )
        if options.centre is not None:
            region = _CHOSEN_REGION.load()(options, own.catalog, tracking, words)

    if options.whole_sky:
        layers, usual_mag, centre = STARCHART, WHOLE_SKY_MAG, None
        if not options.given("diameter"):
            options.diameter = WHOLE_SKY_DIAMETER_MM
        # At that size a stereographic middle has no room for Crux's name.
        if not options.given("projection"):
            options.projection = "equidistant"
    elif region is None:
        eye = options.eye_at(observer.lat_deg if observer else 0)
        limit_deg = _dec_limit_deg(options, observer, eye)
        layers, usual_mag, centre = STARCHART, POLAR_MAG, None
    else:
        centre, field_deg, layers, usual_mag = region

    contents = chart_contents(
        options,
        words,
        own,
        chosen=chosen,
        layers=layers,
        epoch_year=options.epoch,
        usual_mag=usual_mag,
        obliquity_deg=options.obliquity,
        centre=centre,
        always_named=tracking.names if tracking else (),
        tracks=tracking.tracks if tracking else (),
    )
    chart = Chart(options, contents, observer, tracking.details if tracking else ())
    if options.whole_sky:
        drawing = presented(_WHOLE_SKY.load(), chart)
    elif centre is None:
        drawing = presented(lambda sized: polar_chart(sized, eye, limit_deg), chart)
    else:
        drawing = presented(lambda sized: _REGION.load()(sized, centre, field_deg), chart)
    if tracking:
        tracking.note_on(drawing, "Name it as the --centre.", field_deg if centre else 360)
    return drawing


def _take_argument(options: StarchartCommand, words: Words) -> None:
    """It becomes --centre, so that both ways of typing it give the same file."""
    if not options.what:
        return
    text = " ".join(options.what)
    if options.centre is not None:
        raise InputError(
            f'"{shown(text)}" and --centre "{shown(options.centre)}" both name the centre. '
            "Give one. After a flag, a name of several words needs quotes."
        )
    use = Use(EVERY_KIND, [words])
    if not options.catalog and not meanings(text, use):
        first, *others = grouped(options.what, words)
        if others and all(meanings(name, use) for name in (first, *others)):
            raise InputError(
                f'A chart has one centre. Try "{first}" --label "{",".join(others)}", '
                "or for a page each, astroplate finder."
            )
    options.centre, options.what = text, None


def _observer(options: StarchartCommand) -> Observer | None:
    site, hours = at_most_one(find_sites(options.place, options.lat)), options.sidereal_time
    if hours is not None and site is None:
        raise InputError("--sidereal-time needs an observer. Add --lat, such as --lat 52.")
    if hours is None and options.changed("alt_step", "az_step"):
        note(
            "--alt-step and --az-step change only an observer's sky. Add --lat and --sidereal-time."
        )
    if site is None:
        return None
    return Observer(
        lat_deg=site.lat_deg,
        sidereal_time_hours=hours,
        alt_step_deg=options.alt_step,
        az_step_deg=options.az_step,
        with_rising_limit=options.whole_sky,
    )


def _check_shape(options: StarchartCommand) -> None:
    parts = options.given("field", "eye") if options.centre is None else ["--centre"]
    if options.whole_sky and parts:
        raise InputError(
            f"{parts[0]} picks a part of the sky, and --whole-sky draws all of it. Leave one out."
        )
    if options.centre is None and options.field is not None:
        raise InputError(
            '--field is the size of a region. Add its --centre, such as --centre "Orion".'
        )
    if options.centre is None and (flags := options.given("frame", "rings", "rotate")):
        raise InputError(f'{flags[0]} is for a region. Add its --centre, such as --centre "M 31".')
    if options.frame and options.changed("diameter"):
        raise InputError("--frame and --diameter both give the chart's size. Leave one out.")
    if options.centre is not None and options.given("eye", "dec_limit"):
        raise InputError("--eye and --dec-limit shape a polar chart. With --centre, use --field.")


def _layer_choice(options: StarchartCommand, observer: Observer | None) -> LayerChoice:
    needs: dict[str, str] = {}
    if options.sidereal_time is None:
        needs |= dict.fromkeys(_LOCAL_SKY, "--lat and --sidereal-time")
    if observer is None:
        needs["circumpolar"] = "--lat"
    if options.centre is None:
        needs |= dict.fromkeys(("scale-bar", "right-ascension-numerals", "orientation"), "--centre")
    if not options.rings:
        needs |= dict.fromkeys(("rings", "ring-numerals"), "--rings")
    if not options.about_tracks:
        needs["tracks"] = "--track"
    if not options.whole_sky:
        needs["hemisphere-names"] = "--whole-sky"
    return options.layer_choice(needs)


def _dec_limit_deg(options: StarchartCommand, observer: Observer | None, eye: Eye) -> float:
    if options.dec_limit is not None:
        return options.dec_limit
    towards_eye = -1 if eye == "south" else 1
    reach_deg = 90 + towards_eye * observer.lat_deg if observer else REACH_DEG
    if reach_deg > _FURTHEST_REACH_DEG:
        reach_deg = _FURTHEST_REACH_DEG
        other_eye = "north" if eye == "south" else "south"
        note(
            f"The chart ends at declination {towards_eye * reach_deg:+g} to stay legible, though "
            f"more rises there. Set --dec-limit, or draw the rest with --eye {other_eye}."
        )
    return towards_eye * reach_deg + 0.0
