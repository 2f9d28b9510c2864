"""Refusing more lines than can be engraved in a reasonable memory, before any is spent on them."""

import math

import shapely

from ...errors import InputError
from ...geometry import Arcs
from ...geometry.polygons import flattened, line_strings

# Thinning takes about 230 bytes for each.
MOST_STEPS = 1_800_000
# Where two grooves cross, four pillars have a corner.
_CORNERS_PER_CROSSING = 4
_FIX = "Use a larger --alt-step, --az-step or --step, a smaller --diameter, or a wider --nozzle."


def check_steps(count: float, step_mm: float) -> None:
    if count > MOST_STEPS:
        raise InputError(
            f"This part has {count * step_mm / 1000:,.0f} m of lines, and the limit for a solid "
            f"with this --nozzle is {MOST_STEPS * step_mm / 1000:,.0f} m. {_FIX}"
        )


def has_too_many_corners(lines: Arcs, bow_mm: float, most: int) -> bool:
    """The grooves' outline has corners along both sides of each line, and where lines cross."""
    chords = flattened(lines, bow_mm)
    corners = 2 * len(chords)
    # Two arcs cross twice at most, so the few lines of most parts need no count.
    if corners <= most < corners + _CORNERS_PER_CROSSING * len(lines) ** 2:
        strings = line_strings(chords, math.inf)
        both_ways = shapely.STRtree(strings).query(strings, "crosses")
        corners += _CORNERS_PER_CROSSING * both_ways.shape[1] // 2
    return corners > most


def check_corners(lines: Arcs, bow_mm: float, most: int) -> None:
    if has_too_many_corners(lines, bow_mm, most):
        raise InputError(
            f"This part's grooves would have over {most:,} corners, which is the limit for its "
            f"solid. {_FIX}"
        )
