"""What --orbits and --track add to one observer's sky."""

from collections.abc import Sequence

import numpy as np

from ...astronomy.epoch import epoch_year_of
from ...astronomy.names.translated import each_name_in
from ...astronomy.solar_system.bodies import Body, observer_from_sun_au
from ...astronomy.solar_system.orbits import magnitude, on_conics_au
from ...astronomy.time.clock import terrestrial_jd
from ...drawing.model import Drawing
from ...drawing.shapes import Dots
from ...errors import note
from ...language.words import Words
from ..tracks.minor_bodies import OrbitFiles, freshest, note_stale, seen_body, some_of
from ..tracks.request import outranks_orbits, tracking
from .options import SkyCommand

# So few were picked by whoever made the file. Of more, those are shown that binoculars show.
_ALL_SHOWN, _FAINTEST_MAG, _MOST_SHOWN = 10, 9.0, 20


class OrbitsAndTracks:
    def __init__(
        self, options: SkyCommand, words: Words, ut_jd: float, lat_deg: float, lon_deg: float
    ) -> None:
        labels = each_name_in(words, options.label, None)
        self.tracking = tracking(
            options, words, epoch_year_of(ut_jd), start_jd=ut_jd, also_sought=labels
        )
        self.bodies: list[Body] = []
        #: The --label names that are comets' and asteroids', in lower case.
        self.labels: list[str] = []
        if files := self.tracking.files:
            named = [
                text for text in labels if files.has(text) and not outranks_orbits(text, words)
            ]
            self.labels = [text.lower() for text in named]
            self.bodies = _minor_bodies(files, named, ut_jd, lat_deg, lon_deg)

    def note_on(self, drawing: Drawing) -> None:
        """Tell what the finished chart lacks."""
        self.tracking.note_on(drawing, "It is under the horizon, or out of this view.")
        if "bodies" not in drawing.layers:
            return
        dots = (shape for shape in drawing.layers["bodies"] if isinstance(shape, Dots))
        drawn = {about.get("id") for shape in dots for about in shape.facts}
        if missing := [body.label for body in self.bodies if body.name not in drawn]:
            note(f"Under the horizon then, or out of this view: {some_of(missing)}.")


def _minor_bodies(
    files: OrbitFiles, labels: Sequence[str], ut_jd: float, lat_deg: float, lon_deg: float
) -> list[Body]:
    """Those that --label or --track names. If they name none, all of a few or the brightest."""
    moment, tracked = (ut_jd, ut_jd), files.chosen
    for text in labels:
        files.orbit("--label", text, moment)
    orbits = files.chosen or freshest(files.found.first, moment)
    tt_jd = terrestrial_jd([ut_jd])
    here_au = observer_from_sun_au(ut_jd, lat_deg, lon_deg)
    from_sun_au = on_conics_au(orbits, tt_jd)[:, 0]
    mags = np.array([magnitude(*one, here_au) for one in zip(orbits, from_sun_au, strict=True)])
    rows = np.argsort(mags, kind="stable")
    if not files.chosen and len(orbits) > _ALL_SHOWN:
        bright = rows[mags[rows] <= _FAINTEST_MAG]
        rows = bright[:_MOST_SHOWN]
        which = "those" if len(rows) == len(bright) else f"the brightest {_MOST_SHOWN}"
        note(
            f"Of the bodies in --orbits, {len(bright)} should be brighter than magnitude "
            f"{_FAINTEST_MAG:g} then, and only {which} are drawn. Name others with --label."
        )
        if unknown := int(np.isinf(mags).sum()):
            note(f"--orbits gives no magnitude for {unknown} of them, which may be bright too.")
        if any(orbit.kind == "comet" and not np.isnan(orbit.absolute_mag) for orbit in orbits):
            note("A comet's magnitude is a rough prediction, and may be several magnitudes out.")
    note_stale([orbits[row] for row in rows if orbits[row] not in tracked], moment)
    return [seen_body(orbits[row], ut_jd, lat_deg, lon_deg) for row in rows]
