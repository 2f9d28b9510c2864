"""From text to labels: fonts, shaping, direction, outlines and single strokes."""
