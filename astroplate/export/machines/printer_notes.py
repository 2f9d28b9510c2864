"""What a 3D printer's nozzle and bed mean for the parts."""

import math
from collections.abc import Mapping

from ...drawing.kit import Kit
from ...drawing.lettering.text import LETTERING_GROWTH
from ...drawing.model import Drawing
from ...errors import InputError, counted, held_notes, note
from ...options.paper import Paper
from ...options.recipe import Recipe
from ...workshop.grooves.region import Omissions
from ...workshop.pieces import blank_of
from ...workshop.solids.bed import fit
from ..output import Output

_DIAMETER_STEP_MM = 5
_LEAST_DIAMETER_MM, _MOST_DIAMETER_MM = 20, 5000


def note_omissions(omissions: Mapping[str, Omissions], output: Output) -> None:
    """One note for all the parts. With --bed it offers no diameter, which might not fit."""
    losing = {name: own for name, own in omissions.items() if own.labels or own.lines}
    if not losing:
        return
    nozzle_mm = output.options.nozzle
    what = "; ".join(f"on the {name}, {_listed_losses(own)}" for name, own in losing.items())
    keeping_mm = min(own.keeping_nozzle_mm for own in losing.values())
    headroom = min(own.headroom for own in omissions.values())
    if not keeping_mm:
        cure = "A larger --diameter, or a coarser step between the lines, has room for more."
    elif nozzle_mm > keeping_mm * headroom:
        cure = "With them it would pass the limit for a solid. Use a coarser step between lines."
    elif not output.options.bed and (
        diameter_mm := _keeping_diameter_mm(output.recipe, nozzle_mm / keeping_mm, headroom)
    ):
        cure = f"--nozzle {keeping_mm:g} or --diameter {diameter_mm} would keep them."
    else:
        cure = f"--nozzle {keeping_mm:g} would keep them."
    note(f"Left out as too fine for a {nozzle_mm:g} mm nozzle: {what}. {cure}")


def _listed_losses(omissions: Omissions) -> str:
    kinds = (("label", omissions.labels), ("line", omissions.lines))
    return " and ".join(
        f"{counted(layers.total(), noun)} ({', '.join(layers)})" for noun, layers in kinds if layers
    )


def _keeping_diameter_mm(recipe: Recipe | None, growth: float, headroom: float) -> int | None:
    """At which lettering and its room are that much larger. Below the usual one they are not."""
    if recipe is None or "diameter" not in recipe.options.declared:
        return None
    usual_mm, own_mm = recipe.options.declared["diameter"].default, vars(recipe.options)["diameter"]
    needed_mm = 10 * math.ceil(max(own_mm, usual_mm) * growth ** (1 / LETTERING_GROWTH) / 10)
    return needed_mm if needed_mm <= min(_MOST_DIAMETER_MM, own_mm * headroom) else None


def note_bed(made: Drawing | Kit, output: Output) -> None:
    if (bed := output.options.bed) is None:
        return
    fits, size = _fits(made, bed), f"{bed.width_mm:g} x {bed.height_mm:g} mm"
    if too_large := [name for name, (share, _) in fits.items() if share > 1]:
        largest = max(share for share, _ in fits.values())
        diameter_mm = _fitting_diameter_mm(output.recipe, bed, largest)
        cure = f"--diameter {diameter_mm} fits." if diameter_mm else "It takes a larger bed."
        note(
            f"Too large for a {size} bed with a skirt, however turned: {', '.join(too_large)}. "
            f"{cure}"
        )
    elif turns := [f"the {name} by {deg}°" for name, (_, deg) in fits.items() if deg]:
        note(f"To fit a {size} bed with a skirt, turn anticlockwise: {', '.join(turns)}.")


def _fits(made: Drawing | Kit, bed: Paper) -> dict[str, tuple[float, int]]:
    parts = made.parts if isinstance(made, Kit) else {made.name: made}
    return {name: fit(blank_of(part), bed) for name, part in parts.items()}


def _fitting_diameter_mm(recipe: Recipe | None, bed: Paper, share: float) -> int | None:
    """Rims and thrones do not shrink in step with the plate, so each guess is drawn and tried."""
    if recipe is None or recipe.resized is None:
        return None
    diameter_mm = vars(recipe.options)["diameter"]
    while share > 1:
        # In proportion, which never goes too far: the rest of a part shrinks less.
        diameter_mm = _DIAMETER_STEP_MM * math.floor(diameter_mm / share / _DIAMETER_STEP_MM)
        if diameter_mm < _LEAST_DIAMETER_MM:
            return None
        try:
            with held_notes():
                share = max(own for own, _ in _fits(recipe.resized(diameter_mm), bed).values())
        except InputError:
            # The other options, such as a pierced rete, need more than this.
            return None
    return int(diameter_mm)
