"""Both hemispheres on one sheet. ERFA says where the stars are."""

import warnings

import numpy as np
import pypdfium2
import pytest
from drawn import chart, drawing
from readback import NS, Svg, centre, collisions, middle, points
from sweeps import sweep
from truth import star_places

import astroplate
from astroplate import InputError

LAWS = {
    "stereographic": lambda angle: np.tan(angle / 2),
    "equidistant": lambda angle: angle,
    "equal-area": lambda angle: np.sin(angle / 2),
}
# As documented.
RADIUS_MM, CENTRE_MM = 59, 66.2
LIST = "name,ra,dec,mag\nHigh,30,70,2\nMiddle,100,5,3\nLow,200,-60,0\nDim,300,-40,9\n"


def sides(svg, layer):
    """Which discs each id is on: N, S or both."""
    found = {}
    for shape in svg.shapes(layer):
        name = shape.get("data-id")
        found[name] = found.get(name, "") + ("N" if points(shape).real.mean() < 0 else "S")
    return found


def noted(**options):
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        svg = Svg(astroplate.starchart(whole_sky=True, epoch=2000, **options))
    return svg, [str(note.message) for note in notes]


@pytest.mark.parametrize("seed", sweep(range(18), usual=range(2)))
def test_each_star_is_in_its_place_on_each_disc_that_reaches_it(seed, record_figure):
    rng, projection, mirror = np.random.default_rng(seed), [*LAWS][seed % 3], (-1) ** seed
    year, limit_deg = rng.uniform(1000, 3000), rng.uniform(5, 40) * rng.choice([-1, 1])
    svg = chart(
        whole_sky=True,
        projection=projection,
        view="sky" if mirror > 0 else "globe",
        epoch=year,
        dec_limit=limit_deg,
        mag=3,
        hide="constellation-names,milky-way",
    )
    law, every = LAWS[projection], sides(svg, "stars")
    ids, ra, dec = star_places(every, year)
    assert "NS" in every.values()
    for pole in (1, -1):
        shapes = (s for s in svg.shapes("stars") if centre(s).real * pole < 0)
        drawn = {shape.get("data-id"): centre(shape) for shape in shapes}
        out_mm = RADIUS_MM * law(np.pi / 2 - pole * dec) / law(np.radians(90 + abs(limit_deg)))
        true = out_mm * (pole * mirror * np.sin(ra) + 1j * np.cos(ra)) - pole * CENTRE_MM
        inside = out_mm <= RADIUS_MM
        assert [name in drawn for name in ids] == inside.tolist()
        miss_mm = abs(true[inside] - [drawn[name] for name in ids if name in drawn]).max()
        assert record_figure("stars of the whole sky, mm", miss_mm) < 0.02
    feet = {points(s)[0]: float(s.get("data-ra")) for s in svg.shapes("rim") if s.get("data-ra")}
    assert [feet[at] for at in sorted(feet, key=abs)[:2]] == [90 * mirror % 360] * 2


def test_it_is_equidistant_unless_asked_and_records_which(tmp_path):
    for asked, used in (({}, "equidistant"), ({"projection": "stereographic"}, "stereographic")):
        astroplate.starchart(whole_sky=True, mag=1, hide="figures", **asked).save(
            tmp_path / "a.svg"
        )
        assert f"--projection {used}" in (tmp_path / "a.svg").read_text("utf-8")


def test_one_key_one_caption_and_two_titles():
    svg = chart(whole_sky=True)
    assert len(svg.root.findall(f"{NS}g")) == len(svg.layers)
    assert {"stars", "figures", "rim", "magnitude-key", "caption"} <= {*svg.layers}
    assert svg.words("hemisphere-names") == ["The Northern Sky", "The Southern Sky"]
    at = [middle(label).real for label in svg.labels("hemisphere-names")]
    assert at == pytest.approx([-CENTRE_MM, CENTRE_MM], abs=0.3)
    assert svg.words("caption")[0] == "The Whole Sky"
    # Sirius is on the southern disc alone.
    assert min(svg.by("magnitude-key", "mag")) == -1
    assert "--diameter 118" in svg.text and collisions(svg) == []


@pytest.mark.parametrize("paper", sweep([None, "letter", "a4"], usual=["letter"]))
def test_it_prints_on_one_sheet_sideways(paper, tmp_path):
    drawing("starchart", epoch=2000, whole_sky=True).save(tmp_path / "sky.pdf", paper=paper)
    (page,) = pypdfium2.PdfDocument(tmp_path / "sky.pdf")
    assert page.get_width() > page.get_height()


def test_nothing_is_said_to_be_missing_that_is_on_the_other_disc(tmp_path):
    (file := tmp_path / "list.csv").write_text(LIST)
    svg, notes = noted(
        mark=file,
        label="Kochab,Musca,M 7,Proxima Centauri,Mintaka",
        mag=2,
        hide="constellation-names",
    )
    assert notes == []
    assert sides(svg, "marks") == {"High": "N", "Middle": "NS", "Low": "S", "Dim": "S"}
    assert {"Kochab", "Musca", "M 7", "Proxima Centauri", "Mintaka"} <= {*svg.words()}
    assert "Open cluster" in svg.words("legend")


def test_a_catalogue_is_accounted_for_once(tmp_path):
    (file := tmp_path / "list.csv").write_text(LIST)
    svg, notes = noted(catalog=file, mag=5, hide="constellation-names")
    assert sides(svg, "stars") == {"High": "N", "Middle": "NS", "Low": "S"}
    assert [note for note in notes if "Drew" in note] == [
        "Drew 3 of the catalogue's 4 stars. Left out: 1 fainter than --mag 5."
    ]


def test_a_note_about_one_disc_says_which(tmp_path):
    (file := tmp_path / "list.csv").write_text("name,ra,dec\nHigh,30,70\n,200,-60\n")
    _, notes = noted(mark=file, mag=1, hide="constellation-names")
    (note,) = (note for note in notes if "no name" in note)
    assert note.startswith("On the southern disc: ")


def test_an_observer_has_a_circle_around_each_pole():
    svg = chart(
        whole_sky=True,
        projection="stereographic",
        lat=-34,
        sidereal_time=6,
        mag=2,
        hide="constellation-names",
    )
    circles = svg.by("circumpolar", "dec")
    out_mm = RADIUS_MM * np.tan(np.radians(17)) / np.tan(np.radians(52.5))
    for dec_deg, pole_mm in ((56, -CENTRE_MM), (-56, CENTRE_MM)):
        assert abs(points(circles[dec_deg]) - pole_mm) == pytest.approx(out_mm, abs=0.005)
    assert "Stars north of +56° never rise" in svg.words("caption")[-1]
    assert len(svg.shapes("horizon")) == 2 and {*svg.words("compass")} == {*"NESW"}


@pytest.mark.parametrize("options", [{"centre": "Orion"}, {"field": 30}, {"eye": "south"}])
def test_a_part_of_the_sky_is_refused(options):
    with pytest.raises(InputError, match=f"--{next(iter(options))} picks a part of the sky"):
        astroplate.starchart(whole_sky=True, **options)


def test_the_titles_need_two_discs():
    with pytest.raises(InputError, match="Add --whole-sky"):
        astroplate.starchart(show="hemisphere-names")
