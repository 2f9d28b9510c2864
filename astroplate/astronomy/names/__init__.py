"""From what people call a thing in the sky to the thing."""
