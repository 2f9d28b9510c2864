"""The Sun's place through the calendar year."""

import erfa
import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Floats
from ...geometry.arrays import floats
from ..epoch import J2000_JD, obliquity_deg
from ..time.clock import terrestrial_jd

_ABERRATION_DEG = 20.5 / 3600


def longitude_deg(ut_jd: ArrayLike) -> Floats:
    """The apparent longitude, from the mean equinox of date."""
    days = terrestrial_jd(ut_jd) - J2000_JD
    # The raw function, which does not warn outside 1900 to 2100: it is good to 1′ in 2000 BC.
    earth = erfa.ufunc.epv00(J2000_JD, days)[0]["p"]
    x, y, _ = np.moveaxis(erfa.rxp(erfa.ltecm(2000 + days / 365.25), -earth), -1, 0)
    return floats((np.degrees(np.arctan2(y, x)) - _ABERRATION_DEG) % 360)


def equation_of_time_minutes(lon_deg: ArrayLike, epoch_year: float) -> Floats:
    """How far the sundial is ahead of the clock when the Sun is at each longitude."""
    perigee_deg, eccentricity = orbit(epoch_year)
    true_anomaly = np.radians(floats(lon_deg) - perigee_deg)
    squash = np.sqrt((1 - eccentricity) / (1 + eccentricity))
    eccentric_anomaly = 2 * np.arctan(squash * np.tan(true_anomaly / 2))
    mean_lon_deg = perigee_deg + np.degrees(
        eccentric_anomaly - eccentricity * np.sin(eccentric_anomaly)
    )
    lon = np.radians(floats(lon_deg))
    ra_deg = np.degrees(
        np.arctan2(np.cos(np.radians(obliquity_deg(epoch_year))) * np.sin(lon), np.cos(lon))
    )
    return floats(4 * ((mean_lon_deg - ra_deg + 180) % 360 - 180))


def orbit(epoch_year: float) -> tuple[float, float]:
    """The longitude of the Sun's perigee in degrees, and the eccentricity (Simon et al. 1994)."""
    centuries = (epoch_year - 2000) / 100
    perigee_deg = 282.93735 + 1.71946 * centuries + 0.00046 * centuries**2
    return perigee_deg, 0.016708634 - 0.000042037 * centuries - 0.0000001267 * centuries**2
