"""The library's front door: a function for each command, with a keyword for each flag.

Numbers may also be given as the text that the command line takes, such as ``lat="33.9S"``.
Drawing code is imported inside the functions, so that importing this costs nothing.
"""

from .charts import planisphere, sky, starchart
from .diagrams import diagram
from .own_stars import catalog
from .parts import alidade, astrolabe, back, horizons, mater, plate, rete, rule, saphea, table

__all__ = [
    "alidade",
    "astrolabe",
    "back",
    "catalog",
    "diagram",
    "horizons",
    "mater",
    "planisphere",
    "plate",
    "rete",
    "rule",
    "saphea",
    "sky",
    "starchart",
    "table",
]
