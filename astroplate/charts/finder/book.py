"""From names and lists to finder pages, in the order of the night."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...astronomy.names.meanings import OBJECTS, Cause, Use, meanings, planet_named
from ...astronomy.names.spelling import plain
from ...astronomy.names.translated import each_name_in
from ...astronomy.names.unquoted import grouped, with_catalogues
from ...astronomy.places.sites import at_most_one, find_sites
from ...astronomy.stars.table import DEEPEST_MAG
from ...astronomy.time import clock
from ...astronomy.time.night import Showing
from ...drawing.book import Book, Leaf, page_area
from ...errors import InputError, held_notes, note, shown
from ...language.words import Words
from ...lazy import Lazy
from ...options.paper import Paper
from ..starchart.centre import is_coordinates, read_place
from .options import FinderCommand
from .page import Page
from .plan import Plan, chosen_moment, observing_order
from .solar_system import SolarSystem, is_major
from .subject import Subject, of_body, of_row, of_target

if TYPE_CHECKING:
    from ...readers.catalogue import Catalogue

_READ: "Lazy[Callable[..., Catalogue]]" = Lazy("readers.formats:read_catalogue")
# A body this bright can be found in twilight.
_TWILIGHT_MAG = 2.0
_MOST_PAGES = 1000
_FIXES: dict[Cause, str] = {
    "constellation": 'It is too large for a finder page. Use: astroplate starchart "{name}"',
    "minor-body": "Add --orbits with a file that has its elements.",
    "several": 'Put commas between names: "{name}".',
    "unbundled": "Give its J2000 coordinates instead.",
    "unknown": "Give its J2000 coordinates, or for a comet or an asteroid, --orbits that have it.",
}


class _Visit(NamedTuple):
    subject: Subject
    showing: Showing | None
    #: The moment that its page shows, if the pages are dated.
    ut_jd: float | None


def make_finder(options: FinderCommand, words: Words) -> Book:
    _check(options)
    site, names = (
        at_most_one(find_sites(options.place, options.lat, options.lon, options.place_name)),
        _names(options, words),
    )
    is_dated = bool(site or options.orbits or any(map(is_major, names)))
    if options.given("time", "tz") and not is_dated:
        raise InputError(
            'The night\'s times depend on where you are. Add --place, such as --place "Oslo".'
        )
    if options.lon and not site:
        raise InputError("--lon is only half of a place. Add --lat.")
    chosen, when = options.layer_choice(), chosen_moment(options, site) if is_dated else None
    if when:
        # The file records the night that was planned, not "tonight".
        options.time = when.written
    plan = Plan(site, when, options.tz, words) if site and when else None
    solar_system = SolarSystem(site, options.orbits, [name for name in names if not is_major(name)])
    names = with_catalogues(names, solar_system.has)
    given_jd = clock.moment_jd(when) if when else None
    visits = _visits(options, names, solar_system, plan, given_jd, words)
    visits.sort(key=lambda visit: observing_order(visit.showing))
    _note_hidden([one.subject for one in visits if one.showing and one.showing.alt_deg < 0], words)

    footer = [*filter(None, [options.title, plan.summary() if plan else ""])]

    def leaf(paper: Paper, index: int) -> Leaf:
        subject, showing, ut_jd = visits[index]
        advice = plan.advice(showing) if plan and showing else []
        folio = (
            [words.say("page-number", number=index + 1, count=len(visits))] if visits[1:] else []
        )
        bodies = solar_system.major(ut_jd) if ut_jd else []
        bodies += [subject.body] if subject.body and subject.body.kind else []
        page = Page(subject, options, chosen, words, advice, [*footer, *folio], bodies)
        return Leaf(page.drawing(page_area(paper)), [page.heading])

    def leaves(paper: Paper) -> list[Callable[[], Leaf]]:
        return [partial(leaf, paper, index) for index in range(len(visits))]

    first = visits[0].subject
    slug = "" if visits[1:] else re.sub(r"[^a-z0-9]+", "-", plain(first.target.name)).strip("-")
    title = options.title or (
        words.say("finder.title") if visits[1:] else first.heading or first.place(words)
    )
    return Book(title, f"finder-{slug[:40]}" if slug else "finder", leaves)


def _note_hidden(subjects: Sequence[Subject], words: Words) -> None:
    if names := [one.target.label or one.place(words) for one in subjects]:
        more = f" and {len(names) - 8} more" if names[8:] else ""
        note(f"Not up in the dark that night, and put last: {', '.join(names[:8])}{more}.")


def _visits(
    options: FinderCommand,
    names: Sequence[str],
    solar_system: SolarSystem,
    plan: Plan | None,
    given_jd: float | None,
    words: Words,
) -> list[_Visit]:
    """What cannot be found is reported, and stops the rest only if there is no rest."""

    def visit(subject: Subject) -> _Visit:
        is_bright = bool(subject.body and subject.mag < _TWILIGHT_MAG)
        showing = (
            plan.night.showing(subject.target.direction, is_bright=is_bright) if plan else None
        )
        return _Visit(subject, showing, showing.ut_jd if showing else given_jd)

    def moving(name: str, ut_jd: float) -> _Visit:
        first = visit(of_body(solar_system.named(name, ut_jd), ut_jd, words))
        # It has moved by the time that it is highest.
        ut_jd = first.ut_jd or ut_jd
        with held_notes():
            return first._replace(subject=of_body(solar_system.named(name, ut_jd), ut_jd, words))

    found, failures = list[_Visit](), list[str]()
    use = Use(("asterism", *OBJECTS, "planet"), [words], _FIXES)
    for name in names:
        try:
            is_fixed = not is_major(name) and meanings(name, use, in_any_language=False)
            if given_jd and solar_system.has(name) and not is_fixed:
                found.append(moving(name, given_jd))
            else:
                found.append(visit(_fixed(name, use, words)))
                solar_system.note_passed_over(name)
        except InputError as error:
            failures.append(str(error).strip())
    found += map(visit, _listed(options, words))
    if not found:
        raise InputError(
            "\n".join(failures)
            or f'"{shown(" ".join(options.objects))}" names nothing. Try "M 57".'
        )
    for failure in failures:
        note("No page: " + failure.replace("\n", " "))
    if given_jd:
        solar_system.note_stale(given_jd)
    return _each_once(found)


def _fixed(name: str, use: Use, words: Words) -> Subject:
    if name in ("Sun", "Moon"):
        raise InputError(f'The {name} needs no finder page. "astroplate sky" shows where it is.')
    return of_target(read_place("", name, 2000, None, use).target, words)


def _check(options: FinderCommand) -> None:
    if not options.given("objects", "mark"):
        raise InputError('Nothing to find. Name an object, such as "M 57", or add --mark list.csv.')
    if (options.mag or 0) > DEEPEST_MAG:
        note(f"The bundled stars end at magnitude {DEEPEST_MAG:g}, and so do these pages.")
    if options.hint_flags() and not options.mark:
        raise InputError(f"{options.hint_flags()[0]} describes a file. Add --mark FILE.")
    if options.field and options.finder_field and options.field >= options.finder_field:
        raise InputError(
            f"--field {options.field:g} is no narrower than --finder-field "
            f"{options.finder_field:g}. "
            "The close view lies within the finder scope's."
        )


def _names(options: FinderCommand, words: Words) -> list[str]:
    """Without quotes a name arrives as several words, and a comma ends it."""
    clauses: list[list[str]] = [[]]
    for text in options.objects:
        parts = [text] if is_coordinates(text) else each_name_in(words, [text], None)
        if text.startswith(","):
            clauses.append([])
        clauses[-1] += parts[:1]
        clauses += [[part] for part in parts[1:]]
        if text.endswith(","):
            clauses.append([])
    names = (name for clause in clauses for name in grouped(clause, words))
    return [planet_named(name, words) or name for name in names]


def _listed(options: FinderCommand, words: Words) -> Iterator[Subject]:
    for source in options.mark:
        catalogue = _READ.load()(source, options)
        catalogue.account.note_remarks(every=True)
        rows = np.flatnonzero(catalogue.stars.kinds != "duplicate")
        if len(rows) > _MOST_PAGES:
            raise InputError(
                f"{catalogue.account.file} would make {len(rows):,} pages, and the limit is "
                f"{_MOST_PAGES:,}. "
                "Shorten the list, or mark it on an atlas: astroplate atlas --mark FILE."
            )
        yield from (of_row(catalogue.stars[row], words) for row in rows[:, None])


def _each_once(visits: Sequence[_Visit]) -> list[_Visit]:
    once: dict[tuple[object, ...], _Visit] = {}
    for visit in visits:
        target = visit.subject.target
        if once.setdefault((target.id, *target.direction.round(6).tolist()), visit) is not visit:
            note(f"{target.label or 'A point'} is given more than once, and has one page.")
    return [*once.values()]
