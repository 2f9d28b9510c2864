"""What each chart would remark on, said once for the atlas."""

import re
from collections.abc import Callable

import numpy as np

from ...drawing.book import Leaf
from ...drawing.lettering.text import Label
from ...errors import held_notes, note
from .model import Atlas

# These count what one chart leaves out, which another may show. They are summed up instead.
_OF_ONE_CHART = re.compile(
    r"Drew \d+ of|\d+ stars have no magnitude|\d+ of the \d+ marks |--label .* is not drawn"
)


class Notes:
    def __init__(self, atlas: Atlas) -> None:
        self._atlas, self._said = atlas, set[str]()
        self._drawn, self._lettered = set[int](), set[str]()

    def of_page(self, draw: Callable[[], Leaf], chart: int | None = None) -> Leaf:
        with held_notes() as held:
            leaf = draw()
        messages = [message for message in held if not _OF_ONE_CHART.match(message)]
        if chart is not None:
            self._drawn.add(chart)
            self._lettered |= {s.words for s in leaf.drawing.shapes() if isinstance(s, Label)}
            if len(self._drawn) == len(self._atlas.charts):
                messages += [*self._of_catalogue(), *self._of_marks(), *self._of_labels()]
        for message in messages:
            if message not in self._said:
                self._said.add(message)
                note(message)
        return leaf

    def _of_catalogue(self) -> list[str]:
        contents, messages = self._atlas.contents, []
        if contents.catalog is None or "stars" not in contents.layers:
            return []
        mag = contents.catalog.mag[contents.catalog.kinds == ""]
        if faint := int((mag > contents.faintest_mag).sum()):
            messages.append(
                f"{faint} of the catalogue's {len(mag)} stars are fainter than "
                f"--mag {contents.faintest_mag:g}, and are left out."
            )
        if unknown := int(np.isnan(mag).sum()):
            messages.append(f"{unknown} stars have no magnitude, and are drawn as the faintest.")
        return messages

    def _of_marks(self) -> list[str]:
        contents = self._atlas.contents
        if "mark-names" not in contents.layers:
            return []
        tables = (targets[targets.kinds != "duplicate"] for _, targets in contents.marks)
        names = {name for table in tables for name in table.labels}
        if not (unnamed := names - self._lettered):
            return []
        return [
            f"{len(unnamed)} of the {len(names)} marks have no name, or no room for it on any "
            "page. The index gives their places. For more room, try a smaller --field."
        ]

    def _of_labels(self) -> list[str]:
        return [
            f"--label {target.label} is not drawn: it has no room on any page."
            for target in self._atlas.contents.forced
            if not any(word.startswith((target.label, target.name)) for word in self._lettered)
        ]
