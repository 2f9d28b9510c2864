"""A single-stroke font, for pens, engraving bits and the grooves of printed parts."""
