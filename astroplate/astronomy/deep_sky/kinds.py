"""The kinds of deep-sky object, and what catalogues call them."""

KINDS = ("galaxy", "open-cluster", "globular-cluster", "nebula", "planetary-nebula", "other")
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
