"""Ptolemy's tropics, for his obliquity and an equator of radius 60."""

import astroplate

table = astroplate.table(lat=36, obliquity="23:51:20", diameter=184.275)
for row in table.rows:
    if row["layer"] == "tropics":
        print(f"declination {row['value']:8.3f}°  radius {row['radius_mm']:.3f}")
