"""The plate: the observer's sky for one latitude, as it lies under the rete."""

from ...drawing.model import Drawing, Frame
from ...drawing.shapes import Strokes
from ...errors import note
from ...language.words import latitude_slug
from ...options.layers import PLATE
from ..instrument import Instrument
from .lettering import plate_lettering
from .lines import PlateOptions


def plate(options: PlateOptions) -> Drawing:
    instrument = options.instrument
    for layer in instrument.layers.show:
        if layer in PLATE.optional and not any(len(s.arcs) for s in options.strokes(layer)):
            note(f"The {layer} layer is empty: it has no lines at this place.")
    return instrument.finished(
        PLATE,
        {
            **options.lines,
            **plate_lettering(options),
            "tab": [Strokes(instrument.tab(), "outline")],
        },
        name=f"plate-{latitude_slug(options.lat_deg)}",
        description=options.description(),
        extent=plate_extent(instrument),
        blank=instrument.blank(instrument.plate_edge()),
        unbroken=("horizon",),
    )


def plate_extent(instrument: Instrument) -> Frame:
    return Frame.around(Frame.of_disc(instrument.face.radius_mm).corners, instrument.tab().start)
