"""The shapes of pointers, by the values of --pointer."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from ....geometry import Floats

#: A pointer's stations, from its foot, 0, to its tip, 1.
ALONG = np.linspace(0, 1, 33)

#: From a column of lengths and the lettering's size, a row for each pointer: at each station, how
#: far its middle lies to the left of the straight line, and half its width, both in mm.
Blade: TypeAlias = Callable[[Floats, float], tuple[Floats, Floats]]


def _flame(length_mm: Floats, size: float) -> tuple[Floats, Floats]:
    """It swells just above its foot, and its tip flicks aside. A short one is a thorn."""
    grown = np.clip((length_mm / size - 3) / 3, 0, 1)
    aside_mm = grown * 0.075 * length_mm * np.sin(2 * np.pi * ALONG**1.6) * ALONG
    belly_mm = np.minimum(0.9 * size + 0.125 * length_mm, 2.2 * size)
    to_tip = 1 - ALONG
    drop = 1.3 * to_tip * (1 + 0.25 * to_tip - 0.75 * to_tip**5)
    return aside_mm, belly_mm * (grown * drop + (1 - grown) * 1.2 * to_tip)


def _dagger(length_mm: Floats, size: float) -> tuple[Floats, Floats]:
    """A straight blade, on a stepped base if there is room for one."""
    from_foot_mm = ALONG * length_mm
    blade_mm = 1.05 * size + 0.035 * (length_mm - from_foot_mm)
    base = (from_foot_mm < 1.5 * size) & (length_mm > 5.5 * size)
    return 0 * from_foot_mm, np.where(base, blade_mm + 0.8 * size, blade_mm)


def _leaf(length_mm: Floats, size: float) -> tuple[Floats, Floats]:
    """It widens from a stalk, and leans a little. A short one is a thorn."""
    grown = np.clip((length_mm / size - 3.5) / 3, 0, 1)
    belly_mm = np.minimum(0.9 * size + 0.17 * length_mm, 2.5 * size)
    blade = np.sin(np.pi * np.clip((ALONG - 0.08) / 0.92, 0, 1) ** 0.85) ** 0.9
    aside_mm = grown * 0.05 * length_mm * np.sin(np.pi * ALONG)
    return aside_mm, belly_mm * (grown * blade + (1 - grown) * 1.2 * (1 - ALONG))


def _hook(length_mm: Floats, size: float) -> tuple[Floats, Floats]:
    """A slender sickle. It rises straight through the knobs that its foot is given later."""
    base_mm = np.minimum(0.45 * length_mm, 3.2 * size)
    beyond = np.clip((ALONG * length_mm - base_mm) / (length_mm - base_mm), 0, 1)
    grown = np.clip((length_mm / size - 3.5) / 3, 0, 1)
    aside_mm = grown * 0.2 * (length_mm - base_mm) * np.sin(np.pi * beyond**1.7)
    return aside_mm, size * (1.0 - 0.5 * np.sqrt(beyond))


BLADES: dict[str, Blade] = {"flame": _flame, "dagger": _dagger, "leaf": _leaf, "hook": _hook}
