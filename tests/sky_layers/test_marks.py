from pathlib import Path

import pytest
from readback import Svg, collisions, points

import astroplate
from astroplate import AstroplateWarning, InputError


def drawn(run, command):
    result = run(*command.split(), "--epoch", "2000", "-o", "-")
    assert result.exit_code == 0, result.stderr
    return Svg(result.stdout), result.stderr


@pytest.mark.parametrize("command", ["starchart --mag 2", "rete --mag 2"])
def test_every_list_is_drawn_with_its_own_marker(run, command):
    lists = {"spring": "Arcturus\nVega", "summer": "Vega\nAltair\nM 13", "winter": "Capella"}
    for name, text in lists.items():
        Path(f"{name}.txt").write_text(text)
    svg, _ = drawn(run, command + "".join(f" --mark {name}.txt" for name in lists))
    marks = {
        (s.get("data-list"), s.get("data-id")): s for s in svg.shapes("marks") if s.get("data-id")
    }
    assert marks.keys() == {(name, one) for name, text in lists.items() for one in text.split("\n")}
    assert sorted(svg.words("mark-names")) == ["Altair", "Arcturus", "Capella", "M 13", "Vega"]
    sides = [
        marks[key].get("d", "").count("L")
        for key in (("spring", "Vega"), ("summer", "Vega"), ("winter", "Capella"))
    ]
    assert sides == [0, 4, 3]
    square = points(marks["summer", "Vega"])
    middle = complex(*((part.min() + part.max()) / 2 for part in (square.real, square.imag)))
    assert abs(middle - svg.stars()["HIP 91262"]) < 0.001
    assert collisions(svg) == []
    if "legend" in svg.layers:
        assert svg.words("legend")[-3:] == list(lists)


def test_all_the_markers_differ_and_more_lists_are_refused(tmp_path):
    (tmp_path / "a.txt").write_text("Vega")
    svg = Svg(astroplate.starchart(mag=1, mark=[tmp_path / "a.txt"] * 14))
    assert len({shape.get("d") for shape in svg.shapes("marks")}) == 14
    with pytest.raises(InputError, match="14 markers"):
        astroplate.starchart(mag=1, mark=[tmp_path / "a.txt"] * 15)


def test_marks_without_names_get_a_note(saved):
    with pytest.warns(AstroplateWarning, match=r"2 of the 2 marks have no name .*line 2, line 3"):
        astroplate.starchart(mag=1, mark=saved("ra_deg,dec_deg\n10,20\n100,30\n"))


def test_repeated_catalogues_and_stars_add_up(run):
    Path("a.txt").write_text("Vega")
    Path("b.txt").write_text("Altair")
    for command in (
        "starchart --catalog a.txt --catalog b.txt",
        "rete --style pierced --stars Vega --stars Altair",
    ):
        assert drawn(run, command)[0].stars().keys() == {"HIP 91262", "HIP 97649"}


def test_any_other_repeated_flag_says_what_it_drops(run):
    svg, notes = drawn(run, "starchart --centre Vega --centre Deneb --mag 2 --mag 2")
    assert "Deneb" in svg.words("caption")
    assert (
        "--centre takes one value, so Deneb is used and not Vega." in notes and "--mag" not in notes
    )


def test_a_marker_stands_clear_of_a_bright_star_and_an_object_is_named_once(saved):
    svg = Svg(astroplate.starchart(centre="Orion", mag=3, mark=saved("Rigel\nM 78")))
    ring, star = (
        next(s for s in svg.shapes(layer) if s.get("data-id") == key)
        for layer, key in (("marks", "Rigel"), ("stars", "HIP 24436"))
    )
    assert float(ring.get("r")) > float(star.get("r")) + 0.5
    assert svg.words().count("M 78") == 1
