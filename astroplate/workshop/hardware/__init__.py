"""The pieces that are not drawn parts: pin, washer, spacers, hanger and test piece."""
