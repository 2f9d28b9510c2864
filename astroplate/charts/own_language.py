"""Checking the names in a user's own PO file, which `options` reads without knowing the sky."""

from ..astronomy.bundle import load_json
from ..astronomy.names.english import english_meaning, english_names
from ..astronomy.names.meanings import EVERY_KIND, FIXED
from ..errors import near_misses, note, shown
from ..language.words import Words

_MOST_LISTED = 4


def note_unknown_names(file: str, words: Words) -> None:
    known = english_names()
    ours = {(one.kind, one.written) for one in known}
    # Of two spellings of one name, those hold only the first.
    ours |= {("deep-sky", n) for own in load_json("deep_sky_names")["names"].values() for n in own}
    unknown = [
        (kind, name)
        for kind, name in words.names
        if (kind in FIXED and (kind, name) not in ours)
        or (kind == "other-names" and not english_meaning(name, EVERY_KIND))
    ]
    told = []
    for kind, name in unknown[:_MOST_LISTED]:
        guesses = near_misses(name, (one.written for one in known if one.kind == kind), 1, 0.8)
        told.append(f'{kind} "{shown(name)}"' + "".join(f" ({guess}?)" for guess in guesses))
    if told:
        more = ", ..." if unknown[_MOST_LISTED:] else ""
        note(f"{file}: no bundled name has the msgctxt and msgid {', '.join(told)}{more}.")
