"""What a finder page is for, and all that it says of it."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...astronomy.deep_sky.kinds import KINDS
from ...astronomy.deep_sky.ngc import CLUSTER_OF_ASTERISM, facts_of
from ...astronomy.names.lookup import Target, find, identify, look_up
from ...astronomy.names.meanings import OBJECTS, Use
from ...astronomy.names.translated import target_in
from ...astronomy.solar_system.bodies import Body
from ...astronomy.stars.constellations import bundled_figures, constellation_at
from ...astronomy.stars.table import Stars, designations, star_with_id
from ...astronomy.time.clock import calendar_date
from ...geometry import Vectors, lon_lat_deg
from ...language.words import Words

# A row of a list that is this near to the bundled object of its name is that object.
_SAME_OBJECT_DEG = 0.25
_PLAIN_STAR_MAG = 5.0


class Subject(NamedTuple):
    #: On the J2000 axes.
    target: Target
    heading: str
    other_names: Sequence[str]
    #: The key of a phrase.
    type_key: str
    mag: float = math.nan
    major_deg: float = 0.0
    minor_deg: float = 0.0
    #: For what the bundled data lacks, the row that is marked instead.
    mark: Stars | None = None
    remark: str = ""
    body: Body | None = None

    @property
    def constellation(self) -> str:
        return str(constellation_at(self.target.direction[None], 2000)[0])

    def details(self, words: Words) -> list[str]:
        abbreviation = self.constellation
        name = next(
            c.name for c in bundled_figures().constellations if c.abbreviation == abbreviation
        )
        parts = [
            words.say(
                "finder.object-in",
                type=words.say(self.type_key),
                constellation=words.name("constellation", name.removesuffix(" Caput")),
            )
        ]
        if not math.isnan(self.mag):
            is_comet = self.body and self.body.kind == "comet"
            key = "finder.comet-magnitude" if is_comet else "finder.magnitude"
            parts.append(words.say(key, mag=words.number(self.mag, 1)))
        major, minor = (
            words.angular_size(_rounded_deg(one)) for one in (self.major_deg, self.minor_deg)
        )
        if self.minor_deg and major != minor:
            parts.append(words.say("finder.sizes", major=major, minor=minor))
        elif self.major_deg:
            parts.append(words.say("finder.size", size=major))
        return [*parts, self.place(words), *filter(None, [self.remark])]

    def place(self, words: Words) -> str:
        ra_deg, dec_deg = map(float, lon_lat_deg(self.target.direction))
        hours, seconds = divmod(round(ra_deg * 240) % 86400, 3600)
        ra = f"{hours}h {seconds // 60:02}m {seconds % 60:02}s"
        return words.say("finder.place", ra=ra, dec=words.declination(dec_deg))


def _unlike(names: Sequence[str]) -> list[str]:
    """Most of the rest are only other spellings, for finding it."""
    by_start: dict[str, str] = {}
    for name in names:
        if name[0].isupper():
            by_start.setdefault(name[:3], name)
    return list(by_start.values())[:3]


def _rounded_deg(size_deg: float) -> float:
    """No catalogue knows the edge of a large object to a tenth of a minute."""
    if size_deg >= 1:
        return round(size_deg, 1)
    return round(size_deg * 60) / 60 if size_deg > 10 / 60 else size_deg


def of_target(target: Target, words: Words) -> Subject:
    if target.kind == "asterism" and target.id in CLUSTER_OF_ASTERISM:
        target = target_in(words, find("", CLUSTER_OF_ASTERISM[target.id], 2000))
    if target.kind == "deep-sky" and (facts := facts_of(target.id)):
        first, *others = facts.designations
        names = _unlike(facts.common_names)
        if words.names:
            names = [
                said
                for name in facts.common_names[:1]
                if (said := words.name("deep-sky", name)) != name
            ]
        heading = " · ".join([first, *names[:1]])
        return Subject(
            target,
            heading,
            [*others, *names[1:]],
            facts.type_key,
            facts.mag,
            facts.major_deg,
            facts.minor_deg,
        )
    if target.kind == "star" and (star := star_with_id(target.id)):
        heading, *others = dict.fromkeys([target.label, *_designations(target), target.id])
        # A faint one would be lost among its neighbours.
        mark = _row(target.label, target.direction) if star.mag[0] > _PLAIN_STAR_MAG else None
        return Subject(target, heading, others, "finder.star", float(star.mag[0]), mark=mark)
    if target.kind == "asterism":
        return Subject(target, target.label, [], "finder.asterism", major_deg=target.size_deg)
    return Subject(target, "", [], "finder.point", mark=_row("line 0", target.direction))


def of_row(row: Stars, words: Words) -> Subject:
    """A row of an observing list. The page keeps the row's own name."""
    label, at = str(row.labels[0]), row.directions(2000)[0]
    for text in dict.fromkeys([str(row.ids[0]), label]):
        bundled = look_up(text)
        if bundled and bundled.directions(2000)[0] @ at > math.cos(math.radians(_SAME_OBJECT_DEG)):
            subject = of_target(
                target_in(words, find("--mark", text, 2000, use=Use(OBJECTS))), words
            )
            if identify(label):
                return subject
            return subject._replace(
                heading=label, other_names=[subject.heading, *subject.other_names]
            )
    kind, size_deg = str(row.kinds[0]), float(np.nan_to_num(row.size_deg[0]))
    return Subject(
        Target("point", label, label, at, size_deg),
        "" if re.fullmatch(r"line \d+", label) else label,
        [] if row.ids[0] == label or re.fullmatch(r"line \d+", row.ids[0]) else [str(row.ids[0])],
        f"legend.{kind}" if kind in KINDS else "finder.object",
        float(row.mag[0]),
        size_deg,
        mark=row,
    )


def of_body(body: Body, ut_jd: float, words: Words) -> Subject:
    name = body.label or words.say(f"body.{body.name.lower()}")
    year, month, day = calendar_date(ut_jd)
    remark = words.say(
        "finder.at-time",
        date=words.date(month, day),
        year=words.year(year),
        time=words.time_of_day((ut_jd + 0.5) % 1 * 24),
    )
    return Subject(
        Target("point", body.name, name, body.direction),
        body.name if body.kind else name,
        [],
        f"legend.{body.kind or 'planet'}",
        body.mag if math.isfinite(body.mag) else math.nan,
        remark=remark,
        body=body,
    )


def _designations(star: Target) -> list[str]:
    constellation = constellation_at(star.direction[None], 2000)[0]
    known = (designations(kind).get(star.id) for kind in ("bayer", "flamsteed"))
    return [f"{designation} {constellation}" for designation in known if designation]


def _row(name: str, j2000: Vectors) -> Stars:
    names, unknown = np.array([name], dtype=object), np.array([np.nan])
    return Stars(
        ids=names,
        names=names,
        mag=unknown,
        position=j2000[None],
        motion_rad_per_year=np.zeros((1, 3)),
        b_v=unknown,
        kinds=np.array([""], dtype=object),
        size_deg=np.zeros(1),
    )
