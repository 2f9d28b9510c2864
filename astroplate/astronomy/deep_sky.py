"""The Milky Way's outline, and Messier's objects."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..geometry import Indices, Vectors, direction
from ..geometry.arrays import distinct
from .bundle import data_file, load_json
from .stars import Stars

#: On the J2000 axes.
GALACTIC_POLE = direction(192.85948, 27.12825)
KINDS = ("galaxy", "open-cluster", "globular-cluster", "nebula", "planetary-nebula", "other")
_MESSIER_TYPES = {"s": "g", "e": "g", "i": "g", "sfr": "neb", "rn": "neb", "pos": "other"}
# By a type's letters: the codes of OpenNGC, SIMBAD, NGC 2000.0 and the Saguaro Astronomy Club.
_TYPES = {
    "galaxy": "g gpair gtrpl ggroup gal gx gxy galxy galcl agn syg sy1 sy2 lin liner seyfert "
    "seyfert1 seyfert2 qso quasar bla blazar bll bllac gic gig gip bic ig pag grg cgg clg scg h2g "
    "lsb emg sbg bcg radiog starburstg emissiong hiig bluecompg lowsurfbrghtg interactingg pairg "
    "groupg compactgrg clusterg brightestcg gincl gingroup ginpair gtowardscl gtowardsgroup",
    "open-cluster": "ocl oc opc *ass cl+n c+n cl* as* assoc* opencl opncl cl+nb oc+neb cluster "
    "cluster* association",
    "globular-cluster": "gcl gc glc gb globcluster globcl glocl globular",
    "nebula": "neb nb hii hiireg hiiregion emn rfn drkn snr rne dne gne bne refneb rfneb darkneb "
    "dkneb galneb brneb moc molcld cld ism snremnant brtnb drknb snrem",
    "planetary-nebula": "pn pl plnnb planetary planetaryneb",
    "other": "other nova asterism ast aster kt pog partofg",
    "duplicate": "dup nonex duplicate pd",
}
_KIND_OF_TYPE = {word: kind for kind, words in _TYPES.items() for word in words.split()}
# Parts of the words for them in the main European languages. The first that is found counts.
_STEMS = (
    ("", "starin starof startowards"),
    ("globular-cluster", "globular globulai globolar kugel bolhoop kulist шаров"),
    (
        "planetary-nebula",
        "planetaryneb planetari planétaire planetaire planetári planetarn планетарн",
    ),
    (
        "open-cluster",
        "opencl openstar galacticcl offener ouvert abierto aperto aberto otwart рассеян",
    ),
    ("galaxy", "galax galáx galass galakty sterrenstelsel галактик"),
    ("nebula", "remnant"),
    ("open-cluster", "cluster haufen amas cúmulo cumulo ammasso sterrenhoop"),
    ("nebula", "nebul nébul nebel nevel mgławic туманност"),
)


def kind_of(type_name: str) -> str:
    """Empty for a star, and for a type that is not known."""
    letters = "".join(type_name.lower().split()).replace("-", "").replace("_", "")
    letters = letters.removesuffix("candidate").removesuffix("?")
    if letters in _KIND_OF_TYPE:
        return _KIND_OF_TYPE[letters]
    # SIMBAD's radio galaxy. In capitals it would be a red giant.
    if type_name.strip() == "rG":
        return "galaxy"
    for kind, stems in _STEMS:
        if any(stem in letters for stem in stems.split()):
            return kind
    return ""


class DeepSky(NamedTuple):
    id: str
    name: str
    #: One of the symbols' kinds, or "other".
    kind: str
    mag: float
    size_deg: float
    #: On the J2000 axes.
    position: Vectors


@cache
def messier_objects() -> list[DeepSky]:
    """Brightest first."""
    objects = [
        DeepSky(
            item["id"],
            item["name"],
            kind_of(_MESSIER_TYPES.get(item["type"], item["type"])),
            float(item["mag"]),
            float(item["size_arcmin"].partition("x")[0] or 0) / 60,
            direction(*item["radec_deg"]),
        )
        for item in load_json("messier")
    ]
    return sorted(objects, key=lambda item: item.mag)


def as_table(objects: Sequence[DeepSky]) -> Stars:
    def column(name: str, dtype: type) -> NDArray[Any]:
        return np.array([getattr(item, name) for item in objects], dtype=dtype)

    ids, position = column("id", object), column("position", float).reshape(-1, 3)
    unknown = np.full(len(objects), np.nan)
    return Stars(
        ids,
        ids,
        column("mag", float),
        position,
        0 * position,
        unknown,
        column("kind", object),
        column("size_deg", float),
    )


@cache
def milky_way_tones() -> list[tuple[Vectors, Indices]]:
    """From faint to bright: the J2000 corners of closed rings, and the ring of each."""
    with np.load(data_file("milky_way.npz")) as archive:
        tone, count, radec_mdeg = archive["tone"], archive["count"], archive["radec_mdeg"]
    corners, ring = direction(*radec_mdeg.T / 1000), np.repeat(np.arange(len(count)), count)
    return [(corners[tone[ring] == level], ring[tone[ring] == level]) for level in distinct(tone)]
