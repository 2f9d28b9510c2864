"""Which rows --search lists."""

import numpy as np

from ..astronomy.deep_sky import ngc
from ..astronomy.names.deep_sky import designation
from ..astronomy.names.lookup import look_up
from ..astronomy.names.own_catalogue import rows_meant
from ..astronomy.names.spelling import plain
from ..astronomy.stars.table import Stars


def matching(stars: Stars, text: str) -> Stars:
    """Those whose name or id holds the text, and the one that it is another name for."""
    wanted, rows = plain(text), zip(stars.names, stars.ids, strict=True)
    found = np.array([wanted in plain(name) or wanted in plain(key) for name, key in rows], bool)
    if meant := look_up(text):
        found |= (stars.ids == meant.ids[0]) | (stars.names == meant.labels[0])
        found[rows_meant(text, stars) if meant.kinds[0] else []] = True
    return stars[found]


def deep_sky_matching(text: str) -> Stars:
    """The one that the text means, then those with a common name or designation that holds it."""
    wanted, meant = plain(text), look_up(text)
    ids = [meant.ids[0]] if meant and meant.kinds[0] else []
    # "M 1" means the Crab, and not M 10 as well.
    if not (ids and designation(text)):
        ids += [
            one for one, names in ngc.all_names() if any(wanted in plain(name) for name in names)
        ]
    return ngc.table(ngc.rows_of(dict.fromkeys(ids)))
