"""A planisphere's finished parts, read back."""

from functools import lru_cache

import numpy as np
import shapely
from drawn import drawing
from handling import bearing_deg
from readback import Svg, pieces, xy

#: The wheel, its window's panel and its overlay, for the front and for the back.
SIDES = (("wheel", "holder", "overlay"), ("reverse-wheel", "base", "reverse-overlay"))
#: Where the stars do not matter.
BARE = {"mag": 1, "hide": "milky-way,figures,constellation-names,star-names,ecliptic"}


@lru_cache(8)
def parts(lat, **options):
    return {name: Svg(part) for name, part in drawing("planisphere", lat, **options).parts.items()}


def sides(kit):
    return [[kit[name] for name in names] for names in SIDES if names[0] in kit]


def dates_deg(wheel):
    ticks = (tick for tick in wheel.shapes("calendar") if tick.get("data-date"))
    return {tick.get("data-date"): bearing_deg(tick) for tick in ticks}


def enclosed(shapes):
    """What scissors take out along curves that follow each other round."""
    runs = [run for shape in shapes for run in pieces(shape, 0.3)]
    gaps = [abs(run[-1] - then[0]) for run, then in zip(runs, [*runs[1:], runs[0]], strict=True)]
    assert max(gaps) < 0.02
    return shapely.make_valid(shapely.Polygon(xy(np.concatenate(runs))))


def window(panel):
    return enclosed(panel.shapes("window"))


def card(panel):
    """What is left when the window and slots are cut out."""
    holes = [enclosed([slot]) for slot in panel.shapes("slots")] if "slots" in panel.layers else []
    if "window" in panel.layers:
        holes.append(window(panel))
    return enclosed(panel.shapes("outline")).difference(shapely.union_all(holes))
