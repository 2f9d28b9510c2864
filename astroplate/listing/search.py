"""Which rows --search lists."""

import numpy as np

from ..astronomy.deep_sky import ngc
from ..astronomy.names.deep_sky import designation
from ..astronomy.names.designations import Known
from ..astronomy.names.lookup import look_up, suggestion
from ..astronomy.names.meanings import OBJECTS, Use, meanings
from ..astronomy.names.own_catalogue import rows_meant
from ..astronomy.names.spelling import plain
from ..astronomy.stars.table import Stars
from ..errors import note, shown


def matching(stars: Stars, text: str) -> Stars:
    """Those whose name or id holds the text, and those that it is another name for."""
    wanted, rows = plain(text), zip(stars.names, stars.ids, strict=True)
    found = np.array([wanted in plain(name) or wanted in plain(key) for name, key in rows], bool)
    for known in (meant := _meant(text)):
        if row := look_up(known.id):
            found |= (stars.ids == known.id) | (stars.names == row.labels[0])
        if known.kind == "deep-sky":
            found[rows_meant(known, stars)] = True
    if not (found.any() or meant or deep_sky_matching(text)) and (hint := suggestion(text)):
        note(f'No row has "{shown(text)}". {hint}')
    return stars[found]


def deep_sky_matching(text: str) -> Stars:
    """Those that the text means, then those with a common name or designation that holds it."""
    wanted, ids = plain(text), [known.id for known in _meant(text) if known.kind == "deep-sky"]
    # "M 1" means the Crab, and not M 10 as well.
    if not (ids and designation(text)):
        ids += [
            one for one, names in ngc.all_names() if any(wanted in plain(name) for name in names)
        ]
    return ngc.table(ngc.rows_of(dict.fromkeys(ids)))


def _meant(text: str) -> list[Known]:
    return meanings(text, Use(OBJECTS))
