"""Three plates of one size, north and south of the equator."""

import astroplate

for city, lat in {"Tromsø": "69.65", "Singapore": "1:17", "Sydney": "33°52′S"}.items():
    astroplate.plate(lat=lat, diameter=120, title=city).save(f"{city.lower()}.svg")
