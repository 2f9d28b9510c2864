"""The pierced rete: one piece of openwork whose pointers end on the stars."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ....drawing.lettering.text import SMALLEST_MM, Label
from ....drawing.model import Drawing, Frame
from ....drawing.placing.placer import Placer
from ....drawing.scales import FULL_CIRCLE_DEG, marks
from ....drawing.shapes import Dots, Strokes
from ....geometry import Arcs, Boxes, Points
from ....geometry.polygons import contours, xy
from ....language.script import has_right_to_left
from ....sky_layers.stars.field import star_facts
from ..ecliptic_ring import EclipticRing
from ..model import Rete
from ..options import PIERCED_RETE
from .blades import BLADES
from .design import DESIGNS
from .finishing import finished
from .frame import PiercedFrame
from .knobs import knobbed_bases
from .names import ARABIC_GROWTH, Engraver, Letters
from .openwork import LEAST_POINTER_MM, MARK_MM, Openwork
from .pointers import PointerFinder
from .skeleton import Skeleton
from .stars import USUAL_COUNT, Wanted, add_stars, candidates

# Room is scarce, so names stand closer than on a chart.
_GAP_MM = 0.17
_TIP_DOT_MM = 0.1
# Where a machine needs letters this much larger than usual, long names are shortened.
_TERSE_GROWTH = 1.25
_OUTLINE_TOLERANCE_MM = 0.01


def pierced_rete(rete: Rete) -> Drawing:
    instrument, size = rete.instrument, rete.instrument.size
    ring = EclipticRing.on(rete.face, instrument.obliquity_deg, rete.least_letter_mm)
    usual_letter_mm = SMALLEST_MM * size * rete.options.font_scale
    is_arabic = has_right_to_left(instrument.engraved.say("sign.1"))
    growth = ARABIC_GROWTH if is_arabic else 1
    letter_mm = max(growth * usual_letter_mm, rete.least_letter_mm)
    letters = Letters(letter_mm, letter_mm)
    if is_arabic:
        letters = Letters.arabic(usual_letter_mm, rete.least_letter_mm)
    skeleton = Skeleton(instrument, ring, rete.options.min_width, letter_mm)
    design = DESIGNS[instrument.tradition.frame if instrument.tradition else "lily"].load()
    stars, musts = candidates(rete)
    at = rete.face.projection.project(stars.directions(instrument.epoch_year))
    foremost = at[: max(musts, USUAL_COUNT)]
    foremost = foremost[abs(foremost) < rete.face.radius_mm]
    tracery = design(skeleton, foremost)
    frame = PiercedFrame.of(skeleton, tracery.members)
    placer = Placer(instrument.limb_radius_mm, _GAP_MM * size, size)
    placer.avoid_discs(0, instrument.workshop_pin_mm / 2)
    placer.avoid_band(ring.edge.centre, ring.edge.radius_mm - 0.85 * size, 0.85 * size)
    borders_deg = marks(30, *FULL_CIRCLE_DEG)
    placer.avoid_lines(
        ring.edge.dividers(borders_deg, ring.inner.inset(-0.4 * size), []).arcs, 0.05
    )
    work = Openwork(
        frame,
        PointerFinder(frame, BLADES[rete.options.pointer]),
        Engraver(frame, placer, letters),
        terse=letter_mm > _TERSE_GROWTH * growth * usual_letter_mm,
    )

    on_frame = shapely.dwithin(frame.region, shapely.points(xy(at)), LEAST_POINTER_MM * size)
    # The signs claim their room first, and are placed for good once the stars have theirs.
    sure_marks = at[:musts][on_frame[:musts]]
    for label in ring.sign_names(_sign_placer(rete, sure_marks, []), rete.options.signs):
        placer.take(label)
    placer.avoid_discs(sure_marks, MARK_MM * size)
    shown = add_stars(
        work, Wanted(stars, rete.engraved(stars).labels, at, musts, chosen=rete.chosen is not None)
    )
    bases = knobbed_bases(work) if rete.options.pointer == "hook" else []
    region = finished(work, tracery.flourishes, [base.region for base in bases])
    studs = Arcs.rings([base.stud for base in bases], [base.stud_radius_mm for base in bases])
    # A tip that a later part has buried is marked too.
    is_tip = shapely.dwithin(region.boundary, shapely.points(xy(at[shown])), _OUTLINE_TOLERANCE_MM)
    sign_placer = _sign_placer(rete, at[shown][~is_tip], work.names)

    outline = contours(region, _OUTLINE_TOLERANCE_MM)
    radii_mm = np.where(is_tip, _TIP_DOT_MM, MARK_MM * size)
    index = Arcs.segments(1j * rete.face.radius_mm, 1j * (instrument.rete_radius_mm - size))
    return instrument.finished(
        PIERCED_RETE,
        {
            "body": [Strokes(Arcs.chained([outline]), "metal", circular=False, filled=True)],
            "ecliptic": [
                replace(s, role="ring") if s.role == "reading-edge" else s for s in ring.lines()
            ],
            "index": [Strokes(index, "mark", [{"ra": rete.top_ra_deg}])],
            "stars": [Dots(at[shown], radii_mm, "star", star_facts(stars[shown]))],
            # A printer's blob would pass for a star's mark.
            "studs": [] if rete.least_letter_mm else [Strokes(studs, "ring")],
            "outline": [Strokes(outline, "outline", circular=False, closed=True)],
            "signs": [
                *ring.sign_names(sign_placer, rete.options.signs),
                *ring.numerals(sign_placer),
            ],
            "star-names": work.names,
        },
        name="rete",
        description=rete.description(),
        extent=Frame.of_disc(skeleton.edge_mm)._replace(top=instrument.rete_radius_mm),
        blank=instrument.blank(outline),
    )


def _sign_placer(rete: Rete, marked: Points, names: Sequence[Label]) -> Placer:
    size = rete.instrument.size
    placer = Placer(rete.face.radius_mm, _GAP_MM * size, size)
    placer.avoid_discs(marked, MARK_MM * size)
    placer.avoid_boxes(Boxes.joined([label.boxes for label in names]))
    return placer
