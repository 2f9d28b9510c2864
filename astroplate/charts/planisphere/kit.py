"""A planisphere's parts, with its picture and instructions."""

from dataclasses import replace

import numpy as np

from ...drawing.kit import Kit
from ...drawing.model import Drawing, Frame, together
from ...drawing.move import Move
from ...drawing.shapes import Dots, Shape
from ...drawing.text import Label
from ...geometry import Boxes, Circles, Flags, Points, clip, cut_out
from ...geometry.arrays import floats
from ...instruments.astrolabe.assembled import bare
from ...instruments.astrolabe.instructions import cover, text_block, text_width_mm
from ...language.words import latitude_slug
from .parts import Planisphere, base, holder, overlay, wheel

# The picture is set for this evening.
_MONTH, _DAY, _HOUR = 1, 15, 21.0


def planisphere(options: Planisphere) -> Kit:
    words = options.contents.words
    parts = {
        part.name: part
        for part in (wheel(options), holder(options), base(options), overlay(options))
    }
    heading = options.title or words.say("planisphere")
    when = {"date": words.date(_MONTH, _DAY), "time": words.time_of_day(_HOUR)}
    details = [words.latitude(options.lat_deg), words.epoch(options.contents.epoch_year)]
    title, name = (
        ", ".join([heading, *details]),
        f"planisphere-{latitude_slug(options.lat_deg)}",
    )

    def picture() -> Drawing:
        return replace(_assembled(options, parts["wheel"], parts["holder"]), title=title, name=name)

    def sections(area: Frame) -> list[list[Drawing]]:
        facts = when | {
            "hours": ". ".join(options.time_notes()),
            "left_out": f" {options.left_out}." * bool(options.left_out),
        }
        topics = ("planisphere-assembly", "planisphere-use", "planisphere-limits")
        return [
            [cover(picture(), heading, [*details, words.say("set-for", **when)], area, words)],
            [text_block(topic, None, text_width_mm(area), words, **facts) for topic in topics],
            *([part] for part in parts.values()),
        ]

    return Kit(title, name, parts, picture, sections)


def _assembled(options: Planisphere, stars: Drawing, front: Drawing) -> Drawing:
    days, face = options.days, options.face
    midnight_deg = days.angle_deg[(days.month == _MONTH) & (days.day == _DAY)]
    turn = complex(face.bearing(midnight_deg + options.hour_angle_deg(floats(_HOUR)))[0])
    turned = bare(stars, "milky-way", "rim").placed(Move(factor=turn / abs(turn) / 1j))
    window = (Circles.discs(0, face.radius_mm), options.local.face.projection.parallels(0))
    foot = Boxes.of(
        -1j * options.wheel_radius_mm, 1, 2 * options.foot_half_width_mm, options.wheel_radius_mm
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
    bounds = Frame.of_disc(options.wheel_radius_mm + face.size)._replace(
        bottom=-options.foot_end_mm - face.size
    )
    return replace(together([replace(turned, layers=layers), bare(front)]), bounds=bounds)
