"""Finding a rete's stars by what its tradition or its language calls them."""

from collections.abc import Sequence

from ...astronomy.names.designations import Kind
from ...astronomy.names.lookup import Target, find
from ...astronomy.names.meanings import OBJECTS, Use
from ...astronomy.names.refusals import each_found
from ...astronomy.names.translated import each_name_in
from ...astronomy.stars.table import Stars
from ..instrument import Instrument

# A --label that is no star gets a note, and does not stop the drawing.
_KINDS: dict[str, tuple[Kind, ...]] = {
    "--stars": OBJECTS,
    "--label": (*OBJECTS, "constellation", "asterism"),
}


def find_stars(
    instrument: Instrument, flag: str, texts: Sequence[str], catalog: Stars | None
) -> list[Target]:
    use = Use(
        _KINDS[flag],
        [instrument.engraved, instrument.words],
        {
            "unbundled": "Give others with --catalog.",
            "several": 'Put commas between names: "{name}".',
        },
    )
    return each_found(
        lambda name: find(flag, name, instrument.epoch_year, catalog, use),
        each_name_in(instrument.words, texts, catalog),
    )
