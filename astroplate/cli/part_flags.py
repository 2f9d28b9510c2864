"""The flags of each part of the astrolabe. The kit takes them all."""

import click

from ..options import defaults
from . import flags
from .flags import flag, together

latitude = flag("--lat", "DEG", flags.LAT_HELP)
hemisphere = flag("--lat", "DEG", "A latitude in degrees, which here only chooses the hemisphere.")
qibla_longitude = flag("--lon", "DEG", "Longitude in degrees, east positive, for --show qibla.")

instrument = together(
    click.option("--place", metavar="TOWN", multiple=True, help=flags.PLACE_HELP),
    flags.eye,
    flag(
        "--diameter",
        "MM",
        "Diameter of the plate's outer tropic in mm; parts with the same one fit together.",
        defaults.PLATE_DIAMETER_MM,
    ),
    flags.epoch,
    flags.obliquity,
    flags.layers,
    flags.title,
    flag("--pin", "MM", "Diameter of the pivot's hole.  [default: 3; 8 to cut or print in 3D]"),
)
plate = together(
    flags.steps(defaults.PLATE_ALT_STEP_DEG, defaults.PLATE_AZ_STEP_DEG),
    flag(
        "--dawn-depression", "DEG", "The Sun's depth at the dawn prayer.", defaults.DEPRESSION_DEG
    ),
    flag(
        "--dusk-depression", "DEG", "The Sun's depth at the night prayer.", defaults.DEPRESSION_DEG
    ),
)
mater = together(
    flag("--degrees", "90|360", "Number the limb in four quadrants, or all round.", "90"),
    flag("--hours", "arabic|roman|letters", "How the limb's hours are written.", "arabic"),
)
rete = together(
    flag("--style", "film|pierced", "A rete to print on transparency, or openwork.", "film"),
    flag("--pointer", "flame|dagger", "The shape of a pierced rete's pointers.  [default: flame]"),
    flag("--stars", "A,B", "A pierced rete's stars.  [default: bright, traditional ones]"),
    flag("--min-width", "MM", f"Its narrowest bridge.  [default: {defaults.MIN_WIDTH_MM:g}]"),
    flag(
        "--mag",
        "MAG",
        f"The faintest magnitude on the rete.  [default: {defaults.RETE_MAG:g}, less if small]",
    ),
    flag("--signs", "names|symbols", "How the rete's signs are written.", "names"),
    click.option("--mirror", is_flag=True, help="Mirror the rete, to lie with its ink downwards."),
    flags.labels,
    flags.files,
)
back = together(
    flag(
        "--calendar",
        "julian|gregorian",
        f"The back's calendar.  [default: julian before {defaults.GREGORIAN_FROM_YEAR}]",
    ),
    flag(
        "--calendar-ring", "concentric|eccentric", "Eccentric has evenly spaced days.", "concentric"
    ),
    flag("--shadow-square", "12|10|7", "The gnomon's length in the shadow scales.", "12"),
    flag("--upper-left", "KIND", "The back's quadrant: hours, sines, signs or none.", "sines"),
    flag("--upper-right", "KIND", "The same for the other one.", "hours"),
)
arms = flag(
    "--arms",
    "counterchanged|straight",
    "Arms on opposite sides of the reading edge, or on one.",
    "counterchanged",
)

workshop = together(
    click.option("--cut", is_flag=True, help="For a laser: the layers cut, score and engrave."),
    flag("--kerf", "MM", "The width that the cutter removes.  [default: 0]"),
    flag(
        "--thickness",
        "MM",
        f"Of the sheet, or of .stl and .3mf parts.  [default: {defaults.THICKNESS_MM:g}]",
    ),
)
clearance = flag(
    "--clearance",
    "MM",
    f"The play around plates and rete in the mater.  [default: {defaults.CLEARANCE_MM:g}]",
)
sheet = flag(
    "--sheet", "WxH", f"The boards to cut the kit from, in mm.  [default: {defaults.SHEET}]"
)
output = together(
    flags.output(
        "An .svg, .pdf, .png, .dxf, .stl or .3mf file, or - for SVG on standard output.  [default: "
        "an SVG here]"
    ),
    workshop,
)
