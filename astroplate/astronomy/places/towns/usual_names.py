"""Usual English names of large cities that are also the main name of some smaller town.

Model-compiled, from the names that GeoNames gives to both. Keys are as `name_key` makes them.
"""

#: The city's main name and country.
USUAL_NAMES = {
    "al madinah": ("Madinah", "SA"),
    "baroda": ("Vadodara", "IN"),
    "brunswick": ("Braunschweig", "DE"),
    "calcutta": ("Kolkata", "IN"),
    "dalat": ("Ðà Lạt", "VN"),
    "hanover": ("Hannover", "DE"),
    "hull": ("Kingston upon Hull", "GB"),
    "medina": ("Madinah", "SA"),
    "nara": ("Nara-shi", "JP"),
    "odessa": ("Odesa", "UA"),
    "san sebastian": ("Donostia / San Sebastián", "ES"),
    "stoke": ("Stoke-on-Trent", "GB"),
}
