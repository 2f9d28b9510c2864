"""The astrolabe for the browser: the printed parts, and the astronomy to move them by."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...astronomy import clock, sun
from ...astronomy.epoch import J2000_JD, julian_date
from ...drawing.model import Drawing, bare
from ...drawing.move import Move
from ...drawing.shapes import Dots, Strokes
from ...drawing.working_model import WorkingModel
from ...geometry import Arcs, lon_lat_deg
from ..body import body
from ..plate.lines import Plate
from ..rete.ecliptic_ring import EclipticRing
from ..rete.model import Rete

_SIDEREAL_DEG_PER_DAY, _SUN_DEG_PER_DAY = 360.98564736629, 0.98564736


def working_model(
    title: str,
    parts: Mapping[str, Drawing],
    plates: Sequence[tuple[Plate, Drawing]],
    rete: Rete,
    zones: Mapping[float, str | None],
) -> WorkingModel:
    words = rete.instrument.words
    instrument = rete.instrument
    moving = {name: bare(parts[name], "centre") for name in ("mater", "back", "rete")}
    moving["rete"] = moving["rete"].placed(Move(mirror=rete.options.mirror))
    if not rete.is_pierced:
        ring = EclipticRing.on(rete.face, instrument.obliquity_deg)
        band = Arcs.chained([ring.edge.circle().arcs, ring.inner.circle().arcs])
        moving["rete"] = _backed(moving["rete"], band)
    for name in ("rule", "alidade"):
        blank = parts[name].blank
        moving[name] = _backed(bare(parts[name]), blank.contours) if blank else bare(parts[name])
    moving |= {f"plate-{index}": bare(plate, "centre") for index, (_, plate) in enumerate(plates)}
    data = {
        "pole": instrument.pole,
        "epochYear": instrument.epoch_year,
        "obliquityDeg": instrument.obliquity_deg,
        "topRaDeg": rete.top_ra_deg,
        "equatorMm": rete.face.projection.equator_radius,
        "reteMm": instrument.rete_radius_mm,
        "film": not rete.is_pierced,
        "plates": [
            {
                "name": words.latitude(one.lat_deg),
                "latDeg": one.lat_deg,
                "lonDeg": one.lon_deg,
                "zone": zones.get(one.lat_deg),
            }
            for one, _ in plates
        ],
        "signs": words.series("sign"),
        "stars": _stars(moving["rete"], rete),
        **_centuries(),
    }
    # The alidade's vanes reach beyond the rim.
    outline = body(instrument)[1]
    frame = outline.grown(14 * instrument.size)._replace(top=outline.top + 1)
    return WorkingModel(title, frame, moving, data, words.group("page"))


def _backed(part: Drawing, contours: Arcs) -> Drawing:
    """On a screen nothing is opaque unless it is filled."""
    return replace(part, layers={"body": [Strokes(contours, "metal", filled=True)], **part.layers})


def _stars(drawing: Drawing, rete: Rete) -> list[dict[str, Any]]:
    """Those that are drawn, brightest first."""
    names = dict(zip(rete.field.stars.ids, rete.field.stars.labels, strict=True))
    if rete.chosen is not None:
        names |= dict(zip(rete.chosen.ids, rete.chosen.labels, strict=True))
    rows = []
    for dots in drawing.layers.get("stars", ()):
        if isinstance(dots, Dots) and len(dots.centres):
            places = np.round(lon_lat_deg(rete.face.projection.unproject(dots.centres)), 4).T
            rows += [
                {
                    "name": names.get(facts["id"], facts["id"]),
                    "raDeg": ra,
                    "decDeg": dec,
                    "mag": facts.get("mag", 99),
                }
                for facts, (ra, dec) in zip(dots.facts, places.tolist(), strict=True)
            ]
    return sorted(rows, key=lambda row: row["mag"])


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
