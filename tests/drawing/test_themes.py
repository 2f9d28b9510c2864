import contextlib

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from readback import NS, Svg, points

import astroplate
from astroplate import InputError
from astroplate.drawing.themes.theme import load_theme

# A theme of format 1, which every later release must still read.
MINE = """format_version = 1
base = "parchment"
background = "#FFF"

[colours]
sky = "#006400"
mine = "#123456"

[weights_mm]
fine = 0.12

[roles.horizon]
colour = "mine"
dashes_mm = [2, 1]
"""


def test_a_theme_changes_the_look_and_nothing_else():
    drawing = astroplate.plate(52)
    ink, *coloured = (Svg(drawing.to_svg(theme=name)) for name in ("ink", "parchment", "night"))
    assert ink.root.find(f"{NS}rect") is None
    assert {shape.get("stroke") or shape.get("fill") for shape in ink.shapes()} == {"#000000"}
    for svg in coloured:
        assert next(item.get("id") for item in svg.root if item.get("id")) == "background"
        assert (
            len(
                {
                    shape.get("stroke")
                    for shape in svg.shapes("horizon", "azimuths", "unequal-hours")
                }
            )
            == 3
        )
        assert all(
            (points(a) == points(b)).all() for a, b in zip(ink.shapes(), svg.shapes(), strict=True)
        )


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_a_users_theme_builds_on_its_base(saved, encoding, newline):
    svg = Svg(astroplate.plate(52).to_svg(theme=saved(MINE.replace("\n", newline), encoding)))
    horizon, azimuth, hour = (
        svg.shapes(layer)[0] for layer in ("horizon", "azimuths", "unequal-hours")
    )
    assert [horizon.get(key) for key in ("stroke", "stroke-width", "stroke-dasharray")] == [
        "#123456",
        "0.45",
        "2 1",
    ]
    assert (azimuth.get("stroke"), azimuth.get("stroke-width")) == ("#006400", "0.12")
    assert hour.get("stroke") == load_theme("parchment").pens["hour"].colour
    assert svg.root.find(f"{NS}rect").get("fill") == "#ffffff"
    assert load_theme("parchment").pens["horizon"].dashes_mm == ()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[colours\n", "not valid TOML.*line 1"),
        ("format_version = 2", "reads 1"),
        ('base = "gold"', "ink, parchment or night"),
        ("[colors]", "colors is not known"),
        ("colours = 3", "as a table"),
        ("[roles.horizn]", r"horizn is not known in \[roles\]"),
        ("[roles.horizon]\nwidth = 1", "width is not known"),
        ("[colours]\nink = '\"/><script>'", "colours.ink = .* a colour such as"),
        ("[weights_mm]\nfine = nan", "weights_mm.fine = nan"),
        ('[roles.horizon]\nweight = "bold"', "fine, medium, heavy"),
        ("[roles.horizon]\ndashes_mm = [0, 0]", "from 0.01 to 20"),
    ],
)
def test_a_bad_theme_is_refused_with_its_key(saved, text, message):
    with pytest.raises(InputError, match=message):
        load_theme(saved(text))


@settings(max_examples=200, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.integers(0, 13),
    st.sampled_from(
        ["1", "-1", "true", '"x"', "[]", "[[1]]", "{}", "{a = 1}", "inf", "2020-01-01", '"#12"']
    ),
)
def test_any_value_gives_a_theme_or_our_own_error(saved, line, value):
    lines = MINE.splitlines()
    lines[line] = f"{lines[line].partition('=')[0].strip('[]') or 'roles'} = {value}"
    with contextlib.suppress(InputError):
        assert load_theme(saved("\n".join(lines))).pens["horizon"].width_mm > 0


def test_a_base_in_capitals_and_dots_in_comments(tmp_path):
    theme = tmp_path / "mine.toml"
    theme.write_text('# [[[[[[[[[[ Mine ..........\nbase = "PARCHMENT"\n')
    assert load_theme(theme) == load_theme("parchment")
