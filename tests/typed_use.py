"""A user's program, for mypy alone. Strict mode refuses an ignore that is not needed."""

from typing import assert_type

import astroplate

plate = astroplate.plate("33.9S", diameter=120, hide=["twilight"])
assert_type(plate, astroplate.Drawing)
assert_type(astroplate.astrolabe([52, 40], shadow_square=7).parts["rete"], astroplate.Drawing)
assert_type(astroplate.catalog("stars.csv", ra_unit="hours"), astroplate.Table)
plate.save(path="plate.png", dpi=150)

astroplate.plate(52, diametre=120)  # type: ignore[call-arg]
astroplate.plate(52, diameter=[120])  # type: ignore[arg-type]
astroplate.rule(shadow_square=7)  # type: ignore[call-arg]
plate.save("plate.svg", teme="night")  # type: ignore[call-arg]
plate.save()  # type: ignore[call-arg]
