"""Finding a rete's star by what its tradition or its language calls it."""

from ...astronomy.names.designations import name_key
from ...astronomy.names.lookup import Target, find, suggestion
from ...astronomy.names.translated import in_english
from ...astronomy.stars.table import Stars
from ...errors import InputError, near_misses, shown
from ..instrument import Instrument
from ..traditions.tradition import Tradition


def find_star(instrument: Instrument, flag: str, name: str, catalog: Stars | None) -> Target:
    try:
        return find(flag, _modern(instrument, name, catalog), instrument.epoch_year, catalog)
    except InputError:
        # A catalogue number has advice of its own.
        if any(character.isdigit() for character in name):
            raise
        advice = instrument.tradition and _old_spelling(instrument.tradition, name)
        advice = advice or suggestion(name) or 'Try "Vega" or "HIP 32349".'
        raise InputError(f'{flag} "{shown(name)}" is not a known star. {advice}') from None


def _old_spelling(tradition: Tradition, name: str) -> str:
    """Each engraver spelt them differently, and so does each historian."""
    known = {
        name_key(said): said if said == star else f"{said} ({star})"
        for star, engraved in tradition.stars.items()
        for said in (engraved, *tradition.other_names.get(star, ()))
    }
    near = near_misses(name_key(name), known, 1, 0.7)
    return f"Did you mean {known[near[0]]}?" if near else ""


def _modern(instrument: Instrument, name: str, catalog: Stars | None) -> str:
    """As the bundled stars have it."""
    if catalog is not None and name in catalog.labels:
        return name
    languages = (instrument.engraved, instrument.words)
    found = (in_english(words, name, kinds=["star"]) for words in languages)
    return next((one for one in found if one != name), name)
