"""What a chart's --label takes, and how a chart calls what was named."""

from collections.abc import Collection, Sequence

from ..astronomy.names.lookup import Target, find
from ..astronomy.names.meanings import Cause, Use, planet_named
from ..astronomy.names.refusals import each_found
from ..astronomy.names.translated import each_name_in, target_in
from ..astronomy.stars.table import Stars
from ..language.words import Words
from .options import TrackOptions

_FIXES: dict[Cause, str] = {
    "unbundled": "Give others with --catalog.",
    "several": 'Put commas between names: "{name}".',
}
_FIXES_WITH_TRACKS: dict[Cause, str] = {
    **_FIXES,
    "planet": "Add --track {name}.",
    "minor-body": "Give it to --track, and add --orbits with a file of its elements.",
}
_FIXES_WITH_ORBITS: dict[Cause, str] = {**_FIXES_WITH_TRACKS, "minor-body": "Add --track {name}."}


def named(flag: str, text: str, epoch_year: float, catalog: Stars | None, use: Use) -> Target:
    """In the chart's language, unless it is the catalogue's own."""
    target = find(flag, text, epoch_year, catalog, use)
    is_own = catalog is not None and target.id in catalog.ids
    return target if is_own else target_in(use.languages[0], target)


def check_labels(
    texts: Sequence[str],
    words: Words,
    catalog: Stars | None,
    moving: Sequence[str],
    options: object,
) -> None:
    """For when the tracks or the centre are refused. `moving` are names that they would label."""
    names = each_name_in(words, moving, None)
    always_named = [(planet_named(name, words) or name).lower() for name in names]
    labelled(texts, words, 2000, catalog, always_named=always_named, options=options)


def labelled(
    texts: Sequence[str],
    words: Words,
    epoch_year: float,
    catalog: Stars | None,
    *,
    always_named: Collection[str],
    options: object,
) -> list[Target]:
    """`always_named` are the bodies that the chart names anyway, in lower case."""
    fixes = _FIXES
    if isinstance(options, TrackOptions):
        fixes = _FIXES_WITH_ORBITS if options.orbits else _FIXES_WITH_TRACKS
    use = Use(languages=[words], fixes=fixes)
    names = [
        name
        for name in each_name_in(words, texts, catalog)
        if not always_named or (planet_named(name, words) or name).lower() not in always_named
    ]
    return each_found(lambda name: named("--label", name, epoch_year, catalog, use), names)
