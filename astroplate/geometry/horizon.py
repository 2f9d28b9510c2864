"""An observer's horizon, almucantars and azimuths.

Each function takes a projection of hour angle and declination, such as `Stereographic.polar`.
"""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Points, Vectors, direction, floats
from .circles import Circles
from .stereographic import Stereographic


def horizon_frame(lat_deg: float) -> Floats:
    """The matrix from (azimuth, altitude) directions to (hour angle, declination) ones.

    At a pole the azimuths are those of an observer arriving along the upper meridian.
    """
    north, east, up = direction(180, 90 - lat_deg), direction(-90, 0), direction(0, lat_deg)
    return np.column_stack([north, east, up])


def hour_angle_frame(sidereal_time_deg: float) -> Floats:
    """The matrix that turns hour angle into right ascension, and back."""
    return np.column_stack(
        [direction(sidereal_time_deg, 0), direction(sidereal_time_deg - 90, 0), [0, 0, 1]]
    )


def almucantars(projection: Stereographic, lat_deg: ArrayLike, alt_deg: ArrayLike) -> Circles:
    """Circles of equal altitude. Their regions are the sky above them."""
    return projection.circles(_overhead(lat_deg), 90 - floats(alt_deg))


def azimuth_circles(projection: Stereographic, lat_deg: float, az_deg: ArrayLike) -> Circles:
    """The circles through zenith and nadir. Each holds an azimuth and the one opposite."""
    return projection.for_frame(horizon_frame(lat_deg)).meridians(az_deg)


def zenith(projection: Stereographic, lat_deg: ArrayLike) -> Points:
    return projection.project(_overhead(lat_deg))


def nadir(projection: Stereographic, lat_deg: ArrayLike) -> Points:
    return projection.project(-_overhead(lat_deg))


def _overhead(lat_deg: ArrayLike) -> Vectors:
    return direction(0, lat_deg)
