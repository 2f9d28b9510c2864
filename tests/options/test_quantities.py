"""Years with eras, and angles with words."""

import pytest

from astroplate import InputError
from astroplate.options.common import LATITUDES, LONGITUDES
from astroplate.options.quantities import Year

CHECKS = {"--epoch": Year(), "--lat": LATITUDES.each, "--lon": LONGITUDES.each}


@pytest.mark.parametrize(
    ("flag", "text", "number"),
    [
        ("--epoch", "44 BC", -43),
        ("--epoch", "128 b.c.e.", -127),
        ("--epoch", "1BC", 0),
        ("--epoch", "BC 44", -43),
        ("--epoch", "A.D. 150", 150),
        ("--epoch", "1391 CE", 1391),
        ("--epoch", "B1950", 1950),
        ("--lon", "0.1 west", -0.1),
        ("--lon", "151.2° East", 151.2),
        ("--lon", "West 0:30", -0.5),
        ("--lat", "52 north", 52),
        ("--lat", "52 degrees N", 52),
        ("--lat", "33.9south", -33.9),
        ("--lat", "33 deg. 30 min. south", -33.5),
        ("--lat", "33d30m00s South", -33.5),
        ("--lat", "33deg30m00s", 33.5),
        ("--lat", "33 degrees 30 minutes 0 seconds S", -33.5),
    ],
)
def test_spellings(flag, text, number):
    assert CHECKS[flag].read(flag, text) == number


@pytest.mark.parametrize(
    ("flag", "text"),
    [
        ("--epoch", "0 BC"),
        ("--epoch", "-44 BC"),
        ("--epoch", "44.5 BC"),
        ("--epoch", "AD 44 BC"),
        ("--epoch", "4004 BC"),
        ("--lon", "-0.1 west"),
        ("--lon", "0.1 north"),
        ("--lat", "52 east"),
        ("--lat", "52 north south"),
        ("--lat", "52S north"),
        ("--lat", "north"),
    ],
)
def test_what_is_refused(flag, text):
    with pytest.raises(InputError, match=f"{flag} {text} "):
        CHECKS[flag].read(flag, text)
