"""Defaults and limits, shared by the library and the command line's help."""

PLATE_DIAMETER_MM = 150.0
# The largest round figure whose rim still prints on both A4 and Letter.
CHART_DIAMETER_MM = 180.0
DIAMETER_RANGE_MM = (20.0, 5000.0)

PLATE_ALT_STEP_DEG = 5.0
PLATE_AZ_STEP_DEG = 10.0
CHART_ALT_STEP_DEG = 15.0
CHART_AZ_STEP_DEG = 30.0
STEP_RANGE_DEG = (0.1, 90.0)

# Beyond these years the precession polynomials fail without a sign.
EPOCH_RANGE = (-3000.0, 6000.0)
OBLIQUITY_RANGE_DEG = (1.0, 60.0)

CHART_MAG = 6.0
MAG_RANGE = (-2.0, 30.0)
#: How far a chart reaches past the equator.
CHART_REACH_DEG = 30.0
#: The same at most, when --lat sets it: further out, a whole hemisphere shrinks to a blot.
CHART_AUTO_REACH_DEG = 70.0
DEC_LIMIT_RANGE_DEG = (-89.0, 89.0)

FIELD_DEG = 20.0
FIELD_RANGE_DEG = (0.5, 180.0)
#: The faintest magnitude of a region's chart, by the widest field that it is for.
REGION_MAGS = ((25.0, 8.0), (50.0, 7.0), (90.0, 6.5), (180.0, 6.0))
SKY_MAG = 5.5
FONT_SCALE_RANGE = (0.7, 4.0)

PLANISPHERE_DIAMETER_MM = 160.0
PLANISPHERE_MAG = 4.5
#: How far past the equator a wheel reaches at most. Any further, and Crux is too small to make out.
PLANISPHERE_REACH_DEG = 40.0

RETE_MAG = 4.0
#: A smaller rete stops half a magnitude sooner.
SMALL_RETE_MM = 130.0
RETE_FAINTEST_MAG = 6.0
#: A catalogue this short is drawn whole on a rete.
RETE_MOST_CHOSEN_STARS = 150
SAPHEA_STEP_DEG = 5.0
DEPRESSION_DEG = 18.0
DEPRESSION_RANGE_DEG = (1.0, 30.0)
#: Of the plate of horizons.
HORIZONS_DEG = tuple(range(12, 67, 2))
MOST_LATITUDES = 90
#: The first whole year of the Gregorian calendar.
GREGORIAN_FROM_YEAR = 1583

#: After unpacking. A million rows of all Gaia's columns are about 1.2 GB.
LARGEST_FILE_BYTES = 2_000_000_000
#: For themes and figures.
LARGEST_SMALL_FILE_BYTES = 20_000_000
LONGEST_LINE = 4_000_000
MOST_LINES = 10_000_000
MOST_STARS_DRAWN = 200_000
MOST_MARKS = 20_000

THEMES = ("ink", "parchment", "night")
DPI = 300.0
DPI_RANGE = (10.0, 4800.0)
# From what holds the check rules to what a PDF page can be.
PAPER_RANGE_MM = (125.0, 5000.0)

TITLE_MAX_CHARACTERS = 300

MIN_WIDTH_MM = 2.0
SMALLEST_PIERCED_MM = 80.0
#: A catalogue with more stars than this is chosen from.
PIERCED_MOST_CHOSEN_STARS = 60
THICKNESS_MM = 3.0
CLEARANCE_MM = 0.3
SHEET = "600x400"
DIAGRAM_ALT_DEG = 30.0
