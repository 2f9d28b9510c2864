"""Atlases, posters and workshop guides hold their words in every language."""

from functools import cache

import pytest
import shapely
from drawn import drawing
from readback import Svg, collisions, ink
from sweeps import sweep

import astroplate
from astroplate.drawing.lettering.text import Label
from astroplate.drawing.themes.theme import load_theme
from astroplate.export.machines import files as machine_files
from astroplate.export.options import OutputOptions
from astroplate.language import LANGUAGES
from astroplate.language.script import lettering_in
from astroplate.results import Drawing
from astroplate.workshop.solids import meshes as solids
from astroplate.workshop.solids.meshes import part_meshes

pytestmark = pytest.mark.filterwarnings("ignore::astroplate.AstroplateWarning")
OTHERS = [code for code in LANGUAGES if code != "en"]
# What a guide does not show is slow to engrave.
UNSEEN = (
    "almucantars,azimuths,altitude-numerals,azimuth-numerals,figures,constellation-names,"
    "upper-left,upper-right,degrees,hours,altitudes,zodiac,calendar,declinations,minutes"
)
MACHINES = {"laser": ("a.svg", {"cut": True}), "printer": ("a.stl", {})}


@cache
def any_meshes():
    return part_meshes(astroplate.rule(), OutputOptions(), load_theme("ink"))


def cut_short(drawing):
    return [one.text for one in drawing.shapes() if isinstance(one, Label) and "…" in one.text]


@pytest.mark.parametrize("code", sweep(OTHERS, usual=[]))
def test_an_atlas_fits(code):
    book = astroplate.atlas(
        epoch=2000,
        field=120,
        mag=3,
        hide="milky-way,bayer,borders,meridians,parallels,figures,asterisms",
        lang=code,
    )
    # The title, the key map, a chart, and the index from its last page back.
    pages = [book[0], book[1], book[3]]
    for number in range(len(book) - 1, 0, -1):
        if "index" not in (page := book[number]).layers:
            break
        pages.append(page)
    assert len(pages) > 3
    for page in pages:
        assert (collisions(Svg(page)), cut_short(page)) == ([], []), page.name


@pytest.mark.parametrize("code", sweep(OTHERS, usual=["ar"]))
def test_a_poster_fits(code):
    when = {"place": "Cairo", "time": "2027-09-24 22:00"}
    poster = astroplate.sky(
        **when, poster=True, paper="a4", mag=2, show="legend", hide="milky-way", lang=code
    )
    assert collisions(Svg(poster)) == []


@pytest.mark.parametrize(
    ("code", "machine"),
    sweep([(code, one) for code in OTHERS for one in MACHINES], usual=[("fa", "laser")]),
)
def test_a_workshop_guide_fits(code, machine, tmp_path, monkeypatch):
    # The parts' own files are slow to write, and have no bearing on the guide's pages.
    monkeypatch.setattr(solids, "part_meshes", lambda *given, **options: any_meshes())
    monkeypatch.setattr(machine_files, "_sheet_files", lambda sheets, target, output: {target: b""})
    leaves, guide = [], machine_files.guide
    monkeypatch.setattr(
        machine_files, "guide", lambda *given: leaves.extend(guide(*given)) or leaves
    )
    name, options = MACHINES[machine]
    kit = astroplate.astrolabe(
        35, diameter=80, style="film", mag=1, hide=UNSEEN, epoch=2026, lang=code
    )
    kit.save(tmp_path / name, **options)
    assert len(leaves) > 4
    for number, leaf in enumerate(leaves, 1):
        labels = [shape for shape in leaf.drawing.shapes() if isinstance(shape, Label)]
        page = Drawing(
            {"text": labels}, leaf.drawing.bounds, recipe=kit.recipe._replace(remake=None)
        )
        with lettering_in(code):
            svg = Svg(page)
        inks, words = [ink(label) for label in svg.labels()], svg.words()
        pairs = shapely.STRtree(inks).query(inks, "intersects").T
        assert [(words[a], words[b]) for a, b in pairs if a < b] == [], number
        assert all(map(svg.frame.contains, inks)), number


@pytest.mark.parametrize("code", sweep(OTHERS, usual=["zh"]))
def test_no_language_loses_a_compass_point(code):
    def counts(code):
        parts = drawing("planisphere", 31, epoch=2026, lang=code).parts
        chart = drawing("starchart", lat=52, sidereal_time=6, epoch=2026, lang=code)
        plate = drawing("plate", 52, epoch=2026, lang=code)
        return [
            len(Svg(one).words("compass")) for one in (parts["holder"], parts["base"], chart, plate)
        ]

    assert counts(code) == counts("en")
