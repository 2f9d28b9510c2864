"""Limits that several packages share. An option's own are in its declaration."""

#: Beyond these years the precession polynomials fail without a sign.
EPOCH_RANGE = (-3000.0, 6000.0)
#: The first whole year of the Gregorian calendar.
GREGORIAN_FROM_YEAR = 1583
MOST_LATITUDES = 90

#: After unpacking. A million rows of all Gaia's columns are about 1.2 GB.
LARGEST_FILE_BYTES = 2_000_000_000
#: For themes and figures.
LARGEST_SMALL_FILE_BYTES = 20_000_000
LONGEST_LINE = 4_000_000
#: In a table. Other files may be all one line.
LONGEST_ROW = 1_000_000
MOST_LINES = 10_000_000
MOST_STARS_DRAWN = 200_000
MOST_MARKS = 20_000
