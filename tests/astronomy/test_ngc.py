"""The bundled deep-sky objects, and the names that find them."""

import random

import numpy as np
import pytest
from astropy.coordinates import SkyCoord

import astroplate
from astroplate.astronomy.bundle import load_json
from astroplate.astronomy.deep_sky import ngc
from astroplate.astronomy.deep_sky.kinds import KINDS
from astroplate.astronomy.deep_sky.ngc import facts_of
from astroplate.astronomy.names.lookup import find, look_up
from astroplate.errors import InputError
from astroplate.geometry import direction
from astroplate.options.languages import load_words

SPELLINGS = {
    "NGC 253": "NGC253|NGC 0253|ngc-253|C 65|Caldwell 065|the Sculptor Galaxy",
    "C 14": "C14|Double Cluster|h & chi Persei",
    "NGC 5139": "Omega Centauri|ω Cen|omega cen",
    "NGC 104": "47 Tuc|47 Tucanae",
    "LMC": "lmc|Large Magellanic Cloud|ESO 056-115",
    "SMC": "NGC 292",
    "M 57": "Ring Nebula|NGC 6720|Messier 57",
    "M 102": "M102|NGC 5866|Spindle Galaxy",
    "M 27": "Dumbbell",
    "M 45": "Pleiades Cluster|Mel 22",
    "NGC 281": "IC 11",
    "B 33": "Horsehead|Barnard 33",
    "C 41": "Hyades|Melotte 25",
    "C 9": "Sh2-155|Sharpless 155",
    "Cr 399": "Coathanger|Collinder 399",
}


@pytest.mark.parametrize("wanted", SPELLINGS)
def test_the_usual_spellings(wanted):
    assert {look_up(text).ids[0] for text in SPELLINGS[wanted].split("|")} == {wanted}


@pytest.mark.parametrize("name", ["Alnilam", "gam Cyg", "eta Car", "χ Persei", "Merope", "Maia"])
def test_a_star_is_not_taken_for_its_nebula(name):
    assert find("--centre", name, 2000).kind == "star"


def test_everyday_words_are_no_objects():
    assert not any(map(look_up, ["box", "the heart", "hidden", "Gem", "Coma"]))


def test_every_number_leads_to_an_object_that_has_it():
    rng = random.Random(1)
    numbers = [("C", n) for n in range(1, 110)] + [("M", n) for n in range(1, 111)]
    for catalogue, number in numbers + [("NGC", n) for n in rng.sample(range(1, 7841), 200)]:
        typed = f"{catalogue.lower()}{rng.choice(['', ' ', '-'])}{number:0{rng.randint(1, 4)}}"
        assert f"{catalogue} {number}" in facts_of(look_up(typed).ids[0]).designations


def test_each_is_there_once_with_words_for_its_type():
    rows = ngc.all_rows()
    assert len(set(ngc.table(rows).ids)) == len(rows) > 13_000
    assert set(ngc.kinds(rows)) == set(KINDS)
    assert all(load_words().say(f"type.{name}") for name in set(ngc.types(rows)))
    assert facts_of("HIP 1") is None


def test_messiers_objects_agree_with_seds():
    for item in load_json("messier"):
        facts = facts_of(item["id"])
        apart_deg = np.degrees(np.arccos(min(facts.position @ direction(*item["radec_deg"]), 1)))
        assert apart_deg < 0.06 + facts.major_deg / 2, item["id"]
        assert abs(facts.mag - item["mag"]) < 1.5, item["id"]
        if size_arcmin := float(item["size_arcmin"].partition("x")[0] or 0):
            assert 0.5 < 60 * facts.major_deg / size_arcmin < 2.5 or item["id"] == "M 16", item[
                "id"
            ]


def test_constellations_agree_with_astropy():
    # The Fireworks Galaxy lies across a border.
    every = [facts_of(one) for one in load_json("deep_sky_names")["names"] if one != "NGC 6946"]
    places = SkyCoord(*np.array([one.position for one in every]).T, representation_type="cartesian")
    places.representation_type = "unitspherical"
    assert [one.constellation for one in every] == list(places.get_constellation(short_name=True))


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("NCG 253", "Did you mean NGC 253?"),
        ("Ring Nebla", "Did you mean Ring Nebula?"),
        ("Magellanic", "Large Magellanic Cloud"),
        ("NGC 253B", "Did you mean NGC 253?"),
        ("NGC 9999", "NGC 1 to 7840"),
        ("Banana Nebula", "Try "),
    ],
)
def test_an_unknown_name_gets_advice(typed, advice):
    with pytest.raises(InputError, match="deep-sky object") as refusal:
        find("--centre", typed, 2000)
    assert advice in str(refusal.value)


def test_the_listing_searches_them():
    def names(text):
        return [row["name"] for row in astroplate.catalog(search=text).rows]

    assert names("NGC0253") == ["NGC 253"]
    assert {"NGC 6960", "NGC 6992"} <= set(names("veil"))
