"""The tracks that a chart is asked for, and what its user should know about them."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ...astronomy.epoch import epoch_year_of
from ...astronomy.names.lookup import Target
from ...astronomy.names.meanings import Use, meanings, planet_named
from ...astronomy.names.own_catalogue import in_catalogue
from ...astronomy.names.refusals import each_found, refusing_too
from ...astronomy.solar_system.bodies import uncertainty
from ...astronomy.solar_system.tracks import MAJOR_BODIES, MINOR_BODY_DAYS, Mover, Track, major_body
from ...astronomy.stars.table import Stars
from ...drawing.model import Drawing
from ...drawing.shapes import Strokes
from ...errors import InputError, near_misses, note, quoted, shown
from ...frozen import frozen
from ...geometry import Vectors
from ...language.words import Words
from ...lazy import Lazy
from ...options.time.dates import FIRST_GREGORIAN, Date, date_text
from ..options import TrackOptions
from ..starchart.centre import is_coordinates, read_centre
from .framing import framed, snug_field_deg
from .span import Span, read_span

if TYPE_CHECKING:
    from .minor_bodies import OrbitFiles

_ORBIT_FILES: Lazy[Callable[[Sequence[str], Sequence[str]], "OrbitFiles"]] = Lazy(
    "charts.tracks.minor_bodies:OrbitFiles"
)
_MOST_TRACKS = 24
# In that time the quickest bright stars move by 2′, and the equinox by 0.7°.
_NOTABLE_YEARS = 50
# Of the field: about a millimetre on the page.
_NOTABLE_PARALLAX = 1 / 180


@frozen
class Tracking:
    tracks: Sequence[Track]
    #: For the caption.
    details: Sequence[str]
    files: "OrbitFiles | None"
    #: The one that --centre names.
    centred: Track | None = None
    #: In lower case, and the planets' in English. --label has nothing to add to them.
    names: Sequence[str] = ()

    @property
    def centred_directions(self) -> Vectors | None:
        """All along that track, on the axes of the epoch: what a frame has to hold."""
        return self.centred.places.directions if self.centred else None

    def region(self, field_deg: float | None) -> tuple[Target, float] | None:
        """The centre and the round field, if --centre names a track."""
        if self.centred is None:
            return None
        centre = framed(self.centred, field_deg)
        return centre, field_deg or snug_field_deg(centre)

    def note_on(self, drawing: Drawing, fix: str, field_deg: float = 360) -> None:
        """Tell of tracks that the finished chart lacks, or shows away from where they are seen."""
        if "tracks" not in drawing.layers:
            return
        lines = (shape for shape in drawing.layers["tracks"] if isinstance(shape, Strokes))
        drawn = {about.get("id") for shape in lines if len(shape.arcs) for about in shape.facts}
        for track in self.tracks:
            if track.mover.id not in drawn:
                note(f"The track of {track.mover.in_a_sentence} is not on this chart. {fix}")
            elif track.parallax_deg > _NOTABLE_PARALLAX * field_deg:
                note(
                    f"The track of {track.mover.in_a_sentence} is as seen from the Earth's centre. "
                    "From "
                    f"the ground it is up to {track.parallax_deg:.2g}° lower in the sky."
                )


def tracking(
    options: TrackOptions,
    words: Words,
    epoch_year: float,
    *,
    centre: str | None = None,
    catalog: Stars | None = None,
    start_jd: float | None = None,
    also_sought: Sequence[str] = (),
) -> Tracking:
    """The options get the days that were drawn, for the file to record."""
    names = [name.strip() for text in options.track for name in text.split(",") if name.strip()]
    asked = dict.fromkeys(names, "--track")
    sought = [*names, *filter(None, [centre]), *also_sought]
    files = None
    if options.orbits:
        files = _ORBIT_FILES.load()(options.orbits, [n for n in sought if not _major(n, words)])
    fixed_centre = None
    if centre and not _is_a_body(centre, names, words, files, catalog):
        if files:
            files.note_passed_over(centre)
        centre, fixed_centre = None, centre
    if centre:
        asked.setdefault(centre, "--centre")
    _check_count(options, len(asked))
    if files and not asked and start_jd is None:
        example = quoted(next(filter(files.has, also_sought), files.found.first[0].name))
        raise InputError(
            f"--orbits holds elements for tracks. Add a body of it, such as --track {example}."
        )
    if not asked:
        return Tracking([], [], files)

    majors = {name: _major(name, words) for name in asked}
    usual_days = min(one.usual_days if one else MINOR_BODY_DAYS for one in majors.values())
    span = read_span(options.from_, options.to, usual_days, start_jd)

    def mover(name: str) -> Mover:
        return majors[name] or _minor(asked[name], name, files, span)

    with refusing_too(lambda: fixed_centre and read_centre(fixed_centre, 2000, catalog, words)):
        movers = dict(zip(asked, each_found(mover, asked), strict=True))
    tracks = {one.id: _track(one, span, epoch_year) for one in movers.values()}
    options.from_, options.to = map(date_text, span.dates)
    _note_dates(span, epoch_year, with_epoch_flag=start_jd is None)
    if files:
        files.note_stale(span)
    first, last = (_day(date, words) for date in span.dates)
    details = [words.say("track.span", first=first, last=last)]
    return Tracking(
        tracks=list(tracks.values()),
        details=details,
        files=files,
        centred=tracks[movers[centre].id] if centre else None,
        names=[(planet_named(name, words) or name).lower() for name in asked],
    )


def _major(text: str, words: Words) -> Mover | None:
    name = planet_named(text, words)
    return major_body(name, words.say(f"body.{name.lower()}")) if name else None


def _is_a_body(
    centre: str,
    names: Sequence[str],
    words: Words,
    files: "OrbitFiles | None",
    catalog: Stars | None,
) -> bool:
    """Atlas is a star and many a comet. Beside other tracks, the star is meant."""
    if _major(centre, words) or centre.casefold() in map(str.casefold, names):
        return True
    if files and files.has(centre):
        return not names or not outranks_orbits(centre, words, catalog)
    is_fixed = outranks_orbits(centre, words, catalog) or meanings(centre, Use())
    return not (names or is_coordinates(centre) or is_fixed)


def outranks_orbits(text: str, words: Words, catalog: Stars | None = None) -> bool:
    """Whether it names something fixed. Elektra is the asteroid, unless the chart is in German."""
    is_listed = catalog is not None and in_catalogue(text, catalog)
    return bool(is_listed or meanings(text, Use(languages=[words]), in_any_language=False))


def _check_count(options: TrackOptions, count: int) -> None:
    if not count and options.track:
        raise InputError("--track is empty. Name a body, such as --track Mars.")
    if not count and (flags := options.given("from_", "to")):
        raise InputError(f"{flags[0]} dates a track. Add its body, such as --track Mars.")
    if count > _MOST_TRACKS:
        raise InputError(f"--track names {count} bodies. Give {_MOST_TRACKS} or fewer.")


def _minor(flag: str, text: str, files: "OrbitFiles | None", span: Span) -> Mover:
    if files and files.has(text):
        return files.mover(flag, text, span)
    known = {
        name.casefold(): name for name in [*(files.spellings() if files else ()), *MAJOR_BODIES]
    }
    guesses = [known[guess] for guess in near_misses(text.casefold(), known, 1, cutoff=0.7)]
    where = f'{flag} "{shown(text)}"'
    if text.casefold() == "earth":
        raise InputError(f"{where} is where tracks are seen from. Name another planet.")
    if files:
        cause, fix = "is neither a planet nor in --orbits", 'Try its designation, as "C/2020 F3".'
    else:
        cause = "is not the Sun, the Moon or a planet"
        fix = "For a comet or an asteroid, or Pluto, add --orbits with a file of its elements."
    raise InputError(f"{where} {cause}.\n{f'Did you mean {guesses[0]}?' if guesses else fix}")


def _track(mover: Mover, span: Span, epoch_year: float) -> Track:
    years = (span.last_jd - span.first_jd) / 365.25
    if years > mover.most_years + 0.01:
        raise InputError(
            f"--from and --to are {years:.1f} years apart, and a track of {mover.in_a_sentence} "
            "can be "
            f"{mover.most_years} at most. Bring them closer."
        )
    return Track(mover, span.first_jd, span.last_jd, epoch_year)


def _note_dates(span: Span, epoch_year: float, *, with_epoch_flag: bool) -> None:
    first, last = map(epoch_year_of, span)
    if doubt := uncertainty(first) or uncertainty(last):
        note(str(doubt))
    if not first - _NOTABLE_YEARS <= epoch_year <= last + _NOTABLE_YEARS:
        year = span.dates[0][0]
        fix = f"add --epoch {year}" if with_epoch_flag else "change --time"
        note(
            f"The stars and the grid are those of {epoch_year:.0f}, and the track begins in "
            f"{year}. For the sky of its own time, {fix}."
        )


def _day(date: Date, words: Words) -> str:
    return words.full_date(*date, julian=date < FIRST_GREGORIAN)
