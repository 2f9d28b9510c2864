"""The back's curve of the equation of time, and the alidade's scale that reads it."""

from numpy.typing import ArrayLike

from ..astronomy.solar_system.sun import equation_of_time_minutes
from ..drawing.scales import counter_clockwise
from ..drawing.shapes import Strokes
from ..geometry import Floats, Indices, Points, fit_curves
from ..geometry.arrays import floats, points
from .instrument import Instrument

#: The scale runs this many minutes either way.
MINUTES_REACH = 20


def minutes_radius_mm(instrument: Instrument, minutes: ArrayLike) -> Floats:
    """It depends on the diameter alone, so that any alidade suits any back of its size."""
    # Inside the rings, even with the eccentric calendar and the mansions.
    outermost_mm = max(
        0.87 * instrument.outer_radius_mm - 28.5 * instrument.size, instrument.outer_radius_mm / 8
    )
    return floats(outermost_mm * (0.62 + 0.38 * floats(minutes) / MINUTES_REACH))


def equation_of_time_curve(instrument: Instrument) -> Strokes:
    """In the direction of each date, how many minutes the sundial is ahead of the clock."""

    def curve(_: Indices, t: Floats) -> Points:
        minutes = equation_of_time_minutes(360 * t, instrument.epoch_year)
        return points(minutes_radius_mm(instrument, minutes) * counter_clockwise(360 * t))

    return Strokes(fit_curves(curve, 1, 0.002), "curve", circular=False)
