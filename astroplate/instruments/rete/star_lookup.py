"""Finding a rete's star by what its tradition or its language calls it."""

from ...astronomy.local_names import in_english
from ...astronomy.names import Target, find
from ...astronomy.stars import Stars
from ...errors import InputError, near_misses, shown
from ...options.languages import load_words
from ..instrument import Instrument


def find_star(instrument: Instrument, flag: str, name: str, catalog: Stars | None) -> Target:
    try:
        return find(flag, _modern(instrument, name, catalog), instrument.epoch_year, catalog)
    except InputError:
        tradition = instrument.tradition
        old = (
            {said.lower(): (said, star) for star, said in tradition.stars.items()}
            if tradition
            else {}
        )
        # Each engraver spelt them differently.
        for near in near_misses(name.lower(), old, 1, 0.7):
            said, star = old[near]
            raise InputError(
                f'{flag} "{shown(name)}" is not a known star. Did you mean {said} ({star})?'
            ) from None
        raise


def _modern(instrument: Instrument, name: str, catalog: Stars | None) -> str:
    """As the bundled stars have it."""
    if catalog is not None and name in catalog.labels:
        return name
    languages = [instrument.engraved, instrument.words]
    if instrument.tradition:
        languages.append(load_words(instrument.tradition.language))
    found = (in_english(words, name, kinds=["star"]) for words in languages)
    return next((one for one in found if one != name), name)
