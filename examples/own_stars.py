"""A chart of your own list of stars."""

from pathlib import Path

import astroplate

stars = Path(__file__).with_name("stars.csv")
astroplate.starchart(catalog=stars, title="The Summer Triangle and Orion").save("own-stars.svg")
