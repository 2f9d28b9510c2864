"""Which of a command's words belong together, where no quotes say so."""

import re
from collections.abc import Callable, Iterator, Sequence
from math import inf

from ...errors import note
from ...language.words import Words
from .advice import advice_on
from .deep_sky import KIND_WORDS
from .designations import designated_star
from .meanings import OBJECTS, Use, meanings

_MOST_WORDS = 8
# Only in lower case does it part names. "And" is Andromeda.
_AND = "and"
# Words are grouped for the least doubt. A name that will be refused with a reason has some.
_KNOWN, _RECOGNISED, _UNKNOWN = 0, 1, 2


def grouped(texts: Sequence[str], words: Words) -> list[str]:
    """Ring Nebula M 13 Vega is three names. A text with a space in it is whole already."""
    use = Use((*OBJECTS, "asterism", "planet"), [words])
    names = [name for run in _runs(texts) for name in _names(run, use)]
    return [name for name in names if name != _AND] or names


def with_catalogues(names: Sequence[str], is_whole: Callable[[str], bool]) -> list[str]:
    """A bare number is in the catalogue of the name before it: M 81 82."""
    whole = list(names[:1])
    for name in names[1:]:
        before = re.fullmatch(r"(.*?[^\W\d].*?)\d+", whole[-1])
        is_bare = name.isdecimal() and not is_whole(name)
        is_listed = is_bare and before and _is_plain(before[0], Use(OBJECTS))
        whole.append(before[1] + name if before and is_listed else name)
    return whole


def _runs(texts: Sequence[str]) -> Iterator[list[str]]:
    run: list[str] = []
    for text in texts:
        if len(text.split()) == 1:
            run.append(text)
        else:
            yield from (run, [text])
            run = []
    yield run


def _names(run: list[str], use: Use) -> list[str]:
    if len(run) < 2:
        return run
    # Plain names need neither other languages nor guesses, which take time to load.
    doubt, names = _least_doubtful(
        run, lambda name: _KNOWN if name == _AND or _is_plain(name, use) else inf
    )
    if doubt:
        _, names = _least_doubtful(run, lambda name: _doubt(name, use))
    names = _sharing_constellations(names)
    for name in names:
        if " " in name and all(_is_plain(word, use) for word in name.split()):
            note(f'"{name}" is taken as one name. For several, put commas between them.')
    return names


def _sharing_constellations(names: list[str]) -> list[str]:
    """In 51 and 52 Cyg, both are stars of Cygnus, though 51 And is a star too."""
    shared: list[str] = []
    for name in reversed(names):
        word, _, rest = name.partition(" ")
        following = shared[1:] if shared[:1] == [_AND] else shared
        is_joined = rest == _AND or (not rest and following != shared)
        if is_joined and following and designated_star(following[0]):
            whole = f"{word} {following[0].partition(' ')[2]}"
            if " " in following[0] and whole != name and _is_plain(whole, Use(OBJECTS)):
                note(f'"{word} and {following[0]}" is taken as {whole} and {following[0]}.')
                shared.insert(0, whole)
                continue
        shared.insert(0, name)
    return shared


def _least_doubtful(run: list[str], doubt: Callable[[str], float]) -> tuple[float, list[str]]:
    """Of equal groupings, the one with the fewest names."""
    # For the first so many words.
    best: list[tuple[float, list[str]]] = [(0, [])]
    for end in range(1, len(run) + 1):
        ways = []
        for start in range(max(end - _MOST_WORDS, 0), end):
            (so_far, names), last = best[start], " ".join(run[start:end])
            ways.append((so_far + doubt(last), [*names, last]))
        best.append(min(ways, key=lambda way: (way[0], len(way[1]))))
    return best[-1]


def _is_plain(name: str, use: Use) -> bool:
    return _has_letters(name) and bool(meanings(name, use, in_any_language=False))


def _has_letters(name: str) -> bool:
    """The 57 of M 57 is no HIP number."""
    return any(map(str.isalpha, name))


def _doubt(name: str, use: Use) -> float:
    if name == _AND or (_has_letters(name) and meanings(name, use)):
        return _KNOWN
    if _AND in name.split():
        return inf
    if _has_letters(name) and _is_recognised(name, use):
        return _RECOGNISED
    return inf if " " in name else _UNKNOWN


def _is_recognised(name: str, use: Use) -> bool:
    """As Banana Nebula, Abell 426, 48 Doris, a constellation, a comet or a misspelling."""
    first, _, rest = name.partition(" ")
    if re.fullmatch(KIND_WORDS, f" {rest}"):
        return True
    for word, number in ((first, rest), (rest, first)):
        if word.isalpha() and re.fullmatch(r"[\d.+-]+", number) and not meanings(word, use):
            return True
    advice = advice_on(name, use)
    return bool(advice.what or advice.hint)
