"""A planisphere's parts, with its picture and instructions."""

from dataclasses import replace

import numpy as np

from ...astronomy.civil_time import chosen_zone, standard_time
from ...astronomy.sites import Site, exactly_one, find_sites
from ...drawing.booklet import cover, text_block, text_width_mm
from ...drawing.kit import Kit
from ...drawing.model import Drawing, Frame, bare, together
from ...drawing.move import Move
from ...drawing.shapes import Dots, Shape
from ...drawing.text import Label
from ...errors import InputError, note
from ...geometry import Boxes, Circles, Flags, Points, clip, cut_out
from ...geometry.arrays import floats
from ...language.words import Words, latitude_slug
from ...readers.own_stars import read_own_stars
from ..contents import chart_contents
from .options import PLANISPHERE, REACH_DEG, USUAL_MAG, PlanisphereCommand
from .parts import Clock, Planisphere, base, holder, overlay, wheel

# The picture is set for this evening.
_MONTH, _DAY, _HOUR = 1, 15, 21.0


def make_planisphere(options: PlanisphereCommand, words: Words) -> Kit:
    planisphere = _planisphere(options, words)
    parts = {
        part.name: part
        for part in (
            wheel(planisphere),
            holder(planisphere),
            base(planisphere),
            overlay(planisphere),
        )
    }
    heading = options.title or words.say("planisphere")
    when = {"date": words.date(_MONTH, _DAY), "time": words.time_of_day(_HOUR)}
    details = [words.latitude(planisphere.lat_deg), words.epoch(planisphere.contents.epoch_year)]
    title, name = (
        ", ".join([heading, *details]),
        f"planisphere-{latitude_slug(planisphere.lat_deg)}",
    )

    def picture() -> Drawing:
        return replace(
            _assembled(planisphere, parts["wheel"], parts["holder"]), title=title, name=name
        )

    def sections(area: Frame) -> list[list[Drawing]]:
        facts = when | {
            "hours": ". ".join(planisphere.time_notes()),
            "left_out": f" {planisphere.left_out}." if planisphere.left_out else "",
        }
        topics = ("planisphere-assembly", "planisphere-use", "planisphere-limits")
        return [
            [cover(picture(), heading, [*details, words.say("set-for", **when)], area, words)],
            [text_block(topic, None, text_width_mm(area), words, **facts) for topic in topics],
            *([part] for part in parts.values()),
        ]

    return Kit(title=title, name=name, parts=parts, picture=picture, sections=sections)


def _planisphere(options: PlanisphereCommand, words: Words) -> Planisphere:
    chosen = options.layer_choice()
    site = exactly_one(find_sites(options.place, options.lat, options.lon))
    clock, limit_deg = _clock(site, options), _dec_limit_deg(site, options)
    contents = chart_contents(
        options,
        words,
        read_own_stars(options),
        chosen=chosen,
        layers=PLANISPHERE,
        epoch_year=options.epoch,
        usual_mag=USUAL_MAG,
    )
    return Planisphere(
        options=options,
        contents=contents,
        lat_deg=site.lat_deg,
        clock=clock,
        dec_limit_deg=limit_deg,
    )


def _clock(site: Site, options: PlanisphereCommand) -> Clock | None:
    zone = chosen_zone(options.tz, site.zone_name)
    if zone is None and (site.lon_deg is None or options.place):
        return None
    if zone is None or site.lon_deg is None:
        raise InputError(
            "Clock time needs both --lon and --tz. Give both, or neither for local mean time."
        )
    standard = standard_time(zone, int(options.epoch))
    if standard is None:
        note(f"{zone} had no standard time yet, so the hour ring keeps local mean time.")
        return None
    offset_hours, summer_hours = standard
    if abs((site.lon_deg - 15 * offset_hours + 180) % 360 - 180) > 60:
        note(
            "--lon and --tz are over four hours apart. Longitude is east positive: "
            "is one of them wrong?"
        )
    return Clock(site.lon_deg, offset_hours, summer_hours)


def _dec_limit_deg(site: Site, options: PlanisphereCommand) -> float:
    pole, limit_deg = -1 if site.lat_deg < 0 else 1, options.dec_limit
    if limit_deg is None:
        return -pole * min(90 - abs(site.lat_deg), REACH_DEG) + 0.0
    if pole * limit_deg > 0:
        raise InputError(
            f"--dec-limit {limit_deg:g} ends the wheel before the equator. Try {-pole * 30}."
        )
    return limit_deg


def _assembled(planisphere: Planisphere, stars: Drawing, front: Drawing) -> Drawing:
    days, face = planisphere.days, planisphere.face
    midnight_deg = days.angle_deg[(days.month == _MONTH) & (days.day == _DAY)]
    turn = complex(face.bearing(midnight_deg + planisphere.hour_angle_deg(floats(_HOUR)))[0])
    turned = bare(stars, "milky-way", "rim").placed(Move(factor=turn / abs(turn) / 1j))
    window = (Circles.discs(0, face.radius_mm), planisphere.local.face.plane.parallels(0))
    foot = Boxes.of(
        -1j * planisphere.wheel_radius_mm,
        1,
        2 * planisphere.foot_half_width_mm,
        planisphere.wheel_radius_mm,
    )

    def seen(shape: Shape, *, through_window: bool) -> list[Shape]:
        def clear(at: Points) -> Flags:
            if through_window:
                return window[0].contains(at) & window[1].contains(at)
            return np.asarray(foot.distances(at.ravel())[:, 0] > 0)

        if isinstance(shape, Label):
            return [shape] if clear(shape.boxes.corners()).all() else []
        if isinstance(shape, Dots):
            return [
                Dots(
                    shape.centres[clear(shape.centres)],
                    shape.radii_mm[clear(shape.centres)],
                    shape.role,
                )
            ]
        arcs = (
            clip(clip(shape.arcs, window[0]), window[1])
            if through_window
            else cut_out(shape.arcs, foot)
        )
        return [replace(shape, arcs=arcs)]

    layers = {
        name: [
            part
            for shape in shapes
            for part in seen(shape, through_window=name not in ("calendar", "outline"))
        ]
        for name, shapes in turned.layers.items()
    }
    bounds = Frame.of_disc(planisphere.wheel_radius_mm + face.size)._replace(
        bottom=-planisphere.foot_end_mm - face.size
    )
    return replace(together([replace(turned, layers=layers), bare(front)]), bounds=bounds)
