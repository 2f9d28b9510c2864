"""The astrolabe for the browser: the printed parts, and the astronomy to move them by."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....astronomy.epoch import J2000_JD, julian_date
from ....astronomy.solar_system import sun
from ....astronomy.time import clock
from ....drawing.lettering.text import Label
from ....drawing.model import Drawing, Layers, bare
from ....drawing.move import Move
from ....drawing.shapes import Dots, Shape, Strokes
from ....drawing.working_model import WorkingModel
from ....geometry import Arcs
from ....sky_layers.grids.local_sky import TWILIGHTS_DEG
from ...body import body
from ...instrument import Instrument
from ...options import PLATE_DIAMETER_MM
from ...plate.lines import Plate
from ...rete.ecliptic_ring import EclipticRing
from ...rete.model import Rete
from .lettering import enlarged, large_signs
from .stars import rete_stars, whole_sky

_SIDEREAL_DEG_PER_DAY, _SUN_DEG_PER_DAY = 360.98564736629, 0.98564736
_DOT_GROWTH, _TIP_DOT_MM = 1.45, 0.8
_SCALES = (
    ("mater", "hours"),
    ("mater", "degrees"),
    ("back", "altitudes"),
    ("back", "cotangent"),
    ("back", "zodiac"),
    ("back", "calendar"),
    ("back", "mansions"),
)


def working_model(
    title: str,
    parts: Mapping[str, Drawing],
    plates: Sequence[tuple[Plate, Drawing]],
    rete: Rete,
    zones: Mapping[float, str | None],
) -> WorkingModel:
    instrument, words = rete.instrument, rete.instrument.words
    ring = EclipticRing.on(rete.face, instrument.obliquity_deg)
    unmirrored = parts["rete"].placed(Move(mirror=rete.options.mirror))
    moving = {name: _for_screen(parts[name], instrument) for name in ("mater", "back")}
    moving["rete"] = _rete_for_screen(unmirrored, rete, ring)
    for name in ("rule", "alidade"):
        moving[name] = _for_screen(parts[name], instrument)
    for index, (plate, drawn) in enumerate(plates):
        # The gaps that were left for small lettering are closed again.
        unbroken = replace(drawn, layers={**drawn.layers, **_weighted(plate)}, blank=None)
        moving[f"plate-{index}"] = _for_screen(unbroken, instrument, instrument.face.radius_mm)
    outline = body(instrument)[1]
    data = {
        "pole": instrument.pole,
        "epochYear": instrument.epoch_year,
        "obliquityDeg": instrument.obliquity_deg,
        "topRaDeg": rete.top_ra_deg,
        "equatorMm": rete.face.projection.equator_radius,
        "reteMm": instrument.rete_radius_mm,
        "plateMm": instrument.face.radius_mm,
        "outerMm": instrument.outer_radius_mm,
        "size": instrument.size,
        "eclipticRing": {
            "x": ring.edge.centre.real,
            "y": -ring.edge.centre.imag,
            "innerMm": ring.inner.radius_mm,
            "outerMm": ring.edge.radius_mm,
        },
        "bands": _bands(parts),
        "film": not rete.is_pierced,
        "plates": [
            {
                "name": words.latitude(one.lat_deg, bare=True),
                "latDeg": one.lat_deg,
                "lonDeg": one.lon_deg,
                "zone": zones.get(one.lat_deg),
            }
            for one, _ in plates
        ],
        "signs": words.series("sign"),
        "compass": words.series("compass"),
        "decimalMark": words.say("decimal-mark"),
        "agreements": words.agreements,
        **rete_stars(unmirrored, rete),
        **whole_sky(rete),
        **_centuries(),
    }
    return WorkingModel(title, outline.grown(instrument.size), moving, data, words.group("page"))


def _for_screen(part: Drawing, instrument: Instrument, plate_mm: float | None = None) -> Drawing:
    named_azimuths = {instrument.engraved.azimuth(az_deg) for az_deg in range(0, 360, 30)}

    twilights = {instrument.engraved.degrees(-abs(alt_deg)) for alt_deg in TWILIGHTS_DEG}

    def is_minor(layer: str, label: Label) -> bool:
        if layer == "azimuth-numerals":
            return label.text not in named_azimuths
        return label.text in twilights

    size = instrument.size
    if plate_mm:
        # A large plate is shown no larger, so its lettering must keep pace with it.
        size = max(size, 2 * plate_mm / PLATE_DIAMETER_MM)
    large = enlarged(bare(part, "centre"), size, plate_mm or instrument.outer_radius_mm, is_minor)
    return _backed(large, part.blank.contours) if part.blank else large


def _weighted(plate: Plate) -> Layers:
    size = plate.instrument.size
    return {
        name: [replace(s, weight=size) if isinstance(s, Strokes) else s for s in shapes]
        for name, shapes in plate.lines.items()
    }


def _rete_for_screen(drawn: Drawing, rete: Rete, ring: EclipticRing) -> Drawing:
    """The script writes the stars' names, so that they stay upright as the rete turns."""
    part = _for_screen(replace(bare(drawn, "star-names", "signs"), blank=None), rete.instrument)
    layers = dict(part.layers)
    if "signs" in drawn.layers:
        layers["signs"] = large_signs(ring, rete.options.signs)
    layers["stars"] = [_bolder(shape, rete) for shape in layers.get("stars", ())]
    if rete.is_pierced:
        return replace(part, layers=layers)
    # The figures pass under the ring, and leave the signs' names clear.
    under: Layers = {name: layers[name] for name in ("figures", "asterisms") if name in layers}
    band = Arcs.chained([ring.edge.circle().arcs, ring.inner.circle().arcs])
    return replace(part, layers={**under, **_backed(replace(part, layers=layers), band).layers})


def _bolder(shape: Shape, rete: Rete) -> Shape:
    """A pointer's tip gets a dot too, to show which star a name belongs to."""
    if not isinstance(shape, Dots):
        return shape
    least_mm = _TIP_DOT_MM * rete.instrument.size if rete.is_pierced else 0
    return replace(shape, radii_mm=np.maximum(_DOT_GROWTH * shape.radii_mm, least_mm))


def _backed(part: Drawing, contours: Arcs) -> Drawing:
    """On a screen nothing is opaque unless it is filled."""
    filling = Strokes(Arcs.chained([contours]), "metal", filled=True)
    return replace(part, layers={"body": [filling], **part.layers})


def _bands(parts: Mapping[str, Drawing]) -> dict[str, list[float]]:
    """The least and greatest radius of each circular scale, to point at it and to light it."""
    bands = {}
    for part, layer in _SCALES:
        radii_mm: list[float] = []
        for shape in parts[part].layers.get(layer, ()):
            if isinstance(shape, Strokes):
                radii_mm += [*abs(shape.arcs.start), *abs(shape.arcs.end)]
            elif isinstance(shape, Label):
                radii_mm += [abs(shape.at) + side * shape.style.height_mm for side in (-0.8, 0.8)]
        if radii_mm:
            bands[layer] = [round(min(radii_mm), 2), round(max(radii_mm), 2)]
    return bands


def _centuries() -> dict[str, Any]:
    """The Earth's turn and the Sun's orbit, less their steady rates, to be interpolated."""
    years = range(-3100, 10_101, 100)
    days = np.array([julian_date(year) for year in years]) - J2000_JD
    perigee_deg, eccentricity = np.array([sun.orbit(year) for year in years]).T
    # Averaged over four years, so that the pull of the Moon and the planets drops out.
    around = days[:, None] + np.linspace(-730.5, 730.5, 24, endpoint=False)
    ahead_deg = sun.longitude_deg(around + J2000_JD) - _SUN_DEG_PER_DAY * around
    mean_deg = np.unwrap(np.unwrap(ahead_deg, period=360).mean(axis=1), period=360)
    turned_deg = clock.sidereal_time_deg(days + J2000_JD, 0) - _SIDEREAL_DEG_PER_DAY * days
    columns = days, np.unwrap(turned_deg % 360, period=360), mean_deg, perigee_deg, eccentricity
    return {
        "siderealDegPerDay": _SIDEREAL_DEG_PER_DAY,
        "sunDegPerDay": _SUN_DEG_PER_DAY,
        "centuries": np.column_stack(columns).round(6).tolist(),
    }
