"""The saphea: one plate for every latitude, projected from an equinox."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...astronomy.epoch import ecliptic_frame
from ...astronomy.names.translated import stars_in
from ...astronomy.stars.table import bundled_stars
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Drawing, Frame, Layers
from ...drawing.move import Move
from ...drawing.placing.placer import Placer
from ...drawing.scales import (
    FULL_CIRCLE_DEG,
    Division,
    Ring,
    counter_clockwise,
    degree_divisions,
    is_multiple,
    marks,
    roomy_marks,
    ticks,
)
from ...drawing.shapes import Dots, Facts, Shape, Strokes, facts
from ...frozen import frozen
from ...geometry import Arcs, Floats, Points, Stereographic
from ...geometry.arrays import floats
from ...language.words import Words
from ...sky_layers.face import Face
from ...sky_layers.stars.field import DotScale, StarField
from ...sky_layers.stars.names import StarNamer
from ..arms.shape import Arms
from ..instrument import Instrument
from .options import SAPHEA, SapheaCommand

_RIM_MM, _TIP_MM = 5.6, 15.0
_FAINTEST_MAG = 2.1
_ECLIPTIC_STEP_DEG = 15.0
_DEGREE = TextStyle("numeral", 1.8)
_HOUR = TextStyle("numeral", SMALLEST_MM, side_room_em=0.1)
_SYMBOL = TextStyle("sign", 2.4)


@frozen
class Saphea:
    instrument: Instrument
    options: SapheaCommand

    @cached_property
    def face(self) -> Face:
        """Projects right ascension and declination: 0h at the centre, the pole at the top."""
        radius_mm, pole = self.instrument.face.radius_mm, self.instrument.pole
        axes = floats([[0, pole, 0], [0, 0, pole], [1, 0, 0]])
        return Face(
            Stereographic(radius_mm, axes),
            radius_mm,
            self.instrument.size,
            self.instrument.engraved,
        )

    @cached_property
    def ecliptic(self) -> Face:
        return self.face.for_frame(ecliptic_frame(self.instrument.obliquity_deg))


def make_saphea(options: SapheaCommand, words: Words) -> Drawing:
    saphea = Saphea(Instrument.of(options, words), options)
    instrument, face, size = saphea.instrument, saphea.face, saphea.instrument.size
    edge = Ring(face.radius_mm, counter_clockwise)
    rim = edge.inset(-_RIM_MM * size)
    arms = Arms("counterchanged", face.radius_mm + _TIP_MM * size, size, instrument.engraved)
    below = Move(-1j * (rim.radius_mm + arms.hub_mm + 4 * size))
    parallels, meridians = _grid(
        face, saphea.options.step, ("almucantar", "major-almucantar"), "dec", "ra"
    )
    latitudes, longitudes = _grid(
        saphea.ecliptic, _ECLIPTIC_STEP_DEG, ("ecliptic-grid",) * 2, "lat", "lon"
    )
    ecliptic = saphea.ecliptic.parallels(0, "curve", "lat")
    blank = instrument.blank(rim.circle().arcs)
    if "rule" in instrument.layers.of(SAPHEA):
        outline = below.arcs(arms.pointed_outline())
        both = Arcs.joined([blank.contours, replace(outline, source=outline.source + 1)])
        blank = replace(blank, contours=both, pivots=(0j, below.offset))
    return instrument.finished(
        SAPHEA,
        {
            "parallels": [*parallels, face.parallels(0, "tropic", "dec")],
            "meridians": meridians,
            "ecliptic-parallels": latitudes,
            "ecliptic-meridians": longitudes,
            "ecliptic": [ecliptic, *_longitudes(saphea.ecliptic)],
            "outline": [rim.circle("outline")],
            "rim": [edge.circle("border"), *_declinations(edge, instrument)],
            "rule": [shape.placed(below) for shape in _rule(saphea, arms)],
            **_stars_and_lettering(saphea, ecliptic.arcs),
        },
        name="saphea",
        description=[
            words.say("saphea"),
            *instrument.epoch_details(),
            words.say("far-stars"),
        ],
        extent=Frame.around(below.points(arms.extent.corners), 1j * rim.radius_mm),
        blank=blank,
        unbroken=("ecliptic",),
    )


def _grid(
    face: Face, step_deg: float, roles: tuple[str, str], *names: str
) -> tuple[list[Shape], list[Shape]]:
    """Parallels and meridians of the near hemisphere, which stand for the far one's too."""
    angle_deg = marks(step_deg, -90 + 1e-6, 90)
    arcs = face.meridians(
        angle_deg, *(face.clear_of_pole(angle_deg, pole, step_deg) for pole in (1, -1))
    )
    major, about = is_multiple(angle_deg, 30), facts(names[1], angle_deg % 360)
    return (
        [
            face.parallels(angle_deg[(major == heavy) & (angle_deg != 0)], roles[heavy], names[0])
            for heavy in (0, 1)
        ],
        [Strokes(arcs[major[arcs.source] == heavy], roles[heavy], about) for heavy in (0, 1)],
    )


def _longitudes(face: Face) -> list[Strokes]:
    def track(lon_deg: Floats) -> tuple[Points, Points]:
        return face.point(lon_deg, 0), face.northward(lon_deg, 0)

    divisions = [
        Division(5, 1.0 * face.size, "pointer-line"),
        Division(1, 0.65 * face.size, "ecliptic"),
    ]
    return ticks(track, (-89.5, 90), divisions, lambda lon: {"lon": lon % 360})


def _declinations(edge: Ring, instrument: Instrument) -> list[Shape]:
    def declination(angle_deg: float) -> Facts:
        return {"dec": instrument.pole * (90 - abs((angle_deg + 90) % 360 - 180))}

    row, style = edge.inset(-3.7 * instrument.size), _DEGREE.scaled(instrument.size)
    angle_deg = roomy_marks(row.outward, FULL_CIRCLE_DEG, (10, 30), 3 * style.height_mm)
    numerals = (instrument.engraved.number(float(declination(angle)["dec"])) for angle in angle_deg)
    return [
        *ticks(edge.outward, FULL_CIRCLE_DEG, degree_divisions(instrument.size), declination),
        *row.labels(angle_deg, numerals, style),
    ]


def _rule(saphea: Saphea, arms: Arms) -> list[Shape]:
    """Graduated like the equator, to stand for any horizon."""

    def radius_mm(angle_deg: Floats) -> Floats:
        return floats(abs(saphea.face.point(angle_deg, 0)))

    return [
        Strokes(arms.pointed_outline(), "outline"),
        *saphea.instrument.centre_mark(),
        *arms.scales(radius_mm, (0, 90.5), (10, 5, 1), "angle", signed=False),
    ]


def _stars_and_lettering(saphea: Saphea, ecliptic: Arcs) -> Layers:
    instrument, face, size = saphea.instrument, saphea.face, saphea.instrument.size
    shown, stars = instrument.layers.of(SAPHEA), bundled_stars(_FAINTEST_MAG)
    if instrument.tradition:
        stars = stars[np.isin(stars.names, list(instrument.tradition.stars))]
    # As many as can be named. α Centauri's companion would only blur it.
    stars = stars[
        np.flatnonzero(stars.names != "Toliman")[: round((face.radius_mm / size) ** 2 / 180)]
    ]
    directions = stars.directions(instrument.epoch_year)
    far = directions[:, 0] < 0
    directions[far, 0] *= -1
    field = StarField(
        stars, face.projection.project(directions), DotScale(_FAINTEST_MAG, 1.15 * size)
    )
    near_stars = Dots(field.at[~far], field.radii_mm[~far], "star", field.facts(~far))
    far_stars = Strokes(
        Arcs.rings(field.at[far], field.radii_mm[far] - 0.09 * size), "star", field.facts(far)
    )

    placer = face.placer(grain_mm=1)
    placer.avoid_discs(0, instrument.hole_radius_mm)
    placer.avoid_lines(ecliptic, 0.25 * size)
    for rank in _longitudes(saphea.ecliptic):
        placer.avoid_discs(rank.arcs.end, 0.1 * size)
    if "stars" in shown:
        field.reserve(placer)
    layers: dict[str, list[Shape]] = {"stars": [near_stars, far_stars]}
    if "signs" in shown:
        layers["signs"] = _signs(saphea, placer)
    if "right-ascension-numerals" in shown:
        layers["right-ascension-numerals"] = _hours(saphea, placer)
    if "star-names" in shown:
        layers["star-names"] = StarNamer(
            replace(field, stars=stars_in(face.words, field.stars)), face
        ).others(placer)
    return layers


def _signs(saphea: Saphea, placer: Placer) -> list[Shape]:
    """The near signs on the north side of the ecliptic, and the far ones on the south."""
    face, style, places = saphea.ecliptic, _SYMBOL.scaled(saphea.instrument.size), []
    for sign in range(12):
        far = 3 <= sign < 9
        middle_deg = 180 - (30 * sign + 15) if far else 30 * sign + 15
        lon_deg = middle_deg + floats([-7.5, 7.5, -4, 4, -11, 11])
        north = face.northward(lon_deg, 0)
        spots = face.point(lon_deg, 0) + north * (-1.2 if far else 1.5) * style.height_mm
        symbol = Label(
            face.words.sign_mark(sign),
            style,
            heading=-1j * north[0],
            meaning=face.words.series("sign")[sign],
        ).upright()
        places.append([replace(symbol, at=at) for at in spots.tolist()])
    return list(placer.each(places))


def _hours(saphea: Saphea, placer: Placer) -> list[Shape]:
    """Right ascensions: the near hemisphere's in the north, and the far one's in the south."""
    face, style, places = saphea.face, _HOUR.scaled(saphea.instrument.size), []
    stride = 1 if np.radians(15) * face.radius_mm / 2 > 3.5 * style.height_mm else 2
    for hour in range(0, 24, stride):
        if hour % 12 != 6 and is_multiple(floats(15 * hour), saphea.options.step):
            far = 6 < hour < 18
            dec_deg = floats([37.5, 42.5, 32.5]) * (-1 if far else 1)
            ra_deg = 180 - 15 * hour if far else 15 * hour
            numeral = Label(face.words.hours(hour), style, meaning=f"{hour}h")
            spots = zip(
                face.point(ra_deg, dec_deg).tolist(),
                face.northward(ra_deg, dec_deg).tolist(),
                strict=True,
            )
            places.append([replace(numeral, at=at, heading=-1j * up).upright() for at, up in spots])
    return list(placer.each(places))
