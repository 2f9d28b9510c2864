"""The real sky: epochs, stars and constellations."""
