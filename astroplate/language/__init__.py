"""All that is printed, by language. A drawing is handed its `Words`, and never imports them."""
