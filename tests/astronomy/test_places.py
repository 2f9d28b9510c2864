"""Towns, found by name."""

import pytest

import astroplate
from astroplate import AstroplateWarning
from astroplate.astronomy.places import find_place


@pytest.mark.parametrize(
    ("text", "chosen"),
    [
        ("cordoba", "Córdoba, AR.*Others of that name: Córdoba, ES"),
        ("New York", "New York City, NY, US: latitude 40.71.*America/New_York"),
        ("Toledo, ES", "Toledo, ES: latitude 39.8"),
        ("toledo, spain", "Toledo, ES"),
        ("Portland, ME", "Portland, ME, US"),
        ("TROMSO", "Tromsø, NO"),
        ("St. Petersburg", "Saint Petersburg, RU.*FL, US"),
        ("Łódź", "Łódź, PL"),
        ("London, UK", "London, ENG, GB"),
    ],
)
def test_a_place_is_found_and_reported(text, chosen):
    with pytest.warns(AstroplateWarning, match=f"Using {chosen}"):
        find_place(text)


@pytest.mark.parametrize("command", ["plate", "mater", "astrolabe", "starchart", "planisphere"])
def test_a_place_stands_for_its_latitude(command):
    with pytest.warns(AstroplateWarning, match="Cape Town"):
        title = getattr(astroplate, command)(place="Cape Town").title
    assert "33.9258° S" in title or "Southern sky" in title
