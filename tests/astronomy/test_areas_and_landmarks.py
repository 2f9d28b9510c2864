"""Names that are better known as something other than a town, and observatories."""

import json
import re
import zipfile

import pytest
from sweeps import swept

from astroplate import InputError
from astroplate.astronomy.bundle import data_file
from astroplate.astronomy.places.towns.landmarks import all_landmarks
from astroplate.astronomy.places.towns.search import find_town
from astroplate.errors import held_notes


def found(text):
    with held_notes() as notes:
        return find_town(text), *notes


def advised(message):
    return found(re.search(r'give --place "(.+?)"', message)[1])[0]


@pytest.mark.parametrize(
    ("text", "known_as", "chief", "small_town_in"),
    [
        ("Bali", "an island in Indonesia", "Denpasar", "IN"),
        ("florida", "a region in the United States", "Jacksonville", "CU"),
        ("Colorado", "a region in the United States", "Denver", "BR"),
        ("La Palma", "an island in Spain", "Santa Cruz de la Palma", "US"),
        ("Madeira", "an island in Portugal", "Funchal", "BR"),
        ("Ontario", "a region in Canada", "Toronto", "US"),
        ("Texas", "a region in the United States", "Houston", "US"),
        ("Kent", "a region in the United Kingdom", "Maidstone", "US"),
        ("Armenia", "a country", "Yerevan", "CO"),
        ("Chile", "a country", "Santiago", "TR"),
        ("Holland", "a country", "Amsterdam", "US"),
        ("USA", "a country", "Washington", "US"),
        ("Колумбия", "a country", "Bogotá", "US"),
    ],
)
def test_the_better_known_meaning_is_told_first(text, known_as, chief, small_town_in):
    town, note = found(text)
    assert note.startswith(f'"{text}" is better known as {known_as} ')
    assert advised(note).name == chief
    # Commands that files have recorded still mean the town.
    assert town.country == small_town_in


@pytest.mark.parametrize(
    "text",
    [
        *(
            "Bali, India",
            "Florida CU",
            "La Palma, California",
            "Kansas City",
            "Mexico",
            "Singapore",
        ),
        *("Granada", "Salvador", "Washington", "New York", "Mecca", "Quebec", "Ibiza", "Münster"),
    ],
)
def test_a_town_that_is_plainly_meant_gets_no_such_remark(text):
    assert found(text)[1].startswith("Using ")


@pytest.mark.parametrize(
    ("text", "chief"),
    [
        ("Bali, Indonesia", "Denpasar"),
        ("Florida USA", "Jacksonville"),
        ("Sicily", "Palermo"),
        ("Bayern", "Munich"),
        ("Japan", "Tokyo"),
        ("Georgia, US", "Atlanta"),
        ("Easter Island", "Hanga Roa"),
    ],
)
def test_an_area_that_is_no_town_is_refused_with_its_chief_one(text, chief):
    with pytest.raises(InputError, match="is not a town, but") as refusal:
        found(text)
    assert advised(str(refusal.value)).name == chief


@pytest.mark.parametrize("step", [41, swept(1)])
def test_all_advice_leads_to_the_chief_town(step):
    with zipfile.ZipFile(data_file("area_names.zip")) as index:
        shelves = [json.loads(index.read(member)) for member in index.namelist()[::step]]
    chiefs = {row[2]: row[3] for shelf in shelves for rows in shelf.values() for row in rows}
    assert [text for text, row in chiefs.items() if list(found(text)[0]) != row] == []


# From astropy's list of sites, which owes nothing to the Minor Planet Center's.
@pytest.mark.parametrize(
    ("text", "lat_deg", "lon_deg", "zone"),
    [
        ("Mauna Kea", 19.8267, -155.4717, "Pacific/Honolulu"),
        ("maunakea, Hawaii", 19.8267, -155.4717, "Pacific/Honolulu"),
        ("Paranal Observatory", -24.6274, -70.4050, "America/Santiago"),
        ("La Silla, Chile", -29.2567, -70.73, "America/Santiago"),
        ("Observatorio del Roque de los Muchachos", 28.7583, -17.88, "Atlantic/Canary"),
        ("La Palma, Spain", 28.7583, -17.88, "Atlantic/Canary"),
        ("Kitt Peak National Observatory", 31.9633, -111.6, "America/Phoenix"),
        ("Mt. Wilson", 34.2226, -118.0617, "America/Los_Angeles"),
        ("Palomar", 33.356, -116.863, "America/Los_Angeles"),
        ("Siding Spring", -31.2734, 149.0612, "Australia/Sydney"),
        ("Sutherland, South Africa", -32.3758, 20.8108, "Africa/Johannesburg"),
        ("Green Bank, WV", 38.4331, -79.8397, "America/New_York"),
        ("Greenwich Observatory", 51.4778, -0.0015, "Europe/London"),
    ],
)
def test_observatories(text, lat_deg, lon_deg, zone):
    town, _ = found(text)
    assert (town.lat_deg, town.lon_deg) == pytest.approx((lat_deg, lon_deg), abs=0.01)
    assert town.zone == zone


def test_a_town_goes_before_an_observatory_which_stays_in_reach():
    town, note = found("Lowell")
    assert town.region_code == "MA" and "Lowell Observatory, AZ, US" in note
    assert [one for one in all_landmarks().values() if found(str(one))[0] != one] == []
