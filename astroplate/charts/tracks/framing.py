"""The region that holds a track."""

import math

import erfa
import numpy as np

from ...astronomy.names.lookup import Target
from ...astronomy.solar_system.tracks import Track
from ...errors import InputError
from ...geometry import Vectors
from ...geometry.arrays import unit

# The field is so much wider than the track, for the dates and for stars to find it by.
_ROOM, _MOST_ROOM_DEG, _LEAST_FIELD_DEG = 0.28, 16, 4
_WIDEST_TRACK_DEG, _WIDEST_FIELD_DEG = 165, 180
_ROUNDS = 600


def framed(track: Track, field_deg: float | None) -> Target:
    """The middle of the track, and its size. A field that is too small is centred on the path."""
    directions = track.places.directions
    middle = _middle(directions)
    size_deg = 2 * math.degrees(erfa.sepp(directions, middle).max())
    if size_deg > _WIDEST_TRACK_DEG:
        if field_deg is None:
            raise InputError(
                f"The track of {track.mover.in_a_sentence} goes too far round the sky for one "
                "field.\n"
                "Bring --from and --to closer, or use --whole-sky and --track in place of --centre."
            )
        middle = track.at(np.array([track.first_jd + track.last_jd]) / 2).directions[0]
    elif field_deg is not None and field_deg < size_deg:
        middle = directions[np.argmax(directions @ middle)]
    return Target("track", track.mover.id, track.mover.label, middle, size_deg)


def snug_field_deg(centre: Target) -> float:
    wanted_deg = max(
        centre.size_deg + min(_ROOM * centre.size_deg, _MOST_ROOM_DEG), _LEAST_FIELD_DEG
    )
    step_deg = 1.0 if wanted_deg < 20 else 5.0
    return min(step_deg * math.ceil(wanted_deg / step_deg), _WIDEST_FIELD_DEG)


def _middle(directions: Vectors) -> Vectors:
    """Of the smallest cap around them, by Bădoiu and Clarkson's steps towards the furthest."""
    middle = directions[len(directions) // 2]
    for step in range(_ROUNDS):
        furthest = directions[np.argmax(np.linalg.norm(directions - middle, axis=-1))]
        middle = middle + (furthest - middle) / (step + 2)
    return unit(middle)
