"""From keywords to the options of a pierced rete."""

from typing import TYPE_CHECKING, Literal

from ..astronomy.sites import several
from ..errors import InputError, note, shown
from ..options import defaults, values

if TYPE_CHECKING:
    from ..astronomy.stars import Stars
    from ..instruments.instrument import Instrument
    from ..instruments.rete.draw import Piercing
    from .part_options import ReteKeywords


def piercing(
    base: "Instrument", keywords: "ReteKeywords", catalog: "Stars | None"
) -> "Piercing | None":
    """None for a rete on film."""
    from ..instruments.rete.draw import Piercing

    def given(*names: str) -> list[str]:
        used = [name for name in names if keywords.get(name) not in (None, ())]
        return [f"--{name.replace('_', '-')}" for name in used]

    if values.choice("--style", keywords.get("style", "film"), ("film", "pierced")) == "film":
        if flags := given("pointer", "stars", "min_width"):
            raise InputError(f"{flags[0]} is for a pierced rete. Add --style pierced.")
        return None
    if flags := given("mag", "label", "mark", "figures"):
        note(f"A pierced rete has no use for {' or '.join(flags)}. Choose its stars with --stars.")
    if keywords.get("mirror"):
        note("This rete is mirrored, to be engraved from behind. That needs clear material.")
    if base.diameter_mm < defaults.SMALLEST_PIERCED_MM:
        raise InputError(
            f"A pierced rete needs a --diameter of {defaults.SMALLEST_PIERCED_MM:g} mm or more."
        )
    if not 15 <= base.obliquity_deg <= 30:
        raise InputError("A pierced rete's frame needs an --obliquity from 15 to 30.")
    shapes: tuple[Literal["flame", "dagger"], ...] = ("flame", "dagger")
    width = keywords.get("min_width")
    return Piercing(
        values.choice("--pointer", keywords.get("pointer") or "flame", shapes),
        values.length_mm(
            "--min-width",
            defaults.MIN_WIDTH_MM if width is None else width,
            0.5,
            base.diameter_mm / 25,
        ),
        _stars(keywords, catalog, base.epoch_year),
    )


def _stars(keywords: "ReteKeywords", catalog: "Stars | None", epoch_year: float) -> "Stars | None":
    from ..astronomy.names import find, look_up
    from ..astronomy.stars import Stars

    if keywords.get("stars") is None:
        few = catalog is not None and len(catalog) <= defaults.PIERCED_MOST_CHOSEN_STARS
        return catalog if few else None
    rows: dict[str, Stars] = {}
    for name in ",".join(map(str, several(keywords.get("stars")))).split(","):
        if not name.strip():
            continue
        target = find("--stars", name.strip(), epoch_year, catalog)
        row = (catalog and catalog[catalog.ids == target.id]) or look_up(target.id)
        if not row:
            raise InputError(
                f"--stars {shown(name.strip())} is not a star. Name one, such as Vega."
            )
        rows[target.id] = row[row.mag.argsort()[:1]]
    if not rows:
        raise InputError('--stars names no star. Give a list such as "Vega,Altair".')
    return Stars.joined(list(rows.values()))
