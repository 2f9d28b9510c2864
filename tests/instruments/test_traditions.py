"""The old traditions' lettering and designs, read back from the parts."""

import re
import tomllib
import warnings
from contextlib import nullcontext
from pathlib import Path

import ezdxf
import numpy as np
import pytest
import shapely
import trimesh
from drawn import drawing, svg_of
from manifold3d import Manifold, Mesh
from pypdfium2 import PdfDocument
from readback import Svg, collisions, line, material
from sweeps import sweep

import astroplate
from astroplate import AstroplateWarning
from astroplate.astronomy.names.lookup import look_up
from astroplate.astronomy.names.other_languages import glossary_of
from astroplate.drawing.pages.pagination import drawing_area
from astroplate.instruments import traditions
from astroplate.instruments.traditions.lettering import engraved_words
from astroplate.instruments.traditions.tradition import load_tradition
from astroplate.options.languages import load_words
from astroplate.options.paper import DEFAULT_PAPER

OLD = traditions.TRADITIONS[1:]
# The two orders of the alphabet, whose letters count 1 to 9, 10 to 90 and 100 onwards.
ORDERS = {
    "arabic": "ابجد هوز حطي كلمن سعفص قرشت ثخذ ضظغ",
    "maghribi": "ابجد هوز حطي كلمن صعفض قرست ثخذ ظغش",
}


def value(letters, tradition):
    if letters == "ō":
        return 0
    order = ORDERS[tradition].replace(" ", "")
    return sum((order.index(one) % 9 + 1) * 10 ** (order.index(one) // 9) for one in letters)


def kit(tradition, lat=33):
    return drawing("astrolabe", lat, tradition=tradition, epoch=1400)


@pytest.mark.parametrize("tradition", ORDERS)
def test_abjad_counts_the_limb_and_the_hours(tradition):
    old, modern = svg_of("mater", tradition=tradition), svg_of("mater", degrees=360)
    for layer in ("degrees", "hours"):
        numbers = [int(text) for text in modern.words(layer)]
        assert numbers and [value(text, tradition) for text in old.words(layer)] == numbers


@pytest.mark.parametrize(
    ("part", "keywords"),
    [
        ("plate", {"lat": 33, "show": "meridians,parallels,houses,hours-from-sunrise"}),
        ("rete", {"style": "film"}),
        *((part, {}) for part in ("mater", "back", "rule", "horizons", "saphea")),
    ],
)
def test_no_part_has_a_western_numeral_or_name(part, keywords):
    made = drawing(part, tradition="arabic", **keywords)
    engraved = {name: own for name, own in made.layers.items() if name not in ("caption", "hold")}
    texts = [getattr(shape, "text", "") for own in engraved.values() for shape in own]
    assert any(texts) and not [text for text in texts if re.search("[0-9A-Za-z]", text)]
    assert collisions(Svg(made)) == []


def test_azimuths_are_numbered_from_east_and_west():
    plate = svg_of("plate", 52, tradition="latin")
    numbers = {int(text) for text in plate.words("azimuth-numerals")}
    assert len(numbers) > 3 and max(numbers) <= 90
    assert plate.by("azimuths", "az").keys() == svg_of("plate", 52).by("azimuths", "az").keys()


def test_the_longest_day_at_rhodes_is_ptolemys():
    plate = svg_of("plate", 36, tradition="arabic", obliquity="23:51:20")
    words = " ".join(plate.words("inscription")).split()
    assert value(words[words.index("لعرض") + 1], "arabic") == 36
    hours, minutes = words[words.index("ساعاته") + 1 :][:2]
    assert value(hours, "arabic") + value(minutes, "arabic") / 60 == pytest.approx(14.5, abs=0.02)


def test_the_climates_are_ptolemys():
    """Almagest II.6: Meroe, Syene, Lower Egypt, Rhodes, the Hellespont, Pontus and Borysthenes."""
    his = [16 + 27 / 60, 23 + 51 / 60, 30 + 22 / 60, 36, 40 + 56 / 60, 45 + 1 / 60, 48 + 32 / 60]
    parts = astroplate.astrolabe(climates=True, obliquity="23:51:20").parts
    ours = [float(name[6:-1]) for name in parts if name.startswith("plate-")]
    # His own arithmetic is good to some 4′, so the day at each of ours is worked out afresh.
    assert ours == pytest.approx(his, abs=5 / 60)
    tilt = np.radians(23 + 51 / 60 + 20 / 3600)
    hours = 24 / np.pi * np.arccos(-np.tan(np.radians(ours)) * np.tan(tilt))
    assert hours == pytest.approx(np.arange(13, 16.1, 0.5), abs=0.003)


def test_the_example_says_which_climate_to_take(tmp_path):
    astroplate.astrolabe(climates=True, obliquity="23:51:20").save(tmp_path / "a.pdf")
    pages = (page.get_textpage().get_text_range() for page in PdfDocument(tmp_path / "a.pdf"))
    assert re.search(r"At 36\.0\d° N \(Climate IV\) on", " ".join(pages))


@pytest.mark.parametrize("tradition", OLD)
def test_a_rete_has_only_names_with_a_source(tradition):
    file = Path(traditions.__file__).with_name(
        f"{'latin' if tradition == 'latin' else 'arabic'}.toml"
    )
    groups = tomllib.loads(file.read_text("utf-8"))["stars"]
    assert all(group["source"] for group in groups)
    attested = [name for group in groups for name in group["names"].values()]
    modern = {star for group in groups for star in group["names"]}
    assert modern <= {row["name"] for row in astroplate.catalog(mag=4).rows}
    engraved = Svg(kit(tradition).parts["rete"]).words("star-names")
    assert len(engraved) >= 16 and set(engraved) <= set(attested)


@pytest.mark.parametrize(
    ("tradition", "names"),
    [
        ("latin", "Alhabor,Wega,Alramek"),
        ("arabic", "اليمانيه,الواقع,Arcturus"),
        ("maghribi", "الشعرى اليمانية,النسر الواقع,السماك الرامح"),
        ("arabic", "al-Yamaniya,al-Nasr al-Wāqiʿ,al-Ramih"),
    ],
)
def test_stars_are_chosen_by_their_old_names(tradition, names):
    rete = svg_of("rete", tradition=tradition, stars=names)
    assert set(rete.stars()) == {"HIP 32349", "HIP 91262", "HIP 69673"}


@pytest.mark.parametrize(
    ("tradition", "name", "advice"),
    [
        ("latin", "Alramech", "Did you mean Alramek (Arcturus)?"),
        ("latin", "al-Debaram", "Did you mean Aldebaran?"),
        ("arabic", "an-Nasr at-Ta'ir", "Did you mean al-Nasr al-Tair (Altair)?"),
        ("arabic", "Xyzzy", 'Try "Vega", "HIP 32349" or "M 31".'),
    ],
)
def test_another_spelling_of_an_old_name_is_answered_with_ours(tradition, name, advice):
    with pytest.raises(astroplate.InputError, match=re.escape(f"deep-sky object.\n{advice}")):
        astroplate.rete(tradition=tradition, stars=name)


def test_no_other_name_takes_the_place_of_another_stars():
    tradition = load_tradition("arabic")
    assert tradition.other_names.keys() <= tradition.stars.keys()
    words = engraved_words(tradition, load_words())
    for star, names in tradition.other_names.items():
        for name in (tradition.stars[star], *names):
            assert set(glossary_of(words).english(name)) == {star}
            assert (known := look_up(name)) is None or known.names[0] == star, name


def test_stars_may_be_parted_by_the_languages_comma():
    rete = svg_of("rete", tradition="arabic", lang="ar", stars="اليمانيه، الواقع")
    assert set(rete.stars()) == {"HIP 32349", "HIP 91262"}


@pytest.mark.parametrize(
    ("tradition", "lat"),
    sweep([(one, lat) for one in OLD for lat in (33, -20, 65)], usual=[("arabic", 33)]),
)
def test_nothing_touches_the_lettering(tradition, lat):
    for name, part in kit(tradition, lat).parts.items():
        assert collisions(Svg(part)) == [], name


def test_flags_win_over_the_tradition():
    assert "calendar" not in svg_of("back", tradition="arabic").layers
    assert "calendar" in svg_of("back", tradition="arabic", show="calendar").layers
    assert "XII" in svg_of("mater", tradition="latin").words("hours")
    assert "XII" not in svg_of("mater", tradition="latin", hours="arabic").words("hours")
    assert "figures" in svg_of("rete", tradition="latin", style="film").layers


def test_a_pierced_throne_hangs_plumb_in_its_picture():
    blocks = [
        block
        for section in kit("arabic").sections(drawing_area(DEFAULT_PAPER))
        for block in section
    ]
    (hanging,) = (block for block in blocks if "hang" in block.name)
    (thread,) = (one for one in hanging.shapes() if getattr(one, "role", "") == "pointer-line")
    assert thread.arcs.heading == pytest.approx(-1j)


def test_the_medallion_fills_only_an_empty_half():
    assert svg_of("back", tradition="maghribi").shapes("medallion")
    assert not svg_of("back", tradition="maghribi", upper_left="sines").shapes("medallion")
    assert "medallion" not in svg_of("back", upper_left="none", upper_right="none").layers
    with pytest.warns(astroplate.AstroplateWarning, match="--upper-left none"):
        astroplate.back(show="medallion")


def test_only_the_eastern_throne_is_tall_and_pierced():
    bodies = {one: material(svg_of("mater", tradition=one).shapes("outline")) for one in OLD}
    heights_mm = {one: body.bounds[3] - body.bounds[1] for one, body in bodies.items()}
    assert heights_mm["arabic"] > 15 + max(heights_mm["latin"], heights_mm["maghribi"])
    assert len(bodies["arabic"].interiors) == 7 + len(bodies["latin"].interiors)
    assert bodies["arabic"].buffer(-1).geom_type == "Polygon"


@pytest.mark.parametrize("epoch", sweep([950, 1400, 1700, 2026], usual=[1400]))
@pytest.mark.parametrize("tradition", OLD)
def test_the_tracery_finds_room_among_the_stars_of_any_century(tradition, epoch):
    piece = material(svg_of("rete", tradition=tradition, epoch=epoch).shapes("outline"))
    # Beyond the equator, an ornament on each side closes off an opening of its own.
    middles = [shapely.Polygon(ring).centroid for ring in piece.interiors]
    below = [at.x for at in middles if at.y < -40 and np.hypot(at.x, at.y) > 55 and abs(at.x) > 25]
    assert min(below) < 0 < max(below)
    plate = shapely.Point(0, 0).buffer(75)
    assert (piece & plate).area < 0.4 * plate.area


def test_hooks_stand_on_knobs():
    rete = svg_of("rete", tradition="maghribi", epoch=1400)
    piece = material(rete.shapes("outline"))
    studs = [line(shape).centroid for shape in rete.shapes("studs")]
    assert len(studs) >= 6 and all(piece.contains(stud.buffer(1)) for stud in studs)


@pytest.mark.parametrize("tradition", sweep(OLD, usual=["arabic"]))
def test_a_rete_is_one_piece_for_machines(tradition, tmp_path):
    rete = drawing("rete", tradition=tradition, epoch=1400, diameter=120)
    with warnings.catch_warnings(action="ignore", category=astroplate.AstroplateWarning):
        rete.save(tmp_path / "a.stl")
        rete.save(tmp_path / "a.dxf", cut=True)
    mesh = trimesh.load_mesh(tmp_path / "a.stl")
    assert mesh.is_watertight
    assert len(Manifold(Mesh(mesh.vertices.astype("f4"), mesh.faces.astype("u4"))).decompose()) == 1
    assert ezdxf.readfile(tmp_path / "a.dxf").modelspace().query('*[layer=="cut"]')


@pytest.mark.parametrize("part", sweep(["mater", "rete"], usual=["mater"]))
def test_a_usual_nozzle_keeps_the_arabic_lettering(part, tmp_path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        drawing(part, tradition="arabic", epoch=1400).save(tmp_path / "a.stl")
    assert not [note for note in caught if "labels" in str(note.message)]
    assert trimesh.load_mesh(tmp_path / "a.stl").is_watertight


@pytest.mark.parametrize("equinox", [137, None])
def test_the_rete_points_where_an_old_table_says(saved, equinox):
    """The Almagest's places, which are about a degree from the stars' true ones."""
    places = {
        "Arcturus": (177, 31.5),
        "Lyra": (257 + 1 / 3, 62),
        "Canis": (77 + 2 / 3, -39 - 1 / 6),
    }
    rows = "".join(f"{name},{lon},{lat},1\n" for name, (lon, lat) in places.items())
    table = saved("name,ecliptic longitude,ecliptic latitude,mag\n" + rows)
    keywords = {"catalog": table, "equinox": equinox, "epoch": 137, "obliquity": "23:51:20"}
    with nullcontext() if equinox else pytest.warns(AstroplateWarning, match="read as equinox 137"):
        rete = Svg(astroplate.rete(tradition="latin", **keywords))
    tilt = np.radians(23 + 51 / 60 + 20 / 3600)
    assert set(rete.words("star-names")) == set(places)
    for name, place in places.items():
        lon, lat = np.radians(place)
        x, y, z = np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)
        y, z = y * np.cos(tilt) - z * np.sin(tilt), y * np.sin(tilt) + z * np.cos(tilt)
        at = 75 / np.tan(np.pi / 4 + tilt / 2) * (x + 1j * y) / (1 + z)
        assert abs(rete.stars()[name] + at) < 0.01, name


def test_the_booklet_has_a_key_in_its_own_language(tmp_path):
    kit("arabic").save(tmp_path / "a.pdf")
    text = " ".join(
        page.get_textpage().get_text_range() for page in PdfDocument(tmp_path / "a.pdf")
    )
    assert all(word in text for word in ("Numerals", "Capricorn", "Sirius", "360"))
    assert "lengths" in text and "cosine" in text


def test_the_booklet_speaks_only_of_the_scales_that_are_there(tmp_path):
    kit("maghribi").save(tmp_path / "a.pdf")
    text = " ".join(
        page.get_textpage().get_text_range() for page in PdfDocument(tmp_path / "a.pdf")
    )
    assert "both sights" in " ".join(text.split())
    assert "lengths" not in text and "cosine" not in text
