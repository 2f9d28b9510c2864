import numpy as np
import pytest

from astroplate.astronomy.bundle import load_json
from astroplate.astronomy.stars.constellations import bundled_figures
from astroplate.astronomy.stars.table import bundled_stars, hipparcos_stars


def test_stars_and_their_names():
    stars = bundled_stars(8)
    assert len(set(stars.ids)) == 41411
    assert list(stars.names[:3]) == ["Sirius", "Canopus", "Arcturus"]
    assert (np.diff(stars.mag) >= 0).all()
    names = load_json("designations")["name"]
    assert len(set(names.values())) == len(names) == 423
    assert load_json("designations")["bayer"]["32349"] == "α"


def test_arcturus_moves_at_its_published_rate():
    speed_rad = np.linalg.norm(hipparcos_stars([69673]).motion_rad_per_year)
    assert np.degrees(speed_rad) * 1000 == pytest.approx(0.633, abs=0.001)


def test_every_constellation_has_a_figure():
    figures = bundled_figures()
    assert len({constellation.abbreviation for constellation in figures.constellations}) == 88
    assert len(set(figures.owner)) == 89


def test_the_rest_of_the_sky_and_the_cities():
    messier = {item["id"]: item for item in load_json("messier")}
    assert len(messier) == 110
    assert messier["M 31"]["radec_deg"] == pytest.approx([10.68, 41.27], abs=0.02)
    assert len({name[:3] for border in load_json("borders") for name in border["between"]}) == 88
    oslo = next(city for city in load_json("cities") if city[0] == "Oslo")
    assert oslo[1:5] == [
        "NO",
        pytest.approx(59.91, abs=0.01),
        pytest.approx(10.75, abs=0.01),
        "Europe/Oslo",
    ]
