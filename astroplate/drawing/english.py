"""Every word that appears on a drawing. Another language needs only another such table."""

WORDS = {
    "north": "N",
    "east": "E",
    "south": "S",
    "west": "W",
    "equator": "Equator",
    "northern-tropic": "Tropic of Cancer",
    "southern-tropic": "Tropic of Capricorn",
    "twilight": "Twilight",
    "latitude": "Latitude {}",
    "epoch": "Epoch {}",
    "before-christ": "{year} ({bc} BC)",
    "obliquity": "Obliquity {}",
    "eye-south": "Projected from the south pole",
    "eye-north": "Projected from the north pole",
    "northern-sky": "The Northern Sky",
    "southern-sky": "The Southern Sky",
    "to-declination": "To declination {}",
    "centred-on": "Centre {}",
    "field": "Field {}",
    "at-centre": "{} at the centre",
    "sky-over": "The Sky over {}",
    "in-julian": "(Julian calendar)",
    "local-mean-time": "local mean time",
    "daylight": "The Sun is up",
    "no-planets": "Planets not shown",
    "planisphere": "Planisphere",
    "wheel": "Star wheel",
    "holder": "Holder",
    "base": "Base",
    "overlay": "Overlay",
    "cut-window": "Cut out the window along the heavy line",
    "on-card": "Glue onto card",
    "glue": "Glue the holder here",
    "left-out": "Stars {side} of declination {dec} rise here but are left out",
    "mean-time": "The hours are local mean time",
    "clock-time": "The hours are standard time ({}) at {}",
    "summer-time": "In summer time, take {} minutes off your clock first",
    "set-for": "Set for {time} on {date}",
    "sidereal-time": "Sidereal time {}",
    "globe-view": "Seen from outside, as on a globe",
    "magnitude": "Magnitude",
    "longitude": "longitude {}",
    "diameter": "Diameter {} mm",
    "northern": "Northern sky",
    "southern": "Southern sky",
    "dawn": "Fajr",
    "dusk": "ʿIshāʾ",
    "asr-1": "ʿAṣr",
    "asr-2": "Second ʿAṣr",
    "qibla": "Qibla",
    "qibla-at": "Qibla at {}",
    "horizons": "Horizons from {} to {}",
    "astrolabe": "An Astrolabe",
    "plate": "Plate",
    "pin": "Split pin",
    "sun": "Sun",
    "horizon": "horizon",
    "ecliptic": "ecliptic",
    "mater": "Mater",
    "rete": "Rete",
    "on-film": "Print on transparency",
    "back": "Back",
    "julian": "Julian calendar for {} to {}",
    "gregorian": "Gregorian calendar for {} to {}",
    "midnight-at": "Ticks at midnight, {}",
    "cotangents": "shadow lengths",
    "equation-of-time": "Equation of time",
    "recta": "Umbra recta",
    "versa": "Umbra versa",
    "noon": "Noon {}",
    "rule": "Rule",
    "declinations": "Declinations in degrees",
    "alidade": "Alidade",
    "fold-sights": "Prick the two sights, and fold them up on the dashed lines",
    "sundial-ahead": "equation of time, minutes",
    "saphea": "Saphea",
    "far-stars": "Open stars lie from 6h to 18h",
    "print-true": "Print at 100% (actual size). Each of these two rules must measure 100 mm.",
    "page": "Page {number} of {count}",
    "tile": "Row {row} of {rows}, column {column} of {columns}: overlap on the crosses",
}

LEGEND = {
    "milky-way": "Milky Way",
    "ecliptic": "Ecliptic",
    "galactic-equator": "Galactic equator",
    "borders": "Border",
    "precession": "Path of the pole",
    "circumpolar": "Circumpolar limit",
    "planet": "Planet",
    "galaxy": "Galaxy",
    "open-cluster": "Open cluster",
    "globular-cluster": "Globular cluster",
    "nebula": "Nebula",
    "planetary-nebula": "Planetary nebula",
    "other": "Other object",
}
BODIES = {
    name: name for name in "Sun Moon Mercury Venus Mars Jupiter Saturn Uranus Neptune".split()
}
COMPASS = "N NE E SE S SW W NW".split()

DIAGRAM = {
    "title": "The Stereographic Projection",
    "almucantar-of": "Almucantar of {}",
    "azimuth-of": "Circle of azimuth {}",
    "eye": "Eye, at the {eye} pole",
    "pole": "The {pole} pole",
    "zenith": "Zenith",
    "zenith-image": "Zenith’s image",
    "almucantar": "Almucantar",
    "azimuth": "Azimuth circle",
    "image": "The circle’s image",
    "plane": "Plane of the equator",
    "horizon": "horizon",
    "space": "The eye is at the {eye} pole of the sky. Its rays to a circle of the sphere form a "
    "cone, and the plane of the equator cuts that cone in another circle: the one that is drawn on "
    "the plate. Dashed lines are on the far side of the sphere, or under the plane.",
    "almucantar-steps": "In the meridian’s section the almucantar is the chord AB. Rays from the "
    "eye E cut the plane at A′ and B′. Halve A′B′ to find the centre C, and fold the circle up "
    "into the page. With the sphere’s radius as 1, C is at {along} and the radius is {radius}. The "
    "zenith’s image Z′ is at {zenith}: it is not the centre.",
    "concentric": "In the meridian’s section the almucantar is the chord AB. Rays from the eye E "
    "cut the plane at A′ and B′. With the sphere’s radius as 1, the image’s radius is {radius}. "
    "Only here, at a pole, is its centre C also the zenith’s image Z′.",
    "azimuth-steps": "Every azimuth circle passes through the zenith Z and the nadir N, so its "
    "centre C lies on the line that halves Z′N′. The radius Z′C makes the azimuth’s angle with "
    "that line. With the sphere’s radius as 1, C is at {along} and {aside} to the side, and the "
    "radius is {radius}. The zenith’s image Z′, at {zenith}, is on the circle and not its centre.",
    "far": " Part of this lies beyond the page.",
    "line": "This circle passes through the eye E, so its rays lie in one plane and its image is "
    "a straight line. It has no centre.",
}

TABLE_GUIDE = (
    "Lengths are in mm from the centre of the plate; up is along the upper meridian.",
    "Crossings are the heights where the whole circle cuts the meridian, on the plate or off it.",
    "A line goes through its crossing (or the centre), at its angle clockwise from up.",
    "The unequal hours and the afternoon prayers are not circles, and are not listed.",
)

MONTHS = (
    "January February March April May June July August September October November December".split()
)
MONTH_ABBREVIATIONS = [name[:3] for name in MONTHS]
SIGNS = (
    "Aries Taurus Gemini Cancer Leo Virgo Libra Scorpio Sagittarius Capricorn Aquarius Pisces"
).split()
SIGN_ABBREVIATIONS = "Ari Tau Gem Cnc Leo Vir Lib Sco Sgr Cap Aqr Psc".split()
SIGN_SYMBOLS = "♈♉♊♋♌♍♎♏♐♑♒♓"
#: From noon onwards, as in Chaucer's treatise: a cross, then the 23 letters of his alphabet.
HOUR_LETTERS = "☩ABCDEFGHIKLMNOPQRSTVXYZ"
MANSIONS = (
    "al-Sharaṭān al-Buṭayn al-Thurayyā al-Dabarān al-Haqʿa al-Hanʿa al-Dhirāʿ al-Nathra al-Ṭarf "
    "al-Jabha al-Zubra al-Ṣarfa al-ʿAwwāʾ al-Simāk al-Ghafr al-Zubānā al-Iklīl al-Qalb al-Shawla "
    "al-Naʿāʾim al-Balda al-Dhābiḥ Bulaʿ al-Suʿūd al-Akhbiya al-Muqaddam al-Muʾakhkhar al-Rishāʾ"
).split()

EXAMPLE = "Example. "
INSTRUCTIONS = {
    "picture": "Assembled, at {percent}% of its size: not for cutting",
    "ink-up": "ink upwards",
    "ink-down": "ink downwards, since it is printed mirrored",
    "east": "east",
    "west": "west",
    "north": "north",
    "south": "south",
    "left": "left",
    "right": "right",
    "clockwise": "clockwise",
    "counter-clockwise": "counter-clockwise",
    "arabic": "",
    "roman": " The XII at the top is noon.",
    "letters": " The cross is noon, A is 13:00, M is midnight and Z is 11:00.",
    "equation-of-time": " For any date, lay the alidade on it, read its scale where it crosses the "
    "curve on the back, and subtract that.",
    "unequal-hours": "Unequal hours. The numbered fields under the horizon divide each night into "
    "twelve. By night, read the field that holds the Sun’s degree; by day, the one that holds the "
    "opposite degree.",
    "rim": "Sidereal time. Read the rete’s outer scale at the top, under the throne. Its tooth "
    "counts on the limb how far the sky has turned.",
    "shadow-square": "Heights. Sight the top of a tower, and read the shadow square on the back. "
    "On its side, the height above your eye is the distance times the reading over {gnomon}. On "
    "its "
    "bottom, it is the distance times {gnomon} over the reading.",
    "date": "{day} {month}",
}
#: The kit’s instructions: a heading, then paragraphs.
TOPICS = {
    "assembly": (
        "Putting it together",
        "You need stiff paper, a sheet of transparency, card, glue, a split pin and cord.",
        "1. Print the page headed Rete on transparency and the other parts on stiff paper, all at "
        "100%. Measure the two rules at the foot of each page. If a part takes several sheets, "
        "join them on their crosses.",
        "2. Glue the mater onto card, cut around both, and glue the back to the other side, throne "
        "to throne. Cut around the other parts, leaving the tab on each plate.",
        "3. Make the centre holes, and the hanging hole in the middle of the ring at the top. Slit "
        "the mater’s paper across the foot of its notch.",
        "4. Lay a plate in the mater and tuck its tab into the slit, so that it cannot turn. Lay "
        "the rete over it, {film_side}.",
        "5. Fold the alidade’s sights up square. Pass the pin through everything in the order "
        "shown, and hang the instrument from a loop of cord. To change plates, draw the pin.",
    ),
    "assembly-pierced": (
        "Putting it together",
        "You need stiff paper, card, glue, a sharp knife, a split pin and cord.",
        "1. Print the parts on stiff paper at 100%, and measure the two rules at the foot of each "
        "page. If a part takes several sheets, join them on their crosses.",
        "2. Glue the mater onto card, cut around both, and glue the back to the other side, throne "
        "to throne. Cut around the other parts, leaving the tab on each plate.",
        "3. Glue the rete onto thin card, and cut out its openings. Begin each cut at a pointer’s "
        "tip: the tip is the star. A dot on the frame is a star too.",
        "4. Make the centre holes and the hanging hole. Slit the mater’s paper across the foot of "
        "its notch, lay a plate in it, and tuck the tab into the slit. Lay the rete over it.",
        "5. Fold the alidade’s sights up square. Pass the pin through everything in the order "
        "shown, and hang the instrument from a loop of cord. To change plates, draw the pin.",
    ),
    "altitude": (
        "Measuring an altitude",
        "Let the astrolabe hang freely, edge on to a star. Turn the alidade until you see the star "
        "through both sights. Read the degrees at its upper end, along the edge that is in line "
        "with the pin. (The scale at its lower end gives shadow lengths.)",
        "Never look at the Sun. Hold the astrolabe low instead, and turn the alidade until the "
        "spot of light from the upper sight falls on the hole of the lower one.",
    ),
    "sun-place": (
        "The Sun’s place",
        "On the back, lay the alidade on the date. Each tick is the start of a day: go a little "
        "past it for the hour. Read the sign and degree on the next ring. That degree, on the "
        "outer edge of the rete’s ring, is the Sun. There the degrees run {way_round}, with a long "
        "tick at every tenth.",
        EXAMPLE + "On the morning of {date} {year} the Sun is at {place}.",
    ),
    "sun-time": (
        "The time from the Sun",
        "Measure the Sun’s altitude. Turn the rete until the Sun’s degree lies on the circle of "
        "that altitude: towards E before noon, towards W after it. Lay the rule through the "
        "degree, and read the time on the limb at that end of the rule.{hour_key} Near noon the "
        "Sun climbs too slowly to tell.",
        EXAMPLE + "At {latitude} on {date} the morning Sun stands {altitude} high. Set {place} at "
        "that altitude, on the {side}. The time is {time}.",
    ),
    "star-time": (
        "The time from a star",
        "Measure the altitude of a named star that is well to the east or west, and turn the rete "
        "to put it on that circle. The plate now shows the whole sky. Lay the rule through the "
        "Sun’s degree, not the star, and read the time.",
        EXAMPLE + "On the night of {date}, {star} stands {altitude} high in the {direction}, which "
        "is on the {side}. The Sun is at {place}. The time is {time}.",
    ),
    "sunrise": (
        "Sunrise and sunset",
        "Put the Sun’s degree on the heavy horizon line: on the side of E for sunrise, of W for "
        "sunset. The dashed lines give the twilights in the same way. The air lifts the real Sun "
        "into view a few minutes early, or more in high latitudes.",
        EXAMPLE + "On {date} the Sun is at {place}. It rises at {time}, and sets at about "
        "{opposite_time}.",
    ),
    "clock": (
        "From the Sun’s time to the clock’s",
        "The astrolabe gives local solar time, as a sundial does. For clock time, add 4 minutes "
        "for each degree that you are west of your time zone’s meridian (subtract for east), add "
        "an hour in summer time, and correct for the equation of time. On the first of each month "
        "that correction, in minutes, is: {corrections}.{curve}",
    ),
    "more": ("What else it tells", "{unequal_hours}", "{sidereal_time}", "{heights}"),
    "planisphere-assembly": (
        "Putting it together",
        "You need stiff paper, card, glue, a sheet of transparency, and a drawing pin with a cork "
        "or a small split pin.",
        "1. Print the overlay (the last page) on transparency and the rest on stiff paper, all at "
        "100%. Measure the two rules at the foot of each page.",
        "2. Glue the base onto card. Cut around all four parts, and cut the window out of the "
        "holder along the heavy line.",
        "3. Pin the star wheel to the base through both centres, so that it turns.",
        "4. If you want altitudes and azimuths, glue the overlay behind the holder with its heavy "
        "horizon on the window’s edge.",
        "5. Lay the holder over the wheel, centred in the ring of dates, and glue its foot to the "
        "base’s below the dashed line.",
    ),
    "planisphere-use": (
        "Finding the stars",
        "Turn the wheel until the date’s tick meets the time on the holder. After midnight, use "
        "the new day’s date. {hours}. The window now shows the stars that are up.",
        "Hold it above you with the compass point that you face at the bottom. The window’s edge "
        "is "
        "the horizon, and the point overhead is where the overlay’s dashed lines meet.",
    ),
    "planisphere-limits": (
        "What to expect",
        "Shapes are true, but the sky is drawn larger towards the wheel’s edge. The Moon and "
        "planets move, and are not on the wheel: look for them near the graduated line of the "
        "ecliptic.{left_out}",
    ),
    "polar": (
        "So near the pole",
        "The Sun and stars circle almost level here, so their altitudes cannot tell the time, and "
        "the Sun rises only about once a year. Find the Sun’s degree by laying the alidade on the "
        "date. Turn the rete until that degree lies on the Sun’s azimuth, lay the rule through it, "
        "and read the time on the limb.",
    ),
}
