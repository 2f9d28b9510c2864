"""Points along SVG path data. They are right + 1j * up, in mm.

svgelements is the authority, but far too slow for thousands of drawings. So the commands that
curves use are read here, by the formulas of the SVG specification, and test_readback.py holds the
two together. Nothing here uses astroplate.
"""

import math
import re

import numpy as np
import svgelements

_NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"
_POINT = rf"{_NUMBER} {_NUMBER}"
_SMALL_CIRCULAR_ARC = rf"A(\d+(?:\.\d+)?) \1 0 0 [01] {_POINT}"
_PLAIN_PATH = re.compile(rf"(?:M{_POINT}(?:L{_POINT}|{_SMALL_CIRCULAR_ARC})+Z?)+")
_COMMAND = re.compile(r"([MLAZ])([^MLAZ]*)")


def sample(data, spacing_mm):
    """Points along each subpath: three or more to a segment, with both of its ends."""
    if not is_plain(data):
        return sample_with_svgelements(data, spacing_mm)
    segments, subpath_starts, total = [], [], 0
    for command, start, end, sweep_rad in _segments(data):
        if command == "M":
            subpath_starts.append(total)
        else:
            count = _count(start, end, spacing_mm)
            segments.append((start, end, sweep_rad, count))
            total += count
    at = _sample_segments(*map(np.array, zip(*segments, strict=True)))
    return [at[a:b] for a, b in zip(subpath_starts, [*subpath_starts[1:], total], strict=True)]


def sample_with_svgelements(data, spacing_mm):
    result = []
    for segment in svgelements.Path(data):
        if isinstance(segment, svgelements.Move):
            result.append([])
            continue
        count = _count(complex(*segment.start), complex(*segment.end), spacing_mm)
        xy = np.array(segment.npoint(np.linspace(0, 1, count)))
        result[-1].append(xy[:, 0] - 1j * xy[:, 1])
    return [np.concatenate(piece) for piece in result]


def is_plain(data):
    """Whether it has only absolute moves, lines and circular arcs of half a turn or less."""
    return _PLAIN_PATH.fullmatch(data) is not None


def _count(start, end, spacing_mm):
    return int(1.2 * abs(end - start) / spacing_mm) + 3


def _segments(data):
    """Each command, its ends, and the angle that it turns through counter-clockwise."""
    pen = home = 0j
    for command, text in _COMMAND.findall(data):
        words, sweep_rad = text.split(), 0.0
        end = home if command == "Z" else complex(float(words[-2]), -float(words[-1]))
        if command == "M":
            home = end
        elif command == "A" and float(words[0]) > 0:
            # A radius too small for its chord grows until it fits.
            sweep_rad = 2 * math.asin(min(1, abs(end - pen) / 2 / float(words[0])))
            if words[4] == "1":
                sweep_rad = -sweep_rad
        yield command, pen, end, sweep_rad
        pen = end


def _sample_segments(starts, ends, sweeps_rad, counts):
    lasts = counts.cumsum() - 1
    along = 1 + (np.arange(lasts[-1] + 1) - lasts.repeat(counts)) / (counts - 1).repeat(counts)
    if sweeps_rad.any():
        # The chord to a point on an arc, as a multiple of the whole chord.
        turns = sweeps_rad.repeat(counts) / (2 * np.pi)
        stretch = np.sinc(along * turns) / np.sinc(turns)
        along = along * stretch * np.exp(1j * np.pi * turns * (along - 1))
    at = starts.repeat(counts) + along * (ends - starts).repeat(counts)
    at[lasts] = ends
    return at
