"""The rete in the style that was asked for."""

from ...drawing.model import Drawing
from ...drawing.move import Move
from ...language.words import Words
from ...lazy import LOADING
from ..instrument import Instrument
from .film import film_rete
from .model import Rete
from .options import ReteCommand


def make_rete(options: ReteCommand, words: Words) -> Drawing:
    return draw_rete(Rete.of(Instrument.of(options, words), options))


def draw_rete(rete: Rete) -> Drawing:
    if rete.is_pierced:
        # It needs shapely, which is slow to load.
        with LOADING:
            from .pierced.draw import pierced_rete

        drawing = pierced_rete(rete)
    else:
        drawing = film_rete(rete)
    return drawing.placed(Move(mirror=True)) if rete.options.mirror else drawing
