"""From columns with a meaning to stars and deep-sky objects."""
