"""The sky over Rhodes in 128 BC, when no bright star stood near the pole."""

import astroplate

chart = astroplate.starchart(lat=36.4, epoch=-127, mag=4.5, diameter=300, title="Rhodes")
chart.save("hipparchus.svg")
