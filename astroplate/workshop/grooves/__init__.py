"""A part's lines and lettering as grooves that a nozzle can print."""
