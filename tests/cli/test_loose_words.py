"""Values of several words that lack their quotes."""

import shlex

import pytest


@pytest.mark.parametrize(
    ("line", "form"),
    [
        ("starchart --title Northern Cross", '--title "Northern Cross"'),
        ("starchart --title=Summer Triangle --mag 2", '--title "Summer Triangle"'),
        ("starchart --label Deneb Algedi", '--label "Deneb Algedi"'),
        ("starchart Lyra --label Ring Nebula", '--label "Ring Nebula"'),
        ("starchart Mars --from Dec 25", '--from "Dec 25"'),
        ("starchart --center 5h35m -5d", '--centre "5h35m -5d"'),
        ("starchart Orion --hide labels grid", "--hide labels,grid"),
        ("starchart --hide labels, grid", "--hide labels,grid"),
        ("catalog --search Ring Nebula", '--search "Ring Nebula"'),
        ("catalog --search Ring Nebula stars.csv", '--search "Ring Nebula"'),
        ("sky --place New York", '--place "New York"'),
        ("sky --place Rome --time tomorrow 9pm", '--time "tomorrow 9pm"'),
        ("plate --lat 52 --diameter 6 inches", '--diameter "6 inches"'),
        ("plate --lat 52 -o my plate.svg", '-o "my plate.svg"'),
    ],
)
def test_the_refusal_gives_the_form_to_type(run, line, form):
    result = run(*line.split())
    assert result.exit_code == 2 and f"Type: {form}\n" in result.stderr


@pytest.mark.parametrize(
    "line",
    [
        "finder --place Oslo M13",
        "starchart --mag 2 Orion",
        "starchart --mag 2 --hide grid Orion",
        "starchart --mag 2 --from 2027-01-01 Mars",
        "starchart --mag 2 --title 'The Hunter' Orion",
        "catalog --columns name=1 stars",
        "catalog --search Vega stars",
        "sky --place New York --help",
    ],
)
def test_an_argument_may_follow_a_flag(run, tmp_path, line):
    (tmp_path / "stars").write_text("name,ra,dec\nVega,279.2,38.8\n")
    assert run(*shlex.split(line)).exit_code == 0


def test_a_stray_file_is_not_taken_for_more_of_the_value(run):
    assert "extra argument (a.svg)" in run(*"plate --lat 52 a.svg".split()).stderr
